//! The path of a run, for a picture to show.

use crate::ir::{Graph, TakenEdge, VertexId};
use ig_runtime::engine::{Form, Link, Next, Way};
use std::collections::HashMap;

/// The way from one vertex to another. Exits that only differ in their branch, or in their
/// handler, are drawn as one arrow and counted together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Passage {
    pub from: VertexId,
    pub to: VertexId,
    pub is_failure: bool,
}

/// What one run of a graph did.
#[derive(Debug)]
pub struct Trace {
    /// How often each passage was taken.
    pub taken: HashMap<Passage, u64>,
    pub stopped_at: VertexId,
    /// How it stopped, such as `waiting`.
    pub outcome: &'static str,
}

/// Turns the edges that the scheduler takes into the passages of a picture.
#[derive(Default)]
pub struct Trail {
    /// For each statement with lanes: the vertices that those were left from, and whether by a failure.
    left_from: HashMap<VertexId, Vec<(VertexId, bool)>>,
}

impl Trail {
    /// The passages that this edge completes, if it leads to a vertex.
    pub fn add(&mut self, graph: &Graph, (at, link, next): TakenEdge) -> Vec<Passage> {
        let fork = graph.vertices[at].fork.as_ref();
        let is_finally =
            matches!(link, Some(Link::Start(1..))) && fork.is_some_and(|it| it.form == Form::Try);
        let mut sources = match link {
            Some(Link::Start(_)) if !is_finally => Vec::new(),
            _ => self.left_from.remove(&at).unwrap_or_default(),
        };
        if matches!(link, None | Some(Link::Catch(_) | Link::Join(Way::Else))) {
            sources.clear();
        }
        if sources.is_empty() {
            sources.push((at, is_finally || matches!(link, Some(Link::Catch(_)))));
        }
        match next {
            Next::To(to) | Next::Back(to) => {
                let passage = |(from, is_failure)| Passage { from, to, is_failure };
                return sources.into_iter().map(passage).collect();
            }
            Next::Exit(_) => {
                let is_own_lane = matches!(link, Some(Link::Start(_)));
                let parent = if is_own_lane { at } else { graph.lanes[graph.lane_of(at)].1 };
                self.left_from.entry(parent).or_default().append(&mut sources);
            }
            Next::Start | Next::Trip => {}
        }
        Vec::new()
    }
}
