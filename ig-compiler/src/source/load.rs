//! Following `use` from the roots of a compilation. The caller does the reading.

use super::decode::decode;
use super::{File, Sources};
use crate::diagnostic::{Code, Report};
use crate::limits;
use crate::syntax::{self, tree};
use std::collections::HashMap;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// How a source arrived.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// In a file, which gives its name to a bare graph.
    File,
    /// As text with no name of its own.
    Text,
    /// As the tokens of a macro, which have lost their spacing.
    Inline,
}

/// The contents of a file.
#[derive(Clone, Debug)]
pub struct Opened {
    /// The same for every path to the file, so that it is read once.
    pub identity: PathBuf,
    pub bytes: Vec<u8>,
}

impl Opened {
    /// Reads just enough of `input` to tell whether it is too large.
    pub fn read(identity: PathBuf, input: impl Read) -> io::Result<Self> {
        let mut bytes = Vec::new();
        input.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(Self { identity, bytes })
    }
}

/// A source from which a compilation starts.
#[derive(Clone, Debug)]
pub struct Input {
    /// Names the source in messages. Its `use` paths are relative to this one's folder.
    pub path: PathBuf,
    pub route: Route,
    pub contents: Opened,
}

/// Opens the file that a `use` names.
pub type Reader<'a> = &'a dyn Fn(&Path) -> io::Result<Opened>;

/// What to compile.
pub struct Request<'a> {
    /// The sources whose graphs are wanted. They share one robot.
    pub roots: Vec<Input>,
    /// Supplies a `robot` block to roots that have none.
    pub robot: Option<Input>,
    /// Makes `robot` binding on every root, which may then declare nothing that it does not.
    pub sealed: bool,
    pub reader: Reader<'a>,
}

/// A parsed file.
pub(crate) struct Unit {
    pub file: u32,
    pub tree: tree::Source,
    /// The files that it uses directly.
    pub uses: Vec<u32>,
    pub is_root: bool,
    /// Whether it came from the request's `robot`.
    pub is_supplied: bool,
}

pub(crate) struct Loaded {
    pub sources: Sources,
    /// One for each file, in the same order.
    pub units: Vec<Unit>,
    pub reports: Vec<Report>,
}

struct Loader<'a> {
    reader: Reader<'a>,
    loaded: Loaded,
    /// For each file: its path, and the length of the shortest chain of `use` to it.
    paths: Vec<(PathBuf, usize)>,
    known: HashMap<PathBuf, u32>,
    /// How many files have had their `use` items followed.
    followed: usize,
}

pub(crate) fn load(request: Request<'_>) -> Loaded {
    let loaded = Loaded { sources: Sources::default(), units: Vec::new(), reports: Vec::new() };
    let mut loader = Loader {
        reader: request.reader,
        loaded,
        paths: Vec::new(),
        known: HashMap::new(),
        followed: 0,
    };
    for root in request.roots {
        let file = loader.add(root, 0);
        loader.loaded.units[file as usize].is_root = true;
    }
    loader.follow_uses();
    if let Some(robot) = request.robot.filter(|_| request.sealed || loader.a_root_lacks_a_robot()) {
        let file = loader.add(robot, 0);
        loader.follow_uses();
        for file in reachable(&loader.loaded.units, file) {
            loader.loaded.units[file as usize].is_supplied = true;
        }
    }
    loader.loaded
}

impl Loader<'_> {
    fn add(&mut self, input: Input, depth: usize) -> u32 {
        let next = self.paths.len() as u32;
        let file = *self.known.entry(input.contents.identity).or_insert(next);
        if file == next {
            let (text, problem) = decode(input.contents.bytes, file);
            let parsed = problem.map_or_else(
                || syntax::parse(&text, file, input.route),
                |problem| Err(problem.into()),
            );
            let tree =
                parsed.map_err(|report| self.loaded.reports.push(*report)).unwrap_or_default();
            self.loaded.sources.0.push(File::new(
                input.path.display().to_string(),
                text,
                input.route,
            ));
            self.loaded.units.push(Unit {
                file,
                tree,
                uses: Vec::new(),
                is_root: false,
                is_supplied: false,
            });
            self.paths.push((input.path, depth));
        }
        file
    }

    fn follow_uses(&mut self) {
        while let Some((from, depth)) = self.paths.get(self.followed).cloned() {
            let mut imports = std::mem::take(&mut self.loaded.units[self.followed].tree.imports);
            imports.dedup_by(|a, b| a.text == b.text);
            for import in imports {
                match self.open(&from, &import, depth + 1) {
                    Ok(file) => self.loaded.units[self.followed].uses.push(file),
                    Err(report) => self.loaded.reports.push(*report),
                }
            }
            self.followed += 1;
        }
    }

    fn open(&mut self, from: &Path, import: &tree::Name, depth: usize) -> Result<u32, Box<Report>> {
        if depth > limits::NESTING {
            return Err(limits::too_deep(import.span, "`use` items").into());
        }
        let path = from.parent().unwrap_or(Path::new("")).join(&import.text);
        let contents = (self.reader)(&path).map_err(|error| {
            let report = Report::new(
                Code::Import,
                import.span,
                format!("cannot read `{}`: {error}", path.display()),
            );
            match (error.kind(), self.loaded.sources[import.span].route) {
                (io::ErrorKind::NotFound, _) if path.extension().is_none() => report.help(format!(
                    "name the file in full: `use {:?};`",
                    format!("{}.ig", import.text)
                )),
                (io::ErrorKind::NotFound, Route::Inline) => {
                    report.help("inline, the path is relative to the crate's root")
                }
                (io::ErrorKind::NotFound, _) => {
                    report.help("the path is relative to the file that holds the `use`")
                }
                _ => report,
            }
        })?;
        Ok(self.add(Input { path, route: Route::File, contents }, depth))
    }

    fn a_root_lacks_a_robot(&self) -> bool {
        let units = &self.loaded.units;
        units.iter().filter(|unit| unit.is_root).any(|root| {
            root.visible(units).iter().all(|&file| units[file as usize].tree.robots.is_empty())
        })
    }
}

impl Unit {
    /// This file and all that it uses, directly or not, sorted.
    pub fn visible(&self, units: &[Self]) -> Vec<u32> {
        reachable(units, self.file)
    }
}

fn reachable(units: &[Unit], from: u32) -> Vec<u32> {
    let (mut seen, mut work) = (std::collections::BTreeSet::from([from]), vec![from]);
    while let Some(file) = work.pop() {
        work.extend(units[file as usize].uses.iter().filter(|&&used| seen.insert(used)));
    }
    seen.into_iter().collect()
}
