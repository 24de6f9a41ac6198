//! The machine of a source with time, branches or cleanup.
//!
//! It is the runtime's `Scheduler` around a private struct of the graph's variables. That struct has the
//! `match` with an arm for each vertex, as any machine has. But an arm gives back where its edge leads,
//! since there is no one state to set.

mod blueprint;
mod interface;

mod links;
mod runner;
