//! Reading a snapshot, and refusing one that is damaged or belongs to another graph.

use super::{FIELDS, Header, NAME, Slot, Slots, VERSION, digest};
use crate::dynamic::Value;
use crate::engine::progress::{FAULTED, HALTING, OPEN};
use crate::engine::{Graph, Progress, Storage};
use core::{fmt, ops::Deref};
use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

/// A snapshot whose checksum is right, and whose variables are in their slots.
#[derive(Debug)]
pub struct Loaded<Name> {
    vertex: i64,
    fault: bool,
    halting: bool,
    call: Option<Name>,
}

/// Reads a snapshot of the graph with this `fingerprint`. `words` are the strings that it may
/// hold: the names of calls and the values of `str` variables.
pub fn load<'de, D: Deserializer<'de>, Name: Clone + Deref<Target = str>>(
    deserializer: D,
    fingerprint: u64,
    words: &[Name],
    slots: &mut dyn Slots<Name>,
) -> Result<Loaded<Name>, D::Error> {
    let loaded = Loaded { vertex: 0, fault: false, halting: false, call: None };
    let reader = Reader { fingerprint, words, slots, loaded, checksum: 0 };
    deserializer.deserialize_struct(NAME, FIELDS, reader)
}

impl<Name: Deref<Target = str>> Loaded<Name> {
    /// Finishes restoring `graph`. `go` puts it at one of its `states`.
    pub fn restore<G: Graph<N>, E: Error, const N: usize>(
        self,
        mut graph: G,
        states: &[G::State],
        go: impl Fn(&mut G, G::State),
    ) -> Result<G, E> {
        let found = states.iter().any(|&state| {
            go(&mut graph, state);
            graph.site().vertex == self.vertex
        });
        if !found {
            return Err(damaged(format_args!("the graph has no vertex {}", self.vertex)));
        }
        let mut progress = Progress::new(if self.fault { FAULTED } else { 0 }, 0);
        if self.halting {
            progress.flags |= HALTING;
        }
        if let Some(name) = self.call {
            let call = graph.site().calls.iter().position(|call| **call == *name);
            let call = call.ok_or_else(|| damaged("its vertex does not make the open call"))?;
            (progress.flags, progress.call) = (progress.flags | HALTING | OPEN, call as u32);
        }
        graph.progress().store(progress);
        Ok(graph)
    }
}

fn damaged<E: Error>(reason: impl fmt::Display) -> E {
    E::custom(format_args!("the snapshot is damaged: {reason}"))
}

struct Reader<'a, Name> {
    fingerprint: u64,
    words: &'a [Name],
    slots: &'a mut dyn Slots<Name>,
    loaded: Loaded<Name>,
    checksum: u64,
}

impl<Name: Clone + Deref<Target = str>> Reader<'_, Name> {
    fn finish<E: Error>(self) -> Result<Loaded<Name>, E> {
        let Loaded { vertex, fault, halting, ref call } = self.loaded;
        let header =
            Header { graph: self.fingerprint, vertex, fault, halting, call: call.as_deref() };
        let mut checksum = header.checksum();
        for index in 0.. {
            let variable = match self.slots.slot(index) {
                Some(Slot::Bool(value)) => Value::Bool(*value),
                Some(Slot::Int(value)) => Value::Int(*value),
                Some(Slot::Float(value)) => Value::Float(*value),
                Some(Slot::Str(text)) => Value::from(&**text),
                None => break,
            };
            digest(&mut checksum, variable);
        }
        if checksum.0 != self.checksum {
            return Err(damaged("its checksum does not match its contents"));
        }
        Ok(self.loaded)
    }
}

impl<'de, Name: Clone + Deref<Target = str>> Visitor<'de> for Reader<'_, Name> {
    type Value = Loaded<Name>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a snapshot of a machine")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut fields: A) -> Result<Self::Value, A::Error> {
        for name in FIELDS {
            fields
                .next_element_seed(Field(name, &mut self))?
                .ok_or_else(|| Error::missing_field(name))?;
        }
        self.finish()
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut fields: A) -> Result<Self::Value, A::Error> {
        let mut seen = 0u8;
        let key = Parse("a field of a snapshot", |key: &str| {
            FIELDS.iter().zip(0..).find(|field| *field.0 == key)
        });
        while let Some((name, index)) = fields.next_key_seed(key)? {
            if seen & 1 << index != 0 {
                return Err(Error::duplicate_field(name));
            }
            seen |= 1 << index;
            fields.next_value_seed(Field(name, &mut self))?;
        }
        // Formats such as TOML leave out a `None`.
        match FIELDS
            .iter()
            .zip(0..)
            .find(|&(name, index)| seen & 1 << index == 0 && *name != "call")
        {
            Some((name, _)) => Err(Error::missing_field(name)),
            None => self.finish(),
        }
    }
}

/// Reads the field of this name into the reader.
struct Field<'r, 'a, Name>(&'static str, &'r mut Reader<'a, Name>);

impl<'de, Name: Clone + Deref<Target = str>> DeserializeSeed<'de> for Field<'_, '_, Name> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<(), D::Error> {
        let Self(name, reader) = self;
        match name {
            "version" => {
                let version = u32::deserialize(input)?;
                if version != VERSION {
                    return Err(Error::custom(format_args!(
                        "the snapshot has format version {version}, and this release reads version {VERSION}"
                    )));
                }
            }
            "graph" => {
                let (found, wanted) = (hex(input)?, reader.fingerprint);
                if found != wanted {
                    return Err(Error::custom(format_args!(
                        "the snapshot is of another graph: its fingerprint is {found:016x}, and this graph's is {wanted:016x}"
                    )));
                }
            }
            "vertex" => reader.loaded.vertex = i64::deserialize(input)?,
            "fault" => reader.loaded.fault = bool::deserialize(input)?,
            "halting" => reader.loaded.halting = bool::deserialize(input)?,
            "call" => reader.loaded.call = input.deserialize_option(OpenCall(reader.words))?,
            "variables" => input.deserialize_seq(Variables(reader.words, reader.slots))?,
            _ => reader.checksum = hex(input)?,
        }
        Ok(())
    }
}

fn hex<'de, D: Deserializer<'de>>(input: D) -> Result<u64, D::Error> {
    if input.is_human_readable() {
        Parse("16 hexadecimal digits", |text: &str| u64::from_str_radix(text, 16).ok())
            .deserialize(input)
    } else {
        u64::deserialize(input)
    }
}

fn word<'de, D: Deserializer<'de>, Name: Clone + Deref<Target = str>>(
    input: D,
    words: &[Name],
) -> Result<Name, D::Error> {
    let find = |text: &str| words.iter().find(|word| ***word == *text).cloned();
    Parse("a string of this graph; the snapshot is damaged or of another graph", find)
        .deserialize(input)
}

/// Reads a string, of which it says what is expected, without keeping it.
#[derive(Clone, Copy)]
struct Parse<F>(&'static str, F);

impl<'de, T, F: FnOnce(&str) -> Option<T>> DeserializeSeed<'de> for Parse<F> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<T, D::Error> {
        input.deserialize_str(self)
    }
}

impl<T, F: FnOnce(&str) -> Option<T>> Visitor<'_> for Parse<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        let Self(expected, parse) = self;
        parse(text).ok_or_else(|| E::invalid_value(serde::de::Unexpected::Str(text), &expected))
    }
}

struct OpenCall<'a, Name>(&'a [Name]);

impl<'de, Name: Clone + Deref<Target = str>> Visitor<'de> for OpenCall<'_, Name> {
    type Value = Option<Name>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the name of a call, or none")
    }

    fn visit_none<E: Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_unit<E: Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, input: D) -> Result<Self::Value, D::Error> {
        word(input, self.0).map(Some)
    }
}

struct Variables<'a, Name>(&'a [Name], &'a mut dyn Slots<Name>);

impl<'de, Name: Clone + Deref<Target = str>> Visitor<'de> for Variables<'_, Name> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of the graph's variables")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut values: A) -> Result<(), A::Error> {
        for index in 0.. {
            let Some(slot) = self.1.slot(index) else { break };
            let read = values.next_element_seed(Variable(self.0, slot))?;
            read.ok_or_else(|| damaged("it has too few variables"))?;
        }
        Ok(())
    }
}

struct Variable<'a, Name>(&'a [Name], Slot<'a, Name>);

impl<'de, Name: Clone + Deref<Target = str>> DeserializeSeed<'de> for Variable<'_, Name> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<(), D::Error> {
        match self.1 {
            Slot::Bool(slot) => *slot = bool::deserialize(input)?,
            Slot::Int(slot) => *slot = i64::deserialize(input)?,
            Slot::Float(slot) if input.is_human_readable() => {
                *slot = Parse("a number in a string", |text: &str| text.parse().ok())
                    .deserialize(input)?;
            }
            Slot::Float(slot) => *slot = f64::deserialize(input)?,
            Slot::Str(slot) => *slot = word(input, self.0)?,
        }
        Ok(())
    }
}
