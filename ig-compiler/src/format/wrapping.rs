//! Which lists are spread over lines.

use crate::syntax::spacing::has_space;
use crate::syntax::{Node, SyntaxKind, Token, TokenKind};

/// A declaration that is wider than this gets a line for each parameter.
const WIDEST_DECLARATION: usize = 90;
/// A struct or an array that is wider than this gets a line for each entry.
const WIDEST_LITERAL: usize = 60;
/// The entries of an array share lines, of this many columns, if none is wider than [`SHORT`].
const FILLED_LINE: usize = 80;
const SHORT: usize = 10;

/// Whether a declaration, from its keyword to the `)` of its parameters, needs more than one line.
pub fn is_too_wide(parameters: Node<'_>) -> bool {
    let head = parameters.parent().span().to(parameters.span());
    parameters.first_child().is_some()
        && width(&mut parameters.tree().code_in(head), WIDEST_DECLARATION).is_none()
}

/// Whether a node is the block of a declaration, with one assignment that fits on the same line.
pub fn is_short_effect(block: Node<'_>) -> bool {
    let declaration = block.parent();
    block.kind() == SyntaxKind::block
        && declaration.parent().kind() == SyntaxKind::members
        && block.first_child().is_some_and(|only| {
            only.kind() == SyntaxKind::assignment
                && only.next_sibling().is_none()
                && width(&mut only.code(), WIDEST_LITERAL).is_some()
        })
        && width(&mut declaration.code(), WIDEST_DECLARATION).is_some()
        && !block.tokens().any(|token| token.kind().is_comment())
}

/// If a node is a list with its entries on lines of their own: the entries that start those lines.
pub fn line_starts(list: Node<'_>) -> Option<Vec<Node<'_>>> {
    let entries = || list.children().filter(|child| child.kind() != SyntaxKind::name);
    let is_spread = matches!(list.kind(), SyntaxKind::fields | SyntaxKind::variants)
        || matches!(list.kind(), SyntaxKind::array | SyntaxKind::struct_literal)
            && needs_lines(list);
    is_spread.then(|| filled(list).unwrap_or_else(|| entries().collect()))
}

fn needs_lines(literal: Node<'_>) -> bool {
    let mut around = std::iter::successors(Some(literal), |node| {
        (node.kind() != SyntaxKind::source).then(|| node.parent())
    });
    let is_large = width(&mut literal.code(), WIDEST_LITERAL).is_none()
        || literal.tokens().any(|token| token.kind() == TokenKind::LineComment);
    is_large
        && literal.child(SyntaxKind::length).is_none()
        && around.all(|node| node.kind() != SyntaxKind::parameter)
}

/// The entries that start lines, in an array of short ones that has no comments.
fn filled(array: Node<'_>) -> Option<Vec<Node<'_>>> {
    if array.kind() != SyntaxKind::array || array.tokens().any(|token| token.kind().is_comment()) {
        return None;
    }
    let (mut starts, mut used) = (Vec::new(), FILLED_LINE);
    for entry in array.children() {
        let columns = width(&mut entry.code(), SHORT)? + ", ".len();
        used += columns;
        if used > FILLED_LINE {
            starts.push(entry);
            used = columns;
        }
    }
    Some(starts)
}

/// Whether a comma before this token is one that a list on one line does without.
pub fn ends_list(token: Token<'_>) -> bool {
    let list = token.parent();
    match token.text() {
        // The comma is what makes `(T,)` a tuple.
        ")" => list.kind() != SyntaxKind::rust_type || list.children().nth(1).is_some(),
        ">" => matches!(list.kind(), SyntaxKind::data_type | SyntaxKind::generics),
        text => matches!(text, "]" | "}"),
    }
}

/// The columns that tokens of code take on one line, unless that is more than `most`.
fn width(tokens: &mut dyn Iterator<Item = Token<'_>>, most: usize) -> Option<usize> {
    let (mut tokens, mut previous, mut columns) = (tokens.peekable(), None, 0);
    while let Some(token) = tokens.next() {
        if token.text() == "," && tokens.peek().is_some_and(|&next| ends_list(next)) {
            continue;
        }
        let is_spaced = previous.replace(token).is_some_and(|previous| has_space(previous, token));
        columns += usize::from(is_spaced) + token.text().chars().take(most + 1).count();
        if columns > most {
            return None;
        }
    }
    Some(columns)
}
