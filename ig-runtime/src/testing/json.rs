//! Values as JSON. Shared with the `ig` command, and not for users.

pub use super::event::label;
pub use crate::dynamic::json::seconds;
use crate::dynamic::{Answer, Value};
use crate::engine::parse_duration;
use core::fmt::Write;
use core::time::Duration;
use serde_json::Value as Json;
use std::string::String;

/// An object on one line, with its fields in the order given. It is safe to show at a terminal.
pub fn object<'a>(fields: impl IntoIterator<Item = (&'a str, Json)>) -> String {
    let mut line = String::from("{");
    for (index, (name, value)) in fields.into_iter().enumerate() {
        let _ = write!(line, "{}\"{name}\":{value}", if index == 0 { "" } else { "," });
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
pub fn from_value(value: &Value<'_>) -> Json {
    value.to_json()
}

/// A duration as it is read back from JSON. That differs only past some weeks, by nanoseconds.
pub fn as_recorded(duration: Duration) -> Duration {
    Duration::try_from_secs_f64(seconds(duration)).unwrap_or(duration)
}

/// The value of `--poll`: milliseconds, or a duration with its unit.
pub fn parse_interval(text: &str) -> Option<Duration> {
    text.parse::<u32>().ok().map(|it| Duration::from_millis(it.into())).or(parse_duration(text))
}

/// An argument.
pub fn to_value(json: &Json) -> Option<Value<'static>> {
    match json {
        Json::String(text) => Some(Value::from(text.as_str()).into_owned()),
        _ => value_of(to_answer(json)?),
    }
}

/// An answer; `null` is a finished action.
pub fn to_answer(json: &Json) -> Option<Answer> {
    match json {
        Json::Null => Some(Answer::Done),
        Json::Bool(value) => Some(Answer::Bool(*value)),
        Json::Number(number) => {
            number.as_i64().map(Answer::Int).or(number.as_f64().map(Answer::Float))
        }
        Json::String(text) if ["inf", "-inf", "NaN"].contains(&text.as_str()) => {
            text.parse().ok().map(Answer::Float)
        }
        _ => None,
    }
}

/// The value in an answer.
pub fn value_of(answer: Answer) -> Option<Value<'static>> {
    match answer {
        Answer::Bool(value) => Some(Value::Bool(value)),
        Answer::Int(value) => Some(Value::Int(value)),
        Answer::Float(value) => Some(Value::Float(value)),
        Answer::Duration(value) => Some(Value::Duration(value)),
        Answer::Done | Answer::Unsupported => None,
    }
}

/// An answer as a person types it: `t`, `false`, `3`, `0.5`, `inf`, `2s`.
pub fn parse_answer(text: &str) -> Option<Answer> {
    match text.trim().to_ascii_lowercase().as_str() {
        "t" | "true" | "y" | "yes" => Some(Answer::Bool(true)),
        "f" | "false" | "n" | "no" => Some(Answer::Bool(false)),
        number => number
            .parse()
            .map(Answer::Int)
            .or(number.parse().map(Answer::Float))
            .ok()
            .or(parse_duration(number).map(Answer::Duration)),
    }
}
