//! A graph: vertices, the edges between them, and the handlers that catch their failures.

use super::data::FailureQuery;
use super::expr::{Expr, VariableId};
use super::instruction::{Body, Branch, FailForm, Instruction, VertexKind};
use super::scope::{GroupId, HandlerId, LaneId, Scope, ScopeId, Scopes};
use super::value::Scalar;
use crate::adjacency::Adjacency;
use crate::ids::{Id, IdVec, define_id};
use crate::source::Span;
use ig_runtime::engine::{Form, Lane, Link, Next, Way};
use std::ops::Range;
use std::sync::Arc;

define_id! {
    /// A vertex's position in its graph. It is not the number that users see.
    VertexId
}

#[derive(Debug, Default)]
pub struct Graph {
    /// As the source spells it; for a bare graph, its machine's name.
    pub name: String,
    pub machine: String,
    pub span: Span,
    pub docs: Vec<String>,
    pub is_paper: bool,
    /// Whether it, or a subgraph in it, has an error. It is then only good for drawing.
    pub has_errors: bool,
    pub fingerprint: u64,
    /// Where it first uses time, branches or cleanup, if it does. Only the scheduler can run it then.
    pub first_concurrency: Option<Span>,
    /// How many of the first `variables` are parameters.
    pub parameters: usize,
    /// In the order in which a snapshot lists them.
    pub variables: Vec<VariableId>,
    /// The variables that only generated code has: see `Body::homes`.
    pub homes: Vec<VariableId>,
    /// The variable that `return` sets.
    pub result: Option<VariableId>,
    pub public_variables: Vec<PublicVariable>,
    /// The name and the docs of each `pub subgraph` that it uses.
    pub public_subgraphs: Vec<(String, Vec<String>)>,
    /// What its state enum derives besides the usual traits.
    pub derives: Vec<String>,
    /// In source order, with subgraphs expanded.
    pub vertices: IdVec<VertexId, Vertex>,
    /// How many vertices the source defines. Any more stand for undefined targets, in pictures.
    pub defined: usize,
    pub start: VertexId,
    pub scopes: Scopes,
    /// An outer one comes before those inside it. So does a group.
    pub handlers: IdVec<HandlerId, Handler>,
    pub groups: IdVec<GroupId, Group>,
    /// Each with the vertex that starts it. Timers and rooms are left to `Schedule`.
    pub lanes: IdVec<LaneId, (Lane, VertexId)>,
    /// The highest number after an `on`, plus one. It is 0 if there is no `on`.
    pub robots: usize,
    /// The same graph with a vertex for each `assert`, if it has any.
    pub with_asserts: Option<Box<Graph>>,
}

/// A `pub var`.
#[derive(Debug)]
pub struct PublicVariable {
    pub variable: VariableId,
    pub docs: Vec<String>,
    /// Its first value, if a new machine can have that already.
    pub initial: Option<Scalar>,
}

#[derive(Debug)]
pub struct Vertex {
    /// What `vertex()` returns.
    pub number: i64,
    /// Every expansion of a subgraph shares its bodies.
    pub body: Arc<Body>,
    pub scope: ScopeId,
    /// The edge for each [`Branch`]. One that the vertex lacks leads to the vertex itself.
    pub edges: [Edge; 2],
    pub fork: Option<Box<Fork>>,
}

/// The rest of a statement that has lanes or a timer. The scheduler picks among these edges.
#[derive(Debug)]
pub struct Fork {
    pub form: Form,
    pub first_lane: LaneId,
    /// The edge into each lane. A timer and a guard's test have none.
    pub starts: Vec<Option<Edge>>,
    /// For each [`Way`] in which the statement can end. Without an `else`, that way is a failure.
    pub joins: [Option<Edge>; Way::ALL.len()],
}

#[derive(Debug)]
pub struct Edge {
    /// What happens on the way, in the same step: only `Leave`, `Enter`, `Set` and `Release`. It cannot fail.
    pub code: Box<[Instruction]>,
    /// On an edge out of a lane, the vertex that started the lane.
    pub to: VertexId,
    /// What it is to the scheduler.
    pub next: Next<()>,
}

/// An edge that a run has taken: its vertex, its link unless it is the vertex's own, and where it led.
pub type TakenEdge = (VertexId, Option<Link>, Next<VertexId>);

/// Gets the failures of the vertices in one scope.
#[derive(Debug)]
pub struct Handler {
    pub scope: ScopeId,
    /// The vertices in that scope.
    pub covers: Range<VertexId>,
    /// [`Branch::Yes`] catches the failure, and [`Branch::No`] passes it on to `outer`. It makes no
    /// call, cannot trap and sets nothing.
    pub test: Arc<Body>,
    pub edge: Edge,
    pub outer: Option<HandlerId>,
}

/// One expansion of a subgraph.
#[derive(Debug)]
pub struct Group {
    pub name: String,
    pub outer: Option<GroupId>,
    pub vertices: Range<VertexId>,
}

/// One of the ways out of a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum VertexExit {
    Branch(Branch),
    Failure(HandlerId),
}

impl Edge {
    /// An edge on which nothing happens.
    pub(crate) fn to(to: VertexId) -> Self {
        Self { code: Box::default(), to, next: Next::To(()) }
    }
}

impl Fork {
    pub fn link(&self, link: Link) -> Option<&Edge> {
        match link {
            Link::Join(way) => self.joins[way as usize].as_ref(),
            Link::Start(part) => self.starts.get(part)?.as_ref(),
            Link::Catch(_) => None,
        }
    }

    /// Its joins and then its starts, as [`Link::row`] orders them, those that it lacks included.
    pub fn links(&self) -> impl Iterator<Item = Link> + use<> {
        Way::ALL.map(Link::Join).into_iter().chain((0..self.starts.len()).map(Link::Start))
    }
}

impl Handler {
    pub fn catches_everything(&self) -> bool {
        self.test.only_jumps() == Some(Branch::Yes)
    }

    /// False if the calls and enums that its arm lists have nothing to do with this body.
    fn may_catch(&self, body: &Body) -> bool {
        let form = if let Some(Instruction::Fail(form, _)) = body.code.last() {
            Some(*form)
        } else {
            None
        };
        let (mut lists_any, mut fits) =
            (false, body.kind == VertexKind::Fork || matches!(form, Some(FailForm::Again)));
        for test in self.test.code.iter().filter_map(Instruction::expr) {
            test.visit(&mut |part| {
                let Expr::Failure(query) = part else { return };
                lists_any = true;
                fits |= match *query {
                    FailureQuery::IsFrom(callee) => body.calls.contains(&callee),
                    FailureQuery::IsVariant(ty, _) => {
                        matches!(form, Some(FailForm::Variant(it)) if it == ty)
                    }
                    FailureQuery::Variant(_) | FailureQuery::Code => true,
                };
            });
        }
        fits || !lists_any
    }
}

impl Vertex {
    pub fn span(&self) -> Span {
        self.body.span
    }

    /// Whether a failure can begin at it, or come out of its lanes.
    #[inline]
    pub fn can_fail(&self) -> bool {
        self.body.can_fail() || self.body.kind == VertexKind::Fork
    }

    #[inline]
    pub fn edge(&self, branch: Branch) -> &Edge {
        &self.edges[branch as usize]
    }
}

impl Graph {
    pub fn parameters(&self) -> &[VariableId] {
        &self.variables[..self.parameters]
    }

    pub fn for_proofs(&self) -> &Self {
        self.with_asserts.as_deref().unwrap_or(self)
    }

    pub fn snapshot_version(&self) -> u32 {
        if self.first_concurrency.is_some() { 2 } else { 1 }
    }

    /// Whether any handler asks what has failed.
    pub fn inspects_failures(&self) -> bool {
        let mut code = self.handlers.iter().flat_map(|it| it.test.code.iter().chain(&it.edge.code));
        code.any(Instruction::inspects_failure)
    }

    /// Whether a fault can name a value that was refused.
    pub fn can_refuse(&self) -> bool {
        self.vertices.iter().flat_map(|vertex| &*vertex.body.code).any(Instruction::can_refuse)
    }

    /// The vertices of each expansion of the subgraph with this name.
    pub fn expansions<'a>(
        &'a self,
        subgraph: &'a str,
    ) -> impl Iterator<Item = Range<VertexId>> + 'a {
        let groups =
            self.groups.iter().filter(move |it| it.name == subgraph && !it.vertices.is_empty());
        groups.map(|group| group.vertices.clone())
    }

    /// Whether a vertex is in the `pub subgraph` with this name.
    pub fn is_in_public(&self, subgraph: &str, at: VertexId) -> bool {
        self.public_subgraphs.iter().any(|it| it.0 == subgraph)
            && self.expansions(subgraph).any(|it| it.contains(&at))
    }

    /// The variables whose values are dropped when their blocks are left.
    pub fn owned(&self) -> Vec<VariableId> {
        let mut owned = Vec::from_iter(self.scopes.iter().flat_map(|scope| &scope.owned).copied());
        crate::sorting::make_set(&mut owned);
        owned
    }

    pub fn lane_of(&self, vertex: VertexId) -> LaneId {
        self.scopes[self.vertices[vertex].scope].lane
    }

    pub fn is_defined(&self, vertex: VertexId) -> bool {
        vertex.index() < self.defined
    }

    /// The handlers that a failure at the vertex may reach, innermost first.
    pub fn handlers_of(&self, at: VertexId) -> impl Iterator<Item = HandlerId> + '_ {
        let vertex = &self.vertices[at];
        let first = self.scopes[vertex.scope].handler.filter(|_| vertex.can_fail());
        std::iter::successors(first, |&id| {
            self.handlers[id].outer.filter(|_| !self.handlers[id].catches_everything())
        })
    }

    pub fn exits(&self, at: VertexId) -> impl Iterator<Item = VertexExit> + '_ {
        let branches = self.vertices[at].body.branches().iter().copied().map(VertexExit::Branch);
        branches.chain(self.handlers_of(at).map(VertexExit::Failure))
    }

    /// The exits, and also the staying of a `wait`. That is no transition, but people see an edge.
    /// They see none to an arm that is for other failures.
    pub fn drawn_exits(&self, at: VertexId) -> impl Iterator<Item = VertexExit> + '_ {
        let stays = self.vertices[at].body.can_wait();
        let is_drawn = move |&exit: &VertexExit| {
            let VertexExit::Failure(handler) = exit else { return true };
            self.handlers[handler].may_catch(&self.vertices[at].body)
        };
        self.exits(at).filter(is_drawn).chain(stays.then_some(VertexExit::Branch(Branch::No)))
    }

    /// The word on an edge. A vertex's only branch needs none.
    pub fn label(&self, at: VertexId, exit: VertexExit) -> Option<&'static str> {
        let body = &self.vertices[at].body;
        match exit {
            VertexExit::Failure(_) => Some("failed"),
            VertexExit::Branch(_) if body.branches().len() == 1 && !body.can_wait() => None,
            VertexExit::Branch(Branch::Yes) => Some("yes"),
            VertexExit::Branch(Branch::No) => Some("no"),
        }
    }

    pub fn edge(&self, at: VertexId, exit: VertexExit) -> &Edge {
        match exit {
            VertexExit::Branch(branch) => self.vertices[at].edge(branch),
            VertexExit::Failure(handler) => &self.handlers[handler].edge,
        }
    }

    /// Every edge from a vertex, those into its lanes and on from them included. Each comes with
    /// whether the vertex's code has run to its end when the edge is taken.
    pub fn edges_from(&self, at: VertexId) -> impl Iterator<Item = (&Edge, bool)> {
        let fork = self.vertices[at].fork.as_deref();
        let own = self
            .exits(at)
            .filter(move |exit| fork.is_none() || matches!(exit, VertexExit::Failure(_)));
        let links =
            fork.into_iter().flat_map(|fork| fork.starts.iter().chain(&fork.joins)).flatten();
        own.map(move |exit| (self.edge(at, exit), matches!(exit, VertexExit::Branch(_))))
            .chain(links.map(|edge| (edge, true)))
    }

    /// The statements with lanes around a vertex, innermost first, each with the vertex's lane in it.
    pub fn forks_around(&self, at: VertexId) -> impl Iterator<Item = (VertexId, LaneId)> {
        let step = |&(vertex, _): &(VertexId, LaneId)| {
            let lane = self.lane_of(vertex);
            (lane != LaneId::FIRST).then(|| (self.lanes[lane].1, lane))
        };
        std::iter::successors(step(&(at, LaneId::FIRST)), step)
    }

    /// If two vertices are in different branches of one statement: that statement.
    pub fn parting(&self, a: VertexId, b: VertexId) -> Option<VertexId> {
        let (mut of_a, mut of_b) =
            (self.forks_around(a).peekable(), self.forks_around(b).peekable());
        // A statement comes after those around it.
        while let (Some(&(fork, lane)), Some(&(other_fork, other_lane))) =
            (of_a.peek(), of_b.peek())
        {
            if fork == other_fork {
                return (lane != other_lane && !self.form_of(fork)?.is_sequential())
                    .then_some(fork);
            }
            if fork > other_fork {
                of_a.next()
            } else {
                of_b.next()
            };
        }
        None
    }

    /// The innermost lane around a vertex that belongs to a `parallel`, a `race` or a `spawn`.
    pub fn branch_of(&self, at: VertexId) -> LaneId {
        self.forks_around(at)
            .find(|&(fork, _)| self.has_optional_lanes(fork))
            .map_or(LaneId::FIRST, |it| it.1)
    }

    /// Whether it is one of those three, whose lanes a proof may leave out.
    pub fn has_optional_lanes(&self, fork: VertexId) -> bool {
        matches!(self.form_of(fork), Some(Form::Parallel | Form::Race | Form::Spawn))
    }

    /// Whether it is a `wait` or a `guard` whose answer only changes with a variable.
    pub fn waits_on_variables(&self, at: VertexId) -> bool {
        let body = &self.vertices[at].body;
        (body.can_wait() || self.form_of(at) == Some(Form::Guard))
            && body.calls.is_empty()
            && !body.reads_clock()
    }

    /// The kind of a statement with lanes or a timer.
    pub fn form_of(&self, at: VertexId) -> Option<Form> {
        Some(self.vertices[at].fork.as_ref()?.form)
    }

    /// The robot that gets the vertex's calls.
    pub fn robot_of(&self, at: VertexId) -> u8 {
        self.scopes[self.vertices[at].scope].robot
    }

    pub fn successors(&self, at: VertexId) -> impl Iterator<Item = VertexId> + '_ {
        self.exits(at).map(move |exit| self.edge(at, exit).to)
    }

    /// The scopes that an edge enters, innermost first.
    pub fn entered<'a>(&'a self, edge: &'a Edge) -> impl Iterator<Item = &'a Scope> {
        let entered = |instruction: &Instruction| {
            let Instruction::Enter { from, to } = *instruction else { return None };
            Some(self.scopes.between(to, from))
        };
        edge.code.iter().filter_map(entered).flatten()
    }

    /// Whether following an edge can change a variable.
    pub fn sets_variables(&self, edge: &Edge) -> bool {
        self.setters(edge).next().is_some()
    }

    /// The instructions of an edge that can change a variable.
    pub fn setters<'a>(&'a self, edge: &'a Edge) -> impl Iterator<Item = &'a Instruction> {
        edge.code.iter().filter(|instruction| {
            let Instruction::Enter { from, to } = **instruction else {
                return instruction.stored().is_some();
            };
            self.scopes.between(to, from).any(|scope| !scope.initial.is_empty())
        })
    }

    /// The most temporaries that any vertex needs.
    pub fn most_temporaries(&self) -> usize {
        self.vertices.iter().map(|vertex| vertex.body.temporaries.len()).max().unwrap_or(0)
    }

    /// Every edge, as a pair of vertices.
    pub(crate) fn edge_list(&self) -> Vec<(VertexId, VertexId)> {
        let mut edges = Vec::with_capacity(self.vertices.len());
        for from in self.vertices.ids() {
            edges.extend(self.successors(from).map(|to| (from, to)));
        }
        edges
    }

    /// The vertices in an order in which only the edges that close a loop lead backward.
    pub(crate) fn flow_order(&self) -> Vec<VertexId> {
        if !self.is_paper {
            return self.vertices.ids().collect();
        }
        // The later edge is followed first, so that `then` comes before `else` in the end.
        let mut edges = self.edge_list();
        edges.reverse();
        let mut order =
            Adjacency::new(self.vertices.len(), &edges).post_order(&[self.start], &mut |_| {});
        order.reverse();
        order
    }
}
