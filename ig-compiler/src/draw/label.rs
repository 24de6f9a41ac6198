//! The text in a vertex.

use crate::diagnostic::printable;
use crate::ir::{Program, Vertex};
use crate::source::Span;
use crate::syntax::{Node, SyntaxKind};
use unicode_width::UnicodeWidthChar;

const COLUMNS: usize = 44;
/// A subgraph's statement is shown once for each call, so only a bounded part of it can be.
const LINES: usize = 8;

/// The vertex's source, without what its number and its arrows say.
pub fn of_vertex(vertex: &Vertex, program: &Program) -> Vec<String> {
    let span = vertex.span();
    let node = program.trees[span.file].code_in(span).next().map(|first| first.parent());
    let [first, second] = match node {
        Some(node) if !vertex.body.is_end() => parts(node, span).map(|part| program.tidy(part)),
        _ => ["end".into(), String::new()],
    };
    let mut lines: Vec<_> = wrap(&first).chain(wrap(&second)).take(LINES + 1).collect();
    if lines.len() > LINES {
        lines.truncate(LINES);
        lines[LINES - 1].push('…');
    }
    lines
}

/// What to show of a statement or a paper vertex: its start, and on a line of its own, any `until`.
fn parts(node: Node<'_>, whole: Span) -> [Span; 2] {
    let (mut shown, mut node) = (whole, node);
    if node.kind() == SyntaxKind::vertex
        && let Some(content) = node.children().nth(1)
    {
        let last_call = content.children().filter(|it| it.kind() == SyntaxKind::paper_call).last();
        let last = last_call.map(Node::span).or(content.tokens().next().map(|first| first.span()));
        (shown, node) = (content.span().to(last.unwrap_or(whole)), content);
    }
    let action =
        node.first_child().filter(|_| matches!(node.kind(), SyntaxKind::act | SyntaxKind::perform));
    let first = action.map_or(shown, |action| shown.to(action.span()));
    [first, Span { start: first.end, ..shown }]
}

/// The name of a graph or a subgraph, cut to one line.
pub fn of_name(name: &str) -> String {
    match name.char_indices().nth(COLUMNS) {
        Some((cut, _)) => format!("{}…", &name[..cut]),
        None => name.into(),
    }
}

/// Lines of at most [`COLUMNS`], broken at a space where there is one.
fn wrap(text: &str) -> impl Iterator<Item = String> + use<> {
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
