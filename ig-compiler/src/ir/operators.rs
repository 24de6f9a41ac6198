//! The operators on real values. Those on `i64`, `f64` and durations are inlined, and call the same
//! functions of the runtime as generated code does. Other integers are computed as `i128`.

use super::types::{IntType, Type};
use super::value::Scalar::{self, Bool, Duration, Float, Float32, Int, Str};
use crate::syntax::Operator;
use ig_runtime::engine::{self, Trap};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum UnaryOperator {
    Not,
    Negate,
    /// `!` on an integer.
    Complement,
    Abs,
    /// From any number, or from a `bool`.
    ToInt(IntType),
    /// From any number.
    ToFloat,
    ToFloat32,
    /// Adds 1 to a counter that was just found to be below a limit, so it needs no overflow check.
    Increment,
    /// From a duration to its nanoseconds, as an `i64`.
    Nanoseconds,
    /// From nanoseconds of either number type to a duration.
    ToDuration,
}

impl UnaryOperator {
    /// The type of its value, for an operand of type `ty`.
    pub fn result_type(self, ty: Type) -> Type {
        match self {
            Self::Not | Self::Negate | Self::Complement | Self::Abs | Self::Increment => ty,
            Self::ToInt(to) => Type::integer(to),
            Self::ToFloat => Type::Float,
            Self::ToFloat32 => Type::Float32,
            Self::Nanoseconds => Type::Int,
            Self::ToDuration => Type::Duration,
        }
    }

    /// Whether it can trap on an operand of type `ty`.
    pub fn can_trap(self, ty: Type) -> bool {
        match self {
            Self::Negate | Self::Abs => ty.is_integer(),
            Self::ToInt(to) => ty.as_integer().map_or(ty.is_float(), |from| {
                from.least() < to.least() || from.greatest() > to.greatest()
            }),
            Self::ToDuration => true,
            Self::Not
            | Self::Complement
            | Self::ToFloat
            | Self::ToFloat32
            | Self::Increment
            | Self::Nanoseconds => false,
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn unary(operator: UnaryOperator, value: Scalar) -> Result<Scalar, Trap> {
    Ok(match (operator, value) {
        (UnaryOperator::Increment, Int(value)) => Int(value.wrapping_add(1)),
        (UnaryOperator::Negate, Int(value)) => Int(engine::neg(value)?),
        (UnaryOperator::Negate, Float(value)) => Float(-value),
        (UnaryOperator::ToFloat, Int(value)) => Float(engine::to_f64(value)),
        (UnaryOperator::ToInt(IntType::I64), Float(value)) => Int(engine::to_i64(value)?),
        (UnaryOperator::Nanoseconds, Duration(value)) => Int(value),
        (UnaryOperator::ToDuration, Int(value)) => Scalar::of_duration(engine::duration(value)?),
        (UnaryOperator::ToDuration, Float(value)) => {
            Scalar::of_duration(engine::rounded_duration(value)?)
        }
        _ => return other_unary(operator, value),
    })
}

#[inline(never)]
fn other_unary(operator: UnaryOperator, value: Scalar) -> Result<Scalar, Trap> {
    if let Some((ty, number)) = value.ty().as_integer().zip(value.as_integer()) {
        return match operator {
            UnaryOperator::Negate => fit(ty, -number),
            UnaryOperator::Abs => fit(ty, number.abs()),
            UnaryOperator::Complement => fit(ty, ty.greatest() + ty.least() - number),
            UnaryOperator::Increment => {
                Ok(Scalar::from_bits(value.ty(), value.bits().wrapping_add(1)))
            }
            UnaryOperator::ToInt(to) => fit(to, number),
            UnaryOperator::ToFloat => Ok(Float(number as f64)),
            UnaryOperator::ToFloat32 => Ok(Float32(number as f32)),
            UnaryOperator::Not | UnaryOperator::Nanoseconds | UnaryOperator::ToDuration => {
                ill_typed()
            }
        };
    }
    match (operator, value, value.as_float()) {
        (UnaryOperator::Not, Bool(value), _) => Ok(Bool(!value)),
        (UnaryOperator::ToInt(to), Bool(value), _) => fit(to, value.into()),
        (UnaryOperator::Negate, Float32(value), _) => Ok(Float32(-value)),
        (UnaryOperator::Abs, Float32(value), _) => Ok(Float32(value.abs())),
        (UnaryOperator::Abs, Float(value), _) => Ok(Float(value.abs())),
        (UnaryOperator::ToInt(_), _, Some(number)) if number.is_nan() => Err(Trap::Overflow),
        (UnaryOperator::ToInt(to), _, Some(number)) => fit(to, number as i128),
        (UnaryOperator::ToFloat, _, Some(number)) => Ok(Float(number)),
        (UnaryOperator::ToFloat32, _, Some(number)) => Ok(Float32(number as f32)),
        _ => ill_typed(),
    }
}

fn fit(ty: IntType, number: i128) -> Result<Scalar, Trap> {
    Scalar::of_integer(ty, number).ok_or(Trap::Overflow)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn arithmetic(operator: Operator, left: Scalar, right: Scalar) -> Result<Scalar, Trap> {
    Ok(match (operator, left, right) {
        (Operator::Add, Int(a), Int(b)) => Int(engine::add(a, b)?),
        (Operator::Subtract, Int(a), Int(b)) => Int(engine::sub(a, b)?),
        (Operator::Multiply, Int(a), Int(b)) => Int(engine::mul(a, b)?),
        (Operator::Divide, Int(a), Int(b)) => Int(engine::div(a, b)?),
        (Operator::Remainder, Int(a), Int(b)) => Int(engine::rem(a, b)?),
        (Operator::Add, Float(a), Float(b)) => Float(a + b),
        (Operator::Subtract, Float(a), Float(b)) => Float(a - b),
        (Operator::Multiply, Float(a), Float(b)) => Float(a * b),
        (Operator::Divide, Float(a), Float(b)) => Float(a / b),
        (Operator::Remainder, Float(a), Float(b)) => Float(a % b),
        (Operator::Add, Duration(a), Duration(b)) => Duration(engine::add(a, b)?),
        (Operator::Subtract, Duration(a), Duration(b)) => Duration(a.saturating_sub(b).max(0)),
        _ => return other_arithmetic(operator, left, right),
    })
}

#[inline(never)]
fn other_arithmetic(operator: Operator, left: Scalar, right: Scalar) -> Result<Scalar, Trap> {
    if let (Float32(a), Float32(b)) = (left, right) {
        // The operators on floats are the first five.
        return Ok(Float32([a + b, a - b, a * b, a / b, a % b][operator as usize]));
    }
    let (Some(ty), Some(a), Some(b)) =
        (left.ty().as_integer(), left.as_integer(), right.as_integer())
    else {
        ill_typed()
    };
    let (is_shift, span) = ((0..ty.bits().into()).contains(&b), 1 << ty.bits());
    let result = match operator {
        Operator::Divide | Operator::Remainder if b == 0 => return Err(Trap::DivisionByZero),
        Operator::Add => Some(a + b),
        Operator::Subtract => Some(a - b),
        Operator::Multiply => a.checked_mul(b),
        Operator::Divide => Some(a / b),
        Operator::Remainder => fit(ty, a / b).ok().map(|_| a % b),
        Operator::BitAnd => Some(a & b),
        Operator::BitOr => Some(a | b),
        Operator::BitXor => Some(a ^ b),
        // As in Rust, the bits that are shifted out are lost.
        Operator::ShiftLeft => {
            is_shift.then(|| ((a << b) - ty.least()).rem_euclid(span) + ty.least())
        }
        Operator::ShiftRight => is_shift.then(|| a >> b),
        Operator::Equal
        | Operator::NotEqual
        | Operator::Less
        | Operator::LessOrEqual
        | Operator::Greater
        | Operator::GreaterOrEqual
        | Operator::And
        | Operator::Or => ill_typed(),
    };
    fit(ty, result.ok_or(Trap::Overflow)?)
}

/// Raises `value` to `low`, and lowers it to `high`. A NaN gives way to a bound.
pub fn limit(mut value: Scalar, low: Option<Scalar>, high: Option<Scalar>) -> Scalar {
    for (bound, passes) in [(low, Operator::Less), (high, Operator::Greater)] {
        let gives_way = |&bound: &Scalar| {
            compare(passes, value, bound) || !compare(Operator::Equal, value, value)
        };
        value = bound.filter(gives_way).unwrap_or(value);
    }
    value
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn compare(operator: Operator, left: Scalar, right: Scalar) -> bool {
    match (left, right) {
        (Int(a), Int(b)) | (Duration(a), Duration(b)) => holds(operator, a, b),
        (Float(a), Float(b)) => holds(operator, a, b),
        (Bool(a), Bool(b)) => holds(operator, a, b),
        (Str(a), Str(b)) => holds(operator, a, b),
        _ => compare_others(operator, left, right),
    }
}

#[inline(never)]
fn compare_others(operator: Operator, left: Scalar, right: Scalar) -> bool {
    match (left, right) {
        (Float32(a), Float32(b)) => holds(operator, a, b),
        (Scalar::Enum(_, a), Scalar::Enum(_, b)) => holds(operator, a, b),
        (Scalar::OtherInt(..), _) => holds(operator, left.as_integer(), right.as_integer()),
        _ => ill_typed(),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn holds<T: PartialOrd>(operator: Operator, a: T, b: T) -> bool {
    match operator {
        Operator::Equal => a == b,
        Operator::NotEqual => a != b,
        Operator::Less => a < b,
        Operator::LessOrEqual => a <= b,
        Operator::Greater => a > b,
        Operator::GreaterOrEqual => a >= b,
        Operator::Add
        | Operator::Subtract
        | Operator::Multiply
        | Operator::Divide
        | Operator::Remainder
        | Operator::And
        | Operator::Or
        | Operator::BitAnd
        | Operator::BitOr
        | Operator::BitXor
        | Operator::ShiftLeft
        | Operator::ShiftRight => ill_typed(),
    }
}

#[cold]
fn ill_typed() -> ! {
    unreachable!("the resolver has checked the types of all operands")
}

/// The type of `left operator right`, if operands of type `ty` allow the operator.
pub fn result_type(operator: Operator, ty: Type) -> Option<Type> {
    let (is_number, is_measure) = (ty.is_number(), ty.is_number() || ty == Type::Duration);
    match operator {
        Operator::Equal | Operator::NotEqual => Some(Type::Bool),
        Operator::And | Operator::Or => (ty == Type::Bool).then_some(ty),
        Operator::Less | Operator::LessOrEqual | Operator::Greater | Operator::GreaterOrEqual => {
            is_measure.then_some(Type::Bool)
        }
        Operator::Add | Operator::Subtract => is_measure.then_some(ty),
        Operator::Multiply | Operator::Divide | Operator::Remainder => is_number.then_some(ty),
        Operator::BitAnd | Operator::BitOr | Operator::BitXor => {
            (ty.is_integer() || ty == Type::Bool).then_some(ty)
        }
        Operator::ShiftLeft | Operator::ShiftRight => ty.is_integer().then_some(ty),
    }
}
