//! Finds runs that together take every edge, and writes a script for each.
//!
//! A tour starts at the graph's start and keeps going to the nearest edge that no tour has taken.
//! When there is none, it takes a shortest way to the end. An edge that it can no longer get back
//! to needs another script. So it covers a loop before it leaves it, and prefers the longest way
//! onward.
//!
//! For `while Near() { if Clear() { do A(); } }`, one tour answers yes, yes, then yes, no, and only
//! then leaves the loop.

use super::edges::{EdgeId, Edges};
use crate::adjacency::Adjacency;
use crate::explore::{RunEnd, StateId, StateSpace, Successor, Transition, TransitionId, script};
use crate::ids::{Id, IdVec};
use crate::ir::{Graph, Program};
use crate::model::selector;
use std::cmp::Reverse;
use std::collections::VecDeque;

/// No script is begun once the others have this many steps. Each arm of an `else if` chain needs
/// a script of its own, so that their total length grows as the square of the chain's.
const MOST_STEPS: usize = 20_000_000;

/// Where a transition that does not end the run leads, and by which edge.
#[derive(Clone, Copy)]
struct Move {
    to: StateId,
    edge: EdgeId,
}

pub struct Tours<'a> {
    space: &'a StateSpace,
    moves: IdVec<TransitionId, Option<Move>>,
    /// For each state: the transitions that lead on, best first.
    onward: Adjacency<StateId, TransitionId>,
    /// For each state: one state that stands for its strongly connected component.
    components: IdVec<StateId, StateId>,
    /// For each state: the transition that first reached it.
    parents: IdVec<StateId, Option<TransitionId>>,
    /// For each state: the next transition on a shortest way to termination, or else to a fault.
    toward_end: IdVec<StateId, Option<TransitionId>>,
    is_taken: IdVec<EdgeId, bool>,
    /// The states from which no new edge can be reached. The second list counts only the edges
    /// within the state's own component.
    exhausted: [IdVec<StateId, bool>; 2],
    /// For each state: the last search that saw it, and the transition by which that came.
    seen: IdVec<StateId, (usize, TransitionId)>,
    searches: usize,
    /// How many more states the searches may look at, beyond those nearby.
    search_budget: usize,
    /// How many steps the scripts have so far.
    spent: usize,
}

impl<'a> Tours<'a> {
    /// `is_taken` has the edges that need no more scripts.
    pub fn new(space: &'a StateSpace, edges: &Edges, is_taken: IdVec<EdgeId, bool>) -> Self {
        let (states, count) = (&space.states, space.states.len());
        let move_of =
            |it: &Transition| Some(Move { to: *it.next.edge()?.0, edge: edges.number(space, it)? });
        let moves: IdVec<TransitionId, _> = space.transitions.iter().map(move_of).collect();
        let mut arrows = Vec::from_iter(
            moves
                .entries()
                .filter_map(|(id, it)| Some((space.transitions[id].from, id, (*it)?.to))),
        );
        let (components, heights) = components_and_heights(
            count,
            &Vec::from_iter(arrows.iter().map(|&(from, _, to)| (from, to))),
        );
        let mut parents = states.with_each(None);
        for &(_, id, to) in arrows.iter().filter(|(.., to)| to.index() >= space.starts.len()) {
            parents[to].get_or_insert(id);
        }
        let incoming =
            Adjacency::new(count, &Vec::from_iter(arrows.iter().map(|&(_, id, to)| (to, id))));
        arrows.sort_by_key(|&(from, _, to)| (from, Reverse(heights[to])));
        Self {
            space,
            moves,
            onward: Adjacency::new(
                count,
                &Vec::from_iter(arrows.iter().map(|&(from, id, _)| (from, id))),
            ),
            components,
            parents,
            toward_end: toward_end(space, &incoming),
            is_taken,
            exhausted: [states.with_each(false), states.with_each(false)],
            seen: states.with_each(Default::default()),
            searches: 0,
            search_budget: 200_000 + 2 * count,
            spent: 0,
        }
    }

    /// Adds scripts, at least one in all, and says for each edge whether it is now taken.
    pub fn add_to(
        mut self,
        scripts: &mut Vec<Vec<String>>,
        program: &Program,
        graph: &Graph,
    ) -> IdVec<EdgeId, bool> {
        if scripts.is_empty() {
            scripts.push(self.tour(StateId::new(0), Vec::new(), program, graph));
        }
        for id in self.moves.ids() {
            while self.moves[id].is_some_and(|it| !self.is_taken[it.edge])
                && self.spent < MOST_STEPS
            {
                let state = self.space.transitions[id].from;
                let before = |&last: &TransitionId| self.parents[self.space.transitions[last].from];
                let mut path = Vec::from_iter(std::iter::successors(self.parents[state], before));
                path.reverse();
                scripts.push(self.tour(state, path, program, graph));
            }
        }
        self.is_taken
    }

    /// The script for `path`, which leads to `state`, and for as much as can follow it.
    fn tour(
        &mut self,
        mut state: StateId,
        mut path: Vec<TransitionId>,
        program: &Program,
        graph: &Graph,
    ) -> Vec<String> {
        let start = path.first().map_or(state, |&first| self.space.transitions[first].from);
        while let Some(leg) = self.nearest(state, true).or_else(|| self.nearest(state, false)) {
            for Move { to, edge } in leg.iter().filter_map(|&id| self.moves[id]) {
                (self.is_taken[edge], state) = (true, to);
            }
            path.extend(leg);
        }
        path.extend(std::iter::successors(self.toward_end[state], |&last| {
            self.toward_end[self.moves[last]?.to]
        }));
        self.spent += path.len();
        path.iter().filter_map(|&id| self.moves[id]).for_each(|it| self.is_taken[it.edge] = true);
        let transitions = || path.iter().map(|&index| &self.space.transitions[index]);
        let calls = transitions()
            .flat_map(|transition| &transition.events)
            .map(|event| (program, event.callee, event.response));
        let steps =
            transitions().filter(|transition| matches!(transition.next, Successor::To(..))).count();
        let limit = match transitions().next_back().map(|last| &last.next) {
            Some(Successor::Ends(_)) if steps < 1_000_000 => None,
            Some(Successor::To(..)) => Some(steps),
            _ => Some(steps + 1),
        };
        let script = script(program, graph, &self.space.starts[start.index()].1, calls);
        selector(program, graph)
            .into_iter()
            .chain(script)
            .chain(limit.map(|steps| format!("--max-steps={steps}")))
            .collect()
    }

    /// A shortest way from `start` whose last transition takes a new edge.
    fn nearest(&mut self, start: StateId, stays_in_loop: bool) -> Option<Vec<TransitionId>> {
        const NEARBY: usize = 16;
        let exhausted = &mut self.exhausted[usize::from(stays_in_loop)];
        self.searches += 1;
        self.seen[start].0 = self.searches;
        let (mut queue, mut next) = (Vec::from_iter((!exhausted[start]).then_some(start)), 0);
        while let Some(&state) = queue.get(next) {
            for &index in self.onward.of(state) {
                let Move { to, edge } = self.moves[index]?;
                if stays_in_loop && self.components[to] != self.components[start] {
                    continue;
                }
                if !self.is_taken[edge] {
                    let before = |&last: &TransitionId| {
                        Some(self.space.transitions[last].from)
                            .filter(|&from| from != start)
                            .map(|from| self.seen[from].1)
                    };
                    let mut leg: Vec<TransitionId> =
                        std::iter::successors(Some(index), before).collect();
                    leg.reverse();
                    return Some(leg);
                }
                if !exhausted[to] && self.seen[to].0 != self.searches {
                    self.seen[to] = (self.searches, index);
                    queue.push(to);
                }
            }
            next += 1;
            // In a large, tangled graph another script is cheaper than the search for the last edges.
            if next > NEARBY {
                self.search_budget = self.search_budget.checked_sub(1)?;
            }
        }
        queue.into_iter().for_each(|state| exhausted[state] = true);
        None
    }
}

/// For each state: its strongly connected component, by Kosaraju's algorithm, and roughly the length
/// of the longest way on from it.
fn components_and_heights(
    count: usize,
    arrows: &[(StateId, StateId)],
) -> (IdVec<StateId, StateId>, IdVec<StateId, usize>) {
    let (forward, backward) = (Adjacency::new(count, arrows), Adjacency::reversed(count, arrows));
    let mut components: IdVec<StateId, StateId> = (0..count).map(StateId::new).collect();
    let order = forward.post_order(&components, &mut |_| {});
    let (mut marked, mut heights) = (components.with_each(false), components.with_each(0));
    for &root in order.iter().rev() {
        backward.flood(&[root], &mut marked).into_iter().for_each(|state| components[state] = root);
    }
    for &state in &order {
        heights[state] = forward.of(state).iter().map(|&to| heights[to] + 1).max().unwrap_or(0);
    }
    (components, heights)
}

/// `incoming` lists the transitions into each state.
fn toward_end(
    space: &StateSpace,
    incoming: &Adjacency<StateId, TransitionId>,
) -> IdVec<StateId, Option<TransitionId>> {
    let mut toward_end = space.states.with_each(None);
    for wanted in [RunEnd::Terminated, RunEnd::Fail, RunEnd::Fault] {
        let ends_so = |&id: &TransitionId| matches!(space.transitions[id].next, Successor::Ends(end) if end == wanted);
        let ends = space.transitions.ids().filter(ends_so);
        let mut queue: VecDeque<TransitionId> = ends.collect();
        while let Some(index) = queue.pop_front() {
            let from = space.transitions[index].from;
            if toward_end[from].is_none() {
                toward_end[from] = Some(index);
                queue.extend(incoming.of(from));
            }
        }
    }
    toward_end
}
