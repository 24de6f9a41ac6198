//! The stand-ins through which a machine reaches a rig's stage, and the events that they record.

use super::answers::to_answer;
use super::event::EventKind;
use super::stage::Stage;
use super::{Event, Failure};
use crate::dynamic::{Answer, ByName, Call, Timed, Value};
use crate::{Cancel, Reply, Severity};
use core::cell::RefCell;
use core::time::Duration;
use std::rc::Rc;
use std::vec::Vec;

/// What a rig shares with its stand-ins.
#[derive(Debug)]
pub(super) struct Log<S> {
    pub stage: S,
    pub events: Vec<Event>,
    pub is_team: bool,
    /// The number and the time of the step under way, or of the next.
    pub step: u64,
    pub time: Duration,
    /// The step and the time of the last event.
    pub last: Option<(u64, Duration)>,
}

impl<S> Log<S> {
    pub fn record(&mut self, robot: Option<usize>, mut event: Event) {
        (event.time, event.step) = (Some(self.time), self.step);
        event.robot = robot.filter(|_| self.is_team);
        self.last = Some((self.step, self.time));
        self.events.push(event);
    }
}

/// One robot of a [`Rig`](super::Rig). For a compiled machine, wrap it in a
/// [`Typed`](crate::dynamic::Typed).
#[derive(Debug)]
pub struct StandIn<S> {
    pub(super) log: Rc<RefCell<Log<S>>>,
    pub(super) number: usize,
}

impl<S: Stage> StandIn<S> {
    fn poll(&self, call: Call<'_>) -> Reply<Value<'static>, Failure> {
        let log = &mut *self.log.borrow_mut();
        let reply = log.stage.call(self.number, call);
        let event = match &reply {
            Ok(value) => Event::new(call, Ok(value)),
            Err(nb::Error::Other(failure)) => Event::new(call, Err(failure.clone())),
            Err(nb::Error::WouldBlock) => None,
        };
        event.into_iter().for_each(|event| log.record(Some(self.number), event));
        reply
    }
}

impl<S: Stage> ByName for StandIn<S> {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        self.poll(call).map(|value| to_answer(&value))
    }

    fn fetch(&mut self, call: Call<'_>) -> Reply<Option<Value<'static>>, Failure> {
        self.poll(call).map(Some)
    }

    fn on_halt(&mut self, call: Option<&str>) -> Reply<(), Failure> {
        let log = &mut *self.log.borrow_mut();
        let reply = log.stage.on_halt(self.number, call);
        let event = match &reply {
            Ok(()) => Event::plain(EventKind::HaltDone, call.unwrap_or(""), None),
            Err(nb::Error::Other(failure)) => {
                Event::plain(EventKind::HaltError, call.unwrap_or(""), Some(failure.clone()))
            }
            Err(nb::Error::WouldBlock) => return reply,
        };
        log.record(Some(self.number), event);
        reply
    }

    fn on_error(&mut self, _: &str, error: &Failure) -> Severity {
        error.severity
    }
}

impl<S: Stage> Timed for StandIn<S> {
    fn now(&mut self) -> Duration {
        self.log.borrow().time
    }

    fn on_cancel(&mut self, call: &str) -> Reply<Cancel, Failure> {
        let log = &mut *self.log.borrow_mut();
        let reply = log.stage.on_cancel(self.number, call);
        let event = Event::of_cancel(call, reply.clone());
        event.into_iter().for_each(|event| log.record(Some(self.number), event));
        reply
    }
}
