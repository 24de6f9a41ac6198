//! The ways in which a vertex can end without a transition. An arm of a machine's `match` leaves
//! through `?` with one of these.

use super::progress::LAST;
use crate::Text;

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
    /// An argument broke this demand.
    OutOfRange(Text<'static>),
    /// Arithmetic went wrong.
    Trap(Trap),
}

/// A fault in `i64` arithmetic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trap {
    /// The result does not fit.
    Overflow,
    /// The divisor is zero.
    DivisionByZero,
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

/// A stop that involves no error of the robot's, so that `?` need not infer its type.
#[derive(Clone, Copy, Debug)]
pub enum Exit {
    /// See [`Stop::End`].
    End,
    /// See [`Stop::Wait`].
    Wait,
    /// See [`Stop::Fail`].
    Fail(&'static str),
    /// See [`Stop::OutOfRange`].
    OutOfRange(&'static str),
}

impl<E> From<Exit> for Stop<E> {
    #[inline(always)]
    fn from(exit: Exit) -> Self {
        match exit {
            Exit::End => Self::End,
            Exit::Wait => Self::Wait,
            Exit::Fail(reason) => Self::Fail(reason.into()),
            Exit::OutOfRange(demand) => Self::OutOfRange(demand.into()),
        }
    }
}

/// The vertex `end`.
#[inline(always)]
pub const fn end() -> Result<(), Exit> {
    Err(Exit::End)
}

/// The statement `wait`.
#[inline(always)]
pub const fn wait(holds: bool) -> Result<(), Exit> {
    if holds { Ok(()) } else { Err(Exit::Wait) }
}

/// The statement `fail`.
#[inline(always)]
pub const fn fail(reason: &'static str) -> Result<(), Exit> {
    Err(Exit::Fail(reason))
}

/// Passes an argument that is between `low` and `high`, both included.
#[inline(always)]
pub fn within<T: PartialOrd>(value: T, low: T, high: T, demand: &'static str) -> Result<T, Exit> {
    if low <= value && value <= high { Ok(value) } else { Err(Exit::OutOfRange(demand)) }
}

/// Passes an argument that is in `set`.
#[inline]
pub fn among<T: PartialEq>(value: T, set: &[T], demand: &'static str) -> Result<T, Exit> {
    if set.contains(&value) { Ok(value) } else { Err(Exit::OutOfRange(demand)) }
}

/// Passes an argument that is neither NaN nor infinite.
#[inline(always)]
pub const fn finite(value: f64, demand: &'static str) -> Result<f64, Exit> {
    if value.is_finite() { Ok(value) } else { Err(Exit::OutOfRange(demand)) }
}
