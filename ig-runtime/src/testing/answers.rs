//! The answers of robots that stand in. Shared with the `ig` command, and not for users.
//!
//! They keep every answer as a [`Value`], which is `None` for an action that gives nothing.

use crate::dynamic::{Answer, Kind, Value};
use crate::engine::parse_duration;
use std::string::{String, ToString};
use std::vec::Vec;

/// An answer as a value.
pub fn of_answer(answer: Answer) -> Value<'static> {
    // No call that takes an `Answer` takes a string.
    answer.value().unwrap_or(if answer == Answer::Done { Value::None } else { "".into() })
}

/// The answer for a call that is not fetched. JSON has infinities and NaN as strings.
pub fn to_answer(value: &Value<'_>) -> Answer {
    match value {
        Value::None => Answer::Done,
        Value::Bool(value) => Answer::Bool(*value),
        Value::Int(value) => Answer::Int(*value),
        Value::UInt(value) => Answer::Float(*value as f64),
        Value::Float(value) => Answer::Float(*value),
        Value::Duration(value) => Answer::Duration(*value),
        Value::Str(text) if ["inf", "-inf", "NaN"].contains(&text.as_str()) => {
            text.parse().map_or(Answer::Unsupported, Answer::Float)
        }
        _ => Answer::Unsupported,
    }
}

/// A value as a call of this kind needs it. One that is fetched takes any, and its machine checks that.
pub fn fit(value: &Value<'static>, kind: Kind) -> Option<Value<'static>> {
    if kind.is_fetched() { Some(value.clone()) } else { to_answer(value).fit(kind).map(of_answer) }
}

/// A `bool`, a number or a duration as a person types it: `t`, `false`, `3`, `0.5`, `inf`, `2s`.
pub fn parse_plain(text: &str) -> Option<Value<'static>> {
    match text.trim().to_ascii_lowercase().as_str() {
        "t" | "true" | "y" | "yes" => Some(Value::Bool(true)),
        "f" | "false" | "n" | "no" => Some(Value::Bool(false)),
        number => {
            let integer = number.parse().map(Value::Int).or(number.parse().map(Value::UInt));
            integer
                .ok()
                .or_else(|| with_radix(number))
                .or(number.parse().map(Value::Float).ok())
                .or(parse_duration(number).map(Value::Duration))
        }
    }
}

/// An integer such as `0x21` or `0b101`.
fn with_radix(text: &str) -> Option<Value<'static>> {
    let prefixes = [("0x", 16), ("0o", 8), ("0b", 2)];
    let (digits, radix) =
        prefixes.iter().find_map(|&(prefix, radix)| Some((text.strip_prefix(prefix)?, radix)))?;
    let number = u64::from_str_radix(&digits.replace('_', ""), radix).ok()?;
    Some(number.try_into().map_or(Value::UInt(number), Value::Int))
}

/// Any value as a person types it: one of those, JSON, or else a bare word, which is a string or an
/// enum's value. The error says what is wrong with the JSON.
pub fn parse(text: &str) -> Result<Value<'static>, String> {
    let text = text.trim();
    if text.starts_with(['[', '{', '"']) || text == "null" {
        return serde_json::from_str(text)
            .map(|json| Value::from_json(&json))
            .map_err(|error| error.to_string());
    }
    Ok(parse_plain(text).unwrap_or_else(|| Value::from(text).into_owned()))
}

/// The parts of `text` between the separators that are outside any JSON string or brackets.
pub fn split(text: &str, separator: char) -> Vec<&str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0_usize);
    let (mut is_quoted, mut is_escaped) = (false, false);
    for (at, character) in text.char_indices() {
        match character {
            _ if is_escaped => is_escaped = false,
            '\\' if is_quoted => is_escaped = true,
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            '[' | '{' => depth += 1,
            ']' | '}' => depth = depth.saturating_sub(1),
            _ if character == separator && depth == 0 => {
                parts.push(&text[core::mem::replace(&mut start, at + 1)..at])
            }
            _ => {}
        }
    }
    parts.push(&text[start..]);
    parts
}
