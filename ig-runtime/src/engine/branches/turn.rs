//! What the code of a vertex tells the scheduler, and asks of it, while it runs.

use super::bits;
use super::state::{CallStage, CallState};
use crate::Reply;
use crate::engine::stop::{OwnStop, Stop};
use core::ops::Range;
use core::time::Duration;

/// One try at one statement.
#[derive(Debug)]
pub struct Turn<'a> {
    pub(super) bits: &'a mut [u8],
    /// The bit of this robot's first method.
    pub(super) first_method: usize,
    pub(super) is_stale: bool,
    /// The call at which an earlier try stopped.
    pub(super) resumed: Option<u16>,
    /// The call that has no answer yet.
    pub(super) call: Option<CallState>,
    /// Whether an action has succeeded or failed.
    pub(super) has_acted: bool,
    /// The statement's duration in nanoseconds, or its lock.
    pub(super) wanted: u64,
    pub(super) time: u64,
    /// The number of the robot that gets the calls.
    pub robot: usize,
    /// See [`Lane::room`](super::Lane::room).
    pub room: usize,
}

impl Turn<'_> {
    /// The number of the call at which an earlier try stopped.
    #[inline(always)]
    pub const fn resumed_at(&self) -> Option<u16> {
        self.resumed
    }

    /// Whether an earlier try has done all that comes before call number `call`.
    #[inline(always)]
    pub fn has_reached(&self, call: u16) -> bool {
        self.resumed.is_some_and(|resumed| resumed >= call)
    }

    /// Whether call number `call` was answered in an earlier try.
    #[inline(always)]
    pub fn is_answered(&self, call: u16) -> bool {
        self.resumed.is_some_and(|resumed| resumed > call)
    }

    /// This branch's room among `rooms`.
    #[inline(always)]
    pub fn room_in<'r, T, const N: usize>(&self, rooms: &'r mut [T; N]) -> &'r mut T {
        &mut rooms[self.room.min(const { N - 1 })]
    }

    /// Comes before the poll of an action. It stops while the method is busy or a guard is stale.
    #[inline(always)]
    pub fn act(&mut self, call: u16, method: u16) -> Result<(), OwnStop> {
        self.open(call, method, true)
    }

    /// Comes before the poll of a condition or a sensor. It stops while the method is busy.
    #[inline(always)]
    pub fn ask(&mut self, call: u16, method: u16) -> Result<(), OwnStop> {
        self.open(call, method, false)
    }

    #[inline]
    fn open(&mut self, number: u16, method: u16, is_action: bool) -> Result<(), OwnStop> {
        if self.call.is_some_and(|call| call.stage != CallStage::Held) {
            return Ok(());
        }
        let bit = self.first_method.wrapping_add(method.into());
        let is_held = is_action && self.is_stale || bits::has(self.bits, bit);
        let stage = if is_held { CallStage::Held } else { CallStage::Open };
        self.call = Some(CallState { number, method, is_action, stage });
        if is_held {
            return Err(OwnStop::Wait);
        }
        bits::set(self.bits, bit, true);
        Ok(())
    }

    /// The method of the call that is being polled.
    #[inline]
    pub fn method(&self) -> usize {
        self.call.map_or(0, |call| call.method.into())
    }

    /// Takes the robot's reply to that poll.
    #[inline(always)]
    pub fn reply<T, E>(&mut self, reply: Reply<T, E>) -> Result<T, Stop<E>> {
        let result = match reply {
            Ok(answer) => Ok(answer),
            Err(nb::Error::Other(error)) => Err(error),
            Err(nb::Error::WouldBlock) => return Err(Stop::Wait),
        };
        let Some(call) = self.call.take() else { return Err(Stop::Wait) };
        bits::set(self.bits, self.first_method.wrapping_add(call.method.into()), false);
        self.has_acted = call.is_action;
        match result {
            // The branch is cancelled, so the rest of its statement must not run.
            Ok(_) if call.stage == CallStage::TooLate && !call.is_action => Err(Stop::Wait),
            result => result.map_err(|error| Stop::Error(call.number.into(), error)),
        }
    }

    /// `now()`.
    #[inline]
    pub const fn now(&self) -> Duration {
        Duration::from_nanos(self.time)
    }

    /// Says how long a `wait` or a `within` lasts.
    #[inline]
    pub const fn timer(&mut self, length: Duration) {
        self.wanted = crate::engine::time::nanos(length).cast_unsigned();
    }

    /// Says which one of `locks` a `lock` takes.
    #[inline]
    pub fn lock(
        &mut self,
        locks: Range<u16>,
        index: i64,
        demand: &'static str,
    ) -> Result<(), OwnStop> {
        let lock = u16::try_from(index).ok().and_then(|index| locks.start.checked_add(index));
        let lock = lock.filter(|lock| locks.contains(lock));
        self.wanted = lock.ok_or(OwnStop::OutOfRange(demand, index.into()))?.into();
        Ok(())
    }
}
