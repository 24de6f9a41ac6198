//! What `step_async` and `run_async` add to the engine.

use super::drive::{fault, settle};
use super::progress::{AnswerStore, HALTING, OPEN, ProgressStore, VertexProgress};
use super::stop::Stop;
use super::traits::{Vertices, catch};
use crate::{Fault, Severity, Status};
use core::pin::Pin;
use core::task::{Context, Poll};

/// Whether a call or a halt is unfinished. A dropped future cannot go on, so the step halts first.
pub fn owes_halt<G: Vertices<A>, A: AnswerStore>(graph: &mut G) -> bool {
    graph.progress().load().has(HALTING | OPEN)
}

/// Records call number `call` as abandoned, which it is unless [`close`] follows.
#[inline]
pub fn open(progress: &mut impl ProgressStore, call: u32) {
    progress.store(VertexProgress::new(HALTING | OPEN, call));
}

/// Takes the result of the call that [`open`] recorded.
#[inline]
pub fn close<T, E>(result: Result<T, E>, progress: &mut impl ProgressStore) -> Result<T, Stop<E>> {
    let call = progress.load().call;
    progress.store(VertexProgress::FRESH);
    result.map_err(|error| Stop::Error(call, error))
}

/// The result of a step whose transition had this `outcome`.
#[inline]
pub fn conclude<G: Vertices<A>, E, A: AnswerStore>(
    graph: &mut G,
    outcome: Result<(), Stop<E>>,
    on_error: impl FnOnce(&str, &E) -> Severity,
) -> Result<Status, Fault<E>> {
    match outcome.or_else(|stop| catch(graph, graph.at(), stop, on_error)) {
        Ok(()) => Ok(Status::Stepped),
        Err(stop) => {
            settle(graph, stop, VertexProgress::FRESH).map_err(|pending| fault(graph, pending))
        }
    }
}

/// Lets the executor run its other tasks once.
#[derive(Debug, Default)]
pub struct Yield {
    yielded: bool,
}

impl Yield {
    /// A future that is pending once.
    pub const fn once() -> Self {
        Self { yielded: false }
    }
}

impl Future for Yield {
    type Output = ();

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<()> {
        if core::mem::replace(&mut self.yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    }
}
