//! What a slot holds, and where the slots are kept.

use super::edges::{Closure, Way};
use crate::engine::failure::FailureOrigin;

/// What is in one slot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strand<S> {
    /// A timer, a guard's test and a branch with no vertex stand at the statement that started them.
    pub(super) at: S,
    pub(super) phase: Phase<S>,
    pub(super) cancel: Cancelling,
}

impl<S> Strand<S> {
    /// A free slot. Any state will do.
    #[inline]
    pub const fn free(at: S) -> Self {
        Self::new(at, Phase::Free)
    }

    #[inline]
    pub(super) const fn new(at: S, phase: Phase<S>) -> Self {
        Self { at, phase, cancel: Cancelling::No }
    }

    #[inline]
    pub(super) const fn is_live(&self) -> bool {
        !matches!(self.phase, Phase::Free)
    }

    #[inline]
    pub(super) const fn takes_turns(&self) -> bool {
        !matches!(self.phase, Phase::Free | Phase::Parent { .. } | Phase::Ended(_))
    }

    /// The call that the robot has begun, and not finished.
    #[inline]
    pub(super) const fn open_call(&self) -> Option<CallState> {
        match self.phase {
            Phase::Calling(call) if !matches!(call.stage, CallStage::Held) => Some(call),
            _ => None,
        }
    }
}

/// How far a branch has come with its statement.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Phase<S> {
    Free,
    Ready,
    /// The test of a `wait` or a `guard` was answered, and that changed nothing.
    Resting,
    /// Its `once` action was cut short, so the statement is going to fail.
    Interrupted,
    Calling(CallState),
    /// It waits for this lock.
    Queued(u16),
    Sleeping,
    /// It has no vertex, and ends in this way in its first turn.
    Empty(Way),
    /// Its statement's lanes are running.
    Parent {
        /// For a `lock`, the lock that it holds. For a `try`, which of its lanes is running.
        number: u16,
        outcome: Option<BlockEnd<S>>,
    },
    /// The whole graph was cancelled, or has cleaned up after a failure.
    Ended(BlockEnd<S>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct CallState {
    /// Its position among the calls of its vertex.
    pub number: u16,
    pub method: u16,
    pub is_action: bool,
    pub stage: CallStage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum CallStage {
    /// It has not started, because its method is busy or a guard is stale.
    Held,
    Open,
    /// `on_cancel` has not answered yet.
    Stopping,
    TooLate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cancelling {
    No,
    /// The cancel takes effect when the turn under way is over.
    AfterTurn,
    Yes,
}

/// How a block ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum BlockEnd<S> {
    Way(Way),
    Cancelled,
    Failed(FailureOrigin<S>),
    /// A failure that nothing catches or replaces.
    Doomed(FailureOrigin<S>),
}

impl<S> BlockEnd<S> {
    #[inline(always)]
    pub(super) const fn closure(&self) -> Closure {
        match *self {
            Self::Way(way) => Closure::Way(way),
            Self::Cancelled => Closure::Cancelled,
            Self::Failed(_) | Self::Doomed(_) => Closure::Failed,
        }
    }
}

/// How far the turn under way has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TurnStage {
    /// No turn is under way.
    Between,
    Begun,
    /// It has had its slow statement.
    Spent,
}

/// What one guard knows since one branch last acted. The later variants are the worse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Freshness {
    /// A test has begun since, and held.
    Fresh,
    /// A test has begun since.
    Testing,
    /// No test has begun since.
    Stale,
}

/// The lists whose lengths depend on the graph: arrays in generated code, vectors in the interpreter.
#[derive(Clone, Debug, PartialEq)]
pub struct SlotStore<B, F, T, K> {
    /// The slots after the first.
    pub branches: B,
    /// For each slot, one for each level of guards.
    pub freshness: F,
    /// When each timer runs out, in nanoseconds by the clock.
    pub timers: T,
    /// A bit for each lock, one for each method of each robot, and one for each robot.
    pub bits: K,
}

/// The store of a generated machine.
pub type Arrays<S, const B: usize, const F: usize, const T: usize, const K: usize> =
    SlotStore<[Strand<S>; B], [Freshness; F], [u64; T], [u8; K]>;

impl<S: Copy, const B: usize, const F: usize, const T: usize, const K: usize>
    Arrays<S, B, F, T, K>
{
    /// As before the first step.
    pub const fn new(start: S) -> Self {
        let (branches, freshness) = ([Strand::free(start); B], [Freshness::Stale; F]);
        Self { branches, freshness, timers: [0; T], bits: [0; K] }
    }
}

type Slices<'a, S> = SlotStore<&'a [Strand<S>], &'a [Freshness], &'a [u64], &'a [u8]>;
type MutSlices<'a, S> =
    SlotStore<&'a mut [Strand<S>], &'a mut [Freshness], &'a mut [u64], &'a mut [u8]>;

/// Any [`SlotStore`], as slices.
pub trait Storage<S> {
    fn view(&self) -> Slices<'_, S>;

    fn edit(&mut self) -> MutSlices<'_, S>;
}

impl<S, B, F, T, K> Storage<S> for SlotStore<B, F, T, K>
where
    B: AsRef<[Strand<S>]> + AsMut<[Strand<S>]>,
    F: AsRef<[Freshness]> + AsMut<[Freshness]>,
    T: AsRef<[u64]> + AsMut<[u64]>,
    K: AsRef<[u8]> + AsMut<[u8]>,
{
    #[inline(always)]
    fn view(&self) -> Slices<'_, S> {
        SlotStore {
            branches: self.branches.as_ref(),
            freshness: self.freshness.as_ref(),
            timers: self.timers.as_ref(),
            bits: self.bits.as_ref(),
        }
    }

    #[inline(always)]
    fn edit(&mut self) -> MutSlices<'_, S> {
        SlotStore {
            branches: self.branches.as_mut(),
            freshness: self.freshness.as_mut(),
            timers: self.timers.as_mut(),
            bits: self.bits.as_mut(),
        }
    }
}
