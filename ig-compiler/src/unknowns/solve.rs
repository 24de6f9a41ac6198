//! Finds real values for the symbols of one run.
//!
//! The last test on a value says the most about it, so this goes backward through the run. At each
//! transition it fixes the symbols that a later one has given values, and then gives the others the
//! plainest values that are left. That can go wrong, since facts are not exact. So whoever uses the
//! values has to run the graph on them.

use super::assurances::Demanded;
use super::constraints::{Constraints, Operation};
use super::interval::{Interval, float_at, rank, term_at};
use super::reasoner::Reasoner;
use super::term::{Sort, SymbolId, Term, TermTable, part_types};
use crate::ids::Id;
use crate::ir::{Catalog, Descent, Type, TypeForm};
use std::collections::HashMap;

/// The longest list or text that is made up.
const LONGEST: i128 = 4096;

/// What has been decided of one value. Terms in here name symbols by their serials.
#[derive(Default)]
struct Decided {
    value: Option<Term>,
    /// For a computed number: what the rest of the run needs it to be, should `value` be out of reach.
    allowed: Option<Interval>,
    assurance: u32,
    /// Each operation on it, with its second operand and its result.
    parts: Vec<(Operation, Term, Term)>,
}

#[derive(Default)]
pub struct Solution(HashMap<u32, Decided>);

impl Solution {
    /// Takes the constraints at the end of a transition, before they were collected, and the inputs that
    /// it made. Those come back as [`value`](Self::value) wants them.
    pub fn go_back(&mut self, known: &Constraints, inputs: &mut [&mut Term]) -> Option<()> {
        let (allowed, known) = [true, false].into_iter().find_map(|pins_results| {
            let allowed = self.applied(known.clone(), pins_results)?;
            let labelled =
                label(allowed.clone(), false).or_else(|| label(allowed.clone(), true))?;
            Some((self.applied(known.clone(), false).unwrap_or(allowed), labelled))
        })?;
        let lasting = |term| {
            let term = known.resolve(term);
            term.symbol().map_or(term, |id| {
                Term::Symbol(SymbolId::new(known.symbols[id].serial as usize), 0)
            })
        };
        for (id, symbol) in known.symbols.entries() {
            let (decided, own) =
                (self.0.entry(symbol.serial).or_default(), Term::Symbol(id, -symbol.shift));
            if known.resolve(own).symbol() != Some(id) {
                decided.value = Some(lasting(own));
            }
            decided.allowed = Some(allowed.interval(own));
            decided.assurance = decided.assurance.max(symbol.assurance);
        }
        for fact in &known.facts {
            let part = (fact.operation, lasting(fact.operands[1]), lasting(fact.result));
            if let Some(id) = lasting(fact.operands[0]).symbol() {
                let parts = &mut self.0.entry(id.index() as u32).or_default().parts;
                parts.extend((!parts.contains(&part)).then_some(part));
            }
        }
        inputs.iter_mut().for_each(|input| **input = lasting(**input));
        Some(())
    }

    fn applied(&self, mut known: Constraints, pins_results: bool) -> Option<Constraints> {
        for id in known.symbols.ids() {
            let symbol = known.symbols[id];
            let Some(decided) = self.0.get(&symbol.serial).filter(|_| symbol.sort != Sort::Whole)
            else {
                continue;
            };
            let pinned = decided
                .value
                .filter(|_| pins_results || !symbol.is_computed)
                .map(Interval::of_term);
            let own = Term::Symbol(id, -symbol.shift);
            known.narrow(own, pinned.or(decided.allowed)?);
        }
        (!known.is_impossible).then_some(known)
    }

    /// An input as a term with no symbol in it.
    pub fn value(
        &self,
        input: Term,
        ty: Type,
        reasoner: &mut Reasoner,
        catalog: &Catalog,
    ) -> Option<Term> {
        self.build(Some(input), ty, Vec::new(), reasoner, catalog)
    }

    /// Without a term, nothing has looked at the value, and it only has to meet the demands.
    fn build(
        &self,
        term: Option<Term>,
        ty: Type,
        mut demands: Vec<Demanded>,
        reasoner: &mut Reasoner,
        catalog: &Catalog,
    ) -> Option<Term> {
        let serial = match term {
            Some(Term::Symbol(serial, _)) => serial.index() as u32,
            Some(known) => return Some(known),
            None => 0,
        };
        let nothing = Decided::default();
        let decided = self.0.get(&serial).unwrap_or(&nothing);
        if decided.value.is_some() {
            return self.build(decided.value, ty, demands, reasoner, catalog);
        }
        demands.extend(reasoner.assurances.get(decided.assurance).iter().cloned());
        let find = |operation, second| {
            decided.parts.iter().find(|it| (it.0, it.1) == (operation, second)).map(|it| it.2)
        };
        let length = find(Operation::Length, Term::FALSE).map(|it| Interval::of_term(it).low);
        let count = match catalog.form(ty) {
            _ if length > Some(LONGEST) => return None,
            Some(TypeForm::Struct(fields)) => fields.len(),
            Some(TypeForm::Option(_)) => {
                usize::from(find(Operation::IsSome, Term::FALSE) == Some(Term::TRUE))
            }
            Some(&TypeForm::Array(_, length)) => length as usize,
            Some(TypeForm::Vec(_)) => length.unwrap_or(0) as usize,
            Some(TypeForm::Host(_)) => {
                let same =
                    decided.parts.iter().find(|it| it.0 == Operation::Equal && it.2 == Term::TRUE);
                let other = same.map(|it| it.1).filter(|&it| Some(it) != term);
                return other
                    .map_or(Some(Term::Case(serial)), |it| self.value(it, ty, reasoner, catalog));
            }
            _ if demands.iter().any(|it| !it.members.is_empty()) => {
                return demands.iter().find_map(|it| it.members.first().copied());
            }
            _ if catalog.is_text(ty) => {
                return some_text(decided, serial, length, &mut reasoner.table);
            }
            Some(TypeForm::Enum(_) | TypeForm::String) | None => {
                let interval = demands
                    .iter()
                    .fold(Interval::of_type(ty, catalog), |all, it| all.meet(it.interval));
                return candidates(interval, Sort::of(ty), &[]).next();
            }
        };
        let mut parts = Vec::new();
        for (position, inner) in part_types(ty, catalog).take(count).enumerate() {
            let (part, descent) = match catalog.form(ty) {
                Some(TypeForm::Struct(_)) => (
                    find(Operation::Field(position as u32), Term::FALSE),
                    Descent::Field(position as u32),
                ),
                Some(TypeForm::Option(_)) => (find(Operation::Inside, Term::FALSE), Descent::Each),
                _ => (find(Operation::Item, Term::Int(position as i128)), Descent::Each),
            };
            let demands = demands.iter().filter_map(|it| it.after(descent)).collect();
            parts.push(self.build(part, inner, demands, reasoner, catalog)?);
        }
        Some(reasoner.table.assemble(parts))
    }
}

/// One that differs from all that it was found to differ from.
fn some_text(
    decided: &Decided,
    serial: u32,
    length: Option<i128>,
    table: &mut TermTable,
) -> Option<Term> {
    // Two unknown texts that are compared with each other have to differ.
    let is_compared =
        decided.parts.iter().any(|it| it.0 == Operation::Equal && it.1.symbol().is_some());
    let letters =
        ('a'..='z').cycle().skip(if is_compared { 1 + serial as usize % 25 } else { 0 }).take(26);
    let mut texts =
        letters.map(|it| table.spell(&String::from(it).repeat(length.unwrap_or(1) as usize)));
    texts.find(|&text| !decided.parts.contains(&(Operation::Equal, text, Term::FALSE)))
}

/// Gives each unknown number a value, the inputs before what is computed from them.
fn label(mut known: Constraints, is_backward: bool) -> Option<Constraints> {
    let mut order =
        Vec::from_iter(known.symbols.ids().filter(|&id| known.symbols[id].sort != Sort::Whole));
    if is_backward {
        order.reverse();
    }
    let (results, inputs): (Vec<_>, Vec<_>) =
        order.into_iter().partition(|&id| known.symbols[id].is_computed);
    let terms = known.facts.iter().flat_map(|it| [it.operands[1], it.result]);
    let hints = Vec::from_iter(terms.map(|it| known.interval(it).low));
    for id in inputs.into_iter().chain(results) {
        let Some(id) = known.resolve(Term::Symbol(id, 0)).symbol() else { continue };
        let (symbol, bare) = (known.symbols[id], Term::Symbol(id, 0));
        let own = Term::Symbol(id, -symbol.shift);
        known = candidates(known.interval(own), symbol.sort, &hints).find_map(|value| {
            let mut tried = known.clone();
            tried.narrow(own, Interval::of_term(value));
            tried.identify(bare, value);
            (!tried.is_impossible).then_some(tried)
        })?;
    }
    Some(known)
}

/// Values from an interval, those that people would pick first.
fn candidates(interval: Interval, sort: Sort, hints: &[i128]) -> impl Iterator<Item = Term> {
    let Interval { low, high, .. } = interval;
    let nearest = if interval.has_numbers() { 0.clamp(low, high) } else { 0 };
    let (sign, start) = (nearest.signum(), float_at(nearest, sort).abs());
    // For a float: the end that is nearest to zero, rounded outward to ever more digits.
    let rounded = (0..if sort.is_float() { 18 } else { 0 }).map(move |digits| {
        let scale = 10_f64.powi(digits);
        sign * rank((start * scale).ceil() / scale, sort)
    });
    let near = (0..=256).flat_map(|it| [it, -it]).map(move |step: i128| match sort {
        Sort::Float | Sort::Float32 => rank(float_at(nearest, sort).trunc() + step as f64, sort),
        Sort::Int | Sort::Case | Sort::Whole => nearest + step,
    });
    let powers = (0..64).flat_map(|it| [1_i128 << it, -1 << it]);
    let powers = powers.map(move |it| if sort.is_float() { rank(it as f64, sort) } else { it });
    let ranks =
        rounded.chain([nearest]).chain(hints.to_vec()).chain(near).chain(powers).chain([low, high]);
    let numbers = ranks.filter(move |&it| interval.contains(it)).map(move |it| term_at(it, sort));
    numbers.chain(Interval::NAN.only(sort).filter(|_| interval.may_be_nan))
}
