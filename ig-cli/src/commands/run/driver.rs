//! The driver protocol: a request a line, and an answer to each.

use super::lines::TICK;
use super::process::Process;
use super::robots::{Stall, Stand};
use crate::Trouble;
use ig_runtime::dynamic::{Answer, ByName, Call, Kind};
use ig_runtime::testing::{Failure, json};
use ig_runtime::{Reply, Severity, nb};
use serde_json::Value;
use std::ffi::OsString;
use std::time::{Duration, Instant};

pub struct Driver {
    process: Process,
    poll: Duration,
    halt_timeout: Duration,
    last_id: u64,
    /// The request that has no answer yet.
    open: Option<Request>,
    /// How the driver went wrong. It gets no further call, only a `halt`.
    broken: Option<String>,
    /// Once the run is stopping: whether the driver has confirmed the `halt`.
    halted: Option<bool>,
    /// The open request's answer, if that came while the driver was being halted.
    late: Option<Result<Answer, Failure>>,
    answered_at: Instant,
}

struct Request {
    id: u64,
    kind: Kind,
    text: String,
}

/// An answer's id, and its `ok` or its `error`.
type Response = (u64, Result<Value, Failure>);

impl Driver {
    pub fn start(
        command: &[OsString],
        poll: Duration,
        halt_timeout: Duration,
    ) -> Result<Self, Trouble> {
        let process = Process::start(command)?;
        Ok(Self {
            process,
            poll,
            halt_timeout,
            last_id: 0,
            open: None,
            broken: None,
            halted: None,
            late: None,
            answered_at: Instant::now(),
        })
    }

    fn send<'a>(&mut self, fields: impl IntoIterator<Item = (&'a str, Value)>) -> u64 {
        self.last_id += 1;
        self.process.send(json::object([("id", self.last_id.into())].into_iter().chain(fields)));
        self.last_id
    }

    /// The answer to the open request, if it has come.
    fn receive(
        &mut self,
        Request { id, kind, text }: &Request,
    ) -> Result<Option<Result<Answer, Failure>>, String> {
        let line = self
            .process
            .receive()
            .map_err(|fate| format!("the driver {fate} before it answered `{text}`"))?;
        let Some(line) = line.filter(|line| !line.is_empty()) else { return Ok(None) };
        let shown: String = line.chars().take(200).collect();
        match parse(&line) {
            None if [":NaN", ":Infinity", ":-Infinity"]
                .iter()
                .any(|bare| line.replace(' ', "").contains(bare)) =>
            {
                Err(format!(
                    "the driver answered `{text}` with `{shown}`, which is not JSON: write \"NaN\", \"inf\" and \"-inf\" as strings"
                ))
            }
            None => Err(format!(
                "the driver wrote `{shown}`, which is no answer to `{text}`: an answer is {{\"id\":{id},\"ok\":…}} or {{\"id\":{id},\"error\":\"…\",\"fatal\":false}}, and logs go to standard error"
            )),
            Some((other, _)) if other != *id => Err(format!(
                "the driver answered with the id {other}, but the open request, `{text}`, has the id {id}"
            )),
            Some((_, Err(failure))) => Ok(Some(Err(failure))),
            Some((_, Ok(value))) => match fit(&value, *kind) {
                Some(answer) => Ok(Some(Ok(answer))),
                None => Err(format!(
                    "the driver answered `{text}` with `{shown}`, but the type of its `ok` has to be {}",
                    wanted(*kind)
                )),
            },
        }
    }

    /// Sends `halt`, and waits a bounded time for its answer.
    fn halt(&mut self) -> Result<(), String> {
        let open = self.open.take();
        let id = self.send([
            ("kind", "halt".into()),
            ("call", open.as_ref().map(|request| request.id).into()),
        ]);
        let (start, unsure) = (Instant::now(), "the robot may still be moving");
        while start.elapsed() < self.halt_timeout {
            let line = self
                .process
                .receive()
                .map_err(|fate| format!("the driver {fate} before it answered `halt`: {unsure}"))?;
            match (line.as_deref().and_then(parse), &open) {
                (Some((answered, result)), _) if answered == id => {
                    return result.map(drop).map_err(|failure| {
                        format!("the driver could not halt ({failure}): {unsure}")
                    });
                }
                (Some((answered, result)), Some(open))
                    if answered == open.id && self.broken.is_none() =>
                {
                    self.late = match result {
                        Ok(value) => fit(&value, open.kind).map(Ok),
                        // Any other error may only say that the call was cancelled.
                        Err(failure) => {
                            (failure.severity == Severity::Fatal).then_some(Err(failure))
                        }
                    };
                }
                _ => {}
            }
        }
        Err(format!(
            "the driver did not answer `halt` within {} ms: {unsure}",
            self.halt_timeout.as_millis()
        ))
    }
}

fn parse(line: &str) -> Option<Response> {
    let Value::Object(mut fields) = serde_json::from_str(line).ok()? else { return None };
    let severity = match fields.get("fatal") {
        Some(Value::Bool(true)) => Severity::Fatal,
        None | Some(Value::Null | Value::Bool(false)) => Severity::Recoverable,
        Some(_) => return None,
    };
    let result = match fields.remove("error") {
        None | Some(Value::Null) => Ok(fields.remove("ok")?),
        Some(Value::String(message)) => Err(Failure::new(message, severity)),
        Some(other) => Err(Failure::new(other.to_string(), severity)),
    };
    Some((fields.get("id")?.as_u64()?, result))
}

fn fit(value: &Value, kind: Kind) -> Option<Answer> {
    json::to_answer(value)?.fit(kind)
}

fn wanted(kind: Kind) -> &'static str {
    match kind {
        Kind::Action => "null",
        Kind::IntSensor => "an integer that fits an `i64`",
        Kind::FloatSensor => "a number",
        _ => "true or false",
    }
}

impl ByName for Driver {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        if self.halted.is_some() || self.broken.is_some() {
            return Ok(self.late.take().ok_or(nb::Error::WouldBlock)??);
        }
        let Some(request) = self.open.take() else {
            // Returning at once lets the session print what was answered before this call.
            let args = call.args.iter().map(json::from_value).collect();
            let id = self.send([
                ("kind", json::label(call.kind).into()),
                ("name", call.name.into()),
                ("args", args),
            ]);
            self.open = Some(Request { id, kind: call.kind, text: call.to_string() });
            return Err(nb::Error::WouldBlock);
        };
        match self.receive(&request) {
            Ok(Some(result)) => {
                self.answered_at = Instant::now();
                return Ok(result?);
            }
            Ok(None) => {}
            Err(problem) => self.broken = Some(problem),
        }
        self.open = Some(request);
        Err(nb::Error::WouldBlock)
    }

    fn on_halt(&mut self, _: Option<&str>) -> Reply<(), Failure> {
        let has_stopped = self.halted.unwrap_or_else(|| {
            // The machine was restored with a halt still owed.
            self.broken = self.halt().err();
            self.halted = self.broken.as_ref().map(|_| false);
            self.broken.is_none()
        });
        if has_stopped { Ok(()) } else { Err(nb::Error::WouldBlock) }
    }

    fn on_error(&mut self, _: &str, error: &Failure) -> Severity {
        error.severity
    }
}

impl Stand for Driver {
    fn stall(&self) -> Option<Stall> {
        self.broken.clone().map(Stall::Broken).or(self.open.as_ref().map(|_| Stall::Busy))
    }

    fn is_live(&self) -> bool {
        true
    }

    fn pause(&self) -> bool {
        let left = self.poll.saturating_sub(self.answered_at.elapsed());
        std::thread::sleep(left.min(TICK));
        left <= TICK
    }

    fn stop(&mut self) -> Result<(), String> {
        if self.halted.is_some() {
            return Ok(());
        }
        let halted = self.halt();
        self.halted = Some(halted.is_ok());
        halted
    }

    fn has_late_answer(&self) -> bool {
        self.late.is_some()
    }
}
