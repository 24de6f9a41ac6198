//! The last line of a recording.

use super::json;
use crate::Text;
use crate::dynamic::Value;
use crate::engine::DurationLiteral;
use core::fmt;
use core::time::Duration;
use std::string::String;
use std::{format, vec, vec::Vec};

/// How a run stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Outcome {
    /// It reached `end`.
    Terminated,
    /// A call had no answer, or nothing could change any more.
    Waiting,
    /// It had a fault.
    Failed,
    /// It used up its steps.
    OutOfSteps,
    /// The host stopped it.
    Halted,
    /// The host cancelled it, and it cleaned up.
    Cancelled,
}

impl Outcome {
    pub(super) const ALL: [Self; 6] = [
        Self::Terminated,
        Self::Waiting,
        Self::Failed,
        Self::OutOfSteps,
        Self::Halted,
        Self::Cancelled,
    ];

    /// The word for it in a recording.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Terminated => "terminated",
            Self::Waiting => "waiting",
            Self::Failed => "failed",
            Self::OutOfSteps => "out-of-steps",
            Self::Halted => "halted",
            Self::Cancelled => "cancelled",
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
    /// What the graph has returned.
    pub result: Option<Value<'static>>,
    /// When it stopped, if it ran in a [`Rig`](super::Rig). That makes the recording one of version 2.
    pub time: Option<Duration>,
}

impl Ending {
    /// An ending with no reason and no parameters.
    pub const fn new(outcome: Outcome, vertex: i64, steps: u64) -> Self {
        Self {
            outcome,
            vertex,
            steps,
            reason: None,
            parameters: Vec::new(),
            result: None,
            time: None,
        }
    }

    /// The last line of `ig run --format json`, without a line end.
    pub fn to_json(&self) -> String {
        let mut fields = vec![
            ("event", self.outcome.as_str().into()),
            ("vertex", self.vertex.into()),
            ("steps", self.steps.into()),
        ];
        fields.extend(self.reason.as_deref().map(|reason| ("reason", reason.into())));
        fields.extend(self.result.as_ref().map(|result| ("result", json::from_value(result))));
        if !self.parameters.is_empty() {
            let mut pairs = Vec::from_iter(
                self.parameters
                    .iter()
                    .map(|(name, value)| (Text::from(name.as_str()).into_owned(), value.clone())),
            );
            pairs.sort_by(|a, b| a.0.as_str().cmp(&b.0));
            fields.push(("parameters", json::from_value(&Value::structure("".into(), pairs))));
        }
        fields.extend(self.time.map(|time| ("time", json::seconds(time).into())));
        fields.push(("version", if self.time.is_some() { 2 } else { 1 }.into()));
        json::object(fields)
    }
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { vertex, steps, .. } = self;
        let steps = format!("{steps} step{}", if *steps == 1 { "" } else { "s" });
        self.time.map_or(Ok(()), |time| write!(f, "[{}] ", DurationLiteral(time)))?;
        write!(f, "{} at vertex {vertex} after {steps}", self.outcome.as_str().replace('-', " "))?;
        self.result.as_ref().map_or(Ok(()), |result| write!(f, " -> {result}"))
    }
}
