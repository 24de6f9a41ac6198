//! Expands the subgraphs in an outline, and gives the graph its scopes, handlers and lanes.
//!
//! A subgraph only reserves its vertices' ids where it is called, and is expanded later from a work
//! list, so nothing here recurses.

use super::copies::{CodePlace, Copies};
use super::outline::{EdgeOutline, Entry, ForkOutline, LabelId, Outline, ScopeOutline};
use super::points::{
    Destination, LooseEdge, LooseFork, LooseGraph, LooseVertex, PointId, Waypoint,
};
use super::{joins, releases};
use crate::ids::{Id, IdVec};
use crate::ir::{Edge, Graph, Group, Handler, LaneId, Scope, ScopeId, VertexId};
use crate::resolve::typed::SubgraphId;
use ig_runtime::engine::{Form, Lane};

/// A routine whose points have been reserved, but not yet filled in.
struct Expansion<'a> {
    outline: &'a Outline,
    first_point: PointId,
    first_vertex: VertexId,
    scope: ScopeId,
}

struct Linker<'a, 'v> {
    subgraphs: &'a IdVec<SubgraphId, Outline>,
    copies: &'a mut Copies<'v>,
    graph: &'a mut Graph,
    loose: LooseGraph,
    pending: Vec<Expansion<'a>>,
    /// The lanes whose scopes are still to be opened, the next one last.
    unopened: Vec<LaneId>,
}

pub fn link(
    outline: &Outline,
    subgraphs: &IdVec<SubgraphId, Outline>,
    copies: &mut Copies<'_>,
    graph: &mut Graph,
) {
    let (whole, end) = (graph.scopes.push(Scope::default()), VertexId::new(outline.size.vertices));
    graph.lanes.push((Lane::new(0..outline.size.slots as u16 + 1, 0), VertexId::FIRST));
    let (loose, pending, unopened) = Default::default();
    let mut linker = Linker { subgraphs, copies, graph, loose, pending, unopened };
    let start = linker.reserve(outline, VertexId::FIRST, whole, Destination::Vertex(end));
    while let Some(expansion) = linker.pending.pop() {
        linker.expand(&expansion);
    }
    joins::join(linker.loose, start, end, graph);
    releases::add(graph);
}

impl Expansion<'_> {
    fn point(&self, position: usize) -> PointId {
        PointId::new(self.first_point.index() + position)
    }

    fn labelled(&self, label: LabelId) -> PointId {
        self.point(self.outline.labels[label].expect("every label is placed"))
    }
}

impl<'a> Linker<'a, '_> {
    /// Reserves a point for each entry and one for the outline's end, and returns the first.
    fn reserve(
        &mut self,
        outline: &'a Outline,
        first_vertex: VertexId,
        scope: ScopeId,
        then: Destination,
    ) -> PointId {
        let first_point = self.loose.points.next_id();
        for _ in 0..=outline.entries.len() {
            self.loose.points.push(Waypoint { outermost: scope, repeats: false, leads_to: then });
        }
        self.pending.push(Expansion { outline, first_point, first_vertex, scope });
        first_point
    }

    fn expand(&mut self, expansion: &Expansion<'a>) {
        let (mut scope, mut vertex) = (expansion.scope, expansion.first_vertex);
        for (position, entry) in expansion.outline.entries.iter().enumerate() {
            let (outermost, next) = (scope, expansion.point(position + 1));
            let (mut leads_to, place) = (Destination::Point(next), self.place(expansion, scope));
            let mut add_vertex = |this: &mut Self, body, edges, fork| {
                let (id, body) = (vertex, this.copies.body(place, body));
                this.loose.vertices.push(LooseVertex { id, body, scope: outermost, edges, fork });
                leads_to = Destination::Vertex(id);
            };
            match entry {
                Entry::Vertex { body, on_no } => {
                    let on_yes = (!body.branches().is_empty()).then(|| LooseEdge::to(next));
                    let on_no = on_no.as_ref().map(|edge| self.edge(expansion, scope, edge));
                    add_vertex(self, body, [on_yes, on_no], None);
                    vertex = VertexId::new(vertex.index() + 1);
                }
                Entry::Fork(outline) => {
                    let fork = self.fork(expansion, outline, scope, vertex);
                    add_vertex(self, &outline.body, [None, None], Some(fork.into()));
                    vertex = VertexId::new(vertex.index() + 1);
                }
                Entry::Jump(label) | Entry::Repeat(label) => {
                    leads_to = Destination::Point(expansion.labelled(*label));
                }
                Entry::Exit(way) => {
                    leads_to = Destination::Exit(self.graph.scopes[scope].lane, *way)
                }
                Entry::Open(inner) => scope = self.open(expansion, inner, scope, vertex),
                Entry::Close => scope = self.close(scope, vertex),
                Entry::Expand(id) => {
                    let subgraph = &self.subgraphs[*id];
                    let inner = self.open(expansion, &ScopeOutline::default(), scope, vertex);
                    let (name, outer) = (subgraph.name.clone(), self.graph.scopes[scope].group);
                    let vertices = vertex..VertexId::new(vertex.index() + subgraph.size.vertices);
                    self.graph.scopes[inner].group =
                        Some(self.graph.groups.push(Group { name, outer, vertices }));
                    self.copies.note_call(place.slot, *id, subgraph);
                    leads_to = Destination::Point(self.reserve(subgraph, vertex, inner, leads_to));
                    vertex = VertexId::new(vertex.index() + subgraph.size.vertices);
                }
                Entry::Pass => {}
            }
            let repeats = matches!(entry, Entry::Repeat(_));
            self.loose.points[expansion.point(position)] =
                Waypoint { outermost, repeats, leads_to };
        }
    }

    fn lane(&self, scope: ScopeId) -> Lane {
        self.graph.lanes[self.graph.scopes[scope].lane].0
    }

    fn place(&self, expansion: &Expansion<'a>, scope: ScopeId) -> CodePlace<'a> {
        let (called_from, slot) = (self.lane(expansion.scope).slot, self.lane(scope).slot);
        CodePlace { routine: expansion.outline, called_from, slot }
    }

    fn edge(&mut self, expansion: &Expansion<'a>, scope: ScopeId, edge: &EdgeOutline) -> LooseEdge {
        let code = self.copies.code(self.place(expansion, scope), &edge.code);
        LooseEdge { code, to: expansion.labelled(edge.target) }
    }

    /// Adds the lanes of the fork at `vertex`, and gives them their slots.
    fn fork(
        &mut self,
        expansion: &Expansion<'a>,
        ForkOutline { form, lanes, joins, .. }: &ForkOutline,
        scope: ScopeId,
        vertex: VertexId,
    ) -> LooseFork {
        let (outer, first_lane, unopened) =
            (self.lane(scope), self.graph.lanes.next_id(), self.unopened.len());
        let mut slot = outer.slot + 1;
        for (part, outline) in lanes.iter().enumerate() {
            let end = slot + outline.slots as u16;
            let guards = outer.guards + u16::from(*form == Form::Guard && part == 1);
            let shielded = if *form == Form::Try && part > 0 { guards } else { outer.shielded };
            let id = self
                .graph
                .lanes
                .push((Lane::new(slot..end, outer.slot).under(shielded..guards), vertex));
            self.unopened.extend(outline.start.map(|_| id));
            slot = if form.is_sequential() { slot } else { end };
        }
        self.unopened[unopened..].reverse();
        let point = |label: Option<LabelId>| label.map(|label| expansion.labelled(label));
        let starts = lanes.iter().map(|lane| point(lane.start)).collect();
        LooseFork { form: *form, first_lane, starts, joins: joins.map(point) }
    }

    /// Adds a scope inside `outer`, whose first vertex will be `first`.
    fn open(
        &mut self,
        expansion: &Expansion<'a>,
        outline: &ScopeOutline,
        outer: ScopeId,
        first: VertexId,
    ) -> ScopeId {
        let Scope { depth, mut handler, group, mut lane, mut robot, .. } = self.graph.scopes[outer];
        let place = self.place(expansion, outer);
        if let Some(own) = &outline.handler {
            let edge = self.edge(expansion, outer, &own.edge);
            self.loose.handlers.push(edge);
            handler = Some(self.graph.handlers.push(Handler {
                scope: self.graph.scopes.next_id(),
                covers: first..first,
                test: self.copies.body(place, &own.test),
                edge: Edge::to(first),
                outer: handler,
            }));
        }
        if outline.is_lane {
            (lane, handler) = (self.unopened.pop().expect("a fork comes before its lanes"), None);
        }
        if let Some(number) = outline.robot {
            (robot, self.graph.robots) = (number, self.graph.robots.max(usize::from(number) + 1));
        }
        let mut copy = |variable| self.copies.variable(place, variable);
        let variables = outline.variables.iter().map(|&variable| copy(variable)).collect();
        let owned = outline.owned.iter().map(|&variable| copy(variable)).collect();
        let initial =
            outline.initial.iter().map(|&(variable, value)| (copy(variable), value)).collect();
        self.graph.scopes.push(Scope {
            outer,
            depth: depth + 1,
            variables,
            initial,
            owned,
            handler,
            group,
            lane,
            robot,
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
}
