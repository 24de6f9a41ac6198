//! Checks that the branches from a snapshot make a machine that a run could have left.
//!
//! The checksum finds damage, but anyone can compute one. So nothing in the rows is taken on trust.

use super::blueprint::Blueprint;
use super::roles::{Form, Role};
use super::rows::{BranchRow, Flags, STAGES};
use super::scheduler::Scheduler;
use super::state::{BlockEnd, Cancelling, Phase, Strand, TurnStage};

type Soundness = Result<(), &'static str>;

fn require(holds: bool, damage: &'static str) -> Soundness {
    if holds { Ok(()) } else { Err(damage) }
}

impl<G: Blueprint> Scheduler<G> {
    /// Makes a new machine ready to be given rows.
    pub(crate) fn begin_restore(&mut self) {
        self.root = Strand::free(self.root.at);
    }

    pub(crate) fn restore_row(&mut self, row: BranchRow, states: &[G::State]) -> Soundness {
        self.put_row(row, states).ok_or("it has a branch that this graph cannot have")
    }

    /// Checks the rows, and takes the locks that they hold. The error says how they are damaged.
    pub(crate) fn finish_restore(&mut self, flags: Flags) -> Soundness {
        require(self.root.is_live() && self.role(0).lane == 0, "it has a branch with no parent")?;
        let (mut children, mut live) = (1_usize, 0_usize);
        for slot in self.slots() {
            if self[slot].is_live() {
                live = live.wrapping_add(1);
                self.check_phase(slot)?;
                children = children.wrapping_add(self.check_children(slot)?);
            }
        }
        // Each child that was counted is in a slot of its own, so any other has no parent.
        require(children == live, "it has a branch with no parent")?;
        self.restore_flags(flags)?;
        for slot in self.slots() {
            if self[slot].phase == Phase::Ready && self.role(slot).has(Role::ONCE) {
                self[slot].phase = Phase::Interrupted;
            }
        }
        Ok(())
    }

    fn check_phase(&mut self, slot: usize) -> Soundness {
        let (role, is_helper) = (self.role(slot), self.stands_at_parent(slot));
        let is_part = |part| is_helper && usize::from(self.part(role, part).slot) == slot;
        let fits = match (self[slot].phase, role.form) {
            (Phase::Empty(_), _) => is_helper,
            (Phase::Sleeping, Form::Within) => is_part(1),
            (Phase::Ready | Phase::Calling(_), Form::Guard) if is_helper => is_part(0),
            _ if is_helper => false,
            (Phase::Sleeping, form) => form == Form::Sleep,
            (Phase::Ended(outcome), _) => slot == 0 && !matches!(outcome, BlockEnd::Way(_)),
            (Phase::Parent { number, .. }, Form::Lock) => {
                require(!self.bit(number.into()), "two of its branches hold one lock")?;
                self.set_bit(number.into(), true);
                self.graph.locks(self[slot].at).contains(&number)
            }
            (Phase::Parent { number, outcome }, Form::Try) => {
                number < role.parts && (number > 0) == outcome.is_some()
            }
            (Phase::Parent { number, .. }, _) => number == 0,
            _ => true,
        };
        require(fits, "it has a branch that its vertex cannot have")?;
        if let Some(call) = self[slot].open_call() {
            let bit = self.method_bit(role.robot.into(), call.method);
            require(!self.bit(bit), "two of its branches have one method open")?;
            self.set_bit(bit, true);
        }
        Ok(())
    }

    /// Returns how many children the slot has.
    fn check_children(&self, slot: usize) -> Result<usize, &'static str> {
        let Strand { at, phase: Phase::Parent { number, outcome }, cancel } = self[slot] else {
            return Ok(0);
        };
        let role = self.role(slot);
        let parts =
            if role.form == Form::Try { number..number.saturating_add(1) } else { 0..role.parts };
        let is_cancelling =
            !self.is_cleaning_up(slot) && (outcome.is_some() || cancel == Cancelling::Yes);
        let mut count = 0_usize;
        for part in parts {
            let child = usize::from(self.part(role, part.into()).slot);
            // Until it is decided, only these statements go on without one of their branches.
            let may_have_ended = is_cancelling
                || role.form == Form::Parallel
                || role.form == Form::Spawn && part == 0;
            if !self[child].is_live() {
                require(may_have_ended, "it has a statement that lacks a branch")?;
                continue;
            }
            let is_in_lane = self.role(child).lane == role.first.wrapping_add(part.into());
            let is_helper = self[child].at == at && !role.form.is_sequential();
            require(is_in_lane || is_helper, "it has a branch with no parent")?;
            let is_cancelled = self[child].cancel != Cancelling::No;
            require(is_cancelled == is_cancelling, "its cancels do not fit together")?;
            count = count.wrapping_add(1);
        }
        require(count > 0, "it has a statement that lacks a branch").map(|()| count)
    }

    fn restore_flags(&mut self, Flags { fault, halting, cancelled, turn }: Flags) -> Soundness {
        let (current, stage) = (usize::from(turn.0), STAGES.get(usize::from(turn.1)));
        let fits = |&&stage: &&TurnStage| {
            current <= self.slots().end
                && (stage == TurnStage::Between || self[current].takes_turns())
        };
        self.turn = *stage.filter(fits).ok_or("it gives the turn to no branch")?;
        let has_failed = matches!(self.root.phase, Phase::Ended(it) if it != BlockEnd::Cancelled);
        (self.current, self.is_faulted, self.was_cancelled) =
            (turn.0, fault || has_failed, cancelled);
        self.owes_cancel = self.slots().any(|slot| self[slot].cancel == Cancelling::AfterTurn);
        if halting {
            self.begin_halt();
        }
        self.abandon_calls();
        Ok(())
    }
}
