//! The loop that steps a machine, prints its calls, saves its state, and stops it safely.

use super::conclusion::{Conclusion, print_event};
use super::robots::{Stall, Stand};
use super::state::StateFile;
use crate::io::console::Format;
use crate::{Console, Exit};
use ig_compiler::Interpreter;
use ig_runtime::testing::{Ending, Outcome, Recorder};
use ig_runtime::{Cause, Status};

type RecordedRobot<'a> = Recorder<&'a mut dyn Stand>;

pub struct Session<'a> {
    pub machine: Interpreter,
    pub console: &'a mut Console,
    pub format: Format,
    pub state: Option<&'a StateFile>,
    pub max_steps: u64,
    pub steps: u64,
}

impl Session<'_> {
    pub fn run(mut self, mut stand: Box<dyn Stand>) -> Exit {
        let mut robot: RecordedRobot<'_> = Recorder::new(&mut *stand);
        let conclusion = loop {
            if let Err(verdict) = self.advance(&mut robot) {
                break verdict;
            }
        };
        let halted =
            if conclusion.0 == Outcome::Terminated { Ok(()) } else { self.halt(&mut robot) };
        let saved = self.save();
        self.print(&mut robot);

        let mut ending = Ending::new(conclusion.0, self.machine.vertex(), self.steps);
        (ending.parameters, ending.result) = (self.machine.parameters(), self.machine.result());
        conclusion.report(ending, [halted, saved], self.format, self.console)
    }

    fn advance(&mut self, robot: &mut RecordedRobot<'_>) -> Result<(), Conclusion> {
        self.may_go_on()?;
        let status = self.machine.step(robot);
        let has_called = !robot.events().is_empty();
        self.steps += u64::from(status == Ok(Status::Stepped));
        // A step without calls can be made again, so only the others need saving.
        let saved = if has_called && status != Ok(Status::Waiting) { self.save() } else { Ok(()) };
        self.print(robot);
        saved.map_err(Conclusion::trouble)?;
        match status {
            Ok(Status::Stepped) => Ok(()),
            Ok(Status::Terminated) => Err(robot
                .robot()
                .leftover()
                .map_or(Conclusion(Outcome::Terminated, Exit::Success, None), Conclusion::failed)),
            Ok(Status::Waiting) => match robot.robot().stall() {
                Some(Stall::Busy) => Ok(()),
                Some(Stall::Halt) => self
                    .machine
                    .halt(robot)
                    .map_err(|_| Conclusion::trouble("the replay did not halt".into())),
                Some(Stall::Unanswered(reason)) => Err(Conclusion::waiting(reason)),
                Some(Stall::Differs(reason)) => Err(Conclusion::failed(reason)),
                Some(Stall::Broken(reason)) => Err(Conclusion::trouble(reason)),
                None if has_called => self.pause(robot),
                None => Err(Conclusion::waiting(
                    "this `wait` is false without asking the robot, so it can never end".into(),
                )),
            },
            Err(fault) if matches!(fault.cause(), Cause::Earlier) => {
                Err(Conclusion::failed(self.earlier_fault()))
            }
            Err(fault) => Err(Conclusion::failed(
                fault.to_string()
                    + &robot.robot().leftover().map(|more| format!("; {more}")).unwrap_or_default(),
            )),
        }
    }

    fn earlier_fault(&self) -> String {
        let vertex = self.machine.vertex();
        if self.machine.graph().vertices[self.machine.position()].body.always_fails() {
            format!(
                "the saved run ended in the `fail` at vertex {vertex}: remove the state's file to start again"
            )
        } else {
            format!(
                "the saved run had a fault at vertex {vertex}: add `--resume` to try that vertex again"
            )
        }
    }

    fn may_go_on(&self) -> Result<(), Conclusion> {
        Conclusion::unless_stopped(
            self.console,
            self.steps < self.max_steps || self.machine.is_terminated(),
        )
    }

    fn pause(&self, robot: &RecordedRobot<'_>) -> Result<(), Conclusion> {
        while !robot.robot().pause() {
            self.may_go_on()?;
        }
        Ok(())
    }

    /// If this fails the machine stays halting, and a run that finds its state halts first.
    fn halt(&mut self, robot: &mut RecordedRobot<'_>) -> Result<(), String> {
        let stopped = robot.robot_mut().stop();
        if robot.robot().has_late_answer() {
            match self.machine.step(robot) {
                Ok(status) => self.steps += u64::from(status == Status::Stepped),
                Err(fault) => self.console.error(&fault.to_string()),
            }
        }
        let _ = self.machine.halt(robot);
        stopped
    }

    fn save(&mut self) -> Result<(), String> {
        let saved = self.state.map(|state| state.save(&self.machine, self.console));
        saved.unwrap_or(Ok(())).map_err(|trouble| trouble.0)
    }

    fn print(&mut self, robot: &mut RecordedRobot<'_>) {
        for event in robot.take_events() {
            print_event(&event, self.format, self.console);
        }
        if let Some(notice) = robot.robot_mut().take_notice() {
            self.console.note(&notice);
        }
        if robot.robot().is_live() || self.state.is_some() {
            self.console.flush();
        }
    }
}
