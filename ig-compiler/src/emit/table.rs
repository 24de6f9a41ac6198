//! The shape for large graphs: vertices that differ only in their literals and targets share an arm.

use super::Shape;
use super::expression::operand_name;
use super::machine::Machine;
use super::robot::Flavour;
use super::tokens::{code, number, stored};
use crate::graph::{Expr, Op, Value, Vertex, VertexId};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use std::collections::HashMap;
use std::fmt::Write;

/// Every row is as large as the largest, so any further literals of a vertex stay in its arm.
const MOST_OPERANDS: usize = 8;

/// The rows of a graph.
#[derive(Default)]
pub struct Table {
    /// The first vertex of each kind.
    kinds: Vec<VertexId>,
    rows: String,
}

/// What tells one arm from another, in prefix order.
#[derive(PartialEq, Eq, Hash)]
enum Part {
    Tag(u8, usize),
    Literal(Value),
}

/// Splits a vertex into what is in its arm, and the literals that go into its row.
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

/// The branches whose targets are in a vertex's row. An `until` stays where it is.
fn targets(vertex: &Vertex) -> usize {
    if matches!(vertex.op(), Op::Do { .. }) { 1 } else { vertex.op().branches().len() }
}

impl Machine<'_> {
    pub fn tabulate(&self) -> Table {
        let (mut table, mut known) = (Table::default(), HashMap::new());
        let state_enum = self.state_enum.to_string();
        for (id, vertex) in self.graph.vertices.iter().enumerate() {
            let (parts, operands) = dissect(vertex);
            let kind = *known.entry(parts).or_insert_with(|| {
                table.kinds.push(id);
                table.kinds.len()
            });
            let _ = write!(table.rows, "_Row::Kind{kind}(");
            for edge in &vertex.edges[..targets(vertex)] {
                let _ = write!(table.rows, "{state_enum}::{},", self.variant_name(edge.to));
            }
            for value in operands.iter().filter_map(|operand| operand.literal()) {
                let _ = write!(table.rows, "{},", self.emitter.literal_text(value));
            }
            table.rows.push_str("),");
        }
        table
    }

    /// The type of the rows, and the rows.
    pub fn table(&self) -> TokenStream {
        if self.shape != Shape::Table {
            return TokenStream::new();
        }
        let variants = self.table.kinds.iter().zip(1usize..).map(|(&id, kind)| {
            let (vertex, name) = (&self.graph.vertices[id], format_ident!("Kind{kind}"));
            let targets = std::iter::repeat_n(&self.state_enum, targets(vertex));
            let types = dissect(vertex)
                .1
                .into_iter()
                .filter_map(|operand| operand.literal()?.ty())
                .map(stored);
            quote!(#name(#(#targets,)* #(#types),*))
        });
        let (count, rows) = (number(self.graph.vertices.len()), code(&self.table.rows));
        quote! {
            enum _Row { #(#variants),* }
            static _ROWS: [_Row; #count] = [#rows];
        }
    }

    pub fn dispatch_rows(&self, flavour: Flavour) -> TokenStream {
        let arms = self.table.kinds.iter().zip(1usize..).map(|(&id, kind)| {
            let (vertex, name) = (&self.graph.vertices[id], format_ident!("Kind{kind}"));
            let (operands, next) = (dissect(vertex).1, [quote!(next), quote!(otherwise)]);
            let (targets, names) =
                (&next[..targets(vertex)], (0..operands.len()).map(operand_name));
            let body = self.arm(id, flavour, &operands, next.clone());
            quote!(_Row::#name(#(#targets,)* #(#names),*) => { #body })
        });
        quote!(match _ROWS[at as usize] { #(#arms)* })
    }
}
