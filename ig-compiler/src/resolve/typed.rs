//! The typed tree: the source with its names resolved, its types checked and its constants folded.
//!
//! Where there was an error it holds an `Invalid` part, so that later checks can still run.

use crate::ids::{IdVec, define_id};
use crate::ir::{
    Bound, CalleeId, Catalog, DataOperator, FailForm, FailureQuery, Lock, LockId, Operator,
    Options, PublicConstant, Robot, Scalar, Selector, Type, TypeId, UnaryOperator, Variable,
    VertexId,
};
use crate::source::Span;
use crate::syntax::view::VertexNumber;
use ig_runtime::engine::Form;
use std::collections::{HashMap, HashSet};

define_id! {
    /// A variable, parameter or loop index that the source names, or a value that a statement keeps.
    LocalId
}

define_id! {
    /// A subgraph of any file.
    SubgraphId
}

pub struct Resolved {
    pub options: Options,
    pub robot: Robot,
    pub specification: TypedSpecification,
    pub catalog: Catalog,
    pub public_constants: Vec<PublicConstant>,
    pub locals: IdVec<LocalId, Variable>,
    pub locks: IdVec<LockId, Lock>,
    pub is_scheduled: bool,
    pub has_asserts: bool,
    pub subgraphs: IdVec<SubgraphId, Routine>,
    /// The subgraphs, each after those that it calls.
    pub call_order: Vec<SubgraphId>,
    /// Each graph, with its machine's name.
    pub graphs: Vec<(Routine, String)>,
}

/// See [`Specification`](crate::ir::Specification).
#[derive(Default)]
pub struct TypedSpecification {
    /// Each with its first value and its range.
    pub states: Vec<(LocalId, Option<Scalar>, Option<Bound>)>,
    pub contracts: Vec<TypedContract>,
    pub has_errors: bool,
}

pub struct TypedContract {
    pub callee: CalleeId,
    pub parameters: Vec<LocalId>,
    pub result: Option<LocalId>,
    /// Each with whether it is a `keeps`.
    pub clauses: Vec<(Span, bool, TypedExpr)>,
    /// Only `Assign` and `Update`.
    pub effects: Block,
}

/// A graph or a subgraph.
pub struct Routine {
    /// Empty for a bare `P(…)`.
    pub name: String,
    pub span: Span,
    pub docs: Vec<String>,
    pub parameters: Vec<LocalId>,
    /// What `return` sets.
    pub result: Option<LocalId>,
    pub is_public: bool,
    pub derives: Vec<String>,
    /// Each `pub var`, with its docs and with its first value if that is a constant.
    pub public_variables: Vec<(LocalId, Vec<String>, Option<Scalar>)>,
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
    /// Assigns to a part of a variable.
    Update(Box<Update>),
    /// Declares a local that the source does not name. It lasts as long as its `Sequence`.
    Hold(LocalId, TypedExpr),
    /// The steps of one statement of the source, such as `var x = call f();`.
    Sequence(Block),
    /// Checks the parameters of a graph against their ranges, and those of their fields.
    Require(Vec<(LocalId, Option<Bound>)>),
    Wait(TypedExpr),
    Fail(FailForm, TypedExpr),
    /// The chain of `if` and `else if`, and the last `else`. A `match` is one too.
    If(Vec<Arm>, Block),
    While(TypedExpr, Block),
    Loop(Block),
    /// With whether the upper bound is included.
    For(LocalId, [TypedExpr; 2], bool, Block),
    /// With the value for each parameter, unless the call has no arguments.
    Call(SubgraphId, Option<Vec<(LocalId, TypedExpr)>>),
    Try(Block, Vec<Rescue>),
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
    Return(Option<TypedExpr>),
    Assert(TypedExpr),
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

pub struct Update {
    pub local: LocalId,
    pub path: Vec<Selector<TypedExpr>>,
    pub value: TypedExpr,
    /// For `+=` and its kin: what is stored. Its placeholders are the old value, and then `value`.
    pub combined: Option<TypedExpr>,
}

/// One `else` of a `try`.
pub struct Rescue {
    pub head: Span,
    /// It catches a failure if any of these holds. With none it catches every failure.
    pub tests: Vec<FailureQuery>,
    /// The local that gets the enum's value.
    pub binding: Option<(LocalId, TypeId)>,
    /// The local that keeps the failure for `fail;`.
    pub code: Option<LocalId>,
    pub block: Block,
}

/// Whether a value fits a pattern. In `test` and `binding`, a placeholder stands for that value.
pub struct PatternTest {
    pub subject: TypedExpr,
    /// The local that keeps the subject for the later arms of a `match`.
    pub kept: Option<LocalId>,
    pub test: TypedExpr,
    /// The local that the pattern names, and its value if the test holds.
    pub binding: Option<(LocalId, TypedExpr)>,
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
    Data(DataOperator, Type, Vec<TypedExpr>),
    /// A struct, from the fields with these positions in source order. One more value is the `..base`.
    Struct(Type, Box<[u32]>, Vec<TypedExpr>),
    /// Only ever the whole test of an `if` or a `while`.
    Matches(Box<PatternTest>),
    /// See [`Update`] and [`PatternTest`].
    Placeholder(usize),
    Invalid,
}

pub type WithType = (TypedExpr, Type);

/// `None` once an error has been reported.
pub type MaybeTyped = Option<WithType>;

pub fn literal(value: Scalar) -> MaybeTyped {
    Some((TypedExpr::Literal(value), value.ty()))
}

/// A statement, after any steps that get its value.
pub fn after(mut steps: Block, kind: StatementKind, head: Span) -> StatementKind {
    if steps.is_empty() {
        return kind;
    }
    steps.push(Statement { kind, head });
    StatementKind::Sequence(steps)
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

    /// Whether it has a `return`, at any depth.
    pub fn has_return(&self) -> bool {
        let any = |block: &Block| block.iter().any(|statement| statement.kind.has_return());
        match self {
            Self::Return(_) => true,
            Self::If(arms, otherwise) => arms.iter().any(|arm| any(&arm.block)) || any(otherwise),
            Self::Try(block, rescues) => any(block) || rescues.iter().any(|it| any(&it.block)),
            Self::Branches(_, blocks) => blocks.iter().any(any),
            Self::Watch(_, _, block, otherwise) => any(block) || otherwise.iter().any(any),
            Self::Sequence(block)
            | Self::While(_, block)
            | Self::Loop(block)
            | Self::For(.., block)
            | Self::Retry(_, block)
            | Self::Spawn(block)
            | Self::Lock(_, _, block)
            | Self::On(_, block) => any(block),
            Self::Do(_)
            | Self::Declare(..)
            | Self::Assign(..)
            | Self::Update(_)
            | Self::Hold(..)
            | Self::Require(_)
            | Self::Wait(_)
            | Self::Fail(..)
            | Self::Call(..)
            | Self::Sleep(_)
            | Self::Break
            | Self::Continue
            | Self::Assert(_)
            | Self::Skip
            | Self::Invalid
            | Self::Unparsed => false,
        }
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
            | Self::Hold(_, expr)
            | Self::Return(Some(expr))
            | Self::Fail(_, expr)
            | Self::Sleep(expr)
            | Self::Assert(expr)
            | Self::Watch(_, expr, ..)
            | Self::Lock(_, expr, _)
            | Self::While(expr, _) => expr.terms(),
            Self::If(arms, _) => arms.iter().map(|arm| arm.test.terms()).sum(),
            Self::For(_, [from, to], ..) => from.terms() + to.terms(),
            Self::Call(_, arguments) => arguments.iter().flatten().map(|(_, it)| it.terms()).sum(),
            Self::Update(update) => update
                .path
                .iter()
                .filter_map(Selector::index)
                .chain([&update.value])
                .map(TypedExpr::terms)
                .sum(),
            Self::Require(parameters) => parameters.len(),
            Self::Sequence(_)
            | Self::Loop(_)
            | Self::Try(..)
            | Self::Retry(..)
            | Self::Branches(..)
            | Self::Spawn(_)
            | Self::On(..)
            | Self::Break
            | Self::Continue
            | Self::Return(None)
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
            Self::Literal(_)
            | Self::Local(_)
            | Self::Now
            | Self::Placeholder(_)
            | Self::Invalid => &[],
            Self::Data(_, _, operands) | Self::Struct(_, _, operands) => operands,
            Self::Matches(test) => std::slice::from_ref(&test.subject),
            Self::Call(call) => &call.arguments,
            Self::Unary(_, _, operand) => std::slice::from_ref(operand),
            Self::Binary(_, _, operands) => &operands[..],
        }
    }

    pub fn literal(&self) -> Option<Scalar> {
        if let Self::Literal(value) = self { Some(*value) } else { None }
    }

    /// The local that it binds, if it is the test of a pattern that names one.
    pub fn binding(&self) -> Option<LocalId> {
        if let Self::Matches(test) = self { Some(test.binding.as_ref()?.0) } else { None }
    }

    /// A second one, if it is a constant, a local or a field of one. With the local, if it has one.
    pub fn as_place(&self) -> Option<(Self, Option<LocalId>)> {
        if let Self::Data(operator @ DataOperator::Field(_), ty, operands) = self {
            let (owner, local) = operands[0].as_place()?;
            return Some((Self::Data(*operator, *ty, vec![owner]), local));
        }
        if let Self::Local(local) = *self {
            Some((Self::Local(local), Some(local)))
        } else {
            Some((Self::Literal(self.literal()?), None))
        }
    }

    pub fn has_call(&self) -> bool {
        matches!(self, Self::Call(_)) || self.parts().iter().any(Self::has_call)
    }

    fn terms(&self) -> usize {
        let pattern = if let Self::Matches(pattern) = self { pattern.test.terms() } else { 0 };
        1 + pattern + self.parts().iter().map(Self::terms).sum::<usize>()
    }
}
