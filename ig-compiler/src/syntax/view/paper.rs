//! The paper form.

use super::expressions::CallView;
use super::parts::Parts;
use crate::source::Span;
use crate::syntax::tree::{Node, SyntaxKind, TokenKind};

/// A `P(…)`.
#[derive(Clone, Copy)]
pub struct ProgramView<'a>(pub(super) Node<'a>);

pub struct VertexView<'a> {
    pub index: VertexNumber,
    pub span: Span,
    pub content: ContentView<'a>,
    /// What follows `then` or `goto`, and what follows `else`.
    pub targets: [Option<VertexNumber>; 2],
}

#[derive(Clone, Copy)]
pub struct VertexNumber {
    pub number: i64,
    pub span: Span,
}

pub enum ContentView<'a> {
    Do { action: CallView<'a>, until: Option<CallView<'a>> },
    If(CallView<'a>),
    Goto,
    End,
}

impl<'a> ProgramView<'a> {
    /// The vertices that could be read, even if what should follow one is missing.
    pub fn vertices(self) -> impl Iterator<Item = VertexView<'a>> {
        let vertex = |node: Node<'a>| {
            if node.kind() == SyntaxKind::vertex {
                Some(node)
            } else {
                node.child(SyntaxKind::vertex)
            }
        };
        self.0.children().filter_map(vertex).map(VertexView::of)
    }

    /// For each part of the list that could not be read: the number that it seems to define.
    pub fn gaps(self) -> impl Iterator<Item = Option<i64>> {
        let number = |gap: Node<'_>| {
            let code = Vec::from_iter(gap.code().take(4));
            let texts = Vec::from_iter(code.iter().map(|token| token.text()));
            match texts[..] {
                ["V", "(", index, ","] if code[2].kind() == TokenKind::Number => index.parse().ok(),
                _ => None,
            }
        };
        self.0.children().filter(|node| node.kind() != SyntaxKind::vertex).map(number)
    }
}

impl<'a> VertexView<'a> {
    pub fn of(node: Node<'a>) -> Self {
        let first = Parts::of(node).take();
        let (index, span) = (VertexNumber::of(first), node.span());
        let Some(inside) = first.next_sibling() else {
            return Self { index, span, content: ContentView::End, targets: [None; 2] };
        };
        let mut parts = Parts::of(inside);
        let mut call = || parts.optional(SyntaxKind::paper_call).map(CallView::of);
        let content = match (call(), call()) {
            (Some(action), until) if inside.kind() == SyntaxKind::act => {
                ContentView::Do { action, until }
            }
            (Some(test), _) => ContentView::If(test),
            (None, _) => ContentView::Goto,
        };
        let mut target = || parts.optional(SyntaxKind::index).map(VertexNumber::of);
        Self { index, span, content, targets: [target(), target()] }
    }
}

impl VertexNumber {
    fn of(node: Node<'_>) -> Self {
        // A number that does not fit makes its vertex broken, so there is none here.
        Self { number: node.text().parse().unwrap_or_default(), span: node.span() }
    }
}
