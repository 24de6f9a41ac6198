//! Reading the values in a snapshot's lists.

use super::data::{PartReader, Path, damaged};
use super::encoding::{Encoding, Parse};
use super::reason::Reason;
use crate::engine::duration;
use core::cell::Cell;
use core::marker::PhantomData;
use core::ops::Deref;
use core::time::Duration;
use serde::de::{DeserializeOwned, DeserializeSeed, Deserializer, Error, SeqAccess};

/// What the reading of every field needs.
pub(super) struct Context<'a, Name> {
    pub words: &'a [Name],
    pub encoding: Encoding,
    pub reason: &'a Cell<Option<Reason>>,
}

impl<Name: Clone + Deref<Target = str>> Context<'_, Name> {
    pub fn refuse<E: Error>(&self, reason: Reason) -> E {
        self.reason.set(Some(reason));
        E::custom(reason)
    }

    pub fn word<'de, D: Deserializer<'de>>(&self, input: D) -> Result<Name, D::Error> {
        let find = |text: &str| {
            let found = self.words.iter().find(|word| ***word == *text).cloned();
            if found.is_none() {
                self.reason.set(Some(Reason::Damaged("it has a string that this graph does not")));
            }
            found
        };
        let expected = "a string of this graph; the snapshot is damaged or of another graph";
        Parse(self.encoding, expected, find).deserialize(input)
    }

    /// Reads the end of a sequence. Indefinite-length CBOR has a mark there, which has to be taken.
    pub fn end<'de, A: SeqAccess<'de>>(
        &self,
        mut rest: A,
        excess: &'static str,
    ) -> Result<(), A::Error> {
        rest.next_element_seed(Excess(self, excess)).map(drop)
    }
}

/// An element that should not be there.
struct Excess<'r, 'a, Name>(&'r Context<'a, Name>, &'static str);

impl<'de, Name: Clone + Deref<Target = str>> DeserializeSeed<'de> for Excess<'_, '_, Name> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, _: D) -> Result<(), D::Error> {
        Err(self.0.refuse(Reason::Damaged(self.1)))
    }
}

pub(super) struct ListReader<'r, 'a, 'de, Name, A> {
    pub context: &'r Context<'a, Name>,
    pub values: A,
    pub marker: PhantomData<&'de ()>,
}

impl<'de, Name: Clone + Deref<Target = str>, A: SeqAccess<'de>> ListReader<'_, '_, 'de, Name, A> {
    fn next<S: DeserializeSeed<'de>>(
        &mut self,
        at: Path<'_>,
        seed: S,
    ) -> Result<S::Value, A::Error> {
        match self.values.next_element_seed(seed) {
            Ok(Some(value)) => Ok(value),
            Ok(None) => Err(self.context.refuse(Reason::Damaged("it has too few variables"))),
            Err(error) if matches!(at, Path::Variable("")) => Err(error),
            Err(error) => Err(damaged(at, error)),
        }
    }
}

impl<'de, Name: Clone + Deref<Target = str>, A: SeqAccess<'de>> PartReader<Name>
    for ListReader<'_, '_, 'de, Name, A>
{
    type Error = A::Error;

    fn plain<T: DeserializeOwned>(&mut self, at: Path<'_>) -> Result<T, A::Error> {
        self.next(at, PhantomData)
    }

    fn float(&mut self, at: Path<'_>) -> Result<f64, A::Error> {
        self.next(at, FloatReader(self.context))
    }

    fn word(&mut self, at: Path<'_>) -> Result<Name, A::Error> {
        self.next(at, WordReader(self.context))
    }

    fn duration(&mut self, at: Path<'_>) -> Result<Duration, A::Error> {
        let negative = Reason::Damaged("it has a negative duration");
        duration(self.plain(at)?).map_err(|_| match at {
            Path::Variable("") => self.context.refuse(negative),
            _ => damaged(at, "a duration cannot be negative"),
        })
    }

    fn text<T>(
        &mut self,
        at: Path<'_>,
        expected: &'static str,
        parse: impl FnOnce(&str) -> Option<T>,
    ) -> Result<T, A::Error> {
        self.next(at, Parse(self.context.encoding, expected, parse))
    }
}

struct FloatReader<'r, 'a, Name>(&'r Context<'a, Name>);

impl<'de, Name> DeserializeSeed<'de> for FloatReader<'_, '_, Name> {
    type Value = f64;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<f64, D::Error> {
        self.0.encoding.float(input)
    }
}

struct WordReader<'r, 'a, Name>(&'r Context<'a, Name>);

impl<'de, Name: Clone + Deref<Target = str>> DeserializeSeed<'de> for WordReader<'_, '_, Name> {
    type Value = Name;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<Name, D::Error> {
        self.0.word(input)
    }
}
