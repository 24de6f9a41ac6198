//! The code that saves a value of any type into a snapshot, and restores it. `plan::saving` has to
//! take the same steps.

use crate::emit::context::Emitter;
use crate::emit::expression::RustExpr;
use crate::emit::tokens::ident;
use crate::ir::{Field, IntType, Type, TypeForm};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

impl Emitter<'_> {
    /// An expression that gives `value` to `output`, and is a `Result`.
    pub fn save(&self, ty: Type, value: RustExpr) -> TokenStream {
        let ig = &self.ig;
        let plain = |value: TokenStream| quote!(output.value(#ig::value(#value)));
        match self.program.catalog.form(ty) {
            None => match (value.read().tokens, ty) {
                (value, Type::OtherInt(IntType::U64)) => quote!(output.unsigned(#value)),
                (value, Type::OtherInt(_)) => {
                    plain(quote!(<i64 as ::core::convert::From<_>>::from(#value)))
                }
                (value, Type::Float32) => plain(quote!(#value as f64)),
                (value, _) => plain(value),
            },
            Some(TypeForm::Enum(_)) => plain(self.variant_name(ty, &value.read().tokens)),
            Some(TypeForm::String) => plain(value.method("as_str").tokens),
            Some(TypeForm::Host(_)) => {
                let value = value.borrowed();
                self.blaming_host(ty, quote!(output.host(#value)))
            }
            Some(&TypeForm::Option(inner)) => self.save_each("option", inner, value),
            Some(&TypeForm::Array(item, _)) => self.save_each("array", item, value),
            Some(&TypeForm::Vec(item)) => self.save_each("list", item, value),
            Some(TypeForm::Struct(fields)) => {
                let (function, value) = (
                    self.helper_for("save", ty, &|name| self.save_fields(name, ty, fields)),
                    value.borrowed(),
                );
                quote!(#function(output, #value))
            }
        }
    }

    /// The same for what an option or a list holds, by this method of the runtime's `PartWriter`.
    pub fn save_each(&self, method: &str, inner: Type, value: RustExpr) -> TokenStream {
        let (method, value, each) =
            (ident(method), value.borrowed(), self.save(inner, RustExpr::reference(quote!(item))));
        quote!(output.#method(#value, |output, item| #each))
    }

    fn save_fields(&self, name: &Ident, ty: Type, fields: &[Field]) -> TokenStream {
        let (Self { snapshot, generic, .. }, ty) = (self, self.stored(ty));
        let steps = fields.iter().map(|field| {
            self.save(field.ty, RustExpr::reference(quote!(value)).field(&field.name))
        });
        let unused = fields.is_empty().then(|| quote!(let _ = (output, value);));
        quote! {
            fn #name<#generic: #snapshot::PartWriter>(output: &mut #generic, value: &#ty) -> ::core::result::Result<(), #generic::Error> {
                #unused #(#steps?;)*
                ::core::result::Result::Ok(())
            }
        }
    }

    /// An expression that takes a value from `input`, and is a `Result`. `at` is its path.
    pub fn restore(&self, ty: Type, at: &TokenStream) -> TokenStream {
        let each = |inner| {
            let each = self.restore(inner, &quote!(at));
            quote!(|input, at| #each)
        };
        let method = match self.program.catalog.form(ty) {
            None => match ty {
                Type::Bool | Type::Int | Type::OtherInt(IntType::U64) => "plain",
                Type::Float => "float",
                Type::Float32 => "float32",
                Type::Str => "word",
                Type::Duration => "duration",
                Type::OtherInt(_) | Type::Enum(_) | Type::Compound(_) => "integer",
            },
            Some(TypeForm::String) => "string",
            Some(TypeForm::Host(_)) => return self.blaming_host(ty, quote!(input.plain(#at))),
            Some(TypeForm::Enum(_)) => {
                let table = self.variant_table(ty);
                return quote!(input.variant(#at, &#table));
            }
            Some(&TypeForm::Option(inner)) => return self.restore_option(inner, at),
            Some(&TypeForm::Array(item, _)) => {
                let each = each(item);
                return quote!(input.array(#at, #each));
            }
            Some(&TypeForm::Vec(item)) => {
                let each = each(item);
                return quote!(input.list(#at, ::core::option::Option::None, #each));
            }
            Some(TypeForm::Struct(fields)) => {
                let function =
                    self.helper_for("restore", ty, &|name| self.restore_fields(name, ty, fields));
                return quote!(#function(input, #at));
            }
        };
        let method = ident(method);
        quote!(input.#method(#at))
    }

    pub fn restore_option(&self, inner: Type, at: &TokenStream) -> TokenStream {
        let each = self.restore(inner, &quote!(at));
        quote!(input.option(#at, |input, at| #each))
    }

    fn restore_fields(&self, name: &Ident, ty: Type, fields: &[Field]) -> TokenStream {
        let (Self { snapshot, generic, .. }, ty) = (self, self.stored(ty));
        let values = fields.iter().map(|Field { name, ty, .. }| {
            let (field, value) =
                (ident(name), self.restore(*ty, &quote!(#snapshot::Path::Field(&at, #name))));
            quote!(#field: #value?)
        });
        let unused = fields.is_empty().then(|| quote!(let _ = (input, at);));
        quote! {
            fn #name<#generic: #snapshot::PartReader<&'static str>>(input: &mut #generic, at: #snapshot::Path<'_>) -> ::core::result::Result<#ty, #generic::Error> {
                #unused ::core::result::Result::Ok(#ty { #(#values),* })
            }
        }
    }
}
