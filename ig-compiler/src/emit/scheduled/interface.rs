//! What users see of such a machine, and the impl through which it moves a polled robot.

use crate::emit::context::{Emitter, Flavour};
use crate::emit::machine::{MachineWriter, RobotsParameter};
use crate::ir::Schedule;
use proc_macro2::TokenStream;
use quote::quote;

impl MachineWriter<'_> {
    pub fn scheduled_items(&self, schedule: &Schedule) -> Vec<TokenStream> {
        let (Self { name, owner, .. }, options) = (self, &self.emitter.program.options);
        let (runtime, allow, docs) =
            (&self.emitter.runtime, self.emitter.allow(), self.machine_docs());
        let (fields, mentions) = (self.declare_fields(), self.scheduled_mentions());
        let parts = [
            self.scheduled_methods(),
            if options.shared { self.runner(schedule) } else { TokenStream::new() },
            self.polled(schedule),
            self.batch_methods(Flavour::Polled).unwrap_or_default(),
            self.blueprint(schedule),
            self.sites(),
            self.tables(),
            self.standard_traits(),
            self.equality(),
            if options.serde { self.snapshots() } else { TokenStream::new() },
        ];
        let derive: TokenStream = [self.derive(), allow].into_iter().collect();
        vec![
            self.declare_enum(),
            quote!(#docs #derive pub struct #name { scheduler: #runtime::engine::Scheduler<#owner> }),
            quote!(#derive struct #owner { #fields }),
            self.emitter.private(self.bound_names(), quote!(#(#parts)* #mentions)),
        ]
    }

    fn scheduled_methods(&self) -> TokenStream {
        let (Self { name, state_enum, graph, .. }, Emitter { ig, generic, .. }) =
            (self, self.emitter);
        let RobotsParameter { bound, name: robots, ty } = self.robots_parameter(Flavour::Polled);
        let crew = if graph.robots == 0 {
            quote!(#ig::Direct(#ig::Solo(robot)))
        } else {
            quote!(#ig::Direct(robots))
        };
        let (parameters, new) = (self.typed_parameters(), self.construct(graph.parameters()));
        let (result, getters) = (self.step_result(), self.getters());
        quote! {
            impl #name {
                #[doc = " A machine at the start vertex."]
                #[must_use]
                pub const fn new(#parameters) -> Self { #new }
                #[doc = " The vertex at which the outermost branch stands."]
                #[must_use]
                pub fn state(&self) -> #state_enum { self.scheduler.state() }
                #[doc = " The number of that vertex."]
                #[must_use]
                pub fn vertex(&self) -> i64 { self.scheduler.vertex() }
                #[doc = " The number of the vertex at which each branch stands, in source order."]
                pub fn vertices(&self) -> impl ::core::iter::Iterator<Item = i64> + '_ { self.scheduler.vertices() }
                #[doc = " Whether the graph has reached its end, or has cleaned up after a cancel."]
                #[must_use]
                pub fn is_terminated(&self) -> bool { self.scheduler.is_terminated() }
                #[doc = " Makes at most one transition. After a fault, every step is a fault until `resume`."]
                #[inline]
                pub fn step<#bound>(&mut self, #robots: &mut #ty) -> #result { self.scheduler.step(#crew) }
                #[doc = " Steps until the machine is waiting or terminated."]
                #[inline]
                pub fn run<#bound>(&mut self, #robots: &mut #ty) -> #result { self.scheduler.run(#crew) }
                #[doc = " Like `run`, but returns `Stepped` after `steps` transitions."]
                #[inline]
                pub fn run_for<#bound>(&mut self, #robots: &mut #ty, steps: u64) -> #result {
                    #ig::Machine::run_for(self, #robots, steps)
                }
                #[doc = " Stops every robot, and abandons the calls in progress. This is a pause: the next step sets each branch going again, from the start of its vertex."]
                pub fn halt<#bound>(&mut self, #robots: &mut #ty) -> #ig::Reply<(), #generic::Error> {
                    self.scheduler.halt(#crew)
                }
                #[doc = " Clears a fault, unless it came through cleanup."]
                pub fn resume(&mut self) { self.scheduler.resume(); }
                #[doc = " Cancels the whole graph. Step on until it has terminated: its cleanup may move the robot."]
                pub fn cancel(&mut self) { self.scheduler.cancel(); }
                #[doc = " Whether `cancel` was called before the machine ended."]
                #[must_use]
                pub const fn was_cancelled(&self) -> bool { self.scheduler.was_cancelled() }
                #[doc = " When, by the robot's clock, the machine next wants a step even if no call has finished."]
                #[must_use]
                pub fn due(&self) -> ::core::option::Option<#ig::Duration> { self.scheduler.due() }
                #getters
            }

            impl #ig::Cancellable for #name {
                fn cancel(&mut self) { Self::cancel(self); }
                fn was_cancelled(&self) -> bool { Self::was_cancelled(self) }
                fn due(&self) -> ::core::option::Option<#ig::Duration> { Self::due(self) }
                fn outlook(&self) -> ::core::option::Option<#ig::Outlook> {
                    ::core::option::Option::Some(self.scheduler.outlook())
                }
            }
        }
    }

    fn polled(&self, schedule: &Schedule) -> TokenStream {
        let (Self { owner, state_enum, .. }, Emitter { ig, generic, robot, .. }) =
            (self, self.emitter);
        let (bound, signature) = (self.emitter.bound(robot), self.signature(Flavour::Polled));
        let transition = self.transition(Flavour::Polled);
        let now = schedule
            .extent
            .every
            .map(|_| quote!(fn now(robot: &mut #generic) -> #ig::Duration { robot.now() }));
        quote! {
            impl<#bound> #ig::Polled<#generic> for #owner {
                type Error = #generic::Error;

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn transition(&mut self, at: #state_enum, #signature) -> ::core::result::Result<#ig::Next<#state_enum>, #ig::Stop<#generic::Error>> {
                    #transition
                }
                #now
                fn on_cancel(robot: &mut #generic, call: &str) -> #ig::Reply<#ig::Cancel, #generic::Error> {
                    robot.on_cancel(call)
                }
                fn on_halt(robot: &mut #generic, call: ::core::option::Option<&str>) -> #ig::Reply<(), #generic::Error> {
                    robot.on_halt(call)
                }
                fn on_error(robot: &mut #generic, call: &str, error: &#generic::Error) -> #ig::Severity {
                    robot.on_error(call, error)
                }
            }
        }
    }

    fn scheduled_mentions(&self) -> TokenStream {
        let (Self { name, .. }, Emitter { generic, robot, async_robot, .. }) = (self, self.emitter);
        // A team is an array, whose robots have to be `Sized`.
        let (unnamed, getters, sized) =
            (self.unnamed_states(), self.getter_names(), quote!(&mut #generic));
        let polled = quote!(#name::new, #name::state, #name::vertices, #name::run_for::<#sized> #(, #unnamed)* #(, #name::#getters)*);
        let mut mentions = self.emitter.mention(robot, polled);
        if self.emitter.program.options.shared {
            let both = quote!(#name::run_async::<&#generic>, #name::halt_async::<&#generic>);
            mentions.extend(self.emitter.mention(async_robot, both));
        }
        mentions
    }
}
