//! The tokens of a source that parses, in the order in which they are printed.

use crate::syntax::lexer::{self, Kind, Token};
use crate::syntax::spacing::Spacer;

#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub token: Token<'a>,
    /// How many lines ended between the piece before and this one.
    pub breaks: usize,
    /// Within a `P(…)`, from its `P` on: how many parentheses are open before the piece.
    pub paper_depth: Option<usize>,
    /// Whether it starts a line in a long list of parameters.
    pub wraps: bool,
}

impl Piece<'_> {
    /// Whether the piece is this token of a `P(…)`'s own list.
    fn is_in_list(&self, text: &str) -> bool {
        self.paper_depth == Some(1) && self.token.text == text
    }
}

pub fn cut(text: &str) -> Vec<Piece<'_>> {
    let mut pieces: Vec<Piece<'_>> = Vec::new();
    let (mut paper, mut end) = (Paper::default(), 0);
    for token in lexer::tokens(text) {
        let breaks = text[end..token.start].matches(['\n', '\u{85}', '\u{2028}', '\u{2029}']);
        end = token.end();
        let is_name = matches!(paper.recent, [_, ",", "do" | "if"] | [_, ")", "until"]);
        let piece = Piece {
            token,
            breaks: breaks.count(),
            paper_depth: paper.depth_at(token),
            wraps: false,
        };
        let is_wordy = matches!(token.kind, Kind::Word | Kind::Number);
        if piece.paper_depth == Some(2) && is_wordy && !is_name {
            split(piece, &mut pieces);
            continue;
        }
        if matches!(token.text, ")" | "]") {
            // A trailing comma goes, unless a comment stands beside it.
            if let [.., before, last] = &pieces[..]
                && last.token.text == ","
                && !before.token.is_comment()
            {
                pieces.pop();
            }
        }
        pieces.push(piece);
    }
    keep_comments_with_their_vertices(&mut pieces);
    wrap_long_declarations(&mut pieces);
    pieces
}

/// Gives each parameter a line if, from its keyword to its `)`, a declaration is too wide.
fn wrap_long_declarations(pieces: &mut [Piece<'_>]) {
    const WIDEST: usize = 90;
    let mut code: Vec<_> = pieces.iter_mut().filter(|piece| !piece.token.is_comment()).collect();
    // Only a parameter's name has a `:` after it.
    for open in 2..code.len().saturating_sub(2) {
        if code[open].token.text != "(" || code[open + 2].token.text != ":" {
            continue;
        }
        let (mut spacer, mut width, mut depth, mut starts) = (Spacer::default(), 0, 0, Vec::new());
        for (index, piece) in code.iter().enumerate().skip(open - 2) {
            width +=
                piece.token.text.chars().count() + usize::from(spacer.space_before(piece.token));
            depth += i32::from(matches!(piece.token.text, "(" | "["))
                - i32::from(matches!(piece.token.text, ")" | "]"));
            match (piece.token.text, depth) {
                ("(" | ",", 1) => starts.push(index + 1),
                (")", 0) => {
                    starts.push(index);
                    break;
                }
                _ => {}
            }
        }
        starts.into_iter().for_each(|index| code[index].wraps = width > WIDEST);
    }
}

/// Follows the tokens into and out of each `P(…)`.
#[derive(Default)]
struct Paper<'a> {
    /// The last three tokens of code, the latest last.
    recent: [&'a str; 3],
    braces: usize,
    depth: Option<usize>,
}

impl<'a> Paper<'a> {
    fn depth_at(&mut self, token: Token<'a>) -> Option<usize> {
        if token.is_comment() {
            return self.depth;
        }
        let may_start = matches!(self.recent, ["graph", _, "="] | [.., "" | ";" | "}" | "]"]);
        if token.text == "P" && self.braces == 0 && may_start {
            self.depth = Some(0);
        }
        let before = self.depth;
        match token.text {
            "{" => self.braces += 1,
            "}" => self.braces = self.braces.saturating_sub(1),
            "(" => self.depth = before.map(|depth| depth + 1),
            ")" => self.depth = before.filter(|&depth| depth > 1).map(|depth| depth - 1),
            _ => {}
        }
        self.recent = [self.recent[1], self.recent[2], token.text];
        before
    }
}

/// Takes apart what the lexer reads as one token, such as `then2else3`.
fn split<'a>(whole: Piece<'a>, pieces: &mut Vec<Piece<'a>>) {
    let kind = |byte: &u8| match byte {
        b'0'..=b'9' => Kind::Number,
        b'-' => Kind::Punctuation,
        _ => Kind::Word,
    };
    let (mut at, mut breaks) = (0, whole.breaks);
    for run in whole.token.text.as_bytes().chunk_by(|a, b| kind(a) == kind(b)) {
        let text = &whole.token.text[at..at + run.len()];
        let token = Token { kind: kind(&run[0]), text, start: whole.token.start + at };
        pieces.push(Piece { token, breaks: std::mem::take(&mut breaks), ..whole });
        at += run.len();
    }
}

/// A list's comma ends a line and its `::` starts one, wherever they stood. They step over the
/// comments between two vertices, so that each stays beside or above the vertex that it is about.
fn keep_comments_with_their_vertices(pieces: &mut [Piece<'_>]) {
    let is_comment = |piece: &&Piece<'_>| piece.token.is_comment();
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
