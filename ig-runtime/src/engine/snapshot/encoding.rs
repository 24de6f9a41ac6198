//! How to ask each kind of serde format for the strings, hashes and floats of a snapshot.

use super::FIELDS;
use core::fmt;
use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, Unexpected, Visitor};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    /// Hashes and floats are strings. Some text formats, such as serde-json-core, cannot be asked
    /// for "any" value.
    Text,
    /// They are numbers, and the format may have no allocator, as with postcard.
    Compact,
    /// They are numbers, in a format that names its fields, such as CBOR.
    Named,
}

impl Encoding {
    pub fn of<'de, D: Deserializer<'de>>(input: &D) -> Self {
        if input.is_human_readable() { Self::Text } else { Self::Compact }
    }

    /// The encoding, once the fields have turned out to come with their names.
    pub fn with_names(self) -> Self {
        if self == Self::Compact { Self::Named } else { self }
    }

    pub fn hash<'de, D: Deserializer<'de>>(self, input: D) -> Result<u64, D::Error> {
        self.number(input, Hash)
    }

    pub fn float<'de, D: Deserializer<'de>>(self, input: D) -> Result<f64, D::Error> {
        self.number(input, Float)
    }

    fn string<'de, D: Deserializer<'de>, V: Visitor<'de>>(
        self,
        input: D,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        match self {
            // CBOR's reader cannot lend a string that is long or comes in pieces, so ask for an
            // owned one.
            Self::Named => input.deserialize_string(visitor),
            Self::Text | Self::Compact => input.deserialize_str(visitor),
        }
    }

    fn number<'de, D: Deserializer<'de>, V: Visitor<'de, Value: Deserialize<'de>>>(
        self,
        input: D,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        match self {
            Self::Compact | Self::Named => Deserialize::deserialize(input),
            Self::Text if is_serdes_buffer::<D>() => input.deserialize_any(visitor),
            Self::Text => input.deserialize_str(visitor),
        }
    }
}

/// Under `tag`, `untagged` and `flatten`, serde reads ahead into a buffer, which claims to be a
/// text format even if it was filled from a binary one. Only its type name identifies it. A test
/// fails if serde changes that name.
fn is_serdes_buffer<D>() -> bool {
    let name = core::any::type_name::<D>();
    name.contains("::content::ContentDeserializer")
        || name.contains("::content::ContentRefDeserializer")
}

struct Hash;

impl Visitor<'_> for Hash {
    type Value = u64;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("16 hexadecimal digits")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<u64, E> {
        u64::from_str_radix(text, 16).map_err(|_| E::invalid_value(Unexpected::Str(text), &self))
    }

    fn visit_u64<E: Error>(self, hash: u64) -> Result<u64, E> {
        Ok(hash)
    }

    fn visit_i64<E: Error>(self, hash: i64) -> Result<u64, E> {
        u64::try_from(hash).map_err(|_| E::invalid_value(Unexpected::Signed(hash), &self))
    }
}

struct Float;

impl Visitor<'_> for Float {
    type Value = f64;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number in a string")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<f64, E> {
        text.parse().map_err(|_| E::invalid_value(Unexpected::Str(text), &self))
    }

    fn visit_f64<E: Error>(self, value: f64) -> Result<f64, E> {
        Ok(value)
    }
}

/// Reads the key of a field, and gives its position in [`FIELDS`].
#[derive(Clone, Copy)]
pub struct Key(pub Encoding);

impl<'de> DeserializeSeed<'de> for Key {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<usize, D::Error> {
        self.0.string(input, self)
    }
}

impl Visitor<'_> for Key {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a field of a snapshot")
    }

    fn visit_str<E: Error>(self, key: &str) -> Result<usize, E> {
        let position = FIELDS.iter().position(|name| *name == key);
        position.ok_or_else(|| E::invalid_value(Unexpected::Str(key), &self))
    }

    /// Packed CBOR numbers its fields.
    fn visit_u64<E: Error>(self, key: u64) -> Result<usize, E> {
        let position = usize::try_from(key).ok().filter(|&position| position < FIELDS.len());
        position.ok_or_else(|| E::invalid_value(Unexpected::Unsigned(key), &self))
    }
}

/// Reads a string and passes it to `F`, without keeping it. The `&str` says what is expected.
pub struct Parse<F>(pub Encoding, pub &'static str, pub F);

impl<'de, T, F: FnOnce(&str) -> Option<T>> DeserializeSeed<'de> for Parse<F> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<T, D::Error> {
        self.0.string(input, self)
    }
}

impl<T, F: FnOnce(&str) -> Option<T>> Visitor<'_> for Parse<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.1)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        let Self(_, expected, parse) = self;
        parse(text).ok_or_else(|| E::invalid_value(Unexpected::Str(text), &expected))
    }
}
