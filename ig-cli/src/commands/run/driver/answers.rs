//! Reading what a driver writes.

use crate::commands::run::types::DeclaredTypes;
use ig_runtime::Severity;
use ig_runtime::dynamic::{self, Call, Kind};
use ig_runtime::testing::Failure;
use serde_json::Value;

/// A request that has no answer yet.
pub struct OpenRequest {
    pub id: u64,
    pub kind: Kind,
    /// The call, as a source would spell it.
    pub text: String,
    pub name: String,
    types: DeclaredTypes,
}

/// What a call came to.
pub type Settled = Result<dynamic::Value<'static>, Failure>;

/// An answer's id, and its `ok` or its `error`.
type DriverAnswer = (u64, Result<Value, Failure>);

impl OpenRequest {
    pub fn new(id: u64, call: Call<'_>, types: &DeclaredTypes) -> Self {
        Self {
            id,
            kind: call.kind,
            text: call.to_string(),
            name: call.name.into(),
            types: types.clone(),
        }
    }

    fn fit(&self, json: &Value) -> Result<dynamic::Value<'static>, Option<String>> {
        self.types.answer(&self.name, self.kind, &dynamic::Value::from_json(json))
    }

    /// The answer in `line`. The error says how the line breaks the protocol.
    pub fn read(&self, line: &str) -> Result<Settled, String> {
        let Self { id, kind, text, .. } = self;
        let shown = shorten(line);
        match parse(line) {
            None if [":NaN", ":Infinity", ":-Infinity"]
                .iter()
                .any(|bare| line.replace(' ', "").contains(bare)) =>
            {
                Err(format!(
                    "the driver answered `{text}` with `{shown}`, which is not JSON: write \"NaN\", \"inf\" and \"-inf\" as strings"
                ))
            }
            None => Err(format!(
                "the driver wrote `{shown}`, which is no answer to `{text}`: an answer is {{\"id\":{id},\"ok\":…}} or {{\"id\":{id},\"error\":\"…\",\"fatal\":false}}, and logs go to standard error"
            )),
            Some((other, _)) if other != *id => Err(format!(
                "the driver answered with the id {other}, but the open request, `{text}`, has the id {id}"
            )),
            Some((_, Err(failure))) => Ok(Err(failure)),
            Some((_, Ok(value))) => self.fit(&value).map(Ok).map_err(|detail| {
                let problem = detail.map_or_else(
                    || format!("the type of its `ok` has to be {}", wanted(*kind)),
                    |it| format!("its `ok` has the wrong type: {it}"),
                );
                format!("the driver answered `{text}` with `{shown}`, but {problem}")
            }),
        }
    }

    /// What `line` settles of this request in a run that is stopping. This forgives what `read`
    /// does not, since an action that was done and not counted would be done again.
    pub fn read_late(&self, line: &str) -> Option<Settled> {
        match find(line, self.id)? {
            Ok(_) if self.kind == Kind::Action => Some(Ok(dynamic::Value::None)),
            Ok(value) => self.fit(&value).ok().map(Ok),
            // Any other error may only say that the call was cancelled.
            Err(failure) => (failure.severity == Severity::Fatal).then_some(Err(failure)),
        }
    }
}

/// As much of a line as a message shows.
pub fn shorten(line: &str) -> String {
    line.chars().take(200).collect()
}

/// The answer that a whole line is, if it is one.
pub fn parse(line: &str) -> Option<DriverAnswer> {
    serde_json::from_str(line).ok().and_then(response)
}

/// The answer with this id in `line`, among any text that was printed without a line end.
pub fn find(line: &str, id: u64) -> Option<Result<Value, Failure>> {
    // The bound keeps a line of many braces from taking long.
    let braces = || line.match_indices('{').map(|(start, _)| start);
    let objects = braces().take(32).chain(braces().rev().take(32)).filter_map(|start| {
        serde_json::Deserializer::from_str(&line[start..]).into_iter().next()?.ok()
    });
    objects.filter_map(response).find(|(other, _)| *other == id).map(|(_, result)| result)
}

fn response(json: Value) -> Option<DriverAnswer> {
    let Value::Object(mut fields) = json else { return None };
    let severity = match fields.get("fatal") {
        Some(Value::Bool(true)) => Severity::Fatal,
        None | Some(Value::Null | Value::Bool(false)) => Severity::Recoverable,
        Some(_) => return None,
    };
    let result = match fields.remove("error") {
        None | Some(Value::Null) => Ok(fields.remove("ok")?),
        Some(Value::String(message)) => Err(Failure::new(message, severity)),
        Some(other) => Err(Failure::new(other.to_string(), severity)),
    };
    Some((fields.get("id")?.as_u64()?, result))
}

fn wanted(kind: Kind) -> &'static str {
    match kind {
        Kind::Action => "null",
        Kind::IntSensor => "an integer that fits an `i64`",
        Kind::FloatSensor => "a number",
        Kind::DurationSensor => "a number of seconds that is not negative",
        _ => "true or false",
    }
}
