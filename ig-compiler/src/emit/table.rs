//! The shape for large graphs: vertices that differ only in their literals, variables and targets
//! share an arm, and find those in their row of a table.

use super::recovery::handler_offsets;
use super::variables::Variables;
use crate::graph::{Expr, Graph, Op, Program, Type, Value, VariableId, Vertex, VertexId};
use ig_runtime::engine::Bits;
use proc_macro2::Ident;
use quote::format_ident;
use std::collections::HashMap;

/// Every row is as large as the largest, so any further operands of a vertex stay in its arm.
const MOST_OPERANDS: usize = 16;

/// The rows of a graph. Each has a vertex's kind, its targets, its operands, and at the end its
/// handler, if the graph has any.
#[derive(Default)]
pub struct Table {
    pub kinds: Vec<Kind>,
    /// The words of all rows, and how many each has.
    pub words: Vec<u64>,
    pub width: usize,
    pub has_strings: bool,
}

/// The vertices that share an arm.
pub struct Kind {
    pub first: VertexId,
    /// For each operand, whether they differ in it. If not it stays in the arm, for rustc to fold.
    varies: [bool; MOST_OPERANDS],
}

/// What a row can supply to its arm.
#[derive(Clone, Copy)]
pub enum Operand<'e> {
    /// This very literal, and not another of the same value.
    Literal(&'e Value),
    Variable(VariableId),
}

impl Operand<'_> {
    fn position_among(self, operands: &[Operand<'_>]) -> Option<usize> {
        operands.iter().position(|&other| match (self, other) {
            (Self::Literal(this), Operand::Literal(other)) => std::ptr::eq(this, other),
            (Self::Variable(this), Operand::Variable(other)) => this == other,
            _ => false,
        })
    }

    /// The local that holds it, if it is one of an arm's `operands`.
    pub fn name_among(self, operands: &[Operand<'_>]) -> Option<Ident> {
        self.position_among(operands).map(|index| format_ident!("operand{}", index + 1))
    }

    fn word(self, variables: &Variables) -> u64 {
        match self {
            Self::Variable(variable) => variables.indices[&variable] as u64,
            Self::Literal(Value::Bool(value)) => value.pack(),
            Self::Literal(Value::Int(value)) => value.pack(),
            Self::Literal(Value::Float(value)) => value.pack(),
            Self::Literal(&Value::Str(index)) => index as u64,
            Self::Literal(Value::Unknown) => 0,
        }
    }
}

/// What tells one arm from another, in prefix order.
#[derive(PartialEq, Eq, Hash)]
enum Part {
    Tag(u8, usize),
    /// The operand with this index.
    Literal(usize, Option<Type>),
    Variable(usize, Type),
    /// What no longer fits in the row.
    FixedLiteral(Value),
    FixedVariable(VariableId),
}

/// A vertex, split into what is in its arm and what may go into its row.
struct Dissection<'e> {
    parts: Vec<Part>,
    operands: Vec<Operand<'e>>,
}

impl<'e> Dissection<'e> {
    fn new(program: &Program, vertex: &'e Vertex) -> Self {
        let (tag, stored) = match vertex.op() {
            Op::Do { action, until } => {
                (Part::Tag(until.iter().len() as u8, action.callee), vec![])
            }
            Op::Assign(pairs) => (Part::Tag(2, pairs.len()), pairs.iter().map(|it| it.0).collect()),
            Op::For(it, _) => (Part::Tag(3, 0), vec![it.index, it.end, it.running]),
            Op::Test(_) => (Part::Tag(4, 0), vec![]),
            Op::Wait(_) => (Part::Tag(4, 1), vec![]),
            Op::Fail(_) => (Part::Tag(4, 2), vec![]),
            Op::Goto => (Part::Tag(4, 3), vec![]),
            Op::End => (Part::Tag(4, 4), vec![]),
        };
        let mut this = Self { parts: vec![tag], operands: Vec::new() };
        stored.into_iter().for_each(|variable| this.variable(program, variable));
        for &branch in vertex.op().branches() {
            let resets = &vertex.edge(branch).resets;
            this.parts.push(Part::Tag(5, resets.len()));
            resets.iter().for_each(|&counter| this.variable(program, counter));
        }
        vertex.op().visit(&mut |expr| {
            let part = match expr {
                Expr::Variable(variable) => return this.variable(program, *variable),
                Expr::Literal(value) => this
                    .admit(Operand::Literal(value))
                    .map_or(Part::FixedLiteral(*value), |index| Part::Literal(index, value.ty())),
                Expr::Call(call) => Part::Tag(6, call.callee),
                Expr::Not(_) => Part::Tag(7, 0),
                Expr::Negate(..) => Part::Tag(7, 1),
                Expr::Cast(..) => Part::Tag(7, 2),
                Expr::Binary(operator, ty, _) => Part::Tag(8 + *ty as u8, *operator as usize),
            };
            this.parts.push(part);
        });
        this
    }

    fn variable(&mut self, program: &Program, variable: VariableId) {
        let part = self
            .admit(Operand::Variable(variable))
            .map_or(Part::FixedVariable(variable), |index| {
                Part::Variable(index, program.variables[variable].ty)
            });
        self.parts.push(part);
    }

    /// The index of an operand, unless the row is full.
    fn admit(&mut self, operand: Operand<'e>) -> Option<usize> {
        operand.position_among(&self.operands).or_else(|| {
            (self.operands.len() < MOST_OPERANDS).then(|| {
                self.operands.push(operand);
                self.operands.len() - 1
            })
        })
    }
}

/// How many of a vertex's targets come from a table. An `until` stays where it is.
pub fn targets(vertex: &Vertex) -> usize {
    if matches!(vertex.op(), Op::Do { .. }) { 1 } else { vertex.op().branches().len() }
}

impl Kind {
    /// What the row of a vertex of this kind holds.
    pub fn row_operands<'e>(&self, program: &Program, vertex: &'e Vertex) -> Vec<Operand<'e>> {
        self.in_row(&Dissection::new(program, vertex).operands).collect()
    }

    fn in_row<'e>(&self, operands: &[Operand<'e>]) -> impl Iterator<Item = Operand<'e>> {
        operands.iter().zip(self.varies).filter_map(|(&operand, varies)| varies.then_some(operand))
    }
}

impl Table {
    pub fn new(program: &Program, graph: &Graph, variables: &Variables) -> Self {
        let (mut table, mut known) = (Self::default(), HashMap::new());
        let mut rows: Vec<(usize, Vec<Operand<'_>>)> = Vec::new();
        for (id, vertex) in graph.vertices.iter().enumerate() {
            let Dissection { parts, operands } = Dissection::new(program, vertex);
            let number = *known.entry(parts).or_insert_with(|| {
                table.kinds.push(Kind { first: id, varies: [false; MOST_OPERANDS] });
                table.kinds.len() - 1
            });
            rows.push((number, operands));
            let Kind { first, varies } = &mut table.kinds[number];
            for (index, (first, this)) in rows[*first].1.iter().zip(&rows[id].1).enumerate() {
                varies[index] |= first.word(variables) != this.word(variables);
            }
        }
        let handlers = handler_offsets(graph);
        for kind in &table.kinds {
            let operands = || kind.in_row(&rows[kind.first].1);
            let width = 1 + targets(&graph.vertices[kind.first]) + operands().count();
            table.width = table.width.max(width + usize::from(!handlers.is_empty()));
            table.has_strings |= operands().any(|it| matches!(it, Operand::Literal(Value::Str(_))));
        }
        for (vertex, (number, operands)) in graph.vertices.iter().zip(rows) {
            let end = table.words.len() + table.width;
            table.words.push(number as u64);
            table.words.extend(vertex.edges[..targets(vertex)].iter().map(|edge| edge.to as u64));
            table.words.extend(table.kinds[number].in_row(&operands).map(|it| it.word(variables)));
            table.words.resize(end, 0);
            if let Some(handler) = vertex.handler {
                table.words[end - 1] = handlers[handler];
            }
        }
        table
    }
}
