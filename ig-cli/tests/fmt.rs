//! `ig fmt` and files. The layout itself is tested in `ig-compiler`.

mod sandbox;

use sandbox::{Sandbox, project};
use std::fs;

const UNTIDY: &str = "graph g{do A();}";
const TIDY: &str = "graph g {\n    do A();\n}\n";

#[test]
fn the_examples_are_formatted() {
    assert_eq!(Sandbox::with(&[]).ig(&["fmt", "--check", &project("examples")]).succeeds(), "");
}

#[test]
fn a_directory_is_formatted_around_a_file_that_does_not_parse() {
    let broken = "graph g{do A()}";
    let sandbox = Sandbox::with(&[("a.ig", broken), ("deep/b.ig", UNTIDY), ("c.txt", UNTIDY)]);
    sandbox.ig(&["fmt", "."]).says(1, "a.ig:1:14");
    assert_eq!(
        ["a.ig", "deep/b.ig", "c.txt"].map(|name| sandbox.read(name)),
        [broken, TIDY, UNTIDY]
    );
}

#[test]
fn other_errors_do_not_stop_it() {
    let sandbox = Sandbox::with(&[("a.ig", "use \"gone.ig\";P(V(1,goto 9),nil)")]);
    sandbox.ig(&["fmt", "a.ig"]).succeeds();
    assert_eq!(sandbox.read("a.ig"), "use \"gone.ig\";\nP(V(1, goto 9), nil)\n");
}

#[test]
fn a_missing_file_is_trouble_and_the_rest_are_still_done() {
    let sandbox = Sandbox::with(&[("b.ig", UNTIDY)]);
    sandbox.ig(&["fmt", "a.ig", "b.ig"]).says(2, "cannot read `a.ig`");
    assert_eq!(sandbox.read("b.ig"), TIDY);
}

#[test]
fn a_legacy_code_page_is_left_alone() {
    let (sandbox, bytes) = (Sandbox::with(&[]), b"graph g{} // caf\xe9");
    sandbox.write("a.ig", bytes);
    sandbox.ig(&["fmt", "a.ig"]).says(1, "save the file as UTF-8");
    assert_eq!(fs::read(sandbox.path("a.ig")).unwrap(), bytes);
}

#[test]
fn check_prints_a_harmless_diff_and_writes_nothing() {
    let source = "// \x1b[2J\ngraph g {\n\tdo A();\n}\n";
    let sandbox = Sandbox::with(&[("a.ig", source), ("b.ig", TIDY)]);
    let output = sandbox.ig(&["fmt", "--check", "a.ig", "b.ig"]).says(1, "1 file would change");
    assert_eq!(
        output.stdout,
        "--- a.ig\n+++ a.ig\n@@ -1,4 +1,4 @@\n // \\u{1b}[2J\n graph g {\n-\tdo A();\n+    do A();\n }\n"
    );
    assert_eq!(sandbox.read("a.ig"), source);
}

#[test]
fn standard_input_goes_to_standard_output() {
    let sandbox = Sandbox::with(&[]);
    assert_eq!(sandbox.pipe(&["fmt", "-"], UNTIDY).succeeds(), TIDY);
    assert_eq!(sandbox.pipe(&["fmt", "-"], TIDY).succeeds(), TIDY);
    assert_eq!(
        sandbox.pipe(&["fmt", "-"], "\u{feff}graph g{}\r\n").succeeds(),
        "\u{feff}graph g {}\r\n"
    );
    assert_eq!(sandbox.pipe(&["fmt", "-"], "graph {").says(1, "<stdin>:1:7").stdout, "");
}

#[test]
fn the_largest_graph_is_formatted() {
    let vertices: String = (2..100_000).map(|n| format!("V({n},goto{})::", n + 1)).collect();
    let source = format!("P(V(1,goto2),{vertices}V(100000,end)::nil)");
    let output = Sandbox::with(&[]).pipe(&["fmt", "-"], &source).succeeds();
    assert_eq!(output.lines().count(), 100_001);
}

#[cfg(unix)]
#[test]
fn permissions_and_links_are_kept_and_a_tidy_file_is_not_replaced() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
    let sandbox = Sandbox::with(&[("a.ig", UNTIDY)]);
    let metadata = || fs::metadata(sandbox.path("a.ig")).unwrap();
    fs::set_permissions(sandbox.path("a.ig"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("a.ig", sandbox.path("link.ig")).unwrap();
    sandbox.ig(&["fmt", "link.ig"]).succeeds();
    assert_eq!((sandbox.read("a.ig").as_str(), metadata().mode() & 0o777), (TIDY, 0o640));
    assert!(sandbox.path("link.ig").is_symlink());

    let inode = metadata().ino();
    sandbox.ig(&["fmt", "a.ig"]).succeeds();
    assert_eq!(metadata().ino(), inode);
}

#[cfg(unix)]
#[test]
fn a_device_is_not_rewritten() {
    Sandbox::with(&[]).ig(&["fmt", "/dev/null"]).says(2, "ig fmt -");
}
