//! The typed tree: the source with its names resolved, its types checked and its constants folded.
//!
//! Where there was an error it holds an `Invalid` part, so that later checks can still run.

use crate::ids::{IdVec, define_id};
use crate::ir::{
    CalleeId, Lock, LockId, Operator, Options, Robot, Scalar, Strings, Type, UnaryOperator,
    Variable, VertexId,
};
use crate::source::Span;
use crate::syntax::view::VertexNumber;
use ig_runtime::engine::Form;
use std::collections::{HashMap, HashSet};

define_id! {
    /// A variable, parameter or loop index that the source names.
    LocalId
}

define_id! {
    /// A subgraph of any file.
    SubgraphId
}

pub struct Resolved {
    pub options: Options,
    pub robot: Robot,
    pub strings: Strings,
    pub locals: IdVec<LocalId, Variable>,
    pub locks: IdVec<LockId, Lock>,
    pub is_scheduled: bool,
    pub subgraphs: IdVec<SubgraphId, Routine>,
    /// The subgraphs, each after those that it calls.
    pub call_order: Vec<SubgraphId>,
    /// Each graph, with its machine's name.
    pub graphs: Vec<(Routine, String)>,
}

/// A graph or a subgraph.
pub struct Routine {
    /// Empty for a bare `P(…)`.
    pub name: String,
    pub span: Span,
    pub docs: Vec<String>,
    pub parameters: Vec<LocalId>,
    /// The subgraphs that it calls, in source order.
    pub calls: Vec<(SubgraphId, Span)>,
    pub body: RoutineBody,
    /// Where it, or else a subgraph that it calls, first uses time, branches or cleanup.
    pub first_concurrency: Option<Span>,
    /// Whether any part of it is missing or wrong, so that nothing can be proved of it.
    pub has_errors: bool,
    /// Whether a brace seems to be missing or extra, so that its blocks may not be the ones meant.
    pub is_misnested: bool,
}

pub enum RoutineBody {
    Paper(Paper),
    Structured(Block),
}

/// The vertices of a graph in the paper form. The first is the start.
pub struct Paper {
    pub vertices: IdVec<VertexId, PaperVertex>,
    /// The first vertex with each number.
    numbers: HashMap<i64, VertexId>,
    /// The numbers of the vertices with syntax errors. `None` stands for one that could be any.
    gaps: HashSet<Option<i64>>,
}

pub struct PaperVertex {
    pub index: VertexNumber,
    pub span: Span,
    pub content: PaperContent,
    /// What follows `then` or `goto`, and what follows `else`.
    pub targets: [Option<VertexNumber>; 2],
}

pub enum PaperContent {
    Do(Action),
    If(TypedExpr),
    Goto,
    End,
    Invalid,
}

pub type Block = Vec<Statement>;

pub struct Statement {
    pub kind: StatementKind,
    /// The statement without its blocks or its `;`.
    pub head: Span,
}

pub enum StatementKind {
    Do(Action),
    Declare(LocalId, TypedExpr),
    Assign(LocalId, TypedExpr),
    Wait(TypedExpr),
    Fail(TypedExpr),
    /// The chain of `if` and `else if`, and the last `else`.
    If(Vec<Arm>, Block),
    While(TypedExpr, Block),
    Loop(Block),
    For(LocalId, [TypedExpr; 2], Block),
    /// With the value for each parameter, unless the call has no arguments.
    Call(SubgraphId, Option<Vec<(LocalId, TypedExpr)>>),
    Try(Block, Block),
    /// With the number of attempts, the first included.
    Retry(i64, Block),
    /// `wait` with a duration.
    Sleep(TypedExpr),
    /// The blocks of a `parallel` or a `race`. For a `try`, its block with any `else`, and each `finally`.
    Branches(Form, Vec<Block>),
    /// The rest of the block around it is its other branch.
    Spawn(Block),
    /// A `within` or a `guard`, with any `else`.
    Watch(Form, TypedExpr, Block, Option<Block>),
    /// With the index, which is 0 for a lock that is no array.
    Lock(LockId, TypedExpr, Block),
    On(u8, Block),
    Break,
    Continue,
    Return,
    Skip,
    /// A `do` or an assignment with an error.
    Invalid,
    /// One with a syntax error, which may have been meant as any statement.
    Unparsed,
}

pub struct Arm {
    pub head: Span,
    pub test: TypedExpr,
    pub block: Block,
}

/// A `do` of either form.
pub struct Action {
    pub call: TypedCall,
    pub until: Option<TypedExpr>,
}

pub struct TypedCall {
    pub callee: CalleeId,
    /// One for each parameter, defaults included.
    pub arguments: Vec<TypedExpr>,
}

/// An expression, no deeper than the nesting limit. An operation has the type of its operands.
pub enum TypedExpr {
    Literal(Scalar),
    Local(LocalId),
    Call(TypedCall),
    Now,
    Unary(UnaryOperator, Type, Box<TypedExpr>),
    Binary(Operator, Type, Box<[TypedExpr; 2]>),
    Invalid,
}

impl Paper {
    pub fn new(vertices: IdVec<VertexId, PaperVertex>, gaps: HashSet<Option<i64>>) -> Self {
        // Backward, so that the first of two definitions wins.
        let numbers = vertices.entries().rev().map(|(id, it)| (it.index.number, id)).collect();
        Self { vertices, numbers, gaps }
    }

    pub fn has_gaps(&self) -> bool {
        !self.gaps.is_empty()
    }

    /// Whether a vertex with a syntax error may have this number.
    pub fn may_be_in_gap(&self, number: i64) -> bool {
        self.gaps.contains(&Some(number)) || self.gaps.contains(&None)
    }

    pub fn find(&self, number: i64) -> Option<VertexId> {
        self.numbers.get(&number).copied()
    }
}

impl StatementKind {
    /// Whether it is one of the statements that only the scheduler can run.
    pub fn is_concurrent(&self) -> bool {
        matches!(
            self,
            Self::Sleep(_)
                | Self::Branches(..)
                | Self::Spawn(_)
                | Self::Watch(..)
                | Self::Lock(..)
                | Self::On(..)
        )
    }

    /// The literals, variables, operators and calls in it, without those in its blocks.
    pub fn terms(&self) -> usize {
        match self {
            Self::Do(Action { call, until }) => {
                call.arguments.iter().chain(until).map(TypedExpr::terms).sum()
            }
            Self::Declare(_, expr)
            | Self::Assign(_, expr)
            | Self::Wait(expr)
            | Self::Fail(expr)
            | Self::Sleep(expr)
            | Self::Watch(_, expr, ..)
            | Self::Lock(_, expr, _)
            | Self::While(expr, _) => expr.terms(),
            Self::If(arms, _) => arms.iter().map(|arm| arm.test.terms()).sum(),
            Self::For(_, [from, to], _) => from.terms() + to.terms(),
            Self::Call(_, arguments) => arguments.iter().flatten().map(|(_, it)| it.terms()).sum(),
            Self::Loop(_)
            | Self::Try(..)
            | Self::Retry(..)
            | Self::Branches(..)
            | Self::Spawn(_)
            | Self::On(..)
            | Self::Break
            | Self::Continue
            | Self::Return
            | Self::Skip
            | Self::Invalid
            | Self::Unparsed => 0,
        }
    }
}

impl TypedExpr {
    /// The answer of a test, if a constant settles it before anything else is evaluated.
    pub fn known_answer(&self) -> Option<bool> {
        if let Self::Binary(operator, _, sides) = self
            && operator.is_logical()
        {
            let left = sides[0].known_answer()?;
            let is_settled = left == (*operator == Operator::Or);
            return if is_settled { Some(left) } else { sides[1].known_answer() };
        }
        if let Some(Scalar::Bool(answer)) = self.literal() { Some(answer) } else { None }
    }

    /// The expressions directly inside this one.
    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Literal(_) | Self::Local(_) | Self::Now | Self::Invalid => &[],
            Self::Call(call) => &call.arguments,
            Self::Unary(_, _, operand) => std::slice::from_ref(operand),
            Self::Binary(_, _, operands) => &operands[..],
        }
    }

    pub fn literal(&self) -> Option<Scalar> {
        if let Self::Literal(value) = self { Some(*value) } else { None }
    }

    pub fn has_call(&self) -> bool {
        matches!(self, Self::Call(_)) || self.parts().iter().any(Self::has_call)
    }

    fn terms(&self) -> usize {
        1 + self.parts().iter().map(Self::terms).sum::<usize>()
    }
}
