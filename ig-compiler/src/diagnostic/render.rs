//! Diagnostics as rustc prints them.

use super::{Counterexample, Diagnostic};
use crate::source::{File, Route, STANDARD_INPUT, Span};
use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use std::ops::Range;

/// Lines longer than this, in bytes, are shown only around their label.
const WIDTH: usize = 120;
const LONGEST_MESSAGE: usize = 2000;

/// Text that is safe at a terminal: whatever could move the cursor or reorder a line is escaped.
pub fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if is_control(character) {
            safe.extend(character.escape_default())
        } else {
            safe.push(character)
        }
    }
    safe
}

fn is_control(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn shortened(text: &str) -> String {
    match text.char_indices().nth(LONGEST_MESSAGE) {
        Some((cut, _)) => printable(&text[..cut]) + "…",
        None => printable(text),
    }
}

impl Diagnostic {
    /// The whole diagnostic, with its excerpts.
    #[doc(hidden)]
    pub fn render(&self, colour: bool) -> String {
        self.render_with(colour, &|span| self.place(span))
    }

    /// The same, but `place` gives the text for each location. The macro points into the Rust file.
    #[doc(hidden)]
    pub fn render_with(&self, colour: bool, place: &dyn Fn(Span) -> String) -> String {
        let report = &self.report;
        let level = match report.code.severity() {
            "error" => Level::ERROR,
            "warning" => Level::WARNING,
            advice => Level::NOTE.with_name(advice),
        };
        let mut group =
            Group::with_title(level.primary_title(shortened(&report.message)).id(self.code()));
        let mut labels = vec![(report.span, &report.label, true)];
        labels.extend(report.related.iter().map(|(span, label)| (*span, label, false)));
        let shown = |span: Span| self.sources[span].route != Route::Inline;
        labels.retain(|label| shown(label.0));
        while let Some(&(first, ..)) = labels.first() {
            let file = &self.sources[first];
            let mut excerpt = Excerpt::around(file, first);
            let mut inside = Vec::new();
            labels.retain(|&label| {
                let taken =
                    label.0 == first || label.0.file == first.file && excerpt.take_in(label.0);
                inside.extend(taken.then_some(label));
                !taken
            });
            let annotations = inside.into_iter().map(|(span, label, primary)| {
                let kind = if primary { AnnotationKind::Primary } else { AnnotationKind::Context };
                kind.span(excerpt.locate(span)).label((!label.is_empty()).then(|| shortened(label)))
            });
            let (line, column) = file.position(first.start);
            let snippet = Snippet::source(excerpt.text())
                .line_start(excerpt.first_line())
                .annotations(annotations);
            if excerpt.is_cut || file.text.is_empty() {
                // The renderer would count the column from where the excerpt starts.
                group = group.element(
                    Origin::path(printable(&file.name))
                        .line(line as usize)
                        .char_column(column as usize),
                );
                group = group.elements((!file.text.is_empty()).then_some(snippet));
            } else {
                group = group.element(snippet.path(printable(&file.name)));
            }
        }
        group = group.elements(self.footnotes(place, &|span| !shown(span)).into_iter().map(
            |(kind, text)| {
                if kind == "help" { Level::HELP.message(text) } else { Level::NOTE.message(text) }
            },
        ));
        let text = if colour { Renderer::styled() } else { Renderer::plain() }.render(&[group]);
        // For an excerpt of a long line we print the location ourselves, and the renderer then adds
        // an empty location line. Drop that.
        let is_empty_origin = |line: &str| {
            line.contains("::: ")
                && !line.contains(['|', '='])
                && line.trim_end_matches("\x1b[0m").ends_with("::: ")
        };
        text.lines().filter(|line| !is_empty_origin(line)).collect::<Vec<_>>().join("\n")
    }

    /// `path:line:column`.
    #[doc(hidden)]
    pub fn place(&self, span: Span) -> String {
        let (line, column) = self.sources.position(span);
        format!("{}:{line}:{column}", printable(&self.sources[span].name))
    }

    /// The notes and the help, each with its kind. Related places that are `unseen` in any
    /// excerpt become notes.
    #[doc(hidden)]
    pub fn footnotes(
        &self,
        place: &dyn Fn(Span) -> String,
        unseen: &dyn Fn(Span) -> bool,
    ) -> Vec<(&'static str, String)> {
        let report = &self.report;
        let related = report.related.iter().filter(|(span, _)| unseen(*span));
        let mut notes: Vec<_> = related
            .map(|(span, label)| ("note", format!("{}: {}", place(*span), shortened(label))))
            .collect();
        notes.extend(
            report
                .run
                .iter()
                .filter(|run| !run.events.is_empty())
                .map(|run| ("note", tell(run, place))),
        );
        notes.extend(report.notes.iter().map(|note| ("note", shortened(note))));
        notes.extend(report.help.iter().map(|help| ("help", shortened(help))));
        notes.extend(
            report.run.iter().filter_map(|run| self.command(run)).map(|command| ("help", command)),
        );
        notes
    }

    fn command(&self, run: &Counterexample) -> Option<String> {
        let (file, script) = (&self.sources[run.graph], run.script.as_ref()?);
        let (lead, path) = match file.route {
            Route::Inline => ("to reproduce it, save the source as task.ig and run", "task.ig"),
            _ if file.name == STANDARD_INPUT => ("to reproduce it", "-"),
            Route::File | Route::Text => ("to reproduce it", file.name.as_str()),
        };
        let command =
            shell_words(["ig", "run", path].into_iter().chain(script.iter().map(String::as_str)));
        Some(if command.len() > LONGEST_MESSAGE {
            "the script that reproduces it is long: `ig check --format json` has it in `args`"
                .into()
        } else {
            format!("{lead}: {command}")
        })
    }
}

fn tell(run: &Counterexample, place: &dyn Fn(Span) -> String) -> String {
    let places = Vec::from_iter(run.events.iter().map(|it| it.span.map(place).unwrap_or_default()));
    let width = places.iter().map(|place| place.chars().count()).max().unwrap_or(0);
    let names =
        run.events.iter().filter_map(|it| Some(it.branch.as_ref()?.len() + 2)).max().unwrap_or(0);
    let lines = places.iter().zip(&run.events).map(|(place, event)| {
        let branch = event.branch.as_deref().unwrap_or_default();
        format!("\n  {place:width$}  {branch:names$}{}", shortened(&event.text))
    });
    format!("{}:{}", run.title, lines.collect::<String>())
}

/// A command that can be pasted into a shell.
pub fn shell_words<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    printable(&words.into_iter().map(shell_word).collect::<Vec<_>>().join(" "))
}

fn shell_word(word: &str) -> String {
    let plain = word
        .chars()
        .all(|character| character.is_alphanumeric() || "-_=,.:@/+".contains(character));
    if plain { word.into() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}

/// The part of a file that is handed to the renderer: a few lines, or a piece of a long one.
struct Excerpt<'a> {
    file: &'a File,
    bytes: Range<usize>,
    is_cut: bool,
}

impl<'a> Excerpt<'a> {
    fn around(file: &'a File, span: Span) -> Self {
        let line = file.line(file.position(span.start).0);
        let is_cut = line.len() > WIDTH;
        let mut bytes = line.clone();
        if is_cut {
            let start = span.start as usize;
            let boundary =
                |at: usize| (0..=at).rev().find(|&at| file.text.is_char_boundary(at)).unwrap_or(0);
            bytes = boundary(start.saturating_sub(WIDTH / 3).max(line.start))
                ..boundary((start + WIDTH / 2).min(line.end));
        }
        Self { file, bytes, is_cut }
    }

    /// Grows to hold `span`, if that keeps the excerpt small and its lines short.
    fn take_in(&mut self, span: Span) -> bool {
        if self.is_cut {
            return self.bytes.contains(&(span.start as usize));
        }
        let other = Self::around(self.file, span);
        let both = self.bytes.start.min(other.bytes.start)..self.bytes.end.max(other.bytes.end);
        let fits = !other.is_cut
            && both.len() < 100 * WIDTH
            && self.file.text[both.clone()].lines().all(|line| line.len() <= WIDTH);
        if fits {
            self.bytes = both;
        }
        fits
    }

    fn first_line(&self) -> usize {
        self.file.position(self.bytes.start as u32).0 as usize
    }

    /// The text up to byte `end` of the file, with a mark where it was cut and no controls.
    fn text_until(&self, end: usize) -> String {
        let starts_late = self.bytes.start > self.file.line(self.first_line() as u32).start;
        let visible = |character| match character {
            // The renderer shows ASCII control characters as symbols, such as `␛`.
            '\0'..='\x7f' => character,
            _ if is_control(character) => char::REPLACEMENT_CHARACTER,
            _ => character,
        };
        let text = self.file.text[self.bytes.start..end].chars().map(visible);
        if starts_late { "..." } else { "" }.chars().chain(text).collect()
    }

    fn text(&self) -> String {
        let ends_early =
            self.is_cut && self.bytes.end < self.file.line(self.first_line() as u32).end;
        self.text_until(self.bytes.end) + if ends_early { "..." } else { "" }
    }

    /// Where the first line of `span` is in the text.
    fn locate(&self, span: Span) -> Range<usize> {
        let line_end = self.file.line(self.file.position(span.start).0).end;
        let end = (span.end as usize).min(line_end).min(self.bytes.end);
        self.text_until(span.start as usize).len()..self.text_until(end).len()
    }
}
