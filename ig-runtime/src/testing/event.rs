//! The lines of a recording.

use super::{Failure, json};
use crate::Severity;
use crate::dynamic::{Answer, Call, Kind, Value};
use core::fmt;
use serde_json::{Map, Value as Json};
use std::string::{String, ToString};
use std::{format, vec, vec::Vec};

pub(super) const VERSION: u64 = 1;

/// A call that was answered, or failed. It displays as `ig run` prints it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Event {
    /// The call's name, as the source spells it.
    pub name: String,
    /// Its arguments.
    pub args: Vec<Value<'static>>,
    /// What came of it.
    pub result: Result<Answer, Failure>,
    /// `act`, `check`, `sense` or `error`.
    pub(super) label: &'static str,
    /// Whether the machine was halted since the event before, and so started a vertex afresh.
    pub(super) after_halt: bool,
}

/// The word for a kind of call, in recordings and in the driver protocol.
pub fn label(kind: Kind) -> &'static str {
    match kind {
        Kind::Action => "act",
        Kind::Condition => "check",
        Kind::BoolSensor | Kind::IntSensor | Kind::FloatSensor => "sense",
    }
}

impl Event {
    pub(super) fn new(call: Call<'_>, result: Result<Answer, Failure>, after_halt: bool) -> Self {
        let label = if result.is_ok() { label(call.kind) } else { "error" };
        let args = call.args.iter().cloned().map(Value::into_owned).collect();
        Self { name: call.name.into(), args, result, label, after_halt }
    }

    /// The event as a line of `ig run --format json`, without a line end.
    pub fn to_json(&self) -> String {
        let mut fields = vec![
            ("event", self.label.into()),
            ("name", self.name.as_str().into()),
            ("args", self.args.iter().map(json::from_value).collect()),
        ];
        match &self.result {
            Ok(answer) => fields.extend(json::value_of(*answer).map(|value| {
                (if self.label == "check" { "answer" } else { "value" }, json::from_value(&value))
            })),
            Err(failure) => {
                fields.push(("message", failure.message.as_str().into()));
                fields
                    .extend((failure.severity == Severity::Fatal).then(|| ("fatal", true.into())));
            }
        }
        fields.extend(self.after_halt.then(|| ("after_halt", true.into())));
        json::object(fields)
    }

    /// Reads a line whose `event` is `label`. The error says what it lacks.
    pub(super) fn from_json(
        label: &'static str,
        line: &Map<String, Json>,
    ) -> Result<Self, &'static str> {
        let flag = |name| line.get(name).is_some_and(|value| *value == true);
        let name = line.get("name").and_then(Json::as_str).ok_or("a string `name`")?;
        let args = line.get("args").and_then(Json::as_array);
        let args = args.and_then(|args| args.iter().map(json::to_value).collect());
        let result = match label {
            "act" => Ok(Answer::Done),
            "check" => Ok(line
                .get("answer")
                .and_then(Json::as_bool)
                .ok_or("an `answer` of true or false")?
                .into()),
            "sense" => Ok(line.get("value").and_then(json::to_answer).ok_or("a `value`")?),
            _ => Err(Failure::new(
                line.get("message").and_then(Json::as_str).unwrap_or("failed in the recording"),
                if flag("fatal") { Severity::Fatal } else { Severity::Recoverable },
            )),
        };
        let args = args.ok_or("a list of values `args`")?;
        Ok(Self { name: name.into(), args, result, label, after_halt: flag("after_halt") })
    }
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.label, Call::new(Kind::Action, &self.name, &self.args))?;
        match &self.result {
            Ok(answer) => json::value_of(*answer).map_or(Ok(()), |value| write!(f, " -> {value}")),
            Err(failure) => write!(f, ": {failure}"),
        }
    }
}

/// How a run stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Outcome {
    /// It reached `end`.
    Terminated,
    /// A call had no answer.
    Waiting,
    /// It had a fault.
    Failed,
    /// It used up its steps.
    OutOfSteps,
    /// The host stopped it.
    Halted,
}

impl Outcome {
    pub(super) const ALL: [Self; 5] =
        [Self::Terminated, Self::Waiting, Self::Failed, Self::OutOfSteps, Self::Halted];

    /// The word for it in a recording.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Terminated => "terminated",
            Self::Waiting => "waiting",
            Self::Failed => "failed",
            Self::OutOfSteps => "out-of-steps",
            Self::Halted => "halted",
        }
    }
}

/// The last line of a recording. It displays as `ig run` prints it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ending {
    /// How the run stopped.
    pub outcome: Outcome,
    /// Where the machine stands.
    pub vertex: i64,
    /// How many transitions it made.
    pub steps: u64,
    /// Why it stopped short of `end`.
    pub reason: Option<String>,
    /// The graph's parameters, which a replay needs.
    pub parameters: Vec<(String, Value<'static>)>,
}

impl Ending {
    /// An ending with no reason and no parameters.
    pub const fn new(outcome: Outcome, vertex: i64, steps: u64) -> Self {
        Self { outcome, vertex, steps, reason: None, parameters: Vec::new() }
    }

    /// The last line of `ig run --format json`, without a line end.
    pub fn to_json(&self) -> String {
        let mut fields = vec![
            ("event", self.outcome.as_str().into()),
            ("vertex", self.vertex.into()),
            ("steps", self.steps.into()),
        ];
        fields.extend(self.reason.as_deref().map(|reason| ("reason", reason.into())));
        if !self.parameters.is_empty() {
            let pairs = self
                .parameters
                .iter()
                .map(|(name, value)| (name.to_string(), json::from_value(value)));
            fields.push(("parameters", Json::Object(pairs.collect())));
        }
        fields.push(("version", VERSION.into()));
        json::object(fields)
    }
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { vertex, steps, .. } = self;
        let steps = format!("{steps} step{}", if *steps == 1 { "" } else { "s" });
        write!(f, "{} at vertex {vertex} after {steps}", self.outcome.as_str().replace('-', " "))
    }
}
