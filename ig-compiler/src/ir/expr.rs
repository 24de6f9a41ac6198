//! Expressions of the IR. They make no call and change nothing, though arithmetic can trap.

use super::value::{Scalar, Type};
use crate::ids::define_id;
use crate::syntax::Operator;

define_id! {
    /// A value that lasts from one step to the next, and is part of a snapshot.
    VariableId
}

define_id! {
    /// A value that lasts until its vertex ends. Each body numbers its own from 0.
    TemporaryId
}

/// Where an instruction can store a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    Variable(VariableId),
    Temporary(TemporaryId),
}

/// A value that needs no computing.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub enum Operand {
    Literal(Scalar),
    Variable(VariableId),
    Temporary(TemporaryId),
}

/// An expression, no deeper than the nesting limit. An operation has the type of its operands.
#[derive(Clone, Debug)]
// A plain tag is quicker to match than one that is packed into a field.
#[repr(u8)]
pub enum Expr {
    Operand(Operand),
    Unary(UnaryOperator, Type, Box<Expr>),
    Binary(Operator, Type, Box<[Expr; 2]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum UnaryOperator {
    Not,
    Negate,
    /// From one number type to the other.
    Cast,
    /// Adds 1 to a counter that was just found to be below a limit, so it needs no overflow check.
    Increment,
    /// From a duration to its nanoseconds, as an `i64`.
    Nanoseconds,
    /// From nanoseconds of either number type to a duration.
    ToDuration,
}

impl UnaryOperator {
    /// Whether it can trap on an operand of type `ty`.
    pub fn can_trap(self, ty: Type) -> bool {
        match self {
            Self::Negate => ty == Type::Int,
            Self::Cast => ty == Type::Float,
            Self::ToDuration => true,
            Self::Not | Self::Increment | Self::Nanoseconds => false,
        }
    }
}

impl Operand {
    pub fn literal(self) -> Option<Scalar> {
        if let Self::Literal(value) = self { Some(value) } else { None }
    }
}

impl Expr {
    pub fn of_literal(value: Scalar) -> Self {
        Self::Operand(Operand::Literal(value))
    }

    pub fn of_variable(variable: VariableId) -> Self {
        Self::Operand(Operand::Variable(variable))
    }

    pub fn as_operand(&self) -> Option<Operand> {
        if let Self::Operand(operand) = self { Some(*operand) } else { None }
    }

    pub fn literal(&self) -> Option<Scalar> {
        self.as_operand()?.literal()
    }

    /// The expressions directly inside this one.
    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Operand(_) => &[],
            Self::Unary(_, _, operand) => std::slice::from_ref(operand),
            Self::Binary(_, _, operands) => &operands[..],
        }
    }

    /// Shows `visitor` this expression, and then its parts.
    pub fn visit<'a>(&'a self, visitor: &mut dyn FnMut(&'a Self)) {
        visitor(self);
        self.parts().iter().for_each(|part| part.visit(visitor));
    }

    pub fn edit_operands(&mut self, edit: &mut dyn FnMut(&mut Operand)) {
        match self {
            Self::Operand(operand) => edit(operand),
            Self::Unary(_, _, operand) => operand.edit_operands(edit),
            Self::Binary(_, _, operands) => {
                operands.iter_mut().for_each(|it| it.edit_operands(edit))
            }
        }
    }

    pub fn can_trap(&self) -> bool {
        let can_trap_itself = match *self {
            Self::Operand(_) => false,
            Self::Unary(operator, ty, _) => operator.can_trap(ty),
            Self::Binary(operator, Type::Duration, _) => operator == Operator::Add,
            Self::Binary(operator, ty, _) => operator.is_arithmetic() && ty == Type::Int,
        };
        can_trap_itself || self.parts().iter().any(Self::can_trap)
    }
}
