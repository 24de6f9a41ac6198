//! How the interpreter makes a transition, for the runtime's engine.

use super::host::RobotByName;
use super::interpreter::Interpreter;
use super::prepared::Prepared;
use crate::ir::meaning::{self, Domain, Interruption};
use crate::ir::real::{NoRobot, Real};
use crate::ir::{Scalar, VertexExit, VertexId};
use ig_runtime::dynamic::ByName;
use ig_runtime::engine::{Site, Stop, Transitions, VertexProgress, Vertices};
use ig_runtime::{Reply, Severity, Text};

impl Interpreter {
    #[inline(never)]
    fn take(&mut self, at: VertexId, exit: VertexExit) {
        let mut domain = Real { memory: &mut self.memory, host: NoRobot };
        self.at = meaning::take(self.prepared.graph(), at, exit, &mut domain);
    }
}

impl Vertices<()> for Interpreter {
    type State = VertexId;
    type Name = Text<'static>;
    type Storage = VertexProgress<()>;

    #[inline(always)]
    fn at(&self) -> VertexId {
        self.at
    }

    fn site(&self) -> Site<'_, Text<'static>> {
        let (prepared, vertex) = (&self.prepared, &self.graph().vertices[self.at]);
        let (line, column) = prepared.program.sources.position(vertex.span());
        Site::new(
            vertex.number,
            prepared.files[vertex.span().file].clone(),
            line,
            column,
            self.calls(),
        )
    }

    #[inline]
    fn calls(&self) -> &[Text<'static>] {
        &self.prepared.vertices[self.at].call_names
    }

    #[inline(always)]
    fn progress(&mut self) -> &mut VertexProgress<()> {
        &mut self.progress
    }

    fn recover(&mut self, at: VertexId) -> bool {
        let mut domain = Real { memory: &mut self.memory, host: NoRobot };
        let handler = meaning::find_handler(self.prepared.graph(), at, &mut domain);
        handler.map(|handler| self.take(at, VertexExit::Failure(handler))).is_some()
    }
}

impl<R: ByName + ?Sized> Transitions<R, ()> for Interpreter {
    type Error = R::Error;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn transition(
        &mut self,
        at: VertexId,
        robot: &mut R,
        progress: &mut VertexProgress<()>,
    ) -> Result<(), Stop<R::Error>> {
        let prepared = &*self.prepared;
        let vertex = &prepared.vertices[at];
        let start = progress.open_call().map_or(0, |call| vertex.calls[call as usize].position);
        let host =
            RobotByName { robot, prepared, calls: &vertex.calls, arguments: &mut self.arguments };
        let mut domain = Real { memory: &mut self.memory, host };
        let branch = meaning::run(&vertex.code[start..], &prepared.scopes, &mut domain)
            .map_err(|interruption| stop(interruption, prepared))?;
        match vertex.edges[branch as usize] {
            (to, false) => self.at = to,
            (_, true) => self.take(at, VertexExit::Branch(branch)),
        }
        Ok(())
    }

    fn on_halt(robot: &mut R, call: Option<&str>) -> Reply<(), R::Error> {
        robot.on_halt(call)
    }

    fn on_error(robot: &mut R, call: &str, error: &R::Error) -> Severity {
        robot.on_error(call, error)
    }
}

#[inline(always)]
fn stop<E, D>(interruption: Interruption<D>, prepared: &Prepared) -> Stop<E>
where
    D: Domain<Value = Scalar, NoAnswer = Stop<E>>,
{
    match interruption {
        Interruption::End => Stop::End,
        Interruption::Wait => Stop::Wait,
        Interruption::Fail(Scalar::Str(reason)) => Stop::Fail(prepared.strings[reason].clone()),
        Interruption::Fail(_) => unreachable!("a reason is a string"),
        Interruption::OutOfRange(callee, parameter) => {
            Stop::OutOfRange(prepared.requirements[callee][parameter].clone())
        }
        Interruption::Trap(trap) => Stop::Trap(trap),
        Interruption::NoAnswer(stop) => stop,
    }
}
