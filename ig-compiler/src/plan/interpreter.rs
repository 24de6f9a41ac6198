//! The machine for a graph that was loaded at run time.

use super::prepared::Prepared;
use crate::compile::Checked;
use crate::diagnostic::list;
use crate::graph::{self, Graph, Op, Type, VertexId};
use ig_runtime::dynamic::{ByName, Value};
use ig_runtime::engine::{self, Progress};
use ig_runtime::{Fault, Machine, Reply, Status};
use std::fmt;
use std::sync::Arc;

/// A machine that interprets a graph. It behaves as the compiled machine would, call for call and
/// step for step, on a robot that takes its calls [by name](ByName). A step does not allocate.
pub struct Interpreter {
    pub(super) prepared: Arc<Prepared>,
    pub(super) at: VertexId,
    pub(super) progress: Progress<0>,
    pub(super) memory: Memory,
}

/// What changes within a step.
pub(super) struct Memory {
    pub variables: Vec<graph::Value>,
    /// The answers so far at this vertex, by the number of the call.
    pub answers: Vec<graph::Value>,
    pub stack: Vec<graph::Value>,
    pub arguments: Vec<Value<'static>>,
}

impl Clone for Interpreter {
    fn clone(&self) -> Self {
        let memory = Memory::new(self.memory.variables.clone(), self.memory.answers.clone());
        Self { prepared: self.prepared.clone(), at: self.at, progress: self.progress, memory }
    }

    /// Does not allocate if both machines come from one start, as when a task is begun again.
    fn clone_from(&mut self, source: &Self) {
        if !Arc::ptr_eq(&self.prepared, &source.prepared) {
            return *self = source.clone();
        }
        (self.at, self.progress) = (source.at, source.progress);
        self.memory.variables.copy_from_slice(&source.memory.variables);
        self.memory.answers.copy_from_slice(&source.memory.answers);
    }
}

impl Memory {
    fn new(variables: Vec<graph::Value>, answers: Vec<graph::Value>) -> Self {
        let (stack, arguments) =
            (Vec::with_capacity(answers.len()), Vec::with_capacity(answers.len()));
        Self { variables, answers, stack, arguments }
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
    pub fn blank(program: &Checked, graph: usize) -> Self {
        let prepared = Prepared::new(program, graph);
        let variables = program.variables.iter().map(|variable| variable.ty.zero()).collect();
        let memory = Memory::new(variables, vec![graph::Value::Unknown; prepared.widest]);
        Self {
            at: prepared.graph().start,
            prepared: prepared.into(),
            progress: Progress::FRESH,
            memory,
        }
    }

    #[doc(hidden)]
    pub fn new(
        program: &Checked,
        graph: usize,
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
        for (id, graph::Variable { name, ty, .. }) in declared() {
            machine.memory.variables[id] = match (
                ty,
                parameters.iter().rfind(|(given, _)| given == name).map(|(_, value)| value),
            ) {
                (Type::Bool, Some(&Value::Bool(value))) => graph::Value::Bool(value),
                (Type::Int, Some(&Value::Int(value))) => graph::Value::Int(value),
                (Type::Float, Some(&Value::Int(value))) => graph::Value::Float(value as f64),
                (Type::Float, Some(&Value::Float(value))) => graph::Value::Float(value),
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
        }
        Ok(machine)
    }

    /// The number of the vertex at which the machine stands.
    pub fn vertex(&self) -> i64 {
        self.graph().vertices[self.at].number
    }

    /// See [`Machine::is_terminated`].
    pub fn is_terminated(&self) -> bool {
        matches!(self.graph().vertices[self.at].op(), Op::End)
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

    /// The graph's parameters, each with its value.
    pub fn parameters(&self) -> Vec<(String, Value<'static>)> {
        let parameter = |&id: &usize| {
            (
                self.prepared.program.variables[id].name.clone(),
                self.prepared.export(self.memory.variables[id]),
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
        let (graph, program) = (self.graph(), &self.prepared.program);
        let mut fields = f.debug_struct(&graph.machine);
        fields.field("vertex", &self.vertex()).field("progress", &self.progress);
        for &id in &graph.variables {
            fields.field(
                &program.variables[id].name,
                &format_args!("{}", program.strings.show(self.memory.variables[id])),
            );
        }
        fields.finish()
    }
}
