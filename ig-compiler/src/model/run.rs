//! What happens in one run, in order.

use super::memory::Address;
use super::question::{Breach, Mark};
use crate::ir::{CalleeId, VariableId, VertexId};
use crate::unknowns::{Loss, Term, TermTable};
use ig_runtime::engine::Closure;

#[derive(Default)]
pub struct ModelRun {
    pub parameters: Vec<Term>,
    /// The first value of each `state` that starts unknown.
    pub states: Vec<(Address, Term)>,
    pub events: Vec<RunEvent>,
    /// With the number of events that lead up to it.
    pub breach: Option<(Breach, usize)>,
    /// The values that a test which did not hold has read.
    pub values: Vec<(VariableId, Term)>,
    /// Whether it could not even be computed.
    pub test_faults: bool,
    pub marks: Vec<Mark>,
    /// The first loss of precision that it rests on.
    pub loss: Option<Loss>,
    /// How many transitions `ig run` makes in it, and whether it goes on into one more.
    pub steps: u64,
    pub is_within_step: bool,
    pub has_ended: bool,
    /// The script's clock at its end.
    pub time: u64,
    /// The calls for which a cancel is too late.
    pub finishes: Vec<CalleeId>,
    /// The texts and parts of its terms.
    pub table: TermTable,
}

pub struct RunEvent {
    pub vertex: VertexId,
    /// In nanoseconds, by a script's clock.
    pub time: u64,
    pub what: Happening,
    pub bearing: Bearing,
}

/// What a call that starts with an event has to do with the question.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bearing {
    None,
    /// It puts the rule in danger, or changes a `state` that is followed.
    Cause,
    /// It would have ended the danger, had it succeeded.
    FailedRemedy,
}

pub enum Happening {
    Starts(CalleeId, Vec<Term>),
    /// With the position of its start.
    Ends(usize, CallEnd),
    /// A cancel of the call with this start has come too late.
    TooLate(usize),
    HostCancels,
    /// See [`Mark::Decision`].
    Decides(usize, Closure),
    TakesLock(u16),
    WaitsForLock(u16),
    /// A `fail`.
    Fails,
    /// A fault in an expression, or an argument out of range.
    Faults,
    /// A branch that is left out ends.
    OtherBranchEnds(Closure),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CallEnd {
    /// That of an action without a result is `None`.
    Answer(Option<Term>),
    Failed,
    Stopped,
    /// `on_cancel` gave an error.
    NotStopped,
}

impl ModelRun {
    /// The call that starts with the event at this position.
    pub fn call(&self, start: usize) -> Option<(CalleeId, &[Term])> {
        let Happening::Starts(callee, arguments) = &self.events.get(start)?.what else {
            return None;
        };
        Some((*callee, arguments))
    }
}
