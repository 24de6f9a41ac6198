//! The checks of ranges, as expressions that give a `Result`.

use crate::emit::context::Emitter;
use crate::emit::expression::RustExpr;
use crate::ids::Id;
use crate::ir::{Bound, CheckId, Demand, Descent, Type};
use proc_macro2::TokenStream;
use quote::quote;

impl Emitter<'_> {
    /// `value` has the type `ty`. One with parts is checked by a function.
    pub fn check(&self, id: CheckId, ty: Type, value: RustExpr) -> TokenStream {
        let (ig, demands) = (&self.ig, &self.program.checks[id].demands);
        if demands[0].path.is_empty() {
            return self.demand(&demands[0], ty, value);
        }
        let function =
            self.helpers.get("check", (id.index(), self.program.catalog.name(ty)), &|function| {
                let steps = demands
                    .iter()
                    .map(|it| self.descend(it, &it.path, ty, RustExpr::reference(quote!(value))));
                let ty = self.stored(ty);
                quote! {
                    fn #function(value: &#ty) -> ::core::result::Result<(), #ig::OwnStop> {
                        #(#steps)*
                        ::core::result::Result::Ok(())
                    }
                }
            });
        let value = value.borrowed();
        quote!(#function(#value))
    }

    fn descend(&self, demand: &Demand, path: &[Descent], ty: Type, value: RustExpr) -> TokenStream {
        let catalog = &self.program.catalog;
        let each =
            |inner| self.descend(demand, &path[1..], inner, RustExpr::reference(quote!(item)));
        match (path.first(), catalog.inside(ty), catalog.item(ty)) {
            (Some(&Descent::Field(position)), ..) => {
                let field = &catalog.fields(ty)[position as usize];
                self.descend(demand, &path[1..], field.ty, value.field(&field.name))
            }
            (Some(Descent::Each), Some(inner), _) => {
                let (value, inside) = (value.borrowed(), each(inner));
                quote!(if let ::core::option::Option::Some(item) = #value { #inside })
            }
            (Some(Descent::Each), _, Some(item)) => {
                let (value, inside) = (value.borrowed(), each(item));
                quote!(for item in #value { #inside })
            }
            _ => {
                let check = self.demand(demand, ty, value);
                quote!(#check?;)
            }
        }
    }

    fn demand(
        &self,
        Demand { bound, text, .. }: &Demand,
        ty: Type,
        value: RustExpr,
    ) -> TokenStream {
        let (ig, catalog) = (&self.ig, &self.program.catalog);
        let value =
            if catalog.is_string(ty) { value.method("as_str") } else { value.read() }.tokens;
        match bound {
            Some(Bound::Set(members)) if matches!(ty, Type::Enum(_)) => {
                let (name, members) = (
                    self.variant_name(ty, &value),
                    members.iter().map(|&member| catalog.show(member)),
                );
                quote!(#ig::among_variants(#name, &[#(#members),*], #text))
            }
            Some(Bound::Set(members)) => {
                let members = members.iter().map(|&member| self.literal(member));
                quote!(#ig::among(#value, &[#(#members),*], #text))
            }
            Some(range) => {
                let ends = range.ends().into_iter().flatten().map(|end| self.literal(end));
                quote!(#ig::within(#value, #(#ends,)* #text))
            }
            None if ty == Type::Float32 => quote!(#ig::finite_f32(#value, #text)),
            None => quote!(#ig::finite(#value, #text)),
        }
    }
}
