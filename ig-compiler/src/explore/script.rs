//! A run as the arguments that make `ig run` repeat it.

use super::contents::PartialValue;
use super::domain::Response;
use crate::ir::{CallKind, Callee, CalleeId, Contents, Graph, Program, Scalar, Type, TypeForm};
use crate::sorting::sort_by_key;
use std::collections::HashMap;

/// Linux takes no argument of more than 128 KiB, and flags may be repeated.
const VALUES_IN_A_FLAG: usize = 4000;

/// The bare words that a flag takes for something else than an enum's value.
const OTHER_VALUES: [&str; 12] =
    ["t", "f", "y", "n", "true", "false", "yes", "no", "inf", "infinity", "nan", "null"];

/// Each call comes with the program that makes it.
pub fn script<'a>(
    program: &Program,
    graph: &Graph,
    parameters: &[PartialValue],
    calls: impl IntoIterator<Item = (&'a Program, CalleeId, Response)>,
) -> Vec<String> {
    let (mut answers, mut readings, mut failures) = (Vec::new(), Vec::new(), Vec::new());
    let mut attempts = HashMap::<&str, usize>::new();
    for (caller, callee, response) in calls {
        let Callee { name, kind, result, .. } = &caller.robot.callees[callee];
        let attempt = attempts.entry(name).or_default();
        *attempt += 1;
        match (kind, response) {
            (_, Response::Failed) => failures.push(format!("--fail={name}@{attempt}")),
            (CallKind::Condition, Response::Answer(answer)) => {
                answers.push(if answer == Some(Scalar::Bool(true)) { "t" } else { "f" })
            }
            (CallKind::Sensor, Response::Answer(reading)) => {
                readings.push((("sense", name), flag_value(caller, reading)))
            }
            (CallKind::Action, Response::Answer(value)) => {
                readings.extend(result.map(|_| (("returns", name), flag_value(caller, value))))
            }
        }
    }
    let mut args: Vec<String> = graph
        .parameters()
        .iter()
        .zip(parameters)
        .map(|(&id, &value)| {
            format!("--arg={}={}", program.variables[id].name, flag_value(program, value))
        })
        .collect();
    args.extend(
        answers.chunks(VALUES_IN_A_FLAG).map(|answers| format!("--answers={}", answers.join(","))),
    );
    // Without any part of a script, `ig run` would ask at the terminal.
    args.extend(
        (answers.is_empty() && readings.is_empty() && failures.is_empty())
            .then(|| "--answers=".into()),
    );
    sort_by_key(&mut readings, |&(name, _)| name);
    for of_one_sensor in readings.chunk_by(|a, b| a.0 == b.0) {
        let (flag, name) = of_one_sensor[0].0;
        let longest = of_one_sensor.iter().map(|(_, value)| value.len()).max().unwrap_or(0);
        for readings in of_one_sensor.chunks((VALUES_IN_A_FLAG * 25 / longest.max(25)).max(1)) {
            let values = Vec::from_iter(readings.iter().map(|(_, value)| value.as_str()));
            args.push(format!("--{flag}={name}={}", values.join(",")));
        }
    }
    args.extend(failures);
    args
}

/// A number and an enum's value stand bare. Everything else is JSON.
fn flag_value(program: &Program, value: PartialValue) -> String {
    match value {
        Some(value) if value.ty().is_compound() => json(program, Some(value)),
        Some(value @ Scalar::Enum(_, position)) => {
            let name = &program.catalog.variants(value.ty())[position as usize].name;
            if OTHER_VALUES.contains(&name.to_lowercase().as_str()) {
                format!("\"{name}\"")
            } else {
                name.clone()
            }
        }
        _ => program.show(value),
    }
}

fn json(program: &Program, value: PartialValue) -> String {
    let (Some(value), catalog) = (value, &program.catalog) else { return "null".into() };
    let ty = value.ty();
    if !ty.is_compound() {
        let is_text = matches!(ty, Type::Enum(_) | Type::Duration)
            || value.as_float().is_some_and(|it| !it.is_finite());
        let bare = flag_value(program, Some(value));
        return if is_text { format!("\"{}\"", bare.trim_matches('"')) } else { bare };
    }
    let parts = match program.contents(value) {
        Contents::Parts(parts) => Vec::from_iter(parts.iter().map(|&part| json(program, part))),
        Contents::Opaque(number) => return number.to_string(),
        Contents::Text(text) => {
            let escaped = |it: char| {
                if it < ' ' || matches!(it, '"' | '\\') {
                    format!("\\u{:04x}", it as u32)
                } else {
                    it.into()
                }
            };
            return format!("\"{}\"", String::from_iter(text.chars().map(escaped)));
        }
    };
    match catalog.form(ty) {
        Some(TypeForm::Struct(fields)) => {
            format!(
                "{{{}}}",
                Vec::from_iter(
                    fields
                        .iter()
                        .zip(parts)
                        .map(|(field, part)| format!("\"{}\":{part}", field.name))
                )
                .join(",")
            )
        }
        Some(TypeForm::Option(_)) => match parts.into_iter().next() {
            Some(inner)
                if inner.trim_start_matches("{\"Some\":").trim_end_matches('}') == "null" =>
            {
                format!("{{\"Some\":{inner}}}")
            }
            inner => inner.unwrap_or("null".into()),
        },
        _ => format!("[{}]", parts.join(",")),
    }
}

/// The flag that picks a graph, if its program has several.
pub fn selector(program: &Program, graph: &Graph) -> Option<String> {
    (program.graphs.len() > 1).then(|| format!("--graph={}", graph.name))
}
