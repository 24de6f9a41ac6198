//! How a command ends.

use std::path::Path;
use std::{fmt, io, process::ExitCode};

/// From the best to the worst, so that several files end with the `max`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Success,
    Unfinished,
    Failure,
    Trouble,
    Signal(u8),
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(match exit {
            Exit::Success => 0,
            Exit::Failure => 1,
            Exit::Trouble => 2,
            Exit::Unfinished => 3,
            Exit::Signal(number) => 128 + number,
        })
    }
}

/// Wrong usage, or trouble with a file or a driver.
#[derive(Debug)]
pub struct Trouble(pub String);

impl Trouble {
    pub fn file(verb: &str, path: &Path, error: &io::Error) -> Self {
        Self(format!("cannot {verb} `{}`: {error}", path.display()))
    }
}

impl fmt::Display for Trouble {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
