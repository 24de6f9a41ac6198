//! A robot that notes what another one does.

use super::answers::of_answer;
use super::{Event, Failure};
use crate::dynamic::{Answer, ByName, Call, Timed, Value};
use crate::{Cancel, Reply, Severity};
use core::fmt::Debug;
use core::time::Duration;
use std::string::{String, ToString};
use std::{format, vec::Vec};

/// Passes each call on to a robot, and records it once it is answered or has failed.
///
/// It sees neither steps nor time. To replay a graph that has branches or timers, record it with a
/// [`Rig`](super::Rig).
#[derive(Clone, Debug, Default)]
pub struct Recorder<R> {
    robot: R,
    events: Vec<Event>,
    halted: bool,
}

impl<R> Recorder<R> {
    /// Records `robot`. Its errors are recorded in their `Debug` form.
    pub const fn new(robot: R) -> Self {
        Self { robot, events: Vec::new(), halted: false }
    }

    /// The robot.
    pub const fn robot(&self) -> &R {
        &self.robot
    }

    /// The robot, to change it.
    pub const fn robot_mut(&mut self) -> &mut R {
        &mut self.robot
    }

    /// What was recorded, oldest first.
    pub fn events(&self) -> &[Event] {
        &self.events
    }

    /// Takes the events out, for a host that prints them as it goes.
    pub fn take_events(&mut self) -> Vec<Event> {
        core::mem::take(&mut self.events)
    }

    /// The events as `ig run` prints them, such as `act Say("hello")`.
    pub fn lines(&self) -> Vec<String> {
        self.events.iter().map(Event::to_string).collect()
    }

    /// The recording, for `ig run --replay` and [`Replay`](super::Replay).
    pub fn to_json(&self) -> String {
        self.events.iter().map(|event| event.to_json() + "\n").collect()
    }

    fn record(
        &mut self,
        call: Call<'_>,
        reply: Result<Option<Value<'static>>, &nb::Error<impl Debug>>,
    ) {
        let event = match reply {
            Ok(value) => value.and_then(|value| Event::new(call, Ok(&value))),
            Err(nb::Error::Other(error)) => {
                Event::new(call, Err(Failure::new(format!("{error:?}"), Severity::Recoverable)))
            }
            Err(nb::Error::WouldBlock) => None,
        };
        self.events.extend(
            event.map(|event| Event { after_halt: core::mem::take(&mut self.halted), ..event }),
        );
    }
}

impl<R: ByName<Error: Debug>> ByName for Recorder<R> {
    type Error = R::Error;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Self::Error> {
        let reply = self.robot.call(call);
        self.record(call, reply.as_ref().map(|&answer| Some(of_answer(answer))));
        reply
    }

    fn fetch(&mut self, call: Call<'_>) -> Reply<Option<Value<'static>>, Self::Error> {
        let reply = self.robot.fetch(call);
        self.record(call, reply.as_ref().cloned());
        reply
    }

    fn on_halt(&mut self, call: Option<&str>) -> Reply<(), Self::Error> {
        self.halted |= call.is_some();
        self.robot.on_halt(call)
    }

    fn on_error(&mut self, call: &str, error: &Self::Error) -> Severity {
        let severity = self.robot.on_error(call, error);
        if let Some(Event { result: Err(failure), .. }) = self.events.last_mut() {
            failure.severity = severity;
        }
        severity
    }
}

impl<R: Timed<Error: Debug>> Timed for Recorder<R> {
    fn now(&mut self) -> Duration {
        self.robot.now()
    }

    fn on_cancel(&mut self, call: &str) -> Reply<Cancel, Self::Error> {
        let reply = self.robot.on_cancel(call);
        let recorded = match &reply {
            Ok(cancel) => Ok(*cancel),
            Err(nb::Error::Other(error)) => {
                Err(Failure::new(format!("{error:?}"), Severity::Recoverable).into())
            }
            Err(nb::Error::WouldBlock) => Err(nb::Error::WouldBlock),
        };
        self.events.extend(Event::of_cancel(call, recorded));
        reply
    }
}
