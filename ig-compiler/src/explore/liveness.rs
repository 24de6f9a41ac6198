//! Which variables matter at each vertex. States that differ only in the others are one state.
//!
//! A variable is live at a vertex if some path from there reads it before setting it. So, for each
//! variable, the search starts at the vertices that read it, and goes backward along the edges until
//! it meets a vertex that sets it, or an edge that enters its scope. In
//! `var n = Count(); do A(n); do B();`, `n` is live only at `do A(n)`.

use crate::adjacency::Adjacency;
use crate::ids::IdVec;
use crate::ir::{Body, Graph, Instruction, Operand, VariableId, VertexExit, VertexId};
use crate::sorting::sort;

/// For each vertex, the variables whose values may still be read, sorted.
pub type LiveVariables = IdVec<VertexId, Vec<VariableId>>;

/// The most pairs of a vertex and a variable that are worth keeping.
const MOST_PAIRS: usize = 4_000_000;

/// `None` if there are too many.
pub fn liveness(graph: &Graph) -> Option<LiveVariables> {
    let (mut exits, mut incoming) = (Vec::new(), Vec::new());
    for from in graph.vertices.ids() {
        for exit in graph.exits(from) {
            incoming.push((graph.edge(from, exit).to, exits.len()));
            exits.push((from, exit));
        }
    }
    let incoming = Adjacency::new(graph.vertices.len(), &incoming);
    let always_set: IdVec<VertexId, _> =
        graph.vertices.iter().map(|it| always_set(&it.body)).collect();
    let (mut live, mut pairs): (LiveVariables, _) = (graph.vertices.with_each(Vec::new()), 0);
    for reads in reads(graph).chunk_by(|a, b| a.0 == b.0) {
        let (variable, mut work) = (reads[0].0, Vec::from_iter(reads.iter().map(|read| read.1)));
        // A vertex that fails has set nothing.
        let keeps_value = |&(from, exit): &(VertexId, VertexExit)| {
            (matches!(exit, VertexExit::Failure(_)) || !always_set[from].contains(&variable))
                && !graph
                    .entered(graph.edge(from, exit))
                    .any(|scope| scope.variables.contains(&variable))
        };
        while let Some(id) = work.pop() {
            if live[id].last() != Some(&variable) {
                live[id].push(variable);
                pairs += 1;
                let edges = incoming.of(id).iter().map(|&edge| exits[edge]);
                work.extend(edges.filter(keeps_value).map(|(from, _)| from));
            }
        }
        if pairs > MOST_PAIRS {
            return None;
        }
    }
    Some(live)
}

/// Each variable with each vertex that may read it, itself or in an edge or a handler, sorted.
fn reads(graph: &Graph) -> Vec<(VariableId, VertexId)> {
    let mut reads = Vec::new();
    for (id, vertex) in graph.vertices.entries() {
        let tests = graph.handlers_of(id).flat_map(|handler| &*graph.handlers[handler].test.code);
        let edges = graph.exits(id).flat_map(|exit| &graph.edge(id, exit).code);
        reads.extend(graph.result.filter(|_| vertex.body.is_end()).map(|result| (result, id)));
        for instruction in vertex.body.code.iter().chain(tests).chain(edges) {
            reads.extend(instruction.updated().map(|variable| (variable, id)));
            instruction.visit_operands(&mut |operand| {
                if let Operand::Variable(variable) = operand {
                    reads.push((*variable, id));
                }
            });
        }
    }
    sort(&mut reads);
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
