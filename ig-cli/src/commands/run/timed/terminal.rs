//! The person at the terminal as the robots of a run with a clock.
//!
//! One question is on the screen at a time, and the clock stands still until it is answered. A call
//! that is told to take some time is asked about again when that has passed.

use super::stand::TimedStand;
use crate::commands::run::robots::{Stall, Stand};
use crate::commands::run::terminal::Terminal;
use crate::commands::run::types::DeclaredTypes;
use ig_runtime::dynamic::{Call, Value};
use ig_runtime::testing::Failure;
use ig_runtime::testing::stage::{Lull, Stage, Standstill};
use ig_runtime::{Cancel, Reply, nb};
use std::time::Duration;

pub struct TimedTerminal {
    terminal: Terminal,
    is_team: bool,
    /// The robot and the name of the call that is being asked about.
    asking: Option<(usize, String)>,
    /// Whether a call had to wait for that one in this step.
    has_queue: bool,
    /// The robot and the name of each call that is taking its time, and when that is over.
    delayed: Vec<(usize, String, Duration)>,
    now: Duration,
    poll: Duration,
}

impl TimedTerminal {
    pub fn new(is_team: bool, poll: Duration, types: DeclaredTypes) -> Self {
        let mut terminal = Terminal::new(types);
        terminal.has_clock = true;
        Self {
            terminal,
            delayed: Vec::new(),
            is_team,
            asking: None,
            has_queue: false,
            now: Duration::ZERO,
            poll,
        }
    }

    fn withdraw(&mut self, robot: usize, name: &str) {
        self.delayed.retain(|call| call.0 != robot || call.1 != name);
        if self.asking.take_if(|asked| asked.0 == robot && asked.1 == name).is_some() {
            self.terminal.withdraw();
        }
    }
}

impl Stage for TimedTerminal {
    fn begin_step(&mut self, _: u64) -> Duration {
        self.has_queue = false;
        self.delayed.retain(|call| call.2 > self.now);
        self.now
    }

    fn call(&mut self, robot: usize, call: Call<'_>) -> Reply<Value<'static>, Failure> {
        if self.delayed.iter().any(|it| it.0 == robot && it.1 == call.name) {
            return Err(nb::Error::WouldBlock);
        }
        let asked = self.asking.get_or_insert_with(|| (robot, call.name.into()));
        if asked.0 != robot || asked.1 != call.name {
            self.has_queue = true;
            return Err(nb::Error::WouldBlock);
        }
        self.terminal.robot = self.is_team.then_some(robot);
        let reply = self.terminal.poll(call);
        let end = self.terminal.delay.take().map(|delay| self.now.saturating_add(delay));
        self.delayed.extend(end.map(|end| (robot, call.name.into(), end)));
        self.asking.take_if(|_| end.is_some() || reply != Err(nb::Error::WouldBlock));
        reply
    }

    fn on_cancel(&mut self, robot: usize, call: &str) -> Reply<Cancel, Failure> {
        self.withdraw(robot, call);
        Ok(Cancel::Stopped)
    }

    fn on_halt(&mut self, robot: usize, call: Option<&str>) -> Reply<(), Failure> {
        self.withdraw(robot, call.unwrap_or(""));
        Ok(())
    }

    fn pass_time(&mut self, Lull { outlook, is_idle, .. }: Lull) -> Result<(), Standstill> {
        let next_event = self.delayed.iter().map(|call| call.2).chain(outlook.timer).min();
        match (self.terminal.stall(), next_event) {
            (Some(Stall::Unanswered(reason)), _) => return Err(Standstill::Stuck(reason)),
            _ if self.asking.is_some() || self.has_queue => {}
            _ if !is_idle || outlook.reads_clock => self.now += self.poll,
            (_, Some(time)) => self.now = time,
            (_, None) => return Err(Standstill::nothing_can_change()),
        }
        Ok(())
    }
}

impl TimedStand for TimedTerminal {
    fn is_live(&self) -> bool {
        true
    }

    fn stop(&mut self) -> Result<(), String> {
        self.terminal.withdraw();
        Ok(())
    }
}
