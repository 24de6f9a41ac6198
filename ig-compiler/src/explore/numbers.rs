//! The numbers to try around some constants. `samples` says why these are enough.

use crate::ir::{IntType, Scalar};
use crate::sorting::{sort_by, sort_by_key};
use std::collections::HashSet;

pub fn integers(ty: IntType, constants: &[Scalar]) -> Vec<Scalar> {
    let near = |constant: i128| {
        (-2..=2).map(move |offset| (constant + offset).clamp(ty.least(), ty.greatest()))
    };
    let mut values = Vec::from_iter(
        constants.iter().filter_map(|it| it.as_integer()).flat_map(near).chain([0, 1]),
    );
    sort_by_key(&mut values, |&value| (value < 0, value.unsigned_abs()));
    values.dedup();
    values.into_iter().filter_map(|value| Scalar::of_integer(ty, value)).collect()
}

/// Those for an `f64`, rounded. Rounding may put one on a constant, so its neighbours are added.
pub fn short_floats(constants: &[Scalar]) -> Vec<Scalar> {
    let rounded = |values: &[Scalar]| {
        Vec::from_iter(values.iter().filter_map(|it| Some(it.as_float()? as f32)))
    };
    let near = |it: f32| {
        [it.next_up(), it.next_down(), it.next_up().next_up(), it.next_down().next_down()]
    };
    let (mut values, mut seen) = (rounded(&floats(constants)), HashSet::new());
    values.extend(rounded(constants).into_iter().flat_map(near).chain([0.0, -0.0]));
    values.retain(|value| seen.insert(value.to_bits()));
    sort_by_key(&mut values, |value| !value.is_finite());
    values.into_iter().map(Scalar::Float32).collect()
}

/// The likeliest readings come first, so that a script has NaN only where it needs one.
pub fn floats(constants: &[Scalar]) -> Vec<Scalar> {
    let mut constants: Vec<f64> = constants.iter().filter_map(|value| value.as_float()).collect();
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
