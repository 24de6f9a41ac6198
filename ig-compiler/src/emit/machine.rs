//! What the parts of one machine's code share: its names, and where it keeps its variables.

use super::answers;
use super::context::Emitter;
use super::shape::Shape;
use super::table::{RowOperand, RowSource, Table};
use super::tokens::{array_of, code, ident, number, stored};
use super::variables::VariableLayout;
use crate::ids::IdVec;
use crate::ir::{Graph, Type, VariableId, VertexId};
use crate::names;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

pub struct MachineWriter<'a> {
    pub emitter: &'a Emitter<'a>,
    pub graph: &'a Graph,
    pub shape: Shape,
    pub name: Ident,
    pub state_enum: Ident,
    pub variants: IdVec<VertexId, String>,
    pub variables: VariableLayout,
    /// Empty unless the shape is a table.
    pub table: Table<'a>,
    /// See [`answers::sizes`].
    answer_sizes: [usize; 3],
}

impl<'a> MachineWriter<'a> {
    pub fn new(emitter: &'a Emitter<'a>, graph: &'a Graph, shape: Shape) -> Self {
        let variables = VariableLayout::new(emitter.program, graph, shape);
        let table = (shape == Shape::Table).then(|| {
            let rows = graph.vertices.ids().map(|id| RowSource::of_vertex(graph, id));
            Table::new(emitter.program, graph, &variables, &Vec::from_iter(rows))
        });
        Self {
            emitter,
            graph,
            shape,
            name: ident(&graph.machine),
            state_enum: ident(&names::state_enum(&graph.machine)),
            variants: graph.vertices.iter().map(|vertex| names::variant(vertex.number)).collect(),
            variables,
            table: table.unwrap_or_default(),
            answer_sizes: answers::sizes(graph),
        }
    }

    pub fn state(&self, vertex: VertexId) -> TokenStream {
        let (state_enum, variant) = (&self.state_enum, ident(&self.variants[vertex]));
        quote!(#state_enum::#variant)
    }

    /// Every state, by the index of its vertex. rustc finds a variant by a linear search, so a
    /// large graph names each only here.
    pub fn states(&self) -> TokenStream {
        let state_enum = self.state_enum.to_string();
        let states: String =
            self.variants.iter().flat_map(|variant| [&state_enum, "::", variant, ","]).collect();
        code(&format!("static STATES: [{state_enum}; {}] = [{states}];", self.variants.len()))
    }

    /// The type that holds the answers. `engine` is a path to the runtime's engine.
    pub fn answers_type(&self, engine: &TokenStream) -> TokenStream {
        let sizes = self.answer_sizes.map(number);
        quote!(#engine::Answers<#(#sizes),*>)
    }

    /// The type of the field `progress`, and its value in a new machine.
    pub fn progress_field(&self, engine: &TokenStream) -> (TokenStream, TokenStream) {
        if answers::fit_one_byte(self.answer_sizes) {
            return (quote!(#engine::ProgressByte), quote!(#engine::ProgressByte::FRESH));
        }
        let answers = self.answers_type(engine);
        (quote!(#engine::VertexProgress<#answers>), quote!(#engine::VertexProgress::FRESH))
    }

    /// What a step returns.
    pub fn step_result(&self) -> TokenStream {
        let Emitter { ig, generic, .. } = self.emitter;
        quote!(::core::result::Result<#ig::Status, #ig::Fault<#generic::Error>>)
    }

    /// `name`, or `_name` if the parameter is unused because no vertex makes this many calls.
    pub fn parameter(&self, name: &str, calls: usize) -> Ident {
        let is_used = self.graph.vertices.iter().any(|vertex| vertex.body.calls.len() >= calls);
        ident(&format!("{}{name}", if is_used { "" } else { "_" }))
    }

    pub fn type_of(&self, variable: VariableId) -> Type {
        self.emitter.program.variables[variable].ty
    }

    pub fn zero(&self, variable: VariableId) -> TokenStream {
        self.emitter.literal(self.type_of(variable).zero())
    }

    pub fn has_pools(&self) -> bool {
        self.shape == Shape::Table && !self.graph.variables.is_empty()
    }

    /// A variable's place, as `Pools` defines it.
    pub fn place(&self, variable: VariableId) -> u64 {
        (self.variables.indices[&variable] * 4 + self.type_of(variable) as usize) as u64
    }

    /// The field that holds a variable, from the machine on. `operands` come from a table's row.
    pub fn field(&self, variable: VariableId, operands: &[RowOperand<'_>]) -> TokenStream {
        if self.shape != Shape::Table {
            return self.variables.names[&variable].to_token_stream();
        }
        let pool = array_of(self.type_of(variable));
        let index = RowOperand::Variable(variable).name_among(operands).map_or_else(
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
