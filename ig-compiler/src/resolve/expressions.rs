//! The types of expressions. Parts that are constant are folded here.

use super::resolver::Resolver;
use super::typed::TypedExpr;
use crate::diagnostic::{Code, Report};
use crate::ir::{Expr, UnaryOperator, real, result_type};
use crate::ir::{Operator, Scalar, Type};
use crate::source::Span;
use crate::syntax::view::{ExprForm, ExprView, Name};
use ig_runtime::engine::Trap;

/// `None` once an error has been reported.
pub type MaybeTyped = Option<(TypedExpr, Type)>;

fn literal(value: Scalar) -> MaybeTyped {
    Some((TypedExpr::Literal(value), value.ty()))
}

/// Whether a type's name is `str`, or was meant to be.
pub fn means_str(name: &str) -> bool {
    matches!(name.to_lowercase().as_str(), "str" | "&str" | "string")
}

impl<'a> Resolver<'a> {
    pub(super) fn expression(&mut self, expr: ExprView<'a>) -> MaybeTyped {
        let typed = self.expression_of_any_type(expr)?;
        if typed.1 == Type::Duration {
            self.note_concurrency(expr.span);
        }
        Some(typed)
    }

    fn expression_of_any_type(&mut self, expr: ExprView<'a>) -> MaybeTyped {
        match expr.form() {
            ExprForm::Integer(it) => match it.value.and_then(|value| value.try_into().ok()) {
                Some(value) => literal(Scalar::Int(value)),
                None => self.too_large(expr.span, Type::Int),
            },
            ExprForm::Path(_)
            | ExprForm::PathCall(..)
            | ExprForm::Struct(_)
            | ExprForm::Array(_)
            | ExprForm::Repeat { .. }
            | ExprForm::Field(..)
            | ExprForm::Index { .. }
            | ExprForm::Method(..) => self.unsupported(expr.span),
            ExprForm::Float(it) if it.value().is_finite() => literal(Scalar::Float(it.value())),
            ExprForm::Float(_) => self.too_large(expr.span, Type::Float),
            ExprForm::Duration(value) => self.duration(value, expr.span),
            ExprForm::Bool(value) => literal(Scalar::Bool(value)),
            ExprForm::Str(text) => literal(self.strings.intern(&text)),
            ExprForm::Name(name) => self.name(name, expr.span),
            ExprForm::Call(call) => self.question(&call),
            ExprForm::Not(operand) => {
                let operand = self.expect(operand, Type::Bool)?;
                self.unary(UnaryOperator::Not, (operand, Type::Bool), Type::Bool, expr.span)
            }
            ExprForm::Negate(operand) => {
                let (operand, ty) = self.number(operand, "`-`")?;
                self.unary(UnaryOperator::Negate, (operand, ty), ty, expr.span)
            }
            ExprForm::Cast(operand, target) => self.cast(operand, target, expr.span),
            ExprForm::Binary(operator, operands) => self.binary(operator, operands, expr.span),
        }
    }

    pub(super) fn unsupported<T>(&mut self, span: Span) -> Option<T> {
        self.error(Report::new(Code::TypeMismatch, span, "this has no type").help("leave it out"))
    }

    /// An expression that has to be of type `wanted`.
    pub(super) fn expect(&mut self, expr: ExprView<'a>, wanted: Type) -> Option<TypedExpr> {
        if let (Type::Float, Some(value)) = (wanted, self.lone_integer(expr)) {
            return if value.is_finite() {
                Some(TypedExpr::Literal(Scalar::Float(value)))
            } else {
                self.too_large(expr.span, wanted)
            };
        }
        let typed = self.expression(expr)?;
        self.require(expr, typed, wanted)
    }

    fn require(
        &mut self,
        expr: ExprView<'a>,
        typed: (TypedExpr, Type),
        wanted: Type,
    ) -> Option<TypedExpr> {
        match typed {
            (typed, found) if found == wanted => Some(typed),
            _ if wanted == Type::Float && self.scope.is_meant_as_float(expr) => None,
            (_, found) => self.error(self.mismatch(expr, wanted, found)),
        }
    }

    /// The value as an `f64`, if `expr` is an integer literal or a constant that is defined as one.
    pub(super) fn lone_integer(&mut self, expr: ExprView<'a>) -> Option<f64> {
        let form = expr.simple_form()?;
        if let ExprForm::Integer(it) = form {
            return Some(it.float);
        }
        let ExprForm::Name(name) = form else { return None };
        let id = (!self.scope.has(name)).then(|| self.items.constants.find(name))??;
        let constant = self.items.values[id].filter(|constant| constant.is_lone_integer)?;
        if let Scalar::Int(value) = constant.value { Some(value as f64) } else { None }
    }

    pub(super) fn mismatch(&self, expr: ExprView<'a>, wanted: Type, found: Type) -> Report {
        if let Some(report) = self.undeclared_sensor(expr).filter(|_| wanted != Type::Str) {
            return report;
        }
        let text = self.sources.text(expr.span);
        let operand = if text.len() > 40 {
            "(…)".into()
        } else if let ExprForm::Binary(..) = expr.form() {
            format!("({text})")
        } else {
            text.to_owned()
        };
        let help = match (wanted, found, expr.form()) {
            (Type::Int, Type::Float, ExprForm::Float(value))
                if value.value().fract() == 0.0 && value.value().abs() < 1e15 =>
            {
                format!("write `{}`", value.value())
            }
            (Type::Int, Type::Float, ExprForm::Float(value)) if value.value().fract() != 0.0 => {
                "an `i64` has no fraction: write a whole number, or make what it meets an `f64`".into()
            }
            (Type::Float, Type::Int, ExprForm::Binary(Operator::Divide, _)) => {
                "`/` on `i64` drops the fraction: make an operand an `f64`, as in `1.0 / 2` or `n as f64 / 2`".into()
            }
            (Type::Int, Type::Float, _) | (Type::Float, Type::Int, _) => {
                format!("nothing converts silently: write `{operand} as {wanted}`")
            }
            (Type::Bool, Type::Int | Type::Float, _) => {
                format!("compare it, as in `{operand} > 0`")
            }
            (Type::Duration, _, ExprForm::Integer(..) | ExprForm::Float(_)) => {
                format!("give it a unit, as in `{text}s` or `{text}ms`; the others are `us`, `min` and `h`")
            }
            (Type::Duration, Type::Int | Type::Float, _) => format!("multiply it by a unit, as in `{operand} * 1s` or `{operand} * 1ms`"),
            (Type::Bool, Type::Duration, _) => {
                format!("compare it with another duration, or for a timeout write `within {operand} {{ … }}`")
            }
            (Type::Int | Type::Float, Type::Duration, _) => {
                "a duration is no number: make what it meets a `Duration` too".into()
            }
            (Type::Str, ..) => "a string is written in double quotes".into(),
            _ => format!("put a value of type `{wanted}` here"),
        };
        let report = Report::new(
            Code::TypeMismatch,
            expr.span,
            format!("expected `{wanted}`, found `{found}`"),
        );
        report.label(format!("this is `{found}`")).help(help)
    }

    pub(super) fn ty(&mut self, name: Name<'a>) -> Option<Type> {
        Type::ALL.into_iter().find(|ty| ty.as_str() == name.text).or_else(|| {
            let help = match name.text.to_lowercase().as_str() {
                "f32" | "f64" | "float" | "double" => "write `f64`",
                other if means_str(other) => "write `str`",
                "bool" | "boolean" => "write `bool`",
                "duration" | "time" => "write `Duration`",
                other if other.starts_with(['i', 'u']) => "write `i64`",
                _ => "the types are `f64`, `i64`, `bool`, `str` and `Duration`",
            };
            self.error(
                Report::new(
                    Code::UnknownName,
                    name.span,
                    format!("there is no type `{}`", name.text),
                )
                .help(help),
            )
        })
    }

    fn name(&mut self, name: &str, span: Span) -> MaybeTyped {
        if let Some(binding) = self.scope.find(name) {
            binding.is_read = true;
            let (local, ty) = (binding.local, binding.ty?);
            if let Some(index) = binding.constant {
                return literal(Scalar::Int(index));
            }
            if self.wants_constant {
                let report = Report::new(
                    Code::TypeMismatch,
                    span,
                    format!("expected a constant, found the variable `{name}`"),
                );
                return self.error(
                    report.help("use a literal, a `const` or the index of a `parallel for`; a parameter is never a constant"),
                );
            }
            self.reports.extend(self.scope.note_use(name, span, false));
            return Some((TypedExpr::Local(local), ty));
        }
        match self.items.constants.find(name) {
            Some(index) => literal(self.items.values[index]?.value),
            None => {
                let report = self.unknown_value(name, span)?;
                self.error(report)
            }
        }
    }

    /// The report for a name that is not in scope, unless a syntax error may be the cause.
    pub(super) fn unknown_value(&mut self, name: &str, span: Span) -> Option<Report> {
        let is_misplaced = self.scope.is_misnested && self.scope.ended.contains_key(name);
        let is_in_doubt =
            is_misplaced || self.scope.doubts.covers(name) || self.doubts.covers(name);
        (!is_in_doubt).then(|| self.explain_unknown_value(name, span))
    }

    fn explain_unknown_value(&mut self, name: &str, span: Span) -> Report {
        let report = Report::new(
            Code::UnknownName,
            span,
            format!("there is no variable or constant `{name}`"),
        );
        if let Some(&declared) = self.scope.ended.get(name) {
            return report
                .related(declared, "this one lives only to the end of its block")
                .help("declare it before that block");
        }
        if self.callees.contains_key(name) {
            return report.help(format!("to ask the robot, call it: `{name}()`"));
        }
        let names = self.scope.names().chain(self.items.constants.names()).chain(["true", "false"]);
        let help = self.speller.did_you_mean(name, names.filter(|other| *other != name));
        report.help(help.unwrap_or_else(|| {
            "declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string".into()
        }))
    }

    fn number(&mut self, expr: ExprView<'a>, operator: &str) -> MaybeTyped {
        match self.expression(expr)? {
            (_, found @ (Type::Bool | Type::Str | Type::Duration)) => {
                self.error(self.not_a_number(expr, operator, found))
            }
            number => Some(number),
        }
    }

    fn not_a_number(&self, expr: ExprView<'a>, operator: &str, found: Type) -> Report {
        self.undeclared_sensor(expr).unwrap_or_else(|| {
            Report::new(
                Code::TypeMismatch,
                expr.span,
                format!("{operator} needs a number, found `{found}`"),
            )
            .label(format!("this is `{found}`"))
            .help(if found == Type::Duration {
                "durations add, subtract and compare, and multiply and divide by numbers".into()
            } else {
                format!("a `{found}` can be compared with `==` and `!=`")
            })
        })
    }

    fn cast(&mut self, operand: ExprView<'a>, target: Name<'a>, span: Span) -> MaybeTyped {
        let to = self.ty(target);
        if to == Some(Type::Float) && self.lone_integer(operand).is_some() {
            return Some((self.expect(operand, Type::Float)?, Type::Float));
        }
        match (self.number(operand, "`as`")?, to?) {
            (_, Type::Duration) => {
                let report =
                    Report::new(Code::TypeMismatch, target.span, "nothing converts to `Duration`");
                self.error(report.help("multiply the number by a unit, as in `seconds * 1s`"))
            }
            (_, to @ (Type::Bool | Type::Str)) => {
                let report = Report::new(
                    Code::TypeMismatch,
                    target.span,
                    format!("nothing converts to `{to}`"),
                );
                self.error(report.help("`as` converts between `i64` and `f64`"))
            }
            ((operand, from), to) if from == to => Some((operand, to)),
            (operand, to) => self.unary(UnaryOperator::Cast, operand, to, span),
        }
    }

    pub(super) fn unary(
        &mut self,
        operator: UnaryOperator,
        (operand, ty): (TypedExpr, Type),
        result: Type,
        span: Span,
    ) -> MaybeTyped {
        match operand.literal() {
            Some(value) => {
                self.fold(&Expr::Unary(operator, ty, Expr::of_literal(value).into()), result, span)
            }
            None => Some((TypedExpr::Unary(operator, ty, operand.into()), result)),
        }
    }

    fn binary(
        &mut self,
        operator: Operator,
        [left, right]: [ExprView<'a>; 2],
        span: Span,
    ) -> MaybeTyped {
        let sides = if operator.is_logical() {
            let left = self.expect(left, Type::Bool);
            let known = left.as_ref().and_then(TypedExpr::known_answer);
            let right = self.operand(right, known == Some(operator == Operator::Or));
            [(left?, Type::Bool), (right?, Type::Bool)]
        } else if self.lone_integer(left).is_some() && self.lone_integer(right).is_none() {
            // The literal takes its type from the other side, so that side is resolved first.
            let [right, left] = self.alike(operator, right, left)?;
            [left, right]
        } else {
            self.alike(operator, left, right)?
        };
        if operator.scales() && sides.iter().any(|side| side.1 == Type::Duration) {
            return self.scale(operator, sides, span);
        }
        let [(left, ty), (right, _)] = sides;
        self.operate(operator, [left, right], ty, span)
    }

    /// An operation on operands of the type `ty`, which allows it.
    pub(super) fn operate(
        &mut self,
        operator: Operator,
        operands: [TypedExpr; 2],
        ty: Type,
        span: Span,
    ) -> MaybeTyped {
        match operands {
            [TypedExpr::Literal(left), TypedExpr::Literal(right)] => self.fold(
                &Expr::Binary(operator, ty, [left, right].map(Expr::of_literal).into()),
                result_type(operator, ty)?,
                span,
            ),
            _ => {
                Some((TypedExpr::Binary(operator, ty, operands.into()), result_type(operator, ty)?))
            }
        }
    }

    /// Two operands, of which the first sets the type, unless one is a duration that the other scales.
    fn alike(
        &mut self,
        operator: Operator,
        first: ExprView<'a>,
        second: ExprView<'a>,
    ) -> Option<[(TypedExpr, Type); 2]> {
        let typed = self.expression(first).and_then(|(typed, ty)| {
            let meets_number =
                matches!(second.simple_form(), Some(ExprForm::Integer(..) | ExprForm::Float(_)));
            if result_type(operator, ty).is_none() && !(ty == Type::Duration && operator.scales())
                || meets_number && self.undeclared_sensor(first).is_some()
            {
                return self.error(self.not_a_number(
                    first,
                    &format!("`{}`", operator.symbol()),
                    ty,
                ));
            }
            Some((typed, ty))
        });
        let Some((first, ty)) = typed else {
            self.check_alone(second);
            return None;
        };
        if !operator.scales() || ty != Type::Duration && self.lone_integer(second).is_some() {
            return Some([(first, ty), (self.expect(second, ty)?, ty)]);
        }
        let other = self.expression(second)?;
        let is_scaled = ty == Type::Duration || other.1 == Type::Duration;
        Some([(first, ty), if is_scaled { other } else { (self.require(second, other, ty)?, ty) }])
    }

    /// Looks for errors in an expression whose wanted type is not known.
    pub(super) fn check_alone(&mut self, expr: ExprView<'a>) {
        if self.lone_integer(expr).is_none() {
            self.expression(expr);
        }
    }

    fn fold(&mut self, operation: &Expr, ty: Type, span: Span) -> MaybeTyped {
        let (message, help) = match real::constant(operation, ty) {
            Ok(value) => return literal(value),
            Err(Trap::NegativeDuration) => {
                ("a duration cannot be negative", "use a number that is not")
            }
            Err(Trap::Overflow) if ty == Type::Duration => {
                ("the result is no duration", "a duration is finite, and at most 292 years")
            }
            Err(Trap::Overflow) => (
                "the result does not fit an `i64`",
                "compute it as an `f64`, or with smaller numbers",
            ),
            Err(Trap::DivisionByZero) => ("this divides by zero", "change the divisor"),
        };
        self.error(Report::new(Code::OutOfRange, span, message).help(help))
    }

    fn too_large<T>(&mut self, span: Span, ty: Type) -> Option<T> {
        let help = if ty == Type::Int {
            "for an `f64`, write it with `.0`"
        } else {
            "the largest is about 1.8e308"
        };
        self.error(
            Report::new(Code::OutOfRange, span, format!("this number does not fit an `{ty}`"))
                .help(help),
        )
    }
}
