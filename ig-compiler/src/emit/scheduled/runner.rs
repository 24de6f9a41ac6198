//! `#![async(shared)]`: the machine's runner, and the arms that poll its futures.

use crate::emit::context::{Emitter, Flavour};
use crate::emit::expression::RustExpr;
use crate::emit::machine::{MachineWriter, RobotsParameter};
use crate::emit::tokens::{ident, number};
use crate::ir::{CalleeId, Schedule};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

impl MachineWriter<'_> {
    pub(super) fn runner(&self, schedule: &Schedule) -> TokenStream {
        let (Self { name, owner, state_enum, .. }, Emitter { ig, generic, .. }) =
            (self, self.emitter);
        let RobotsParameter { bound, name: robots, ty } = self.robots_parameter(Flavour::Async);
        let (result, team) = (self.step_result(), self.async_team(schedule));
        let (signature, transition) =
            (self.signature(Flavour::Async), self.transition(Flavour::Async));
        let batches = self.batch_methods(Flavour::Async);
        quote! {
            impl #name {
                #[doc = " A runner, which holds the futures of the open calls. Pin it, and then step, run, cancel or halt it."]
                pub fn runner<'a, #bound>(&'a mut self, #robots: &'a #ty) -> #ig::Runner<'a, Self, impl #ig::Calls<Error = #generic::Error> + 'a> {
                    #team
                }
                #[doc = " Runs until the machine terminates, and sleeps while it is idle. If the future is dropped, so are the open calls, and the next step halts them first."]
                pub async fn run_async<#bound>(&mut self, #robots: &#ty) -> #result {
                    ::core::pin::pin!(self.runner(#robots)).run().await
                }
                #[doc = " Stops every robot. This is a pause: the next step sets each branch going again, from the start of its vertex."]
                pub async fn halt_async<#bound>(&mut self, #robots: &#ty) -> ::core::result::Result<(), #generic::Error> {
                    ::core::pin::pin!(self.runner(#robots)).halt().await
                }
            }

            impl #ig::Awaited for #owner {
                fn transition<#generic>(&mut self, at: #state_enum, #signature) -> ::core::result::Result<#ig::Next<#state_enum>, #ig::Stop<#generic>> {
                    #transition
                }
            }
            #batches

            impl #ig::Runnable for #name {
                fn poll_step<#generic>(&mut self, mut calls: #ig::Pool<'_, '_, #generic>, asks: bool) -> ::core::result::Result<#ig::Status, #ig::Fault<#generic>> {
                    self.scheduler.step_asking(&mut calls, asks)
                }
                fn poll_halt<#generic>(&mut self, calls: #ig::Pool<'_, '_, #generic>) -> #ig::Reply<(), #generic> {
                    self.scheduler.halt(calls)
                }
                fn controls(&mut self) -> &mut dyn #ig::Controls {
                    &mut self.scheduler
                }
            }
        }
    }

    /// The body of `runner`.
    fn async_team(&self, schedule: &Schedule) -> TokenStream {
        let Emitter { ig, generic, .. } = self.emitter;
        // The last slot only ever holds the `on_halt` of a robot that has no call open.
        let methods = schedule.methods.iter().map(|&callee| self.start_call(callee));
        let slots =
            methods.chain([quote!(stop)]).map(|start| quote!(#ig::MethodSlot::new(#start, stop)));
        let slots = self.slots_function("slots", &Vec::from_iter(slots));
        let (first, all, on_error) = if self.graph.robots == 0 {
            (
                None,
                quote!(slots(robot)),
                quote!(move |_, call, error| #generic::on_error(robot, call, error)),
            )
        } else {
            let each =
                (0..self.graph.robots).map(number).map(|index| quote!(slots(&robots[#index])));
            let on_error = quote! {
                move |index, call, error| robots.get(index).map_or(#ig::Severity::Fatal, |robot| #generic::on_error(robot, call, error))
            };
            (Some(quote!(let robot = &robots[0];)), self.tree(&Vec::from_iter(each)), on_error)
        };
        let (first, clock) = match schedule.extent.every {
            Some(_) => (
                first,
                quote!(move || #generic::now(robot), move |time| #generic::sleep_until(robot, time)),
            ),
            None => (None, quote!(|| #ig::Duration::ZERO, |_| ::core::future::pending())),
        };
        quote! {
            #slots
            #first
            #ig::Runner::new(self, #ig::AsyncTeam::new(#all, #on_error, #clock))
        }
    }

    /// A function that gives these slots of one robot. The time that rustc takes to infer their types
    /// grows with the cube of their number, so larger sets are split among nested functions.
    fn slots_function(&self, name: &str, slots: &[TokenStream]) -> TokenStream {
        const MOST_SLOTS: usize = 8;
        let (Emitter { ig, generic, .. }, name) = (self.emitter, ident(name));
        let bound = self.emitter.bound(self.emitter.robot_trait(Flavour::Async));
        let body = if slots.len() > MOST_SLOTS {
            let (left, right) = slots.split_at(slots.len() / 2);
            let (left, right) =
                (self.slots_function("left", left), self.slots_function("right", right));
            quote!(#left #right #ig::Both::new(left(robot), right(robot)))
        } else {
            let slots = self.tree(slots);
            quote! {
                let stop = move |hook| async move {
                    match hook {
                        #ig::Hook::Cancel(call) => #generic::on_cancel(robot, call).await,
                        #ig::Hook::Halt(call) => #generic::on_halt(robot, call).await,
                    }
                };
                #slots
            }
        };
        quote! {
            fn #name<#bound>(robot: &#generic) -> impl #ig::FutureSlots<Error = #generic::Error> + '_ { #body }
        }
    }

    /// A closure that takes a tuple of arguments, and starts the call.
    fn start_call(&self, callee: CalleeId) -> TokenStream {
        let (generic, method) = (&self.emitter.generic, &self.emitter.methods[callee]);
        let (emitter, owned) = (self.emitter, self.owned_arguments(callee));
        let names = Vec::from_iter((1..=owned.len()).map(|index| format_ident!("arg{index}")));
        let lent = names
            .iter()
            .zip(&owned)
            .map(|(name, &ty)| emitter.lent(ty, RustExpr::place(quote!(#name))));
        let (types, mut call) = (
            owned.iter().map(|&ty| emitter.stored(ty)),
            quote!(#generic::#method(robot #(, #lent)*)),
        );
        if owned.iter().any(|&ty| emitter.program.catalog.is_owning(ty)) {
            call = quote!(async move { #call.await });
        }
        quote!(move |(#(#names,)*): (#(#types,)*)| #call)
    }

    /// Joins slots into a balanced tree, which keeps the depth of its type far from rustc's limit.
    fn tree(&self, slots: &[TokenStream]) -> TokenStream {
        if let [only] = slots {
            return only.clone();
        }
        let (ig, (left, right)) = (&self.emitter.ig, slots.split_at(slots.len() / 2));
        let (left, right) = (self.tree(left), self.tree(right));
        quote!(#ig::Both::new(#left, #right))
    }
}
