//! Runs through a space of states that take its edges, and their scripts.

use super::edges::Edges;
use crate::explore::script::{script, selector};
use crate::explore::space::Space;
use crate::explore::walker::{Ending, Next};
use crate::graph::walk::Adjacency;
use crate::graph::{Graph, Program};
use std::cmp::Reverse;

/// No script is begun once the others have this many steps. Each arm of an `else if` chain needs
/// a script of its own, so that their total length grows as the square of the chain's.
const MOST_STEPS: usize = 20_000_000;

/// Walks a space greedily. It finishes a loop before it leaves it, and then takes the longest way
/// on, since whatever it leaves behind costs another script.
pub struct Tours<'a> {
    space: &'a Space,
    /// For each state: the transitions that lead on, best first.
    onward: Adjacency,
    targets: Vec<usize>,
    /// For each state: its strongly connected component, and the transition that first reached it.
    components: Vec<usize>,
    parents: Vec<Option<usize>>,
    /// For each state: the next transition on a shortest way to termination, or else to a fault.
    homeward: Vec<Option<usize>>,
    /// For each transition, a number for its edge; and for each edge, whether it has been taken.
    edges: Vec<usize>,
    is_taken: Vec<bool>,
    /// The states from which nothing new can be reached: within their component, and at all.
    exhausted: [Vec<bool>; 2],
    /// For each state: the last search that saw it, and the transition by which that came.
    seen: Vec<(usize, usize)>,
    searches: usize,
    /// How many more states the searches may look at, beyond those nearby.
    patience: usize,
    /// How many steps the scripts have so far.
    spent: usize,
}

impl<'a> Tours<'a> {
    pub fn new(space: &'a Space, edges: &Edges) -> Self {
        let (count, transitions) = (space.states.len(), &space.transitions);
        let targets: Vec<usize> = transitions
            .iter()
            .map(|transition| transition.next.edge().map_or(usize::MAX, |(&to, _)| to))
            .collect();
        let mut moves: Vec<(usize, usize)> = (0..targets.len())
            .filter(|&index| targets[index] != usize::MAX)
            .map(|index| (transitions[index].from, index))
            .collect();
        let pairs: Vec<_> = moves.iter().map(|&(from, index)| (from, targets[index])).collect();
        let (forward, backward) =
            (Adjacency::new(count, &pairs), Adjacency::reversed(count, &pairs));
        let order = forward.post_order(0..count, |_| {});
        let (mut components, mut marked, mut heights) =
            (vec![0; count], vec![false; count], vec![0; count]);
        for &root in order.iter().rev() {
            backward
                .flood([root], &mut marked)
                .into_iter()
                .for_each(|state| components[state] = root);
        }
        for &state in &order {
            heights[state] = forward.of(state).map(|to| heights[to] + 1).max().unwrap_or(0);
        }
        let mut parents = vec![None; count];
        for &(_, index) in moves.iter().filter(|&&(_, index)| targets[index] >= space.starts.len())
        {
            parents[targets[index]].get_or_insert(index);
        }
        let homeward = homeward(
            space,
            &Adjacency::new(
                count,
                &moves.iter().map(|&(_, index)| (targets[index], index)).collect::<Vec<_>>(),
            ),
        );
        moves.sort_by_key(|&(from, index)| (from, Reverse(heights[targets[index]])));
        // The transitions that end a run share a number past the last.
        let spare = edges.all.len();
        let edges = transitions.iter().map(|it| edges.number(space, it).unwrap_or(spare)).collect();
        let (onward, exhausted) =
            (Adjacency::new(count, &moves), [vec![false; count], vec![false; count]]);
        Self {
            space,
            onward,
            targets,
            components,
            parents,
            homeward,
            is_taken: vec![false; spare + 1],
            edges,
            exhausted,
            seen: vec![(0, 0); count],
            searches: 0,
            patience: 200_000 + 2 * count,
            spent: 0,
        }
    }

    /// The scripts, and for each edge whether they take it.
    pub fn all(mut self, program: &Program, graph: &Graph) -> (Vec<Vec<String>>, Vec<bool>) {
        let mut scripts = vec![self.tour(0, Vec::new(), program, graph)];
        for index in 0..self.targets.len() {
            while self.targets[index] != usize::MAX
                && !self.is_taken[self.edges[index]]
                && self.spent < MOST_STEPS
            {
                let state = self.space.transitions[index].from;
                let mut path: Vec<usize> = std::iter::successors(self.parents[state], |&last| {
                    self.parents[self.space.transitions[last].from]
                })
                .collect();
                path.reverse();
                scripts.push(self.tour(state, path, program, graph));
            }
        }
        self.is_taken.pop();
        (scripts, self.is_taken)
    }

    /// The script for `path`, which leads to `state`, and for as much as can follow it.
    fn tour(
        &mut self,
        mut state: usize,
        mut path: Vec<usize>,
        program: &Program,
        graph: &Graph,
    ) -> Vec<String> {
        let start = path.first().map_or(state, |&first| self.space.transitions[first].from);
        while let Some(leg) = self.nearest(state, true).or_else(|| self.nearest(state, false)) {
            for index in leg {
                (self.is_taken[self.edges[index]], state) = (true, self.targets[index]);
                path.push(index);
            }
        }
        path.extend(std::iter::successors(self.homeward[state], |&last| {
            *self.homeward.get(self.targets[last])?
        }));
        self.spent += path.len();
        path.iter().for_each(|&index| self.is_taken[self.edges[index]] = true);
        let transitions = || path.iter().map(|&index| &self.space.transitions[index]);
        let calls = transitions()
            .flat_map(|transition| &transition.events)
            .map(|event| (&program.robot.callees[event.callee], event.reply));
        let steps =
            transitions().filter(|transition| matches!(transition.next, Next::To(..))).count();
        let limit = match transitions().next_back().map(|last| &last.next) {
            Some(Next::Ends(_)) if steps < 1_000_000 => None,
            Some(Next::To(..)) => Some(steps),
            _ => Some(steps + 1),
        };
        let script = script(program, graph, &self.space.starts[start].1, calls);
        selector(program, graph)
            .into_iter()
            .chain(script)
            .chain(limit.map(|steps| format!("--max-steps={steps}")))
            .collect()
    }

    /// A shortest way from `start` whose last transition takes a new edge.
    fn nearest(&mut self, start: usize, stays_in_loop: bool) -> Option<Vec<usize>> {
        const NEARBY: usize = 16;
        let exhausted = &mut self.exhausted[usize::from(stays_in_loop)];
        self.searches += 1;
        self.seen[start].0 = self.searches;
        let (mut queue, mut next) = (Vec::from_iter((!exhausted[start]).then_some(start)), 0);
        while let Some(&state) = queue.get(next) {
            for index in self.onward.of(state) {
                let to = self.targets[index];
                if stays_in_loop && self.components[to] != self.components[start] {
                    continue;
                }
                if !self.is_taken[self.edges[index]] {
                    let before = |&last: &usize| {
                        Some(self.space.transitions[last].from)
                            .filter(|&from| from != start)
                            .map(|from| self.seen[from].1)
                    };
                    let mut leg: Vec<usize> = std::iter::successors(Some(index), before).collect();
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
                self.patience = self.patience.checked_sub(1)?;
            }
        }
        queue.into_iter().for_each(|state| exhausted[state] = true);
        None
    }
}

/// `incoming` lists the transitions into each state.
fn homeward(space: &Space, incoming: &Adjacency) -> Vec<Option<usize>> {
    let mut homeward = vec![None; space.states.len()];
    for wanted in [Ending::Terminated, Ending::Fail, Ending::Fault] {
        let ends = (0..space.transitions.len()).filter(|&index| matches!(space.transitions[index].next, Next::Ends(ending) if ending == wanted));
        let mut queue: std::collections::VecDeque<usize> = ends.collect();
        while let Some(index) = queue.pop_front() {
            let from = space.transitions[index].from;
            if homeward[from].is_none() {
                homeward[from] = Some(index);
                queue.extend(incoming.of(from));
            }
        }
    }
    homeward
}
