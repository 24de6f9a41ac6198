//! An interpreted graph as the runtime's scheduler drives it.

use crate::ids::{Id, IdVec};
use crate::ir::meaning::Domain;
use crate::ir::meaning::{self, World};
use crate::ir::{
    CheckId, Edge, HandlerId, LaneId, LockId, Operand, RobotCall, Scalar, Schedule, Scopes,
    TakenEdge, TemporaryId, Type, VertexId,
};
use crate::plan::heap::Cells;
use crate::plan::host::RobotByName;
use crate::plan::interpreter::Interpreter;
use crate::plan::memory::Memory;
use crate::plan::step::stop;
use ig_runtime::dynamic::{Team, Timed};
use ig_runtime::engine::{
    Blueprint, Caught, Extent, Freshness, Lane, LastRefusal, Link, Members, Next, Polled, Role,
    Scheduler, Site, SlotStore, Stop, Strand, Turn, Way,
};
use ig_runtime::{Cancel, Reply, Severity, Text};
use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;
use std::{fmt, mem};

#[derive(Clone)]
pub struct RunningGraph {
    /// The graph and its variables. The scheduler keeps where it stands.
    pub base: Interpreter,
    tables: Arc<ScheduleTables>,
    /// The temporaries of each slot.
    rooms: Vec<(IdVec<TemporaryId, u64>, Cells)>,
    refused: LastRefusal,
    /// The edges that were taken, if a picture wants them.
    pub trail: Option<Vec<TakenEdge>>,
}

struct ScheduleTables {
    schedule: Schedule,
    methods: Vec<Text<'static>>,
    texts: Vec<Text<'static>>,
}

impl RunningGraph {
    pub fn new(base: Interpreter) -> Result<Self, String> {
        let (prepared, graph) = (&base.prepared, base.graph());
        let schedule = Schedule::new(&prepared.program, graph, &|_| true);
        if let Some(excess) = schedule.excess(graph) {
            return Err(format!(
                "`{}` {excess}, which is too many to run with a clock",
                graph.name
            ));
        }
        let mut sizes = vec![0; schedule.rooms];
        for role in schedule.roles.iter().zip(&graph.vertices) {
            let (role, size) = (role.0, role.1.body.temporaries.len());
            // A guard's test runs in the first of its lanes too.
            let lanes = [role.lane].into_iter().chain((role.parts > 0).then_some(role.first));
            for room in
                lanes.map(|lane| usize::from(schedule.lanes[LaneId::new(lane as usize)].room))
            {
                sizes[room] = sizes[room].max(size);
            }
        }
        let methods =
            schedule.methods.iter().map(|&callee| prepared.names[callee].clone()).collect();
        let texts =
            schedule.texts.iter().map(|text| Text::from(text.as_str()).into_owned()).collect();
        let rooms = sizes.into_iter().map(|size| (vec![0; size].into(), Cells::new())).collect();
        Ok(Self {
            base,
            tables: ScheduleTables { schedule, methods, texts }.into(),
            rooms,
            refused: LastRefusal::NONE,
            trail: None,
        })
    }

    /// A machine at the start of the graph.
    pub fn into_scheduler(mut self) -> Scheduler<Self> {
        self.refused = LastRefusal::NONE;
        let (schedule, start) = (&self.tables.schedule, self.base.graph().start);
        let store = SlotStore {
            branches: vec![Strand::free(start); schedule.slots() - 1],
            freshness: vec![Freshness::Stale; schedule.slots() * schedule.extent.guards],
            timers: vec![0; schedule.timers],
            bits: vec![0; schedule.bit_bytes()],
        };
        Scheduler::new(self, start, store)
    }
}

fn swap_temporaries(memory: &mut Memory, room: &mut (IdVec<TemporaryId, u64>, Cells)) {
    mem::swap(&mut memory.temporaries, &mut room.0);
    mem::swap(&mut memory.heap.temporaries, &mut room.1);
}

fn take(edge: &Edge, scopes: &Scopes, memory: &mut Memory) -> Next<VertexId> {
    meaning::run_quiet(&edge.code, scopes, memory);
    edge.next.map(|()| edge.to)
}

impl Blueprint for RunningGraph {
    type State = VertexId;
    type Name = Text<'static>;
    type Store = SlotStore<Vec<Strand<VertexId>>, Vec<Freshness>, Vec<u64>, Vec<u8>>;

    #[inline]
    fn extent(&self) -> Extent {
        self.tables.schedule.extent
    }

    #[inline]
    fn role(&self, at: VertexId) -> Role {
        self.tables.schedule.roles[at]
    }

    #[inline]
    fn lane(&self, index: usize) -> Lane {
        // A damaged snapshot can make the scheduler ask for a lane past the last.
        self.tables.schedule.lanes.get(index).copied().unwrap_or_default()
    }

    fn site(&self, at: VertexId) -> Site<'_, Text<'static>> {
        self.base.prepared.site(at)
    }

    #[inline]
    fn methods(&self) -> &[Text<'static>] {
        &self.tables.methods
    }

    fn texts(&self) -> &[Text<'static>] {
        &self.tables.texts
    }

    fn locks(&self, at: VertexId) -> Range<u16> {
        self.tables
            .schedule
            .locks_of(&self.base.prepared.program, &self.base.graph().vertices[at].body)
    }

    fn inspects_failures(&self) -> bool {
        self.base.prepared.texts.is_some()
    }

    fn numbered(&self, vertex: i64) -> Option<VertexId> {
        self.base.prepared.numbered(vertex)
    }

    fn last_refusal(&mut self) -> Option<&mut LastRefusal> {
        Some(&mut self.refused)
    }

    fn release_all(&mut self) {
        let Interpreter { prepared, memory, arguments, .. } = &mut self.base;
        prepared
            .graph()
            .scopes
            .iter()
            .flat_map(|scope| &scope.owned)
            .for_each(|&it| memory.release(it));
        self.rooms.iter_mut().for_each(|room| room.1.clear());
        arguments.clear();
    }

    fn catch(
        &mut self,
        at: VertexId,
        handler: usize,
        failure: &Caught<Text<'static>>,
    ) -> Next<VertexId> {
        self.base.memory.failure = self.base.prepared.caught(failure);
        self.follow(at, Link::Catch(handler))
    }

    fn catcher(&mut self, at: VertexId, failure: &Caught<Text<'static>>) -> Option<usize> {
        self.base.memory.failure = self.base.prepared.caught(failure);
        meaning::find_handler(self.base.prepared.graph(), at, &mut self.base.memory).map(Id::index)
    }

    fn follow(&mut self, at: VertexId, link: Link) -> Next<VertexId> {
        let graph = self.base.prepared.graph();
        let edge = match link {
            Link::Catch(handler) => Some(&graph.handlers[HandlerId::new(handler)].edge),
            Link::Join(_) | Link::Start(_) => {
                graph.vertices[at].fork.as_ref().and_then(|fork| fork.link(link))
            }
        };
        let next = edge
            .map_or(Next::Exit(Way::Done), |edge| take(edge, &graph.scopes, &mut self.base.memory));
        self.trail.iter_mut().for_each(|trail| trail.push((at, Some(link), next)));
        next
    }
}

impl<R: Timed + ?Sized> Polled<R> for RunningGraph {
    type Error = R::Error;

    fn transition(
        &mut self,
        at: VertexId,
        robot: &mut R,
        turn: &mut Turn<'_>,
    ) -> Result<Next<VertexId>, Stop<R::Error>> {
        let Interpreter { prepared, memory, arguments, .. } = &mut self.base;
        let (vertex, room) = (&prepared.vertices[at], &mut self.rooms[turn.room]);
        let start = turn.resumed_at().map_or(0, |call| vertex.calls[usize::from(call)].position);
        swap_temporaries(memory, room);
        let host = RobotByName { robot, memory, prepared, calls: &vertex.calls, arguments };
        let mut world = TurnWorld { host, turn, schedule: &self.tables.schedule };
        let outcome = meaning::run(&vertex.code[start..], &prepared.scopes, &mut world);
        let outcome =
            outcome.map_err(|interruption| stop(interruption, prepared, at, memory, |stop| stop));
        if outcome.is_ok() {
            memory.heap.end_vertex();
        }
        arguments.clear();
        swap_temporaries(memory, room);
        // A picture counts how often the robot told a `wait` no.
        if let (Err(Stop::Wait), Some(trail)) = (&outcome, &mut self.trail) {
            trail.extend((!vertex.calls.is_empty()).then_some((at, None, Next::To(at))));
        }
        let next = take(prepared.graph().vertices[at].edge(outcome?), &prepared.scopes, memory);
        self.trail.iter_mut().for_each(|trail| trail.push((at, None, next)));
        Ok(next)
    }

    fn now(robot: &mut R) -> Duration {
        robot.now()
    }

    fn on_cancel(robot: &mut R, call: &str) -> Reply<Cancel, R::Error> {
        robot.on_cancel(call)
    }

    fn on_halt(robot: &mut R, call: Option<&str>) -> Reply<(), R::Error> {
        robot.on_halt(call)
    }

    fn on_error(robot: &mut R, call: &str, error: &R::Error) -> Severity {
        robot.on_error(call, error)
    }
}

/// A robot by name, with the scheduler's word before and after each call.
struct TurnWorld<'a, 't, R: ?Sized> {
    host: RobotByName<'a, R>,
    turn: &'a mut Turn<'t>,
    schedule: &'a Schedule,
}

impl<R: Timed + ?Sized> World for TurnWorld<'_, '_, R> {
    type Domain = Memory;
    type NoAnswer = Stop<R::Error>;

    fn domain(&mut self) -> &mut Memory {
        self.host.memory
    }

    fn admits(&mut self, check: CheckId, ty: Type, value: Operand) -> bool {
        self.host.admits(check, ty, value)
    }

    fn call(&mut self, call: &RobotCall) -> Result<(), Stop<R::Error>> {
        let (number, method) =
            (call.number as u16, self.schedule.method_indices[call.callee].unwrap_or(0) as u16);
        if self.host.calls[call.number as usize].kind.is_action() {
            self.turn.act(number, method)?;
        } else {
            self.turn.ask(number, method)?;
        }
        match self.host.call(call) {
            Ok(()) => self.turn.reply(Ok(())),
            Err((_, Some(error))) => self.turn.reply(Err(error)),
            Err((_, None)) => {
                drop(self.turn.reply::<(), R::Error>(Ok(())));
                Err(Stop::Unsupported(call.number))
            }
        }
    }

    fn read_clock(&mut self) -> <Memory as Domain>::Value {
        self.host.memory.literal(Scalar::of_duration(self.turn.now()))
    }

    fn set_timer(&mut self, length: Operand) {
        self.turn.timer(self.host.memory.read(length, Type::Duration).as_duration());
    }

    fn pick_lock(&mut self, lock: LockId, index: Operand) -> Result<(), Stop<R::Error>> {
        let (prepared, index) =
            (self.host.prepared, self.host.memory.read(index, Type::Int).bits());
        let picked =
            self.turn.lock(self.schedule.locks(&prepared.program, lock), index.cast_signed(), "");
        picked.map_err(|_| {
            Stop::OutOfRange(prepared.lock_requirements[lock].clone(), index.cast_signed().into())
        })
    }
}

pub struct TeamByName<'a, T: ?Sized>(pub &'a mut T);

impl<T: Team + ?Sized> Members for TeamByName<'_, T> {
    type Robot = T::Robot;

    fn member(&mut self, number: usize) -> Option<&mut T::Robot> {
        self.0.robot(number)
    }
}

impl fmt::Debug for RunningGraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.base.add_variables(&mut f.debug_struct("Variables"))
    }
}
