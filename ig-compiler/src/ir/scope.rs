//! Scopes: the parts of a graph that have counters, a handler, a subgraph's name, a lane or a robot
//! of their own.
//!
//! They nest as the statements that made them do. Every vertex is in one, and an edge says which
//! it leaves and which it enters.

use super::expr::VariableId;
use super::value::Scalar;
use crate::ids::{IdVec, define_id};

define_id! {
    /// A scope of one graph. The default is the scope of the whole graph.
    ScopeId
}

define_id! {
    /// A handler of one graph.
    HandlerId
}

define_id! {
    /// One expansion of a subgraph.
    GroupId
}

define_id! {
    /// A part of a graph that runs in a slot of its own. The default is the graph's own block.
    LaneId
}

#[derive(Clone, Debug, Default)]
pub struct Scope {
    /// The scope of the whole graph is its own outer one.
    pub outer: ScopeId,
    pub depth: u32,
    /// The variables that mean something only inside this scope.
    pub variables: Vec<VariableId>,
    /// What some of them are set to when the scope is entered.
    pub initial: Vec<(VariableId, Scalar)>,
    /// The variables whose values are dropped when it is left. Edges do that, with `Release`.
    pub owned: Vec<VariableId>,
    /// The innermost handler and subgraph, of this scope or of one around it. No handler reaches into
    /// another lane.
    pub handler: Option<HandlerId>,
    pub group: Option<GroupId>,
    pub lane: LaneId,
    /// The robot that gets its calls.
    pub robot: u8,
}

/// The scopes of a graph. An outer one comes before those inside it.
pub type Scopes = IdVec<ScopeId, Scope>;

impl Scopes {
    /// The scopes from `inner` outward, up to but not including `outer`.
    #[inline]
    pub fn between(&self, mut inner: ScopeId, outer: ScopeId) -> impl Iterator<Item = &Scope> {
        std::iter::from_fn(move || {
            (inner != outer).then(|| {
                let scope = &self[inner];
                inner = scope.outer;
                scope
            })
        })
    }
}
