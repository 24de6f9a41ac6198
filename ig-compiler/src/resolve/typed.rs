//! The tree with its names resolved and its types checked. Where there was an error it holds a
//! placeholder, so that later checks can still run.

use crate::graph::{Instruction, Options, Robot, Strings, Variable, VariableId};
use crate::source::Span;
use crate::syntax::tree::Target;
use std::sync::Arc;

pub struct Resolved {
    pub options: Options,
    pub robot: Robot,
    pub strings: Strings,
    pub variables: Vec<Variable>,
    pub subgraphs: Vec<Routine>,
    /// The indices of the subgraphs, each after those that it calls.
    pub call_order: Vec<usize>,
    /// Each graph, with its machine's name.
    pub graphs: Vec<(Routine, String)>,
}

/// A graph or a subgraph.
pub struct Routine {
    pub name: String,
    pub span: Span,
    pub docs: Vec<String>,
    /// How many of the first `variables` are parameters.
    pub parameters: usize,
    /// Its own variables in source order, with the counters of its `for` and `retry` statements.
    pub variables: Vec<VariableId>,
    /// The subgraphs that it calls, in source order.
    pub calls: Vec<(usize, Span)>,
    /// The vertices of the paper form. A structured routine has none.
    pub vertices: Vec<PaperVertex>,
    pub body: Block,
}

pub struct PaperVertex {
    pub index: i64,
    pub instruction: Node,
    pub targets: [Option<Target>; 2],
}

/// What becomes a vertex.
pub type Node = Arc<Instruction>;
pub type Block = Vec<Statement>;

pub struct Statement {
    pub kind: Kind,
    pub head: Span,
}

pub enum Kind {
    /// `do`, `var`, an assignment, `wait` or `fail`.
    Simple(Node),
    If(Vec<(Node, Block)>, Block),
    /// `while` or `for`.
    While(Node, Block),
    Loop(Block),
    /// The subgraph's index, and the assignment of its parameters if it has any.
    Call(usize, Option<Node>),
    Try(Block, Block),
    /// The counter of the repeats, and the number of attempts in all.
    Retry(VariableId, i64, Block),
    Break,
    Continue,
    Return,
    Skip,
}

impl Kind {
    /// Its own vertices, without those of its blocks.
    pub fn nodes(&self) -> Vec<&Node> {
        match self {
            Self::Simple(node) | Self::While(node, _) | Self::Call(_, Some(node)) => vec![node],
            Self::If(arms, _) => arms.iter().map(|(test, _)| test).collect(),
            _ => Vec::new(),
        }
    }

    pub fn blocks(&self) -> Vec<&Block> {
        match self {
            Self::If(arms, otherwise) => {
                arms.iter().map(|(_, body)| body).chain([otherwise]).collect()
            }
            Self::While(_, body) | Self::Loop(body) | Self::Retry(_, _, body) => vec![body],
            Self::Try(body, otherwise) => vec![body, otherwise],
            _ => Vec::new(),
        }
    }
}
