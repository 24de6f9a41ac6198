//! The intermediate representation (IR) to which both forms are lowered, and its one meaning.
//!
//! A [`Graph`] is a flat list of vertices. A vertex is what users see as one step. Its [`Body`] is a
//! short run of [`Instruction`]s, which ends by picking one of the vertex's edges. There are no
//! statements here: `lower` has turned each of them into instructions, edges, scopes, handlers and
//! lanes. The runtime's scheduler gives lanes their meaning, and [`Schedule`] is what it needs for that.
//!
//! [`meaning`] says what an instruction does. Apart from it, only `emit` may give one a meaning.

mod bound;
mod catalog;
mod checks;
mod data;
mod definition;
mod derives;
mod expr;
mod graph;
mod instruction;
mod lock;
pub mod meaning;
mod operators;
#[cfg(feature = "tools")]
mod partial;
mod program;
mod robot;
mod schedule;
mod scope;
mod specification;
mod texts;
mod types;
mod value;

pub use crate::syntax::{CallKind, Operator, RuleForm};
pub use bound::Bound;
pub use catalog::Catalog;
pub use checks::{CheckId, Demand, Descent, RangeCheck};
pub use data::{CaughtFailure, DataOperator, FailureQuery, are_equal};
pub use definition::{Definition, Field, TypeForm, TypeItem, Variant};
pub use derives::StandardTrait;
pub use expr::{Expr, Operand, Place, TemporaryId, VariableId};
pub use graph::{
    Edge, Fork, Graph, Group, Handler, PublicVariable, TakenEdge, Vertex, VertexExit, VertexId,
};
pub use instruction::{
    Body, Branch, FailForm, Instruction, RobotCall, Selector, Store, VertexKind,
};
pub use lock::{Lock, LockId};
pub use operators::{UnaryOperator, arithmetic, compare, result_type, unary};
#[cfg(feature = "tools")]
pub use partial::Contents;
pub use program::{GraphId, Options, Program, PublicConstant, Variable};
pub use robot::{Callee, CalleeId, ContractText, Parameter, Pattern, Robot, SafetyRule};
pub use schedule::Schedule;
pub use scope::{GroupId, HandlerId, LaneId, Scope, ScopeId, Scopes};
pub use specification::{Clause, Contract, RobotState, Specification};
pub use texts::failure_texts;
pub use types::{IntType, Type, TypeId};
pub use value::{AggregateId, Scalar, StringId};
