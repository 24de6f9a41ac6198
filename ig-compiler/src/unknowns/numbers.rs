//! Arithmetic and casts on terms. Known operands are left to the operators on real values.

use super::constraints::{Loss, LossKind, Operation};
use super::interval::{Interval, term_at};
use super::reasoner::Reasoner;
use super::term::{Sort, Term};
use crate::ir::{self, Operator, Scalar, Type, UnaryOperator};
use ig_runtime::engine::Trap;

const ZERO: Term = Term::Int(0);

impl Reasoner {
    /// The operands have the type `ty`, but for the amount of a shift.
    pub fn arithmetic(
        &mut self,
        operator: Operator,
        ty: Type,
        [left, right]: [Term; 2],
    ) -> Result<Term, Trap> {
        let left = self.typed(left, ty);
        let right =
            if operator.is_shift() { self.known.resolve(right) } else { self.typed(right, ty) };
        if !ty.is_float() {
            return self.on_integers(operator, ty, left, right);
        }
        if let (Some(left), Some(right)) = (left.as_word(ty), right.as_word(ty)) {
            return ir::arithmetic(operator, left, right).map(Term::of_word);
        }
        Ok(self.computed(Operation::Binary(operator, ty), [left, right], Sort::of(ty)))
    }

    #[expect(clippy::wildcard_enum_match_arm, reason = "the other operators cannot trap")]
    fn on_integers(
        &mut self,
        operator: Operator,
        ty: Type,
        left: Term,
        right: Term,
    ) -> Result<Term, Trap> {
        let whole = Interval::of_number(ty);
        match operator {
            Operator::Subtract if ty == Type::Duration && self.is_at_most(left, right, 0) => {
                return Ok(ZERO);
            }
            Operator::Divide | Operator::Remainder => {
                if self.are_same_number(right, ZERO) {
                    self.culprit = Some(right);
                    return Err(Trap::DivisionByZero);
                }
                let is_least = whole.low < 0 && self.known.interval(left).low == whole.low;
                if is_least
                    && self.are_same_number(right, Term::Int(-1))
                    && !self.requires(ZERO, left, -whole.low - 1)
                {
                    return Err(Trap::Overflow);
                }
            }
            Operator::ShiftLeft | Operator::ShiftRight => {
                let amounts = Interval::new(0, i128::from((whole.high - whole.low).ilog2()));
                self.requires_within(right, amounts, Sort::Int)
                    .then_some(())
                    .ok_or(Trap::Overflow)?;
            }
            _ => {}
        }
        let operands = [left, right].map(|it| self.known.resolve(it));
        let result = match (operator, operands) {
            (
                Operator::Add,
                [Term::Symbol(id, offset), Term::Int(more)]
                | [Term::Int(more), Term::Symbol(id, offset)],
            ) => Term::Symbol(id, offset + more),
            (Operator::Subtract, [Term::Symbol(id, offset), Term::Int(less)]) => {
                Term::Symbol(id, offset - less)
            }
            (Operator::Multiply | Operator::Divide, [only, Term::Int(1)]) => only,
            _ => {
                let result = self.computed(Operation::Binary(operator, ty), operands, Sort::Int);
                self.relate_result(operator, operands, result);
                result
            }
        };
        self.fitted(result, ty)
    }

    /// Adds what is known of the difference between an integer result and each operand.
    #[expect(clippy::wildcard_enum_match_arm, reason = "nothing is known for the other operators")]
    fn relate_result(&mut self, operator: Operator, [left, right]: [Term; 2], result: Term) {
        if result.symbol().is_none() {
            return;
        }
        let (a, b) = (self.known.interval(left), self.known.interval(right));
        let mut differs = |from: Term, by: Interval| {
            self.known.bound(result, from, by.high);
            self.known.bound(from, result, -by.low);
        };
        match operator {
            Operator::Add => {
                differs(left, b);
                differs(right, a);
            }
            Operator::Subtract => differs(left, Interval::new(-b.high, -b.low)),
            Operator::Remainder if b.low > 0 => self.known.bound(result, right, -1),
            Operator::Divide if a.low >= 0 && b.low > 0 => {
                self.known.bound(result, left, -i128::from(a.low > 0 && b.low > 1));
            }
            _ => {}
        }
    }

    /// The result of an operation on numbers, before any check that it fits.
    fn computed(&mut self, operation: Operation, mut operands: [Term; 2], sort: Sort) -> Term {
        let commutes = matches!(
            operation,
            Operation::Binary(
                Operator::Add
                    | Operator::Multiply
                    | Operator::BitAnd
                    | Operator::BitOr
                    | Operator::BitXor,
                _
            )
        );
        if commutes && operands[0].symbol().is_none() {
            operands.reverse();
        }
        let image = self.known.image(operation, operands).unwrap_or(Interval::NUMBERS);
        let reversed = || self.recall(operation, [operands[1], operands[0]]).filter(|_| commutes);
        if let Some(known) =
            image.only(sort).or_else(|| self.recall(operation, operands)).or_else(reversed)
        {
            return known;
        }
        let result = self.remember(operation, operands, sort, image);
        if let Some(id) = result.symbol() {
            let symbol = &mut self.known.symbols[id];
            symbol.is_computed = true;
            symbol.loss.get_or_insert(Loss { vertex: self.site, kind: LossKind::Computed });
        }
        result
    }

    fn fitted(&mut self, term: Term, ty: Type) -> Result<Term, Trap> {
        let whole = Interval::of_number(ty);
        if self.saturates {
            return Ok(match () {
                () if !self.is_at_most(term, ZERO, whole.high) => Term::Int(whole.high),
                () if !self.is_at_most(ZERO, term, -whole.low) => Term::Int(whole.low),
                () => term,
            });
        }
        let fits = matches!(term, Term::Int(it) if whole.contains(it))
            || self.requires_within(term, whole, Sort::Int);
        fits.then_some(term).ok_or(Trap::Overflow)
    }

    /// Any unary operator but `!` on a `bool`. `ty` is the operand's type.
    pub fn unary(&mut self, operator: UnaryOperator, ty: Type, value: Term) -> Result<Term, Trap> {
        let value = if ty == Type::Bool {
            Term::of_bool(self.is_true(value))
        } else {
            self.typed(value, ty)
        };
        if let Some(value) = value.as_word(ty) {
            return ir::unary(operator, value).map(Term::of_word);
        }
        let (sort, to, whole) = (Sort::of(ty), operator.result_type(ty), Interval::of_number(ty));
        let conversion = Operation::Conversion(operator, ty);
        match operator {
            UnaryOperator::Abs if ty.is_float() && self.is_nan(value) => Ok(value),
            UnaryOperator::Abs if self.is_at_most(term_at(0, sort), value, -1) => Ok(value),
            UnaryOperator::Abs if self.are_same_number(value, term_at(0, sort)) => {
                Ok(term_at(0, sort))
            }
            UnaryOperator::Abs => self.unary(UnaryOperator::Negate, ty, value),
            UnaryOperator::Negate if sort == Sort::Int => {
                self.on_integers(Operator::Subtract, ty, ZERO, value)
            }
            UnaryOperator::Complement => {
                self.on_integers(Operator::Subtract, ty, Term::Int(whole.low + whole.high), value)
            }
            UnaryOperator::Increment => {
                self.known.narrow(value, Interval { high: whole.high - 1, ..whole });
                self.on_integers(Operator::Add, ty, value, Term::Int(1))
            }
            UnaryOperator::Nanoseconds | UnaryOperator::Not => Ok(value),
            UnaryOperator::ToInt(_) | UnaryOperator::ToDuration => {
                if !self.requires_within(value, Interval::NUMBERS, sort) {
                    return Err(Trap::Overflow);
                }
                if to == Type::Duration && !self.requires(term_at(0, sort), value, 0) {
                    return Err(Trap::NegativeDuration);
                }
                let operands = [self.known.resolve(value), Term::FALSE];
                let number = if ty.is_float() {
                    self.computed(conversion, operands, Sort::Int)
                } else {
                    value
                };
                self.fitted(number, to)
            }
            UnaryOperator::ToFloat | UnaryOperator::ToFloat32 if to == ty => Ok(value),
            UnaryOperator::Negate | UnaryOperator::ToFloat | UnaryOperator::ToFloat32 => {
                Ok(self.computed(conversion, [value, Term::FALSE], Sort::of(to)))
            }
        }
    }

    /// `value`, or `bound` if `value` is past that or is NaN.
    pub(super) fn limited(&mut self, ty: Type, value: Term, passes: Operator, bound: Term) -> Term {
        if self.is_nan(value) || self.compare(passes, ty, [value, bound]) { bound } else { value }
    }

    /// The length of a timer in a run that needs a real one.
    pub fn some_duration(&mut self, length: Term) -> u64 {
        let Interval { low, high, .. } = self.known.interval(self.known.resolve(length));
        let nanos = 1_000_000_000.clamp(low.max(0), high.max(low).max(0));
        self.known.narrow(length, Interval::new(nanos, nanos));
        Term::Int(nanos).as_word(Type::Duration).map_or(0, Scalar::bits)
    }
}
