//! Puts on each edge the dropping of the values whose blocks it leaves.
//!
//! A failure or a cancel can leave any block inside a statement, and passes no edge as it does. So the
//! edge of a handler, and each edge on from a statement's lanes, drops what all those blocks own.

use crate::adjacency::Adjacency;
use crate::ids::Id;
use crate::ir::{Edge, Graph, Instruction, LaneId, ScopeId, Scopes, VariableId};
use crate::sorting::make_set;
use ig_runtime::engine::Form;

pub fn add(graph: &mut Graph) {
    if graph.scopes.iter().all(|scope| scope.owned.is_empty()) {
        return;
    }
    let Graph { scopes, vertices, handlers, lanes, .. } = graph;
    let nesting = Vec::from_iter(scopes.entries().skip(1).map(|(id, scope)| (scope.outer, id)));
    let inner = Adjacency::new(scopes.len(), &nesting);
    let owned_within = |mut work: Vec<ScopeId>| {
        let mut owned = Vec::new();
        while let Some(scope) = work.pop() {
            owned.extend(&scopes[scope].owned);
            work.extend(inner.of(scope));
        }
        owned
    };
    let mut scope_of_lane = lanes.with_each(None);
    scopes.entries().rev().for_each(|(id, scope)| scope_of_lane[scope.lane] = Some(id));
    for handler in handlers.iter_mut() {
        release(&mut handler.edge, owned_within(vec![handler.scope]), scopes);
    }
    for vertex in vertices.iter_mut() {
        vertex.edges.iter_mut().for_each(|edge| release(edge, Vec::new(), scopes));
        let Some(fork) = &mut vertex.fork else { continue };
        let own_lanes =
            (0..fork.starts.len()).map(|part| LaneId::new(fork.first_lane.index() + part));
        let owned = owned_within(own_lanes.filter_map(|lane| scope_of_lane[lane]).collect());
        let finally = fork.starts.iter_mut().skip(1).filter(|_| fork.form == Form::Try);
        finally
            .chain(&mut fork.joins)
            .flatten()
            .for_each(|edge| release(edge, owned.clone(), scopes));
    }
}

/// `owned` is what the edge drops besides the values of the scopes that it leaves.
fn release(edge: &mut Edge, mut owned: Vec<VariableId>, scopes: &Scopes) {
    for instruction in &edge.code {
        if let Instruction::Leave { from, to } = *instruction {
            owned.extend(scopes.between(from, to).flat_map(|scope| &scope.owned));
        }
    }
    make_set(&mut owned);
    edge.code =
        edge.code.iter().cloned().chain(owned.into_iter().map(Instruction::Release)).collect();
}
