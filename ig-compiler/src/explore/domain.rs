//! The domain of values that are either known exactly or not at all.
//!
//! Arithmetic on an unknown gives an unknown, and never traps. A test on one is left to the
//! [`Oracle`], which takes each side in turn. So every real run is among the runs of this domain.

use crate::ids::IdVec;
use crate::ir::meaning::{Domain, World};
use crate::ir::{
    self, CalleeId, Expr, Operand, Operator, Place, Robot, RobotCall, Scalar, TemporaryId, Type,
    UnaryOperator, VariableId,
};
use ig_runtime::engine::Trap;

/// `None` stands for any value at all.
pub type PartialValue = Option<Scalar>;

/// A call, and what came of it.
#[derive(Clone, Debug)]
pub struct CallEvent {
    pub callee: CalleeId,
    pub arguments: Vec<PartialValue>,
    pub response: Response,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Response {
    /// An action's answer is `None`.
    Answer(PartialValue),
    Failed,
}

/// Plays the robot, and decides the tests on unknown values.
pub trait Oracle {
    /// `None` stops the step at this call.
    fn response(&mut self, callee: CalleeId, arguments: &[PartialValue]) -> Option<Response>;

    fn guess(&mut self) -> bool;
}

#[derive(Default)]
pub struct PartialMemory {
    pub variables: IdVec<VariableId, PartialValue>,
    pub temporaries: IdVec<TemporaryId, PartialValue>,
    /// The variables that have been set, so that they can be cleared without going over all.
    pub touched: Vec<VariableId>,
}

pub struct Partial<'a> {
    pub robot: &'a Robot,
    pub memory: &'a mut PartialMemory,
    pub oracle: &'a mut dyn Oracle,
}

pub enum Unanswered {
    Failed,
    /// The oracle gave no response.
    Pending,
}

impl Domain for Partial<'_> {
    type Value = PartialValue;

    fn literal(&mut self, value: Scalar) -> PartialValue {
        Some(value)
    }

    fn load(&mut self, place: Place) -> PartialValue {
        match place {
            Place::Variable(variable) => self.memory.variables[variable],
            Place::Temporary(temporary) => self.memory.temporaries[temporary],
        }
    }

    fn store(&mut self, place: Place, value: PartialValue) {
        match place {
            Place::Variable(variable) => {
                self.memory.variables[variable] = value;
                self.memory.touched.push(variable);
            }
            Place::Temporary(temporary) => self.memory.temporaries[temporary] = value,
        }
    }

    fn forget(&mut self, variables: impl Iterator<Item = VariableId>) {
        variables.for_each(|variable| self.memory.variables[variable] = None);
    }

    fn unary(
        &mut self,
        operator: UnaryOperator,
        _: Type,
        value: PartialValue,
    ) -> Result<PartialValue, Trap> {
        value.map(|value| ir::unary(operator, value)).transpose()
    }

    fn arithmetic(
        &mut self,
        operator: Operator,
        _: Type,
        [left, right]: [PartialValue; 2],
    ) -> Result<PartialValue, Trap> {
        left.zip(right).map(|(left, right)| ir::arithmetic(operator, left, right)).transpose()
    }

    fn compare(
        &mut self,
        _: &Expr,
        operator: Operator,
        _: Type,
        operands: [PartialValue; 2],
    ) -> bool {
        match operands {
            [Some(left), Some(right)] => ir::compare(operator, left, right),
            _ => self.oracle.guess(),
        }
    }

    fn is_true(&mut self, operand: Operand) -> bool {
        if let Some(value) = self.operand(operand) {
            return value == Scalar::Bool(true);
        }
        let guess = self.oracle.guess();
        // Lowering tests one temporary twice for `a && B()`, and both tests have to agree.
        if let Operand::Temporary(temporary) = operand {
            self.memory.temporaries[temporary] = Some(Scalar::Bool(guess));
        }
        guess
    }
}

impl World for Partial<'_> {
    type Domain = Self;
    type NoAnswer = Unanswered;

    fn domain(&mut self) -> &mut Self {
        self
    }

    /// An unknown argument passes. Refusing it would only cut the run short.
    fn admits(&mut self, callee: CalleeId, parameter: usize, value: Operand) -> bool {
        self.operand(value)
            .is_none_or(|value| self.robot.callees[callee].parameters[parameter].admits(value))
    }

    fn call(&mut self, call: &RobotCall) -> Result<(), Unanswered> {
        let arguments = Vec::from_iter(call.arguments.iter().map(|&it| self.operand(it)));
        match self.oracle.response(call.callee, &arguments) {
            Some(Response::Answer(value)) => {
                call.answer.into_iter().for_each(|it| self.store(Place::Temporary(it), value));
                Ok(())
            }
            Some(Response::Failed) => Err(Unanswered::Failed),
            None => Err(Unanswered::Pending),
        }
    }
}
