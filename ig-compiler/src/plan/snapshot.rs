//! The interpreter's snapshots, which are those of the compiled machine.

use super::Interpreter;
use crate::graph::Value;
use ig_runtime::Text;
use ig_runtime::engine::snapshot::{self, Deserializer, Serialize, Serializer, Slot, Slots};

impl Serialize for Interpreter {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        let value = |&id: &usize| self.prepared.export(self.memory.variables[id]);
        let values = self.graph().variables.iter().map(value);
        snapshot::save(output, self.graph().fingerprint, self, &self.progress, values)
    }
}

/// Each variable that is being restored, and its text if it is a `str`.
struct Cells(Vec<(Value, Text<'static>)>);

impl Slots<Text<'static>> for Cells {
    fn slot(&mut self, index: usize) -> Option<Slot<'_, Text<'static>>> {
        self.0.get_mut(index).map(|(value, text)| match value {
            Value::Bool(value) => Slot::Bool(value),
            Value::Int(value) => Slot::Int(value),
            Value::Float(value) => Slot::Float(value),
            _ => Slot::Str(text),
        })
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
        let cell = |&id: &usize| (self.memory.variables[id], "".into());
        let mut cells = Cells(graph.variables.iter().map(cell).collect());
        let words = [&prepared.names[..], &prepared.strings[..]].concat();
        let loaded = snapshot::load(snapshot, graph.fingerprint, &words, &mut cells)?;
        let mut machine = self.clone();
        for (&id, (value, text)) in graph.variables.iter().zip(cells.0) {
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
