//! `ig run`.

mod driver;
mod lines;
mod lock;
mod robots;
mod session;
mod state;
mod terminal;

pub use robots::read_recording;

use crate::io::console::Format;
use crate::io::inputs::{self, RobotFile};
use crate::io::{outputs, signals};
use crate::{Console, Exit, Trouble};
use ig_compiler::Interpreter;
use ig_compiler::internal::{Checked, GraphId};
use ig_runtime::dynamic::Value;
use ig_runtime::testing::{Outcome, Replay, Script};
use robots::Stand;
use session::Session;
use state::StateFile;
use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::time::Duration;

/// Without a driver, a run that would never stop is over after this many steps.
pub const DEFAULT_STEPS: u64 = 1_000_000;

/// Interpret a graph and print each call; at a terminal, ask for the answers
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  ig run patrol.ig --arg laps=2 --sense=Battery=0.9,0.2 --answers=t,f\n  ig run plan.ig --state plan.json -- python3 robot.py"
)]
#[command(group = clap::ArgGroup::new("script").multiple(true).conflicts_with_all(["replay", "driver"]))]
pub struct Run {
    /// The source, or `-` for standard input
    file: PathBuf,
    /// The answers to conditions, in turn
    #[arg(long, value_name = "t,f,…", group = "script")]
    answers: Vec<String>,
    /// The readings of a sensor, in turn
    #[arg(long, value_name = "NAME=VALUE,…", group = "script")]
    sense: Vec<String>,
    /// Fail a call's first N attempts (NAME:N), or only its Nth (NAME@N)
    #[arg(long, value_name = "NAME:N", group = "script")]
    fail: Vec<String>,
    /// Answer as a recording did: the JSON output of an earlier run
    #[arg(long, value_name = "FILE", conflicts_with = "driver")]
    replay: Option<PathBuf>,
    /// The value of one of the graph's parameters; at a terminal, a missing one is asked for
    #[arg(long, value_name = "NAME=VALUE")]
    arg: Vec<String>,
    /// Stop after this many steps [default: 1000000, or no limit with a driver]
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// How often a `wait` asks a driver, in milliseconds
    #[arg(long, value_name = "MS", default_value_t = 100)]
    poll: u32,
    /// How long a driver may take to answer `halt`, in milliseconds
    #[arg(long, value_name = "MS", default_value_t = 5000)]
    halt_timeout: u32,
    /// Keep the machine's state in this file, and go on from it if it is there
    #[arg(long, value_name = "FILE")]
    state: Option<PathBuf>,
    /// Clear the fault in a saved state, and try its vertex again
    #[arg(long, requires = "state")]
    resume: bool,
    /// Run a graph that breaks a rule, to see how it does; never with a driver
    #[arg(long, conflicts_with = "driver")]
    ignore_rules: bool,
    #[command(flatten)]
    robot: RobotFile,
    /// The graph to run, if the source has several
    #[arg(long, value_name = "NAME")]
    graph: Option<String>,
    /// How to print the calls
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// A program that is the robot, and its arguments; it is started without a shell
    #[arg(last = true, value_name = "DRIVER")]
    driver: Vec<OsString>,
}

impl Run {
    pub fn run(self, console: &mut Console) -> Result<Exit, Trouble> {
        self.check_usage()?;
        let flags = [
            ("answers", &self.answers),
            ("sense", &self.sense),
            ("fail", &self.fail),
            ("arg", &self.arg),
        ];
        let flags = flags
            .iter()
            .flat_map(|(flag, values)| values.iter().map(move |value| format!("--{flag}={value}")));
        let script = Script::from_args(flags).map_err(|error| Trouble(error.to_string()))?;
        let mut compilation = self.robot.compiler()?.compile(&[&self.file])?;
        if self.ignore_rules {
            compilation.ignore_rules();
        }
        let Some(program) = inputs::report(&compilation, self.format, console) else {
            return Ok(Exit::Failure);
        };
        let graph = inputs::pick(&program, self.graph.as_deref())?;
        robots::check_script(&script, &program, console)?;
        let replay = self.replay.as_deref().map(read_recording).transpose()?;

        let recorded = replay.iter().flat_map(|replay| replay.parameters());
        let parameters: Vec<_> = recorded
            .chain(script.parameters())
            .map(|(name, value)| (name.as_str(), value.clone()))
            .collect();
        let claim = |path| {
            outputs::spare(&program.sources, path).and_then(|()| StateFile::claim(path, console))
        };
        let state = self.state.as_deref().map(claim).transpose()?;
        let saved = state.as_ref().map(|state| state.load(&program, graph, &parameters));
        let mut machine = match saved.transpose()?.flatten() {
            Some(machine) => {
                if machine.is_terminated() && self.format == Format::Text {
                    console.note("the saved run is over: remove the state's file to start again");
                }
                machine
            }
            None => self.start(&program, graph, parameters)?,
        };
        if self.resume {
            machine.resume();
        }
        // Trouble with the file has to show before the robot moves.
        state.as_ref().map_or(Ok(()), |state| state.save(&machine, console))?;

        signals::catch(!self.driver.is_empty())?;
        console.yield_to_signals();
        let had_failed =
            matches!(replay.as_ref().and_then(Replay::ending), Some((Outcome::Failed, _)));
        let is_scripted =
            !(self.answers.is_empty() && self.sense.is_empty() && self.fail.is_empty());
        let (robot, steps): (Box<dyn Stand>, u64) = match (replay, &self.driver[..]) {
            (Some(replay), _) => {
                let steps = match replay.ending() {
                    Some((Outcome::OutOfSteps, steps)) => steps,
                    ending => ending.map_or(0, |(_, steps)| steps).saturating_add(DEFAULT_STEPS),
                };
                (Box::new(replay), steps)
            }
            (None, [_, ..]) => (
                Box::new(driver::Driver::start(
                    &self.driver,
                    millis(self.poll),
                    millis(self.halt_timeout),
                )?),
                u64::MAX,
            ),
            _ if !is_scripted && io::stdin().is_terminal() => {
                (Box::new(terminal::Terminal::new()), DEFAULT_STEPS)
            }
            _ => (Box::new(script), DEFAULT_STEPS),
        };
        let max_steps = self.max_steps.unwrap_or(steps);
        let exit = Session {
            machine,
            console,
            format: self.format,
            state: state.as_ref(),
            max_steps,
            steps: 0,
        }
        .run(robot);
        if had_failed && exit == Exit::Success {
            console
                .warning("the recorded run failed, but after the same calls this one terminates");
        }
        Ok(exit)
    }

    /// A machine at the start of the graph. At a terminal, missing parameters are asked for.
    fn start<'a>(
        &self,
        program: &'a Checked,
        graph: GraphId,
        mut parameters: Vec<(&'a str, Value<'a>)>,
    ) -> Result<Interpreter, Trouble> {
        let start = |parameters: &[(&str, Value<'_>)]| {
            Interpreter::new(program, graph, parameters).map_err(|error| {
                let recorded =
                    self.replay.as_ref().map(|path| format!("`{}`, or ", path.display()));
                let recorded = recorded.unwrap_or_default();
                Trouble(format!("{error} (parameters come from {recorded}`--arg NAME=VALUE`)"))
            })
        };
        if io::stdin().is_terminal() && terminal::questions_are_seen() {
            // A mistake in those that were given is reported before any question.
            let zeros = Interpreter::blank(program, graph).parameters();
            let zeros = zeros.iter().map(|(name, zero)| (name.as_str(), zero.clone()));
            start(&zeros.chain(parameters.iter().cloned()).collect::<Vec<_>>())?;
            for variable in
                program.graphs[graph].parameters().iter().map(|&id| &program.variables[id])
            {
                if parameters.iter().all(|(given, _)| *given != variable.name) {
                    let Some(value) = terminal::ask_for_parameter(&variable.name, variable.ty)
                    else {
                        break;
                    };
                    parameters.push((&variable.name, value));
                }
            }
        }
        start(&parameters)
    }

    fn check_usage(&self) -> Result<(), Trouble> {
        // As from `-- $DRIVER` with the variable unset. Every action would seem to succeed.
        if self.driver.is_empty() && std::env::args_os().any(|word| word == "--") {
            return Err(Trouble("no driver follows `--`: name its command there".into()));
        }
        if inputs::is_stdin(&self.file) && self.replay.as_deref().is_some_and(inputs::is_stdin) {
            return Err(Trouble("only the source or the recording can be `-`, not both".into()));
        }
        Ok(())
    }
}

fn millis(count: u32) -> Duration {
    Duration::from_millis(count.into())
}
