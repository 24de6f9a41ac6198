//! The range checks of generated code. Each `demand` says what the value has to be.

use super::refused::Refused;
use super::stop::OwnStop;

#[inline(always)]
fn require<T: Into<Refused>>(holds: bool, value: T, demand: &'static str) -> Result<T, OwnStop> {
    if holds { Ok(value) } else { Err(OwnStop::OutOfRange(demand, value.into())) }
}

/// Passes a value that is between `low` and `high`, both included.
#[inline(always)]
pub fn within<T: PartialOrd + Into<Refused>>(
    value: T,
    low: T,
    high: T,
    demand: &'static str,
) -> Result<T, OwnStop> {
    require(low <= value && value <= high, value, demand)
}

/// Passes a value that is in `set`.
#[inline]
pub fn among<T: PartialEq + Into<Refused>>(
    value: T,
    set: &[T],
    demand: &'static str,
) -> Result<T, OwnStop> {
    require(set.contains(&value), value, demand)
}

/// Passes an enum's value, by its name, if it is in `set`.
#[inline]
pub fn among_variants(name: &str, set: &[&str], demand: &'static str) -> Result<(), OwnStop> {
    set.contains(&name)
        .then_some(())
        .ok_or_else(|| OwnStop::OutOfRange(demand, Refused::variant(name)))
}

/// Passes a value that is neither NaN nor infinite.
#[inline(always)]
pub fn finite(value: f64, demand: &'static str) -> Result<f64, OwnStop> {
    require(value.is_finite(), value, demand)
}

/// The same for an `f32`.
#[inline(always)]
pub fn finite_f32(value: f32, demand: &'static str) -> Result<f32, OwnStop> {
    require(value.is_finite(), value, demand)
}

/// Turns a refusal into a failure of call number `call`, whose answer was checked.
#[inline(always)]
pub fn of_answer<T>(call: u32, checked: Result<T, OwnStop>) -> Result<T, OwnStop> {
    checked.map_err(|stop| match stop {
        OwnStop::OutOfRange(demand, value) => OwnStop::BadAnswer(call, demand, value),
        other => other,
    })
}
