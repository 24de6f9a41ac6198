//! The tokens around a failure.

use crate::diagnostic::{Code, Report};
use crate::syntax::errors::failure::ParseFailure;
use crate::syntax::tree::{Node, SyntaxKind, Token, TokenKind};

/// How many tokens past a failure are looked at.
const AHEAD: usize = 4;

pub struct Scene<'a, 'b> {
    pub node: Node<'a>,
    pub failure: &'b ParseFailure<'a>,
    /// From the start of the node to a little past the failure.
    tokens: Vec<Token<'a>>,
    /// How many of them were read without a failure.
    read: usize,
}

impl<'a, 'b> Scene<'a, 'b> {
    /// `None` if the source ends there, or the token there is wrong in any language.
    pub fn new(node: Node<'a>, failure: &'b ParseFailure<'a>) -> Option<Self> {
        let is_garbled =
            |kind| matches!(kind, TokenKind::MalformedNumber | TokenKind::UnterminatedString);
        let start = failure.found.filter(|found| !is_garbled(found.kind()))?.span().start;
        let read = node.code_onward().take_while(|token| token.span().start < start).count();
        let tokens = node.code_onward().take(read + AHEAD).collect();
        Some(Self { node, failure, tokens, read })
    }

    /// The token that was found is at 0, and the one before it at -1.
    fn token(&self, offset: isize) -> Option<Token<'a>> {
        self.tokens.get(self.read.checked_add_signed(offset)?).copied()
    }

    /// Empty where there is no token.
    pub fn text(&self, offset: isize) -> &'a str {
        self.token(offset).map_or("", Token::text)
    }

    pub fn is(&self, offset: isize, kind: TokenKind) -> bool {
        self.token(offset).is_some_and(|token| token.kind() == kind)
    }

    /// The offset of the node's first token.
    pub fn start(&self) -> isize {
        -self.read.cast_signed()
    }

    /// The offset of the first token from the node's start up to the failure that passes `test`.
    pub fn find(&self, test: impl Fn(isize) -> bool) -> Option<isize> {
        (self.start()..=0).find(|&offset| test(offset))
    }

    /// The innermost bracket that the node opened and has not closed.
    pub fn bracket(&self) -> &'a str {
        let is_own = |open: &Token<'_>| open.span().start >= self.node.span().start;
        self.failure.open.filter(is_own).map_or("", Token::text)
    }

    pub fn expects(&self, kind: SyntaxKind) -> bool {
        self.failure.expects(kind)
    }

    /// Whether the failure is in a case of a `match`, or between a `let` and its `=`.
    pub fn is_in_pattern(&self) -> bool {
        let start = self.start();
        let keyword = (start..start + 2).find(|&at| matches!(self.text(at), "if" | "while"));
        self.node.kind() == SyntaxKind::broken_case
            || keyword.is_some_and(|at| at < -1 && self.text(at + 1) == "let")
                && (start..0).all(|at| self.text(at) != "=")
    }

    /// An error at the token at `offset`.
    pub fn refuse(&self, offset: isize, message: &str, help: &str) -> Option<Report> {
        Some(Report::new(Code::Syntax, self.token(offset)?.span(), message).help(help))
    }
}
