//! Expressions and calls.

use super::parts::{Name, Parts};
use crate::source::Span;
use crate::syntax::literal;
use crate::syntax::number::{FloatLiteral, IntegerLiteral};
use crate::syntax::operator::Operator;
use crate::syntax::tree::{Node, SyntaxKind};
use ig_runtime::engine::parse_duration;
use std::time::Duration;

#[derive(Clone, Copy)]
pub struct ExprView<'a> {
    /// Without any parentheses around it.
    node: Node<'a>,
    /// With them.
    pub span: Span,
}

pub enum ExprForm<'a> {
    Integer(IntegerLiteral<'a>),
    Float(FloatLiteral<'a>),
    /// `None` if it is negative, too long, or splits a nanosecond.
    Duration(Option<Duration>),
    Bool(bool),
    Str(String),
    Name(&'a str),
    Call(CallView<'a>),
    Not(ExprView<'a>),
    Negate(ExprView<'a>),
    Binary(Operator, [ExprView<'a>; 2]),
    /// With the name of the type.
    Cast(ExprView<'a>, Name<'a>),
    /// `Grip::Held`.
    Path(PathView<'a>),
    /// `Duration::from_secs(1)`.
    PathCall(PathView<'a>, Vec<ExprView<'a>>),
    Struct(StructLiteralView<'a>),
    Array(Vec<ExprView<'a>>),
    /// `[value; length]`.
    Repeat {
        value: ExprView<'a>,
        length: ExprView<'a>,
    },
    Field(ExprView<'a>, Name<'a>),
    Index {
        list: ExprView<'a>,
        index: ExprView<'a>,
    },
    /// The receiver, and the call from the method's name on.
    Method(ExprView<'a>, CallView<'a>),
}

/// Two names or more, joined by `::`.
pub struct PathView<'a> {
    pub segments: Vec<Name<'a>>,
    pub span: Span,
}

pub struct StructLiteralView<'a> {
    pub name: Name<'a>,
    /// A field that stands alone has its own name as its value.
    pub fields: Vec<(Name<'a>, ExprView<'a>)>,
    /// What follows `..`.
    pub base: Option<ExprView<'a>>,
}

pub struct CallView<'a> {
    pub name: Name<'a>,
    pub arguments: Vec<ExprView<'a>>,
    pub span: Span,
}

impl<'a> ExprView<'a> {
    pub fn of(mut node: Node<'a>) -> Self {
        let span = node.span();
        while matches!(node.kind(), SyntaxKind::expression | SyntaxKind::group) {
            node = Parts::of(node).take();
        }
        Self { node, span }
    }

    #[expect(clippy::wildcard_enum_match_arm, reason = "the other kinds are no expressions")]
    pub fn form(self) -> ExprForm<'a> {
        let (node, mut parts) = (self.node, Parts::of(self.node));
        match node.kind() {
            SyntaxKind::number => IntegerLiteral::of(node.text())
                .map_or_else(|| ExprForm::Float(FloatLiteral::of(node.text())), ExprForm::Integer),
            SyntaxKind::duration => {
                ExprForm::Duration(parse_duration(&node.text().replace('_', "")))
            }
            // A bad escape makes its statement broken, so there is none here.
            SyntaxKind::string => ExprForm::Str(literal::string(node.text()).unwrap_or_default()),
            SyntaxKind::reference | SyntaxKind::named | SyntaxKind::name => reference(node),
            SyntaxKind::struct_literal => ExprForm::Struct(StructLiteralView::of(node)),
            SyntaxKind::array => match node.child(SyntaxKind::length) {
                Some(length) => {
                    ExprForm::Repeat { value: parts.expr(), length: Parts::of(length).expr() }
                }
                None => ExprForm::Array(expressions(node)),
            },
            SyntaxKind::element => ExprForm::Index { list: parts.expr(), index: parts.expr() },
            SyntaxKind::access => {
                let (receiver, name) = (parts.expr(), parts.name());
                let Some(list) = parts.optional(SyntaxKind::arguments) else {
                    return ExprForm::Field(receiver, name);
                };
                let span = name.span.to(list.span());
                ExprForm::Method(receiver, CallView { name, arguments: expressions(list), span })
            }
            SyntaxKind::not => ExprForm::Not(parts.expr()),
            SyntaxKind::minus => ExprForm::Negate(parts.expr()),
            SyntaxKind::cast => ExprForm::Cast(parts.expr(), parts.name()),
            _ => {
                let operands = [parts.expr(), parts.expr()];
                let between = Span { start: operands[0].span.end, ..self.span };
                let symbol = node.tree().code_in(between).next().map_or("", |token| token.text());
                ExprForm::Binary(Operator::of(symbol), operands)
            }
        }
    }

    /// Its form if that is a number or a name. This is cheaper than `form` for the others.
    pub fn simple_form(self) -> Option<ExprForm<'a>> {
        let is_simple = match self.node.first_child() {
            Some(child) => {
                matches!(self.node.kind(), SyntaxKind::reference | SyntaxKind::named)
                    && child.next_sibling().is_none()
            }
            None => !matches!(self.node.kind(), SyntaxKind::string | SyntaxKind::array),
        };
        is_simple.then(|| self.form())
    }
}

/// A name or a path, with or without arguments.
fn reference(node: Node<'_>) -> ExprForm<'_> {
    match (PathView::of(node), node.child(SyntaxKind::arguments), node.text()) {
        (Some(path), Some(list), _) => ExprForm::PathCall(path, expressions(list)),
        (Some(path), None, _) => ExprForm::Path(path),
        (None, Some(_), _) => ExprForm::Call(CallView::of(node)),
        (None, None, "true") => ExprForm::Bool(true),
        (None, None, "false") => ExprForm::Bool(false),
        (None, None, name) => ExprForm::Name(name),
    }
}

pub fn expressions(list: Node<'_>) -> Vec<ExprView<'_>> {
    list.children().map(ExprView::of).collect()
}

impl<'a> PathView<'a> {
    /// `None` if the node starts with just one name.
    pub(super) fn of(node: Node<'a>) -> Option<Self> {
        let names = node.children().take_while(|child| child.kind() == SyntaxKind::name);
        let last = names.clone().skip(1).last()?;
        Some(Self { segments: names.map(Name::of).collect(), span: node.span().to(last.span()) })
    }
}

impl<'a> StructLiteralView<'a> {
    fn of(node: Node<'a>) -> Self {
        let mut parts = Parts::of(node);
        let name = parts.name();
        let field = |initializer| {
            let name = Parts::of(initializer).take();
            (Name::of(name), ExprView::of(name.next_sibling().unwrap_or(name)))
        };
        let fields = parts.all(SyntaxKind::initializer).map(field).collect();
        let base = parts.optional(SyntaxKind::base).map(|base| Parts::of(base).expr());
        Self { name, fields, base }
    }
}

impl<'a> CallView<'a> {
    /// Of a call of either form.
    pub fn of(node: Node<'a>) -> Self {
        let name = Parts::of(node).take();
        let first = name.next_sibling();
        let mut next = first.and_then(|it| {
            if it.kind() == SyntaxKind::arguments { it.first_child() } else { first }
        });
        let mut arguments = Vec::new();
        while let Some(argument) = next {
            arguments.push(ExprView::of(argument));
            next = argument.next_sibling();
        }
        Self { name: Name::of(name), arguments, span: node.span() }
    }
}

impl<'a> Parts<'a> {
    pub fn expr(&mut self) -> ExprView<'a> {
        ExprView::of(self.take())
    }

    /// What is in the brackets of `zone[i]`, if any come next.
    pub fn subscript(&mut self) -> Option<ExprView<'a>> {
        self.optional(SyntaxKind::subscript).map(|brackets| Parts::of(brackets).expr())
    }

    pub fn optional_expr(&mut self) -> Option<ExprView<'a>> {
        self.optional(SyntaxKind::expression).map(ExprView::of)
    }
}
