//! Values as JSON. Shared with the `ig` command, and not for users.

pub use super::event::label;
use crate::dynamic::Value;
pub use crate::dynamic::json::seconds;
use crate::engine::parse_duration;
use core::fmt::Write;
use core::time::Duration;
use serde_json::Value as Json;
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

/// JSON as text. `serde_json`'s own values would sort the fields of a struct.
#[derive(Clone, Debug)]
pub struct JsonText(String);

impl<T: Into<Json>> From<T> for JsonText {
    fn from(json: T) -> Self {
        Self(json.into().to_string())
    }
}

impl FromIterator<Self> for JsonText {
    fn from_iter<Items: IntoIterator<Item = Self>>(items: Items) -> Self {
        Self(format!("[{}]", Vec::from_iter(items.into_iter().map(|item| item.0)).join(",")))
    }
}

/// An object on one line, with its fields in the order given. It is safe to show at a terminal.
pub fn object<'a>(fields: impl IntoIterator<Item = (&'a str, JsonText)>) -> String {
    let mut line = String::from("{");
    for (index, (name, JsonText(value))) in fields.into_iter().enumerate() {
        let _ = write!(line, "{}{}:{value}", if index == 0 { "" } else { "," }, Json::from(name));
    }
    line.push('}');
    if line.bytes().all(|byte| byte < 0x7f) {
        return line;
    }
    // serde_json escapes only the controls that JSON forbids.
    line.chars().fold(String::new(), |mut safe, character| {
        let _ = match character {
            '\u{7f}'..='\u{9f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
                write!(safe, "\\u{:04x}", u32::from(character))
            }
            _ => safe.write_char(character),
        };
        safe
    })
}

/// A value, with infinities and NaN as strings.
pub fn from_value(value: &Value<'_>) -> JsonText {
    match value {
        Value::Struct(value) => JsonText(object(
            value.fields.iter().map(|(name, value)| (name.as_str(), from_value(value))),
        )),
        Value::List(items) => items.iter().map(from_value).collect(),
        Value::Some(value) => from_value(value),
        _ => value.to_json().into(),
    }
}

/// A duration as it is read back from JSON. That differs only past some weeks, by nanoseconds.
pub fn as_recorded(duration: Duration) -> Duration {
    Duration::try_from_secs_f64(seconds(duration)).unwrap_or(duration)
}

/// The value of `--poll`: milliseconds, or a duration with its unit.
pub fn parse_interval(text: &str) -> Option<Duration> {
    text.parse::<u32>().ok().map(|it| Duration::from_millis(it.into())).or(parse_duration(text))
}
