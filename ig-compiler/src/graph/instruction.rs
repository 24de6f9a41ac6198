//! What a vertex does.

use super::{Branch, CalleeId, Operator, Type, Value, VariableId};
use crate::source::Span;

#[derive(Debug)]
pub struct Instruction {
    pub op: Op,
    /// Its calls, in the order of their evaluation.
    pub calls: Vec<CalleeId>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Op {
    /// With `until`, stays on [`Branch::No`].
    Do {
        action: Call,
        until: Option<Expr>,
    },
    Test(Expr),
    Wait(Expr),
    /// Evaluates every value before it stores any.
    Assign(Vec<(VariableId, Expr)>),
    /// The head of a `for`, with its bounds. It starts the loop or goes round, and tests.
    For(Counter, [Expr; 2]),
    Fail(Expr),
    Goto,
    End,
}

/// The variables of a `for`.
#[derive(Clone, Copy, Debug)]
pub struct Counter {
    pub index: VariableId,
    pub end: VariableId,
    /// False until the bounds have been evaluated; the other two mean nothing till then.
    pub running: VariableId,
}

/// A typed expression, no deeper than the nesting limit. Constant parts are folded to literals.
#[derive(Debug)]
pub enum Expr {
    Literal(Value),
    Variable(VariableId),
    Call(Call),
    Not(Box<Expr>),
    Negate(Type, Box<Expr>),
    /// With the type of its operands.
    Binary(Operator, Type, Box<[Expr; 2]>),
    /// From the other number type to this one.
    Cast(Type, Box<Expr>),
}

#[derive(Debug)]
pub struct Call {
    pub callee: CalleeId,
    /// One for each parameter, defaults included.
    pub arguments: Vec<Expr>,
    /// Its index in [`Instruction::calls`].
    pub number: u32,
}

impl Instruction {
    pub fn can_fail(&self) -> bool {
        !self.calls.is_empty() || matches!(self.op, Op::Fail(_))
    }
}

impl Op {
    pub fn branches(&self) -> &'static [Branch] {
        match self {
            Self::Fail(_) | Self::End => &[],
            Self::Do { until: None, .. } | Self::Wait(_) | Self::Assign(_) | Self::Goto => {
                &[Branch::Yes]
            }
            Self::Do { .. } | Self::Test(_) | Self::For(..) => &[Branch::Yes, Branch::No],
        }
    }

    /// Its outermost expressions, in the order of their evaluation.
    pub fn operands(&self) -> Vec<&Expr> {
        match self {
            Self::Do { action, until } => until.iter().chain(&action.arguments).collect(),
            Self::Test(expr) | Self::Wait(expr) | Self::Fail(expr) => vec![expr],
            Self::Assign(assignments) => assignments.iter().map(|(_, value)| value).collect(),
            Self::For(_, bounds) => bounds.iter().collect(),
            Self::Goto | Self::End => Vec::new(),
        }
    }

    /// Shows `visitor` every expression in the vertex.
    pub fn visit<'a>(&'a self, visitor: &mut dyn FnMut(&'a Expr)) {
        self.operands().into_iter().for_each(|operand| operand.visit(visitor));
    }
}

impl Expr {
    pub fn operands(&self) -> &[Self] {
        match self {
            Self::Literal(_) | Self::Variable(_) => &[],
            Self::Call(call) => &call.arguments,
            Self::Not(operand) | Self::Negate(_, operand) | Self::Cast(_, operand) => {
                std::slice::from_ref(operand)
            }
            Self::Binary(_, _, operands) => &operands[..],
        }
    }

    /// Shows `visitor` this expression, and then its parts.
    pub fn visit<'a>(&'a self, visitor: &mut dyn FnMut(&'a Self)) {
        visitor(self);
        self.operands().iter().for_each(|operand| operand.visit(visitor));
    }

    pub fn literal(&self) -> Option<Value> {
        if let Self::Literal(value) = self { Some(*value) } else { None }
    }
}
