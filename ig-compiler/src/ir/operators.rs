//! The operators on real values. Generated code calls the same functions of the runtime.

use super::expr::UnaryOperator;
use super::value::Scalar::{self, Bool, Duration, Float, Int, Str};
use super::value::Type;
use crate::syntax::Operator;
use ig_runtime::engine::{self, Trap};

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn unary(operator: UnaryOperator, value: Scalar) -> Result<Scalar, Trap> {
    Ok(match (operator, value) {
        (UnaryOperator::Increment, Int(value)) => Int(value.wrapping_add(1)),
        (UnaryOperator::Negate, Int(value)) => Int(engine::neg(value)?),
        (UnaryOperator::Negate, Float(value)) => Float(-value),
        (UnaryOperator::Cast, Int(value)) => Float(engine::to_f64(value)),
        (UnaryOperator::Cast, Float(value)) => Int(engine::to_i64(value)?),
        (UnaryOperator::Nanoseconds, Duration(value)) => Int(value),
        (UnaryOperator::ToDuration, Int(value)) => Scalar::of_duration(engine::duration(value)?),
        (UnaryOperator::ToDuration, Float(value)) => {
            Scalar::of_duration(engine::rounded_duration(value)?)
        }
        _ => ill_typed(),
    })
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
        _ => ill_typed(),
    })
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn compare(operator: Operator, left: Scalar, right: Scalar) -> bool {
    match (left, right) {
        (Int(a), Int(b)) | (Duration(a), Duration(b)) => holds(operator, a, b),
        (Float(a), Float(b)) => holds(operator, a, b),
        (Bool(a), Bool(b)) => holds(operator, a, b),
        (Str(a), Str(b)) => holds(operator, a, b),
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
    let is_number = matches!(ty, Type::Int | Type::Float);
    match operator {
        Operator::Equal | Operator::NotEqual => Some(Type::Bool),
        Operator::And | Operator::Or => (ty == Type::Bool).then_some(ty),
        Operator::Less | Operator::LessOrEqual | Operator::Greater | Operator::GreaterOrEqual => {
            (is_number || ty == Type::Duration).then_some(Type::Bool)
        }
        Operator::Add | Operator::Subtract => (is_number || ty == Type::Duration).then_some(ty),
        Operator::Multiply | Operator::Divide | Operator::Remainder => is_number.then_some(ty),
        Operator::BitAnd
        | Operator::BitOr
        | Operator::BitXor
        | Operator::ShiftLeft
        | Operator::ShiftRight => None,
    }
}
