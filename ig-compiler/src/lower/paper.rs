//! The paper form, whose vertices only need their targets found.

use super::body::BodyBuilder;
use super::checks::CheckTable;
use super::variables::VariableTable;
use crate::ids::Id;
use crate::ir::{Body, Edge, Graph, Scope, Vertex, VertexId, VertexKind};
use crate::resolve::typed::{Paper, PaperContent, PaperVertex};
use ig_runtime::engine::Lane;

pub fn lower<'v>(
    paper: &Paper,
    checks: &mut CheckTable<'v>,
    variables: &mut VariableTable<'v>,
    graph: &mut Graph,
) {
    let scope = graph.scopes.push(Scope::default());
    graph.lanes.push((Lane::new(0..1, 0), graph.start));
    let vertex = |number, body, edges: [VertexId; 2]| Vertex {
        number,
        body,
        scope,
        edges: edges.map(Edge::to),
        fork: None,
    };
    // An undefined target gets a vertex too, so that a picture can show the mistake.
    let mut stand_ins = Vec::new();
    (graph.is_paper, graph.defined) = (true, paper.vertices.len());
    for (id, PaperVertex { index, span, content, targets }) in paper.vertices.entries() {
        let edges = targets.map(|target| {
            let Some(target) = target else { return id };
            paper.find(target.number).unwrap_or_else(|| {
                let id = VertexId::new(graph.defined + stand_ins.len());
                stand_ins.push(vertex(
                    target.number,
                    Body::bare(VertexKind::End, target.span),
                    [id; 2],
                ));
                id
            })
        });
        let mut body = BodyBuilder::new(checks, variables);
        let body = match content {
            PaperContent::Do(action) => {
                body.perform(action);
                body.finish(VertexKind::Action, *span)
            }
            PaperContent::If(test) => {
                body.branch(test);
                body.finish(VertexKind::Test, *span)
            }
            PaperContent::Goto => Body::bare(VertexKind::Jump, *span),
            PaperContent::End => Body::bare(VertexKind::End, *span),
            PaperContent::Invalid => Body::bare(VertexKind::Assign, *span),
        };
        graph.variables.extend(body.homes.iter().map(|&(_, home)| home));
        graph.vertices.push(vertex(index.number, body, edges));
    }
    stand_ins.into_iter().for_each(|vertex| _ = graph.vertices.push(vertex));
}
