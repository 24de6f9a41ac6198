//! The `match` that makes one transition.

use super::Shape;
use super::expression::Expressions;
use super::machine::Machine;
use super::robot::Flavour;
use super::table::Operand;
use crate::graph::{Branch, Counter, Edge, Expr, Op, VariableId, VertexId};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

impl Machine<'_> {
    /// The body of a function that carries out the vertex `at`.
    pub fn transition(&self, flavour: Flavour) -> TokenStream {
        let dispatch = match self.shape {
            Shape::Table => self.dispatch_rows(flavour),
            Shape::Fused | Shape::Arms => {
                let arms = self.graph.vertices.iter().enumerate().map(|(id, vertex)| {
                    let targets = vertex.edges.each_ref().map(|edge| self.state(edge.to));
                    let (state, body) = (self.state(id), self.arm(id, flavour, &[], targets));
                    quote!(#state => { #body })
                });
                quote!(match at { #(#arms)* })
            }
        };
        quote!(#dispatch ::core::result::Result::Ok(()))
    }

    /// The code of a vertex. `operands` are what a table supplies.
    pub fn arm(
        &self,
        id: VertexId,
        flavour: Flavour,
        operands: &[Operand<'_>],
        [yes, no]: [TokenStream; 2],
    ) -> TokenStream {
        let (vertex, ig) = (&self.graph.vertices[id], &self.emitter.ig);
        let expressions =
            Expressions { machine: self, flavour, operands, calls: vertex.instruction.calls.len() };
        let on = self.go(vertex.edge(Branch::Yes), &yes, operands);
        match vertex.op() {
            Op::Do { action, until: None } => {
                expressions.perform(action).into_iter().chain(on).collect()
            }
            Op::Do { action, until: Some(test) } => {
                let (test, action) = (expressions.value(test), expressions.perform(action));
                quote!(let done = #test; #action if done { #on })
            }
            Op::Test(test) => {
                let (test, otherwise) =
                    (expressions.value(test), self.go(vertex.edge(Branch::No), &no, operands));
                if vertex.edges.iter().all(|edge| edge.resets.is_empty()) {
                    return quote!(self.state = if #test { #yes } else { #no };);
                }
                quote!(if #test { #on } else { #otherwise })
            }
            Op::Wait(test) => {
                let test = expressions.value(test);
                quote!(#ig::wait(#test)?; #on)
            }
            Op::Assign(assignments) => {
                self.assign(assignments, &expressions).into_iter().chain(on).collect()
            }
            Op::For(Counter { index, end, running }, bounds) => {
                let [index, end, running] =
                    [index, end, running].map(|&variable| self.field(variable, operands));
                let [from, to] = bounds.each_ref().map(|bound| expressions.value(bound));
                let otherwise = self.go(vertex.edge(Branch::No), &no, operands);
                // The index was below the end, so it cannot wrap.
                quote! {
                    if self.#running {
                        self.#index = self.#index.wrapping_add(1);
                    } else {
                        (self.#index, self.#end, self.#running) = (#from, #to, true);
                    }
                    if self.#index < self.#end { #on } else { self.#running = false; #otherwise }
                }
            }
            Op::Fail(reason) => {
                let reason = expressions.value(reason);
                quote!(#ig::fail(#reason)?;)
            }
            Op::Goto => on,
            Op::End => quote!(#ig::end()?;),
        }
    }

    fn assign(
        &self,
        assignments: &[(VariableId, Expr)],
        expressions: &Expressions<'_>,
    ) -> TokenStream {
        let fields =
            assignments.iter().map(|&(variable, _)| self.field(variable, expressions.operands));
        let values = assignments.iter().map(|(_, value)| expressions.value(value));
        match assignments {
            // rustc warns of `self.x = self.x`.
            [(variable, Expr::Variable(same))] if variable == same && !self.has_pools() => {
                TokenStream::new()
            }
            [_] => quote!(#(self.#fields = #values;)*),
            _ => {
                let names: Vec<_> =
                    (1..=assignments.len()).map(|index| format_ident!("value{index}")).collect();
                quote!(#(let #names = #values;)* #(self.#fields = #names;)*)
            }
        }
    }

    pub fn go(&self, edge: &Edge, target: &TokenStream, operands: &[Operand<'_>]) -> TokenStream {
        let fields = edge.resets.iter().map(|&counter| self.field(counter, operands));
        let zeros = edge.resets.iter().map(|&counter| self.zero(counter));
        quote!(#(self.#fields = #zeros;)* self.state = #target;)
    }
}
