//! Diagnostics as data. Only `render` and `json` turn them into text.

mod code;
#[cfg(feature = "json")]
mod json;
mod render;
mod suggest;

pub use code::Code;
pub use render::{printable, shell_words};
pub use suggest::{Speller, list, plural};

use crate::source::{Sources, Span};
use std::fmt;
use std::sync::Arc;

/// How many diagnostics are shown as text before the rest are only counted.
pub const SHOWN: usize = 50;

/// What a pass of the compiler found.
#[derive(Clone, Debug)]
pub struct Report {
    pub code: Code,
    pub message: String,
    /// What is to blame.
    pub span: Span,
    pub label: String,
    pub related: Vec<(Span, String)>,
    pub notes: Vec<String>,
    /// What to type.
    pub help: Option<String>,
    /// For a proof that failed: the run that it failed on.
    pub run: Option<Box<Counterexample>>,
}

/// A run of a graph, told for people and scripted for `ig run`.
#[derive(Clone, Debug, Default)]
pub struct Counterexample {
    /// What the run is, such as "a shortest run that breaks it".
    pub title: String,
    pub events: Vec<ToldEvent>,
    /// The file of the graph.
    pub graph: Span,
    /// The arguments that make `ig run` reproduce it, if any were found and replayed.
    pub script: Option<Vec<String>>,
}

#[derive(Clone, Debug)]
pub struct ToldEvent {
    /// `None` for a stretch that is left out.
    pub span: Option<Span>,
    /// Who does it, in a graph with branches or a host that may cancel.
    pub branch: Option<String>,
    pub text: String,
}

impl Report {
    pub(crate) fn new(code: Code, span: Span, message: impl Into<String>) -> Self {
        let (label, related, notes) = Default::default();
        Self { code, message: message.into(), span, label, related, notes, help: None, run: None }
    }

    pub(crate) fn label(mut self, label: impl Into<String>) -> Self {
        self.label = label.into();
        self
    }

    pub(crate) fn related(mut self, span: Span, label: impl Into<String>) -> Self {
        self.related.push((span, label.into()));
        self
    }

    pub(crate) fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub(crate) fn help(self, help: impl Into<String>) -> Self {
        self.maybe_help(Some(help.into()))
    }

    pub(crate) fn maybe_help(mut self, help: Option<String>) -> Self {
        self.help = help.or(self.help);
        self
    }
}

/// An error or a warning about a source. It displays as rustc would print it.
#[derive(Clone)]
pub struct Diagnostic {
    pub(crate) report: Report,
    pub(crate) sources: Arc<Sources>,
}

impl Diagnostic {
    /// The stable code, such as `undefined-vertex`.
    pub fn code(&self) -> &'static str {
        self.report.code.as_str()
    }

    /// Whether this is an error, and not a warning.
    pub fn is_error(&self) -> bool {
        self.report.code.is_error()
    }

    /// What is wrong, on one line.
    pub fn message(&self) -> &str {
        &self.report.message
    }

    /// How to mend it.
    pub fn help(&self) -> Option<&str> {
        self.report.help.as_deref()
    }

    /// The name of the source that is to blame.
    pub fn file(&self) -> &str {
        &self.sources[self.report.span].name
    }

    /// The line, from 1.
    pub fn line(&self) -> u32 {
        self.sources.position(self.report.span).0
    }

    /// The column in characters, from 1.
    pub fn column(&self) -> u32 {
        self.sources.position(self.report.span).1
    }

    #[doc(hidden)]
    pub fn report(&self) -> &Report {
        &self.report
    }

    #[doc(hidden)]
    pub fn sources(&self) -> &Sources {
        &self.sources
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(false))
    }
}

impl fmt::Debug for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}:{}:{}: {}: {}",
            self.file(),
            self.line(),
            self.column(),
            self.code(),
            self.message()
        )
    }
}

impl std::error::Error for Diagnostic {}
