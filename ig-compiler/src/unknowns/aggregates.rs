//! The operations on structs, options, lists, texts and enums.
//!
//! An unknown one is a single symbol. A part of it gets a symbol when it is first read, and a fact ties
//! the two together, so a part that no test looks at costs nothing.

use super::constraints::{Loss, LossKind, Operation, Provenance};
use super::interval::{Interval, term_at};
use super::reasoner::Reasoner;
use super::term::{Sort, Term, part_types};
use crate::ir::{Catalog, DataOperator, Descent, Operator, Selector, Type, TypeForm};
use ig_runtime::engine::Trap;

/// The most items of a list that are told apart when the list or the index is unknown.
const MOST_ITEMS: i128 = 64;

/// No memory holds a longer list.
const LONGEST: i128 = 1 << 60;

impl Reasoner {
    pub fn operate(
        &mut self,
        operator: DataOperator,
        ty: Type,
        operands: &[Term],
        catalog: &Catalog,
    ) -> Result<Term, Trap> {
        let first = operands.first().copied().unwrap_or(Term::FALSE);
        Ok(match operator {
            DataOperator::Build if catalog.is_string(ty) => first,
            DataOperator::Build => self.table.assemble(operands.to_vec()),
            DataOperator::Repeat => {
                self.table.assemble(vec![first; fixed_length(ty, catalog).unwrap_or(0)])
            }
            DataOperator::Field(position) => {
                self.part(first, ty, Operation::Field(position), catalog)
            }
            DataOperator::Inside => self.part(first, ty, Operation::Inside, catalog),
            DataOperator::IsSome => self.is_some(first),
            DataOperator::Length => self.length(first, ty, catalog),
            DataOperator::Item(_) => {
                self.check_index(first, ty, operands[1], catalog)?;
                self.item(first, ty, operands[1], catalog)
            }
            DataOperator::Equal | DataOperator::EqualsStr => {
                Term::of_bool(self.are_equal(ty, [first, operands[1]], catalog))
            }
            DataOperator::Number => {
                Term::Int(catalog.variants(ty)[self.split(first) as usize].number.into())
            }
            DataOperator::Logic(operator) => {
                let (a, b) = (self.is_true(first), self.is_true(operands[1]));
                let (is_and, is_or) = (operator == Operator::BitAnd, operator == Operator::BitOr);
                Term::of_bool(if a == b { a && (is_and || is_or) } else { !is_and })
            }
            DataOperator::Min => self.limited(ty, first, Operator::Greater, operands[1]),
            DataOperator::Max => self.limited(ty, first, Operator::Less, operands[1]),
            DataOperator::Clamp
                if !self.compare(Operator::LessOrEqual, ty, [operands[1], operands[2]]) =>
            {
                self.culprit = operands[1..].iter().copied().find(|it| it.symbol().is_some());
                return Err(Trap::Clamp);
            }
            DataOperator::Clamp if self.is_nan(first) => first,
            DataOperator::Clamp => {
                let raised = self.limited(ty, first, Operator::Less, operands[1]);
                self.limited(ty, raised, Operator::Greater, operands[2])
            }
        })
    }

    /// A field of a struct, or the value in an option that has one.
    pub(super) fn part(
        &mut self,
        whole: Term,
        ty: Type,
        operation: Operation,
        catalog: &Catalog,
    ) -> Term {
        let (position, descent) = match operation {
            Operation::Field(position) => (position as usize, Descent::Field(position)),
            Operation::Binary(..)
            | Operation::Conversion(..)
            | Operation::Item
            | Operation::Inside
            | Operation::IsSome
            | Operation::Length
            | Operation::Equal => (0, Descent::Each),
        };
        let (whole, ty) =
            (self.known.resolve(whole), part_types(ty, catalog).nth(position).unwrap_or(ty));
        let known = self.table.parts(whole).and_then(|parts| parts.get(position).copied());
        known.unwrap_or_else(|| {
            self.projected(operation, [whole, Term::FALSE], descent, ty, catalog)
        })
    }

    fn projected(
        &mut self,
        operation: Operation,
        operands: [Term; 2],
        descent: Descent,
        ty: Type,
        catalog: &Catalog,
    ) -> Term {
        self.recall(operation, operands).unwrap_or_else(|| {
            let part =
                self.remember(operation, operands, Sort::of(ty), Interval::of_type(ty, catalog));
            self.inherit_ranges(operands[0], descent, part, ty, catalog);
            part
        })
    }

    fn measured(&mut self, operation: Operation, whole: Term, sort: Sort, most: i128) -> Term {
        let operands = [whole, Term::FALSE];
        let known = self.recall(operation, operands);
        known.unwrap_or_else(|| self.remember(operation, operands, sort, Interval::new(0, most)))
    }

    pub(super) fn is_some(&mut self, option: Term) -> Term {
        let option = self.known.resolve(option);
        match self.table.parts(option) {
            Some(parts) => Term::of_bool(!parts.is_empty()),
            None => self.measured(Operation::IsSome, option, Sort::Case, 1),
        }
    }

    pub(super) fn length(&mut self, list: Term, ty: Type, catalog: &Catalog) -> Term {
        let list = self.known.resolve(list);
        let known = fixed_length(ty, catalog).or(self.table.parts(list).map(|parts| parts.len()));
        match known.or(self.table.text(list).map(str::len)) {
            Some(length) => Term::Int(length as i128),
            None => self.measured(Operation::Length, list, Sort::Int, LONGEST),
        }
    }

    fn check_index(
        &mut self,
        list: Term,
        ty: Type,
        index: Term,
        catalog: &Catalog,
    ) -> Result<(), Trap> {
        let length = self.length(list, ty, catalog);
        if self.requires(Term::Int(0), index, 0) && self.requires(index, length, -1) {
            return Ok(());
        }
        self.culprit = Some(index);
        Err(Trap::Index)
    }

    /// The index is within the list.
    pub(super) fn item(&mut self, list: Term, ty: Type, index: Term, catalog: &Catalog) -> Term {
        let (list, index, ty) =
            (self.known.resolve(list), self.known.resolve(index), catalog.item(ty).unwrap_or(ty));
        let Some(items) = self.table.parts(list) else {
            return self.projected(Operation::Item, [list, index], Descent::Each, ty, catalog);
        };
        let Interval { low, high, .. } = self.known.interval(index);
        let candidates = items.get(low as usize..=high as usize).unwrap_or_default();
        self.table.work += candidates.len();
        match *candidates {
            [first, ..] if candidates.iter().all(|&it| it == first) => first,
            [_, ..] if high - low < MOST_ITEMS => items[self.split(index) as usize],
            _ => {
                let intervals = candidates.iter().map(|&it| self.known.interval(it));
                let hull = intervals.reduce(Interval::join).unwrap_or(Interval::NUMBERS);
                let item = self.lost(ty, catalog);
                self.known.narrow(item, hull);
                item
            }
        }
    }

    fn lost(&mut self, ty: Type, catalog: &Catalog) -> Term {
        let loss = Loss { vertex: self.site, kind: LossKind::Computed };
        self.unknown(ty, catalog, Provenance::Other, Some(loss))
    }

    /// All the parts of a struct or a list, unless they are too many or their number is unknown.
    fn opened(&mut self, whole: Term, ty: Type, catalog: &Catalog) -> Option<Vec<Term>> {
        if let Some(parts) = self.table.parts(self.known.resolve(whole)) {
            return Some(parts.to_vec());
        }
        if let Some(TypeForm::Struct(fields)) = catalog.form(ty) {
            let positions = 0..fields.len() as u32;
            return Some(
                positions.map(|it| self.part(whole, ty, Operation::Field(it), catalog)).collect(),
            );
        }
        let length = self.length(whole, ty, catalog);
        let Term::Int(length @ ..=MOST_ITEMS) = self.known.resolve(length) else { return None };
        Some((0..length).map(|index| self.item(whole, ty, Term::Int(index), catalog)).collect())
    }

    /// `whole`, of the type `ty`, with `value` at the end of `path`.
    pub fn replaced(
        &mut self,
        whole: Term,
        ty: Type,
        path: &[Selector<Term>],
        value: Term,
        catalog: &Catalog,
    ) -> Result<Term, Trap> {
        let [selector, rest @ ..] = path else { return Ok(value) };
        let inner = selector.operator().result_type(ty, catalog);
        let index = match *selector {
            Selector::Field(position) => Term::Int(position.into()),
            Selector::Item(_, index) => {
                self.check_index(whole, ty, index, catalog).map(|()| index)?
            }
        };
        let Interval { low, high, .. } = self.known.interval(index);
        if let Some(mut parts) = self.opened(whole, ty, catalog).filter(|_| high - low < MOST_ITEMS)
        {
            let position = self.split(index) as usize;
            if let Some(part) = parts.get_mut(position) {
                *part = self.replaced(*part, inner, rest, value, catalog)?;
            }
            return Ok(self.table.assemble(parts));
        }
        // An index further along the path may still be at fault.
        let item = self.item(whole, ty, index, catalog);
        self.replaced(item, inner, rest, value, catalog)?;
        let (list, before) = (self.lost(ty, catalog), self.length(whole, ty, catalog));
        let after = self.length(list, ty, catalog);
        self.known.bound(after, before, 0);
        self.known.bound(before, after, 0);
        Ok(list)
    }

    /// `==`, on any type.
    pub fn are_equal(&mut self, ty: Type, terms: [Term; 2], catalog: &Catalog) -> bool {
        if Sort::of(ty) != Sort::Whole {
            return self.compare(Operator::Equal, ty, terms);
        }
        let ([left, right], traits) = (terms.map(|it| self.known.resolve(it)), catalog.traits(ty));
        // A NaN is not equal to itself, and a host's value may hold one.
        let is_plain = !traits.has_float && traits.host.is_none();
        if is_plain && left == right {
            return true;
        }
        match catalog.form(ty) {
            Some(TypeForm::Option(_)) => {
                let [a, b] = [left, right].map(|option| {
                    let is_some = self.is_some(option);
                    self.is_true(is_some).then(|| self.part(option, ty, Operation::Inside, catalog))
                });
                let inner = catalog.inside(ty).unwrap_or(ty);
                return a.zip(b).map_or(a.is_none() && b.is_none(), |(a, b)| {
                    self.are_equal(inner, [a, b], catalog)
                });
            }
            Some(TypeForm::Struct(_) | TypeForm::Array(..) | TypeForm::Vec(_)) => {
                let lengths =
                    catalog.item(ty).map(|_| [left, right].map(|it| self.length(it, ty, catalog)));
                if lengths.is_some_and(|[a, b]| !self.are_same_number(a, b)) {
                    return false;
                }
                if let (Some(a), Some(b)) =
                    (self.opened(left, ty, catalog), self.opened(right, ty, catalog))
                {
                    self.table.work += a.len();
                    let mut pairs = a.into_iter().zip(b).zip(part_types(ty, catalog));
                    return pairs.all(|((a, b), ty)| self.are_equal(ty, [a, b], catalog));
                }
            }
            _ if left.symbol().is_none() && right.symbol().is_none() => return left == right,
            Some(TypeForm::Enum(_) | TypeForm::Host(_) | TypeForm::String) | None => {}
        }
        let operands = if left.symbol() < right.symbol() { [right, left] } else { [left, right] };
        let known = self
            .recall(Operation::Equal, operands)
            .or_else(|| self.recall(Operation::Equal, [operands[1], operands[0]]));
        let answer = known.unwrap_or_else(|| {
            self.remember(Operation::Equal, operands, Sort::Case, Interval::new(0, 1))
        });
        let is_equal = self.is_true(answer);
        if is_equal && catalog.is_text(ty) {
            self.identify_texts(operands, ty, catalog);
        }
        is_equal
    }

    /// Whether nothing could tell two values apart. Unlike `==`, that holds of a NaN and itself, and not
    /// of the two zeros. It may say no where they are.
    pub fn are_identical(&mut self, terms: [Term; 2], ty: Type, catalog: &Catalog) -> bool {
        let ([left, right], traits) = (terms.map(|it| self.known.resolve(it)), catalog.traits(ty));
        if left == right || !traits.has_float && traits.host.is_none() {
            return left == right || self.are_equal(ty, terms, catalog);
        }
        if ty.is_float() {
            return self.compare(Operator::Equal, ty, terms)
                && !self.are_same_number(left, term_at(0, Sort::of(ty)));
        }
        let (a, b) = match catalog.inside(ty) {
            Some(_) => (
                self.table.parts(left).map(|it| it.to_vec()),
                self.table.parts(right).map(|it| it.to_vec()),
            ),
            None if catalog.fields(ty).is_empty() && catalog.item(ty).is_none() => return false,
            None => (self.opened(left, ty, catalog), self.opened(right, ty, catalog)),
        };
        let Some((a, b)) = a.zip(b).filter(|(a, b)| a.len() == b.len()) else { return false };
        a.into_iter()
            .zip(b)
            .zip(part_types(ty, catalog))
            .all(|((a, b), ty)| self.are_identical([a, b], ty, catalog))
    }

    /// Adds that an unknown text is another text.
    pub(super) fn identify_texts(&mut self, texts: [Term; 2], ty: Type, catalog: &Catalog) {
        if let Some(length) = self.recall(Operation::Length, [texts[0], Term::FALSE]) {
            let other = self.length(texts[1], ty, catalog);
            self.known.bound(length, other, 0);
            self.known.bound(other, length, 0);
        }
        self.known.identify(texts[0], texts[1]);
    }
}

fn fixed_length(ty: Type, catalog: &Catalog) -> Option<usize> {
    if let Some(&TypeForm::Array(_, length)) = catalog.form(ty) {
        Some(length as usize)
    } else {
        None
    }
}
