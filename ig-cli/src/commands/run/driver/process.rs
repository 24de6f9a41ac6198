//! A driver's process, which never outlives the run.

use crate::Trouble;
use crate::commands::run::lines::{Lines, NextLine, TICK};
use std::ffi::OsString;
use std::io::Write;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Sender};
use std::time::{Duration, Instant};

/// How long a driver has to leave once its input has ended, and again once it is told to.
const GRACE: Duration = Duration::from_secs(2);

/// What came of listening to a driver for a moment.
pub enum Heard {
    Nothing,
    Line(String),
    TooLong,
    /// It can write no more, and this says what became of it.
    Gone(String),
    /// The system has stopped it, as it does any background process that uses the terminal.
    WantsTerminal,
}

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
            let name = words[0].display().to_string();
            let help = if name.contains(' ') {
                "; no shell splits it, so leave out the quotes"
            } else {
                ""
            };
            Trouble(format!("cannot start the driver `{name}`: {error}{help}"))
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

    pub fn receive(&mut self) -> Heard {
        self.receive_within(TICK)
    }

    pub fn receive_within(&mut self, longest: Duration) -> Heard {
        // Its children may hold the pipe open. What it wrote before it left is still read.
        let has_left = self.has_left();
        let mut next = self.output.next_within(longest);
        for _ in 0..if has_left { 20 } else { 0 } {
            if matches!(next, NextLine::NotYet) {
                next = self.output.next();
            }
        }
        match next {
            NextLine::Line(line) => Heard::Line(line),
            NextLine::TooLong => Heard::TooLong,
            NextLine::NotYet if !has_left && self.wants_terminal() => Heard::WantsTerminal,
            NextLine::NotYet if !has_left => Heard::Nothing,
            NextLine::NotYet | NextLine::End => {
                self.wait(GRACE / 4, &mut |_| {});
                let status = self.child.try_wait().ok().flatten();
                Heard::Gone(status.map_or("closed its output".into(), |it| format!("ended ({it})")))
            }
        }
    }

    /// Ends the driver's input, and kills it if it does not leave. `hear` gets its last lines.
    pub fn dismiss(&mut self, mut hear: impl FnMut(&str)) {
        if self.input.take().is_none() {
            return;
        }
        if !self.wants_terminal() {
            self.wait(GRACE, &mut hear);
        }
        #[cfg(unix)]
        {
            use rustix::process::{Pid, Signal, kill_process_group};
            let group = Pid::from_child(&self.child);
            if kill_process_group(group, Signal::TERM).is_ok() {
                // A stopped process does not act on a signal.
                let _ = kill_process_group(group, Signal::CONT);
                self.wait(GRACE / 2, &mut hear);
                let _ = kill_process_group(group, Signal::KILL);
            }
        }
        let _ = self.child.kill();
        let _ = self.child.wait();
        // The pipe may still hold what it wrote last.
        let start = Instant::now();
        while start.elapsed() < GRACE / 4 {
            match self.output.next() {
                NextLine::Line(line) => hear(&line),
                NextLine::TooLong | NextLine::NotYet => {}
                NextLine::End => break,
            }
        }
    }

    fn has_left(&mut self) -> bool {
        !matches!(self.child.try_wait(), Ok(None))
    }

    /// The whole group is stopped, so this holds too if it is the driver's child that prompts.
    #[cfg(any(target_os = "linux", target_os = "macos", target_os = "freebsd"))]
    fn wants_terminal(&self) -> bool {
        use rustix::process::{Pid, Signal, WaitId, WaitIdOptions as Options, waitid};
        let options = Options::STOPPED | Options::NOHANG | Options::NOWAIT;
        let status = waitid(WaitId::Pid(Pid::from_child(&self.child)), options);
        let signal = status.ok().flatten().and_then(|status| status.stopping_signal());
        [Signal::TTIN, Signal::TTOU].iter().any(|cause| Some(cause.as_raw()) == signal)
    }

    #[cfg(not(any(target_os = "linux", target_os = "macos", target_os = "freebsd")))]
    fn wants_terminal(&self) -> bool {
        false
    }

    fn wait(&mut self, longest: Duration, hear: &mut dyn FnMut(&str)) {
        let start = Instant::now();
        while !self.has_left() && start.elapsed() < longest {
            // Reading on keeps a driver that still writes from blocking.
            match self.output.next() {
                NextLine::Line(line) => hear(&line),
                NextLine::TooLong | NextLine::NotYet => {}
                NextLine::End => std::thread::sleep(TICK / 10),
            }
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.dismiss(|_| {});
    }
}
