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

use super::checks::{CheckId, RangeCheck};
use super::data::DataOperator;
use super::expr::{Expr, Operand, Place, TemporaryId, VariableId};
use super::lock::LockId;
use super::robot::CalleeId;
use super::scope::ScopeId;
use super::types::{IntType, Type, TypeId};
use crate::ids::IdVec;
use crate::source::Span;
use std::sync::Arc;

#[derive(Clone, Debug)]
// A plain tag is quicker to match than one that is packed into a field.
#[repr(u8)]
pub enum Instruction {
    /// Only for a value that fits a word.
    Set(Place, Expr),
    /// Ends the vertex unless `value`, which has the type `ty`, passes the check. That of an answer
    /// comes right after its call.
    Check { check: CheckId, ty: Type, value: Operand },
    /// The only instruction that calls the robot. If the call is slow, the next step goes on here.
    Call(RobotCall),
    /// Skips the next `length` instructions unless `test` holds.
    If { test: Expr, length: u32 },
    /// Ends the instructions of an `If`, and skips the `length` that run when its test is false.
    Else { length: u32 },
    /// Unless the test holds, ends the step, and the vertex starts again in the next.
    Wait(Expr),
    /// Ends the vertex on the edge that the test picks.
    Branch(Expr),
    /// Ends the vertex in a failure.
    Fail(FailForm, Operand),
    /// The graph has finished.
    End,
    /// Reads the clock.
    Now(TemporaryId),
    /// Tells the scheduler how long the vertex's timer is to run.
    Timer(Operand),
    /// Tells the scheduler which lock the vertex is to take. A fault unless the index is in range.
    Lock(LockId, Operand),
    /// Leaves the scope `from` and those around it, as far as `to`. Only edges have this.
    Leave { from: ScopeId, to: ScopeId },
    /// Enters the scopes inside `from`, as far as `to`. Only edges have this.
    Enter { from: ScopeId, to: ScopeId },
    /// Sets a place of a compound type, or a part of one.
    Store(Box<Store>),
    /// Drops the value of a variable whose block is left. Only edges have this.
    Release(VariableId),
}

/// What the operand of a `fail` is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FailForm {
    Reason,
    Variant(TypeId),
    /// The [code](super::FailureQuery::Code) of a failure that was caught.
    Again,
}

/// The value is computed before any index is checked.
#[derive(Clone, Debug)]
pub struct Store {
    pub place: Place,
    /// The type of the whole place.
    pub ty: Type,
    pub path: Vec<Selector<Operand>>,
    pub value: Expr,
}

/// One step from a struct or a list to a part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Selector<Index> {
    Field(u32),
    Item(IntType, Index),
}

impl<Index> Selector<Index> {
    pub fn index(&self) -> Option<&Index> {
        if let Self::Item(_, index) = self { Some(index) } else { None }
    }

    pub fn map<Other>(self, convert: impl FnOnce(IntType, Index) -> Other) -> Selector<Other> {
        match self {
            Self::Field(position) => Selector::Field(position),
            Self::Item(ty, index) => Selector::Item(ty, convert(ty, index)),
        }
    }

    /// The operator that reads the same part.
    pub fn operator(&self) -> DataOperator {
        match *self {
            Self::Field(position) => DataOperator::Field(position),
            Self::Item(ty, _) => DataOperator::Item(ty),
        }
    }
}

#[derive(Clone, Debug)]
pub struct RobotCall {
    pub callee: CalleeId,
    /// One for each parameter, defaults included.
    pub arguments: Vec<Operand>,
    /// Where the answer goes, if there is one.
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
    /// Its test has to hold. Only a graph [for proofs](super::Graph::for_proofs) has these.
    Assert,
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
    /// The temporaries that outlast an open call and have no room in generated code's pools, each
    /// with a variable in which that code can keep it. They are no part of a snapshot.
    pub homes: Vec<(TemporaryId, VariableId)>,
    /// What it calls, in order.
    pub calls: Vec<CalleeId>,
}

impl Instruction {
    /// Shows `visitor` every operand that the instruction reads, from left to right.
    pub fn visit_operands<'a>(&'a self, visitor: &mut dyn FnMut(&'a Operand)) {
        match self {
            Self::Check { value, .. }
            | Self::Fail(_, value)
            | Self::Timer(value)
            | Self::Lock(_, value) => visitor(value),
            Self::Call(call) => call.arguments.iter().for_each(visitor),
            Self::Set(_, expr)
            | Self::If { test: expr, .. }
            | Self::Wait(expr)
            | Self::Branch(expr) => expr.visit_operands(visitor),
            Self::Store(store) => {
                store.value.visit_operands(visitor);
                store.path.iter().filter_map(Selector::index).for_each(visitor);
            }
            Self::Else { .. }
            | Self::End
            | Self::Now(_)
            | Self::Leave { .. }
            | Self::Release(_)
            | Self::Enter { .. } => {}
        }
    }

    /// The same, to change them.
    pub fn edit_operands(&mut self, edit: &mut dyn FnMut(&mut Operand)) {
        match self {
            Self::Check { value, .. }
            | Self::Fail(_, value)
            | Self::Timer(value)
            | Self::Lock(_, value) => edit(value),
            Self::Call(call) => call.arguments.iter_mut().for_each(edit),
            Self::Set(_, expr)
            | Self::If { test: expr, .. }
            | Self::Wait(expr)
            | Self::Branch(expr) => expr.edit_operands(edit),
            Self::Store(store) => {
                store.value.edit_operands(edit);
                for selector in &mut store.path {
                    if let Selector::Item(_, index) = selector {
                        edit(index);
                    }
                }
            }
            Self::Else { .. }
            | Self::End
            | Self::Now(_)
            | Self::Leave { .. }
            | Self::Release(_)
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
            Self::Store(store) => Some(&store.value),
            Self::Check { .. }
            | Self::Call(_)
            | Self::Fail(..)
            | Self::Else { .. }
            | Self::End
            | Self::Now(_)
            | Self::Timer(_)
            | Self::Lock(..)
            | Self::Leave { .. }
            | Self::Release(_)
            | Self::Enter { .. } => None,
        }
    }

    /// The place that it sets, and the value, unless it only sets a part.
    pub fn assignment(&self) -> Option<(Place, &Expr)> {
        if let Self::Store(store) = self {
            return store.path.is_empty().then_some((store.place, &store.value));
        }
        if let Self::Set(place, value) = self { Some((*place, value)) } else { None }
    }

    /// The variable that it changes, if it changes one.
    pub fn stored(&self) -> Option<VariableId> {
        if let Self::Store(store) = self {
            return store.place.variable();
        }
        if let Self::Set(Place::Variable(variable), _) | Self::Release(variable) = self {
            Some(*variable)
        } else {
            None
        }
    }

    /// The same, to make it another.
    pub fn stored_mut(&mut self) -> Option<&mut VariableId> {
        if let Self::Store(store) = self {
            return if let Place::Variable(variable) = &mut store.place {
                Some(variable)
            } else {
                None
            };
        }
        if let Self::Set(Place::Variable(variable), _) | Self::Release(variable) = self {
            Some(variable)
        } else {
            None
        }
    }

    /// The variable of which it sets only a part, and so keeps the rest.
    pub fn updated(&self) -> Option<VariableId> {
        self.stored().filter(|_| matches!(self, Self::Store(store) if !store.path.is_empty()))
    }

    /// See [`Body::reads`].
    pub fn add_reads(&self, reads: &mut Vec<VariableId>) {
        reads.extend(self.updated());
        self.visit_operands(&mut |operand| {
            if let Operand::Variable(variable) = operand {
                reads.push(*variable);
            }
        });
    }

    /// Whether it can end in a trap.
    pub fn can_trap(&self) -> bool {
        self.expr().is_some_and(Expr::can_trap)
            || matches!(self, Self::Store(store) if store.path.iter().any(|it| it.index().is_some()))
    }

    /// Whether it checks a range or an index.
    pub fn can_refuse(&self) -> bool {
        let mut has_index = false;
        let is_item = |part: &Expr| matches!(part, Expr::Data(data) if matches!(data.operator, DataOperator::Item(_)));
        self.expr().into_iter().for_each(|expr| expr.visit(&mut |part| has_index |= is_item(part)));
        has_index
            || matches!(
                self,
                Self::Check { .. } | Self::Lock(_, Operand::Variable(_) | Operand::Temporary(_))
            )
            || matches!(self, Self::Store(store) if store.path.iter().any(|it| it.index().is_some()))
    }

    /// Whether it asks what has failed.
    pub fn inspects_failure(&self) -> bool {
        let mut inspects = false;
        self.expr()
            .into_iter()
            .for_each(|expr| expr.visit(&mut |part| inspects |= matches!(part, Expr::Failure(_))));
        inspects
    }
}

impl Body {
    /// The body of a vertex that only jumps, or of one that ends the graph.
    pub fn bare(kind: VertexKind, span: Span) -> Arc<Self> {
        let code = Vec::from_iter((kind == VertexKind::End).then_some(Instruction::End)).into();
        let (temporaries, homes, calls) = Default::default();
        Arc::new(Self { kind, span, code, temporaries, homes, calls })
    }

    /// The edges that it can take when nothing fails.
    pub fn branches(&self) -> &'static [Branch] {
        match self.code.last() {
            Some(Instruction::Fail(..) | Instruction::End) => &[],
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
        matches!(self.code.last(), Some(Instruction::Fail(..)))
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

    /// The variables that it reads, with those of which it sets only a part.
    pub fn reads(&self) -> Vec<VariableId> {
        let mut reads = Vec::new();
        self.code.iter().for_each(|instruction| instruction.add_reads(&mut reads));
        reads
    }

    /// Whether it can end in a fault that is no failure, other than over a parameter of the graph.
    pub fn can_fault(&self, checks: &IdVec<CheckId, RangeCheck>) -> bool {
        self.code.iter().any(|instruction| match instruction {
            Instruction::Check { check, .. } => checks[*check].argument_of.is_some(),
            Instruction::Lock(_, index) => index.literal().is_none(),
            Instruction::Set(..)
            | Instruction::Store(_)
            | Instruction::If { .. }
            | Instruction::Wait(_)
            | Instruction::Branch(_) => instruction.can_trap(),
            Instruction::Call(_)
            | Instruction::Else { .. }
            | Instruction::Fail(..)
            | Instruction::End
            | Instruction::Now(_)
            | Instruction::Timer(_)
            | Instruction::Leave { .. }
            | Instruction::Enter { .. }
            | Instruction::Release(_) => false,
        })
    }

    /// The lock that it takes, with its index.
    pub fn lock(&self) -> Option<(LockId, Operand)> {
        let Instruction::Lock(lock, index) = *self.code.last()? else { return None };
        Some((lock, index))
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
