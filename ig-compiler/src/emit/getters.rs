//! What the host can see of a running machine: `result`, and the methods of `pub var` and `pub subgraph`.

use super::docs::{code_span, docs};
use super::expression::RustExpr;
use super::machine::MachineWriter;
use super::tokens::{code, ident};
use crate::ids::Id;
use crate::ir::{PublicVariable, Type, VariableId};
use crate::names;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

impl MachineWriter<'_> {
    pub fn getter_names(&self) -> Vec<Ident> {
        let (graph, variables) = (self.graph, &self.emitter.program.variables);
        let of_variables =
            graph.public_variables.iter().map(|it| names::snake(&variables[it.variable].name));
        let of_subgraphs = graph.public_subgraphs.iter().map(|it| names::is_in(&it.0));
        graph
            .result
            .map(|_| "result".into())
            .into_iter()
            .chain(of_variables)
            .chain(of_subgraphs)
            .map(|it| ident(&it))
            .collect()
    }

    pub fn getters(&self) -> TokenStream {
        let result = self.graph.result.map(|result| self.result(result));
        let variables = self.graph.public_variables.iter().map(|it| self.public_variable(it));
        let subgraphs =
            self.graph.public_subgraphs.iter().map(|(name, docs)| self.is_in(name, docs));
        result.into_iter().chain(variables).chain(subgraphs).collect()
    }

    fn outside_arm(&self, variable: VariableId) -> TokenStream {
        let field = self.field(variable, &[]);
        if self.schedule.is_some() {
            quote!(self.scheduler.graph.#field)
        } else {
            quote!(self.#field)
        }
    }

    fn result(&self, result: VariableId) -> TokenStream {
        let (field, ty) = (self.outside_arm(result), self.emitter.stored(self.type_of(result)));
        let value = if self.is_optional(result) {
            quote!(#field.as_ref())
        } else {
            quote!(::core::option::Option::Some(&#field))
        };
        let uncancelled = self.schedule.as_ref().map(|_| quote!(&&!self.was_cancelled()));
        quote! {
            #[doc = " What the graph has returned, once it has finished."]
            #[must_use]
            pub fn result(&self) -> ::core::option::Option<&#ty> {
                if self.is_terminated() #uncancelled { #value } else { ::core::option::Option::None }
            }
        }
    }

    fn public_variable(
        &self,
        PublicVariable { variable, docs: lines, .. }: &PublicVariable,
    ) -> TokenStream {
        let (emitter, field, ty) =
            (self.emitter, self.outside_arm(*variable), self.type_of(*variable));
        let name = &emitter.program.variables[*variable].name;
        let (docs, name) = (
            docs(lines, &format!("The variable {}.", code_span(name))),
            ident(&names::snake(name)),
        );
        let (ty, value) = match emitter.stored(ty) {
            stored if self.is_optional(*variable) => {
                (quote!(::core::option::Option<&#stored>), quote!(#field.as_ref()))
            }
            stored if ty == Type::Str => (stored, field),
            _ => (emitter.borrowed(ty), emitter.lent(ty, RustExpr::place(field))),
        };
        quote!(#docs #[must_use] pub fn #name(&self) -> #ty { #value })
    }

    fn is_in(&self, subgraph: &str, lines: &[String]) -> TokenStream {
        // The vertices of a structured graph are numbered in order from 1.
        let ranges = Vec::from_iter(
            self.graph
                .expansions(subgraph)
                .map(|it| format!("{}..={}", it.start.index() + 1, it.end.index())),
        );
        let pattern = code(&ranges.join(" | "));
        let test = match self.schedule {
            _ if ranges.is_empty() => quote!(false),
            Some(_) => quote! {
                !self.is_terminated() && ::core::iter::Iterator::any(&mut self.vertices(), |vertex| ::core::matches!(vertex, #pattern))
            },
            None => quote!(::core::matches!(self.state as u32 + 1, #pattern)),
        };
        let (docs, name) = (
            docs(
                lines,
                &format!("Whether the machine is in the subgraph {}.", code_span(subgraph)),
            ),
            ident(&names::is_in(subgraph)),
        );
        quote!(#docs #[must_use] pub fn #name(&self) -> bool { #test })
    }
}
