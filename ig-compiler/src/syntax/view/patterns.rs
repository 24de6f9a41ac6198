//! The patterns of `match`, `if let` and `while let`.

use super::expressions::{ExprView, PathView};
use super::parts::{Name, Parts};
use crate::source::Span;
use crate::syntax::tree::{Node, SyntaxKind};

#[derive(Clone, Copy)]
pub struct ValuePatternView<'a> {
    node: Node<'a>,
    pub span: Span,
}

pub enum PatternForm<'a> {
    /// `_`.
    Wildcard,
    /// A constant, `None`, `true`, `false` or a binding.
    Name(Name<'a>),
    Path(PathView<'a>),
    /// A number, a string or a duration.
    Literal(ExprView<'a>),
    /// `Some(inner)`, with any name.
    Wrapped(Name<'a>, ValuePatternView<'a>),
    /// It has one end at least. Each is a literal, a name or a path.
    Range {
        low: Option<ExprView<'a>>,
        high: Option<ExprView<'a>>,
        inclusive: bool,
    },
}

impl<'a> ValuePatternView<'a> {
    pub(super) fn of(node: Node<'a>) -> Self {
        Self { node, span: node.span() }
    }

    /// What `|` joins, of which there is one at least. Mere parentheses are seen through.
    pub fn alternatives(self) -> Vec<(PatternForm<'a>, Span)> {
        let mut alternatives = Vec::new();
        for node in self.node.children() {
            match node.first_child().filter(|first| first.kind() == SyntaxKind::choices) {
                Some(inner) => alternatives.extend(Self::of(inner).alternatives()),
                None => alternatives.push((PatternForm::of(node), node.span())),
            }
        }
        alternatives
    }
}

impl<'a> PatternForm<'a> {
    #[expect(clippy::wildcard_enum_match_arm, reason = "the other kinds are literals")]
    pub(super) fn of(node: Node<'a>) -> Self {
        let mut parts = Parts::of(node);
        match node.kind() {
            SyntaxKind::named if node.text() == "_" => Self::Wildcard,
            SyntaxKind::named => PathView::of(node).map_or(Self::Name(Name::of(node)), Self::Path),
            SyntaxKind::wrapped => Self::Wrapped(parts.name(), ValuePatternView::of(parts.take())),
            SyntaxKind::interval => {
                let is_end =
                    |it: &Node<'_>| !matches!(it.kind(), SyntaxKind::through | SyntaxKind::up_to);
                let end = |end: Option<Node<'a>>| end.filter(is_end).map(ExprView::of);
                Self::Range {
                    low: end(node.first_child()),
                    high: end(node.children().last()),
                    inclusive: node.child(SyntaxKind::through).is_some(),
                }
            }
            _ => Self::Literal(ExprView::of(node)),
        }
    }
}
