//! What every search of one graph needs to know of it.

use super::landmarks::LandmarkTable;
use crate::ids::{Id, IdVec};
use crate::ir::{
    CallKind, CalleeId, CheckId, Fork, Graph, LaneId, LockId, Program, Scalar, Schedule,
    VariableId, VertexId,
};
use crate::sorting::make_set;
use ig_runtime::engine::{Form, Next, Way};
use std::cell::OnceCell;

const DEFAULT_BUDGET: usize = 100_000;
const MILLISECOND: u64 = 1_000_000;

pub struct Survey<'a> {
    pub program: &'a Program,
    pub graph: &'a Graph,
    pub schedule: Schedule,
    /// The vertices that are in each lane itself.
    pub members: IdVec<LaneId, Vec<VertexId>>,
    pub escapes: IdVec<LaneId, Escapes>,
    /// Each variable with each vertex that sets it, sorted.
    writes: Vec<(VariableId, VertexId)>,
    pub answer_checks: IdVec<CalleeId, Option<CheckId>>,
    pub inspects_failures: bool,
    pub reads_clock: bool,
    /// How far the clock of a script moves at a time, in nanoseconds.
    pub tick: u64,
    pub is_in_finally: IdVec<LaneId, bool>,
    landmarks: OnceCell<LandmarkTable>,
    after_actions: OnceCell<IdVec<VertexId, bool>>,
}

/// All that the rest of a graph can notice of a lane and of those inside it, but for variables.
#[derive(Clone, Default)]
pub struct Escapes {
    pub ways: [bool; Way::ALL.len()],
    pub can_fail: bool,
    /// Whether it can doom the run without being cancelled.
    pub can_doom: bool,
    pub has_calls: bool,
    /// Whether it may wait for a lock, or on variables alone.
    pub may_stall: bool,
    pub locks: Vec<LockId>,
}

impl Escapes {
    /// Whether it can end in a `break`, a `continue` or a `return`.
    pub fn has_jumps(&self) -> bool {
        self.ways[Way::Break as usize..].contains(&true)
    }

    /// Adds what a lane inside this one, or beside it, does. How that ends is left to the caller.
    pub fn absorb(&mut self, other: &Self) {
        self.can_doom |= other.can_doom;
        self.has_calls |= other.has_calls;
        self.may_stall |= other.may_stall;
        self.locks.extend(&other.locks);
        make_set(&mut self.locks);
    }
}

impl<'a> Survey<'a> {
    pub fn new(program: &'a Program, graph: &'a Graph) -> Self {
        let (mut members, mut writes) = (graph.lanes.with_each(Vec::new()), Vec::new());
        let (mut answer_checks, mut longest) = (program.robot.callees.with_each(None), 0);
        for (id, vertex) in graph.vertices.entries() {
            members[graph.lane_of(id)].push(id);
            let code =
                vertex.body.code.iter().chain(graph.edges_from(id).flat_map(|it| &it.0.code));
            for instruction in code {
                writes.extend(instruction.stored().map(|variable| (variable, id)));
                instruction.visit_operands(&mut |operand| {
                    if let Some(Scalar::Duration(nanos)) = operand.literal() {
                        longest = longest.max(nanos.cast_unsigned());
                    }
                });
            }
        }
        make_set(&mut writes);
        for (id, check) in program.checks.entries() {
            check.answer_of.into_iter().for_each(|callee| answer_checks[callee] = Some(id));
        }
        let reads_clock = graph.vertices.iter().any(|vertex| vertex.body.reads_clock());
        // A test on `now()` has to be seen at every tick, so a few have to reach any time that it names.
        let tick = if reads_clock { (longest / 4 / MILLISECOND).max(1) } else { 1 } * MILLISECOND;
        let mut survey = Self {
            program,
            graph,
            schedule: Schedule::new(program, graph, &|_| false),
            members,
            escapes: graph.lanes.with_each(Escapes::default()),
            writes,
            answer_checks,
            inspects_failures: graph.inspects_failures(),
            reads_clock,
            tick,
            is_in_finally: graph.lanes.with_each(false),
            landmarks: OnceCell::new(),
            after_actions: OnceCell::new(),
        };
        // A lane comes before those inside it.
        for (lane, &(_, fork)) in graph.lanes.entries().skip(1) {
            let is_finally = graph.form_of(fork) == Some(Form::Try)
                && survey.lanes_of(fork).next() != Some(lane);
            survey.is_in_finally[lane] = is_finally || survey.is_in_finally[graph.lane_of(fork)];
        }
        for lane in graph.lanes.ids().skip(1).rev() {
            survey.escapes[lane] = survey.escapes_of(lane);
        }
        survey
    }

    fn escapes_of(&self, lane: LaneId) -> Escapes {
        let (graph, mut escapes) = (self.graph, Escapes::default());
        let start = graph.vertices[graph.lanes[lane].1].fork.as_ref();
        let start = start.and_then(|it| it.starts[lane.index() - it.first_lane.index()].as_ref());
        for edge in self.members[lane]
            .iter()
            .flat_map(|&at| graph.edges_from(at))
            .map(|it| it.0)
            .chain(start)
        {
            // The edge into an empty lane ends that lane, and not this one.
            if let (Next::Exit(way), true) = (edge.next, edge.to == graph.lanes[lane].1) {
                escapes.ways[way as usize] = true;
            }
        }
        for &at in &self.members[lane] {
            let (body, form) = (&graph.vertices[at].body, graph.form_of(at));
            escapes.may_stall |=
                form == Some(Form::Lock) || body.can_wait() && graph.waits_on_variables(at);
            escapes.has_calls |= !body.calls.is_empty();
            escapes.can_doom |= body.can_fault(&self.program.checks);
            escapes.locks.extend(body.lock().map(|it| it.0));
            for (part, inner) in self.lanes_of(at).enumerate() {
                let inner = &self.escapes[inner];
                escapes.absorb(inner);
                // A failure may leave a `finally`, and `on_cancel` may fail.
                let cancels =
                    inner.has_calls || form == Some(Form::Guard) && !body.calls.is_empty();
                escapes.can_doom |= if form.is_some_and(Form::is_sequential) {
                    part > 0 && inner.can_fail
                } else {
                    cancels
                };
            }
            escapes.can_fail |= self.raises(at)
                && !graph.handlers_of(at).any(|it| graph.handlers[it].catches_everything());
        }
        escapes
    }

    /// Whether a failure can begin at a vertex, or come out of its lanes.
    pub fn raises(&self, at: VertexId) -> bool {
        let vertex = &self.graph.vertices[at];
        let gives_up = |it: &Fork| {
            matches!(it.form, Form::Within | Form::Guard) && it.joins[Way::Else as usize].is_none()
        };
        vertex.body.can_fail()
            || vertex.fork.as_deref().is_some_and(gives_up)
            || self.lanes_of(at).any(|lane| self.escapes[lane].can_fail)
    }

    /// How many states one search may visit, besides a few for each vertex.
    pub fn budget(&self) -> usize {
        self.program.options.budget.unwrap_or(DEFAULT_BUDGET)
    }

    /// The lanes that a vertex starts.
    pub fn lanes_of(&self, at: VertexId) -> impl Iterator<Item = LaneId> + Clone + use<> {
        let role = self.schedule.roles[at];
        (role.first as usize..role.first as usize + usize::from(role.parts)).map(LaneId::new)
    }

    pub fn writers(&self, variable: VariableId) -> impl Iterator<Item = VertexId> {
        let first = self.writes.partition_point(|it| it.0 < variable);
        self.writes[first..].iter().take_while(move |it| it.0 == variable).map(|it| it.1)
    }

    /// As a source names the lock with this number, which the vertex takes.
    pub fn lock_name(&self, at: VertexId, number: u16) -> String {
        let Some((lock, _)) = self.graph.vertices[at].body.lock() else {
            return String::new();
        };
        let (name, all) = (&self.program.locks[lock].name, self.schedule.locks(self.program, lock));
        if all.len() == 1 || !all.contains(&number) {
            name.clone()
        } else {
            format!("{name}[{}]", number - all.start)
        }
    }

    /// For each vertex: whether it can run in the turn in which an action succeeds.
    pub fn may_follow_action(&self) -> &IdVec<VertexId, bool> {
        self.after_actions.get_or_init(|| after_actions(self))
    }

    pub fn has_lock_in_finally(&self) -> bool {
        let mut lanes = self.escapes.iter().zip(&self.is_in_finally);
        lanes.any(|(escapes, &is_in_finally)| is_in_finally && !escapes.locks.is_empty())
    }

    pub fn landmarks(&self) -> &LandmarkTable {
        self.landmarks.get_or_init(|| LandmarkTable::new(self.program, self.graph))
    }
}

fn after_actions(survey: &Survey<'_>) -> IdVec<VertexId, bool> {
    let (program, graph) = (survey.program, survey.graph);
    let acts = |&at: &VertexId| {
        graph.vertices[at]
            .body
            .calls
            .iter()
            .any(|&it| program.robot.callees[it].kind == CallKind::Action)
    };
    let (mut work, mut is_after) =
        (Vec::from_iter(graph.vertices.ids().filter(acts)), graph.vertices.with_each(false));
    work.iter().for_each(|&at| is_after[at] = true);
    while let Some(from) = work.pop() {
        for (edge, _) in graph.edges_from(from) {
            // An edge out of a lane leads to its statement, and the turn may go on from there.
            let is_quiet = matches!(survey.schedule.roles[edge.to].form, Form::Quiet | Form::Try)
                || matches!(edge.next, Next::Exit(_));
            if is_quiet && !std::mem::replace(&mut is_after[edge.to], true) {
                work.push(edge.to);
            }
        }
        // So does a failure.
        let outer = graph.forks_around(from).next().map(|it| it.0).filter(|_| survey.raises(from));
        work.extend(outer.filter(|&it| !std::mem::replace(&mut is_after[it], true)));
    }
    is_after
}
