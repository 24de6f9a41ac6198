//! The one graph to which both forms lower. It is flat: vertices refer to each other by index.

mod instruction;
mod robot;
mod value;
pub(crate) mod walk;

pub use crate::syntax::tree::{CallKind, Operator, RuleKind};
pub use instruction::{Call, Counter, Expr, Instruction, Op};
pub use robot::{Bound, Callee, CalleeId, Parameter, Pattern, Robot, Rule};
pub use value::{Strings, Type, Value};

use crate::diagnostic::list;
use crate::names;
use crate::source::{Sources, Span};
use std::sync::Arc;

/// An index into [`Program::variables`].
pub type VariableId = usize;
/// An index into [`Graph::vertices`].
pub type VertexId = usize;

/// The graphs of one compilation, and what they share.
#[derive(Debug)]
pub struct Program {
    pub sources: Arc<Sources>,
    pub options: Options,
    pub robot: Robot,
    pub strings: Strings,
    /// Subgraphs do not recurse, so each variable of the source needs only one place.
    pub variables: Vec<Variable>,
    pub graphs: Vec<Graph>,
}

/// What the `#![…]` lines ask of the generated code.
#[derive(Debug, Default)]
pub struct Options {
    pub asynchronous: bool,
    pub send: bool,
    pub serde: bool,
    pub dynamic: bool,
    pub extern_robot: Option<String>,
    pub runtime: Option<String>,
}

#[derive(Debug)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub span: Span,
}

#[derive(Debug)]
pub struct Graph {
    /// As the source spells it; for a bare graph, its machine's name.
    pub name: String,
    pub machine: String,
    pub span: Span,
    pub docs: Vec<String>,
    pub is_paper: bool,
    pub fingerprint: u64,
    /// How many of the first `variables` are parameters.
    pub parameters: usize,
    /// In the order in which a snapshot lists them.
    pub variables: Vec<VariableId>,
    /// In source order, with subgraphs expanded.
    pub vertices: Vec<Vertex>,
    /// The vertices from here on stand in for undefined targets, so a checked graph has none.
    pub defined: usize,
    pub start: VertexId,
    /// Outer ones come before those inside them.
    pub handlers: Vec<Handler>,
    pub groups: Vec<Group>,
}

#[derive(Debug)]
pub struct Vertex {
    /// What `vertex()` returns.
    pub number: i64,
    /// Shared by every expansion of a subgraph.
    pub instruction: Arc<Instruction>,
    /// The edge for each [`Branch`]. One that the vertex lacks leads to the vertex itself.
    pub edges: [Edge; 2],
    /// The innermost `try` or `retry` around the vertex.
    pub handler: Option<usize>,
    pub group: Option<usize>,
}

/// Which way a vertex goes when nothing fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Branch {
    /// On, or the test held.
    Yes,
    /// The test did not hold.
    No,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edge {
    pub to: VertexId,
    /// The counters of the `for` and `retry` statements that the edge enters. Setting them to zero
    /// here spares each such statement a vertex.
    pub resets: Vec<VariableId>,
}

/// A `try` or a `retry`.
#[derive(Debug)]
pub struct Handler {
    /// The vertices whose failures it may catch.
    pub covers: std::ops::Range<VertexId>,
    /// For a `retry`: the counter of its repeats, and how many it may make.
    pub retry: Option<(VariableId, i64)>,
    pub edge: Edge,
    pub outer: Option<usize>,
}

/// One expansion of a subgraph.
#[derive(Debug)]
pub struct Group {
    pub name: String,
    pub outer: Option<usize>,
}

/// One of the ways out of a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Exit {
    Branch(Branch),
    /// Through the handler with this index.
    Failure(usize),
}

impl Program {
    /// A call as a source would spell it.
    pub fn show_call(&self, callee: CalleeId, arguments: &[Value]) -> String {
        let arguments: Vec<_> = arguments.iter().map(|&value| self.strings.show(value)).collect();
        format!("{}({})", self.robot.callees[callee].name, arguments.join(", "))
    }

    /// The index of the graph with this name, or of the only one.
    pub fn pick(&self, name: Option<&str>) -> Result<usize, String> {
        let names = |conjunction| {
            list(self.graphs.iter().map(|graph| format!("`{}`", graph.name)), conjunction)
        };
        match (name, self.graphs.len()) {
            (_, 0) => Err("the source is a library: it has no graph".into()),
            (None, 1) => Ok(0),
            (None, _) => Err(format!("the source has several graphs: pick {}", names("or"))),
            (Some(name), _) => {
                let found = self
                    .graphs
                    .iter()
                    .position(|graph| graph.name == name || graph.machine == names::machine(name));
                found.ok_or_else(|| {
                    format!(
                        "there is no graph `{}`; the source has {}",
                        name.escape_debug(),
                        names("and")
                    )
                })
            }
        }
    }
}

impl Edge {
    pub(crate) fn to(to: VertexId) -> Self {
        Self { to, resets: Vec::new() }
    }
}

impl Vertex {
    #[inline]
    pub fn op(&self) -> &Op {
        &self.instruction.op
    }

    pub fn span(&self) -> Span {
        self.instruction.span
    }

    #[inline]
    pub fn edge(&self, branch: Branch) -> &Edge {
        &self.edges[branch as usize]
    }
}

impl Graph {
    pub fn parameters(&self) -> &[VariableId] {
        &self.variables[..self.parameters]
    }

    /// The handlers that may catch a failure at the vertex, innermost first. A `try` is the last.
    pub fn handlers_of(&self, at: VertexId) -> impl Iterator<Item = usize> + '_ {
        let vertex = &self.vertices[at];
        let first = vertex.handler.filter(|_| vertex.instruction.can_fail());
        std::iter::successors(first, |&index| {
            self.handlers[index].retry.and(self.handlers[index].outer)
        })
    }

    pub fn exits(&self, at: VertexId) -> impl Iterator<Item = Exit> + '_ {
        let branches = self.vertices[at].op().branches().iter().copied().map(Exit::Branch);
        branches.chain(self.handlers_of(at).map(Exit::Failure))
    }

    /// The exits, and also the staying of a `wait`, which is no transition but is an edge to people.
    pub fn drawn_exits(&self, at: VertexId) -> impl Iterator<Item = Exit> + '_ {
        self.exits(at).chain(
            matches!(self.vertices[at].op(), Op::Wait(_)).then_some(Exit::Branch(Branch::No)),
        )
    }

    /// The word on an edge. A vertex's only branch needs none.
    pub fn label(&self, at: VertexId, exit: Exit) -> Option<&'static str> {
        let op = self.vertices[at].op();
        match exit {
            Exit::Failure(_) => Some("failed"),
            Exit::Branch(_) if op.branches().len() == 1 && !matches!(op, Op::Wait(_)) => None,
            Exit::Branch(Branch::Yes) => Some("yes"),
            Exit::Branch(Branch::No) => Some("no"),
        }
    }

    pub fn edge(&self, at: VertexId, exit: Exit) -> &Edge {
        match exit {
            Exit::Branch(branch) => self.vertices[at].edge(branch),
            Exit::Failure(handler) => &self.handlers[handler].edge,
        }
    }

    pub fn successors(&self, at: VertexId) -> impl Iterator<Item = VertexId> + '_ {
        self.exits(at).map(move |exit| self.edge(at, exit).to)
    }
}
