//! Drops the symbols that nothing refers to, and numbers the others in the order in which they are met.
//! Two states that differ only in the names of their symbols are then the same.

use super::constraints::{Constraints, Fact, Relation, Symbol};
use super::reasoner::Reasoner;
use super::term::{SymbolId, Term, TermTable};
use crate::ids::IdVec;
use crate::sorting::sort;

/// The oldest facts beyond these are forgotten.
const MOST_FACTS: usize = 96;

struct Renamer<'a> {
    old: &'a Constraints,
    table: &'a mut TermTable,
    new: IdVec<SymbolId, Symbol>,
    /// For each old symbol that is kept: its new id, and what has been added to it.
    names: IdVec<SymbolId, Option<(SymbolId, i128)>>,
}

impl Renamer<'_> {
    fn rename(&mut self, term: Term) -> Term {
        let term = self.old.resolve(term);
        if self.table.is_known(term) {
            return term;
        }
        let Term::Symbol(id, offset) = term else {
            let parts = self
                .table
                .parts(term)
                .iter()
                .flat_map(|it| it.iter())
                .map(|&it| self.rename(it))
                .collect();
            return self.table.assemble(parts);
        };
        let (id, base) = *self.names[id].get_or_insert_with(|| {
            let old = self.old.symbols[id];
            let symbol =
                Symbol { interval: old.interval.shifted(offset), shift: old.shift + offset, ..old };
            (self.new.push(symbol), offset)
        });
        Term::Symbol(id, offset - base)
    }

    fn is_kept(&self, id: SymbolId) -> bool {
        self.names[id].is_some()
    }

    /// The facts about kept symbols that tell something, with their results kept too.
    fn facts(&mut self) -> Vec<Fact> {
        let old = self.old;
        let symbol = |term| old.resolve(term).symbol();
        let (mut is_needed, mut telling) = (old.symbols.with_each(false), Vec::new());
        for fact in old.facts.iter().rev() {
            let tells = |id| self.is_kept(id) || is_needed[id] || old.symbols[id].is_narrowed;
            if telling.len() < MOST_FACTS && symbol(fact.result).is_none_or(tells) {
                fact.operands
                    .iter()
                    .filter_map(|&it| symbol(it))
                    .for_each(|id| is_needed[id] = true);
                telling.push(fact);
            }
        }
        let mut facts = Vec::new();
        for fact in telling.into_iter().rev() {
            let unknown = fact.operands.map(symbol);
            if unknown != [None; 2] && unknown.iter().flatten().all(|&id| self.is_kept(id)) {
                let operands = fact.operands.map(|it| self.rename(it));
                facts.push(Fact {
                    operands,
                    result: self.rename(fact.result),
                    is_old: true,
                    ..*fact
                });
            }
        }
        facts
    }

    fn relation(&self, Relation { left, right, most }: Relation) -> Option<Relation> {
        let ((left, more), (right, less)) = (self.names[left]?, self.names[right]?);
        let most = most + more - less;
        let follows = self.new[left].interval.high - self.new[right].interval.low <= most;
        (!follows).then_some(Relation { left, right, most })
    }
}

impl Reasoner {
    /// `roots` are all the terms that are still in use.
    pub fn collect(&mut self, roots: &mut [&mut Term]) {
        let old = &self.known;
        if old.symbols.is_empty() {
            return;
        }
        let (table, names) = (&mut self.table, old.symbols.with_each(None));
        let mut renamer = Renamer { old, table, new: IdVec::default(), names };
        roots.iter_mut().for_each(|root| **root = renamer.rename(**root));
        let facts = renamer.facts();
        let mut relations =
            Vec::from_iter(old.relations.iter().filter_map(|&it| renamer.relation(it)));
        sort(&mut relations);
        self.known = Constraints { symbols: renamer.new, relations, facts, ..*old };
    }
}
