//! An interval that holds every result of an operation on values from given intervals.
//!
//! Results for integers are those of mathematics, so the caller can tell whether they overflow. Rounding
//! never changes the order of two floats, so the ends of a result come from the ends of the operands.

use super::interval::{FAR, Interval, float_at, rank};
use super::term::{Sort, Term};
use crate::ir::{self, Operator, Type, UnaryOperator};

/// `b` is not 0 for a division, and is within the width of the type for a shift.
#[expect(clippy::wildcard_enum_match_arm, reason = "the other operators are no arithmetic")]
pub fn of_integers(operator: Operator, ty: Type, a: Interval, b: Interval) -> Interval {
    let whole = Interval::of_number(ty);
    let corners = |operation: fn(i128, i128) -> i128| {
        let all = [(a.low, b.low), (a.low, b.high), (a.high, b.low), (a.high, b.high)];
        let all = all.map(|(a, b)| operation(a, b).clamp(-FAR, FAR));
        all.iter().fold(Interval::new(FAR, -FAR), |all, &it| all.join(Interval::new(it, it)))
    };
    let is_exact = a.low == a.high && b.low == b.high;
    let is_shift = 0 <= b.low && b.high < 64;
    match operator {
        Operator::Add => Interval::new(a.low + b.low, a.high + b.high),
        Operator::Subtract => Interval::new(a.low - b.high, a.high - b.low),
        Operator::Multiply => corners(i128::saturating_mul),
        Operator::Divide if !b.contains(0) => corners(|a, b| a / b),
        Operator::Remainder if b.low == b.high && b.low != 0 && a.low / b.low == a.high / b.low => {
            Interval::new(a.low % b.low, a.high % b.low)
        }
        Operator::Remainder => {
            let most = (b.low.abs().max(b.high.abs()) - 1).max(0);
            Interval::new(a.low.clamp(-most, 0), a.high.clamp(0, most))
        }
        Operator::ShiftRight if is_shift => corners(|a, b| a >> b),
        Operator::ShiftLeft if is_shift && !is_exact => {
            Some(corners(|a, b| a.saturating_mul(1 << b)))
                .filter(|it| it.meet(whole) == *it)
                .unwrap_or(whole)
        }
        _ if is_exact => {
            let [a, b] = [a, b].map(|it| Term::Int(it.low).as_word(ty));
            let result = a.zip(b).and_then(|(a, b)| ir::arithmetic(operator, a, b).ok());
            result.map_or(whole, |it| Interval::of_term(Term::of_word(it)))
        }
        Operator::BitAnd if a.low >= 0 || b.low >= 0 => {
            let most = |it: Interval| if it.low >= 0 { it.high } else { FAR };
            Interval::new(0, most(a).min(most(b)))
        }
        Operator::BitOr | Operator::BitXor if a.low >= 0 && b.low >= 0 => {
            let least = if operator == Operator::BitOr { a.low.max(b.low) } else { 0 };
            Interval::new(least, (a.high.max(b.high) as u128 + 1).next_power_of_two() as i128 - 1)
        }
        _ => whole,
    }
}

pub fn of_floats(operator: Operator, sort: Sort, a: Interval, b: Interval) -> Interval {
    if !a.has_numbers() || !b.has_numbers() {
        return Interval::NAN;
    }
    let whole = Interval::of_sort(sort);
    let is_infinite = |it: Interval| it.low == whole.low || it.high == whole.high;
    let mut image = Interval { may_be_nan: a.may_be_nan || b.may_be_nan, ..Interval::NAN };
    if operator == Operator::Divide && b.contains(0) {
        let is_undefined = a.contains(0) || is_infinite(a) && is_infinite(b);
        return Interval { may_be_nan: image.may_be_nan || is_undefined, ..whole };
    }
    if operator == Operator::Remainder && (a.low != a.high || b.low != b.high) {
        let most = (b.low.abs().max(b.high.abs()) - 1).max(0);
        let may_be_nan = image.may_be_nan || b.contains(0) || is_infinite(a);
        return Interval { low: a.low.clamp(-most, 0), high: a.high.clamp(0, most), may_be_nan };
    }
    // An infinity at an end may give NaN, so the finite number beside it is tried too. So is zero.
    let points = |it: Interval| {
        let inner = |end: i128| end.clamp(whole.low + 1, whole.high - 1).clamp(it.low, it.high);
        let mut points =
            vec![it.low, inner(it.low), 0.clamp(it.low, it.high), inner(it.high), it.high];
        points.dedup();
        points
    };
    let others = points(b);
    for x in points(a) {
        for &y in &others {
            let (x, y) = (float_at(x, sort), float_at(y, sort));
            // The operators on floats are the first five. For these, an `f64` rounds to the very `f32`.
            let result = [x + y, x - y, x * y, x / y, x % y][operator as usize];
            let at = rank(result, sort);
            image = image.join(if result.is_nan() { Interval::NAN } else { Interval::new(at, at) });
        }
    }
    image
}

/// For a negated float, and for a conversion to or from one. The operand has the type `ty`.
pub fn of_conversion(operator: UnaryOperator, ty: Type, a: Interval) -> Interval {
    let (from, to) = (Sort::of(ty), Sort::of(operator.result_type(ty)));
    if !a.has_numbers() {
        return Interval::NAN;
    }
    if operator == UnaryOperator::Negate {
        return Interval { low: -a.high, high: -a.low, ..a };
    }
    let convert = |end: i128| match (from, to) {
        (Sort::Int, Sort::Float32) => rank((end as f32).into(), to),
        (Sort::Int, _) => rank(end as f64, to),
        (_, Sort::Int) if operator == UnaryOperator::ToDuration => {
            (float_at(end, from).round() as i128).clamp(-FAR, FAR)
        }
        (_, Sort::Int) => (float_at(end, from) as i128).clamp(-FAR, FAR),
        _ => rank(float_at(end, from), to),
    };
    Interval {
        low: convert(a.low),
        high: convert(a.high),
        may_be_nan: a.may_be_nan && to.is_float(),
    }
}
