//! What the compiler's proofs need of the scheduler: to see how each slot stands, and to give the turns
//! in any order. No machine that runs a robot uses this.

use super::blueprint::Blueprint;
use super::crew::Crew;
use super::edges::Way;
use super::leave::Onward;
use super::scheduler::Scheduler;
use super::state::{BlockEnd, CallStage, CallState, Cancelling, Phase, Storage, TurnStage};
use crate::Fault;
use crate::engine::failure::{FailureOrigin, Why};
use crate::engine::stop::Trap;

/// What a slot is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// Nothing is in it, or the graph has ended.
    Free,
    /// Its lanes are running. For a `lock`, with the lock that it holds.
    Parent(u16),
    /// It waits for this lock.
    Queued(u16),
    /// Its test was answered, and that changed nothing.
    Resting,
    /// Its timer has this many nanoseconds left.
    Sleeping(u64),
    /// It has come to a call of its vertex.
    Calling,
    /// It has not begun its vertex.
    Ready,
}

impl<G: Blueprint> Scheduler<G> {
    /// The slot's vertex, and what it is doing there.
    pub fn standing(&self, slot: usize) -> (G::State, Standing) {
        let standing = match self[slot].phase {
            Phase::Free | Phase::Ended(_) => Standing::Free,
            Phase::Parent { number, .. } => Standing::Parent(number),
            Phase::Queued(lock) => Standing::Queued(lock),
            Phase::Resting => Standing::Resting,
            Phase::Sleeping => Standing::Sleeping(self.deadline(slot).saturating_sub(self.time)),
            Phase::Calling(_) => Standing::Calling,
            Phase::Ready | Phase::Interrupted | Phase::Empty(_) => Standing::Ready,
        };
        (self[slot].at, standing)
    }

    /// Whether the slot has been cancelled.
    pub fn is_cancelling(&self, slot: usize) -> bool {
        self[slot].cancel == Cancelling::Yes
    }

    /// If a failure has decided the slot's statement: whether it dooms the run.
    pub fn failure_in(&self, slot: usize) -> Option<bool> {
        match self[slot].phase {
            Phase::Parent { outcome: Some(BlockEnd::Failed(_)), .. } => Some(false),
            Phase::Parent { outcome: Some(BlockEnd::Doomed(_)), .. } => Some(true),
            _ => None,
        }
    }

    /// Whether some branch holds the lock.
    pub fn is_locked(&self, lock: u16) -> bool {
        self.bit(lock.into())
    }

    /// The slot whose turn is under way, if there is one, and whether its slow statement is next.
    pub fn turn_under_way(&self) -> Option<(usize, bool)> {
        let slot = usize::from(self.current);
        (self.turn != TurnStage::Between).then(|| (slot, self.role(slot).form.is_slow()))
    }

    /// Lets a slot try one statement, whoever's turn it is. Its timer runs out if it has one.
    /// Returns whether that made a transition.
    pub fn give_turn<C: Crew<G>>(
        &mut self,
        slot: usize,
        crew: &mut C,
    ) -> Result<bool, Fault<C::Error>> {
        if self[slot].phase == Phase::Sleeping {
            self.set_timer(slot, 0);
        }
        self.current = slot as u16;
        let has_moved = self.offer_once(slot, crew)?;
        if !has_moved {
            self.turn = TurnStage::Between;
        }
        self.settle().map(|()| has_moved)
    }

    /// Does what the next step would do before it offers a turn.
    pub fn settle<E>(&mut self) -> Result<(), Fault<E>> {
        if self.final_failure().is_none() && !self.is_terminated() {
            self.end_turn_if_over();
        }
        self.fault_after_cleanup().map_or(Ok(()), Err)
    }

    /// Makes the slot stand for a branch that is left out. It then waits, cancelled or not, until
    /// [`vacate`](Self::vacate) ends it.
    pub fn occupy(&mut self, slot: usize) {
        let (number, method, stage) = (0, u16::MAX, CallStage::Open);
        self[slot].phase = Phase::Calling(CallState { number, method, is_action: false, stage });
    }

    /// Ends such a branch in some way, or in a failure with a [code](crate::engine::Caught::code).
    pub fn vacate(&mut self, slot: usize, ending: Result<Way, i64>, dooms: bool, has_acted: bool) {
        let outcome = ending.map_or_else(
            |code| {
                let FailureOrigin { why, detail, .. } = FailureOrigin::decode(code);
                let failure = FailureOrigin { at: self[slot].at, why, detail };
                if dooms { BlockEnd::Doomed(failure) } else { BlockEnd::Failed(failure) }
            },
            BlockEnd::Way,
        );
        (self[slot].phase, self.current) = (Phase::Ready, slot as u16);
        if has_acted {
            self.make_stale(slot);
        }
        self.move_on(slot, Onward::End(outcome));
    }

    /// Gives `word` all that decides what the machine can do next, but for its timers. Of a failure on
    /// its way out, that is only its detail, and if the caller `minds_fail`, whether it is a `fail`.
    pub fn summarize(
        &self,
        is_ordered: bool,
        minds_fail: bool,
        number: fn(G::State) -> u64,
        word: &mut dyn FnMut(u64),
    ) {
        let current = if is_ordered || self.turn != TurnStage::Between { self.current } else { 0 };
        word(u64::from(current) << 8 | (self.turn as u64) << 1 | u64::from(self.was_cancelled));
        let (guards, freshness) = (self.graph.extent().guards, self.store.view().freshness);
        for slot in self.slots() {
            let branch = &self[slot];
            let phase = match branch.phase {
                Phase::Free => continue,
                Phase::Ready | Phase::Interrupted => 0,
                Phase::Resting => is_ordered.into(),
                Phase::Sleeping => 2,
                Phase::Queued(lock) => 3 | u64::from(lock) << 4,
                Phase::Empty(way) => 4 | (way as u64) << 4,
                Phase::Calling(call) => 5 | (call.stage as u64) << 4 | u64::from(call.number) << 8,
                Phase::Parent { number, outcome } => {
                    // A cancel is going to replace any outcome but a doom.
                    let is_replaced = branch.cancel == Cancelling::Yes
                        && !matches!(outcome, Some(BlockEnd::Doomed(_)));
                    let outcome =
                        outcome.filter(|_| !is_replaced).map_or(0, |it| summary(it, minds_fail));
                    6 | u64::from(number) << 4 | outcome << 20
                }
                Phase::Ended(outcome) => 7 | summary(outcome, minds_fail) << 4,
            };
            word((slot as u64) << 34 | (branch.cancel as u64) << 32 | number(branch.at));
            word(phase);
            if guards > 0 && !self.stands_at_parent(slot) {
                let levels = freshness.iter().skip(slot * guards);
                levels
                    .take(self.lane_of_vertex(slot).guards.into())
                    .for_each(|&it| word(it as u64));
            }
        }
    }
}

fn summary<S>(outcome: BlockEnd<S>, minds_fail: bool) -> u64 {
    let of = |failure: FailureOrigin<S>| {
        let is_fail = matches!(failure.why, Why::Fail | Why::Variant | Why::Timeout | Why::Tripped);
        u64::from(is_fail && minds_fail) << 4 | u64::from(failure.detail) << 5
    };
    match outcome {
        BlockEnd::Way(way) => 1 + way as u64,
        BlockEnd::Cancelled => 6,
        BlockEnd::Failed(failure) => 7 | of(failure),
        BlockEnd::Doomed(failure) => 8 | of(failure),
    }
}

/// The [code](crate::engine::Caught::code) of a failure that a proof knows by `detail`. It is a `fail`,
/// or else ends in another kind of fault.
pub fn failure_code(is_fail: bool, detail: u16) -> i64 {
    let why = if is_fail { Why::Fail } else { Why::Trap(Trap::Overflow) };
    i64::from(why.number()) << 16 | i64::from(detail)
}
