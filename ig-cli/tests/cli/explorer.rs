//! Rules, `ig cover` and `ig equiv`.

use crate::{Folder, codes, example};

const ARM: &str = "robot { action Grab(); action Release(); action Face(side: i64); condition Near(); sensor Range() -> f64;
    rule Release requires Grab since Release; rule never Face(7) between Grab and Release; }
    graph other { do Face(7); do Grab(); do Release(); }";

fn check(body: &str) -> crate::Done {
    Folder::with(&[("a.ig", format!("{ARM} graph g(n: i64) {{ {body} }}"))]).ig("check a.ig")
}

#[test]
fn variables_are_followed_even_beside_one_that_is_unbounded() {
    check("var held = false; var count = 0; loop { count = count + 1; if Near() { do Grab(); held = true; } if held { do Release(); held = false; } }").is(0, "0 errors");
    check("var zero = 0; var _x = 1 / zero; do Release();").is(0, "0 errors");
    check("do Grab(); for i in 0..7 { do Face(i); }").is(0, "0 errors");
    check("var low = Range() < 1; if low { do Grab(); } if low { do Release(); }")
        .is(0, "0 errors");
}

#[test]
fn a_value_that_is_not_known_may_match_a_pattern() {
    check("do Grab(); do Face(n + 2);")
        .is(1, "ig run a.ig --graph=g --arg=n=5 --answers= --max-steps=2");
    check("if n > 5 && n < 3 { do Release(); }").is(1, "the run may be impossible");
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
fn a_failed_action_moves_a_flag_only_toward_danger() {
    check("try { do Grab(); } else {} do Release();").is(1, "Grab() fails");
    check("try { do Grab(); } else { do Face(7); }").is(1, "breaks `rule never Face(7)");
}

#[test]
fn help_says_when_the_remedy_is_there_but_may_fail() {
    let help =
        |body| check(body).err.lines().find(|line| line.contains("help:")).unwrap().to_owned();
    assert!(help("try { do Grab(); } else {} do Release();").contains("when `Grab` fails"));
    assert!(
        help("do Grab(); try { do Release(); } else { do Face(7); }")
            .contains("when `Release` fails")
    );
    assert!(
        help("try { do Grab(); } else { do Face(7); }").contains("put `Release` on every path")
    );
}

#[test]
fn empty_parentheses_match_any_arguments_and_a_short_list_the_defaults() {
    let source = |pattern| {
        format!(
            "robot {{ action Out(); action In(); action Drive(x: f64 = 1, speed: f64 = 0.3);
            rule never {pattern} between Out and In; }} graph g {{ do Drive(); do Out(); do Drive(1, 0.5); }}"
        )
    };
    assert_eq!(
        ["Drive", "Drive()", "Drive(1, _)", "Drive(1)"].map(|pattern| codes(source(pattern))),
        ["broken-rule", "broken-rule", "broken-rule", ""]
    );
}

#[test]
fn a_long_run_is_abridged_and_a_wide_test_does_not_hang() {
    check("do Grab(); for i in -500..8 { do Face(i); }").is(1, "… 497 more …");
    check(&format!("if {} true {{ do Release(); }}", "(Near() || Near()) && ".repeat(40)))
        .is(1, "broken-rule");
}

#[test]
fn only_an_end_or_a_fail_breaks_after() {
    let source = |body| {
        format!(
            "robot {{ action On(); action Off(); rule after On always Off; }} graph g {{ do On(); {body} }}"
        )
    };
    assert_eq!(
        ["do Off();", "loop { do On(); }", "fail \"no\";", ""].map(|body| codes(source(body))),
        ["", "", "broken-rule", "broken-rule"]
    );
}

#[test]
fn get_coffee_takes_two_scripts() {
    let done = Folder::with(&[("a.ig", example("get-coffee.ig"))]).ig("cover a.ig");
    done.is(0, "10 of 10 edges taken by 2 scripts");
}

#[test]
fn an_edge_is_impossible_only_with_proof() {
    let cover = |body| {
        Folder::with(&[(
            "a.ig",
            format!("robot {{ action A(); sensor S() -> f64; }} graph g {{ {body} }}"),
        )])
        .ig("cover a.ig")
    };
    cover("var x = S(); if x > 5 { if x < 3 { do A(); } }").is(0, "# impossible");
    cover("if S() * 100 == 25 { do A(); }").is(0, "--sense=S=0.25");
    let difference = cover("if S() - S() > 5 { do A(); }");
    assert!(difference.code == 0 && !difference.out.contains("inf"), "{}", difference.out);
    cover("var x = S(); if x * x == 1234321 { do A(); }").is(3, "# not reached");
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
fn a_while_equals_its_one_unrolling() {
    let body = "var y = i * 2; for j in 0..y { retry 2 { do A(j); } } i = i + 1;";
    equiv(
        &format!("var i = 0; while i < n {{ {body} }}"),
        &format!(
            "var i = 0; if i < n {{ {} while i < n {{ {body} }} }} else {{ skip; }}",
            body.replace("var y", "var z").replace("..y", "..z")
        ),
    )
    .is(0, "equivalent");
}

#[test]
fn verdicts_rest_on_proof_or_on_a_script() {
    equiv("do A(1) until C();", "loop { var done = C(); do A(1); if done { break; } }")
        .is(0, "equivalent");
    equiv("for _ in 0..2 { do A(1); }", "do A(1); do A(1);").is(0, "equivalent");
    equiv("if S() < 1 { do A(1); }", "if S() >= 1 {} else { do A(1); }").is(1, "--sense=S=NaN");
    equiv("retry 2 { do A(1); }", "retry 3 { do A(1); }").is(1, "--fail=A@1 --fail=A@2");
    equiv("do A(n + n);", "do A(n * 2);").is(3, "`n` goes into arithmetic");
    equiv("var i = 0; loop { i = i + 1; do A(i); }", "var i = 1; loop { do A(i); i = i + 1; }")
        .is(3, "budget");
}

#[test]
fn operands_may_change_places_unless_that_shows() {
    equiv("if n * 2 < 7 { do A(n + 1); }", "if 7 > 2 * n { do A(1 + n); }").is(0, "equivalent");
    equiv("if n * 2 < 7 { do A(1); }", "if 7 < n * 2 { do A(1); }").is(1, "different");
    equiv("do A(n - 1);", "do A(1 - n);").is(1, "different");
    equiv("if C() == (S() < 1) { do A(1); }", "if (S() < 1) == C() { do A(1); }")
        .is(1, "different");
}

#[test]
fn whatever_a_robot_can_tell_apart_is_a_difference() {
    let equiv = |first: &str, second: &str| {
        let source = |body| format!("robot {{ action A(x: f64); {body} }}");
        Folder::with(&[("a.ig", source(first)), ("b.ig", source(second))]).ig("equiv a.ig b.ig")
    };
    let zero = "sensor S() -> f64; } graph g { var x = S(); if x == 0 { do A(x); }";
    equiv(zero, &zero.replace("A(x)", "A(0)")).is(1, "--sense=S=-0.0");
    equiv("condition C(); } graph g { wait C();", "sensor C() -> bool; } graph g { wait C();")
        .is(1, "calls the sensor C()");
}
