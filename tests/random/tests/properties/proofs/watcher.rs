//! Judges a run by the manual's words alone. It sees what a robot sees.

use ig_random_tests::Claim;
use ig_runtime::dynamic::{Answer, ByName, Call, Timed, Value};
use ig_runtime::testing::Failure;
use ig_runtime::{Cancel, Cause, Fault, Reply, Severity, nb};
use std::cell::RefCell;
use std::time::Duration;

/// What is known of one robot.
#[derive(Clone, Debug)]
pub struct Watcher {
    claim: Claim,
    /// Each open call, with its first argument.
    open: Vec<(String, f64)>,
    danger: bool,
    has_tried: bool,
    /// Each value that the claim's `state` may have, with the open calls that have not changed it yet.
    states: Vec<(f64, Vec<String>)>,
    pub is_broken: bool,
}

impl Watcher {
    pub fn new(claim: Claim) -> Self {
        let (open, danger, states) = (Vec::new(), claim == Claim::Fresh, vec![(0.0, Vec::new())]);
        Self { claim, open, danger, has_tried: false, states, is_broken: false }
    }

    pub fn is_busy(&self) -> bool {
        !self.open.is_empty()
    }

    fn is_open(&self, name: &str) -> bool {
        self.open.iter().any(|it| it.0 == name)
    }

    fn effect(&self, name: &str, before: f64) -> Option<f64> {
        match (self.claim, name) {
            (Claim::Slow, "Open") => Some(1.0),
            (Claim::Slow, "Close") => Some(0.0),
            (Claim::Doses, "Dose") => Some((before + 1.0).min(3.0)),
            _ => None,
        }
    }

    /// Adds the states in which open calls have made their changes, and checks `keeps` on all.
    fn let_changes_happen(&mut self) {
        let mut next = 0;
        while let Some((value, pending)) = self.states.get(next).cloned() {
            for name in &pending {
                let state = (
                    self.effect(name, value).unwrap(),
                    Vec::from_iter(pending.iter().filter(|it| *it != name).cloned()),
                );
                self.states.extend((!self.states.contains(&state)).then_some(state));
            }
            next += 1;
        }
        let is_fast = self.open.iter().any(|it| it.0 == "Drive" && it.1 > 0.5);
        self.is_broken |=
            self.claim == Claim::Slow && is_fast && self.states.iter().any(|it| it.0 == 1.0);
    }

    fn start(&mut self, name: &str, argument: f64) {
        let may = |test: fn(f64) -> bool| self.states.iter().any(|it| !test(it.0));
        self.is_broken |= match (self.claim, name) {
            (Claim::Fresh, "Drive") => self.danger,
            (Claim::Never, "Drive") => self.danger || self.is_open("Open"),
            (Claim::Never, "Open") => self.is_open("Drive"),
            (Claim::Charged, "Drive") => may(|charge| charge > 0.5),
            (Claim::Doses, "Dose") => may(|doses| doses < 2.0),
            _ => false,
        };
        self.has_tried |= name == "Close";
        self.raise(name);
        self.open.push((name.into(), argument));
        if self.effect(name, 0.0).is_some() {
            self.states.iter_mut().for_each(|it| it.1.push(name.into()));
        }
        self.let_changes_happen();
    }

    fn raise(&mut self, name: &str) {
        if name == if self.claim == Claim::Fresh { "Drive" } else { "Open" } {
            (self.danger, self.has_tried) = (true, false);
        }
    }

    /// Without an answer, it has failed or has been stopped.
    fn end(&mut self, name: &str, answer: Option<&Value<'_>>) {
        self.open.retain(|it| it.0 != name);
        self.raise(name);
        match (self.claim, name, answer) {
            (Claim::Fresh, "Clear", Some(answer)) => self.danger = *answer == Value::Bool(false),
            (Claim::Never | Claim::Always | Claim::Finally, "Close", Some(_)) => {
                self.danger = false
            }
            (Claim::Charged, "Level", Some(answer)) => {
                self.states = vec![(number(answer), Vec::new())]
            }
            _ => {}
        }
        let mut states = Vec::new();
        for (value, mut pending) in std::mem::take(&mut self.states) {
            let is_pending = pending.extract_if(.., |it| it == name).count() > 0;
            let state = (
                if is_pending && answer.is_some() {
                    self.effect(name, value).unwrap()
                } else {
                    value
                },
                pending,
            );
            states.extend((!states.contains(&state)).then_some(state));
        }
        self.states = states;
        self.let_changes_happen();
    }

    /// With no fault, the graph has finished or has been cancelled.
    pub fn conclude(&mut self, fault: Option<&Fault<Failure>>) {
        let cause = fault.map(Fault::cause);
        self.is_broken |= match self.claim {
            Claim::Always => self.danger && matches!(cause, None | Some(Cause::Fail(_))),
            Claim::Finally => self.danger && !(fault.is_some() && self.has_tried),
            Claim::NoFaults => matches!(
                cause,
                Some(Cause::Overflow | Cause::DivisionByZero | Cause::OutOfRange(_))
            ),
            _ => false,
        };
    }
}

fn number(value: &Value<'_>) -> f64 {
    if let Value::Float(number) = *value { number } else { panic!("{value:?} is no float") }
}

/// A robot, and one who watches it.
pub struct Watched<'a, R>(pub R, pub &'a RefCell<Watcher>);

impl<R: Timed<Error = Failure>> ByName for Watched<'_, R> {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        self.fetch(call).map(|value| match value {
            Some(Value::Bool(answer)) => answer.into(),
            Some(Value::Float(reading)) => reading.into(),
            _ => Answer::Done,
        })
    }

    fn fetch(&mut self, call: Call<'_>) -> Reply<Option<Value<'static>>, Failure> {
        let mut watcher = self.1.borrow_mut();
        if !watcher.is_open(call.name) {
            watcher.start(call.name, call.args.first().map_or(0.0, number));
        }
        let reply = self.0.fetch(call);
        match &reply {
            Ok(answer) => watcher.end(call.name, Some(answer.as_ref().unwrap_or(&Value::None))),
            Err(nb::Error::Other(_)) => watcher.end(call.name, None),
            Err(nb::Error::WouldBlock) => {}
        }
        reply
    }

    fn on_halt(&mut self, _: Option<&str>) -> Reply<(), Failure> {
        unreachable!("nothing halts these runs")
    }

    fn on_error(&mut self, _: &str, _: &Failure) -> Severity {
        Severity::Recoverable
    }
}

impl<R: Timed<Error = Failure>> Timed for Watched<'_, R> {
    fn now(&mut self) -> Duration {
        self.0.now()
    }

    fn on_cancel(&mut self, call: &str) -> Reply<Cancel, Failure> {
        let reply = self.0.on_cancel(call);
        if matches!(reply, Ok(Cancel::Stopped) | Err(nb::Error::Other(_))) {
            self.1.borrow_mut().end(call, None);
        }
        reply
    }
}
