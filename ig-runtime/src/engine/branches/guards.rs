//! No action starts on a stale guard.
//!
//! Each slot has a [`Freshness`] for each guard around it, outermost first. An action that ends makes
//! them all stale. A test that begins moves the stale ones of its block to `Testing`, and one that
//! holds moves those to `Fresh`. So a test that began before the action ended refreshes nothing.

use super::blueprint::Blueprint;
use super::roles::{Lane, Role};
use super::scheduler::Scheduler;
use super::state::{CallStage, Freshness, Phase, Storage};

impl<G: Blueprint> Scheduler<G> {
    #[inline]
    fn freshness_index(&self, slot: usize, level: usize) -> usize {
        slot.wrapping_mul(self.graph.extent().guards).wrapping_add(level)
    }

    #[inline]
    fn freshness(&self, slot: usize, level: usize) -> Freshness {
        let index = self.freshness_index(slot, level);
        self.store.view().freshness.get(index).copied().unwrap_or(Freshness::Fresh)
    }

    #[inline]
    fn set_freshness(&mut self, slot: usize, level: usize, value: Freshness) {
        let index = self.freshness_index(slot, level);
        if let Some(freshness) = self.store.edit().freshness.get_mut(index) {
            *freshness = value;
        }
    }

    /// Whether an action of this lane has to wait.
    #[inline]
    pub(super) fn is_stale(&self, lane: Lane) -> bool {
        (lane.shielded..lane.guards)
            .any(|level| self.freshness(lane.slot.into(), level.into()) != Freshness::Fresh)
    }

    /// Whether some action is waiting for a guard to ask again.
    pub(super) fn awaits_guard(&self) -> bool {
        let is_held = |slot: usize| matches!(self[slot].phase, Phase::Calling(call) if call.stage == CallStage::Held && call.is_action);
        self.slots().any(|slot| is_held(slot) && self.is_stale(self.lane_of_vertex(slot)))
    }

    #[inline]
    pub(super) fn make_stale(&mut self, slot: usize) {
        for level in 0..self.graph.extent().guards {
            self.set_freshness(slot, level, Freshness::Stale);
        }
    }

    /// A lane starts as stale as its parent. A guard that starts with it has just held.
    pub(super) fn inherit_freshness(&mut self, parent: usize, lane: Lane) {
        let outer = usize::from(self.lane_of_vertex(parent).guards);
        for level in 0..self.graph.extent().guards {
            let value =
                if level < outer { self.freshness(parent, level) } else { Freshness::Fresh };
            self.set_freshness(lane.slot.into(), level, value);
        }
    }

    pub(super) fn pass_freshness_up(&mut self, slot: usize, parent: usize) {
        for level in 0..self.graph.extent().guards {
            let worse = self.freshness(slot, level).max(self.freshness(parent, level));
            self.set_freshness(parent, level, worse);
        }
    }

    pub(super) fn begin_test(&mut self, guard: Role) {
        self.refresh(guard, Freshness::Stale, Freshness::Testing);
    }

    /// Returns whether the guard is now fresh for its whole block.
    pub(super) fn pass_test(&mut self, guard: Role) -> bool {
        self.refresh(guard, Freshness::Testing, Freshness::Fresh)
    }

    /// Returns whether no slot is left stale.
    fn refresh(&mut self, guard: Role, from: Freshness, to: Freshness) -> bool {
        let block = self.part(guard, 1);
        let (level, mut is_fresh) = (usize::from(block.guards.wrapping_sub(1)), true);
        for slot in usize::from(block.slot)..block.end.into() {
            match self.freshness(slot, level) {
                found if found == from => self.set_freshness(slot, level, to),
                Freshness::Stale => is_fresh &= !self[slot].is_live(),
                _ => {}
            }
        }
        is_fresh
    }
}
