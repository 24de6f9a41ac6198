//! The values that are tried for sensors and parameters.
//!
//! Suppose that a reading is only copied, passed to the robot, and compared with constants, say 0.2
//! and 0.8. Those cut the numbers into five parts: below 0.2, 0.2 itself, between the two, 0.8
//! itself, and above. NaN and the infinities are parts of their own. No test in the graph can tell
//! two numbers of one part apart, so one sample from each part takes every path that any number
//! can. A second sample shows a graph that passes the reading on from one that passes a constant.
//! Trying the samples is then a proof.
//!
//! The same holds for each field of a struct, and for a `String` and the texts that it is compared
//! with. Enums, `bool`s and options are tried case by case.
//!
//! If a reading goes into arithmetic, or is compared with another variable, that argument fails. So
//! it does for a `Vec`, which has no end of lengths, and for a struct with too many combinations.
//! The samples then still find real runs, but prove nothing, and `inexact` says so.

use super::classes::{Class, Classes, convert, field_key};
use super::combinations::{MOST_CASES, combinations};
use super::contents::PartialValue;
use super::numbers::{floats, integers, short_floats};
use crate::ids::IdVec;
use crate::ir::{CalleeId, Contents, Graph, Program, Scalar, Type, TypeForm};
use crate::unknowns::{Term, TermTable};
use std::collections::{HashMap, HashSet};

/// The most combinations of parameters that are tried.
const MOST_STARTS: usize = 4096;
const MOST_CONSTANTS: usize = 64;

pub struct Samples {
    /// The answers to try for each callee. An action without a result has only `None`.
    pub answers: IdVec<CalleeId, Vec<PartialValue>>,
    /// For each of the graph's parameters.
    pub parameters: Vec<Vec<PartialValue>>,
    /// The name of an input for which the samples do not stand for all values.
    pub inexact: Option<String>,
}

/// Picks real values of any type.
struct Sampler<'a> {
    program: &'a Program,
    inputs: HashMap<String, Class>,
    /// Whether the samples so far stand for all values.
    is_exact: bool,
}

impl Samples {
    /// Samples for the first graph, which also suit the others. Inputs are matched by name.
    pub fn around_constants(graphs: &[(&Program, &Graph)]) -> Self {
        let mut inputs = HashMap::new();
        for &(program, graph) in graphs {
            Classes::of(program, graph).add_to(&mut inputs, graph);
        }
        let (mut sampler, mut inexact) =
            (Sampler { program: graphs[0].0, inputs, is_exact: true }, None);
        let samples = Self::new(graphs[0].0, graphs[0].1, |name, ty| {
            let values = sampler.values(name, ty, false);
            if !sampler.is_exact {
                inexact.get_or_insert(name.to_owned());
            }
            values
        });
        Self { inexact, ..samples }
    }

    fn new(
        program: &Program,
        graph: &Graph,
        mut values: impl FnMut(&str, Type) -> Vec<PartialValue>,
    ) -> Self {
        let mut is_called = program.robot.callees.with_each(false);
        graph
            .vertices
            .iter()
            .flat_map(|it| &it.body.calls)
            .for_each(|&callee| is_called[callee] = true);
        let answers = program.robot.callees.entries().map(|(id, callee)| {
            match callee.result.filter(|_| is_called[id]) {
                Some(ty) => values(&format!("{}()", callee.name), ty),
                None => vec![None],
            }
        });
        let answers = answers.collect();
        let parameters = graph
            .parameters()
            .iter()
            .map(|&id| values(&program.variables[id].name, program.variables[id].ty))
            .collect();
        Self { answers, parameters, inexact: None }
    }

    /// With these values in place of the samples, for each input that has any.
    pub fn only(
        mut self,
        (program, graph): (&Program, &Graph),
        parameters: &[Term],
        answers: &[(CalleeId, Term)],
        table: &TermTable,
    ) -> Self {
        let types = graph.parameters().iter().map(|&it| program.variables[it].ty);
        self.parameters = parameters
            .iter()
            .zip(types)
            .map(|(&it, ty)| vec![program.value_of(it, ty, table)])
            .collect();
        answers.iter().for_each(|&(callee, _)| self.answers[callee].clear());
        for &(callee, answer) in answers {
            let value = program.robot.callees[callee]
                .result
                .and_then(|ty| program.value_of(answer, ty, table));
            let known = &mut self.answers[callee];
            known.extend((!known.contains(&value)).then_some(value));
        }
        self
    }

    /// The combinations of the parameters, and whether these are all of them.
    pub fn starts(&self) -> (Vec<Vec<PartialValue>>, bool) {
        combinations(&self.parameters, MOST_STARTS)
    }
}

impl Sampler<'_> {
    /// `key` names the class of the input or the field.
    fn values(&mut self, key: &str, ty: Type, is_part: bool) -> Vec<PartialValue> {
        let program = self.program;
        let holding = |parts: Vec<PartialValue>| program.holding(ty, Contents::Parts(parts.into()));
        let parts: Vec<_> = match program.catalog.form(ty) {
            None if ty == Type::Bool => {
                return [true, false].map(|it| Some(Scalar::Bool(it))).into();
            }
            None if ty == Type::Duration => return self.durations(key),
            None => return self.numbers(key, ty, is_part).into_iter().map(Some).collect(),
            Some(TypeForm::Enum(variants)) => {
                return (0..variants.len())
                    .map(|it| Some(Scalar::from_bits(ty, it as u64)))
                    .collect();
            }
            Some(TypeForm::Host(_)) => {
                return [0, 1].map(|it| program.holding(ty, Contents::Opaque(it))).into();
            }
            Some(TypeForm::String) => {
                return self
                    .texts(key)
                    .into_iter()
                    .map(|it| program.holding(ty, Contents::Text(it.into())))
                    .collect();
            }
            Some(&TypeForm::Option(inner)) => {
                return self
                    .values(key, inner, is_part)
                    .into_iter()
                    .map(|value| vec![value])
                    .chain([Vec::new()])
                    .map(holding)
                    .collect();
            }
            Some(&TypeForm::Vec(item)) => {
                return self.lists(key, item).into_iter().map(holding).collect();
            }
            Some(&TypeForm::Array(item, length)) => {
                vec![self.values(key, item, true); length as usize]
            }
            Some(TypeForm::Struct(fields)) => fields
                .iter()
                .map(|it| self.values(&field_key(program, ty, it), it.ty, true))
                .collect(),
        };
        let (all, is_exact) = combinations(&parts, (MOST_CASES * 64 / parts.len().max(64)).max(2));
        self.is_exact &= is_exact;
        all.into_iter().map(holding).collect()
    }

    /// Each item alone, no item, and then longer lists, up to the lengths that the graph asks about.
    fn lists(&mut self, key: &str, item: Type) -> Vec<Vec<PartialValue>> {
        let items = self.values(key, item, true);
        self.is_exact = false;
        let constants = self.inputs.get(key).into_iter().flat_map(|class| &class.constants);
        let asked = constants
            .filter_map(|it| usize::try_from(it.as_integer()?).ok())
            .filter(|&it| it <= 64)
            .take(8);
        let lengths = [2, 3].into_iter().chain(asked.flat_map(|length| [length, length + 1]));
        let longer = lengths.map(|length| items.iter().copied().cycle().take(length).collect());
        items.iter().map(|&item| vec![item]).chain([Vec::new()]).chain(longer).collect()
    }

    fn texts(&mut self, key: &str) -> Vec<String> {
        let Class { mut texts, is_computed, constants } =
            self.inputs.get(key).cloned().unwrap_or_default();
        // Numbers that a string meets are lengths.
        let lengths = constants.iter().filter_map(|it| usize::try_from(it.as_integer()?).ok());
        texts.extend(
            lengths
                .filter(|&it| it <= 256)
                .take(8)
                .flat_map(|it| [it, it + 1])
                .map(|it| "b".repeat(it)),
        );
        let mut seen = HashSet::new();
        texts.retain(|text| seen.insert(text.clone()));
        self.is_exact &= !is_computed && texts.len() <= MOST_CONSTANTS;
        texts.truncate(MOST_CONSTANTS);
        let others =
            (1..).map(|length| "a".repeat(length)).filter(|text| !seen.contains(text)).take(2);
        texts
            .into_iter()
            .chain(others)
            .chain((is_computed && !seen.contains("")).then(String::new))
            .collect()
    }

    /// Those that the graph compares it with, and a millisecond to each side.
    fn durations(&mut self, key: &str) -> Vec<PartialValue> {
        const MILLISECOND: i64 = 1_000_000;
        let Class { constants, is_computed, .. } =
            self.inputs.get(key).cloned().unwrap_or_default();
        self.is_exact &= !is_computed && constants.is_empty();
        let known = constants.iter().filter(|it| it.ty() == Type::Duration).take(MOST_CONSTANTS);
        let around = known.flat_map(|it| {
            [0, MILLISECOND, -MILLISECOND]
                .map(|step| it.bits().cast_signed().saturating_add(step).max(0))
        });
        let mut seen = HashSet::new();
        let all = [0, 1000 * MILLISECOND].into_iter().chain(around).filter(|&it| seen.insert(it));
        all.map(|nanos| Some(Scalar::from_bits(Type::Duration, nanos.cast_unsigned()))).collect()
    }

    fn numbers(&mut self, key: &str, ty: Type, is_part: bool) -> Vec<Scalar> {
        let Class { constants, is_computed, .. } =
            self.inputs.get(key).cloned().unwrap_or_default();
        let mut seen = HashSet::new();
        let mut constants = Vec::from_iter(
            constants
                .into_iter()
                .filter_map(|value| convert(value, ty))
                .filter(|&value| seen.insert(value)),
        );
        // A register's bits can be tested in any way, and there are few enough values to try them all.
        let every = ty.as_integer().filter(|it| is_computed && !is_part && it.greatest() <= 255);
        if let Some(ty) = every {
            let all = (0..=ty.greatest()).chain((ty.least()..0).rev());
            return all.filter_map(|value| Scalar::of_integer(ty, value)).collect();
        }
        self.is_exact &= !is_computed && constants.len() <= MOST_CONSTANTS;
        constants.truncate(if is_computed { MOST_CONSTANTS / 4 } else { MOST_CONSTANTS });
        match ty.as_integer() {
            Some(ty) => integers(ty, &constants),
            // Parts multiply, so one that is only passed on gets as few as the proof allows.
            None if is_part && constants.is_empty() && !is_computed => {
                [0.0, 1.0, f64::NAN]
                    .map(|it| {
                        if ty == Type::Float {
                            Scalar::Float(it)
                        } else {
                            Scalar::Float32(it as f32)
                        }
                    })
                    .into()
            }
            None if ty == Type::Float => floats(&constants),
            None => short_floats(&constants),
        }
    }
}
