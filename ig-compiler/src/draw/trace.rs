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
    /// The vertex that a lane was last left from, and whether by a failure.
    left_from: Option<(VertexId, bool)>,
}

impl Trail {
    /// The passage that this edge completes, if it leads to a vertex.
    pub fn add(&mut self, graph: &Graph, (at, link, next): TakenEdge) -> Option<Passage> {
        let fork = graph.vertices[at].fork.as_ref();
        let comes_from_lane = match link {
            Some(Link::Join(way)) => {
                way != Way::Else && fork.is_some_and(|it| !it.starts.is_empty())
            }
            Some(Link::Start(part)) => part > 0 && fork.is_some_and(|it| it.form == Form::Try),
            Some(Link::Catch(_)) | None => false,
        };
        let own = (at, matches!(link, Some(Link::Catch(_))));
        let (from, is_failure) = self.left_from.take().filter(|_| comes_from_lane).unwrap_or(own);
        match next {
            Next::To(to) | Next::Back(to) => return Some(Passage { from, to, is_failure }),
            Next::Exit(_) => self.left_from = Some((from, is_failure)),
            Next::Start | Next::Trip => {}
        }
        None
    }
}
