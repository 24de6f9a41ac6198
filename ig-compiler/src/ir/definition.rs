//! What an enum or a compound type is made of.

use super::bound::Bound;
use super::types::{Type, TypeId};
use crate::source::Span;

/// An enum or a compound type.
#[derive(Debug)]
pub struct Definition {
    /// As a source spells it.
    pub name: String,
    pub form: TypeForm,
    pub traits: Traits,
    /// `None` for the types that the language has built in.
    pub item: Option<TypeItem>,
}

#[derive(Debug)]
pub enum TypeForm {
    Enum(Vec<Variant>),
    Struct(Vec<Field>),
    /// With the Rust type.
    Host(String),
    Option(Type),
    Array(Type, u32),
    Vec(Type),
    String,
}

/// The rest of an `enum`, `struct` or `type` item.
#[derive(Debug)]
pub struct TypeItem {
    pub span: Span,
    pub docs: Vec<String>,
    pub derives: Vec<String>,
    /// Whether it comes from beside the trait of an `extern_robot`.
    pub is_extern: bool,
}

#[derive(Debug)]
pub struct Variant {
    pub name: String,
    /// With the enum's, as in `Grip::Held`.
    pub full_name: String,
    pub number: i64,
    /// Whether the source gives that number.
    pub is_numbered: bool,
    pub docs: Vec<String>,
}

#[derive(Debug)]
pub struct Field {
    pub name: String,
    pub ty: Type,
    pub bound: Option<Bound>,
    pub docs: Vec<String>,
}

/// What follows for a type from those in it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Traits {
    /// Whether it has a `String`, a `Vec` or a host type, and so is not `Copy`.
    pub is_owning: bool,
    /// One of the host types in it.
    pub host: Option<TypeId>,
    /// Whether it has a host's value outside any option or `Vec`, so that none can be made up.
    pub lacks_zero: bool,
    pub lacks_default: bool,
    pub has_str: bool,
    pub has_float: bool,
    /// Whether a field in it has a range.
    pub has_bounds: bool,
    /// How many values one of it holds, itself included. A `Vec` counts as having one item.
    pub parts: usize,
    /// The same, if each array had one item.
    pub distinct_parts: usize,
    pub depth: usize,
}

impl TypeForm {
    /// The type of what an option or a list holds.
    pub fn inner(&self) -> Option<Type> {
        if let Self::Option(inner) | Self::Array(inner, _) | Self::Vec(inner) = *self {
            Some(inner)
        } else {
            None
        }
    }

    /// The types directly inside it.
    pub fn parts(&self) -> impl Iterator<Item = Type> {
        let fields = if let Self::Struct(fields) = self { &fields[..] } else { &[] };
        fields.iter().map(|field| field.ty).chain(self.inner())
    }
}
