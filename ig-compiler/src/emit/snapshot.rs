//! `#![serde]`: the machine's impls of `Serialize` and `Deserialize`.

use super::context::Emitter;
use super::machine::MachineWriter;
use super::shape::Shape;
use super::tokens::{code, variant, words};
use crate::ir::Type;
use proc_macro2::TokenStream;
use quote::quote;

impl MachineWriter<'_> {
    pub fn snapshots(&self) -> TokenStream {
        let Self { name, graph, .. } = self;
        let Emitter { runtime, snapshot, generic, program, .. } = self.emitter;
        let fingerprint = code(&format!("{:#018x}", graph.fingerprint));
        let (places, values, slots) = self.variables_in_order();
        let zeros = graph.parameters().iter().map(|&variable| self.zero(variable));
        let has_strings =
            graph.variables.iter().any(|&variable| self.type_of(variable) == Type::Str);
        let words = program
            .robot
            .callees
            .iter()
            .map(|callee| &callee.name)
            .chain(program.strings.all().iter().filter(|_| has_strings));
        let states = (self.shape != Shape::Table).then(|| self.states());
        let mutable = (self.has_pools() || !graph.variables.is_empty()).then(|| quote!(mut));
        // All goes through one import, so that a runtime without the feature `serde` gives one error.
        quote! {
            use #runtime::engine::snapshot as #snapshot;
            const FINGERPRINT: u64 = #fingerprint;
            #places
            impl #snapshot::Serialize for #name {
                fn serialize<#generic: #snapshot::Serializer>(&self, output: #generic) -> ::core::result::Result<<#generic as #snapshot::Serializer>::Ok, <#generic as #snapshot::Serializer>::Error> {
                    #snapshot::save(output, FINGERPRINT, self, &self.progress, #values)
                }
            }
            impl<'de> #snapshot::Deserialize<'de> for #name {
                fn deserialize<#generic: #snapshot::Deserializer<'de>>(input: #generic) -> ::core::result::Result<Self, <#generic as #snapshot::Deserializer<'de>>::Error> {
                    static WORDS: &[&str] = &[#(#words),*];
                    #states
                    let #mutable machine = Self::new(#(#zeros),*);
                    let loaded = #snapshot::load(input, FINGERPRINT, WORDS, &mut #slots)?;
                    loaded.restore(machine, &STATES, |machine, state| machine.state = state)
                }
            }
        }
    }

    /// Three pieces of code: a table of places, if the variables are in pools; the variables of
    /// `self`, for saving; and the slots of `machine`, for restoring.
    fn variables_in_order(&self) -> (TokenStream, TokenStream, TokenStream) {
        let (Emitter { ig, snapshot, .. }, variables) =
            (self.emitter, self.graph.variables.iter().copied());
        if self.has_pools() {
            let places = words(&Vec::from_iter(variables.map(|variable| self.place(variable))));
            return (
                quote!(static PLACES: &[u8] = #places;),
                quote!(self.pools.values(PLACES)),
                quote!((&mut machine.pools, PLACES)),
            );
        }
        let (fields, types): (Vec<_>, Vec<_>) =
            variables.map(|it| (self.field(it, &[]), variant(self.type_of(it)))).unzip();
        (
            TokenStream::new(),
            quote!([#(#ig::value(self.#fields)),*]),
            quote!([#(#snapshot::Slot::#types(&mut machine.#fields)),*]),
        )
    }
}
