//! `ig check`, and files as people save them.

use crate::{Folder, codes, example};

#[test]
fn messages_name_the_cause_and_the_fix() {
    let sources = [
        "",
        "P(V(1, do Say(\"a\") then 2) ::\n  V(2, end) :: nil)",
        "Program(Singleton(Vertex(1, End)), Start(1))",
        "P(V(1, do Say(\"a\") Then 2), V(2, end) :: nil)",
        "P(V(1, goto 2), V(2, end))",
        "P(V(1, do Say(“a”) then 1), nil)",
        "P(V(1, do Move(−1) then 1), nil)",
        "P(V(1, do Move(1.) then 1), nil)",
        "P(V(1, do Move(5m) then 1), nil)",
        "P(V(1, do Say(\"C:\\data\") then 1), nil)",
        "P(V(1, do Say(\"a) then 2),\n  V(2, do Say(\"b\") then 1) :: nil)",
        "P(V(99999999999999999999, end), nil)",
        "P(V(1, goto 2), V(2, goto 3) :: V(2, end) :: nil)",
        "robot { action Move(x: f64); }\ngraph g { do Move(0,5); }",
        "const X = 0,5;",
        "graph g {\n\tdo Say(\"前進\") until\tOpen\n\tdo Beep();\n}",
        "graph g { DO Beep(); }",
        "graph g { Beep(); }",
        "graph g { var lock = 1; }",
        "graph g { if 1 < 2 < 3 {} }",
        "graph g { do Say(\"\u{1b}[2J\u{9b}\u{202e}\") \u{7}; }",
        "graph g { if A() { var x = 1; } do B(x); }",
        "graph g { var x = 1; wait x > 0; retry x {} }",
        "#![asnyc]\n#![allow(unusd)]\ngraph g(name: str, x: f32) {}",
        "robot { action Go(x: f64); sensor T() -> f64; }\ngraph g { var x = 0; x = T(); do Go(x); }",
        "graph g(name: &str) { wait 5; }",
        "use \"lib\";",
        "graph g { do Say(\"Hi”); do Say(\"Bye\"); }",
        "robot { action Go(x: f64, speed: f64 in 0..=1 = 1); }\ngraph g { do Go(1,5); }",
        "graph robot {} graph a {} graph a_state {}",
        "graph g { do OnHalt(); loop { do A(); } do B(); do C(); }",
        "robot { action A(x: i64 = 1, y: i64 in 5..=1); sensor S() -> f64; rule A requires S | !A; }",
    ];
    let report = |source: &str| Folder::with(&[("task.ig", source)]).ig("check task.ig").err;
    insta::assert_snapshot!(sources.map(report).join("\n"));
}

#[test]
fn only_the_first_of_errors_that_follow_from_each_other_is_reported() {
    assert_eq!(
        codes("P(V(1, goto 20), V(2, goto 3) :: V(3, goto 4) :: V(4, end) :: nil)"),
        "undefined-vertex"
    );
    assert_eq!(
        codes("P(V(1, end), V(2, goto 4) :: V(3, goto 4) :: V(4, end) :: V(5, end) :: nil)"),
        "unreachable-vertex unreachable-vertex"
    );
    assert_eq!(codes("subgraph s { do A(nope); } graph g { call s(); call s(); }"), "unknown-name");
    assert_eq!(codes("graph g { var x = nope; x = x + 1; do A(x); do A(\"s\"); }"), "unknown-name");
    assert_eq!(
        codes("graph g { var x = 1; x = 0.5; if 0.2 < x {} if x {} }"),
        "type-mismatch type-mismatch"
    );
    assert_eq!(codes("graph g { do A(1, 2); do A(1); do A(3); }"), "wrong-arguments");
    assert_eq!(codes("robot { action A(x: f32); } graph g { do A(1); }"), "unknown-name");
}

#[test]
fn an_inferred_number_is_f64_unless_a_call_passes_an_i64() {
    let folder = Folder::with(&[(
        "a.ig",
        "graph g { do A(1, 1); var n = 2; do A(n, 100000000000000000000); }",
    )]);
    folder.ig("run a.ig").is(0, "act A(1, 1.0)\nact A(2, 1e20)");
    assert_eq!(codes("graph g { do A(1.5); var n = 2; do A(n); }"), "type-mismatch");
}

#[test]
fn every_spelling_in_the_field_is_read() {
    let source = "/* a /* nested */ comment */ P (V(007, do Set (%50 // x%, 1e-3, -0.5) then2), /// no doc\nV(2, if C() then-1else-1) :: V(-1, end) :: nil)";
    Folder::with(&[("a.ig", source)])
        .ig("run a.ig --answers=t")
        .is(0, "act Set(\"50 // x\", 0.001, -0.5)\ncheck C() -> true\nterminated at vertex -1");
}

#[test]
fn encodings_line_ends_and_spaces_change_nothing() {
    let clean = example("patrol.ig").replace("Drives", "Fährt");
    let utf16 = |unit: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{}", clean.replace('\n', "\r\n")).encode_utf16().flat_map(unit).collect()
    };
    let variants: [Vec<u8>; 5] = [
        format!("\u{feff}{clean}").into(),
        clean.replace('\n', "\r").into(),
        clean.replace("    do ", "\u{a0}\u{2003}\t do\u{a0}").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ];
    let build = |bytes: &[u8]| Folder::with(&[("patrol.ig", bytes)]).ig("build patrol.ig").out;
    assert!(build(clean.as_bytes()).contains("Fährt"));
    for variant in variants {
        assert_eq!(build(&variant), build(clean.as_bytes()));
    }
    assert_eq!(codes(b"// caf\xe9\ngraph g {}"), "encoding");
    assert_eq!(codes(b"g\0r\0"), "encoding");
}

#[test]
fn used_files_are_found_from_their_user_and_read_once() {
    let folder = Folder::with(&[
        ("tâches a/task.ig", "use \"../lib/a.ig\"; use \"../lib/b.ig\"; graph g { call a(); }"),
        ("lib/a.ig", "use \"b.ig\"; subgraph a { var spare = 1; do Go(FAST); }"),
        (
            "lib/b.ig",
            "use \"./a.ig\"; robot { action Go(speed: f64); } const FAST = 2; const SPARE = 3;",
        ),
    ]);
    folder.ig("check . --deny-warnings").is(0, "checked 3 files: 0 errors, 0 warnings");
}

#[test]
fn text_has_a_librarys_error_once_and_json_for_each_file() {
    let task = "use \"lib.ig\"; graph g { call s(); }";
    let folder =
        Folder::with(&[("a.ig", task), ("b.ig", task), ("lib.ig", "subgraph s { do A(nope); }")]);
    folder.ig("check .").is(1, "checked 3 files: 1 error,");
    assert_eq!(folder.ig("check . --format json").json().len(), 3);
}

#[test]
fn the_exit_code_is_the_worst_of_all_files() {
    let folder = Folder::with(&[
        ("ok.ig", "graph g { do Go(2); }"),
        ("warns.ig", "P(V(1, goto 1), nil)"),
        ("r.ig", "robot { action Go(x: f64 in 0..=1); }"),
    ]);
    folder.ig("check ok.ig warns.ig").is(0, "silent-loop");
    folder.ig("check ok.ig warns.ig --deny-warnings").is(1, "(denied)");
    folder.ig("check ok.ig --robot r.ig").is(1, "out-of-range");
    folder.ig("check gone.ig warns.ig").is(2, "cannot read `gone.ig`");
}

#[test]
fn many_files_keep_their_order_and_text_shows_fifty_errors() {
    let folder = Folder::with::<&str>(&[]);
    (0..600).for_each(|index| folder.write(&format!("{index:03}.ig"), "P(V(1, goto 2), nil)"));
    let files: Vec<_> = folder
        .ig("check . --format json")
        .json()
        .iter()
        .map(|line| line["file"].as_str().unwrap()[2..5].to_owned())
        .collect();
    assert_eq!(files, (0..600).map(|index| format!("{index:03}")).collect::<Vec<_>>());
    let text = folder.ig("check .");
    assert_eq!(text.err.matches("error[").count(), 50);
    text.is(1, "550 more are not shown");
}

#[test]
fn a_message_blames_what_is_at_fault() {
    let folder = Folder::with(&[
        ("plan.ig", "graph g { do A(); }"),
        ("empty.ig", "const N = 1;"),
        ("stray.ig", "P(V(1, end), nil);"),
        ("alike.ig", "robot { action A(aB: f64, a_b: f64); }"),
    ]);
    folder.ig("check plan.ig --robot empty.ig").is(1, "`empty.ig`, which has no `robot` block");
    folder.ig("check stray.ig").is(1, "expected the end of the source");
    folder.ig("check alike.ig").is(1, "`aB` and `a_b` are both `a_b` in Rust");
}
