//! Widening, after Cousot and Cousot: when a loop comes round with other numbers, go on with a state
//! that holds both, and whatever further rounds would add.
//!
//! The constants that a variable meets are its *landmarks*, and cut the numbers into *zones*. Two states
//! are only merged if each of their numbers is in the same zones, so `mode == 2` and `held > 0` stay
//! exact. A bound that has moved then goes to the edge of its zone, and a difference between two numbers
//! is kept as far as it has held both times.
//!
//! In `for i in 0..n`, the rounds with `i = 2, n >= 3` and `i = 3, n >= 4` give `i >= 2, i - n <= -1`.
//! The next round is within that, and so ends the search.

use super::constraints::{Constraints, Loss, LossKind, Provenance};
use super::interval::{FAR, Interval, rank};
use super::reasoner::Reasoner;
use super::term::{Sort, SymbolId, Term};
use crate::ids::Id;
use crate::ir::{Scalar, VariableId};
use crate::sorting::make_set;
use std::collections::HashMap;

/// Between two landmarks that are this close, each integer is a zone.
const SMALL_GAP: i128 = 8;

/// How many of a state's changing numbers are compared with each other.
const MOST_RELATED: usize = 12;

/// For each sort of number, sorted ranks.
#[derive(Clone, Default)]
pub struct Landmarks([Vec<i128>; 3]);

impl Landmarks {
    pub fn of(constants: &[Scalar]) -> Self {
        let mut all = [vec![0], vec![0], vec![0]];
        for (ranks, sort) in all[1..].iter_mut().zip([Sort::Float, Sort::Float32]) {
            let infinity = Interval::of_sort(sort).high;
            ranks.extend([-infinity, infinity]);
            let numbers = constants
                .iter()
                .filter_map(|it| it.as_float().or(it.as_integer().map(|it| it as f64)));
            ranks.extend(numbers.filter(|it| !it.is_nan()).map(|it| rank(it, sort)));
        }
        for &constant in constants.iter().filter(|it| Sort::of(it.ty()) == Sort::Int) {
            all[0].push(Interval::of_term(Term::of_word(constant)).low);
        }
        all.iter_mut().for_each(make_set);
        Self(all)
    }

    fn zone(&self, rank: i128, sort: Sort) -> Interval {
        let ranks = match sort {
            Sort::Int => &self.0[0],
            Sort::Float => &self.0[1],
            Sort::Float32 => &self.0[2],
            Sort::Case | Sort::Whole => return Interval::new(rank, rank),
        };
        let next = ranks.partition_point(|&it| it < rank);
        let low = ranks.get(next.wrapping_sub(1)).map_or(-FAR, |it| it + 1);
        let high = ranks.get(next).map_or(FAR, |it| it - 1);
        if rank > high || high - low < SMALL_GAP {
            Interval::new(rank, rank)
        } else {
            Interval::new(low, high)
        }
    }
}

/// The landmarks for a value, and its variable if it is in one.
pub type Owner<'a> = (&'a Landmarks, Option<VariableId>);

/// One number, `bool` or enum in a state.
#[derive(Clone, Copy)]
struct Cell<'a> {
    term: Term,
    sort: Sort,
    landmarks: &'a Landmarks,
    variable: Option<VariableId>,
}

/// A state whose constraints are collected, taken apart.
struct StateCells<'a> {
    cells: Vec<Cell<'a>>,
    /// For each symbol, the first cell or the root through which it is reached.
    owners: Vec<Option<Owner<'a>>>,
    /// All but the exact numbers.
    shape: Vec<u64>,
}

/// The cells of the widest state of one shape so far.
pub struct Summary {
    terms: Vec<Term>,
    known: Constraints,
}

impl Reasoner {
    /// Compares a collected state with the earlier ones in `summaries`. `control` is all of it but its
    /// terms, and each root has an owner. Returns whether the state was made wider, or `None` if an
    /// earlier one holds all of it.
    pub fn widen_among(
        &mut self,
        summaries: &mut HashMap<Vec<u64>, Summary>,
        mut control: Vec<u64>,
        roots: &mut [&mut Term],
        owners: &[Owner<'_>],
    ) -> Option<bool> {
        if roots.iter().all(|it| matches!(it, Term::Case(_) | Term::Text(_))) {
            return Some(false);
        }
        let cells = self.cells(roots, owners);
        control.extend(&cells.shape);
        let (summary, is_widened) = match summaries.get(&control) {
            None => (
                Summary {
                    terms: cells.cells.iter().map(|it| it.term).collect(),
                    known: self.known.clone(),
                },
                false,
            ),
            Some(earlier) if self.is_within(&cells, earlier) => return None,
            Some(earlier) => (self.widen(roots, &cells, earlier), true),
        };
        if is_widened {
            self.collect(roots);
        }
        summaries.insert(control, summary);
        Some(is_widened)
    }

    fn cells<'a>(&mut self, roots: &[&mut Term], owners: &[Owner<'a>]) -> StateCells<'a> {
        let mut cells = StateCells {
            cells: Vec::new(),
            owners: vec![None; self.known.symbols.len()],
            shape: Vec::new(),
        };
        roots
            .iter()
            .zip(owners)
            .for_each(|(root, &owner)| self.add_cells(**root, owner, &mut cells));
        for position in 0..self.known.facts.len() {
            let fact = self.known.facts[position];
            let owner = fact.operands.iter().find_map(|it| cells.owners[it.symbol()?.index()]);
            let owner = owner.unwrap_or((owners[0].0, None));
            cells.shape.push(fact.operation.word());
            for term in [fact.operands[0], fact.operands[1], fact.result] {
                self.add_cells(term, owner, &mut cells);
            }
        }
        cells
    }

    fn add_cells<'a>(&mut self, term: Term, owner: Owner<'a>, cells: &mut StateCells<'a>) {
        self.table.work += 1;
        if let Some(parts) = self.table.parts(term) {
            cells.shape.push(parts.len() as u64);
            return parts.iter().for_each(|&part| self.add_cells(part, owner, cells));
        }
        term.symbol().into_iter().for_each(|id| _ = cells.owners[id.index()].get_or_insert(owner));
        let (sort, (landmarks, variable)) = (self.sort(term), owner);
        if sort == Sort::Whole {
            // Such symbols are numbered apart from the others, whose number may change.
            let before =
                |id: usize| self.known.symbols.iter().take(id).filter(|it| it.sort == sort).count();
            let word = |id: SymbolId| {
                (before(id.index()) as u64) << 32 | u64::from(self.known.symbols[id].assurance) << 8
            };
            return match term.symbol() {
                Some(id) => cells.shape.push(word(id) | 7),
                None => term.write(&mut cells.shape),
            };
        }
        let Interval { low, high, may_be_nan } = self.known.interval(term);
        cells.shape.push((sort as u64) << 9 | u64::from(may_be_nan) << 8 | 8);
        Term::Int(landmarks.zone(low, sort).low).write(&mut cells.shape);
        Term::Int(landmarks.zone(high, sort).high).write(&mut cells.shape);
        cells.cells.push(Cell { term, sort, landmarks, variable });
    }

    fn sort(&self, term: Term) -> Sort {
        match term {
            Term::Int(_) => Sort::Int,
            Term::Case(_) => Sort::Case,
            Term::Float(_) => Sort::Float,
            Term::Float32(_) => Sort::Float32,
            Term::Text(_) | Term::Parts(_) => Sort::Whole,
            Term::Symbol(id, _) => self.known.symbols[id].sort,
        }
    }

    /// Whether all that the cells can be is within an earlier state of their shape.
    fn is_within(&self, cells: &StateCells<'_>, earlier: &Summary) -> bool {
        // For each earlier symbol: the term that now stands where it first did, and its offset there.
        let mut places = earlier.known.symbols.with_each(None);
        let fits = |(cell, &before): (&Cell<'_>, &Term)| {
            let Term::Symbol(id, offset) = before else { return cell.term == before };
            let (first, first_offset) = *places[id].get_or_insert((cell.term, offset));
            let own = self.known.interval(cell.term);
            own.meet(earlier.known.interval(before)) == own
                && difference(cell.term, first) == Some(offset - first_offset)
        };
        cells.cells.iter().zip(&earlier.terms).all(fits)
            && earlier.known.relations.iter().all(|relation| {
                places[relation.left].zip(places[relation.right]).is_none_or(
                    |((left, more), (right, less))| {
                        self.known.most(left, right) <= relation.most + more - less
                    },
                )
            })
    }

    /// Makes the state hold `earlier` too, and returns its summary. It then has to be collected again.
    fn widen(
        &mut self,
        roots: &mut [&mut Term],
        StateCells { cells, .. }: &StateCells<'_>,
        earlier: &Summary,
    ) -> Summary {
        let now = self.known.clone();
        let facts = std::mem::take(&mut self.known.facts);
        self.known.relations.clear();
        let (mut terms, mut open) = (Vec::<Term>::new(), Vec::<usize>::new());
        for (position, cell) in cells.iter().enumerate() {
            let before = earlier.terms[position];
            self.table.work += open.len() / 8;
            let twin = open.iter().find_map(|&other| {
                let offset = difference(cell.term, cells[other].term)?;
                let is_same = difference(before, earlier.terms[other]) == Some(offset);
                is_same.then_some(Term::Symbol(terms[other].symbol()?, offset))
            });
            terms.push(match twin {
                _ if before == cell.term && before.symbol().is_none() => before,
                Some(twin) => twin,
                None => {
                    open.push(position);
                    self.widened(cell, now.interval(cell.term), earlier.known.interval(before))
                }
            });
        }
        let related = &open[..open.len().min(MOST_RELATED)];
        for (&a, &b) in related.iter().flat_map(|a| related.iter().map(move |b| (a, b))) {
            let may_be_nan = [a, b].iter().any(|&it| self.known.interval(terms[it]).may_be_nan);
            if a != b && cells[a].sort == cells[b].sort && !may_be_nan {
                let before = earlier.known.most(earlier.terms[a], earlier.terms[b]);
                let most = now.most(cells[a].term, cells[b].term);
                // Of floats only the order is worth keeping.
                let kept = (most <= before && !cells[a].sort.is_float()).then_some(before);
                let kept = kept.or([-1, 0, 1].into_iter().find(|&it| it >= most.max(before)));
                kept.into_iter().for_each(|most| self.known.bound(terms[a], terms[b], most));
            }
        }
        let mut next = terms.iter().copied();
        roots.iter_mut().for_each(|root| **root = self.refilled(**root, &mut next));
        for mut fact in facts {
            fact.operands = fact.operands.map(|it| self.refilled(it, &mut next));
            fact.result = self.refilled(fact.result, &mut next);
            self.known.facts.push(fact);
        }
        Summary {
            terms: terms.iter().map(|&it| self.known.resolve(it)).collect(),
            known: self.known.clone(),
        }
    }

    fn widened(&mut self, cell: &Cell<'_>, now: Interval, before: Interval) -> Term {
        let zone = |rank| cell.landmarks.zone(rank, cell.sort);
        let low = if now.low < before.low { zone(now.low).low } else { before.low };
        let high = if now.high > before.high { zone(now.high).high } else { before.high };
        let old = cell.term.symbol().map(|id| self.known.symbols[id]);
        let provenance = old.map(|it| it.provenance).or(cell.variable.map(Provenance::Variable));
        let has_grown = now.low < before.low || now.high > before.high;
        let loss =
            has_grown.then_some(Loss { vertex: self.site, kind: LossKind::Widened(cell.variable) });
        let loss = old.and_then(|it| it.loss).filter(|it| it.kind != LossKind::Computed).or(loss);
        let term = self.known.fresh(
            cell.sort,
            Interval { low, high, ..now },
            provenance.unwrap_or(Provenance::Other),
            loss,
        );
        term.symbol().into_iter().for_each(|id| self.known.symbols[id].is_narrowed = true);
        term
    }

    /// The term, with the next of `cells` in place of each of its own.
    fn refilled(&mut self, term: Term, cells: &mut dyn Iterator<Item = Term>) -> Term {
        if let Some(parts) = self.table.parts(term) {
            let parts = parts.iter().map(|&part| self.refilled(part, cells)).collect();
            return self.table.assemble(parts);
        }
        if self.sort(term) == Sort::Whole { term } else { cells.next().unwrap_or(term) }
    }
}

/// `left - right`, if that is a constant because of how the two are written.
fn difference(left: Term, right: Term) -> Option<i128> {
    match (left, right) {
        (Term::Int(left), Term::Int(right)) => Some(left - right),
        (Term::Symbol(a, left), Term::Symbol(b, right)) if a == b => Some(left - right),
        _ => (left == right).then_some(0),
    }
}
