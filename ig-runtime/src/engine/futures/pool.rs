//! A runner's futures, as the scheduler and generated code see them during one step.

use super::calls::Calls;
use super::slots::{Exchange, Hook, SlotRequest};
use crate::engine::branches::{Blueprint, Crew, Next, OpenCall, Scheduler, Turn, Wish};
use crate::engine::stop::Stop;
use crate::{Cancel, Cancellable, Fault, Reply, Severity, Status};
use core::fmt;
use core::pin::Pin;
use core::task::{Context, Poll};
use core::time::Duration;

/// The futures, and the task to wake. Each robot has a slot for each method, and then one for a halt
/// with no call open.
pub struct Pool<'a, 'w, E> {
    calls: Pin<&'a mut (dyn Calls<Error = E> + 'a)>,
    context: &'a mut Context<'w>,
    methods: usize,
}

impl<'a, 'w, E> Pool<'a, 'w, E> {
    pub(crate) fn new(
        calls: Pin<&'a mut (dyn Calls<Error = E> + 'a)>,
        context: &'a mut Context<'w>,
        methods: usize,
    ) -> Self {
        Self { calls, context, methods }
    }

    /// Polls the call that `turn` has open. The arguments are only used if it is new.
    pub fn call<A: 'static, T: 'static>(
        &mut self,
        turn: &mut Turn<'_>,
        arguments: A,
    ) -> Result<T, Stop<E>> {
        let mut exchange =
            Exchange { arguments: Some(arguments), answer: None, lacks_arguments: false };
        let reply = self.poll(turn.robot, turn.method(), SlotRequest::Call(&mut exchange));
        turn.reply(reply.and_then(|()| exchange.answer.ok_or(nb::Error::WouldBlock)))
    }

    /// The same for arguments that take cloning. They are only made if the call is new.
    pub fn call_with<A: 'static, T: 'static>(
        &mut self,
        turn: &mut Turn<'_>,
        arguments: impl FnOnce() -> A,
    ) -> Result<T, Stop<E>> {
        let mut exchange =
            Exchange::<A, T> { arguments: None, answer: None, lacks_arguments: false };
        let reply = self.poll(turn.robot, turn.method(), SlotRequest::Call(&mut exchange));
        if exchange.lacks_arguments {
            return self.call(turn, arguments());
        }
        turn.reply(reply.and_then(|()| exchange.answer.ok_or(nb::Error::WouldBlock)))
    }

    fn poll(&mut self, robot: usize, method: usize, request: SlotRequest<'_>) -> Reply<(), E> {
        let index = robot.wrapping_mul(self.methods.wrapping_add(1)).wrapping_add(method);
        match self.calls.as_mut().poll(index, request, self.context) {
            Poll::Ready(result) => Ok(result?),
            Poll::Pending => Err(nb::Error::WouldBlock),
        }
    }
}

impl<E> fmt::Debug for Pool<'_, '_, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pool").finish_non_exhaustive()
    }
}

/// How a graph moves when its calls are futures.
pub trait Awaited: Blueprint<Name = &'static str> {
    /// Carries out the vertex `at`, or goes on with it.
    fn transition<E>(
        &mut self,
        at: Self::State,
        calls: &mut Pool<'_, '_, E>,
        turn: &mut Turn<'_>,
    ) -> Result<Next<Self::State>, Stop<E>>;
}

impl<G: Awaited, E> Crew<G> for Pool<'_, '_, E> {
    type Error = E;

    fn transition(
        &mut self,
        graph: &mut G,
        at: G::State,
        turn: &mut Turn<'_>,
    ) -> Result<Next<G::State>, Stop<E>> {
        graph.transition(at, self, turn)
    }

    fn now(&mut self) -> Duration {
        self.calls.now()
    }

    fn on_cancel(&mut self, robot: usize, call: OpenCall<'_, &'static str>) -> Reply<Cancel, E> {
        self.poll(robot, call.method, SlotRequest::Stop(Hook::Cancel(call.name)))?;
        Ok(Cancel::Stopped)
    }

    fn on_halt(&mut self, robot: usize, call: Option<OpenCall<'_, &'static str>>) -> Reply<(), E> {
        let (method, name) = call.map_or((self.methods, None), |it| (it.method, Some(*it.name)));
        self.poll(robot, method, SlotRequest::Stop(Hook::Halt(name)))
    }

    fn on_error(&mut self, robot: usize, call: &str, error: &E) -> Severity {
        self.calls.on_error(robot, call, error)
    }
}

/// A machine that a runner can drive. Its graph's type is private, so it lends that only as `dyn`.
pub trait Runnable: Cancellable {
    /// See [`Scheduler::step_asking`].
    fn poll_step<E>(&mut self, pool: Pool<'_, '_, E>, asks: bool) -> Result<Status, Fault<E>>;

    /// See [`Scheduler::halt`].
    fn poll_halt<E>(&mut self, pool: Pool<'_, '_, E>) -> Reply<(), E>;

    /// The rest of what a runner needs.
    fn controls(&mut self) -> &mut dyn Controls;
}

/// What a runner needs of a scheduler, apart from its robots.
pub trait Controls {
    /// How many methods the graph calls.
    fn method_count(&self) -> usize;

    /// See [`Extent::every`](crate::engine::Extent::every).
    fn every(&self) -> Option<Duration>;

    /// See [`Scheduler::wish`].
    fn wish(&self) -> Wish;

    /// See [`Scheduler::abandon_calls`].
    fn abandon_calls(&mut self);

    /// See [`Scheduler::run_timers_until`].
    fn run_timers_until(&mut self, now: Duration);

    /// See [`Scheduler::resume`].
    fn resume(&mut self);
}

impl<G: Blueprint> Controls for Scheduler<G> {
    fn method_count(&self) -> usize {
        self.graph.methods().len()
    }

    fn every(&self) -> Option<Duration> {
        self.graph.extent().every
    }

    fn wish(&self) -> Wish {
        Self::wish(self)
    }

    fn abandon_calls(&mut self) {
        Self::abandon_calls(self);
    }

    fn run_timers_until(&mut self, now: Duration) {
        Self::run_timers_until(self, now);
    }

    fn resume(&mut self) {
        Self::resume(self);
    }
}
