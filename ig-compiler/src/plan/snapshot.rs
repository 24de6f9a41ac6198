//! The interpreter's snapshots, which are those of the compiled machine.

use super::Interpreter;
use crate::graph::Value;
use ig_runtime::Text;
use ig_runtime::engine::snapshot::{self, Deserializer, Serialize, Serializer, Slot};

impl Serialize for Interpreter {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        let values: Vec<_> = self
            .graph()
            .variables
            .iter()
            .map(|&id| self.prepared.export(self.memory.variables[id]))
            .collect();
        snapshot::save(output, self.graph().fingerprint, self, &self.progress, &values)
    }
}

impl Interpreter {
    /// Puts the machine where a snapshot of the same graph stood, with its variables and
    /// parameters. The snapshot may be of an interpreter or of the compiled machine.
    ///
    /// # Errors
    ///
    /// If the snapshot is damaged, or is of another graph. The machine is then unchanged.
    pub fn restore<'de, D: Deserializer<'de>>(&mut self, snapshot: D) -> Result<(), D::Error> {
        let (prepared, graph) = (&self.prepared, self.graph());
        let mut cells: Vec<(Value, Text<'static>)> =
            graph.variables.iter().map(|&id| (self.memory.variables[id], "".into())).collect();
        let slots = cells.iter_mut().map(|(value, text)| match value {
            Value::Bool(value) => Slot::Bool(value),
            Value::Int(value) => Slot::Int(value),
            Value::Float(value) => Slot::Float(value),
            _ => Slot::Str(text),
        });
        let words = [&prepared.names[..], &prepared.strings[..]].concat();
        let loaded =
            snapshot::load(snapshot, graph.fingerprint, &words, &mut slots.collect::<Vec<_>>())?;
        let mut machine = self.clone();
        for (&id, (value, text)) in graph.variables.iter().zip(cells) {
            let string = || prepared.program.strings.find(&text).unwrap_or(Value::Str(0));
            machine.memory.variables[id] =
                if matches!(value, Value::Str(_)) { string() } else { value };
        }
        *self =
            loaded.restore(machine, &Vec::from_iter(0..graph.vertices.len()), |machine, at| {
                machine.at = at
            })?;
        Ok(())
    }
}
