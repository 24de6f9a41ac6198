//! A graph as the runtime's scheduler sees it. The emitter writes this out, and the interpreter keeps it.

use super::graph::{Graph, Vertex, VertexId};
use super::instruction::Body;
use super::lock::LockId;
use super::program::Program;
use super::robot::CalleeId;
use super::scope::LaneId;
use super::texts::failure_texts;
use super::value::Scalar;
use crate::ids::{Id, IdVec};
use ig_runtime::engine::{Extent, Form, Lane, Role, Way};
use std::ops::Range;

#[derive(Default)]
pub struct Schedule {
    pub extent: Extent,
    pub roles: IdVec<VertexId, Role>,
    pub lanes: IdVec<LaneId, Lane>,
    /// The callees that the graph uses, and for every callee its index among those.
    pub methods: Vec<CalleeId>,
    pub method_indices: IdVec<CalleeId, Option<usize>>,
    /// See [`failure_texts`].
    pub texts: Vec<String>,
    /// For each lock that it uses, the number of the first element. Snapshots depend on these.
    first_locks: IdVec<LockId, Option<usize>>,
    pub timers: usize,
    pub rooms: usize,
}

impl Schedule {
    /// `needs_room` says whether a body keeps values while it waits.
    pub fn new(program: &Program, graph: &Graph, needs_room: &dyn Fn(&Body) -> bool) -> Self {
        let mut this = Self {
            lanes: graph.lanes.iter().map(|&(lane, _)| lane).collect(),
            method_indices: program.robot.callees.with_each(None),
            first_locks: program.locks.with_each(None),
            texts: failure_texts(program, graph),
            ..Self::default()
        };
        // The lanes of one slot never run together, so they share a timer and a room.
        let (mut timers, mut rooms) = (vec![None; this.slots()], vec![None; this.slots()]);
        for vertex in &graph.vertices {
            let role = role(program, graph, vertex);
            let slot = |lane: u32| usize::from(this.lanes[LaneId::new(lane as usize)].slot);
            if role.form == Form::Sleep || role.form == Form::Within {
                let lane = if role.form == Form::Sleep { role.lane } else { role.first + 1 };
                allot(&mut timers[slot(lane)], &mut this.timers, 1);
            }
            if needs_room(&vertex.body) {
                allot(&mut rooms[slot(role.lane)], &mut this.rooms, 1);
                if role.form == Form::Guard {
                    allot(&mut rooms[slot(role.first)], &mut this.rooms, 1);
                }
            }
            this.roles.push(role);
            this.number_resources(program, &vertex.body);
        }
        for lane in this.lanes.iter_mut() {
            let slot = usize::from(lane.slot);
            (lane.timer, lane.room) =
                (timers[slot].unwrap_or(0) as u16, rooms[slot].unwrap_or(0) as u16);
            this.extent.guards = this.extent.guards.max(lane.guards.into());
        }
        this.extent.robots = graph.robots.max(1);
        this.extent.every = program.robot.clock.map(Scalar::as_duration);
        this
    }

    fn number_resources(&mut self, program: &Program, body: &Body) {
        for &callee in &body.calls {
            if self.method_indices[callee].is_none() {
                self.method_indices[callee] = Some(self.methods.len());
                self.methods.push(callee);
            }
        }
        if let Some((lock, _)) = body.lock() {
            let length = program.locks[lock].length.into();
            allot(&mut self.first_locks[lock], &mut self.extent.locks, length);
        }
    }

    pub fn slots(&self) -> usize {
        self.lanes[LaneId::FIRST].end.into()
    }

    /// How many bytes hold the scheduler's bits.
    pub fn bit_bytes(&self) -> usize {
        (self.extent.locks + self.extent.robots * (self.methods.len() + 1)).div_ceil(8)
    }

    /// The numbers of a lock's elements.
    pub fn locks(&self, program: &Program, lock: LockId) -> Range<u16> {
        let first = self.first_locks[lock].unwrap_or(0) as u16;
        first..first + program.locks[lock].length
    }

    /// The locks that a body can take.
    pub fn locks_of(&self, program: &Program, body: &Body) -> Range<u16> {
        let Some((lock, index)) = body.lock() else { return 0..0 };
        let all = self.locks(program, lock);
        index.literal().map(|it| all.start + it.bits() as u16).map_or(all, |only| only..only + 1)
    }

    /// What the graph has more of than the scheduler can count, if anything.
    pub fn excess(&self, graph: &Graph) -> Option<&'static str> {
        let most = usize::from(u16::MAX);
        if self.methods.len() > most {
            Some("calls more than 65,535 methods")
        } else if self.texts.len() > most {
            Some("has more than 65,535 reasons to fail")
        } else if graph.vertices.iter().any(|vertex| vertex.body.calls.len() > most) {
            Some("has a statement with more than 65,535 calls")
        } else if graph.vertices.iter().flat_map(|it| &it.fork).any(|it| it.starts.len() > most) {
            Some("has a `try` with more than 65,534 `finally` blocks")
        } else {
            None
        }
    }
}

/// Gives `index` the next `count` numbers, unless it has some already.
fn allot(index: &mut Option<usize>, next: &mut usize, count: usize) {
    if index.is_none() {
        *index = Some(*next);
        *next += count;
    }
}

fn role(program: &Program, graph: &Graph, Vertex { body, scope, fork, .. }: &Vertex) -> Role {
    let form = match fork {
        Some(fork) => fork.form,
        None if body.is_end() => Form::End,
        None if body.can_wait() => Form::Wait,
        None if body.calls.is_empty() => Form::Quiet,
        None => Form::Call,
    };
    let scope = &graph.scopes[*scope];
    let mut role = Role::new(form, scope.lane.index() as u32).on(scope.robot);
    if let Some(fork) = fork {
        let first = fork.first_lane.index() as u32;
        role = role.starts(first..first + fork.starts.len() as u32);
        role.flags |= Role::ELSE * u8::from(fork.joins[Way::Else as usize].is_some());
    }
    let is_once = body.calls.last().is_some_and(|&callee| program.robot.callees[callee].is_once);
    role.with(Role::ONCE * u8::from(is_once)).with(Role::NOW * u8::from(body.reads_clock()))
}
