//! Few scripts that between them take every edge that a run can take.

mod edges;
mod tours;

use crate::explore::{Samples, StateSpace};
use crate::ir::{Graph, VertexExit, VertexId};
use crate::verify::Checked;
use edges::Edges;
use tours::Tours;

pub struct Coverage {
    /// For each script, the arguments that give it to `ig run`.
    pub scripts: Vec<Vec<String>>,
    /// How many edges the graph has.
    pub edges: usize,
    pub missed: Vec<Missed>,
}

/// An edge that no script takes.
pub struct Missed {
    pub from: VertexId,
    pub exit: VertexExit,
    /// Whether it is proved that no run can take it.
    pub is_impossible: bool,
}

pub fn cover(program: &Checked, graph: &Graph) -> Coverage {
    let (edges, samples) = (Edges::of(graph), Samples::around_constants(&[(program, graph)]));
    let space = StateSpace::sampled(program, graph, &samples);
    let none = || edges.all.with_each(false);
    let reached = space.as_ref().map_or_else(none, |space| edges.taken_in(space));
    let (mut scripts, mut covered) = (Vec::new(), none());
    let is_cut_short = space.as_ref().is_some_and(|space| !space.is_complete);
    let thinned = samples.thinned().filter(|_| is_cut_short);
    let deeper = thinned.and_then(|samples| StateSpace::sampled(program, graph, &samples));
    for space in deeper.iter().chain(&space) {
        covered = Tours::new(space, &edges, covered).add_to(&mut scripts, program, graph);
    }
    let missed: Vec<_> = edges.all.ids().filter(|&edge| !covered[edge]).collect();
    let possible = if missed.iter().all(|&edge| reached[edge])
        || samples.inexact.is_none() && space.as_ref().is_some_and(|space| space.is_complete)
    {
        reached
    } else {
        let complete = StateSpace::refinements(program, graph).find(|space| space.is_complete);
        edges.taken_in(&complete.unwrap_or_else(|| StateSpace::coarse(program, graph)))
    };
    let missed = missed.into_iter().map(|edge| {
        let (from, exit) = edges.all[edge];
        Missed { from, exit, is_impossible: !possible[edge] }
    });
    Coverage { scripts, edges: edges.all.len(), missed: missed.collect() }
}
