//! The robot's traits.

use super::context::{Emitter, Flavour};
use super::docs::{code_span, docs};
use super::tokens::ident;
use crate::ir::{Callee, CalleeId, Type};
use crate::names;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// A method of the robot's trait that no `do` or test calls.
pub struct HookMethod {
    pub name: Ident,
    pub signature: TokenStream,
    arguments: TokenStream,
    about: &'static str,
    default: Option<TokenStream>,
}

/// The names of a callee's parameters.
pub fn parameter_names(callee: &Callee) -> Vec<Ident> {
    callee.parameters.iter().map(|parameter| ident(&names::snake(&parameter.name))).collect()
}

impl Emitter<'_> {
    pub(super) fn flavours(&self) -> impl Iterator<Item = Flavour> {
        [Flavour::Polled]
            .into_iter()
            .chain(self.program.options.asynchronous.then_some(Flavour::Async))
    }

    pub(super) fn robot_items(&self) -> Vec<TokenStream> {
        let mut items: Vec<_> =
            self.flavours().map(|flavour| self.declare_trait(flavour)).collect();
        let forwarding: TokenStream =
            self.flavours().map(|flavour| self.forwarding(flavour)).collect();
        let mentions: TokenStream =
            self.flavours().map(|flavour| self.mention_trait(flavour)).collect();
        items.push(self.private(self.all_parameter_names(), quote!(#forwarding #mentions)));
        if self.program.options.dynamic {
            items.extend(self.dynamic_items());
        }
        items
    }

    pub(super) fn all_parameter_names(&self) -> Vec<Ident> {
        self.program.robot.callees.iter().flat_map(parameter_names).collect()
    }

    /// What a method that yields `value` returns.
    fn reply(&self, value: &TokenStream, flavour: Flavour) -> TokenStream {
        let runtime = &self.runtime;
        let send = self.program.options.send.then(|| quote!(+ ::core::marker::Send));
        match flavour {
            Flavour::Polled => quote!(#runtime::Reply<#value, Self::Error>),
            Flavour::Async => {
                quote!(impl ::core::future::Future<Output = ::core::result::Result<#value, Self::Error>> #send)
            }
        }
    }

    pub(super) fn signature(&self, callee: CalleeId, flavour: Flavour) -> TokenStream {
        let (method, callee) = (&self.methods[callee], &self.program.robot.callees[callee]);
        let (names, types) = (
            parameter_names(callee),
            callee.parameters.iter().map(|parameter| self.borrowed(parameter.ty)),
        );
        let reply =
            self.reply(&callee.result.map_or_else(|| quote!(()), |ty| self.stored(ty)), flavour);
        let receiver = self.receiver(flavour);
        quote!(fn #method(#receiver self #(, #names: #types)*) -> #reply)
    }

    /// How the methods borrow the robot.
    fn receiver(&self, flavour: Flavour) -> TokenStream {
        if flavour == Flavour::Async && self.program.options.shared {
            quote!(&)
        } else {
            quote!(&mut)
        }
    }

    /// The methods that the trait has besides the robot's calls. `prefix` goes before each parameter.
    pub(super) fn hooks(&self, flavour: Flavour, prefix: &str) -> Vec<HookMethod> {
        let (Self { runtime, program, .. }, this) = (self, self.receiver(flavour));
        let [call, error, time] =
            ["call", "error", "time"].map(|name| ident(&format!("{prefix}{name}")));
        let (done, duration, is_async) = (
            self.reply(&quote!(()), flavour),
            self.stored(Type::Duration),
            flavour == Flavour::Async,
        );
        let hook =
            |name, parameters: TokenStream, arguments, result: &TokenStream, about, default| {
                let name = ident(name);
                HookMethod {
                    signature: quote!(fn #name(#this self, #parameters) -> #result),
                    name,
                    arguments,
                    about,
                    default,
                }
            };
        let mut hooks = Vec::new();
        if program.robot.clock.is_some() {
            hooks.push(hook(
                "now",
                quote!(),
                quote!(),
                &duration,
                " The time by any monotonic clock. A team uses that of robot 0.",
                None,
            ));
            if is_async {
                let send = program.options.send.then(|| quote!(+ ::core::marker::Send));
                let result = quote!(impl ::core::future::Future<Output = ()> #send);
                hooks.push(hook(
                    "sleep_until",
                    quote!(#time: #duration),
                    quote!(time),
                    &result,
                    " Waits until `now` has reached this time.",
                    None,
                ));
            }
        }
        if program.is_scheduled {
            let (result, about) = if is_async {
                (
                    done.clone(),
                    " Stops what the call of this name has begun. Its future has just been dropped.",
                )
            } else {
                (
                    self.reply(&quote!(#runtime::Cancel), flavour),
                    " Stops the open call of this name, and no other. It is polled until it answers.",
                )
            };
            hooks.push(hook("on_cancel", quote!(#call: &str), quote!(call), &result, about, None));
        }
        let halted = if is_async {
            quote!(async { ::core::result::Result::Ok(()) })
        } else {
            quote!(::core::result::Result::Ok(()))
        };
        let about = " Makes the robot safe when a machine is halted. It gets the name of the call that is abandoned, if any.";
        let default = (!program.is_scheduled).then_some(halted);
        hooks.push(hook(
            "on_halt",
            quote!(#call: ::core::option::Option<&str>),
            quote!(call),
            &done,
            about,
            default,
        ));
        let (about, default) = (
            " Sees each error first, and says whether `try` and `retry` may catch it.",
            Some(quote!(#runtime::Severity::Recoverable)),
        );
        hooks.push(hook(
            "on_error",
            quote!(#call: &str, #error: &Self::Error),
            quote!(call, error),
            &quote!(#runtime::Severity),
            about,
            default,
        ));
        hooks
    }

    /// The hooks for an impl, each passing its arguments on to `R`, with `target` as the robot.
    pub(super) fn forward_hooks(
        &self,
        flavour: Flavour,
        target: &TokenStream,
        names: &[&str],
    ) -> TokenStream {
        let (generic, hooks) = (&self.generic, self.hooks(flavour, "").into_iter());
        let wanted =
            hooks.filter(|hook| names.is_empty() || names.iter().any(|name| hook.name == name));
        wanted.map(|HookMethod { signature, name, arguments, .. }| quote!(#signature { #generic::#name(#target, #arguments) })).collect()
    }

    /// The paragraphs of the trait's documentation that list the robot's rules and its `state`.
    fn rules(&self) -> String {
        let robot = &self.program.robot;
        let rules = Vec::from_iter(robot.rules.iter().map(|rule| self.program.tidy(rule.span)));
        let section = |title: &str, lines: &[String]| {
            let items = String::from_iter(lines.iter().map(|it| format!("\n- {}", code_span(it))));
            if lines.is_empty() { items } else { format!("\n\n{title}\n{items}") }
        };
        section("The build has proved that every graph keeps these rules:", &rules)
            + &section("The proofs follow this state, which the methods change:", &robot.states)
    }

    fn declare_trait(&self, flavour: Flavour) -> TokenStream {
        let (robot, options, name) =
            (&self.program.robot, &self.program.options, self.robot_trait(flavour));
        let methods = robot.callees.entries().map(|(index, callee)| {
            let contract = callee.contract.as_ref().map(|it| format!(" {}", it.shown));
            let declaration = callee.declaration(&self.program.catalog);
            let declaration = code_span(&(declaration + &contract.unwrap_or_default()));
            let (docs, signature) =
                (docs(&callee.docs, &declaration), self.signature(index, flavour));
            quote!(#docs #signature;)
        });
        let about = match flavour {
            Flavour::Polled => {
                "What the graphs ask of a robot. A method that has not finished returns `WouldBlock`, and is called again with the same arguments."
            }
            Flavour::Async if options.shared => {
                "What the graphs ask of a robot, as `async` methods. Different methods can be running at once, but each has at most one call open."
            }
            Flavour::Async => {
                "What the graphs ask of a robot, as `async` methods. If a method's future is dropped, `on_halt` comes before any other call."
            }
        };
        let marker = if options.shared { quote!(Sync) } else { quote!(Send) };
        let send =
            (flavour == Flavour::Async && options.send).then(|| quote!(: ::core::marker::#marker));
        let (docs, allow) = (docs(&robot.docs, &(about.to_owned() + &self.rules())), self.allow());
        // The trait stands among the user's items, where a `static error` would capture that name. Only a
        // method with a body binds its parameters.
        let hooks = self.hooks(flavour, "").into_iter().zip(self.hooks(flavour, "_"));
        let hooks = hooks.map(|(plain, HookMethod { signature, about, default, .. })| {
            match (default, plain.signature) {
                (Some(body), _) => quote!(#[doc = #about] #signature { #body }),
                (None, signature) => quote!(#[doc = #about] #signature;),
            }
        });
        quote! {
            #docs
            #allow
            pub trait #name #send {
                #[doc = " What a failed call returns."]
                type Error;
                #(#methods)*
                #(#hooks)*
            }
        }
    }

    fn forwarding(&self, flavour: Flavour) -> TokenStream {
        let (generic, name) = (&self.generic, self.robot_trait(flavour));
        let methods = self.program.robot.callees.entries().map(|(index, callee)| {
            let (signature, method, names) =
                (self.signature(index, flavour), &self.methods[index], parameter_names(callee));
            quote!(#signature { #generic::#method(self #(, #names)*) })
        });
        let (bound, borrow, hooks) = (
            self.bound(name),
            self.receiver(flavour),
            self.forward_hooks(flavour, &quote!(self), &[]),
        );
        quote! {
            impl<#bound> #name for #borrow #generic {
                type Error = #generic::Error;
                #(#methods)*
                #hooks
            }
        }
    }

    fn mention_trait(&self, flavour: Flavour) -> TokenStream {
        let Self { generic, methods, .. } = self;
        let hooks = self.hooks(flavour, "");
        let methods = hooks.iter().map(|hook| &hook.name).chain(methods);
        self.mention(self.robot_trait(flavour), quote!(#(#generic::#methods),*))
    }

    /// Code that names `items`, so that rustc does not call them unused. They may be generic over a
    /// robot with this trait.
    pub(super) fn mention(&self, robot: &TokenStream, items: TokenStream) -> TokenStream {
        let (Self { ig, generic, .. }, bound) = (self, self.bound(robot));
        quote! {
            const _: () = {
                struct _Used;
                impl<#bound> #ig::Mention<#generic> for _Used {
                    fn mention() {
                        let _ = (#items);
                    }
                }
                let _ = _Used;
            };
        }
    }
}
