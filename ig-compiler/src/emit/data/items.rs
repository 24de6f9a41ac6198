//! The public items for a source's types and its `pub const`s.

use crate::diagnostic::list;
use crate::emit::context::Emitter;
use crate::emit::docs::{code_span, docs};
use crate::emit::tokens::{code, ident, mentions};
use crate::ir::{
    Definition, Field, PublicConstant, StandardTrait, Type, TypeForm, TypeId, TypeItem, Variant,
};
use crate::names;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

impl Emitter<'_> {
    /// The types that this source generates.
    pub fn own_types(&self) -> impl Iterator<Item = (TypeId, &Definition, &TypeItem)> {
        let all = self.program.catalog.types.entries();
        all.filter_map(|(id, it)| Some((id, it, it.item.as_ref().filter(|item| !item.is_extern)?)))
    }

    pub fn data_items(&self) -> Vec<TokenStream> {
        let (mut items, mut impls, mut mentions) = (Vec::new(), TokenStream::new(), Vec::new());
        for (id, Definition { name, form, .. }, item) in self.own_types() {
            let (own, ty) = (ident(name), Type::Compound(id));
            if let TypeForm::Enum(variants) = form {
                items.push(self.declare_variants(id, variants, item));
                // A variant of that name would hide the function.
                if variants.iter().all(|variant| variant.name != "of") {
                    impls.extend(self.of_fault(id));
                    mentions.push(quote!(#own::of::<()>));
                }
            } else if let TypeForm::Struct(fields) = form {
                items.push(self.declare_record(id, fields, item));
                let (names, hosts) = (
                    Vec::from_iter(fields.iter().map(|it| ident(&it.name))),
                    self.hosts_in([ty].into_iter()),
                );
                mentions.push(quote!(|value: #own| { let _ = (&value, #(&value.#names),*); }));
                if !hosts.is_empty() {
                    impls.extend(self.conditional_equality(
                        &quote!(#own),
                        &Vec::from_iter(names.iter().map(|it| quote!(#it))),
                        &hosts,
                    ));
                }
            } else {
                impls.extend(self.check_host(id, item));
                if self.program.options.extern_robot.is_none() {
                    let (alias, host, allow) = (
                        ident(&names::host_alias(&self.program.robot.name, name)),
                        self.stored(ty),
                        self.allow(),
                    );
                    let style = allow_style(&[], &[&alias.to_string()]);
                    items.push(quote!(#[doc(hidden)] #allow #style pub type #alias = #host;));
                    mentions.push(quote!(::core::marker::PhantomData::<#alias>));
                }
            }
        }
        for PublicConstant { name, docs: lines, value, .. } in &self.program.public_constants {
            let about = format!(
                "A constant of the graphs, of the type {}.",
                code_span(self.program.catalog.name(value.ty()))
            );
            let (name, docs, allow) = (ident(name), docs(lines, &about), self.allow());
            let (ty, value) = (self.stored(value.ty()), self.public_literal(*value));
            items.push(quote!(#docs #allow pub const #name: #ty = #value;));
            mentions.push(quote!(#name));
        }
        if !impls.is_empty() || !mentions.is_empty() {
            let mention =
                (!mentions.is_empty()).then(|| self.mention(&self.robot, quote!(#(#mentions,)*)));
            items.push(self.private(Vec::new(), quote!(#impls #mention)));
        }
        items
    }

    /// Imports `String` and `Vec`, if `items` need them.
    pub fn import_alloc(&self, items: &[TokenStream]) -> Vec<TokenStream> {
        let (alloc, types) = (&self.alloc, &self.program.catalog.types);
        if !types.iter().any(|it| matches!(it.form, TypeForm::Vec(_) | TypeForm::String)) {
            return Vec::new();
        }
        let wanted = [(quote!(string::String), &self.string), (quote!(vec::Vec), &self.vec)];
        let mut imports = Vec::from_iter(
            wanted
                .into_iter()
                .filter(|(_, alias)| items.iter().any(|item| mentions(item.clone(), alias)))
                .map(|(path, alias)| quote!(use #alloc::#path as #alias;)),
        );
        if !imports.is_empty() {
            imports.insert(0, quote!(extern crate alloc as #alloc;));
        }
        imports
    }

    fn declare_variants(&self, id: TypeId, variants: &[Variant], item: &TypeItem) -> TokenStream {
        let (name, allow) = (&self.program.catalog.types[id].name, self.allow());
        let has_default = !self.program.catalog.types[id].traits.lacks_default;
        let members = variants.iter().enumerate().map(
            |(position, Variant { name, number, is_numbered, docs: lines, .. })| {
                let (name, docs) = (ident(name), docs(lines, &format!("Its number is {number}.")));
                let number = is_numbered.then(|| Literal::i64_unsuffixed(*number)).into_iter();
                let default = (has_default && position == 0).then(|| quote!(#[default]));
                quote!(#docs #default #name #(= #number)*,)
            },
        );
        // Without this, the numbers would have to fit the target's `isize`.
        let fits = |fits: fn(i64) -> bool| variants.iter().all(|variant| fits(variant.number));
        let repr = if fits(|it| i16::try_from(it).is_ok()) {
            None
        } else {
            Some(if fits(|it| i32::try_from(it).is_ok()) {
                quote!(#[repr(i32)])
            } else {
                quote!(#[repr(i64)])
            })
        };
        let types =
            Vec::from_iter(variants.iter().map(|it| it.name.as_str()).chain([name.as_str()]));
        let (docs, style) = (docs(&item.docs, "An enum of the graphs."), allow_style(&[], &types));
        let (name, derive) = (ident(name), self.derive(id, item));
        quote!(#docs #derive #repr #allow #style pub enum #name { #(#members)* })
    }

    fn declare_record(&self, id: TypeId, fields: &[Field], item: &TypeItem) -> TokenStream {
        let (catalog, allow) = (&self.program.catalog, self.allow());
        let members = fields.iter().map(|Field { name, ty, bound, docs: lines }| {
            let docs = docs(
                lines,
                &code_span(&format!(
                    "{name}: {}{}",
                    catalog.name(*ty),
                    catalog.show_bound(bound.as_ref())
                )),
            );
            let (name, stored) = (ident(name), self.stored(*ty));
            let field = self.blaming_host(*ty, quote!(pub #name: #stored));
            quote!(#docs #field,)
        });
        let name = &catalog.types[id].name;
        let style = allow_style(&Vec::from_iter(fields.iter().map(|it| it.name.as_str())), &[name]);
        let (name, derive, docs) =
            (ident(name), self.derive(id, item), docs(&item.docs, "A struct of the graphs."));
        quote!(#docs #derive #allow #style pub struct #name { #(#members)* })
    }

    /// All the standard traits that a type is sure to have, and those that its source asks for.
    fn derive(&self, id: TypeId, item: &TypeItem) -> TokenStream {
        let traits = self.program.catalog.types[id].traits;
        let is_derived = |it: StandardTrait| match it {
            _ if traits.host.is_none() => traits.may_have(it),
            StandardTrait::Clone | StandardTrait::Debug => true,
            // It has an impl of its own, which holds only if the host types have one.
            StandardTrait::PartialEq => false,
            StandardTrait::Copy
            | StandardTrait::Default
            | StandardTrait::Eq
            | StandardTrait::PartialOrd
            | StandardTrait::Ord
            | StandardTrait::Hash => it.is_asked_by(&item.derives),
        };
        derive(&is_derived, &item.derives)
    }

    fn of_fault(&self, id: TypeId) -> TokenStream {
        let (Self { ig, generic, .. }, ty) = (self, Type::Enum(id));
        let (name, table) = (self.stored(ty), self.variant_table(ty));
        quote! {
            impl #name {
                #[doc = " The value with which a graph failed, if it is one of this enum's."]
                #[must_use]
                pub fn of<#generic>(fault: &#ig::Fault<#generic>) -> ::core::option::Option<Self> {
                    #ig::variant_of(fault, &#table)
                }
            }
        }
    }

    /// Makes rustc say, in one error that names the `type` line, if a host type lacks a trait.
    fn check_host(&self, id: TypeId, item: &TypeItem) -> TokenStream {
        let (Self { ig, generic, program, .. }, ty) = (self, Type::Compound(id));
        let mut needs =
            vec![("Clone", quote!(::core::clone::Clone)), ("Debug", quote!(::core::fmt::Debug))];
        if program.options.serde {
            needs.extend([
                ("Serialize", quote!(#ig::snapshot::Serialize)),
                ("Deserialize", quote!(#ig::snapshot::DeserializeOwned)),
            ]);
        }
        if self.goes_by_name(ty) {
            needs.extend([
                ("Send", quote!(::core::marker::Send)),
                ("Sync", quote!(::core::marker::Sync)),
            ]);
        }
        let (names, bounds): (Vec<_>, Vec<_>) =
            needs.into_iter().map(|(name, bound)| (format!("`{name}`"), bound)).unzip();
        let (file, line, column) = self.locate.locate(item.span);
        let message = format!(
            "the host type `{}` has to be {}",
            program.catalog.name(ty),
            list(names, "and")
        );
        let label =
            format!("declared at {file}:{line}:{column}").replace('{', "{{").replace('}', "}}");
        let host = self.stored(ty);
        quote! {
            const _: () = {
                #[diagnostic::on_unimplemented(message = #message, label = #label)]
                trait _Host {}
                #[diagnostic::do_not_recommend]
                impl<#generic: #(#bounds)+*> _Host for #generic {}
                const fn _require<#generic: _Host>() {}
                _require::<#host>();
            };
        }
    }
}

/// The attribute for these standard traits, and for the others among `asked`.
pub fn derive(is_derived: &dyn Fn(StandardTrait) -> bool, asked: &[String]) -> TokenStream {
    let standard = StandardTrait::ALL
        .into_iter()
        .filter(|&it| is_derived(it))
        .map(|it| format!("::core::{}", it.path()));
    let others = asked.iter().filter(|path| StandardTrait::named(path).is_none()).cloned();
    code(&format!("#[derive({})]", Vec::from_iter(standard.chain(others)).join(", ")))
}

/// Names stay as the source spells them, since JSON has them too.
fn allow_style(fields: &[&str], types: &[&str]) -> TokenStream {
    let is_snake = |name: &&str| !name.contains(char::is_uppercase) && !name.contains("__");
    let is_camel = |name: &&str| name.starts_with(char::is_uppercase) && !name.contains('_');
    let snake = (!fields.iter().all(is_snake)).then(|| quote!(#[allow(non_snake_case)]));
    let camel = (!types.iter().all(is_camel)).then(|| quote!(#[allow(non_camel_case_types)]));
    quote!(#snake #camel)
}
