//! The `match` that makes one transition, and the one that catches a failure.

use super::Shape;
use super::expression::Expressions;
use super::machine::Machine;
use super::robot::Flavour;
use super::tokens::number;
use crate::graph::{Branch, Counter, Edge, Expr, Handler, Op, Value, VariableId, VertexId};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

impl Machine<'_> {
    /// The body of a function that carries out the vertex `at`.
    pub fn transition(&self, flavour: Flavour) -> TokenStream {
        let dispatch = match self.shape {
            Shape::Table => self.dispatch_rows(flavour),
            Shape::Arms => {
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

    /// The code of a vertex. `operands` are the literals that a table supplies.
    pub fn arm(
        &self,
        id: VertexId,
        flavour: Flavour,
        operands: &[&Expr],
        [yes, no]: [TokenStream; 2],
    ) -> TokenStream {
        let (vertex, ig) = (&self.graph.vertices[id], &self.emitter.ig);
        let expressions =
            Expressions { machine: self, flavour, operands, calls: vertex.instruction.calls.len() };
        let on = self.go(vertex.edge(Branch::Yes), &yes);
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
                    (expressions.value(test), self.go(vertex.edge(Branch::No), &no));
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
                    [index, end, running].map(|variable| &self.fields[variable]);
                let [from, to] = bounds.each_ref().map(|bound| expressions.value(bound));
                let otherwise = self.go(vertex.edge(Branch::No), &no);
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
        let fields = assignments.iter().map(|(variable, _)| &self.fields[variable]);
        let values = assignments.iter().map(|(_, value)| expressions.value(value));
        match assignments {
            // rustc warns of `self.x = self.x`.
            [(variable, Expr::Variable(same))] if variable == same => TokenStream::new(),
            [_] => quote!(#(self.#fields = #values;)*),
            _ => {
                let names: Vec<_> =
                    (1..=assignments.len()).map(|index| format_ident!("value{index}")).collect();
                quote!(#(let #names = #values;)* #(self.#fields = #names;)*)
            }
        }
    }

    fn go(&self, edge: &Edge, target: &TokenStream) -> TokenStream {
        let fields = edge.resets.iter().map(|counter| &self.fields[counter]);
        let zeros = edge.resets.iter().map(|&counter| self.zero(counter));
        quote!(#(self.#fields = #zeros;)* self.state = #target;)
    }

    /// The method that goes to a `try`'s `else`, or round a `retry`.
    pub fn recover(&self) -> Option<TokenStream> {
        let handlers =
            self.graph.handlers.iter().rev().filter(|handler| !handler.covers.is_empty());
        let cases: Vec<_> = handlers.map(|handler| self.catch(handler)).collect();
        (!cases.is_empty()).then(|| {
            quote! {
                #[inline(always)]
                fn recover(&mut self) -> bool {
                    let vertex = self.state as u32 + 1;
                    #(#cases)*
                    false
                }
            }
        })
    }

    fn catch(&self, Handler { covers, retry, edge, .. }: &Handler) -> TokenStream {
        // Only structured graphs have handlers, and their vertices are numbered in order from 1.
        let (first, last, go) =
            (number(covers.start + 1), number(covers.end), self.go(edge, &self.state(edge.to)));
        let within = if covers.len() == 1 {
            quote!(vertex == #first)
        } else {
            quote!((#first..=#last).contains(&vertex))
        };
        let Some((counter, repeats)) = *retry else {
            return quote!(if #within { #go return true; });
        };
        let (counter, repeats) =
            (&self.fields[&counter], self.emitter.literal(Value::Int(repeats)));
        quote!(if #within && self.#counter < #repeats { self.#counter += 1; #go return true; })
    }
}
