//! How a script answers.

use super::{Open, Script};
use crate::dynamic::{Answer, ByName, Call, Kind, Timed, Value};
use crate::testing::Failure;
use crate::testing::answers::to_answer;
use crate::{Cancel, Reply, Severity};
use core::time::Duration;
use std::format;
use std::string::ToString;

impl Script {
    fn find_open(&self, robot: usize, name: &str) -> Option<usize> {
        self.open.iter().position(|open| open.robot == robot && open.name == name)
    }

    /// Counts an attempt, and returns its number and when it ends.
    fn start(&mut self, name: &str) -> (u64, Duration) {
        let Some(named) = self.calls.get_mut(name) else { return (1, self.now) };
        named.attempts += 1;
        let last_listed = named.fail_at.last().map_or(0, |&it| it).max(named.fail_first);
        if named.attempts <= last_listed.max(named.takes.len() as u64) {
            self.lulls.clear();
        }
        let takes = named.takes.get(named.attempts as usize - 1).or(named.takes.last());
        (named.attempts, self.now.saturating_add(takes.copied().unwrap_or_default()))
    }

    fn failure(&self, name: &str, attempt: u64) -> Option<Failure> {
        let named = self.calls.get(name)?;
        (attempt <= named.fail_first || named.fail_at.contains(&attempt)).then(|| {
            Failure::new(format!("the script fails attempt {attempt}"), Severity::Recoverable)
        })
    }

    fn answer(&mut self, call: Call<'_>) -> Option<Value<'static>> {
        if call.kind == Kind::Action {
            return Some(Value::None);
        }
        let named = self.calls.get_mut(call.name);
        let holds = named.as_ref().map_or(&[][..], |named| &named.holds);
        if let Some((_, held)) = holds[..holds.partition_point(|it| it.0 <= self.now)].last() {
            return Some(held.clone());
        }
        let listed = match call.kind {
            Kind::Condition => self.answers.pop_front().map(Value::Bool),
            _ => named?.readings.pop_front(),
        };
        listed.inspect(|_| self.lulls.clear())
    }

    pub(super) fn poll_call(
        &mut self,
        robot: usize,
        call: Call<'_>,
    ) -> Reply<Value<'static>, Failure> {
        let position = self.find_open(robot, call.name);
        let (attempt, ends) = match position {
            Some(position) => (self.open[position].attempt, self.open[position].ends),
            None => self.start(call.name),
        };
        let mut result = None;
        if ends <= self.now {
            result =
                self.failure(call.name, attempt).map(Err).or_else(|| self.answer(call).map(Ok));
            if result.is_none() {
                self.unanswered = Some(call.to_string());
            }
        }
        match (position, &result) {
            (Some(position), Some(_)) => drop(self.open.swap_remove(position)),
            (None, None) => self.open.push(Open {
                robot,
                name: call.name.into(),
                attempt,
                ends,
                is_stopping: false,
            }),
            _ => {}
        }
        Ok(result.ok_or(nb::Error::WouldBlock)??)
    }

    pub(super) fn poll_cancel(&mut self, robot: usize, name: &str) -> Reply<Cancel, Failure> {
        let Some(position) = self.find_open(robot, name) else { return Ok(Cancel::Stopped) };
        if self.calls.get(name).is_some_and(|named| named.finishes) {
            return Ok(Cancel::TooLate);
        }
        if !self.open[position].is_stopping {
            let (attempt, ends) = self.start("on_cancel");
            let open = &mut self.open[position];
            (open.attempt, open.ends, open.is_stopping) = (attempt, ends, true);
        }
        if self.open[position].ends > self.now {
            return Err(nb::Error::WouldBlock);
        }
        let attempt = self.open.swap_remove(position).attempt;
        self.failure("on_cancel", attempt)
            .map_or(Ok(Cancel::Stopped), |failure| Err(failure.into()))
    }

    pub(super) fn forget(&mut self, robot: usize, name: Option<&str>) {
        let Some(position) = name.and_then(|name| self.find_open(robot, name)) else { return };
        let open = self.open.swap_remove(position);
        // A call that only lacked an answer has not used up an attempt.
        if let Some(named) =
            self.calls.get_mut(&open.name).filter(|it| it.takes.is_empty() && !open.is_stopping)
        {
            named.attempts = named.attempts.saturating_sub(1);
        }
    }
}

impl ByName for Script {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        self.unanswered = None;
        self.poll_call(0, call).map(|value| to_answer(&value))
    }

    fn fetch(&mut self, call: Call<'_>) -> Reply<Option<Value<'static>>, Failure> {
        self.unanswered = None;
        self.poll_call(0, call).map(Some)
    }

    fn on_halt(&mut self, call: Option<&str>) -> Reply<(), Failure> {
        self.forget(0, call);
        Ok(())
    }
}

impl Timed for Script {
    fn now(&mut self) -> Duration {
        self.now
    }

    fn on_cancel(&mut self, call: &str) -> Reply<Cancel, Failure> {
        self.poll_cancel(0, call)
    }
}
