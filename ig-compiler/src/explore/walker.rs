//! One step from any state, in the domain of values that may be unknown.

use super::contents::PartialValue;
use super::domain::{Oracle, Partial, PartialMemory, Unanswered, failure, failure_with_code};
use crate::ir::meaning::{self, Domain, Interruption};
use crate::ir::{
    Branch, FailForm, Graph, Instruction, Place, Program, Scalar, VariableId, VertexExit, VertexId,
};
use crate::model::{LiveVariables, liveness};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct GraphState {
    pub vertex: VertexId,
    /// The values of the variables that are followed at that vertex.
    pub values: Box<[PartialValue]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum RunEnd {
    Terminated,
    /// A `fail` that was not caught.
    Fail,
    /// Any other fault.
    Fault,
}

/// What a step leads to.
pub enum Successor<S> {
    To(S, VertexExit),
    /// The test of a `wait` was false.
    Waits(S),
    Ends(RunEnd),
    /// The oracle had no response.
    Pending,
}

pub struct Walker<'a> {
    pub program: &'a Program,
    pub graph: &'a Graph,
    /// A variable that is live but not listed here is unknown.
    pub followed: LiveVariables,
    /// Scratch space for one step. It is cleared afterwards.
    memory: PartialMemory,
}

/// `None` if there are too many variables to follow.
pub fn live_everywhere(graph: &Graph) -> Option<LiveVariables> {
    liveness(graph, &Vec::from_iter(graph.vertices.ids()), &|_| true)
}

impl<'a> Walker<'a> {
    pub fn new(program: &'a Program, graph: &'a Graph, followed: LiveVariables) -> Self {
        let memory = PartialMemory {
            variables: program.variables.with_each(None),
            temporaries: vec![None; graph.most_temporaries()].into(),
            touched: Vec::new(),
            failure: None,
        };
        Self { program, graph, followed, memory }
    }

    pub fn start(&self, parameters: &[PartialValue]) -> GraphState {
        let value = |variable: &VariableId| match self
            .graph
            .parameters()
            .iter()
            .position(|it| it == variable)
        {
            Some(index) => parameters[index],
            None => Scalar::zero(self.program.variables[*variable].ty),
        };
        let vertex = self.graph.start;
        GraphState { vertex, values: self.followed[vertex].iter().map(value).collect() }
    }

    pub fn step(&mut self, state: &GraphState, oracle: &mut dyn Oracle) -> Successor<GraphState> {
        let (graph, at) = (self.graph, state.vertex);
        self.leave(state, oracle, &|domain| {
            let of_call = |callee| Some(failure(Some(callee), None));
            let caught = match meaning::run(&graph.vertices[at].body.code, &graph.scopes, domain) {
                Ok(branch) => return Ok(VertexExit::Branch(branch)),
                Err(Interruption::Wait) => return Err(Successor::Waits(state.clone())),
                Err(Interruption::End) => return Err(Successor::Ends(RunEnd::Terminated)),
                Err(Interruption::NoAnswer(Unanswered::Pending)) => return Err(Successor::Pending),
                Err(Interruption::Trap(_)) => return Err(Successor::Ends(RunEnd::Fault)),
                Err(Interruption::OutOfRange(check)) => of_call(
                    domain.program.checks[check].answer_of.ok_or(Successor::Ends(RunEnd::Fault))?,
                ),
                Err(Interruption::NoAnswer(Unanswered::Failed(callee))) => of_call(callee),
                Err(Interruption::Fail(FailForm::Reason, _)) => Some(failure(None, None)),
                Err(Interruption::Fail(FailForm::Variant(_), value)) => {
                    domain.operand(value).map(|it| failure(None, Some(it)))
                }
                Err(Interruption::Fail(FailForm::Again, code)) => {
                    domain.operand(code).map(|it| failure_with_code(it.bits().cast_signed()))
                }
            };
            domain.memory.failure = caught;
            let is_own = caught.is_none_or(|it| it.callee.is_none());
            let code = &graph.vertices[at].body.code;
            let is_passed_on = matches!(code.last(), Some(Instruction::Fail(FailForm::Again, _)));
            let end = if is_own || is_passed_on { RunEnd::Fail } else { RunEnd::Fault };
            let handler = meaning::find_handler(graph, at, domain);
            handler.map(VertexExit::Failure).ok_or(Successor::Ends(end))
        })
    }

    /// The enum's value with which the last step failed, if it did.
    pub fn failed_with(&self) -> Option<Scalar> {
        self.memory.failure?.variant
    }

    /// What the graph returns, in a state at its end.
    pub fn result(&self, state: &GraphState) -> Option<PartialValue> {
        let position =
            self.followed[state.vertex].iter().position(|&it| Some(it) == self.graph.result)?;
        Some(state.values[position])
    }

    /// Loads `state`, and takes the exit that `pick` picks, if it picks one.
    fn leave(
        &mut self,
        state: &GraphState,
        oracle: &mut dyn Oracle,
        pick: &PickExit<'_>,
    ) -> Successor<GraphState> {
        self.memory.failure = None;
        let mut domain = Partial { program: self.program, memory: &mut self.memory, oracle };
        for (&variable, &value) in self.followed[state.vertex].iter().zip(&state.values) {
            domain.store(Place::Variable(variable), value);
        }
        let successor = pick(&mut domain).map(|exit| {
            let vertex = meaning::take(self.graph, state.vertex, exit, &mut domain);
            let values =
                self.followed[vertex].iter().map(|&it| domain.memory.variables[it]).collect();
            Successor::To(GraphState { vertex, values }, exit)
        });
        for variable in self.memory.touched.drain(..) {
            self.memory.variables[variable] = None;
        }
        successor.unwrap_or_else(|other| other)
    }
}

type PickExit<'a> = dyn Fn(&mut Partial<'_>) -> Result<VertexExit, Successor<GraphState>> + 'a;

impl<S> Successor<S> {
    /// The state that follows, and the edge to it. A `wait` that stays counts as taking one.
    pub fn edge(&self) -> Option<(&S, VertexExit)> {
        match self {
            Self::To(state, exit) => Some((state, *exit)),
            Self::Waits(state) => Some((state, VertexExit::Branch(Branch::No))),
            Self::Ends(_) | Self::Pending => None,
        }
    }
}
