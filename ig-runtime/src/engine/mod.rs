//! The part of a machine that is the same for every graph: slow calls, halting, faults, snapshots.
//!
//! Generated code and the interpreter both run on it, so they cannot differ in any of these. It is
//! not for users. But users commit generated code, so what that code names here has to stay.
//! Whatever only such code still needs is in `frozen`.

mod adapt;
mod asynchronous;
pub mod bindings;
mod branches;
mod checks;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub mod convert;
mod decimal;
mod drive;
mod durations;
mod failure;
mod frozen;
mod futures;
mod hash;
pub mod numbers;
mod operators;
mod parts;
mod pools;
mod progress;
mod refused;
mod row;
mod site;
#[cfg(feature = "serde")]
pub mod snapshot;
mod stop;
mod time;
mod traits;

pub use crate::__free_names as free_names;
pub use adapt::*;
pub use asynchronous::*;
pub use branches::*;
pub use checks::*;
pub use drive::*;
pub use durations::*;
pub use failure::{Caught, numbered, variant_of};
pub use frozen::{Brief, Drive, Graph, Progress, attempt, pick};
pub use futures::*;
pub use hash::Fnv;
pub use operators::*;
pub use parts::*;
pub use pools::{FIRST_DURATION, Pools};
pub use progress::{AnswerStore, Answers, LAST, ProgressByte, ProgressStore, VertexProgress};
pub use refused::Refused;
pub use row::{Row, TableWord, find_catcher, find_handler};
pub use site::{Site, write_state};
pub use stop::*;
pub use time::*;
pub use traits::{Transitions, Vertices};

// Generated code names these through this module, whatever its own scope has shadowed.
pub use crate::dynamic::{Answer, ByName, Call, Kind, Timed, Typed, TypedError, Value};
pub use crate::{Cancel, Cancellable, Fault, Machine, Reply, Runner, Severity, Status};
pub use core::time::Duration;

/// Names generated items, so that none is dead code in a binary. Generated code may not `allow`
/// that lint, and only an impl of a foreign trait counts as used while it is still generic.
pub trait Mention<R: ?Sized> {
    /// Never called.
    fn mention();
}
