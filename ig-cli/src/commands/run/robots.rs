//! What stands in for the robot, and why it may have no answer.

use super::types::DeclaredTypes;
use crate::io::inputs;
use crate::{Console, Trouble};
use ig_compiler::internal::CallKind;
use ig_runtime::dynamic::{ByName, Value};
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
        self.unanswered().map(|call| Stall::Unanswered(format!("the script has no answer for `{call}`: give one with `--answers`, `--sense` for a sensor, or `--returns` for an action")))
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
    script: &mut Script,
    types: &DeclaredTypes,
    console: &mut Console,
) -> Result<(), Trouble> {
    for (name, readings, holds) in script.names() {
        let Some(callee) = types.program.robot.find(name) else {
            if name != "on_cancel" {
                console
                    .warning(&format!("the script names `{name}`, which the robot does not have"));
            }
            continue;
        };
        let retype = |values: Vec<&mut Value<'static>>, what: &str| {
            values.into_iter().try_for_each(|value| {
                *value = types.answer(name, callee.dynamic_kind(), value).map_err(|detail| {
                    let (declaration, detail) = (
                        callee.declaration(&types.program.catalog),
                        detail.map(|it| format!(": {it}")),
                    );
                    Trouble(format!(
                        "{what}={name}=…` has the wrong type for `{declaration}`{}",
                        detail.unwrap_or_default()
                    ))
                })?;
                Ok(())
            })
        };
        if callee.kind == CallKind::Action && callee.result.is_none() && !holds.is_empty() {
            return Err(Trouble(format!(
                "`{name}` is an action, and has no answer for `--holds`: `--takes` says how long it lasts"
            )));
        }
        retype(holds, "a value in `--holds")?;
        match (callee.kind, callee.result) {
            (CallKind::Sensor, _) => retype(readings, "a reading in `--sense")?,
            (CallKind::Action, Some(_)) => retype(readings, "a result in `--returns")?,
            _ if readings.is_empty() => {}
            _ => console.warning(&format!("`{name}` is not a sensor and has no result, so its values are not used; conditions take `--answers`")),
        }
    }
    Ok(())
}
