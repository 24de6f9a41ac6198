//! The interpreter's snapshots, which are those of the compiled machine.

use super::interpreter::Interpreter;
use crate::ir::{Scalar, Type, VariableId};
use ig_runtime::Text;
use ig_runtime::dynamic::Value;
use ig_runtime::engine::snapshot::{self, Deserializer, Serialize, Serializer, Slot, Slots};
use std::time::Duration;

impl Serialize for Interpreter {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        snapshot::save(output, self.graph().fingerprint, self, &self.progress, self.values())
    }
}

/// Each variable that is being restored, with room for it if it is a `str` or a `Duration`.
pub(super) struct Cells(Vec<(Scalar, Text<'static>, Duration)>);

impl Cells {
    pub fn of(machine: &Interpreter) -> Self {
        let cell = |&id: &VariableId| (machine.variable(id), "".into(), Duration::ZERO);
        Self(machine.graph().variables.iter().map(cell).collect())
    }

    pub fn store_in(self, machine: &mut Interpreter) {
        let prepared = &machine.prepared;
        for (&id, (value, text, duration)) in prepared.graph().variables.iter().zip(self.0) {
            let value = match value {
                Scalar::Str(_) => prepared.program.strings.find(&text).unwrap_or(Type::Str.zero()),
                Scalar::Duration(_) => Scalar::of_duration(duration),
                Scalar::Bool(_) | Scalar::Int(_) | Scalar::Float(_) => value,
            };
            machine.memory.variables[id] = value.bits();
        }
    }
}

impl Slots<Text<'static>> for Cells {
    fn slot(&mut self, index: usize) -> Option<Slot<'_, Text<'static>>> {
        self.0.get_mut(index).map(|(value, text, duration)| match value {
            Scalar::Bool(value) => Slot::Bool(value),
            Scalar::Int(value) => Slot::Int(value),
            Scalar::Float(value) => Slot::Float(value),
            Scalar::Str(_) => Slot::Str(text),
            Scalar::Duration(_) => Slot::Duration(duration),
        })
    }
}

impl Interpreter {
    pub(super) fn values(&self) -> impl Iterator<Item = Value<'static>> + Clone {
        self.graph().variables.iter().map(|&id| self.prepared.export(self.variable(id)))
    }

    /// The strings that a snapshot may hold.
    pub(super) fn words(&self) -> Vec<Text<'static>> {
        [&*self.prepared.names, &*self.prepared.strings].concat()
    }

    /// Puts the machine where a snapshot of the same graph stood, with its variables and
    /// parameters. The snapshot may be of an interpreter or of the compiled machine.
    ///
    /// # Errors
    ///
    /// If the snapshot is damaged, or is of another graph. The machine is then unchanged.
    pub fn restore<'de, D: Deserializer<'de>>(&mut self, snapshot: D) -> Result<(), D::Error> {
        let (graph, mut cells) = (self.graph(), Cells::of(self));
        let loaded = snapshot::load(snapshot, graph.fingerprint, &self.words(), &mut cells)?;
        let mut machine = self.clone();
        cells.store_in(&mut machine);
        *self = loaded.restore(machine, &Vec::from_iter(graph.vertices.ids()), |machine, at| {
            machine.at = at
        })?;
        Ok(())
    }
}
