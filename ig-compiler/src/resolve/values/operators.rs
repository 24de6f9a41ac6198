//! Unary and binary operators, and the folding of those whose operands are constants.

use crate::diagnostic::{Code, Report};
use crate::ir::{self, DataOperator, Operator, Scalar, Type, UnaryOperator, result_type};
use crate::resolve::resolver::Resolver;
use crate::resolve::typed::{MaybeTyped, TypedExpr, WithType, literal};
use crate::source::Span;
use crate::syntax::view::{ExprForm, ExprView};
use ig_runtime::engine::Trap;

impl<'a> Resolver<'a> {
    pub fn not(&mut self, operand: ExprView<'a>, hint: Option<Type>, span: Span) -> MaybeTyped {
        let own_hint = self.hint_for_operand(operand, hint).or(hint.filter(|&ty| ty == Type::Bool));
        let typed = self.hinted(operand, own_hint)?;
        if typed.1.is_integer() && hint != Some(Type::Bool) {
            return self.unary(UnaryOperator::Complement, typed, span);
        }
        let typed = self.require(operand, typed, Type::Bool)?;
        self.unary(UnaryOperator::Not, (typed, Type::Bool), span)
    }

    pub fn negate(&mut self, operand: ExprView<'a>, hint: Option<Type>, span: Span) -> MaybeTyped {
        let hint = self.hint_for_operand(operand, hint);
        let typed = self.hinted(operand, hint)?;
        self.has_sign(operand, typed.1, "`-`").then_some(())?;
        self.unary(UnaryOperator::Negate, typed, span)
    }

    /// Reports unless the operand of `what` is a number that can be negative.
    pub fn has_sign(&mut self, operand: ExprView<'a>, ty: Type, what: &str) -> bool {
        let report = match ty.as_integer() {
            Some(int) if !int.is_signed() => Report::new(
                Code::TypeMismatch,
                operand.span,
                format!("{what} needs a signed number, found `{}`", int.as_str()),
            )
            .help(format!("convert it first, as in `{} as i64`", self.quoted(operand))),
            _ if ty.is_number() => return true,
            _ => self.not_a_number(operand, what, ty),
        };
        self.report(report);
        false
    }

    pub fn unary(
        &mut self,
        operator: UnaryOperator,
        (operand, ty): WithType,
        span: Span,
    ) -> MaybeTyped {
        let result = operator.result_type(ty);
        match operand.literal() {
            Some(value) => self.folded(ir::unary(operator, value), result, span),
            None => Some((TypedExpr::Unary(operator, ty, operand.into()), result)),
        }
    }

    pub fn binary(
        &mut self,
        operator: Operator,
        [left, right]: [ExprView<'a>; 2],
        hint: Option<Type>,
        span: Span,
    ) -> MaybeTyped {
        if operator.is_logical() {
            let left = self.expect(left, Type::Bool);
            let known = left.as_ref().and_then(TypedExpr::known_answer);
            let right = self.operand(right, known == Some(operator == Operator::Or));
            return self.operate(operator, [left?, right?], Type::Bool, span);
        }
        // A literal takes its type from the other side, so that side is resolved first.
        let is_swapped = !operator.is_shift()
            && !self.is_lone_integer(right)
            && self.leader(&[left, right]) == 1;
        let (first, second) = if is_swapped { (right, left) } else { (left, right) };
        let hint = self.hint_for_operand(first, hint.filter(|_| operator.is_arithmetic()));
        let typed =
            self.hinted(first, hint).filter(|typed| self.allows(operator, first, typed.1, second));
        let Some(typed) = typed else {
            self.check_alone(second);
            return None;
        };
        let other = self.hinted(second, Some(typed.1).filter(|_| !operator.is_shift()))?;
        (!is_swapped || self.allows(operator, second, other.1, first)).then_some(())?;
        let blamed = if is_swapped && self.is_lone_integer(left) { 0 } else { 1 };
        let sides = if is_swapped { [other, typed] } else { [typed, other] };
        self.combine(operator, sides, [left, right], blamed, span)
    }

    /// Reports unless `operand`, which has the type `ty`, can stand beside the operator.
    pub fn allows(
        &mut self,
        operator: Operator,
        operand: ExprView<'a>,
        ty: Type,
        other: ExprView<'a>,
    ) -> bool {
        let is_allowed =
            result_type(operator, ty).is_some() || ty == Type::Duration && operator.scales();
        let is_undeclared = || {
            matches!(other.simple_form(), Some(ExprForm::Integer(..) | ExprForm::Float(_)))
                && self.undeclared_sensor(operand).is_some()
        };
        let report = if !is_allowed || ty == Type::Bool && is_undeclared() {
            self.not_a_number(operand, &format!("`{}`", operator.symbol()), ty)
        } else if let Some(host) = self.catalog.traits(ty).host {
            let message = format!(
                "`{}` cannot compare the host type `{}`",
                operator.symbol(),
                self.catalog.types[host].name
            );
            Report::new(Code::TypeMismatch, operand.span, message).help(if self.catalog.inside(ty).is_some() {
                "ask `is_some()`, or open it with `if let`"
            } else {
                "a graph only stores such a value and passes it on: declare a `condition` that compares it"
            })
        } else {
            return true;
        };
        self.report(report);
        false
    }

    /// An operator on two sides, of which one allows it. If their types differ, the one at `blamed` is wrong.
    pub fn combine(
        &mut self,
        operator: Operator,
        sides: [WithType; 2],
        views: [ExprView<'a>; 2],
        blamed: usize,
        span: Span,
    ) -> MaybeTyped {
        if operator.scales() && sides.iter().any(|side| side.1 == Type::Duration) {
            return self.scale(operator, sides, span);
        }
        let [left, right] = sides;
        if operator.is_shift() {
            return self.shift(operator, left, (right, views[1]), span);
        }
        let (ty, found) = if blamed == 0 { (right.1, left.1) } else { (left.1, right.1) };
        if ty != found && self.catalog.is_text(ty) && self.catalog.is_text(found) {
            let (owned, text) = if left.1 == Type::Str { (right, left) } else { (left, right) };
            return self.equality(
                operator,
                DataOperator::EqualsStr,
                owned.1,
                [owned.0, text.0],
                span,
            );
        }
        if ty != found {
            let is_excused = ty.is_float() && self.scope.is_meant_as_float(views[blamed]);
            self.reports.extend((!is_excused).then(|| self.mismatch(views[blamed], ty, found)));
            return None;
        }
        self.operate(operator, [left.0, right.0], ty, span)
    }

    /// As in Rust, the distance may be of any integer type.
    fn shift(
        &mut self,
        operator: Operator,
        (value, ty): WithType,
        (distance, view): (WithType, ExprView<'a>),
        span: Span,
    ) -> MaybeTyped {
        let int = ty.as_integer()?;
        if !distance.1.is_integer() {
            return self.error(self.mismatch(view, Type::Int, distance.1));
        }
        let known = distance.0.literal().and_then(Scalar::as_integer);
        if let Some(known) = known.filter(|it| !(0..int.bits().into()).contains(it)) {
            let message = format!("{} cannot be shifted by {known}", self.catalog.with_article(ty));
            let help = format!("shift it by 0 to {}, or use a wider type", int.bits() - 1);
            return self.error(Report::new(Code::OutOfRange, view.span, message).help(help));
        }
        let (distance, _) = self.convert(distance, ty, view.span)?;
        self.operate(operator, [value, distance], ty, span)
    }

    /// An operation on operands of the type `ty`, which allows it.
    pub fn operate(
        &mut self,
        operator: Operator,
        operands: [TypedExpr; 2],
        ty: Type,
        span: Span,
    ) -> MaybeTyped {
        let result = result_type(operator, ty)?;
        match operands {
            [owned, TypedExpr::Literal(text)] | [TypedExpr::Literal(text), owned]
                if self.catalog.is_string(ty) =>
            {
                let text = TypedExpr::Literal(self.refit(text, Type::Str)?);
                self.equality(operator, DataOperator::EqualsStr, ty, [owned, text], span)
            }
            _ if ty.is_compound() => {
                self.equality(operator, DataOperator::Equal, ty, operands, span)
            }
            _ if ty == Type::Bool && operator.is_bitwise() => {
                self.data(DataOperator::Logic(operator), ty, operands.into(), span)
            }
            [TypedExpr::Literal(left), TypedExpr::Literal(right)] if operator.is_arithmetic() => {
                self.folded(ir::arithmetic(operator, left, right), result, span)
            }
            [TypedExpr::Literal(left), TypedExpr::Literal(right)] if operator.is_logical() => {
                literal(if left == Scalar::Bool(operator == Operator::Or) { left } else { right })
            }
            [TypedExpr::Literal(left), TypedExpr::Literal(right)] => {
                literal(Scalar::Bool(ir::compare(operator, left, right)))
            }
            _ => Some((TypedExpr::Binary(operator, ty, operands.into()), result)),
        }
    }

    /// `==` or `!=`, by an operator on data that tests for the first.
    fn equality(
        &mut self,
        operator: Operator,
        test: DataOperator,
        ty: Type,
        operands: [TypedExpr; 2],
        span: Span,
    ) -> MaybeTyped {
        let is_equal = self.data(test, ty, operands.into(), span)?;
        if operator == Operator::Equal {
            Some(is_equal)
        } else {
            self.unary(UnaryOperator::Not, is_equal, span)
        }
    }

    pub fn data(
        &mut self,
        operator: DataOperator,
        ty: Type,
        operands: Vec<TypedExpr>,
        span: Span,
    ) -> MaybeTyped {
        let result = operator.result_type(ty, &self.catalog);
        let values: Option<Vec<_>> = operands.iter().map(TypedExpr::literal).collect();
        match values.and_then(|values| operator.apply(&values, &self.catalog)) {
            Some(value) => self.folded(value, result, span),
            None => Some((TypedExpr::Data(operator, ty, operands), result)),
        }
    }

    /// `ty` is the type of the result.
    pub fn folded(&mut self, value: Result<Scalar, Trap>, ty: Type, span: Span) -> MaybeTyped {
        let does_not_fit;
        let (message, help) = match value {
            Ok(value) => return literal(value),
            Err(Trap::NegativeDuration) => {
                ("a duration cannot be negative", "use a number that is not")
            }
            Err(Trap::Overflow) if ty == Type::Duration => {
                ("the result is no duration", "a duration is finite, and at most 292 years")
            }
            Err(Trap::Overflow) => {
                does_not_fit = format!("the result does not fit {}", self.catalog.with_article(ty));
                let help = if ty == Type::Int {
                    "compute it as an `f64`, or with smaller numbers"
                } else {
                    "compute it in a wider type, or with smaller numbers"
                };
                (does_not_fit.as_str(), help)
            }
            Err(Trap::DivisionByZero) => ("this divides by zero", "change the divisor"),
            Err(Trap::Clamp) => {
                ("the bounds of this `clamp` are not in order", "write the lower bound first")
            }
            Err(Trap::Index | Trap::Missing) => (
                "this index is outside the list",
                "the first item has the index 0, and the last `len() - 1`",
            ),
        };
        self.error(Report::new(Code::OutOfRange, span, message).help(help))
    }

    /// Values of one type, which the firmest sets. `hint` is for that one.
    pub fn alike(
        &mut self,
        exprs: &[ExprView<'a>],
        hint: Option<Type>,
    ) -> Option<(Vec<TypedExpr>, Type)> {
        let mut leader = self.leader(exprs);
        let (mut first, mut ty) = self.hinted(exprs[leader], hint).unzip();
        // In `[1, true]` the odd one is the second.
        if leader > 0 && ty.is_some_and(|ty| !ty.is_number()) && self.is_loose_number(exprs[0]) {
            (leader, (first, ty)) = (0, self.hinted(exprs[0], hint).unzip());
        }
        let typed = Vec::from_iter(exprs.iter().enumerate().map(|(position, &expr)| match ty {
            _ if position == leader => first.take(),
            Some(ty) => self.expect(expr, ty),
            None => {
                self.check_alone(expr);
                None
            }
        }));
        Some((typed.into_iter().collect::<Option<_>>()?, ty?))
    }
}
