//! The three layouts of a machine's code, and the choice between them.

use crate::ir::{Graph, Instruction};

/// How a machine's `match` is laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// One arm for each vertex, and a `run` that falls from one vertex to the next.
    Fused,
    /// The same arms, and a `run` that only steps. The optimizer takes long over a large fused one.
    Arms,
    /// One arm for each kind of vertex, over a table of operands. rustc's time and memory grow
    /// faster than the number of arms, but only linearly with the table.
    Table,
}

/// The most vertices that get [`Shape::Fused`] and [`Shape::Arms`] by default.
const MOST_FUSED: usize = 64;
const MOST_ARMS: usize = 256;
/// A graph with more literals, variables and operators than this gets a table too. Those in a
/// subgraph count once for each call.
const MOST_TERMS: usize = 10_000;

impl Shape {
    pub(super) fn suiting(graph: &Graph) -> Self {
        let mut terms = 0;
        for instruction in graph.vertices.iter().take(MOST_ARMS).flat_map(|it| &*it.body.code) {
            if let Instruction::Call(call) = instruction {
                terms += call.arguments.len();
            }
            instruction.expr().into_iter().for_each(|expr| expr.visit(&mut |_| terms += 1));
        }
        match graph.vertices.len() {
            _ if terms > MOST_TERMS => Self::Table,
            ..=MOST_FUSED => Self::Fused,
            count if count <= MOST_ARMS => Self::Arms,
            _ => Self::Table,
        }
    }
}
