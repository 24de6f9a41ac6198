//! How the interpreter makes a transition, for the runtime's engine.

use super::host::{BadReply, RobotByName};
use super::interpreter::Interpreter;
use super::memory::Memory;
use super::prepared::Prepared;
use crate::ids::Id;
use crate::ir::StringId;
use crate::ir::meaning::{self, Interruption};
use crate::ir::{Branch, FailForm, VertexExit, VertexId};
use ig_runtime::dynamic::{ByName, Value};
use ig_runtime::engine::{Caught, Site, Stop, Transitions, Trap, VertexProgress, Vertices};
use ig_runtime::{Reply, Severity, Text};

#[inline(never)]
fn run_edge(
    prepared: &Prepared,
    at: VertexId,
    branch: Branch,
    memory: &mut Memory,
    arguments: &mut Vec<Value<'static>>,
) {
    memory.heap.end_vertex();
    if !arguments.is_empty() {
        arguments.clear();
    }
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
        self.arguments.clear();
        true
    }

    #[inline(always)]
    fn texts(&self) -> Option<&[Text<'static>]> {
        self.prepared.texts.as_deref()
    }

    fn recover_from(&mut self, at: VertexId, failure: &Caught<Text<'static>>) -> bool {
        self.memory.failure = self.prepared.caught(failure);
        self.recover(at)
    }

    fn site_of(&self, vertex: i64) -> Site<'_, Text<'static>> {
        self.prepared.site(self.prepared.numbered(vertex).unwrap_or(self.at))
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
                .map_err(|it| stop(it, prepared, at, memory, bad_reply))?,
            (_, open_call) => {
                let start = open_call.map_or(0, |call| vertex.calls[call as usize].position);
                let outcome = meaning::run(&vertex.code[start..], &prepared.scopes, &mut world);
                outcome.map_err(|it| stop(it, prepared, at, memory, bad_reply))?
            }
        };
        let sets_variables;
        (self.at, sets_variables) = vertex.edges[branch as usize];
        if sets_variables {
            run_edge(prepared, at, branch, memory, &mut self.arguments);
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
    at: VertexId,
    memory: &mut Memory,
    no_answer: impl FnOnce(NoAnswer) -> Stop<E>,
) -> Stop<E> {
    if let Interruption::End = interruption {
        Stop::End
    } else {
        rare_stop(interruption, prepared, at, memory, no_answer)
    }
}

/// Out of line, so that the usual path needs no registers for the parts of a `Stop`.
#[cold]
#[inline(never)]
fn rare_stop<E, NoAnswer>(
    interruption: Interruption<NoAnswer>,
    prepared: &Prepared,
    at: VertexId,
    memory: &mut Memory,
    no_answer: impl FnOnce(NoAnswer) -> Stop<E>,
) -> Stop<E> {
    let stop = match interruption {
        Interruption::End => Stop::End,
        Interruption::Wait => Stop::Wait,
        Interruption::Fail(form, reason) => match (form, memory.word(reason)) {
            (FailForm::Reason, word) => {
                Stop::Fail(prepared.strings[StringId::new(word as usize)].clone())
            }
            (FailForm::Variant(ty), word) => {
                Stop::FailWith(prepared.values.variant_name(ty, word as u32))
            }
            (FailForm::Again, word) => Stop::FailAgain(word.cast_signed()),
        },
        Interruption::OutOfRange(check) => {
            let (demand, value) = memory.refusal.take().expect("a check that fails says why");
            let (text, calls) = (
                prepared.demands[check][demand].clone(),
                &prepared.graph().vertices[at].body.calls,
            );
            // Calls of one callee have one name, which is all that their numbers are used for here.
            match calls
                .iter()
                .position(|&callee| Some(callee) == prepared.program.checks[check].answer_of)
            {
                Some(call) => Stop::BadAnswer(call as u32, text, value),
                None => Stop::OutOfRange(text, value),
            }
        }
        Interruption::Trap(Trap::Index) => match memory.heap.refused_index {
            index @ ..0 => Stop::Index((index as i64).into()),
            index => Stop::Index((index as u64).into()),
        },
        Interruption::Trap(trap) => Stop::Trap(trap),
        Interruption::NoAnswer(why) => match (no_answer(why), memory.mismatch.take()) {
            (Stop::Unsupported(call), Some(how)) => Stop::WrongType(call, how),
            (stop, _) => stop,
        },
    };
    if !matches!(stop, Stop::Blocked(_) | Stop::Wait) {
        memory.heap.end_vertex();
    }
    stop
}
