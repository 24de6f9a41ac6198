//! Where each token of code belongs.

use super::pieces::{Piece, Wrap};
use super::wrapping::is_short_effect;
use crate::syntax::spacing::has_space;
use crate::syntax::{SyntaxKind, Token, TokenKind};

const INDENT: usize = 4;
/// The vertices of a list line up after its `P(`.
const LIST_INDENT: usize = "P(".len();

/// What separates a token from the one before.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gap {
    None,
    Space,
    Line,
}

pub struct Placement {
    pub gap: Gap,
    /// The token's column if it starts a line, as it may have to after a comment.
    pub indent: usize,
    /// The column of the comments that have lines of their own before it.
    pub comment_indent: usize,
    /// Whether a blank line may follow the token before: not at the top of a block.
    pub blank_at_start: bool,
    /// Whether a blank line may come right before the token: not at the bottom of a block.
    pub blank_at_end: bool,
}

#[derive(Default)]
pub struct LineLayout<'a> {
    previous: Option<Token<'a>>,
    /// Whether that token opens a block, or a list with lines of its own.
    has_just_opened: bool,
    /// The column of the current block's statements.
    block: usize,
    /// The column of the latest `P(`.
    program: usize,
}

impl<'a> LineLayout<'a> {
    /// The place of the next token of code, which `comments` stand before.
    pub fn place(&mut self, piece: Piece<'a>, comments: &[Piece<'a>]) -> Placement {
        let (token, text) = (piece.token, piece.token.text());
        let is_spaced = self.previous.is_some_and(|previous| has_space(previous, token));
        let wraps = piece.wrap == Some(Wrap::Parameter);
        let space = match (wraps, is_spaced) {
            (true, _) => Gap::Line,
            (false, true) => Gap::Space,
            (false, false) => Gap::None,
        };
        let previous = self.previous.replace(token).map_or("", Token::text);
        let inner = self.block + INDENT;
        let is_in_line = piece.wrap.is_none()
            && token.parent().kind() == SyntaxKind::struct_literal
            || matches!(text, "{" | "}") && is_short_effect(token.parent());
        let opens = text == "{" && !is_in_line || matches!(piece.wrap, Some(Wrap::Opens { .. }));
        let closes = text == "}" && !is_in_line || piece.wrap == Some(Wrap::Closes);
        let is_first = std::mem::replace(&mut self.has_just_opened, opens);
        let position = match piece.wrap {
            Some(Wrap::StartsLine | Wrap::Opens { starts_line: true }) => TokenPosition::StartsLine,
            _ => TokenPosition::of(token),
        };
        let (gap, indent, comment_indent) = match (text, position) {
            _ if closes => {
                let inside = self.block;
                self.block = inside.saturating_sub(INDENT);
                let gap = if is_first { empty_block(comments) } else { Gap::Line };
                (gap, self.block, inside)
            }
            (_, TokenPosition::StartsProgram { is_bare }) => {
                self.program = if is_bare { self.block } else { inner };
                (Gap::Line, self.program, self.program)
            }
            (_, TokenPosition::InList) => {
                let is_new_line = text == "::" || (previous, text) == (",", "V");
                let list = self.program + LIST_INDENT;
                (if is_new_line { Gap::Line } else { space }, list, list)
            }
            (_, TokenPosition::InVertex) => {
                let indent = self.program + LIST_INDENT + INDENT;
                (space, indent, indent)
            }
            (_, TokenPosition::StartsLine) => (Gap::Line, self.block, self.block),
            ("{" | "else", _) => (space, self.block, self.block),
            ("and" | "or" | "finally", _) if previous == "}" => (space, self.block, self.block),
            (")" | "]" | "}", _) => (space, self.block, inner),
            _ => (space, inner, inner),
        };
        self.block += if opens { INDENT } else { 0 };
        let is_spacious = gap == Gap::Line && previous != "=" && !wraps;
        Placement {
            gap,
            indent,
            comment_indent,
            blank_at_start: is_spacious && !is_first,
            blank_at_end: is_spacious && !closes,
        }
    }
}

/// Where a token is in the tree, as far as that matters to its place.
enum TokenPosition {
    /// It is the first of an item, a member, a statement or the arm of a `match`.
    StartsLine,
    StartsProgram {
        is_bare: bool,
    },
    /// In a `P(…)`, but not within a vertex's parentheses.
    InList,
    InVertex,
    Other,
}

impl TokenPosition {
    fn of(token: Token<'_>) -> Self {
        let mut node = token.parent();
        // Go up to the item, member, statement or vertex.
        while node.kind() != SyntaxKind::program
            && (!is_list(node.parent().kind()) || is_short_effect(node.parent()))
        {
            node = node.parent();
        }
        let starts_node = token.starts(node);
        match (node.kind(), starts_node) {
            (SyntaxKind::program, true) => {
                Self::StartsProgram { is_bare: node.parent().kind() == SyntaxKind::source }
            }
            (SyntaxKind::program, false) | (SyntaxKind::vertex, true) => Self::InList,
            (SyntaxKind::vertex, false)
                if token.text() == "(" && token.parent().kind() == SyntaxKind::vertex =>
            {
                Self::InList
            }
            (SyntaxKind::vertex, false) => Self::InVertex,
            (_, true) => Self::StartsLine,
            (_, false) => Self::Other,
        }
    }
}

fn is_list(kind: SyntaxKind) -> bool {
    matches!(
        kind,
        SyntaxKind::source
            | SyntaxKind::members
            | SyntaxKind::block
            | SyntaxKind::cases
            | SyntaxKind::program
    )
}

/// `{}`, or `{ /* why */ }`, unless the comments need lines.
fn empty_block(comments: &[Piece<'_>]) -> Gap {
    let is_inline = |comment: &Piece<'_>| {
        comment.breaks == 0 && comment.token.kind() == TokenKind::BlockComment
    };
    if comments.iter().all(is_inline) { Gap::None } else { Gap::Line }
}
