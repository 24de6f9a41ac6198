//! How the interpreter makes a transition, for the runtime's engine.

use super::Interpreter;
use super::interpreter::Memory;
use super::prepared::{Prepared, Step};
use crate::evaluate::{self, Evaluator, World};
use crate::graph::{self, Call, VertexId};
use ig_runtime::dynamic::{self, Answer, ByName, Kind, Value};
use ig_runtime::engine::{self, Progress, Site, Stop};
use ig_runtime::{Reply, Severity, Text};

/// The stop for a reply that is not the answer that call number `number` needs.
#[cold]
#[inline(never)]
pub(super) fn refusal<E>(number: u32, reply: Reply<Answer, E>) -> Stop<E> {
    reply.map_or_else(|error| Stop::at(number, error), |_| Stop::Unsupported(number))
}

/// A robot, as the evaluator sees it.
struct Live<'a, R: ByName + ?Sized> {
    robot: &'a mut R,
    prepared: &'a Prepared,
    progress: Progress<0>,
    answers: &'a mut [graph::Value],
    arguments: &'a mut Vec<Value<'static>>,
    /// Left here, so that the evaluator's results stay small.
    stop: Option<Stop<R::Error>>,
}

impl<R: ByName + ?Sized> World for Live<'_, R> {
    type Stop = ();

    #[inline(always)]
    fn call(&mut self, call: &Call, arguments: &[graph::Value]) -> Result<graph::Value, ()> {
        let answer = &mut self.answers[call.number as usize];
        if self.progress.is_answered(call.number) {
            return Ok(*answer);
        }
        self.arguments.clear();
        for &value in arguments {
            self.arguments.push(self.prepared.export(value));
        }
        let (kind, name) = (self.prepared.kinds[call.callee], &self.prepared.names[call.callee]);
        *answer = match (kind, self.robot.call(dynamic::Call::new(kind, name, self.arguments))) {
            (Kind::Action, Ok(Answer::Done)) => graph::Value::Unknown,
            (Kind::Condition | Kind::BoolSensor, Ok(Answer::Bool(value))) => {
                graph::Value::Bool(value)
            }
            (Kind::IntSensor, Ok(Answer::Int(value))) => graph::Value::Int(value),
            (Kind::FloatSensor, Ok(Answer::Int(value))) => graph::Value::Float(value as f64),
            (Kind::FloatSensor, Ok(Answer::Float(value))) => graph::Value::Float(value),
            (_, reply) => {
                self.stop = Some(refusal(call.number, reply));
                return Err(());
            }
        };
        Ok(*answer)
    }
}

/// The world in which a failure is caught: it makes no call, and knows every value.
struct Certain;

impl World for Certain {
    type Stop = ();

    fn call(&mut self, _: &Call, _: &[graph::Value]) -> Result<graph::Value, ()> {
        Err(())
    }
}

impl Interpreter {
    #[inline(never)]
    fn evaluate<R: ByName + ?Sized>(
        &mut self,
        robot: &mut R,
        progress: Progress<0>,
    ) -> Result<(), Stop<R::Error>> {
        let (prepared, Memory { variables, answers, stack, arguments }) =
            (&*self.prepared, &mut self.memory);
        let world = Live { robot, prepared, progress, answers, arguments, stop: None };
        let mut evaluator = Evaluator { program: &prepared.program, variables, stack, world };
        let vertex = &prepared.graph().vertices[self.at];
        match evaluator.execute(vertex.op()) {
            Ok(branch) => {
                self.at = evaluator.follow(vertex.edge(branch));
                Ok(())
            }
            Err(evaluate::Stop::End) => Err(Stop::End),
            Err(evaluate::Stop::Wait) => Err(Stop::Wait),
            Err(evaluate::Stop::Fail(reason)) => {
                Err(Stop::Fail(prepared.strings[reason as usize].clone()))
            }
            Err(evaluate::Stop::OutOfRange(callee, parameter)) => {
                Err(Stop::OutOfRange(prepared.demands[callee as usize][parameter as usize].clone()))
            }
            Err(evaluate::Stop::Trap(trap)) => Err(Stop::Trap(trap)),
            Err(evaluate::Stop::World(())) => {
                Err(evaluator.world.stop.expect("a call that stops says why"))
            }
        }
    }
}

impl engine::Graph<0> for Interpreter {
    type State = VertexId;
    type Name = Text<'static>;
    type Storage = Progress<0>;

    #[inline(always)]
    fn at(&self) -> VertexId {
        self.at
    }

    fn site(&self) -> Site<'_, Text<'static>> {
        let (prepared, vertex) = (&self.prepared, &self.graph().vertices[self.at]);
        let (line, column) = prepared.program.sources.position(vertex.span());
        Site::new(
            vertex.number,
            prepared.files[vertex.span().file as usize].clone(),
            line,
            column,
            &prepared.steps[self.at].calls,
        )
    }

    #[inline]
    fn calls(&self) -> &[Text<'static>] {
        &self.prepared.steps[self.at].calls
    }

    #[inline(always)]
    fn progress(&mut self) -> &mut Progress<0> {
        &mut self.progress
    }

    fn recover(&mut self, at: VertexId) -> bool {
        let (graph, Memory { variables, stack, .. }) = (self.prepared.graph(), &mut self.memory);
        let mut evaluator =
            Evaluator { program: &self.prepared.program, variables, stack, world: Certain };
        evaluator
            .recover(graph, at)
            .map(|handler| self.at = evaluator.follow(&graph.handlers[handler].edge))
            .is_some()
    }
}

impl<R: ByName + ?Sized> engine::Drive<R, 0> for Interpreter {
    type Error = R::Error;

    #[inline(always)]
    fn transition(
        &mut self,
        at: VertexId,
        robot: &mut R,
        progress: &mut Progress<0>,
    ) -> Result<(), Stop<R::Error>> {
        let (prepared, memory) = (&*self.prepared, &mut self.memory);
        let Step { shortcut, edges, .. } = &prepared.steps[at];
        let taken = match shortcut {
            Some(it) => it.take(prepared, memory, progress, robot),
            None => None,
        };
        let (to, resets) = match taken {
            Some(Ok(branch)) => &edges[branch as usize],
            Some(Err(stop)) => return Err(stop),
            None => return self.evaluate(robot, *progress),
        };
        for &(counter, zero) in resets {
            memory.variables[counter] = zero;
        }
        self.at = *to;
        Ok(())
    }

    fn on_halt(robot: &mut R, call: Option<&str>) -> Reply<(), R::Error> {
        robot.on_halt(call)
    }

    fn on_error(robot: &mut R, call: &str, error: &R::Error) -> Severity {
        robot.on_error(call, error)
    }
}
