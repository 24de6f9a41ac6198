//! The arrows that leave a vertex. An edge out of a lane has no vertex at its end, so its arrow is drawn
//! to wherever the statement goes on.

use super::trace::Passage;
use crate::ids::Id;
use crate::ir::{Edge, Graph, LaneId, VertexExit, VertexId};
use ig_runtime::engine::{Form, Next, Way};

/// Each arrow with its word, if it has one.
pub fn passages(graph: &Graph, from: VertexId) -> Vec<(Passage, Option<&'static str>)> {
    let mut edges = Vec::new();
    let own = graph.lane_of(from);
    if let Some(fork) = &graph.vertices[from].fork {
        let shown = if fork.form == Form::Try { 1 } else { fork.starts.len() };
        for (part, start) in fork.starts.iter().enumerate().take(shown) {
            edges.extend(
                start.as_ref().map(|edge| (edge, lane(fork.first_lane, part), false, None)),
            );
        }
        // A failure or a cancel has no edge of its own, and leads into each `finally`.
        for (part, start) in fork.starts.iter().enumerate().skip(shown) {
            let start = start.as_ref().filter(|edge| matches!(edge.next, Next::To(_)));
            edges.extend(
                start.map(|edge| (edge, lane(fork.first_lane, part), true, Some("cut short"))),
            );
        }
        let word = if fork.form == Form::Guard { "tripped" } else { "timed out" };
        edges.extend(
            fork.joins[Way::Else as usize].as_ref().map(|edge| (edge, own, false, Some(word))),
        );
        let done = fork.joins[Way::Done as usize].as_ref().filter(|_| fork.starts.is_empty());
        edges.extend(done.map(|edge| (edge, own, false, None)));
    }
    for exit in graph.drawn_exits(from) {
        let (edge, is_failure) = (graph.edge(from, exit), matches!(exit, VertexExit::Failure(_)));
        if !matches!(edge.next, Next::Start | Next::Trip) {
            edges.push((edge, own, is_failure, graph.label(from, exit)));
        }
    }
    let arrows = edges.into_iter().flat_map(|(edge, lane, is_failure, word)| {
        targets(graph, edge, lane)
            .into_iter()
            .map(move |to| (Passage { from, to, is_failure }, word))
    });
    arrows.collect()
}

fn lane(first: LaneId, part: usize) -> LaneId {
    LaneId::new(first.index() + part)
}

/// The vertices that can come after an edge of this lane.
fn targets(graph: &Graph, edge: &Edge, own: LaneId) -> Vec<VertexId> {
    let (mut found, mut work, mut seen) = (Vec::new(), vec![(edge, own)], Vec::new());
    while let Some((edge, own)) = work.pop() {
        let (Next::Exit(way), Some(fork)) = (edge.next, &graph.vertices[edge.to].fork) else {
            found.extend((!found.contains(&edge.to)).then_some(edge.to));
            continue;
        };
        let (part, outer) = (own.index() - fork.first_lane.index(), graph.lane_of(edge.to));
        let joins = |ways: &[Way]| {
            Vec::from_iter(
                ways.iter().filter_map(|&it| Some((fork.joins[it as usize].as_ref()?, outer))),
            )
        };
        match fork.starts.get(part + 1) {
            _ if fork.form == Form::Spawn && part == 0 && way == Way::Done => {}
            _ if fork.form != Form::Try => work.extend(joins(&[way])),
            Some(next) => work.extend(next.as_ref().map(|edge| (edge, lane(own, 1)))),
            // After the last `finally`, the statement ends in whatever way its block did.
            None if !seen.contains(&own) => {
                seen.push(own);
                work.extend(joins(&Way::ALL));
            }
            None => {}
        }
    }
    found
}
