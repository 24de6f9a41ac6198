//! Which variables matter at each vertex. States that differ only in the others are one state.
//!
//! A variable is live at a vertex if some path from there reads it before setting it. So, for each
//! variable, the search starts at the vertices that read it, and goes backward along the edges until
//! it meets a vertex that sets it, or an edge that enters its scope. In
//! `var n = Count(); do A(n); do B();`, `n` is live only at `do A(n)`.

use crate::adjacency::Adjacency;
use crate::ids::IdVec;
use crate::ir::{Body, Graph, Instruction, VariableId, VertexId};
use crate::sorting::sort;
use ig_runtime::engine::Next;

/// For each vertex, the variables whose values may still be read, sorted.
pub type LiveVariables = IdVec<VertexId, Vec<VariableId>>;

/// The most pairs of a vertex and a variable that are worth keeping.
const MOST_PAIRS: usize = 4_000_000;

/// Looks only at some vertices and some variables. `None` if there are too many.
pub fn liveness(
    graph: &Graph,
    vertices: &[VertexId],
    is_followed: &dyn Fn(VariableId) -> bool,
) -> Option<LiveVariables> {
    let (reads, mut live) =
        (reads(graph, vertices, is_followed), graph.vertices.with_each(Vec::new()));
    if reads.is_empty() {
        return Some(live);
    }
    let (mut edges, mut incoming, mut set) = (Vec::new(), Vec::new(), live.clone());
    for &from in vertices {
        set[from] = always_set(&graph.vertices[from].body);
        // What a lane leaves behind is live at the statement that started it.
        for (edge, has_run) in
            graph.edges_from(from).filter(|it| !matches!(it.0.next, Next::Exit(_)))
        {
            incoming.push((edge.to, edges.len()));
            edges.push((from, edge, has_run));
        }
    }
    let (incoming, mut pairs) = (Adjacency::new(graph.vertices.len(), &incoming), 0);
    for reads in reads.chunk_by(|a, b| a.0 == b.0) {
        let (variable, mut work) = (reads[0].0, Vec::from_iter(reads.iter().map(|read| read.1)));
        while let Some(id) = work.pop() {
            if live[id].last() == Some(&variable) {
                continue;
            }
            live[id].push(variable);
            pairs += 1;
            for &(from, edge, has_run) in incoming.of(id).iter().map(|&edge| &edges[edge]) {
                // A vertex that fails has set nothing.
                let is_set = has_run && set[from].contains(&variable)
                    || edge.code.iter().any(|it| it.stored() == Some(variable))
                    || graph.entered(edge).any(|scope| scope.variables.contains(&variable));
                work.extend((!is_set).then_some(from));
            }
        }
        if pairs > MOST_PAIRS {
            return None;
        }
    }
    Some(live)
}

/// Each variable with each vertex that may read it, itself or in an edge or a handler, sorted.
fn reads(
    graph: &Graph,
    vertices: &[VertexId],
    is_followed: &dyn Fn(VariableId) -> bool,
) -> Vec<(VariableId, VertexId)> {
    let mut reads = Vec::new();
    for &id in vertices {
        let body = &graph.vertices[id].body;
        let own = body.reads().into_iter().chain(graph.result.filter(|_| body.is_end()));
        reads.extend(
            own.chain(reads_on_edges(graph, id)).filter(|&it| is_followed(it)).map(|it| (it, id)),
        );
    }
    sort(&mut reads);
    reads
}

/// The variables that a vertex's edges and handlers read.
pub fn reads_on_edges(graph: &Graph, at: VertexId) -> Vec<VariableId> {
    let tests = graph.handlers_of(at).flat_map(|handler| &*graph.handlers[handler].test.code);
    let mut reads = Vec::new();
    tests
        .chain(graph.edges_from(at).flat_map(|it| &it.0.code))
        .for_each(|it| it.add_reads(&mut reads));
    reads
}

/// The variables that a body sets outside any `If`.
fn always_set(body: &Body) -> Vec<VariableId> {
    let (mut set, mut conditional_until) = (Vec::new(), 0);
    for (position, instruction) in body.code.iter().enumerate() {
        if let Instruction::If { length, .. } | Instruction::Else { length } = instruction {
            conditional_until = conditional_until.max(position + 1 + *length as usize);
        }
        set.extend(instruction.stored().filter(|_| position >= conditional_until));
    }
    set
}
