//! `ig run` at a terminal: a pseudo-terminal, with a shell as the leader of its session.

use crate::Folder;
use crate::drivers::{UNTIL_GO, robot};
use rustix::pty::{self, OpenptFlags};
use std::fs::File;
use std::io::{Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, ExitStatus};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

struct Terminal {
    shell: Child,
    keyboard: File,
    output: Receiver<u8>,
    screen: Vec<u8>,
}

impl Terminal {
    fn run(folder: &Folder, script: &str) -> Self {
        let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
        let keyboard = File::from(pty::openpt(flags).unwrap());
        pty::unlockpt(&keyboard).unwrap();
        let device = pty::ioctl_tiocgptpeer(&keyboard, flags).unwrap();
        let [input, output, messages] = [(); 3].map(|()| device.try_clone().unwrap());
        // Of the common shells only bash goes on after a command that survived Ctrl-C.
        let mut command = folder.script(r#"exec setsid --ctty bash -c "$0""#);
        let shell = command.arg(script).stdin(input).stdout(output).stderr(messages).spawn();
        let (sender, output) = mpsc::channel();
        let display = std::io::BufReader::new(keyboard.try_clone().unwrap());
        std::thread::spawn(move || {
            display.bytes().map_while(Result::ok).try_for_each(|byte| sender.send(byte))
        });
        Self { shell: shell.unwrap(), keyboard, output, screen: Vec::new() }
    }

    /// Waits for `text` to appear, and then types `keys`.
    #[track_caller]
    fn on(&mut self, text: &str, keys: &str) -> &mut Self {
        let start = self.screen.len();
        while !self.screen[start..].ends_with(text.as_bytes()) {
            match self.output.recv_timeout(Duration::from_secs(60)) {
                Ok(byte) => self.screen.push(byte),
                Err(_) => panic!("no `{text}` in:\n{}", String::from_utf8_lossy(&self.screen)),
            }
        }
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    fn end(&mut self) -> ExitStatus {
        self.shell.wait().unwrap()
    }
}

#[test]
fn ctrl_c_halts_the_robot_and_ends_the_script() {
    let folder = robot("do A();", "echo moving >&2", "ok $id");
    let mut terminal = Terminal::run(&folder, "ig run a.ig --state s -- sh driver.sh; touch next");
    let status = terminal.on("moving", "\x03").on("halted at vertex 1", "").end();
    assert_eq!(status.signal(), Some(2));
    assert!(folder.read("requests").contains("halt") && folder.path("s").exists());
    assert!(!folder.path("next").exists() && !folder.path(".s.lock").exists());
}

#[test]
fn ctrl_c_ends_the_script_even_after_the_last_call() {
    let folder = robot("do A();", "ok $id", "ok $id");
    folder.write("driver.sh", folder.read("driver.sh") + "; echo leaving >&2; sleep 1");
    let mut terminal = Terminal::run(&folder, "ig run a.ig -- sh driver.sh; touch next");
    assert_eq!(terminal.on("leaving", "\x03").end().signal(), Some(2));
    assert!(!folder.path("next").exists());
}

#[test]
fn ctrl_c_is_not_meant_for_a_background_job() {
    let folder = robot("do A(); do B();", UNTIL_GO, "ok $id");
    let script = "trap 'sleep 0.3; touch go' INT; ig run a.ig -- sh driver.sh & wait; wait";
    Terminal::run(&folder, script).on("moving", "\x03").on("terminated", "").end();
    assert!(!folder.read("requests").contains("halt"));
}

#[test]
fn a_driver_that_prompts_ends_the_run_with_the_cause() {
    for prompt in ["read -r password < /dev/tty", "stty -echo < /dev/tty"] {
        let folder = robot("do A();", prompt, "ok $id");
        let mut terminal = Terminal::run(&folder, "ig run a.ig -- sh driver.sh; exit");
        terminal.on("stopped for using the terminal before it answered `A()`", "");
        assert_eq!(terminal.end().code(), Some(2));
    }
}

#[test]
fn missing_parameters_are_asked_for_and_an_action_can_be_failed() {
    let source = "graph g(n: i64, x: f64, b: bool) {
        try { do Grab(n, x, b); } else { do Alert(); }
        if Ready() { do A(); do B(); }
    }";
    let folder = Folder::with(&[("a.ig", source)]);
    let status = Terminal::run(&folder, "ig run a.ig --arg x=0.5")
        .on("parameter n? [an integer] ", "1.5\n")
        .on("cannot read `1.5`", "")
        .on("parameter n? [an integer] ", "3\n")
        .on("parameter b? [y/n] ", "y\n")
        .on("Grab(3, 0.5, true)? [", "fail\n")
        .on("error Grab(3, 0.5, true): failed at the terminal", "")
        .on("Alert()? [", "\n")
        .on("Ready()? [", "y\n")
        .on("A()? [", "all\n")
        .on("act A()\r\nact B()\r\nterminated", "")
        .end();
    assert!(status.success());

    let mut mistaken = Terminal::run(&folder, "ig run a.ig --arg m=1");
    assert_eq!(mistaken.on("has no parameter `m`", "").end().code(), Some(2));
    let mut ended = Terminal::run(&folder, "ig run a.ig");
    assert_eq!(ended.on("parameter n?", "\x04").on("needs a value", "").end().code(), Some(2));
}

#[test]
fn the_end_of_the_input_finishes_no_action() {
    let folder = Folder::with(&[("a.ig", "graph g { do A(); do B(); }")]);
    let mut terminal = Terminal::run(&folder, "ig run a.ig");
    terminal.on("A()? [", "\n").on("B()? [", "\x04").on("waiting at vertex 2", "");
    assert_eq!(terminal.end().code(), Some(3));
}

#[test]
fn no_run_waits_for_a_needless_question_that_nobody_can_see() {
    let folder = Folder::with(&[("a.ig", "graph g(n: i64) { do A(n); }")]);
    let script = "ig run a.ig 2> /dev/null; echo exit $?; ig run a.ig --arg n=1 2> log; ig run a.ig 2>&1 | cat";
    let mut terminal = Terminal::run(&folder, script);
    terminal.on("exit 2", "").on("act A(1)", "").on("parameter n?", "2\n").on("A(2)?", "\n");
    assert!(terminal.on("terminated", "").end().success());
}

#[test]
fn a_call_can_be_given_a_time_so_that_a_timeout_happens() {
    let source = "graph g { within 30s { parallel { do Pump(); } and { do Stir(); } } else { do Alert(); } }";
    let folder = Folder::with(&[("a.ig", source)]);
    let mut terminal = Terminal::run(&folder, "ig run a.ig");
    terminal.on("Pump()? ", "takes 1min\n").on("Stir()? ", "takes 2s\n").on("Stir()? ", "\n");
    terminal.on("[2s] act Stir()", "").on("[30s] cancel Pump", "").on("Alert()? ", "\n");
    assert!(terminal.end().success());
}
