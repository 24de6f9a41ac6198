//! What the robot is to do: the compiled get-coffee, or a plan that is loaded at run time.

use crate::console::Console;
use crate::files;
use crate::options::Options;
use ig_compiler::{Checker, Interpreter};
use ig_runtime::Status;
use ig_runtime::dynamic::{ByName, Typed};
use ig_runtime::testing::{Ending, Outcome, Script};
use std::fmt::Display;
use std::path::Path;

// Gives `Robot` and `GetCoffee`, and for `#![dynamic]`, `DynamicRobot` and `ROBOT_DECLARATIONS`.
ig_macro::include_graph!("graphs/get-coffee.ig");

pub enum Task {
    Compiled(GetCoffee),
    Loaded(Interpreter),
}

impl Task {
    /// Checks a plan against the robot's declarations. It is `None` if the plan was refused.
    pub fn load(path: &Path, options: &Options, console: &Console) -> Result<Option<Self>, String> {
        // The user chose this plan, so it may read the files that it names.
        let checker = Checker::new(ROBOT_DECLARATIONS).allow_use(files::read_bounded);
        let name = if path.as_os_str() == "-" { Path::new("<stdin>") } else { path };
        let plan = match checker.check(name, files::read(path)?) {
            Ok(plan) => plan,
            Err(errors) => {
                console.diagnostics(&errors);
                return Ok(None);
            }
        };
        console.diagnostics(plan.warnings());

        let flags = options.arg.iter().map(|pair| format!("--arg={pair}"));
        let script = Script::from_args(flags).map_err(|error| error.to_string())?;
        let values: Vec<_> =
            script.parameters().iter().map(|(name, value)| (&**name, value.clone())).collect();
        let machine = match &options.graph {
            Some(name) => plan.start_graph(name, &values),
            None => plan.start(&values),
        };
        let advice = |error| format!("{error} (see `--graph NAME` and `--arg NAME=VALUE`)");
        Ok(Some(Self::Loaded(machine.map_err(advice)?)))
    }

    /// Both kinds of machine call by name here, so that one `Recorder` sees the calls of either.
    /// A host that records nothing passes its typed robot straight to a compiled machine.
    pub fn step(&mut self, robot: &mut impl ByName<Error: Display>) -> Result<Status, String> {
        match self {
            Self::Compiled(machine) => machine.step(&mut Typed(robot)).map_err(|f| f.to_string()),
            Self::Loaded(machine) => machine.step(robot).map_err(|f| f.to_string()),
        }
    }

    /// Returns whether the robot has stopped.
    pub fn halt(&mut self, robot: &mut impl ByName) -> bool {
        match self {
            Self::Compiled(machine) => machine.halt(&mut Typed(robot)).is_ok(),
            Self::Loaded(machine) => machine.halt(robot).is_ok(),
        }
    }

    pub fn is_terminated(&self) -> bool {
        match self {
            Self::Compiled(machine) => machine.is_terminated(),
            Self::Loaded(machine) => machine.is_terminated(),
        }
    }

    pub fn ending(&self, outcome: Outcome, steps: u64) -> Ending {
        match self {
            Self::Compiled(machine) => Ending::new(outcome, machine.vertex(), steps),
            Self::Loaded(machine) => {
                let mut ending = Ending::new(outcome, machine.vertex(), steps);
                ending.parameters = machine.parameters();
                ending
            }
        }
    }
}
