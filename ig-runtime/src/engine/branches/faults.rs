//! Failures where they begin, and the faults that they end in.

use super::blueprint::Blueprint;
use super::crew::Crew;
use super::leave::Onward;
use super::roles::{Form, Role};
use super::scheduler::Scheduler;
use super::state::{BlockEnd, Cancelling, FailureOrigin, Phase, Why};
use crate::engine::site::{Site, name};
use crate::engine::stop::Stop;
use crate::{Cause, Fault, Severity, Text};

impl<G: Blueprint> Scheduler<G> {
    /// Deals with a vertex whose code has stopped short. Returns whether that made a transition.
    #[cold]
    pub(super) fn stopped<C: Crew<G>>(
        &mut self,
        slot: usize,
        stop: Stop<C::Error>,
        has_acted: bool,
        crew: &mut C,
    ) -> Result<bool, Fault<C::Error>> {
        let (at, role) = (self[slot].at, self.role(slot));
        let failure = |why, detail: usize| FailureOrigin { at, why, detail: detail as u16 };
        let index = |text: &str| self.graph.texts().iter().position(|it| **it == *text);
        let (outcome, cause) = match stop {
            Stop::Error(call, error) => {
                let failure = failure(Why::Error, call as usize);
                // It matters only if the machine stays at this vertex, and is resumed.
                if has_acted && role.has(Role::ONCE) {
                    self[slot].phase = Phase::Interrupted;
                }
                let name = self.call_of(failure).unwrap_or("".into());
                if crew.on_error(role.robot.into(), &name, &error) == Severity::Fatal {
                    return Err(self.fault_at_once(failure, Some(Cause::Robot(error))));
                }
                (BlockEnd::Failed(failure), Some(Cause::Robot(error)))
            }
            Stop::Unsupported(call) => {
                let failure = failure(Why::Error, call as usize);
                return Err(self.fault_at_once(failure, Some(Cause::Unsupported)));
            }
            Stop::Fail(reason) => {
                (BlockEnd::Failed(failure(Why::Fail, index(&reason).unwrap_or(0))), None)
            }
            Stop::OutOfRange(demand) => {
                (BlockEnd::Doomed(failure(Why::OutOfRange, index(&demand).unwrap_or(0))), None)
            }
            Stop::Trap(trap) => (BlockEnd::Doomed(failure(Why::Trap(trap), 0)), None),
            Stop::End | Stop::Wait | Stop::Blocked(_) => (BlockEnd::Cancelled, None),
        };
        if self[slot].cancel == Cancelling::Yes {
            return Ok(self.move_on(slot, Onward::End(outcome)));
        }
        self.raise(slot, outcome, cause)
    }

    /// Sends a failure on its way. If nothing would catch it and there is nothing to clean up, the
    /// machine stays as it is, so that it can be resumed, and the fault keeps the robot's error.
    pub(super) fn raise<E>(
        &mut self,
        slot: usize,
        outcome: BlockEnd<G::State>,
        cause: Option<Cause<E>>,
    ) -> Result<bool, Fault<E>> {
        match outcome {
            BlockEnd::Failed(_) if self.is_caught(slot) => {}
            BlockEnd::Failed(failure) | BlockEnd::Doomed(failure) if !self.needs_cleanup() => {
                return Err(self.fault_at_once(failure, cause));
            }
            _ => {}
        }
        Ok(self.move_on(slot, Onward::Join(outcome)))
    }

    fn is_caught(&mut self, mut slot: usize) -> bool {
        while self.catcher(slot).is_none() {
            if slot == 0 {
                return false;
            }
            slot = self.parent(slot);
        }
        true
    }

    fn needs_cleanup(&self) -> bool {
        self.slots().any(|slot| match self[slot].phase {
            _ if self[slot].cancel != Cancelling::No => true,
            Phase::Parent { .. } => self.role(slot).form == Form::Try,
            _ => self[slot].open_call().is_some(),
        })
    }

    /// Stops the machine where it stands.
    pub(super) fn fault_at_once<E>(
        &mut self,
        failure: FailureOrigin<G::State>,
        cause: Option<Cause<E>>,
    ) -> Fault<E> {
        self.is_faulted = true;
        self.fault(failure.at, self.call_of(failure), cause.unwrap_or(self.cause_of(failure)))
    }

    /// The fault of a failure that has just left the whole graph, if one has.
    #[inline]
    pub(super) fn fault_after_cleanup<E>(&mut self) -> Option<Fault<E>> {
        Some(self.fault_at_once(self.final_failure()?, None))
    }

    #[inline]
    fn final_failure(&self) -> Option<FailureOrigin<G::State>> {
        match self.root.phase {
            Phase::Ended(BlockEnd::Failed(failure) | BlockEnd::Doomed(failure)) => Some(failure),
            _ => None,
        }
    }

    pub(super) fn earlier_fault<E>(&self) -> Fault<E> {
        let at = self.final_failure().map_or(self[self.current.into()].at, |failure| failure.at);
        self.fault(at, None, Cause::Earlier)
    }

    pub(super) fn halt_failed<E>(&self, error: E) -> Fault<E> {
        self.fault(self.state(), Some("on_halt".into()), Cause::Robot(error))
    }

    /// The fault for a team that lacks a robot. Nothing has changed.
    pub fn too_few_robots<E>(&self) -> Fault<E> {
        self.fault(self.state(), None, Cause::TooFewRobots)
    }

    fn call_of(
        &self,
        FailureOrigin { at, why, detail }: FailureOrigin<G::State>,
    ) -> Option<Text<'static>> {
        let calls = self.graph.site(at).calls;
        match why {
            Why::Error => name(calls, detail.into()).cloned().map(Into::into),
            Why::Interrupted => calls.last().cloned().map(Into::into),
            Why::CancelError => Some("on_cancel".into()),
            Why::Fail | Why::OutOfRange | Why::Trap(_) | Why::NoElse => None,
        }
    }

    fn cause_of<E>(&self, FailureOrigin { at, why, detail }: FailureOrigin<G::State>) -> Cause<E> {
        let text = self.graph.texts().get(usize::from(detail));
        let text = || text.cloned().map_or("".into(), Into::into);
        match why {
            Why::Error | Why::CancelError => Cause::Reported,
            Why::Fail => Cause::Fail(text()),
            Why::OutOfRange => Cause::OutOfRange(text()),
            Why::Trap(trap) => trap.cause(),
            Why::NoElse if self.graph.role(at).form == Form::Within => {
                Cause::Fail("the time ran out".into())
            }
            Why::NoElse => Cause::Fail("the guard tripped".into()),
            Why::Interrupted => {
                Cause::Fail("it may have begun already, and a `once` action is not repeated".into())
            }
        }
    }

    fn fault<E>(&self, at: G::State, call: Option<Text<'static>>, cause: Cause<E>) -> Fault<E> {
        let Site { vertex, file, line, column, .. } = self.graph.site(at);
        let can_resume = self.final_failure().is_none();
        Fault { vertex, file: file.into(), line, column, call, cause, can_resume }
    }
}
