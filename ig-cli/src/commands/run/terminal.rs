//! The person at the terminal as the robot, and as the source of the graph's parameters.

use super::lines::{Lines, NextLine};
use super::robots::{Stall, Stand};
use super::types::DeclaredTypes;
use ig_compiler::internal::{Type, list, printable};
use ig_runtime::dynamic::{Answer, ByName, Call, Kind, Value};
use ig_runtime::engine::parse_duration;
use ig_runtime::testing::{Failure, answers};
use ig_runtime::{Reply, Severity, nb};
use std::io::{self, IsTerminal, Write};
use std::time::Duration;

pub struct Terminal {
    lines: Lines,
    types: DeclaredTypes,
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
    pub fn new(types: DeclaredTypes) -> Self {
        let lines = Lines::new(io::stdin());
        Self {
            lines,
            types,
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

    /// What a typed line says of a call. The error may say why it cannot be read.
    fn interpret(
        &mut self,
        line: &str,
        call: Call<'_>,
    ) -> Result<Result<Value<'static>, Failure>, Option<String>> {
        match (line.to_ascii_lowercase().as_str(), call.kind) {
            ("fail", _) => Ok(Err(Failure::new("failed at the terminal", Severity::Recoverable))),
            ("" | "ok" | "y" | "yes", Kind::Action) => Ok(Ok(Value::None)),
            ("all", Kind::Action) => {
                self.skips_actions = true;
                Ok(Ok(Value::None))
            }
            _ => read_answer(line, call.kind, self.types.fetched(call.name), &self.types).map(Ok),
        }
    }

    pub fn poll(&mut self, call: Call<'_>) -> Reply<Value<'static>, Failure> {
        if call.kind == Kind::Action && self.skips_actions {
            self.stall = None;
            return Ok(Value::None);
        }
        // The first poll asks nothing, so that the calls before this one are printed first.
        if self.stall.is_some() && !std::mem::replace(&mut self.has_asked, true) {
            let (text, wanted) = (
                printable(&call.to_string()),
                wanted(call.kind, self.types.fetched(call.name), &self.types),
            );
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
                match self.interpret(&line, call) {
                    Ok(result) => {
                        self.stall = None;
                        return Ok(result?);
                    }
                    Err(detail) => complain(&line, detail),
                }
            }
        }
        Err(nb::Error::WouldBlock)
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

/// `ty` is the type of the answer, if that is fetched.
fn wanted(kind: Kind, ty: Option<Type>, types: &DeclaredTypes) -> String {
    let catalog = &types.program.catalog;
    match (kind, ty) {
        (_, Some(ty @ Type::Enum(_))) => list(catalog.variants(ty).iter().map(|it| &it.name), "or"),
        (_, Some(ty)) if ty.is_compound() && !catalog.is_string(ty) => {
            format!("{} as JSON", catalog.with_article(ty))
        }
        (_, Some(ty)) => catalog.with_article(ty),
        (Kind::Action, _) => "Enter when done, `all` to stop asking".into(),
        (Kind::IntSensor, _) => "an integer".into(),
        (Kind::FloatSensor, _) => "a number".into(),
        (Kind::DurationSensor, _) => "a duration, such as 1.5s".into(),
        _ => "y/n".into(),
    }
}

fn read_answer(
    line: &str,
    kind: Kind,
    ty: Option<Type>,
    types: &DeclaredTypes,
) -> Result<Value<'static>, Option<String>> {
    match ty {
        Some(ty) => answers::parse(&types.quote_word(line, ty))
            .and_then(|value| types.conform(&value, ty))
            .map_err(Some),
        None => answers::parse_plain(line).and_then(|value| answers::fit(&value, kind)).ok_or(None),
    }
}

fn complain(line: &str, detail: Option<String>) {
    let detail = detail.map(|it| format!(": {it}")).unwrap_or_default();
    let _ = writeln!(
        io::stderr(),
        "{}",
        printable(&format!("cannot read `{line}` as an answer{detail}"))
    );
}

/// Asks until it gets a value of the type. `None` if the input ends first.
pub fn ask_for_parameter(name: &str, ty: Type, types: &DeclaredTypes) -> Option<Value<'static>> {
    let (kind, ty) = match ty {
        Type::Int => (Kind::IntSensor, None),
        Type::Float => (Kind::FloatSensor, None),
        Type::Duration => (Kind::DurationSensor, None),
        Type::Bool => (Kind::BoolSensor, None),
        _ => (Kind::DataSensor, Some(ty)),
    };
    loop {
        let _ = write!(io::stderr(), "parameter {name}? [{}] ", wanted(kind, ty, types));
        let Some(Ok(line)) = io::stdin().lines().next() else {
            let _ = writeln!(io::stderr());
            return None;
        };
        match read_answer(&line, kind, ty, types) {
            Ok(value) => return Some(value),
            Err(detail) => complain(&line, detail),
        }
    }
}

impl ByName for Terminal {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        self.poll(call).map(|value| answers::to_answer(&value))
    }

    fn fetch(&mut self, call: Call<'_>) -> Reply<Option<Value<'static>>, Failure> {
        self.poll(call).map(Some)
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
