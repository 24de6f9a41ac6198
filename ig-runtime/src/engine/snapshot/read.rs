//! Reading a snapshot, and refusing one that is damaged or belongs to another graph.

use super::data::Restore;
use super::encoding::{Encoding, Key};
use super::reason::Reason;
use super::values::{Context, ListReader};
use super::{FIELDS, Header, NAME, Slots, Turns, fields};
use crate::engine::progress::{FAULTED, HALTING, OPEN};
use crate::engine::{AnswerStore, BranchRow, ProgressStore, VertexProgress, Vertices};
use core::cell::Cell;
use core::fmt;
use core::marker::PhantomData;
use core::ops::{Deref, RangeInclusive};
use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

/// A snapshot whose checksum is right, and whose variables are in their slots.
#[derive(Debug)]
pub struct Loaded<Name> {
    pub(super) version: u32,
    pub(super) vertex: i64,
    pub(super) fault: bool,
    pub(super) halting: bool,
    pub(super) call: Option<Name>,
    pub(super) turns: Turns,
}

/// Reads a snapshot of the graph with this `fingerprint`. `words` are the strings that it may
/// hold: the names of calls and the values of `str` variables.
pub fn load<'de, D: Deserializer<'de>, Name: Clone + Deref<Target = str>>(
    deserializer: D,
    fingerprint: u64,
    words: &[Name],
    slots: &mut dyn Slots<Name>,
) -> Result<Loaded<Name>, D::Error> {
    load_data(deserializer, fingerprint, words, slots)
}

/// The same, for variables of any types.
pub fn load_data<'de, D: Deserializer<'de>, Name: Clone + Deref<Target = str>>(
    deserializer: D,
    fingerprint: u64,
    words: &[Name],
    slots: &mut (impl Restore<Name> + ?Sized),
) -> Result<Loaded<Name>, D::Error> {
    read(deserializer, fingerprint, 1..=1, words, slots, &mut |_| {})
}

/// The same for any of `versions`. `add_branch` gets the rows of version 2 before they are checked.
pub(super) fn read<'de, D: Deserializer<'de>, Name: Clone + Deref<Target = str>>(
    deserializer: D,
    fingerprint: u64,
    versions: RangeInclusive<u32>,
    words: &[Name],
    slots: &mut (impl Restore<Name> + ?Sized),
    add_branch: &mut dyn FnMut(BranchRow),
) -> Result<Loaded<Name>, D::Error> {
    let (encoding, reason) = (Encoding::of(&deserializer), Cell::new(None));
    let (version, turns) = (*versions.start(), Turns::default());
    let loaded = Loaded { version, vertex: 0, fault: false, halting: false, call: None, turns };
    let (context, names) = (Context { words, encoding, reason: &reason }, fields(*versions.end()));
    let reader =
        SnapshotReader { fingerprint, versions, context, slots, add_branch, loaded, checksum: 0 };
    deserializer.deserialize_struct(NAME, names, reader).map_err(|error| {
        // A binary format may have dropped the message. `WithReason` keeps the one given here.
        reason.get().filter(|_| encoding == Encoding::Compact).map_or(error, Error::custom)
    })
}

impl<Name: Deref<Target = str>> Loaded<Name> {
    /// Finishes restoring `graph`. `go` puts it at one of its `states`.
    pub fn restore<G: Vertices<A>, E: Error, A: AnswerStore>(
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
            return Err(E::custom(Reason::NoVertex(self.vertex)));
        }
        let mut progress = VertexProgress::new(if self.fault { FAULTED } else { 0 }, 0);
        if self.halting {
            progress.flags |= HALTING;
        }
        if let Some(name) = self.call {
            let call = graph.site().calls.iter().position(|call| **call == *name);
            let call = call.ok_or_else(|| {
                E::custom(Reason::Damaged("its vertex does not make the open call"))
            })?;
            (progress.flags, progress.call) = (progress.flags | HALTING | OPEN, call as u32);
        }
        graph.progress().store(progress);
        Ok(graph)
    }
}

struct SnapshotReader<'a, Name, V: ?Sized> {
    fingerprint: u64,
    versions: RangeInclusive<u32>,
    context: Context<'a, Name>,
    slots: &'a mut V,
    add_branch: &'a mut dyn FnMut(BranchRow),
    loaded: Loaded<Name>,
    checksum: u64,
}

impl<Name: Clone + Deref<Target = str>, V: Restore<Name> + ?Sized> SnapshotReader<'_, Name, V> {
    fn finish<E: Error>(self) -> Result<Loaded<Name>, E> {
        let Loaded { version, vertex, fault, halting, ref call, turns } = self.loaded;
        let header = Header {
            version,
            graph: self.fingerprint,
            vertex,
            fault,
            halting,
            call: call.as_deref(),
        };
        let mut checksum = header.checksum();
        self.slots.digest(&mut checksum);
        if version > 1 {
            turns.digest(&mut checksum);
        }
        if checksum.0 != self.checksum {
            return Err(self
                .context
                .refuse(Reason::Damaged("its checksum does not match its contents")));
        }
        Ok(self.loaded)
    }
}

impl<'de, Name: Clone + Deref<Target = str>, V: Restore<Name> + ?Sized> Visitor<'de>
    for SnapshotReader<'_, Name, V>
{
    type Value = Loaded<Name>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a snapshot of a machine")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut values: A) -> Result<Self::Value, A::Error> {
        // The version comes first, and says how many fields follow.
        for index in 0.. {
            let Some(name) = fields(self.loaded.version).get(index) else { break };
            let read = values.next_element_seed(FieldName(name, &mut self))?;
            read.ok_or_else(|| Error::missing_field(name))?;
        }
        // postcard stores no length, and would offer as many fields as the later version has.
        if self.loaded.version == *self.versions.end() {
            self.context.end(values, "it has too many fields")?;
        }
        self.finish()
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut values: A) -> Result<Self::Value, A::Error> {
        let mut seen = 0u16;
        self.context.encoding = self.context.encoding.with_names();
        while let Some(index) = values.next_key_seed(Key(self.context.encoding))? {
            let name = FIELDS.get(index).copied().unwrap_or_default();
            if seen & 1 << index != 0 {
                return Err(Error::duplicate_field(name));
            }
            seen |= 1 << index;
            values.next_value_seed(FieldName(name, &mut self))?;
        }
        let wanted = fields(self.loaded.version);
        if seen >> wanted.len() != 0 {
            return Err(self.context.refuse(Reason::Damaged("it has too many fields")));
        }
        // Formats such as TOML leave out a `None`.
        match wanted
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
struct FieldName<'r, 'a, Name, V: ?Sized>(&'static str, &'r mut SnapshotReader<'a, Name, V>);

impl<'de, Name: Clone + Deref<Target = str>, V: Restore<Name> + ?Sized> DeserializeSeed<'de>
    for FieldName<'_, '_, Name, V>
{
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<(), D::Error> {
        let Self(name, reader) = self;
        let SnapshotReader { fingerprint, versions, context, slots, add_branch, loaded, checksum } =
            reader;
        match name {
            "version" => {
                loaded.version = u32::deserialize(input)?;
                if !versions.contains(&loaded.version) {
                    let (found, wanted) = (loaded.version, *versions.start());
                    return Err(context.refuse(Reason::Version { found, wanted }));
                }
            }
            "graph" => {
                let (found, wanted) = (context.encoding.hash(input)?, *fingerprint);
                if found != wanted {
                    return Err(context.refuse(Reason::Graph { found, wanted }));
                }
            }
            "vertex" => loaded.vertex = i64::deserialize(input)?,
            "fault" => loaded.fault = bool::deserialize(input)?,
            "halting" => loaded.halting = bool::deserialize(input)?,
            "call" => loaded.call = input.deserialize_option(OpenCallReader(context))?,
            "variables" => input.deserialize_seq(VariablesReader(context, *slots))?,
            "turn" => loaded.turns.turn = Deserialize::deserialize(input)?,
            "cancelled" => loaded.turns.cancelled = bool::deserialize(input)?,
            "branches" => input.deserialize_seq(BranchesReader(&mut loaded.turns, *add_branch))?,
            _ => *checksum = context.encoding.hash(input)?,
        }
        Ok(())
    }
}

struct OpenCallReader<'r, 'a, Name>(&'r Context<'a, Name>);

impl<'de, Name: Clone + Deref<Target = str>> Visitor<'de> for OpenCallReader<'_, '_, Name> {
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
        self.0.word(input).map(Some)
    }
}

struct VariablesReader<'r, 'a, Name, V: ?Sized>(&'r Context<'a, Name>, &'r mut V);

impl<'de, Name: Clone + Deref<Target = str>, V: Restore<Name> + ?Sized> Visitor<'de>
    for VariablesReader<'_, '_, Name, V>
{
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of the graph's variables")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, values: A) -> Result<(), A::Error> {
        let mut input = ListReader { context: self.0, values, marker: PhantomData };
        self.1.restore(&mut input)?;
        self.0.end(input.values, "it has too many variables")
    }
}

struct BranchesReader<'r>(&'r mut Turns, &'r mut dyn FnMut(BranchRow));

impl<'de> Visitor<'de> for BranchesReader<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of the machine's branches")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut rows: A) -> Result<(), A::Error> {
        while let Some(row) = rows.next_element()? {
            self.0.add_branch(row);
            self.1(row);
        }
        Ok(())
    }
}
