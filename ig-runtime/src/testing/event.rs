//! The lines of a recording, but for the last.

use super::answers::{of_answer, to_answer};
use super::{Failure, json};
use crate::dynamic::{Answer, Call, Kind, Value};
use crate::engine::DurationLiteral;
use crate::{Cancel, Reply, Severity};
use core::fmt;
use core::time::Duration;
use serde_json::{Map, Value as Json};
use std::string::String;
use std::{vec, vec::Vec};

/// A call that was answered, or failed. From a [`Rig`](super::Rig) it can also be one of the other
/// [kinds](Self::kind). It displays as `ig run` prints it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Event {
    /// The call's name, as the source spells it. It is empty if the event is about no call.
    pub name: String,
    /// Its arguments.
    pub args: Vec<Value<'static>>,
    /// What came of it.
    pub result: Result<Answer, Failure>,
    /// What the call gave, if it is one that is [fetched](crate::dynamic::ByName::fetch).
    pub value: Option<Value<'static>>,
    /// When it happened, if a rig recorded it.
    pub time: Option<Duration>,
    /// The number of its robot, in a team.
    pub robot: Option<usize>,
    pub(super) kind: EventKind,
    /// The number of its step, if it has a time.
    pub(super) step: u64,
    /// Whether the machine was halted since the event before, and so started a vertex afresh.
    pub(super) after_halt: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum EventKind {
    Act,
    Check,
    Sense,
    Error,
    // What `on_cancel` and `on_halt` said.
    Cancel,
    TooLate,
    CancelError,
    HaltDone,
    HaltError,
    // What the host did.
    CancelGraph,
    Halt,
    Resume,
    /// A step with no other event was made at a new time.
    Tick,
}

impl EventKind {
    const WORDS: [(Self, &str); 13] = [
        (Self::Act, "act"),
        (Self::Check, "check"),
        (Self::Sense, "sense"),
        (Self::Error, "error"),
        (Self::Cancel, "cancel"),
        (Self::TooLate, "too-late"),
        (Self::CancelError, "cancel-error"),
        (Self::HaltDone, "halt-done"),
        (Self::HaltError, "halt-error"),
        (Self::CancelGraph, "cancel-graph"),
        (Self::Halt, "halt"),
        (Self::Resume, "resume"),
        (Self::Tick, "tick"),
    ];

    pub fn from_word(word: &str) -> Option<Self> {
        Self::WORDS.into_iter().find(|it| it.1 == word).map(|it| it.0)
    }

    fn word(self) -> &'static str {
        Self::WORDS[self as usize].1
    }

    pub fn of_call(kind: Kind) -> Self {
        match kind {
            Kind::Action | Kind::ActionWithResult => Self::Act,
            Kind::Condition => Self::Check,
            Kind::BoolSensor
            | Kind::IntSensor
            | Kind::FloatSensor
            | Kind::DurationSensor
            | Kind::DataSensor => Self::Sense,
        }
    }

    pub fn is_call(self) -> bool {
        matches!(self, Self::Act | Self::Check | Self::Sense | Self::Error)
    }

    /// Whether it comes from a robot.
    pub fn is_answer(self) -> bool {
        !matches!(self, Self::CancelGraph | Self::Halt | Self::Resume | Self::Tick)
    }
}

/// The word for a kind of call, in recordings and in the driver protocol.
pub fn label(kind: Kind) -> &'static str {
    EventKind::of_call(kind).word()
}

impl Event {
    /// `None` if the answer is not one that such a call can have.
    pub(super) fn new(call: Call<'_>, answer: Result<&Value<'static>, Failure>) -> Option<Self> {
        let kind = if answer.is_ok() { EventKind::of_call(call.kind) } else { EventKind::Error };
        let (result, value) = match answer {
            Ok(value) if call.kind.is_fetched() => (Ok(Answer::Done), Some(value.clone())),
            Ok(value) => (Ok(to_answer(value).fit(call.kind)?), None),
            Err(failure) => (Err(failure), None),
        };
        let args = call.args.iter().cloned().map(Value::into_owned).collect();
        Some(Self { args, result, value, ..Self::plain(kind, call.name, None) })
    }

    /// What the call gave, whichever field has it.
    pub(super) fn answer(&self) -> Result<Value<'static>, Failure> {
        self.result.clone().map(|answer| self.value.clone().unwrap_or(of_answer(answer)))
    }

    /// An event with no arguments and no answer.
    pub(super) fn plain(kind: EventKind, name: &str, failure: Option<Failure>) -> Self {
        let (name, result) = (name.into(), failure.map_or(Ok(Answer::Done), Err));
        Self {
            name,
            args: Vec::new(),
            result,
            value: None,
            time: None,
            robot: None,
            kind,
            step: 0,
            after_halt: false,
        }
    }

    /// The event for what `on_cancel` said, unless it blocked.
    pub(super) fn of_cancel(name: &str, reply: Reply<Cancel, Failure>) -> Option<Self> {
        Some(match reply {
            Ok(Cancel::Stopped) => Self::plain(EventKind::Cancel, name, None),
            Ok(Cancel::TooLate) => Self::plain(EventKind::TooLate, name, None),
            Err(nb::Error::Other(failure)) => {
                Self::plain(EventKind::CancelError, name, Some(failure))
            }
            Err(nb::Error::WouldBlock) => return None,
        })
    }

    /// Its `event` in a recording: `act`, `check`, `sense` or `error` for a call, `cancel` for one that
    /// was stopped, or one of the others that a replay needs.
    pub fn kind(&self) -> &'static str {
        self.kind.word()
    }

    /// Whether `ig run` prints it as text too.
    #[doc(hidden)]
    pub fn is_shown(&self) -> bool {
        !matches!(
            self.kind,
            EventKind::Tick | EventKind::Halt | EventKind::HaltDone | EventKind::Resume
        )
    }

    /// The event as a line of `ig run --format json`, without a line end.
    pub fn to_json(&self) -> String {
        let mut fields = vec![("event", self.kind().into())];
        fields.extend((!self.name.is_empty()).then(|| ("name", self.name.as_str().into())));
        fields.extend(
            self.kind.is_call().then(|| ("args", self.args.iter().map(json::from_value).collect())),
        );
        match &self.result {
            Ok(answer) => fields.extend(self.value.clone().or(answer.value()).map(|value| {
                (
                    if self.kind == EventKind::Check { "answer" } else { "value" },
                    json::from_value(&value),
                )
            })),
            Err(failure) => {
                fields.push(("message", failure.message.as_str().into()));
                fields
                    .extend((failure.severity == Severity::Fatal).then(|| ("fatal", true.into())));
            }
        }
        fields.extend(self.after_halt.then(|| ("after_halt", true.into())));
        fields.extend(self.robot.map(|robot| ("robot", robot.into())));
        if let Some(time) = self.time {
            fields.extend([("time", json::seconds(time).into()), ("step", self.step.into())]);
        }
        json::object(fields)
    }

    /// Reads a line whose `event` is of this kind. The error says what it lacks.
    pub(super) fn from_json(
        kind: EventKind,
        line: &Map<String, Json>,
    ) -> Result<Self, &'static str> {
        let flag = |name| line.get(name).is_some_and(|value| *value == true);
        let is_named =
            kind.is_answer() && !matches!(kind, EventKind::HaltDone | EventKind::HaltError);
        let name = line.get("name").and_then(Json::as_str).or((!is_named).then_some(""));
        let mut event = Self::plain(kind, name.ok_or("a string `name`")?, None);
        event.result = match kind {
            EventKind::Check => Ok(line
                .get("answer")
                .and_then(Json::as_bool)
                .ok_or("an `answer` of true or false")?
                .into()),
            EventKind::Sense => match to_answer(
                event.value.insert(Value::from_json(line.get("value").ok_or("a `value`")?)),
            ) {
                Answer::Unsupported | Answer::Done => Ok(Answer::Done),
                // A `u64` and a string are still needed as they are, if the call turns out to be fetched.
                answer => {
                    event.value.take_if(|value| !matches!(value, Value::UInt(_) | Value::Str(_)));
                    Ok(answer)
                }
            },
            EventKind::Act => {
                event.value = line.get("value").map(Value::from_json);
                Ok(Answer::Done)
            }
            EventKind::Error | EventKind::CancelError | EventKind::HaltError => Err(Failure::new(
                line.get("message").and_then(Json::as_str).unwrap_or("failed in the recording"),
                if flag("fatal") { Severity::Fatal } else { Severity::Recoverable },
            )),
            _ => Ok(Answer::Done),
        };
        if kind.is_call() {
            let args = line.get("args").and_then(Json::as_array);
            let args = args.map(|args| args.iter().map(Value::from_json).collect());
            event.args = args.ok_or("a list of values `args`")?;
        }
        // Version 1 ignores fields that it does not know, so only both together make version 2.
        if line.contains_key("step") && line.contains_key("time") {
            let time = line["time"].as_f64().and_then(|it| Duration::try_from_secs_f64(it).ok());
            event.time = Some(time.ok_or("a `time` in seconds")?);
            event.step = line["step"].as_u64().ok_or("a `step` that counts from 0")?;
            let robot = line.get("robot").map(|robot| usize::try_from(robot.as_u64()?).ok());
            event.robot =
                robot.map(|robot| robot.ok_or("a `robot` that counts from 0")).transpose()?;
        }
        Ok(Self { after_halt: flag("after_halt"), ..event })
    }
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.time.map_or(Ok(()), |time| write!(f, "[{}] ", DurationLiteral(time)))?;
        self.robot.map_or(Ok(()), |robot| write!(f, "robot {robot}: "))?;
        f.write_str(self.kind())?;
        if self.kind.is_call() {
            write!(f, " {}", Call::new(Kind::Action, &self.name, &self.args))?;
        } else if !self.name.is_empty() {
            write!(f, " {}", self.name)?;
        }
        match &self.result {
            Ok(answer) => self
                .value
                .clone()
                .or(answer.value())
                .map_or(Ok(()), |value| write!(f, " -> {value}")),
            Err(failure) => write!(f, ": {failure}"),
        }
    }
}
