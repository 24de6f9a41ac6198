//! The interpreter's snapshots, which are those of the compiled machine.

use super::interpreter::Interpreter;
use ig_runtime::Text;
use ig_runtime::engine::snapshot::{self, Deserializer, Serialize, Serializer};

impl Serialize for Interpreter {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        snapshot::save_data(output, self.graph().fingerprint, self, &self.progress, self)
    }
}

impl Interpreter {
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
        let (graph, mut machine) = (self.graph(), self.clone());
        let loaded = snapshot::load_data(snapshot, graph.fingerprint, &self.words(), &mut machine)?;
        *self = loaded.restore(machine, &Vec::from_iter(graph.vertices.ids()), |machine, at| {
            machine.at = at
        })?;
        Ok(())
    }
}
