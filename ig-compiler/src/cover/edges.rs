//! The edges of a graph, numbered so that a set of them is a list of flags.
//!
//! Besides those of its vertices, a graph with branches has one for each timeout, each guard that trips,
//! each winner of a race and each way into a `finally`.

use crate::explore::{StateSpace, Transition};
use crate::ids::{Id, IdVec, define_id};
use crate::ir::{VertexExit, VertexId};
use crate::model::{Mark, Survey};
use ig_runtime::engine::{Closure, Form, Link, Way};

define_id! {
    /// One of a graph's [`Edges`].
    EdgeId
}

pub struct Edges {
    pub all: IdVec<EdgeId, Mark>,
    /// For each vertex, and one more: where its edges start.
    firsts: Vec<usize>,
}

impl Edges {
    pub fn of(survey: &Survey<'_>) -> Self {
        let (graph, mut all, mut firsts) = (survey.graph, Vec::new(), vec![0]);
        for from in graph.vertices.ids() {
            let is_real =
                |exit: &VertexExit| matches!(exit, VertexExit::Branch(_)) || survey.raises(from);
            all.extend(graph.drawn_exits(from).filter(is_real).map(|exit| Mark::Exit(from, exit)));
            all.extend(
                decisions(survey, from)
                    .into_iter()
                    .map(|(part, closure)| Mark::Decision(from, part, closure)),
            );
            firsts.push(all.len());
        }
        Self { all: all.into(), firsts }
    }

    pub fn from(&self, at: VertexId) -> impl Iterator<Item = EdgeId> + use<> {
        (self.firsts[at.index()]..self.firsts[at.index() + 1]).map(EdgeId::new)
    }

    pub fn find(&self, mark: Mark) -> Option<EdgeId> {
        self.from(mark.vertex()).find(|&edge| self.all[edge] == mark)
    }

    /// The edge that a transition takes, unless it ends the run.
    pub fn number(&self, space: &StateSpace, transition: &Transition) -> Option<EdgeId> {
        self.find(Mark::Exit(space.states[transition.from].vertex, transition.next.edge()?.1))
    }

    pub fn taken_in(&self, space: &StateSpace) -> IdVec<EdgeId, bool> {
        let mut is_taken = self.all.with_each(false);
        for edge in space.transitions.iter().filter_map(|it| self.number(space, it)) {
            is_taken[edge] = true;
        }
        is_taken
    }
}

/// The ways in which a statement can be decided, each with the position of the lane that does it.
fn decisions(survey: &Survey<'_>, at: VertexId) -> Vec<(usize, Closure)> {
    let (form, mut decisions) = (survey.graph.form_of(at), Vec::new());
    for (part, lane) in survey.lanes_of(at).enumerate() {
        let escapes = &survey.escapes[lane];
        let mut ways =
            Way::ALL.into_iter().filter(|&way| escapes.ways[way as usize]).map(Closure::Way);
        let closures = match (form, part) {
            (Some(Form::Within), 1) | (Some(Form::Guard), 0) => vec![Closure::Way(Way::Else)],
            (Some(Form::Within | Form::Guard), _) => {
                ways.filter(|&it| it == Closure::Way(Way::Done)).collect()
            }
            (Some(Form::Race), _) => Vec::from_iter(ways.next().map(|_| Closure::Way(Way::Done))),
            (Some(Form::Try), 0) => ways
                .chain(escapes.can_fail.then_some(Closure::Failed))
                .chain([Closure::Cancelled])
                .collect(),
            _ => Vec::new(),
        };
        decisions.extend(closures.into_iter().map(|closure| (part, closure)));
    }
    decisions
}

/// The word on an edge, and the vertex that it leads to, if it leads to one.
pub fn describe(survey: &Survey<'_>, mark: Mark) -> (Option<String>, Option<VertexId>) {
    let graph = survey.graph;
    // An edge back to a statement around it ends its lane.
    let stays = |to: &VertexId| graph.forks_around(mark.vertex()).all(|it| it.0 != *to);
    let (at, part, closure) = match mark {
        Mark::Exit(at, exit) => {
            let is_own =
                graph.vertices[at].fork.is_none() || matches!(exit, VertexExit::Failure(_));
            return (
                graph.label(at, exit).map(String::from),
                is_own.then(|| graph.edge(at, exit).to).filter(stays),
            );
        }
        Mark::Decision(at, part, closure) => (at, part, closure),
    };
    let (label, link) = match (graph.form_of(at), closure) {
        (Some(Form::Try), _) => {
            let how = match closure {
                Closure::Way(way) => ["done", "else", "break", "continue", "return"][way as usize],
                Closure::Cancelled => "cancelled",
                Closure::Failed => "failed",
            };
            (format!("{how}, into finally"), Link::Start(1))
        }
        (Some(Form::Race), _) => (format!("branch {} wins", part + 1), Link::Join(Way::Done)),
        (Some(Form::Within), Closure::Way(Way::Else)) => ("timeout".into(), Link::Join(Way::Else)),
        (_, Closure::Way(Way::Else)) => ("tripped".into(), Link::Join(Way::Else)),
        _ => ("done".into(), Link::Join(Way::Done)),
    };
    let to = graph.vertices[at].fork.as_ref().and_then(|fork| Some(fork.link(link)?.to));
    (Some(label), to.filter(stays))
}
