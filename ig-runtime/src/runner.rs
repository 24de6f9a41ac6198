//! Runs a machine on robots with `async` methods.

use crate::engine::{Calls, Pool, Runnable, Wish};
use crate::{Fault, Status};
use core::fmt;
use core::future::poll_fn;
use core::pin::Pin;
use core::task::{Context, Poll, ready};
use core::time::Duration;
use pin_project_lite::pin_project;

/// How many steps a runner makes before it lets the executor's other tasks run.
const STEPS_AT_A_TIME: u8 = 64;

pin_project! {
    /// A machine together with the futures of its open calls, from the machine's `runner` method.
    ///
    /// Pin it, and call its methods through `as_mut()`. Their futures can be dropped at any time,
    /// and no call is lost. Dropping the runner itself drops the open calls, and the machine's next
    /// step then halts the robot first.
    pub struct Runner<'a, M: Runnable, C> {
        machine: Lease<'a, M>,
        #[pin]
        calls: C,
        // When a resting `wait` or `guard` next asks.
        ask_at: Option<Duration>,
        steps_left: u8,
    }
}

struct Lease<'a, M: Runnable>(&'a mut M);

impl<M: Runnable> Drop for Lease<'_, M> {
    fn drop(&mut self) {
        self.0.controls().abandon_calls();
    }
}

/// What the future of a `step` or a `run` holds.
struct Stepping<'r, 'a, M: Runnable, C: Calls> {
    runner: Pin<&'r mut Runner<'a, M, C>>,
    is_asleep: bool,
}

impl<M: Runnable, C: Calls> Stepping<'_, '_, M, C> {
    fn poll(&mut self, context: &mut Context<'_>) -> Poll<Result<Status, Fault<C::Error>>> {
        let polled = self.runner.as_mut().poll_step(context);
        self.is_asleep = polled.is_pending();
        polled
    }
}

/// The host may drop the future to take a snapshot, which has to count the time that was slept.
impl<M: Runnable, C: Calls> Drop for Stepping<'_, '_, M, C> {
    fn drop(&mut self) {
        if self.is_asleep {
            let runner = self.runner.as_mut().project();
            runner.machine.0.controls().run_timers_until(runner.calls.now());
        }
    }
}

impl<'a, M: Runnable, C: Calls> Runner<'a, M, C> {
    #[doc(hidden)]
    pub fn new(machine: &'a mut M, calls: C) -> Self {
        machine.controls().abandon_calls();
        Self { machine: Lease(machine), calls, ask_at: None, steps_left: STEPS_AT_A_TIME }
    }

    /// Waits until the machine has made one transition, or has terminated. It is never `Waiting`.
    ///
    /// # Errors
    ///
    /// As [`Machine::step`](crate::Machine::step).
    pub fn step(self: Pin<&mut Self>) -> impl Future<Output = Result<Status, Fault<C::Error>>> {
        let mut stepping = Stepping { runner: self, is_asleep: false };
        poll_fn(move |context| stepping.poll(context))
    }

    /// Steps until the machine has terminated. While no branch can go on, it sleeps.
    ///
    /// # Errors
    ///
    /// As [`Machine::step`](crate::Machine::step).
    pub fn run(self: Pin<&mut Self>) -> impl Future<Output = Result<Status, Fault<C::Error>>> {
        let mut stepping = Stepping { runner: self, is_asleep: false };
        poll_fn(move |context| {
            while ready!(stepping.poll(context))? == Status::Stepped {}
            Poll::Ready(Ok(Status::Terminated))
        })
    }

    /// Drops each open call, and awaits `on_halt` for it. This is a pause, as
    /// [`Machine::halt`](crate::Machine::halt) is.
    ///
    /// # Errors
    ///
    /// If an `on_halt` fails, the machine is still halting.
    pub fn halt(mut self: Pin<&mut Self>) -> impl Future<Output = Result<(), C::Error>> {
        poll_fn(move |context| {
            let this = self.as_mut().project();
            let methods = this.machine.0.controls().method_count();
            match this.machine.0.poll_halt(Pool::new(this.calls, context, methods)) {
                Ok(()) => Poll::Ready(Ok(())),
                Err(nb::Error::Other(error)) => Poll::Ready(Err(error)),
                Err(nb::Error::WouldBlock) => Poll::Pending,
            }
        })
    }

    /// See [`Cancellable::cancel`](crate::Cancellable::cancel). Run on, for the cleanup.
    pub fn cancel(self: Pin<&mut Self>) {
        self.project().machine.0.cancel();
    }

    /// See [`Machine::resume`](crate::Machine::resume).
    pub fn resume(self: Pin<&mut Self>) {
        self.project().machine.0.controls().resume();
    }

    /// The machine, to see where it stands or to take a snapshot.
    pub fn machine(&self) -> &M {
        self.machine.0
    }

    fn poll_step(
        self: Pin<&mut Self>,
        context: &mut Context<'_>,
    ) -> Poll<Result<Status, Fault<C::Error>>> {
        let mut this = self.project();
        let machine = &mut *this.machine.0;
        let (methods, every) = (machine.controls().method_count(), machine.controls().every());
        while let Some(steps_left) = this.steps_left.checked_sub(1) {
            *this.steps_left = steps_left;
            // A wake-up from some call is no reason for the other branches to ask before their time.
            let is_early = |time: Duration| {
                time.checked_sub(this.calls.now())
                    .is_some_and(|left| !left.is_zero() && Some(left) <= every)
            };
            *this.ask_at = this.ask_at.filter(|&time| is_early(time));
            let pool = Pool::new(this.calls.as_mut(), context, methods);
            match machine.poll_step(pool, this.ask_at.is_none()) {
                Ok(Status::Waiting) => {}
                result => {
                    *this.ask_at = None;
                    return Poll::Ready(result);
                }
            }
            let Wish { now, ask, timer } = machine.controls().wish();
            if now {
                *this.ask_at = None;
                continue;
            }
            if ask && this.ask_at.is_none() {
                // With no clock to sleep by, a `wait` asks whenever the executor comes round.
                let Some(every) = every else { break };
                *this.ask_at = Some(this.calls.now().saturating_add(every));
            }
            let wake_at = this.ask_at.filter(|_| ask).into_iter().chain(timer).min();
            if this.calls.as_mut().sleep(wake_at, context).is_pending() {
                *this.steps_left = STEPS_AT_A_TIME;
                return Poll::Pending;
            }
        }
        *this.steps_left = STEPS_AT_A_TIME;
        context.waker().wake_by_ref();
        Poll::Pending
    }
}

impl<M: Runnable + fmt::Debug, C> fmt::Debug for Runner<'_, M, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Runner").field("machine", &self.machine.0).finish_non_exhaustive()
    }
}
