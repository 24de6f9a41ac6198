//! A running graph, and what the host can ask of it without a robot.

use super::bits;
use super::blueprint::Blueprint;
use super::roles::{Form, Lane, Role};
use super::state::{BlockEnd, Cancelling, Phase, Storage, Strand, TurnStage};
use core::fmt;
use core::ops::{Index, IndexMut, Range};

/// A graph with its variables, and where each of its branches stands.
#[derive(Clone, PartialEq)]
pub struct Scheduler<G: Blueprint> {
    /// The variables.
    pub graph: G,
    /// Slot 0. It is apart from the others, so that looking one up has no path to a panic.
    pub(super) root: Strand<G::State>,
    pub(super) store: G::Store,
    /// The slot whose turn is under way. Between turns, the first that may have the next.
    pub(super) current: u16,
    pub(super) turn: TurnStage,
    /// The clock's last reading, in nanoseconds.
    pub(super) time: u64,
    /// Whether the time since that reading does not count.
    pub(super) is_paused: bool,
    /// Whether the last step made no transition, and nothing has happened since.
    pub(super) is_waiting: bool,
    pub(super) is_halting: bool,
    pub(super) is_faulted: bool,
    pub(super) was_cancelled: bool,
    /// Whether some slot may have [`Cancelling::AfterTurn`].
    pub(super) owes_cancel: bool,
}

impl<G: Blueprint> Scheduler<G> {
    /// A machine at `start`.
    pub const fn new(graph: G, start: G::State, store: G::Store) -> Self {
        Self {
            graph,
            root: Strand::new(start, Phase::Ready),
            store,
            current: 0,
            turn: TurnStage::Between,
            time: 0,
            is_paused: true,
            is_waiting: false,
            is_halting: false,
            is_faulted: false,
            was_cancelled: false,
            owes_cancel: false,
        }
    }

    /// Where the outermost branch stands.
    pub fn state(&self) -> G::State {
        self.states().next().unwrap_or(self.root.at)
    }

    /// The number of that vertex.
    pub fn vertex(&self) -> i64 {
        self.graph.site(self.state()).vertex
    }

    /// The numbers of [`states`](Self::states).
    pub fn vertices(&self) -> impl Iterator<Item = i64> {
        self.states().map(|at| self.graph.site(at).vertex)
    }

    /// Where each branch stands, in source order.
    pub fn states(&self) -> impl Iterator<Item = G::State> {
        let is_shown = |&slot: &usize| match self[slot].phase {
            Phase::Free => false,
            Phase::Parent { .. } => !self.role(slot).form.is_sequential(),
            _ => !self.stands_at_parent(slot),
        };
        self.slots().filter(is_shown).map(|slot| self[slot].at)
    }

    /// The vertices at which a branch waits for a lock.
    pub fn queued(&self) -> impl Iterator<Item = G::State> {
        let slots = self.slots().filter(|&slot| matches!(self[slot].phase, Phase::Queued(_)));
        slots.map(|slot| self[slot].at)
    }

    /// Whether the graph has reached its end, or has cleaned up after a cancel.
    #[inline]
    pub fn is_terminated(&self) -> bool {
        match self.root.phase {
            Phase::Ended(outcome) => outcome == BlockEnd::Cancelled,
            _ => self.role(0).form == Form::End,
        }
    }

    /// Cancels the whole graph, once the turn under way is over.
    pub fn cancel(&mut self) {
        let is_over = self.is_terminated() || matches!(self.root.phase, Phase::Ended(_));
        if !is_over && !self.was_cancelled {
            self.root.cancel = Cancelling::AfterTurn;
            (self.was_cancelled, self.owes_cancel, self.is_waiting) = (true, true, false);
        }
    }

    /// Whether [`cancel`](Self::cancel) came before the end.
    pub const fn was_cancelled(&self) -> bool {
        self.was_cancelled
    }

    /// Clears a fault, unless it came through cleanup.
    pub fn resume(&mut self) {
        self.is_faulted &= matches!(self.root.phase, Phase::Ended(_));
    }

    #[inline]
    pub(super) fn slots(&self) -> Range<usize> {
        0..self.store.view().branches.len().wrapping_add(1)
    }

    #[inline]
    pub(super) fn role(&self, slot: usize) -> Role {
        self.graph.role(self[slot].at)
    }

    /// The lane in which the slot's vertex is.
    #[inline]
    pub(super) fn lane_of_vertex(&self, slot: usize) -> Lane {
        self.graph.lane(self.role(slot).lane as usize)
    }

    /// One of the lanes that a vertex starts.
    #[inline]
    pub(super) fn part(&self, role: Role, part: usize) -> Lane {
        self.graph.lane((role.first as usize).wrapping_add(part))
    }

    /// Whether the slot holds a timer, a guard's test or a branch with no vertex.
    #[inline]
    pub(super) fn stands_at_parent(&self, slot: usize) -> bool {
        usize::from(self.lane_of_vertex(slot).slot) != slot
    }

    #[inline]
    pub(super) fn parent(&self, slot: usize) -> usize {
        let lane = self.lane_of_vertex(slot);
        usize::from(if usize::from(lane.slot) == slot { lane.parent } else { lane.slot })
    }

    /// The index of the bit that says whether a method is busy. The locks come before these.
    #[inline]
    pub(super) fn method_bit(&self, robot: usize, method: u16) -> usize {
        let before = robot.wrapping_mul(self.graph.methods().len());
        self.graph.extent().locks.wrapping_add(before).wrapping_add(method.into())
    }

    #[inline]
    pub(super) fn bit(&self, index: usize) -> bool {
        bits::has(self.store.view().bits, index)
    }

    #[inline]
    pub(super) fn set_bit(&mut self, index: usize, value: bool) {
        bits::set(self.store.edit().bits, index, value);
    }
}

impl<G: Blueprint> Index<usize> for Scheduler<G> {
    type Output = Strand<G::State>;

    #[inline(always)]
    fn index(&self, slot: usize) -> &Self::Output {
        self.store.view().branches.get(slot.wrapping_sub(1)).unwrap_or(&self.root)
    }
}

impl<G: Blueprint> IndexMut<usize> for Scheduler<G> {
    #[inline(always)]
    fn index_mut(&mut self, slot: usize) -> &mut Self::Output {
        self.store.edit().branches.get_mut(slot.wrapping_sub(1)).unwrap_or(&mut self.root)
    }
}

impl<G: Blueprint + fmt::Debug> fmt::Debug for Scheduler<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        struct Numbers<'a, G: Blueprint>(&'a Scheduler<G>);

        impl<G: Blueprint> fmt::Debug for Numbers<'_, G> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.0.vertices()).finish()
            }
        }

        f.debug_struct("Scheduler")
            .field("vertices", &Numbers(self))
            .field("is_halting", &self.is_halting)
            .field("is_faulted", &self.is_faulted)
            .field("was_cancelled", &self.was_cancelled)
            .field("variables", &self.graph)
            .finish()
    }
}
