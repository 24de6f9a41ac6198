//! The fields that hold a machine's variables: declaring, filling, reading and setting them.

use super::expression::RustExpr;
use super::machine::MachineWriter;
use super::table::RowOperand;
use super::tokens::{array_of, ident, number};
use crate::ir::{Type, VariableId};
use ig_runtime::engine::FIRST_DURATION;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use std::collections::HashMap;

impl MachineWriter<'_> {
    /// A variable's place, as `Pools` defines it.
    pub fn place(&self, variable: VariableId) -> u64 {
        let (index, ty) = (self.variables.indices[&variable], self.type_of(variable));
        (if ty == Type::Duration {
            FIRST_DURATION + index
        } else {
            index * 4 + ty.pool().unwrap_or(0)
        }) as u64
    }

    /// The field that holds a variable, from the machine on. `operands` come from a table's row.
    pub fn field(&self, variable: VariableId, operands: &[RowOperand<'_>]) -> TokenStream {
        if !self.variables.indices.contains_key(&variable) {
            return self.variables.names[&variable].to_token_stream();
        }
        let pool = array_of(self.type_of(variable));
        let index = RowOperand::Variable(variable).name_among(operands).map_or_else(
            || number(self.variables.indices[&variable]).into_token_stream(),
            ToTokens::into_token_stream,
        );
        quote!(pools.#pool[#index])
    }

    /// A variable's value, in an arm.
    pub fn variable(&self, variable: VariableId, operands: &[RowOperand<'_>]) -> RustExpr {
        let (ig, field) = (&self.emitter.ig, self.field(variable, operands));
        if self.is_optional(variable) {
            RustExpr::reference(quote!(#ig::inside(&self.#field)?))
        } else {
            RustExpr::place(quote!(self.#field))
        }
    }

    /// The statement that sets a variable that is in no pool.
    pub fn assign(&self, variable: VariableId, value: RustExpr) -> TokenStream {
        let (field, value) = (
            self.field(variable, &[]),
            self.filled(variable, self.emitter.owned(self.type_of(variable), value)),
        );
        quote!(self.#field = #value;)
    }

    fn filled(&self, variable: VariableId, value: TokenStream) -> TokenStream {
        if self.is_optional(variable) {
            quote!(::core::option::Option::Some(#value))
        } else {
            value
        }
    }

    pub fn declare_fields(&self) -> TokenStream {
        let (emitter, runtime) = (self.emitter, &self.emitter.runtime);
        let pools = |sizes: [usize; Type::POOLED.len()]| {
            let sizes = sizes.map(number);
            quote!(#runtime::engine::Pools<#(#sizes),*>)
        };
        let (variables, kept, rooms) =
            (pools(self.variables.sizes), pools(self.answer_sizes), number(self.rooms()));
        let mut fields =
            if self.has_pools() { quote!(pools: #variables,) } else { TokenStream::new() };
        for &variable in &self.variables.fields {
            let (name, ty) =
                (&self.variables.names[&variable], emitter.stored(self.type_of(variable)));
            let field = if self.is_optional(variable) {
                quote!(#name: ::core::option::Option<#ty>,)
            } else {
                quote!(#name: #ty,)
            };
            fields.extend(emitter.blaming_host(self.type_of(variable), field));
        }
        fields.extend((self.rooms() > 0).then(|| quote!(kept: [#kept; #rooms],)));
        fields.extend(self.keeps_refusal.then(|| quote!(refused: #runtime::engine::LastRefusal,)));
        fields
    }

    /// The parameters of `new`.
    pub fn typed_parameters(&self) -> TokenStream {
        let names = self.graph.parameters().iter().map(|variable| &self.variables.names[variable]);
        let types = self
            .graph
            .parameters()
            .iter()
            .map(|&variable| self.emitter.stored(self.type_of(variable)));
        quote!(#(#names: #types,)*)
    }

    /// The body of `new`, or with `parameters` empty, a machine to restore a snapshot into.
    pub fn construct(&self, parameters: &[VariableId]) -> TokenStream {
        let (Self { owner, variables, .. }, ig) = (self, &self.emitter.ig);
        let initial = self
            .graph
            .public_variables
            .iter()
            .filter_map(|it| Some((it.variable, self.emitter.literal(it.initial?))));
        let given = parameters
            .iter()
            .map(|&it| (it, self.filled(it, variables.names[&it].to_token_stream())));
        let (pooled, given): (Vec<_>, Vec<_>) =
            given.chain(initial).partition(|it| variables.indices.contains_key(&it.0));
        let mut given: HashMap<_, _> = given.into_iter().collect();
        let durations = parameters
            .iter()
            .filter(|&&it| self.type_of(it) == Type::Duration)
            .map(|it| &variables.names[it]);
        let (mut before, mut fields) =
            (quote!(#(let #durations = #ig::held(#durations);)*), TokenStream::new());
        if self.has_pools() {
            let mutable = (!pooled.is_empty()).then(|| quote!(mut));
            let (places, values): (Vec<_>, Vec<_>) =
                pooled.into_iter().map(|(it, value)| (self.field(it, &[]), value)).unzip();
            before.extend(quote!(let #mutable pools = #ig::Pools::ZERO; #(#places = #values;)*));
            fields.extend(quote!(pools,));
        }
        for (position, &variable) in variables.fields.iter().enumerate() {
            let (name, value) = (
                &variables.names[&variable],
                given.remove(&variable).unwrap_or_else(|| self.zero(variable)),
            );
            let is_own_name = position < parameters.len() && *name == value.to_string();
            fields.extend(if is_own_name { quote!(#name,) } else { quote!(#name: #value,) });
        }
        let (rooms, start) = (number(self.rooms()), self.state(self.graph.start));
        fields.extend((self.rooms() > 0).then(|| quote!(kept: [#ig::Pools::ZERO; #rooms],)));
        fields.extend(self.keeps_refusal.then(|| quote!(refused: #ig::LastRefusal::NONE,)));
        if self.schedule.is_some() {
            return quote!(#before Self { scheduler: #ig::Scheduler::new(#owner { #fields }, #start, #ig::Arrays::new(#start)) });
        }
        let (_, fresh) = self.progress_field(&quote!(#ig));
        quote!(#before Self { state: #start, progress: #fresh, #fields })
    }

    fn hosts(&self) -> Vec<Type> {
        self.emitter.hosts_in(self.graph.variables.iter().map(|&it| self.type_of(it)))
    }

    /// The `derive` of its structs. It has no `PartialEq` where [`equality`](Self::equality) gives one.
    pub fn derive(&self) -> TokenStream {
        let equality = (self.graph.homes.is_empty() && self.hosts().is_empty())
            .then(|| quote!(, ::core::cmp::PartialEq));
        quote!(#[derive(::core::clone::Clone, ::core::fmt::Debug #equality)])
    }

    /// `PartialEq` that leaves out the homes, whose values are stale between statements, and that holds
    /// only if the host types have it.
    pub fn equality(&self) -> TokenStream {
        let (Self { name, owner, emitter, .. }, hosts) = (self, self.hosts());
        if self.graph.homes.is_empty() && hosts.is_empty() {
            return TokenStream::new();
        }
        let own = [
            ("state", self.schedule.is_none()),
            ("progress", self.schedule.is_none()),
            ("pools", self.has_pools()),
            ("kept", self.rooms() > 0),
        ];
        let own = own.into_iter().filter(|it| it.1).map(|it| ident(it.0).into_token_stream());
        let variables =
            self.variables.fields.iter().filter(|&&it| !emitter.program.variables[it].is_home);
        let fields = Vec::from_iter(own.chain(variables.map(|&it| self.field(it, &[]))));
        let mut impls = emitter.conditional_equality(&quote!(#owner), &fields, &hosts);
        impls.extend(
            self.schedule.as_ref().map(|_| {
                emitter.conditional_equality(&quote!(#name), &[quote!(scheduler)], &hosts)
            }),
        );
        impls
    }
}
