//! What a search is asked, and what it can find.

use crate::ids::Id;
use crate::ir::{
    CalleeId, CheckId, Clause, Graph, LockId, RuleForm, SafetyRule, VariableId, VertexExit,
    VertexId,
};
use crate::sorting::sort_by_key;
use crate::source::Span;
use crate::unknowns::{Interval, Provenance};
use ig_runtime::engine::{Closure, Trap};

#[derive(Clone, Copy)]
pub enum Goal<'a> {
    /// The rule is judged as if it had this form.
    Rule {
        rule: &'a SafetyRule,
        form: RuleForm,
        robot: u8,
    },
    Clause {
        callee: CalleeId,
        clause: &'a Clause,
        robot: u8,
    },
    Asserts,
    Faults,
    /// An argument that is known, and is out of its range.
    CertainFaults,
    /// Branches that wait for each other's locks.
    Ring,
    /// Every branch waits for a lock or on variables alone, and one of them at a vertex in focus.
    Standstill,
    /// The promise about [guarded](super::guarded) variables.
    Guarded,
    /// Nothing is a breach. Each [`Want`] is collected.
    LockOrder,
    /// Nothing is a breach. Each [`Mark`] is collected.
    Marks,
}

pub struct Question<'a> {
    pub goal: Goal<'a>,
    /// The vertices that it is about.
    pub focus: Vec<VertexId>,
    /// The statements at which a breach does not count, since it has been reported.
    pub excused: Vec<Span>,
}

#[derive(Clone, Debug)]
pub struct Breach {
    pub vertex: VertexId,
    pub kind: BreachKind,
}

#[derive(Clone, Debug)]
pub enum BreachKind {
    /// The rule's first pattern came while its flag was up.
    Pattern,
    /// It was open together with the call at this vertex.
    Overlap(VertexId),
    Ending(Finale),
    /// For a `keeps` that held at first: the call that changed the state.
    Clause(Option<VertexId>),
    Assert,
    /// With the value that is to blame, if there is one: its ranks, and where it comes from.
    Fault(FaultCause, Option<(Interval, Option<Provenance>)>),
    /// Each vertex waits for its lock, which is held around the next.
    Ring(Vec<(VertexId, u16)>),
    /// Each branch waits at one of these, for a lock or on variables alone.
    Standstill(Vec<VertexId>),
    /// With whether the variable was only left with another value than its first.
    Promise(VariableId, bool),
}

/// How a run ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finale {
    Terminated,
    Cancelled,
    /// A `fail` that was not caught.
    Fail,
    /// Any other fault.
    Fault,
}

#[derive(Clone, Copy, Debug)]
pub enum FaultCause {
    Trap(Trap),
    /// With the position of the demand that is not met.
    Argument(CheckId, usize),
    LockIndex(LockId),
}

/// Something that a run can do, and that a test should have seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mark {
    Exit(VertexId, VertexExit),
    /// The lane with this position has decided a statement, by ending in this way. Every way of
    /// winning a race counts as done.
    Decision(VertexId, usize, Closure),
}

/// A branch at a `lock`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Want {
    pub vertex: VertexId,
    pub lock: u16,
    /// Each `lock` around it, with the lock that it holds.
    pub held: Vec<(VertexId, u16)>,
}

impl Mark {
    pub fn vertex(self) -> VertexId {
        let (Self::Exit(at, _) | Self::Decision(at, ..)) = self;
        at
    }
}

impl<'a> Question<'a> {
    pub fn new(goal: Goal<'a>, focus: Vec<VertexId>) -> Self {
        Self { goal, focus, excused: Vec::new() }
    }
}

/// The vertices with the same key, in the order of the keys.
pub fn grouped(vertices: Vec<VertexId>, key: &dyn Fn(VertexId) -> usize) -> Vec<Vec<VertexId>> {
    let mut keyed = Vec::from_iter(vertices.into_iter().map(|at| (key(at), at)));
    sort_by_key(&mut keyed, |it| it.0);
    keyed.chunk_by(|a, b| a.0 == b.0).map(|group| group.iter().map(|it| it.1).collect()).collect()
}

/// A focus for each branch. A search for one can leave out the others.
pub fn by_branch(graph: &Graph, vertices: Vec<VertexId>) -> Vec<Vec<VertexId>> {
    grouped(vertices, &|at| graph.branch_of(at).index())
}
