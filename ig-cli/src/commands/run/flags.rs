//! The flags of `ig run`.

use crate::Trouble;
use crate::io::console::Format;
use crate::io::inputs::{self, RobotFile};
use ig_runtime::testing::json;
use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

/// Interpret a graph and print each call; at a terminal, ask for the answers
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  ig run patrol.ig --arg laps=2 --sense=Battery=0.9,0.2 --answers=t,f\n  ig run shot.ig --takes=Pump=30s --holds=Stop=f,t@12s\n  ig run plan.ig --state plan.json -- python3 robot.py"
)]
#[command(group = clap::ArgGroup::new("script").multiple(true).conflicts_with_all(["replay", "driver"]))]
pub struct Run {
    /// The source, or `-` for standard input
    pub(super) file: PathBuf,
    /// The answers to conditions, in turn
    #[arg(long, value_name = "t,f,…", group = "script")]
    pub(super) answers: Vec<String>,
    /// The readings of a sensor, in turn
    #[arg(long, value_name = "NAME=VALUE,…", group = "script")]
    pub(super) sense: Vec<String>,
    /// The results of an action, in turn
    #[arg(long, value_name = "NAME=VALUE,…", group = "script")]
    pub(super) returns: Vec<String>,
    /// Fail a call's first N attempts (NAME:N), or only its Nth (NAME@N)
    #[arg(long, value_name = "NAME:N", group = "script")]
    pub(super) fail: Vec<String>,
    /// How long successive calls of one name take; the last time repeats
    #[arg(long, value_name = "NAME=TIME,…", group = "script")]
    pub(super) takes: Vec<String>,
    /// What a condition or a sensor says from each time on
    #[arg(long, value_name = "NAME=VALUE,VALUE@TIME,…", group = "script")]
    pub(super) holds: Vec<String>,
    /// Make it too late to cancel this call
    #[arg(long, value_name = "NAME", group = "script")]
    pub(super) finishes: Vec<String>,
    /// Cancel the graph once the script's clock is there
    #[arg(long, value_name = "TIME", group = "script")]
    pub(super) cancel_at: Option<String>,
    /// Answer as a recording did: the JSON output of an earlier run
    #[arg(long, value_name = "FILE", conflicts_with = "driver")]
    pub(super) replay: Option<PathBuf>,
    /// The value of one of the graph's parameters, as JSON if it has parts; at a terminal, a missing one is asked for
    #[arg(long, value_name = "NAME=VALUE")]
    pub(super) arg: Vec<String>,
    /// Stop after this many steps [default: 1000000, or no limit with a driver]
    #[arg(long, value_name = "N")]
    pub(super) max_steps: Option<u64>,
    /// How far a script's clock goes when the machine waits, and how often a `wait` asks a driver, in
    /// milliseconds [default: 100, or with a driver what the robot's `clock` says]
    #[arg(long, value_name = "MS", value_parser = interval)]
    pub(super) poll: Option<Duration>,
    /// How long a driver may take to answer `halt`, `cancel` or `hello`, in milliseconds
    #[arg(long, value_name = "MS", default_value_t = 5000)]
    pub(super) halt_timeout: u32,
    /// Keep the machine's state in this file, and go on from it if it is there
    #[arg(long, value_name = "FILE")]
    pub(super) state: Option<PathBuf>,
    /// Clear the fault in a saved state, and try its vertex again
    #[arg(long, requires = "state")]
    pub(super) resume: bool,
    /// Run a graph whose proofs fail, to see how they do; never with a driver
    #[arg(long, conflicts_with = "driver")]
    pub(super) ignore_rules: bool,
    #[command(flatten)]
    pub(super) robot: RobotFile,
    /// The graph to run, if the source has several
    #[arg(long, value_name = "NAME")]
    pub(super) graph: Option<String>,
    /// How to print the calls
    #[arg(long, value_enum, default_value_t)]
    pub(super) format: Format,
    /// A program that is the robot, and its arguments; it is started without a shell
    #[arg(last = true, value_name = "DRIVER")]
    pub(super) driver: Vec<OsString>,
}

impl Run {
    pub(super) fn script_flags(&self) -> impl Iterator<Item = String> {
        let flags = [
            ("answers", &self.answers[..]),
            ("sense", &self.sense),
            ("returns", &self.returns),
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

    pub(super) fn has_script(&self) -> bool {
        self.has_times()
            || !(self.answers.is_empty()
                && self.sense.is_empty()
                && self.returns.is_empty()
                && self.fail.is_empty())
    }

    /// Whether the script needs a clock, even if the graph does not.
    pub(super) fn has_times(&self) -> bool {
        self.cancel_at.is_some()
            || !(self.takes.is_empty() && self.holds.is_empty() && self.finishes.is_empty())
    }

    pub(super) fn halt_timeout(&self) -> Duration {
        Duration::from_millis(self.halt_timeout.into())
    }

    pub(super) fn check_usage(&self) -> Result<(), Trouble> {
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
