//! `ig check`, and files as people save them.

use crate::{Folder, codes, example};

/// What messages say is tested in `tests/cases`. This is how they look.
#[test]
fn messages_mark_their_place() {
    let sources = [
        "",
        "P(V(1, do Say(\"a\") then 2) ::\n  V(2, end) :: nil)",
        "P(V(1, do Say(“a”) then 1), nil)",
        "P(V(1, goto 2), V(2, goto 3) :: V(2, end) :: nil)",
        "graph g {\n\tdo Say(\"前進\") until\tOpen\n\tdo Beep();\n}",
        "graph g { do Say(\"\u{1b}[2J\u{9b}\u{202e}\") \u{7}; }",
        "robot { action Go(x: f64); sensor T() -> f64; }\ngraph g { var x = 0; x = T(); do Go(x); }",
        "robot { action Go(x: f64, speed: f64 in 0..=1 = 1); }\ngraph g { do Go(1,5); }",
        "graph a { do A() }\ngraph b { do B(; }\ngraph c { do C(nope); }",
    ];
    let report = |source: &str| Folder::with(&[("task.ig", source)]).ig("check task.ig").err;
    insta::assert_snapshot!(sources.map(report).join("\n"));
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
fn a_robot_file_needs_a_robot() {
    let folder = Folder::with(&[("plan.ig", "graph g { do A(); }"), ("empty.ig", "const N = 1;")]);
    folder.ig("check plan.ig --robot empty.ig").is(1, "`empty.ig`, which has no `robot` block");
}
