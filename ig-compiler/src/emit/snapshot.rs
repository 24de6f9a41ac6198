//! `#![serde]`: the machine's impls of `Serialize` and `Deserialize`.

use super::machine::Machine;
use super::tokens::{code, variant};
use super::{Emitter, Shape};
use crate::graph::Type;
use proc_macro2::TokenStream;
use quote::quote;

impl Machine<'_> {
    pub fn snapshots(&self) -> TokenStream {
        let (Self { name, graph, .. }, Emitter { ig, generic, program, .. }) = (self, self.emitter);
        let fingerprint = code(&format!("{:#018x}", graph.fingerprint));
        let fields: Vec<_> =
            graph.variables.iter().map(|variable| &self.fields[variable]).collect();
        let slots = graph.variables.iter().map(|&variable| variant(self.type_of(variable)));
        let zeros = graph.parameters().iter().map(|&variable| self.zero(variable));
        let has_strings =
            graph.variables.iter().any(|&variable| self.type_of(variable) == Type::Str);
        let words = program
            .robot
            .callees
            .iter()
            .map(|callee| &callee.name)
            .chain(program.strings.all().iter().filter(|_| has_strings));
        let states = (self.shape == Shape::Arms).then(|| self.states());
        let mutable = (!fields.is_empty()).then(|| quote!(mut));
        quote! {
            const FINGERPRINT: u64 = #fingerprint;
            impl #ig::snapshot::Serialize for #name {
                fn serialize<#generic: #ig::snapshot::Serializer>(&self, output: #generic) -> ::core::result::Result<#generic::Ok, #generic::Error> {
                    #ig::snapshot::save(output, FINGERPRINT, self, &self.progress, &[#(#ig::value(self.#fields)),*])
                }
            }
            impl<'de> #ig::snapshot::Deserialize<'de> for #name {
                fn deserialize<#generic: #ig::snapshot::Deserializer<'de>>(input: #generic) -> ::core::result::Result<Self, #generic::Error> {
                    static WORDS: &[&str] = &[#(#words),*];
                    #states
                    let #mutable machine = Self::new(#(#zeros),*);
                    let loaded = #ig::snapshot::load(input, FINGERPRINT, WORDS, &mut [#(#ig::snapshot::Slot::#slots(&mut machine.#fields)),*])?;
                    loaded.restore(machine, &STATES, |machine, state| machine.state = state)
                }
            }
        }
    }
}
