//! Robots for tests: one follows a script, one records another, and one replays a recording.
//!
//! They take calls [by name](crate::dynamic::ByName), so they serve loaded plans as they are, and
//! compiled graphs inside a [`Typed`](crate::dynamic::Typed). For a graph with time, branches or
//! cleanup, put a script or a replay in a [`Rig`], which runs the clock and records.
//!
//! ```
//! use ig_runtime::dynamic::{Answer, ByName, Call, Kind};
//! use ig_runtime::testing::{Recorder, Script};
//!
//! let mut robot = Recorder::new(Script::new().answers([true]));
//! let answer = robot.call(Call::new(Kind::Condition, "Visible", &["door".into()]));
//! assert_eq!(answer, Ok(Answer::Bool(true)));
//! assert_eq!(robot.lines(), [r#"check Visible("door") -> true"#]);
//! ```

#[doc(hidden)]
pub mod answers;
mod ending;
mod event;
#[doc(hidden)]
pub mod json;
mod live;
mod log;
mod recorder;
mod replay;
mod rig;
mod script;
#[doc(hidden)]
pub mod stage;

pub use ending::{Ending, Outcome};
pub use event::Event;
pub use live::Live;
pub use log::StandIn;
pub use recorder::Recorder;
pub use replay::Replay;
pub use rig::Rig;
pub use script::Script;

use crate::Severity;
use core::fmt;
use std::string::String;

/// A call that failed because a script or a recording says so.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// What went wrong.
    pub message: String,
    /// Whether `try` and `retry` may catch it.
    pub severity: Severity,
}

impl Failure {
    /// A failure with this message.
    pub fn new(message: impl Into<String>, severity: Severity) -> Self {
        Self { message: message.into(), severity }
    }
}

// A recorder writes errors in their `Debug` form, and a replayed one should come out unchanged.
impl fmt::Debug for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl core::error::Error for Failure {}

/// What is wrong with a script's arguments or with a recording.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError(String);

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for ParseError {}
