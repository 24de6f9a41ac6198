//! `#![dynamic]`: adapters between the typed trait and calls by name.

use super::context::Emitter;
use super::context::{Flavour, further};
use super::robot::{HookMethod, parameter_names};
use super::tokens::{code, ident, variant};
use crate::ir::{Pattern, RuleForm, SafetyRule, Type};
use crate::names;
use proc_macro2::TokenStream;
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
                quote!(#by_name #typed #mention),
            ),
        ]
    }

    fn by_name(&self, adapter: &proc_macro2::Ident) -> TokenStream {
        let Self { ig, generic, robot, .. } = self;
        let arms = self.program.robot.callees.iter().zip(&self.methods).map(|(callee, method)| {
            let (name, arguments) = (&callee.name, Vec::from_iter((1..=callee.parameters.len()).map(|index| format_ident!("arg{index}"))));
            let variants = callee.parameters.iter().map(|parameter| variant(parameter.ty));
            let values = callee.parameters.iter().zip(&arguments).map(|(parameter, argument)| {
                if parameter.ty == Type::Str { quote!(#argument) } else { quote!(*#argument) }
            });
            quote!((#name, [#(#ig::Value::#variants(#arguments)),*]) => #ig::erase(#generic::#method(&mut self.0 #(, #values)*)),)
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
                        #(#arms)*
                        _ => ::core::result::Result::Ok(#ig::Answer::Unsupported),
                    }
                }
                #hooks
            }
            #timed
        }
    }

    fn typed(&self) -> TokenStream {
        let Self { ig, generic, robot, .. } = self;
        let methods = self.program.robot.callees.entries().map(|(index, callee)| {
            let (signature, name) = (self.signature(index, Flavour::Polled), &callee.name);
            let (kind, names) = (code(&format!("{:?}", callee.dynamic_kind())), parameter_names(callee));
            quote!(#signature { #ig::call_typed(self, #ig::Call::new(#ig::Kind::#kind, #name, &[#(#ig::value(#names)),*])) })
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

    /// The merged `robot` block, with its constants filled in.
    fn declarations(&self) -> String {
        let (robot, strings) = (&self.program.robot, &self.program.strings);
        let pattern = |pattern: &Pattern| {
            let call = self.program.show_call(pattern.callee, &pattern.arguments);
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
            }
        };
        let clock = robot.clock.map(|every| format!("clock every {}", strings.show(every)));
        let callees = robot.callees.iter().map(|callee| callee.declaration(strings));
        let members = clock.into_iter().chain(callees).chain(robot.rules.iter().map(rule));
        format!(
            "robot {} {{\n{}}}\n",
            robot.name,
            members.map(|member| format!("    {member};\n")).collect::<String>()
        )
    }
}
