//! The shape for large graphs: vertices that differ only in their literals, variables and targets
//! share an arm, and find those in their row of a table. Handlers get a table of their own.
//!
//! `do Move(1.0, 0.5)` and `do Move(2.0, 0.5)` are of one kind. Their arm calls `Move` with a
//! distance from the row and a speed of 0.5, since they do not differ in that. Their rows are
//! `[kind, target, 1.0]` and `[kind, target, 2.0]`.

use super::variables::VariableLayout;
use crate::ids::Id;
use crate::ir::{
    Body, Branch, CalleeId, CheckId, DataOperator, Edge, Expr, FailForm, FailureQuery, Graph,
    Handler, HandlerId, Instruction, LockId, Operand, Operator, Place, Program, Scalar,
    TemporaryId, Type, UnaryOperator, Variable, VariableId, VertexId,
};
use ig_runtime::engine::Next;
use proc_macro2::Ident;
use quote::format_ident;
use std::collections::HashMap;
use std::mem::{Discriminant, discriminant};

/// Every row is as large as the largest, so any further operands stay in the arm.
const MOST_OPERANDS: usize = 16;

/// A vertex or a handler: what one row stands for.
#[derive(Clone, Copy)]
pub struct RowSource<'g> {
    pub body: &'g Body,
    /// The edges whose targets are in the row. A "no" that stays at its vertex needs none,
    /// except on the scheduler.
    pub edges: &'g [Edge],
    /// The handler that gets its failures.
    pub handler: Option<HandlerId>,
}

impl<'g> RowSource<'g> {
    pub fn of_vertex(program: &Program, graph: &'g Graph, id: VertexId) -> Self {
        let (vertex, no) = (&graph.vertices[id], graph.vertices[id].edge(Branch::No));
        let count = vertex.body.branches().len();
        let count = if !program.is_scheduled && no.to == id && !graph.sets_variables(no) {
            count.min(1)
        } else {
            count
        };
        Self {
            body: &vertex.body,
            edges: &vertex.edges[..count],
            handler: graph.scopes[vertex.scope].handler,
        }
    }

    pub fn of_handler(handler: &'g Handler) -> Self {
        Self {
            body: &handler.test,
            edges: std::slice::from_ref(&handler.edge),
            handler: handler.outer,
        }
    }
}

/// Each row has its kind, its targets and its operands. If the graph has handlers, the last word is
/// the number of the row's handler, from 1.
#[derive(Default)]
pub struct Table<'g> {
    pub kinds: Vec<RowKind<'g>>,
    /// The words of all rows, and how many each has.
    pub words: Vec<u64>,
    pub width: usize,
}

/// The rows that share an arm.
pub struct RowKind<'g> {
    /// The arm is written from the first of them.
    pub first: RowSource<'g>,
    /// Its operands in which the rows differ. The others stay in the arm, for rustc to fold.
    pub operands: Vec<RowOperand<'g>>,
}

/// What a row can supply to its arm.
#[derive(Clone, Copy)]
pub enum RowOperand<'g> {
    /// One occurrence of a literal. It is told from equal ones by its address.
    Literal(&'g Scalar),
    Variable(VariableId),
}

impl RowOperand<'_> {
    fn position_among(self, operands: &[RowOperand<'_>]) -> Option<usize> {
        operands.iter().position(|&other| match (self, other) {
            (Self::Literal(this), RowOperand::Literal(other)) => std::ptr::eq(this, other),
            (Self::Variable(this), RowOperand::Variable(other)) => this == other,
            _ => false,
        })
    }

    /// The local that holds it, if it is one of an arm's `operands`.
    pub fn name_among(self, operands: &[RowOperand<'_>]) -> Option<Ident> {
        self.position_among(operands).map(|index| format_ident!("operand{}", index + 1))
    }

    fn word(self, variables: &VariableLayout) -> u64 {
        match self {
            Self::Variable(variable) => variables.indices[&variable] as u64,
            Self::Literal(value) => value.bits(),
        }
    }
}

/// One piece of what tells an arm from another. The pieces are in prefix order.
#[derive(PartialEq, Eq, Hash)]
enum ArmPart {
    Instruction(Discriminant<Instruction>, u32),
    Callee(CalleeId),
    Check(CheckId),
    Fail(FailForm),
    Data(DataOperator, Type, usize),
    Failure(FailureQuery),
    Unary(UnaryOperator),
    Binary(Operator),
    Temporary(TemporaryId),
    Lock(LockId),
    /// The scheduler's view of an edge, where there is one.
    Edge(Option<Next<()>>),
    /// The operand with this index.
    Literal(usize, Type),
    /// Also with whether it is shared, since an arm keeps what it has read of one that is.
    Variable(usize, Type, bool),
    /// What does not go into the row.
    FixedLiteral(Scalar),
    FixedVariable(VariableId),
}

/// Splits a vertex or handler into what is in its arm and what may go into its row.
struct Splitter<'g> {
    program: &'g Program,
    parts: Vec<ArmPart>,
    operands: Vec<RowOperand<'g>>,
}

impl<'g> Splitter<'g> {
    fn split(program: &'g Program, graph: &'g Graph, source: RowSource<'g>) -> Self {
        let mut this = Self { program, parts: Vec::new(), operands: Vec::new() };
        source.body.code.iter().for_each(|instruction| this.instruction(instruction));
        this.parts.extend(source.body.homes.iter().map(|&(_, home)| ArmPart::FixedVariable(home)));
        for edge in source.edges {
            this.parts.push(ArmPart::Edge(program.is_scheduled.then_some(edge.next)));
            edge.code.iter().for_each(|instruction| this.instruction(instruction));
            for &(variable, value) in graph.entered(edge).flat_map(|scope| &scope.initial) {
                this.variable(variable);
                this.parts.push(ArmPart::FixedLiteral(value));
            }
        }
        this
    }

    fn instruction(&mut self, instruction: &'g Instruction) {
        let detail = match instruction {
            Instruction::Set(Place::Variable(variable), _) => {
                self.variable(*variable);
                0
            }
            Instruction::Set(Place::Temporary(temporary), _) | Instruction::Now(temporary) => {
                self.parts.push(ArmPart::Temporary(*temporary));
                0
            }
            Instruction::Lock(lock, _) => {
                self.parts.push(ArmPart::Lock(*lock));
                0
            }
            Instruction::Check { check, .. } => {
                self.parts.push(ArmPart::Check(*check));
                0
            }
            Instruction::Fail(form, _) => {
                self.parts.push(ArmPart::Fail(*form));
                0
            }
            Instruction::Release(variable) => {
                self.parts.push(ArmPart::FixedVariable(*variable));
                0
            }
            Instruction::Store(store) => {
                self.parts.push(match store.place {
                    Place::Variable(variable) => ArmPart::FixedVariable(variable),
                    Place::Temporary(temporary) => ArmPart::Temporary(temporary),
                });
                for selector in &store.path {
                    self.parts.push(ArmPart::Data(selector.operator(), store.ty, 0));
                    selector.index().into_iter().for_each(|index| self.operand(index));
                }
                0
            }
            Instruction::Call(call) => {
                self.parts.push(ArmPart::Callee(call.callee));
                call.number
            }
            Instruction::If { length, .. } | Instruction::Else { length } => *length,
            Instruction::Wait(_)
            | Instruction::Branch(_)
            | Instruction::Timer(_)
            | Instruction::End => 0,
            // These have no code but the initial values, which `split` adds.
            Instruction::Leave { .. } | Instruction::Enter { .. } => return,
        };
        self.parts.push(ArmPart::Instruction(discriminant(instruction), detail));
        match instruction.expr() {
            Some(expr) => expr.visit(&mut |part| match part {
                Expr::Operand(operand) => self.operand(operand),
                Expr::Unary(operator, ..) => self.parts.push(ArmPart::Unary(*operator)),
                Expr::Binary(operator, ..) => self.parts.push(ArmPart::Binary(*operator)),
                Expr::Data(data) => {
                    self.parts.push(ArmPart::Data(data.operator, data.ty, data.operands.len()))
                }
                Expr::Failure(query) => self.parts.push(ArmPart::Failure(*query)),
            }),
            None => instruction.visit_operands(&mut |operand| self.operand(operand)),
        }
    }

    fn operand(&mut self, operand: &'g Operand) {
        let part = match operand {
            Operand::Variable(variable) => return self.variable(*variable),
            Operand::Temporary(temporary) => ArmPart::Temporary(*temporary),
            Operand::Literal(value) => match self.index_of(RowOperand::Literal(value)) {
                Some(index) => ArmPart::Literal(index, value.ty()),
                None => ArmPart::FixedLiteral(*value),
            },
        };
        self.parts.push(part);
    }

    fn variable(&mut self, variable: VariableId) {
        let part = match self.index_of(RowOperand::Variable(variable)) {
            Some(index) => {
                let Variable { ty, is_shared, .. } = self.program.variables[variable];
                ArmPart::Variable(index, ty, is_shared)
            }
            None => ArmPart::FixedVariable(variable),
        };
        self.parts.push(part);
    }

    /// The index of an operand, which is added if it is new, unless the row is full or cannot hold it.
    fn index_of(&mut self, operand: RowOperand<'g>) -> Option<usize> {
        let fits = match operand {
            RowOperand::Literal(value) => !value.ty().is_compound(),
            RowOperand::Variable(variable) => self.program.variables[variable].ty.pool().is_some(),
        };
        operand.position_among(&self.operands).or_else(|| {
            (fits && self.operands.len() < MOST_OPERANDS).then(|| {
                self.operands.push(operand);
                self.operands.len() - 1
            })
        })
    }
}

impl<'g> Table<'g> {
    pub fn new(
        program: &'g Program,
        graph: &'g Graph,
        variables: &VariableLayout,
        sources: &[RowSource<'g>],
    ) -> Self {
        let (mut table, mut known, mut rows) = (Self::default(), HashMap::new(), Vec::new());
        // For each kind and operand: whether the rows differ in it.
        let mut varies: Vec<[bool; MOST_OPERANDS]> = Vec::new();
        for &source in sources {
            let Splitter { parts, operands, .. } = Splitter::split(program, graph, source);
            let kind = *known.entry(parts).or_insert_with(|| {
                table.kinds.push(RowKind { first: source, operands: operands.clone() });
                varies.push([false; MOST_OPERANDS]);
                varies.len() - 1
            });
            for (index, (first, this)) in
                table.kinds[kind].operands.iter().zip(&operands).enumerate()
            {
                varies[kind][index] |= first.word(variables) != this.word(variables);
            }
            rows.push((kind, operands));
        }
        let keep_varying = |kind: usize, operands: &mut Vec<RowOperand<'g>>| {
            let mut varies = varies[kind].iter();
            operands.retain(|_| varies.next() == Some(&true));
        };
        for (number, kind) in table.kinds.iter_mut().enumerate() {
            keep_varying(number, &mut kind.operands);
            let width = 1 + kind.first.edges.len() + kind.operands.len();
            table.width = table.width.max(width + usize::from(!graph.handlers.is_empty()));
        }
        for (source, (kind, mut operands)) in sources.iter().zip(rows) {
            keep_varying(kind, &mut operands);
            let end = table.words.len() + table.width;
            table.words.push(kind as u64);
            table.words.extend(source.edges.iter().map(|edge| edge.to.index() as u64));
            table.words.extend(operands.iter().map(|operand| operand.word(variables)));
            table.words.resize(end, 0);
            if let Some(handler) = source.handler {
                table.words[end - 1] = handler.index() as u64 + 1;
            }
        }
        table
    }

    pub fn has_strings(&self) -> bool {
        let mut operands = self.kinds.iter().flat_map(|kind| &kind.operands);
        operands.any(|operand| matches!(operand, RowOperand::Literal(Scalar::Str(_))))
    }
}
