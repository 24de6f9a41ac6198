//! What only the code that release b4ed252 generated still needs. Users have committed that code,
//! so nothing here may change or go. Nothing else in the project may use it.
//!
//! That code keeps each answer in a `u64`, and implements [`Graph`] and [`Drive`]. The two blanket
//! impls below turn those into today's traits, so it runs on today's engine.

use super::pools::Pools;
use super::progress::{AnswerStore, Answers, ProgressByte, ProgressStore, VertexProgress};
use super::row::{Row, TableWord};
use super::site::Site;
use super::stop::Stop;
use super::traits::{Transitions, Vertices};
use crate::{Reply, Severity, Text};
use core::fmt;
use core::ops::Deref;

/// The state within a vertex, with room for `N` answers.
pub type Progress<const N: usize> = VertexProgress<[u64; N]>;

impl<const N: usize> AnswerStore for [u64; N] {
    const EMPTY: Self = [0; N];
}

impl<const N: usize> Progress<N> {
    /// The answer to call number `call`: the remembered one, or else a new one from `ask`.
    #[inline(always)]
    pub fn once<T: TableWord, E>(
        &mut self,
        call: u32,
        ask: impl FnOnce() -> Reply<T, E>,
    ) -> Result<T, Stop<E>> {
        if self.is_answered(call) {
            return Ok(T::unpack(self.answers.get(call as usize).copied().unwrap_or(0)));
        }
        let answer = ask().map_err(|error| Stop::at(call, error))?;
        if let Some(slot) = self.answers.get_mut(call as usize) {
            *slot = answer.pack();
        }
        Ok(answer)
    }
}

/// A [`ProgressByte`] whose answer is a word.
#[derive(Clone, PartialEq, Eq)]
pub struct Brief(ProgressByte);

impl Brief {
    /// At the start of a vertex.
    pub const FRESH: Self = Self(ProgressByte::FRESH);
}

impl ProgressStore for Brief {
    type Answers = [u64; 1];

    #[inline(always)]
    fn is_fresh(&self) -> bool {
        self.0.is_fresh()
    }

    #[inline]
    fn load(&self) -> Progress<1> {
        let VertexProgress { flags, call, answers } = self.0.load();
        VertexProgress { flags, call, answers: answers.bools.map(u64::from) }
    }

    #[inline]
    fn store(&mut self, VertexProgress { flags, call, answers: [first] }: Progress<1>) {
        let answers = Answers { bools: [first != 0], ints: [], floats: [], durations: [] };
        self.0.store(VertexProgress { flags, call, answers });
    }
}

impl fmt::Debug for Brief {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The released form of [`Vertices`].
#[allow(missing_docs)]
pub trait Graph<const N: usize>: Sized {
    type State: Copy;
    type Name: Clone + Deref<Target = str> + Into<Text<'static>>;
    type Storage: ProgressStore<Answers = [u64; N]>;

    fn at(&self) -> Self::State;
    fn site(&self) -> Site<'_, Self::Name>;
    fn progress(&mut self) -> &mut Self::Storage;

    #[inline(always)]
    fn recover(&mut self, _at: Self::State) -> bool {
        false
    }
}

/// The released form of [`Transitions`].
#[allow(missing_docs)]
pub trait Drive<R: ?Sized, const N: usize>: Graph<N> {
    type Error;

    fn transition(
        &mut self,
        at: Self::State,
        robot: &mut R,
        answers: &mut Progress<N>,
    ) -> Result<(), Stop<Self::Error>>;

    #[inline(always)]
    fn sweep(&mut self, robot: &mut R, answers: &mut Progress<N>) -> Result<(), Stop<Self::Error>> {
        loop {
            Transitions::attempt(self, Graph::at(self), robot, answers)?;
        }
    }

    #[inline(always)]
    fn is_at_start(&self) -> bool {
        true
    }

    fn on_halt(robot: &mut R, call: Option<&str>) -> Reply<(), Self::Error>;
    fn on_error(robot: &mut R, call: &str, error: &Self::Error) -> Severity;
}

impl<G: Graph<N>, const N: usize> Vertices<[u64; N]> for G {
    type State = G::State;
    type Name = G::Name;
    type Storage = G::Storage;

    #[inline(always)]
    fn at(&self) -> G::State {
        Graph::at(self)
    }

    #[inline(always)]
    fn site(&self) -> Site<'_, G::Name> {
        Graph::site(self)
    }

    #[inline(always)]
    fn progress(&mut self) -> &mut G::Storage {
        Graph::progress(self)
    }

    #[inline(always)]
    fn recover(&mut self, at: G::State) -> bool {
        Graph::recover(self, at)
    }
}

impl<G: Drive<R, N>, R: ?Sized, const N: usize> Transitions<R, [u64; N]> for G {
    type Error = G::Error;

    #[inline(always)]
    fn transition(
        &mut self,
        at: G::State,
        robot: &mut R,
        progress: &mut Progress<N>,
    ) -> Result<(), Stop<G::Error>> {
        Drive::transition(self, at, robot, progress)
    }

    #[inline(always)]
    fn sweep(&mut self, robot: &mut R, progress: &mut Progress<N>) -> Result<(), Stop<G::Error>> {
        Drive::sweep(self, robot, progress)
    }

    #[inline(always)]
    fn is_at_start(&self) -> bool {
        Drive::is_at_start(self)
    }

    fn on_halt(robot: &mut R, call: Option<&str>) -> Reply<(), G::Error> {
        <G as Drive<R, N>>::on_halt(robot, call)
    }

    fn on_error(robot: &mut R, call: &str, error: &G::Error) -> Severity {
        <G as Drive<R, N>>::on_error(robot, call, error)
    }
}

/// See [`Transitions::attempt`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn attempt<G: Drive<R, N>, R: ?Sized, const N: usize>(
    graph: &mut G,
    at: G::State,
    robot: &mut R,
    answers: &mut Progress<N>,
) -> Result<(), Stop<G::Error>> {
    Transitions::attempt(graph, at, robot, answers)
}

/// `items[index]`, with no path to a panic.
#[inline(always)]
pub fn pick<T: Copy, const N: usize>(index: usize, items: &[T; N]) -> T {
    items[index.min(const { N - 1 })]
}

impl<const B: usize, const I: usize, const F: usize, const S: usize> Pools<B, I, F, S> {
    /// Finds the handler that catches a failure, follows its edge, and returns the target's index.
    ///
    /// A handler's words are the offset of the next to try, its target, the index of its counter
    /// (for a `try`, none that exists), its repeats, the number of counters that its edge resets,
    /// and their places. The offset 0 means no handler.
    pub fn recover(&mut self, handlers: &'static [u8], mut offset: usize) -> Option<usize> {
        while offset != 0 {
            let handler = Row::new(handlers, 1, offset);
            match self.ints.get_mut(handler.index(2)) {
                Some(count) if *count >= handler.get(3) => {
                    offset = handler.index(0);
                    continue;
                }
                Some(count) => *count = count.wrapping_add(1),
                None => {}
            }
            (0..handler.index(4)).for_each(|nth| self.reset(handler.index(nth.wrapping_add(5))));
            return Some(handler.index(1));
        }
        None
    }

    fn reset(&mut self, place: usize) {
        match place % 4 {
            0 => self.bools.get_mut(place / 4).map(|running| *running = false),
            _ => self.ints.get_mut(place / 4).map(|count| *count = 0),
        };
    }
}
