//! `#![serde]`: the machine's impls of `Serialize` and `Deserialize`.

use super::context::Emitter;
use super::expression::RustExpr;
use super::machine::MachineWriter;
use super::tokens::{code, number, variant, words};
use proc_macro2::TokenStream;
use quote::quote;

impl MachineWriter<'_> {
    pub fn snapshots(&self) -> TokenStream {
        let Self { name, graph, .. } = self;
        let Emitter { runtime, snapshot, generic, program, .. } = self.emitter;
        let fingerprint = code(&format!("{:#018x}", graph.fingerprint));
        let is_plain = graph.variables.iter().all(|&it| self.type_of(it).pool().is_some());
        let (places, values, slots) =
            if is_plain { self.variables_in_order() } else { self.walked_variables() };
        let (save, load) = if is_plain {
            (quote!(save), quote!(load))
        } else {
            (quote!(save_data), quote!(load_data))
        };
        let zeros = graph.parameters().iter().map(|&variable| self.zero(variable));
        let blank = if is_plain { quote!(Self::new(#(#zeros),*)) } else { quote!(Self::_blank()) };
        let has_strings =
            graph.variables.iter().any(|&it| program.catalog.traits(self.type_of(it)).has_str);
        let words = program
            .robot
            .callees
            .iter()
            .map(|callee| &callee.name)
            .chain(program.catalog.strings().iter().filter(|_| has_strings));
        let states = self.local_states();
        let mutable = (self.has_pools() || !graph.variables.is_empty()).then(|| quote!(mut));
        let (identity, save, load) = if self.schedule.is_some() {
            let version = number(graph.snapshot_version() as usize);
            (
                quote!(const IDENTITY: #snapshot::Identity = #snapshot::Identity { fingerprint: #fingerprint, version: #version };),
                quote!(IDENTITY.#save(output, &self.scheduler, #values)),
                quote! {
                    let mut machine = #blank;
                    let #mutable variables = ::core::clone::Clone::clone(&machine.scheduler.graph);
                    IDENTITY.#load(input, &mut machine.scheduler, &STATES, WORDS, &mut #slots)?;
                    machine.scheduler.graph = variables;
                    ::core::result::Result::Ok(machine)
                },
            )
        } else {
            (
                quote!(const FINGERPRINT: u64 = #fingerprint;),
                quote!(#snapshot::#save(output, FINGERPRINT, self, &self.progress, #values)),
                quote! {
                    let #mutable machine = #blank;
                    let loaded = #snapshot::#load(input, FINGERPRINT, WORDS, &mut #slots)?;
                    loaded.restore(machine, &STATES, |machine, state| machine.state = state)
                },
            )
        };
        // All goes through one import, so that a runtime without the feature `serde` gives one error.
        quote! {
            use #runtime::engine::snapshot as #snapshot;
            #identity
            #places
            impl #snapshot::Serialize for #name {
                fn serialize<#generic: #snapshot::Serializer>(&self, output: #generic) -> ::core::result::Result<<#generic as #snapshot::Serializer>::Ok, <#generic as #snapshot::Serializer>::Error> {
                    #save
                }
            }
            impl<'de> #snapshot::Deserialize<'de> for #name {
                fn deserialize<#generic: #snapshot::Deserializer<'de>>(input: #generic) -> ::core::result::Result<Self, <#generic as #snapshot::Deserializer<'de>>::Error> {
                    static WORDS: &[&str] = &[#(#words),*];
                    #states
                    #load
                }
            }
        }
    }

    /// Three pieces of code: a table of places, if the variables are in pools; the variables of
    /// `self`, for saving; and the slots of `machine`, for restoring.
    fn variables_in_order(&self) -> (TokenStream, TokenStream, TokenStream) {
        let (Emitter { ig, snapshot, .. }, variables) =
            (self.emitter, self.graph.variables.iter().copied());
        let (saved, restored) = if self.schedule.is_some() {
            (quote!(self.scheduler.graph), quote!(variables))
        } else {
            (quote!(self), quote!(machine))
        };
        if self.has_pools() {
            let places = words(&Vec::from_iter(variables.map(|variable| self.place(variable))));
            return (
                quote!(static PLACES: &[u8] = #places;),
                quote!(#saved.pools.values(PLACES)),
                quote!((&mut #restored.pools, PLACES)),
            );
        }
        let (fields, types): (Vec<_>, Vec<_>) =
            variables.map(|it| (self.field(it, &[]), variant(self.type_of(it)))).unzip();
        (
            TokenStream::new(),
            quote!([#(#ig::value(#saved.#fields)),*]),
            quote!([#(#snapshot::Slot::#types(&mut #restored.#fields)),*]),
        )
    }

    /// The same three for variables of any type, which get impls that walk them.
    fn walked_variables(&self) -> (TokenStream, TokenStream, TokenStream) {
        let (Self { name, owner, emitter, .. }, Emitter { ig, snapshot, generic, .. }) =
            (self, self.emitter);
        let (mut saves, mut restores) = (TokenStream::new(), TokenStream::new());
        for &variable in &self.graph.variables {
            let (field, ty, name) = (
                self.field(variable, &[]),
                self.type_of(variable),
                &emitter.program.variables[variable].name,
            );
            let (value, at) =
                (RustExpr::place(quote!(self.#field)), quote!(#snapshot::Path::Variable(#name)));
            let (save, restore) = if self.is_optional(variable) {
                (emitter.save_each("option", ty, value), emitter.restore_option(ty, &at))
            } else {
                (emitter.save(ty, value), emitter.restore(ty, &at))
            };
            saves.extend(quote!(#save?;));
            restores.extend(quote!(self.#field = #restore?;));
        }
        let (blank, result) =
            (self.construct(&[]), quote!(::core::result::Result<(), #generic::Error>));
        let impls = quote! {
            impl #name {
                const fn _blank() -> Self { #blank }
            }
            impl #snapshot::Save for #owner {
                fn save<#generic: #snapshot::PartWriter>(&self, output: &mut #generic) -> #result { #saves ::core::result::Result::Ok(()) }
            }
            impl #snapshot::Restore<&'static str> for #owner {
                fn restore<#generic: #snapshot::PartReader<&'static str>>(&mut self, input: &mut #generic) -> #result { #restores ::core::result::Result::Ok(()) }
                fn digest(&mut self, output: &mut #ig::Fnv) { #snapshot::digest_saved(self, output); }
            }
        };
        if self.schedule.is_some() {
            (impls, quote!(&self.scheduler.graph), quote!(variables))
        } else {
            (impls, quote!(self), quote!(machine))
        }
    }
}
