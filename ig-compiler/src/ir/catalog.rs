//! The strings, types and compound constants of a program, each once.

use super::bound::Bound;
use super::definition::{Definition, Field, Traits, TypeForm, TypeItem, Variant};
use super::derives::lacks_default;
use super::types::{Type, TypeId};
use super::value::{AggregateId, Scalar, StringId};
use crate::ids::IdVec;
use ig_runtime::engine::DurationLiteral;
use std::collections::HashMap;
use std::mem::discriminant;
use std::ops::Index;
use std::sync::Arc;

#[derive(Debug)]
pub struct Catalog {
    strings: IdVec<StringId, String>,
    string_ids: HashMap<String, StringId>,
    /// Each comes after those in it.
    pub types: IdVec<TypeId, Definition>,
    /// The built-in types, by the type in them and by their names.
    built_in: HashMap<(Option<Type>, String), TypeId>,
    /// Each comes after those in it.
    pub aggregates: IdVec<AggregateId, Aggregate>,
    aggregate_ids: HashMap<Aggregate, AggregateId>,
    sizes: IdVec<AggregateId, usize>,
}

/// A constant's type and its parts. An option has none or one, and a `String` has its `str`.
pub type Aggregate = (TypeId, Arc<[Scalar]>);

impl Default for Catalog {
    fn default() -> Self {
        let (strings, string_ids, types, built_in, aggregates, aggregate_ids, sizes) =
            Default::default();
        let mut catalog =
            Self { strings, string_ids, types, built_in, aggregates, aggregate_ids, sizes };
        catalog.intern("");
        catalog
    }
}

impl Catalog {
    pub(crate) fn intern(&mut self, text: &str) -> Scalar {
        self.find(text).unwrap_or_else(|| {
            let id = self.strings.push(text.into());
            self.string_ids.insert(text.into(), id);
            Scalar::Str(id)
        })
    }

    pub fn find(&self, text: &str) -> Option<Scalar> {
        self.string_ids.get(text).copied().map(Scalar::Str)
    }

    pub fn strings(&self) -> &[String] {
        &self.strings
    }

    /// Adds an enum, a struct or a host type.
    pub(crate) fn define(&mut self, name: String, form: TypeForm, item: Option<TypeItem>) -> Type {
        let (mut traits, is_enum) = (self.traits_of(&form), matches!(form, TypeForm::Enum(_)));
        let derives = item.as_ref().map_or(&[][..], |item| &item.derives);
        traits.lacks_default = lacks_default(&form, derives, traits.lacks_default);
        let id = self.types.push(Definition { name, form, traits, item });
        if is_enum { Type::Enum(id) } else { Type::Compound(id) }
    }

    /// An option, a list or `String`.
    pub(crate) fn built_in(&mut self, form: TypeForm) -> Type {
        let name = match form {
            TypeForm::Option(inner) => format!("Option<{}>", self.name(inner)),
            TypeForm::Array(item, length) => format!("[{}; {length}]", self.name(item)),
            TypeForm::Vec(item) => format!("Vec<{}>", self.name(item)),
            TypeForm::String | TypeForm::Enum(_) | TypeForm::Struct(_) | TypeForm::Host(_) => {
                "String".into()
            }
        };
        let next = self.types.next_id();
        let id = *self.built_in.entry((form.inner(), name.clone())).or_insert(next);
        if id == next { self.define(name, form, None) } else { Type::Compound(id) }
    }

    pub(crate) fn traits_of(&self, form: &TypeForm) -> Traits {
        let mut all = Traits::default();
        for part in form.parts().map(|ty| self.traits(ty)) {
            all = Traits {
                is_owning: all.is_owning | part.is_owning,
                host: all.host.or(part.host),
                lacks_zero: all.lacks_zero | part.lacks_zero,
                lacks_default: all.lacks_default | part.lacks_default,
                has_str: all.has_str | part.has_str,
                has_float: all.has_float | part.has_float,
                has_bounds: all.has_bounds | part.has_bounds,
                parts: all.parts.saturating_add(part.parts),
                distinct_parts: all.distinct_parts.saturating_add(part.distinct_parts),
                depth: all.depth.max(part.depth + 1),
            };
        }
        match form {
            TypeForm::Enum(_) => {}
            TypeForm::Struct(fields) => {
                all.has_bounds |= fields.iter().any(|it| it.bound.is_some())
            }
            TypeForm::Host(_) => {
                (all.is_owning, all.host, all.lacks_zero) = (true, Some(self.types.next_id()), true)
            }
            TypeForm::Option(_) => all.lacks_zero = false,
            TypeForm::Array(_, length) => all.parts = all.parts.saturating_mul(*length as usize),
            TypeForm::Vec(_) | TypeForm::String => (all.is_owning, all.lacks_zero) = (true, false),
        }
        Traits {
            parts: all.parts.saturating_add(1),
            distinct_parts: all.distinct_parts.saturating_add(1),
            ..all
        }
    }

    pub fn traits(&self, ty: Type) -> Traits {
        let (has_str, has_float) = (ty == Type::Str, ty.is_float());
        let primitive =
            Traits { has_str, has_float, parts: 1, distinct_parts: 1, ..Traits::default() };
        ty.id().map_or(primitive, |id| self.types[id].traits)
    }

    /// Whether its values are not `Copy`.
    pub fn is_owning(&self, ty: Type) -> bool {
        ty.id().is_some_and(|id| self.types[id].traits.is_owning)
    }

    pub fn form(&self, ty: Type) -> Option<&TypeForm> {
        ty.id().map(|id| &self.types[id].form)
    }

    /// None, unless it is an enum.
    pub fn variants(&self, ty: Type) -> &[Variant] {
        if let Some(TypeForm::Enum(variants)) = self.form(ty) { variants } else { &[] }
    }

    /// The variant with this full name.
    pub fn variant(&self, full_name: &str) -> Option<Scalar> {
        let (owner, _) = full_name.split_once("::")?;
        let (id, _) = self.types.entries().find(|(_, it)| it.name == owner)?;
        let position =
            self.variants(Type::Enum(id)).iter().position(|it| it.full_name == full_name)?;
        Some(Scalar::Enum(id, position as u32))
    }

    /// None, unless it is a struct.
    pub fn fields(&self, ty: Type) -> &[Field] {
        if let Some(TypeForm::Struct(fields)) = self.form(ty) { fields } else { &[] }
    }

    /// The type of an array's or a `Vec`'s items.
    pub fn item(&self, ty: Type) -> Option<Type> {
        self.form(ty).filter(|form| !matches!(form, TypeForm::Option(_)))?.inner()
    }

    /// The type in an option.
    pub fn inside(&self, ty: Type) -> Option<Type> {
        if let Some(&TypeForm::Option(inner)) = self.form(ty) { Some(inner) } else { None }
    }

    pub fn is_string(&self, ty: Type) -> bool {
        matches!(self.form(ty), Some(TypeForm::String))
    }

    /// Whether it is `str` or `String`.
    pub fn is_text(&self, ty: Type) -> bool {
        ty == Type::Str || self.is_string(ty)
    }

    /// A type as a source would spell it.
    pub fn name(&self, ty: Type) -> &str {
        match ty.id() {
            Some(id) => &self.types[id].name,
            None => Type::primitives().find(|it| it.1 == ty).map_or("", |it| it.0),
        }
    }

    /// The same in backticks, after "a" or "an".
    pub fn with_article(&self, ty: Type) -> String {
        let name = self.name(ty);
        let is_vowel = ty.is_float() || name.starts_with(['i', 'A', 'E', 'I', 'O']);
        format!("{} `{name}`", if is_vowel { "an" } else { "a" })
    }

    /// The constant of a compound type with these parts.
    pub(crate) fn aggregate(&mut self, ty: TypeId, parts: Arc<[Scalar]>) -> Scalar {
        let size = parts.iter().map(|&part| self.size(part)).fold(1, usize::saturating_add);
        let id = self.aggregate_ids.entry((ty, parts)).or_insert_with_key(|aggregate| {
            self.sizes.push(size);
            self.aggregates.push(aggregate.clone())
        });
        Scalar::Compound(ty, *id)
    }

    /// How many values a constant holds, itself included.
    pub fn size(&self, value: Scalar) -> usize {
        if let Scalar::Compound(_, id) = value { self.sizes[id] } else { 1 }
    }

    /// None, unless it is compound.
    pub fn parts(&self, value: Scalar) -> &[Scalar] {
        if let Scalar::Compound(_, id) = value { &self.aggregates[id].1 } else { &[] }
    }

    /// The text of a `str` or a `String`.
    pub fn text(&self, value: Scalar) -> Option<&str> {
        let value = if self.is_string(value.ty()) { self.parts(value)[0] } else { value };
        if let Scalar::Str(id) = value { Some(&self[id]) } else { None }
    }

    /// A value as a source would spell it.
    pub fn show(&self, value: Scalar) -> String {
        match value {
            Scalar::Bool(value) => value.to_string(),
            Scalar::Int(_) | Scalar::OtherInt(..) => value.as_integer().unwrap_or(0).to_string(),
            Scalar::Float(value) => format!("{value:?}"),
            Scalar::Float32(value) => format!("{value:?}"),
            Scalar::Str(id) => format!("{:?}", &self[id]),
            Scalar::Duration(_) => DurationLiteral(value.as_duration()).to_string(),
            Scalar::Enum(_, position) => {
                self.variants(value.ty())[position as usize].full_name.clone()
            }
            Scalar::Compound(..) => self.show_parts(
                value.ty(),
                self.parts(value).iter().map(|&part| self.show(part)).collect(),
            ),
        }
    }

    /// The same for a value of a compound type, from its parts.
    pub fn show_parts(&self, ty: Type, mut parts: Vec<String>) -> String {
        for (part, field) in parts.iter_mut().zip(self.fields(ty)) {
            *part = format!("{}: {part}", field.name);
        }
        let shown = parts.join(", ");
        match self.form(ty) {
            Some(TypeForm::Struct(_)) => format!("{} {{ {shown} }}", self.name(ty)),
            Some(TypeForm::Option(_)) if parts.is_empty() => "None".into(),
            Some(TypeForm::Option(_)) => format!("Some({shown})"),
            Some(TypeForm::Array(..) | TypeForm::Vec(_)) => format!("[{shown}]"),
            Some(TypeForm::String | TypeForm::Enum(_) | TypeForm::Host(_)) | None => shown,
        }
    }

    /// The same, with `_` for a value that is left open.
    pub fn show_or_blank(&self, value: Option<Scalar>) -> String {
        value.map_or("_".into(), |value| self.show(value))
    }

    /// ` in …`, or nothing.
    pub fn show_bound(&self, bound: Option<&Bound>) -> String {
        match bound {
            Some(&Bound::Range { low, high, inclusive }) => {
                format!(
                    " in {}{}{}",
                    self.show(low),
                    if inclusive { "..=" } else { ".." },
                    self.show(high)
                )
            }
            Some(Bound::Set(values)) => {
                format!(
                    " in [{}]",
                    Vec::from_iter(values.iter().map(|&it| self.show(it))).join(", ")
                )
            }
            None => String::new(),
        }
    }

    /// The item that declares a type, as a source would spell it.
    pub fn declaration(&self, name: &str, form: &TypeForm) -> Option<String> {
        let variant = |it: &Variant| {
            if it.is_numbered { format!("{} = {}", it.name, it.number) } else { it.name.clone() }
        };
        let field = |Field { name, ty, bound, .. }: &Field| {
            format!("{name}: {}{}", self.name(*ty), self.show_bound(bound.as_ref()))
        };
        let (keyword, members) = match form {
            TypeForm::Enum(variants) => ("enum", Vec::from_iter(variants.iter().map(variant))),
            TypeForm::Struct(fields) => ("struct", fields.iter().map(field).collect()),
            TypeForm::Host(rust) => return Some(format!("type {name} = {rust};")),
            TypeForm::Option(_) | TypeForm::Array(..) | TypeForm::Vec(_) | TypeForm::String => {
                return None;
            }
        };
        Some(format!("{keyword} {name} {{ {} }}", members.join(", ")))
    }

    /// Whether a type of this catalog and one of another have the same name and the same values.
    pub fn is_same_type(&self, ty: Type, other: &Self, other_type: Type) -> bool {
        let (Some(own), Some(theirs)) = (self.form(ty), other.form(other_type)) else {
            return ty.id().is_none() && ty == other_type;
        };
        let members = |catalog: &Self, ty| {
            let variants = catalog.variants(ty).iter().map(|it| (it.name.clone(), it.number));
            Vec::from_iter(variants.chain(catalog.fields(ty).iter().map(|it| (it.name.clone(), 0))))
        };
        self.name(ty) == other.name(other_type)
            && discriminant(own) == discriminant(theirs)
            && members(self, ty) == members(other, other_type)
            && own.parts().zip(theirs.parts()).all(|(a, b)| self.is_same_type(a, other, b))
    }

    /// The type with this id.
    pub fn type_of(&self, id: TypeId) -> Type {
        if matches!(self.types[id].form, TypeForm::Enum(_)) {
            Type::Enum(id)
        } else {
            Type::Compound(id)
        }
    }

    /// For each type: whether it is one of `roots`, or is inside one.
    pub fn reached_from(&self, roots: impl Iterator<Item = Type>) -> IdVec<TypeId, bool> {
        let mut is_reached = self.types.with_each(false);
        roots.filter_map(Type::id).for_each(|id| is_reached[id] = true);
        for (id, definition) in self.types.entries().rev() {
            if is_reached[id] {
                definition
                    .form
                    .parts()
                    .filter_map(Type::id)
                    .for_each(|part| is_reached[part] = true);
            }
        }
        is_reached
    }
}

impl Index<StringId> for Catalog {
    type Output = str;

    fn index(&self, id: StringId) -> &str {
        &self.strings[id]
    }
}
