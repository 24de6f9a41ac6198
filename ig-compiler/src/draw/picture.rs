//! What a picture shows, whatever its format.

use super::trace::{Passage, Trace};
use super::{flow, label, offenders};
use crate::diagnostic::Diagnostic;
use crate::ids::{Id, IdVec, define_id};
use crate::ir::{Graph, GroupId, Program, VertexId, VertexKind};
use std::collections::HashMap;
use std::rc::Rc;

define_id! {
    /// A node of a [`Picture`], or a signpost that the SVG layout adds after them.
    FigureId
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum NodeShape {
    /// Not a vertex: it points at the first one.
    Start,
    Action,
    Test,
    /// The head of a `for`, or of a statement with lanes.
    Count,
    Wait,
    Assign,
    Jump,
    Fail,
    End,
    /// A target that is not defined.
    Missing,
}

pub(super) struct PictureNode {
    pub shape: NodeShape,
    pub number: Option<i64>,
    /// Never empty, and free of control characters.
    pub lines: Rc<[String]>,
    pub group: Option<GroupId>,
    pub problem: Option<&'static str>,
    pub is_visited: bool,
    /// On the vertex where the traced run stopped: how it did.
    pub stop: Option<String>,
}

pub(super) struct Arrow {
    pub from: FigureId,
    pub to: FigureId,
    pub is_failure: bool,
    pub is_taken: bool,
    /// Such as `yes ×3`. It may be empty.
    pub label: String,
}

/// One expansion of a subgraph, or the whole graph.
#[derive(Default)]
pub(super) struct Cluster {
    pub name: String,
    pub nodes: Vec<FigureId>,
    /// Only those with a node somewhere in them. They nest no deeper than calls may.
    pub inner: Vec<GroupId>,
}

pub struct Picture {
    /// The start, and then the graph's vertices in their order.
    pub(super) nodes: IdVec<FigureId, PictureNode>,
    /// Between any two nodes there is at most one failure's arrow, and one other, each way.
    pub(super) arrows: Vec<Arrow>,
    pub(super) whole: Cluster,
    pub(super) groups: IdVec<GroupId, Cluster>,
}

pub(super) const START: FigureId = FigureId::FIRST;

fn node_of(vertex: VertexId) -> FigureId {
    FigureId::new(vertex.index() + 1)
}

impl Picture {
    /// The graph need not be valid: the vertices that `diagnostics` blame are marked.
    pub fn new(
        program: &Program,
        graph: &Graph,
        diagnostics: &[Diagnostic],
        trace: Option<&Trace>,
    ) -> Self {
        let (mut nodes, arrows) = (nodes(program, graph, diagnostics), arrows(graph, trace));
        for arrow in arrows.iter().filter(|arrow| arrow.is_taken) {
            (nodes[arrow.from].is_visited, nodes[arrow.to].is_visited) = (true, true);
        }
        if let Some(Trace { stopped_at, outcome, taken }) = trace {
            taken.keys().for_each(|passage| nodes[node_of(passage.to)].is_visited = true);
            nodes[node_of(*stopped_at)].stop = Some(format!("stopped here: {outcome}"));
        }
        let (whole, groups) = groups(graph, &nodes);
        Self { nodes, arrows, whole, groups }
    }
}

impl PictureNode {
    /// All its text, for the formats that set it in one style.
    pub fn plain_lines(&self) -> impl Iterator<Item = String> {
        let first = match (self.number, self.lines[0].as_str()) {
            (Some(number), line) => format!("{number}: {line}"),
            (None, line) => line.into(),
        };
        let notes = self.problem.into_iter().chain(self.stop.as_deref());
        let rest = self.lines[1..].iter().cloned().chain(notes.map(|note| format!("({note})")));
        std::iter::once(first).chain(rest)
    }
}

fn nodes(
    program: &Program,
    graph: &Graph,
    diagnostics: &[Diagnostic],
) -> IdVec<FigureId, PictureNode> {
    let bare = |shape, lines| PictureNode {
        shape,
        number: None,
        lines,
        group: None,
        problem: None,
        is_visited: false,
        stop: None,
    };
    let mut nodes = vec![bare(NodeShape::Start, ["start".into()].into())];
    let mut labels: HashMap<_, Rc<[String]>> = HashMap::new();
    let problems = offenders::find(graph, diagnostics);
    for ((id, vertex), problem) in graph.vertices.entries().zip(problems) {
        let shape = if graph.is_defined(id) { shape(vertex.body.kind) } else { NodeShape::Missing };
        let lines = labels.entry(vertex.span()).or_insert_with(|| {
            if shape == NodeShape::Missing {
                ["?".into()].into()
            } else {
                label::of_vertex(vertex, program).into()
            }
        });
        let (number, group) = (Some(vertex.number), graph.scopes[vertex.scope].group);
        nodes.push(PictureNode { number, group, problem, ..bare(shape, lines.clone()) });
    }
    nodes.into()
}

fn shape(kind: VertexKind) -> NodeShape {
    match kind {
        VertexKind::Action => NodeShape::Action,
        VertexKind::Test | VertexKind::Assert => NodeShape::Test,
        VertexKind::Count | VertexKind::Fork => NodeShape::Count,
        VertexKind::Wait => NodeShape::Wait,
        VertexKind::Assign => NodeShape::Assign,
        VertexKind::Jump => NodeShape::Jump,
        VertexKind::Fail => NodeShape::Fail,
        VertexKind::End => NodeShape::End,
    }
}

fn arrows(graph: &Graph, trace: Option<&Trace>) -> Vec<Arrow> {
    let (to, is_taken) = (node_of(graph.start), trace.is_some());
    let mut arrows =
        vec![Arrow { from: START, to, is_failure: false, is_taken, label: String::new() }];
    for from in graph.vertices.ids() {
        let mut passages: Vec<(Passage, Vec<&str>)> = Vec::new();
        for (passage, word) in flow::passages(graph, from) {
            match passages.iter_mut().find(|(known, _)| *known == passage) {
                Some(_) if passage.is_failure => {}
                Some((_, words)) => words.extend(word),
                None => passages.push((passage, Vec::from_iter(word))),
            }
        }
        arrows.extend(passages.into_iter().map(|(passage, words)| {
            let count = trace.and_then(|trace| trace.taken.get(&passage));
            let times = count.map(|count| format!(" ×{count}")).unwrap_or_default();
            Arrow {
                from: node_of(from),
                to: node_of(passage.to),
                is_failure: passage.is_failure,
                is_taken: count.is_some(),
                label: (words.join(", ") + &times).trim_start().into(),
            }
        }));
    }
    arrows
}

fn groups(
    graph: &Graph,
    nodes: &IdVec<FigureId, PictureNode>,
) -> (Cluster, IdVec<GroupId, Cluster>) {
    let named = |name| Cluster { name: label::of_name(name), ..Cluster::default() };
    let mut whole = named(&graph.name);
    let mut groups: IdVec<GroupId, _> =
        graph.groups.iter().map(|group| named(&group.name)).collect();
    for (id, node) in nodes.entries() {
        node.group.map_or(&mut whole, |group| &mut groups[group]).nodes.push(id);
    }
    // A group comes after the one around it, so going backward finishes each before it is judged.
    for id in groups.ids().rev() {
        groups[id].inner.reverse();
        if !(groups[id].nodes.is_empty() && groups[id].inner.is_empty()) {
            graph.groups[id].outer.map_or(&mut whole, |outer| &mut groups[outer]).inner.push(id);
        }
    }
    whole.inner.reverse();
    (whole, groups)
}
