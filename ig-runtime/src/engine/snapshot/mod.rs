//! The snapshot formats, read and written without allocation. Version 2 is version 1 with three
//! more fields, for a graph with time, branches or cleanup.
//!
//! Every later release has to read them, so nothing here that reaches the bytes may change.

mod data;
mod encoding;
mod read;
mod reason;
mod schedule;
mod slots;
mod values;
mod write;

pub use data::{PartReader, PartWriter, Path, Restore, Save, digest_saved};
pub use read::{Loaded, load, load_data};
pub use schedule::Identity;
pub use serde::de::DeserializeOwned;
pub use serde::{Deserialize, Deserializer, Serialize, Serializer};
pub use slots::{Listed, Slot, Slots};
pub use write::{save, save_data};

use super::{BranchRow, Fnv, nanos};
use crate::dynamic::Value;

const NAME: &str = "Snapshot";
/// The fields of version 2. Version 1 has the first eight.
const FIELDS: &[&str] = &[
    "version",
    "graph",
    "vertex",
    "fault",
    "halting",
    "call",
    "variables",
    "checksum",
    "turn",
    "cancelled",
    "branches",
];

const fn fields(version: u32) -> &'static [&'static str] {
    if version == 1 { FIELDS.split_at(8).0 } else { FIELDS }
}

/// The fields before the variables.
struct Header<'a> {
    version: u32,
    graph: u64,
    vertex: i64,
    fault: bool,
    halting: bool,
    call: Option<&'a str>,
}

impl Header<'_> {
    /// The checksum up to the variables, each of which then goes through [`digest`].
    fn checksum(&self) -> Fnv {
        let mut hash = Fnv::default();
        hash.word(self.version.into());
        hash.word(self.graph);
        hash.word(self.vertex.cast_unsigned());
        hash.word(self.fault.into());
        hash.word(self.halting.into());
        hash.text(self.call.unwrap_or(""));
        hash
    }
}

fn digest(hash: &mut Fnv, variable: Value<'_>) {
    match variable {
        Value::Bool(value) => hash.word(value.into()),
        Value::Int(value) => hash.word(value.cast_unsigned()),
        Value::Float(value) => hash.float(value),
        Value::Str(text) => hash.text(&text),
        Value::Duration(value) => hash.word(nanos(value).cast_unsigned()),
        Value::UInt(value) => hash.word(value),
        // A `PartWriter` gets these in parts.
        _ => {}
    }
}

/// The fields that version 2 adds, with the branches as their hash.
#[derive(Clone, Copy, Debug, Default)]
struct Turns {
    turn: (u16, u8),
    cancelled: bool,
    branches: Fnv,
}

impl Turns {
    fn add_branch(&mut self, row: BranchRow) {
        let (slot, vertex, phase, number, cancel, outcome, origin, why, detail) = row;
        let (vertex, origin) = (vertex.cast_unsigned(), origin.cast_unsigned());
        let words = [
            slot.into(),
            vertex,
            phase.into(),
            number,
            cancel.into(),
            outcome.into(),
            origin,
            why.into(),
            detail.into(),
        ];
        words.into_iter().for_each(|word| self.branches.word(word));
    }

    fn digest(&self, hash: &mut Fnv) {
        let words =
            [self.turn.0.into(), self.turn.1.into(), self.cancelled.into(), self.branches.0];
        words.into_iter().for_each(|word| hash.word(word));
    }
}
