//! The driver protocol with one request open at a time.

use super::answers::{self, OpenRequest, Settled};
use super::messages::{FIRST_SILENCE, FLUSH, LATER_SILENCE, silence, wants_terminal};
use super::process::{Heard, Process};
use crate::Trouble;
use crate::commands::run::lines::TICK;
use crate::commands::run::robots::{Stall, Stand};
use crate::commands::run::types::DeclaredTypes;
use ig_runtime::dynamic::{Answer, ByName, Call, Value};
use ig_runtime::testing::answers::to_answer;
use ig_runtime::testing::{Failure, json};
use ig_runtime::{Reply, Severity, nb};
use std::collections::HashSet;
use std::ffi::OsString;
use std::time::{Duration, Instant};

pub struct Driver {
    process: Process,
    types: DeclaredTypes,
    poll: Duration,
    halt_timeout: Duration,
    last_id: u64,
    open: Option<OpenRequest>,
    /// How the driver went wrong. It gets no further call, only a `halt`.
    broken: Option<String>,
    /// Once the run is stopping: whether the driver has confirmed the `halt`.
    halted: Option<bool>,
    /// The open request's answer, if that came when the run was already stopping.
    late: Option<Settled>,
    asked_at: Instant,
    answered_at: Option<Instant>,
    /// The names of the calls that the user was told are slow. Once for each is enough.
    slow_calls: HashSet<String>,
    notice: Option<String>,
}

impl Driver {
    pub fn start(
        command: &[OsString],
        poll: Duration,
        halt_timeout: Duration,
        types: DeclaredTypes,
    ) -> Result<Self, Trouble> {
        Ok(Self {
            process: Process::start(command)?,
            types,
            poll,
            halt_timeout,
            last_id: 0,
            open: None,
            broken: None,
            halted: None,
            late: None,
            asked_at: Instant::now(),
            answered_at: None,
            slow_calls: HashSet::new(),
            notice: None,
        })
    }

    fn send<'a>(&mut self, fields: impl IntoIterator<Item = (&'a str, json::JsonText)>) -> u64 {
        (self.last_id, self.asked_at) = (self.last_id + 1, Instant::now());
        self.process.send(json::object([("id", self.last_id.into())].into_iter().chain(fields)));
        self.last_id
    }

    /// The answer to the open request, if it has come. The error says how the driver went wrong.
    fn receive(&mut self, request: &OpenRequest) -> Result<Option<Settled>, String> {
        let text = &request.text;
        match self.process.receive() {
            Heard::Nothing => Ok(None),
            Heard::Line(line) if line.is_empty() => Ok(None),
            Heard::Line(line) => {
                request.read(&line).map(Some).inspect_err(|_| self.late = request.read_late(&line))
            }
            Heard::TooLong => Err(format!(
                "the driver wrote a line of more than 1 MiB before it answered `{text}`"
            )),
            Heard::Gone(fate) => Err(format!("the driver {fate} before it answered `{text}`")),
            Heard::WantsTerminal => Err(wants_terminal(text)),
        }
    }

    /// A slow action looks the same as an answer that is stuck in a buffer, so this only says so.
    fn mention_silence(&mut self, name: &str, text: &str) {
        let patience = if self.answered_at.is_some() { LATER_SILENCE } else { FIRST_SILENCE };
        if self.asked_at.elapsed() >= patience && self.slow_calls.insert(name.into()) {
            self.notice = Some(silence(text, patience));
        }
    }

    /// Sends `halt`, and waits a bounded time for its answer.
    fn halt(&mut self) -> Result<(), String> {
        let open = self.open.take();
        self.send([("kind", "halt".into()), ("call", open.as_ref().map(|it| it.id).into())]);
        let halted = self.await_halt(open.as_ref());
        // A driver that keeps to the protocol has said its last word. Any other may still finish
        // the call, or may only now flush its answer.
        let may_answer = halted.is_err() || self.broken.is_some();
        if let Some(open) = open.filter(|_| may_answer && self.late.is_none()) {
            let late = &mut self.late;
            self.process.dismiss(|line| *late = late.take().or_else(|| open.read_late(line)));
        }
        halted.map_err(|problem| format!("{problem}: the robot may still be moving"))
    }

    fn await_halt(&mut self, open: Option<&OpenRequest>) -> Result<(), String> {
        while self.asked_at.elapsed() < self.halt_timeout {
            let line = match self.process.receive() {
                Heard::Line(line) => line,
                Heard::Nothing | Heard::TooLong => continue,
                Heard::Gone(fate) => {
                    return Err(format!("the driver {fate} before it answered `halt`"));
                }
                Heard::WantsTerminal if self.broken.is_some() => {
                    return Err("the driver is stopped, and cannot answer `halt`".into());
                }
                Heard::WantsTerminal => return Err(wants_terminal("halt")),
            };
            self.late = self.late.take().or_else(|| open?.read_late(&line));
            if let Some(result) = answers::find(&line, self.last_id) {
                let refusal = |failure| format!("the driver could not halt ({failure})");
                return result.map(drop).map_err(refusal);
            }
        }
        let is_mute = self.answered_at.is_none() && self.broken.is_none() && self.late.is_none();
        let hint = if is_mute { format!(" (it {FLUSH})") } else { String::new() };
        let timeout = self.halt_timeout.as_millis();
        Err(format!("the driver did not answer `halt` within {timeout} ms{hint}"))
    }

    fn poll(&mut self, call: Call<'_>) -> Reply<Value<'static>, Failure> {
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
            self.open = Some(OpenRequest::new(id, call, &self.types));
            return Err(nb::Error::WouldBlock);
        };
        match self.receive(&request) {
            Ok(Some(result)) => {
                self.answered_at = Some(Instant::now());
                return Ok(result?);
            }
            Ok(None) => self.mention_silence(call.name, &request.text),
            Err(problem) => self.broken = Some(problem),
        }
        self.open = Some(request);
        Err(nb::Error::WouldBlock)
    }
}

impl ByName for Driver {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        self.poll(call).map(|value| to_answer(&value))
    }

    fn fetch(&mut self, call: Call<'_>) -> Reply<Option<Value<'static>>, Failure> {
        self.poll(call).map(Some)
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

    fn take_notice(&mut self) -> Option<String> {
        self.notice.take()
    }

    fn pause(&self) -> bool {
        let left = self.poll.saturating_sub(self.answered_at.map_or(self.poll, |at| at.elapsed()));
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
