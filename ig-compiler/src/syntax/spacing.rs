//! The one way to space tokens, for the formatter and for source text in docs, messages and pictures.

use super::tree::{SyntaxKind, SyntaxTree, Token};
use crate::source::Span;

/// Whether a space goes between two tokens of code that are on one line.
pub fn has_space(left: Token<'_>, right: Token<'_>) -> bool {
    if left.parent().kind() == SyntaxKind::minus {
        // `-1` is a literal and `- 1` is a negation, which need not have the same type or range.
        return right.text().starts_with(|first: char| first.is_ascii_digit())
            && right.parent().parent().kind() == SyntaxKind::minus;
    }
    let is_empty_literal = (left.text(), right.text()) == ("{", "}")
        && left.parent().kind() == SyntaxKind::struct_literal;
    !clings_to_next(left) && !clings_to_previous(right) && !is_empty_literal
}

fn clings_to_next(token: Token<'_>) -> bool {
    let node = token.parent();
    match token.text() {
        "(" | "[" | "#" | "!" | "." => true,
        ".." | "..=" => node.kind() == SyntaxKind::base || node.next_sibling().is_some(),
        "::" => node.kind() != SyntaxKind::program,
        "<" => matches!(node.kind(), SyntaxKind::data_type | SyntaxKind::generics),
        "&" | "*" => node.kind() == SyntaxKind::rust_type,
        _ => false,
    }
}

fn clings_to_previous(token: Token<'_>) -> bool {
    let node = token.parent();
    match token.text() {
        "," | ";" | ")" | "]" | ":" | "." => true,
        ".." | "..=" => node.kind() != SyntaxKind::base && !token.starts(node.parent()),
        "(" if node.kind() == SyntaxKind::wrapped => !token.starts(node),
        "(" => !matches!(node.kind(), SyntaxKind::group | SyntaxKind::rust_type),
        "[" => matches!(node.kind(), SyntaxKind::subscript | SyntaxKind::element),
        "::" if node.kind() == SyntaxKind::generics => true,
        "::" => node.kind() != SyntaxKind::program && !token.starts(node),
        "<" | ">" => matches!(node.kind(), SyntaxKind::data_type | SyntaxKind::generics),
        _ => false,
    }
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
