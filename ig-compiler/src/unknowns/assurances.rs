//! The ranges that the parts of an unknown struct or list are known to be in.

use super::interval::Interval;
use super::term::Term;
use crate::ir::Descent;
use std::rc::Rc;

/// A [`Demand`](crate::ir::Demand), in terms.
#[derive(Clone, PartialEq)]
pub struct Demanded {
    pub(super) path: Vec<Descent>,
    pub(super) interval: Interval,
    /// Empty unless it is a set.
    pub(super) members: Vec<Term>,
}

/// Each list of demands that the parts of some symbol are known to meet.
#[derive(Default)]
pub(super) struct Assurances(Vec<Rc<[Demanded]>>);

impl Assurances {
    pub fn get(&self, index: u32) -> Rc<[Demanded]> {
        self.0.get((index as usize).wrapping_sub(1)).cloned().unwrap_or_else(|| Rc::new([]))
    }

    pub fn with(&mut self, index: u32, more: Demanded) -> u32 {
        let mut all = self.get(index).to_vec();
        all.extend((!all.contains(&more)).then_some(more));
        let position = self.0.iter().position(|it| **it == *all).unwrap_or_else(|| {
            self.0.push(all.into());
            self.0.len() - 1
        });
        position as u32 + 1
    }
}

impl Demanded {
    /// The same demand on a part, if it concerns that part.
    pub(super) fn after(&self, descent: Descent) -> Option<Self> {
        let rest = self.path.strip_prefix(&[descent])?;
        Some(Self { path: rest.to_vec(), ..self.clone() })
    }
}
