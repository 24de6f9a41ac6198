//! Expressions and calls.

use super::parts::{Name, Parts};
use crate::source::Span;
use crate::syntax::literal;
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
    /// An integer as an `i64`, if it fits, and as an `f64`.
    Integer(Option<i64>, f64),
    Float(f64),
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
            SyntaxKind::number => number(node.text()),
            SyntaxKind::duration => ExprForm::Duration(parse_duration(node.text())),
            // A bad escape makes its statement broken, so there is none here.
            SyntaxKind::string => ExprForm::Str(literal::string(node.text()).unwrap_or_default()),
            SyntaxKind::reference if node.child(SyntaxKind::arguments).is_some() => {
                ExprForm::Call(CallView::of(node))
            }
            SyntaxKind::reference | SyntaxKind::name => match node.text() {
                "true" => ExprForm::Bool(true),
                "false" => ExprForm::Bool(false),
                name => ExprForm::Name(name),
            },
            SyntaxKind::not => ExprForm::Not(parts.expr()),
            SyntaxKind::minus => ExprForm::Negate(parts.expr()),
            SyntaxKind::cast => ExprForm::Cast(parts.expr(), parts.name()),
            _ => {
                let operands = [parts.expr(), parts.expr()];
                let between = Span { start: operands[0].span.end, ..self.span };
                let symbol = node.tree().code_in(between).next().map(|token| token.text());
                let operator = Operator::ALL.into_iter().find(|it| Some(it.symbol()) == symbol);
                ExprForm::Binary(operator.expect("the grammar has no other operators"), operands)
            }
        }
    }

    /// Its form if that is a number or a name. This is cheaper than `form` for the others.
    pub fn simple_form(self) -> Option<ExprForm<'a>> {
        let is_simple = match self.node.first_child() {
            Some(child) => {
                self.node.kind() == SyntaxKind::reference && child.next_sibling().is_none()
            }
            None => self.node.kind() != SyntaxKind::string,
        };
        is_simple.then(|| self.form())
    }
}

fn number<'a>(text: &str) -> ExprForm<'a> {
    if let Ok(integer) = text.parse::<i64>() {
        return ExprForm::Integer(Some(integer), integer as f64);
    }
    let float = text.parse().expect("the grammar's numbers are Rust's too");
    if text.contains(['.', 'e', 'E']) {
        ExprForm::Float(float)
    } else {
        ExprForm::Integer(None, float)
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
