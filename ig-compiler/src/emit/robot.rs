//! The robot's traits.

use super::context::{Emitter, Flavour, allow_clippy};
use super::docs::{code_span, docs};
use super::tokens::{borrowed, ident, stored};
use crate::ir::{Callee, CalleeId};
use crate::names;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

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

    pub(super) fn all_parameter_names(&self) -> impl Iterator<Item = Ident> {
        self.program.robot.callees.iter().flat_map(parameter_names)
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
            callee.parameters.iter().map(|parameter| borrowed(parameter.ty)),
        );
        let reply = self.reply(&callee.result.map_or_else(|| quote!(()), stored), flavour);
        quote!(fn #method(&mut self #(, #names: #types)*) -> #reply)
    }

    /// The signatures of `on_halt` and `on_error`, for an impl.
    pub(super) fn hooks(&self, flavour: Flavour) -> [TokenStream; 2] {
        self.hooks_binding(flavour, [quote!(call), quote!(error)])
    }

    fn hooks_binding(&self, flavour: Flavour, [call, error]: [TokenStream; 2]) -> [TokenStream; 2] {
        let (runtime, reply) = (&self.runtime, self.reply(&quote!(()), flavour));
        [
            quote!(fn on_halt(&mut self, #call: ::core::option::Option<&str>) -> #reply),
            quote!(fn on_error(&mut self, #call: &str, #error: &Self::Error) -> #runtime::Severity),
        ]
    }

    fn declare_trait(&self, flavour: Flavour) -> TokenStream {
        let (robot, runtime, name) =
            (&self.program.robot, &self.runtime, self.robot_trait(flavour));
        let methods = robot.callees.entries().map(|(index, callee)| {
            let declaration = code_span(&callee.declaration(&self.program.strings));
            let (docs, signature) =
                (docs(&callee.docs, &declaration), self.signature(index, flavour));
            quote!(#docs #signature;)
        });
        let (about, halted) = match flavour {
            Flavour::Polled => (
                "What the graphs ask of a robot. A method that has not finished returns `WouldBlock`, and is called again with the same arguments.",
                quote!(::core::result::Result::Ok(())),
            ),
            Flavour::Async => (
                "What the graphs ask of a robot, as `async` methods. If a method's future is dropped, `on_halt` comes before any other call.",
                quote!(async { ::core::result::Result::Ok(()) }),
            ),
        };
        let send = (flavour == Flavour::Async && self.program.options.send)
            .then(|| quote!(: ::core::marker::Send));
        let (docs, allow) = (docs(&robot.docs, about), allow_clippy());
        // The trait stands among the user's items, where a `static error` would capture that name.
        let [on_halt, on_error] = self.hooks_binding(flavour, [quote!(_call), quote!(_error)]);
        quote! {
            #docs
            #allow
            pub trait #name #send {
                #[doc = " What a failed call returns."]
                type Error;
                #(#methods)*
                #[doc = " Makes the robot safe when a machine is halted. It gets the name of the call that is abandoned, if any."]
                #on_halt {
                    #halted
                }
                #[doc = " Sees each error first, and says whether `try` and `retry` may catch it."]
                #on_error {
                    #runtime::Severity::Recoverable
                }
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
        let (bound, [on_halt, on_error]) = (self.bound(name), self.hooks(flavour));
        quote! {
            impl<#bound> #name for &mut #generic {
                type Error = #generic::Error;
                #(#methods)*
                #on_halt { #generic::on_halt(self, call) }
                #on_error { #generic::on_error(self, call, error) }
            }
        }
    }

    fn mention_trait(&self, flavour: Flavour) -> TokenStream {
        let Self { generic, methods, .. } = self;
        let methods = methods.iter();
        self.mention(
            self.robot_trait(flavour),
            quote!(#generic::on_halt, #generic::on_error #(, #generic::#methods)*),
        )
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
