//! Types as Rust.

use super::context::Emitter;
use super::tokens::{code, escaped, located, number};
use crate::ir::{Definition, Type, TypeForm, TypeId};
use crate::names;
use proc_macro2::TokenStream;
use quote::quote;

impl Emitter<'_> {
    /// The type of a field or a result.
    pub fn stored(&self, ty: Type) -> TokenStream {
        let (catalog, string, vec) = (&self.program.catalog, &self.string, &self.vec);
        let Some(id) = ty.id() else {
            let others = [(Type::Str, "&'static str"), (Type::Duration, "::core::time::Duration")];
            return code(others.iter().find(|it| it.0 == ty).map_or(catalog.name(ty), |it| it.1));
        };
        let tokens = match &catalog.types[id].form {
            TypeForm::Enum(_) | TypeForm::Struct(_) | TypeForm::Host(_) => {
                code(&self.item_path(id))
            }
            TypeForm::Option(inner) => {
                let inner = self.stored(*inner);
                quote!(::core::option::Option<#inner>)
            }
            TypeForm::Array(item, length) => {
                let (item, length) = (self.stored(*item), number(*length as usize));
                quote!([#item; #length])
            }
            TypeForm::Vec(item) => {
                let item = self.stored(*item);
                quote!(#vec<#item>)
            }
            TypeForm::String => quote!(#string),
        };
        self.blaming_host(ty, tokens)
    }

    /// Code in which only a host type in `ty` can be wrong. Errors in it point at that `type` line.
    pub fn blaming_host(&self, ty: Type, tokens: TokenStream) -> TokenStream {
        let catalog = &self.program.catalog;
        let item = catalog.traits(ty).host.and_then(|host| catalog.types[host].item.as_ref());
        match item.and_then(|item| self.locate.tokens(item.span)) {
            Some(span) => located(tokens, span),
            None => tokens,
        }
    }

    /// The path of an enum, a struct or a host type.
    pub fn item_path(&self, id: TypeId) -> String {
        let Definition { name, form, item, .. } = &self.program.catalog.types[id];
        let beside_trait = self
            .program
            .options
            .extern_robot
            .as_deref()
            .filter(|_| item.as_ref().is_some_and(|it| it.is_extern));
        let (module, robot) = beside_trait
            .map_or(("", ""), |path| path.split_at(path.rfind(':').map_or(0, |colon| colon + 1)));
        match form {
            TypeForm::Host(rust) if beside_trait.is_none() => rust.clone(),
            TypeForm::Host(_) => {
                format!("{module}{}", names::host_alias(robot.trim_start_matches("r#"), name))
            }
            TypeForm::Enum(_)
            | TypeForm::Struct(_)
            | TypeForm::Option(_)
            | TypeForm::Array(..)
            | TypeForm::Vec(_)
            | TypeForm::String => {
                format!("{module}{}", escaped(name))
            }
        }
    }

    /// The type of a method's parameter, or of a getter's result.
    pub fn borrowed(&self, ty: Type) -> TokenStream {
        let catalog = &self.program.catalog;
        match catalog.inside(ty) {
            _ if ty == Type::Str => quote!(&str),
            _ if !catalog.is_owning(ty) => self.stored(ty),
            Some(inner) => {
                let inner = self.reference_to(inner);
                quote!(::core::option::Option<#inner>)
            }
            None => self.reference_to(ty),
        }
    }

    fn reference_to(&self, ty: Type) -> TokenStream {
        match self.program.catalog.form(ty) {
            Some(TypeForm::String) => quote!(&str),
            Some(&TypeForm::Vec(item)) => {
                let item = self.stored(item);
                quote!(&[#item])
            }
            _ => {
                let ty = self.stored(ty);
                quote!(&#ty)
            }
        }
    }

    /// The host types in any of `types`.
    pub fn hosts_in(&self, types: impl Iterator<Item = Type>) -> Vec<Type> {
        let catalog = &self.program.catalog;
        let is_reached =
            catalog.reached_from(types.filter(|&ty| catalog.traits(ty).host.is_some()));
        let hosts = catalog
            .types
            .entries()
            .filter(|&(id, it)| is_reached[id] && matches!(it.form, TypeForm::Host(_)));
        hosts.map(|(id, _)| Type::Compound(id)).collect()
    }

    /// `PartialEq` for a struct, by these fields, if and where these host types have it.
    pub fn conditional_equality(
        &self,
        name: &TokenStream,
        fields: &[TokenStream],
        hosts: &[Type],
    ) -> TokenStream {
        // With a `for`, rustc does not mind a bound that can never hold.
        let hosts = hosts.iter().map(|&host| self.stored(host));
        let (test, other) = if fields.is_empty() {
            (quote!(true), quote!(_))
        } else {
            (quote!(#(self.#fields == other.#fields)&&*), quote!(other))
        };
        quote! {
            impl ::core::cmp::PartialEq for #name where #(for<'any> #hosts: ::core::cmp::PartialEq,)* {
                fn eq(&self, #other: &Self) -> bool { #test }
            }
        }
    }
}
