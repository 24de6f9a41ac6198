//! The tokens of a source that parses, in the order in which they are printed.

use super::wrapping::{ends_list, is_too_wide, line_starts};
use crate::syntax::{SyntaxKind, SyntaxTree, Token, TokenKind};
use std::collections::HashMap;

#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub token: Token<'a>,
    /// How many lines ended between the piece before and this one.
    pub breaks: usize,
    pub wrap: Option<Wrap>,
    /// Whether it ends a list that has lines of its own, whose last comma is missing.
    pub needs_comma: bool,
}

/// A token's part in a list that takes several lines.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wrap {
    /// It starts a line in a long list of parameters.
    Parameter,
    // The rest are for the braces or brackets of a type's declaration or a literal.
    Opens {
        starts_line: bool,
    },
    StartsLine,
    Closes,
}

impl Piece<'_> {
    pub fn is_comment(&self) -> bool {
        self.token.kind().is_comment()
    }

    /// Whether the piece is this token, and stands between the vertices of a `P(…)`.
    fn is_in_list(&self, text: &str) -> bool {
        self.token.parent().kind() == SyntaxKind::program && self.token.text() == text
    }
}

pub fn cut(tree: &SyntaxTree) -> Vec<Piece<'_>> {
    let (mut pieces, mut breaks, mut is_in_long_list) = (Vec::<Piece<'_>>::new(), 0, false);
    // For the tokens still to come, by where they start.
    let mut wraps = HashMap::new();
    for token in tree.tokens() {
        let (text, parent) = (token.text(), token.parent());
        if token.kind() == TokenKind::Space {
            breaks = breaks.max(text.matches(['\n', '\u{85}', '\u{2028}', '\u{2029}']).count());
            continue;
        }
        if text == "," && parent.kind() == SyntaxKind::case {
            continue;
        }
        let mut wrap = wraps.remove(&token.span().start);
        if let Some(starts) = matches!(text, "{" | "[").then(|| line_starts(parent)).flatten() {
            wraps.extend(starts.iter().map(|entry| (entry.span().start, Wrap::StartsLine)));
            wraps.insert(parent.span().end - 1, Wrap::Closes);
            wrap = Some(Wrap::Opens { starts_line: wrap.is_some() });
        }
        if wrap == Some(Wrap::Closes) {
            // Rust takes no comma after `..base`.
            let takes_comma = parent
                .children()
                .last()
                .is_some_and(|it| !matches!(it.kind(), SyntaxKind::base | SyntaxKind::name));
            if let Some(last) = pieces.iter_mut().rfind(|piece| !piece.is_comment()) {
                last.needs_comma = takes_comma && last.token.text() != ",";
            }
        } else if let [.., before, last] = &pieces[..]
            && last.token.text() == ","
            && ends_list(token)
            && !before.is_comment()
        {
            // A trailing comma goes, unless a comment stands beside it.
            pieces.pop();
        }
        let is_of_list = parent.kind() == SyntaxKind::parameters;
        if is_of_list && text == "(" {
            is_in_long_list = is_too_wide(parent);
        }
        let starts_parameter =
            parent.kind() == SyntaxKind::name && parent.parent().kind() == SyntaxKind::parameter;
        if is_in_long_list && (starts_parameter || is_of_list && text == ")") {
            wrap = Some(Wrap::Parameter);
        }
        pieces.push(Piece { token, breaks: std::mem::take(&mut breaks), wrap, needs_comma: false });
    }
    keep_comments_with_their_vertices(&mut pieces);
    pieces
}

/// A list's comma ends a line and its `::` starts one, wherever they stood. They step over the
/// comments between two vertices, so that each stays beside or above the vertex that it is about.
fn keep_comments_with_their_vertices(pieces: &mut [Piece<'_>]) {
    let is_comment = |piece: &&Piece<'_>| piece.is_comment();
    let mut at = 0;
    while at + 1 < pieces.len() {
        if pieces[at].is_in_list(",") || pieces[at].is_in_list("::") {
            let breaks = std::mem::take(&mut pieces[at].breaks);
            pieces[at + 1].breaks = pieces[at + 1].breaks.max(breaks);
        }
        if pieces[at].is_in_list(",") {
            let comments = pieces[..at].iter().rev().take_while(is_comment).count();
            pieces[at - comments..=at].rotate_right(1);
        } else if pieces[at].is_in_list("::") {
            let comments = pieces[at + 1..].iter().take_while(is_comment).count();
            pieces[at..=at + comments].rotate_left(1);
            at += comments;
            pieces[at].breaks = std::mem::take(&mut pieces[at + 1].breaks);
        }
        at += 1;
    }
}
