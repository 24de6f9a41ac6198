//! Tries all that a robot, a clock and a host can do to a machine, step by step.

use super::floats_around;
use super::watcher::{Watched, Watcher};
use fastrand::Rng;
use ig_compiler::internal::{Checked, GraphId};
use ig_compiler::{Interpreter, TimedInterpreter};
use ig_random_tests::Claim;
use ig_runtime::dynamic::{Answer, ByName, Call, Timed, Value};
use ig_runtime::testing::Failure;
use ig_runtime::{Cancel, Cancellable, Reply, Severity, Status, nb};
use std::cell::RefCell;
use std::collections::HashSet;
use std::time::Duration;

/// Counts through the choices of one step. Each starts at a random option, so that a search which is cut
/// short has no favourite.
#[derive(Default)]
struct Odometer {
    /// The first option, how many have been tried before this, and how many there are.
    wheels: Vec<(usize, usize, usize)>,
    made: usize,
    rng: Option<Rng>,
}

impl Odometer {
    fn choose(&mut self, options: usize) -> usize {
        self.turn(options, if options > 3 { 1 } else { 2 })
    }

    /// For a choice whose first option is the usual one.
    fn choose_rarely(&mut self, options: usize) -> usize {
        self.turn(options, 5)
    }

    fn turn(&mut self, options: usize, odds: u8) -> usize {
        let rng = self.rng.as_mut().unwrap();
        if self.made == self.wheels.len() {
            self.wheels.push((
                if rng.u8(..odds) == 0 { rng.usize(..options) } else { 0 },
                0,
                options,
            ));
        }
        self.made += 1;
        let (first, tried, _) = self.wheels[self.made - 1];
        (first + tried) % options
    }

    fn advance(&mut self) -> bool {
        while self.wheels.pop_if(|it| it.1 + 1 == it.2).is_some() {}
        self.made = 0;
        self.wheels.last_mut().map(|it| it.1 += 1).is_some()
    }
}

struct Whim<'a>(&'a RefCell<Odometer>, Duration);

impl ByName for Whim<'_> {
    type Error = Failure;

    fn call(&mut self, _: Call<'_>) -> Reply<Answer, Failure> {
        unreachable!("a watcher only fetches")
    }

    fn fetch(&mut self, call: Call<'_>) -> Reply<Option<Value<'static>>, Failure> {
        let choose = |options| self.0.borrow_mut().choose(options);
        match choose(3) {
            1 => return Err(nb::Error::WouldBlock),
            2 => return Err(Failure::new("failed", Severity::Recoverable).into()),
            _ => {}
        }
        Ok(Some(match call.name {
            "Clear" => Value::Bool(choose(2) == 0),
            "Level" => {
                let all = floats_around(&[0.0, 0.5, 1.0], false);
                Value::Float(all[choose(all.len())])
            }
            "Find" => {
                let pose = |(x, held)| serde_json::json!({ "x": x, "held": held });
                let poses = [
                    (0.5, true),
                    (0.5_f32.next_up(), false),
                    (0.5_f32.next_down(), false),
                    (1.0, true),
                ]
                .map(pose);
                Value::from_json(poses.get(choose(5)).unwrap_or(&serde_json::Value::Null))
            }
            _ => Value::None,
        }))
    }

    fn on_halt(&mut self, _: Option<&str>) -> Reply<(), Failure> {
        Ok(())
    }
}

impl Timed for Whim<'_> {
    fn now(&mut self) -> Duration {
        self.1
    }

    fn on_cancel(&mut self, _: &str) -> Reply<Cancel, Failure> {
        match self.0.borrow_mut().choose(4) {
            0 => Ok(Cancel::Stopped),
            1 => Ok(Cancel::TooLate),
            2 => Err(nb::Error::WouldBlock),
            _ => Err(Failure::new("no brakes", Severity::Recoverable).into()),
        }
    }
}

#[derive(Clone)]
struct Moment {
    machine: TimedInterpreter,
    watchers: [RefCell<Watcher>; 2],
    now: Duration,
}

pub fn machine(program: &Checked, n: Value<'_>) -> TimedInterpreter {
    TimedInterpreter::new(Interpreter::new(program, GraphId::default(), &[("n", n)]).unwrap())
        .unwrap()
}

/// Whether the claim is broken, once the machine has made a step.
pub fn is_broken(
    claim: Claim,
    machine: &TimedInterpreter,
    watchers: &[RefCell<Watcher>; 2],
    is_waiting: bool,
) -> bool {
    let is_stuck =
        is_waiting && machine.due().is_none() && watchers.iter().all(|it| !it.borrow().is_busy());
    watchers.iter().any(|it| it.borrow().is_broken)
        || claim == Claim::Assert && machine.variable("broken") == Some(Value::Bool(true))
        || claim == Claim::NoDeadlock && is_stuck
}

/// Whether some run breaks the claim, and whether all were tried within this many steps.
pub fn search(program: &Checked, claim: Claim, steps: usize) -> (bool, bool) {
    let (mut rng, mut seen, mut work) = (Rng::with_seed(7), HashSet::new(), Vec::new());
    for n in [-128, -1, 0, 1, 2, 3, 5, 127] {
        let watchers = [(); 2].map(|()| Watcher::new(claim).into());
        work.push((
            Moment { machine: machine(program, Value::Int(n)), watchers, now: Duration::ZERO },
            Odometer::default(),
        ));
    }
    for _ in 0..steps {
        if work.is_empty() {
            return (false, true);
        }
        // It mostly goes on from where it is, or it would never get far from the start.
        let position = if rng.u8(..24) > 0 { work.len() - 1 } else { rng.usize(..work.len()) };
        let (before, mut odometer) = work.swap_remove(position);
        odometer.rng = Some(rng.fork());
        let (mut next, odometer) = (before.clone(), RefCell::new(odometer));
        let host = odometer.borrow_mut().choose_rarely(3);
        match host {
            1 => next.now += Duration::from_secs(1),
            2 => next.machine.cancel(),
            _ => {}
        }
        let mut robots =
            next.watchers.each_ref().map(|watcher| Watched(Whim(&odometer, next.now), watcher));
        let status = next.machine.step(&mut robots);
        let has_ended = !matches!(status, Ok(Status::Stepped | Status::Waiting));
        next.watchers
            .iter()
            .filter(|_| has_ended)
            .for_each(|it| it.borrow_mut().conclude(status.as_ref().err()));
        if is_broken(claim, &next.machine, &next.watchers, status == Ok(Status::Waiting)) {
            return (true, true);
        }
        let mut odometer = odometer.into_inner();
        if odometer.advance() {
            work.push((before, odometer));
        }
        let outlook = next.machine.outlook().unwrap();
        let timer = outlook.timer.map(|it| it.saturating_sub(next.now));
        if !has_ended
            && seen.insert(format!(
                "{:?}{}{timer:?}{:?}",
                next.machine, outlook.progress, next.watchers
            ))
        {
            work.push((next, Odometer::default()));
        }
    }
    (false, false)
}
