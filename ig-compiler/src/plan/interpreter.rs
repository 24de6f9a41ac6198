//! The machine for a graph that was loaded at run time.

use super::prepared::Prepared;
use crate::diagnostic::list;
use crate::ir::real::Memory;
use crate::ir::{Graph, GraphId, Scalar, Type, Variable, VariableId, VertexId};
use crate::verify::Checked;
use ig_runtime::dynamic::{ByName, Value};
use ig_runtime::engine::{self, VertexProgress};
use ig_runtime::{Fault, Machine, Reply, Status};
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

/// A machine that interprets a graph. It behaves as the compiled machine would, call for call and
/// step for step, on a robot that takes its calls [by name](ByName). A step does not allocate.
///
/// A graph with time, branches or cleanup needs a [`TimedInterpreter`](super::TimedInterpreter).
pub struct Interpreter {
    pub(super) prepared: Arc<Prepared>,
    pub(super) at: VertexId,
    pub(super) progress: VertexProgress<()>,
    pub(super) memory: Memory,
    /// Room for the arguments of the widest call.
    pub(super) arguments: Vec<Value<'static>>,
}

impl Clone for Interpreter {
    fn clone(&self) -> Self {
        let (prepared, memory) = (self.prepared.clone(), self.memory.clone());
        Self { prepared, memory, arguments: Vec::with_capacity(self.arguments.capacity()), ..*self }
    }

    /// Does not allocate if both machines come from one start, as when a task is begun again.
    fn clone_from(&mut self, source: &Self) {
        if !Arc::ptr_eq(&self.prepared, &source.prepared) {
            return *self = source.clone();
        }
        (self.at, self.progress) = (source.at, source.progress);
        self.memory.variables.copy_from_slice(&source.memory.variables);
        // Temporaries only matter in the middle of a vertex.
        if source.progress.open_call().is_some() {
            self.memory.temporaries.copy_from_slice(&source.memory.temporaries);
        }
    }
}

/// Why a plan could not be started.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StartError(pub(super) String);

impl fmt::Display for StartError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for StartError {}

impl Interpreter {
    /// A machine whose parameters are all zero, to restore a snapshot into.
    #[doc(hidden)]
    pub fn blank(program: &Checked, graph: GraphId) -> Self {
        let prepared = Prepared::new(program, graph);
        let variables = program.variables.with_each(0);
        let temporaries = vec![0; prepared.graph().most_temporaries()].into();
        let widest = program.robot.callees.iter().map(|callee| callee.parameters.len()).max();
        Self {
            at: prepared.graph().start,
            prepared: prepared.into(),
            progress: VertexProgress::FRESH,
            memory: Memory { variables, temporaries },
            arguments: Vec::with_capacity(widest.unwrap_or(0)),
        }
    }

    #[doc(hidden)]
    pub fn new(
        program: &Checked,
        graph: GraphId,
        parameters: &[(&str, Value<'_>)],
    ) -> Result<Self, StartError> {
        let mut machine = Self::blank(program, graph);
        let graph = &program.graphs[graph];
        let declared = || graph.parameters().iter().map(|&id| (id, &program.variables[id]));
        if let Some((unknown, _)) = parameters
            .iter()
            .find(|(name, _)| declared().all(|(_, variable)| variable.name != *name))
        {
            let known = list(declared().map(|(_, variable)| format!("`{}`", variable.name)), "and");
            let known = if known.is_empty() { "none".into() } else { known };
            return Err(StartError(format!(
                "`{}` has no parameter `{}`; it has {known}",
                graph.name,
                unknown.escape_debug()
            )));
        }
        for (id, Variable { name, ty, .. }) in declared() {
            let value = match (
                ty,
                parameters.iter().rfind(|(given, _)| given == name).map(|(_, value)| value),
            ) {
                (Type::Bool, Some(&Value::Bool(value))) => Scalar::Bool(value),
                (Type::Int, Some(&Value::Int(value))) => Scalar::Int(value),
                (Type::Float, Some(&Value::Int(value))) => Scalar::Float(value as f64),
                (Type::Float, Some(&Value::Float(value))) => Scalar::Float(value),
                (Type::Duration, Some(&Value::Duration(value))) => Scalar::of_duration(value),
                (Type::Duration, Some(&Value::Int(seconds @ 0..))) => {
                    Scalar::of_duration(Duration::from_secs(seconds.cast_unsigned()))
                }
                (Type::Duration, Some(&Value::Float(seconds @ 0.0..1e18))) => {
                    Scalar::of_duration(Duration::from_secs_f64(seconds))
                }
                (_, Some(value)) => {
                    return Err(StartError(format!(
                        "the parameter `{name}` has the type `{ty}`, and {value} does not"
                    )));
                }
                (_, None) => {
                    return Err(StartError(format!(
                        "`{}` needs a value for its parameter `{name}: {ty}`",
                        graph.name
                    )));
                }
            };
            machine.memory.variables[id] = value.bits();
        }
        Ok(machine)
    }

    /// The number of the vertex at which the machine stands.
    pub fn vertex(&self) -> i64 {
        self.graph().vertices[self.at].number
    }

    /// See [`Machine::is_terminated`].
    pub fn is_terminated(&self) -> bool {
        self.graph().vertices[self.at].body.is_end()
    }

    /// See [`Machine::step`].
    #[inline]
    pub fn step<R: ByName + ?Sized>(&mut self, robot: &mut R) -> Result<Status, Fault<R::Error>> {
        engine::step(self, robot)
    }

    /// See [`Machine::run`].
    pub fn run<R: ByName + ?Sized>(&mut self, robot: &mut R) -> Result<Status, Fault<R::Error>> {
        engine::run(self, robot)
    }

    /// See [`Machine::run_for`].
    pub fn run_for<R: ByName + ?Sized>(
        &mut self,
        robot: &mut R,
        steps: u64,
    ) -> Result<Status, Fault<R::Error>> {
        Machine::run_for(self, robot, steps)
    }

    /// See [`Machine::halt`].
    pub fn halt<R: ByName + ?Sized>(&mut self, robot: &mut R) -> Reply<(), R::Error> {
        engine::halt(self, robot)
    }

    /// See [`Machine::resume`].
    pub fn resume(&mut self) {
        engine::resume(self);
    }

    #[doc(hidden)]
    pub fn graph(&self) -> &Graph {
        self.prepared.graph()
    }

    /// The index of the vertex in [`graph`](Self::graph).
    #[doc(hidden)]
    pub fn position(&self) -> VertexId {
        self.at
    }

    pub(super) fn variable(&self, id: VariableId) -> Scalar {
        Scalar::from_bits(self.prepared.program.variables[id].ty, self.memory.variables[id])
    }

    /// Finishes a `Debug` form.
    pub(super) fn add_variables(&self, fields: &mut fmt::DebugStruct<'_, '_>) -> fmt::Result {
        let program = &self.prepared.program;
        for &id in &self.graph().variables {
            let value = program.strings.show(self.variable(id));
            fields.field(&program.variables[id].name, &format_args!("{value}"));
        }
        fields.finish()
    }

    /// The graph's parameters, each with its value.
    pub fn parameters(&self) -> Vec<(String, Value<'static>)> {
        let parameter = |&id: &VariableId| {
            (
                self.prepared.program.variables[id].name.clone(),
                self.prepared.export(self.variable(id)),
            )
        };
        self.graph().parameters().iter().map(parameter).collect()
    }
}

impl<R: ByName + ?Sized> Machine<R> for Interpreter {
    type Error = R::Error;

    #[inline]
    fn step(&mut self, robot: &mut R) -> Result<Status, Fault<R::Error>> {
        self.step(robot)
    }

    fn run(&mut self, robot: &mut R) -> Result<Status, Fault<R::Error>> {
        self.run(robot)
    }

    fn halt(&mut self, robot: &mut R) -> Reply<(), R::Error> {
        self.halt(robot)
    }

    fn resume(&mut self) {
        self.resume();
    }

    fn vertex(&self) -> i64 {
        self.vertex()
    }

    fn is_terminated(&self) -> bool {
        self.is_terminated()
    }
}

impl fmt::Debug for Interpreter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct(&self.graph().machine);
        self.add_variables(fields.field("vertex", &self.vertex()).field("progress", &self.progress))
    }
}
