//! Arithmetic on durations.

use super::stop::Trap;
use super::time::nanos;
use core::time::Duration;

/// The duration of this many nanoseconds.
#[inline]
pub const fn duration(nanos: i64) -> Result<Duration, Trap> {
    if nanos < 0 { Err(Trap::NegativeDuration) } else { Ok(Duration::from_nanos(nanos as u64)) }
}

/// The same, rounded to the nearest nanosecond.
#[inline]
pub fn rounded_duration(nanos: f64) -> Result<Duration, Trap> {
    if nanos < 0.0 {
        return Err(Trap::NegativeDuration);
    }
    let whole = super::operators::to_i64(nanos)?;
    duration(whole.saturating_add((nanos - whole as f64 >= 0.5).into()))
}

/// `a + b`.
#[inline]
pub fn add_durations(a: Duration, b: Duration) -> Result<Duration, Trap> {
    duration(super::operators::add(nanos(a), nanos(b))?)
}

/// `a - b`, or zero. `Duration`'s own subtraction leaves a path to a panic in the binary.
#[inline]
pub fn subtract_durations(a: Duration, b: Duration) -> Duration {
    Duration::from_nanos(nanos(a).cast_unsigned().saturating_sub(nanos(b).cast_unsigned()))
}
