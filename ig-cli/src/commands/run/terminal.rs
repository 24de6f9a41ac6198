//! The person at the terminal as the robot.

use super::lines::{Lines, Next};
use super::robots::{Stall, Stand};
use ig_compiler::internal::printable;
use ig_runtime::dynamic::{Answer, ByName, Call, Kind};
use ig_runtime::testing::{Failure, json};
use ig_runtime::{Reply, Severity, nb};
use std::io::{self, Write};

pub struct Terminal {
    lines: Lines,
    /// Whether the question is on the screen.
    has_asked: bool,
    stall: Option<Stall>,
}

impl Terminal {
    pub fn new() -> Self {
        Self { lines: Lines::new(io::stdin()), has_asked: false, stall: None }
    }
}

impl ByName for Terminal {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        let wanted = match call.kind {
            Kind::Action => return Ok(Answer::Done),
            Kind::IntSensor => "an integer",
            Kind::FloatSensor => "a number",
            _ => "y/n",
        };
        // The first poll asks nothing, so that the calls before this one are printed first.
        if self.stall.is_some() && !std::mem::replace(&mut self.has_asked, true) {
            let _ = write!(io::stderr(), "{}? [{wanted}, or fail] ", printable(&call.to_string()));
        }
        self.stall = Some(Stall::Busy);
        match if self.has_asked { self.lines.next() } else { Next::NotYet } {
            Next::NotYet => {}
            Next::End | Next::TooLong => {
                self.stall = Some(Stall::Unanswered(format!(
                    "the input ended before `{call}` had an answer"
                )))
            }
            Next::Line(line) => {
                self.has_asked = false;
                let failure = (line == "fail")
                    .then(|| Err(Failure::new("failed at the terminal", Severity::Recoverable)));
                if let Some(result) =
                    failure.or_else(|| json::parse_answer(&line)?.fit(call.kind).map(Ok))
                {
                    self.stall = None;
                    return Ok(result?);
                }
                let _ = writeln!(io::stderr(), "cannot read `{}` as {wanted}", printable(&line));
            }
        }
        Err(nb::Error::WouldBlock)
    }
}

impl Stand for Terminal {
    fn stall(&self) -> Option<Stall> {
        self.stall.clone()
    }

    fn is_live(&self) -> bool {
        true
    }

    fn stop(&mut self) -> Result<(), String> {
        if self.has_asked {
            let _ = writeln!(io::stderr());
        }
        Ok(())
    }
}
