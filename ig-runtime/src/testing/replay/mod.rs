//! A robot that answers as a recording did.

mod timed;

use super::answers::{fit, to_answer};
use super::event::EventKind;
use super::{Event, Failure, Outcome, ParseError};
use crate::dynamic::{Answer, ByName, Call, Kind, Timed, Value};
use crate::{Cancel, Reply, Severity};
use core::time::Duration;
use serde_json::Value as Json;
use std::collections::VecDeque;
use std::string::String;
use std::{format, vec::Vec};

/// Answers each call as a recording has it. It blocks at the first call that differs, and past
/// the recording's end.
///
/// A recording of a graph with time, branches or cleanup is replayed in a [`Rig`](super::Rig).
#[derive(Clone, Debug, Default)]
pub struct Replay {
    /// The events to come, each with its line.
    events: VecDeque<(usize, Event)>,
    parameters: Vec<(String, Value<'static>)>,
    ending: Option<(Outcome, u64)>,
    difference: Option<String>,
    is_blocked: bool,
    // The rest is for version 2.
    is_timed: bool,
    /// The `reason` of its last line.
    reason: Option<String>,
    /// The number of the step under way. While reading, that of the first step of the run being read.
    step: u64,
    time: Duration,
    /// A call of this step that had no answer.
    blocked: Option<String>,
    /// Whether the next event is something that the host has just been told to do.
    is_cued: bool,
    is_stopped: bool,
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
        Ok(Self { step: 0, ..replay })
    }

    fn read(&mut self, line: &str, number: usize) -> Result<(), String> {
        let Ok(Json::Object(line)) = serde_json::from_str(line) else {
            return Err(
                "not a JSON object; a recording is the output of `ig run --format json`".into()
            );
        };
        if let Some(version) = line.get("version").filter(|&it| *it != 1 && *it != 2) {
            return Err(format!(
                "format version {version}, and this release reads versions 1 and 2"
            ));
        }
        self.is_timed |= line.get("version").is_some_and(|version| *version == 2);
        let event = line.get("event").and_then(Json::as_str).ok_or("no string `event`")?;
        if let Some(kind) = EventKind::from_word(event) {
            let event =
                Event::from_json(kind, &line).map_err(|lack| format!("`{event}` needs {lack}"))?;
            return self.add(event, number);
        }
        let outcome = Outcome::ALL.into_iter().find(|outcome| outcome.as_str() == event);
        let outcome = outcome.ok_or_else(|| format!("unknown event {event:?}"))?;
        self.ending = Some((outcome, line.get("steps").and_then(Json::as_u64).unwrap_or(u64::MAX)));
        self.reason = line.get("reason").and_then(Json::as_str).map(Into::into);
        for (name, value) in line.get("parameters").and_then(Json::as_object).into_iter().flatten()
        {
            self.parameters.push((name.clone(), Value::from_json(value)));
        }
        Ok(())
    }

    fn add(&mut self, mut event: Event, number: usize) -> Result<(), String> {
        let last = self.events.back().map(|(_, last)| (last.step, last.time.is_some()));
        // After a last line comes a later run, which went on from the saved state.
        if self.ending.take().is_some() {
            event.after_halt = event.time.is_none();
            self.step = last.map_or(0, |(step, _)| step.saturating_add(1));
        }
        if event.time.is_some() {
            (event.step, self.is_timed) = (event.step.saturating_add(self.step), true);
        }
        match last {
            Some((_, true)) if event.time.is_none() => {
                return Err("no `time` and `step`, which the lines before it have".into());
            }
            Some((step, true)) if event.step < step => {
                return Err("its `step` is before that of the line above".into());
            }
            _ => self.events.push_back((number, event)),
        }
        Ok(())
    }

    /// Whether it has format version 2, and so has to be replayed in a [`Rig`](super::Rig).
    pub const fn is_timed(&self) -> bool {
        self.is_timed
    }

    /// The graph's parameters, if the recording has them.
    pub fn parameters(&self) -> &[(String, Value<'static>)] {
        &self.parameters
    }

    /// How the recorded run stopped, and after how many steps, if the recording says.
    pub const fn ending(&self) -> Option<(Outcome, u64)> {
        self.ending
    }

    /// Lets the `ig` command give each recorded answer its type, by the name of its call.
    #[doc(hidden)]
    pub fn retype(&mut self, convert: &dyn Fn(&str, &Value<'static>) -> Option<Value<'static>>) {
        for (_, event) in self
            .events
            .iter_mut()
            .filter(|it| matches!(it.1.kind, EventKind::Act | EventKind::Sense))
        {
            let typed = event.answer().ok().and_then(|value| convert(&event.name, &value));
            event.value = typed.or(event.value.take());
        }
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
fn same(recorded: &Json, made: &Json) -> bool {
    match (recorded, made) {
        (Json::Number(recorded), Json::Number(made)) if made.is_f64() => {
            recorded.as_f64() == made.as_f64()
        }
        (Json::Array(recorded), Json::Array(made)) => {
            recorded.len() == made.len() && recorded.iter().zip(made).all(|(a, b)| same(a, b))
        }
        (Json::Object(recorded), Json::Object(made)) => {
            recorded.len() == made.len()
                && recorded.iter().all(|(name, a)| made.get(name).is_some_and(|b| same(a, b)))
        }
        _ => recorded == made,
    }
}

/// Whether an event is the answer to this call.
fn fits(event: &Event, call: Call<'_>) -> bool {
    event.name == call.name
        && event.args.len() == call.args.len()
        && event
            .args
            .iter()
            .zip(call.args)
            .all(|(recorded, made)| recorded == made || same(&recorded.to_json(), &made.to_json()))
        && event.answer().map_or(event.kind == EventKind::Error, |value| {
            event.kind == EventKind::of_call(call.kind)
                && (call.kind == Kind::Action || fit(&value, call.kind).is_some())
        })
}

/// What an event gives to a call that it fits.
fn answer(event: &Event, call: Call<'_>) -> Reply<Value<'static>, Failure> {
    Ok(event.answer().map(|value| if call.kind == Kind::Action { Value::None } else { value })?)
}

impl Replay {
    fn poll(&mut self, call: Call<'_>) -> Reply<Value<'static>, Failure> {
        self.is_blocked = true;
        if self.events.is_empty() && matches!(self.ending, Some((Outcome::Terminated, _))) {
            self.difference = Some(format!(
                "the graph calls `{call}`, but the recorded run terminated before that"
            ));
        }
        let next = self.events.front().filter(|(_, event)| !event.after_halt);
        let (line, event) = next.ok_or(nb::Error::WouldBlock)?;
        let fits = fits(event, call);
        self.difference = (!fits).then(|| {
            format!("the graph calls `{call}`, but line {line} of the recording has `{event}`")
        });
        if !fits {
            return Err(nb::Error::WouldBlock);
        }
        let result = answer(event, call);
        self.events.pop_front();
        self.is_blocked = false;
        result
    }
}

impl ByName for Replay {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        self.poll(call).map(|value| to_answer(&value))
    }

    fn fetch(&mut self, call: Call<'_>) -> Reply<Option<Value<'static>>, Failure> {
        self.poll(call).map(Some)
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

/// So that it serves the graphs without time or branches in a source that has a clock.
impl Timed for Replay {
    fn now(&mut self) -> Duration {
        self.time
    }

    fn on_cancel(&mut self, call: &str) -> Reply<Cancel, Failure> {
        super::stage::Stage::on_cancel(self, 0, call)
    }
}
