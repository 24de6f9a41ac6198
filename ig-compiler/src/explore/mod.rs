//! The states that a graph with no scheduler reaches on sampled values.
//!
//! Every run here is a real one, and with few constants the samples stand for all values. So `ig cover` and
//! `ig equiv` try this first, and turn to a [model](crate::model) for what it leaves open.

mod classes;
mod combinations;
mod contents;
mod domain;
mod numbers;
mod samples;
mod script;
mod space;
mod walker;

pub use contents::PartialValue;
pub use domain::{Oracle, Response};
pub use samples::Samples;
pub use script::script;
pub use space::{StateId, StateSpace, Transition, TransitionId, budget};
pub use walker::{GraphState, RunEnd, Successor, Walker, live_everywhere};
