//! The text in a vertex.

use crate::diagnostic::printable;
use crate::ir::{Graph, Vertex, VertexKind};
use crate::source::Sources;
use crate::syntax::{lexer, spacing::tidy};
use unicode_width::UnicodeWidthChar;

const COLUMNS: usize = 44;
/// A subgraph's statement is shown once for each call, so only a bounded part of it can be.
const LINES: usize = 8;

/// The vertex's source, without what its number and its arrows say.
pub fn of_vertex(vertex: &Vertex, graph: &Graph, sources: &Sources) -> Vec<String> {
    let source = sources.text(vertex.span());
    let text = match vertex.body.kind {
        VertexKind::End => "end".into(),
        VertexKind::Jump if graph.is_paper => "goto".into(),
        _ if graph.is_paper => tidy(calls_of(source)),
        _ => tidy(source.strip_suffix(';').unwrap_or(source)),
    };
    // The test of an `until` gets a line of its own.
    let until = lexer::code(&text)
        .find(|token| token.text == "until" && text[..token.start].ends_with(") "));
    let (first, second) = text.split_at(until.map_or(text.len(), |token| token.start));
    let mut lines: Vec<_> = wrap(first).chain(wrap(second)).take(LINES + 1).collect();
    if lines.len() > LINES {
        lines.truncate(LINES);
        lines[LINES - 1].push('…');
    }
    lines
}

/// The `do A() until B()` of `V(1, do A() until B() then 2)`.
fn calls_of(vertex: &str) -> &str {
    let start = lexer::code(vertex).find(|token| token.text == ",").map_or(0, |comma| comma.end());
    let inside = &vertex[start..vertex.len() - ")".len()];
    let last = lexer::code(inside).filter(|token| token.text == ")").last();
    &inside[..last.map_or(inside.len(), |close| close.end())]
}

/// The name of a graph or a subgraph, cut to one line.
pub fn of_name(name: &str) -> String {
    match name.char_indices().nth(COLUMNS) {
        Some((cut, _)) => format!("{}…", &name[..cut]),
        None => name.into(),
    }
}

/// Lines of at most [`COLUMNS`], broken at a space where there is one.
fn wrap(text: &str) -> impl Iterator<Item = String> {
    // XML has no way to write these two.
    let text = printable(text).replace('\u{fffe}', r"\u{fffe}").replace('\u{ffff}', r"\u{ffff}");
    let mut start = 0;
    std::iter::from_fn(move || {
        let rest = text[start..].trim_start_matches(' ');
        let line = first_line(rest);
        start = text.len() - rest.len() + line.len();
        (!line.is_empty()).then(|| line.trim_end_matches(' ').to_owned())
    })
}

fn first_line(text: &str) -> &str {
    // Combining marks take no room, so they need a bound of their own.
    const MOST_BYTES: usize = 16 * COLUMNS;
    let mut columns = 0;
    let overflow = text.char_indices().find(|&(at, character)| {
        columns += character.width().unwrap_or(0);
        columns > COLUMNS || at > MOST_BYTES
    });
    let Some((end, next)) = overflow else { return text };
    let space = text[..end].rfind(' ').filter(|&space| next != ' ' && space > end / 3);
    &text[..space.unwrap_or(end)]
}
