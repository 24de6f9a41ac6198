//! A run as the arguments that make `ig run` repeat it.

use super::domain::{PartialValue, Response};
use crate::ir::{CallKind, Callee, Graph, Program, Scalar};
use crate::sorting::sort_by_key;
use std::collections::HashMap;

/// Linux takes no argument of more than 128 KiB, and flags may be repeated.
const VALUES_IN_A_FLAG: usize = 4000;

pub fn script<'a>(
    program: &Program,
    graph: &Graph,
    parameters: &[PartialValue],
    calls: impl IntoIterator<Item = (&'a Callee, Response)>,
) -> Vec<String> {
    let show = |value| program.strings.show_or_blank(value);
    let (mut answers, mut readings, mut failures) = (Vec::new(), Vec::new(), Vec::new());
    let mut attempts = HashMap::<&str, usize>::new();
    for (Callee { name, kind, .. }, response) in calls {
        let attempt = attempts.entry(name).or_default();
        *attempt += 1;
        match (kind, response) {
            (_, Response::Failed) => failures.push(format!("--fail={name}@{attempt}")),
            (CallKind::Condition, Response::Answer(answer)) => {
                answers.push(if answer == Some(Scalar::Bool(true)) { "t" } else { "f" })
            }
            (CallKind::Sensor, Response::Answer(reading)) => readings.push((name, show(reading))),
            (CallKind::Action, _) => {}
        }
    }
    let mut args: Vec<String> = graph
        .parameters()
        .iter()
        .zip(parameters)
        .map(|(&id, &value)| format!("--arg={}={}", program.variables[id].name, show(value)))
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
        for readings in of_one_sensor.chunks(VALUES_IN_A_FLAG) {
            let values = Vec::from_iter(readings.iter().map(|(_, value)| value.as_str()));
            args.push(format!("--sense={}={}", readings[0].0, values.join(",")));
        }
    }
    args.extend(failures);
    args
}

/// The flag that picks a graph, if its program has several.
pub fn selector(program: &Program, graph: &Graph) -> Option<String> {
    (program.graphs.len() > 1).then(|| format!("--graph={}", graph.name))
}
