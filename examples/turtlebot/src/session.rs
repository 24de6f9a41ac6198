//! The control loop: step the machine, print its calls, let a period pass, and halt at the end.

use crate::console::Console;
use crate::controller::Controller;
use crate::picture::Track;
use crate::signals::Signals;
use crate::task::{DynamicRobot, Task};
use ig_runtime::Status;
use ig_runtime::testing::{Ending, Outcome, Recorder};

/// The exit codes of `ig run`.
pub mod exit {
    pub const SUCCESS: u8 = 0;
    pub const FAILURE: u8 = 1;
    pub const TROUBLE: u8 = 2;
    pub const UNFINISHED: u8 = 3;
    /// The signal's number is added to this.
    pub const SIGNAL: u8 = 128;
}

pub struct Session<'a> {
    pub task: Task,
    pub console: &'a Console,
    pub signals: &'a Signals,
    pub max_steps: u64,
    pub max_seconds: u64,
    /// Where the run is noted, if it is to be drawn.
    pub track: Option<&'a mut Track>,
}

type Robot<'a> = Recorder<DynamicRobot<Controller<'a>>>;

/// How a run ends, its exit code, and why if that is short of `end`.
struct Verdict(Outcome, u8, Option<String>);

impl Session<'_> {
    /// Returns how the run ended, and the exit code.
    pub fn run(mut self, controller: Controller<'_>) -> (Ending, u8) {
        let mut robot = Recorder::new(DynamicRobot(controller));
        let mut steps = 0;
        let Verdict(outcome, mut code, reason) = loop {
            if let Err(verdict) = self.advance(&mut robot, &mut steps) {
                break verdict;
            }
        };
        if !self.task.halt(&mut robot) {
            self.console.error("the command to stop was not sent: the robot may still be moving");
            code = code.max(exit::TROUBLE);
        }
        let mut ending = self.task.ending(outcome, steps);
        ending.reason = reason;
        if self.console.ending(&ending, robot.robot().0.readings().pose).is_err() {
            code = code.max(exit::TROUBLE);
        }
        (ending, code)
    }

    fn advance(&mut self, robot: &mut Robot<'_>, steps: &mut u64) -> Result<(), Verdict> {
        self.check_limits(*steps, robot.robot().0.readings().now.as_secs())?;
        let status = self.task.step(robot);
        *steps += u64::from(status == Ok(Status::Stepped));

        let events = robot.take_events();
        let controller = &mut robot.robot_mut().0;
        if let Some(track) = &mut self.track {
            track.note(controller.readings(), &events);
        }
        let printed = events.iter().try_for_each(|event| self.console.event(event));
        printed.map_err(|_| Verdict(Outcome::Halted, exit::TROUBLE, None))?;
        match status {
            Ok(Status::Terminated) => {
                return Err(Verdict(Outcome::Terminated, exit::SUCCESS, None));
            }
            Err(fault) => return Err(Verdict(Outcome::Failed, exit::FAILURE, Some(fault))),
            // Arithmetic takes no time. A call does, so that a loop of calls sees new readings.
            Ok(Status::Stepped) if events.is_empty() => {}
            Ok(_) => controller.tick(),
        }
        Ok(())
    }

    fn check_limits(&self, steps: u64, seconds: u64) -> Result<(), Verdict> {
        if let Some(signal) = self.signals.arrived() {
            let reason = format!("stopped by signal {signal}");
            return Err(Verdict(Outcome::Halted, exit::SIGNAL + signal, Some(reason)));
        }
        let (outcome, reason) = if steps >= self.max_steps {
            (Outcome::OutOfSteps, "the run used up its steps: allow more with `--max-steps`")
        } else if seconds >= self.max_seconds {
            (Outcome::Waiting, "the run used up its time: allow more with `--max-time`")
        } else {
            return Ok(());
        };
        if self.task.is_terminated() {
            return Ok(());
        }
        Err(Verdict(outcome, exit::UNFINISHED, Some(reason.into())))
    }
}
