//! The edges of a graph, numbered so that a set of them is a list of flags.

use crate::explore::space::{Space, Transition};
use crate::graph::{Exit, Graph, VertexId};

pub struct Edges {
    pub all: Vec<(VertexId, Exit)>,
    /// For each vertex, and one more: where its edges start.
    firsts: Vec<usize>,
}

impl Edges {
    pub fn of(graph: &Graph) -> Self {
        let (mut all, mut firsts) = (Vec::new(), vec![0]);
        for from in 0..graph.vertices.len() {
            all.extend(graph.drawn_exits(from).map(|exit| (from, exit)));
            firsts.push(all.len());
        }
        Self { all, firsts }
    }

    /// The edge that a transition takes, unless it ends the run.
    pub fn number(&self, space: &Space, transition: &Transition) -> Option<usize> {
        let (from, (_, exit)) = (space.states[transition.from].vertex, transition.next.edge()?);
        (self.firsts[from]..self.firsts[from + 1]).find(|&edge| self.all[edge].1 == exit)
    }

    pub fn taken_in(&self, space: &Space) -> Vec<bool> {
        let mut is_taken = vec![false; self.all.len()];
        for edge in space.transitions.iter().filter_map(|it| self.number(space, it)) {
            is_taken[edge] = true;
        }
        is_taken
    }
}
