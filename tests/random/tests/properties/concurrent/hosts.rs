//! One way to drive a machine, whichever route it came by.

use super::world::Bot;
use ig_compiler::{Checker, TimedInterpreter};
use ig_random_tests::TIMED_ROBOT;
use ig_runtime::{Cancellable, Fault, Machine, Reply, Status, nb};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fmt::Display;
use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll, Wake, Waker};
use std::time::Duration;

/// A fault as its text, and whether it can be resumed.
pub type Stepped = Result<Status, (String, bool)>;

pub trait Host {
    /// Steps until there is a transition, or until the machine has no wish for another step now.
    fn step(&mut self) -> Stepped;
    /// Returns whether the halt is over.
    fn halt(&mut self) -> bool;
    fn cancel(&mut self);
    fn resume(&mut self);
    fn json(&self) -> String;
    fn vertices(&self) -> Vec<i64>;

    fn restore(&mut self, _json: &str) -> Result<(), String> {
        unreachable!("a runner only lends its machine")
    }
}

pub fn describe<E: Display>(step: Result<Status, Fault<E>>) -> Stepped {
    step.map_err(|fault| (fault.to_string(), fault.can_resume()))
}

pub fn has_halted<E>(reply: &Reply<(), E>) -> bool {
    assert!(!matches!(reply, Err(nb::Error::Other(_))), "these robots never fail to halt");
    reply.is_ok()
}

/// A machine with robots that are polled.
pub struct Polling<M, R> {
    pub machine: M,
    pub robots: R,
    pub clock: Bot,
    pub vertices: fn(&M) -> Vec<i64>,
    pub restore: fn(&mut M, &str) -> Result<(), String>,
}

impl<M: Machine<R, Error: Display> + Cancellable + Serialize, R> Host for Polling<M, R> {
    fn step(&mut self) -> Stepped {
        loop {
            let status = describe(self.machine.step(&mut self.robots))?;
            let now: Duration = self.clock.0.borrow().now;
            if status != Status::Waiting || self.machine.due().is_none_or(|due| due > now) {
                return Ok(status);
            }
        }
    }

    fn halt(&mut self) -> bool {
        has_halted(&self.machine.halt(&mut self.robots))
    }

    fn cancel(&mut self) {
        self.machine.cancel();
    }

    fn resume(&mut self) {
        self.machine.resume();
    }

    fn json(&self) -> String {
        serde_json::to_string(&self.machine).unwrap()
    }

    fn vertices(&self) -> Vec<i64> {
        (self.vertices)(&self.machine)
    }

    fn restore(&mut self, json: &str) -> Result<(), String> {
        (self.restore)(&mut self.machine, json)
    }
}

/// Restores a compiled machine, by way of postcard too.
pub fn restore_compiled<M: Serialize + DeserializeOwned>(
    machine: &mut M,
    json: &str,
) -> Result<(), String> {
    let restored: M = serde_json::from_str(json).map_err(|error| error.to_string())?;
    *machine = postcard::from_bytes(&postcard::to_allocvec(&restored).unwrap()).unwrap();
    Ok(())
}

pub fn plan(body: &str) -> TimedInterpreter {
    let (robot, locks) = TIMED_ROBOT.split_at(TIMED_ROBOT.find("lock door").unwrap());
    Checker::new(robot)
        .check("task.ig", format!("{}{locks}{body}", "\n".repeat(robot.lines().count())))
        .unwrap()
        .start_timed(None, &[])
        .unwrap()
}

pub fn interpreted(machine: TimedInterpreter, robots: [Bot; 2]) -> impl Host {
    Polling {
        machine,
        clock: robots[0].clone(),
        robots,
        vertices: |machine| machine.vertices().collect(),
        restore: |machine, json| {
            machine
                .restore(&mut serde_json::Deserializer::from_str(json))
                .map_err(|error| error.to_string())
        },
    }
}

/// Polls a new future until it is ready, or is pending and has not woken its task. Then drops it.
pub fn poll_until_idle<T>(future: impl Future<Output = T>) -> Option<T> {
    struct Flag(AtomicBool);

    impl Wake for Flag {
        fn wake(self: Arc<Self>) {
            self.0.store(true, Ordering::SeqCst);
        }
    }

    let (flag, mut future) = (Arc::new(Flag(true.into())), pin!(future));
    let waker = Waker::from(flag.clone());
    while flag.0.swap(false, Ordering::SeqCst) {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(&waker)) {
            return Some(output);
        }
    }
    None
}

type Test<'a> = &'a mut dyn FnMut(&mut dyn Host);

/// A program that `build.rs` has compiled.
pub struct Case {
    pub body: &'static str,
    pub is_fragile: bool,
    pub compiled: fn([Bot; 2]) -> Box<dyn Host>,
    /// Lends a host whose robots are async.
    pub with_runner: fn(&[Bot; 2], Test<'_>),
}

macro_rules! case {
    ($machine:ty, $pick:tt, $is_fragile:literal, $body:literal) => {
        Case {
            body: $body,
            is_fragile: $is_fragile,
            compiled: |robots| {
                Box::new(Polling {
                    machine: <$machine>::new(),
                    clock: robots[0].clone(),
                    robots: case!(@$pick robots.map(ig_runtime::dynamic::Typed)),
                    vertices: |machine| machine.vertices().collect(),
                    restore: restore_compiled,
                })
            },
            with_runner: |robots, body| {
                struct Async<'p, 'm, C>(std::pin::Pin<&'p mut ig_runtime::Runner<'m, $machine, C>>);

                impl<C: ig_runtime::engine::Calls<Error: Display>> Host for Async<'_, '_, C> {
                    fn step(&mut self) -> Stepped {
                        poll_until_idle(self.0.as_mut().step()).map_or(Ok(Status::Waiting), describe)
                    }

                    fn halt(&mut self) -> bool {
                        poll_until_idle(self.0.as_mut().halt()).is_some_and(|result| result.is_ok())
                    }

                    fn cancel(&mut self) {
                        self.0.as_mut().cancel();
                    }

                    fn resume(&mut self) {
                        self.0.as_mut().resume();
                    }

                    fn json(&self) -> String {
                        serde_json::to_string(self.0.machine()).unwrap()
                    }

                    fn vertices(&self) -> Vec<i64> {
                        self.0.machine().vertices().collect()
                    }
                }

                let (mut machine, robots) = (<$machine>::new(), case!(@$pick robots.clone()));
                body(&mut Async(pin!(machine.runner(&robots))));
            },
        }
    };
    (@team $robots:expr) => { $robots };
    (@solo $robots:expr) => {{ let [first, _] = $robots; first }};
}

pub fn cases() -> Vec<Case> {
    include!(concat!(env!("OUT_DIR"), "/timed_cases.rs")).into()
}
