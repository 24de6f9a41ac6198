//! The typed tree to the graph.

mod fingerprint;
mod measure;
mod paper;
mod structured;

pub use measure::{Measures, measure};

use crate::graph::{Graph, Program};
use crate::resolve::typed::{Resolved, Routine};
use crate::source::Sources;
use std::collections::HashSet;
use std::sync::Arc;

/// `measures` prove that the expanded graphs are within the limits.
pub fn lower(resolved: Resolved, measures: &Measures, sources: Arc<Sources>) -> Program {
    let graph = |(routine, machine): &(Routine, String)| {
        let routines = with_subgraphs(routine, &resolved.subgraphs);
        let mut graph = Graph {
            name: if routine.name.is_empty() { machine } else { &routine.name }.clone(),
            machine: machine.clone(),
            span: routine.span,
            docs: routine.docs.clone(),
            is_paper: !routine.vertices.is_empty(),
            fingerprint: fingerprint::fingerprint(&resolved, routine, &routines),
            parameters: routine.parameters,
            variables: routine.variables.clone(),
            vertices: Vec::new(),
            defined: 0,
            start: 0,
            handlers: Vec::new(),
            groups: Vec::new(),
        };
        graph
            .variables
            .extend(routines.iter().flat_map(|&index| &resolved.subgraphs[index].variables));
        if graph.is_paper {
            paper::lower(&routine.vertices, &mut graph);
        } else {
            structured::lower(routine, &resolved.subgraphs, measures, &mut graph);
        }
        graph
    };
    let graphs = resolved.graphs.iter().map(graph).collect();
    let Resolved { options, robot, strings, variables, .. } = resolved;
    Program { sources, options, robot, strings, variables, graphs }
}

/// The subgraphs that a graph uses: those that it calls, in source order, then those that the
/// first of these calls, and so on. Snapshots depend on this order.
fn with_subgraphs(graph: &Routine, subgraphs: &[Routine]) -> Vec<usize> {
    let (mut order, mut seen) = (Vec::new(), HashSet::new());
    let (mut caller, mut done) = (Some(graph), 0);
    while let Some(routine) = caller {
        order.extend(
            routine.calls.iter().map(|&(index, _)| index).filter(|&index| seen.insert(index)),
        );
        caller = order.get(done).map(|&index| &subgraphs[index]);
        done += 1;
    }
    order
}
