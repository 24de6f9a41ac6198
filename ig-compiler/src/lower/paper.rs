//! The paper form, whose vertices only need their targets found.

use crate::graph::{Edge, Graph, Instruction, Op, Vertex};
use crate::resolve::typed::PaperVertex;
use std::collections::HashMap;

pub fn lower(vertices: &[PaperVertex], graph: &mut Graph) {
    // Backward, so that the first of two definitions wins.
    let ids: HashMap<i64, usize> =
        vertices.iter().enumerate().rev().map(|(id, vertex)| (vertex.index, id)).collect();
    let vertex = |number, instruction, edges: [usize; 2]| Vertex {
        number,
        instruction,
        edges: edges.map(Edge::to),
        handler: None,
        group: None,
    };
    let mut stand_ins = Vec::new();
    graph.defined = vertices.len();
    graph.vertices.reserve(vertices.len());
    for (id, PaperVertex { index, instruction, targets }) in vertices.iter().enumerate() {
        let edges = targets.map(|target| {
            let Some(target) = target else { return id };
            ids.get(&target.index).copied().unwrap_or_else(|| {
                let id = vertices.len() + stand_ins.len();
                let instruction = Instruction { op: Op::End, calls: Vec::new(), span: target.span };
                stand_ins.push(vertex(target.index, instruction.into(), [id; 2]));
                id
            })
        });
        graph.vertices.push(vertex(*index, instruction.clone(), edges));
    }
    graph.vertices.append(&mut stand_ins);
}
