//! The language's durations, for machines and the compiler alike.
//!
//! A duration is a whole number of nanoseconds that fits an `i64`, which is about 292 years. To
//! multiply or divide one, the code converts it to that number and back.

use core::fmt;
use core::time::Duration;

const UNITS: [(&str, u64); 5] = [
    ("h", 3_600_000_000_000),
    ("min", 60_000_000_000),
    ("s", 1_000_000_000),
    ("ms", 1_000_000),
    ("us", 1_000),
];

/// The nanoseconds in a duration. A longer one from the host counts as the longest.
#[inline]
pub const fn nanos(duration: Duration) -> i64 {
    let whole = duration.as_secs().saturating_mul(1_000_000_000);
    let nanos = whole.saturating_add(duration.subsec_nanos() as u64);
    if nanos > i64::MAX as u64 { i64::MAX } else { nanos as i64 }
}

/// A duration from the host, cut down to the longest that a graph can hold.
#[inline]
pub const fn held(duration: Duration) -> Duration {
    Duration::from_nanos(nanos(duration) as u64)
}

/// Reads a literal such as `1.5s`. `None` if it is none, is too long, or splits a nanosecond.
pub fn parse_duration(text: &str) -> Option<Duration> {
    let (number, unit) = text.split_at(text.find(|next: char| next.is_ascii_alphabetic())?);
    let (_, mut unit) = *UNITS.iter().find(|(name, _)| *name == unit)?;
    let (whole, fraction) = number.split_once('.').unwrap_or((number, "0"));
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
    (is_digits(whole) && is_digits(fraction)).then_some(())?;
    let mut total = whole.parse::<u64>().ok()?.checked_mul(unit)?;
    for digit in fraction.trim_end_matches('0').bytes() {
        unit = unit.is_multiple_of(10).then_some(unit / 10)?;
        total = total.checked_add(u64::from(digit - b'0') * unit)?;
    }
    i64::try_from(total).is_ok().then(|| Duration::from_nanos(total))
}

/// Displays a duration as a literal.
#[derive(Clone, Copy, Debug)]
pub struct DurationLiteral(pub Duration);

impl fmt::Display for DurationLiteral {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let nanos = nanos(self.0).cast_unsigned();
        // Hours and minutes are only used whole.
        let suits = |&&(name, unit): &&(&str, u64)| match name {
            "h" | "min" => nanos >= unit && nanos.is_multiple_of(unit),
            _ => nanos >= unit || nanos == 0,
        };
        let (name, unit) = *UNITS.iter().find(suits).unwrap_or(&UNITS[4]);
        write!(f, "{}", nanos / unit)?;
        let (mut rest, mut unit, mut point) = (nanos % unit, unit, ".");
        while rest > 0 {
            unit /= 10;
            write!(f, "{point}{}", rest / unit)?;
            (rest, point) = (rest % unit, "");
        }
        f.write_str(name)
    }
}

#[test]
fn literals_are_read_exactly_and_written_back() {
    extern crate std;
    use std::string::ToString;

    for text in ["0s", "250us", "0.001us", "20ms", "1.5s", "90s", "2min", "8h", "1.000000001s"] {
        assert_eq!(DurationLiteral(parse_duration(text).unwrap()).to_string(), text);
    }
    assert_eq!(parse_duration("0.1h"), Some(Duration::from_secs(360)));
    for text in ["1", "s", "1.s", "-1s", "1d", "0.0001us", "2562048h", "99999999999999999999s"] {
        assert_eq!(parse_duration(text), None, "{text}");
    }
}
