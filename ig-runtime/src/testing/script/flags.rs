//! A script from the flags of `ig run`.

use super::Script;
use crate::dynamic::Value;
use crate::engine::parse_duration;
use crate::testing::{ParseError, answers, json};
use core::time::Duration;
use std::{format, string::String, vec::Vec};

impl Script {
    /// Reads the flags that give a script to `ig run`, as `ig cover` prints them: `--answers=t,f`,
    /// `--sense=Battery=0.9,0.2`, `--returns=Grasp=Slipped,Held`, `--fail=Grab:2`,
    /// `--fail=Grab@3`, `--arg=laps=3`, `--max-steps=9`.
    /// For time there are `--takes=Drive=2s,300ms`, `--holds=Clear=t,f@2s`, `--finishes=Grab`,
    /// `--cancel-at=3s` and `--poll=100`.
    ///
    /// # Errors
    ///
    /// Names the first flag that is wrong, and its proper form.
    pub fn from_args(args: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, ParseError> {
        args.into_iter().try_fold(Self::new(), |script, arg| {
            let arg = arg.as_ref();
            script.read_flag(arg).map_err(|form| {
                let detail = bad_json(arg)
                    .map(|error| format!("; its JSON is wrong: {error}"))
                    .unwrap_or_default();
                ParseError(
                    format!("cannot read `{}`: expected {form}{detail}", arg.escape_debug())
                        .replace("\\\"", "\""),
                )
            })
        })
    }

    /// The error is the flag's proper form.
    fn read_flag(self, arg: &str) -> Result<Self, &'static str> {
        let (flag, value) = arg.split_once('=').unwrap_or((arg, ""));
        match flag {
            "--answers" => self.read_answers(value).ok_or("a list of `t` and `f`, as in `--answers=t,f,t`"),
            "--sense" => self.read_readings(value).ok_or("a sensor and its readings, as in `--sense=Battery=0.9,0.2`"),
            "--returns" => self.read_readings(value).ok_or("an action and its results, as in `--returns=Grasp=Slipped,Held`"),
            "--fail" => self.read_failure(value).ok_or("`--fail=Grab:2` to fail the first two attempts, or `--fail=Grab@3` to fail the third"),
            "--arg" => self.read_parameter(value).ok_or("a parameter and its value, as in `--arg=laps=3`"),
            "--max-steps" => value.parse().map(|steps| Self { max_steps: Some(steps), ..self }).or(Err("a count")),
            "--takes" => self.read_times(value).ok_or("a call and its times, as in `--takes=Drive=2s,300ms`"),
            "--holds" => self.read_changes(value).ok_or("a call and what it says from each time on, in order, as in `--holds=Clear=t,f@2s,t@5s`"),
            "--finishes" if value.is_empty() || value.contains([',', '=']) => Err("one call, as in `--finishes=Grab`"),
            "--finishes" => Ok(self.finishes(value)),
            "--cancel-at" => time(value).map(|time| self.cancel_at(time)).ok_or("a time, as in `--cancel-at=3s`"),
            "--poll" => json::parse_interval(value).map(|it| self.poll(it)).ok_or("milliseconds or a duration, as in `--poll=100` or `--poll=1s`"),
            // These pick the program, which a test has done already.
            "--graph" | "--robot" | "--bind" | "--ignore-rules" => Ok(self),
            _ => Err("`--answers=`, `--sense=`, `--returns=`, `--fail=`, `--arg=`, `--max-steps=`, `--takes=`, `--holds=`, `--finishes=`, `--cancel-at=` or `--poll=`"),
        }
    }

    fn read_answers(self, text: &str) -> Option<Self> {
        let truth = |answer| if let Value::Bool(answer) = answer { Some(answer) } else { None };
        Some(self.answers(list(text)?.into_iter().map(truth).collect::<Option<Vec<_>>>()?))
    }

    fn read_readings(self, text: &str) -> Option<Self> {
        let (name, readings) = text.split_once('=')?;
        Some(self.returns(name, list(readings)?))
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
        self.parameters.push((name.into(), value_of(value)?));
        Some(self)
    }

    fn read_times(self, text: &str) -> Option<Self> {
        let (name, times) = text.split_once('=')?;
        Some(self.takes(name, times.split(',').map(time).collect::<Option<Vec<_>>>()?))
    }

    fn read_changes(self, text: &str) -> Option<Self> {
        let (name, changes) = text.split_once('=')?;
        let change = |text: &str| match answers::split(text, '@')[..] {
            [value] => Some((Duration::ZERO, value_of(value)?)),
            [value, since] => Some((time(since)?, value_of(value)?)),
            _ => None,
        };
        let changes =
            answers::split(changes, ',').into_iter().map(change).collect::<Option<Vec<_>>>()?;
        // `t,f` is a list for `--answers`, and its `t` would never be seen here.
        let is_in_order = changes.is_sorted_by(|a, b| a.0 < b.0 || a.0 == b.0 && !b.0.is_zero());
        is_in_order.then(|| self.holds(name, changes))
    }
}

fn value_of(text: &str) -> Option<Value<'static>> {
    answers::parse(text).ok().filter(|_| !text.trim().is_empty())
}

fn list(text: &str) -> Option<Vec<Value<'static>>> {
    let mut items = answers::split(text, ',');
    items.pop_if(|last| last.is_empty());
    items.into_iter().map(value_of).collect()
}

/// What is wrong with the first value in a flag that is meant as JSON.
fn bad_json(arg: &str) -> Option<String> {
    let values = answers::split(arg.splitn(3, '=').nth(2)?, ',');
    values.into_iter().find_map(|value| answers::parse(answers::split(value, '@')[0]).err())
}

fn time(text: &str) -> Option<Duration> {
    if text.trim() == "0" { Some(Duration::ZERO) } else { parse_duration(text.trim()) }
}
