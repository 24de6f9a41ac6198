//! The error for a value that does not fit its type.

use super::value::Value;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

/// A [`Value`] does not fit the type that is wanted. It displays the path to the part that is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mismatch {
    path: String,
    problem: String,
}

/// The most characters of the value that a message shows.
const SHOWN: usize = 60;

impl Mismatch {
    pub(crate) fn new(expected: impl fmt::Display, found: &Value<'_>) -> Self {
        let mut found = found.to_string();
        if let Some((end, _)) = found.char_indices().nth(SHOWN) {
            found.replace_range(end.., "…");
        }
        Self::saying(format!("expected {expected}, found {found}"))
    }

    pub(crate) fn saying(problem: String) -> Self {
        Self { path: String::new(), problem }
    }

    /// The same, seen from the value around: `step` is its name, a `.field` or an `[index]`.
    #[doc(hidden)]
    #[must_use]
    pub fn inside(self, step: impl fmt::Display) -> Self {
        Self { path: format!("{step}{}", self.path), ..self }
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.path.trim_start_matches('.') {
            "" => f.write_str(&self.problem),
            path => write!(f, "`{path}`: {}", self.problem),
        }
    }
}

impl core::error::Error for Mismatch {}
