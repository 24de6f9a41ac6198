//! `#![dynamic]`: adapters between the typed trait and calls by name.

use super::context::Emitter;
use super::context::{Flavour, further};
use super::expression::RustExpr;
use super::robot::{HookMethod, parameter_names};
use super::tokens::{code, ident, variant};
use crate::ids::Id;
use crate::ir::{Callee, Pattern, RuleForm, SafetyRule, Scalar, Type};
use crate::names;
use crate::sorting::make_set;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

impl Emitter<'_> {
    pub(super) fn dynamic_items(&self) -> [TokenStream; 3] {
        let Self { generic, robot, .. } = self;
        let name = &self.program.robot.name;
        let (adapter, constant) = (ident(&names::adapter(name)), ident(&names::declarations(name)));
        let about = format!(
            " Makes a `{name}` take its calls by name, as a plan that is loaded at run time makes them."
        );
        let (by_name, typed, declarations) =
            (self.by_name(&adapter), self.typed(), self.declarations());
        let conversions = self.conversions();
        let widest = self.program.robot.callees.iter().map(|callee| callee.parameters.len()).max();
        let mention = self.mention(robot, quote!(#adapter::<&mut #generic>, #constant));
        [
            quote! {
                #[doc = #about]
                #[derive(::core::clone::Clone, ::core::fmt::Debug)]
                pub struct #adapter<#generic>(pub #generic);
            },
            quote! {
                #[doc = " The robot's declarations and rules, against which to check a plan at run time."]
                pub const #constant: &str = #declarations;
            },
            self.private(
                [self.all_parameter_names(), further("arg", widest.unwrap_or(0)).collect()]
                    .concat(),
                quote!(#by_name #typed #conversions #mention),
            ),
        ]
    }

    /// The arm that takes a call by name to its method. `refusal` is the answer to wrong arguments.
    fn arm(&self, callee: &Callee, method: &Ident, refusal: &TokenStream) -> TokenStream {
        let (Self { ig, generic, .. }, name) = (self, &callee.name);
        let (mut patterns, mut conversions, mut values) =
            (Vec::new(), TokenStream::new(), Vec::new());
        for (index, parameter) in callee.parameters.iter().enumerate() {
            let argument = format_ident!("arg{}", index + 1);
            if parameter.ty.pool().is_some() {
                let variant = variant(parameter.ty);
                patterns.push(quote!(#ig::Value::#variant(#argument)));
                values.push(if parameter.ty == Type::Str {
                    quote!(#argument)
                } else {
                    quote!(*#argument)
                });
            } else {
                let (converted, lent) = self.extract_argument(parameter.ty, &argument);
                conversions.extend(quote!(let ::core::result::Result::Ok(#argument) = #converted else { return ::core::result::Result::Ok(#refusal) };));
                patterns.push(quote!(#argument));
                values.push(lent);
            }
        }
        let call = quote!(#generic::#method(&mut self.0 #(, #values)*));
        let reply = match callee.result.filter(|_| callee.dynamic_kind().is_fetched()) {
            Some(ty) => {
                let value = self.erase_owned(ty);
                quote!(#call.map(|value| ::core::option::Option::Some(#value)))
            }
            None => quote!(#ig::erase(#call)),
        };
        if conversions.is_empty() {
            quote!((#name, [#(#patterns),*]) => #reply,)
        } else {
            quote!((#name, [#(#patterns),*]) => { #conversions #reply })
        }
    }

    fn by_name(&self, adapter: &Ident) -> TokenStream {
        let Self { ig, generic, robot, .. } = self;
        let arms = |is_fetched: bool, refusal: TokenStream| -> TokenStream {
            let all = self.program.robot.callees.iter().zip(&self.methods);
            all.filter(|it| it.0.dynamic_kind().is_fetched() == is_fetched)
                .map(|(callee, method)| self.arm(callee, method, &refusal))
                .collect()
        };
        let (arms, fetched) = (
            arms(false, quote!(#ig::Answer::Unsupported)),
            arms(true, quote!(::core::option::Option::None)),
        );
        let fetch = (!fetched.is_empty()).then(|| quote! {
            fn fetch(&mut self, call: #ig::Call<'_>) -> #ig::Reply<::core::option::Option<#ig::Value<'static>>, Self::Error> {
                match (call.name, call.args) {
                    #fetched
                    _ => #ig::ByName::call(self, call).map(#ig::Answer::value),
                }
            }
        });
        let forward = |names| self.forward_hooks(Flavour::Polled, &quote!(&mut self.0), names);
        let (hooks, timed) = (forward(&["on_halt", "on_error"]), forward(&["now", "on_cancel"]));
        let timed =
            self.program.robot.clock.map(
                |_| quote!(impl<#generic: #robot> #ig::Timed for #adapter<#generic> { #timed }),
            );
        quote! {
            impl<#generic: #robot> #ig::ByName for #adapter<#generic> {
                type Error = #generic::Error;
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn call(&mut self, call: #ig::Call<'_>) -> #ig::Reply<#ig::Answer, Self::Error> {
                    match (call.name, call.args) {
                        #arms
                        _ => ::core::result::Result::Ok(#ig::Answer::Unsupported),
                    }
                }
                #fetch
                #hooks
            }
            #timed
        }
    }

    fn typed(&self) -> TokenStream {
        let Self { ig, generic, robot, .. } = self;
        let methods = self.program.robot.callees.entries().map(|(index, callee)| {
            let (signature, name) = (self.signature(index, Flavour::Polled), &callee.name);
            let (kind, names) =
                (code(&format!("{:?}", callee.dynamic_kind())), parameter_names(callee));
            let values = callee
                .parameters
                .iter()
                .zip(names)
                .map(|(parameter, name)| self.erase_argument(parameter.ty, &name));
            let call = quote!(#ig::Call::new(#ig::Kind::#kind, #name, &[#(#values),*]));
            match callee
                .result
                .filter(|_| callee.dynamic_kind().is_fetched())
                .map(|ty| self.extractor(ty))
            {
                Some(extract) => {
                    quote!(#signature { #ig::convert::fetch_typed(self, #call, #extract) })
                }
                None => quote!(#signature { #ig::call_typed(self, #call) }),
            }
        });
        let hooks = self.hooks(Flavour::Polled, "").into_iter().map(
            |HookMethod { name, signature, .. }| {
                let body = match name.to_string().as_str() {
                    "now" => quote!(Timed::now(&mut self.0)),
                    "on_cancel" => quote!(cancel_typed(self, call)),
                    "on_halt" => quote!(halt_typed(self, call)),
                    _ => quote!(judge_typed(self, call, error)),
                };
                quote!(#signature { #ig::#body })
            },
        );
        let by_name = if self.program.is_scheduled { quote!(Timed) } else { quote!(ByName) };
        quote! {
            impl<#generic: #ig::#by_name> #robot for #ig::Typed<#generic> {
                type Error = #ig::TypedError<#generic::Error>;
                #(#methods)*
                #(#hooks)*
            }
        }
    }

    /// A method's parameter as a `Value`.
    fn erase_argument(&self, ty: Type, name: &Ident) -> TokenStream {
        let (ig, catalog) = (&self.ig, &self.program.catalog);
        match catalog.inside(ty) {
            _ if ty.pool().is_some() || catalog.is_string(ty) => quote!(#ig::value(#name)),
            _ if !catalog.is_owning(ty) => self.erase(ty, RustExpr::place(quote!(#name))),
            Some(inner) => self.erase_option(inner, RustExpr::atom(quote!(#name))),
            None => self.erase(ty, RustExpr::reference(quote!(#name))),
        }
    }

    /// The types, and the merged `robot` block with its constants filled in.
    fn declarations(&self) -> String {
        let (robot, catalog) = (&self.program.robot, &self.program.catalog);
        let pattern = |pattern: &Pattern| {
            let arguments = Vec::from_iter(pattern.arguments.iter().map(|&it| match it {
                Some(Scalar::Compound(_, id)) => format!("_VALUE_{}", id.index()),
                _ => catalog.show_or_blank(it),
            }));
            let call = format!("{}({})", robot.callees[pattern.callee].name, arguments.join(", "));
            format!("{}{}", if pattern.negated { "!" } else { "" }, call.trim_end_matches("()"))
        };
        let rule = |rule: &SafetyRule| {
            let [a, b, c] = rule
                .patterns
                .each_ref()
                .map(|patterns| patterns.iter().map(pattern).collect::<Vec<_>>().join(" | "));
            match rule.form {
                RuleForm::Requires if c.is_empty() => format!("rule {a} requires {b}"),
                RuleForm::Requires => format!("rule {a} requires {b} since {c}"),
                RuleForm::Never => format!("rule never {a} between {b} and {c}"),
                RuleForm::After => format!("rule after {a} always {b}"),
                RuleForm::Finally => format!("rule after {a} finally {b}"),
            }
        };
        let clock = robot.clock.map(|every| format!("clock every {}", catalog.show(every)));
        let callees = robot.callees.iter().map(|callee| match &callee.contract {
            Some(contract) => format!("{} {}", callee.declaration(catalog), contract.portable),
            None => callee.declaration(catalog),
        });
        let members = clock
            .into_iter()
            .chain(robot.states.iter().cloned())
            .chain(callees)
            .chain(robot.rules.iter().map(rule));
        let types = catalog.types.iter().filter_map(|it| catalog.declaration(&it.name, &it.form));
        // A rule can only name a value with parts.
        let in_rules = robot
            .rules
            .iter()
            .flat_map(|it| it.patterns.iter().flatten())
            .flat_map(|it| it.arguments.iter().flatten());
        let mut constants =
            Vec::from_iter(in_rules.filter(|it| it.ty().is_compound()).map(|&it| {
                format!(
                    "const _VALUE_{}: {} = {};",
                    it.bits(),
                    catalog.name(it.ty()),
                    catalog.show(it)
                )
            }));
        make_set(&mut constants);
        constants.extend(robot.contract_constants.iter().cloned());
        // Only a block of assignments ends like this, and it takes no `;`.
        let is_block = |member: &str| member.ends_with("; }") || member.ends_with(" { }");
        let line =
            |member: String| format!("    {member}{}\n", if is_block(&member) { "" } else { ";" });
        let before: String = types.chain(constants).map(|item| item + "\n").collect();
        format!("{before}robot {} {{\n{}}}\n", robot.name, members.map(line).collect::<String>())
    }
}
