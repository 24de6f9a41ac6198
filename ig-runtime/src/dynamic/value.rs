//! A value of any of the language's types.

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
use super::host::Host;
use crate::Text;
use crate::engine::DurationLiteral;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
use alloc::sync::Arc;
use core::fmt;
use core::time::Duration;

/// An argument or a result of a call, or a parameter of a graph. It displays as a literal.
///
/// Values with parts need the feature `alloc`. Their clones share those parts.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// A `bool`.
    Bool(bool),
    /// An integer of any type.
    Int(i64),
    /// An `f64`.
    Float(f64),
    /// A `str` or a `String`.
    Str(Text<'a>),
    /// A `Duration`.
    Duration(Duration),
    /// A `u64` that is too large for [`Int`](Self::Int).
    UInt(u64),
    /// An `f32`.
    Float32(f32),
    /// An enum's value, by its full name, as in `Grip::Held`.
    Variant(Text<'a>),
    /// An option with no value.
    None,
    /// An option with one.
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    Some(Arc<Value<'static>>),
    /// An array or a `Vec`.
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    List(Arc<[Value<'static>]>),
    /// A struct.
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    Struct(Arc<Struct>),
    /// A value of a host type.
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    Host(Host),
}

#[cfg(feature = "alloc")]
impl Value<'_> {
    /// The same value, with its string copied if it was borrowed.
    pub fn into_owned(self) -> Value<'static> {
        match self {
            Self::Bool(value) => Value::Bool(value),
            Self::Int(value) => Value::Int(value),
            Self::Float(value) => Value::Float(value),
            Self::Str(text) => Value::Str(text.into_owned()),
            Self::Duration(value) => Value::Duration(value),
            Self::UInt(value) => Value::UInt(value),
            Self::Float32(value) => Value::Float32(value),
            Self::Variant(name) => Value::Variant(name.into_owned()),
            Self::None => Value::None,
            #[cfg(target_has_atomic = "ptr")]
            Self::Some(value) => Value::Some(value),
            #[cfg(target_has_atomic = "ptr")]
            Self::List(value) => Value::List(value),
            #[cfg(target_has_atomic = "ptr")]
            Self::Struct(value) => Value::Struct(value),
            #[cfg(target_has_atomic = "ptr")]
            Self::Host(value) => Value::Host(value),
        }
    }
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bool(value) => write!(f, "{value}"),
            Self::Int(value) => write!(f, "{value}"),
            Self::Float(value) => write!(f, "{value:?}"),
            Self::Str(text) => write!(f, "{text:?}"),
            Self::Duration(value) => DurationLiteral(*value).fmt(f),
            Self::UInt(value) => write!(f, "{value}"),
            Self::Float32(value) => write!(f, "{value:?}"),
            Self::Variant(name) => write!(f, "{}", name.escape_debug()),
            Self::None => f.write_str("None"),
            #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
            Self::Some(value) => write!(f, "Some({value})"),
            #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
            Self::List(items) => {
                f.write_str("[")?;
                for (index, item) in items.iter().enumerate() {
                    write!(f, "{}{item}", if index == 0 { "" } else { ", " })?;
                }
                f.write_str("]")
            }
            #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
            Self::Struct(value) => value.fmt(f),
            #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
            Self::Host(value) => write!(f, "{value:?}"),
        }
    }
}

impl<'a> From<&'a str> for Value<'a> {
    #[inline]
    fn from(text: &'a str) -> Self {
        Self::Str(text.into())
    }
}

/// A struct's value.
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Struct {
    /// The name of its type. It is empty in a value that was read from JSON.
    pub name: Text<'static>,
    /// Each field's name and value.
    pub fields: alloc::vec::Vec<(Text<'static>, Value<'static>)>,
}

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
impl Struct {
    /// The value of a field.
    pub fn get(&self, name: &str) -> Option<&Value<'static>> {
        self.fields.iter().find(|(field, _)| *field == name).map(|(_, value)| value)
    }
}

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
impl fmt::Display for Struct {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}{{", self.name.escape_debug(), if self.name.is_empty() { "" } else { " " })?;
        for (index, (name, value)) in self.fields.iter().enumerate() {
            write!(f, "{} {}: {value}", if index == 0 { "" } else { "," }, name.escape_debug())?;
        }
        f.write_str(" }")
    }
}
