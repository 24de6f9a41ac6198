//! Runs with a clock: those of a graph with time, branches or cleanup, and of a script with times.

mod session;
mod stand;
mod terminal;

pub use session::TimedSession;
pub use stand::TimedStand;
pub use terminal::TimedTerminal;
