//! Making the values that have parts, and those of host types.

use super::host::Host;
use super::value::{Struct, Value};
use crate::Text;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;

impl Value<'static> {
    /// `Some(value)`.
    pub fn some(value: Self) -> Self {
        Self::Some(Arc::new(value))
    }

    /// An array or a `Vec`.
    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        Self::List(items.into_iter().collect())
    }

    /// A value of the struct `name`.
    pub fn structure<Name: Into<Text<'static>>>(
        name: Name,
        fields: impl IntoIterator<Item = (Name, Self)>,
    ) -> Self {
        let fields = fields.into_iter().map(|(name, value)| (name.into(), value)).collect();
        Self::Struct(Arc::new(Struct { name: name.into(), fields }))
    }

    /// A value of a host type, which a plan carries through unchanged.
    pub fn host<T: fmt::Debug + Send + Sync + 'static>(value: T) -> Self {
        Self::Host(Host::new(value, |_| None))
    }
}

impl From<String> for Value<'_> {
    fn from(text: String) -> Self {
        Value::from(text.as_str()).into_owned()
    }
}

impl<T: Into<Value<'static>>> From<Option<T>> for Value<'_> {
    fn from(option: Option<T>) -> Self {
        option.map_or(Value::None, |value| Value::some(value.into()))
    }
}

impl<T: Into<Value<'static>>> From<Vec<T>> for Value<'_> {
    fn from(items: Vec<T>) -> Self {
        Value::list(items.into_iter().map(Into::into))
    }
}
