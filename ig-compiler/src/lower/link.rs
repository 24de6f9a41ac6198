//! Expands the subgraphs in an outline, and joins its vertices with edges.
//!
//! A jump is not a step, so an edge has to lead straight from one vertex to the next. The place
//! before each entry is a *point*, which either is a vertex or leads on to another point. Following
//! the points gives an edge's target, and the outermost scope on the way says what it leaves and
//! enters. In `loop { for i in 0..3 { do A(); } }`, the way from the finished `for` passes the scope
//! of the whole graph and comes back to the `for`. So that edge leaves the scope of the `for` and
//! enters it again, which restarts the count.
//!
//! A subgraph only reserves its vertices' ids where it is called, and is expanded later from a work
//! list, so nothing here recurses.

use super::body::bare;
use super::outline::{EdgeOutline, Entry, HandlerOutline, LabelId, Outline, ScopeOutline};
use crate::ids::{Id, IdVec, define_id};
use crate::ir::{
    Body, Edge, Graph, Group, Handler, HandlerId, Instruction, Scope, ScopeId, Vertex, VertexId,
    VertexKind,
};
use crate::resolve::typed::SubgraphId;
use std::sync::Arc;

define_id! {
    /// The place before one entry of one expansion.
    PointId
}

#[derive(Clone, Copy)]
struct Waypoint {
    /// The outermost scope on the way from this point to where it leads.
    outermost: ScopeId,
    leads_to: Destination,
}

#[derive(Clone, Copy)]
enum Destination {
    Vertex(VertexId),
    Point(PointId),
}

/// A routine whose points have been reserved, but not yet filled in.
struct Expansion<'a> {
    outline: &'a Outline,
    first_point: PointId,
    first_vertex: VertexId,
    scope: ScopeId,
}

/// A vertex whose edges still lead to points.
struct LooseVertex<'a> {
    id: VertexId,
    body: Arc<Body>,
    scope: ScopeId,
    edges: [Option<LooseEdge<'a>>; 2],
}

#[derive(Clone, Copy)]
struct LooseEdge<'a> {
    code: &'a [Instruction],
    to: PointId,
}

struct Linker<'a> {
    subgraphs: &'a IdVec<SubgraphId, Outline>,
    graph: &'a mut Graph,
    points: IdVec<PointId, Waypoint>,
    pending: Vec<Expansion<'a>>,
    vertices: Vec<LooseVertex<'a>>,
    /// The edge of each handler.
    handlers: IdVec<HandlerId, LooseEdge<'a>>,
    /// The vertex after the last. It is only added if some edge leads to it.
    end: VertexId,
    has_end: bool,
}

pub fn link(outline: &Outline, subgraphs: &IdVec<SubgraphId, Outline>, graph: &mut Graph) {
    let (whole, end) = (graph.scopes.push(Scope::default()), VertexId::new(outline.size.vertices));
    let (points, pending, vertices, handlers) = Default::default();
    let mut linker =
        Linker { subgraphs, graph, points, pending, vertices, handlers, end, has_end: false };
    let start = linker.reserve(outline, VertexId::new(0), whole, Destination::Vertex(end));
    while let Some(expansion) = linker.pending.pop() {
        linker.expand(&expansion);
    }
    linker.finish(start);
}

impl<'a> Linker<'a> {
    /// Reserves a point for each entry and one for the outline's end, and returns the first.
    fn reserve(
        &mut self,
        outline: &'a Outline,
        first_vertex: VertexId,
        scope: ScopeId,
        then: Destination,
    ) -> PointId {
        let first_point = self.points.next_id();
        for _ in 0..=outline.entries.len() {
            self.points.push(Waypoint { outermost: scope, leads_to: then });
        }
        self.pending.push(Expansion { outline, first_point, first_vertex, scope });
        first_point
    }

    fn expand(
        &mut self,
        &Expansion { outline, first_point, first_vertex, mut scope }: &Expansion<'a>,
    ) {
        let point = |position: usize| PointId::new(first_point.index() + position);
        let labelled =
            |label: LabelId| point(outline.labels[label].expect("every label is placed"));
        let loose =
            |edge: &'a EdgeOutline| LooseEdge { code: &edge.code, to: labelled(edge.target) };
        let mut vertex = first_vertex;
        for (position, entry) in outline.entries.iter().enumerate() {
            let (outermost, next) = (scope, point(position + 1));
            let mut leads_to = Destination::Point(next);
            match entry {
                Entry::Vertex { body, on_no } => {
                    let on_yes =
                        (!body.branches().is_empty()).then_some(LooseEdge { code: &[], to: next });
                    let edges = [on_yes, on_no.as_ref().map(loose)];
                    self.vertices.push(LooseVertex {
                        id: vertex,
                        body: body.clone(),
                        scope,
                        edges,
                    });
                    leads_to = Destination::Vertex(vertex);
                    vertex = VertexId::new(vertex.index() + 1);
                }
                Entry::Jump(label) => leads_to = Destination::Point(labelled(*label)),
                Entry::Open(inner) => {
                    inner
                        .handler
                        .iter()
                        .for_each(|handler| _ = self.handlers.push(loose(&handler.edge)));
                    scope = self.open(inner, scope, vertex);
                }
                Entry::Close => scope = self.close(scope, vertex),
                Entry::Expand(id) => {
                    let subgraph = &self.subgraphs[*id];
                    let inner = self.open(&ScopeOutline::default(), scope, vertex);
                    let group = Group {
                        name: subgraph.name.clone(),
                        outer: self.graph.scopes[scope].group,
                    };
                    self.graph.scopes[inner].group = Some(self.graph.groups.push(group));
                    leads_to = Destination::Point(self.reserve(subgraph, vertex, inner, leads_to));
                    vertex = VertexId::new(vertex.index() + subgraph.size.vertices);
                }
                Entry::Pass => {}
            }
            self.points[point(position)] = Waypoint { outermost, leads_to };
        }
    }

    /// Adds a scope inside `outer`, whose first vertex will be `first`.
    fn open(&mut self, outline: &ScopeOutline, outer: ScopeId, first: VertexId) -> ScopeId {
        let Scope { depth, mut handler, group, .. } = self.graph.scopes[outer];
        if let Some(HandlerOutline { test, .. }) = &outline.handler {
            handler = Some(self.graph.handlers.push(Handler {
                scope: self.graph.scopes.next_id(),
                covers: first..first,
                test: test.clone(),
                edge: Edge::to(first),
                outer: handler,
            }));
        }
        let (variables, initial) = (outline.variables.clone(), outline.initial.clone());
        self.graph.scopes.push(Scope {
            outer,
            depth: depth + 1,
            variables,
            initial,
            handler,
            group,
        })
    }

    /// Ends a scope before the vertex `next`, and returns the one around it.
    fn close(&mut self, scope: ScopeId, next: VertexId) -> ScopeId {
        let Scope { outer, handler, .. } = self.graph.scopes[scope];
        if let Some(own) = handler.filter(|&handler| self.graph.handlers[handler].scope == scope) {
            self.graph.handlers[own].covers.end = next;
        }
        outer
    }

    fn outer_of(&self, a: ScopeId, b: ScopeId) -> ScopeId {
        if self.graph.scopes[a].depth <= self.graph.scopes[b].depth { a } else { b }
    }

    /// The vertex that a point leads to, and the outermost scope on the way. Each point that is
    /// passed remembers its own answer, so that long chains of jumps are followed only once.
    fn follow(&mut self, mut point: PointId) -> (VertexId, ScopeId) {
        let mut path = Vec::new();
        let (vertex, mut outermost) = loop {
            match self.points[point].leads_to {
                Destination::Vertex(vertex) => break (vertex, self.points[point].outermost),
                Destination::Point(next) => path.push(std::mem::replace(&mut point, next)),
            }
        };
        for point in path.into_iter().rev() {
            outermost = self.outer_of(outermost, self.points[point].outermost);
            self.points[point] = Waypoint { outermost, leads_to: Destination::Vertex(vertex) };
        }
        self.has_end |= vertex == self.end;
        (vertex, outermost)
    }

    /// The edge from a vertex or handler in the scope `from`.
    fn edge(&mut self, from: ScopeId, loose: LooseEdge<'_>) -> Edge {
        let ((to, outermost), mut code) = (self.follow(loose.to), loose.code.to_vec());
        let outermost = self.outer_of(outermost, from);
        let inner = self.vertices.get(to.index()).map_or(ScopeId::default(), |vertex| vertex.scope);
        code.extend((from != outermost).then_some(Instruction::Leave { from, to: outermost }));
        code.extend(
            (inner != outermost).then_some(Instruction::Enter { from: outermost, to: inner }),
        );
        Edge { code: code.into(), to }
    }

    fn finish(mut self, start: PointId) {
        self.vertices.sort_unstable_by_key(|vertex| vertex.id);
        // Every variable starts as zero, so the scopes around the start need no entering.
        self.graph.start = self.follow(start).0;
        for position in 0..self.vertices.len() {
            let LooseVertex { id, ref body, scope, edges } = self.vertices[position];
            let body = body.clone();
            let edges = edges.map(|to| to.map_or(Edge::to(id), |to| self.edge(scope, to)));
            self.graph.vertices.push(Vertex { number: position as i64 + 1, body, scope, edges });
        }
        for id in self.handlers.ids() {
            self.graph.handlers[id].edge =
                self.edge(self.graph.handlers[id].scope, self.handlers[id]);
        }
        if self.has_end {
            self.graph.vertices.push(Vertex {
                number: self.end.index() as i64 + 1,
                body: bare(VertexKind::End, self.graph.span),
                scope: ScopeId::default(),
                edges: [self.end; 2].map(Edge::to),
            });
        }
        self.graph.defined = self.graph.vertices.len();
    }
}
