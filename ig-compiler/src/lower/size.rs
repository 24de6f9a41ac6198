//! Refuses graphs that would be too large with their subgraphs expanded, before any is. Some
//! limits of the scheduler can only be checked afterwards.

use super::outline::{Outline, Size};
use crate::diagnostic::{Code, Report};
use crate::ids::IdVec;
use crate::ir::{Graph, Program, Schedule};
use crate::limits::{self, BRANCHES, LOCKS, NESTING, TOTAL_TERMS, TOTAL_VERTICES, VERTICES};
use crate::resolve::typed::{Routine, RoutineBody, SubgraphId};

pub fn check<'a>(
    graphs: impl Iterator<Item = (&'a Routine, &'a Outline)>,
    subgraphs: &IdVec<SubgraphId, Outline>,
) -> Result<(), Vec<Report>> {
    let (mut reports, mut total, mut total_terms) = (Vec::new(), 0, 0);
    for (graph, outline) in graphs {
        let Size { statements, depth, terms, slots, .. } = outline.size;
        let refuse =
            |message, help| Report::new(Code::LimitExceeded, graph.span, message).help(help);
        if depth > NESTING {
            let deepest = graph.calls.iter().max_by_key(|&&(id, _)| subgraphs[id].size.depth);
            reports.push(limits::too_deep(deepest.map_or(graph.span, |call| call.1), "calls"));
        } else if statements > VERTICES {
            reports
                .push(limits::too_large(graph.span, "statements once its subgraphs are expanded"));
        } else if slots >= BRANCHES {
            reports.push(limits::too_many_branches(graph.span));
        } else if terms > TOTAL_TERMS - total_terms {
            reports.push(refuse(
                "the expressions have more than 10,000,000 terms once subgraphs are expanded",
                "repeat a part with a loop, and not with more calls",
            ));
        } else if total <= TOTAL_VERTICES {
            total_terms += terms;
            total += match &graph.body {
                RoutineBody::Paper(paper) => paper.vertices.len(),
                RoutineBody::Structured(_) => statements,
            };
            if total > TOTAL_VERTICES {
                reports.push(refuse(
                    "the graphs have more than 1,000,000 vertices between them",
                    "compile fewer graphs at a time",
                ));
            }
        }
    }
    if reports.is_empty() { Ok(()) } else { Err(reports) }
}

pub fn check_schedule(program: &Program, graph: &Graph) -> Option<Report> {
    let schedule = Schedule::new(program, graph, &|_| false);
    let excess = match schedule.extent {
        extent if extent.locks > LOCKS => "uses more than 4,096 locks",
        extent if extent.guards > NESTING => "has guards nested more than 128 deep",
        _ => schedule.excess(graph)?,
    };
    let report = Report::new(Code::LimitExceeded, graph.span, format!("the graph {excess}"));
    Some(report.help("use fewer, or split the task into several graphs"))
}
