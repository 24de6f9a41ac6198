//! `ig build`.

use crate::{Folder, IG, example};
use std::process::Stdio;

#[test]
fn several_files_share_a_trait_and_give_the_same_bytes_anywhere() {
    let build = |folder: &str| {
        let names = ["deliver.ig", "guide.ig", "office.ig"]
            .map(|name| (format!("{folder}/{name}"), example(name)));
        Folder::with(&names.each_ref().map(|(path, text)| (path.as_str(), text)))
            .ig(&format!("build {folder}"))
            .out
    };
    let code = build("here");
    assert_eq!(code, build("some/where/else"));
    assert_eq!(
        ["pub trait Courier", "pub struct Deliver", "pub struct Guide"]
            .map(|item| code.matches(item).count()),
        [1; 3]
    );
}

#[test]
fn a_bare_graph_is_named_after_its_file() {
    for (file, machine) in [
        ("get-coffee", "GetCoffee"),
        ("12_to_13", "Graph12To13"),
        ("robot", "Graph"),
        ("self", "Graph"),
        ("café", "Café"),
        ("巡回", "Graph"),
    ] {
        Folder::with(&[(&format!("{file}.ig"), "P(V(1, end), nil)")])
            .ig("build .")
            .is(0, &format!("pub struct {machine} {{"));
    }
}

#[test]
fn check_compares_and_a_failure_leaves_the_output_alone() {
    let folder = Folder::with(&[("a.ig", "graph a {}")]);
    folder.ig("build a.ig -o a.rs --check").is(1, "out of date");
    assert!(!folder.path("a.rs").exists());
    folder.ig("build a.ig -o a.rs").is(0, "");
    folder.ig("build a.ig -o a.rs --check --format json").is(0, "up-to-date");
    let good = folder.read("a.rs");
    folder.ig("build a.ig -o a.ig").is(2, "one of the sources");
    folder.ig("build gone.ig -o a.rs").is(2, "cannot read");
    folder.write("a.ig", "graph a { oops }");
    folder.ig("build a.ig -o a.rs").is(1, "error[syntax]");
    assert_eq!(folder.read("a.rs"), good);
}

#[test]
fn a_crate_is_not_written_over_another() {
    let folder = Folder::with(&[("a.ig", "graph a {}"), ("mine/Cargo.toml", "[package]")]);
    folder.ig("build a.ig --crate mine").is(2, "was not written by `ig build`");
    assert!(!folder.path("mine/src").exists());
}

#[test]
fn a_closed_pipe_is_no_panic() {
    let folder = Folder::with(&[("a.ig", "graph a { loop { do A(); } }")]);
    for (words, code) in [("build a.ig", 0), ("completions zsh", 0), ("run a.ig", 2)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output =
            folder.command(IG, words).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(code), vec![]));
    }
}
