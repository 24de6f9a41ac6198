//! The warnings about branches that get in each other's way, and about `once` actions.

use crate::diagnostic::{Code, Report};
use crate::ir::{CallKind, Graph, LockId, Program, Scalar, VertexId};
use crate::source::Span;
use ig_runtime::engine::Form;
use std::collections::HashMap;

/// How many earlier calls of an action are compared with each later one. It keeps the time linear.
const MOST_RIVALS: usize = 64;

pub fn warnings(program: &Program, graph: &Graph, reports: &mut Vec<Report>) {
    // The vertices so far that make each action on each robot.
    let mut earlier: HashMap<_, Vec<VertexId>> = HashMap::new();
    for (id, vertex) in graph.vertices.entries() {
        let Some(&callee) = vertex.body.calls.last() else { continue };
        let declared = &program.robot.callees[callee];
        let (name, span) = (&declared.name, vertex.span());
        if declared.is_once
            && let Some(retry) = retry_around(graph, id)
        {
            let report = Report::new(
                Code::RepeatedOnce,
                span,
                format!("`{name}` is a `once` action, and a `retry` could repeat it"),
            );
            reports.push(
                report.related(retry, "this starts its block again after a failure").help(
                    "move it out of the `retry`, or use `try` and find out first how far it got",
                ),
            );
        }
        if declared.kind != CallKind::Action || declared.is_shared {
            continue;
        }
        let others = earlier.entry((callee, graph.scopes[vertex.scope].robot)).or_default();
        if let Some(rival) = find_rival(graph, id, others) {
            let message =
                format!("two branches can need `{name}` at once, and one then waits for the other");
            let (report, other) =
                (Report::new(Code::ContendedAction, span, message), graph.vertices[rival].span());
            let report = if other == span {
                report.label("several branches come here")
            } else {
                report.related(other, "the other branch")
            };
            reports.push(report.note("a robot has one open call for each method").help(format!(
                "hold one `lock` around both, or if the order does not matter, declare it as `shared action {name}(…);`"
            )));
        }
        // Another call in the same lane has the same rivals and locks.
        if others.last().is_none_or(|&last| graph.lane_of(last) != graph.lane_of(id)) {
            others.push(id);
        }
    }
}

fn retry_around(graph: &Graph, at: VertexId) -> Option<Span> {
    let scopes = graph.scopes.between(graph.vertices[at].scope, Default::default());
    let mut handlers = scopes.filter_map(|scope| Some(&graph.handlers[scope.handler?]));
    handlers.find(|handler| !handler.catches_everything()).map(|handler| handler.test.span)
}

/// The lock that a vertex takes, if it is known which one that is.
fn lock_at(graph: &Graph, at: VertexId) -> Option<(LockId, Scalar)> {
    let (lock, index) = graph.vertices[at].body.lock()?;
    Some((lock, index.literal()?))
}

/// One of `others` that can run at the same time as `at`. They are sorted, and all come before it.
fn find_rival(graph: &Graph, at: VertexId, mut others: &[VertexId]) -> Option<VertexId> {
    let (mut held, mut budget) = (Vec::new(), MOST_RIVALS);
    for (fork, lane) in graph.forks_around(at) {
        let form = graph.vertices[fork].fork.as_ref()?.form;
        if others.is_empty() {
            break;
        }
        held.extend(lock_at(graph, fork));
        // Vertices are in source order, so those after a fork, and before `at`, are inside it.
        let (before, inside) = others.split_at(others.partition_point(|&other| other < fork));
        others = before;
        let slot = graph.lanes[lane].0.slot;
        let beside =
            inside.partition_point(|&other| graph.lanes[graph.lane_of(other)].0.slot < slot);
        for &other in inside[..beside].iter().filter(|_| form != Form::Try).take(budget) {
            budget -= 1;
            // A lock that is held around the whole fork keeps neither from the other.
            let around = graph.forks_around(other).take_while(|&(it, _)| it > fork);
            if !around.filter_map(|(it, _)| lock_at(graph, it)).any(|lock| held.contains(&lock)) {
                return Some(other);
            }
        }
    }
    None
}
