//! `ig run` on graphs with time, branches and cleanup. The drivers here are shell scripts.

use crate::drivers::signal;
use crate::{Done, Folder, IG, example, project};
use serde_json::Value;
use std::io::{BufRead, BufReader};
use std::process::Stdio;

const RUN: &str = "run a.ig --state state --halt-timeout 1000 --format json -- sh driver.sh";
const RACE: &str = "try { race { do Slow(); } or { wait 50ms; } } finally { do Tidy(); }";

/// A driver that confirms `hello`, never finishes `Slow`, and finishes any other call at once. `first`
/// has cases that come before those.
fn robot(graph: &str, first: &str) -> Folder {
    let script = format!(
        r#"ok() {{ echo "{{\"id\":$1,\"ok\":${{2:-null}}}}"; }}
while read -r line; do
    echo "$line" >> requests
    id=${{line#*:}}; id=${{id%%,*}}
    case $line in
        {first}
        *'"hello"'*) ok 0 '["concurrent","cancel","team"]';;
        *'"Slow"'*) slow=$id;;
        *'"check"'*) ok $id true;;
        *) ok $id;;
    esac
done"#
    );
    Folder::with(&[("a.ig", format!("graph g {{ {graph} }}")), ("driver.sh", script)])
}

/// The events that matter to a reader, each as its kind and its name.
fn events(done: &Done) -> String {
    let is_shown =
        |line: &&Value| !["tick", "halt", "halt-done"].contains(&line["event"].as_str().unwrap());
    let words = |line: &Value| {
        format!("{} {}", line["event"].as_str().unwrap(), line["name"].as_str().unwrap_or(""))
    };
    Vec::from_iter(done.json().iter().filter(is_shown).map(|line| words(line).trim().to_owned()))
        .join(", ")
}

#[track_caller]
fn assert_replays(folder: &Folder, done: &Done) {
    folder.write("run.jsonl", &done.out);
    assert_eq!(folder.ig("run a.ig --replay run.jsonl --format json").out, done.out);
}

#[test]
fn a_script_has_a_clock_and_its_runs_replay_and_draw() {
    let folder = Folder::with(&[("a.ig", example("brew.ig"))]);
    let base =
        "run a.ig --arg grams=30 --takes=Pump=1h --holds=LidClosed=t --poll=1000 --format json";
    let runs = [
        ("--holds=Grams=0,31@2s", 0, "terminated", 2.0),
        ("--holds=Grams=0", 1, "failed", 30.0),
        ("--holds=Grams=0 --cancel-at=2500ms --takes=on_cancel=1s", 3, "cancelled", 4.0),
        ("--holds=Grams=0 --max-steps=4", 3, "out-of-steps", 0.0),
    ];
    for (flags, code, outcome, time) in runs {
        let done = folder.ig(&format!("{base} {flags}"));
        let last = done.json().pop().unwrap();
        assert_eq!(
            (done.code, last["event"].as_str(), last["time"].as_f64()),
            (code, Some(outcome), Some(time))
        );
        assert!(last["version"] == 2 && done.json().iter().all(|line| line["time"].is_f64()));
        assert_replays(&folder, &done);
        folder
            .ig("draw a.ig --trace run.jsonl --format dot")
            .is(0, &format!("stopped here: {outcome}"));
    }
    folder.write("a.ig", example("brew.ig").replace("do OpenValve", "do CloseValve"));
    folder
        .ig("run a.ig --replay run.jsonl")
        .is(1, "the graph calls `CloseValve()`, but line 1 of the recording has");
    folder.ig("cover a.ig").is(0, "19 of 19 edges taken");
}

#[test]
fn a_note_says_what_may_have_misled_a_scripted_run() {
    let late = robot("within 50ms { do Go(); }", "");
    late.ig("run a.ig --takes=Go=90ms").is(0, "times were rounded up");
    assert_eq!(late.ig("run a.ig --takes=Go=40ms --poll=40").err, "");
    assert_eq!(robot("wait 1s;", "").ig("run a.ig").err, "");
    robot("within 1s { wait Ready(); }", "").ig("run a.ig").is(1, "had no answer for `Ready()`");
    robot("within 1s { loop { do Go(); } }", "")
        .ig("run a.ig --max-steps=2000")
        .is(3, "give a call a time with `--takes`");
    Folder::with(&[("a.ig", "lock d; graph g { lock d {\nlock d {} } }")])
        .ig("run a.ig --ignore-rules")
        .is(3, "a branch waits for `lock d` at a.ig:2:1");
}

#[test]
fn a_trace_shows_each_branch_each_no_and_cleanup_that_came_early() {
    let folder = robot(
        "try { parallel { wait Ready(); } and { do Go(); } do Slow(); } finally { do Tidy(); }",
        "",
    );
    let run = folder.ig("run a.ig --holds=Ready=f,t@300ms --fail=Slow:1 --format json");
    folder.write("run.jsonl", &run.out);
    let picture = folder.ig("draw a.ig --trace run.jsonl --format mermaid");
    for arrow in [
        r#"n3 -->|"no ×4"| n3"#,
        r#"n3 -->|"yes ×1"| n5"#,
        r#"n4 -->|"×1"| n5"#,
        r#"n1 -.->|"cut short ×1"| n6"#,
        "n5 --> n6",
    ] {
        picture.is(0, arrow);
    }
}

#[test]
fn wrong_times_are_refused_and_a_run_that_cannot_change_ends() {
    let folder = robot("guard Clear() { do Go(); wait Ready(); }", "");
    for (flag, message) in [
        ("--takes=Go=2", "as in `--takes=Drive=2s,300ms`"),
        ("--holds=Ready=t,f", "in order"),
        ("--holds=Ready=t@2s,f@1s", "in order"),
        ("--holds=Ready=3", "wrong type"),
        ("--holds=Go=t", "is an action"),
        ("--cancel-at=soon", "as in `--cancel-at=3s`"),
        ("--finishes=", "one call"),
        ("--poll=0", "would never move"),
    ] {
        folder.ig(&format!("run a.ig {flag}")).is(2, message);
    }
    folder.ig("run a.ig --holds=Clear=t --holds=Ready=f").is(3, "nothing can change any more");
    folder.ig("run a.ig --holds=Clear=t").is(3, "the script has no answer for `Ready()`");
    robot("wait 2000000h; do Go();", "").ig("run a.ig --poll=1").is(0, "[2000000h] act Go()");
    robot("loop { wait 1000000h; }", "").ig("run a.ig").is(3, "has reached its end");
}

#[test]
fn a_graph_without_branches_gets_a_clock_only_if_its_script_asks() {
    let folder = robot("do Go(); do Go();", "");
    assert!(!folder.ig("run a.ig --format json").out.contains("time"));
    folder
        .ig("run a.ig --takes=Go=2s --cancel-at=3s")
        .is(3, "[2s] act Go()\n[3s] cancel-graph\n[3s] cancel Go\n");
    folder.ig("run a.ig --takes=Go=2s --cancel-at=1s --state cancelled").is(3, "cancelled at");
    folder.ig("run a.ig --state cancelled").is(3, "the saved run is over");
    folder.ig(RUN).is(0, r#""version":1"#);
    assert!(!folder.read("requests").contains("hello"));
}

#[test]
fn a_saved_run_goes_on_with_what_its_timer_had_left() {
    let folder =
        robot("parallel { wait 10s; do Late(); } and { wait 4s; do Early(); do Again(); }", "");
    let first = folder.ig("run a.ig --state state --max-steps=3 --format json");
    first.is(3, "out-of-steps");
    let second = folder.ig("run a.ig --state state --format json");
    assert_eq!(
        (events(&second), &second.json()[1]["time"]),
        ("act Again, act Late, terminated".into(), &6.0.into())
    );
    folder.write("both.jsonl", first.out + &second.out);
    assert_eq!(
        events(&folder.ig("run a.ig --replay both.jsonl --format json")),
        "act Early, act Again, act Late, terminated"
    );
}

#[test]
fn nothing_moves_unless_the_driver_confirms_each_need() {
    for (answer, message) in [
        (r#"echo '{"id":0,"error":"unknown kind"}'"#, "refused `hello` (unknown kind)"),
        ("ok 0", "did not confirm `concurrent`"),
        (
            r#"ok 0 '{"unsupported":["concurrent","cancel","team"]}'"#,
            "did not confirm `concurrent`",
        ),
        ("ok 0 true", "did not confirm `concurrent`"),
        (r#"ok 0 '["concurrent","cancel"]'"#, "did not confirm `team`"),
        (":", "did not answer `hello` within 1000 ms"),
        ("exit 4", "before it answered `hello`"),
    ] {
        let folder = robot("on 1 { do Go(); }", &format!("*hello*) {answer};;"));
        folder.ig(RUN).is(2, message);
        let hello = r#"{"id":0,"kind":"hello","needs":["concurrent","cancel","team"],"robots":2}"#;
        assert_eq!(folder.read("requests").trim(), hello);
    }
}

#[test]
fn a_driver_answers_in_any_order_and_its_run_replays() {
    let graph = "parallel { do Slow(); } and { on 1 { do Quick(); do Last(); } }";
    let folder = robot(graph, "*Last*) ok $id; sleep 0.1; ok $slow;;");
    let done = folder.ig(RUN);
    assert_eq!(events(&done), "act Quick, act Last, act Slow, terminated");
    assert!(
        folder
            .read("requests")
            .contains(r#"{"id":2,"kind":"act","name":"Quick","args":[],"robot":1}"#)
    );
    assert_replays(&folder, &done);
}

#[test]
fn an_action_that_finishes_as_another_has_a_fatal_error_counts() {
    let cases = r#"*Break*) echo "{\"id\":$id,\"error\":\"no\",\"fatal\":true}";; *halt*) [ $slow ] && ok $slow; ok $id;;"#;
    for graph in [
        "{ do Slow(); do Next(); } and { do Break(); }",
        "{ wait 10ms; do Break(); } and { do Slow(); }",
    ] {
        let folder = robot(&format!("parallel {graph}"), cases);
        let done = folder.ig(RUN);
        assert_eq!(events(&done), "act Slow, error Break, failed");
        assert_replays(&folder, &done);
        let resumed = folder.ig("run a.ig --state state --resume");
        assert!(resumed.out.contains("act Break()") && !resumed.out.contains("act Slow()"));
        assert!(!folder.read("requests").contains("Next"));
    }
}

#[test]
fn an_action_does_not_wait_for_the_poll_before_its_guards_ask_again() {
    // Were it to, the run would take days.
    let folder = robot("guard Clear() { guard Clear() { do Go(); do Go(); do Go(); } }", "");
    let done = folder.shell(&format!("timeout 60 {IG} run a.ig --poll=24h -- sh driver.sh"));
    done.is(0, "terminated");
}

#[test]
fn cleanup_is_never_lost_to_a_count_that_is_too_large() {
    let folder = robot(&format!("try {{}} {}", "finally {} ".repeat(65_535)), "");
    folder.ig("check a.ig").is(1, "more than 65,534 `finally` blocks");
}

#[test]
fn a_cancel_is_too_late_if_its_call_is_answered_ok_first() {
    for (answer, expected) in [
        ("ok $id", "cancel Slow, act Tidy, terminated"),
        ("ok $slow; ok $id", "too-late Slow, act Slow, act Tidy, terminated"),
        (
            r#"echo "{\"id\":$slow,\"error\":\"cancelled\"}"; ok $id"#,
            "cancel Slow, act Tidy, terminated",
        ),
        (
            r#"ok $id; echo "{\"id\":$slow,\"error\":\"cancelled\"}""#,
            "cancel Slow, act Tidy, terminated",
        ),
        (r#"echo "{\"id\":$id,\"error\":\"jammed\"}""#, "cancel-error Slow, act Tidy, failed"),
    ] {
        let folder = robot(RACE, &format!("*'\"kind\":\"cancel\"'*) {answer};;"));
        let done = folder.ig(RUN);
        assert_eq!(events(&done), expected, "{}", done.err);
        assert!(folder.read("requests").contains(r#"{"id":2,"kind":"cancel","call":1}"#));
        assert_replays(&folder, &done);
    }
}

#[test]
fn a_driver_that_dies_or_ignores_a_cancel_gets_a_message_a_halt_and_a_saved_state() {
    for (answer, message, is_halted) in [
        (":", "did not answer the `cancel` of `Slow()` within 1000 ms", true),
        ("echo oops", "wrote `oops`, which is no answer", true),
        ("ok 77", "the id 77", true),
        ("exit 9", "ended (exit status: 9) before it answered `Slow()`", false),
    ] {
        let folder = robot(RACE, &format!("*'\"kind\":\"cancel\"'*) {answer};;"));
        let done = folder.ig(RUN);
        done.is(2, message);
        assert_eq!(
            folder.read("requests").contains(r#"{"id":3,"kind":"halt","call":1}"#),
            is_halted
        );
        assert_eq!(done.err.contains("may still be moving"), !is_halted, "{}", done.err);
        assert_replays(&folder, &done);
        // The next run halts first if that is still owed, and then finishes the cleanup.
        folder.write("requests", "");
        assert_eq!(events(&folder.ig(RUN)), "act Tidy, terminated");
        assert_eq!(folder.read("requests").contains("halt"), !is_halted);
    }
}

#[test]
fn an_action_that_finishes_during_the_halt_counts() {
    let folder = robot(
        "parallel { do Slow(); do Next(); } and { do Crash(); }",
        "*Crash*) echo oops;; *'\"call\":1'*) ok $slow; ok $id;;",
    );
    let done = folder.ig(RUN);
    assert_eq!((done.code, events(&done)), (2, "act Slow, halted".into()));
    assert!(!folder.read("requests").contains("Next"));
    assert_replays(&folder, &done);
    assert!(!folder.ig("run a.ig --state state").out.contains("Slow"));
}

#[test]
fn the_first_interrupt_cancels_and_the_second_halts() {
    for (cleanup, signals, code, expected) in [
        ("Tidy", 1, 3, "act Start, cancel-graph, cancel Slow, act Tidy, cancelled"),
        ("Slow", 2, 130, "act Start, cancel-graph, cancel Slow, halted"),
    ] {
        let folder = robot(
            &format!(
                "try {{ parallel {{ do Slow(); }} and {{ do Start(); }} }} finally {{ do {cleanup}(); }}"
            ),
            "",
        );
        let mut child =
            folder.command(IG, RUN).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let (mut lines, mut out) =
            (BufReader::new(child.stdout.take().unwrap()).lines(), String::new());
        for sign in ["Start", "\"cancel\""].into_iter().take(signals) {
            while !out.contains(sign) {
                out += &(lines.next().unwrap().unwrap() + "\n");
            }
            assert!(signal("INT", &child.id().to_string()));
        }
        out.extend(lines.map(|line| line.unwrap() + "\n"));
        let done = Done { out, ..child.wait_with_output().unwrap().into() };
        assert_eq!((done.code, events(&done)), (code, expected.into()), "{}", done.err);
        assert_replays(&folder, &done);
    }
}

#[test]
fn two_tests_do_not_keep_a_driver_busy_between_them() {
    let folder = robot("within 500ms { guard Clear() { wait !Ready(); } } else {}", "");
    let done = folder.ig(&RUN.replace("run a.ig", "run a.ig --poll 100"));
    let (questions, time) = (
        events(&done).matches("check").count(),
        done.json().pop().unwrap()["time"].as_f64().unwrap(),
    );
    // However slow the machine is, each asks once for each poll, and once more after each transition.
    assert!(done.code == 0 && questions as f64 <= time * 20.0 + 8.0, "{questions} in {time}");
}

#[test]
fn the_example_driver_serves_a_team_with_cancels() {
    let folder =
        robot("race { do Drive(); do Drive(); } or { on 1 { wait Ready(); wait 5ms; } }", "");
    let driver = project().join("examples/driver.py");
    let done = folder.ig(&format!("run a.ig --format json -- python3 {}", driver.display()));
    assert!(done.code == 0 && done.out.contains(r#""answer":true,"robot":1"#), "{}", done.err);
    assert_replays(&folder, &done);
}
