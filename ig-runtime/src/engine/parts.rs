//! Reaching the parts of lists and options, with no path to a panic.

use super::numbers::Integer;
use super::stop::{OwnStop, Trap};

/// `list[index]`.
#[inline(always)]
pub fn item<T, I: Integer>(list: &[T], index: I) -> Result<&T, OwnStop> {
    position(index).and_then(|position| list.get(position)).ok_or(outside(index))
}

/// The same, to assign to it.
#[inline(always)]
pub fn item_mut<T, I: Integer>(list: &mut [T], index: I) -> Result<&mut T, OwnStop> {
    position(index).and_then(|position| list.get_mut(position)).ok_or(outside(index))
}

#[inline(always)]
fn position(index: impl Integer) -> Option<usize> {
    usize::try_from(index.into()).ok()
}

#[inline(always)]
fn outside(index: impl Integer) -> OwnStop {
    let index: i128 = index.into();
    OwnStop::Index(if index < 0 { (index as i64).into() } else { (index as u64).into() })
}

/// `list.len()`.
#[inline(always)]
pub const fn length<T>(list: &[T]) -> i64 {
    list.len() as i64
}

/// What is in an option that has been tested, or in a variable that has no value until it is set.
#[inline(always)]
pub fn inside<T>(option: &Option<T>) -> Result<&T, Trap> {
    option.as_ref().ok_or(Trap::Missing)
}

/// The same, to assign to a part of it.
#[inline(always)]
pub fn inside_mut<T>(option: &mut Option<T>) -> Result<&mut T, Trap> {
    option.as_mut().ok_or(Trap::Missing)
}

/// The same, to move it out.
#[inline(always)]
pub fn unwrapped<T>(option: Option<T>) -> Result<T, Trap> {
    option.ok_or(Trap::Missing)
}

/// `value.clone()`, whatever methods its type has of its own.
#[inline(always)]
pub fn copy<T: Clone>(value: &T) -> T {
    value.clone()
}

/// `[value; N]`, for a value that is not `Copy`.
#[inline]
pub fn repeat<T: Clone, const N: usize>(value: &T) -> [T; N] {
    core::array::from_fn(|_| value.clone())
}
