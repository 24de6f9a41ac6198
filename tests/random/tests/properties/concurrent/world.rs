//! Robots whose calls take random times and sometimes fail. They hold the machine to its contract.

use crate::timed::AsyncRobot;
use fastrand::Rng;
use ig_runtime::dynamic::{Answer, ByName, Call, Kind, Timed, Value};
use ig_runtime::testing::Failure;
use ig_runtime::{Cancel, Reply, Severity, nb};
use std::cell::RefCell;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::Poll;
use std::time::Duration;

/// How the robots behave.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Temper {
    /// Every call answers at once.
    Prompt,
    /// Calls, cancels and halts are slow and can fail, but a cancel is never too late.
    Stoppable,
    Wild,
}

struct Open {
    robot: usize,
    name: String,
    text: String,
    ends: Duration,
    hook: Option<&'static str>,
}

pub struct World {
    rng: Rng,
    temper: Temper,
    pub now: Duration,
    pub log: Vec<String>,
    open: Vec<Open>,
    /// How often `Probe` has been called.
    pub probes: u32,
}

#[derive(Clone)]
pub struct Bot(pub Rc<RefCell<World>>, usize);

/// A team of two in a world of their own.
pub fn team(seed: u64, temper: Temper) -> [Bot; 2] {
    let (now, log, open, probes) = Default::default();
    let world =
        Rc::new(RefCell::new(World { rng: Rng::with_seed(seed), temper, now, log, open, probes }));
    [Bot(world.clone(), 0), Bot(world, 1)]
}

impl World {
    pub fn open_calls(&self) -> usize {
        self.open.len()
    }

    fn note(&mut self, robot: usize, what: &str) {
        self.log.push(format!("{:?} {robot} {what}", self.now));
    }

    fn end_time(&mut self) -> Duration {
        let is_prompt = self.temper == Temper::Prompt || self.rng.bool();
        self.now + Duration::from_millis(if is_prompt { 0 } else { self.rng.u64(1..8) })
    }

    fn find(&self, robot: usize, name: &str) -> Option<usize> {
        self.open.iter().position(|open| open.robot == robot && open.name == name)
    }

    /// Blocks until the call's time has come, and then sometimes fails.
    fn finish(&mut self, position: usize, odds: u32) -> Reply<(), Failure> {
        if self.open[position].ends > self.now {
            return Err(nb::Error::WouldBlock);
        }
        let Open { robot, text, hook, .. } = self.open.remove(position);
        let has_failed = odds > 0 && self.rng.u32(..odds) == 0;
        self.note(
            robot,
            &format!("{} {text} is over, failed: {has_failed}", hook.unwrap_or("call")),
        );
        let is_fatal = has_failed && hook.is_none() && self.rng.u32(..10) == 0;
        let severity = if is_fatal { Severity::Fatal } else { Severity::Recoverable };
        if has_failed { Err(Failure::new("broken", severity).into()) } else { Ok(()) }
    }

    fn call(&mut self, robot: usize, call: Call<'_>) -> Reply<Answer, Failure> {
        let text = call.to_string();
        let position = self.find(robot, call.name).unwrap_or_else(|| {
            self.note(robot, &format!("start {text}"));
            if call.name == "Probe" {
                assert_eq!(
                    self.open.len(),
                    0,
                    "a call has outlived its statement: {:#?}",
                    self.log
                );
                self.probes += 1;
            }
            let (name, ends) = (call.name.into(), self.end_time());
            self.open.push(Open { robot, name, text: text.clone(), ends, hook: None });
            self.open.len() - 1
        });
        assert_eq!(self.open[position].text, text, "an open call's arguments changed");
        assert_eq!(self.open[position].hook, None, "{text} was polled while it was being stopped");
        self.finish(position, if call.name == "Probe" { 0 } else { 25 })?;
        Ok(match call.kind {
            Kind::Action => Answer::Done,
            Kind::Condition => Answer::Bool(self.rng.u32(..8) > 0),
            Kind::FloatSensor => Answer::Float(self.rng.u32(..5).into()),
            _ => Answer::Duration(Duration::from_millis(self.rng.u64(..6))),
        })
    }

    fn stop(&mut self, position: usize, hook: &'static str, odds: u32) -> Reply<(), Failure> {
        if self.open[position].hook.replace(hook) != Some(hook) {
            self.open[position].ends = self.end_time();
        }
        self.finish(position, odds)
    }

    fn cancel(&mut self, robot: usize, name: &str) -> Reply<Cancel, Failure> {
        let position = self.find(robot, name).expect("only an open call is cancelled");
        if self.temper == Temper::Wild
            && self.open[position].hook.is_none()
            && self.rng.u32(..3) == 0
        {
            self.note(robot, &format!("too late for {name}"));
            return Ok(Cancel::TooLate);
        }
        self.stop(position, "cancel", 60).map(|()| Cancel::Stopped)
    }

    fn halt(&mut self, robot: usize, name: Option<&str>) -> Reply<(), Failure> {
        let Some(name) = name else {
            assert!(
                self.open.iter().all(|open| open.robot != robot),
                "a halt left out an open call"
            );
            self.note(robot, "halt");
            return Ok(());
        };
        self.stop(self.find(robot, name).expect("only an open call is halted by name"), "halt", 0)
    }
}

impl ByName for Bot {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        self.0.borrow_mut().call(self.1, call)
    }

    fn on_halt(&mut self, call: Option<&str>) -> Reply<(), Failure> {
        self.0.borrow_mut().halt(self.1, call)
    }

    fn on_error(&mut self, call: &str, error: &Failure) -> Severity {
        AsyncRobot::on_error(self, call, error)
    }
}

impl Timed for Bot {
    fn now(&mut self) -> Duration {
        self.0.borrow().now
    }

    fn on_cancel(&mut self, call: &str) -> Reply<Cancel, Failure> {
        self.0.borrow_mut().cancel(self.1, call)
    }
}

/// The tests poll these futures whenever the clock has moved, so they need no waker.
async fn until_over<T>(mut poll: impl FnMut() -> Reply<T, Failure>) -> Result<T, Failure> {
    poll_fn(|_| match poll() {
        Ok(answer) => Poll::Ready(Ok(answer)),
        Err(nb::Error::Other(error)) => Poll::Ready(Err(error)),
        Err(nb::Error::WouldBlock) => Poll::Pending,
    })
    .await
}

macro_rules! methods {
    ($($method:ident $name:literal $kind:ident($($parameter:ident: $ty:ty),*) -> $answer:ty { $pattern:pat => $value:expr })*) => {$(
        async fn $method(&self, $($parameter: $ty),*) -> Result<$answer, Failure> {
            let arguments = [$(Value::from($parameter)),*];
            let call = Call::new(Kind::$kind, $name, &arguments);
            let $pattern = until_over(|| self.0.borrow_mut().call(self.1, call)).await? else { unreachable!() };
            Ok($value)
        }
    )*};
}

impl AsyncRobot for Bot {
    type Error = Failure;

    methods! {
        emit "Emit" Action(value: i64) -> () { Answer::Done => () }
        drive "Drive" Action(speed: f64, heading: &str) -> () { Answer::Done => () }
        grab "Grab" Action() -> () { Answer::Done => () }
        dose "Dose" Action(time: Duration) -> () { Answer::Done => () }
        probe "Probe" Action() -> () { Answer::Done => () }
        ready "Ready" Condition() -> bool { Answer::Bool(answer) => answer }
        near "Near" Condition(limit: i64) -> bool { Answer::Bool(answer) => answer }
        level "Level" FloatSensor() -> f64 { Answer::Float(answer) => answer }
        lag "Lag" DurationSensor() -> Duration { Answer::Duration(answer) => answer }
    }

    fn now(&self) -> Duration {
        self.0.borrow().now
    }

    async fn sleep_until(&self, time: Duration) {
        poll_fn(|_| if self.0.borrow().now >= time { Poll::Ready(()) } else { Poll::Pending })
            .await;
    }

    async fn on_cancel(&self, call: &str) -> Result<(), Failure> {
        until_over(|| self.0.borrow_mut().cancel(self.1, call)).await.map(drop)
    }

    async fn on_halt(&self, call: Option<&str>) -> Result<(), Failure> {
        until_over(|| self.0.borrow_mut().halt(self.1, call)).await
    }

    fn on_error(&self, call: &str, error: &Failure) -> Severity {
        self.0.borrow_mut().note(self.1, &format!("on_error {call}"));
        error.severity
    }
}
