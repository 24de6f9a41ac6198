//! The search for a run with the fewest events that breaks a rule.

use super::monitor::{self, Danger, Match};
use crate::explore::space::Space;
use crate::explore::walker::{Ending, Event, Next, Reply};
use crate::graph::{CallKind, Program, Rule, RuleKind, Value, VertexId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A run that breaks a rule.
#[derive(Default)]
pub struct Breach {
    pub parameters: Vec<Value>,
    pub events: Vec<(VertexId, Event)>,
    /// Where it breaks: at the last event, or else at the run's end.
    pub vertex: VertexId,
    pub steps: usize,
    /// Whether it rests on a value that is not known, and so may be impossible.
    pub is_guess: bool,
    /// Whether the proof needed a guess, which this run then bore out.
    pub was_guess: bool,
    /// Whether the graph has too many states for every variable to be followed.
    pub is_over_budget: bool,
}

impl Breach {
    /// The events before the one that breaks the rule, or before the end that does.
    pub fn lead_up(&self, rule: &Rule) -> &[(VertexId, Event)] {
        &self.events[..self.events.len().saturating_sub((rule.kind != RuleKind::After).into())]
    }

    /// Whether it has a value for every parameter and reading, as a script needs.
    pub fn is_concrete(&self, program: &Program) -> bool {
        let is_open = |event: &Event| {
            program.robot.callees[event.callee].kind == CallKind::Sensor
                && event.reply == Reply::Answer(Value::Unknown)
        };
        !self.parameters.contains(&Value::Unknown)
            && !self.events.iter().any(|(_, event)| is_open(event))
    }
}

/// A state of the space, and the rule's danger in it.
fn node(state: usize, danger: Danger) -> usize {
    state * 2 + usize::from(danger)
}

pub fn search(space: &Space, rule: &Rule) -> Option<Breach> {
    let mut costs = vec![usize::MAX; space.states.len() * 2];
    // For each node: the one before it, and the transition from there.
    let mut parents = vec![None; costs.len()];
    let mut queue = BinaryHeap::new();
    for &(state, _) in &space.starts {
        costs[node(state, monitor::at_start(rule))] = 0;
        queue.push(Reverse((0, node(state, monitor::at_start(rule)))));
    }
    // The cost, the node, its last transition, and how many of that one's events count.
    let mut best: Option<(usize, usize, usize, usize)> = None;
    while let Some(Reverse((cost, here))) = queue.pop() {
        if best.is_some_and(|(least, ..)| cost >= least) {
            break;
        }
        for index in if cost == costs[here] { space.from(here / 2) } else { 0..0 } {
            let (transition, mut danger) = (&space.transitions[index], here % 2 == 1);
            let breaking = transition.events.iter().position(|event| {
                let breaks = monitor::breaks(rule, danger, event);
                danger = monitor::after(rule, danger, event);
                breaks
            });
            let ends_badly = danger
                && rule.kind == RuleKind::After
                && matches!(transition.next, Next::Ends(Ending::Terminated | Ending::Fail));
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
                .map(|(&state, _)| node(state, danger))
                .filter(|&next| cost + events < costs[next])
            {
                (costs[next], parents[next]) = (cost + events, Some((here, index)));
                queue.push(Reverse((cost + events, next)));
            }
        }
    }
    let (_, here, last, events) = best?;
    let mut path: Vec<usize> =
        std::iter::successors(Some((here, last)), |&(node, _)| parents[node])
            .map(|(_, index)| index)
            .collect();
    path.reverse();
    Some(breach(space, rule, &path, space.transitions[last].events.len() - events))
}

/// The run along `path`, without its last `surplus` events.
fn breach(space: &Space, rule: &Rule, path: &[usize], surplus: usize) -> Breach {
    let mut breach = Breach { steps: 1, ..Breach::default() };
    for (position, transition) in path.iter().map(|&index| &space.transitions[index]).enumerate() {
        if position == 0 {
            breach.parameters = space.starts[transition.from].1.clone();
        }
        breach.vertex = space.states[transition.from].vertex;
        breach.events.extend(transition.events.iter().map(|event| (breach.vertex, event.clone())));
        breach.is_guess |= transition.is_guess;
        breach.steps +=
            usize::from(position + 1 < path.len() && matches!(transition.next, Next::To(..)));
    }
    breach.events.truncate(breach.events.len() - surplus);
    let is_open = |event| {
        rule.patterns.iter().any(|patterns| monitor::matches(patterns, event) == Match::Maybe)
    };
    // An unknown argument may also be one that a fault would have stopped.
    breach.is_guess |= breach
        .events
        .iter()
        .any(|(_, event)| is_open(event) || event.arguments.contains(&Value::Unknown));
    breach
}
