//! Between [`Value`]s and the types of a source, for the adapters of `#![dynamic]` and for plans.
//!
//! A value from outside may have come through JSON. So a string fits an enum, a number fits a
//! duration, and any value fits an option of its type.

use super::numbers::Integer;
use super::time::{held, parse_duration};
pub use crate::dynamic::Mismatch;
use crate::dynamic::{ByName, Call, Typed, TypedError, Value};
use crate::{Reply, Text};
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::time::Duration;

/// A conversion that may find the wrong type.
pub type Converted<T> = Result<T, Mismatch>;

/// An integer as a value.
pub fn of_integer(value: impl Integer) -> Value<'static> {
    let value: i128 = value.into();
    i64::try_from(value).map_or(Value::UInt(value as u64), Value::Int)
}

/// A string as a value that owns it.
pub fn of_text(text: &str) -> Value<'static> {
    Value::from(text).into_owned()
}

/// An enum's value, by its full name.
pub fn of_variant(name: &'static str) -> Value<'static> {
    Value::Variant(name.into())
}

/// A list as a value.
pub fn of_list<T>(items: &[T], convert: impl FnMut(&T) -> Value<'static>) -> Value<'static> {
    Value::list(items.iter().map(convert))
}

/// An option as a value.
pub fn of_option(option: Option<Value<'static>>) -> Value<'static> {
    option.map_or(Value::None, Value::some)
}

/// A host's value, which has to be one that plans can share between threads.
pub fn of_host<T: core::fmt::Debug + Send + Sync + 'static>(value: T) -> Value<'static> {
    Value::host(value)
}

/// A `bool`.
pub fn boolean(value: &Value<'_>) -> Converted<bool> {
    if let Value::Bool(value) = *value { Ok(value) } else { Err(Mismatch::new("a `bool`", value)) }
}

/// An integer from `least` to `greatest`, of the type `name`.
pub fn integer_in(value: &Value<'_>, name: &str, least: i128, greatest: i128) -> Converted<i128> {
    let article = if name.starts_with('i') { "an" } else { "a" };
    let number = match *value {
        Value::Int(number) => number.into(),
        Value::UInt(number) => number.into(),
        _ => return Err(Mismatch::new(format!("{article} `{name}`"), value)),
    };
    (least..=greatest).contains(&number).then_some(number).ok_or_else(|| {
        Mismatch::new(format!("{article} `{name}`, from {least} to {greatest}"), value)
    })
}

/// An integer.
pub fn integer<T: Integer>(value: &Value<'_>) -> Converted<T> {
    let name = core::any::type_name::<T>();
    let number = integer_in(value, name, T::ENDS[0], T::ENDS[1] - 1)?;
    T::try_from(number).map_err(|_| Mismatch::new(name, value))
}

fn number(value: &Value<'_>) -> Option<f64> {
    match value {
        Value::Float(number) => Some(*number),
        Value::Float32(number) => Some((*number).into()),
        Value::Int(number) => Some(*number as f64),
        Value::UInt(number) => Some(*number as f64),
        Value::Str(text) if ["inf", "-inf", "NaN"].contains(&text.as_str()) => text.parse().ok(),
        _ => None,
    }
}

/// An `f64`.
pub fn float(value: &Value<'_>) -> Converted<f64> {
    number(value).ok_or_else(|| Mismatch::new("an `f64`", value))
}

/// An `f32`.
pub fn float32(value: &Value<'_>) -> Converted<f32> {
    let fitting = number(value).filter(|&wide| (wide as f32).is_finite() == wide.is_finite());
    fitting.map(|wide| wide as f32).ok_or_else(|| Mismatch::new("an `f32`", value))
}

/// A duration, or a number of seconds.
pub fn duration(value: &Value<'_>) -> Converted<Duration> {
    let duration = match value {
        Value::Duration(duration) => Some(*duration),
        Value::Int(seconds) => u64::try_from(*seconds).ok().map(Duration::from_secs),
        Value::Str(text) => parse_duration(text),
        _ => number(value).and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()),
    };
    duration.map(held).ok_or_else(|| Mismatch::new("a `Duration`, or its seconds", value))
}

/// A string.
pub fn text<'v>(value: &'v Value<'_>) -> Converted<&'v str> {
    if let Value::Str(text) = value { Ok(text) } else { Err(Mismatch::new("a string", value)) }
}

/// A `str` inside a struct, option or list. Only the source's `literals` live long enough.
pub fn literal(value: &Value<'_>, literals: &[&'static str]) -> Converted<&'static str> {
    let text = text(value)?;
    let found = literals.iter().find(|literal| **literal == text);
    found.copied().ok_or_else(|| Mismatch::new("a string that the robot's source has", value))
}

/// The position of an enum's value among its variants' full `names`, such as `Grip::Held`.
pub fn variant<'n>(
    value: &Value<'_>,
    names: impl Iterator<Item = &'n str> + Clone,
) -> Converted<usize> {
    fn short(name: &str) -> &str {
        name.rsplit(':').next().unwrap_or(name)
    }
    let names = || names.clone();
    let position = match value {
        Value::Variant(text) | Value::Str(text) => {
            names().position(|name| *text == name || *text == short(name))
        }
        _ => None,
    };
    position.ok_or_else(|| {
        let ty = names().next().and_then(|name| name.split(':').next()).unwrap_or("");
        let mut known = Vec::from_iter(names().take(12).map(short));
        known.extend((names().count() > 12).then_some("…"));
        Mismatch::new(format!("a `{ty}` ({})", known.join(", ")), value)
    })
}

/// An enum's value, among its variants with their names.
pub fn pick<T: Copy>(value: &Value<'_>, variants: &[(&str, T)]) -> Converted<T> {
    variant(value, variants.iter().map(|it| it.0)).map(|position| variants[position].1)
}

/// An option. In JSON, `Some(None)` is `{"Some":null}`.
pub fn option<'v, T>(
    value: &'v Value<'_>,
    inner: impl Fn(&'v Value<'_>) -> Converted<T>,
) -> Converted<Option<T>> {
    match value {
        Value::None => Ok(None),
        Value::Some(value) => inner(value).map(Some),
        Value::Str(text) if *text == "None" => Ok(inner(value).ok()),
        Value::Struct(it) if it.fields.len() == 1 && is_empty_option(value) => {
            inner(&it.fields[0].1).or_else(|_| inner(value)).map(Some)
        }
        _ => inner(value).map(Some),
    }
}

fn is_empty_option(value: &Value<'_>) -> bool {
    if let Value::Struct(it) = value {
        it.get("Some").is_some_and(is_empty_option)
    } else {
        matches!(value, Value::None)
    }
}

/// A list, of this `length` if it is an array.
pub fn list<T>(
    value: &Value<'_>,
    length: Option<usize>,
    mut item: impl FnMut(&Value<'_>) -> Converted<T>,
) -> Converted<Vec<T>> {
    let items = match (value, length) {
        (Value::List(items), _) if length.is_none_or(|length| length == items.len()) => items,
        (_, Some(length)) => return Err(Mismatch::new(format!("a list of {length}"), value)),
        (_, None) => return Err(Mismatch::new("a list", value)),
    };
    let each = |(index, value)| item(value).map_err(|it| it.inside(format_args!("[{index}]")));
    items.iter().enumerate().map(each).collect()
}

/// An array.
pub fn array<T, const N: usize>(
    value: &Value<'_>,
    item: impl FnMut(&Value<'_>) -> Converted<T>,
) -> Converted<[T; N]> {
    list(value, Some(N), item)?.try_into().map_err(|_| Mismatch::new("an array", value))
}

/// Makes sure that `value` is a struct with no other fields than those of the struct `name`.
pub fn structure<Name: AsRef<str>>(
    value: &Value<'_>,
    name: &str,
    fields: &[Name],
) -> Converted<()> {
    let known = || Vec::from_iter(fields.iter().map(AsRef::as_ref)).join(", ");
    let Value::Struct(given) = value else {
        return Err(Mismatch::new(format!("a `{name}` {{ {} }}", known()), value));
    };
    let is_known = |name: &str| fields.iter().any(|field| field.as_ref() == name);
    given.fields.iter().find(|(name, _)| !is_known(name)).map_or(Ok(()), |(unknown, _)| {
        let problem = format!("`{name}` has no such field; it has {}", known());
        Err(Mismatch::saying(problem).inside(format_args!(".{}", unknown.escape_debug())))
    })
}

/// One of its fields. As with serde, an option may be left out.
pub fn field<T>(
    value: &Value<'_>,
    name: &str,
    is_option: bool,
    convert: impl FnOnce(&Value<'_>) -> Converted<T>,
) -> Converted<T> {
    let given = if let Value::Struct(given) = value { given.get(name) } else { None };
    let converted = match given {
        Some(given) => convert(given),
        None if is_option => convert(&Value::None),
        None => Err(Mismatch::saying("this field is missing".into())),
    };
    converted.map_err(|mismatch| mismatch.inside(format_args!(".{name}")))
}

/// A host's value.
pub fn host<'v, T: Clone + 'static>(value: &'v Value<'_>) -> Converted<Cow<'v, T>> {
    let own = if let Value::Host(host) = value { host.downcast_ref() } else { None };
    let expected = || format!("the host's own `{}`", core::any::type_name::<T>());
    own.map(Cow::Borrowed).ok_or_else(|| Mismatch::new(expected(), value))
}

/// A `String`.
pub fn string(value: &Value<'_>) -> Converted<String> {
    text(value).map(String::from)
}

/// Makes a call by name that gives a value, for a typed caller.
pub fn fetch_typed<T, R: ByName>(
    robot: &mut Typed<R>,
    call: Call<'_>,
    convert: impl FnOnce(&Value<'_>) -> Converted<T>,
) -> Reply<T, TypedError<R::Error>> {
    let value = robot.0.fetch(call).map_err(|error| error.map(TypedError::Robot))?;
    let wrong = |mismatch: Mismatch| {
        TypedError::WrongType(Text::from(mismatch.to_string().as_str()).into_owned())
    };
    Ok(convert(&value.ok_or(TypedError::Unsupported)?).map_err(wrong)?)
}

/// The same conversions of host types for a source with `#![serde]`, whose values can also go
/// through JSON.
#[cfg(feature = "serde")]
pub mod serializable {
    use super::{Converted, Cow, Value};
    use crate::dynamic::Host;
    use serde::{Serialize, de::DeserializeOwned};

    /// See [`super::of_host`].
    pub fn of_host<T: core::fmt::Debug + Send + Sync + Serialize + 'static>(
        value: T,
    ) -> Value<'static> {
        #[cfg(feature = "json")]
        let describe = |value: &T| serde_json::to_value(value).ok();
        #[cfg(not(feature = "json"))]
        let describe = |_: &T| None;
        Value::Host(Host::new(value, describe))
    }

    /// See [`super::host`].
    pub fn host<'v, T: Clone + DeserializeOwned + 'static>(
        value: &'v Value<'_>,
    ) -> Converted<Cow<'v, T>> {
        #[cfg(feature = "json")]
        if !matches!(value, Value::Host(_)) {
            use alloc::string::ToString;
            let wrong = |error: serde_json::Error| super::Mismatch::saying(error.to_string());
            return serde_json::from_value(value.to_json()).map(Cow::Owned).map_err(wrong);
        }
        super::host(value)
    }
}
