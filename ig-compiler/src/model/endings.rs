//! Whether a run has only its cleanup left.

use super::machine::{Model, ModelMachine, ModelState};
use super::memory::Flag;
use super::question::Goal;
use ig_runtime::engine::Standing;

impl<'a> Model<'a> {
    /// Whether nothing can stop the run from ending, so that only `finally` blocks can still start anything.
    pub fn is_unwinding(&self, machine: &ModelMachine<'a>) -> bool {
        if machine.was_cancelled() {
            return true;
        }
        let graph = self.slice.survey.graph;
        // The slots below these are inside a statement that a failure has decided for good, and one with a handler.
        let (mut failing_until, mut handled_until, mut has_failure) = (0, 0, false);
        for slot in 0..self.slice.slots() {
            let (at, standing) = machine.standing(slot);
            match (standing, self.slice.stub(at)) {
                _ if slot < failing_until => {}
                (Standing::Free, _) => {}
                (Standing::Parent(_), _) => {
                    let end = usize::from(self.slice.lane_of(at).end);
                    // A cancel replaces a failure, and the statement that it comes from may go on.
                    if graph.handlers_of(at).next().is_some() || machine.is_cancelling(slot) {
                        handled_until = handled_until.max(end);
                    }
                    if machine.failure_in(slot).is_some_and(|dooms| dooms || slot >= handled_until)
                    {
                        (failing_until, has_failure) = (end, true);
                    }
                }
                (_, Some(stub)) if stub.ends_quietly && !stub.escapes.has_jumps() => {}
                _ => return false,
            }
        }
        has_failure
    }

    /// Whether no run from the state can have a breach.
    pub fn is_past_danger(&self, ModelState { machine, memory, .. }: &ModelState<'a>) -> bool {
        let is_watched = match self.slice.question.goal {
            _ if self.slice.matters_in_cleanup || self.slice.slots() == 1 => return false,
            Goal::Rule { form, .. } => {
                form.is_about_endings() && memory.flag != Flag::Safe
                    || memory.calls.iter().any(|it| it.matches[0] != [false; 2])
            }
            Goal::Clause { callee, .. } => memory.calls.iter().any(|it| it.callee == callee),
            Goal::Asserts
            | Goal::Faults
            | Goal::CertainFaults
            | Goal::Ring
            | Goal::Standstill
            | Goal::LockOrder
            | Goal::Guarded
            | Goal::Marks => false,
        };
        !is_watched && self.is_unwinding(machine)
    }
}
