//! A robot that answers from lists, on a simulated clock.

mod calls;
mod clock;
mod flags;

use crate::dynamic::{Answer, Value};
use crate::testing::answers::of_answer;
use core::time::Duration;
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::string::String;
use std::vec::Vec;

/// Answers conditions and sensors from lists, and finishes actions at once unless it is told how long
/// they take. It blocks on a call for which it has no answer left.
///
/// Its clock starts at zero, and a [`Rig`](super::Rig) moves it on.
#[derive(Clone, Debug, Default)]
pub struct Script {
    answers: VecDeque<bool>,
    calls: BTreeMap<String, Named>,
    parameters: Vec<(String, Value<'static>)>,
    max_steps: Option<u64>,
    unanswered: Option<String>,
    now: Duration,
    poll: Option<Duration>,
    cancel_at: Option<Duration>,
    open: Vec<Open>,
    /// Since the last thing that will not happen again: how often the run has stood as it does now, by
    /// a hash of that.
    lulls: BTreeMap<u64, u8>,
    /// The first call that lacked an answer while time passed.
    first_unanswered: Option<String>,
    /// Whether the clock has moved past the end of a timer or a call.
    has_overshot: bool,
}

/// What the script holds for the calls of one name.
#[derive(Clone, Debug, Default)]
struct Named {
    /// A sensor's readings, or an action's results.
    readings: VecDeque<Value<'static>>,
    /// Sorted by time.
    holds: Vec<(Duration, Value<'static>)>,
    takes: Vec<Duration>,
    finishes: bool,
    fail_first: u64,
    fail_at: BTreeSet<u64>,
    attempts: u64,
}

/// A call that has started, or its `on_cancel`.
#[derive(Clone, Debug)]
struct Open {
    robot: usize,
    name: String,
    attempt: u64,
    ends: Duration,
    is_stopping: bool,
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
        self.named(sensor).readings.extend(readings.into_iter().map(|it| of_answer(it.into())));
        self
    }

    /// Adds the results of an action, or readings of any type. A string stands for an enum's value too.
    #[must_use]
    pub fn returns<T: Into<Value<'static>>>(
        mut self,
        call: &str,
        values: impl IntoIterator<Item = T>,
    ) -> Self {
        self.named(call).readings.extend(values.into_iter().map(Into::into));
        self
    }

    /// Sets what a condition or a sensor says from each time on. It is read when the call answers.
    #[must_use]
    pub fn holds<T: Into<Value<'static>>>(
        mut self,
        call: &str,
        changes: impl IntoIterator<Item = (Duration, T)>,
    ) -> Self {
        let holds = &mut self.named(call).holds;
        holds.extend(changes.into_iter().map(|(since, value)| (since, value.into())));
        holds.sort_by_key(|&(since, _)| since);
        self
    }

    /// Sets how long successive calls of this name take. The last time repeats. `on_cancel` is a name too.
    #[must_use]
    pub fn takes(mut self, call: &str, times: impl IntoIterator<Item = Duration>) -> Self {
        self.named(call).takes.extend(times);
        self
    }

    /// Makes each cancel of this call [`TooLate`](crate::Cancel::TooLate).
    #[must_use]
    pub fn finishes(mut self, call: &str) -> Self {
        self.named(call).finishes = true;
        self
    }

    /// Has a rig cancel the machine once the clock is there.
    #[must_use]
    pub fn cancel_at(self, time: Duration) -> Self {
        Self { cancel_at: Some(time), ..self }
    }

    /// Sets how far the clock goes whenever a step is `Waiting`. The default is 100 ms.
    #[must_use]
    pub fn poll(self, interval: Duration) -> Self {
        Self { poll: Some(interval), ..self }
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

    /// Each name in the script, with its readings and what it holds. The `ig` command checks them
    /// against the graph.
    #[doc(hidden)]
    pub fn names(
        &mut self,
    ) -> impl Iterator<Item = (&str, Vec<&mut Value<'static>>, Vec<&mut Value<'static>>)> {
        self.calls.iter_mut().map(|(name, Named { readings, holds, .. })| {
            (
                name.as_str(),
                readings.iter_mut().collect(),
                holds.iter_mut().map(|it| &mut it.1).collect(),
            )
        })
    }

    fn named(&mut self, name: &str) -> &mut Named {
        self.calls.entry(name.into()).or_default()
    }
}
