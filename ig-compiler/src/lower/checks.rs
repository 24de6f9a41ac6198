//! The checks of a program, each made when it is first needed.

use crate::ids::IdVec;
use crate::ir::{Bound, CalleeId, Catalog, CheckId, RangeCheck, Robot, Variable};
use std::collections::HashMap;

pub struct CheckTable<'a> {
    pub robot: &'a Robot,
    pub catalog: &'a Catalog,
    pub all: IdVec<CheckId, RangeCheck>,
    /// By the callee and the number of the parameter, or `None` for the answer.
    known: HashMap<(CalleeId, Option<usize>), Option<CheckId>>,
}

impl<'a> CheckTable<'a> {
    pub fn new(robot: &'a Robot, catalog: &'a Catalog) -> Self {
        Self { robot, catalog, all: IdVec::default(), known: HashMap::new() }
    }

    /// The check of an argument, or else of the answer. `None` if every value passes.
    pub fn of_call(&mut self, id: CalleeId, parameter: Option<usize>) -> Option<CheckId> {
        if let Some(&known) = self.known.get(&(id, parameter)) {
            return known;
        }
        let callee = &self.robot.callees[id];
        let check = self.add(match parameter {
            Some(index) => RangeCheck {
                argument_of: Some((id, index)),
                ..RangeCheck::of_argument(callee, index, self.catalog)
            },
            None => RangeCheck::of_answer(id, callee, self.catalog),
        });
        self.known.insert((id, parameter), check);
        check
    }

    pub fn of_parameter(&mut self, parameter: &Variable, bound: Option<&Bound>) -> Option<CheckId> {
        self.add(RangeCheck::of_ranges(&parameter.name, parameter.ty, bound, self.catalog))
    }

    fn add(&mut self, check: RangeCheck) -> Option<CheckId> {
        (!check.demands.is_empty()).then(|| self.all.push(check))
    }
}
