//! The machine for a graph that was loaded at run time.

use super::heap::Heap;
use super::memory::Memory;
use super::prepared::Prepared;
use crate::diagnostic::list;
use crate::ir::{Graph, GraphId, Operand, Place, Variable, VariableId, VertexId};
use crate::verify::Checked;
use ig_runtime::dynamic::{ByName, Value};
use ig_runtime::engine::{self, VertexProgress};
use ig_runtime::{Fault, Machine, Reply, Status};
use std::fmt;
use std::sync::Arc;

/// A machine that interprets a graph. It behaves as the compiled machine would, call for call and
/// step for step, on a robot that takes its calls [by name](ByName). A step does not allocate,
/// unless it works with structs, options or lists.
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
        if !self.memory.heap.variables.is_empty() {
            self.memory.heap.clone_from(&source.memory.heap);
        }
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
        let (variables, graph) = (program.variables.with_each(0), &program.graphs[graph]);
        let temporaries = vec![0; graph.most_temporaries()].into();
        let heap = Heap::new(
            prepared.values.clone(),
            if program.catalog.types.is_empty() { 0 } else { variables.len() },
        );
        let mut memory = Memory {
            variables,
            temporaries,
            heap,
            failure: Default::default(),
            refusal: None,
            mismatch: None,
        };
        for &id in graph.variables.iter().chain(&graph.homes) {
            let ty = program.variables[id].ty;
            memory.set(Place::Variable(id), ty, prepared.values.zero(ty));
        }
        for (id, value) in
            graph.public_variables.iter().filter_map(|it| Some((it.variable, it.initial?)))
        {
            memory.set(Place::Variable(id), value.ty(), Some(prepared.values.export(value)));
        }
        let widest = program.robot.callees.iter().map(|callee| callee.parameters.len()).max();
        Self {
            at: graph.start,
            prepared: prepared.into(),
            progress: VertexProgress::FRESH,
            memory,
            arguments: Vec::with_capacity(widest.unwrap_or(0)),
        }
    }

    #[doc(hidden)]
    pub fn new(
        program: &Checked,
        graph: GraphId,
        parameters: &[(&str, Value<'_>)],
    ) -> Result<Self, StartError> {
        let (machine, graph) =
            (Self::with_some(program, graph, parameters)?, &program.graphs[graph]);
        let mut declared = graph.parameters().iter().map(|&id| &program.variables[id]);
        match declared.find(|variable| parameters.iter().all(|(name, _)| variable.name != *name)) {
            Some(Variable { name, ty, .. }) => Err(StartError(format!(
                "`{}` needs a value for its parameter `{name}: {}`",
                graph.name,
                program.catalog.name(*ty)
            ))),
            None => Ok(machine),
        }
    }

    /// The same, though some parameters may be missing.
    #[doc(hidden)]
    pub fn with_some(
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
        for (id, &Variable { ref name, ty, .. }) in declared() {
            let type_name = program.catalog.name(ty);
            let Some((_, given)) = parameters.iter().rfind(|(given, _)| given == name) else {
                continue;
            };
            // Only JSON spells a float or a duration as a string, and it does so only inside other values.
            let is_text = ty.pool().is_some() && matches!(given, Value::Str(_));
            let value = match machine.prepared.values.conform(given, ty) {
                Ok(value) if !is_text => value,
                Err(mismatch) if ty.pool().is_none() => {
                    return Err(StartError(format!(
                        "the parameter `{name}` does not fit its type `{type_name}`: {}",
                        mismatch.inside(name)
                    )));
                }
                _ => {
                    return Err(StartError(format!(
                        "the parameter `{name}` has the type `{type_name}`, and {given} does not"
                    )));
                }
            };
            machine.memory.set(Place::Variable(id), ty, Some(value));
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

    /// What the graph has returned, once it has finished.
    pub fn result(&self) -> Option<Value<'static>> {
        self.value_of(self.graph().result.filter(|_| self.is_terminated())?)
    }

    /// The value of the `pub var` of this name.
    pub fn variable(&self, name: &str) -> Option<Value<'static>> {
        let mut public = self.graph().public_variables.iter().map(|it| it.variable);
        self.value_of(public.find(|&id| self.prepared.program.variables[id].name == name)?)
    }

    /// Whether the machine is in the `pub subgraph` of this name.
    pub fn is_in(&self, subgraph: &str) -> bool {
        self.graph().is_in_public(subgraph, self.at)
    }

    pub(super) fn value_of(&self, id: VariableId) -> Option<Value<'static>> {
        self.memory.value(Operand::Variable(id), self.prepared.program.variables[id].ty).ok()
    }

    /// Finishes a `Debug` form.
    pub(super) fn add_variables(&self, fields: &mut fmt::DebugStruct<'_, '_>) -> fmt::Result {
        for &id in &self.graph().variables {
            let value = self.value_of(id).unwrap_or(Value::None);
            fields.field(&self.prepared.program.variables[id].name, &format_args!("{value}"));
        }
        fields.finish()
    }

    /// The graph's parameters, each with its value.
    pub fn parameters(&self) -> Vec<(String, Value<'static>)> {
        let parameter = |&id: &VariableId| {
            (
                self.prepared.program.variables[id].name.clone(),
                self.value_of(id).unwrap_or(Value::None),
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
