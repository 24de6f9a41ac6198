//! A run as the arguments that make `ig run` repeat it.

use super::question::BreachKind;
use super::run::{CallEnd, Happening, ModelRun};
use super::survey::Survey;
use crate::ir::{CallKind, Callee, Catalog, Graph, Program, Scalar, Type, TypeForm};
use crate::sorting::sort_by_key;
use crate::unknowns::{Term, TermTable, part_types};
use std::collections::HashMap;

/// Linux takes no argument of more than 128 KiB, and flags may be repeated.
const VALUES_IN_A_FLAG: usize = 4000;

/// `ig run` stops after this many steps, unless it is told otherwise.
const DEFAULT_STEPS: u64 = 1_000_000;

/// How long a call takes that does not finish within its run.
const HOUR: u64 = 3_600_000_000_000;

/// The bare words that a flag takes for something else than an enum's value.
const OTHER_VALUES: [&str; 12] =
    ["t", "f", "y", "n", "true", "false", "yes", "no", "inf", "infinity", "nan", "null"];

/// Collects the flags for parameters, answers and failures.
#[derive(Default)]
pub struct ScriptWriter<'a> {
    arguments: Vec<String>,
    answers: Vec<&'static str>,
    readings: Vec<((&'static str, &'a str), String)>,
    failures: Vec<String>,
    attempts: HashMap<&'a str, usize>,
}

impl<'a> ScriptWriter<'a> {
    pub fn add_parameter(
        &mut self,
        name: &str,
        ty: Type,
        value: Term,
        table: &TermTable,
        catalog: &Catalog,
    ) {
        self.arguments.push(format!("--arg={name}={}", flag_value(value, ty, table, catalog)));
    }

    /// Counts a call as it starts, and returns its number among those of its name.
    pub fn add_attempt(&mut self, name: &'a str) -> usize {
        let attempt = self.attempts.entry(name).or_default();
        *attempt += 1;
        *attempt
    }

    pub fn add_failure(&mut self, name: &str, attempt: usize) {
        self.failures.push(format!("--fail={name}@{attempt}"));
    }

    pub fn add_answer(
        &mut self,
        Callee { name, kind, result, .. }: &'a Callee,
        value: Term,
        table: &TermTable,
        catalog: &Catalog,
    ) {
        let flag = match kind {
            CallKind::Condition => {
                return self.answers.push(if value == Term::TRUE { "t" } else { "f" });
            }
            CallKind::Sensor => "sense",
            CallKind::Action => "returns",
        };
        self.readings.extend(
            result.map(|ty| ((flag, name.as_str()), flag_value(value, ty, table, catalog))),
        );
    }

    pub fn finish(self) -> Vec<String> {
        let Self { arguments: mut flags, answers, mut readings, failures, .. } = self;
        flags.extend(
            answers
                .chunks(VALUES_IN_A_FLAG)
                .map(|answers| format!("--answers={}", answers.join(","))),
        );
        // Without any part of a script, `ig run` would ask at the terminal.
        flags.extend(
            (answers.is_empty() && readings.is_empty() && failures.is_empty())
                .then(|| "--answers=".into()),
        );
        sort_by_key(&mut readings, |&(name, _)| name);
        add_lists(&mut flags, &readings);
        flags.extend(failures);
        flags
    }
}

/// The values are sorted by their flags and names.
fn add_lists(flags: &mut Vec<String>, values: &[((&str, &str), String)]) {
    for list in values.chunk_by(|a, b| a.0 == b.0) {
        let ((flag, name), longest) =
            (list[0].0, list.iter().map(|(_, value)| value.len()).max().unwrap_or(0));
        for part in list.chunks((VALUES_IN_A_FLAG * 25 / longest.max(25)).max(1)) {
            let values = Vec::from_iter(part.iter().map(|(_, value)| value.as_str()));
            flags.push(format!("--{flag}={name}={}", values.join(",")));
        }
    }
}

impl ModelRun {
    /// Only for a run that has been replayed.
    pub fn script(&self, survey: &Survey<'_>) -> Vec<String> {
        let (program, mut writer) = (survey.program, ScriptWriter::default());
        let catalog = &program.catalog;
        for (&variable, &value) in survey.graph.parameters().iter().zip(&self.parameters) {
            let variable = &program.variables[variable];
            writer.add_parameter(&variable.name, variable.ty, value, &self.table, catalog);
        }
        // For each event that starts a call: its attempt, and how long it takes if it finishes.
        let mut calls = vec![(0, None); self.events.len()];
        for (position, event) in self.events.iter().enumerate() {
            if let Happening::Starts(callee, _) = event.what {
                calls[position].0 = writer.add_attempt(&program.robot.callees[callee].name);
            }
            let Happening::Ends(start, end) = event.what else { continue };
            let Some((callee, _)) = self.call(start) else { continue };
            let callee = &program.robot.callees[callee];
            match end {
                CallEnd::Answer(value) => value
                    .into_iter()
                    .for_each(|it| writer.add_answer(callee, it, &self.table, catalog)),
                CallEnd::Failed => writer.add_failure(&callee.name, calls[start].0),
                CallEnd::Stopped | CallEnd::NotStopped => {
                    let attempt = writer.add_attempt("on_cancel");
                    if end == CallEnd::NotStopped {
                        writer.add_failure("on_cancel", attempt);
                    }
                    continue;
                }
            }
            calls[start].1 = Some(event.time - self.events[start].time);
        }
        let mut flags =
            Vec::from_iter(selector(program, survey.graph).into_iter().chain(writer.finish()));
        if program.is_scheduled {
            flags.extend(self.times(survey, &calls));
        }
        let steps = self.steps + u64::from(self.is_within_step);
        // A run stops at the call that breaks a rule, even if it would end right after it.
        let is_cut = self
            .breach
            .as_ref()
            .is_some_and(|it| !matches!(it.0.kind, BreachKind::Ending(_) | BreachKind::Fault(..)));
        flags.extend(
            (is_cut || !self.has_ended || steps >= DEFAULT_STEPS)
                .then(|| format!("--max-steps={steps}")),
        );
        flags
    }

    fn times(&self, survey: &Survey<'_>, calls: &[(usize, Option<u64>)]) -> Vec<String> {
        let (program, last) = (survey.program, self.events.last().map_or(0, |event| event.time));
        let show =
            |nanos: u64| program.catalog.show(Scalar::Duration(nanos.min(i64::MAX as u64) as i64));
        let never = HOUR.saturating_mul(last.max(self.time) / HOUR + 1);
        let mut takes = Vec::new();
        for (position, &(_, length)) in calls.iter().enumerate() {
            let name =
                self.call(position).map(|(callee, _)| program.robot.callees[callee].name.as_str());
            takes.extend(name.map(|name| (("takes", name), show(length.unwrap_or(never)))));
        }
        sort_by_key(&mut takes, |&(name, _)| name);
        let mut flags = Vec::new();
        for mut list in
            takes.chunk_by(|a, b| a.0 == b.0).filter(|list| list.iter().any(|it| it.1 != show(0)))
        {
            // The last time repeats.
            while let [.., before, last] = list
                && before.1 == last.1
            {
                list = &list[..list.len() - 1];
            }
            add_lists(&mut flags, list);
        }
        flags.extend(
            self.finishes
                .iter()
                .map(|&it| format!("--finishes={}", program.robot.callees[it].name)),
        );
        let cancel = self.events.iter().find(|event| matches!(event.what, Happening::HostCancels));
        flags.extend(cancel.map(|event| format!("--cancel-at={}", show(event.time))));
        flags.extend((self.time > 0).then(|| format!("--poll={}", show(survey.tick))));
        flags
    }
}

/// A number and an enum's value stand bare. Everything else is JSON.
fn flag_value(value: Term, ty: Type, table: &TermTable, catalog: &Catalog) -> String {
    match (value, ty) {
        (_, Type::Compound(_)) => json(value, ty, table, catalog),
        (Term::Case(position), Type::Enum(_)) => {
            let name = &catalog.variants(ty)[position as usize].name;
            if OTHER_VALUES.contains(&name.to_lowercase().as_str()) {
                format!("\"{name}\"")
            } else {
                name.clone()
            }
        }
        _ => table.show(value, ty, catalog),
    }
}

fn json(value: Term, ty: Type, table: &TermTable, catalog: &Catalog) -> String {
    if !ty.is_compound() {
        let is_text = matches!(ty, Type::Enum(_) | Type::Duration)
            || value.as_word(ty).and_then(Scalar::as_float).is_some_and(|it| !it.is_finite());
        let bare = flag_value(value, ty, table, catalog);
        return if is_text { format!("\"{}\"", bare.trim_matches('"')) } else { bare };
    }
    if let Some(text) = table.text(value) {
        let escaped = |it: char| {
            if it < ' ' || matches!(it, '"' | '\\') {
                format!("\\u{:04x}", it as u32)
            } else {
                it.into()
            }
        };
        return format!("\"{}\"", String::from_iter(text.chars().map(escaped)));
    }
    let Some(parts) = table.parts(value) else {
        return if let Term::Case(number) = value { number.to_string() } else { "null".into() };
    };
    let mut parts = Vec::from_iter(
        parts.iter().zip(part_types(ty, catalog)).map(|(&it, ty)| json(it, ty, table, catalog)),
    );
    match catalog.form(ty) {
        Some(TypeForm::Struct(fields)) => {
            parts
                .iter_mut()
                .zip(fields)
                .for_each(|(part, field)| *part = format!("\"{}\":{part}", field.name));
            format!("{{{}}}", parts.join(","))
        }
        Some(TypeForm::Option(_)) => match parts.pop() {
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
