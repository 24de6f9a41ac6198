//! What the scheduler needs to know of a graph. None of it changes as the graph runs.

use super::edges::{Closure, Link, Next, Way};
use super::roles::{Lane, Role};
use super::state::Storage;
use crate::Text;
use crate::engine::failure::Caught;
use crate::engine::refused::Refused;
use crate::engine::site::Site;
use core::ops::{Deref, Range};
use core::time::Duration;

/// A graph with its variables, apart from any robot. Generated code and the interpreter implement it.
pub trait Blueprint {
    /// Names a vertex.
    type State: Copy + PartialEq;
    /// A string of the source.
    type Name: Clone + Deref<Target = str> + Into<Text<'static>>;
    /// Holds the slots, timers and locks.
    type Store: Storage<Self::State>;

    /// How much of everything the graph has.
    fn extent(&self) -> Extent;

    /// What a vertex is to the scheduler.
    fn role(&self, at: Self::State) -> Role;

    /// Lane number `index`. The graph's own block is lane 0.
    fn lane(&self, index: usize) -> Lane;

    /// A vertex's source.
    fn site(&self, at: Self::State) -> Site<'_, Self::Name>;

    /// The names of the methods that the graph calls.
    fn methods(&self) -> &[Self::Name];

    /// Every text that a failure can carry. One that is on its way out is kept as an index.
    fn texts(&self) -> &[Self::Name];

    /// The locks of which a `lock` takes one. Only the check of a snapshot asks.
    fn locks(&self, _at: Self::State) -> Range<u16> {
        0..0
    }

    /// Whether some handler asks what has failed. If not, each gets [`Caught::NOTHING`].
    #[inline(always)]
    fn inspects_failures(&self) -> bool {
        false
    }

    /// The vertex with this number, at which a failure began that `fail;` passes on.
    fn numbered(&self, _vertex: i64) -> Option<Self::State> {
        None
    }

    /// The handler that would catch a failure at `at`, within its lane. This changes nothing.
    fn catcher(&mut self, _at: Self::State, _failure: &Caught<Self::Name>) -> Option<usize> {
        None
    }

    /// Takes that handler's edge.
    #[inline(always)]
    fn catch(
        &mut self,
        at: Self::State,
        handler: usize,
        _failure: &Caught<Self::Name>,
    ) -> Next<Self::State> {
        self.follow(at, Link::Catch(handler))
    }

    /// Where a graph that checks ranges keeps the value that it refused, while it cleans up.
    #[inline(always)]
    fn last_refusal(&mut self) -> Option<&mut LastRefusal> {
        None
    }

    /// Drops the values of all blocks, since the whole graph has been left.
    #[inline(always)]
    fn release_all(&mut self) {}

    /// Hears that the lane in `slot` has decided the statement `at`. Only proofs listen.
    #[inline(always)]
    fn note_decision(&mut self, _at: Self::State, _slot: usize, _closure: Closure) {}

    /// Hears that the statement `at` takes a lock, or waits for one that `is_taken`.
    #[inline(always)]
    fn note_lock(&mut self, _at: Self::State, _lock: u16, _is_taken: bool) {}

    /// Takes one of the edges that a vertex's own code does not.
    fn follow(&mut self, _at: Self::State, _link: Link) -> Next<Self::State> {
        Next::Exit(Way::Done)
    }
}

/// A refused value, with the number of its vertex. It only adds to a message, so snapshots leave it
/// out, and it makes no difference between machines.
#[derive(Clone, Copy, Debug)]
pub struct LastRefusal(pub(super) Option<(i64, Refused)>);

impl LastRefusal {
    /// Before any check has failed.
    pub const NONE: Self = Self(None);
}

impl PartialEq for LastRefusal {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// The sizes of a graph.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extent {
    /// One, unless it is a team.
    pub robots: usize,
    /// Each element of an array counts.
    pub locks: usize,
    /// How deep its guards nest.
    pub guards: usize,
    /// How often a `wait` or a `guard` asks. `None` if the robot has no clock.
    pub every: Option<Duration>,
}
