//! What stands in for the robot, and why it may have no answer.

use crate::io::inputs;
use crate::{Console, Trouble};
use ig_compiler::internal::{CallKind, Program};
use ig_runtime::dynamic::ByName;
use ig_runtime::testing::{Failure, Replay, Script};
use std::path::Path;

const RECORDING_MIB: u64 = 256;

/// Why the last call blocked.
#[derive(Clone)]
pub enum Stall {
    /// The answer is on its way.
    Busy,
    /// The recorded machine was halted here.
    Halt,
    /// No answer will come.
    Unanswered(String),
    /// The run is not the recorded one.
    Differs(String),
    /// The driver broke the protocol, or is gone.
    Broken(String),
}

pub trait Stand: ByName<Error = Failure> {
    /// `None` if the last call did not block.
    fn stall(&self) -> Option<Stall>;

    /// Whether someone watches as it goes, so that output must not sit in a buffer.
    fn is_live(&self) -> bool {
        false
    }

    /// Something to tell the user while a call is open.
    fn take_notice(&mut self) -> Option<String> {
        None
    }

    /// Passes the time between the questions of a `wait`, or a part of it. Returns whether it is over.
    fn pause(&self) -> bool {
        true
    }

    /// Stops the robot when a run stops short.
    fn stop(&mut self) -> Result<(), String> {
        Ok(())
    }

    /// Whether the open call finished while the robot was stopping. The next step gets its answer.
    fn has_late_answer(&self) -> bool {
        false
    }

    /// What is wrong with the run being over now.
    fn leftover(&self) -> Option<String> {
        None
    }
}

impl Stand for Script {
    fn stall(&self) -> Option<Stall> {
        self.unanswered().map(|call| Stall::Unanswered(format!("the script has no answer for `{call}`: give one with `--answers`, or `--sense` for a sensor")))
    }
}

impl Stand for Replay {
    fn stall(&self) -> Option<Stall> {
        self.is_blocked().then(|| match (self.difference(), self.next_event()) {
            (Some(difference), _) => Stall::Differs(difference.into()),
            (None, Some(_)) => Stall::Halt,
            (None, None) => Stall::Unanswered("the recording ends here".into()),
        })
    }

    fn leftover(&self) -> Option<String> {
        self.next_event().map(|(line, event)| {
            format!("the graph stops, but line {line} of the recording goes on with `{event}`")
        })
    }
}

pub fn read_recording(path: &Path) -> Result<Replay, Trouble> {
    let text = inputs::read_text(path, "a recording", RECORDING_MIB)?;
    Replay::from_json(&text)
        .map_err(|error| Trouble(format!("cannot replay `{}`: {error}", path.display())))
}

/// Refuses readings of the wrong type, and warns of names that can have no effect.
pub fn check_script(
    script: &Script,
    program: &Program,
    console: &mut Console,
) -> Result<(), Trouble> {
    for (name, readings, holds) in script.names() {
        match program.robot.find(name) {
            None if name == "on_cancel" => {}
            Some(callee) if callee.kind == CallKind::Action && !holds.is_empty() => {
                return Err(Trouble(format!(
                    "`{name}` is an action, and has no answer for `--holds`: `--takes` says how long it lasts"
                )));
            }
            Some(callee)
                if holds.iter().any(|(_, held)| held.fit(callee.dynamic_kind()).is_none()) =>
            {
                let declaration = callee.declaration(&program.catalog);
                return Err(Trouble(format!(
                    "a value in `--holds={name}=…` has the wrong type for `{declaration}`"
                )));
            }
            None => console
                .warning(&format!("the script names `{name}`, which the robot does not have")),
            Some(callee) if callee.kind != CallKind::Sensor && !readings.is_empty() => {
                console.warning(&format!("`{name}` is not a sensor, so its readings are not used; conditions take `--answers`"));
            }
            Some(callee)
                if readings.iter().any(|reading| reading.fit(callee.dynamic_kind()).is_none()) =>
            {
                return Err(Trouble(format!(
                    "a reading in `--sense={name}=…` has the wrong type for `{}`",
                    callee.declaration(&program.catalog)
                )));
            }
            Some(_) => {}
        }
    }
    Ok(())
}
