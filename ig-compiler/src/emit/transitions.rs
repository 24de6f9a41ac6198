//! The impls through which the runtime's engine runs a machine.

use super::context::Emitter;
use super::context::Flavour;
use super::machine::MachineWriter;
use proc_macro2::TokenStream;
use quote::quote;

impl MachineWriter<'_> {
    pub fn engine_traits(&self) -> TokenStream {
        let (Self { name, state_enum, .. }, Emitter { ig, generic, robot, .. }) =
            (self, self.emitter);
        let (bound, answers, (storage, _)) = (
            self.emitter.bound(robot),
            self.answers_type(&quote!(#ig)),
            self.progress_field(&quote!(#ig)),
        );
        let (robot, progress) = (self.parameter("robot", 1), self.parameter("progress", 2));
        let (transition, recover) = (self.transition(Flavour::Polled), self.recover());
        let stop = quote!(::core::result::Result<(), #ig::Stop<#generic::Error>>);
        let sweep = self.sweep().map(|body| {
            let start = self.state(self.graph.start);
            quote! {
                #[inline(always)]
                fn sweep(&mut self, robot: &mut #generic, progress: &mut #ig::VertexProgress<#answers>) -> #stop { #body }
                #[inline(always)]
                fn is_at_start(&self) -> bool {
                    self.state == #start
                }
            }
        });
        quote! {
            impl<#bound> #ig::Transitions<#generic, #answers> for #name {
                type Error = #generic::Error;
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn transition(&mut self, at: #state_enum, #robot: &mut #generic, #progress: &mut #ig::VertexProgress<#answers>) -> #stop {
                    #transition
                }
                #sweep
                fn on_halt(robot: &mut #generic, call: ::core::option::Option<&str>) -> #ig::Reply<(), #generic::Error> {
                    robot.on_halt(call)
                }
                fn on_error(robot: &mut #generic, call: &str, error: &#generic::Error) -> #ig::Severity {
                    robot.on_error(call, error)
                }
            }
            impl #ig::Vertices<#answers> for #name {
                type State = #state_enum;
                type Name = &'static str;
                type Storage = #storage;
                #[inline(always)]
                fn at(&self) -> #state_enum {
                    self.state
                }
                #[inline]
                fn site(&self) -> #ig::Site<'_> {
                    site(self.state)
                }
                #[inline(always)]
                fn progress(&mut self) -> &mut Self::Storage {
                    &mut self.progress
                }
                #recover
            }
        }
    }
}
