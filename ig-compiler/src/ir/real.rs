//! The domain of real values, for constants and the interpreter.

use super::expr::{Expr, Operand, Place, TemporaryId, UnaryOperator, VariableId};
use super::instruction::RobotCall;
use super::meaning::{Domain, evaluate};
use super::operators;
use super::robot::CalleeId;
use super::value::{Scalar, Type};
use crate::ids::IdVec;
use crate::syntax::Operator;
use ig_runtime::engine::Trap;

#[derive(Clone, Default)]
pub struct Memory {
    pub variables: IdVec<VariableId, Scalar>,
    pub temporaries: IdVec<TemporaryId, Scalar>,
}

impl Memory {
    #[inline(always)]
    pub fn read(&self, operand: Operand) -> Scalar {
        match operand {
            Operand::Literal(value) => value,
            Operand::Variable(variable) => self.variables[variable],
            Operand::Temporary(temporary) => self.temporaries[temporary],
        }
    }
}

/// The robot's side of a real run.
pub trait Host {
    type NoAnswer;

    fn admits(&self, callee: CalleeId, parameter: usize, value: Scalar) -> bool;

    fn call(&mut self, call: &RobotCall, memory: &Memory)
    -> Result<Option<Scalar>, Self::NoAnswer>;
}

/// The host of code that has no calls: constants, edges and handlers.
pub struct NoRobot;

impl Host for NoRobot {
    type NoAnswer = ();

    fn admits(&self, _: CalleeId, _: usize, _: Scalar) -> bool {
        false
    }

    fn call(&mut self, _: &RobotCall, _: &Memory) -> Result<Option<Scalar>, ()> {
        Err(())
    }
}

pub struct Real<'a, H> {
    pub memory: &'a mut Memory,
    pub host: H,
}

/// The value of an expression whose operands are all literals.
pub fn constant(expr: &Expr) -> Result<Scalar, Trap> {
    evaluate(expr, &mut Real { memory: &mut Memory::default(), host: NoRobot })
}

impl<H: Host> Domain for Real<'_, H> {
    type Value = Scalar;
    type NoAnswer = H::NoAnswer;

    #[inline(always)]
    fn literal(&mut self, value: Scalar) -> Scalar {
        value
    }

    #[inline(always)]
    fn load(&mut self, place: Place) -> Scalar {
        match place {
            Place::Variable(variable) => self.memory.variables[variable],
            Place::Temporary(temporary) => self.memory.temporaries[temporary],
        }
    }

    #[inline(always)]
    fn store(&mut self, place: Place, value: Scalar) {
        match place {
            Place::Variable(variable) => self.memory.variables[variable] = value,
            Place::Temporary(temporary) => self.memory.temporaries[temporary] = value,
        }
    }

    #[inline(always)]
    fn unary(&mut self, operator: UnaryOperator, _: Type, value: Scalar) -> Result<Scalar, Trap> {
        operators::unary(operator, value)
    }

    #[inline(always)]
    fn arithmetic(
        &mut self,
        operator: Operator,
        _: Type,
        [left, right]: [Scalar; 2],
    ) -> Result<Scalar, Trap> {
        operators::arithmetic(operator, left, right)
    }

    #[inline(always)]
    fn compare(&mut self, _: &Expr, operator: Operator, [left, right]: [Scalar; 2]) -> bool {
        operators::compare(operator, left, right)
    }

    #[inline(always)]
    fn is_true(&mut self, operand: Operand) -> bool {
        matches!(self.memory.read(operand), Scalar::Bool(true))
    }

    #[inline(always)]
    fn admits(&mut self, callee: CalleeId, parameter: usize, value: Scalar) -> bool {
        self.host.admits(callee, parameter, value)
    }

    #[inline(always)]
    fn call(&mut self, call: &RobotCall) -> Result<Option<Scalar>, H::NoAnswer> {
        self.host.call(call, self.memory)
    }
}
