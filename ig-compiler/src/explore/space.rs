//! All the states that a graph can reach on sampled values, and the transitions between them.

use super::contents::PartialValue;
use super::domain::{CallEvent, Oracle, Response};
use super::samples::Samples;
use super::walker::{GraphState, Successor, Walker, live_everywhere};
use crate::ids::{Id, IdVec, define_id};
use crate::ir::{CalleeId, Graph, Program};
use crate::sorting::sort_by_key;
use crate::unknowns::Choices;
use std::collections::HashMap;

/// The most ways through one vertex that are tried.
const MOST_PATHS: usize = 4096;

/// How many states an exploration of this graph may visit.
pub fn budget(graph: &Graph) -> usize {
    100_000 + 2 * graph.vertices.len()
}

define_id! {
    /// A state of one [`StateSpace`].
    StateId
}

define_id! {
    /// A transition of one [`StateSpace`].
    TransitionId
}

pub struct Transition {
    pub from: StateId,
    pub events: Vec<CallEvent>,
    pub next: Successor<StateId>,
}

pub struct StateSpace {
    /// In the order of their distance from a start.
    pub states: IdVec<StateId, GraphState>,
    pub transitions: IdVec<TransitionId, Transition>,
    /// The first states, each with the graph's parameters.
    pub starts: Vec<(StateId, Vec<PartialValue>)>,
    /// Whether nothing was left out because the budget ran out.
    pub is_complete: bool,
}

/// Plays a robot that, over many runs of one vertex, gives every combination of responses.
struct Chooser<'a> {
    samples: &'a Samples,
    /// An error that nothing catches only ends the run, so it is not worth trying.
    can_fail: bool,
    choices: Choices,
    events: Vec<CallEvent>,
    is_guess: bool,
}

impl Oracle for Chooser<'_> {
    fn response(&mut self, callee: CalleeId, _: &[PartialValue]) -> Option<Response> {
        let answers = &self.samples.answers[callee];
        let response = answers
            .get(self.choices.choose(answers.len() + usize::from(self.can_fail)))
            .map_or(Response::Failed, |&value| Response::Answer(value));
        self.events.push(CallEvent { callee, response });
        Some(response)
    }

    fn guess(&mut self, options: usize) -> usize {
        self.is_guess = true;
        self.choices.choose(options)
    }
}

fn is_infinite_or_nan(event: &CallEvent) -> bool {
    matches!(event.response, Response::Answer(Some(reading)) if reading.as_float().is_some_and(|it| !it.is_finite()))
}

impl StateSpace {
    /// Holds only real runs, on the sampled values.
    pub fn sampled(program: &Program, graph: &Graph, samples: &Samples) -> Option<Self> {
        Some(Self::explore(
            Walker::new(program, graph, live_everywhere(graph)?),
            samples,
            budget(graph),
        ))
    }

    fn explore(mut walker: Walker<'_>, samples: &Samples, budget: usize) -> Self {
        let (starts, is_complete) = samples.starts();
        let mut space = Self {
            states: IdVec::default(),
            transitions: IdVec::default(),
            starts: Vec::new(),
            is_complete,
        };
        let mut ids = HashMap::new();
        for parameters in starts {
            let id = space.states.next_id();
            if space.intern(walker.start(&parameters), &mut ids) == id {
                space.starts.push((id, parameters));
            }
        }
        // A wide state, or one with many ways out, counts as several.
        let (mut spent, mut explored) = (0, 0);
        while let Some(state) = space.states.get(explored).cloned() {
            if spent / 16 > budget {
                space.is_complete = false;
                break;
            }
            let from = StateId::new(explored);
            let mut paths = space.paths(&mut walker, &state, samples);
            // With real values, only a value that was too large to keep leads to a guess.
            if paths.iter().any(|&(.., is_guess)| is_guess) {
                paths.retain(|&(.., is_guess)| !is_guess);
                space.is_complete = false;
            }
            // Scripts use the first way to an edge, so the ways with ordinary readings go first.
            sort_by_key(&mut paths, |(events, ..)| events.iter().any(is_infinite_or_nan));
            spent += paths
                .iter()
                .map(|(events, ..)| 2 + events.len() + state.values.len() / 4)
                .sum::<usize>()
                .max(16);
            for (events, next, _) in paths {
                let next = match next {
                    Successor::To(state, exit) => {
                        Successor::To(space.intern(state, &mut ids), exit)
                    }
                    Successor::Waits(_) => Successor::Waits(from),
                    Successor::Ends(ending) => Successor::Ends(ending),
                    Successor::Pending => Successor::Pending,
                };
                space.transitions.push(Transition { from, events, next });
            }
            explored += 1;
        }
        space
    }

    fn intern(&mut self, state: GraphState, ids: &mut HashMap<GraphState, StateId>) -> StateId {
        *ids.entry(state).or_insert_with_key(|state| self.states.push(state.clone()))
    }

    fn paths(
        &mut self,
        walker: &mut Walker<'_>,
        state: &GraphState,
        samples: &Samples,
    ) -> Vec<(Vec<CallEvent>, Successor<GraphState>, bool)> {
        let graph = walker.graph;
        let can_fail = graph.handlers_of(state.vertex).next().is_some();
        let mut chooser = Chooser {
            samples,
            can_fail,
            choices: Choices::default(),
            events: Vec::new(),
            is_guess: false,
        };
        let mut paths = Vec::new();
        while paths.len() < MOST_PATHS {
            let next = walker.step(state, &mut chooser);
            paths.push((
                std::mem::take(&mut chooser.events),
                next,
                std::mem::take(&mut chooser.is_guess),
            ));
            if !chooser.choices.advance() {
                return paths;
            }
        }
        self.is_complete = false;
        paths
    }
}
