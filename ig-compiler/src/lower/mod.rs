//! The typed tree to the IR. This is the last stage that knows the statements of the language.
//!
//! 1. `statements` turns each graph and subgraph into an [`Outline`](outline::Outline), and `body`
//!    makes the instructions of each of its vertices. `forks`, `rescues`, `data` and `checks` help them.
//! 2. `size` refuses a graph that would be too large with its subgraphs expanded.
//! 3. `link` expands the subgraphs, with `copies` of their variables, and `joins` adds the edges.
//! 4. `releases` has those edges drop the values whose blocks they leave.
//!
//! The paper form lists its vertices already, so `paper` only needs `body`. So does `contracts`.

mod body;
mod checks;
mod contracts;
mod copies;
mod data;
mod fingerprint;
mod forks;
mod joins;
mod link;
mod outline;
mod outliner;
mod paper;
mod points;
mod releases;
mod rescues;
mod size;
mod statements;
mod variables;

use crate::diagnostic::Report;
use crate::ids::IdVec;
use crate::ir::{Graph, GraphId, Program, PublicVariable, Scalar};
use crate::load::LoadedFiles;
use crate::resolve::typed::{Resolved, Routine, RoutineBody, SubgraphId};
use checks::CheckTable;
use copies::Copies;
use outline::Outline;
use std::collections::HashSet;
use variables::VariableTable;

/// The subgraphs must not call each other in a circle. The errors are those of `size`.
pub fn lower(resolved: Resolved, loaded: &LoadedFiles) -> Result<Program, Vec<Report>> {
    let mut variables = VariableTable::new(&resolved.locals);
    let mut checks = CheckTable::new(&resolved.robot, &resolved.catalog);
    let mut graphs = lower_graphs(&resolved, false, &mut checks, &mut variables)?;
    let specification = contracts::lower(&resolved.specification, &mut checks, &mut variables);
    // An `assert` may cost nothing at run time, not even a vertex. So proofs get graphs of their own.
    if resolved.has_asserts {
        let again = lower_graphs(&resolved, true, &mut checks, &mut variables)?;
        graphs.iter_mut().zip(again).for_each(|(graph, it)| graph.with_asserts = Some(it.into()));
    }
    let (variables, checks) = (variables.all, checks.all);
    let Resolved { options, robot, catalog, public_constants, locks, is_scheduled, .. } = resolved;
    let (sources, trees) = (loaded.sources.clone(), loaded.trees.clone());
    let program = Program {
        sources,
        trees,
        options,
        robot,
        specification,
        catalog,
        variables,
        #[cfg(feature = "tools")]
        partials: Default::default(),
        checks,
        public_constants,
        locks,
        graphs,
        is_scheduled,
    };
    let scheduled = program.graphs.iter().filter(|_| is_scheduled);
    let reports =
        Vec::from_iter(scheduled.filter_map(|graph| size::check_schedule(&program, graph)));
    if reports.is_empty() { Ok(program) } else { Err(reports) }
}

fn lower_graphs<'v>(
    resolved: &Resolved,
    with_asserts: bool,
    checks: &mut CheckTable<'v>,
    variables: &mut VariableTable<'v>,
) -> Result<IdVec<GraphId, Graph>, Vec<Report>> {
    let mut subgraphs: IdVec<SubgraphId, Outline> =
        resolved.subgraphs.iter().map(|_| Outline::default()).collect();
    for &id in &resolved.call_order {
        let subgraph = &resolved.subgraphs[id];
        subgraphs[id] = statements::outline(subgraph, &subgraphs, checks, variables, with_asserts);
    }
    let outlines = Vec::from_iter(resolved.graphs.iter().map(|(routine, _)| {
        statements::outline(routine, &subgraphs, checks, variables, with_asserts)
    }));
    size::check(resolved.graphs.iter().map(|(routine, _)| routine).zip(&outlines), &subgraphs)?;

    let mut graphs = IdVec::default();
    for ((routine, machine), outline) in resolved.graphs.iter().zip(&outlines) {
        let used = used_subgraphs(routine, &resolved.subgraphs);
        let all = std::iter::once(outline).chain(used.iter().map(|&id| &subgraphs[id]));
        let public = used.iter().map(|&id| &resolved.subgraphs[id]).filter(|it| it.is_public);
        let public_variable = |(local, docs, initial): &(_, Vec<String>, Option<Scalar>)| {
            let initial = initial.filter(|value| !resolved.catalog.is_owning(value.ty()));
            PublicVariable { variable: variables.of(*local), docs: docs.clone(), initial }
        };
        let mut graph = Graph {
            name: if routine.name.is_empty() { machine } else { &routine.name }.clone(),
            machine: machine.clone(),
            span: routine.span,
            docs: routine.docs.clone(),
            has_errors: routine.has_errors
                || used.iter().any(|&id| resolved.subgraphs[id].has_errors),
            first_concurrency: routine.first_concurrency,
            parameters: routine.parameters.len(),
            variables: all.flat_map(|outline| &outline.variables).copied().collect(),
            result: routine.result.map(|local| variables.of(local)),
            public_variables: routine.public_variables.iter().map(public_variable).collect(),
            public_subgraphs: public.map(|it| (it.name.clone(), it.docs.clone())).collect(),
            derives: routine.derives.clone(),
            ..Graph::default()
        };
        graph.fingerprint =
            fingerprint::fingerprint(resolved, routine, &used, variables, &graph.variables);
        match &routine.body {
            RoutineBody::Paper(paper) => paper::lower(paper, checks, variables, &mut graph),
            RoutineBody::Structured(_) => {
                let mut copies = Copies::new(&mut variables.all);
                link::link(outline, &subgraphs, &mut copies, &mut graph);
                if graph.lanes.len() > 1 {
                    graph.variables.truncate(outline.variables.len());
                    graph.variables.extend(copies.listed(&used, &subgraphs));
                }
            }
        }
        (graph.homes, graph.variables) =
            graph.variables.iter().partition(|&&it| variables.all[it].is_home);
        graphs.push(graph);
    }
    Ok(graphs)
}

/// The subgraphs that a graph uses: those that it calls, in source order, then those that the
/// first of these calls, and so on. Snapshots depend on this order.
fn used_subgraphs(graph: &Routine, subgraphs: &IdVec<SubgraphId, Routine>) -> Vec<SubgraphId> {
    let (mut order, mut seen) = (Vec::new(), HashSet::new());
    let (mut caller, mut done) = (Some(graph), 0);
    while let Some(routine) = caller {
        order.extend(routine.calls.iter().map(|&(id, _)| id).filter(|&id| seen.insert(id)));
        caller = order.get(done).map(|&id| &subgraphs[id]);
        done += 1;
    }
    order
}
