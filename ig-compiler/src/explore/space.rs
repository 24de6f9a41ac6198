//! All the states that a graph can reach, and the transitions between them.

use super::contents::PartialValue;
use super::domain::{CallEvent, Oracle, Response};
use super::samples::Samples;
use super::walker::{GraphState, RunEnd, Successor, Walker, live_everywhere};
use crate::ids::{Id, IdVec, define_id};
use crate::ir::{CalleeId, Graph, Program, VariableId};
use crate::model::LiveVariables;
use crate::sorting::sort_by_key;
use crate::unknowns::Choices;
use std::collections::{HashMap, HashSet};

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
    /// Whether a test on an unknown value had to be decided.
    pub is_guess: bool,
}

pub struct StateSpace {
    /// In the order of their distance from a start.
    pub states: IdVec<StateId, GraphState>,
    pub transitions: IdVec<TransitionId, Transition>,
    /// For each state that was explored, and one more: where its transitions start.
    firsts: Vec<usize>,
    /// The first states, each with the graph's parameters.
    pub starts: Vec<(StateId, Vec<PartialValue>)>,
    /// Whether nothing was left out because the budget ran out.
    pub is_complete: bool,
    followed: LiveVariables,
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
    fn response(&mut self, callee: CalleeId, arguments: &[PartialValue]) -> Option<Response> {
        let answers = &self.samples.answers[callee];
        let response = answers
            .get(self.choices.choose(answers.len() + usize::from(self.can_fail)))
            .map_or(Response::Failed, |&value| Response::Answer(value));
        self.events.push(CallEvent { callee, arguments: arguments.to_vec(), response });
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
    /// Follows no variable, so it has a state for each vertex, and is always complete.
    pub fn coarse(program: &Program, graph: &Graph) -> Self {
        let nothing = graph.vertices.with_each(Vec::new());
        Self::explore(
            Walker::new(program, graph, nothing),
            &Samples::unknown(program, graph),
            usize::MAX,
        )
    }

    /// Explores the graph again and again, with less detail each time. The first space follows
    /// every variable. Each later one treats as unknown the variables that took the most values. A
    /// space that is complete holds every real run, but even the last may be incomplete.
    pub fn refinements<'a>(
        program: &'a Program,
        graph: &'a Graph,
    ) -> impl Iterator<Item = Self> + 'a {
        const ATTEMPTS: usize = 4;
        let (mut followed, samples) = (live_everywhere(graph), Samples::unknown(program, graph));
        let attempt = move || {
            let space = Self::explore(
                Walker::new(program, graph, followed.take()?),
                &samples,
                budget(graph),
            );
            followed = (!space.is_complete).then(|| space.without_widest());
            Some(space)
        };
        std::iter::from_fn(attempt).take(ATTEMPTS)
    }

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
            firsts: vec![0],
            starts: Vec::new(),
            is_complete,
            followed: IdVec::default(),
        };
        let mut ids = HashMap::new();
        for parameters in starts {
            let id = space.states.next_id();
            if space.intern(walker.start(&parameters), &mut ids) == id {
                space.starts.push((id, parameters));
            }
        }
        // A wide state, or one with many ways out, counts as several.
        let mut spent = 0;
        while let Some(state) = space.states.get(space.firsts.len() - 1).cloned() {
            if spent / 16 > budget {
                space.is_complete = false;
                break;
            }
            let from = StateId::new(space.firsts.len() - 1);
            let mut paths = space.paths(&mut walker, &state, samples);
            // With real values, only a value that was too large to keep leads to a guess.
            if samples.is_concrete && paths.iter().any(|&(.., is_guess)| is_guess) {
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
            for (events, next, is_guess) in paths {
                let next = match next {
                    Successor::To(state, exit) => {
                        Successor::To(space.intern(state, &mut ids), exit)
                    }
                    Successor::Waits(_) => Successor::Waits(from),
                    Successor::Ends(ending) => Successor::Ends(ending),
                    Successor::Pending => Successor::Pending,
                };
                space.transitions.push(Transition { from, events, next, is_guess });
            }
            space.firsts.push(space.transitions.len());
        }
        Self { followed: walker.followed, ..space }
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
        let (vertex, can_fail) =
            (&graph.vertices[state.vertex], graph.handlers_of(state.vertex).next().is_some());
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
        if samples.is_concrete {
            self.is_complete = false;
            return paths;
        }
        // There are too many ways to list. So allow its calls in any order, and then any exit, which
        // includes every real way.
        paths.clear();
        for &callee in &vertex.body.calls {
            let arguments = vec![None; walker.program.robot.callees[callee].parameters.len()];
            let answers = samples.answers[callee].iter().copied().map(Response::Answer);
            for response in answers.chain(can_fail.then_some(Response::Failed)) {
                let event = CallEvent { callee, arguments: arguments.clone(), response };
                paths.push((vec![event], Successor::Waits(state.clone()), true));
            }
        }
        paths.extend(
            graph
                .exits(state.vertex)
                .map(|exit| (Vec::new(), walker.skip(state, exit, &mut chooser), true)),
        );
        paths.extend(
            vertex.body.always_fails().then(|| (Vec::new(), Successor::Ends(RunEnd::Fail), true)),
        );
        paths
    }

    /// A state's transitions. One that was not explored has none.
    pub fn leaving(&self, state: StateId) -> impl Iterator<Item = TransitionId> + use<> {
        let range =
            self.firsts.get(state.index() + 1).map_or(0..0, |&end| self.firsts[state.index()]..end);
        range.map(TransitionId::new)
    }

    /// The variables that are followed, less those that took the most values.
    fn without_widest(&self) -> LiveVariables {
        let values = self.states.iter().flat_map(|state| {
            self.followed[state.vertex].iter().copied().zip(state.values.iter().copied())
        });
        let mut widths: HashMap<VariableId, usize> = HashMap::new();
        for (variable, _) in values.collect::<HashSet<_>>() {
            *widths.entry(variable).or_default() += 1;
        }
        let widest = widths.values().copied().max().unwrap_or(0);
        let is_narrow =
            |variable: &VariableId| widths.get(variable).is_none_or(|&width| width * 2 <= widest);
        self.followed
            .iter()
            .map(|variables| variables.iter().copied().filter(is_narrow).collect())
            .collect()
    }
}
