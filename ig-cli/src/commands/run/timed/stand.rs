//! What stands in for the robots of a run with a clock.

use ig_runtime::testing::stage::Stage;
use ig_runtime::testing::{Replay, Script};

/// What the loop needs of the robots, besides what a rig does.
pub trait TimedStand: Stage {
    /// Whether it runs in real time or someone watches, so that output must not sit in a buffer.
    fn is_live(&self) -> bool {
        false
    }

    /// Something to tell the user while calls are open.
    fn take_notice(&mut self) -> Option<String> {
        None
    }

    /// What to tell the user once the run is over.
    fn caveats(&self) -> Vec<String> {
        Vec::new()
    }

    /// Stops the robots when a run stops short. No call starts after this.
    fn stop(&mut self) -> Result<(), String> {
        Ok(())
    }

    /// Whether some call finished while the robots were stopping, and the machine has yet to hear of it.
    fn has_late_answer(&self) -> bool {
        false
    }
}

impl TimedStand for Script {
    fn caveats(&self) -> Vec<String> {
        Self::caveats(self)
    }
}

impl TimedStand for Replay {}
