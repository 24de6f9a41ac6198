//! The values that a number may have.
//!
//! A float is placed by its *rank*: 0 for either zero, 1 for the least float above that, and so on up to
//! infinity. So floats narrow just as integers do, and `x < y` means that the ranks differ by at least 1.

use super::term::{Sort, Term};
use crate::ir::{Catalog, Type};

/// It holds no number if `low` is above `high`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: i128,
    pub high: i128,
    pub may_be_nan: bool,
}

/// Beyond every integer type, and far from overflowing an `i128`.
pub const FAR: i128 = 1 << 70;

impl Interval {
    pub const NAN: Self = Self { low: FAR, high: -FAR, may_be_nan: true };
    pub const NUMBERS: Self = Self::new(-FAR, FAR);

    pub const fn new(low: i128, high: i128) -> Self {
        Self { low, high, may_be_nan: false }
    }

    pub fn of_sort(sort: Sort) -> Self {
        if !sort.is_float() {
            return Self::NUMBERS;
        }
        let infinity = rank(f64::INFINITY, sort);
        Self { low: -infinity, high: infinity, may_be_nan: true }
    }

    /// For a type that is a number or a duration.
    pub fn of_number(ty: Type) -> Self {
        match ty.as_integer() {
            Some(ty) => Self::new(ty.least(), ty.greatest()),
            None if ty == Type::Duration => Self::new(0, i64::MAX.into()),
            None => Self::of_sort(Sort::of(ty)),
        }
    }

    pub fn of_type(ty: Type, catalog: &Catalog) -> Self {
        match Sort::of(ty) {
            Sort::Case if ty == Type::Bool => Self::new(0, 1),
            Sort::Case => Self::new(0, catalog.variants(ty).len() as i128 - 1),
            Sort::Int | Sort::Float | Sort::Float32 | Sort::Whole => Self::of_number(ty),
        }
    }

    /// For a term that is known.
    pub fn of_term(term: Term) -> Self {
        let (value, sort) = match term {
            Term::Int(number) => return Self::new(number, number),
            Term::Case(case) => return Self::new(case.into(), case.into()),
            Term::Float(bits) => (f64::from_bits(bits), Sort::Float),
            Term::Float32(bits) => (f32::from_bits(bits).into(), Sort::Float32),
            Term::Text(_) | Term::Parts(_) | Term::Symbol(..) => return Self::NUMBERS,
        };
        if value.is_nan() { Self::NAN } else { Self::new(rank(value, sort), rank(value, sort)) }
    }

    pub fn has_numbers(self) -> bool {
        self.low <= self.high
    }

    pub fn is_empty(self) -> bool {
        self.low > self.high && !self.may_be_nan
    }

    pub fn contains(self, rank: i128) -> bool {
        self.low <= rank && rank <= self.high
    }

    pub fn meet(self, other: Self) -> Self {
        let (low, high) = (self.low.max(other.low), self.high.min(other.high));
        let (low, high) = if low <= high { (low, high) } else { (FAR, -FAR) };
        Self { low, high, may_be_nan: self.may_be_nan && other.may_be_nan }
    }

    pub fn join(self, other: Self) -> Self {
        let (low, high) = (self.low.min(other.low), self.high.max(other.high));
        Self { low, high, may_be_nan: self.may_be_nan || other.may_be_nan }
    }

    pub fn shifted(self, by: i128) -> Self {
        Self { low: self.low + by, high: self.high + by, ..self }
    }

    /// The same as [`only`](Self::only), but a zero counts as one value.
    pub fn value(self, sort: Sort) -> Option<Term> {
        self.only(sort)
            .or((self == Self::new(0, 0) && sort != Sort::Whole).then(|| term_at(0, sort)))
    }

    /// Its value, if it has only one. A float that is zero has two.
    pub fn only(self, sort: Sort) -> Option<Term> {
        match sort {
            Sort::Whole => None,
            _ if self.may_be_nan => (!self.has_numbers()).then(|| float_term(f64::NAN, sort)),
            _ if self.low != self.high || sort.is_float() && self.low == 0 => None,
            Sort::Int | Sort::Case | Sort::Float | Sort::Float32 => Some(term_at(self.low, sort)),
        }
    }
}

/// The rank of the nearest float of the sort.
pub fn rank(value: f64, sort: Sort) -> i128 {
    let size: i128 = match sort {
        Sort::Float32 => (value.abs() as f32).to_bits().into(),
        Sort::Float | Sort::Int | Sort::Case | Sort::Whole => value.abs().to_bits().into(),
    };
    if value < 0.0 { -size } else { size }
}

pub fn float_at(rank: i128, sort: Sort) -> f64 {
    let size = match sort {
        Sort::Float32 => f32::from_bits(rank.unsigned_abs() as u32).into(),
        Sort::Float | Sort::Int | Sort::Case | Sort::Whole => {
            f64::from_bits(rank.unsigned_abs() as u64)
        }
    };
    if rank < 0 { -size } else { size }
}

pub fn term_at(rank: i128, sort: Sort) -> Term {
    match sort {
        Sort::Float | Sort::Float32 => float_term(float_at(rank, sort), sort),
        Sort::Case => Term::Case(rank as u32),
        Sort::Int | Sort::Whole => Term::Int(rank),
    }
}

fn float_term(value: f64, sort: Sort) -> Term {
    if sort == Sort::Float {
        Term::Float(value.to_bits())
    } else {
        Term::Float32((value as f32).to_bits())
    }
}
