//! The snapshots of a machine that runs on the scheduler.

use super::read::read;
use super::reason::Reason;
use super::write::write;
use super::{Header, Listed, Restore, Save, Slots, Turns};
use crate::dynamic::Value;
use crate::engine::{Blueprint, Flags, Scheduler};
use serde::de::{Deserializer, Error};
use serde::ser::Serializer;

/// What a snapshot says of its graph.
#[derive(Clone, Copy, Debug)]
pub struct Identity {
    /// See `docs/formats.md`.
    pub fingerprint: u64,
    /// 1 for a graph that is only on the scheduler because of the rest of its source. Once such a
    /// machine is cancelled it needs version 2 all the same.
    pub version: u32,
}

impl Identity {
    /// Serializes a machine.
    pub fn save<'v, S: Serializer, G: Blueprint>(
        self,
        serializer: S,
        machine: &Scheduler<G>,
        variables: impl IntoIterator<Item = Value<'v>, IntoIter: Clone>,
    ) -> Result<S::Ok, S::Error> {
        self.save_data(serializer, machine, &Listed(variables.into_iter()))
    }

    /// The same, for variables of any types.
    pub fn save_data<S: Serializer, G: Blueprint>(
        self,
        serializer: S,
        machine: &Scheduler<G>,
        variables: &impl Save,
    ) -> Result<S::Ok, S::Error> {
        let Flags { fault, halting, cancelled, turn } = machine.flags();
        let version = if cancelled { 2 } else { self.version };
        let (vertex, call) = (machine.vertex(), machine.only_call().filter(|_| version == 1));
        let header = Header { version, graph: self.fingerprint, vertex, fault, halting, call };
        let turns = Turns { turn, cancelled, ..Turns::default() };
        write(serializer, &header, variables, turns, machine.rows())
    }

    /// Reads a snapshot into `machine`, which has to be new, and its variables into `slots`. `words`
    /// are the strings that it may hold, and `states` all the vertices.
    pub fn load<'de, D: Deserializer<'de>, G: Blueprint>(
        self,
        deserializer: D,
        machine: &mut Scheduler<G>,
        states: &[G::State],
        words: &[G::Name],
        slots: &mut dyn Slots<G::Name>,
    ) -> Result<(), D::Error> {
        self.load_data(deserializer, machine, states, words, slots)
    }

    /// The same, for variables of any types.
    pub fn load_data<'de, D: Deserializer<'de>, G: Blueprint>(
        self,
        deserializer: D,
        machine: &mut Scheduler<G>,
        states: &[G::State],
        words: &[G::Name],
        slots: &mut (impl Restore<G::Name> + ?Sized),
    ) -> Result<(), D::Error> {
        let damaged = |how| Error::custom(Reason::Damaged(how));
        // A bad row is reported last, since the snapshot may turn out to be of another graph.
        let mut rows = Ok(());
        machine.begin_restore();
        let add_branch = &mut |row| rows = rows.and_then(|()| machine.restore_row(row, states));
        let loaded =
            read(deserializer, self.fingerprint, self.version..=2, words, slots, add_branch)?;
        rows.map_err(damaged)?;
        if loaded.version == 1 {
            let at = machine.find(loaded.vertex, states);
            let at = at.ok_or_else(|| Error::custom(Reason::NoVertex(loaded.vertex)))?;
            let row = machine.only_row(at, loaded.call.as_deref());
            let row = row.ok_or_else(|| damaged("its vertex does not make the open call"))?;
            machine.restore_row(row, states).map_err(damaged)?;
        }
        let Turns { turn, cancelled, .. } = loaded.turns;
        let flags = Flags { fault: loaded.fault, halting: loaded.halting, cancelled, turn };
        machine.finish_restore(flags).map_err(damaged)?;
        if machine.vertex() != loaded.vertex {
            return Err(damaged("its vertex is not that of its outermost branch"));
        }
        Ok(())
    }
}
