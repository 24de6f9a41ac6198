//! The structs, options and lists that come up while a graph is explored. Some of their parts may be
//! unknown. Each is kept once, so that a state stays a list of words.

use super::value::Scalar;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// The most parts that are kept, and the most that are looked at. Past either, a value is unknown.
const MOST_KEPT: usize = 4_000_000;
const MOST_SEEN: usize = 100_000_000;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Contents {
    /// `None` stands for any value.
    Parts(Arc<[Option<Scalar>]>),
    Text(Arc<str>),
    /// A host's value. All that can be known of one is that it differs from another.
    Opaque(u32),
}

#[derive(Debug, Default)]
pub struct PartialTable(Mutex<Interned>);

#[derive(Debug, Default)]
struct Interned {
    all: Vec<Contents>,
    indices: HashMap<Contents, usize>,
    kept: usize,
    seen: usize,
}

impl PartialTable {
    fn lock(&self) -> MutexGuard<'_, Interned> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Counts some work on the parts of values. Returns whether there is room for it.
    pub fn affords(&self, parts: usize) -> bool {
        let mut table = self.lock();
        table.seen = table.seen.saturating_add(parts);
        table.kept <= MOST_KEPT && table.seen <= MOST_SEEN
    }

    pub fn intern(&self, contents: Contents) -> usize {
        let Interned { all, indices, kept, .. } = &mut *self.lock();
        *indices.entry(contents).or_insert_with_key(|contents| {
            *kept += if let Contents::Parts(parts) = contents { 4 + parts.len() } else { 4 };
            all.push(contents.clone());
            all.len() - 1
        })
    }

    pub fn get(&self, index: usize) -> Contents {
        self.lock().all[index].clone()
    }
}
