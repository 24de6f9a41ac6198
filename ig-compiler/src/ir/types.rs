//! The types of the language.

use crate::ids::define_id;

define_id! {
    /// A type that the program's [`Catalog`](super::Catalog) defines.
    TypeId
}

/// Two types are the same just if they are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Bool,
    /// `i64`.
    Int,
    /// `f64`.
    Float,
    Str,
    Duration,
    /// Any integer type but `i64`, which has quicker paths of its own. See [`Type::integer`].
    OtherInt(IntType),
    Float32,
    Enum(TypeId),
    /// A type whose values do not fit a word.
    Compound(TypeId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum IntType {
    I8,
    I16,
    I32,
    I64,
    U8,
    U16,
    U32,
    U64,
}

impl Type {
    /// The types for which generated machines have pools, in the order of those.
    pub const POOLED: [Self; 5] = [Self::Bool, Self::Int, Self::Float, Self::Str, Self::Duration];

    pub fn pool(self) -> Option<usize> {
        Self::POOLED.iter().position(|&pooled| pooled == self)
    }

    /// The types that a word names.
    pub fn primitives() -> impl Iterator<Item = (&'static str, Self)> {
        let others = [
            ("f32", Self::Float32),
            ("f64", Self::Float),
            ("bool", Self::Bool),
            ("str", Self::Str),
            ("Duration", Self::Duration),
        ];
        IntType::ALL.into_iter().map(|ty| (ty.as_str(), Self::integer(ty))).chain(others)
    }

    pub fn integer(ty: IntType) -> Self {
        if ty == IntType::I64 { Self::Int } else { Self::OtherInt(ty) }
    }

    pub fn as_integer(self) -> Option<IntType> {
        if let Self::OtherInt(ty) = self {
            Some(ty)
        } else {
            (self == Self::Int).then_some(IntType::I64)
        }
    }

    pub fn is_integer(self) -> bool {
        self.as_integer().is_some()
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::Float | Self::Float32)
    }

    pub fn is_number(self) -> bool {
        self.is_integer() || self.is_float()
    }

    #[inline]
    pub fn is_compound(self) -> bool {
        matches!(self, Self::Compound(_))
    }

    pub fn id(self) -> Option<TypeId> {
        if let Self::Enum(id) | Self::Compound(id) = self { Some(id) } else { None }
    }
}

impl IntType {
    pub const ALL: [Self; 8] =
        [Self::I8, Self::I16, Self::I32, Self::I64, Self::U8, Self::U16, Self::U32, Self::U64];

    pub fn as_str(self) -> &'static str {
        ["i8", "i16", "i32", "i64", "u8", "u16", "u32", "u64"][self as usize]
    }

    pub fn bits(self) -> u32 {
        8 << (self as u32 % 4)
    }

    pub fn is_signed(self) -> bool {
        self as u32 <= Self::I64 as u32
    }

    pub fn least(self) -> i128 {
        if self.is_signed() { -1 << (self.bits() - 1) } else { 0 }
    }

    pub fn greatest(self) -> i128 {
        self.least() + (1 << self.bits()) - 1
    }
}
