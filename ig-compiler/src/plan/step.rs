//! How the interpreter makes a transition, for the runtime's engine.

use super::host::{BadReply, RobotByName};
use super::interpreter::Interpreter;
use super::prepared::Prepared;
use crate::ir::meaning::{self, Interruption};
use crate::ir::real::Memory;
use crate::ir::{Branch, Scalar, Type, VertexExit, VertexId};
use ig_runtime::dynamic::ByName;
use ig_runtime::engine::{Site, Stop, Transitions, VertexProgress, Vertices};
use ig_runtime::{Reply, Severity, Text};

#[inline(never)]
fn run_edge(prepared: &Prepared, at: VertexId, branch: Branch, memory: &mut Memory) {
    meaning::run_quiet(&prepared.setters[at][branch as usize], &prepared.scopes, memory);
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
        self.prepared.site(self.at)
    }

    #[inline]
    fn calls(&self) -> &[Text<'static>] {
        &self.prepared.call_names[self.at]
    }

    #[inline(always)]
    fn progress(&mut self) -> &mut VertexProgress<()> {
        &mut self.progress
    }

    fn recover(&mut self, at: VertexId) -> bool {
        let (graph, memory) = (self.prepared.graph(), &mut self.memory);
        let Some(handler) = meaning::find_handler(graph, at, memory) else { return false };
        self.at = meaning::take(graph, at, VertexExit::Failure(handler), memory);
        true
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
        let (prepared, memory, arguments) =
            (&*self.prepared, &mut self.memory, &mut self.arguments);
        let vertex = &prepared.vertices[at];
        let mut world = RobotByName { robot, memory, prepared, calls: &vertex.calls, arguments };
        let branch = match (vertex.template, progress.open_call()) {
            (Some(template), None) => template
                .run(&prepared.scopes, &mut world)
                .map_err(|it| stop(it, prepared, memory, bad_reply))?,
            (_, open_call) => {
                let start = open_call.map_or(0, |call| vertex.calls[call as usize].position);
                let outcome = meaning::run(&vertex.code[start..], &prepared.scopes, &mut world);
                outcome.map_err(|it| stop(it, prepared, memory, bad_reply))?
            }
        };
        let sets_variables;
        (self.at, sets_variables) = vertex.edges[branch as usize];
        if sets_variables {
            run_edge(prepared, at, branch, memory);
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

fn bad_reply<E>((call, error): BadReply<E>) -> Stop<E> {
    error.map_or(Stop::Unsupported(call), |error| Stop::at(call, error))
}

/// `no_answer` says what a call's lack of an answer means.
#[inline(always)]
pub(super) fn stop<E, NoAnswer>(
    interruption: Interruption<NoAnswer>,
    prepared: &Prepared,
    memory: &Memory,
    no_answer: impl FnOnce(NoAnswer) -> Stop<E>,
) -> Stop<E> {
    if let Interruption::End = interruption {
        Stop::End
    } else {
        rare_stop(interruption, prepared, memory, no_answer)
    }
}

/// Out of line, so that the usual path needs no registers for the parts of a `Stop`.
#[cold]
#[inline(never)]
fn rare_stop<E, NoAnswer>(
    interruption: Interruption<NoAnswer>,
    prepared: &Prepared,
    memory: &Memory,
    no_answer: impl FnOnce(NoAnswer) -> Stop<E>,
) -> Stop<E> {
    match interruption {
        Interruption::End => Stop::End,
        Interruption::Wait => Stop::Wait,
        Interruption::Fail(reason) => {
            let Scalar::Str(reason) = memory.read(reason, Type::Str) else {
                unreachable!("a reason is a string")
            };
            Stop::Fail(prepared.strings[reason].clone())
        }
        Interruption::OutOfRange(callee, parameter) => {
            Stop::OutOfRange(prepared.requirements[callee][parameter].clone())
        }
        Interruption::Trap(trap) => Stop::Trap(trap),
        Interruption::NoAnswer(why) => no_answer(why),
    }
}
