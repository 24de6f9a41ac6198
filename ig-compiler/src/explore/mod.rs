//! The states that a graph can reach. The proof of rules, `ig cover` and `ig equiv` build on this.
//!
//! Every budget here counts states, never time, so that a verdict is the same on every machine.

mod cases;
mod classes;
mod contents;
mod domain;
mod numbers;
mod samples;
mod script;
mod space;
mod walker;

pub use crate::model::selector;
pub use contents::PartialValue;
pub use domain::{CallEvent, Oracle, Response};
pub use samples::Samples;
pub use script::script;
pub use space::{StateId, StateSpace, Transition, TransitionId, budget};
pub use walker::{GraphState, RunEnd, Successor, Walker, live_everywhere};
