//! The loop for a run with a clock. It is the plain one, but through a rig, which keeps time and
//! records all that a replay needs.

use super::stand::TimedStand;
use crate::commands::run::conclusion::{Conclusion, DEFAULT_STEPS, print_event};
use crate::commands::run::state::StateFile;
use crate::io::console::Format;
use crate::io::signals;
use crate::{Console, Exit};
use ig_compiler::TimedInterpreter;
use ig_compiler::internal::SHOWN;
use ig_runtime::testing::stage::{Stage, Standstill};
use ig_runtime::testing::{Ending, Failure, Outcome, Rig, StandIn};
use ig_runtime::{Cause, Fault, Status};
use std::time::Duration;

/// How much of a real timer a run that is killed may forget.
const SAVE_TIMERS_EVERY: Duration = Duration::from_secs(1);

/// A run that has not waited for this many steps is probably never going to.
const MANY_STEPS: u64 = 1000;

type BoxedStand = Box<dyn TimedStand>;

pub struct TimedSession<'a> {
    machine: TimedInterpreter,
    rig: Rig<BoxedStand>,
    robots: Vec<StandIn<BoxedStand>>,
    console: &'a mut Console,
    format: Format,
    state: Option<&'a StateFile>,
    /// The time of the last save, and whether the machine has moved since.
    saved_at: Duration,
    has_moved: bool,
    /// The time of the last event.
    time: Duration,
    /// The last error of each call that has had one.
    errors: Vec<(String, String)>,
}

impl<'a> TimedSession<'a> {
    pub fn new(
        machine: TimedInterpreter,
        stand: BoxedStand,
        format: Format,
        state: Option<&'a StateFile>,
        console: &'a mut Console,
    ) -> Self {
        let rig = Rig::new(stand);
        let robots = match machine.graph().robots {
            0 => vec![rig.robot()],
            count => (0..count).map(|number| rig.member(number)).collect(),
        };
        let (saved_at, has_moved, time, errors) = Default::default();
        Self { machine, rig, robots, console, format, state, saved_at, has_moved, time, errors }
    }

    pub fn resume(&mut self) {
        self.rig.resume(&mut self.machine, &self.robots[..]);
    }

    pub fn run(mut self, max_steps: u64) -> Exit {
        let mut lulls = if self.rig.stage().is_live() {
            u64::MAX
        } else {
            Rig::<BoxedStand>::most_lulls(max_steps)
        };
        let mut steps_at_last_lull = 0;
        let conclusion = loop {
            if signals::take_cancel() {
                self.console.note("cancelling, which runs the graph's cleanup; Ctrl-C again halts the robot at once");
                self.rig.cancel(&mut self.machine);
                self.has_moved = true;
            }
            let has_steps =
                self.rig.steps() < max_steps && lulls > 0 || self.machine.is_terminated();
            match Conclusion::unless_stopped(self.console, has_steps).and_then(|()| self.advance())
            {
                Ok(Status::Waiting) => {
                    (lulls, steps_at_last_lull) = (lulls.saturating_sub(1), self.rig.steps());
                }
                Ok(_) => {}
                Err(conclusion) => break conclusion,
            }
        };
        let caveats = self.caveats(conclusion.0, self.rig.steps() - steps_at_last_lull);
        let has_ended = matches!(conclusion.0, Outcome::Terminated | Outcome::Cancelled);
        let halted = if has_ended { Ok(()) } else { self.halt(conclusion.0 == Outcome::Failed) };
        let saved = self.save();
        self.print();
        let mut ending = Ending::new(conclusion.0, self.machine.vertex(), self.rig.steps());
        (ending.parameters, ending.time) = (self.machine.parameters(), Some(self.time));
        ending.result = self.machine.result();
        let exit = conclusion.report(ending, [halted, saved], self.format, self.console);
        if self.format == Format::Text {
            caveats.iter().for_each(|caveat| self.console.note(caveat));
        }
        exit
    }

    /// What helps to explain how the run ended. `busy_steps` were made since it last waited.
    fn caveats(&self, outcome: Outcome, busy_steps: u64) -> Vec<String> {
        let stand = self.rig.stage();
        let mut caveats = stand.caveats();
        if outcome == Outcome::Waiting {
            let places = self.machine.lock_waits();
            caveats.extend(places.iter().take(SHOWN).map(|it| format!("a branch waits for {it}")));
        }
        let is_clock_stuck = busy_steps >= MANY_STEPS && self.machine.has_timer();
        if outcome == Outcome::OutOfSteps && is_clock_stuck && !stand.is_live() {
            caveats.push(
                "the clock moves only while every branch waits: give a call a time with `--takes`"
                    .into(),
            );
        }
        caveats
    }

    fn advance(&mut self) -> Result<Status, Conclusion> {
        let status = self.rig.step(&mut self.machine, &mut self.robots[..]);
        let saved = self.save_if_due(status.as_ref().ok().copied());
        self.print();
        saved.map_err(Conclusion::trouble)?;
        if status == Ok(Status::Waiting) {
            self.rig.pass_time(&self.machine);
        }
        Err(match (status, self.rig.standstill().cloned()) {
            (_, Some(Standstill::Differs(reason))) => Conclusion::failed(reason),
            (Err(_), None) if self.rig.stage().resumes() => return Ok(Status::Waiting),
            (Err(fault), _) => Conclusion::failed(self.explain(&fault)),
            (_, Some(Standstill::Stuck(reason))) => Conclusion::waiting(reason),
            (_, Some(Standstill::Broken(reason))) => Conclusion::trouble(reason),
            (_, Some(Standstill::Recorded(outcome, reason))) => {
                Conclusion(outcome, Exit::Unfinished, reason)
            }
            (Ok(Status::Terminated), _) if self.machine.was_cancelled() => {
                Conclusion(Outcome::Cancelled, Exit::Unfinished, None)
            }
            (Ok(Status::Terminated), _) => Conclusion(Outcome::Terminated, Exit::Success, None),
            (Ok(status), None) => return Ok(status),
        })
    }

    fn explain(&self, fault: &Fault<Failure>) -> String {
        let (vertex, text) = (fault.vertex(), fault.to_string());
        let message = self.errors.iter().find(|(name, _)| Some(name.as_str()) == fault.call());
        match (fault.cause(), message) {
            (Cause::Earlier, _) if fault.can_resume() => {
                format!(
                    "the saved run had a fault at vertex {vertex}: add `--resume` to try that vertex again"
                )
            }
            (Cause::Earlier, _) => format!(
                "the saved run failed at vertex {vertex}, and has cleaned up: remove the state's file to start again"
            ),
            // The machine could not keep the error, but it was among the events.
            (cause @ Cause::Reported, Some((_, message))) => {
                format!("{}{message}", text.strip_suffix(&cause.to_string()).unwrap_or(&text))
            }
            _ => text,
        }
    }

    /// A step that made no call can be made again, so the save may wait until the run does.
    fn save_if_due(&mut self, status: Option<Status>) -> Result<(), String> {
        if self.state.is_none() {
            return Ok(());
        }
        self.has_moved |= status != Some(Status::Waiting);
        let is_due = match status {
            Some(Status::Waiting) if self.has_moved => true,
            Some(Status::Waiting) => {
                self.rig.stage().is_live()
                    && self.machine.has_timer()
                    && self.rig.now() >= self.saved_at + SAVE_TIMERS_EVERY
            }
            _ => self.rig.has_events() || self.machine.is_at_once_action(),
        };
        if is_due { self.save() } else { Ok(()) }
    }

    fn save(&mut self) -> Result<(), String> {
        (self.saved_at, self.has_moved) = (self.rig.now(), false);
        let saved = self.state.map(|state| state.save(&self.machine, self.console));
        saved.unwrap_or(Ok(())).map_err(|trouble| trouble.0)
    }

    /// If this fails the machine stays halting, and a run that finds its state halts first.
    fn halt(&mut self, has_fault: bool) -> Result<(), String> {
        let stopped = self.rig.stage().stop();
        // Each branch has a turn within this many steps, unless one of them is very long.
        for _ in 0..DEFAULT_STEPS {
            if has_fault || !self.rig.stage().has_late_answer() {
                break;
            }
            match self.rig.step(&mut self.machine, &mut self.robots[..]) {
                Ok(Status::Stepped) => {}
                Ok(_) => break,
                Err(fault) if matches!(fault.cause(), Cause::Earlier) => break,
                Err(fault) => self.console.error(&fault.to_string()),
            }
        }
        let _ = self.rig.halt(&mut self.machine, &mut self.robots[..]);
        stopped
    }

    fn print(&mut self) {
        for event in self.rig.take_events() {
            print_event(&event, self.format, self.console);
            self.time = event.time.unwrap_or(self.time);
            if let Err(failure) = &event.result {
                let name = if event.kind() == "cancel-error" { "on_cancel" } else { &event.name };
                self.errors.retain(|(known, _)| known != name);
                self.errors.push((name.into(), failure.message.clone()));
            }
        }
        let notice = self.rig.stage().take_notice();
        notice.into_iter().for_each(|notice| self.console.note(&notice));
        if self.rig.stage().is_live() || self.state.is_some() {
            self.console.flush();
        }
    }
}
