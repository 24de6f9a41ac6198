//! The graphs of one compilation, and what they share.

use super::catalog::Catalog;
use super::checks::{CheckId, RangeCheck};
use super::expr::{Operand, VariableId};
use super::graph::Graph;
use super::instruction::Body;
use super::lock::{Lock, LockId};
#[cfg(feature = "tools")]
use super::partial::PartialTable;
use super::robot::Robot;
use super::specification::Specification;
use super::types::Type;
use super::value::Scalar;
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
    pub specification: Specification,
    pub catalog: Catalog,
    pub variables: IdVec<VariableId, Variable>,
    #[cfg(feature = "tools")]
    pub(crate) partials: PartialTable,
    pub checks: IdVec<CheckId, RangeCheck>,
    pub public_constants: Vec<PublicConstant>,
    pub locks: IdVec<LockId, Lock>,
    pub graphs: IdVec<GraphId, Graph>,
    /// Whether anything in it has to do with time, branches or cleanup. Its robot then has more
    /// hooks, and all its generated machines run on the scheduler.
    pub is_scheduled: bool,
}

/// What the `#![…]` lines ask for.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub asynchronous: bool,
    pub shared: bool,
    pub send: bool,
    pub serde: bool,
    pub dynamic: bool,
    pub extern_robot: Option<String>,
    pub runtime: Option<String>,
    /// Whether it has to be proved that no run faults.
    pub no_faults: bool,
    /// How many states one search may visit.
    pub budget: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub is_shared: bool,
    /// See [`Body::homes`].
    pub is_home: bool,
    /// Whether it is a `state` of the robot.
    pub is_state: bool,
    /// Whether it counts a loop's passes, and has no name in the source.
    pub is_hidden_counter: bool,
}

impl Variable {
    pub fn new(name: impl Into<String>, ty: Type) -> Self {
        Self {
            name: name.into(),
            ty,
            is_shared: false,
            is_home: false,
            is_state: false,
            is_hidden_counter: false,
        }
    }
}

/// A `pub const`.
#[derive(Debug)]
pub struct PublicConstant {
    pub name: String,
    pub span: Span,
    pub docs: Vec<String>,
    pub value: Scalar,
}

impl Program {
    /// The type of an operand in `body`.
    pub fn type_of(&self, operand: Operand, body: &Body) -> Type {
        match operand {
            Operand::Literal(value) => value.ty(),
            Operand::Variable(variable) => self.variables[variable].ty,
            Operand::Temporary(temporary) => body.temporaries[temporary],
        }
    }

    /// The code in a span, on one line and without comments.
    pub(crate) fn tidy(&self, span: Span) -> String {
        self.trees[span.file].tidy(span)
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
