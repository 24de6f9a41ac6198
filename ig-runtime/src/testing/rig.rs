//! The host for a machine with time, branches or cleanup, in a test.

use super::event::EventKind;
use super::log::{Log, StandIn};
use super::stage::{Cue, Lull, Stage, Standstill};
use super::{Event, Outcome, json};
use crate::engine::Outlook;
use crate::{Cancellable, Fault, Machine, Reply, Status};
use core::cell::{RefCell, RefMut};
use core::time::Duration;
use std::rc::Rc;
use std::string::{String, ToString};
use std::vec::Vec;

/// Runs a machine that has time, branches or cleanup, and records the run so that it replays exactly.
///
/// Behind its robots stands a [`Script`](super::Script), a [`Replay`](super::Replay) or some
/// [`Live`](super::Live) robots. With the first two the clock is simulated, so a task of hours takes
/// milliseconds. The clock is read once for each step.
///
/// Step, cancel, halt and resume the machine through the rig, so that it sees all that the host does.
#[derive(Debug)]
pub struct Rig<S> {
    log: Rc<RefCell<Log<S>>>,
    steps: u64,
    has_moved: bool,
    is_idle: bool,
    standstill: Option<Standstill>,
}

impl<S: Stage> Rig<S> {
    /// How many transitions [`run`](Self::run) makes, unless a script says otherwise.
    const MOST_STEPS: u64 = 1_000_000;

    /// How many steps of a run may find every branch waiting, if it may make this many transitions.
    #[doc(hidden)]
    pub fn most_lulls(steps: u64) -> u64 {
        steps.max(Self::MOST_STEPS).saturating_mul(10)
    }

    /// A rig with nothing recorded yet.
    pub fn new(stage: S) -> Self {
        let log = Log {
            stage,
            events: Vec::new(),
            is_team: false,
            step: 0,
            time: Duration::ZERO,
            last: None,
        };
        Self {
            log: Rc::new(log.into()),
            steps: 0,
            has_moved: false,
            is_idle: false,
            standstill: None,
        }
    }

    /// The robot, for a graph that does not use `on`.
    pub fn robot(&self) -> StandIn<S> {
        StandIn { log: self.log.clone(), number: 0 }
    }

    /// The robots of a team.
    pub fn team<const N: usize>(&self) -> [StandIn<S>; N] {
        core::array::from_fn(|number| self.member(number))
    }

    /// One robot of a team whose size is only known at run time.
    pub fn member(&self, number: usize) -> StandIn<S> {
        self.log.borrow_mut().is_team = true;
        StandIn { log: self.log.clone(), number }
    }

    /// Steps, and lets time pass, until the machine has ended, nothing can change any more, or it has
    /// used up its steps: a million, or a script's `--max-steps`.
    ///
    /// # Errors
    ///
    /// The machine's fault. If a replay differs, the outcome is `Failed`, and [`reason`](Self::reason)
    /// says how.
    pub fn run<M: Machine<R> + Cancellable, R: ?Sized>(
        &mut self,
        machine: &mut M,
        robots: &mut R,
    ) -> Result<Outcome, Fault<M::Error>> {
        let mut steps = self.stage().max_steps().unwrap_or(Self::MOST_STEPS);
        let mut lulls = Self::most_lulls(steps);
        while steps > 0 && lulls > 0 || machine.is_terminated() {
            let status = match self.step(machine, robots) {
                Err(_) if self.standstill.is_none() && self.stage().resumes() => Status::Stepped,
                status => status?,
            };
            steps = steps.saturating_sub((status == Status::Stepped).into());
            if status == Status::Waiting {
                lulls = lulls.saturating_sub(1);
                self.pass_time(machine);
            }
            return Ok(match &self.standstill {
                Some(Standstill::Stuck(_)) => Outcome::Waiting,
                Some(Standstill::Differs(_) | Standstill::Broken(_)) => Outcome::Failed,
                Some(Standstill::Recorded(outcome, _)) => *outcome,
                None if status != Status::Terminated => continue,
                None if machine.was_cancelled() => Outcome::Cancelled,
                None => Outcome::Terminated,
            });
        }
        Ok(Outcome::OutOfSteps)
    }

    /// Makes one step. Before it, the rig cancels, halts or resumes the machine if its script or its
    /// recording says so.
    ///
    /// # Errors
    ///
    /// The machine's fault.
    pub fn step<M: Machine<R> + Cancellable, R: ?Sized>(
        &mut self,
        machine: &mut M,
        robots: &mut R,
    ) -> Result<Status, Fault<M::Error>> {
        self.standstill = None;
        loop {
            let step = self.log.borrow().step;
            let cue = self.stage().cue(step);
            match cue {
                Some(Cue::Cancel) => self.cancel(machine),
                Some(Cue::Resume) => self.resume(machine, robots),
                Some(Cue::Halt) => drop(self.halt(machine, robots)),
                Some(Cue::Stop) => return Ok(Status::Waiting),
                None => break,
            }
            if self.standstill.is_some() {
                return Ok(Status::Waiting);
            }
        }
        let before = machine.outlook();
        self.begin_step();
        let status = machine.step(robots);
        let has_moved = matches!(status, Ok(Status::Stepped));
        (self.steps, self.has_moved) =
            (self.steps + u64::from(has_moved), self.has_moved || has_moved);
        let is_unchanged = matches!(status, Ok(Status::Waiting | Status::Terminated))
            && before
                .zip(machine.outlook())
                .is_some_and(|(before, after)| before.progress == after.progress);
        self.end_step(is_unchanged, matches!(status, Ok(Status::Terminated)));
        status
    }

    /// After a step that was `Waiting`, moves a simulated clock on. Returns false if the run cannot go
    /// on, and [`reason`](Self::reason) then says why.
    pub fn pass_time(&mut self, machine: &impl Cancellable) -> bool {
        let due = machine.due();
        let outlook = machine
            .outlook()
            .unwrap_or(Outlook { reads_clock: due.is_some(), ..Outlook::default() });
        let lull = Lull {
            due,
            outlook,
            has_moved: core::mem::take(&mut self.has_moved),
            is_idle: self.is_idle,
        };
        if self.standstill.is_none() {
            self.standstill = self.log.borrow_mut().stage.pass_time(lull).err();
        }
        self.standstill.is_none()
    }

    /// Cancels the machine, and records that.
    pub fn cancel(&mut self, machine: &mut impl Cancellable) {
        self.note(EventKind::CancelGraph);
        machine.cancel();
    }

    /// Clears the machine's fault, and records that. The robots only say which `Machine` is meant.
    pub fn resume<R: ?Sized>(&mut self, machine: &mut impl Machine<R>, _robots: &R) {
        self.note(EventKind::Resume);
        machine.resume();
    }

    /// Halts the machine, and records that.
    ///
    /// # Errors
    ///
    /// As [`Machine::halt`].
    pub fn halt<M: Machine<R>, R: ?Sized>(
        &mut self,
        machine: &mut M,
        robots: &mut R,
    ) -> Reply<(), M::Error> {
        self.begin_step();
        self.record(EventKind::Halt);
        let reply = machine.halt(robots);
        self.end_step(false, false);
        reply
    }

    /// The time of the last step.
    pub fn now(&self) -> Duration {
        self.log.borrow().time
    }

    /// How many transitions the machine has made.
    pub const fn steps(&self) -> u64 {
        self.steps
    }

    /// Why the run cannot go on, if it cannot.
    pub fn reason(&self) -> Option<&str> {
        match self.standstill.as_ref()? {
            Standstill::Stuck(reason)
            | Standstill::Differs(reason)
            | Standstill::Broken(reason) => Some(reason),
            Standstill::Recorded(_, reason) => reason.as_deref(),
        }
    }

    #[doc(hidden)]
    pub const fn standstill(&self) -> Option<&Standstill> {
        self.standstill.as_ref()
    }

    /// The script, the replay or the live robots. Let go of it before the next step.
    pub fn stage(&self) -> RefMut<'_, S> {
        RefMut::map(self.log.borrow_mut(), |log| &mut log.stage)
    }

    #[doc(hidden)]
    pub fn has_events(&self) -> bool {
        self.log.borrow().events.iter().any(|event| event.kind != EventKind::Tick)
    }

    /// Takes out what was recorded, oldest first.
    pub fn take_events(&mut self) -> Vec<Event> {
        core::mem::take(&mut self.log.borrow_mut().events)
    }

    /// The events as `ig run` prints them, such as `[1.5s] act Say("hello")`.
    pub fn lines(&self) -> Vec<String> {
        self.log.borrow().events.iter().filter(|it| it.is_shown()).map(Event::to_string).collect()
    }

    /// The recording, for `ig run --replay` and [`Replay`](super::Replay).
    pub fn to_json(&self) -> String {
        self.log.borrow().events.iter().map(|event| event.to_json() + "\n").collect()
    }

    fn record(&self, kind: EventKind) {
        self.log.borrow_mut().record(None, Event::plain(kind, "", None));
    }

    /// Records what the host does before the next step.
    fn note(&self, kind: EventKind) {
        self.begin_step();
        self.record(kind);
    }

    fn begin_step(&self) {
        let log = &mut *self.log.borrow_mut();
        // The machine must see the very time that a replay will read back.
        log.time = json::as_recorded(log.stage.begin_step(log.step));
    }

    /// A step that changed nothing gets no number, and a replay does without it.
    fn end_step(&mut self, is_unchanged: bool, is_last: bool) {
        let log = &mut *self.log.borrow_mut();
        let (has_events, time) =
            log.last.map_or((false, Duration::ZERO), |(step, time)| (step == log.step, time));
        self.is_idle = is_unchanged && !has_events;
        self.standstill = log.stage.end_step(is_last).err();
        if !self.is_idle {
            if time != log.time {
                log.record(None, Event::plain(EventKind::Tick, "", None));
            }
            log.step += 1;
        }
    }
}
