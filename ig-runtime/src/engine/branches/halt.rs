//! Halting, with any number of calls open.

use super::blueprint::Blueprint;
use super::crew::Crew;
use super::roles::Role;
use super::scheduler::Scheduler;
use super::state::Phase;
use crate::Reply;

impl<G: Blueprint> Scheduler<G> {
    /// See [`Machine::halt`](crate::Machine::halt).
    pub fn halt<C: Crew<G>>(&mut self, mut crew: C) -> Reply<(), C::Error> {
        self.poll_halt(&mut crew)
    }

    /// Makes the next step halt first, if any call is open. Their futures have been dropped.
    pub fn abandon_calls(&mut self) {
        if self.slots().any(|slot| self[slot].open_call().is_some()) {
            self.begin_halt();
        }
    }

    /// The bit that says that a robot with no open call is still to be halted.
    fn halt_bit(&self, robot: usize) -> usize {
        self.method_bit(self.graph.extent().robots, 0).wrapping_add(robot)
    }

    pub(super) fn begin_halt(&mut self) {
        self.is_waiting = false;
        if core::mem::replace(&mut self.is_halting, true) {
            return;
        }
        for robot in 0..self.graph.extent().robots {
            self.set_bit(self.halt_bit(robot), true);
        }
        for slot in self.slots() {
            if self[slot].open_call().is_some() {
                self.set_bit(self.halt_bit(self.role(slot).robot.into()), false);
            }
        }
    }

    /// Polls every `on_halt` that has not answered. One that blocks or fails does not keep the others
    /// from being called.
    pub(super) fn poll_halt<C: Crew<G>>(&mut self, crew: &mut C) -> Reply<(), C::Error> {
        self.pause(crew);
        self.begin_halt();
        let mut result = Ok(());
        let mut has_stopped = |reply: Reply<(), C::Error>| {
            let has_stopped = reply.is_ok();
            if !has_stopped && !matches!(result, Err(nb::Error::Other(_))) {
                result = reply;
            }
            has_stopped
        };
        for slot in self.slots() {
            let Some(call) = self[slot].open_call() else { continue };
            let role = self.role(slot);
            if has_stopped(crew.on_halt(role.robot.into(), self.describe(call))) {
                self.set_bit(self.method_bit(role.robot.into(), call.method), false);
                let is_once = call.is_action && role.has(Role::ONCE);
                self[slot].phase = if is_once { Phase::Interrupted } else { Phase::Ready };
            }
        }
        for robot in 0..self.graph.extent().robots {
            if self.bit(self.halt_bit(robot)) && has_stopped(crew.on_halt(robot, None)) {
                self.set_bit(self.halt_bit(robot), false);
            }
        }
        result?;
        for slot in self.slots() {
            if matches!(self[slot].phase, Phase::Resting | Phase::Calling(_) | Phase::Queued(_)) {
                self[slot].phase = Phase::Ready;
            }
            self.make_stale(slot);
        }
        self.is_halting = false;
        Ok(())
    }
}
