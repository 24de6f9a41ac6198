//! The names of an enum's variants, which faults, snapshots and calls by name carry.

use crate::emit::context::Emitter;
use crate::emit::tokens::number;
use crate::ids::Id;
use crate::ir::{Scalar, Type};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

impl Emitter<'_> {
    /// The helper that does `job` for a type.
    pub fn helper_for(
        &self,
        job: &'static str,
        ty: Type,
        write: &dyn Fn(&Ident) -> TokenStream,
    ) -> Ident {
        self.helpers.get(job, (ty.id().map_or(0, Id::index), self.program.catalog.name(ty)), write)
    }

    fn named_variants(&self, ty: Type) -> (Vec<&str>, Vec<TokenStream>) {
        let variants = self.program.catalog.variants(ty).iter().zip(0..);
        variants
            .map(|(it, position)| {
                (it.full_name.as_str(), self.literal(Scalar::from_bits(ty, position)))
            })
            .unzip()
    }

    /// An array that has each variant's name and value.
    pub fn variant_table(&self, ty: Type) -> Ident {
        self.helper_for("VARIANTS", ty, &|table| {
            let ((names, values), ty) = (self.named_variants(ty), self.stored(ty));
            let count = number(names.len());
            quote!(static #table: [(&str, #ty); #count] = [#((#names, #values)),*];)
        })
    }

    /// The name of `value`.
    pub fn variant_name(&self, ty: Type, value: &TokenStream) -> TokenStream {
        let function = self.helper_for("name", ty, &|function| {
            let ((names, values), ty) = (self.named_variants(ty), self.stored(ty));
            quote!(const fn #function(value: #ty) -> &'static str { match value { #(#values => #names,)* } })
        });
        quote!(#function(#value))
    }
}
