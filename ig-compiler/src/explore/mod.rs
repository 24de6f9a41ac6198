//! The states of a graph, and the three things that are read off them: whether its rules hold,
//! scripts that cover it, and whether it equals another.
//!
//! Every budget here counts states, never time, so that a verdict is the same on every machine.

mod classes;
#[cfg(feature = "tools")]
mod cover;
#[cfg(feature = "tools")]
mod equiv;
mod liveness;
mod rules;
mod samples;
mod script;
mod space;
mod walker;

#[cfg(feature = "tools")]
pub use cover::{Coverage, Missed, cover};
#[cfg(feature = "tools")]
pub use equiv::{Verdict, equiv};
pub use rules::check_rules;

use crate::graph::Graph;

/// How many states an exploration of this graph may visit.
fn budget(graph: &Graph) -> usize {
    100_000 + 2 * graph.vertices.len()
}
