//! How `ig check`, `ig cover` and `ig equiv` report. Their verdicts are tested in `tests/cases`.

use crate::{Folder, example};

const ARM: &str = "robot { action Grab(); action Release(); action Face(side: i64); condition Near(); sensor Range() -> f64;
    rule Release requires Grab since Release; rule never Face(7) between Grab and Release; }
    graph other { do Face(7); do Grab(); do Release(); }";

fn check(body: &str) -> crate::Done {
    Folder::with(&[("a.ig", format!("{ARM} graph g(n: i64) {{ {body} }}"))]).ig("check a.ig")
}

#[test]
fn the_command_in_a_report_shows_the_run() {
    let body = "graph g { try { do Grab(); } else {} if Near() { do Release(); } }";
    let folder = Folder::with(&[("a.ig", body), ("arm.ig", ARM)]);
    let report = folder.ig("check a.ig --robot arm.ig");
    let (_, command) = report.err.split_once("to reproduce it: ig ").unwrap();
    let command = command.lines().next().unwrap();
    folder.ig(command).is(0, "fails attempt 1\ncheck Near() -> true\nact Release()\n");
    let refused = folder.ig(&command.replace("--ignore-rules", ""));
    assert_eq!((refused.code, refused.out.as_str()), (1, ""));
    folder.ig("run a.ig --robot arm.ig --ignore-rules -- true").is(2, "cannot be used with");
}

#[test]
fn a_report_shows_a_call_that_fails() {
    check("try { do Grab(); } else {} do Release();").is(1, "Grab() fails");
}

#[test]
fn a_long_run_is_abridged_and_a_wide_test_does_not_hang() {
    check("do Grab(); for i in -500..8 { do Face(i); }").is(1, "… 497 more …");
    check(&format!("if {} true {{ do Release(); }}", "(Near() || Near()) && ".repeat(40)))
        .is(1, "broken-rule");
}

#[test]
fn get_coffee_takes_two_scripts() {
    let done = Folder::with(&[("a.ig", example("get-coffee.ig"))]).ig("cover a.ig");
    done.is(0, "10 of 10 edges taken by 2 scripts");
}

#[test]
fn cover_is_undecided_about_an_edge_without_proof() {
    let cover = |body| {
        Folder::with(&[(
            "a.ig",
            format!("robot {{ action A(); sensor S() -> f64; }} graph g {{ {body} }}"),
        )])
        .ig("cover a.ig")
    };
    cover("var x = S(); if x > 5 { if x < 3 { do A(); } }").is(0, "# impossible");
    cover("var x = S(); if x * x * x + x == 1234321.77 { do A(); }").is(3, "# not reached");
}

fn equiv(first: &str, second: &str) -> crate::Done {
    let source = |body| {
        format!(
            "robot {{ action A(x: i64); condition C(); sensor S() -> f64; }} graph g(n: i64) {{ {body} }}"
        )
    };
    Folder::with(&[("a.ig", source(first)), ("b.ig", source(second))]).ig("equiv a.ig b.ig")
}

#[test]
fn each_verdict_has_its_exit_code() {
    equiv("for _ in 0..2 { do A(1); }", "do A(1); do A(1);").is(0, "equivalent");
    equiv("retry 2 { do A(1); }", "retry 3 { do A(1); }").is(1, "--fail=A@1 --fail=A@2");
    equiv("do A(n + n);", "do A(n * 2);").is(3, "`n` goes into arithmetic");
}

#[test]
fn a_condition_differs_from_a_sensor_of_its_name() {
    let source = |member| format!("robot {{ {member} }} graph g {{ wait C(); }}");
    Folder::with(&[("a.ig", source("condition C();")), ("b.ig", source("sensor C() -> bool;"))])
        .ig("equiv a.ig b.ig")
        .is(1, "calls the sensor C()");
}
