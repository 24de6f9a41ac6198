//! `as`.

use crate::diagnostic::{Code, Report};
use crate::ir::{DataOperator, Type, UnaryOperator};
use crate::resolve::resolver::Resolver;
use crate::resolve::typed::{MaybeTyped, TypedExpr, WithType};
use crate::source::Span;
use crate::syntax::view::{ExprView, Name};

impl<'a> Resolver<'a> {
    pub fn cast(&mut self, operand: ExprView<'a>, target: Name<'a>, span: Span) -> MaybeTyped {
        let to = self.named_type(target);
        let hint = to.filter(|_| self.is_lone_integer(operand));
        let (typed, to) = (self.hinted(operand, hint)?, to?);
        let (from, catalog) = (typed.1, &self.catalog);
        let is_counted =
            matches!(from, Type::Bool | Type::Enum(_)) && self.undeclared_sensor(operand).is_none();
        if from.is_number() && to.is_number() || is_counted && to.is_integer() {
            return self.convert(typed, to, span);
        }
        let (text, name) = (self.quoted(operand), catalog.name(to));
        let of_operand = |help: String| {
            Report::new(
                Code::TypeMismatch,
                operand.span,
                format!("`as` cannot convert {} to `{name}`", catalog.with_article(from)),
            )
            .help(help)
        };
        let report = if catalog.is_text(from) {
            of_operand(if catalog.is_text(to) {
                "leave the `as` out: a `str` fits a `String`, and a `String` fits a robot's `str`"
                    .into()
            } else {
                format!(
                    "a graph does not parse text: `match` on it, or let the robot return {}",
                    catalog.with_article(to)
                )
            })
        } else if is_counted && to.is_float() {
            of_operand(format!("go by an integer: `{text} as i64 as {name}`"))
        } else if !from.is_number() && !is_counted {
            self.not_a_number(operand, "`as`", from)
        } else {
            Report::new(Code::TypeMismatch, target.span, format!("nothing converts to `{name}`"))
                .help(match to {
                    Type::Duration => "multiply the number by a unit, as in `seconds * 1s`".into(),
                    Type::Bool => format!("compare it, as in `{text} != 0`"),
                    Type::Enum(_) => {
                        "`match` on the number, and assign a variant in each arm".into()
                    }
                    Type::Int
                    | Type::Float
                    | Type::Str
                    | Type::OtherInt(_)
                    | Type::Float32
                    | Type::Compound(_) => {
                        "`as` converts between numbers, and from an enum or a `bool` to an integer"
                            .to_owned()
                    }
                })
        };
        self.error(report)
    }

    /// `to` is a number type.
    pub fn convert(&mut self, mut typed: WithType, to: Type, span: Span) -> MaybeTyped {
        if let Type::Enum(_) = typed.1 {
            typed = self.data(DataOperator::Number, typed.1, vec![typed.0], span)?;
        }
        let to_float =
            if to == Type::Float { UnaryOperator::ToFloat } else { UnaryOperator::ToFloat32 };
        if typed.1 == to {
            Some(typed)
        } else {
            self.unary(to.as_integer().map_or(to_float, UnaryOperator::ToInt), typed, span)
        }
    }

    pub fn widened(&mut self, integer: WithType, span: Span) -> Option<TypedExpr> {
        Some(self.convert(integer, Type::Int, span)?.0)
    }
}
