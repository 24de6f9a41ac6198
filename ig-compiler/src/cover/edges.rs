//! The edges of a graph, numbered so that a set of them is a list of flags.

use crate::explore::{StateSpace, Transition};
use crate::ids::{Id, IdVec, define_id};
use crate::ir::{Graph, VertexExit, VertexId};

define_id! {
    /// One of a graph's [`Edges`].
    EdgeId
}

pub struct Edges {
    pub all: IdVec<EdgeId, (VertexId, VertexExit)>,
    /// For each vertex, and one more: where its edges start.
    firsts: Vec<usize>,
}

impl Edges {
    pub fn of(graph: &Graph) -> Self {
        let (mut all, mut firsts) = (Vec::new(), vec![0]);
        for from in graph.vertices.ids() {
            all.extend(graph.drawn_exits(from).map(|exit| (from, exit)));
            firsts.push(all.len());
        }
        Self { all: all.into(), firsts }
    }

    /// The edge that a transition takes, unless it ends the run.
    pub fn number(&self, space: &StateSpace, transition: &Transition) -> Option<EdgeId> {
        let (from, (_, exit)) = (space.states[transition.from].vertex, transition.next.edge()?);
        (self.firsts[from.index()]..self.firsts[from.index() + 1])
            .map(EdgeId::new)
            .find(|&edge| self.all[edge].1 == exit)
    }

    pub fn taken_in(&self, space: &StateSpace) -> IdVec<EdgeId, bool> {
        let mut is_taken = self.all.with_each(false);
        for edge in space.transitions.iter().filter_map(|it| self.number(space, it)) {
            is_taken[edge] = true;
        }
        is_taken
    }
}
