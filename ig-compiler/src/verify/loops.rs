//! The warnings about a graph's shape.

use crate::adjacency::Adjacency;
use crate::diagnostic::{Code, Report};
use crate::ids::Id;
use crate::ir::{Graph, LaneId, VertexExit, VertexId, VertexKind};
use crate::sorting::sort;
use ig_runtime::engine::Way;

pub fn warnings(graph: &Graph) -> Vec<Report> {
    let count = graph.vertices.len();
    let mut reports = Vec::new();
    let stops = |id: VertexId| {
        let body = &graph.vertices[id].body;
        let is_caught = || graph.handlers_of(id).any(|it| graph.handlers[it].catches_everything());
        body.is_end() || body.always_fails() && !is_caught()
    };
    let mut edges = graph.edge_list();
    for (id, fork) in graph.vertices.entries().filter_map(|(id, it)| Some((id, it.fork.as_ref()?)))
    {
        edges.extend(fork.joins.iter().flatten().map(|edge| (id, edge.to)));
    }
    let silent = trapped(count, &possible_edges(graph), |id| {
        let vertex = &graph.vertices[id];
        stops(id)
            || !vertex.body.calls.is_empty()
            || vertex.body.can_wait()
            || vertex.fork.is_some()
    });
    for &id in &silent {
        let (message, label, help) = if graph.lane_of(id) == LaneId::FIRST {
            (
                "this loop never calls the robot, and has no way out",
                "`run` would never return",
                "give it a call or an exit; to stop here, end the graph",
            )
        } else {
            (
                "this loop never calls the robot, and never waits",
                "`run` spins here until the branch is cancelled",
                "give it a call, a `wait` or an exit",
            )
        };
        reports.push(
            Report::new(Code::SilentLoop, graph.vertices[id].span(), message)
                .label(label)
                .help(help),
        );
    }
    if graph.vertices.iter().any(|vertex| vertex.body.is_end()) {
        // A branch may well go on until it is cancelled, and a statement that has some until it fails.
        let may_be_endless = |id| {
            let fork = graph.vertices[id].fork.as_ref();
            graph.lane_of(id) != LaneId::FIRST
                || fork.is_some_and(|it| it.joins[Way::Done as usize].is_none())
        };
        for id in trapped(count, &edges, |id| {
            stops(id) || may_be_endless(id) || silent.binary_search(&id).is_ok()
        }) {
            let report = Report::new(
                Code::NoWayToEnd,
                graph.vertices[id].span(),
                "from here no path reaches the end",
            );
            reports.push(report.help("give the loop an exit; if it is meant to go on for ever, add `#![allow(no_way_to_end)]`"));
        }
    }
    for vertex in graph.vertices.iter().filter(|vertex| {
        graph.is_paper
            && vertex.body.kind == VertexKind::Test
            && vertex.edges[0].to == vertex.edges[1].to
    }) {
        let target = graph.vertices[vertex.edges[0].to].number;
        let report = Report::new(
            Code::SameBranches,
            vertex.span(),
            format!("both branches go to vertex {target}"),
        );
        reports.push(report.help(format!("change one target, or write `goto {target}`")));
    }
    reports
}

/// The edges, but for those that a constant test never takes.
fn possible_edges(graph: &Graph) -> Vec<(VertexId, VertexId)> {
    let mut edges = Vec::new();
    for (from, vertex) in graph.vertices.entries() {
        let only = vertex.body.only_jumps().map(VertexExit::Branch);
        let exits = graph.exits(from).filter(|&exit| only.is_none_or(|only| exit == only));
        edges.extend(exits.map(|exit| (from, graph.edge(from, exit).to)));
    }
    edges
}

/// Finds the loops from which no vertex that satisfies `out` can be reached. Returns the first
/// vertex of each, sorted.
fn trapped(
    count: usize,
    edges: &[(VertexId, VertexId)],
    out: impl Fn(VertexId) -> bool,
) -> Vec<VertexId> {
    let backward = Adjacency::reversed(count, edges);
    let mut explained =
        backward.reach(&Vec::from_iter((0..count).map(VertexId::new).filter(|&id| out(id))));
    if !explained.contains(&false) {
        return Vec::new();
    }
    let (forward, mut visited) = (Adjacency::new(count, edges), explained.with_each(false));
    let mut loops = Vec::new();
    for id in explained.ids() {
        // Any walk from a trapped vertex ends in a loop, since it has nowhere else to go.
        let walk = |from| std::iter::successors(Some(from), |&at| forward.of(at).first().copied());
        if !explained[id]
            && let Some(again) = walk(id).find(|&at| std::mem::replace(&mut visited[at], true))
        {
            loops.push(walk(again).skip(1).take_while(|&at| at != again).fold(again, Ord::min));
            backward.flood(&[again], &mut explained);
        }
    }
    sort(&mut loops);
    loops
}
