//! All the states that a graph can reach, and the transitions between them.

use super::budget;
use super::liveness::{Live, liveness};
use super::samples::Samples;
use super::walker::{Ending, Event, Next, Oracle, Reply, State, Walker};
use crate::graph::{CalleeId, Graph, Op, Program, Value, VariableId};
use std::collections::{HashMap, HashSet};
use std::ops::Range;

/// The most ways through one vertex, and the most combinations of parameters.
pub const MOST_PATHS: usize = 4096;

pub struct Transition {
    pub from: usize,
    pub events: Vec<Event>,
    pub next: Next<usize>,
    /// Whether a test on an unknown value had to be decided.
    pub is_guess: bool,
}

pub struct Space {
    /// In the order of their distance from a start.
    pub states: Vec<State>,
    pub transitions: Vec<Transition>,
    /// For each state that was explored, and one more: where its transitions start.
    firsts: Vec<usize>,
    /// The first states, each with the graph's parameters.
    pub starts: Vec<(usize, Vec<Value>)>,
    /// Whether nothing was left out for want of budget.
    pub is_complete: bool,
    followed: Live,
}

/// Goes through every sequence of choices, by making each again up to the last that can change.
struct Chooser<'a> {
    samples: &'a Samples,
    /// An error that nothing catches only ends the run, so it is not worth trying.
    can_fail: bool,
    /// The pick and the number of options, for each choice of this path.
    choices: Vec<(usize, usize)>,
    made: usize,
    events: Vec<Event>,
    is_guess: bool,
}

impl Chooser<'_> {
    fn choose(&mut self, options: usize) -> usize {
        if self.made == self.choices.len() {
            self.choices.push((0, options));
        }
        self.made += 1;
        self.choices[self.made - 1].0
    }

    fn next_path(&mut self) -> bool {
        while self.choices.pop_if(|(pick, options)| *pick + 1 == *options).is_some() {}
        self.made = 0;
        self.choices.last_mut().map(|(pick, _)| *pick += 1).is_some()
    }
}

impl Oracle for Chooser<'_> {
    fn reply(&mut self, callee: CalleeId, arguments: &[Value]) -> Option<Reply> {
        let answers = &self.samples.answers[callee];
        let reply = answers
            .get(self.choose(answers.len() + usize::from(self.can_fail)))
            .map_or(Reply::Failed, |&value| Reply::Answer(value));
        self.events.push(Event { callee, arguments: arguments.to_vec(), reply });
        Some(reply)
    }

    fn guess(&mut self) -> bool {
        self.is_guess = true;
        self.choose(2) == 0
    }
}

fn is_infinite_or_nan(event: &Event) -> bool {
    matches!(event.reply, Reply::Answer(Value::Float(reading)) if !reading.is_finite())
}

impl Space {
    /// Follows no variable, so it has a state for each vertex, and is always complete.
    pub fn coarse(program: &Program, graph: &Graph) -> Self {
        let nothing = vec![Vec::new(); graph.vertices.len()];
        Self::explore(
            Walker::new(program, graph, nothing),
            &Samples::unknown(program, graph),
            usize::MAX,
        )
    }

    /// Spaces that hold every run, if they are complete. The first follows every variable, and
    /// each further one gives up on those that took the most values. The last may be incomplete too.
    pub fn refinements<'a>(
        program: &'a Program,
        graph: &'a Graph,
    ) -> impl Iterator<Item = Self> + 'a {
        const ATTEMPTS: usize = 4;
        let (mut followed, samples) = (liveness(graph), Samples::unknown(program, graph));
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
        Some(Self::explore(Walker::new(program, graph, liveness(graph)?), samples, budget(graph)))
    }

    fn explore(mut walker: Walker<'_>, samples: &Samples, budget: usize) -> Self {
        let (starts, is_complete) = samples.starts();
        let mut space = Self {
            states: Vec::new(),
            transitions: Vec::new(),
            firsts: vec![0],
            starts: Vec::new(),
            is_complete,
            followed: Vec::new(),
        };
        let mut ids = HashMap::new();
        for parameters in starts {
            let id = space.states.len();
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
            let mut paths = space.paths(&mut walker, &state, samples);
            // The first way to an edge goes into scripts, so readings that a sensor may give come first.
            paths.sort_by_key(|(events, ..)| events.iter().any(is_infinite_or_nan));
            spent += paths
                .iter()
                .map(|(events, ..)| 2 + events.len() + state.values.len() / 4)
                .sum::<usize>()
                .max(16);
            for (events, next, is_guess) in paths {
                let next = match next {
                    Next::To(state, exit) => Next::To(space.intern(state, &mut ids), exit),
                    Next::Waits(_) => Next::Waits(space.firsts.len() - 1),
                    Next::Ends(ending) => Next::Ends(ending),
                    Next::Pending => Next::Pending,
                };
                space.transitions.push(Transition {
                    from: space.firsts.len() - 1,
                    events,
                    next,
                    is_guess,
                });
            }
            space.firsts.push(space.transitions.len());
        }
        Self { followed: walker.followed, ..space }
    }

    fn intern(&mut self, state: State, ids: &mut HashMap<State, usize>) -> usize {
        *ids.entry(state).or_insert_with_key(|state| {
            self.states.push(state.clone());
            self.states.len() - 1
        })
    }

    fn paths(
        &mut self,
        walker: &mut Walker<'_>,
        state: &State,
        samples: &Samples,
    ) -> Vec<(Vec<Event>, Next<State>, bool)> {
        let graph = walker.graph;
        let (vertex, can_fail) =
            (&graph.vertices[state.vertex], graph.handlers_of(state.vertex).next().is_some());
        let mut chooser = Chooser {
            samples,
            can_fail,
            choices: Vec::new(),
            made: 0,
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
            if !chooser.next_path() {
                return paths;
            }
        }
        if samples.is_concrete {
            self.is_complete = false;
            return paths;
        }
        // Too many to list. Any of its calls in any order, and then any exit, includes them all.
        paths.clear();
        for &callee in &vertex.instruction.calls {
            let arguments =
                vec![Value::Unknown; walker.program.robot.callees[callee].parameters.len()];
            for &answer in &samples.answers[callee] {
                let event =
                    Event { callee, arguments: arguments.clone(), reply: Reply::Answer(answer) };
                paths.push((vec![event], Next::Waits(state.clone()), true));
            }
        }
        paths.extend(
            graph
                .exits(state.vertex)
                .map(|exit| (Vec::new(), walker.skip(state, exit, &mut chooser), true)),
        );
        paths.extend(
            matches!(vertex.op(), Op::Fail(_))
                .then(|| (Vec::new(), Next::Ends(Ending::Fail), true)),
        );
        paths
    }

    /// The indices of a state's transitions. One that was not explored has none.
    pub fn from(&self, state: usize) -> Range<usize> {
        self.firsts.get(state + 1).map_or(0..0, |&end| self.firsts[state]..end)
    }

    fn without_widest(&self) -> Live {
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
