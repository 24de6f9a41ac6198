//! The person at the terminal as the robot, and as the source of the graph's parameters.

use super::lines::{Lines, NextLine};
use super::robots::{Stall, Stand};
use ig_compiler::internal::{Type, printable};
use ig_runtime::dynamic::{Answer, ByName, Call, Kind, Value};
use ig_runtime::engine::parse_duration;
use ig_runtime::testing::{Failure, json};
use ig_runtime::{Reply, Severity, nb};
use std::io::{self, IsTerminal, Write};
use std::time::Duration;

pub struct Terminal {
    lines: Lines,
    /// Whether the question is on the screen.
    has_asked: bool,
    /// Whether actions finish without a question.
    skips_actions: bool,
    stall: Option<Stall>,
    /// The robot to name in a question, in a team.
    pub robot: Option<usize>,
    /// Whether the run has a clock, so that a call can be given a time.
    pub has_clock: bool,
    /// The time that the last call was given in place of an answer.
    pub delay: Option<Duration>,
}

impl Terminal {
    pub fn new() -> Self {
        let lines = Lines::new(io::stdin());
        Self {
            lines,
            has_asked: false,
            skips_actions: !questions_are_seen(),
            stall: None,
            robot: None,
            has_clock: false,
            delay: None,
        }
    }

    /// Takes back the question on the screen, if there is one.
    pub fn withdraw(&mut self) {
        if std::mem::take(&mut self.has_asked) {
            let _ = writeln!(io::stderr());
        }
        self.stall = None;
    }

    /// What a typed line says of a call, if it can be read.
    fn interpret(&mut self, line: &str, kind: Kind) -> Option<Result<Answer, Failure>> {
        let failure = || Failure::new("failed at the terminal", Severity::Recoverable);
        match (line.to_ascii_lowercase().as_str(), kind) {
            ("fail", _) => Some(Err(failure())),
            ("" | "ok" | "y" | "yes", Kind::Action) => Some(Ok(Answer::Done)),
            ("all", Kind::Action) => {
                self.skips_actions = true;
                Some(Ok(Answer::Done))
            }
            _ => read_answer(line, kind).map(Ok),
        }
    }
}

/// Whether messages may reach the screen, directly or through a pipe. If they go to a file or to
/// `/dev/null`, a run that can do without an answer should not wait for one.
pub fn questions_are_seen() -> bool {
    #[cfg(unix)]
    if let Ok(status) = rustix::fs::fstat(io::stderr()) {
        use rustix::fs::FileType;
        if FileType::from_raw_mode(status.st_mode) == FileType::Fifo {
            return true;
        }
    }
    io::stderr().is_terminal()
}

fn wanted(kind: Kind) -> &'static str {
    match kind {
        Kind::Action => "Enter when done, `all` to stop asking",
        Kind::IntSensor => "an integer",
        Kind::FloatSensor => "a number",
        Kind::DurationSensor => "a duration, such as 1.5s",
        _ => "y/n",
    }
}

fn read_answer(line: &str, kind: Kind) -> Option<Answer> {
    json::parse_answer(line)?.fit(kind)
}

fn complain(line: &str) {
    let _ = writeln!(io::stderr(), "cannot read `{}` as an answer", printable(line));
}

/// Asks until it gets a value of the type. `None` if the input ends first.
pub fn ask_for_parameter(name: &str, ty: Type) -> Option<Value<'static>> {
    let kind = match ty {
        Type::Int => Kind::IntSensor,
        Type::Float => Kind::FloatSensor,
        Type::Duration => Kind::DurationSensor,
        Type::Bool | Type::Str => Kind::BoolSensor,
    };
    loop {
        let _ = write!(io::stderr(), "parameter {name}? [{}] ", wanted(kind));
        let Some(Ok(line)) = io::stdin().lines().next() else {
            let _ = writeln!(io::stderr());
            return None;
        };
        match read_answer(&line, kind) {
            Some(answer) => return json::value_of(answer),
            None => complain(&line),
        }
    }
}

impl ByName for Terminal {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        if call.kind == Kind::Action && self.skips_actions {
            self.stall = None;
            return Ok(Answer::Done);
        }
        // The first poll asks nothing, so that the calls before this one are printed first.
        if self.stall.is_some() && !std::mem::replace(&mut self.has_asked, true) {
            let (text, wanted) = (printable(&call.to_string()), wanted(call.kind));
            let robot = self.robot.map(|robot| format!("robot {robot}: ")).unwrap_or_default();
            let later = if self.has_clock { ", `takes 5s`" } else { "" };
            let _ = write!(io::stderr(), "{robot}{text}? [{wanted}{later}, or fail] ");
        }
        self.stall = Some(Stall::Busy);
        match if self.has_asked { self.lines.next() } else { NextLine::NotYet } {
            NextLine::NotYet => {}
            NextLine::End | NextLine::TooLong => {
                self.stall = Some(Stall::Unanswered(format!(
                    "the input ended before `{call}` had an answer"
                )))
            }
            NextLine::Line(line) => {
                self.has_asked = false;
                let delay = line.strip_prefix("takes").filter(|_| self.has_clock);
                self.delay = delay.and_then(|time| parse_duration(time.trim()));
                if self.delay.is_some() {
                    self.stall = None;
                    return Err(nb::Error::WouldBlock);
                }
                if let Some(result) = self.interpret(&line, call.kind) {
                    self.stall = None;
                    return Ok(result?);
                }
                complain(&line);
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
        self.withdraw();
        Ok(())
    }
}
