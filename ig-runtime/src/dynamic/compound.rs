//! The values that have parts, and those of host types.

use super::value::Value;
use crate::Text;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::any::Any;
use core::fmt;
use core::panic::{RefUnwindSafe, UnwindSafe};

/// A struct's value.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Struct {
    /// The name of its type. It is empty in a value that was read from JSON.
    pub name: Text<'static>,
    /// Each field's name and value.
    pub fields: Vec<(Text<'static>, Value<'static>)>,
}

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
        Self::Host(Host(Arc::new(Hosted { value, describe: |_| None })))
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

impl Struct {
    /// The value of a field.
    pub fn get(&self, name: &str) -> Option<&Value<'static>> {
        self.fields.iter().find(|(field, _)| *field == name).map(|(_, value)| value)
    }
}

impl fmt::Display for Struct {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}{{", self.name.escape_debug(), if self.name.is_empty() { "" } else { " " })?;
        for (index, (name, value)) in self.fields.iter().enumerate() {
            write!(f, "{} {}: {value}", if index == 0 { "" } else { "," }, name.escape_debug())?;
        }
        f.write_str(" }")
    }
}

/// A value of a host type. Its clones share it, and only they are equal to it.
#[derive(Clone)]
pub struct Host(Arc<dyn AnyHosted>);

struct Hosted<T> {
    value: T,
    describe: fn(&T) -> Option<Value<'static>>,
}

trait AnyHosted: Send + Sync {
    fn any(&self) -> &dyn Any;
    fn debug(&self) -> &dyn fmt::Debug;
    fn describe(&self) -> Option<Value<'static>>;
}

impl<T: fmt::Debug + Send + Sync + 'static> AnyHosted for Hosted<T> {
    fn any(&self) -> &dyn Any {
        &self.value
    }

    fn debug(&self) -> &dyn fmt::Debug {
        &self.value
    }

    fn describe(&self) -> Option<Value<'static>> {
        (self.describe)(&self.value)
    }
}

impl Host {
    #[cfg(feature = "serde")]
    pub(crate) fn described<T: fmt::Debug + Send + Sync + 'static>(
        value: T,
        describe: fn(&T) -> Option<Value<'static>>,
    ) -> Self {
        Self(Arc::new(Hosted { value, describe }))
    }

    /// The value, if it is a `T`.
    pub fn downcast_ref<T: 'static>(&self) -> Option<&T> {
        self.0.any().downcast_ref()
    }

    /// The value as serde would write it in JSON, if it comes from a source with `#![serde]`.
    #[doc(hidden)]
    pub fn describe(&self) -> Option<Value<'static>> {
        self.0.describe()
    }
}

impl PartialEq for Host {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Host {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.debug().fmt(f)
    }
}

// `Value` has these traits, and nothing here can change a host's value.
impl UnwindSafe for Host {}
impl RefUnwindSafe for Host {}
