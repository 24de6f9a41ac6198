//! What the engine needs to know of a machine. Generated code and the interpreter implement it.

use super::failure::{Caught, FailureOrigin, Why};
use super::progress::{AnswerStore, ProgressStore, VertexProgress};
use super::site::{Site, name};
use super::stop::Stop;
use crate::{Reply, Severity, Text};
use core::ops::Deref;

/// A machine, apart from any robot. `A` holds the answers that its vertices keep.
pub trait Vertices<A: AnswerStore>: Sized {
    /// Names a vertex.
    type State: Copy;
    /// A string of the source.
    type Name: Clone + Deref<Target = str> + Into<Text<'static>>;
    /// Holds the progress.
    type Storage: ProgressStore<Answers = A>;

    /// The vertex at which the machine stands.
    fn at(&self) -> Self::State;
    /// That vertex's source.
    fn site(&self) -> Site<'_, Self::Name>;
    /// The names of its calls.
    #[inline(always)]
    fn calls(&self) -> &[Self::Name] {
        self.site().calls
    }
    /// The progress within it.
    fn progress(&mut self) -> &mut Self::Storage;

    /// After a failure at `at`, where the machine stands, follows the edge of the handler that
    /// catches it. Returns whether there is one.
    #[inline(always)]
    fn recover(&mut self, _at: Self::State) -> bool {
        false
    }

    /// If some handler asks what has failed: every text that a failure can carry.
    #[inline(always)]
    fn texts(&self) -> Option<&[Self::Name]> {
        None
    }

    /// Takes the place of [`recover`](Self::recover) in a graph that has such handlers.
    #[inline(always)]
    fn recover_from(&mut self, at: Self::State, _failure: &Caught<Self::Name>) -> bool {
        self.recover(at)
    }

    /// The source of the vertex with this number, at which a failure began that `fail;` passes on.
    #[inline(always)]
    fn site_of(&self, _vertex: i64) -> Site<'_, Self::Name> {
        self.site()
    }
}

/// How a machine moves, with the robot `R`.
pub trait Transitions<R: ?Sized, A: AnswerStore>: Vertices<A> {
    /// The robot's error.
    type Error;

    /// Carries out the vertex `at`, where the machine stands, and goes to its successor. `at` is a
    /// parameter so that the `match` folds away wherever it is a constant.
    fn transition(
        &mut self,
        at: Self::State,
        robot: &mut R,
        progress: &mut VertexProgress<A>,
    ) -> Result<(), Stop<Self::Error>>;

    /// A transition that goes to the vertex's handler if it fails.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn attempt(
        &mut self,
        at: Self::State,
        robot: &mut R,
        progress: &mut VertexProgress<A>,
    ) -> Result<(), Stop<Self::Error>> {
        match self.transition(at, robot, progress) {
            Ok(()) => Ok(()),
            Err(stop) => catch(self, at, stop, |call, error| Self::on_error(robot, call, error)),
        }
    }

    /// Makes transitions as fast as it can. It returns `Ok` at a vertex that it has no code for,
    /// and the engine then makes a single step.
    #[inline(always)]
    fn sweep(
        &mut self,
        robot: &mut R,
        progress: &mut VertexProgress<A>,
    ) -> Result<(), Stop<Self::Error>> {
        loop {
            self.attempt(self.at(), robot, progress)?;
        }
    }

    /// Whether the machine stands where a sweep is fastest to start.
    #[inline(always)]
    fn is_at_start(&self) -> bool {
        true
    }

    /// The robot's `on_halt`.
    fn on_halt(robot: &mut R, call: Option<&str>) -> Reply<(), Self::Error>;
    /// The robot's `on_error`.
    fn on_error(robot: &mut R, call: &str, error: &Self::Error) -> Severity;
}

/// Shows an error to the robot, and lets a handler catch it or a `fail`.
#[inline(always)]
pub(super) fn catch<G: Vertices<A>, E, A: AnswerStore>(
    graph: &mut G,
    at: G::State,
    stop: Stop<E>,
    on_error: impl FnOnce(&str, &E) -> Severity,
) -> Result<(), Stop<E>> {
    let is_failure = match &stop {
        Stop::Error(call, error) => {
            on_error(name(graph.calls(), *call).map_or("", |name| name), error)
                == Severity::Recoverable
        }
        Stop::Fail(_) | Stop::FailWith(_) | Stop::FailAgain(_) | Stop::BadAnswer(..) => true,
        _ => false,
    };
    let is_caught = is_failure
        && match graph.texts() {
            None => graph.recover(at),
            Some(texts) => graph.recover_from(at, &describe(graph, &stop, texts)),
        };
    if is_caught { Ok(()) } else { Err(stop) }
}

#[cold]
fn describe<G: Vertices<A>, E, A: AnswerStore>(
    graph: &G,
    stop: &Stop<E>,
    texts: &[G::Name],
) -> Caught<G::Name> {
    let with_text = |why, text| FailureOrigin::with_text((), why, text, texts);
    let origin = match stop {
        Stop::FailAgain(code) => {
            let origin = FailureOrigin::decode(*code);
            return origin.describe(&graph.site_of(origin.at), texts);
        }
        Stop::Fail(reason) => with_text(Why::Fail, reason),
        Stop::FailWith(variant) => with_text(Why::Variant, variant),
        Stop::BadAnswer(_, demand, _) => with_text(Why::Answer, demand),
        Stop::Error(call, _) => {
            let last = graph.calls().len().saturating_sub(1);
            FailureOrigin { at: (), why: Why::Error, detail: last.min(*call as usize) as u16 }
        }
        _ => return Caught::NOTHING,
    };
    origin.describe(&graph.site(), texts)
}
