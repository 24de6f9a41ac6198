//! The reasons for which a snapshot is refused.

use core::fmt;

/// Why a snapshot is refused, when its format could read it.
#[derive(Clone, Copy)]
pub enum Reason {
    Version { found: u32, wanted: u32 },
    Graph { found: u64, wanted: u64 },
    NoVertex(i64),
    Damaged(&'static str),
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Version { found: found @ (1 | 2), wanted } => write!(
                f,
                "the snapshot is of another graph: it has format version {found}, and this graph has version {wanted}"
            ),
            Self::Version { found, .. } => write!(
                f,
                "the snapshot has format version {found}, and this release reads versions 1 and 2"
            ),
            Self::Graph { found, wanted } => write!(
                f,
                "the snapshot is of another graph: its fingerprint is {found:016x}, and this graph's is {wanted:016x}"
            ),
            Self::NoVertex(vertex) => {
                write!(f, "the snapshot is damaged: the graph has no vertex {vertex}")
            }
            Self::Damaged(how) => write!(f, "the snapshot is damaged: {how}"),
        }
    }
}
