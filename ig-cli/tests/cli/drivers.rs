//! Drivers that behave, drivers that do not, and signals. The drivers here are shell scripts.

use crate::{Done, Folder, IG};
use std::io::{BufRead, BufReader};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::sync::{Arc, Once};

const RUN: &str = "run a.ig --state state --halt-timeout 1500 --format json -- sh driver.sh";

/// `act` is what the driver does for an action, and `halt` for a halt.
pub fn robot(graph: &str, act: &str, halt: &str) -> Folder {
    let script = format!(
        r#"echo $$ > pid
ok() {{ echo "{{\"id\":$1,\"ok\":null}}"; }}
while read -r line; do
    echo "$line" >> requests
    id=${{line#*:}}; id=${{id%%,*}}
    case $line in *'"halt"'*) {halt};; *) {act};; esac
done"#
    );
    Folder::with(&[("a.ig", format!("graph g {{ {graph} }}")), ("driver.sh", script)])
}

/// Gives every later child the default response to signals. Under `nohup` or in a background job
/// some are ignored, and a child would inherit that. It does not inherit a handler.
pub fn reset_signals() {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT};
    static RESET: Once = Once::new();
    RESET.call_once(|| {
        for signal in [SIGHUP, SIGINT, SIGQUIT] {
            signal_hook::flag::register_conditional_default(signal, Arc::new(true.into())).unwrap();
        }
    });
}

pub fn signal(name: &str, target: &str) -> bool {
    Command::new("sh")
        .args(["-c", "kill -$0 $1", name, target])
        .stderr(Stdio::null())
        .status()
        .unwrap()
        .success()
}

#[test]
fn a_driver_that_misbehaves_gets_a_message_a_saved_state_and_no_orphan() {
    let cases = [
        ("exit 7", "ended (exit status: 7) before it answered `A(1.0)`"),
        ("echo starting up", "wrote `starting up`, which is no answer"),
        (r#"echo '{"id": 1, "ok": NaN}'"#, "as strings"),
        ("ok 99", "answered with the id 99"),
        (r#"echo '{"id":1,"error":"stop","fatal":1}'"#, "which is no answer"),
        ("head -c 2000000 /dev/zero; echo", "more than 1 MiB"),
        ("echo nonsense; trap '' TERM; exec sleep 600", "did not answer `halt`"),
    ];
    for (act, message) in cases {
        let folder = robot("do A(1);", act, "ok $id");
        let done = folder.ig(RUN);
        done.is(2, message);
        let is_deaf = act.contains("exit") || act.contains("sleep");
        assert_eq!(done.err.contains("may still be moving"), is_deaf, "{}", done.err);
        assert!(!signal("0", folder.read("pid").trim()));
        folder.ig("run a.ig --state state").is(0, "act A(1.0)");
    }
    robot("", "", "").ig("run a.ig -- ./nothing").is(2, "cannot start the driver");
    robot("", "", "").shell("ig run a.ig -- 'sh driver.sh'").is(2, "leave out the quotes");
    robot("", "", "").ig("run a.ig --").is(2, "no driver follows");
}

#[test]
fn a_finished_action_counts_whatever_came_before_its_answer() {
    let cases = [
        ("echo pump on; ok $id", "ok $id", "wrote `pump on`"),
        ("echo pump on; sleep 0.3; echo pump off; ok $id", "ok $id", "wrote `pump on`"),
        ("printf 'pump {on} '; ok $id", "ok $id", "which is no answer"),
        (r"printf '\377\n'; ok $id", "ok $id", "which is no answer"),
        (r"ok $id | tr -d '\n'; echo ' pump off'", "ok $id", "which is no answer"),
        (r"echo on; ok $id | tr -d '\n'", r"ok $id | tr -d '\n'", "did not answer `halt`"),
        (r"echo on; ok $id | tr -d '\n'", "ok $id", "wrote `on`"),
        ("ok 99; ok $id", "ok $id", "the id 99"),
        ("head -c 3000000 /dev/zero; ok $id", "ok $id", "more than 1 MiB"),
        ("echo on; head -c 2000000 /dev/zero; echo; ok $id", "ok $id", "wrote `on`"),
        (r#"echo '{"id":1,"ok":true}'"#, "ok $id", "has to be null"),
        ("echo pump on; ok $id; exit 1", "", "ended (exit status: 1)"),
        ("echo pump on", "ok $id; ok 1", "wrote `pump on`"),
        ("echo pump on; sleep 2; ok $id", "", "did not answer `halt`"),
    ];
    for (act, halt, message) in cases {
        let folder = robot("do Dose(); do Rinse();", act, halt);
        let done = folder.ig(RUN);
        done.is(2, message);
        assert_eq!(done.json()[0]["name"], "Dose", "{act}");
        assert!(!folder.read("requests").contains("Rinse"));
        let sequel = folder.ig("run a.ig --state state").out;
        assert_eq!(sequel, "act Rinse()\nterminated at vertex 3 after 1 step\n", "{act}");
    }
}

#[test]
fn a_reading_of_the_wrong_type_does_not_count() {
    let folder = robot("wait Ready();", r#"echo '{"id":1,"ok":3}'"#, "ok $id");
    folder.ig(RUN).is(2, "has to be true or false");
    folder.ig("run a.ig --state state --answers=t").is(0, "check Ready()");
}

#[test]
fn a_driver_that_never_flushes_is_named_and_its_answer_counts() {
    // It writes its answers only when its input ends.
    let folder = robot("do Dose(); do Rinse();", "ok $id >> buffer", "ok $id >> buffer");
    folder.write("driver.sh", folder.read("driver.sh") + "; cat buffer");
    let (child, notice) = started_with_word(folder.command(IG, RUN));
    assert!(notice.contains("answer `Dose()`") && notice.contains("flush"), "{notice}");
    assert!(signal("INT", &child.id().to_string()));
    Done::from(child.wait_with_output().unwrap()).is(130, "`halt` within 1500 ms (it has to end");
    assert!(folder.read("state").contains(r#""vertex":2,"fault":false,"halting":true"#));
}

#[test]
fn an_error_is_caught_unless_it_is_fatal_and_then_the_robot_is_halted() {
    let folder = robot(
        "retry 5 { do A(); }",
        r#"echo "{\"id\":$id,\"error\":\"stuck\",\"fatal\":$([ $id = 2 ] && echo true || echo false)}""#,
        "ok $id",
    );
    folder.ig(RUN).is(1, "`A` failed: stuck");
    assert!(folder.read("requests").ends_with("{\"id\":3,\"kind\":\"halt\",\"call\":null}\n"));
}

/// Starts `ig` as a terminal would, in a group of its own, and waits for the driver's first word.
fn started(folder: &Folder) -> Child {
    started_with_word(folder.command(IG, RUN)).0
}

fn started_with_word(mut command: Command) -> (Child, String) {
    command.process_group(0).stdout(Stdio::piped()).stderr(Stdio::piped());
    let (mut child, mut word) = (command.spawn().unwrap(), String::new());
    BufReader::new(child.stderr.as_mut().unwrap()).read_line(&mut word).unwrap();
    (child, word)
}

/// `None` if it had to be killed.
fn exit_code_after_sigterm(mut child: Child) -> Option<i32> {
    assert!(signal("TERM", &child.id().to_string()));
    (0..3000).find_map(|_| {
        std::thread::sleep(std::time::Duration::from_millis(10));
        child.try_wait().unwrap()
    });
    let _ = child.kill();
    child.wait().unwrap().code()
}

#[test]
fn ctrl_c_reaches_the_driver_as_a_halt() {
    let stop = 128 + signal_hook::consts::SIGTSTP;
    for (name, code, halt, vertex) in [
        ("INT", 130, "ok $id", 1),
        ("TERM", 143, "ok 1; ok $id", 2),
        ("QUIT", 131, "ok $id", 1),
        ("TSTP", stop, "ok $id", 1),
    ] {
        let folder = robot("do A(); do B();", "echo moving >&2", halt);
        let child = started(&folder);
        assert!(signal(name, &format!("-{}", child.id())));
        Done::from(child.wait_with_output().unwrap())
            .is(code, &format!(r#"{{"event":"halted","vertex":{vertex},"#));
        assert_eq!(
            folder.read("requests").lines().skip(1).collect::<Vec<_>>(),
            [r#"{"id":2,"kind":"halt","call":1}"#]
        );
        assert!(folder.read("state").contains(&format!("\"vertex\":{vertex},")));
    }
}

/// A driver whose action lasts until there is a file named `go`.
pub const UNTIL_GO: &str = "echo moving >&2; until [ -e go ]; do sleep 0.05; done; ok $id";

#[test]
fn a_hangup_ends_the_run_unless_it_is_under_nohup() {
    for (prefix, code) in [("nohup", 0), ("", 129)] {
        let folder = robot("do A(); do B();", UNTIL_GO, "ok $id");
        let (child, _) = started_with_word(folder.script(&format!("exec {prefix} ig {RUN}")));
        assert!(signal("HUP", &child.id().to_string()));
        std::thread::sleep(std::time::Duration::from_millis(300));
        folder.write("go", "");
        assert_eq!(Done::from(child.wait_with_output().unwrap()).code, code);
        assert_eq!(folder.read("requests").contains("halt"), code != 0);
    }
}

#[test]
fn a_kill_stops_a_background_job_although_its_shell_ignores_ctrl_c() {
    let folder = robot("do A();", "touch moving", "ok $id");
    let wait = "until [ -e moving ]; do sleep 0.05; done";
    folder.shell(&format!("ig {RUN} & {wait}; kill -INT $!; wait $!")).is(130, "halted");
}

#[test]
fn a_second_run_on_a_state_is_refused_until_the_first_is_gone() {
    let folder = robot("do A();", "echo moving >&2", "ok $id");
    std::os::unix::fs::symlink("state", folder.path("link")).unwrap();
    let mut first = started(&folder);
    for name in ["state", "./link"] {
        let second = folder.ig(&format!("run a.ig --state {name}"));
        second.is(2, &format!("another run is using `{name}`"));
        assert_eq!(second.out, "");
    }
    folder.ig("run a.ig --state other").is(0, "terminated");
    first.kill().unwrap();
    first.wait_with_output().unwrap();
    folder.ig("run a.ig --state state").is(0, "act A()");
    assert!(!folder.path(".state.lock").exists());
}

#[test]
fn an_error_that_comes_with_a_halt_is_a_fault_only_if_fatal() {
    for is_fatal in [true, false] {
        let halt = format!(r#"echo '{{"id":1,"error":"stop","fatal":{is_fatal}}}'; ok $id"#);
        let folder = robot("do A();", "echo moving >&2", &halt);
        let child = started(&folder);
        assert!(signal("INT", &child.id().to_string()));
        let done = Done::from(child.wait_with_output().unwrap());
        assert_eq!((done.code, done.err.contains("`A` failed: stop")), (130, is_fatal));
        assert!(folder.read("state").contains(&format!("\"fault\":{is_fatal}")));
        folder.write("run", done.out);
        folder.ig("draw a.ig --trace run").is(0, "halted");
    }
}

#[test]
fn a_signal_ends_the_run_even_if_nobody_reads_its_messages() {
    use std::io::Read;

    let folder = robot(&format!("fail \"{}\";", "a".repeat(200_000)), "", "");
    let mut child = folder
        .command(IG, "run a.ig")
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stderr.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    assert_eq!(exit_code_after_sigterm(child), Some(1));
}

#[test]
fn a_signal_halts_the_robot_even_if_nobody_reads_the_output() {
    // One line is more than a pipe holds, so printing `A` stalls.
    let graph = format!("do A(\"{}\"); do B();", "a".repeat(200_000));
    let folder = robot(&graph, "ok $id; sleep 0.2; echo moving >&2", "ok $id");
    assert_eq!(exit_code_after_sigterm(started(&folder)), Some(143));
    assert!(folder.read("requests").contains(r#""kind":"halt""#));
}

#[test]
fn after_kill_9_no_action_is_skipped_and_only_the_one_in_progress_is_made_again() {
    const ACTIONS: u64 = 150;
    let folder = robot(
        &format!("for i in 0..{ACTIONS} {{ do A(i); }}"),
        "echo moving >&2; ok $id",
        "ok $id",
    );
    let (mut next, mut kills) = (0, 0);
    while next < ACTIONS {
        folder.write("requests", "");
        let mut child = started(&folder);
        std::thread::sleep(std::time::Duration::from_micros(kills * 3571 % 9000));
        child.kill().unwrap();
        // The driver holds standard error open, so this also waits for it to see its input end.
        child.wait_with_output().unwrap();
        let requests = folder.read("requests");
        let made: Vec<u64> = requests
            .lines()
            .map(|line| {
                serde_json::from_str::<serde_json::Value>(line).unwrap()["args"][0]
                    .as_u64()
                    .unwrap()
            })
            .collect();
        assert!(made[0] == next || made[0] + 1 == next, "{next} was due, and {} came", made[0]);
        assert!(made.windows(2).all(|pair| pair[1] == pair[0] + 1));
        (next, kills) = (made[made.len() - 1] + 1, kills + 1);
    }
    folder.ig(RUN).is(0, "terminated");
}
