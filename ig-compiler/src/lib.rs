#![cfg_attr(feature = "plan", doc = include_str!("../README.md"))]
#![cfg_attr(not(feature = "plan"), doc = "The instruction-graph language.")]
// Each user of the internals needs a different part of them. With every feature, none is unused.
#![cfg_attr(not(feature = "tools"), allow(dead_code, unused_imports))]
#![warn(clippy::wildcard_enum_match_arm)]

// The generated parser names it.
extern crate alloc;

// The modules are listed in the order of the pipeline. Each may only import those above it.
#[allow(missing_docs)]
mod ids;

mod sorting;

mod adjacency;

#[allow(missing_docs)]
mod source;

#[allow(missing_docs)]
mod diagnostic;

mod limits;

#[allow(missing_docs)]
mod syntax;

mod load;

#[cfg(feature = "tools")]
#[allow(missing_docs)]
mod format;

mod names;

#[allow(missing_docs)]
mod ir;

mod resolve;

mod lower;

mod unknowns;

mod model;

#[cfg(feature = "tools")]
mod explore;

mod verify;

#[allow(missing_docs)]
mod compile;

#[cfg(feature = "emit")]
#[allow(missing_docs)]
mod emit;

#[cfg(feature = "plan")]
mod plan;

#[cfg(feature = "tools")]
#[allow(missing_docs)]
mod cover;

#[cfg(feature = "tools")]
#[allow(missing_docs)]
mod equiv;

#[cfg(feature = "tools")]
#[allow(missing_docs)]
mod draw;

#[cfg(feature = "tools")]
mod invariants;

pub use diagnostic::Diagnostic;
#[cfg(feature = "plan")]
pub use plan::{Checker, Diagnostics, Interpreter, Plan, StartError, TimedInterpreter};

/// What `ig-macro` and `ig-cli` use. It is not for anyone else, and may change in any release.
#[doc(hidden)]
#[cfg(feature = "emit")]
pub mod internal {
    pub use crate::compile::{Compilation, compile};
    #[cfg(feature = "tools")]
    pub use crate::cover::{Coverage, Missed, cover};
    pub use crate::diagnostic::{Code, Report, SHOWN, list, plural, printable, shell_words};
    #[cfg(feature = "tools")]
    pub use crate::draw::{Passage, Picture, Trace, Trail};
    #[cfg(feature = "tools")]
    pub use crate::emit::{GENERATED, module};
    pub use crate::emit::{Locate, Selection, Shape, items, likely_names};
    #[cfg(feature = "tools")]
    pub use crate::equiv::{Verdict, equiv};
    #[cfg(feature = "tools")]
    pub use crate::format::{Formatted, format};
    pub use crate::ids::Id;
    #[cfg(feature = "tools")]
    pub use crate::invariants::assert_invariants;
    pub use crate::ir::{Branch, CallKind, Graph, GraphId, Program, Type, VertexExit, VertexId};
    #[cfg(feature = "plan")]
    pub use crate::plan::Values;
    pub use crate::source::{
        Input, Opened, Request, Route, STANDARD_INPUT, Sources, Span, decode_text,
    };
    pub use crate::syntax::unquote;
    pub use crate::verify::Checked;
}
