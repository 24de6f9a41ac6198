//! Types and values.

use crate::ids::{Id, IdVec, define_id};
use ig_runtime::engine::{DurationLiteral, nanos};
use std::collections::HashMap;
use std::hash::{Hash, Hasher};
use std::time::Duration;
use std::{fmt, ops::Index};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Bool,
    Int,
    Float,
    Str,
    Duration,
}

impl Type {
    pub const ALL: [Self; 5] = [Self::Bool, Self::Int, Self::Float, Self::Str, Self::Duration];

    pub fn as_str(self) -> &'static str {
        ["bool", "i64", "f64", "str", "Duration"][self as usize]
    }

    /// What a variable holds before it is first assigned.
    #[inline]
    pub fn zero(self) -> Scalar {
        Scalar::from_bits(self, 0)
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

/// A value of a running graph. `==` compares bits: NaN equals itself, and `0.0` differs from `-0.0`.
#[derive(Clone, Copy, Debug)]
pub enum Scalar {
    Bool(bool),
    Int(i64),
    Float(f64),
    Str(StringId),
    /// In nanoseconds, and never negative.
    Duration(i64),
}

impl Scalar {
    pub fn ty(self) -> Type {
        match self {
            Self::Bool(_) => Type::Bool,
            Self::Int(_) => Type::Int,
            Self::Float(_) => Type::Float,
            Self::Str(_) => Type::Str,
            Self::Duration(_) => Type::Duration,
        }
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
            Self::Int(value) | Self::Duration(value) => value.cast_unsigned(),
            Self::Float(value) => value.to_bits(),
            Self::Str(id) => id.index() as u64,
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

define_id! {
    /// One of a program's [`Strings`].
    StringId
}

/// The string literals of a program, each once. The first is the empty string.
#[derive(Debug)]
pub struct Strings {
    all: IdVec<StringId, String>,
    ids: HashMap<String, StringId>,
}

impl Default for Strings {
    fn default() -> Self {
        let mut strings = Self { all: IdVec::default(), ids: HashMap::new() };
        strings.intern("");
        strings
    }
}

impl Strings {
    pub(crate) fn intern(&mut self, text: &str) -> Scalar {
        self.find(text).unwrap_or_else(|| {
            let id = self.all.push(text.into());
            self.ids.insert(text.into(), id);
            Scalar::Str(id)
        })
    }

    pub fn find(&self, text: &str) -> Option<Scalar> {
        self.ids.get(text).copied().map(Scalar::Str)
    }

    pub fn all(&self) -> &[String] {
        &self.all
    }

    /// A value as a source would spell it.
    pub fn show(&self, value: Scalar) -> String {
        match value {
            Scalar::Bool(value) => value.to_string(),
            Scalar::Int(value) => value.to_string(),
            Scalar::Float(value) => format!("{value:?}"),
            Scalar::Str(id) => format!("{:?}", &self[id]),
            Scalar::Duration(_) => DurationLiteral(value.as_duration()).to_string(),
        }
    }

    /// The same, with `_` for a value that is left open.
    pub fn show_or_blank(&self, value: Option<Scalar>) -> String {
        value.map_or("_".into(), |value| self.show(value))
    }
}

impl Index<StringId> for Strings {
    type Output = str;

    fn index(&self, id: StringId) -> &str {
        &self.all[id]
    }
}
