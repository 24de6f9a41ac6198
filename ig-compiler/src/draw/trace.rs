//! The path of a run, for a picture to show.

use crate::ir::VertexId;
use std::collections::HashMap;

/// The way from one vertex to another. Exits that only differ in their branch, or in their
/// handler, are drawn as one arrow and counted together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Passage {
    pub from: VertexId,
    pub to: VertexId,
    pub is_failure: bool,
}

/// What one run of a graph did.
#[derive(Debug)]
pub struct Trace {
    /// How often each passage was taken.
    pub taken: HashMap<Passage, u64>,
    pub stopped_at: VertexId,
    /// How it stopped, such as `waiting`.
    pub outcome: &'static str,
}
