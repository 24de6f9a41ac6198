//! The machine for a plan with time, branches or cleanup.

mod graph;
#[cfg(feature = "serde")]
mod snapshot;

use super::interpreter::{Interpreter, StartError};
use crate::ir::{Graph, TakenEdge, VertexId};
use graph::{RunningGraph, TeamByName};
use ig_runtime::dynamic::{ByName, Team, Value};
use ig_runtime::engine::{Blueprint, Direct, Outlook, Role, Scheduler};
use ig_runtime::{Cancellable, Fault, Machine, Reply, Status};
use std::fmt;
use std::time::Duration;

/// The error of a team's robots.
type TeamError<T> = <<T as Team>::Robot as ByName>::Error;

/// A machine that interprets any graph, those with time, branches and cleanup included. It behaves as
/// the compiled machine would, call for call and step for step. A step does not allocate,
/// unless it works with structs, options or lists.
///
/// It takes one [`Timed`](ig_runtime::dynamic::Timed) robot, or for a graph that uses `on`, an array or
/// a slice of them.
#[derive(Clone)]
pub struct TimedInterpreter {
    scheduler: Scheduler<RunningGraph>,
}

impl TimedInterpreter {
    /// `start` has to be at the start of its graph.
    #[doc(hidden)]
    pub fn new(start: Interpreter) -> Result<Self, StartError> {
        let graph = RunningGraph::new(start).map_err(StartError)?;
        Ok(Self { scheduler: graph.into_scheduler() })
    }

    /// How many robots a step needs: the highest number after an `on`, plus one.
    pub fn robots(&self) -> usize {
        self.scheduler.graph.extent().robots
    }

    /// See [`Machine::vertex`].
    pub fn vertex(&self) -> i64 {
        self.graph().vertices[self.scheduler.state()].number
    }

    /// The number of the vertex at which each branch stands, in source order.
    pub fn vertices(&self) -> impl Iterator<Item = i64> {
        self.scheduler.states().map(|at| self.graph().vertices[at].number)
    }

    /// See [`Machine::is_terminated`].
    pub fn is_terminated(&self) -> bool {
        self.scheduler.is_terminated()
    }

    /// See [`Machine::step`]. With too few robots it is a fault, and nothing has moved.
    pub fn step<T: Team + ?Sized>(
        &mut self,
        robots: &mut T,
    ) -> Result<Status, Fault<TeamError<T>>> {
        if robots.robot(self.robots() - 1).is_none() {
            return Err(self.scheduler.too_few_robots());
        }
        self.scheduler.step(Direct(TeamByName(robots)))
    }

    /// See [`Machine::run`].
    pub fn run<T: Team + ?Sized>(&mut self, robots: &mut T) -> Result<Status, Fault<TeamError<T>>> {
        Machine::run(self, robots)
    }

    /// See [`Machine::run_for`].
    pub fn run_for<T: Team + ?Sized>(
        &mut self,
        robots: &mut T,
        steps: u64,
    ) -> Result<Status, Fault<TeamError<T>>> {
        Machine::run_for(self, robots, steps)
    }

    /// See [`Machine::halt`].
    pub fn halt<T: Team + ?Sized>(&mut self, robots: &mut T) -> Reply<(), TeamError<T>> {
        self.scheduler.halt(Direct(TeamByName(robots)))
    }

    /// See [`Machine::resume`].
    pub fn resume(&mut self) {
        self.scheduler.resume();
    }

    /// See [`Cancellable::cancel`].
    pub fn cancel(&mut self) {
        self.scheduler.cancel();
    }

    /// See [`Cancellable::was_cancelled`].
    pub fn was_cancelled(&self) -> bool {
        self.scheduler.was_cancelled()
    }

    /// See [`Cancellable::due`].
    pub fn due(&self) -> Option<Duration> {
        self.scheduler.due()
    }

    /// What the graph has returned, once it has finished.
    pub fn result(&self) -> Option<Value<'static>> {
        let result =
            self.graph().result.filter(|_| self.is_terminated() && !self.was_cancelled())?;
        self.scheduler.graph.base.value_of(result)
    }

    /// The value of the `pub var` of this name.
    pub fn variable(&self, name: &str) -> Option<Value<'static>> {
        self.scheduler.graph.base.variable(name)
    }

    /// Whether any branch is in the `pub subgraph` of this name.
    pub fn is_in(&self, subgraph: &str) -> bool {
        !self.is_terminated()
            && self.scheduler.states().any(|at| self.graph().is_in_public(subgraph, at))
    }

    /// The graph's parameters, each with its value.
    pub fn parameters(&self) -> Vec<(String, Value<'static>)> {
        self.scheduler.graph.base.parameters()
    }

    #[doc(hidden)]
    pub fn graph(&self) -> &Graph {
        self.scheduler.graph.base.graph()
    }

    /// The index of the outermost branch's vertex in [`graph`](Self::graph).
    #[doc(hidden)]
    pub fn position(&self) -> VertexId {
        self.scheduler.state()
    }

    /// The edges that were taken since this was last called, for a picture. None are kept until then.
    #[doc(hidden)]
    pub fn take_trail(&mut self) -> Vec<TakenEdge> {
        self.scheduler.graph.trail.replace(Vec::new()).unwrap_or_default()
    }

    #[doc(hidden)]
    pub fn has_timer(&self) -> bool {
        self.scheduler.outlook().timer.is_some()
    }

    /// The statement and the place of each branch that waits for a lock.
    #[doc(hidden)]
    pub fn lock_waits(&self) -> Vec<String> {
        let (graph, program) = (self.graph(), &self.scheduler.graph.base.prepared.program);
        let describe = |at: VertexId| {
            let span = graph.vertices[at].span();
            let ((line, column), file) =
                (program.sources.position(span), &program.sources[span].name);
            format!("`{}` at {file}:{line}:{column}", program.tidy(span))
        };
        self.scheduler.queued().map(describe).collect()
    }

    /// Whether a restored machine would fail where this one stands.
    #[doc(hidden)]
    pub fn is_at_once_action(&self) -> bool {
        self.scheduler.states().any(|at| self.scheduler.graph.role(at).has(Role::ONCE))
    }
}

impl<T: Team + ?Sized> Machine<T> for TimedInterpreter {
    type Error = TeamError<T>;

    fn step(&mut self, robots: &mut T) -> Result<Status, Fault<Self::Error>> {
        self.step(robots)
    }

    fn halt(&mut self, robots: &mut T) -> Reply<(), Self::Error> {
        self.halt(robots)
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

impl Cancellable for TimedInterpreter {
    fn cancel(&mut self) {
        self.cancel();
    }

    fn was_cancelled(&self) -> bool {
        self.was_cancelled()
    }

    fn due(&self) -> Option<Duration> {
        self.due()
    }

    fn outlook(&self) -> Option<Outlook> {
        Some(self.scheduler.outlook())
    }
}

impl fmt::Debug for TimedInterpreter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(&self.graph().machine).field("scheduler", &self.scheduler).finish()
    }
}
