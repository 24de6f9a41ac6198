//! The tokens of a source that parses, in the order in which they are printed.

use crate::syntax::spacing::join;
use crate::syntax::{Node, SyntaxKind, SyntaxTree, Token, TokenKind};

/// A declaration that is wider than this gets a line for each parameter.
const WIDEST: usize = 90;

#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub token: Token<'a>,
    /// How many lines ended between the piece before and this one.
    pub breaks: usize,
    /// Whether it starts a line in a long list of parameters.
    pub wraps: bool,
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
    for token in tree.tokens() {
        let (text, parent) = (token.text(), token.parent());
        if token.kind() == TokenKind::Space {
            breaks = text.matches(['\n', '\u{85}', '\u{2028}', '\u{2029}']).count();
            continue;
        }
        // A trailing comma goes, unless a comment stands beside it.
        if let (")" | "]", [.., before, last]) = (text, &pieces[..])
            && last.token.text() == ","
            && !before.is_comment()
        {
            pieces.pop();
        }
        let is_of_list = parent.kind() == SyntaxKind::parameters;
        if is_of_list && text == "(" {
            is_in_long_list = is_too_wide(parent);
        }
        let starts_parameter =
            parent.kind() == SyntaxKind::name && parent.parent().kind() == SyntaxKind::parameter;
        let wraps = is_in_long_list && (starts_parameter || is_of_list && text == ")");
        pieces.push(Piece { token, breaks: std::mem::take(&mut breaks), wraps });
    }
    keep_comments_with_their_vertices(&mut pieces);
    pieces
}

/// Whether a declaration, from its keyword to the `)` of its parameters, needs more than one line.
fn is_too_wide(parameters: Node<'_>) -> bool {
    let head = parameters.parent().span().to(parameters.span());
    let code = Vec::from_iter(parameters.tree().code_in(head));
    let is_trailing_comma =
        |at: usize| code[at].text() == "," && matches!(code[at + 1].text(), ")" | "]");
    let line = join(&mut (0..code.len()).filter(|&at| !is_trailing_comma(at)).map(|at| code[at]));
    parameters.first_child().is_some() && line.chars().count() > WIDEST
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
