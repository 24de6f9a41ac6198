//! The shape for large graphs: vertices that differ only in their literals and targets share an arm.

use super::Shape;
use super::expression::operand_name;
use super::machine::Machine;
use super::robot::Flavour;
use super::tokens::{code, number, stored};
use crate::graph::{Expr, Graph, Op, Type, Value, Vertex, VertexId};
use ig_runtime::engine::Bits;
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use std::collections::HashMap;

/// Every row is as large as the largest, so any further literals of a vertex stay in its arm.
const MOST_OPERANDS: usize = 8;

/// The rows of a graph.
#[derive(Default)]
pub struct Table {
    kinds: Vec<Kind>,
    /// The words of all rows, and how many each has.
    words: Vec<u8>,
    width: usize,
    has_strings: bool,
}

/// The vertices that share an arm.
struct Kind {
    first: VertexId,
    /// For each literal, whether they differ in it. If not it stays in the arm, for rustc to fold.
    varies: [bool; MOST_OPERANDS],
}

/// What tells one arm from another, in prefix order.
#[derive(PartialEq, Eq, Hash)]
enum Part {
    Tag(u8, usize),
    Literal(Value),
}

/// Splits a vertex into what is in its arm, and the literals that may go into its row.
fn dissect(vertex: &Vertex) -> (Vec<Part>, Vec<&Expr>) {
    let mut parts = match vertex.op() {
        Op::Do { action, until } => vec![Part::Tag(until.iter().len() as u8, action.callee)],
        Op::Assign(assignments) => {
            assignments.iter().map(|&(variable, _)| Part::Tag(2, variable)).collect()
        }
        Op::For(counter, _) => vec![Part::Tag(3, counter.index)],
        Op::Test(_) => vec![Part::Tag(4, 0)],
        Op::Wait(_) => vec![Part::Tag(4, 1)],
        Op::Fail(_) => vec![Part::Tag(4, 2)],
        Op::Goto => vec![Part::Tag(4, 3)],
        Op::End => vec![Part::Tag(4, 4)],
    };
    for &branch in vertex.op().branches() {
        parts.extend(
            vertex.edge(branch).resets.iter().map(|&counter| Part::Tag(5 + branch as u8, counter)),
        );
    }
    let mut operands = Vec::new();
    vertex.op().visit(&mut |expr| {
        parts.push(match expr {
            Expr::Literal(_) if operands.len() < MOST_OPERANDS => {
                operands.push(expr);
                Part::Tag(7, 0)
            }
            Expr::Literal(value) => Part::Literal(*value),
            Expr::Variable(variable) => Part::Tag(8, *variable),
            Expr::Call(call) => Part::Tag(9, call.callee),
            Expr::Not(_) => Part::Tag(10, 0),
            Expr::Negate(..) => Part::Tag(10, 1),
            Expr::Cast(..) => Part::Tag(10, 2),
            Expr::Binary(operator, ty, _) => Part::Tag(11 + *ty as u8, *operator as usize),
        });
    });
    (parts, operands)
}

fn word(value: Value) -> u64 {
    match value {
        Value::Bool(value) => value.pack(),
        Value::Int(value) => value.pack(),
        Value::Float(value) => value.pack(),
        Value::Str(index) => index as u64,
        Value::Unknown => 0,
    }
}

/// How many of a vertex's targets come from a table. An `until` stays where it is.
fn targets(vertex: &Vertex) -> usize {
    if matches!(vertex.op(), Op::Do { .. }) { 1 } else { vertex.op().branches().len() }
}

impl Kind {
    /// Of the literals that `dissect` found in a vertex of this kind, those that its row holds.
    fn operands<'e>(&self, literals: &[&'e Expr]) -> impl Iterator<Item = &'e Expr> {
        literals.iter().zip(self.varies).filter_map(|(&literal, varies)| varies.then_some(literal))
    }
}

impl Table {
    pub fn new(graph: &Graph) -> Self {
        let (mut table, mut known) = (Self::default(), HashMap::new());
        let mut rows: Vec<(usize, Vec<&Expr>)> = Vec::new();
        for (id, vertex) in graph.vertices.iter().enumerate() {
            let (parts, literals) = dissect(vertex);
            let number = *known.entry(parts).or_insert_with(|| {
                table.kinds.push(Kind { first: id, varies: [false; MOST_OPERANDS] });
                table.kinds.len() - 1
            });
            rows.push((number, literals));
            let Kind { first, varies } = &mut table.kinds[number];
            for (index, (first, this)) in rows[*first].1.iter().zip(&rows[id].1).enumerate() {
                varies[index] |= first.literal() != this.literal();
            }
        }
        for kind in &table.kinds {
            let operands = || kind.operands(&rows[kind.first].1);
            let width = 1 + targets(&graph.vertices[kind.first]) + operands().count();
            table.width = table.width.max(width);
            table.has_strings |= operands().any(|it| matches!(it, Expr::Literal(Value::Str(_))));
        }
        for (index, (number, literals)) in rows.into_iter().enumerate() {
            table.words.extend_from_slice(&(number as u64).to_le_bytes());
            let vertex = &graph.vertices[index];
            for edge in &vertex.edges[..targets(vertex)] {
                table.words.extend_from_slice(&(edge.to as u64).to_le_bytes());
            }
            for value in table.kinds[number].operands(&literals).filter_map(Expr::literal) {
                table.words.extend_from_slice(&word(value).to_le_bytes());
            }
            table.words.resize((index + 1) * table.width * 8, 0);
        }
        table
    }
}

impl Machine<'_> {
    /// The statics that `dispatch_rows` reads.
    pub fn tables(&self) -> TokenStream {
        if self.shape != Shape::Table {
            return TokenStream::new();
        }
        let (rows, strings) =
            (Literal::byte_string(&self.table.words), self.emitter.program.strings.all());
        let mut statics = quote!(static ROWS: &[u8] = #rows;);
        if self.graph.vertices.iter().any(|vertex| targets(vertex) > 0)
            || self.emitter.program.options.serde
        {
            statics.extend(self.states());
        }
        if self.table.has_strings {
            statics
                .extend(code(&format!("static STRINGS: [&str; {}] = {strings:?};", strings.len())));
        }
        statics
    }

    /// Tests whether the machine's vertex is of the kind of which `first` is the first.
    pub fn has_kind_of(&self, first: VertexId) -> TokenStream {
        let kind = number(self.table.kinds.partition_point(|kind| kind.first < first));
        let (ig, width) = (&self.emitter.ig, number(self.table.width));
        quote!(#ig::Row::new(ROWS, #width, self.state as usize).get::<i64>(0) == #kind)
    }

    pub fn dispatch_rows(&self, flavour: Flavour) -> TokenStream {
        let arms = self.table.kinds.iter().enumerate().map(|(position, kind)| {
            let vertex = &self.graph.vertices[kind.first];
            let operands = Vec::from_iter(kind.operands(&dissect(vertex).1));
            let reads =
                operands.iter().filter_map(|operand| operand.literal()?.ty()).enumerate().map(
                    |(index, ty)| {
                        let (name, column, stored) =
                            (operand_name(index), number(1 + targets(vertex) + index), stored(ty));
                        if ty == Type::Str {
                            quote!(let #name = row.pick(#column, &STRINGS);)
                        } else {
                            quote!(let #name: #stored = row.get(#column);)
                        }
                    },
                );
            let pattern = code(&if position + 1 == self.table.kinds.len() {
                "_".into()
            } else {
                position.to_string()
            });
            let body = self.arm(
                kind.first,
                flavour,
                &operands,
                [quote!(row.pick(1, &STATES)), quote!(row.pick(2, &STATES))],
            );
            quote!(#pattern => { #(#reads)* #body })
        });
        let (ig, width) = (&self.emitter.ig, number(self.table.width));
        quote! {
            let row = #ig::Row::new(ROWS, #width, at as usize);
            match row.get::<i64>(0) { #(#arms)* }
        }
    }
}
