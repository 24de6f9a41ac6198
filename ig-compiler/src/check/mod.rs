//! The checks that need the whole of a graph.

mod flow;
mod loops;
mod statics;

pub use flow::unreachable_statements;
pub use loops::warnings;
pub use statics::statics;
