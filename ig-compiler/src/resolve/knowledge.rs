//! What is known so far of the parameters of an inferred robot.

use crate::ids::IdVec;
use crate::ir::{CalleeId, Type};
use std::collections::{HashMap, HashSet};

/// A callee, and the index of one of its parameters.
pub type ArgumentPlace = (CalleeId, usize);

#[derive(Default)]
pub struct Inference {
    /// Where some call passes a number that is no `f64`, so that a literal has that type too.
    pub numbers: HashMap<ArgumentPlace, Type>,
    /// For each callee and parameter.
    pub knowledge: IdVec<CalleeId, Vec<Knowledge>>,
    pub assumed_wrongly: bool,
    /// The disagreements that were reported. If the first call is the odd one, it is one mistake.
    pub reported: HashSet<String>,
}

/// What the calls so far say of a parameter's type.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Knowledge {
    Nothing,
    /// They passed only integer literals, which are taken for `f64`.
    Assumed,
    /// The same, with a float among them.
    Float,
    Known,
}

impl Inference {
    /// What to start again with, if a later call showed an assumption to be wrong.
    pub fn second_pass(self) -> Option<Self> {
        self.assumed_wrongly.then(|| Self { numbers: self.numbers, ..Self::default() })
    }
}
