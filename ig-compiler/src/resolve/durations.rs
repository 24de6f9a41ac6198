//! Durations in expressions: literals, `now()`, and their products and quotients with numbers.

use super::expressions::MaybeTyped;
use super::resolver::Resolver;
use super::typed::TypedExpr;
use crate::diagnostic::{Code, Report};
use crate::ir::{Operator, Scalar, Type, UnaryOperator};
use crate::source::Span;
use crate::syntax::view::CallView;
use std::time::Duration;

impl<'a> Resolver<'a> {
    pub(super) fn duration(&mut self, value: Option<Duration>, span: Span) -> MaybeTyped {
        if let Some(value) = value {
            return Some((TypedExpr::Literal(Scalar::of_duration(value)), Type::Duration));
        }
        let (message, help) = if self.sources.text(span).starts_with('-') {
            ("a duration cannot be negative", "remove the `-`")
        } else {
            (
                "this is not a duration that a graph can hold",
                "a duration is a whole number of nanoseconds, up to 292 years",
            )
        };
        self.error(Report::new(Code::OutOfRange, span, message).help(help))
    }

    /// `now()`, where the robot has a clock.
    pub(super) fn now(&mut self, call: &CallView<'a>) -> MaybeTyped {
        if let [first, ..] = call.arguments[..] {
            let report = Report::new(Code::WrongArguments, first.span, "`now` takes no arguments");
            return self.error(report.help("write `now()`"));
        }
        Some((TypedExpr::Now, Type::Duration))
    }

    /// `*` or `/`, where at least one side is a duration. It is done on the nanoseconds.
    pub(super) fn scale(
        &mut self,
        operator: Operator,
        sides: [(TypedExpr, Type); 2],
        span: Span,
    ) -> MaybeTyped {
        let ty = match (operator, sides[0].1, sides[1].1) {
            (_, Type::Duration, ty @ (Type::Int | Type::Float))
            | (Operator::Multiply, ty @ (Type::Int | Type::Float), Type::Duration) => ty,
            (_, left, right) => {
                let message = format!("there is no `{left} {} {right}`", operator.symbol());
                let help = "a duration is multiplied or divided by a number, as in `lap * 2` or `lap / 2.5`";
                return self.error(Report::new(Code::TypeMismatch, span, message).help(help));
            }
        };
        let mut number = |side: (TypedExpr, Type)| {
            if side.1 != Type::Duration {
                return Some(side.0);
            }
            let nanos = self.unary(UnaryOperator::Nanoseconds, side, Type::Int, span)?;
            Some(
                if ty == Type::Int {
                    nanos
                } else {
                    self.unary(UnaryOperator::Cast, nanos, ty, span)?
                }
                .0,
            )
        };
        let [left, right] = sides;
        let operands = [number(left)?, number(right)?];
        let nanos = self.operate(operator, operands, ty, span)?;
        self.unary(UnaryOperator::ToDuration, nanos, Type::Duration, span)
    }
}
