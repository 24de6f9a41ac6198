//! Instructions, and the run of them that makes up a vertex.
//!
//! `do Move(2.0 * x) until Near();` becomes:
//!
//! ```text
//! Call   t0 = Near()
//! Set    t1 = 2.0 * x
//! Check  t1, as argument 0 of Move
//! Call   Move(t1)
//! Branch t0                          the "no" edge leads back to this vertex
//! ```

use super::expr::{Expr, Operand, Place, TemporaryId, VariableId};
use super::lock::LockId;
use super::robot::CalleeId;
use super::scope::ScopeId;
use super::value::Type;
use crate::ids::IdVec;
use crate::source::Span;
use std::sync::Arc;

#[derive(Clone, Debug)]
// A plain tag is quicker to match than one that is packed into a field.
#[repr(u8)]
pub enum Instruction {
    Set(Place, Expr),
    /// A fault unless `value` is allowed for parameter number `parameter` of `callee`.
    Check {
        value: Operand,
        callee: CalleeId,
        parameter: u32,
    },
    /// The only instruction that calls the robot. If the call is slow, the next step goes on here.
    Call(RobotCall),
    /// Skips the next `length` instructions unless `test` holds.
    If {
        test: Expr,
        length: u32,
    },
    /// Ends the instructions of an `If`, and skips the `length` that run when its test is false.
    Else {
        length: u32,
    },
    /// Unless the test holds, ends the step, and the vertex starts again in the next.
    Wait(Expr),
    /// Ends the vertex on the edge that the test picks.
    Branch(Expr),
    /// Ends the vertex in a failure, with this reason.
    Fail(Operand),
    /// The graph has finished.
    End,
    /// Reads the clock.
    Now(TemporaryId),
    /// Tells the scheduler how long the vertex's timer is to run.
    Timer(Operand),
    /// Tells the scheduler which lock the vertex is to take. A fault unless the index is in range.
    Lock(LockId, Operand),
    /// Leaves the scope `from` and those around it, as far as `to`. Only edges have this.
    Leave {
        from: ScopeId,
        to: ScopeId,
    },
    /// Enters the scopes inside `from`, as far as `to`. Only edges have this.
    Enter {
        from: ScopeId,
        to: ScopeId,
    },
}

#[derive(Clone, Debug)]
pub struct RobotCall {
    pub callee: CalleeId,
    /// One for each parameter, defaults included.
    pub arguments: Vec<Operand>,
    /// Where the answer goes. An action has none.
    pub answer: Option<TemporaryId>,
    /// Its position in [`Body::calls`].
    pub number: u32,
}

/// Which way a vertex goes when nothing fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Branch {
    /// The test held, or there was none.
    Yes,
    No,
}

/// What a vertex is to people, for pictures and messages. It has no effect on a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VertexKind {
    Action,
    Test,
    /// The head of a loop that counts.
    Count,
    Wait,
    Assign,
    Jump,
    /// A statement with lanes.
    Fork,
    Fail,
    End,
}

/// The instructions of a vertex. One that runs past the last of them takes [`Branch::Yes`].
///
/// No variable is set before the last call, check or possible trap on any path. So a vertex that
/// fails, faults or is halted has changed nothing, and can start again. One that makes a call copies the
/// shared variables that it reads first, since another branch may change them while it waits.
#[derive(Clone, Debug)]
pub struct Body {
    pub kind: VertexKind,
    pub span: Span,
    pub code: Arc<[Instruction]>,
    pub temporaries: IdVec<TemporaryId, Type>,
    /// What it calls, in order.
    pub calls: Vec<CalleeId>,
}

impl Instruction {
    /// Shows `visitor` every operand that the instruction reads, from left to right.
    pub fn visit_operands<'a>(&'a self, visitor: &mut dyn FnMut(&'a Operand)) {
        match self {
            Self::Check { value, .. }
            | Self::Fail(value)
            | Self::Timer(value)
            | Self::Lock(_, value) => visitor(value),
            Self::Call(call) => call.arguments.iter().for_each(visitor),
            Self::Set(_, expr)
            | Self::If { test: expr, .. }
            | Self::Wait(expr)
            | Self::Branch(expr) => {
                expr.visit(&mut |part| {
                    if let Expr::Operand(operand) = part {
                        visitor(operand);
                    }
                });
            }
            Self::Else { .. }
            | Self::End
            | Self::Now(_)
            | Self::Leave { .. }
            | Self::Enter { .. } => {}
        }
    }

    /// The same, to change them.
    pub fn edit_operands(&mut self, edit: &mut dyn FnMut(&mut Operand)) {
        match self {
            Self::Check { value, .. }
            | Self::Fail(value)
            | Self::Timer(value)
            | Self::Lock(_, value) => edit(value),
            Self::Call(call) => call.arguments.iter_mut().for_each(edit),
            Self::Set(_, expr)
            | Self::If { test: expr, .. }
            | Self::Wait(expr)
            | Self::Branch(expr) => expr.edit_operands(edit),
            Self::Else { .. }
            | Self::End
            | Self::Now(_)
            | Self::Leave { .. }
            | Self::Enter { .. } => {}
        }
    }

    /// The expression that it computes, if it has one.
    pub fn expr(&self) -> Option<&Expr> {
        match self {
            Self::Set(_, expr)
            | Self::If { test: expr, .. }
            | Self::Wait(expr)
            | Self::Branch(expr) => Some(expr),
            Self::Check { .. }
            | Self::Call(_)
            | Self::Fail(_)
            | Self::Else { .. }
            | Self::End
            | Self::Now(_)
            | Self::Timer(_)
            | Self::Lock(..)
            | Self::Leave { .. }
            | Self::Enter { .. } => None,
        }
    }

    /// The variable that it sets, if it sets one.
    pub fn stored(&self) -> Option<VariableId> {
        if let Self::Set(Place::Variable(variable), _) = self { Some(*variable) } else { None }
    }
}

impl Body {
    /// The body of a vertex that only jumps, or of one that ends the graph.
    pub fn bare(kind: VertexKind, span: Span) -> Arc<Self> {
        let code = Vec::from_iter((kind == VertexKind::End).then_some(Instruction::End)).into();
        Arc::new(Self { kind, span, code, temporaries: IdVec::default(), calls: Vec::new() })
    }

    /// The edges that it can take when nothing fails.
    pub fn branches(&self) -> &'static [Branch] {
        match self.code.last() {
            Some(Instruction::Fail(_) | Instruction::End) => &[],
            Some(Instruction::Branch(_)) => &[Branch::Yes, Branch::No],
            _ => &[Branch::Yes],
        }
    }

    /// The edge that it always takes, if it does nothing else.
    pub fn only_jumps(&self) -> Option<Branch> {
        match &self.code[..] {
            [] => Some(Branch::Yes),
            [Instruction::Branch(test)] => {
                test.literal().map(|value| Branch::of(value.bits() != 0))
            }
            _ => None,
        }
    }

    pub fn always_fails(&self) -> bool {
        matches!(self.code.last(), Some(Instruction::Fail(_)))
    }

    pub fn can_fail(&self) -> bool {
        !self.calls.is_empty() || self.always_fails()
    }

    pub fn can_wait(&self) -> bool {
        matches!(self.code.last(), Some(Instruction::Wait(_)))
    }

    pub fn reads_clock(&self) -> bool {
        self.code.iter().any(|instruction| matches!(instruction, Instruction::Now(_)))
    }

    pub fn is_end(&self) -> bool {
        matches!(self.code.last(), Some(Instruction::End))
    }
}

impl Branch {
    #[inline(always)]
    pub fn of(holds: bool) -> Self {
        if holds { Self::Yes } else { Self::No }
    }
}
