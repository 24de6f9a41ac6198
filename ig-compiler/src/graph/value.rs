//! Types and values.

use std::collections::HashMap;
use std::hash::{Hash, Hasher};
use std::{fmt, ops::Index};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Bool,
    Int,
    Float,
    Str,
}

impl Type {
    pub const ALL: [Self; 4] = [Self::Bool, Self::Int, Self::Float, Self::Str];

    pub fn as_str(self) -> &'static str {
        ["bool", "i64", "f64", "str"][self as usize]
    }

    /// What a variable holds before it is first assigned.
    #[inline]
    pub fn zero(self) -> Value {
        [Value::Bool(false), Value::Int(0), Value::Float(0.0), Value::Str(0)][self as usize]
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

/// `==` on values is identity: NaN equals itself, and `0.0` differs from `-0.0`.
#[derive(Clone, Copy, Debug)]
pub enum Value {
    Bool(bool),
    Int(i64),
    Float(f64),
    /// An index into [`Strings`].
    Str(usize),
    /// Any value at all. Only the explorer has these.
    Unknown,
}

impl Value {
    pub fn ty(self) -> Option<Type> {
        Type::ALL.get(self.bits().0).copied()
    }

    fn bits(self) -> (usize, u64) {
        match self {
            Self::Bool(value) => (0, value.into()),
            Self::Int(value) => (1, value.cast_unsigned()),
            Self::Float(value) => (2, value.to_bits()),
            Self::Str(index) => (3, index as u64),
            Self::Unknown => (4, 0),
        }
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        self.bits() == other.bits()
    }
}

impl Eq for Value {}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.bits().1);
    }
}

/// The string literals of a program, each once. The first is the empty string.
#[derive(Debug)]
pub struct Strings {
    all: Vec<String>,
    indices: HashMap<String, usize>,
}

impl Default for Strings {
    fn default() -> Self {
        Self { all: vec![String::new()], indices: HashMap::from([(String::new(), 0)]) }
    }
}

impl Strings {
    pub(crate) fn intern(&mut self, text: &str) -> Value {
        self.find(text).unwrap_or_else(|| {
            self.indices.insert(text.into(), self.all.len());
            self.all.push(text.into());
            Value::Str(self.all.len() - 1)
        })
    }

    pub fn find(&self, text: &str) -> Option<Value> {
        self.indices.get(text).copied().map(Value::Str)
    }

    pub fn all(&self) -> &[String] {
        &self.all
    }

    /// A value as a source would spell it.
    pub fn show(&self, value: Value) -> String {
        match value {
            Value::Bool(value) => value.to_string(),
            Value::Int(value) => value.to_string(),
            Value::Float(value) => format!("{value:?}"),
            Value::Str(index) => format!("{:?}", &self[index]),
            Value::Unknown => "_".into(),
        }
    }
}

impl Index<usize> for Strings {
    type Output = str;

    fn index(&self, index: usize) -> &str {
        &self.all[index]
    }
}
