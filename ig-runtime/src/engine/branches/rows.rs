//! The branches as the rows of a snapshot. `docs/formats.md` defines the numbers, which may not change.

use super::blueprint::Blueprint;
use super::edges::Way;
use super::scheduler::Scheduler;
use super::state::{BlockEnd, CallStage, CallState, Cancelling, Phase, Strand, TurnStage};
use crate::engine::failure::{FailureOrigin, Why};
use crate::engine::site::name;

/// Slot, vertex, phase, number, cancel, outcome, origin, cause and detail.
pub type BranchRow = (u16, i64, u8, u64, u8, u8, i64, u8, u16);

/// What a snapshot holds of a scheduler, besides its rows.
#[derive(Clone, Copy)]
pub struct Flags {
    pub fault: bool,
    pub halting: bool,
    pub cancelled: bool,
    /// Whose turn it is, and how far that has come.
    pub turn: (u16, u8),
}

pub(super) const STAGES: [TurnStage; 3] = [TurnStage::Between, TurnStage::Begun, TurnStage::Spent];
const CANCELS: [Cancelling; 3] = [Cancelling::No, Cancelling::AfterTurn, Cancelling::Yes];

pub(super) const READY: u8 = 0;
pub(super) const CALLING: u8 = 1;
const SLEEPING: u8 = 2;
const EMPTY: u8 = 3;
const PARENT: u8 = 4;
const ENDED: u8 = 5;

/// Outcomes 1 to 5 are the ways.
const CANCELLED: u8 = 6;
const FAILED: u8 = 7;
const DOOMED: u8 = 8;

impl<G: Blueprint> Scheduler<G> {
    pub(crate) fn flags(&self) -> Flags {
        let has_open_call = self.slots().any(|slot| self[slot].open_call().is_some());
        Flags {
            fault: self.is_faulted,
            halting: self.is_halting || has_open_call,
            cancelled: self.was_cancelled,
            turn: (self.current, self.turn as u8),
        }
    }

    /// The name of the call that slot 0 has open, for a snapshot of version 1.
    pub(crate) fn only_call(&self) -> Option<&str> {
        self.describe(self.root.open_call()?).map(|call| &**call.name)
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = BranchRow> + Clone {
        self.slots().filter(|&slot| self[slot].is_live()).map(|slot| self.row(slot))
    }

    /// A statement that has begun, but has no call open and no timer, is saved as not begun.
    fn row(&self, slot: usize) -> BranchRow {
        let Strand { at, phase, cancel } = self[slot];
        let (phase, number, outcome) = match phase {
            Phase::Calling(call) if call.stage != CallStage::Held => {
                (CALLING, call.number.into(), None)
            }
            Phase::Sleeping => (SLEEPING, self.deadline(slot).saturating_sub(self.time), None),
            Phase::Empty(way) => (EMPTY, 0, Some(BlockEnd::Way(way))),
            Phase::Parent { number, outcome } => (PARENT, number.into(), outcome),
            Phase::Ended(outcome) => (ENDED, 0, Some(outcome)),
            _ => (READY, 0, None),
        };
        let (outcome, failure) = match outcome {
            None => (0, None),
            Some(BlockEnd::Way(way)) => (way as u8 + 1, None),
            Some(BlockEnd::Cancelled) => (CANCELLED, None),
            Some(BlockEnd::Failed(failure)) => (FAILED, Some(failure)),
            Some(BlockEnd::Doomed(failure)) => (DOOMED, Some(failure)),
        };
        let (origin, cause, detail) = failure
            .map_or((0, 0, 0), |FailureOrigin { at, why, detail }| {
                (self.graph.site(at).vertex, why.number(), detail)
            });
        let vertex = self.graph.site(at).vertex;
        (slot as u16, vertex, phase, number, cancel as u8, outcome, origin, cause, detail)
    }

    /// Puts a row into its slot. `None` if a number in it means nothing in this graph.
    pub(super) fn put_row(&mut self, row: BranchRow, states: &[G::State]) -> Option<()> {
        let (slot, vertex, phase, number, cancel, outcome, origin, cause, detail) = row;
        let (slot, at) = (usize::from(slot), self.find(vertex, states)?);
        let failure = || {
            let why = Why::numbered(cause)?;
            Some(FailureOrigin { at: self.find(origin, states)?, why, detail })
        };
        let outcome = match outcome {
            0 => None,
            CANCELLED => Some(BlockEnd::Cancelled),
            FAILED => Some(BlockEnd::Failed(failure()?)),
            DOOMED => Some(BlockEnd::Doomed(failure()?)),
            way => Some(BlockEnd::Way(*Way::ALL.get(usize::from(way - 1))?)),
        };
        let phase = match (phase, outcome) {
            (READY, None) => Phase::Ready,
            (CALLING, None) => Phase::Calling(self.call_state(at, number.try_into().ok()?)?),
            (SLEEPING, None) => Phase::Sleeping,
            (EMPTY, Some(BlockEnd::Way(way))) => Phase::Empty(way),
            (PARENT, _) => Phase::Parent { number: number.try_into().ok()?, outcome },
            (ENDED, Some(outcome)) => Phase::Ended(outcome),
            _ => return None,
        };
        (self.slots().contains(&slot) && !self[slot].is_live()).then_some(())?;
        self[slot] = Strand { at, phase, cancel: *CANCELS.get(usize::from(cancel))? };
        if phase == Phase::Sleeping {
            self.set_timer(slot, number);
        }
        Some(())
    }

    /// The call is only going to be halted, and a `once` vertex fails whichever of its calls that is.
    fn call_state(&self, at: G::State, number: u16) -> Option<CallState> {
        let calls = self.graph.site(at).calls;
        let called = name(calls, number.into()).filter(|_| usize::from(number) < calls.len())?;
        let method = self.graph.methods().iter().position(|method| **method == **called)?;
        Some(CallState { number, method: method as u16, is_action: true, stage: CallStage::Open })
    }

    pub(crate) fn find(&self, vertex: i64, states: &[G::State]) -> Option<G::State> {
        // A structured graph's vertices are numbered in order from 1.
        let guess = states.get((vertex as usize).wrapping_sub(1));
        guess.into_iter().chain(states).copied().find(|&at| self.graph.site(at).vertex == vertex)
    }

    /// The row of a graph with no branches, from the fields of a snapshot of version 1.
    pub(crate) fn only_row(&self, at: G::State, call: Option<&str>) -> Option<BranchRow> {
        let site = self.graph.site(at);
        let (phase, number) = match call {
            Some(call) => (CALLING, site.calls.iter().position(|name| **name == *call)?),
            None => (READY, 0),
        };
        Some((0, site.vertex, phase, number as u64, 0, 0, 0, 0, 0))
    }
}
