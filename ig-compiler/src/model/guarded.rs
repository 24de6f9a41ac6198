//! Shared variables that a lock keeps, so that the branches which set them can be looked at one by one.
//!
//! In `lock door { inside += 1; … inside -= 1; }`, only the holder of `door` sets `inside`, and leaves it
//! as it was declared. If that is true of every branch, then each finds it so when it takes the lock,
//! whatever the others do. So each branch is first searched alone, to show that it keeps that promise if
//! the others keep theirs. This is Owicki and Gries's resource invariant, with one invariant to try.
//!
//! An array of locks may keep an array, item by item. To a branch without the lock, the value is unknown.

use super::executor::Executor;
use super::machine::{Model, ModelMachine};
use super::question::{BreachKind, Goal};
use super::relevance::Guarded;
use super::survey::Survey;
use crate::ir::{TypeForm, VariableId, VertexId};
use crate::unknowns::{LossKind, Provenance, Term};
use ig_runtime::engine::Standing;

/// The longest array that locks can keep.
const MOST_ITEMS: u32 = 64;

impl Guarded {
    /// How a variable seems to be kept, by where it is set. That is still to be proved.
    pub fn guess(survey: &Survey<'_>, variable: VariableId) -> Option<Self> {
        let (program, graph, mut writers) =
            (survey.program, survey.graph, survey.writers(variable));
        let declaration = writers.next().filter(|_| program.variables[variable].is_shared)?;
        let initial = graph.vertices[declaration].body.code.last()?.assignment()?.1.literal()?;
        let writers = Vec::from_iter(writers);
        let locks_around = |at: VertexId| {
            let forks = graph.forks_around(at).take_while(|it| !graph.has_optional_lanes(it.0));
            forks.filter_map(|(fork, _)| {
                let body = &graph.vertices[fork].body;
                Some((body.lock()?.0, survey.schedule.locks_of(program, body)))
            })
        };
        let length = if let Some(&TypeForm::Array(_, length @ ..=MOST_ITEMS)) =
            program.catalog.form(initial.ty())
        {
            length
        } else {
            0
        };
        let (locks, is_by_item) = locks_around(*writers.first()?).find_map(|(lock, numbers)| {
            let all = survey.schedule.locks(program, lock);
            if numbers.len() == 1
                && writers.iter().all(|&at| locks_around(at).any(|it| it.1 == numbers))
            {
                return Some((numbers, false));
            }
            (all.len() == length as usize
                && writers.iter().all(|&at| locks_around(at).any(|it| it.0 == lock)))
            .then_some((all, true))
        })?;
        Some(Self { variable, declaration, initial, locks, is_by_item, is_restored: true })
    }
}

impl<'a> Executor<'a> {
    fn guard_of(&self, variable: VariableId) -> Option<&'a Guarded> {
        self.slice.look.guarded.iter().find(|it| it.variable == variable)
    }

    /// The parts of a value that the locks keep, one for each lock.
    fn cells(&mut self, guarded: &Guarded, value: Term) -> Option<Vec<Term>> {
        if guarded.is_by_item {
            Some(self.reasoner.table.parts(value)?.to_vec())
        } else {
            Some(vec![value])
        }
    }

    fn joined(&mut self, guarded: &Guarded, cells: Vec<Term>) -> Term {
        if guarded.is_by_item { self.reasoner.table.assemble(cells) } else { cells[0] }
    }

    fn unknown_cell(&mut self, guarded: &Guarded) -> Term {
        let ty = guarded.initial.ty();
        let ty = self.catalog.item(ty).filter(|_| guarded.is_by_item).unwrap_or(ty);
        self.lost(ty, Provenance::Variable(guarded.variable), LossKind::Ignored(guarded.variable))
    }

    /// Whether the branch that is running holds the lock itself.
    fn is_holder(&self, lock: u16) -> bool {
        let graph = self.slice.survey.graph;
        let mut forks =
            graph.forks_around(self.reasoner.site).take_while(|it| !graph.has_optional_lanes(it.0));
        forks.any(|(fork, _)| self.memory.held.contains(&(lock, fork)))
    }

    /// What the running vertex sees of a variable that has this value for the holders of its locks.
    pub fn seen_value(&mut self, variable: VariableId, value: Term) -> Term {
        let Some(guarded) = self.guard_of(variable) else { return value };
        if let Some(&(_, seen)) = self.seen.iter().find(|it| it.0 == variable) {
            return seen;
        }
        let Some(mut cells) = self.cells(guarded, value) else { return value };
        for (lock, cell) in guarded.locks.clone().zip(&mut cells) {
            if !self.is_holder(lock) {
                *cell = self.unknown_cell(guarded);
            }
        }
        let seen = self.joined(guarded, cells);
        self.seen.push((variable, seen));
        seen
    }

    /// The reverse. To change a part without its lock breaks the promise.
    pub fn kept_value(&mut self, variable: VariableId, value: Term) -> Term {
        let Some(guarded) =
            self.guard_of(variable).filter(|it| it.declaration != self.reasoner.site)
        else {
            return value;
        };
        let before = self.memory.get((variable, 0)).unwrap_or(value);
        let seen = self.seen_value(variable, before);
        self.seen.clear();
        let (Some(mut cells), Some(before), Some(seen)) =
            (self.cells(guarded, value), self.cells(guarded, before), self.cells(guarded, seen))
        else {
            self.break_promise(variable, false);
            return value;
        };
        for (position, lock) in guarded.locks.clone().enumerate() {
            if !self.is_holder(lock)
                && std::mem::replace(&mut cells[position], before[position]) != seen[position]
            {
                self.break_promise(variable, false);
            }
        }
        self.joined(guarded, cells)
    }

    /// `is_unrestored` if it was set under its lock, and only left with another value.
    pub fn break_promise(&mut self, variable: VariableId, is_unrestored: bool) {
        if matches!(self.slice.question.goal, Goal::Guarded) && self.guard_of(variable).is_some() {
            self.breach(self.reasoner.site, BreachKind::Promise(variable, is_unrestored));
        }
    }

    pub fn acquire(&mut self, lock: u16, at: VertexId) {
        for guarded in self.slice.look.guarded.iter().filter(|it| it.locks.contains(&lock)) {
            if !self.memory.held.contains(&(lock, at)) {
                self.memory.held.push((lock, at));
            }
            if !guarded.is_restored {
                let cell = self.unknown_cell(guarded);
                self.replace_cell(guarded, lock, cell);
            }
        }
    }

    /// Returns what was there.
    fn replace_cell(&mut self, guarded: &Guarded, lock: u16, cell: Term) -> Option<Term> {
        let mut cells = self.cells(guarded, self.memory.get((guarded.variable, 0))?)?;
        let before = std::mem::replace(&mut cells[usize::from(lock - guarded.locks.start)], cell);
        let value = self.joined(guarded, cells);
        self.memory.set((guarded.variable, 0), value);
        Some(self.reasoner.known.resolve(before))
    }
}

impl<'a> Model<'a> {
    /// Checks what each lock that has just been released leaves behind.
    pub fn note_releases(&self, machine: &ModelMachine<'a>) {
        if self.slice.look.guarded.is_empty() {
            return;
        }
        let (survey, mut executor) = (self.slice.survey, self.executor.borrow_mut());
        let released =
            Vec::from_iter(executor.memory.held.extract_if(.., |it| !machine.is_locked(it.0)));
        for (lock, _) in released {
            for guarded in self.slice.look.guarded.iter().filter(|it| it.locks.contains(&lock)) {
                let initial =
                    executor.reasoner.table.constant(guarded.initial, &survey.program.catalog);
                let initial = executor
                    .cells(guarded, initial)
                    .map_or(initial, |it| it[usize::from(lock - guarded.locks.start)]);
                let is_changed =
                    executor.replace_cell(guarded, lock, initial).is_some_and(|it| it != initial);
                // It does not matter what is left behind if nobody can take the lock again.
                let runs_on = |slot| {
                    self.slice.stub(machine.standing(slot).0).is_some()
                        && machine.standing(slot).1 != Standing::Free
                        && !machine.is_cancelling(slot)
                };
                let is_last = || {
                    (machine.is_terminated() || self.is_unwinding(machine))
                        && !(0..self.slice.slots()).any(runs_on)
                        && !survey.has_lock_in_finally()
                };
                if is_changed && guarded.is_restored && !is_last() {
                    executor.break_promise(guarded.variable, true);
                }
            }
        }
    }
}
