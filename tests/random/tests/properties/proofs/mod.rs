//! The proofs against brute force on the real interpreter: nothing that passed may break, every command
//! that is offered has to break what it says, and few right programs may be refused.
//!
//! To search further, set `IG_PROOF_SEEDS` to a range such as `1000..3000` when the tests are run.

mod branches;
mod brute;
mod numbers;
mod watcher;

use std::ops::Range;

fn seeds(count: u64) -> Range<u64> {
    let Ok(range) = std::env::var("IG_PROOF_SEEDS") else { return 0..count };
    let (from, to) = range.split_once("..").unwrap();
    from.parse().unwrap()..to.parse().unwrap()
}

/// Each constant, the floats next to it, and the values that are no ordinary numbers.
fn floats_around(constants: &[f64], is_short: bool) -> Vec<f64> {
    let around = |&it: &f64| match is_short {
        true => [it, (it as f32).next_down().into(), (it as f32).next_up().into()],
        false => [it, it.next_down(), it.next_up()],
    };
    constants
        .iter()
        .flat_map(around)
        .chain([f64::NAN, f64::INFINITY, f64::NEG_INFINITY, -0.0])
        .collect()
}
