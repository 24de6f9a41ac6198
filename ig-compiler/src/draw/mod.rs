//! Graphs as pictures.
//!
//! A [`Picture`] says what is shown, and in which words. `svg`, `dot` and `mermaid` say how.

mod dot;
mod flow;
mod label;
mod mermaid;
mod offenders;
mod palette;
mod picture;
mod svg;
mod trace;

pub use picture::Picture;
pub use trace::{Passage, Trace, Trail};
