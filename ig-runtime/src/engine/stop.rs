//! The ways in which a vertex can end without a transition. An arm of a machine's `match` leaves
//! through `?` with one of these.

use super::progress::LAST;
use crate::{Cause, Reply, Text};

/// Why a vertex made no transition.
#[derive(Debug)]
pub enum Stop<E> {
    /// The vertex is `end`.
    End,
    /// The test of a `wait` was false.
    Wait,
    /// The call with this number has not finished.
    Blocked(u32),
    /// The call with this number failed.
    Error(u32, E),
    /// The call with this number got no answer of its type.
    Unsupported(u32),
    /// A `fail`, with its reason.
    Fail(Text<'static>),
    /// An argument was out of range. The text says what it has to be.
    OutOfRange(Text<'static>),
    /// Arithmetic went wrong.
    Trap(Trap),
}

/// A fault in the arithmetic of `i64`s and durations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trap {
    /// The result does not fit.
    Overflow,
    /// The divisor is zero.
    DivisionByZero,
    /// A duration was multiplied or divided by a negative number.
    NegativeDuration,
}

impl Trap {
    #[inline(always)]
    pub(super) fn cause<E>(self) -> Cause<E> {
        match self {
            Self::Overflow => Cause::Overflow,
            Self::DivisionByZero => Cause::DivisionByZero,
            Self::NegativeDuration => Cause::NegativeDuration,
        }
    }
}

impl<E> Stop<E> {
    /// The stop for a reply to call number `call`.
    #[inline(always)]
    pub fn at(call: u32, error: nb::Error<E>) -> Self {
        match error {
            nb::Error::WouldBlock => Self::Blocked(call),
            nb::Error::Other(error) => Self::Error(call, error),
        }
    }
}

impl<E> From<nb::Error<E>> for Stop<E> {
    #[inline(always)]
    fn from(error: nb::Error<E>) -> Self {
        Self::at(LAST, error)
    }
}

impl<E> From<Trap> for Stop<E> {
    #[inline(always)]
    fn from(trap: Trap) -> Self {
        Self::Trap(trap)
    }
}

/// A stop that the graph causes itself. It holds no error of the robot's, so `?` need not infer one.
#[derive(Clone, Copy, Debug)]
pub enum OwnStop {
    /// See [`Stop::End`].
    End,
    /// See [`Stop::Wait`].
    Wait,
    /// See [`Stop::Fail`].
    Fail(&'static str),
    /// See [`Stop::OutOfRange`].
    OutOfRange(&'static str),
}

impl<E> From<OwnStop> for Stop<E> {
    #[inline(always)]
    fn from(exit: OwnStop) -> Self {
        match exit {
            OwnStop::End => Self::End,
            OwnStop::Wait => Self::Wait,
            OwnStop::Fail(reason) => Self::Fail(reason.into()),
            OwnStop::OutOfRange(demand) => Self::OutOfRange(demand.into()),
        }
    }
}

/// The answer to call number `call`, for a call that is not its vertex's last.
#[inline(always)]
pub fn answer<T, E>(call: u32, reply: Reply<T, E>) -> Result<T, Stop<E>> {
    reply.map_err(|error| Stop::at(call, error))
}

/// The vertex `end`.
#[inline(always)]
pub const fn end() -> Result<(), OwnStop> {
    Err(OwnStop::End)
}

/// The statement `wait`.
#[inline(always)]
pub const fn wait(holds: bool) -> Result<(), OwnStop> {
    if holds { Ok(()) } else { Err(OwnStop::Wait) }
}

/// The statement `fail`.
#[inline(always)]
pub const fn fail(reason: &'static str) -> Result<(), OwnStop> {
    Err(OwnStop::Fail(reason))
}

/// The statement `fail`, in an arm that has to give a value.
#[inline(always)]
pub const fn failed<T>(reason: &'static str) -> Result<T, OwnStop> {
    Err(OwnStop::Fail(reason))
}

/// The vertex `end`, likewise.
#[inline(always)]
pub const fn ended<T>() -> Result<T, OwnStop> {
    Err(OwnStop::End)
}

/// Passes an argument that is between `low` and `high`, both included.
#[inline(always)]
pub fn within<T: PartialOrd>(
    value: T,
    low: T,
    high: T,
    demand: &'static str,
) -> Result<T, OwnStop> {
    if low <= value && value <= high { Ok(value) } else { Err(OwnStop::OutOfRange(demand)) }
}

/// Passes an argument that is in `set`.
#[inline]
pub fn among<T: PartialEq>(value: T, set: &[T], demand: &'static str) -> Result<T, OwnStop> {
    if set.contains(&value) { Ok(value) } else { Err(OwnStop::OutOfRange(demand)) }
}

/// Passes an argument that is neither NaN nor infinite.
#[inline(always)]
pub const fn finite(value: f64, demand: &'static str) -> Result<f64, OwnStop> {
    if value.is_finite() { Ok(value) } else { Err(OwnStop::OutOfRange(demand)) }
}
