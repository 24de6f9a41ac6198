//! What the views share: names, doc comments, and taking a node's children in order.

use crate::source::Span;
use crate::syntax::literal;
use crate::syntax::tree::{Node, SyntaxKind, TokenKind};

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

    pub fn name(&mut self) -> Name<'a> {
        Name::of(self.take())
    }
}

/// The lines of the doc comments before a node.
pub fn docs(node: Node<'_>) -> Vec<String> {
    let before = node.tokens_before().take_while(|token| !token.kind().is_code());
    let comments = Vec::from_iter(before.filter(|token| token.kind() != TokenKind::Space));
    comments.iter().rev().flat_map(|comment| literal::doc_lines(comment.text())).collect()
}
