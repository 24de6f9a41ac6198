//! The language's `i64` arithmetic and conversions, for machines and the compiler alike.

use super::stop::Trap;

/// `a + b`.
#[inline(always)]
pub fn add(a: i64, b: i64) -> Result<i64, Trap> {
    a.checked_add(b).ok_or(Trap::Overflow)
}

/// `a - b`.
#[inline(always)]
pub fn sub(a: i64, b: i64) -> Result<i64, Trap> {
    a.checked_sub(b).ok_or(Trap::Overflow)
}

/// `a * b`.
#[inline(always)]
pub fn mul(a: i64, b: i64) -> Result<i64, Trap> {
    a.checked_mul(b).ok_or(Trap::Overflow)
}

/// `a / b`.
#[inline(always)]
pub fn div(a: i64, b: i64) -> Result<i64, Trap> {
    a.checked_div(b).ok_or(division_trap(b))
}

/// `a % b`.
#[inline(always)]
pub fn rem(a: i64, b: i64) -> Result<i64, Trap> {
    a.checked_rem(b).ok_or(division_trap(b))
}

#[inline(always)]
const fn division_trap(divisor: i64) -> Trap {
    if divisor == 0 { Trap::DivisionByZero } else { Trap::Overflow }
}

/// `-a`.
#[inline(always)]
pub fn neg(a: i64) -> Result<i64, Trap> {
    a.checked_neg().ok_or(Trap::Overflow)
}

/// `a as f64`.
#[inline(always)]
pub const fn to_f64(a: i64) -> f64 {
    a as f64
}

/// `a as i64`, which truncates.
#[inline(always)]
pub fn to_i64(a: f64) -> Result<i64, Trap> {
    // Both bounds are exact as floats, which `i64::MAX` is not.
    const LIMIT: f64 = -(i64::MIN as f64);
    if (-LIMIT..LIMIT).contains(&a) { Ok(a as i64) } else { Err(Trap::Overflow) }
}

/// NaN, as a call, because rustc warns of a comparison with the constant.
#[inline(always)]
pub const fn nan() -> f64 {
    f64::NAN
}

#[test]
fn conversion_stops_exactly_at_the_ends_of_i64() {
    assert_eq!(to_i64(-9_223_372_036_854_775_808.0), Ok(i64::MIN));
    assert_eq!(to_i64(9_223_372_036_854_774_784.0), Ok(9_223_372_036_854_774_784));
    assert_eq!(to_i64(9_223_372_036_854_775_808.0), Err(Trap::Overflow));
    assert_eq!(to_i64(f64::NAN), Err(Trap::Overflow));
    assert_eq!(to_i64(-2.9), Ok(-2));
}

#[test]
fn division_tells_zero_from_overflow() {
    assert_eq!(div(1, 0), Err(Trap::DivisionByZero));
    assert_eq!(rem(1, 0), Err(Trap::DivisionByZero));
    assert_eq!(div(i64::MIN, -1), Err(Trap::Overflow));
    assert_eq!(rem(i64::MIN, -1), Err(Trap::Overflow));
}
