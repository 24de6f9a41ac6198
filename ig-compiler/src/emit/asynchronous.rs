//! `#![async]`: the machine's methods for an async robot.

use super::context::Emitter;
use super::context::Flavour;
use super::machine::MachineWriter;
use super::tokens::{code, number};
use proc_macro2::TokenStream;
use quote::quote;

impl MachineWriter<'_> {
    pub fn async_methods(&self) -> TokenStream {
        let (name, Emitter { ig, generic, async_robot, .. }) = (&self.name, self.emitter);
        let (bound, result) = (self.emitter.bound(async_robot), self.step_result());
        let (robot, transition) = (self.parameter("robot", 1), self.transition(Flavour::Async));
        let mut ranks = self.graph.vertices.with_each(0);
        self.graph
            .flow_order()
            .into_iter()
            .enumerate()
            .for_each(|(rank, vertex)| ranks[vertex] = rank);
        let (count, ranks) = (number(ranks.len()), code(&format!("{:?}", &*ranks)));
        let batches = self.batch_methods(Flavour::Async);
        quote! {
            #batches
            impl #name {
                #[doc = " Makes at most one transition. If the future is dropped during a call, the next step halts that call first."]
                pub async fn step_async<#bound>(&mut self, robot: &mut #generic) -> #result {
                    if #ig::owes_halt(self) {
                        self.halt_async(robot).await.map_err(|error| #ig::halt_failed(self, error))?;
                    }
                    #ig::unfaulted(self)?;
                    let outcome = self.transition_async(robot).await;
                    #ig::conclude(self, outcome, |call, error| robot.on_error(call, error))
                }
                #[doc = " Steps until the machine terminates. It yields to the executor once in each pass of a loop or a `wait`."]
                pub async fn run_async<#bound>(&mut self, robot: &mut #generic) -> #result {
                    static FLOW_ORDER: [u32; #count] = #ranks;
                    loop {
                        let from = FLOW_ORDER[self.state as usize];
                        if self.step_async(robot).await? == #ig::Status::Terminated {
                            return ::core::result::Result::Ok(#ig::Status::Terminated);
                        }
                        if FLOW_ORDER[self.state as usize] <= from {
                            #ig::Yield::once().await;
                        }
                    }
                }
                #[doc = " Stops the robot, and abandons any call in progress. This is a pause: the next step sets the robot going again, from the start of the vertex."]
                pub async fn halt_async<#bound>(&mut self, robot: &mut #generic) -> ::core::result::Result<(), #generic::Error> {
                    let call = #ig::begin_halt(self);
                    robot.on_halt(call).await?;
                    #ig::end_halt(self);
                    ::core::result::Result::Ok(())
                }
                async fn transition_async<#bound>(&mut self, #robot: &mut #generic) -> ::core::result::Result<(), #ig::Stop<#generic::Error>> {
                    let at = self.state;
                    #transition
                }
            }
        }
    }
}
