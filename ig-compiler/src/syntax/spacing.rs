//! The one way to space tokens, for the formatter and for source text in docs, messages and pictures.

use super::tree::{SyntaxKind, SyntaxTree, Token};
use crate::source::Span;

/// Whether a space goes between two tokens of code that are on one line.
pub fn has_space(left: Token<'_>, right: Token<'_>) -> bool {
    let (left_kind, right_kind) = (left.parent().kind(), right.parent().kind());
    if left_kind == SyntaxKind::minus {
        // `-1` is a literal and `- 1` is a negation, which need not have the same type or range.
        return right.text().starts_with(|first: char| first.is_ascii_digit());
    }
    let clings_to_next = match left.text() {
        "(" | "[" | "#" | "!" | ".." | "..=" => true,
        "::" => left_kind == SyntaxKind::path,
        _ => false,
    };
    let clings_to_previous = match right.text() {
        "," | ";" | ")" | "]" | ":" | ".." | "..=" => true,
        "(" => right_kind != SyntaxKind::group,
        "[" => right_kind == SyntaxKind::subscript,
        "::" => right_kind == SyntaxKind::path,
        _ => false,
    };
    !clings_to_next && !clings_to_previous
}

/// Tokens of code on one line.
pub fn join<'a>(tokens: &mut dyn Iterator<Item = Token<'a>>) -> String {
    let (mut line, mut previous) = (String::new(), None);
    for token in tokens {
        if previous.replace(token).is_some_and(|previous| has_space(previous, token)) {
            line.push(' ');
        }
        line.push_str(token.text());
    }
    line
}

impl SyntaxTree {
    /// The code in a span, on one line and without comments.
    pub fn tidy(&self, span: Span) -> String {
        join(&mut self.code_in(span))
    }
}
