//! Following `use` from the roots of a compilation. The caller does the reading.
//!
//! A `use` is relative to the file that holds it, and symbolic links can put one file in several
//! folders. It is still read only once, so its `use` needs one meaning, whichever path came first.
//! Loading therefore notes every folder in which it meets a file. If a file turns out to have more
//! than one, loading starts again, and tries them in a fixed order: the real one, then by name.

use crate::diagnostic::{Code, Report};
use crate::ids::{Id, IdVec};
use crate::limits;
use crate::sorting::{make_set, sort};
use crate::source::{
    File, FileId, Input, Opened, Reader, Request, Route, Sources, Span, Undecodable, decode,
};
use crate::syntax::{self, SyntaxTree};
use std::collections::{HashMap, HashSet};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A file's place among the others.
pub(crate) struct Unit {
    pub file: FileId,
    /// The files that it uses directly.
    pub uses: Vec<FileId>,
    pub is_root: bool,
    /// Whether it came from the request's `robot`.
    pub is_supplied: bool,
}

pub(crate) struct LoadedFiles {
    pub sources: Arc<Sources>,
    pub trees: Arc<IdVec<FileId, SyntaxTree>>,
    pub units: IdVec<FileId, Unit>,
}

/// For the identity of each file, the `link_folder` of each path that has led to it, sorted.
type Folders = HashMap<PathBuf, Vec<Option<PathBuf>>>;

struct Loader<'a> {
    reader: Reader<'a>,
    sources: Sources,
    trees: IdVec<FileId, SyntaxTree>,
    units: IdVec<FileId, Unit>,
    reports: Vec<Report>,
    search_paths: IdVec<FileId, SearchPath>,
    known: HashMap<PathBuf, FileId>,
    /// How many files have had their `use` items followed.
    followed: usize,
    /// What earlier passes found, and what this one has added to that.
    earlier: &'a Folders,
    found: Folders,
}

#[derive(Clone)]
struct SearchPath {
    /// The folders in which to look for what the file uses, in turn.
    folders: Vec<PathBuf>,
    /// How many of `folders` a path has led to the file through. If its real folder is not among
    /// those, it comes after them.
    reached: usize,
    /// The length of the shortest chain of `use` to the file.
    depth: usize,
}

pub(crate) fn load(request: Request<'_>) -> (LoadedFiles, Vec<Report>) {
    let mut earlier = Folders::new();
    loop {
        let mut loader = Loader {
            reader: request.reader,
            sources: Sources::default(),
            trees: IdVec::default(),
            units: IdVec::default(),
            reports: Vec::new(),
            search_paths: IdVec::default(),
            known: HashMap::new(),
            followed: 0,
            earlier: &earlier,
            found: earlier.clone(),
        };
        loader.load(&request);
        let Loader { sources, trees, units, reports, mut found, .. } = loader;
        found.retain(|_, folders| folders.len() > 1);
        if found == earlier {
            return (LoadedFiles { sources: sources.into(), trees: trees.into(), units }, reports);
        }
        earlier = found;
    }
}

impl Loader<'_> {
    fn load(&mut self, request: &Request<'_>) {
        for root in &request.roots {
            let file = self.add(root.clone(), 0);
            self.units[file].is_root = true;
        }
        self.follow_uses();
        let robot = request.robot.as_ref();
        if let Some(robot) = robot.filter(|_| request.sealed || self.a_root_lacks_a_robot()) {
            let file = self.add(robot.clone(), 0);
            self.follow_uses();
            for file in reachable(&self.units, file) {
                self.units[file].is_supplied = true;
            }
        }
    }

    fn search_path(&self, Input { path, contents, .. }: &Input, depth: usize) -> SearchPath {
        let [given, real] = [path, &contents.identity]
            .map(|path| path.parent().unwrap_or(Path::new("")).to_owned());
        let only = vec![contents.link_folder.clone()];
        let reached = self.earlier.get(&contents.identity).unwrap_or(&only);
        // Messages keep the user's spelling of the path.
        let spell = |folder: &Option<PathBuf>| match folder {
            _ if *folder == contents.link_folder => given.clone(),
            Some(link_folder) => link_folder.clone(),
            None => real.clone(),
        };
        let fallback = (!reached.contains(&None)).then(|| real.clone());
        let folders = reached.iter().map(spell).chain(fallback).collect();
        SearchPath { folders, reached: reached.len(), depth }
    }

    fn add(&mut self, input: Input, depth: usize) -> FileId {
        let (next, search_path) = (self.search_paths.next_id(), self.search_path(&input, depth));
        let Opened { identity, link_folder, bytes } = input.contents;
        let folders = self.found.entry(identity.clone()).or_default();
        folders.push(link_folder);
        make_set(folders);
        let file = *self.known.entry(identity).or_insert(next);
        if file == next {
            let (text, problem) = text_of(bytes, file);
            let text = Arc::<str>::from(text);
            let (tree, reports) = match problem {
                Some(report) => (SyntaxTree::unread(text.clone(), file), vec![report]),
                None => syntax::parse(text.clone(), file, input.route),
            };
            self.trees.push(tree);
            self.reports.extend(reports);
            self.sources.add(File::new(input.path.display().to_string(), text, input.route));
            self.units.push(Unit { file, uses: Vec::new(), is_root: false, is_supplied: false });
            self.search_paths.push(search_path);
        }
        file
    }

    fn follow_uses(&mut self) {
        while let Some(search_path) = self.search_paths.get(self.followed).cloned() {
            let user = FileId::new(self.followed);
            let mut imports = self.trees[user].imports();
            imports.dedup_by(|(a, _), (b, _)| a == b);
            for (name, span) in imports {
                match self.open(&search_path, &name, span) {
                    Ok(file) => self.units[user].uses.push(file),
                    Err(report) => self.reports.push(*report),
                }
            }
            self.followed += 1;
        }
    }

    fn open(
        &mut self,
        search_path: &SearchPath,
        name: &str,
        span: Span,
    ) -> Result<FileId, Box<Report>> {
        let depth = search_path.depth + 1;
        if depth > limits::NESTING {
            return Err(limits::too_deep(span, "`use` items").into());
        }
        let (path, contents) = self.read_first(&search_path.folders, name);
        let contents = contents.map_err(|error| {
            let report = Report::new(
                Code::Import,
                span,
                format!("cannot read `{}`: {error}", path.display()),
            );
            match (error.kind(), self.sources[span].route) {
                (io::ErrorKind::NotFound, _) if path.extension().is_none() => {
                    report.help(format!("name the file in full: `use {:?};`", format!("{name}.ig")))
                }
                (io::ErrorKind::NotFound, Route::Inline) => {
                    report.help("inline, the path is relative to the crate's root")
                }
                (io::ErrorKind::NotFound, _) => {
                    report.help("the path is relative to the file that holds the `use`")
                }
                _ => report,
            }
        })?;
        if search_path.reached > 1 {
            let others = search_path.folders[..search_path.reached].iter().map(|it| it.join(name));
            let differs =
                |other: &PathBuf| (self.reader)(other).is_ok_and(|it| it.bytes != contents.bytes);
            let rival = others.filter(|other| *other != path).find(differs);
            self.reports.extend(rival.map(|rival| ambiguous(span, &path, &rival)));
        }
        Ok(self.add(Input { path, route: Route::File, contents }, depth))
    }

    /// Reads `name` in the first folder that has it. If none has, the error is the first one's.
    fn read_first(&self, folders: &[PathBuf], name: &str) -> (PathBuf, io::Result<Opened>) {
        let read = |folder: &PathBuf| (folder.join(name), (self.reader)(&folder.join(name)));
        let is_there = |(_, contents): &(_, io::Result<_>)| {
            !contents.as_ref().is_err_and(|error| error.kind() == io::ErrorKind::NotFound)
        };
        let first = read(&folders[0]);
        if is_there(&first) {
            first
        } else {
            folders[1..].iter().map(read).find(is_there).unwrap_or(first)
        }
    }

    fn a_root_lacks_a_robot(&self) -> bool {
        let units = &self.units;
        units
            .iter()
            .filter(|unit| unit.is_root)
            .any(|root| root.visible(units).iter().all(|&file| !self.trees[file].has_robot()))
    }
}

/// The text of a source, and the report if it has none.
fn text_of(bytes: Vec<u8>, file: FileId) -> (String, Option<Report>) {
    if bytes.len() > limits::FILE_BYTES {
        let report = Report::new(
            Code::LimitExceeded,
            Span::new(file, 0..0),
            "the file is larger than 16 MiB",
        );
        return (String::new(), Some(report.help("split it into several files")));
    }
    let (text, problem) = decode(bytes);
    let report = problem.map(|Undecodable { message, range }| {
        let label = if range.is_empty() { "" } else { "cannot be decoded" };
        let report = Report::new(Code::Encoding, Span::new(file, range), message);
        report.label(label).help("save the file as UTF-8")
    });
    (text, report)
}

fn ambiguous(span: Span, taken: &Path, rival: &Path) -> Report {
    let (taken, rival) = (taken.display(), rival.display());
    Report::new(Code::AmbiguousUse, span, format!("this reads `{taken}`, and not `{rival}`"))
        .note("symbolic links put this file in both folders, and it is read only once")
        .help("reach it by one path, or compile the graphs that need each path apart")
}

impl Unit {
    /// This file and all that it uses, directly or not, sorted.
    pub fn visible(&self, units: &IdVec<FileId, Self>) -> Vec<FileId> {
        reachable(units, self.file)
    }
}

fn reachable(units: &IdVec<FileId, Unit>, from: FileId) -> Vec<FileId> {
    let (mut seen, mut work) = (HashSet::from([from]), vec![from]);
    while let Some(file) = work.pop() {
        work.extend(units[file].uses.iter().filter(|&&used| seen.insert(used)));
    }
    let mut files = Vec::from_iter(seen);
    sort(&mut files);
    files
}
