//! Failures where they begin, and the faults that they end in.

use super::blueprint::Blueprint;
use super::crew::Crew;
use super::leave::Onward;
use super::roles::{Form, Role};
use super::scheduler::Scheduler;
use super::state::{BlockEnd, Cancelling, Phase};
use crate::engine::failure::{Caught, FailureOrigin, Why};
use crate::engine::refused::Refused;
use crate::engine::site::name;
use crate::engine::stop::{Stop, Trap};
use crate::fault::Detail;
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
        let with_text =
            |why, text: &str| FailureOrigin::with_text(at, why, text, self.graph.texts());
        let has_failed = matches!(stop, Stop::Error(..) | Stop::BadAnswer(..) | Stop::Index(_));
        let (outcome, cause, refused) = match stop {
            Stop::Error(call, error) => {
                let name = name(self.graph.site(at).calls, call).map_or("", |name| name);
                let is_fatal = crew.on_error(role.robot.into(), name, &error) == Severity::Fatal;
                let (failure, cause) =
                    (failure(Why::Error, call as usize), Some(Cause::Robot(error)));
                if is_fatal {
                    self.note_acted(slot, has_acted);
                    return Err(self.fault_at_once(failure, cause));
                }
                (BlockEnd::Failed(failure), cause, None)
            }
            Stop::Unsupported(call) => {
                let failure = failure(Why::Error, call as usize);
                return Err(self.fault_at_once(failure, Some(Cause::Unsupported)));
            }
            Stop::WrongType(call, how) => {
                self.note_acted(slot, has_acted);
                let failure = failure(Why::Error, call as usize);
                return Err(self.fault_at_once(failure, Some(Cause::WrongType(how))));
            }
            Stop::Fail(reason) => (BlockEnd::Failed(with_text(Why::Fail, &reason)), None, None),
            Stop::FailWith(name) => (BlockEnd::Failed(with_text(Why::Variant, &name)), None, None),
            Stop::FailAgain(code) => {
                let FailureOrigin { at: vertex, why, detail } = FailureOrigin::decode(code);
                let at = self.graph.numbered(vertex).unwrap_or(at);
                (BlockEnd::Failed(FailureOrigin { at, why, detail }), None, None)
            }
            Stop::BadAnswer(_, demand, value) => {
                (BlockEnd::Failed(with_text(Why::Answer, &demand)), None, Some(value))
            }
            Stop::OutOfRange(demand, value) => {
                (BlockEnd::Doomed(with_text(Why::OutOfRange, &demand)), None, Some(value))
            }
            Stop::Index(index) => {
                (BlockEnd::Doomed(failure(Why::Trap(Trap::Index), 0)), None, Some(index))
            }
            Stop::Trap(trap) => (BlockEnd::Doomed(failure(Why::Trap(trap), 0)), None, None),
            Stop::End | Stop::Wait | Stop::Blocked(_) => (BlockEnd::Cancelled, None, None),
        };
        self.note_acted(slot, has_acted && has_failed);
        if let Some(value) = refused {
            self.note_refusal(at, value);
        }
        if self[slot].cancel == Cancelling::Yes {
            return Ok(self.move_on(slot, Onward::End(outcome)));
        }
        self.raise(slot, outcome, cause)
    }

    /// It matters only if the machine stays at this vertex, and is resumed.
    fn note_acted(&mut self, slot: usize, has_acted: bool) {
        if has_acted && self.role(slot).has(Role::ONCE) {
            self[slot].phase = Phase::Interrupted;
        }
    }

    fn note_refusal(&mut self, at: G::State, value: Refused) {
        let vertex = self.graph.site(at).vertex;
        if let Some(last) = self.graph.last_refusal() {
            last.0 = Some((vertex, value));
        }
    }

    pub(super) fn caught(&self, failure: FailureOrigin<G::State>) -> Caught<G::Name> {
        if !self.graph.inspects_failures() {
            return Caught::NOTHING;
        }
        failure.describe(&self.graph.site(failure.at), self.graph.texts())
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
            BlockEnd::Failed(failure) if self.is_caught(slot, &self.caught(failure)) => {}
            BlockEnd::Failed(failure) | BlockEnd::Doomed(failure) if !self.needs_cleanup() => {
                return Err(self.fault_at_once(failure, cause));
            }
            _ => {}
        }
        Ok(self.move_on(slot, Onward::Join(outcome)))
    }

    fn is_caught(&mut self, mut slot: usize, failure: &Caught<G::Name>) -> bool {
        while self.catcher(slot, failure).is_none() {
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
        let mut fault = failure.fault(self.graph.site(failure.at), self.graph.texts());
        fault.can_resume = self.final_failure().is_none();
        fault.cause = cause.unwrap_or(fault.cause);
        if let Some((vertex, value)) = self.graph.last_refusal().and_then(|last| last.0)
            && vertex == fault.vertex
            && matches!(failure.why, Why::OutOfRange | Why::Answer | Why::Trap(Trap::Index))
        {
            fault.detail = Detail::Value(value.pack());
        }
        fault
    }

    /// The fault of a failure that has just left the whole graph, if one has.
    #[inline]
    pub(super) fn fault_after_cleanup<E>(&mut self) -> Option<Fault<E>> {
        Some(self.fault_at_once(self.final_failure()?, None))
    }

    #[inline]
    pub(super) fn final_failure(&self) -> Option<FailureOrigin<G::State>> {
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

    fn fault<E>(&self, at: G::State, call: Option<Text<'static>>, cause: Cause<E>) -> Fault<E> {
        Fault {
            can_resume: self.final_failure().is_none(),
            ..self.graph.site(at).fault(call, cause)
        }
    }
}
