//! The graphs of one compilation, and what they share.

use super::expr::VariableId;
use super::graph::Graph;
use super::lock::{Lock, LockId};
use super::robot::{CalleeId, Robot};
use super::value::{Scalar, Strings, Type};
use crate::diagnostic::list;
use crate::ids::{IdVec, define_id};
use crate::names;
use crate::source::{FileId, Sources, Span};
use crate::syntax::SyntaxTree;
use std::sync::Arc;

define_id! {
    /// One of a program's graphs. The default is the first.
    GraphId
}

#[derive(Debug)]
pub struct Program {
    pub sources: Arc<Sources>,
    pub(crate) trees: Arc<IdVec<FileId, SyntaxTree>>,
    pub options: Options,
    pub robot: Robot,
    pub strings: Strings,
    pub variables: IdVec<VariableId, Variable>,
    pub locks: IdVec<LockId, Lock>,
    pub graphs: IdVec<GraphId, Graph>,
    /// Whether anything in it has to do with time, branches or cleanup. Its robot then has more
    /// hooks, and all its generated machines run on the scheduler.
    pub is_scheduled: bool,
}

/// What the `#![…]` lines ask of the generated code.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub asynchronous: bool,
    pub shared: bool,
    pub send: bool,
    pub serde: bool,
    pub dynamic: bool,
    pub extern_robot: Option<String>,
    pub runtime: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub is_shared: bool,
}

impl Program {
    /// The code in a span, on one line and without comments.
    pub(crate) fn tidy(&self, span: Span) -> String {
        self.trees[span.file].tidy(span)
    }

    /// A call as a source would spell it, with `_` for an argument that is left open.
    pub fn show_call(&self, callee: CalleeId, arguments: &[Option<Scalar>]) -> String {
        let arguments = Vec::from_iter(arguments.iter().map(|&it| self.strings.show_or_blank(it)));
        format!("{}({})", self.robot.callees[callee].name, arguments.join(", "))
    }

    /// The graph with this name, or the only one.
    pub fn pick(&self, name: Option<&str>) -> Result<GraphId, String> {
        let names = |conjunction| {
            list(self.graphs.iter().map(|graph| format!("`{}`", graph.name)), conjunction)
        };
        match (name, self.graphs.len()) {
            (_, 0) => Err("the source is a library: it has no graph".into()),
            (None, 1) => Ok(GraphId::default()),
            (None, _) => Err(format!("the source has several graphs: pick {}", names("or"))),
            (Some(name), _) => {
                let machine = names::machine(name);
                let mut graphs = self.graphs.entries();
                let found =
                    graphs.find(|(_, graph)| graph.name == name || graph.machine == machine);
                found.map(|(id, _)| id).ok_or_else(|| {
                    let name = name.escape_debug();
                    format!("there is no graph `{name}`; the source has {}", names("and"))
                })
            }
        }
    }
}
