//! All that a runner needs of its robots, behind one trait.

use super::slots::{FutureSlots, SlotRequest};
use crate::Severity;
use core::fmt;
use core::pin::Pin;
use core::task::{Context, Poll, ready};
use core::time::Duration;
use pin_project_lite::pin_project;

/// The robots of a runner, with their futures.
pub trait Calls {
    /// Their error.
    type Error;

    /// See [`FutureSlots::poll`].
    fn poll(
        self: Pin<&mut Self>,
        index: usize,
        request: SlotRequest<'_>,
        context: &mut Context<'_>,
    ) -> Poll<Result<(), Self::Error>>;

    /// Waits for the clock to show `time`. With `None`, drops any sleep and stays pending.
    fn sleep(self: Pin<&mut Self>, time: Option<Duration>, context: &mut Context<'_>) -> Poll<()>;

    /// The clock of robot 0.
    fn now(&self) -> Duration;

    /// A robot's `on_error`.
    fn on_error(&self, robot: usize, call: &str, error: &Self::Error) -> Severity;
}

pin_project! {
    /// The one implementation of [`Calls`]. Generated code gives it closures that borrow the robots.
    pub struct AsyncTeam<Slots, Judge, Now, StartSleep, Sleep> {
        #[pin]
        slots: Slots,
        on_error: Judge,
        now: Now,
        start_sleep: StartSleep,
        #[pin]
        sleep: Option<Sleep>,
        until: Option<Duration>,
    }
}

impl<Slots, Judge, Now, StartSleep, Sleep> AsyncTeam<Slots, Judge, Now, StartSleep, Sleep> {
    /// Robots that have no call open.
    pub const fn new(slots: Slots, on_error: Judge, now: Now, start_sleep: StartSleep) -> Self
    where
        Slots: FutureSlots,
        Judge: Fn(usize, &str, &Slots::Error) -> Severity,
        Now: Fn() -> Duration,
        StartSleep: Fn(Duration) -> Sleep,
    {
        Self { slots, on_error, now, start_sleep, sleep: None, until: None }
    }
}

impl<Slots, Judge, Now, StartSleep, Sleep> Calls for AsyncTeam<Slots, Judge, Now, StartSleep, Sleep>
where
    Slots: FutureSlots,
    Judge: Fn(usize, &str, &Slots::Error) -> Severity,
    Now: Fn() -> Duration,
    StartSleep: Fn(Duration) -> Sleep,
    Sleep: Future<Output = ()>,
{
    type Error = Slots::Error;

    fn poll(
        self: Pin<&mut Self>,
        index: usize,
        request: SlotRequest<'_>,
        context: &mut Context<'_>,
    ) -> Poll<Result<(), Self::Error>> {
        self.project().slots.poll(index, request, context)
    }

    fn sleep(self: Pin<&mut Self>, time: Option<Duration>, context: &mut Context<'_>) -> Poll<()> {
        let mut this = self.project();
        if core::mem::replace(this.until, time) != time {
            this.sleep.set(None);
            this.sleep.set(time.map(&*this.start_sleep));
        }
        let Some(sleep) = this.sleep.as_mut().as_pin_mut() else { return Poll::Pending };
        ready!(sleep.poll(context));
        this.sleep.set(None);
        *this.until = None;
        Poll::Ready(())
    }

    fn now(&self) -> Duration {
        (self.now)()
    }

    fn on_error(&self, robot: usize, call: &str, error: &Self::Error) -> Severity {
        (self.on_error)(robot, call, error)
    }
}

impl<Slots, Judge, Now, StartSleep, Sleep> fmt::Debug
    for AsyncTeam<Slots, Judge, Now, StartSleep, Sleep>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AsyncTeam").field("until", &self.until).finish_non_exhaustive()
    }
}
