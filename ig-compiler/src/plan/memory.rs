//! The domain of real values.
//!
//! Every operation knows the type of its operands, so a value is kept as a plain word. For a compound
//! type that word is a handle into the [`Heap`].

use super::heap::{Heap, handle};
use crate::ids::{Id, IdVec};
use crate::ir::meaning::Domain;
use crate::ir::{
    self, CaughtFailure, DataOperator, Expr, FailureQuery, Operand, Operator, Place, RangeCheck,
    Scalar, Store, TemporaryId, Type, UnaryOperator, VariableId,
};
use ig_runtime::Text;
use ig_runtime::dynamic::Value;
use ig_runtime::engine::{Refused, Trap};

/// A word is its [`Scalar::bits`], and so the zero of every type that fits one is 0.
#[derive(Clone)]
pub struct Memory {
    pub variables: IdVec<VariableId, u64>,
    pub temporaries: IdVec<TemporaryId, u64>,
    pub heap: Box<Heap>,
    pub failure: CaughtFailure,
    /// After a check has failed: the position of its demand, and the value.
    pub refusal: Option<(usize, Refused)>,
    /// After an answer of the wrong type: which part of it is wrong.
    pub mismatch: Option<Text<'static>>,
}

impl Memory {
    #[inline(always)]
    pub fn read(&self, operand: Operand, ty: Type) -> Scalar {
        Scalar::from_bits(ty, self.word(operand))
    }

    #[inline(always)]
    pub fn word(&self, operand: Operand) -> u64 {
        match operand {
            Operand::Variable(variable) => self.variables[variable],
            Operand::Temporary(temporary) => self.temporaries[temporary],
            Operand::Literal(value) => value.bits(),
        }
    }

    pub fn value(&self, operand: Operand, ty: Type) -> Result<Value<'static>, Trap> {
        self.heap.value(self.word(operand), ty)
    }

    /// `None` leaves a place of a compound type without a value.
    pub fn set(&mut self, place: Place, ty: Type, value: Option<Value<'static>>) {
        let word = value
            .as_ref()
            .filter(|_| !ty.is_compound())
            .map_or(handle(place), |value| self.heap.values.word(value, ty));
        self.store(place, word);
        if ty.is_compound() {
            *self.heap.cell(place) = value;
        }
    }

    /// Whether `value`, which has the type `ty`, passes the check. If not, this notes why.
    #[inline(always)]
    pub fn passes(&mut self, check: &RangeCheck, ty: Type, value: Operand) -> bool {
        !ty.is_compound() && check.demands[0].admits(self.read(value, ty))
            || self.passes_in_full(check, ty, value)
    }

    #[inline(never)]
    fn passes_in_full(&mut self, check: &RangeCheck, ty: Type, value: Operand) -> bool {
        let mut demands = check.demands.iter().enumerate();
        let value = self.value(value, ty).ok();
        self.refusal = value.and_then(|value| {
            demands.find_map(|(position, it)| {
                Some((position, self.heap.refusal(it, &it.path, &value)?))
            })
        });
        self.refusal.is_none()
    }
}

/// Evaluates `$work`, in which `$scalar` gives a word the type `$ty`. The two commonest types get
/// inlined copies of it, in which the optimizer knows the type.
macro_rules! by_type {
    ($ty:ident, |$scalar:ident| $work:expr) => {
        if $ty == Type::Int {
            let $scalar = |word| Scalar::from_bits(Type::Int, word);
            $work
        } else if $ty == Type::Float {
            let $scalar = |word| Scalar::from_bits(Type::Float, word);
            $work
        } else {
            let $scalar = move |word| Scalar::from_bits($ty, word);
            out_of_line(move || $work)
        }
    };
}

#[inline(never)]
fn out_of_line<T>(work: impl FnOnce() -> T) -> T {
    work()
}

impl Domain for Memory {
    type Value = u64;

    #[inline(always)]
    fn literal(&mut self, value: Scalar) -> u64 {
        value.bits()
    }

    #[inline(always)]
    fn load(&mut self, place: Place) -> u64 {
        match place {
            Place::Variable(variable) => self.variables[variable],
            Place::Temporary(temporary) => self.temporaries[temporary],
        }
    }

    #[inline(always)]
    fn store(&mut self, place: Place, value: u64) {
        match place {
            Place::Variable(variable) => self.variables[variable] = value,
            Place::Temporary(temporary) => self.temporaries[temporary] = value,
        }
    }

    fn update(&mut self, Store { place, ty, path, .. }: &Store, value: u64) -> Result<(), Trap> {
        let index = |ty, index| self.read(index, Type::integer(ty)).as_integer().unwrap_or(-1);
        let path = Vec::from_iter(path.iter().map(|selector| selector.map(index)));
        self.store(*place, handle(*place));
        self.heap.update(*place, *ty, &path, value)
    }

    #[inline(never)]
    fn release(&mut self, variable: VariableId) {
        let values = &self.heap.values;
        self.heap.variables[variable.index()] = values.zero(values.type_of(variable));
    }

    fn operate(&mut self, operator: DataOperator, ty: Type, operands: &[u64]) -> Result<u64, Trap> {
        if ty.is_compound() {
            return self.heap.operate(operator, ty, operands);
        }
        let scalars = [0, 1, 2]
            .map(|position| Scalar::from_bits(ty, operands.get(position).copied().unwrap_or(0)));
        let value = operator.apply(&scalars[..operands.len()], self.heap.values.catalog());
        value.expect("only compound values are built").map(Scalar::bits)
    }

    fn ask(&mut self, query: FailureQuery) -> u64 {
        query.answer(self.failure).bits()
    }

    #[inline(always)]
    fn unary(&mut self, operator: UnaryOperator, ty: Type, value: u64) -> Result<u64, Trap> {
        by_type!(ty, |scalar| ir::unary(operator, scalar(value)).map(Scalar::bits))
    }

    #[inline(always)]
    fn arithmetic(&mut self, operator: Operator, ty: Type, [a, b]: [u64; 2]) -> Result<u64, Trap> {
        by_type!(ty, |scalar| ir::arithmetic(operator, scalar(a), scalar(b)).map(Scalar::bits))
    }

    #[inline(always)]
    fn compare(&mut self, _: &Expr, operator: Operator, ty: Type, [a, b]: [u64; 2]) -> bool {
        by_type!(ty, |scalar| ir::compare(operator, scalar(a), scalar(b)))
    }

    #[inline(always)]
    fn is_true(&mut self, operand: Operand) -> bool {
        self.word(operand) != 0
    }
}
