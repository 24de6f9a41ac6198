//! The program as a user runs it, in the built-in simulation. Nothing here opens a socket.

mod actions;
mod endings;
mod inputs;
mod pictures;

use serde_json::Value;
use std::f64::consts::{PI, TAU};
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use tempfile::TempDir;

/// A folder in which the program runs.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        fs::write(self.path(name), contents).unwrap();
        self
    }

    fn with_plan(self, body: &str) -> Self {
        self.with("plan.ig", format!("graph plan {{ {body} }}"))
    }

    fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_turtlebot"));
        command.current_dir(&self.0).args(args);
        command
    }

    fn run(&self, args: &[&str]) -> Run {
        let output = self.command(args).output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
        Run { code: output.status.code().unwrap(), stdout, stderr }
    }
}

/// Runs the statements `body` in `world`, with JSON output.
fn simulate(world: &str, body: &str) -> Run {
    let folder = Folder::new().with("world.toml", world).with_plan(body);
    folder.run(&["plan.ig", "--world=world.toml", "--format=json"])
}

#[derive(Debug, PartialEq)]
struct Run {
    code: i32,
    stdout: String,
    stderr: String,
}

impl Run {
    fn lines(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    fn last(&self) -> Value {
        self.lines().pop().unwrap()
    }

    /// The field `name` of each line that has it.
    fn each(&self, name: &str) -> Vec<Value> {
        self.lines().iter().filter_map(|line| line.get(name).cloned()).collect()
    }

    #[track_caller]
    fn assert_ends_at(&self, [x, y, heading]: [f64; 3]) {
        assert_eq!(self.code, 0, "{self:?}");
        let pose: [f64; 3] = serde_json::from_value(self.last()["pose"].clone()).unwrap();
        let turn = (pose[2] - heading + PI).rem_euclid(TAU) - PI;
        assert!((pose[0] - x).hypot(pose[1] - y) < 0.05 && turn.abs() < 0.03, "{self:?}");
    }

    #[track_caller]
    fn assert_error(&self, code: i32, message: &str) {
        assert!(self.code == code && self.stderr.contains(message), "{self:?}");
    }
}
