//! `#![dynamic]`: between a source's types and the runtime's `Value`.

use crate::emit::context::Emitter;
use crate::emit::expression::RustExpr;
use crate::emit::tokens::{code, ident};
use crate::ir::{Field, Type, TypeForm};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

impl Emitter<'_> {
    /// Whether values of the type get conversions. Those of a host type that no call has need not be `Send`.
    pub fn goes_by_name(&self, ty: Type) -> bool {
        let (options, callees) = (&self.program.options, &self.program.robot.callees);
        options.dynamic && options.extern_robot.is_none() && {
            let own = self.hosts_in([ty].into_iter());
            let in_calls = if own.is_empty() {
                Vec::new()
            } else {
                self.hosts_in(callees.iter().flat_map(|it| it.types()))
            };
            own.iter().all(|host| in_calls.contains(host))
        }
    }

    /// `From` and `TryFrom` for each struct and enum.
    pub fn conversions(&self) -> TokenStream {
        let ig = &self.ig;
        let each = self.own_types().filter(|it| !matches!(it.1.form, TypeForm::Host(_))).filter_map(|(id, ..)| {
            let ty = self.program.catalog.type_of(id);
            self.goes_by_name(ty).then_some(())?;
            let (name, erase, extract) = (self.stored(ty), self.erase(ty, RustExpr::place(quote!(value))), self.extractor(ty));
            Some(quote! {
                impl ::core::convert::From<#name> for #ig::Value<'_> {
                    fn from(value: #name) -> Self { #erase }
                }
                impl ::core::convert::TryFrom<&#ig::Value<'_>> for #name {
                    type Error = #ig::convert::Mismatch;
                    fn try_from(value: &#ig::Value<'_>) -> #ig::convert::Converted<Self> { #extract(value) }
                }
            })
        });
        each.collect()
    }

    /// The module that converts host types.
    fn hosts(&self) -> TokenStream {
        let ig = &self.ig;
        if self.program.options.serde {
            quote!(#ig::convert::serializable)
        } else {
            quote!(#ig::convert)
        }
    }

    /// The same as [`erase`](Self::erase) for the local `value`, which it may take.
    pub fn erase_owned(&self, ty: Type) -> TokenStream {
        if let Some(TypeForm::Host(_)) = self.program.catalog.form(ty) {
            let hosts = self.hosts();
            return self.blaming_host(ty, quote!(#hosts::of_host(value)));
        }
        self.erase(ty, RustExpr::place(quote!(value)))
    }

    /// `value` as a `Value` that owns all its parts.
    pub fn erase(&self, ty: Type, value: RustExpr) -> TokenStream {
        let ig = &self.ig;
        let each = |inner| self.erase(inner, RustExpr::reference(quote!(item)));
        match self.program.catalog.form(ty) {
            None => match (value.read().tokens, ty) {
                (value, Type::OtherInt(_)) => quote!(#ig::convert::of_integer(#value)),
                (value, Type::Float32) => quote!(#ig::Value::Float32(#value)),
                (value, Type::Str) => quote!(#ig::convert::of_text(#value)),
                (value, _) => quote!(#ig::value(#value)),
            },
            Some(TypeForm::Enum(_)) => {
                let name = self.variant_name(ty, &value.read().tokens);
                quote!(#ig::convert::of_variant(#name))
            }
            Some(TypeForm::String) => {
                let value = value.borrowed();
                quote!(#ig::convert::of_text(#value))
            }
            Some(TypeForm::Host(_)) => {
                let (hosts, value) = (self.hosts(), value.borrowed());
                self.blaming_host(ty, quote!(#hosts::of_host(::core::clone::Clone::clone(#value))))
            }
            Some(&TypeForm::Option(inner)) => self.erase_option(inner, value.method("as_ref")),
            Some(&(TypeForm::Array(item, _) | TypeForm::Vec(item))) => {
                let (value, each) = (value.borrowed(), each(item));
                quote!(#ig::convert::of_list(#value, |item| #each))
            }
            Some(TypeForm::Struct(fields)) => {
                let function = self.helper_for("erase", ty, &|function| {
                    let values = fields.iter().map(|it| self.erase(it.ty, RustExpr::reference(quote!(value)).field(&it.name)));
                    let (names, name, ty) = (fields.iter().map(|it| &it.name), self.program.catalog.name(ty), self.stored(ty));
                    let value = if fields.is_empty() { quote!(_) } else { quote!(value) };
                    quote!(fn #function(#value: &#ty) -> #ig::Value<'static> { #ig::Value::structure(#name, [#((#names, #values)),*]) })
                });
                let value = value.borrowed();
                quote!(#function(#value))
            }
        }
    }

    /// The same for an option that holds a reference.
    pub fn erase_option(&self, inner: Type, option: RustExpr) -> TokenStream {
        let (ig, option, each) =
            (&self.ig, option.tokens, self.erase(inner, RustExpr::reference(quote!(item))));
        quote!(#ig::convert::of_option(#option.map(|item| #each)))
    }

    /// A function from a `&Value` to a value of the type, or to a `Mismatch`.
    pub fn extractor(&self, ty: Type) -> TokenStream {
        let (ig, stored) = (&self.ig, self.stored(ty));
        let Some(form) = self.program.catalog.form(ty) else {
            let name = match ty {
                Type::Str => return self.literal_extractor(),
                Type::Bool => "boolean",
                Type::Float => "float",
                Type::Float32 => "float32",
                Type::Duration => "duration",
                Type::Int | Type::OtherInt(_) | Type::Enum(_) | Type::Compound(_) => {
                    return quote!(#ig::convert::integer::<#stored>);
                }
            };
            return code(&format!("{ig}::convert::{name}"));
        };
        let function = self.helper_for("extract", ty, &|function| {
            let (inner, hosts) = (form.inner().map(|inner| self.extractor(inner)), self.hosts());
            let body = match form {
                TypeForm::Enum(_) => {
                    let table = self.variant_table(ty);
                    quote!(#ig::convert::pick(value, &#table))
                }
                TypeForm::String => quote!(#ig::convert::string(value)),
                TypeForm::Host(_) => self.blaming_host(ty, quote!(#hosts::host::<#stored>(value).map(|value| value.into_owned()))),
                TypeForm::Option(_) => quote!(#ig::convert::option(value, #inner)),
                TypeForm::Array(..) => quote!(#ig::convert::array(value, #inner)),
                TypeForm::Vec(_) => quote!(#ig::convert::list(value, ::core::option::Option::None, #inner)),
                TypeForm::Struct(fields) => self.extract_fields(ty, fields),
            };
            quote!(fn #function(value: &#ig::Value<'_>) -> #ig::convert::Converted<#stored> { #body })
        });
        quote!(#function)
    }

    fn literal_extractor(&self) -> TokenStream {
        let (ig, strings) = (&self.ig, self.program.catalog.strings());
        let write = |function: &Ident| quote!(fn #function(value: &#ig::Value<'_>) -> #ig::convert::Converted<&'static str> { #ig::convert::literal(value, &[#(#strings),*]) });
        let function = self.helpers.get("find", (0, "literal"), &write);
        quote!(#function)
    }

    fn extract_fields(&self, ty: Type, fields: &[Field]) -> TokenStream {
        let (ig, catalog) = (&self.ig, &self.program.catalog);
        let values = fields.iter().map(|Field { name, ty, .. }| {
            let (field, is_option, extract) =
                (ident(name), catalog.inside(*ty).is_some(), self.extractor(*ty));
            quote!(#field: #ig::convert::field(value, #name, #is_option, #extract)?)
        });
        let (names, name, ty) =
            (fields.iter().map(|it| &it.name), catalog.name(ty), self.stored(ty));
        quote! {
            #ig::convert::structure::<&str>(value, #name, &[#(#names),*])?;
            ::core::result::Result::Ok(#ty { #(#values),* })
        }
    }

    /// For a method's parameter: an expression that tries to convert `argument`, and one that then
    /// lends it. A host's value is not cloned, unless it is in a struct or a list.
    pub fn extract_argument(&self, ty: Type, argument: &Ident) -> (TokenStream, TokenStream) {
        let (ig, catalog, hosts) = (&self.ig, &self.program.catalog, self.hosts());
        let is_host = |ty| matches!(catalog.form(ty), Some(TypeForm::Host(_)));
        match catalog.inside(ty) {
            _ if catalog.is_text(ty) => (quote!(#ig::convert::text(#argument)), quote!(#argument)),
            _ if is_host(ty) => {
                let host = self.stored(ty);
                (quote!(#hosts::host::<#host>(#argument)), quote!(&*#argument))
            }
            Some(inner) if is_host(inner) => {
                let host = self.stored(inner);
                (
                    quote!(#ig::convert::option(#argument, #hosts::host::<#host>)),
                    quote!(#argument.as_deref()),
                )
            }
            _ => {
                let extract = self.extractor(ty);
                (quote!(#extract(#argument)), self.lent(ty, RustExpr::place(quote!(#argument))))
            }
        }
    }
}
