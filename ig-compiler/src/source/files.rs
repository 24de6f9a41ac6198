//! The decoded files of a compilation, and the way from a byte to its line and column.

use super::request::Route;
use super::span::{FileId, Span};
use crate::ids::IdVec;
use std::ops::{Index, Range};
use std::path::Path;
use std::sync::Arc;

/// The name of a source that came through standard input.
pub const STANDARD_INPUT: &str = "<stdin>";

/// A decoded file. Its lines end in `\n`, whatever they ended in on disk.
#[derive(Debug)]
pub struct File {
    /// The path as the user gave it.
    pub name: String,
    pub text: Arc<str>,
    pub route: Route,
    line_starts: Vec<u32>,
    /// The bytes that do not start a character. They let a column be found by binary search.
    continuations: Vec<u32>,
}

impl File {
    pub(crate) fn new(name: String, text: Arc<str>, route: Route) -> Self {
        let after_newlines = text.match_indices('\n').map(|(at, _)| at as u32 + 1);
        let line_starts = std::iter::once(0).chain(after_newlines).collect();
        let mut continuations = Vec::new();
        if !text.is_ascii() {
            continuations
                .extend((0..text.len() as u32).filter(|&at| !text.is_char_boundary(at as usize)));
        }
        Self { name, text, route, line_starts, continuations }
    }

    /// The line and column of a byte, both from 1. Columns count characters.
    pub fn position(&self, offset: u32) -> (u32, u32) {
        let line = self.line_starts.partition_point(|&start| start <= offset);
        let characters = |end: u32| end - self.continuations.partition_point(|&at| at < end) as u32;
        (line as u32, characters(offset) - characters(self.line_starts[line - 1]) + 1)
    }

    /// The bytes of a line, without its end.
    pub(crate) fn line(&self, line: u32) -> Range<usize> {
        let end =
            self.line_starts.get(line as usize).map_or(self.text.len(), |&next| next as usize - 1);
        self.line_starts[line as usize - 1] as usize..end
    }

    pub fn name_without_folders(&self) -> &str {
        Path::new(&self.name).file_name().and_then(|name| name.to_str()).unwrap_or(&self.name)
    }
}

/// The files of one compilation, the first root first.
#[derive(Debug, Default)]
pub struct Sources(IdVec<FileId, File>);

impl Sources {
    /// One file, which was not read.
    pub(crate) fn only_named(name: String) -> Self {
        Self(vec![File::new(name, "".into(), Route::File)].into())
    }

    pub(crate) fn add(&mut self, file: File) {
        self.0.push(file);
    }

    pub fn text(&self, span: Span) -> &str {
        &self[span].text[span.range()]
    }

    pub fn position(&self, span: Span) -> (u32, u32) {
        self[span].position(span.start)
    }

    pub fn files(&self) -> &IdVec<FileId, File> {
        &self.0
    }
}

impl Index<Span> for Sources {
    type Output = File;

    fn index(&self, span: Span) -> &File {
        &self.0[span.file]
    }
}
