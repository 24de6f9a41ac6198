//! Tests on terms. One that is not settled takes a choice, and what it assumed is then known.

use super::assurances::Assurances;
use super::choices::Choices;
use super::constraints::{Constraints, Fact, Loss, Operation, Provenance};
use super::interval::Interval;
use super::term::{Sort, Term, TermTable};
use crate::ir::{self, Catalog, Operator, Type, VertexId};

#[derive(Default)]
pub struct Reasoner {
    pub known: Constraints,
    pub table: TermTable,
    pub choices: Choices,
    pub(super) assurances: Assurances,
    /// The vertex whose code is running.
    pub site: VertexId,
    /// Whether to try the runs in which an unknown value causes a fault. A known one always does.
    pub tries_faults: bool,
    /// Whether an integer that overflows stops at the end of its type.
    pub saturates: bool,
    /// The first loss of precision that a choice has rested on.
    pub loss: Option<Loss>,
    /// The value that has last caused a fault.
    pub culprit: Option<Term>,
}

impl Reasoner {
    /// Any value of the type.
    pub fn unknown(
        &mut self,
        ty: Type,
        catalog: &Catalog,
        from: Provenance,
        loss: Option<Loss>,
    ) -> Term {
        self.known.fresh(Sort::of(ty), Interval::of_type(ty, catalog), from, loss)
    }

    /// The term as it is best known. Widening may have let an integer outgrow its type.
    pub(super) fn typed(&mut self, term: Term, ty: Type) -> Term {
        if let (Term::Symbol(..), Sort::Int) = (term, Sort::of(ty)) {
            self.known.narrow(term, Interval::of_number(ty));
        }
        self.known.resolve(term)
    }

    /// Takes one of `options` for a test on these terms.
    pub(super) fn guess(&mut self, options: usize, terms: [Term; 2]) -> usize {
        self.note_loss(terms);
        self.choices.guess(options)
    }

    fn note_loss(&mut self, terms: [Term; 2]) {
        for id in terms.iter().filter_map(|it| it.symbol()) {
            self.loss = self.loss.or(self.known.symbols[id].loss);
        }
    }

    /// Whether `left - right <= most`. Neither may be NaN.
    pub(super) fn is_at_most(&mut self, left: Term, right: Term, most: i128) -> bool {
        self.settled(left, right, most).unwrap_or_else(|| {
            let holds = self.guess(2, [left, right]) == 0;
            self.assume(holds, left, right, most)
        })
    }

    /// The same, where it is a fault if not.
    pub(super) fn requires(&mut self, left: Term, right: Term, most: i128) -> bool {
        let holds = self.settled(left, right, most).unwrap_or_else(|| {
            let holds = !self.tries_faults || self.choices.guess(2) == 0;
            self.assume(holds, left, right, most)
        });
        if !holds {
            self.note_loss([left, right]);
            self.culprit = Some(if right.symbol().is_some() { right } else { left });
        }
        holds
    }

    /// Whether the term is in the interval, where it is a fault if not.
    pub(super) fn requires_within(&mut self, term: Term, interval: Interval, sort: Sort) -> bool {
        let own = self.known.interval(term);
        if own.may_be_nan {
            let is_nan = !own.has_numbers() || self.tries_faults && self.choices.guess(2) == 1;
            self.known.narrow(term, if is_nan { Interval::NAN } else { Interval::NUMBERS });
            if is_nan {
                self.note_loss([term; 2]);
                self.culprit = Some(term);
                return false;
            }
        }
        let zero = super::interval::term_at(0, sort);
        let holds =
            self.requires(zero, term, -interval.low) && self.requires(term, zero, interval.high);
        self.culprit = if holds { self.culprit } else { Some(term) };
        holds
    }

    /// The same, for an integer.
    pub fn requires_index(&mut self, index: Term, interval: Interval) -> bool {
        self.requires_within(index, interval, Sort::Int)
    }

    fn settled(&self, left: Term, right: Term, most: i128) -> Option<bool> {
        if self.known.most(left, right) <= most {
            Some(true)
        } else {
            (self.known.most(right, left) < -most).then_some(false)
        }
    }

    fn assume(&mut self, holds: bool, left: Term, right: Term, most: i128) -> bool {
        if holds {
            self.known.bound(left, right, most);
        } else {
            self.known.bound(right, left, -most - 1);
        }
        holds
    }

    pub(super) fn is_nan(&mut self, term: Term) -> bool {
        let interval = self.known.interval(term);
        if !interval.may_be_nan || !interval.has_numbers() {
            return interval.may_be_nan;
        }
        let is_nan = self.guess(2, [term; 2]) == 1;
        self.known.narrow(term, if is_nan { Interval::NAN } else { Interval::NUMBERS });
        is_nan
    }

    pub fn is_true(&mut self, term: Term) -> bool {
        if let Term::Case(case) = term { case == 1 } else { self.is_at_most(Term::TRUE, term, 0) }
    }

    /// A comparison of two values of a type that fits a word, other than `str`.
    #[expect(clippy::wildcard_enum_match_arm, reason = "the other operators are no comparisons")]
    pub fn compare(&mut self, operator: Operator, ty: Type, [left, right]: [Term; 2]) -> bool {
        let (left, right) = (self.typed(left, ty), self.typed(right, ty));
        if let (Some(left), Some(right)) = (left.as_word(ty), right.as_word(ty)) {
            return ir::compare(operator, left, right);
        }
        if ty.is_float() && (self.is_nan(left) || self.is_nan(right)) {
            return operator == Operator::NotEqual;
        }
        match operator {
            Operator::Less => self.is_at_most(left, right, -1),
            Operator::LessOrEqual => self.is_at_most(left, right, 0),
            Operator::Greater => self.is_at_most(right, left, -1),
            Operator::GreaterOrEqual => self.is_at_most(right, left, 0),
            _ => self.are_same_number(left, right) == (operator == Operator::Equal),
        }
    }

    /// Neither may be NaN.
    pub(super) fn are_same_number(&mut self, left: Term, right: Term) -> bool {
        self.known.most(left, right) >= 0
            && self.known.most(right, left) >= 0
            && self.is_at_most(left, right, 0)
            && self.is_at_most(right, left, 0)
    }

    /// The value of an integer or an enum, taken case by case.
    pub fn split(&mut self, term: Term) -> i128 {
        let Interval { low, high, .. } = self.known.interval(term);
        if low >= high {
            return low;
        }
        let value = low + self.guess((high - low + 1) as usize, [term; 2]) as i128;
        self.known.narrow(term, Interval::new(value, value));
        value
    }

    /// The result of an operation that has been done before on the same operands.
    pub(super) fn recall(&self, operation: Operation, operands: [Term; 2]) -> Option<Term> {
        let operands = operands.map(|it| self.known.resolve(it));
        let is_same = |fact: &&Fact| {
            fact.operation == operation
                && fact.operands.map(|it| self.known.resolve(it)) == operands
        };
        Some(self.known.facts.iter().find(is_same)?.result)
    }

    /// A new symbol for the result of an operation.
    pub(super) fn remember(
        &mut self,
        operation: Operation,
        operands: [Term; 2],
        sort: Sort,
        interval: Interval,
    ) -> Term {
        let mut unknown = operands.iter().filter_map(|it| Some(self.known.symbols[it.symbol()?]));
        let provenance = unknown.clone().next().map_or(Provenance::Other, |it| it.provenance);
        let result = self.known.fresh(sort, interval, provenance, unknown.find_map(|it| it.loss));
        let site = self.site;
        // In a loop, each round would otherwise leave one more.
        if matches!(operation, Operation::Binary(..) | Operation::Conversion(..) | Operation::Item)
        {
            self.known
                .facts
                .retain(|it| !it.is_old || it.site != site || it.operation != operation);
        }
        self.known.facts.push(Fact { operation, operands, result, site, is_old: false });
        result
    }
}
