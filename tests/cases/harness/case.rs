//! Reads the files of cases. `README.md` has their format.

use ig_compiler::internal::{Compilation, Input, Opened, Request, Route, compile};
use ig_runtime::testing::Script;
use std::path::{Path, PathBuf};
use std::{fs, io};

pub const RESULT: &str = "//>";

pub struct CaseFile {
    pub path: PathBuf,
    /// The text before the first case.
    pub header: String,
    pub cases: Vec<Case>,
}

#[derive(Clone)]
pub struct Case {
    /// With the name of its file.
    pub name: String,
    /// All its lines, as they are written.
    pub text: String,
}

/// A line of a case, other than an expected result.
pub enum Line<'a> {
    /// With the name of its file, and its number there.
    Source(&'a str, u32),
    Command(&'a str),
    Other,
}

pub fn read_all() -> Vec<CaseFile> {
    let entries = fs::read_dir(env!("CARGO_MANIFEST_DIR")).unwrap().map(|it| it.unwrap().path());
    let mut paths =
        Vec::from_iter(entries.filter(|it| it.extension().is_some_and(|it| it == "ig")));
    paths.sort();
    paths.into_iter().map(read).collect()
}

fn read(path: PathBuf) -> CaseFile {
    let (mut header, mut cases) = (String::new(), Vec::<Case>::new());
    let stem = path.file_stem().unwrap().display();
    for line in fs::read_to_string(&path).unwrap().lines() {
        if let Some(name) = line.strip_prefix("//# ") {
            let name = format!("{stem}::{name}");
            assert!(cases.iter().all(|case| case.name != name), "{name} is there twice");
            cases.push(Case { name, text: String::new() });
        }
        let text = cases.last_mut().map_or(&mut header, |case| &mut case.text);
        text.extend([line, "\n"]);
    }
    CaseFile { path, header, cases }
}

impl Case {
    /// Its lines, without the expected results and the empty lines at its end.
    pub fn lines(&self) -> Vec<(&str, Line<'_>)> {
        let (mut file, mut number) = ("case.ig", 0);
        let lines = self.text.trim_end_matches('\n').lines().filter(|it| !it.starts_with(RESULT));
        let classify = |line| {
            let kind = match str::split_at_checked(line, "//# ".len()) {
                Some(("//# ", _)) => Line::Other,
                Some(("//$ ", command)) => Line::Command(command),
                Some(("//@ ", name)) => {
                    (file, number) = (name, 0);
                    Line::Other
                }
                _ => {
                    number += 1;
                    Line::Source(file, number)
                }
            };
            (line, kind)
        };
        lines.map(classify).collect()
    }

    pub fn input(&self, path: &Path, prefix: &str) -> io::Result<Input> {
        let is_of_file =
            |kind: &Line<'_>| matches!(kind, Line::Source(file, _) if path == Path::new(file));
        let lines = Vec::from_iter(
            self.lines().into_iter().filter(|(_, kind)| is_of_file(kind)).map(|(line, _)| line),
        );
        if lines.is_empty() && path != Path::new("case.ig") {
            return Err(io::ErrorKind::NotFound.into());
        }
        let contents = Opened::new(path, prefix.to_owned() + &lines.join("\n"));
        Ok(Input { path: path.into(), route: Route::File, contents })
    }

    /// `prefix` goes before the first line.
    pub fn compile(&self, prefix: &str) -> Compilation {
        let roots = vec![self.input(Path::new("case.ig"), prefix).unwrap()];
        let reader = |path: &Path| Ok(self.input(path, "")?.contents);
        compile(Request { roots, robot: None, sealed: false, reader: &reader })
    }
}

/// The graph and the script of a `run` command.
pub fn parse_run(command: &str) -> Option<(Option<&str>, Script)> {
    let words = command.strip_prefix("run")?.split_whitespace();
    let graph = words.clone().find_map(|word| word.strip_prefix("--graph="));
    Some((graph, Script::from_args(words.filter(|it| !it.starts_with("--graph="))).unwrap()))
}
