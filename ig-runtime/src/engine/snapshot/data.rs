//! The variables of a graph with structs, enums, options, lists or host types.
//!
//! A snapshot's `variables` stay a flat list. A struct is its fields, an option is a `bool` and then
//! any value, a `Vec` is its length and then its items, and an enum is its variant's name. The
//! generated code and the interpreter each walk their own values, and call a [`PartWriter`] or a
//! [`PartReader`] for every part.

use super::digest;
use crate::dynamic::Value;
use crate::engine::Fnv;
use crate::engine::numbers::Integer;
use core::convert::Infallible;
use core::fmt;
use core::ops::RangeInclusive;
use core::time::Duration;
use serde::de::{DeserializeOwned, Error};
use serde::ser::Serialize;

/// Variables that can be saved.
pub trait Save {
    /// Gives `output` each part of each variable.
    fn save<W: PartWriter>(&self, output: &mut W) -> Result<(), W::Error>;
}

/// Variables that can be restored.
pub trait Restore<Name> {
    /// Takes each part of each variable from `input`.
    fn restore<R: PartReader<Name>>(&mut self, input: &mut R) -> Result<(), R::Error>;

    /// Adds the restored variables to a checksum.
    fn digest(&mut self, hash: &mut Fnv);
}

/// Takes the parts of variables.
pub trait PartWriter {
    /// Why it could not.
    type Error;

    /// A `bool`, an `i64`, an `f64`, a string or a duration. Smaller numbers are widened to these.
    fn value(&mut self, value: Value<'_>) -> Result<(), Self::Error>;

    /// A value of a host type. It is no part of the checksum.
    fn host(&mut self, value: &impl Serialize) -> Result<(), Self::Error>;

    /// A `u64`, which binary formats write in a way of its own.
    fn unsigned(&mut self, value: u64) -> Result<(), Self::Error> {
        self.value(Value::UInt(value))
    }

    /// Whether an option has a value, and then the value.
    fn option<T>(
        &mut self,
        option: &Option<T>,
        save: impl FnOnce(&mut Self, &T) -> Result<(), Self::Error>,
    ) -> Result<(), Self::Error> {
        self.value(Value::Bool(option.is_some()))?;
        option.as_ref().map_or(Ok(()), |value| save(self, value))
    }

    /// The items of an array.
    fn array<T>(
        &mut self,
        items: &[T],
        mut save: impl FnMut(&mut Self, &T) -> Result<(), Self::Error>,
    ) -> Result<(), Self::Error> {
        items.iter().try_for_each(|item| save(self, item))
    }

    /// The length of a `Vec`, and then its items.
    fn list<T>(
        &mut self,
        items: &[T],
        save: impl FnMut(&mut Self, &T) -> Result<(), Self::Error>,
    ) -> Result<(), Self::Error> {
        self.value(Value::Int(items.len() as i64))?;
        self.array(items, save)
    }
}

/// Counts the parts, and adds them to a checksum.
pub(super) struct Tally(pub Fnv, pub usize);

impl PartWriter for Tally {
    type Error = Infallible;

    fn value(&mut self, value: Value<'_>) -> Result<(), Infallible> {
        digest(&mut self.0, value);
        self.1 += 1;
        Ok(())
    }

    fn host(&mut self, _: &impl Serialize) -> Result<(), Infallible> {
        self.1 += 1;
        Ok(())
    }
}

/// The usual way to implement [`Restore::digest`].
pub fn digest_saved(variables: &impl Save, hash: &mut Fnv) {
    let mut tally = Tally(*hash, 0);
    let Ok(()) = variables.save(&mut tally);
    *hash = tally.0;
}

/// The way from a variable to one of its parts, for messages.
#[derive(Clone, Copy, Debug)]
pub enum Path<'a> {
    /// A whole variable. [`Slots`](super::Slots) have no names, and leave this empty.
    Variable(&'a str),
    /// A struct's field.
    Field(&'a Path<'a>, &'a str),
    /// A list's item.
    Item(&'a Path<'a>, usize),
}

impl fmt::Display for Path<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Variable(name) => f.write_str(name),
            Self::Field(outer, name) => write!(f, "{outer}.{name}"),
            Self::Item(outer, index) => write!(f, "{outer}[{index}]"),
        }
    }
}

/// Gives the parts of variables. Each method takes the path that its errors name.
#[allow(missing_docs)]
pub trait PartReader<Name>: Sized {
    type Error: Error;

    /// Any value that reads the same in every format, a host's included.
    fn plain<T: DeserializeOwned>(&mut self, at: Path<'_>) -> Result<T, Self::Error>;
    fn float(&mut self, at: Path<'_>) -> Result<f64, Self::Error>;
    fn duration(&mut self, at: Path<'_>) -> Result<Duration, Self::Error>;
    /// A `str`, which has to be one of the graph's.
    fn word(&mut self, at: Path<'_>) -> Result<Name, Self::Error>;
    /// Passes a string to `parse`. `expected` says what that takes.
    fn text<T>(
        &mut self,
        at: Path<'_>,
        expected: &'static str,
        parse: impl FnOnce(&str) -> Option<T>,
    ) -> Result<T, Self::Error>;

    /// Any integer but a `u64`.
    fn integer<T: Integer>(&mut self, at: Path<'_>) -> Result<T, Self::Error> {
        let value =
            self.integer_in(at, core::any::type_name::<T>(), T::ENDS[0]..=T::ENDS[1] - 1)?;
        T::try_from(value.into()).map_err(|_| damaged(at, value))
    }

    /// The same, for the type of this name and this range.
    fn integer_in(
        &mut self,
        at: Path<'_>,
        name: &str,
        range: RangeInclusive<i128>,
    ) -> Result<i64, Self::Error> {
        let value = self.plain::<i64>(at)?;
        range
            .contains(&value.into())
            .then_some(value)
            .ok_or_else(|| damaged(at, format_args!("{value} does not fit `{name}`")))
    }

    fn float32(&mut self, at: Path<'_>) -> Result<f32, Self::Error> {
        Ok(self.float(at)? as f32)
    }

    fn string<T: for<'t> From<&'t str>>(&mut self, at: Path<'_>) -> Result<T, Self::Error> {
        self.text(at, "a string", |text| Some(text.into()))
    }

    fn variant<T: Copy>(&mut self, at: Path<'_>, all: &[(&str, T)]) -> Result<T, Self::Error> {
        let find = |text: &str| all.iter().find(|(name, _)| *name == text).map(|it| it.1);
        self.text(at, "a variant of its enum", find)
    }

    fn option<T>(
        &mut self,
        at: Path<'_>,
        read: impl FnOnce(&mut Self, Path<'_>) -> Result<T, Self::Error>,
    ) -> Result<Option<T>, Self::Error> {
        self.plain::<bool>(at)?.then(|| read(self, at)).transpose()
    }

    /// A `Vec`, or with `length` the items of an array.
    fn list<T, List: FromIterator<T>>(
        &mut self,
        at: Path<'_>,
        length: Option<usize>,
        mut read: impl FnMut(&mut Self, Path<'_>) -> Result<T, Self::Error>,
    ) -> Result<List, Self::Error> {
        let length = length.map_or_else(|| self.integer::<u32>(at).map(|it| it as usize), Ok)?;
        // Collecting into a `Result` reserves nothing, so a false length takes no memory.
        (0..length).map(|index| read(self, Path::Item(&at, index))).collect()
    }

    /// An array, which has at least one item.
    fn array<T: Clone, const N: usize>(
        &mut self,
        at: Path<'_>,
        mut read: impl FnMut(&mut Self, Path<'_>) -> Result<T, Self::Error>,
    ) -> Result<[T; N], Self::Error> {
        let first = read(self, Path::Item(&at, 0))?;
        let mut items: [T; N] = core::array::from_fn(|_| first.clone());
        for (index, item) in items.iter_mut().enumerate().skip(1) {
            *item = read(self, Path::Item(&at, index))?;
        }
        Ok(items)
    }
}

pub(super) fn damaged<E: Error>(at: Path<'_>, how: impl fmt::Display) -> E {
    E::custom(format_args!("the snapshot is damaged: `{at}`: {how}"))
}
