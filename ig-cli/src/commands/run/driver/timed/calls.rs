//! The machine's calls and cancels, as requests.

use super::{CallRequest, CancelRequest, TimedDriver};
use crate::commands::run::driver::answers::OpenRequest;
use crate::commands::run::lines::TICK;
use crate::commands::run::timed::TimedStand;
use crate::io::signals;
use ig_runtime::dynamic::{Call, Value};
use ig_runtime::testing::stage::{Lull, Stage, Standstill};
use ig_runtime::testing::{Failure, json};
use ig_runtime::{Cancel, Reply, Severity, nb};
use std::time::{Duration, Instant};

/// The longest that the loop is kept waiting, so that it can save what its timers have left.
const LONGEST_WAIT: Duration = Duration::from_secs(1);
/// Enough for deeply nested guards. The bound keeps one that hangs from making the others spin.
const URGENT_QUESTIONS: u32 = 1000;

impl TimedDriver {
    /// Each answer brings a step, in which every other `wait` and `guard` asks again. So that they do not
    /// keep each other busy, a question is repeated no sooner than the poll says, until the machine moves.
    fn open(&mut self, robot: usize, call: Call<'_>) {
        let (text, now) = (call.to_string(), Instant::now());
        let answered = self.answered.get(&(robot, text));
        let fields = vec![
            ("kind", json::label(call.kind).into()),
            ("name", call.name.into()),
            ("args", call.args.iter().map(json::from_value).collect()),
        ];
        self.requests.push(CallRequest {
            robot,
            name: call.name.into(),
            unsent: Some((fields, answered.map_or(now, |&at| at + self.poll))),
            open: OpenRequest::new(0, call, &self.types),
            sent_at: now,
            answer: None,
            cancel: None,
        });
        self.send_unsent(false);
    }

    fn send_unsent(&mut self, is_all: bool) {
        let now = Instant::now();
        for index in 0..if self.is_stopping() { 0 } else { self.requests.len() } {
            let request = &mut self.requests[index];
            if let Some((fields, _)) = request.unsent.take_if(|(_, at)| is_all || *at <= now) {
                let robot = request.robot;
                (self.requests[index].open.id, self.requests[index].sent_at) =
                    (self.send(robot, fields), now);
            }
        }
    }
}

impl Stage for TimedDriver {
    fn begin_step(&mut self, _: u64) -> Duration {
        while !self.is_stopping() && self.listen(Duration::ZERO) {}
        self.send_unsent(false);
        Duration::from_micros(self.started.elapsed().as_micros() as u64)
    }

    fn call(&mut self, robot: usize, call: Call<'_>) -> Reply<Value<'static>, Failure> {
        let Some(index) = self.find(robot, call.name) else {
            self.open(robot, call);
            return Err(nb::Error::WouldBlock);
        };
        let answer = self.requests[index].answer.clone().ok_or(nb::Error::WouldBlock)?;
        if answer.as_ref().is_err_and(|it| it.severity == Severity::Fatal) && self.holds_back(index)
        {
            return Err(nb::Error::WouldBlock);
        }
        let request = self.requests.remove(index);
        if !call.kind.is_action() {
            self.answered.insert((robot, request.open.text), Instant::now());
        }
        Ok(answer?)
    }

    fn on_cancel(&mut self, robot: usize, call: &str) -> Reply<Cancel, Failure> {
        let Some(index) = self.find(robot, call) else { return Ok(Cancel::Stopped) };
        let request = &self.requests[index];
        if let Some(fatal) = request.fatal_cancel()
            && (request.answer.is_none() || self.halted.is_some())
        {
            // The call stays open, so that the halt names it.
            return Err(if self.holds_back(index) { nb::Error::WouldBlock } else { fatal.into() });
        }
        let (is_stopping, request) = (self.is_stopping(), &mut self.requests[index]);
        let (id, is_answered) = (request.open.id, request.answer.is_some());
        let result = match &mut request.cancel {
            None if request.unsent.is_some() => Ok(()),
            None if is_answered => return Ok(Cancel::TooLate),
            Some(_) if is_answered && is_stopping => return Ok(Cancel::TooLate),
            Some(cancel) => cancel.answer.take().ok_or(nb::Error::WouldBlock)?,
            None if is_stopping => return Err(nb::Error::WouldBlock),
            None => {
                let id = self.send(robot, vec![("kind", "cancel".into()), ("call", id.into())]);
                self.requests[index].cancel =
                    Some(CancelRequest { id, sent_at: Instant::now(), answer: None });
                return Err(nb::Error::WouldBlock);
            }
        };
        request.cancel = None;
        // The call has finished, so whether the driver could have stopped it does not matter.
        if is_answered {
            return Ok(Cancel::TooLate);
        }
        self.requests.remove(index);
        self.stopped.insert(id);
        Ok(result.map(|()| Cancel::Stopped)?)
    }

    fn on_halt(&mut self, robot: usize, _: Option<&str>) -> Reply<(), Failure> {
        let has_stopped = self.halted.unwrap_or_else(|| self.halt_restored(robot));
        if has_stopped { Ok(()) } else { Err(nb::Error::WouldBlock) }
    }

    fn end_step(&mut self, is_last: bool) -> Result<(), Standstill> {
        self.check_patience();
        self.broken
            .clone()
            .filter(|_| !is_last && self.halted != Some(true))
            .map_or(Ok(()), |it| Err(Standstill::Broken(it)))
    }

    fn pass_time(&mut self, lull: Lull) -> Result<(), Standstill> {
        if lull.has_moved {
            self.urgent_questions = URGENT_QUESTIONS;
        }
        let is_urgent = lull.outlook.awaits_guard && self.urgent_questions > 0;
        if lull.has_moved || is_urgent {
            self.urgent_questions -= 1;
            self.answered.clear();
            self.send_unsent(true);
        }
        if is_urgent && !lull.is_idle || self.halted.is_some() {
            return Ok(());
        }
        let now = self.started.elapsed();
        // With no clock, the machine cannot say whether a `wait` wants to ask again.
        let wake_at = lull.due.into_iter().chain((!lull.is_idle).then(|| now + self.poll)).min();
        if wake_at.is_none() && self.requests.is_empty() {
            return Err(Standstill::nothing_can_change());
        }
        let wake_at = wake_at.unwrap_or(Duration::MAX).min(now + LONGEST_WAIT);
        while let Some(left) = wake_at.checked_sub(self.started.elapsed())
            && !self.listen(left.min(TICK))
            && self.broken.is_none()
            && self.notice.is_none()
            && !signals::is_pending()
        {
            self.send_unsent(false);
            self.check_patience();
        }
        self.broken.clone().map_or(Ok(()), |reason| Err(Standstill::Broken(reason)))
    }
}

impl TimedStand for TimedDriver {
    fn is_live(&self) -> bool {
        true
    }

    fn take_notice(&mut self) -> Option<String> {
        self.notice.take()
    }

    fn stop(&mut self) -> Result<(), String> {
        self.halt_once();
        self.halt_problem.take().map_or(Ok(()), Err)
    }

    fn has_late_answer(&self) -> bool {
        self.requests.iter().any(|request| request.answer.is_some())
    }
}
