//! The replay of a recording of version 2, in which each event has the number and the time of its step.
//!
//! A call is answered only in the very step in which it was recorded, and is slow until then. So the
//! branches take the same turns as they did.

use super::{Replay, answer, fits};
use crate::dynamic::{Call, Value};
use crate::testing::event::EventKind;
use crate::testing::stage::{Cue, Lull, Stage, Standstill};
use crate::testing::{Event, Failure, Outcome};
use crate::{Cancel, Reply};
use core::time::Duration;
use std::format;

impl Replay {
    /// Takes the next event, if it is of this step and robot, and passes `test`.
    fn take(&mut self, robot: usize, test: impl FnOnce(&Event) -> bool) -> Reply<Event, Failure> {
        let (_, event) = self.events.front().ok_or(nb::Error::WouldBlock)?;
        if event.step != self.step || event.robot.unwrap_or(0) != robot || !test(event) {
            return Err(nb::Error::WouldBlock);
        }
        let (_, event) = self.events.pop_front().ok_or(nb::Error::WouldBlock)?;
        event.result.clone()?;
        Ok(event)
    }

    fn take_kind(&mut self, kind: EventKind) -> bool {
        self.take(0, |event| event.kind == kind).is_ok()
    }

    /// Whether all that is left is the halt with which `ig run` ends a run that stops short.
    fn is_at_last_halt(&self) -> bool {
        let is_of_halt =
            |event: &Event| matches!(event.kind, EventKind::HaltDone | EventKind::HaltError);
        self.ending.is_some()
            && self.events.front().is_some_and(|(_, event)| event.kind == EventKind::Halt)
            && self.events.iter().skip(1).all(|(_, event)| is_of_halt(event))
    }

    fn differs(&mut self, what: &str) -> Standstill {
        let recorded = match self.next_event() {
            Some((line, event)) => format!("line {line} of the recording has `{event}`"),
            None => "the recorded run terminated before that".into(),
        };
        let difference = format!("the graph {what}, but {recorded}");
        self.difference = Some(difference.clone());
        Standstill::Differs(difference)
    }

    fn differs_while_waiting(&mut self) -> Standstill {
        match self.blocked.take() {
            Some(call) => self.differs(&format!("calls `{call}`")),
            None => self.differs("is waiting"),
        }
    }
}

impl Stage for Replay {
    fn cue(&mut self, step: u64) -> Option<Cue> {
        let (_, event) = self.events.front().filter(|(_, event)| event.step == step)?;
        let cue = match event.kind {
            EventKind::CancelGraph => Cue::Cancel,
            EventKind::Resume => Cue::Resume,
            EventKind::Halt if self.is_at_last_halt() => Cue::Stop,
            EventKind::Halt => Cue::Halt,
            _ => return None,
        };
        self.is_stopped = cue == Cue::Stop;
        self.is_cued = !self.is_stopped;
        Some(cue)
    }

    fn begin_step(&mut self, step: u64) -> Duration {
        (self.step, self.blocked) = (step, None);
        if let Some((_, event)) = self.events.front().filter(|(_, event)| event.step == step) {
            self.time = event.time.unwrap_or(self.time);
            // What the host does has a beginning of its own, which uses up its event.
            if core::mem::take(&mut self.is_cued) || event.kind == EventKind::Halt {
                self.events.pop_front();
            }
        }
        self.time
    }

    fn call(&mut self, robot: usize, call: Call<'_>) -> Reply<Value<'static>, Failure> {
        let event = self.take(robot, |event| fits(event, call));
        // Of the calls that are open, one with the recorded name best shows a difference.
        let is_namesake = self.next_event().is_some_and(|(_, event)| event.name == call.name);
        if matches!(event, Err(nb::Error::WouldBlock)) && (self.blocked.is_none() || is_namesake) {
            self.blocked = Some(format!("{call}"));
        }
        answer(&event?, call)
    }

    fn on_cancel(&mut self, robot: usize, call: &str) -> Reply<Cancel, Failure> {
        let kinds = [EventKind::Cancel, EventKind::TooLate, EventKind::CancelError];
        let event = self.take(robot, |event| kinds.contains(&event.kind) && event.name == call)?;
        Ok(if event.kind == EventKind::TooLate { Cancel::TooLate } else { Cancel::Stopped })
    }

    fn on_halt(&mut self, robot: usize, call: Option<&str>) -> Reply<(), Failure> {
        let kinds = [EventKind::HaltDone, EventKind::HaltError];
        self.take(robot, |event| kinds.contains(&event.kind) && event.name == call.unwrap_or(""))
            .map(drop)
    }

    fn end_step(&mut self, is_last: bool) -> Result<(), Standstill> {
        self.take_kind(EventKind::Tick);
        match self.next_event() {
            Some(_) if !self.is_timed => Err(Standstill::Differs(
                "the recording has format version 1, so it is not of a run with time, branches or cleanup".into(),
            )),
            Some(_) if is_last => Err(self.differs("stops")),
            Some((_, event)) if event.step <= self.step && event.kind.is_answer() => Err(self.differs_while_waiting()),
            _ => Ok(()),
        }
    }

    fn pass_time(&mut self, lull: Lull) -> Result<(), Standstill> {
        match (self.ending, self.events.is_empty()) {
            (Some((outcome, _)), _) if self.is_stopped && outcome != Outcome::Failed => {
                Err(Standstill::Recorded(outcome, self.reason.clone()))
            }
            _ if self.is_stopped => Err(Standstill::Differs(
                "the recorded run failed here, and this one has not".into(),
            )),
            (Some((Outcome::Terminated | Outcome::Cancelled, _)), true) => {
                Err(self.differs_while_waiting())
            }
            (_, true) => Err(Standstill::Stuck("the recording ends here".into())),
            // Idle steps are not recorded.
            _ if lull.is_idle => Err(self.differs_while_waiting()),
            _ => Ok(()),
        }
    }

    fn resumes(&self) -> bool {
        self.events.iter().any(|(_, event)| event.kind == EventKind::Resume)
    }

    fn max_steps(&self) -> Option<u64> {
        let last_step = self.events.back().map_or(0, |(_, event)| event.step);
        Some(self.ending.map_or(0, |(_, steps)| steps).max(last_step).min(1 << 32) + 1_000_000)
    }
}
