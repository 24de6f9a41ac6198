//! The search through a model's states, cheapest run first.
//!
//! It is Dijkstra's algorithm, on states that are made as they are needed. So it ends at the first
//! breach, and only a proof has to see them all. Its budget counts states, never time, so that a verdict
//! is the same on every machine.

use super::executor::Pace;
use super::machine::{Model, ModelState};
use super::question::{Breach, Goal, Mark, Want};
use super::slice::Slice;
use crate::ids::{Id, IdVec, define_id};
use crate::ir::{RuleForm, VariableId};
use crate::unknowns::{Choices, Pick, Summary, Term};
use ig_runtime::engine::Standing;
use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap, HashSet};
use std::hash::{Hash, Hasher};
use std::mem;
use std::ops::Range;

/// With more ways on from one state than this, its tests are guessed bluntly.
const MOST_PATHS: usize = 4096;

/// What a state costs of the budget, unless it is wide or has many ways on.
const STATE: usize = 16;

/// Which runs come first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Temper {
    /// Those with the fewest calls.
    Brief,
    /// Those in which most calls succeed at once.
    Eager,
    /// The same, but the calls of the branches that the question is not about never finish.
    Lazy,
}

pub enum Finding {
    /// The states are used up.
    Nothing,
    Breach(LegId, Breach),
    Mark(LegId, Mark),
    OutOfBudget,
}

define_id! {
    /// The last transition of a run.
    LegId
}

#[derive(Default)]
pub(super) struct Leg<'a> {
    pub before: Option<LegId>,
    pub picks: Range<usize>,
    pub is_blunt: bool,
    /// Until it has been explored. One that was widened stays, since the transition does not give it.
    pub state: Option<Box<ModelState<'a>>>,
    pub is_widened: bool,
    /// Only for a leg that is to be reported.
    found: Option<Box<(Option<Breach>, Vec<Mark>)>>,
    /// Whether a cheaper run has reached the same state.
    is_outdone: bool,
}

/// The words of a state, with their hash. The standard hasher is slow in an unoptimized macro.
#[derive(PartialEq, Eq)]
struct StateKey(u64, Vec<u64>);

impl StateKey {
    fn new(words: Vec<u64>) -> Self {
        let (mut hash, mut next, all) = (0_u64, 0, &words[..]);
        while next < all.len() {
            hash = (hash << 23 ^ hash >> 41 ^ all[next]).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            next += 1;
        }
        Self(hash, words)
    }
}

impl Hash for StateKey {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0);
    }
}

pub struct Search<'a> {
    pub(super) model: Model<'a>,
    temper: Temper,
    pub(super) legs: IdVec<LegId, Leg<'a>>,
    pub(super) picks: Vec<Pick>,
    queue: BinaryHeap<Reverse<(u64, LegId)>>,
    seen: HashMap<StateKey, (u64, LegId)>,
    summaries: HashMap<Vec<u64>, Summary>,
    spent: usize,
    /// Whether some state had too many ways on, even with blunt tests.
    is_incomplete: bool,
    pub wants: HashSet<Want>,
    /// The marks that the search has come across.
    pub marks: HashSet<Mark>,
    /// The values that each variable has had, if the caller wants them.
    pub values: Option<HashSet<(VariableId, Term)>>,
}

impl<'a> Search<'a> {
    pub fn new(slice: &'a Slice<'a>, pace: Pace, temper: Temper) -> Self {
        let model = Model::new(slice, pace);
        model.executor().is_lazy = temper == Temper::Lazy;
        let (legs, picks, queue, seen, summaries, wants, marks) = Default::default();
        let state = Some(model.start().into());
        let mut search = Self {
            model,
            temper,
            legs,
            picks,
            queue,
            seen,
            summaries,
            spent: 0,
            is_incomplete: false,
            wants,
            marks,
            values: None,
        };
        let first = Leg { state, ..Leg::default() };
        search.queue.push(Reverse((0, search.legs.push(first))));
        search
    }

    /// How many states' worth of the budget it has used.
    pub fn spent(&self) -> usize {
        (self.spent + self.model.executor().reasoner.table.work / 4) / STATE
    }

    /// Goes on to the next run that has a breach, or a mark that `is_wanted`. `budget` is for all the calls.
    pub fn next(&mut self, budget: usize, is_wanted: &dyn Fn(&Mark) -> bool) -> Finding {
        while let Some(&Reverse((cost, id))) = self.queue.peek() {
            if let Some(found) = self.legs[id].found.take() {
                self.queue.pop();
                let mark = found.1.into_iter().find(is_wanted).map(|mark| Finding::Mark(id, mark));
                if let Some(finding) = found.0.map(|breach| Finding::Breach(id, breach)).or(mark) {
                    return finding;
                }
                continue;
            }
            if self.spent() > budget {
                return Finding::OutOfBudget;
            }
            self.queue.pop();
            let leg = &mut self.legs[id];
            let state = if leg.is_widened { leg.state.clone() } else { leg.state.take() };
            if let Some(state) = state.filter(|_| !leg.is_outdone) {
                let before = self.spent;
                self.is_incomplete |= !self.expand(id, cost, &state, false, is_wanted)
                    && !self.expand(id, cost, &state, true, is_wanted);
                self.spent = self.spent.max(before + STATE);
            }
        }
        if self.is_incomplete { Finding::OutOfBudget } else { Finding::Nothing }
    }

    /// Adds each transition from a state. Returns false if there are too many.
    fn expand(
        &mut self,
        id: LegId,
        cost: u64,
        state: &ModelState<'a>,
        is_blunt: bool,
        is_wanted: &dyn Fn(&Mark) -> bool,
    ) -> bool {
        let mut executor = self.model.executor();
        (executor.reasoner.choices, executor.is_blunt) = (Choices::default(), is_blunt);
        drop(executor);
        for _ in 0..MOST_PATHS + 4 * self.model.slice.slots() {
            let mut next = state.clone();
            let goes_on = self.model.advance(&mut next);
            self.spent += 2;
            if !next.known.is_impossible {
                self.add(id, cost, goes_on.then_some(next), is_wanted);
            }
            if !self.model.executor().reasoner.choices.advance() {
                return true;
            }
        }
        false
    }

    fn add(
        &mut self,
        before: LegId,
        cost: u64,
        state: Option<ModelState<'a>>,
        is_wanted: &dyn Fn(&Mark) -> bool,
    ) {
        let tally = mem::take(&mut self.model.executor().tally);
        let (calls, surprises) = (tally.calls as u64, tally.surprises as u64);
        // Every transition costs something, so that no endless loop hides the other runs.
        let cost = cost
            + 1
            + if self.temper == Temper::Brief {
                1024 * calls + 16 * surprises
            } else {
                64 * surprises
            };
        self.wants.extend(tally.wants);
        self.marks.extend(&tally.marks);
        let is_breach = tally.breach.is_some();
        if is_breach || tally.marks.iter().any(is_wanted) {
            let leg = self.push(before, cost);
            self.legs[leg].found = Some((tally.breach, tally.marks).into());
        }
        let Some(mut state) = state.filter(|state| !is_breach && !self.model.is_past_danger(state))
        else {
            return;
        };
        self.model.tidy(&mut state);
        let is_widened = match (tally.has_looped && self.model.slice.look.widens)
            .then(|| self.widen(&mut state))
        {
            Some(None) => return,
            widened => widened == Some(Some(true)),
        };
        let key = self.key(&mut state);
        self.spent += key.1.len() / 16;
        let known = self.seen.get(&key).copied();
        if known.is_some_and(|(least, _)| least <= cost) {
            return;
        }
        known.into_iter().for_each(|(_, leg)| self.legs[leg].is_outdone = true);
        if let Some(values) = &mut self.values {
            values.extend(
                state.memory.variables.iter().map(|&((variable, _), value)| (variable, value)),
            );
        }
        let leg = self.push(before, cost);
        (self.legs[leg].state, self.legs[leg].is_widened) = (Some(state.into()), is_widened);
        self.seen.insert(key, (cost, leg));
    }

    fn push(&mut self, before: LegId, cost: u64) -> LegId {
        let (executor, first) = (self.model.executor(), self.picks.len());
        self.picks.extend_from_slice(executor.reasoner.choices.made());
        let (before, picks, is_blunt) = (Some(before), first..self.picks.len(), executor.is_blunt);
        let leg = self.legs.push(Leg { before, picks, is_blunt, ..Leg::default() });
        self.queue.push(Reverse((cost, leg)));
        leg
    }

    fn control(&self, state: &ModelState<'a>) -> Vec<u64> {
        let (mut words, is_scripted) =
            (Vec::with_capacity(32), self.model.executor().pace == Pace::Scripted);
        let minds_fail =
            matches!(self.model.slice.question.goal, Goal::Rule { form: RuleForm::After, .. });
        state.machine.summarize(is_scripted, minds_fail, |at| at.index() as u64, &mut |word| {
            words.push(word)
        });
        words.push(u64::MAX);
        state.memory.write_control(&mut words);
        if is_scripted {
            // This search need not be complete, so times that are a few ticks apart count as the same.
            let (survey, slots) = (self.model.slice.survey, 0..self.model.slice.slots());
            let grain = if survey.reads_clock { survey.tick } else { 50 * survey.tick };
            words.extend(slots.filter_map(|slot| match state.machine.standing(slot).1 {
                Standing::Sleeping(left) => Some(left.div_ceil(grain)),
                Standing::Free
                | Standing::Parent(_)
                | Standing::Queued(_)
                | Standing::Resting
                | Standing::Calling
                | Standing::Ready => None,
            }));
            words.extend(survey.reads_clock.then_some(state.memory.now));
        }
        words
    }

    fn key(&self, state: &mut ModelState<'a>) -> StateKey {
        let mut words = self.control(state);
        for term in state.memory.terms() {
            term.write(&mut words);
        }
        state.known.write(&mut words);
        StateKey::new(words)
    }

    /// Returns whether the state was made wider, or `None` if an earlier one holds all of it.
    fn widen(&mut self, state: &mut ModelState<'a>) -> Option<bool> {
        if state.memory.variables.is_empty() && state.memory.rooms.is_empty() {
            return Some(false);
        }
        let (landmarks, control) = (self.model.slice.survey.landmarks(), self.control(state));
        let variables = Vec::from_iter(state.memory.variables.iter().map(|it| Some(it.0.0)));
        let mut roots = state.memory.terms();
        let owners = variables.into_iter().chain(std::iter::repeat(None)).take(roots.len());
        let owners = Vec::from_iter(owners.map(|owner| (landmarks.of(owner), owner)));
        let reasoner = &mut self.model.executor().reasoner;
        mem::swap(&mut reasoner.known, &mut state.known);
        let is_widened = reasoner.widen_among(&mut self.summaries, control, &mut roots, &owners);
        mem::swap(&mut reasoner.known, &mut state.known);
        is_widened
    }
}

impl<'a> Model<'a> {
    /// Drops from a state all that cannot matter any more.
    pub(super) fn tidy(&self, ModelState { machine, memory, known }: &mut ModelState<'a>) {
        let slice = self.slice;
        if !memory.variables.is_empty() {
            let standing = (0..slice.slots())
                .map(|slot| machine.standing(slot))
                .filter(|it| it.1 != Standing::Free);
            let live = Vec::from_iter(
                standing
                    .filter_map(|(at, _)| slice.live.get(at.index()))
                    .filter(|it| !it.is_empty()),
            );
            memory.variables.retain(|&((variable, _), value)| {
                let is_live = slice.relevance.is_lasting[variable]
                    || live.iter().any(|it| it.binary_search(&variable).is_ok());
                is_live && (slice.look.narrows || !known.is_open_number(known.resolve(value)))
            });
        }
        memory.rooms.retain(|it| machine.standing(it.0).1 == Standing::Calling);
        let reasoner = &mut self.executor().reasoner;
        mem::swap(&mut reasoner.known, known);
        reasoner.collect(&mut memory.terms());
        mem::swap(&mut reasoner.known, known);
    }
}
