//! The language's operators on numbers of any type. Generated code names the type at each call.

use super::stop::Trap;

/// An integer type of the language.
pub trait Integer: Copy + Into<i128> + TryFrom<i128> {
    /// Its least value, and the one after its greatest. Both are exact as floats.
    const ENDS: [i128; 2];

    /// `a + b`.
    fn add(a: Self, b: Self) -> Result<Self, Trap>;
    /// `a - b`.
    fn sub(a: Self, b: Self) -> Result<Self, Trap>;
    /// `a * b`.
    fn mul(a: Self, b: Self) -> Result<Self, Trap>;
    /// `a / b`.
    fn div(a: Self, b: Self) -> Result<Self, Trap>;
    /// `a % b`.
    fn rem(a: Self, b: Self) -> Result<Self, Trap>;
    /// `a << b`.
    fn shl(a: Self, b: Self) -> Result<Self, Trap>;
    /// `a >> b`.
    fn shr(a: Self, b: Self) -> Result<Self, Trap>;
    /// `-a`.
    fn neg(a: Self) -> Result<Self, Trap>;
    /// `a.abs()`.
    fn abs(a: Self) -> Result<Self, Trap>;
    /// Rust's `as`.
    fn truncate_f32(value: f32) -> Self;
    /// Rust's `as`.
    fn truncate_f64(value: f64) -> Self;
}

macro_rules! integers {
    ($($ty:ty)*) => {$(
        impl Integer for $ty {
            const ENDS: [i128; 2] = [Self::MIN as i128, Self::MAX as i128 + 1];

            #[inline(always)]
            fn add(a: Self, b: Self) -> Result<Self, Trap> {
                a.checked_add(b).ok_or(Trap::Overflow)
            }

            #[inline(always)]
            fn sub(a: Self, b: Self) -> Result<Self, Trap> {
                a.checked_sub(b).ok_or(Trap::Overflow)
            }

            #[inline(always)]
            fn mul(a: Self, b: Self) -> Result<Self, Trap> {
                a.checked_mul(b).ok_or(Trap::Overflow)
            }

            #[inline(always)]
            fn div(a: Self, b: Self) -> Result<Self, Trap> {
                a.checked_div(b).ok_or(if b == 0 { Trap::DivisionByZero } else { Trap::Overflow })
            }

            #[inline(always)]
            fn rem(a: Self, b: Self) -> Result<Self, Trap> {
                a.checked_rem(b).ok_or(if b == 0 { Trap::DivisionByZero } else { Trap::Overflow })
            }

            #[inline(always)]
            fn shl(a: Self, b: Self) -> Result<Self, Trap> {
                a.checked_shl(convert(b)?).ok_or(Trap::Overflow)
            }

            #[inline(always)]
            fn shr(a: Self, b: Self) -> Result<Self, Trap> {
                a.checked_shr(convert(b)?).ok_or(Trap::Overflow)
            }

            #[inline(always)]
            fn neg(a: Self) -> Result<Self, Trap> {
                a.checked_neg().ok_or(Trap::Overflow)
            }

            #[inline(always)]
            fn abs(a: Self) -> Result<Self, Trap> {
                if i128::from(a) < 0 { <Self as Integer>::neg(a) } else { Ok(a) }
            }

            #[inline(always)]
            fn truncate_f32(value: f32) -> Self {
                value as Self
            }

            #[inline(always)]
            fn truncate_f64(value: f64) -> Self {
                value as Self
            }
        }
    )*};
}
integers!(i8 i16 i32 i64 u8 u16 u32 u64);

macro_rules! checked {
    ($($name:ident($($operand:ident),*))*) => {$(
        #[doc = concat!("See [`Integer::", stringify!($name), "`].")]
        #[inline(always)]
        pub fn $name<T: Integer>($($operand: T),*) -> Result<T, Trap> {
            T::$name($($operand),*)
        }
    )*};
}
checked!(add(a, b) sub(a, b) mul(a, b) div(a, b) rem(a, b) shl(a, b) shr(a, b) neg(a) abs(a));

/// `as`, from one integer type to another.
#[inline(always)]
pub fn convert<From: Integer, To: Integer>(value: From) -> Result<To, Trap> {
    To::try_from(value.into()).map_err(|_| Trap::Overflow)
}

macro_rules! truncations {
    ($($name:ident $truncate:ident $float:ty;)*) => {$(
        /// `as`, from a float to an integer.
        #[inline(always)]
        pub fn $name<To: Integer>(value: $float) -> Result<To, Trap> {
            let [least, end] = const { [To::ENDS[0] as $float, To::ENDS[1] as $float] };
            // The difference is exact near `least`, where `least - 1.0` may not be.
            if value - least > -1.0 && value < end {
                Ok(To::$truncate(value))
            } else {
                Err(Trap::Overflow)
            }
        }
    )*};
}
truncations!(from_f32 truncate_f32 f32; from_f64 truncate_f64 f64;);

/// `a.min(b)`. A NaN loses to a number. Of two zeros it is `a`, where Rust's may give either.
#[inline(always)]
pub fn min<T: PartialOrd>(a: T, b: T) -> T {
    if b < a || a.partial_cmp(&a).is_none() { b } else { a }
}

/// `a.max(b)`, likewise.
#[inline(always)]
pub fn max<T: PartialOrd>(a: T, b: T) -> T {
    if b > a || a.partial_cmp(&a).is_none() { b } else { a }
}

/// `value.clamp(low, high)`, with a trap where Rust's panics.
#[inline(always)]
pub fn clamp<T: PartialOrd>(value: T, low: T, high: T) -> Result<T, Trap> {
    (low <= high).then_some(()).ok_or(Trap::Clamp)?;
    let value = if value < low { low } else { value };
    Ok(if value > high { high } else { value })
}

#[test]
fn a_float_converts_just_if_its_whole_part_fits() {
    assert_eq!(from_f32::<u8>(-0.99), Ok(0));
    assert_eq!(from_f32::<u8>(255.9), Ok(255));
    assert_eq!(from_f64::<i8>(-128.9), Ok(-128));
    assert_eq!(from_f32::<i32>(-2_147_483_648.0), Ok(i32::MIN));
    assert_eq!(from_f64::<u64>(18_446_744_073_709_549_568.0), Ok(18_446_744_073_709_549_568));
    for outside in [-1.0, 256.0, f32::NAN, f32::INFINITY] {
        assert_eq!(from_f32::<u8>(outside), Err(Trap::Overflow));
    }
    assert_eq!(from_f64::<i8>(-129.0), Err(Trap::Overflow));
    assert_eq!(from_f32::<i32>(2_147_483_648.0), Err(Trap::Overflow));
    assert_eq!(from_f32::<i32>((-2_147_483_648.0_f32).next_down()), Err(Trap::Overflow));
}
