//! `ig run`.

mod conclusion;
mod driver;
mod launch;
mod lines;
mod lock;
mod robots;
mod session;
mod state;
mod terminal;
mod timed;

pub use robots::read_recording;

use crate::io::console::Format;
use crate::io::inputs::{self, RobotFile};
use crate::io::outputs;
use crate::{Console, Exit, Trouble};
use ig_runtime::testing::{Outcome, Replay, Script, json};
use launch::Launch;
use state::StateFile;
use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

/// Without a driver, a run that would never stop is over after this many steps.
pub const DEFAULT_STEPS: u64 = 1_000_000;

/// Interpret a graph and print each call; at a terminal, ask for the answers
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  ig run patrol.ig --arg laps=2 --sense=Battery=0.9,0.2 --answers=t,f\n  ig run shot.ig --takes=Pump=30s --holds=Stop=f,t@12s\n  ig run plan.ig --state plan.json -- python3 robot.py"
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
    /// How long successive calls of one name take; the last time repeats
    #[arg(long, value_name = "NAME=TIME,…", group = "script")]
    takes: Vec<String>,
    /// What a condition or a sensor says from each time on
    #[arg(long, value_name = "NAME=VALUE,VALUE@TIME,…", group = "script")]
    holds: Vec<String>,
    /// Make it too late to cancel this call
    #[arg(long, value_name = "NAME", group = "script")]
    finishes: Vec<String>,
    /// Cancel the graph once the script's clock is there
    #[arg(long, value_name = "TIME", group = "script")]
    cancel_at: Option<String>,
    /// Answer as a recording did: the JSON output of an earlier run
    #[arg(long, value_name = "FILE", conflicts_with = "driver")]
    replay: Option<PathBuf>,
    /// The value of one of the graph's parameters; at a terminal, a missing one is asked for
    #[arg(long, value_name = "NAME=VALUE")]
    arg: Vec<String>,
    /// Stop after this many steps [default: 1000000, or no limit with a driver]
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// How far a script's clock goes when the machine waits, and how often a `wait` asks a driver, in
    /// milliseconds [default: 100, or with a driver what the robot's `clock` says]
    #[arg(long, value_name = "MS", value_parser = interval)]
    poll: Option<Duration>,
    /// How long a driver may take to answer `halt`, `cancel` or `hello`, in milliseconds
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
        let script =
            Script::from_args(self.script_flags()).map_err(|error| Trouble(error.to_string()))?;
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
        let given = Vec::from_iter(recorded.chain(script.parameters()).cloned());
        let parameters = given.iter().map(|(name, value)| (name.as_str(), value.clone())).collect();
        let claim = |path| {
            outputs::spare(&program.sources, path).and_then(|()| StateFile::claim(path, console))
        };
        let state = self.state.as_deref().map(claim).transpose()?;
        let had_failed =
            matches!(replay.as_ref().and_then(Replay::ending), Some((Outcome::Failed, _)));
        let (program, state) = (&program, state.as_ref());
        let exit = Launch { flags: &self, program, graph, parameters, state, script, replay }
            .run(console)?;
        if had_failed && exit == Exit::Success {
            console
                .warning("the recorded run failed, but after the same calls this one terminates");
        }
        Ok(exit)
    }

    fn script_flags(&self) -> impl Iterator<Item = String> {
        let flags = [
            ("answers", &self.answers[..]),
            ("sense", &self.sense),
            ("fail", &self.fail),
            ("arg", &self.arg),
            ("takes", &self.takes),
            ("holds", &self.holds),
            ("finishes", &self.finishes),
            ("cancel-at", self.cancel_at.as_slice()),
        ];
        flags
            .into_iter()
            .flat_map(|(flag, values)| values.iter().map(move |it| format!("--{flag}={it}")))
    }

    fn has_script(&self) -> bool {
        self.has_times()
            || !(self.answers.is_empty() && self.sense.is_empty() && self.fail.is_empty())
    }

    /// Whether the script needs a clock, even if the graph does not.
    fn has_times(&self) -> bool {
        self.cancel_at.is_some()
            || !(self.takes.is_empty() && self.holds.is_empty() && self.finishes.is_empty())
    }

    fn halt_timeout(&self) -> Duration {
        Duration::from_millis(self.halt_timeout.into())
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

fn interval(text: &str) -> Result<Duration, &'static str> {
    json::parse_interval(text).ok_or("expected milliseconds, or a duration such as `1s`")
}
