//! Values that are known at compile time, or that fit a word.

use super::types::{IntType, Type, TypeId};
use crate::ids::{Id, define_id};
use ig_runtime::engine::nanos;
use std::hash::{Hash, Hasher};
use std::time::Duration;

define_id! {
    /// One of a program's string literals. The first is the empty string.
    StringId
}

define_id! {
    /// One of a program's constant structs, options, lists and `String`s.
    AggregateId
}

/// A value in one word. `==` compares bits: NaN equals itself, and `0.0` differs from `-0.0`.
#[derive(Clone, Copy, Debug)]
pub enum Scalar {
    Bool(bool),
    Int(i64),
    Float(f64),
    Str(StringId),
    /// In nanoseconds, and never negative.
    Duration(i64),
    /// A large `u64` wraps round.
    OtherInt(IntType, i64),
    Float32(f32),
    /// With the position of its variant.
    Enum(TypeId, u32),
    /// A constant with parts, which the program's [`Catalog`](super::Catalog) has.
    Compound(TypeId, AggregateId),
}

impl Scalar {
    pub fn ty(self) -> Type {
        match self {
            Self::Bool(_) => Type::Bool,
            Self::Int(_) => Type::Int,
            Self::Float(_) => Type::Float,
            Self::Str(_) => Type::Str,
            Self::Duration(_) => Type::Duration,
            Self::OtherInt(ty, _) => Type::OtherInt(ty),
            Self::Float32(_) => Type::Float32,
            Self::Enum(id, _) => Type::Enum(id),
            Self::Compound(id, _) => Type::Compound(id),
        }
    }

    /// What a variable holds before it is first assigned, unless its type is compound.
    pub fn zero(ty: Type) -> Option<Self> {
        (!ty.is_compound()).then(|| Self::from_bits(ty, 0))
    }

    /// `None` if the value does not fit the type.
    pub fn of_integer(ty: IntType, value: i128) -> Option<Self> {
        let fits = (ty.least()..=ty.greatest()).contains(&value);
        fits.then(|| Self::from_bits(Type::integer(ty), value as u64))
    }

    pub fn as_integer(self) -> Option<i128> {
        if let Self::OtherInt(IntType::U64, _) = self {
            return Some(self.bits().into());
        }
        self.ty().is_integer().then(|| self.bits().cast_signed().into())
    }

    pub fn as_float(self) -> Option<f64> {
        if let Self::Float32(value) = self {
            return Some(value.into());
        }
        if let Self::Float(value) = self { Some(value) } else { None }
    }

    pub fn of_duration(duration: Duration) -> Self {
        Self::Duration(nanos(duration))
    }

    /// The value, which has to be a duration.
    pub fn as_duration(self) -> Duration {
        Duration::from_nanos(self.bits())
    }

    /// The value as one word, as the interpreter and the tables of generated code hold it.
    #[inline(always)]
    pub fn bits(self) -> u64 {
        match self {
            Self::Bool(value) => value.into(),
            Self::Int(value) | Self::Duration(value) | Self::OtherInt(_, value) => {
                value.cast_unsigned()
            }
            Self::Float(value) => value.to_bits(),
            Self::Str(id) => id.index() as u64,
            Self::Float32(value) => value.to_bits().into(),
            Self::Enum(_, position) => position.into(),
            Self::Compound(_, id) => id.index() as u64,
        }
    }

    #[inline(always)]
    pub fn from_bits(ty: Type, bits: u64) -> Self {
        match ty {
            Type::Bool => Self::Bool(bits != 0),
            Type::Int => Self::Int(bits.cast_signed()),
            Type::Float => Self::Float(f64::from_bits(bits)),
            Type::Str => Self::Str(StringId::new(bits as usize)),
            Type::Duration => Self::Duration(bits.cast_signed()),
            Type::OtherInt(ty) => Self::OtherInt(ty, bits.cast_signed()),
            Type::Float32 => Self::Float32(f32::from_bits(bits as u32)),
            Type::Enum(id) => Self::Enum(id, bits as u32),
            Type::Compound(id) => Self::Compound(id, AggregateId::new(bits as usize)),
        }
    }
}

impl PartialEq for Scalar {
    fn eq(&self, other: &Self) -> bool {
        self.ty() == other.ty() && self.bits() == other.bits()
    }
}

impl Eq for Scalar {}

impl Hash for Scalar {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.bits());
    }
}
