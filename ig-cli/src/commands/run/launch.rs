//! Picks what stands in for the robot, and starts the loop that suits the graph.

use super::conclusion::DEFAULT_STEPS;
use super::driver::{Driver, TimedDriver};
use super::flags::Run;
use super::robots::Stand;
use super::session::Session;
use super::state::{Saved, StateFile};
use super::terminal::{self, Terminal};
use super::timed::{TimedSession, TimedStand, TimedTerminal};
use super::types::DeclaredTypes;
use crate::io::console::Format;
use crate::io::signals;
use crate::{Console, Exit, Trouble};
use ig_compiler::internal::{Checked, GraphId};
use ig_compiler::{Interpreter, TimedInterpreter};
use ig_runtime::dynamic::Value;
use ig_runtime::testing::{Outcome, Replay, Script};
use std::io::{self, IsTerminal};
use std::time::Duration;

const DEFAULT_POLL: Duration = Duration::from_millis(100);

/// A run whose source and flags have been checked.
pub struct Launch<'a> {
    pub flags: &'a Run,
    pub program: &'a Checked,
    pub types: DeclaredTypes,
    pub graph: GraphId,
    pub parameters: Vec<(&'a str, Value<'a>)>,
    pub state: Option<&'a StateFile>,
    pub script: Script,
    pub replay: Option<Replay>,
}

impl<'a> Launch<'a> {
    pub fn run(self, console: &mut Console) -> Result<Exit, Trouble> {
        let is_concurrent = self.program.graphs[self.graph].first_concurrency.is_some();
        if is_concurrent
            || self.flags.has_times()
            || self.state.is_some_and(StateFile::is_cancelled)
            || self.replay.as_ref().is_some_and(Replay::is_timed)
        {
            self.run_timed(is_concurrent, console)
        } else {
            self.run_untimed(console)
        }
    }

    fn run_untimed(self, console: &mut Console) -> Result<Exit, Trouble> {
        let (flags, mut machine) = (self.flags, self.machine::<Interpreter>(console)?);
        if flags.resume {
            machine.resume();
        }
        // Trouble with the file has to show before the robot moves.
        self.state.map_or(Ok(()), |state| state.save(&machine, console))?;
        signals::catch(!flags.driver.is_empty())?;
        console.yield_to_signals();
        let (max_steps, asks_terminal) = (self.max_steps(), self.asks_terminal());
        let robot: Box<dyn Stand> = match self.replay {
            Some(replay) => Box::new(replay),
            None if !flags.driver.is_empty() => Box::new(Driver::start(
                &flags.driver,
                flags.poll.unwrap_or(DEFAULT_POLL),
                flags.halt_timeout(),
                self.types,
            )?),
            None if asks_terminal => Box::new(Terminal::new(self.types)),
            None => Box::new(self.script),
        };
        let (format, state) = (flags.format, self.state);
        Ok(Session { machine, console, format, state, max_steps, steps: 0 }.run(robot))
    }

    fn run_timed(self, is_concurrent: bool, console: &mut Console) -> Result<Exit, Trouble> {
        let flags = self.flags;
        if flags.driver.is_empty() && flags.poll.is_some_and(|poll| poll.is_zero()) {
            return Err(Trouble(
                "with `--poll=0` the script's clock would never move: give it some time".into(),
            ));
        }
        let machine = self.machine::<TimedInterpreter>(console)?;
        signals::catch(!flags.driver.is_empty())?;
        console.yield_to_signals();
        let (max_steps, asks_terminal, robots) =
            (self.max_steps(), self.asks_terminal(), machine.graph().robots);
        let poll = flags.poll.unwrap_or(DEFAULT_POLL);
        let stand: Box<dyn TimedStand> = match self.replay {
            Some(replay) => Box::new(replay),
            None if !flags.driver.is_empty() => {
                let every = self.program.robot.clock.map(|every| every.as_duration());
                let poll = flags.poll.or(every).unwrap_or(poll);
                Box::new(TimedDriver::start(
                    &flags.driver,
                    robots,
                    poll,
                    flags.halt_timeout(),
                    self.types,
                )?)
            }
            None if asks_terminal => Box::new(TimedTerminal::new(robots > 0, poll, self.types)),
            None if flags.poll.is_some() => Box::new(self.script.poll(poll)),
            None => Box::new(self.script),
        };
        // This comes after the driver's `hello`. A state that stands at a `once` action counts as having
        // begun it, so none is written for a run that cannot start.
        self.state.map_or(Ok(()), |state| state.save(&machine, console))?;
        if is_concurrent {
            signals::cancel_first();
        }
        let mut session = TimedSession::new(machine, stand, flags.format, self.state, console);
        if flags.resume {
            session.resume();
        }
        Ok(session.run(max_steps))
    }

    fn asks_terminal(&self) -> bool {
        !self.flags.has_script() && io::stdin().is_terminal()
    }

    fn max_steps(&self) -> u64 {
        self.flags.max_steps.unwrap_or(match self.replay.as_ref().map(Replay::ending) {
            Some(Some((Outcome::OutOfSteps, steps)))
                if !self.replay.as_ref().is_some_and(Replay::is_timed) =>
            {
                steps
            }
            Some(ending) => ending.map_or(0, |(_, steps)| steps).saturating_add(DEFAULT_STEPS),
            None if self.flags.driver.is_empty() => DEFAULT_STEPS,
            None => u64::MAX,
        })
    }

    /// The saved machine, or else a new one.
    fn machine<M: Saved>(&self, console: &mut Console) -> Result<M, Trouble> {
        let saved =
            self.state.map(|state| state.load::<M>(self.program, self.graph, &self.parameters));
        let Some(machine) = saved.transpose()?.flatten() else {
            return M::from_start(self.start()?);
        };
        if machine.is_over() && self.flags.format == Format::Text {
            console.note("the saved run is over: remove the state's file to start again");
        }
        Ok(machine)
    }

    /// A machine at the start of the graph. At a terminal, missing parameters are asked for.
    fn start(&self) -> Result<Interpreter, Trouble> {
        let (program, graph, mut parameters) = (self.program, self.graph, self.parameters.clone());
        let explain = |error| {
            let recorded =
                self.flags.replay.as_ref().map(|path| format!("`{}`, or ", path.display()));
            Trouble(format!(
                "{error} (parameters come from {}`--arg NAME=VALUE`)",
                recorded.unwrap_or_default()
            ))
        };
        if io::stdin().is_terminal() && terminal::questions_are_seen() {
            // A mistake in those that were given is reported before any question.
            Interpreter::with_some(program, graph, &parameters).map_err(explain)?;
            for variable in
                program.graphs[graph].parameters().iter().map(|&id| &program.variables[id])
            {
                if parameters.iter().all(|(given, _)| *given != variable.name) {
                    let Some(value) =
                        terminal::ask_for_parameter(&variable.name, variable.ty, &self.types)
                    else {
                        break;
                    };
                    parameters.push((&variable.name, value));
                }
            }
        }
        Interpreter::new(program, graph, &parameters).map_err(explain)
    }
}
