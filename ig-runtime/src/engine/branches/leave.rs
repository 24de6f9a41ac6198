//! Ending, deciding and cancelling. Nothing here recurses, or calls the robot.

use super::blueprint::Blueprint;
use super::edges::{Link, Next, Way};
use super::roles::{Form, Role};
use super::scheduler::Scheduler;
use super::state::{BlockEnd, Cancelling, Phase, Strand, TurnStage};
use crate::engine::failure::{Caught, FailureOrigin, Why};
use core::ops::Range;

/// One stage of the way from a statement to the next vertex.
#[derive(Clone, Copy)]
pub(super) enum Onward<S> {
    /// An edge is taken.
    Go(Next<S>),
    /// The statement at which the slot stands is over.
    Join(BlockEnd<S>),
    /// The slot's whole lane is over.
    End(BlockEnd<S>),
}

impl<G: Blueprint> Scheduler<G> {
    /// Moves on until the turn is at a vertex, or has passed to another branch.
    pub(super) fn travel(&mut self, mut slot: usize, mut next: Onward<G::State>) {
        loop {
            next = match next {
                Onward::Go(Next::To(to)) => {
                    (self[slot].at, self[slot].phase, self.current) =
                        (to, Phase::Ready, slot as u16);
                    return;
                }
                Onward::Go(Next::Back(to)) => {
                    (self[slot].at, self[slot].phase) = (to, Phase::Ready);
                    return self.pass_turn(slot);
                }
                Onward::Go(Next::Exit(way)) => Onward::End(BlockEnd::Way(way)),
                Onward::Go(Next::Start | Next::Trip) => Onward::End(BlockEnd::Way(Way::Done)),
                Onward::Join(outcome) => self.join(slot, outcome),
                Onward::End(outcome) => match self.end(slot, outcome) {
                    Some((parent, outcome)) if self[parent].cancel == Cancelling::Yes => {
                        slot = parent;
                        Onward::End(outcome)
                    }
                    Some((parent, outcome)) => {
                        slot = parent;
                        Onward::Join(outcome)
                    }
                    None => return,
                },
            }
        }
    }

    fn join(&mut self, slot: usize, outcome: BlockEnd<G::State>) -> Onward<G::State> {
        let (at, outcome) = (self[slot].at, self.with_else(slot, outcome));
        match outcome {
            BlockEnd::Way(way) => Onward::Go(self.graph.follow(at, Link::Join(way))),
            BlockEnd::Failed(failure) => {
                let caught = self.caught(failure);
                match self.catcher(slot, &caught) {
                    Some(handler) => Onward::Go(self.graph.catch(at, handler, &caught)),
                    None => Onward::End(outcome),
                }
            }
            BlockEnd::Cancelled | BlockEnd::Doomed(_) => Onward::End(outcome),
        }
    }

    /// Turns a timeout or a tripped guard into a failure, if the statement has no `else`.
    pub(super) fn with_else(&self, slot: usize, outcome: BlockEnd<G::State>) -> BlockEnd<G::State> {
        if outcome == BlockEnd::Way(Way::Else) && !self.role(slot).has(Role::ELSE) {
            let why =
                if self.role(slot).form == Form::Within { Why::Timeout } else { Why::Tripped };
            return BlockEnd::Failed(FailureOrigin { at: self[slot].at, why, detail: 0 });
        }
        outcome
    }

    /// The handler for a failure in this slot. Those around a guard belong to the test's parent.
    pub(super) fn catcher(&mut self, slot: usize, failure: &Caught<G::Name>) -> Option<usize> {
        let at = self[slot].at;
        if self.stands_at_parent(slot) { None } else { self.graph.catcher(at, failure) }
    }

    /// Ends the lane in `slot`. If that ends its statement, returns the parent's slot and the outcome.
    fn end(
        &mut self,
        slot: usize,
        outcome: BlockEnd<G::State>,
    ) -> Option<(usize, BlockEnd<G::State>)> {
        if slot == 0 {
            let outcome = self.after_cancel(0, outcome);
            let outcome =
                if let BlockEnd::Way(_) = outcome { BlockEnd::Cancelled } else { outcome };
            self.root = Strand::new(self.root.at, Phase::Ended(outcome));
            (self.current, self.turn) = (0, TurnStage::Between);
            self.graph.release_all();
            return None;
        }
        let parent = self.parent(slot);
        let is_sequential = self.role(parent).form.is_sequential();
        if self.give_up(slot, outcome) && !is_sequential {
            self.cancel_slots(self.lane_of_vertex(parent).inside());
        }
        if self.has_children(parent) {
            self.pass_turn(slot);
            return None;
        }
        if !is_sequential {
            self.turn = TurnStage::Spent;
        }
        let outcome = self.wind_up(parent);
        if outcome.is_none() {
            self.current = slot as u16;
        }
        Some((parent, outcome?))
    }

    /// A cancel replaces any other way out, but for a doom.
    fn after_cancel(&self, slot: usize, outcome: BlockEnd<G::State>) -> BlockEnd<G::State> {
        let is_kept = self[slot].cancel == Cancelling::No || matches!(outcome, BlockEnd::Doomed(_));
        if is_kept { outcome } else { BlockEnd::Cancelled }
    }

    /// Frees a slot, and gives its outcome to its parent. Returns whether that decides the statement.
    fn give_up(&mut self, slot: usize, outcome: BlockEnd<G::State>) -> bool {
        let (parent, outcome) = (self.parent(slot), self.after_cancel(slot, outcome));
        self.pass_freshness_up(slot, parent);
        self[slot] = Strand::free(self[parent].at);
        let Phase::Parent { number, outcome: decided } = self[parent].phase else { return false };
        let (is_done, is_first) =
            (outcome == BlockEnd::Way(Way::Done), slot.wrapping_sub(parent) == 1);
        let outcome = match (self.role(parent).form, decided, outcome) {
            (_, Some(BlockEnd::Doomed(_)), _) => return false,
            (Form::Try, _, BlockEnd::Failed(failure)) if number > 0 => BlockEnd::Doomed(failure),
            (_, _, BlockEnd::Doomed(_)) => outcome,
            (_, Some(_), _) => return false,
            (Form::Parallel, ..) if is_done => return false,
            (Form::Spawn, ..) if is_done && is_first => return false,
            _ => outcome,
        };
        self[parent].phase = Phase::Parent { number, outcome: Some(outcome) };
        if decided.is_none() {
            self.graph.note_decision(self[parent].at, slot, outcome.closure());
        }
        decided.is_none()
    }

    fn has_children(&self, slot: usize) -> bool {
        let role = self.role(slot);
        // Branches tend to end in order, so the last is the likeliest to be running.
        let mut parts = (0..usize::from(role.parts)).rev();
        matches!(self[slot].phase, Phase::Parent { .. })
            && parts.any(|part| self[self.part(role, part).slot.into()].is_live())
    }

    /// For a slot with no children left: frees its lock, or starts its next `finally`. Returns its
    /// statement's outcome, unless a `finally` has started.
    fn wind_up(&mut self, slot: usize) -> Option<BlockEnd<G::State>> {
        let (at, role) = (self[slot].at, self.role(slot));
        let Phase::Parent { number, outcome } = self[slot].phase else {
            return Some(BlockEnd::Cancelled);
        };
        if role.form == Form::Lock {
            self.set_bit(number.into(), false);
        } else if role.form == Form::Try {
            for number in number.saturating_add(1)..role.parts {
                if let Next::To(first) = self.graph.follow(at, Link::Start(number.into())) {
                    let lane = self.part(role, number.into());
                    self[slot].phase = Phase::Parent { number, outcome };
                    self[lane.slot.into()] = Strand::new(first, Phase::Ready);
                    self.inherit_freshness(slot, lane);
                    return None;
                }
            }
        }
        Some(outcome.unwrap_or(BlockEnd::Way(Way::Done)))
    }

    /// Cancels the branches in `slots`, and does at once whatever needs no turn.
    fn cancel_slots(&mut self, slots: Range<usize>) {
        self.mark_cancelled(slots.clone());
        self.end_idle(slots);
    }

    /// Marks the branches in `slots`, but none within a `finally` that is running.
    fn mark_cancelled(&mut self, slots: Range<usize>) {
        let mut shielded_until = 0;
        for slot in slots {
            if slot >= shielded_until && self[slot].is_live() {
                self[slot].cancel = Cancelling::Yes;
                if self.is_cleaning_up(slot) {
                    shielded_until = self.lane_of_vertex(slot).end.into();
                }
            }
        }
    }

    pub(super) fn is_cleaning_up(&self, slot: usize) -> bool {
        matches!(self[slot].phase, Phase::Parent { number: 1.., .. })
            && self.role(slot).form == Form::Try
    }

    /// Ends the cancelled branches that have nothing to wait for, children before their parents.
    /// Returns whether there were any.
    fn end_idle(&mut self, slots: Range<usize>) -> bool {
        let mut has_moved = false;
        for slot in slots.rev() {
            if self.is_idle_and_cancelled(slot) {
                has_moved = true;
                if let Some(outcome) = self.wind_up(slot) {
                    self.give_up(slot, outcome);
                }
            }
        }
        has_moved
    }

    fn is_idle_and_cancelled(&self, slot: usize) -> bool {
        let branch = &self[slot];
        branch.cancel == Cancelling::Yes && branch.open_call().is_none() && !self.has_children(slot)
    }

    /// An action has succeeded in spite of a cancel. The quiet statements after it still run, in all
    /// the slots of its branch, and the cancel comes back when the turn is over.
    #[cold]
    pub(super) fn put_off_cancel(&mut self, mut slot: usize) {
        while slot != 0 && self.role(self.parent(slot)).form.is_sequential() {
            self[slot].cancel = Cancelling::No;
            slot = self.parent(slot);
        }
        (self[slot].cancel, self.owes_cancel) = (Cancelling::AfterTurn, true);
    }

    /// Carries out the cancels that waited for the end of a turn. Returns whether any branch moved.
    #[cold]
    pub(super) fn cancel_after_turn(&mut self) -> bool {
        let mut has_moved = false;
        for slot in self.slots() {
            if self[slot].cancel != Cancelling::AfterTurn {
                continue;
            }
            let inside = self.lane_of_vertex(slot).inside();
            self.mark_cancelled(slot..inside.end);
            has_moved |= self.end_idle(inside);
            if self.is_idle_and_cancelled(slot) {
                has_moved = true;
                if let Some(outcome) = self.wind_up(slot) {
                    self.travel(slot, Onward::End(outcome));
                }
            }
        }
        self.owes_cancel = false;
        has_moved
    }
}
