//! The domain of real values, for constants and the interpreter.
//!
//! Every operation knows the type of its operands, so a value is kept as a plain word.

use super::expr::{Expr, Operand, Place, TemporaryId, UnaryOperator, VariableId};
use super::meaning::{Domain, evaluate};
use super::operators;
use super::value::{Scalar, Type};
use crate::ids::IdVec;
use crate::syntax::Operator;
use ig_runtime::engine::Trap;

/// Each value is its [`Scalar::bits`], and so the zero of every type is 0.
#[derive(Clone, Default)]
pub struct Memory {
    pub variables: IdVec<VariableId, u64>,
    pub temporaries: IdVec<TemporaryId, u64>,
}

impl Memory {
    #[inline(always)]
    pub fn read(&self, operand: Operand, ty: Type) -> Scalar {
        Scalar::from_bits(ty, self.word(operand))
    }

    #[inline(always)]
    fn word(&self, operand: Operand) -> u64 {
        match operand {
            Operand::Variable(variable) => self.variables[variable],
            Operand::Temporary(temporary) => self.temporaries[temporary],
            Operand::Literal(value) => value.bits(),
        }
    }
}

/// The value of an expression of type `ty` whose operands are all literals.
pub fn constant(expr: &Expr, ty: Type) -> Result<Scalar, Trap> {
    Ok(Scalar::from_bits(ty, evaluate(expr, &mut Memory::default())?))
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

    #[inline(always)]
    fn unary(&mut self, operator: UnaryOperator, ty: Type, value: u64) -> Result<u64, Trap> {
        operators::unary(operator, Scalar::from_bits(ty, value)).map(Scalar::bits)
    }

    #[inline(always)]
    fn arithmetic(&mut self, operator: Operator, ty: Type, [a, b]: [u64; 2]) -> Result<u64, Trap> {
        operators::arithmetic(operator, Scalar::from_bits(ty, a), Scalar::from_bits(ty, b))
            .map(Scalar::bits)
    }

    #[inline(always)]
    fn compare(&mut self, _: &Expr, operator: Operator, ty: Type, [a, b]: [u64; 2]) -> bool {
        operators::compare(operator, Scalar::from_bits(ty, a), Scalar::from_bits(ty, b))
    }

    #[inline(always)]
    fn is_true(&mut self, operand: Operand) -> bool {
        self.word(operand) != 0
    }
}
