//! A driver's process, which never outlives the run.

use super::lines::{Lines, Next, TICK};
use crate::Trouble;
use std::ffi::OsString;
use std::io::Write;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Sender};
use std::time::{Duration, Instant};

/// How long a driver has to leave once its input has ended, and again once it is told to.
const GRACE: Duration = Duration::from_secs(2);

pub struct Process {
    child: Child,
    /// A thread does the writing, since a driver that does not read would block it.
    input: Option<Sender<String>>,
    output: Lines,
}

impl Process {
    pub fn start(words: &[OsString]) -> Result<Self, Trouble> {
        let mut command = Command::new(&words[0]);
        command.args(&words[1..]).stdin(Stdio::piped()).stdout(Stdio::piped());
        // In a group of its own, Ctrl-C does not kill it before it can stop the robot.
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        #[cfg(windows)]
        std::os::windows::process::CommandExt::creation_flags(&mut command, 0x200);
        let mut child = command.spawn().map_err(|error| {
            Trouble(format!("cannot start the driver `{}`: {error}", words[0].display()))
        })?;
        let (mut stdin, stdout) =
            child.stdin.take().zip(child.stdout.take()).expect("both are piped");
        let (input, requests) = mpsc::channel::<String>();
        std::thread::spawn(move || {
            requests.iter().try_for_each(|line| stdin.write_all(line.as_bytes()))
        });
        Ok(Self { child, input: Some(input), output: Lines::new(stdout) })
    }

    /// A driver that has gone is noticed when its answer is due.
    pub fn send(&self, line: String) {
        self.input.iter().for_each(|input| drop(input.send(line.clone() + "\n")));
    }

    /// The next line, if one comes soon. The error says what became of the driver.
    pub fn receive(&mut self) -> Result<Option<String>, String> {
        // Its children may hold the pipe open. What it wrote before it left is still read.
        let has_left = self.has_left();
        let mut next = self.output.next();
        for _ in 0..if has_left { 20 } else { 0 } {
            if matches!(next, Next::NotYet) {
                next = self.output.next();
            }
        }
        match next {
            Next::Line(line) => Ok(Some(line)),
            Next::TooLong => Err("wrote a line of more than 1 MiB".into()),
            Next::NotYet if !has_left => Ok(None),
            Next::NotYet | Next::End => {
                self.wait(GRACE / 4);
                Err(self
                    .child
                    .try_wait()
                    .ok()
                    .flatten()
                    .map_or("closed its output".into(), |status| format!("ended ({status})")))
            }
        }
    }

    fn has_left(&mut self) -> bool {
        !matches!(self.child.try_wait(), Ok(None))
    }

    fn wait(&mut self, longest: Duration) {
        let start = Instant::now();
        while !self.has_left() && start.elapsed() < longest {
            // Reading on keeps a driver that still writes from blocking.
            if matches!(self.output.next(), Next::End) {
                std::thread::sleep(TICK / 10);
            }
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.input = None;
        self.wait(GRACE);
        #[cfg(unix)]
        {
            use rustix::process::{Pid, Signal, kill_process_group};
            let group = Pid::from_child(&self.child);
            if kill_process_group(group, Signal::TERM).is_ok() {
                self.wait(GRACE / 2);
                let _ = kill_process_group(group, Signal::KILL);
            }
        }
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
