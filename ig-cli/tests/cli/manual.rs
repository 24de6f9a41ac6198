//! The graphs and the commands in the README and the manual.
//!
//! An `ig` block whose first line is a comment with a file's name is that file; any other has to
//! pass `ig check`. A `console` block's commands have to print what it shows. With `IG_BLESS=1`
//! the pages are rewritten to match.

use crate::{Folder, project};
use ig_compiler::internal::Code;
use std::fs;

fn replay(page: &str) -> String {
    let folder = Folder::with::<&str>(&[]);
    std::os::unix::fs::symlink(project().join("examples"), folder.path("examples")).unwrap();
    let replay_block = |(index, block): (usize, &str)| match block
        .split_once('\n')
        .filter(|_| index % 2 == 1)
    {
        Some(("ig", source)) => {
            let name = source
                .lines()
                .next()
                .and_then(|line| line.strip_prefix("// "))
                .filter(|name| name.ends_with(".ig"));
            match name {
                Some(name) if name.starts_with("examples/") => assert!(
                    folder.read(name).contains(source.split_once('\n').unwrap().1),
                    "{name} differs"
                ),
                Some(name) => folder.write(name, source),
                None => {
                    folder.write("block.ig", source);
                    folder.ig("check block.ig").is(0, "0 errors");
                }
            }
            block.to_owned()
        }
        Some(("console", text)) if text.starts_with("$ ig ") || text.starts_with("$ printf ") => {
            let run = |command: &str| {
                let done = folder.shell(&format!("exec 2>&1; {command}"));
                format!("\n$ {command}\n{}", done.out).trim_end().to_owned()
            };
            text.lines()
                .filter_map(|line| line.strip_prefix("$ "))
                .map(run)
                .fold("console".to_owned(), |block, run| block + &run)
        }
        _ => block.to_owned(),
    };
    page.split("\n```").enumerate().map(replay_block).collect::<Vec<_>>().join("\n```")
}

#[test]
fn the_manual_shows_what_happens() {
    let pages = fs::read_dir(project().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    for path in pages.filter(|path| path.is_file()).chain([project().join("README.md")]) {
        let page = fs::read_to_string(&path).unwrap();
        let actual = replay(&page);
        if std::env::var_os("IG_BLESS").is_some() {
            fs::write(&path, &actual).unwrap();
        } else {
            assert_eq!(
                page.lines().zip(actual.lines()).find(|(shown, actual)| shown != actual),
                None,
                "{}",
                path.display()
            );
        }
    }
}

#[test]
fn every_code_has_an_example() {
    let page = fs::read_to_string(project().join("docs/diagnostics.md")).unwrap();
    for code in [Code::ERRORS, Code::WARNINGS, Code::ADVICE].concat() {
        assert!(page.contains(&format!("[{}]: ", code.as_str())), "{code:?}");
    }
}

#[test]
fn the_readme_shows_the_error_that_cargo_prints() {
    let [readme, error] = ["README.md", "tests/ui/broken_rule.stderr"]
        .map(|path| fs::read_to_string(project().join(path)).unwrap());
    assert!(readme.contains(
        error.replace("$DIR/", "").replace("tests/ui/broken_rule.rs", "src/main.rs").trim()
    ));
}
