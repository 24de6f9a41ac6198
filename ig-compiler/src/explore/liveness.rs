//! Which variables matter at each vertex. States that differ only in the others are one state.

use crate::graph::walk::Adjacency;
use crate::graph::{Exit, Expr, Graph, Op, VariableId};
use std::collections::{BTreeMap, HashMap};

/// For each vertex, the variables whose values may still be read, sorted.
pub type Live = Vec<Vec<VariableId>>;

/// The most pairs of a vertex and a variable that are worth keeping.
const MOST_PAIRS: usize = 4_000_000;

/// What a vertex stores when it does not fail.
pub fn written(op: &Op) -> Vec<VariableId> {
    match op {
        Op::Assign(assignments) => assignments.iter().map(|&(variable, _)| variable).collect(),
        Op::For(counter, _) => vec![counter.index, counter.end, counter.running],
        _ => Vec::new(),
    }
}

/// `None` if there are too many.
pub fn liveness(graph: &Graph) -> Option<Live> {
    let count = graph.vertices.len();
    let mut readers: BTreeMap<VariableId, Vec<usize>> = BTreeMap::new();
    // Resetting a `for` makes its index and its end meaningless too.
    let mut guards = HashMap::new();
    let mut edges = Vec::new();
    for (id, vertex) in graph.vertices.iter().enumerate() {
        let mut read = |variable| readers.entry(variable).or_default().push(id);
        vertex.op().visit(&mut |expr| {
            if let Expr::Variable(variable) = expr {
                read(*variable);
            }
        });
        if let Op::For(counter, _) = vertex.op() {
            written(vertex.op()).into_iter().for_each(&mut read);
            guards.extend([(counter.index, counter.running), (counter.end, counter.running)]);
        }
        graph
            .handlers_of(id)
            .filter_map(|handler| graph.handlers[handler].retry)
            .for_each(|(counter, _)| read(counter));
        edges.extend(graph.exits(id).map(|exit| (id, exit)));
    }
    let incoming: Vec<_> = edges
        .iter()
        .enumerate()
        .map(|(index, &(from, exit))| (graph.edge(from, exit).to, index))
        .collect();
    let incoming = Adjacency::new(count, &incoming);
    let writes: Vec<_> = graph.vertices.iter().map(|vertex| written(vertex.op())).collect();
    let (mut live, mut pairs): (Live, _) = (vec![Vec::new(); count], 0);
    for (variable, mut work) in readers {
        let guard = guards.get(&variable).unwrap_or(&variable);
        while let Some(id) = work.pop() {
            if live[id].last() == Some(&variable) {
                continue;
            }
            live[id].push(variable);
            pairs += 1;
            let keeps = |&(from, exit): &(usize, Exit)| {
                !graph.edge(from, exit).resets.contains(guard)
                    && (matches!(exit, Exit::Failure(_)) || !writes[from].contains(&variable))
            };
            work.extend(
                incoming.of(id).map(|edge| edges[edge]).filter(keeps).map(|(from, _)| from),
            );
        }
        if pairs > MOST_PAIRS {
            return None;
        }
    }
    Some(live)
}
