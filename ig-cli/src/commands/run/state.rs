//! The file of `--state`.

use super::lock::StateLock;
use crate::io::inputs;
use crate::io::outputs::{self, Target};
use crate::{Console, Trouble};
use ig_compiler::internal::{Checked, GraphId};
use ig_compiler::{Interpreter, TimedInterpreter};
use ig_runtime::dynamic::Value;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

const SNAPSHOT_MIB: u64 = 64;

type Json<'a> = serde_json::Deserializer<serde_json::de::StrRead<'a>>;

/// Either kind of interpreter.
pub trait Saved: Sized {
    fn from_start(start: Interpreter) -> Result<Self, Trouble>;
    fn to_json(&self) -> serde_json::Result<String>;
    fn restore(&mut self, json: &mut Json<'_>) -> serde_json::Result<()>;
    fn parameters(&self) -> Vec<(String, Value<'static>)>;
    fn is_over(&self) -> bool;
}

macro_rules! saved {
    ($machine:ty, $from_start:expr) => {
        impl Saved for $machine {
            fn from_start(start: Interpreter) -> Result<Self, Trouble> {
                $from_start(start)
            }

            fn to_json(&self) -> serde_json::Result<String> {
                serde_json::to_string(self)
            }

            fn restore(&mut self, json: &mut Json<'_>) -> serde_json::Result<()> {
                self.restore(json)
            }

            fn parameters(&self) -> Vec<(String, Value<'static>)> {
                self.parameters()
            }

            fn is_over(&self) -> bool {
                self.is_terminated()
            }
        }
    };
}

saved!(Interpreter, Ok);
saved!(TimedInterpreter, |start| Self::new(start).map_err(|error| Trouble(error.to_string())));

/// A state file that this run has to itself.
pub struct StateFile {
    path: PathBuf,
    /// Where its links led when it was locked.
    real: PathBuf,
    _lock: Option<StateLock>,
}

impl StateFile {
    pub fn claim(path: &Path, console: &mut Console) -> Result<Self, Trouble> {
        let unwritable = |error| Trouble::file("write", path, &error);
        let real = match outputs::target(path).map_err(unwritable)? {
            Target::File(real) if !inputs::is_stdin(path) => real,
            _ => {
                return Err(Trouble(format!(
                    "`--state` needs a file that it can replace, and `{}` is not one",
                    path.display()
                )));
            }
        };
        let lock = match StateLock::take(&real) {
            Ok(Some(lock)) => Some(lock),
            Ok(None) => {
                return Err(Trouble(format!(
                    "another run is using `{}`: wait for it to end, or give this one a state file of its own",
                    path.display()
                )));
            }
            Err(error) if error.kind() == ErrorKind::PermissionDenied => {
                return Err(unwritable(error));
            }
            // Some network file systems have no locks.
            Err(error) => {
                let path = path.display();
                console.warning(&format!("cannot lock `{path}` against a second run: {error}"));
                None
            }
        };
        Ok(Self { path: path.into(), real, _lock: lock })
    }

    /// Whether the file holds a machine that was cancelled, which only the timed interpreter can run.
    pub fn is_cancelled(&self) -> bool {
        let text = inputs::read_text(&self.path, "a snapshot", SNAPSHOT_MIB).unwrap_or_default();
        serde_json::from_str::<serde_json::Value>(&text).is_ok_and(|it| it["cancelled"] == true)
    }

    /// The machine in the file, if the file is there. Any `parameters` have to be the saved ones.
    pub fn load<M: Saved>(
        &self,
        program: &Checked,
        graph: GraphId,
        parameters: &[(&str, Value<'_>)],
    ) -> Result<Option<M>, Trouble> {
        let path = &self.path;
        if !path.try_exists().map_err(|error| Trouble::file("read", path, &error))? {
            return Ok(None);
        }
        let refuse = |reason: String| {
            Trouble(format!(
                "cannot go on from `{}`: {reason}. The file is left as it is; move it away to start again",
                path.display()
            ))
        };
        let text = inputs::read_text(path, "a snapshot", SNAPSHOT_MIB)?;
        let (mut machine, mut json) = (
            M::from_start(Interpreter::blank(program, graph))?,
            serde_json::Deserializer::from_str(&text),
        );
        machine.restore(&mut json).and_then(|()| json.end()).map_err(|error| {
            refuse(if error.is_data() {
                error.to_string()
            } else {
                format!("the snapshot is damaged or cut short: {error}")
            })
        })?;
        let saved = machine.parameters();
        let all: Vec<_> = saved
            .iter()
            .map(|(name, value)| (name.as_str(), value.clone()))
            .chain(parameters.iter().cloned())
            .collect();
        let asked = Interpreter::new(program, graph, &all)
            .map_err(|error| Trouble(error.to_string()))?
            .parameters();
        match saved
            .iter()
            .zip(asked)
            .find(|(saved, asked)| saved.1.to_string() != asked.1.to_string())
        {
            Some(((name, saved), (_, asked))) => {
                Err(refuse(format!("it was started with {name}={saved}, not {asked}")))
            }
            None => Ok(Some(machine)),
        }
    }

    pub fn save(&self, machine: &impl Saved, console: &mut Console) -> Result<(), Trouble> {
        let json = machine
            .to_json()
            .map_err(|error| Trouble(format!("cannot make a snapshot: {error}")))?;
        outputs::replace(&self.real, (json + "\n").as_bytes(), console)
    }
}
