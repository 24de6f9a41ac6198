//! Ways to take one sample from each of several lists.

use super::contents::PartialValue;

/// The most samples for one type.
pub const MOST_CASES: usize = 256;

/// Ways to take one value from each list, at most `most`, and whether these are all the ways.
pub fn combinations(lists: &[Vec<PartialValue>], most: usize) -> (Vec<Vec<PartialValue>>, bool) {
    let total = lists.iter().fold(1usize, |total, values| total.saturating_mul(values.len()));
    // Too many are walked with a large prime stride, so that every list still varies.
    let stride = if total <= most { 1 } else { 1_000_000_007 };
    let combination = |index: usize| {
        let mut rest = index as u64 * stride;
        let pick = |(position, values): (usize, &Vec<PartialValue>)| {
            if rest == 0 && total > most {
                rest = (index * (position + 1)) as u64 * stride;
            }
            let value = values[(rest % values.len() as u64) as usize];
            rest /= values.len() as u64;
            value
        };
        lists.iter().enumerate().map(pick).collect()
    };
    ((0..total.min(most)).map(combination).collect(), total <= most)
}
