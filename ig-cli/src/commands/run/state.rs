//! The file of `--state`.

use crate::Trouble;
use crate::io::{inputs, outputs};
use ig_compiler::Interpreter;
use ig_compiler::internal::Checked;
use ig_runtime::dynamic::Value;
use std::path::Path;

const SNAPSHOT_MIB: u64 = 64;

/// The machine in the file, if the file is there. Any `parameters` have to be the saved ones.
pub fn load(
    path: &Path,
    program: &Checked,
    graph: usize,
    parameters: &[(&str, Value<'_>)],
) -> Result<Option<Interpreter>, Trouble> {
    if inputs::is_stdin(path) || path.exists() && !path.is_file() {
        return Err(Trouble(format!(
            "`--state` needs a file that it can replace, and `{}` is not one",
            path.display()
        )));
    }
    if !path.try_exists().map_err(|error| Trouble::file("read", path, &error))? {
        return Ok(None);
    }
    let refuse = |reason: String| {
        Trouble(format!(
            "cannot go on from `{}`: {reason}. The file is left as it is; move it away to start again",
            path.display()
        ))
    };
    let text = inputs::read_text(path, "a snapshot", SNAPSHOT_MIB)?;
    let (mut machine, mut json) =
        (Interpreter::blank(program, graph), serde_json::Deserializer::from_str(&text));
    machine.restore(&mut json).and_then(|()| json.end()).map_err(|error| {
        refuse(if error.is_data() {
            error.to_string()
        } else {
            format!("the snapshot is damaged or cut short: {error}")
        })
    })?;
    let saved = machine.parameters();
    let all: Vec<_> = saved
        .iter()
        .map(|(name, value)| (name.as_str(), value.clone()))
        .chain(parameters.iter().cloned())
        .collect();
    let asked = Interpreter::new(program, graph, &all)
        .map_err(|error| Trouble(error.to_string()))?
        .parameters();
    match saved.iter().zip(asked).find(|(saved, asked)| saved.1.to_string() != asked.1.to_string())
    {
        Some(((name, saved), (_, asked))) => {
            Err(refuse(format!("it was started with {name}={saved}, not {asked}")))
        }
        None => Ok(Some(machine)),
    }
}

pub fn save(path: &Path, machine: &Interpreter) -> Result<(), Trouble> {
    let json = serde_json::to_string(machine)
        .map_err(|error| Trouble(format!("cannot make a snapshot: {error}")))?;
    outputs::replace(path, (json + "\n").as_bytes())
}
