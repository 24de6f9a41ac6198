//! Plans at run time: the public API.

mod heap;
mod host;
mod interpreter;
mod memory;
mod prepared;
#[cfg(feature = "serde")]
mod saving;
#[cfg(feature = "serde")]
mod snapshot;
mod stack;
mod step;
mod templates;
mod timed;
mod values;

pub use interpreter::{Interpreter, StartError};
pub use timed::TimedInterpreter;
pub use values::Values;

use crate::diagnostic::{Diagnostic, SHOWN};
use crate::source::{Input, Opened, Request, Route};
use crate::verify::Checked;
use ig_runtime::dynamic::Value;
use std::path::{Component, Path, PathBuf};
use std::{fmt, io};

type ReadFile = Box<dyn Fn(&Path) -> io::Result<Vec<u8>> + Send + Sync>;

/// Checks plans against one robot.
///
/// A plan may come from anywhere. It cannot add to the robot's actions, widen their ranges or drop
/// its rules, and it reads no file unless [`allow_use`](Self::allow_use) says how.
pub struct Checker {
    declarations: String,
    read: Option<ReadFile>,
}

impl Checker {
    /// A checker for the robot that `declarations` describes: the text of a source with a `robot`
    /// block, such as the `ROBOT_DECLARATIONS` that `#![dynamic]` generates. Mistakes in it are
    /// reported by [`check`](Self::check), in the file `<robot>`.
    pub fn new(declarations: impl Into<String>) -> Self {
        Self { declarations: declarations.into(), read: None }
    }

    /// Lets plans `use` files, which `read` supplies or refuses. It gets the path from the `use`,
    /// joined to the folder of the plan's name, with `.` and `..` resolved as far as text allows.
    #[must_use]
    pub fn allow_use(
        mut self,
        read: impl Fn(&Path) -> io::Result<Vec<u8>> + Send + Sync + 'static,
    ) -> Self {
        self.read = Some(Box::new(read));
        self
    }

    /// Checks `source`, which is text or the bytes of a file. `name` stands for it in messages.
    ///
    /// The work is done on a thread of its own, so no plan can overflow the caller's stack. The
    /// function from [`allow_use`](Self::allow_use) is still called on the caller's thread.
    ///
    /// # Errors
    ///
    /// Every error in the plan, if it has any, or `limit-exceeded` if no thread can be started.
    pub fn check(
        &self,
        name: impl AsRef<Path>,
        source: impl AsRef<[u8]>,
    ) -> Result<Plan, Diagnostics> {
        let input = |path: &Path, identity: PathBuf, bytes: &[u8]| {
            let bytes = bytes[..bytes.len().min(crate::limits::FILE_BYTES + 1)].to_vec();
            Input { path: path.into(), route: Route::File, contents: Opened::new(identity, bytes) }
        };
        let reader = |path: &Path| {
            let refusal = || {
                io::Error::new(
                    io::ErrorKind::PermissionDenied,
                    "this plan may not `use` files; put what it needs in the plan itself",
                )
            };
            let identity = simplify(path);
            Ok(Opened::new(&identity, self.read.as_ref().ok_or_else(refusal)?(&identity)?))
        };
        let compilation = stack::compile_on_own_stack(Request {
            roots: vec![input(name.as_ref(), simplify(name.as_ref()), source.as_ref())],
            // `simplify` never returns this path, so no file of a plan can be taken for the
            // robot's.
            robot: Some(input(
                Path::new(crate::compile::PLANS_ROBOT),
                "robot/..".into(),
                self.declarations.as_bytes(),
            )),
            sealed: true,
            reader: &reader,
        });
        match compilation.checked() {
            Some(program) => Ok(Plan { program, warnings: compilation.diagnostics }),
            None => Err(Diagnostics(compilation.diagnostics)),
        }
    }
}

fn simplify(path: &Path) -> PathBuf {
    path.components().fold(PathBuf::new(), |mut simple, component| {
        match (component, simple.components().next_back()) {
            (Component::CurDir, _) => {}
            (Component::ParentDir, Some(Component::Normal(_))) => _ = simple.pop(),
            _ => simple.push(component),
        }
        simple
    })
}

impl fmt::Debug for Checker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Checker")
            .field("declarations", &self.declarations)
            .field("allows_use", &self.read.is_some())
            .finish()
    }
}

/// A source that passed every check, with its graphs.
#[derive(Clone, Debug)]
pub struct Plan {
    program: Checked,
    warnings: Vec<Diagnostic>,
}

impl Plan {
    /// What is legal in the plan, but probably not meant.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The names of its graphs.
    pub fn graphs(&self) -> impl ExactSizeIterator<Item = &str> {
        self.program.graphs.iter().map(|graph| graph.name.as_str())
    }

    /// A machine at the start of the plan's only graph, with a value for each of its parameters.
    ///
    /// # Errors
    ///
    /// If the plan has no graph or several, or if the parameters do not match the graph's. Also if
    /// the graph has time, branches or cleanup, for which there is [`start_timed`](Self::start_timed).
    pub fn start(&self, parameters: &[(&str, Value<'_>)]) -> Result<Interpreter, StartError> {
        self.start_untimed(None, parameters)
    }

    /// Like [`start`](Self::start), for the graph of this name.
    ///
    /// # Errors
    ///
    /// If the plan has no such graph, or if the parameters do not match the graph's.
    pub fn start_graph(
        &self,
        name: &str,
        parameters: &[(&str, Value<'_>)],
    ) -> Result<Interpreter, StartError> {
        self.start_untimed(Some(name), parameters)
    }

    /// A machine for any graph, those with time, branches or cleanup included. `graph` is its name,
    /// which a plan with only one can leave out.
    ///
    /// # Errors
    ///
    /// If the plan has no such graph, or if the parameters do not match the graph's.
    pub fn start_timed(
        &self,
        graph: Option<&str>,
        parameters: &[(&str, Value<'_>)],
    ) -> Result<TimedInterpreter, StartError> {
        let graph = self.program.pick(graph).map_err(StartError)?;
        TimedInterpreter::new(Interpreter::new(&self.program, graph, parameters)?)
    }

    fn start_untimed(
        &self,
        graph: Option<&str>,
        parameters: &[(&str, Value<'_>)],
    ) -> Result<Interpreter, StartError> {
        let id = self.program.pick(graph).map_err(StartError)?;
        let graph = &self.program.graphs[id];
        if graph.first_concurrency.is_some() {
            let name = &graph.name;
            return Err(StartError(format!(
                "`{name}` has time, branches or cleanup: start it with `start_timed`"
            )));
        }
        Interpreter::new(&self.program, id, parameters)
    }
}

/// Why a plan was refused: one error or more. It displays the first fifty, as `ig check` does.
#[derive(Clone, Debug)]
pub struct Diagnostics(Vec<Diagnostic>);

impl std::ops::Deref for Diagnostics {
    type Target = [Diagnostic];

    fn deref(&self) -> &[Diagnostic] {
        &self.0
    }
}

impl IntoIterator for Diagnostics {
    type Item = Diagnostic;
    type IntoIter = std::vec::IntoIter<Diagnostic>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a Diagnostics {
    type Item = &'a Diagnostic;
    type IntoIter = std::slice::Iter<'a, Diagnostic>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parts: Vec<String> = self.iter().take(SHOWN).map(ToString::to_string).collect();
        parts.extend((self.len() > SHOWN).then(|| format!("and {} more", self.len() - SHOWN)));
        f.write_str(&parts.join("\n\n"))
    }
}

impl std::error::Error for Diagnostics {}
