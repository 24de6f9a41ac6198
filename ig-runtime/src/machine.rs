//! What passes between a host, a machine and a robot.

use crate::Fault;
use crate::engine::Outlook;
use core::time::Duration;

/// What a step did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Status {
    /// The machine made a transition, which may have brought it to `end`.
    Stepped,
    /// No branch can go on yet: each waits for a call, a test, a timer or a lock. Step again later.
    Waiting,
    /// The machine is at `end`, or has cleaned up after a cancel. It stays that way.
    Terminated,
}

/// What a robot's method returns: its answer, `Err(nb::Error::Other(error))`, or
/// `Err(nb::Error::WouldBlock)` while it has not finished.
///
/// After `WouldBlock` the machine repeats the call, with the same arguments, until it is answered
/// or halted. `?` turns a plain `E` into the second kind.
pub type Reply<T, E> = nb::Result<T, E>;

/// A robot's verdict on one of its own errors.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// `try` and `retry` may catch the error.
    #[default]
    Recoverable,
    /// Nothing catches the error, as befits an emergency stop.
    Fatal,
}

/// What came of asking a robot to stop one call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Cancel {
    /// The call is gone, and is not polled again.
    Stopped,
    /// The call has finished, or cannot be stopped. The machine polls it until it answers.
    TooLate,
}

/// A machine of a source with time, branches or cleanup.
///
/// Generated machines have these as inherent methods too, so only generic code needs the trait.
pub trait Cancellable {
    /// Cancels the whole graph: open calls are stopped, and each `finally` that was entered runs.
    ///
    /// Step on until [`Status::Terminated`]. Cleanup may move the robot, so this is no emergency stop.
    fn cancel(&mut self);

    /// Whether [`cancel`](Self::cancel) was called before the machine ended.
    fn was_cancelled(&self) -> bool;

    /// When, by the robot's clock, the machine next wants a step even if no call has finished.
    ///
    /// A time that has passed means at once. It is `None` if only a call can let the machine go on,
    /// if it has ended or has a fault, or if the robot has no clock.
    fn due(&self) -> Option<Duration>;

    /// For the simulations in `testing`. A wrapper around a machine can leave this out.
    #[doc(hidden)]
    fn outlook(&self) -> Option<Outlook> {
        None
    }
}

/// A machine that can drive the robot `R`. For a team, `R` is an array of robots.
///
/// Generated machines have these as inherent methods too, so only generic code needs the trait.
pub trait Machine<R: ?Sized> {
    /// The robot's error.
    type Error;

    /// Makes at most one transition, in bounded time.
    ///
    /// # Errors
    ///
    /// On a fault the machine stays at its vertex, and every later step is a fault too, until
    /// [`resume`](Self::resume).
    fn step(&mut self, robot: &mut R) -> Result<Status, Fault<Self::Error>>;

    /// Steps until the machine is waiting or terminated.
    ///
    /// # Errors
    ///
    /// As [`step`](Self::step).
    fn run(&mut self, robot: &mut R) -> Result<Status, Fault<Self::Error>> {
        loop {
            match self.step(robot)? {
                Status::Stepped => {}
                status => return Ok(status),
            }
        }
    }

    /// Like [`run`](Self::run), but returns [`Status::Stepped`] after `steps` transitions.
    ///
    /// # Errors
    ///
    /// As [`step`](Self::step).
    #[inline]
    fn run_for(&mut self, robot: &mut R, steps: u64) -> Result<Status, Fault<Self::Error>> {
        for _ in 0..steps {
            match self.step(robot)? {
                Status::Stepped => {}
                status => return Ok(status),
            }
        }
        Ok(Status::Stepped)
    }

    /// Stops the robot through its `on_halt`, and abandons any call in progress.
    ///
    /// This is a pause, not an end: **the next step sets the robot going again**, from the start of
    /// the vertex. To keep the robot stopped, do not step.
    ///
    /// # Errors
    ///
    /// If `on_halt` blocks or fails, the machine is still halting: `halt` and `step` poll it
    /// again, and make no other call until it has succeeded.
    fn halt(&mut self, robot: &mut R) -> Reply<(), Self::Error>;

    /// Clears a fault that [allows it](Fault::can_resume), so that the next step starts the vertex
    /// afresh.
    fn resume(&mut self);

    /// The number of the vertex at which the machine stands: with branches, the outermost one.
    fn vertex(&self) -> i64;

    /// Whether the machine has nothing left to do, so that a step gives [`Status::Terminated`].
    fn is_terminated(&self) -> bool;
}
