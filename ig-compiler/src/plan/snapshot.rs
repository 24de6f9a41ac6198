//! The interpreter's snapshots, which are those of the compiled machine.

use super::interpreter::Interpreter;
use crate::ir::{Scalar, Type, VariableId};
use ig_runtime::Text;
use ig_runtime::engine::snapshot::{self, Deserializer, Serialize, Serializer, Slot, Slots};

impl Serialize for Interpreter {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        let value = |&id: &VariableId| self.prepared.export(self.variable(id));
        let values = self.graph().variables.iter().map(value);
        snapshot::save(output, self.graph().fingerprint, self, &self.progress, values)
    }
}

/// Each variable that is being restored, and its text if it is a `str`.
struct Cells(Vec<(Scalar, Text<'static>)>);

impl Slots<Text<'static>> for Cells {
    fn slot(&mut self, index: usize) -> Option<Slot<'_, Text<'static>>> {
        self.0.get_mut(index).map(|(value, text)| match value {
            Scalar::Bool(value) => Slot::Bool(value),
            Scalar::Int(value) => Slot::Int(value),
            Scalar::Float(value) => Slot::Float(value),
            Scalar::Str(_) => Slot::Str(text),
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
        let cell = |&id: &VariableId| (self.variable(id), "".into());
        let mut cells = Cells(graph.variables.iter().map(cell).collect());
        let words = [&*prepared.names, &*prepared.strings].concat();
        let loaded = snapshot::load(snapshot, graph.fingerprint, &words, &mut cells)?;
        let mut machine = self.clone();
        for (&id, (value, text)) in graph.variables.iter().zip(cells.0) {
            let string = || prepared.program.strings.find(&text).unwrap_or(Type::Str.zero());
            let value = if matches!(value, Scalar::Str(_)) { string() } else { value };
            machine.memory.variables[id] = value.bits();
        }
        *self = loaded.restore(machine, &Vec::from_iter(graph.vertices.ids()), |machine, at| {
            machine.at = at
        })?;
        Ok(())
    }
}
