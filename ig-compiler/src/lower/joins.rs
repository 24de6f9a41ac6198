//! Joins the vertices with edges.
//!
//! Following the points gives an edge's target, and the outermost scope on the way says what it leaves
//! and enters. In `loop { for i in 0..3 { do A(); } }`, the way from the finished `for` passes the scope
//! of the whole graph and comes back to the `for`. So that edge leaves the scope of the `for` and
//! enters it again, which restarts the count.

use super::points::{Destination, LooseEdge, LooseFork, LooseGraph, PointId, Waypoint};
use crate::ids::{Id, IdVec};
use crate::ir::{
    Body, Edge, Fork, Graph, Instruction, LaneId, ScopeId, Vertex, VertexId, VertexKind,
};
use crate::sorting::sort_by_key;
use ig_runtime::engine::{Form, Next, Way};

struct Joiner<'a> {
    graph: &'a mut Graph,
    points: IdVec<PointId, Waypoint>,
    /// The vertex after the last. It is only added if some edge leads to it.
    end: VertexId,
    has_end: bool,
    /// For each lane and each way: whether an edge so far ends the lane in that way.
    exits: IdVec<LaneId, [bool; Way::ALL.len()]>,
}

pub fn join(loose: LooseGraph, start: PointId, end: VertexId, graph: &mut Graph) {
    let LooseGraph { points, mut vertices, handlers } = loose;
    sort_by_key(&mut vertices, |vertex| vertex.id);
    for vertex in &vertices {
        let (number, edges) = (vertex.id.index() as i64 + 1, [vertex.id; 2].map(Edge::to));
        graph.vertices.push(Vertex {
            number,
            body: vertex.body.clone(),
            scope: vertex.scope,
            edges,
            fork: None,
        });
    }
    let exits = graph.lanes.with_each([false; Way::ALL.len()]);
    let mut this = Joiner { graph, points, end, has_end: false, exits };
    // Every variable starts as zero, so the scopes around the start need no entering.
    this.graph.start = this.edge(ScopeId::FIRST, LooseEdge::to(start)).to;
    for (id, edge) in handlers.ids().zip(handlers) {
        this.graph.handlers[id].edge = this.edge(this.graph.handlers[id].scope, edge);
    }
    // Backward, so that the ways in which a fork's lanes can end are known when its turn comes.
    for vertex in vertices.into_iter().rev() {
        for (branch, edge) in vertex.edges.into_iter().enumerate() {
            if let Some(edge) = edge {
                this.graph.vertices[vertex.id].edges[branch] = this.edge(vertex.scope, edge);
            }
        }
        if let Some(fork) = vertex.fork {
            let fork = this.fork(vertex.scope, &fork);
            let vertex = &mut this.graph.vertices[vertex.id];
            (vertex.edges[0].next, vertex.edges[1].next) = (Next::Start, Next::Trip);
            vertex.fork = Some(fork.into());
        }
    }
    if this.has_end {
        graph.vertices.push(Vertex {
            number: end.index() as i64 + 1,
            body: Body::bare(VertexKind::End, graph.span),
            scope: ScopeId::FIRST,
            edges: [end; 2].map(Edge::to),
            fork: None,
        });
    }
    graph.defined = graph.vertices.len();
}

impl Joiner<'_> {
    fn outer_of(&self, a: ScopeId, b: ScopeId) -> ScopeId {
        if self.graph.scopes[a].depth <= self.graph.scopes[b].depth { a } else { b }
    }

    /// Where a point leads in the end. Each point that is passed remembers its own answer, so that
    /// long chains of jumps are followed only once.
    fn follow(&mut self, mut point: PointId) -> Waypoint {
        let mut path = Vec::new();
        while let Destination::Point(next) = self.points[point].leads_to {
            path.push(std::mem::replace(&mut point, next));
        }
        let mut way = self.points[point];
        for point in path.into_iter().rev() {
            way.outermost = self.outer_of(way.outermost, self.points[point].outermost);
            way.repeats |= self.points[point].repeats;
            self.points[point] = way;
        }
        way
    }

    /// The edge from a vertex or handler in the scope `from`.
    fn edge(&mut self, from: ScopeId, LooseEdge { mut code, to }: LooseEdge) -> Edge {
        let Waypoint { outermost, repeats, leads_to } = self.follow(to);
        let outermost = self.outer_of(outermost, from);
        code.extend((from != outermost).then_some(Instruction::Leave { from, to: outermost }));
        let to = match leads_to {
            Destination::Vertex(to) => to,
            Destination::Exit(lane, way) => {
                self.exits[lane][way as usize] = true;
                return Edge {
                    code: code.into(),
                    to: self.graph.lanes[lane].1,
                    next: Next::Exit(way),
                };
            }
            Destination::Point(_) => unreachable!("points have been followed to their end"),
        };
        self.has_end |= to == self.end;
        let inner =
            self.graph.vertices.get(to.index()).map_or(ScopeId::FIRST, |vertex| vertex.scope);
        code.extend(
            (inner != outermost).then_some(Instruction::Enter { from: outermost, to: inner }),
        );
        Edge { code: code.into(), to, next: if repeats { Next::Back(()) } else { Next::To(()) } }
    }

    /// A fork only gets joins for the ways in which it can end.
    fn fork(
        &mut self,
        scope: ScopeId,
        &LooseFork { form, first_lane, ref starts, joins }: &LooseFork,
    ) -> Fork {
        let starts = Vec::from_iter(
            starts.iter().map(|&start| Some(self.edge(scope, LooseEdge::to(start?)))),
        );
        let lanes = first_lane.index()..first_lane.index() + starts.len();
        let joins = Way::ALL.map(|way| {
            let mut can_end = lanes.clone().map(|lane| self.exits[LaneId::new(lane)][way as usize]);
            let is_possible = match (way, form) {
                (Way::Else, _) => true,
                (Way::Done, Form::Parallel | Form::Try | Form::Sleep) => can_end.all(|it| it),
                (Way::Done, Form::Spawn) => can_end.next_back() == Some(true),
                _ => can_end.any(|it| it),
            };
            Some(self.edge(scope, LooseEdge::to(joins[way as usize].filter(|_| is_possible)?)))
        });
        Fork { form, first_lane, starts, joins }
    }
}
