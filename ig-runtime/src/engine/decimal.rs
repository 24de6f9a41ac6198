//! Writes a float with integer arithmetic only.
//!
//! Any fault can hold a float. With `core`'s formatting, every firmware that prints a fault would
//! link some 20 KB of code for `f64`, even if its graph has none.

use core::fmt;

/// Writes the float whose `bits` have fields of these widths, with as few digits as identify it.
pub fn write_float(
    f: &mut fmt::Formatter<'_>,
    bits: u64,
    fraction_bits: u32,
    exponent_bits: u32,
) -> fmt::Result {
    let (fraction, top) = (bits & ((1 << fraction_bits) - 1), (1 << exponent_bits) - 1);
    let exponent = (bits >> fraction_bits) as i32 & top;
    if exponent == top && fraction != 0 {
        return f.write_str("NaN");
    }
    f.write_str(if bits >> (fraction_bits + exponent_bits) == 0 { "" } else { "-" })?;
    if exponent == top {
        return f.write_str("inf");
    }
    let mantissa = fraction | u64::from(exponent != 0) << fraction_bits;
    if mantissa == 0 {
        return f.write_str("0.0");
    }
    let exponent = exponent.max(1) - top / 2 - fraction_bits as i32;
    let (step, mut power) = power_of_two(exponent);
    let exact = u128::from(mantissa) * step;
    // Below a power of two the floats are twice as dense. And `step` is not quite exact.
    let error = u128::from(exponent.unsigned_abs()) * (exact >> 68);
    let slack = step / if fraction == 0 { 4 } else { 2 } - error;
    let (mut digits, mut unit) = (exact, 10);
    while unit / 10 <= exact && ((exact + unit / 2) / unit * unit).abs_diff(exact) < slack {
        (digits, power) = ((exact + unit / 2) / unit, power + 1);
        unit = unit.saturating_mul(10);
    }
    write_decimal(f, digits as u64, power)
}

/// 2 to the power `exponent`, as a number of about 70 bits times a power of ten.
fn power_of_two(exponent: i32) -> (u128, i32) {
    const LEAST: u128 = 400_000_000_000_000_000_000;
    let (mut digits, mut power) = (1_000_000_000_000_000_000_000, -21);
    for _ in 0..exponent.unsigned_abs() {
        digits = if exponent > 0 { digits * 2 } else { digits / 2 };
        if digits >= LEAST * 10 {
            (digits, power) = ((digits + 5) / 10, power + 1);
        } else if digits < LEAST {
            (digits, power) = (digits * 10, power - 1);
        }
    }
    (digits, power)
}

/// Writes `digits` times ten to the `power`, as `{:?}` lays out a float.
fn write_decimal(f: &mut fmt::Formatter<'_>, digits: u64, power: i32) -> fmt::Result {
    let magnitude = digits.checked_ilog10().unwrap_or(0) as i32 + power;
    let is_plain = (-4..16).contains(&magnitude);
    if is_plain && power >= 0 {
        return write!(f, "{}.0", digits * 10_u64.pow(power as u32));
    }
    let places = (if is_plain { -power } else { magnitude - power }) as usize;
    let unit = 10_u64.saturating_pow(places as u32);
    write!(f, "{}", digits / unit)?;
    if places > 0 {
        write!(f, ".{:0places$}", digits % unit)?;
    }
    if is_plain { Ok(()) } else { write!(f, "e{magnitude}") }
}
