//! All that is known of the unknown values at one point of a run, and how more is added.

use super::images;
use super::interval::Interval;
use super::term::{Sort, SymbolId, Term};
use crate::ids::{Id, IdVec};
use crate::ir::{CalleeId, Operator, Type, UnaryOperator, VariableId, VertexId};

/// How many symbols one new piece of knowledge may narrow in turn. Stopping early only loses precision.
const MOST_CONSEQUENCES: usize = 24;
const MOST_RELATIONS: usize = 256;

#[derive(Clone, Default)]
pub struct Constraints {
    pub(super) symbols: IdVec<SymbolId, Symbol>,
    /// Closed: with `a - b` and `b - c`, there is also `a - c`.
    pub(super) relations: Vec<Relation>,
    /// Oldest first.
    pub(super) facts: Vec<Fact>,
    pub(super) serials: u32,
    /// Whether they have turned out to contradict each other, so that no real run comes here.
    pub is_impossible: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Symbol {
    pub sort: Sort,
    pub interval: Interval,
    /// What it has turned out to be.
    pub alias: Option<Term>,
    /// The index of the ranges that its parts are known to be in. 0 stands for none.
    pub assurance: u32,
    // The rest makes no difference between states.
    pub provenance: Provenance,
    pub loss: Option<Loss>,
    /// Whether a test has told anything about it.
    pub is_narrowed: bool,
    pub is_computed: bool,
    /// It names the same value all through a run, where the id changes. That value is the symbol's,
    /// less `shift`.
    pub serial: u32,
    pub shift: i128,
}

/// `left - right <= most`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Relation {
    pub left: SymbolId,
    pub right: SymbolId,
    pub most: i128,
}

#[derive(Clone, Copy)]
pub(super) struct Fact {
    pub operation: Operation,
    /// The second is [`Term::FALSE`] if there is only one.
    pub operands: [Term; 2],
    pub result: Term,
    /// The vertex that made it, and whether that was in an earlier transition.
    pub site: VertexId,
    pub is_old: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Operation {
    Binary(Operator, Type),
    Conversion(UnaryOperator, Type),
    Field(u32),
    Item,
    Inside,
    IsSome,
    Length,
    Equal,
}

/// The input from which an unknown value stems.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Provenance {
    Parameter(VariableId),
    Answer(CalleeId),
    /// Any other variable, or a `state`.
    Variable(VariableId),
    Other,
}

/// Where and how the check let a value be more than it can really be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Loss {
    pub vertex: VertexId,
    pub kind: LossKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LossKind {
    /// The variable is not followed.
    Ignored(VariableId),
    /// It keeps changing in a loop.
    Widened(Option<VariableId>),
    /// It comes from an operation of which only the range is known.
    Computed,
    /// A branch is left out, and is taken to end in any way.
    OtherBranch,
}

impl Constraints {
    pub fn fresh(
        &mut self,
        sort: Sort,
        interval: Interval,
        provenance: Provenance,
        loss: Option<Loss>,
    ) -> Term {
        self.serials += 1;
        let id = self.symbols.push(Symbol {
            sort,
            interval,
            alias: None,
            assurance: 0,
            provenance,
            loss,
            is_narrowed: false,
            is_computed: false,
            serial: self.serials,
            shift: 0,
        });
        Term::Symbol(id, 0)
    }

    /// The term as it is best known. Its parts are left as they are.
    pub fn resolve(&self, mut term: Term) -> Term {
        while let Term::Symbol(id, offset) = term {
            let symbol = &self.symbols[id];
            term = match symbol.alias.or_else(|| symbol.interval.only(symbol.sort)) {
                Some(Term::Int(number)) => Term::Int(number + offset),
                Some(Term::Symbol(other, more)) => Term::Symbol(other, offset + more),
                Some(other) => other,
                None => break,
            };
        }
        term
    }

    pub fn interval(&self, term: Term) -> Interval {
        let term = self.resolve(term);
        let Term::Symbol(id, offset) = term else { return Interval::of_term(term) };
        self.symbols[id].interval.shifted(offset)
    }

    pub fn provenance(&self, term: Term) -> Option<Provenance> {
        Some(self.symbols[term.symbol()?].provenance)
    }

    /// Whether it is a number that is not known.
    pub fn is_open_number(&self, term: Term) -> bool {
        term.symbol().is_some_and(|id| !matches!(self.symbols[id].sort, Sort::Case | Sort::Whole))
    }

    /// The most that `left - right` can be. Neither may be NaN.
    pub fn most(&self, left: Term, right: Term) -> i128 {
        let (left, right) = (self.resolve(left), self.resolve(right));
        let plain = self.interval(left).high - self.interval(right).low;
        let (Term::Symbol(left, more), Term::Symbol(right, less)) = (left, right) else {
            return plain;
        };
        if left == right {
            return more - less;
        }
        let found = self.relations.iter().find(|it| it.left == left && it.right == right);
        found.map_or(plain, |it| plain.min(it.most + more - less))
    }

    /// Adds that the term is in the interval.
    pub fn narrow(&mut self, term: Term, interval: Interval) {
        let mut changed = Vec::new();
        self.shrink(term, interval, &mut changed);
        self.propagate(changed);
    }

    /// Adds that `left - right <= most`.
    pub fn bound(&mut self, left: Term, right: Term, most: i128) {
        let mut changed = Vec::new();
        self.relate(left, right, most, &mut changed);
        self.propagate(changed);
    }

    /// Adds that an unknown term is another term. A number has to be narrowed to it first.
    pub(super) fn identify(&mut self, unknown: Term, other: Term) {
        let (unknown, other) = (self.resolve(unknown), self.resolve(other));
        if let (Term::Symbol(id, 0), true) = (unknown, unknown != other) {
            self.symbols[id].alias = Some(other);
        }
    }

    fn shrink(&mut self, term: Term, interval: Interval, changed: &mut Vec<SymbolId>) {
        let term = self.resolve(term);
        let (before, offset) =
            (self.interval(term), if let Term::Symbol(_, it) = term { it } else { 0 });
        let after = before.meet(interval);
        self.is_impossible |= after.is_empty();
        if let Some(id) = term.symbol().filter(|_| after != before && !after.is_empty()) {
            let symbol = &mut self.symbols[id];
            (symbol.interval, symbol.is_narrowed) = (after.shifted(-offset), true);
            changed.push(id);
        }
    }

    fn relate(&mut self, left: Term, right: Term, most: i128, changed: &mut Vec<SymbolId>) {
        if self.most(left, right) <= most {
            return;
        }
        if self.most(right, left) < -most {
            return self.is_impossible = true;
        }
        if let (Term::Symbol(a, more), Term::Symbol(b, less)) =
            (self.resolve(left), self.resolve(right))
        {
            let own = most - more + less;
            let (mut before, mut after) = (vec![(a, 0)], vec![(b, 0)]);
            before.extend(
                self.relations.iter().filter(|it| it.right == a).map(|it| (it.left, it.most)),
            );
            after.extend(
                self.relations.iter().filter(|it| it.left == b).map(|it| (it.right, it.most)),
            );
            for &(left, first) in &before {
                for &(right, last) in after.iter().filter(|it| it.0 != left) {
                    self.add_relation(Relation { left, right, most: first + own + last });
                }
            }
            (self.symbols[a].is_narrowed, self.symbols[b].is_narrowed) = (true, true);
            changed.extend([a, b]);
        }
        let (high, low) = (self.interval(right).high + most, self.interval(left).low - most);
        self.shrink(left, Interval { high, ..Interval::NUMBERS }, changed);
        self.shrink(right, Interval { low, ..Interval::NUMBERS }, changed);
        // Equal floats may still be zeros of two signs.
        if let (Term::Symbol(a, more), Term::Symbol(b, less)) =
            (self.resolve(left), self.resolve(right))
            && a != b
            && self.most(right, left) == -most
            && !self.symbols[a].sort.is_float()
        {
            let own = most - more + less;
            let (later, earlier, offset) = if a > b { (a, b, own) } else { (b, a, -own) };
            self.symbols[later].alias = Some(Term::Symbol(earlier, offset));
        }
    }

    fn add_relation(&mut self, new: Relation) {
        let is_same = |it: &Relation| it.left == new.left && it.right == new.right;
        match self.relations.iter().position(is_same) {
            Some(at) => self.relations[at].most = self.relations[at].most.min(new.most),
            None if self.relations.len() < MOST_RELATIONS => self.relations.push(new),
            None => {}
        }
    }

    /// Passes on what was learnt of some symbols to those that they are tied to.
    fn propagate(&mut self, mut changed: Vec<SymbolId>) {
        let mut next = 0;
        while let Some(&id) =
            changed.get(next).filter(|_| next < MOST_CONSEQUENCES && !self.is_impossible)
        {
            next += 1;
            let own = self.symbols[id].interval;
            for position in 0..self.relations.len() {
                let Relation { left, right, most } = self.relations[position];
                if left == id {
                    let interval = Interval { low: own.low - most, ..Interval::NUMBERS };
                    self.shrink(Term::Symbol(right, 0), interval, &mut changed);
                } else if right == id {
                    let interval = Interval { high: own.high + most, ..Interval::NUMBERS };
                    self.shrink(Term::Symbol(left, 0), interval, &mut changed);
                }
            }
            for position in 0..self.facts.len() {
                let fact = self.facts[position];
                if [fact.result, fact.operands[0], fact.operands[1]]
                    .iter()
                    .any(|&it| self.names(it, id))
                {
                    self.tighten(fact, &mut changed);
                }
            }
        }
    }

    fn names(&self, mut term: Term, id: SymbolId) -> bool {
        while let Some(symbol) = term.symbol() {
            if symbol == id {
                return true;
            }
            term = self.symbols[symbol].alias.unwrap_or(Term::FALSE);
        }
        false
    }

    /// Narrows a result from its operands, and the operands from their result.
    fn tighten(
        &mut self,
        Fact { operation, operands, result, .. }: Fact,
        changed: &mut Vec<SymbolId>,
    ) {
        let Some(image) = self.image(operation, operands) else { return };
        let was_narrowed = result.symbol().map(|id| (id, self.symbols[id].is_narrowed));
        self.shrink(result, image, changed);
        // What follows from the operands alone can be found again.
        was_narrowed.into_iter().for_each(|(id, before)| self.symbols[id].is_narrowed = before);
        let wanted = self.interval(result);
        if wanted == image || self.is_impossible {
            return;
        }
        if matches!(operation, Operation::Binary(Operator::Subtract, ty) if !ty.is_float()) {
            self.relate(operands[0], operands[1], wanted.high, changed);
            return self.relate(operands[1], operands[0], -wanted.low, changed);
        }
        let is_square = self.resolve(operands[0]) == self.resolve(operands[1]);
        for side in 0..2 {
            if self.resolve(operands[side]).symbol().is_some() {
                let shaved =
                    shave(operation, operands.map(|it| self.interval(it)), side, is_square, wanted);
                self.shrink(operands[side], shaved, changed);
            }
        }
    }

    /// What an operation on numbers can give. `None` for the other operations.
    pub(super) fn image(&self, operation: Operation, [left, right]: [Term; 2]) -> Option<Interval> {
        if matches!(operation, Operation::Binary(Operator::Subtract, ty) if !ty.is_float()) {
            return Some(Interval::new(-self.most(right, left), self.most(left, right)));
        }
        let image = image(operation, [self.interval(left), self.interval(right)])?;
        let is_square = matches!(operation, Operation::Binary(Operator::Multiply, _))
            && self.resolve(left) == self.resolve(right);
        let may_be_nan = self.interval(left).may_be_nan;
        Some(if is_square {
            image.meet(Interval { low: 0, may_be_nan, ..Interval::NUMBERS })
        } else {
            image
        })
    }

    /// Adds words that differ for any two sets of constraints. These have to be collected first.
    pub fn write(&self, key: &mut Vec<u64>) {
        for symbol in &self.symbols {
            let Interval { low, high, may_be_nan } = symbol.interval;
            key.push(
                u64::from(symbol.assurance) << 8
                    | (symbol.sort as u64) << 1
                    | u64::from(may_be_nan),
            );
            Term::Int(low).write(key);
            Term::Int(high).write(key);
        }
        key.push((self.symbols.len() as u64) << 32 | self.relations.len() as u64);
        for relation in &self.relations {
            key.push(relation.right.index() as u64);
            Term::Symbol(relation.left, relation.most).write(key);
        }
        for fact in &self.facts {
            key.push(fact.operation.word());
            [fact.operands[0], fact.operands[1], fact.result].iter().for_each(|it| it.write(key));
        }
    }
}

impl Operation {
    pub fn word(self) -> u64 {
        let number = |ty: Type| ty.as_integer().map_or(8 + Sort::of(ty) as u64, |it| it as u64);
        match self {
            Self::Binary(operator, ty) => (operator as u64) << 16 | number(ty) << 8,
            Self::Conversion(operator, ty) => {
                1 | number(operator.result_type(ty)) << 16 | number(ty) << 8
            }
            Self::Field(position) => 2 | u64::from(position) << 8,
            Self::Item => 3,
            Self::Inside => 4,
            Self::IsSome => 5,
            Self::Length => 6,
            Self::Equal => 7,
        }
    }
}

fn image(operation: Operation, [a, b]: [Interval; 2]) -> Option<Interval> {
    if let Operation::Conversion(operator, ty) = operation {
        return Some(images::of_conversion(operator, ty, a));
    }
    let Operation::Binary(operator, ty) = operation else { return None };
    Some(if ty.is_float() {
        images::of_floats(operator, Sort::of(ty), a, b)
    } else {
        images::of_integers(operator, ty, a, b)
    })
}

/// One operand's interval, without the values at its ends that cannot give a `wanted` result. They
/// are found by bisection, so no operation needs an inverse. `is_both` if the operands are one value.
fn shave(
    operation: Operation,
    operands: [Interval; 2],
    side: usize,
    is_both: bool,
    wanted: Interval,
) -> Interval {
    let misses = |part: Interval| {
        let mut operands = if is_both { [part; 2] } else { operands };
        operands[side] = part;
        image(operation, operands).is_some_and(|it| it.meet(wanted).is_empty())
    };
    let mut own = operands[side];
    own.may_be_nan = own.may_be_nan && !misses(Interval::NAN);
    if !own.has_numbers() || misses(Interval::new(own.low, own.high)) {
        return Interval { may_be_nan: own.may_be_nan, ..Interval::NAN };
    }
    // From one end toward the other: the first value at which the stretch so far does not miss.
    let first = |from: i128, mut hit: i128| {
        let mut miss = from;
        if !misses(Interval::new(from, from)) {
            return from;
        }
        while (hit - miss).abs() > 1 {
            let middle = miss + (hit - miss) / 2;
            *if misses(Interval::new(from.min(middle), from.max(middle))) {
                &mut miss
            } else {
                &mut hit
            } = middle;
        }
        hit
    };
    Interval { low: first(own.low, own.high), high: first(own.high, own.low), ..own }
}
