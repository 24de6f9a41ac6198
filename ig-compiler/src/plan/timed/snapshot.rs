//! Its snapshots, which are those of the compiled machine.

use super::TimedInterpreter;
use ig_runtime::engine::snapshot::{Deserializer, Identity, Serialize, Serializer};

impl Serialize for TimedInterpreter {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        self.identity().save_data(output, &self.scheduler, &self.scheduler.graph.base)
    }
}

impl TimedInterpreter {
    fn identity(&self) -> Identity {
        Identity { fingerprint: self.graph().fingerprint, version: self.graph().snapshot_version() }
    }

    /// Puts the machine where a snapshot of the same graph stood, with its variables and
    /// parameters. The snapshot may be of an interpreter or of the compiled machine.
    ///
    /// # Errors
    ///
    /// If the snapshot is damaged, or is of another graph. The machine is then unchanged.
    pub fn restore<'de, D: Deserializer<'de>>(&mut self, snapshot: D) -> Result<(), D::Error> {
        let base = &self.scheduler.graph.base;
        let (mut scheduler, mut variables) =
            (self.scheduler.graph.clone().into_scheduler(), base.clone());
        let states = Vec::from_iter(self.graph().vertices.ids());
        self.identity().load_data(
            snapshot,
            &mut scheduler,
            &states,
            &base.words(),
            &mut variables,
        )?;
        scheduler.graph.base = variables;
        self.scheduler = scheduler;
        Ok(())
    }
}
