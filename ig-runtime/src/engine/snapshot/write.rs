//! Writing a snapshot.

use super::data::{PartWriter, Save, Tally};
use super::{Header, Listed, NAME, Turns, fields};
use crate::dynamic::Value;
use crate::engine::progress::{FAULTED, HALTING, OPEN};
use crate::engine::site::name;
use crate::engine::{AnswerStore, BranchRow, ProgressStore, Vertices, nanos};
use serde::ser::{Error, Serialize, SerializeSeq, SerializeStruct, Serializer};

/// Serializes a machine whose graph has this `fingerprint`.
pub fn save<'v, S: Serializer, G: Vertices<A>, A: AnswerStore>(
    serializer: S,
    fingerprint: u64,
    graph: &G,
    progress: &G::Storage,
    variables: impl IntoIterator<Item = Value<'v>, IntoIter: Clone>,
) -> Result<S::Ok, S::Error> {
    save_data(serializer, fingerprint, graph, progress, &Listed(variables.into_iter()))
}

/// The same, for variables of any types.
pub fn save_data<S: Serializer, G: Vertices<A>, A: AnswerStore>(
    serializer: S,
    fingerprint: u64,
    graph: &G,
    progress: &G::Storage,
    variables: &impl Save,
) -> Result<S::Ok, S::Error> {
    let (site, progress) = (graph.site(), progress.load());
    let header = Header {
        version: 1,
        graph: fingerprint,
        vertex: site.vertex,
        fault: progress.has(FAULTED),
        halting: progress.has(HALTING | OPEN),
        call: name(site.calls, progress.call).filter(|_| progress.has(OPEN)).map(|name| &**name),
    };
    write(serializer, &header, variables, Turns::default(), core::iter::empty())
}

/// Writes a snapshot of the header's version. Version 1 has no `turns` and no `branches`.
pub(super) fn write<S: Serializer>(
    serializer: S,
    header: &Header<'_>,
    variables: &impl Save,
    mut turns: Turns,
    branches: impl Iterator<Item = BranchRow> + Clone,
) -> Result<S::Ok, S::Error> {
    let mut tally = Tally(header.checksum(), 0);
    let Ok(()) = variables.save(&mut tally);
    let Tally(mut checksum, count) = tally;
    if header.version > 1 {
        branches.clone().for_each(|row| turns.add_branch(row));
        turns.digest(&mut checksum);
    }
    let mut fields = serializer.serialize_struct(NAME, fields(header.version).len())?;
    fields.serialize_field("version", &header.version)?;
    fields.serialize_field("graph", &Hex(header.graph))?;
    fields.serialize_field("vertex", &header.vertex)?;
    fields.serialize_field("fault", &header.fault)?;
    fields.serialize_field("halting", &header.halting)?;
    fields.serialize_field("call", &header.call)?;
    fields.serialize_field("variables", &VariablesWriter(variables, count))?;
    fields.serialize_field("checksum", &Hex(checksum.0))?;
    if header.version > 1 {
        fields.serialize_field("turn", &turns.turn)?;
        fields.serialize_field("cancelled", &turns.cancelled)?;
        fields.serialize_field("branches", &BranchesWriter(branches))?;
    }
    fields.end()
}

/// A string in text formats, where many readers would round a number of 64 bits.
struct Hex(u64);

impl Serialize for Hex {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(&format_args!("{:016x}", self.0))
        } else {
            serializer.serialize_u64(self.0)
        }
    }
}

/// Some formats need the length first, so this counts before it writes.
struct BranchesWriter<I>(I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for BranchesWriter<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut list = serializer.serialize_seq(Some(self.0.clone().count()))?;
        for item in self.0.clone() {
            list.serialize_element(&item)?;
        }
        list.end()
    }
}

/// With the number of their parts.
struct VariablesWriter<'a, V>(&'a V, usize);

impl<V: Save> Serialize for VariablesWriter<'_, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut list = ListWriter(serializer.serialize_seq(Some(self.1))?);
        self.0.save(&mut list)?;
        list.0.end()
    }
}

pub(super) struct VariableWriter<'a>(pub Value<'a>);

impl Serialize for VariableWriter<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.0 {
            Value::Bool(value) => serializer.serialize_bool(*value),
            Value::Int(value) => serializer.serialize_i64(*value),
            Value::Float(value) if serializer.is_human_readable() => {
                serializer.collect_str(&format_args!("{value:?}"))
            }
            Value::Float(value) => serializer.serialize_f64(*value),
            Value::Str(text) => serializer.serialize_str(text),
            Value::Duration(value) => serializer.serialize_i64(nanos(*value)),
            Value::UInt(value) => serializer.serialize_u64(*value),
            _ => Err(Error::custom("a value with parts has to be written part by part")),
        }
    }
}

struct ListWriter<S>(pub S);

impl<S: SerializeSeq> PartWriter for ListWriter<S> {
    type Error = S::Error;

    fn value(&mut self, value: Value<'_>) -> Result<(), S::Error> {
        self.0.serialize_element(&VariableWriter(value))
    }

    fn host(&mut self, value: &impl Serialize) -> Result<(), S::Error> {
        self.0.serialize_element(value)
    }
}
