//! A graph as the scheduler sees it in one search: the lanes that are kept, and stubs for the others.

use super::liveness::{LiveVariables, liveness};
use super::question::{Goal, Question};
use super::relevance::{Following, Look, Relevance};
use super::savings::{matters_in_cleanup, silent_vertices};
use super::survey::{Escapes, Survey};
use crate::ids::{Id, IdVec};
use crate::ir::{LaneId, LockId, RuleForm, VertexId};
use crate::sorting::make_set;
use ig_runtime::engine::{Extent, Form, Lane, Next, Role, Way};

pub struct Slice<'a> {
    pub survey: &'a Survey<'a>,
    pub question: &'a Question<'a>,
    pub look: Look,
    pub relevance: Relevance,
    pub is_focus: IdVec<VertexId, bool>,
    /// See [`silent_vertices`] and [`matters_in_cleanup`].
    pub is_silent: IdVec<VertexId, bool>,
    pub matters_in_cleanup: bool,
    pub live: LiveVariables,
    /// After those of the vertices come those of the stubs, each of which counts as a vertex.
    pub roles: IdVec<VertexId, Role>,
    pub lanes: Vec<Lane>,
    pub contents: Vec<LaneContent>,
    pub stubs: Vec<Stub>,
    /// The locks that a branch which is left out may be holding.
    contested: Vec<LockId>,
    /// One name for each method, and one for each slot's early call. The scheduler only counts them.
    pub methods: Vec<&'static str>,
}

#[derive(Clone, Copy)]
pub enum LaneContent {
    /// With its position among the lanes of its statement.
    Real(usize),
    Stub(VertexId),
}

pub struct Stub {
    pub fork: VertexId,
    pub escapes: Escapes,
    /// Whether the statement goes on when this is done, as long as another lane is running.
    pub ends_quietly: bool,
    /// Whether another stub stands in for it, so that it ends at once.
    pub is_idle: bool,
}

impl<'a> Slice<'a> {
    pub fn new(survey: &'a Survey<'a>, question: &'a Question<'a>, look: Look) -> Self {
        Self::of(survey, question, Relevance::new(survey, question, &look), look)
    }

    pub fn of(
        survey: &'a Survey<'a>,
        question: &'a Question<'a>,
        relevance: Relevance,
        look: Look,
    ) -> Self {
        let (graph, vertices) = (survey.graph, relevance.vertices(survey));
        let is_followed = |it| relevance.is_followed[it] && !relevance.is_lasting[it];
        let live = liveness(graph, &vertices, &is_followed)
            .unwrap_or_else(|| graph.vertices.with_each(Vec::new()));
        let mut is_focus = graph.vertices.with_each(false);
        for &at in &question.focus {
            is_focus[at] = !question.excused.contains(&graph.vertices[at].span());
        }
        let is_silent = silent_vertices(
            survey,
            question,
            &relevance,
            if look.widens { &vertices } else { &[] },
        );
        let mut slice = Self {
            is_silent,
            matters_in_cleanup: matters_in_cleanup(survey, question),
            survey,
            question,
            look,
            relevance,
            is_focus,
            live,
            roles: survey.schedule.roles.clone(),
            lanes: vec![graph.lanes[LaneId::FIRST].0],
            contents: vec![LaneContent::Real(0)],
            stubs: Vec::new(),
            contested: Vec::new(),
            methods: Vec::new(),
        };
        let mut pending = vec![(LaneId::FIRST, 0)];
        while let Some((lane, number)) = pending.pop() {
            for &at in &survey.members[lane] {
                slice.add_lanes(at, number, &mut pending);
            }
        }
        slice.number_slots();
        slice.methods = vec![""; survey.schedule.methods.len() + slice.slots()];
        slice.merge_spawns();
        slice.contested = slice.stubs.iter().flat_map(|it| &it.escapes.locks).copied().collect();
        make_set(&mut slice.contested);
        slice
    }

    /// Gives a vertex of the lane `number` its role.
    fn add_lanes(&mut self, at: VertexId, number: u32, pending: &mut Vec<(LaneId, u32)>) {
        let (survey, first, form) = (self.survey, self.lanes.len() as u32, self.roles[at].form);
        let mut has_stub = false;
        for (part, lane) in survey.lanes_of(at).enumerate() {
            let (escapes, index) = (&survey.escapes[lane], self.lanes.len() as u32);
            let content = match self.stubs.last_mut() {
                _ if self.relevance.is_kept[lane] => {
                    pending.push((lane, index));
                    LaneContent::Real(part)
                }
                Some(stub) if has_stub && form != Form::Spawn => {
                    stub.merge(escapes, form == Form::Parallel);
                    continue;
                }
                _ => {
                    let ends_quietly = form == Form::Parallel || form == Form::Spawn && part == 0;
                    self.stubs.push(Stub {
                        fork: at,
                        escapes: escapes.clone(),
                        ends_quietly,
                        is_idle: false,
                    });
                    has_stub = true;
                    LaneContent::Stub(self.roles.push(Role::new(Form::Call, index)))
                }
            };
            self.lanes.push(survey.graph.lanes[lane].0);
            self.contents.push(content);
        }
        let role = self.roles[at].starts(first..self.lanes.len() as u32);
        self.roles[at] = Role { lane: number, flags: role.flags & !Role::ONCE, ..role };
    }

    /// Closes the gaps that the missing lanes have left. Each slot gets a timer and a room.
    fn number_slots(&mut self) {
        let mut used = Vec::from_iter(self.lanes.iter().map(|lane| lane.slot));
        make_set(&mut used);
        let rank = |slot: u16| used.partition_point(|&it| it < slot) as u16;
        for lane in &mut self.lanes {
            let slot = rank(lane.slot);
            *lane = Lane {
                slot,
                end: rank(lane.end),
                parent: rank(lane.parent),
                timer: slot,
                room: slot,
                ..*lane
            };
        }
    }

    /// In `spawn { … } spawn { … }`, the second stub can end the block in any way that the first could.
    fn merge_spawns(&mut self) {
        let graph = self.survey.graph;
        for outer in 0..self.stubs.len() {
            let Stub { fork, ref escapes, ends_quietly, .. } = self.stubs[outer];
            let is_spawned =
                ends_quietly && graph.form_of(fork) == Some(Form::Spawn) && !escapes.has_jumps();
            let rest = graph.vertices[fork].fork.as_ref().and_then(|it| it.starts.last()?.as_ref());
            let Some(next) =
                rest.filter(|it| is_spawned && it.next == Next::To(())).map(|it| it.to)
            else {
                continue;
            };
            // With no scope in between, that `spawn` is the next statement, and nothing comes after it.
            let is_adjacent = graph.form_of(next) == Some(Form::Spawn)
                && self.relevance.is_kept[graph.lane_of(next)]
                && graph.scopes[graph.vertices[next].scope].handler.is_none()
                && graph.edges_from(next).all(|(edge, _)| edge.next != Next::Back(()))
                && graph.vertices[next]
                    .fork
                    .iter()
                    .flat_map(|it| it.joins.iter().flatten())
                    .all(|it| matches!(it.next, Next::Exit(_)));
            if is_adjacent
                && let LaneContent::Stub(inner) = self.contents[self.roles[next].first as usize]
            {
                let escapes = escapes.clone();
                self.stubs[inner.index() - graph.vertices.len()].merge(&escapes, true);
                self.stubs[outer].is_idle = true;
            }
        }
    }

    pub fn stub(&self, at: VertexId) -> Option<&Stub> {
        self.stubs.get(at.index().wrapping_sub(self.survey.graph.vertices.len()))
    }

    /// Whether the vertex is a `lock` that may have to wait for a branch which is left out.
    pub fn is_contested(&self, at: VertexId) -> bool {
        self.survey.graph.vertices[at].body.lock().is_some_and(|it| self.contested.contains(&it.0))
    }

    /// Whether a `lock` with a computed index is taken to keep nobody out, in place of trying each index.
    pub fn ignores_indexes(&self) -> bool {
        self.look.following == Following::Nothing
            && !matches!(self.question.goal, Goal::Ring | Goal::Standstill | Goal::LockOrder)
    }

    /// Each slot has a lock of its own for that, after the real ones.
    pub fn extent(&self) -> Extent {
        let extent = self.survey.schedule.extent;
        Extent { locks: extent.locks + self.slots(), ..extent }
    }

    pub fn slots(&self) -> usize {
        self.lanes[0].end.into()
    }

    pub fn lane_of(&self, at: VertexId) -> Lane {
        self.lanes[self.roles[at].lane as usize]
    }

    /// Whether a fault can be the breach, or can lead to one. If not, it only ends its run.
    pub fn minds_faults(&self) -> bool {
        matches!(self.question.goal, Goal::Faults | Goal::Rule { form: RuleForm::Finally, .. })
            || self.survey.graph.lanes.len() > 1
    }
}

impl Stub {
    fn merge(&mut self, other: &Escapes, waits_for_all: bool) {
        let is_done = self.escapes.ways[Way::Done as usize] && other.ways[Way::Done as usize];
        self.escapes.absorb(other);
        self.escapes.can_fail |= other.can_fail;
        self.escapes.ways.iter_mut().zip(other.ways).for_each(|(own, other)| *own |= other);
        if waits_for_all {
            self.escapes.ways[Way::Done as usize] = is_done;
        }
    }
}
