//! Values as serde would write them in JSON.

use super::value::Value;
use crate::Text;
use crate::engine::nanos;
use alloc::format;
use alloc::string::ToString;
use core::time::Duration;
use serde::ser::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value as Json;

impl Value<'_> {
    /// A duration is its seconds, and an infinity or NaN is a string. A host's value that cannot be
    /// serialized is its `Debug` form.
    #[doc(hidden)]
    pub fn to_json(&self) -> Json {
        match self {
            Self::Bool(value) => (*value).into(),
            Self::Int(value) => (*value).into(),
            Self::UInt(value) => (*value).into(),
            Self::Float(value) if value.is_finite() => (*value).into(),
            Self::Float(value) => value.to_string().into(),
            // Through its digits, so that 0.1 does not become 0.10000000149011612.
            Self::Float32(value) => {
                let short = value.to_string().parse().ok().filter(|&it: &f64| it as f32 == *value);
                Self::Float(short.unwrap_or((*value).into())).to_json()
            }
            Self::Str(text) => text.as_str().into(),
            Self::Duration(value) => seconds(*value).into(),
            Self::Variant(name) => name.rsplit(':').next().into(),
            Self::None => Json::Null,
            Self::Some(value) => match value.to_json() {
                // serde would write `Some(None)` as it writes `None`.
                inner
                    if inner.is_null()
                        || matches!(**value, Value::Some(_)) && inner.get("Some").is_some() =>
                {
                    Json::from_iter([("Some", inner)])
                }
                inner => inner,
            },
            Self::List(items) => items.iter().map(Value::to_json).collect(),
            Self::Struct(it) => {
                it.fields.iter().map(|(name, value)| (name.as_str(), value.to_json())).collect()
            }
            Self::Host(host) => host.describe().unwrap_or_else(|| format!("{host:?}").into()),
        }
    }
}

impl Value<'static> {
    /// Any JSON. It gets its type where it is used: there a string may stand for an enum's value.
    #[doc(hidden)]
    pub fn from_json(json: &Json) -> Self {
        let owned = |text: &str| Text::from(text).into_owned();
        match json {
            Json::Null => Self::None,
            Json::Bool(value) => Self::Bool(*value),
            Json::Number(number) => match (number.as_i64(), number.as_u64()) {
                (Some(value), _) => Self::Int(value),
                (_, Some(value)) => Self::UInt(value),
                _ => Self::Float(number.as_f64().unwrap_or(f64::NAN)),
            },
            Json::String(text) => Self::Str(owned(text)),
            Json::Array(items) => Self::list(items.iter().map(Self::from_json)),
            Json::Object(fields) => Self::structure(
                "".into(),
                fields.iter().map(|(name, value)| (owned(name), Self::from_json(value))),
            ),
        }
    }
}

/// A value of a host type in the snapshot of a plan, which has it as JSON.
#[doc(hidden)]
#[derive(Debug)]
pub struct HostJson(pub Value<'static>);

impl Serialize for HostJson {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        if matches!(&self.0, Value::Host(host) if host.describe().is_none()) {
            return Err(S::Error::custom(
                "a host's value can only be saved if it comes from a source with `#![serde]`",
            ));
        }
        self.0.to_json().serialize(output)
    }
}

impl<'de> Deserialize<'de> for HostJson {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        Json::deserialize(input).map(|json| Self(Value::from_json(&json)))
    }
}

/// A duration as JSON has it. Below 104 days one division rounds correctly, so that 2.3 s is `2.3`.
pub fn seconds(duration: Duration) -> f64 {
    match nanos(duration) {
        exact @ ..0x20_0000_0000_0000 => exact as f64 / 1e9,
        _ => duration.as_secs_f64(),
    }
}
