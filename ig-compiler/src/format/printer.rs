//! Writes the pieces out. A comment that started a line still does, and one that followed code
//! still follows it. The output's own line breaks say the same, so a second pass changes nothing.

use super::layout::{Gap, LineLayout, Placement};
use super::pieces::Piece;
use crate::syntax::TokenKind;

pub fn print(pieces: &[Piece<'_>]) -> String {
    let (mut printer, mut layout) = (Printer::default(), LineLayout::default());
    for run in pieces.split_inclusive(|piece| !piece.is_comment()) {
        match run {
            [comments @ .., code] if !code.is_comment() => {
                printer.code(comments, code, &layout.place(*code, comments));
            }
            comments => printer.comments(comments, &END_OF_FILE),
        }
    }
    printer.text + "\n"
}

const END_OF_FILE: Placement = Placement {
    gap: Gap::Line,
    indent: 0,
    comment_indent: 0,
    blank_at_start: true,
    blank_at_end: false,
};

#[derive(Default)]
struct Printer {
    text: String,
}

impl Printer {
    fn comments(&mut self, comments: &[Piece<'_>], place: &Placement) {
        for (index, comment) in comments.iter().enumerate() {
            if comment.breaks > 0 {
                let may_be_blank =
                    if index == 0 { place.blank_at_start } else { place.gap == Gap::Line };
                self.new_line(may_be_blank && comment.breaks > 1, place.comment_indent);
            } else if !self.text.is_empty() && !self.hugs(comment) {
                self.text.push(' ');
            }
            self.text.push_str(comment.token.text());
        }
    }

    /// Whether a comment goes right after a bracket, as in `Move(/* metres */ 5)`.
    fn hugs(&self, comment: &Piece<'_>) -> bool {
        comment.token.kind() != TokenKind::LineComment && self.text.ends_with(['(', '['])
    }

    fn code(&mut self, comments: &[Piece<'_>], code: &Piece<'_>, place: &Placement) {
        self.comments(comments, place);
        let is_cut_off =
            comments.last().is_some_and(|last| last.token.kind() == TokenKind::LineComment)
                || code.breaks > 0 && comments.iter().any(|comment| comment.breaks > 0);
        let is_closer = matches!(code.token.text(), "," | ";" | ")" | "]");
        if place.gap == Gap::Line || is_cut_off {
            let may_be_blank = place.blank_at_end && (place.blank_at_start || !comments.is_empty());
            self.new_line(may_be_blank && code.breaks > 1, place.indent);
        } else if place.gap == Gap::Space || !comments.is_empty() && !is_closer {
            self.text.push(' ');
        }
        self.text.push_str(code.token.text());
        self.text.extend(code.needs_comma.then_some(','));
    }

    fn new_line(&mut self, after_a_blank: bool, indent: usize) {
        if !self.text.is_empty() {
            self.text.push_str(if after_a_blank { "\n\n" } else { "\n" });
            self.text.extend(std::iter::repeat_n(' ', indent));
        }
    }
}
