//! Expressions of the IR. They make no call and change nothing, though arithmetic can trap.

use super::catalog::Catalog;
use super::data::{DataOperator, FailureQuery};
use super::operators::UnaryOperator;
use super::types::Type;
use super::value::Scalar;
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
    /// Its operands fit a word.
    Binary(Operator, Type, Box<[Expr; 2]>),
    Data(Box<DataExpr>),
    /// Only handlers and their edges have this.
    Failure(FailureQuery),
}

#[derive(Clone, Debug)]
pub struct DataExpr {
    pub operator: DataOperator,
    pub ty: Type,
    pub operands: Vec<Expr>,
}

impl Place {
    pub fn variable(self) -> Option<VariableId> {
        if let Self::Variable(variable) = self { Some(variable) } else { None }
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

    pub fn data(operator: DataOperator, ty: Type, operands: Vec<Self>) -> Self {
        Self::Data(DataExpr { operator, ty, operands }.into())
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
            Self::Operand(_) | Self::Failure(_) => &[],
            Self::Data(data) => &data.operands,
            Self::Unary(_, _, operand) => std::slice::from_ref(operand),
            Self::Binary(_, _, operands) => &operands[..],
        }
    }

    /// Shows `visitor` this expression, and then its parts.
    pub fn visit<'a>(&'a self, visitor: &mut dyn FnMut(&'a Self)) {
        visitor(self);
        self.parts().iter().for_each(|part| part.visit(visitor));
    }

    pub fn visit_operands<'a>(&'a self, visitor: &mut dyn FnMut(&'a Operand)) {
        self.visit(&mut |part| {
            if let Self::Operand(operand) = part {
                visitor(operand);
            }
        });
    }

    pub fn edit_operands(&mut self, edit: &mut dyn FnMut(&mut Operand)) {
        match self {
            Self::Operand(operand) => edit(operand),
            Self::Failure(_) => {}
            Self::Data(data) => data.operands.iter_mut().for_each(|it| it.edit_operands(edit)),
            Self::Unary(_, _, operand) => operand.edit_operands(edit),
            Self::Binary(_, _, operands) => {
                operands.iter_mut().for_each(|it| it.edit_operands(edit))
            }
        }
    }

    pub fn can_trap(&self) -> bool {
        let can_trap_itself = match *self {
            Self::Operand(_) | Self::Failure(_) => false,
            Self::Data(ref data) => data.operator.can_trap(),
            Self::Unary(operator, ty, _) => operator.can_trap(ty),
            Self::Binary(operator, Type::Duration, _) => operator == Operator::Add,
            Self::Binary(Operator::BitAnd | Operator::BitOr | Operator::BitXor, ..) => false,
            Self::Binary(operator, ty, _) => operator.is_arithmetic() && ty.is_integer(),
        };
        can_trap_itself || self.parts().iter().any(Self::can_trap)
    }

    /// Whether computing it makes a value that is not `Copy`, and so clones or allocates.
    pub fn builds_owned(&self, catalog: &Catalog) -> bool {
        let builds_itself = if let Self::Data(data) = self {
            matches!(data.operator, DataOperator::Build | DataOperator::Repeat)
                && catalog.is_owning(data.ty)
        } else {
            self.literal().is_some_and(|value| catalog.is_owning(value.ty()))
        };
        builds_itself || self.parts().iter().any(|part| part.builds_owned(catalog))
    }
}
