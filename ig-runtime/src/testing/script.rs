//! A robot that answers from lists.

use super::{Failure, ParseError, json};
use crate::dynamic::{Answer, ByName, Call, Kind, Value};
use crate::{Reply, Severity};
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::string::{String, ToString};
use std::{format, vec::Vec};

/// Answers conditions and sensors from lists, and finishes actions at once. It blocks on a call
/// for which it has no answer left.
#[derive(Clone, Debug, Default)]
pub struct Script {
    answers: VecDeque<bool>,
    calls: BTreeMap<String, Named>,
    parameters: Vec<(String, Value<'static>)>,
    max_steps: Option<u64>,
    unanswered: Option<String>,
}

/// What the script holds for the calls of one name.
#[derive(Clone, Debug, Default)]
struct Named {
    readings: VecDeque<Answer>,
    fail_first: u64,
    fail_at: BTreeSet<u64>,
    attempts: u64,
}

impl Script {
    /// A script with no answers and no failures.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds answers to conditions, which take them in turn, whatever their names.
    #[must_use]
    pub fn answers(mut self, answers: impl IntoIterator<Item = bool>) -> Self {
        self.answers.extend(answers);
        self
    }

    /// Adds readings of a sensor.
    #[must_use]
    pub fn sense<T: Into<Answer>>(
        mut self,
        sensor: &str,
        readings: impl IntoIterator<Item = T>,
    ) -> Self {
        self.named(sensor).readings.extend(readings.into_iter().map(Into::into));
        self
    }

    /// Makes the first `attempts` calls of this name fail.
    #[must_use]
    pub fn fail_first(mut self, call: &str, attempts: u64) -> Self {
        let named = self.named(call);
        named.fail_first = named.fail_first.max(attempts);
        self
    }

    /// Makes one call of this name fail, counting from 1.
    #[must_use]
    pub fn fail_at(mut self, call: &str, attempt: u64) -> Self {
        self.named(call).fail_at.insert(attempt);
        self
    }

    /// Reads the flags that give a script to `ig run`, as `ig cover` prints them: `--answers=t,f`,
    /// `--sense=Battery=0.9,0.2`, `--fail=Grab:2`, `--fail=Grab@3`, `--arg=laps=3`, `--max-steps=9`.
    ///
    /// # Errors
    ///
    /// Names the first flag that is wrong, and its proper form.
    pub fn from_args(args: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, ParseError> {
        args.into_iter().try_fold(Self::new(), |script, arg| {
            let (flag, value) = arg.as_ref().split_once('=').unwrap_or((arg.as_ref(), ""));
            let (script, form) = match flag {
                "--answers" => (script.read_answers(value), "a list of `t` and `f`, as in `--answers=t,f,t`"),
                "--sense" => (script.read_readings(value), "a sensor and its readings, as in `--sense=Battery=0.9,0.2`"),
                "--fail" => (
                    script.read_failure(value),
                    "`--fail=Grab:2` to fail the first two attempts, or `--fail=Grab@3` to fail the third",
                ),
                "--arg" => (script.read_parameter(value), "a parameter and a number or `bool`, as in `--arg=laps=3`"),
                "--max-steps" => (value.parse().ok().map(|steps| Self { max_steps: Some(steps), ..script }), "a count"),
                // These pick the program, which a test has done already.
                "--graph" | "--robot" | "--ignore-rules" => return Ok(script),
                _ => (None, "`--answers=`, `--sense=`, `--fail=`, `--arg=` or `--max-steps=`"),
            };
            script.ok_or_else(|| ParseError(format!("cannot read `{}`: expected {form}", arg.as_ref().escape_debug())))
        })
    }

    /// The graph's parameters, from `--arg`.
    pub fn parameters(&self) -> &[(String, Value<'static>)] {
        &self.parameters
    }

    /// The steps after which a run that would never stop is over, from `--max-steps`.
    pub const fn max_steps(&self) -> Option<u64> {
        self.max_steps
    }

    /// The call on which the script is blocked. A machine that is waiting while this is `None`
    /// stands at a `wait`, and can be stepped again.
    pub fn unanswered(&self) -> Option<&str> {
        self.unanswered.as_deref()
    }

    /// Each name in the script, with its readings. The `ig` command checks them against the graph.
    #[doc(hidden)]
    pub fn names(&self) -> impl Iterator<Item = (&str, &VecDeque<Answer>)> {
        self.calls.iter().map(|(name, named)| (name.as_str(), &named.readings))
    }

    fn named(&mut self, name: &str) -> &mut Named {
        self.calls.entry(name.into()).or_default()
    }

    fn read_answers(self, text: &str) -> Option<Self> {
        let truth = |answer| if let Answer::Bool(answer) = answer { Some(answer) } else { None };
        Some(self.answers(list(text)?.into_iter().map(truth).collect::<Option<Vec<_>>>()?))
    }

    fn read_readings(self, text: &str) -> Option<Self> {
        let (name, readings) = text.split_once('=')?;
        Some(self.sense(name, list(readings)?))
    }

    fn read_failure(self, text: &str) -> Option<Self> {
        if let Some((name, attempts)) = text.split_once(':') {
            return Some(self.fail_first(name, attempts.parse().ok()?));
        }
        let (name, attempt) = text.split_once('@')?;
        Some(self.fail_at(name, attempt.parse().ok().filter(|attempt| *attempt > 0)?))
    }

    fn read_parameter(mut self, text: &str) -> Option<Self> {
        let (name, value) = text.split_once('=')?;
        self.parameters.push((name.into(), json::value_of(json::parse_answer(value)?)?));
        Some(self)
    }
}

fn list(text: &str) -> Option<Vec<Answer>> {
    text.split_terminator(',').map(json::parse_answer).collect()
}

impl ByName for Script {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        let mut unnamed = Named::default();
        let named = self.calls.get_mut(call.name).unwrap_or(&mut unnamed);
        let attempt = named.attempts + 1;
        let result = if attempt <= named.fail_first || named.fail_at.contains(&attempt) {
            Some(Err(Failure::new(
                format!("the script fails attempt {attempt}"),
                Severity::Recoverable,
            )))
        } else {
            match call.kind {
                Kind::Action => Some(Ok(Answer::Done)),
                Kind::Condition => self.answers.pop_front().map(|answer| Ok(answer.into())),
                _ => named.readings.pop_front().map(Ok),
            }
        };
        self.unanswered = result.is_none().then(|| call.to_string());
        let result = result.ok_or(nb::Error::WouldBlock)?;
        named.attempts = attempt;
        Ok(result?)
    }
}
