//! Where a machine keeps its variables: in a field each, or for a table in the engine's `Pools`.

use super::Shape;
use super::machine::Machine;
use super::table::Operand;
use super::tokens::{ident, number, stored};
use crate::graph::{Graph, Program, Type, VariableId};
use crate::names;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use std::collections::HashMap;

pub struct Variables {
    /// Of the fields, or in a table only of the parameters.
    pub names: HashMap<VariableId, Ident>,
    /// Within the pool of its type.
    pub indices: HashMap<VariableId, usize>,
    /// Of each type's pool.
    pub sizes: [usize; 4],
}

impl Variables {
    pub fn new(program: &Program, graph: &Graph, shape: Shape) -> Self {
        let mut uses: HashMap<_, _> =
            ["state", "progress", "pools"].map(|name| (name.to_owned(), 1)).into();
        let name = |&variable: &VariableId| {
            let stem = names::snake(&program.variables[variable].name);
            let mut name = stem.clone();
            while uses.contains_key(&name) {
                let count = *uses.entry(stem.clone()).and_modify(|count| *count += 1).or_default();
                name = format!("{}_{count}", stem.trim_end_matches('_'));
            }
            uses.insert(name.clone(), 1);
            (variable, ident(&name))
        };
        let named = if shape == Shape::Table { graph.parameters() } else { &graph.variables };
        let mut sizes = [0; 4];
        let index = |&variable: &VariableId| {
            let size = &mut sizes[program.variables[variable].ty as usize];
            *size += 1;
            (variable, *size - 1)
        };
        let indices = graph.variables.iter().map(index).collect();
        Self { names: named.iter().map(name).collect(), indices, sizes }
    }
}

impl Machine<'_> {
    pub fn type_of(&self, variable: VariableId) -> Type {
        self.emitter.program.variables[variable].ty
    }

    pub fn zero(&self, variable: VariableId) -> TokenStream {
        self.emitter.literal(self.type_of(variable).zero())
    }

    /// A table's handlers are run by its pools, so it has those even if they are empty.
    pub fn has_pools(&self) -> bool {
        self.shape == Shape::Table
            && !(self.graph.variables.is_empty() && self.graph.handlers.is_empty())
    }

    /// A variable's place, as `Pools` defines it.
    pub fn place(&self, variable: VariableId) -> u64 {
        (self.variables.indices[&variable] * 4 + self.type_of(variable) as usize) as u64
    }

    /// The field that holds a variable, from the machine on. `operands` come from a table's row.
    pub fn field(&self, variable: VariableId, operands: &[Operand<'_>]) -> TokenStream {
        if self.shape != Shape::Table {
            return self.variables.names[&variable].to_token_stream();
        }
        let pool = ident(["bools", "ints", "floats", "strs"][self.type_of(variable) as usize]);
        let index = Operand::Variable(variable).name_among(operands).map_or_else(
            || number(self.variables.indices[&variable]).into_token_stream(),
            ToTokens::into_token_stream,
        );
        quote!(pools.#pool[#index])
    }

    pub fn declare_fields(&self) -> TokenStream {
        if self.has_pools() {
            let (runtime, sizes) = (&self.emitter.runtime, self.variables.sizes.map(number));
            return quote!(pools: #runtime::engine::Pools<#(#sizes),*>,);
        }
        self.typed_names(&self.graph.variables)
    }

    /// `name: type,` for each.
    pub fn typed_names(&self, variables: &[VariableId]) -> TokenStream {
        let names = variables.iter().map(|variable| &self.variables.names[variable]);
        let types = variables.iter().map(|&variable| stored(self.type_of(variable)));
        quote!(#(#names: #types,)*)
    }

    /// The body of `new`. `first` gives the fields that are not variables.
    pub fn construct(&self, first: &TokenStream) -> TokenStream {
        let (parameters, locals) = self.graph.variables.split_at(self.graph.parameters);
        let name = |variable| &self.variables.names[variable];
        let names = parameters.iter().map(name);
        if self.has_pools() {
            let (ig, mutable) = (&self.emitter.ig, (!parameters.is_empty()).then(|| quote!(mut)));
            let fields = parameters.iter().map(|&variable| self.field(variable, &[]));
            return quote! {
                let #mutable pools = #ig::Pools::ZERO;
                #(#fields = #names;)*
                Self { #first, pools }
            };
        }
        let (fields, zeros) = (locals.iter().map(name), locals.iter().map(|&it| self.zero(it)));
        quote!(Self { #first, #(#names,)* #(#fields: #zeros,)* })
    }
}
