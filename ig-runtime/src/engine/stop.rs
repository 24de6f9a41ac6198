//! The ways in which a vertex can end without a transition. An arm of a machine's `match` leaves
//! through `?` with one of these.

use super::progress::LAST;
use super::refused::Refused;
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
    /// A `fail`, with the name of an enum's value.
    FailWith(Text<'static>),
    /// `fail;`, with the [code](super::Caught::code) of what was caught.
    FailAgain(i64),
    /// An argument or a parameter was out of range. The text says what it has to be.
    OutOfRange(Text<'static>, Refused),
    /// The answer to the call with this number was.
    BadAnswer(u32, Text<'static>, Refused),
    /// The answer to the call with this number does not fit its type, as the text says.
    WrongType(u32, Text<'static>),
    /// This index was outside its list.
    Index(Refused),
    /// Arithmetic went wrong.
    Trap(Trap),
}

/// A fault in an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trap {
    /// The result does not fit.
    Overflow,
    /// The divisor is zero.
    DivisionByZero,
    /// A duration was multiplied or divided by a negative number.
    NegativeDuration,
    /// An index is outside its list.
    Index,
    /// The bounds of a `clamp` are the wrong way round, or one is NaN.
    Clamp,
    /// A value is read before it is set. Only a forged snapshot leads to this.
    Missing,
}

impl Trap {
    #[inline(always)]
    pub(super) fn cause<E>(self) -> Cause<E> {
        match self {
            Self::Overflow => Cause::Overflow,
            Self::DivisionByZero => Cause::DivisionByZero,
            Self::NegativeDuration => Cause::NegativeDuration,
            Self::Index => Cause::OutOfRange("an index must be within its list".into()),
            Self::Clamp => Cause::OutOfRange("the bounds of `clamp` must be in order".into()),
            Self::Missing => Cause::OutOfRange("a variable must be set before it is read".into()),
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
    /// See [`Stop::FailWith`].
    FailWith(&'static str),
    /// See [`Stop::FailAgain`].
    FailAgain(i64),
    /// See [`Stop::OutOfRange`].
    OutOfRange(&'static str, Refused),
    /// See [`Stop::BadAnswer`].
    BadAnswer(u32, &'static str, Refused),
    /// See [`Stop::Index`].
    Index(Refused),
}

impl<E> From<OwnStop> for Stop<E> {
    #[inline(always)]
    fn from(exit: OwnStop) -> Self {
        match exit {
            OwnStop::End => Self::End,
            OwnStop::Wait => Self::Wait,
            OwnStop::Fail(reason) => Self::Fail(reason.into()),
            OwnStop::FailWith(variant) => Self::FailWith(variant.into()),
            OwnStop::FailAgain(code) => Self::FailAgain(code),
            OwnStop::OutOfRange(demand, value) => Self::OutOfRange(demand.into(), value),
            OwnStop::BadAnswer(call, demand, value) => Self::BadAnswer(call, demand.into(), value),
            OwnStop::Index(index) => Self::Index(index),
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

/// The statement `fail` with an enum's value, by its name.
#[inline(always)]
pub const fn fail_with<T>(variant: &'static str) -> Result<T, OwnStop> {
    Err(OwnStop::FailWith(variant))
}

/// The statement `fail;`.
#[inline(always)]
pub const fn fail_again<T>(code: i64) -> Result<T, OwnStop> {
    Err(OwnStop::FailAgain(code))
}
