//! What the views share: names, doc comments, and taking a node's children in order.

use crate::source::Span;
use crate::syntax::literal;
use crate::syntax::tree::{Node, SyntaxKind, Token, TokenKind};

#[derive(Clone, Copy, Debug)]
pub struct Name<'a> {
    pub text: &'a str,
    pub span: Span,
}

impl<'a> Name<'a> {
    pub fn of(node: Node<'a>) -> Self {
        Self { text: node.text(), span: node.span() }
    }
}

/// The children of a node that are still to be taken.
pub struct Parts<'a>(Option<Node<'a>>);

impl<'a> Parts<'a> {
    pub fn of(node: Node<'a>) -> Self {
        Self(node.first_child())
    }

    pub fn take(&mut self) -> Node<'a> {
        let child = self.0.expect("the grammar gives this node another child");
        self.0 = child.next_sibling();
        child
    }

    /// The next child, if it is of this kind.
    pub fn optional(&mut self, kind: SyntaxKind) -> Option<Node<'a>> {
        self.0.filter(|child| child.kind() == kind).map(|_| self.take())
    }

    /// The children of this kind that come next.
    pub fn all(&mut self, kind: SyntaxKind) -> impl Iterator<Item = Node<'a>> {
        std::iter::from_fn(move || self.optional(kind))
    }

    /// The next child, whatever it is.
    pub fn peek(&self) -> Option<Node<'a>> {
        self.0
    }

    pub fn name(&mut self) -> Name<'a> {
        Name::of(self.take())
    }
}

/// Whether `word` stands before the name that a node declares, as `pub` may.
pub fn has_word(node: Node<'_>, word: &str) -> bool {
    let mut leading = node.code().take_while(|token| token.parent().id == node.id);
    leading.any(|token| token.text() == word)
}

/// A Rust path, without any spaces in it.
pub fn rust_path(path: Node<'_>) -> (String, Span) {
    (path.code().map(Token::text).collect(), path.span())
}

/// What the `#[derive(…)]`s before an item say.
#[derive(Default)]
pub struct Attributes {
    pub derives: Vec<(String, Span)>,
    /// The doc comments among them, and those right before the item.
    pub docs: Vec<String>,
}

/// The lines of the doc comments before a node.
pub fn docs(node: Node<'_>) -> Vec<String> {
    let before = node.tokens_before().take_while(|token| !token.kind().is_code());
    let comments = Vec::from_iter(before.filter(|token| token.kind() != TokenKind::Space));
    comments.iter().rev().flat_map(|comment| literal::doc_lines(comment.text())).collect()
}
