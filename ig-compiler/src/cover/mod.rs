//! Few scripts that between them take every edge that a run can take.
//!
//! `tours` writes long scripts from sampled values, which is enough for most graphs with no scheduler.
//! `hunt` goes after each edge that is left, with unknown values.

mod edges;
mod hunt;
mod tours;

use crate::explore::{Samples, StateSpace};
use crate::ir::{Branch, Graph, VertexExit, VertexId};
use crate::model::{Mark, Survey};
use crate::verify::Checked;
use edges::Edges;
use hunt::Hunt;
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
    /// `None` if it leads to no vertex of its own, as a timeout with no `else` does.
    pub to: Option<VertexId>,
    pub label: Option<String>,
    /// Whether it is proved that no run can take it.
    pub is_impossible: bool,
    pub reason: &'static str,
}

pub fn cover(program: &Checked, graph: &Graph) -> Coverage {
    let survey = Survey::new(program, graph);
    let (edges, mut scripts) = (Edges::of(&survey), Vec::new());
    let samples =
        graph.first_concurrency.is_none().then(|| Samples::around_constants(&[(program, graph)]));
    let space = samples.as_ref().and_then(|samples| StateSpace::sampled(program, graph, samples));
    let (whole, partial): (Vec<_>, Vec<_>) = space.iter().partition(|space| space.is_complete);
    let mut hunt = Hunt::new(&survey, &edges);
    for space in whole {
        hunt.is_taken =
            Tours::new(space, &edges, hunt.is_taken).add_to(&mut scripts, program, graph);
        if samples.as_ref().is_some_and(|samples| samples.inexact.is_none()) {
            hunt.is_possible = edges.taken_in(space);
        }
    }
    hunt.rule_out();
    scripts.extend(hunt.scripts(scripts.is_empty() && partial.is_empty()));
    for space in partial {
        hunt.is_taken =
            Tours::new(space, &edges, hunt.is_taken).add_to(&mut scripts, program, graph);
    }
    let missed = edges.all.entries().filter(|it| !hunt.is_taken[it.0]).map(|(edge, &mark)| {
        let ((label, to), is_impossible) =
            (edges::describe(&survey, mark), !hunt.is_possible[edge]);
        let reason = if is_impossible { why_impossible(&hunt, mark) } else { hunt.reasons[edge] };
        Missed { from: mark.vertex(), to, label, is_impossible, reason }
    });
    Coverage { scripts, edges: edges.all.len(), missed: missed.collect() }
}

fn why_impossible(hunt: &Hunt<'_>, mark: Mark) -> &'static str {
    match mark {
        _ if !hunt.may_leave(mark.vertex()) => {
            "no run gets past this statement, if any comes to it"
        }
        Mark::Exit(_, VertexExit::Branch(Branch::Yes)) => "the test never holds here",
        Mark::Exit(_, VertexExit::Branch(Branch::No)) => "the test always holds here",
        Mark::Exit(_, VertexExit::Failure(_)) => "no failure from here is left for that handler",
        Mark::Decision(..) => "its block never ends in that way",
    }
}
