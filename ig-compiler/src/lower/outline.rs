//! A graph or subgraph as a flat list of vertices, jumps and scopes, much like assembly language.
//!
//! Control falls from each entry to the next. `while Near() { do Back(); }` is:
//!
//! ```text
//! head:  Vertex  test Near(), and on "no" go to done
//!        Vertex  do Back()
//!        Repeat  head
//! done:
//! ```

use crate::ids::{IdVec, define_id};
use crate::ir::{Body, Instruction, Scalar, VariableId};
use crate::resolve::typed::SubgraphId;
use ig_runtime::engine::{Form, Way};
use std::sync::Arc;

define_id! {
    /// A position in an outline. It can be used before it is placed.
    LabelId
}

#[derive(Default)]
pub struct Outline {
    pub name: String,
    pub entries: Vec<Entry>,
    /// For each label, the position of the entry after it.
    pub labels: IdVec<LabelId, Option<usize>>,
    /// Its own variables, in source order.
    pub variables: Vec<VariableId>,
    /// Its parameters and its result, which its caller drops.
    pub interface: Vec<VariableId>,
    pub size: Size,
    /// Whether it returns without passing a vertex.
    pub is_silent: bool,
}

pub enum Entry {
    /// Its "yes" edge leads to the next entry.
    Vertex {
        body: Arc<Body>,
        on_no: Option<EdgeOutline>,
    },
    /// A vertex with lanes or a timer. Control does not fall from it into the next entry.
    Fork(Box<ForkOutline>),
    Jump(LabelId),
    /// A jump back to the start of a loop.
    Repeat(LabelId),
    /// Ends the innermost lane.
    Exit(Way),
    /// Starts a scope, which lasts until the matching `Close`. A jump may leave a scope, but only
    /// this enters one.
    Open(Box<ScopeOutline>),
    Close,
    /// Stands for all the entries of a subgraph.
    Expand(SubgraphId),
    /// Does nothing.
    Pass,
}

/// See [`Scope`](crate::ir::Scope).
#[derive(Default)]
pub struct ScopeOutline {
    pub variables: Vec<VariableId>,
    pub initial: Vec<(VariableId, Scalar)>,
    pub owned: Vec<VariableId>,
    pub handler: Option<HandlerOutline>,
    /// Whether it is the next lane of the latest fork that has one left.
    pub is_lane: bool,
    pub robot: Option<u8>,
}

/// See [`Fork`](crate::ir::Fork).
pub struct ForkOutline {
    pub body: Arc<Body>,
    pub form: Form,
    pub lanes: Vec<LaneOutline>,
    /// For each [`Way`].
    pub joins: [Option<LabelId>; Way::ALL.len()],
}

pub struct LaneOutline {
    /// A timer and a guard's test have no entries.
    pub start: Option<LabelId>,
    /// How many slots it needs, with the lanes inside it.
    pub slots: usize,
}

/// See [`Handler`](crate::ir::Handler).
pub struct HandlerOutline {
    pub test: Arc<Body>,
    pub edge: EdgeOutline,
}

/// See [`Edge`](crate::ir::Edge).
pub struct EdgeOutline {
    pub target: LabelId,
    /// What it does before it leaves or enters any scope.
    pub code: Vec<Instruction>,
}

impl EdgeOutline {
    pub fn to(target: LabelId) -> Self {
        Self { target, code: Vec::new() }
    }
}

/// How large a routine is with its subgraphs expanded. The sums stop at `usize::MAX`.
#[derive(Clone, Copy, Default)]
pub struct Size {
    pub statements: usize,
    pub vertices: usize,
    /// Literals, variables, operators and calls.
    pub terms: usize,
    /// The longest chain of calls.
    pub depth: usize,
    /// The most slots that it needs at once, besides the one that it runs in.
    pub slots: usize,
}

impl Size {
    pub fn add_call(&mut self, called: Self) {
        self.statements = self.statements.saturating_add(called.statements);
        self.vertices = self.vertices.saturating_add(called.vertices);
        self.terms = self.terms.saturating_add(called.terms);
        self.slots = self.slots.max(called.slots);
        self.depth = self.depth.max(called.depth + 1);
    }
}

impl Outline {
    /// Whether control gets from one position to another without passing a vertex. A jump to a
    /// label that is not placed yet leads nowhere.
    pub fn has_silent_path(
        &self,
        mut from: usize,
        to: usize,
        subgraphs: &IdVec<SubgraphId, Self>,
    ) -> bool {
        // This ends because every loop that is complete passes a vertex.
        while from != to {
            from = match self.entries.get(from) {
                Some(Entry::Jump(label) | Entry::Repeat(label)) => match self.labels[*label] {
                    Some(position) => position,
                    None => return false,
                },
                Some(Entry::Expand(id)) if subgraphs[*id].is_silent => from + 1,
                Some(Entry::Open(_) | Entry::Close | Entry::Pass) => from + 1,
                Some(Entry::Vertex { .. } | Entry::Fork(_) | Entry::Exit(_) | Entry::Expand(_))
                | None => return false,
            };
        }
        true
    }
}
