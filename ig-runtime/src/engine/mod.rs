//! The part of a machine that is the same for every graph: slow calls, halting, faults, snapshots.
//!
//! Generated code and the interpreter both run on it, so they cannot differ in any of these. It is
//! not for users. But users commit generated code, so what that code names here has to stay.
//! Whatever only such code still needs is in `frozen`.

mod adapt;
mod asynchronous;
pub mod bindings;
mod drive;
mod frozen;
mod hash;
mod operators;
mod pools;
mod progress;
mod row;
mod site;
#[cfg(feature = "serde")]
pub mod snapshot;
mod stop;
mod traits;

pub use crate::__free_names as free_names;
pub use adapt::*;
pub use asynchronous::*;
pub use drive::*;
pub use frozen::{Brief, Drive, Graph, Progress, attempt, pick};
pub use hash::Fnv;
pub use operators::*;
pub use pools::Pools;
pub use progress::{AnswerStore, Answers, LAST, ProgressByte, ProgressStore, VertexProgress};
pub use row::{Row, TableWord, find_handler};
pub use site::{Site, write_state};
pub use stop::*;
pub use traits::{Transitions, Vertices};

// Generated code names these through this module, whatever its own scope has shadowed.
pub use crate::dynamic::{Answer, ByName, Call, Kind, Typed, TypedError, Value};
pub use crate::{Fault, Machine, Reply, Severity, Status};

/// Names generated items, so that none is dead code in a binary. Generated code may not `allow`
/// that lint, and only an impl of a foreign trait counts as used while it is still generic.
pub trait Mention<R: ?Sized> {
    /// Never called.
    fn mention();
}
