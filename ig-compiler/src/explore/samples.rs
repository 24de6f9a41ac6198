//! The values that are tried for sensors and parameters.
//!
//! Suppose that a reading is only copied, passed to the robot, and compared with constants, say 0.2
//! and 0.8. Those cut the numbers into five parts: below 0.2, 0.2 itself, between the two, 0.8
//! itself, and above. NaN and the infinities are parts of their own. No test in the graph can tell
//! two numbers of one part apart, so one sample from each part takes every path that any number
//! can. A second sample shows a graph that passes the reading on from one that passes a constant.
//! Trying the samples is then a proof.
//!
//! If a reading goes into arithmetic, or is compared with another variable, that argument fails.
//! The samples then still find real runs, but prove nothing, and `inexact` says so.

use super::classes::{Class, Classes, convert};
use super::domain::PartialValue;
use crate::ids::IdVec;
use crate::ir::{CalleeId, Graph, Program, Scalar, Type};
use crate::sorting::{sort_by, sort_by_key};
use std::collections::{HashMap, HashSet};

/// The most combinations of parameters that are tried.
const MOST_STARTS: usize = 4096;
const MOST_CONSTANTS: usize = 64;

pub struct Samples {
    /// The answers to try for each callee. An action has only `None`.
    pub answers: IdVec<CalleeId, Vec<PartialValue>>,
    /// For each of the graph's parameters.
    pub parameters: Vec<Vec<PartialValue>>,
    /// Whether every reading and parameter is known.
    pub is_concrete: bool,
    /// The name of an input for which the samples do not stand for all values.
    pub inexact: Option<String>,
}

impl Samples {
    pub fn unknown(program: &Program, graph: &Graph) -> Self {
        // Only the first few `bool` parameters are tried both ways, since each doubles the work.
        let mut samples = Self::new(program, graph, |_, _| vec![None]);
        samples
            .parameters
            .iter_mut()
            .filter(|values| values.len() > 1)
            .skip(6)
            .for_each(|values| *values = vec![None]);
        samples
    }

    /// Samples for the first graph, which also suit the others. Inputs are matched by name.
    pub fn around_constants(graphs: &[(&Program, &Graph)]) -> Self {
        let mut inputs = HashMap::new();
        for &(program, graph) in graphs {
            Classes::of(program, graph).add_to(&mut inputs, graph);
        }
        let mut inexact = None;
        let samples = Self::new(graphs[0].0, graphs[0].1, |name, ty| {
            let Class { constants, is_computed } = inputs.remove(name).unwrap_or_default();
            let mut seen = HashSet::new();
            let mut constants: Vec<Scalar> = constants
                .into_iter()
                .filter_map(|value| convert(value, ty))
                .filter(|&value| seen.insert(value))
                .collect();
            if is_computed || constants.len() > MOST_CONSTANTS {
                inexact.get_or_insert(name.to_owned());
            }
            constants.truncate(if is_computed { MOST_CONSTANTS / 4 } else { MOST_CONSTANTS });
            let values = if ty == Type::Int { integers(&constants) } else { floats(&constants) };
            values.into_iter().map(Some).collect()
        });
        Self { is_concrete: true, inexact, ..samples }
    }

    fn new(
        program: &Program,
        graph: &Graph,
        mut numbers: impl FnMut(&str, Type) -> Vec<PartialValue>,
    ) -> Self {
        let mut values = |name: &str, ty| match ty {
            None => vec![None],
            Some(Type::Bool) => vec![Some(Scalar::Bool(true)), Some(Scalar::Bool(false))],
            Some(ty) => numbers(name, ty),
        };
        let answers = program
            .robot
            .callees
            .iter()
            .map(|callee| values(&format!("{}()", callee.name), callee.result))
            .collect();
        let parameters = graph
            .parameters()
            .iter()
            .map(|&id| values(&program.variables[id].name, Some(program.variables[id].ty)))
            .collect();
        Self { answers, parameters, is_concrete: false, inexact: None }
    }

    /// The combinations of the parameters, and whether these are all of them.
    pub fn starts(&self) -> (Vec<Vec<PartialValue>>, bool) {
        let total =
            self.parameters.iter().fold(1usize, |total, values| total.saturating_mul(values.len()));
        // Too many are walked with a large prime stride, so that every parameter still varies.
        let stride = if total <= MOST_STARTS { 1 } else { 1_000_000_007 };
        let combination = |index: usize| {
            let mut rest = index as u64 * stride;
            let pick = |values: &Vec<PartialValue>| {
                let value = values[(rest % values.len() as u64) as usize];
                rest /= values.len() as u64;
                value
            };
            self.parameters.iter().map(pick).collect()
        };
        ((0..total.min(MOST_STARTS)).map(combination).collect(), total <= MOST_STARTS)
    }
}

fn integers(constants: &[Scalar]) -> Vec<Scalar> {
    let constants = constants
        .iter()
        .filter_map(|value| if let Scalar::Int(value) = value { Some(*value) } else { None });
    let mut values: Vec<i64> = constants
        .flat_map(|constant| (-2..=2).map(move |offset| constant.saturating_add(offset)))
        .chain([0, 1])
        .collect();
    sort_by_key(&mut values, |&value| (value < 0, value.unsigned_abs()));
    values.dedup();
    values.into_iter().map(Scalar::Int).collect()
}

/// The likeliest readings come first, so that a script has NaN only where it needs one.
fn floats(constants: &[Scalar]) -> Vec<Scalar> {
    let mut constants: Vec<f64> = constants
        .iter()
        .filter_map(|value| if let Scalar::Float(value) = value { Some(*value) } else { None })
        .collect();
    sort_by(&mut constants, &f64::total_cmp);
    let (least, greatest) =
        (constants.first().copied().unwrap_or(0.0), constants.last().copied().unwrap_or(0.0));
    let below = if least > 0.0 { 0.0 } else { (least * 2.0 - 2.0).max(f64::MIN) };
    let above = if greatest > 0.0 && greatest < 1.0 {
        1.0
    } else {
        (greatest + greatest.abs() + 2.0).min(f64::MAX)
    };
    let fence = [&[below][..], &constants, &[above]].concat();
    let stretches = [&[f64::NEG_INFINITY][..], &constants, &[f64::INFINITY]].concat();
    let (mut values, mut seconds) = (Vec::new(), Vec::new());
    for pair in fence.windows(2) {
        let inside = between(pair[0], pair[1]);
        values.push(inside);
        // Add a second sample. If the two constants are very close, try the floats next to them.
        seconds.extend(
            [between(inside, pair[1]), pair[0].next_up(), pair[1].next_down()]
                .into_iter()
                .find(|&second| pair[0] < second && second < pair[1] && second != inside),
        );
    }
    sort_by_key(&mut values, |value| *value < 0.0);
    // No comparison tells the two zeros apart, but a robot can.
    let zeros = if constants.contains(&0.0) { &[0.0, -0.0][..] } else { &[] };
    values.extend(constants.into_iter().chain(seconds).chain(zeros.iter().copied()).chain([
        below,
        above,
        -1.0,
        f64::INFINITY,
        f64::NEG_INFINITY,
        f64::NAN,
    ]));
    let mut seen = HashSet::new();
    values.retain(|value| seen.insert(value.to_bits()));
    for ends in stretches.windows(2) {
        fill_stretch(&mut values, ends[0], ends[1]);
    }
    values.into_iter().map(Scalar::Float).collect()
}

/// Makes sure of what the proof needs: two samples strictly between `low` and `high`, or else every
/// number that is there. Round numbers do not always give that: above 0.9999999999999999 they are
/// all 1.0. The two zeros are two numbers.
fn fill_stretch(values: &mut Vec<f64>, low: f64, high: f64) {
    let is_inside = |value: f64| low < value && value < high;
    for candidate in [low.next_up(), high.next_down(), 0.0, -0.0] {
        let inside: Vec<u64> =
            values.iter().filter(|&&it| is_inside(it)).map(|it| it.to_bits()).collect();
        if inside.len() < 2 && is_inside(candidate) && !inside.contains(&candidate.to_bits()) {
            values.push(candidate);
        }
    }
}

/// A number with few digits near the middle, or `low` if there is none between the two.
fn between(low: f64, high: f64) -> f64 {
    let rounded =
        (0..17).filter_map(|digits| format!("{:.digits$e}", low / 2.0 + high / 2.0).parse().ok());
    rounded.chain([low.next_up()]).find(|&value| low < value && value < high).unwrap_or(low)
}
