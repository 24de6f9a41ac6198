//! Where each token of code belongs.

use super::pieces::Piece;
use crate::syntax::lexer::Kind;
use crate::syntax::spacing::Spacer;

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

pub struct Place {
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
pub struct Layout<'a> {
    spacer: Spacer<'a>,
    previous: Option<Piece<'a>>,
    /// The column of the current block's statements.
    block: usize,
    /// The column of the latest `P(`.
    program: usize,
    in_option: bool,
}

impl<'a> Layout<'a> {
    /// The place of the next token of code, which `comments` stand before.
    pub fn place(&mut self, piece: Piece<'a>, comments: &[Piece<'a>]) -> Place {
        let previous = self.previous.map_or("", |previous| previous.token.text);
        let text = piece.token.text;
        let space = if self.spacer.space_before(piece.token) { Gap::Space } else { Gap::None };
        let space = if piece.wraps { Gap::Line } else { space };
        let starts_statement = match previous {
            "" | ";" | "{" => true,
            "}" => text != "else",
            "]" => std::mem::take(&mut self.in_option),
            _ => false,
        };
        let inner = self.block + INDENT;
        let (gap, indent, comment_indent) = match (text, piece.paper_depth) {
            ("}", _) => {
                let inside = self.block;
                self.block = inside.saturating_sub(INDENT);
                let gap = if previous == "{" { empty_block(comments) } else { Gap::Line };
                (gap, self.block, inside)
            }
            ("P", Some(0)) => {
                self.program = if starts_statement { self.block } else { inner };
                (Gap::Line, self.program, self.program)
            }
            (_, Some(depth)) => self.in_program(text, previous, depth, space),
            _ if starts_statement => (Gap::Line, self.block, self.block),
            ("{" | "else", _) => (space, self.block, self.block),
            (")" | "]", _) => (space, self.block, inner),
            _ => (space, inner, inner),
        };
        self.block += if text == "{" { INDENT } else { 0 };
        self.in_option |= text == "#";
        self.previous = Some(piece);
        let is_spacious = gap == Gap::Line && previous != "=" && !piece.wraps;
        Place {
            gap,
            indent,
            comment_indent,
            blank_at_start: is_spacious && previous != "{",
            blank_at_end: is_spacious && text != "}",
        }
    }

    fn in_program(
        &self,
        text: &str,
        previous: &str,
        depth: usize,
        space: Gap,
    ) -> (Gap, usize, usize) {
        let list = self.program + LIST_INDENT;
        match (depth, previous, text) {
            (1, _, "::") | (1, ",", "V") => (Gap::Line, list, list),
            (0 | 1, ..) => (space, list, list),
            _ => (space, list + INDENT, list + INDENT),
        }
    }
}

/// `{}`, or `{ /* why */ }`, unless the comments need lines.
fn empty_block(comments: &[Piece<'_>]) -> Gap {
    let is_inline = |comment: &Piece<'_>| {
        comment.breaks == 0 && matches!(comment.token.kind, Kind::BlockComment(_))
    };
    if comments.iter().all(is_inline) { Gap::None } else { Gap::Line }
}
