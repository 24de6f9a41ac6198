//! One step from any state, by the interpreter's evaluator.

use super::liveness::{Live, written};
use crate::evaluate::{Evaluator, Stop, World};
use crate::graph::{Branch, Call, CalleeId, Exit, Graph, Program, Value, VertexId};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct State {
    pub vertex: VertexId,
    /// Of the variables that are followed there.
    pub values: Box<[Value]>,
}

/// A call, and what came of it.
#[derive(Clone, Debug)]
pub struct Event {
    pub callee: CalleeId,
    pub arguments: Vec<Value>,
    pub reply: Reply,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reply {
    /// For an action, [`Value::Unknown`].
    Answer(Value),
    Failed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ending {
    Terminated,
    /// A `fail` that was not caught.
    Fail,
    /// Any other fault.
    Fault,
}

pub enum Next<S> {
    To(S, Exit),
    /// The test of a `wait` was false.
    Waits(S),
    Ends(Ending),
    /// The oracle had no reply.
    Pending,
}

/// Plays the robot.
pub trait Oracle {
    fn reply(&mut self, callee: CalleeId, arguments: &[Value]) -> Option<Reply>;

    fn guess(&mut self) -> bool;
}

impl World for &mut dyn Oracle {
    type Stop = Option<Reply>;

    fn call(&mut self, call: &Call, arguments: &[Value]) -> Result<Value, Option<Reply>> {
        match self.reply(call.callee, arguments) {
            Some(Reply::Answer(value)) => Ok(value),
            other => Err(other),
        }
    }

    fn guess(&mut self) -> bool {
        Oracle::guess(*self)
    }
}

pub struct Walker<'a> {
    pub program: &'a Program,
    pub graph: &'a Graph,
    /// A variable that is live but not listed here is not known.
    pub followed: Live,
    /// All unknown between steps.
    variables: Vec<Value>,
    stack: Vec<Value>,
}

impl<'a> Walker<'a> {
    pub fn new(program: &'a Program, graph: &'a Graph, followed: Live) -> Self {
        Self {
            program,
            graph,
            followed,
            variables: vec![Value::Unknown; program.variables.len()],
            stack: Vec::new(),
        }
    }

    pub fn start(&self, parameters: &[Value]) -> State {
        let value = |variable: &usize| match self
            .graph
            .parameters()
            .iter()
            .position(|parameter| parameter == variable)
        {
            Some(index) => parameters[index],
            None => self.program.variables[*variable].ty.zero(),
        };
        State {
            vertex: self.graph.start,
            values: self.followed[self.graph.start].iter().map(value).collect(),
        }
    }

    pub fn step(&mut self, state: &State, oracle: &mut dyn Oracle) -> Next<State> {
        self.moved(state, oracle, |evaluator, graph| {
            let ending = match evaluator.execute(graph.vertices[state.vertex].op()) {
                Ok(branch) => return Ok(Exit::Branch(branch)),
                Err(Stop::Wait) => return Err(Next::Waits(state.clone())),
                Err(Stop::End) => return Err(Next::Ends(Ending::Terminated)),
                Err(Stop::World(None)) => return Err(Next::Pending),
                Err(Stop::OutOfRange(..) | Stop::Trap(_)) => return Err(Next::Ends(Ending::Fault)),
                Err(Stop::Fail(_)) => Ending::Fail,
                Err(Stop::World(Some(_))) => Ending::Fault,
            };
            evaluator.recover(graph, state.vertex).map(Exit::Failure).ok_or(Next::Ends(ending))
        })
    }

    /// Takes `exit` without evaluating the vertex, and forgets whatever that might have changed.
    pub fn skip(&mut self, state: &State, exit: Exit, oracle: &mut dyn Oracle) -> Next<State> {
        self.moved(state, oracle, |evaluator, graph| {
            let counters = graph
                .handlers_of(state.vertex)
                .filter_map(|handler| Some(graph.handlers[handler].retry?.0));
            for variable in counters.chain(written(graph.vertices[state.vertex].op())) {
                evaluator.variables[variable] = Value::Unknown;
            }
            Ok(exit)
        })
    }

    fn moved(
        &mut self,
        state: &State,
        oracle: &mut dyn Oracle,
        act: impl FnOnce(&mut Evaluator<'_, &mut dyn Oracle>, &Graph) -> Result<Exit, Next<State>>,
    ) -> Next<State> {
        let (graph, here) = (self.graph, &self.followed[state.vertex]);
        for (&variable, &value) in here.iter().zip(&state.values) {
            self.variables[variable] = value;
        }
        let mut evaluator = Evaluator {
            program: self.program,
            variables: &mut self.variables,
            stack: &mut self.stack,
            world: oracle,
        };
        let mut touched = written(graph.vertices[state.vertex].op());
        let next = act(&mut evaluator, graph).map(|exit| {
            let edge = graph.edge(state.vertex, exit);
            let vertex = evaluator.follow(edge);
            touched.extend(&edge.resets);
            Next::To(
                State {
                    vertex,
                    values: self.followed[vertex]
                        .iter()
                        .map(|&variable| evaluator.variables[variable])
                        .collect(),
                },
                exit,
            )
        });
        for &variable in here.iter().chain(&touched) {
            self.variables[variable] = Value::Unknown;
        }
        next.unwrap_or_else(|other| other)
    }
}

impl<S> Next<S> {
    /// The state that follows, and the edge to it. A `wait` that stays counts as taking one.
    pub fn edge(&self) -> Option<(&S, Exit)> {
        match self {
            Self::To(state, exit) => Some((state, *exit)),
            Self::Waits(state) => Some((state, Exit::Branch(Branch::No))),
            Self::Ends(_) | Self::Pending => None,
        }
    }
}
