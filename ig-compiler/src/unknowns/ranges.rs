//! The ranges of parameters, results and fields: relying on them, and checking them.

use super::assurances::Demanded;
use super::constraints::{Operation, Provenance};
use super::interval::Interval;
use super::reasoner::Reasoner;
use super::term::{Sort, Term};
use crate::ir::{Bound, Catalog, Demand, Descent, RangeCheck, Type};
use std::mem;

/// A longer set of numbers is only known by its least and its greatest.
const MOST_MEMBERS: usize = 64;

impl Reasoner {
    fn demanded(&mut self, Demand { path, ty, bound, .. }: &Demand, catalog: &Catalog) -> Demanded {
        let (whole, mut members) = (Interval::of_sort(Sort::of(*ty)), Vec::new());
        let interval = match bound {
            None => Interval::new(whole.low + 1, whole.high - 1),
            Some(Bound::Set(values)) => {
                members = values.iter().map(|&it| self.table.constant(it, catalog)).collect();
                members
                    .iter()
                    .map(|&it| Interval::of_term(it))
                    .reduce(Interval::join)
                    .unwrap_or(whole)
            }
            Some(range) => range.ends().map_or(Interval::new(1, 0), |ends| {
                let [low, high] = ends.map(|it| Interval::of_term(Term::of_word(it)).low);
                Interval::new(low, high)
            }),
        };
        Demanded { path: path.clone(), interval, members }
    }

    /// The position of the first demand that the value does not meet, if there is one.
    pub fn refusal(
        &mut self,
        check: &RangeCheck,
        value: Term,
        ty: Type,
        catalog: &Catalog,
    ) -> Option<usize> {
        check.demands.iter().position(|demand| {
            let demand = self.demanded(demand, catalog);
            !self.meets(&demand, value, ty, catalog)
        })
    }

    /// The same, but whatever is unknown is taken to meet them.
    pub fn rely_on(
        &mut self,
        check: &RangeCheck,
        value: Term,
        ty: Type,
        catalog: &Catalog,
    ) -> Option<usize> {
        let tries_faults = mem::replace(&mut self.tries_faults, false);
        let refusal = self.refusal(check, value, ty, catalog);
        self.tries_faults = tries_faults;
        refusal
    }

    /// Gives a new part the ranges that its `whole` has for it.
    pub(super) fn inherit_ranges(
        &mut self,
        whole: Term,
        descent: Descent,
        part: Term,
        ty: Type,
        catalog: &Catalog,
    ) {
        let assurance = whole.symbol().map_or(0, |id| self.known.symbols[id].assurance);
        if assurance == 0 {
            return;
        }
        let tries_faults = mem::replace(&mut self.tries_faults, false);
        for demand in self.assurances.get(assurance).iter().filter_map(|it| it.after(descent)) {
            self.known.is_impossible |= !self.meets(&demand, part, ty, catalog);
        }
        self.tries_faults = tries_faults;
        part.symbol().into_iter().for_each(|id| self.known.symbols[id].is_narrowed = false);
    }

    fn meets(&mut self, demand: &Demanded, value: Term, ty: Type, catalog: &Catalog) -> bool {
        let value = self.typed(value, ty);
        let Some((descent, inner)) =
            demand.path.first().and_then(|&it| Some((it, demand.after(it)?)))
        else {
            return self.is_allowed(demand, value, ty, catalog);
        };
        if let Some(id) = value.symbol() {
            let assurance = self.known.symbols[id].assurance;
            if !self.tries_faults {
                self.known.symbols[id].assurance = self.assurances.with(assurance, demand.clone());
            }
            if !self.tries_faults || self.assurances.get(assurance).contains(demand) {
                return true;
            }
        }
        if let Descent::Field(position) = descent {
            let field = self.part(value, ty, Operation::Field(position), catalog);
            return self.meets(&inner, field, catalog.fields(ty)[position as usize].ty, catalog);
        }
        let item = catalog.inside(ty).or(catalog.item(ty)).unwrap_or(ty);
        if let Some(parts) = self.table.parts(value) {
            self.table.work += parts.len();
            return parts.iter().all(|&part| self.meets(&inner, part, item, catalog));
        }
        let part = if catalog.inside(ty).is_some() {
            let is_some = self.is_some(value);
            self.is_true(is_some).then(|| self.part(value, ty, Operation::Inside, catalog))
        } else {
            // If any item can fail, then so can one at an unknown index.
            let length = self.length(value, ty, catalog);
            self.is_at_most(Term::Int(0), length, -1).then(|| {
                let indexes = Interval { low: 0, ..Interval::NUMBERS };
                let index = self.known.fresh(Sort::Int, indexes, Provenance::Other, None);
                self.known.bound(index, length, -1);
                self.item(value, ty, index, catalog)
            })
        };
        part.is_none_or(|part| self.meets(&inner, part, item, catalog))
    }

    fn is_allowed(
        &mut self,
        Demanded { interval, members, .. }: &Demanded,
        value: Term,
        ty: Type,
        catalog: &Catalog,
    ) -> bool {
        let sort = Sort::of(ty);
        if sort != Sort::Whole && !self.requires_within(value, *interval, sort) {
            return false;
        }
        let is_too_long =
            members.len() > MOST_MEMBERS && value.symbol().is_some() && !self.tries_faults;
        if members.is_empty()
            || is_too_long
            || members.iter().any(|&it| self.are_equal(ty, [value, it], catalog))
        {
            return true;
        }
        self.known.is_impossible |= !self.tries_faults && value.symbol().is_some();
        self.culprit = Some(value);
        false
    }
}
