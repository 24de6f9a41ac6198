//! Durations in expressions: literals, `now()`, and their products and quotients with numbers.

use crate::diagnostic::{Code, Report};
use crate::ir::{Operator, Scalar, Type, UnaryOperator};
use crate::resolve::resolver::Resolver;
use crate::resolve::typed::{MaybeTyped, TypedExpr, WithType};
use crate::source::Span;
use crate::syntax::view::CallView;
use std::time::Duration;

impl<'a> Resolver<'a> {
    pub fn duration(&mut self, value: Option<Duration>, span: Span) -> MaybeTyped {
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
    pub fn now(&mut self, call: &CallView<'a>) -> MaybeTyped {
        if let [first, ..] = call.arguments[..] {
            let report = Report::new(Code::WrongArguments, first.span, "`now` takes no arguments");
            return self.error(report.help("write `now()`"));
        }
        self.note_concurrency(call.name.span);
        Some((TypedExpr::Now, Type::Duration))
    }

    /// `*` or `/`, where at least one side is a duration. It is done on the nanoseconds.
    pub fn scale(&mut self, operator: Operator, sides: [WithType; 2], span: Span) -> MaybeTyped {
        let ty = match (operator, sides[0].1, sides[1].1) {
            (_, Type::Duration, ty) | (Operator::Multiply, ty, Type::Duration)
                if ty.is_integer() || ty == Type::Float =>
            {
                if ty.is_integer() {
                    Type::Int
                } else {
                    ty
                }
            }
            (_, left, right) => {
                let message = format!(
                    "there is no `{} {} {}`",
                    self.catalog.name(left),
                    operator.symbol(),
                    self.catalog.name(right)
                );
                let help = if right == Type::Float32
                    || left == Type::Float32 && operator == Operator::Multiply
                {
                    "an `f32` is too coarse for nanoseconds: convert it with `as f64`, or to an integer"
                } else {
                    "a duration is multiplied or divided by a number, as in `lap * 2` or `lap / 2.5`"
                };
                return self.error(Report::new(Code::TypeMismatch, span, message).help(help));
            }
        };
        let mut number = |side: WithType| {
            let number = if side.1 == Type::Duration {
                self.unary(UnaryOperator::Nanoseconds, side, span)?
            } else {
                side
            };
            Some(self.convert(number, ty, span)?.0)
        };
        let [left, right] = sides;
        let operands = [number(left)?, number(right)?];
        let nanos = self.operate(operator, operands, ty, span)?;
        self.unary(UnaryOperator::ToDuration, nanos, span)
    }
}
