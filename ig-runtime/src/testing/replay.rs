//! A robot that answers as a recording did.

use super::event::{VERSION, label};
use super::{Event, Failure, Outcome, ParseError, json};
use crate::dynamic::{Answer, ByName, Call, Value};
use crate::{Reply, Severity};
use serde_json::Value as Json;
use std::collections::VecDeque;
use std::string::String;
use std::{format, vec::Vec};

/// Answers each call as a recording has it. It blocks at the first call that differs, and past
/// the recording's end.
#[derive(Clone, Debug, Default)]
pub struct Replay {
    /// The events to come, each with its line.
    events: VecDeque<(usize, Event)>,
    parameters: Vec<(String, Value<'static>)>,
    ending: Option<(Outcome, u64)>,
    difference: Option<String>,
    is_blocked: bool,
}

impl Replay {
    /// Reads the output of `ig run --format json`, or of [`Recorder::to_json`](super::Recorder::to_json).
    ///
    /// # Errors
    ///
    /// Names the first line that is not an event.
    pub fn from_json(recording: &str) -> Result<Self, ParseError> {
        let mut replay = Self::default();
        let lines = recording.trim_start_matches('\u{feff}').lines().zip(1..);
        for (line, number) in lines.filter(|(line, _)| !line.trim().is_empty()) {
            replay
                .read(line, number)
                .map_err(|problem| ParseError(format!("line {number}: {problem}")))?;
        }
        Ok(replay)
    }

    fn read(&mut self, line: &str, number: usize) -> Result<(), String> {
        let Ok(Json::Object(line)) = serde_json::from_str(line) else {
            return Err(
                "not a JSON object; a recording is the output of `ig run --format json`".into()
            );
        };
        if let Some(version) = line.get("version").filter(|version| **version != VERSION) {
            return Err(format!(
                "format version {version}, and this release reads version {VERSION}"
            ));
        }
        let event = line.get("event").and_then(Json::as_str).ok_or("no string `event`")?;
        if let Some(label) =
            ["act", "check", "sense", "error"].into_iter().find(|label| *label == event)
        {
            let mut event =
                Event::from_json(label, &line).map_err(|lack| format!("`{label}` needs {lack}"))?;
            // This is a later run, which went on from the saved state with the vertex afresh.
            event.after_halt |= self.ending.take().is_some();
            self.events.push_back((number, event));
            return Ok(());
        }
        let outcome = Outcome::ALL.into_iter().find(|outcome| outcome.as_str() == event);
        let outcome = outcome.ok_or_else(|| format!("unknown event {event:?}"))?;
        self.ending = Some((outcome, line.get("steps").and_then(Json::as_u64).unwrap_or(u64::MAX)));
        for (name, value) in line.get("parameters").and_then(Json::as_object).into_iter().flatten()
        {
            let value = json::to_answer(value).and_then(json::value_of);
            self.parameters.push((
                name.clone(),
                value.ok_or_else(|| format!("parameter {name:?} has no value"))?,
            ));
        }
        Ok(())
    }

    /// The graph's parameters, if the recording has them.
    pub fn parameters(&self) -> &[(String, Value<'static>)] {
        &self.parameters
    }

    /// How the recorded run stopped, and after how many steps, if the recording says.
    pub const fn ending(&self) -> Option<(Outcome, u64)> {
        self.ending
    }

    /// How the last call differed from the recording, if it did.
    pub fn difference(&self) -> Option<&str> {
        self.difference.as_deref()
    }

    /// The next event that has not been replayed, and its line.
    pub fn next_event(&self) -> Option<(usize, &Event)> {
        self.events.front().map(|(line, event)| (*line, event))
    }

    /// Whether the last call blocked. With no difference and with events left, the recorded machine
    /// was halted here, and the replay blocks until this one is too.
    pub const fn is_blocked(&self) -> bool {
        self.is_blocked
    }
}

/// JSON tools write `1.0` as `1`.
fn same(recorded: &Value<'_>, made: &Value<'_>) -> bool {
    match (recorded, made) {
        (Value::Int(recorded), Value::Float(made)) => *recorded as f64 == *made,
        _ => recorded == made,
    }
}

impl ByName for Replay {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        self.is_blocked = true;
        if self.events.is_empty() && matches!(self.ending, Some((Outcome::Terminated, _))) {
            self.difference = Some(format!(
                "the graph calls `{call}`, but the recorded run terminated before that"
            ));
        }
        let next = self.events.front().filter(|(_, event)| !event.after_halt);
        let (line, event) = next.ok_or(nb::Error::WouldBlock)?;
        let fits = event.name == call.name
            && event.args.len() == call.args.len()
            && event.args.iter().zip(call.args).all(|(recorded, made)| same(recorded, made))
            && event.result.as_ref().map_or(true, |answer| {
                event.label == label(call.kind) && answer.fit(call.kind).is_some()
            });
        self.difference = (!fits).then(|| {
            format!("the graph calls `{call}`, but line {line} of the recording has `{event}`")
        });
        if !fits {
            return Err(nb::Error::WouldBlock);
        }
        let result = event.result.clone();
        self.events.pop_front();
        self.is_blocked = false;
        Ok(result?)
    }

    fn on_halt(&mut self, _: Option<&str>) -> Reply<(), Failure> {
        if let Some((_, event)) = self.events.front_mut() {
            event.after_halt = false;
        }
        Ok(())
    }

    fn on_error(&mut self, _: &str, error: &Failure) -> Severity {
        error.severity
    }
}
