//! Stable sorting that is cheap to compile.
//!
//! Every user of the macro builds this crate, and rustc generates thousands of lines of code for each
//! type and comparison that the standard sort is given. These functions all share one copy of it.

use std::cmp::Ordering;

pub fn sort<T: Ord>(items: &mut [T]) {
    sort_by(items, &T::cmp);
}

pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    sort_by(items, &|a, b| key(a).cmp(&key(b)));
}

pub fn sort_by<T>(items: &mut [T], compare: &dyn Fn(&T, &T) -> Ordering) {
    let partners = swaps(items.len(), &|a, b| compare(&items[a], &items[b]));
    for (position, partner) in partners.into_iter().enumerate() {
        items.swap(position, partner);
    }
}

/// Sorts the items, and keeps one of each.
pub fn make_set<T: Ord>(items: &mut Vec<T>) {
    sort(items);
    items.dedup();
}

/// For each position in turn, the one to swap it with.
fn swaps(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut wanted = Vec::from_iter(0..length);
    let (mut item_at, mut position_of) = (wanted.clone(), wanted.clone());
    wanted.sort_by(|&a, &b| compare(a, b));
    for (position, item) in wanted.iter_mut().enumerate() {
        let (partner, displaced) = (position_of[*item], item_at[position]);
        (item_at[partner], position_of[displaced]) = (displaced, partner);
        *item = partner;
    }
    wanted
}

#[cfg(test)]
mod tests {
    proptest::proptest! {
        #[test]
        fn agrees_with_the_standard_sort(mut items: Vec<(bool, bool, u8)>) {
            let mut expected = items.clone();
            expected.sort_by_key(|item| (item.0, item.1));
            super::sort_by_key(&mut items, |item| (item.0, item.1));
            assert_eq!(items, expected);
        }
    }
}
