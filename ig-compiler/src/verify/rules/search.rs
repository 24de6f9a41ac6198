//! The search for a run with the fewest events that breaks a rule.
//!
//! It is Dijkstra's algorithm on pairs of a state and the rule's flag, where a transition costs as
//! much as it has events. The same state can be safe with the flag down and unsafe with it up, so
//! each state is visited at most twice.

use super::monitor::{self, Danger, PatternMatch};
use crate::explore::{CallEvent, Response, RunEnd, Successor};
use crate::explore::{PartialValue, StateId, StateSpace, TransitionId};
use crate::ids::{Id, IdVec, define_id};
use crate::ir::{Program, RuleForm, SafetyRule, VertexId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A run that breaks a rule.
#[derive(Default)]
pub struct Violation {
    pub parameters: Vec<PartialValue>,
    pub events: Vec<(VertexId, CallEvent)>,
    /// Where it breaks: at the last event, or else at the run's end.
    pub vertex: VertexId,
    pub steps: usize,
    /// Whether it rests on a value that is not known, and so may be impossible.
    pub is_guess: bool,
    /// Whether the proof had to guess, and this run then showed that the guess can be right.
    pub was_guess: bool,
    /// Whether the graph has too many states for every variable to be followed.
    pub is_over_budget: bool,
}

impl Violation {
    /// The events before the one that breaks the rule. An `after` rule breaks at the end, so that
    /// gives all of them.
    pub fn lead_up(&self, rule: &SafetyRule) -> &[(VertexId, CallEvent)] {
        &self.events[..self.events.len().saturating_sub((rule.form != RuleForm::After).into())]
    }

    /// Whether it has a value for every parameter and reading, as a script needs.
    pub fn is_concrete(&self, program: &Program) -> bool {
        let is_open = |event: &CallEvent| {
            program.robot.callees[event.callee].result.is_some()
                && matches!(event.response, Response::Answer(value) if !program.is_whole(value))
        };
        self.parameters.iter().all(|&value| program.is_whole(value))
            && !self.events.iter().any(|(_, event)| is_open(event))
    }
}

define_id! {
    /// A state of the space, together with the rule's flag.
    PairId
}

impl PairId {
    fn of(state: StateId, danger: Danger) -> Self {
        Self::new(state.index() * 2 + usize::from(danger))
    }

    fn parts(self) -> (StateId, Danger) {
        (StateId::new(self.index() / 2), self.index() % 2 == 1)
    }
}

pub fn search(program: &Program, space: &StateSpace, rule: &SafetyRule) -> Option<Violation> {
    let mut costs = IdVec::<PairId, _>::from(vec![usize::MAX; space.states.len() * 2]);
    // For each pair: the one before it, and the transition from there.
    let mut parents = costs.with_each(None);
    let mut queue = BinaryHeap::new();
    for &(state, _) in &space.starts {
        costs[PairId::of(state, monitor::at_start(rule))] = 0;
        queue.push(Reverse((0, PairId::of(state, monitor::at_start(rule)))));
    }
    // The cost, the pair, its last transition, and how many of that one's events count.
    let mut best: Option<(usize, PairId, TransitionId, usize)> = None;
    while let Some(Reverse((cost, here))) = queue.pop() {
        if best.is_some_and(|(least, ..)| cost >= least) {
            break;
        }
        if cost > costs[here] {
            continue;
        }
        let (state, danger) = here.parts();
        for index in space.leaving(state) {
            let (transition, mut danger) = (&space.transitions[index], danger);
            let breaking = transition.events.iter().position(|event| {
                let breaks = monitor::breaks(program, rule, danger, event);
                danger = monitor::after(program, rule, danger, event);
                breaks
            });
            let ends_badly = danger
                && rule.form == RuleForm::After
                && matches!(transition.next, Successor::Ends(RunEnd::Terminated | RunEnd::Fail));
            let events = breaking.map_or(transition.events.len(), |position| position + 1);
            if breaking.is_some() || ends_badly {
                best = best.filter(|&(least, ..)| least <= cost + events).or(Some((
                    cost + events,
                    here,
                    index,
                    events,
                )));
            } else if let Some(next) = transition
                .next
                .edge()
                .map(|(&state, _)| PairId::of(state, danger))
                .filter(|&next| cost + events < costs[next])
            {
                (costs[next], parents[next]) = (cost + events, Some((here, index)));
                queue.push(Reverse((cost + events, next)));
            }
        }
    }
    let (_, here, last, events) = best?;
    let mut path: Vec<TransitionId> =
        std::iter::successors(Some((here, last)), |&(pair, _)| parents[pair])
            .map(|(_, index)| index)
            .collect();
    path.reverse();
    Some(violation(program, space, rule, &path, space.transitions[last].events.len() - events))
}

/// The run along `path`, without its last `surplus` events.
fn violation(
    program: &Program,
    space: &StateSpace,
    rule: &SafetyRule,
    path: &[TransitionId],
    surplus: usize,
) -> Violation {
    let mut violation = Violation { steps: 1, ..Violation::default() };
    for (position, transition) in path.iter().map(|&index| &space.transitions[index]).enumerate() {
        if position == 0 {
            violation.parameters = space.starts[transition.from.index()].1.clone();
        }
        violation.vertex = space.states[transition.from].vertex;
        violation
            .events
            .extend(transition.events.iter().map(|event| (violation.vertex, event.clone())));
        violation.is_guess |= transition.is_guess;
        violation.steps +=
            usize::from(position + 1 < path.len() && matches!(transition.next, Successor::To(..)));
    }
    violation.events.truncate(violation.events.len() - surplus);
    let is_open = |event| {
        rule.patterns
            .iter()
            .any(|patterns| monitor::matches(program, patterns, event) == PatternMatch::Maybe)
    };
    // An unknown argument might really be out of range, and then the run would have stopped there.
    violation.is_guess |= violation.events.iter().any(|(_, event)| {
        is_open(event) || !event.arguments.iter().all(|&it| program.is_whole(it))
    });
    violation
}
