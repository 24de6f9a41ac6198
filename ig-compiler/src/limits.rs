//! The sizes past which a source is refused.

use crate::diagnostic::{Code, Report};
use crate::source::Span;

pub(crate) use crate::source::FILE_BYTES;

/// Vertices in a graph; also its statements, with subgraphs expanded.
pub const VERTICES: usize = 100_000;
/// The same, summed over the graphs of one compilation.
pub const TOTAL_VERTICES: usize = 1_000_000;
/// Literals, variables, operators and calls in those graphs, with subgraphs expanded.
pub const TOTAL_TERMS: usize = 10_000_000;
/// Arguments of a call. rustc takes no function with more than 65,535.
pub const ARGUMENTS: usize = 10_000;
/// The most that are reported for one file.
pub const SYNTAX_ERRORS: usize = 100_000;
pub const NESTING: usize = 128;
/// Branches that can be running at once. The block of a `lock`, or of a `try` with a `finally`,
/// counts as one too.
pub const BRANCHES: usize = 4_096;
pub const ROBOTS: usize = 256;
/// In one graph. Each element of an array counts.
pub const LOCKS: usize = 4_096;
/// How deep types nest.
pub const TYPE_DEPTH: usize = 16;
/// The items of an array.
pub const ARRAY_LENGTH: usize = 65_536;
/// The values in one type, each item of an array included.
pub const TYPE_PARTS: usize = 262_144;
/// The same, if each array had one item. Also the variants of an enum.
pub const TYPE_FIELDS: usize = 4_096;
/// The values in all variables and constants of compound types.
pub const TOTAL_PARTS: usize = 8_388_608;
/// The bytes of source that `parallel for` may repeat, in all.
pub const REPEATED_BYTES: usize = FILE_BYTES;

pub(crate) fn too_deep(span: Span, what: &str) -> Report {
    Report::new(Code::LimitExceeded, span, format!("{what} are nested more than {NESTING} deep"))
        .label("the limit is passed here")
        .help(match what {
            "expressions" => "each operator in a chain counts as a level; give a part a name with `var` or `const`",
            "blocks" => "move the inner blocks into a `subgraph`",
            _ => "use fewer levels",
        })
}

pub(crate) fn too_large(span: Span, what: &str) -> Report {
    Report::new(Code::LimitExceeded, span, format!("the graph has more than 100,000 {what}"))
        .help("split the task into several graphs, or repeat a part with a loop")
}

pub(crate) fn too_many_branches(span: Span) -> Report {
    Report::new(Code::LimitExceeded, span, "more than 4,096 branches can be running at once")
        .note("the graph itself counts, and so does the block of a `lock`, or of a `try` with a `finally`")
        .help("let each branch do more, with a loop")
}
