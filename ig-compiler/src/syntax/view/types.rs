//! Types: where they are used, and the items that declare them.

use super::expressions::{ExprView, expressions};
use super::parts::{Attributes, Name, Parts, docs};
use crate::source::Span;
use crate::syntax::tree::{Node, SyntaxKind};

#[derive(Clone, Copy)]
pub struct TypeView<'a> {
    node: Node<'a>,
    pub span: Span,
}

pub enum TypeSpelling<'a> {
    /// `&str` is one too, with its `&`.
    Name(Name<'a>),
    /// `Name<A, B>`, with one argument at least.
    Generic(Name<'a>, Vec<TypeView<'a>>),
    /// With its length.
    Array(TypeView<'a>, ExprView<'a>),
}

/// What follows `in`.
pub enum BoundView<'a> {
    Range { low: ExprView<'a>, high: ExprView<'a>, inclusive: bool },
    Set(Vec<ExprView<'a>>),
}

/// An `enum`, a `struct` or a `type`.
pub struct TypeItemView<'a> {
    pub name: Name<'a>,
    pub docs: Vec<String>,
    /// Each is a valid Rust path, without any spaces in it.
    pub derives: Vec<(String, Span)>,
    pub members: MembersView<'a>,
}

pub enum MembersView<'a> {
    Enum(Vec<VariantView<'a>>),
    Struct(Vec<FieldView<'a>>),
    /// With a valid Rust type, on one line and without comments.
    Host(String),
}

pub struct VariantView<'a> {
    pub name: Name<'a>,
    pub docs: Vec<String>,
    pub number: Option<ExprView<'a>>,
}

pub struct FieldView<'a> {
    pub name: Name<'a>,
    pub docs: Vec<String>,
    pub ty: TypeView<'a>,
    pub bound: Option<(BoundView<'a>, Span)>,
}

impl<'a> TypeView<'a> {
    pub(super) fn of(node: Node<'a>) -> Self {
        Self { node, span: node.span() }
    }

    pub fn form(self) -> TypeSpelling<'a> {
        let mut parts = Parts::of(self.node);
        if let Some(array) = parts.optional(SyntaxKind::array_type) {
            let mut parts = Parts::of(array);
            return TypeSpelling::Array(parts.ty(), parts.expr());
        }
        let name = parts.name();
        let arguments = Vec::from_iter(parts.all(SyntaxKind::data_type).map(Self::of));
        if arguments.is_empty() {
            TypeSpelling::Name(name)
        } else {
            TypeSpelling::Generic(name, arguments)
        }
    }

    /// As it is written.
    pub fn text(self) -> &'a str {
        self.node.text()
    }
}

impl<'a> TypeItemView<'a> {
    pub(super) fn of(node: Node<'a>, attributes: Attributes) -> Self {
        let variant = |node| {
            let mut parts = Parts::of(node);
            VariantView { name: parts.name(), docs: docs(node), number: parts.optional_expr() }
        };
        let field = |node| {
            let mut parts = Parts::of(node);
            FieldView { name: parts.name(), docs: docs(node), ty: parts.ty(), bound: parts.bound() }
        };
        let (mut parts, Attributes { derives, docs }) = (Parts::of(node), attributes);
        let (name, rest) = (parts.name(), parts.take());
        let members = if node.kind() == SyntaxKind::enumeration {
            MembersView::Enum(rest.children().map(variant).collect())
        } else if node.kind() == SyntaxKind::structure {
            MembersView::Struct(rest.children().map(field).collect())
        } else {
            MembersView::Host(node.tree().tidy(rest.span()))
        };
        Self { name, docs, derives, members }
    }
}

impl<'a> Parts<'a> {
    pub fn ty(&mut self) -> TypeView<'a> {
        TypeView::of(self.take())
    }

    pub fn optional_type(&mut self) -> Option<TypeView<'a>> {
        self.optional(SyntaxKind::data_type).map(TypeView::of)
    }

    pub fn bound(&mut self) -> Option<(BoundView<'a>, Span)> {
        if let Some(set) = self.optional(SyntaxKind::set) {
            return Some((BoundView::Set(expressions(set)), set.span()));
        }
        let range = self.optional(SyntaxKind::range)?;
        let mut parts = Parts::of(range);
        let (low, inclusive) = (parts.expr(), parts.take().kind() == SyntaxKind::through);
        Some((BoundView::Range { low, inclusive, high: parts.expr() }, range.span()))
    }
}
