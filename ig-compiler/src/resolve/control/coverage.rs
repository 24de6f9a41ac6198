//! Which values the patterns of a `match` have covered so far.
//!
//! Only `Some` nests, so a pattern without `|` is some number of those around one leaf. Enums and
//! `bool`s count as integers, from 0.

use crate::ir::{Catalog, Scalar, Type};
use std::collections::{BTreeMap, HashSet};

#[derive(Clone, Copy)]
pub struct Case {
    /// How many `Some` are around the leaf.
    pub depth: usize,
    pub leaf: Leaf,
}

#[derive(Clone, Copy)]
pub enum Leaf {
    Anything,
    None,
    /// With both ends.
    Range(i128, i128),
    Text(Scalar),
}

pub struct Covered {
    /// The subject's type, and those inside its options.
    pub levels: Vec<Type>,
    /// For each level: whether a case reaches it, whether one takes anything, and whether one is `None`.
    is_reached: Vec<bool>,
    is_whole: Vec<bool>,
    has_none: Vec<bool>,
    /// From the first of each run of values to its last. No two touch.
    runs: BTreeMap<i128, i128>,
    texts: HashSet<Scalar>,
}

/// The first and the last value of a type that can be counted.
pub fn extent(ty: Type, catalog: &Catalog) -> Option<(i128, i128)> {
    let count = if ty == Type::Bool { 2 } else { catalog.variants(ty).len() as i128 };
    ty.as_integer()
        .map(|int| (int.least(), int.greatest()))
        .or((count > 0).then_some((0, count - 1)))
}

/// The value with this number in such a type.
pub fn counted(ty: Type, number: i128) -> Scalar {
    Scalar::from_bits(ty, number as u64)
}

impl Covered {
    pub fn new(ty: Type, catalog: &Catalog) -> Self {
        let levels = Vec::from_iter(std::iter::successors(Some(ty), |&ty| catalog.inside(ty)));
        let [is_reached, is_whole, has_none] = [(); 3].map(|()| vec![false; levels.len()]);
        Self {
            levels,
            is_reached,
            is_whole,
            has_none,
            runs: BTreeMap::new(),
            texts: HashSet::new(),
        }
    }

    /// Returns whether the case covers anything new.
    pub fn add(&mut self, Case { depth, leaf }: Case, catalog: &Catalog) -> bool {
        if self.is_whole[..=depth].contains(&true) {
            return false;
        }
        let is_new = match leaf {
            Leaf::Anything => {
                let is_new = !self.missing_at(depth, catalog).is_empty();
                self.is_whole[depth] = true;
                is_new
            }
            Leaf::None => !std::mem::replace(&mut self.has_none[depth], true),
            Leaf::Range(low, high) => self.add_run(low, high),
            Leaf::Text(text) => self.texts.insert(text),
        };
        self.is_reached[..=depth].fill(true);
        is_new
    }

    fn add_run(&mut self, mut low: i128, mut high: i128) -> bool {
        if self.runs.range(..=low).next_back().is_some_and(|(_, &last)| last >= high) {
            return false;
        }
        while let Some((&first, &last)) =
            self.runs.range(..=high + 1).next_back().filter(|it| *it.1 >= low - 1)
        {
            self.runs.remove(&first);
            (low, high) = (low.min(first), high.max(last));
        }
        self.runs.insert(low, high);
        true
    }

    /// Patterns for all that is not covered.
    pub fn missing(&self, catalog: &Catalog) -> Vec<String> {
        self.missing_at(0, catalog)
    }

    fn missing_at(&self, depth: usize, catalog: &Catalog) -> Vec<String> {
        let ty = self.levels[depth];
        if self.is_whole[depth] {
            return Vec::new();
        }
        if depth > 0 && !self.is_reached[depth] {
            return vec!["_".into()];
        }
        if depth + 1 < self.levels.len() {
            let inner =
                self.missing_at(depth + 1, catalog).into_iter().map(|it| format!("Some({it})"));
            return inner.chain((!self.has_none[depth]).then(|| "None".into())).collect();
        }
        let Some((least, greatest)) = extent(ty, catalog) else { return vec!["_".into()] };
        let show = |number| catalog.show(counted(ty, number));
        let (mut missing, mut next) = (Vec::new(), least);
        for (&first, &last) in self.runs.iter().chain([(&(greatest + 1), &greatest)]) {
            match (next, first - 1) {
                (low, high) if low >= high || !ty.is_integer() => {
                    missing.extend((low..=high).map(show))
                }
                (low, high) if low == least && high == greatest => missing.push("_".into()),
                (low, high) if low == least && low < 0 => {
                    missing.push(format!("..={}", show(high)))
                }
                (low, high) if high == greatest => missing.push(format!("{}..", show(low))),
                (low, high) => missing.push(format!("{}..={}", show(low), show(high))),
            }
            next = last + 1;
        }
        missing
    }
}
