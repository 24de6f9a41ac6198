//! Writing a snapshot.

use super::{FIELDS, Header, NAME, VERSION, digest};
use crate::dynamic::Value;
use crate::engine::progress::{FAULTED, HALTING, OPEN};
use crate::engine::site::name;
use crate::engine::{AnswerStore, ProgressStore, Vertices};
use serde::ser::{Serialize, SerializeSeq, SerializeStruct, Serializer};

/// Serializes a machine whose graph has this `fingerprint`.
pub fn save<'v, S: Serializer, G: Vertices<A>, A: AnswerStore>(
    serializer: S,
    fingerprint: u64,
    graph: &G,
    progress: &G::Storage,
    variables: impl IntoIterator<Item = Value<'v>, IntoIter: Clone>,
) -> Result<S::Ok, S::Error> {
    let (site, progress) = (graph.site(), progress.load());
    let header = Header {
        graph: fingerprint,
        vertex: site.vertex,
        fault: progress.has(FAULTED),
        halting: progress.has(HALTING | OPEN),
        call: name(site.calls, progress.call).filter(|_| progress.has(OPEN)).map(|name| &**name),
    };
    let (variables, mut checksum) = (variables.into_iter(), header.checksum());
    variables.clone().for_each(|variable| digest(&mut checksum, variable));
    let mut fields = serializer.serialize_struct(NAME, FIELDS.len())?;
    fields.serialize_field("version", &VERSION)?;
    fields.serialize_field("graph", &Hex(header.graph))?;
    fields.serialize_field("vertex", &header.vertex)?;
    fields.serialize_field("fault", &header.fault)?;
    fields.serialize_field("halting", &header.halting)?;
    fields.serialize_field("call", &header.call)?;
    fields.serialize_field("variables", &VariablesWriter(variables))?;
    fields.serialize_field("checksum", &Hex(checksum.0))?;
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

struct VariablesWriter<I>(I);

impl<'v, I: Iterator<Item = Value<'v>> + Clone> Serialize for VariablesWriter<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut list = serializer.serialize_seq(Some(self.0.clone().count()))?;
        for value in self.0.clone() {
            list.serialize_element(&VariableWriter(&value))?;
        }
        list.end()
    }
}

struct VariableWriter<'a>(&'a Value<'a>);

impl Serialize for VariableWriter<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            Value::Bool(value) => serializer.serialize_bool(*value),
            Value::Int(value) => serializer.serialize_i64(*value),
            Value::Float(value) if serializer.is_human_readable() => {
                serializer.collect_str(&format_args!("{value:?}"))
            }
            Value::Float(value) => serializer.serialize_f64(*value),
            Value::Str(text) => serializer.serialize_str(text),
        }
    }
}
