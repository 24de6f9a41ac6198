//! The value that a range check refused, kept and shown without allocation.

use super::time::{DurationLiteral, nanos};
use core::fmt;
use core::time::Duration;

/// A number, or the start of a string. After the `ROOM` for it come a length and a `Spelling`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Refused([u64; 3]);

#[derive(Clone, Copy, PartialEq)]
enum Spelling {
    Signed,
    Unsigned,
    Float32,
    Float64,
    Bool,
    Duration,
    Str,
    Variant,
}

/// The most bytes of a string that are kept.
const ROOM: usize = 20;

impl Refused {
    /// How many of its bytes are in use.
    pub(crate) const PACKED: usize = ROOM + 2;

    #[inline]
    pub(crate) fn pack(self) -> [u8; Self::PACKED] {
        self.0.map(u64::to_le_bytes).as_flattened().first_chunk().copied().unwrap_or_default()
    }

    pub(crate) fn unpack(packed: impl IntoIterator<Item = u8>) -> Self {
        let mut bytes = [[0; 8]; 3];
        bytes.as_flattened_mut().iter_mut().zip(packed).for_each(|(room, byte)| *room = byte);
        Self(bytes.map(u64::from_le_bytes))
    }

    #[inline(always)]
    const fn word(form: Spelling, word: u64) -> Self {
        Self([word, 0, (form as u64) << 40])
    }

    /// An enum's variant, by its name.
    #[cold]
    pub fn variant(name: &str) -> Self {
        Self::text(Spelling::Variant, name)
    }

    #[cold]
    fn text(form: Spelling, text: &str) -> Self {
        let ending = [text.len().min(ROOM + 1) as u8, form as u8];
        Self::unpack(text.bytes().chain(core::iter::repeat(0)).take(ROOM).chain(ending))
    }
}

macro_rules! refusable {
    ($($ty:ty => |$value:ident| $form:ident $word:expr,)*) => {$(
        impl From<$ty> for Refused {
            #[inline(always)]
            fn from($value: $ty) -> Self {
                Self::word(Spelling::$form, $word)
            }
        }
    )*};
}

refusable! {
    i8 => |value| Signed i64::from(value).cast_unsigned(),
    i16 => |value| Signed i64::from(value).cast_unsigned(),
    i32 => |value| Signed i64::from(value).cast_unsigned(),
    i64 => |value| Signed value.cast_unsigned(),
    u8 => |value| Unsigned value.into(),
    u16 => |value| Unsigned value.into(),
    u32 => |value| Unsigned value.into(),
    u64 => |value| Unsigned value,
    f32 => |value| Float32 value.to_bits().into(),
    f64 => |value| Float64 value.to_bits(),
    bool => |value| Bool value.into(),
    Duration => |value| Duration nanos(value).cast_unsigned(),
}

impl From<&str> for Refused {
    #[inline(always)]
    fn from(text: &str) -> Self {
        Self::text(Spelling::Str, text)
    }
}

impl fmt::Display for Refused {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ([word, ..], bytes) = (self.0, self.0.map(u64::to_le_bytes));
        let [.., length, form, _, _] = bytes[2];
        let is = |wanted: Spelling| form == wanted as u8;
        if is(Spelling::Str) || is(Spelling::Variant) {
            let kept = bytes.as_flattened().get(..usize::from(length).min(ROOM)).unwrap_or(&[]);
            let text = kept.utf8_chunks().next().map_or("", |chunk| chunk.valid());
            let quote = if is(Spelling::Str) { "\"" } else { "" };
            let more = if usize::from(length) > ROOM { "…" } else { "" };
            write!(f, "{quote}{}{more}{quote}", text.escape_debug())
        } else if is(Spelling::Float32) {
            super::decimal::write_float(f, word, 23, 8)
        } else if is(Spelling::Float64) {
            super::decimal::write_float(f, word, 52, 11)
        } else if is(Spelling::Bool) {
            (word != 0).fmt(f)
        } else if is(Spelling::Duration) {
            DurationLiteral(Duration::from_nanos(word)).fmt(f)
        } else if is(Spelling::Signed) {
            word.cast_signed().fmt(f)
        } else {
            word.fmt(f)
        }
    }
}

impl fmt::Debug for Refused {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[test]
fn each_kind_of_value_shows_as_a_literal() {
    extern crate std;
    use std::string::ToString;

    let cases = [
        (Refused::from(-3_i8), "-3"),
        (u64::MAX.into(), "18446744073709551615"),
        (0.1_f32.into(), "0.1"),
        (f64::NEG_INFINITY.into(), "-inf"),
        (true.into(), "true"),
        (Duration::from_millis(1500).into(), "1.5s"),
        ("a\n\"b\"".into(), r#""a\n\"b\"""#),
        ("aéééééééééééé".into(), "\"aééééééééé…\""),
        (Refused::variant("Grip::Held"), "Grip::Held"),
    ];
    for (refused, text) in cases {
        assert_eq!(Refused::unpack(refused.pack()).to_string(), text);
    }
}

#[test]
fn floats_are_written_as_rust_writes_them_and_read_back_the_same() {
    extern crate std;
    use std::{format, string::ToString};

    let usual = [0.0, -0.0, 1.0, 1.5, 0.3, 1e-4, 9e-5, 1e15, 1e16, 123.456, 1.000_000_000_1];
    for value in usual.into_iter().chain([f64::MAX, f64::MIN_POSITIVE, f64::NAN]) {
        assert_eq!(Refused::from(value).to_string(), format!("{value:?}"));
    }
    let mut bits = 1_u64;
    for _ in 0..20_000 {
        bits = bits.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        let (wide, narrow) = (f64::from_bits(bits), f32::from_bits((bits >> 32) as u32));
        assert!(wide.is_nan() || Refused::from(wide).to_string().parse() == Ok(wide), "{wide:?}");
        assert!(narrow.is_nan() || Refused::from(narrow).to_string().parse() == Ok(narrow));
    }
}
