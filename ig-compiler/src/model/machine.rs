//! A slice and its executor as the graph and the robots that the runtime's scheduler drives.

use super::executor::{Executor, Pace};
use super::memory::RunMemory;
use super::question::Mark;
use super::run::Happening;
use super::slice::{LaneContent, Slice};
use crate::ids::Id;
use crate::ir::{HandlerId, VertexExit, VertexId};
use crate::unknowns::Constraints;
use ig_runtime::engine::{
    Blueprint, Caught, Closure, Crew, Extent, Form, Freshness, Lane, Link, Next, OpenCall, Role,
    Scheduler, Site, SlotStore, Stop, Strand, Turn, Way,
};
use ig_runtime::{Cancel, Reply, Severity};
use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

/// All the states of one search share it.
#[derive(Clone)]
pub struct Model<'a> {
    pub slice: &'a Slice<'a>,
    pub executor: Rc<RefCell<Executor<'a>>>,
}

pub type ModelMachine<'a> = Scheduler<Model<'a>>;

#[derive(Clone)]
pub struct ModelState<'a> {
    pub machine: ModelMachine<'a>,
    pub memory: RunMemory,
    pub known: Constraints,
}

impl<'a> Model<'a> {
    pub fn new(slice: &'a Slice<'a>, pace: Pace) -> Self {
        Self { slice, executor: Rc::new(Executor::new(slice, pace).into()) }
    }

    pub fn start(&self) -> ModelState<'a> {
        let (survey, slots, extent) = (self.slice.survey, self.slice.slots(), self.slice.extent());
        let store = SlotStore {
            branches: vec![Strand::free(survey.graph.start); slots - 1],
            freshness: vec![Freshness::Stale; slots * extent.guards],
            timers: vec![0; if survey.schedule.timers > 0 { slots } else { 0 }],
            bits: vec![
                0;
                (extent.locks + extent.robots * (self.slice.methods.len() + 1)).div_ceil(8)
            ],
        };
        let machine = Scheduler::new(self.clone(), survey.graph.start, store);
        ModelState { machine, memory: RunMemory::default(), known: Constraints::default() }
    }

    fn start_lane(&mut self, at: VertexId, part: usize) -> Next<VertexId> {
        let (role, mut executor) = (self.slice.roles[at], self.executor.borrow_mut());
        let lane = role.first as usize + part;
        let part = match self.slice.contents[lane] {
            LaneContent::Real(part) => part,
            LaneContent::Stub(stub) => {
                executor.tally.has_started_stubs = true;
                return Next::To(stub);
            }
        };
        if executor.pace == Pace::AnyOrder && role.form == Form::Within {
            let (blocks, slot) =
                (&mut executor.memory.new_blocks, self.slice.lanes[lane].slot.into());
            blocks.insert(blocks.partition_point(|&it| it < slot), slot);
        }
        let edge = self.slice.survey.graph.vertices[at]
            .fork
            .as_ref()
            .and_then(|it| it.link(Link::Start(part)));
        edge.map_or(Next::Exit(Way::Done), |edge| executor.take(at, edge))
    }
}

impl Blueprint for Model<'_> {
    type State = VertexId;
    type Name = &'static str;
    type Store = SlotStore<Vec<Strand<VertexId>>, Vec<Freshness>, Vec<u64>, Vec<u8>>;

    fn extent(&self) -> Extent {
        self.slice.extent()
    }

    fn role(&self, at: VertexId) -> Role {
        self.slice.roles[at]
    }

    fn lane(&self, index: usize) -> Lane {
        self.slice.lanes[index]
    }

    fn site(&self, _: VertexId) -> Site<'_> {
        Site::new(0, "", 0, 0, &[])
    }

    fn methods(&self) -> &[&'static str] {
        &self.slice.methods
    }

    fn texts(&self) -> &[&'static str] {
        &[]
    }

    fn inspects_failures(&self) -> bool {
        self.slice.survey.inspects_failures
    }

    fn catcher(&mut self, at: VertexId, failure: &Caught) -> Option<usize> {
        self.executor.borrow_mut().catcher(at, failure.code).map(Id::index)
    }

    fn note_decision(&mut self, at: VertexId, slot: usize, closure: Closure) {
        let first = self.slice.roles[at].first as usize;
        let lanes = &self.slice.lanes[first..first + usize::from(self.slice.roles[at].parts)];
        let position = lanes.iter().position(|lane| usize::from(lane.slot) == slot).unwrap_or(0);
        let (survey, mut executor) = (self.slice.survey, self.executor.borrow_mut());
        if let LaneContent::Real(part) = self.slice.contents[first + position] {
            executor.mark(Mark::Decision(at, part, closure));
            return executor.record(at, Happening::Decides(part, closure));
        }
        let left_out =
            survey.lanes_of(at).enumerate().filter(|it| !self.slice.relevance.is_kept[it.1]);
        left_out.for_each(|(part, _)| executor.mark(Mark::Decision(at, part, closure)));
    }

    fn note_lock(&mut self, at: VertexId, lock: u16, is_taken: bool) {
        let mut executor = self.executor.borrow_mut();
        executor.tally.lock = Some((at, lock, is_taken));
        executor.tally.has_queued |= is_taken;
        if !is_taken {
            executor.acquire(lock, at);
        }
        executor.record(
            at,
            if is_taken { Happening::WaitsForLock(lock) } else { Happening::TakesLock(lock) },
        );
    }

    fn follow(&mut self, at: VertexId, link: Link) -> Next<VertexId> {
        let graph = self.slice.survey.graph;
        let edge = match link {
            Link::Start(part) => return self.start_lane(at, part),
            Link::Join(_) => graph.vertices[at].fork.as_ref().and_then(|fork| fork.link(link)),
            Link::Catch(handler) => {
                let handler = HandlerId::new(handler);
                self.executor.borrow_mut().mark(Mark::Exit(at, VertexExit::Failure(handler)));
                Some(&graph.handlers[handler].edge)
            }
        };
        edge.map_or(Next::Exit(Way::Done), |edge| self.executor.borrow_mut().take(at, edge))
    }
}

impl<'a> Crew<Model<'a>> for Model<'a> {
    type Error = ();

    fn transition(
        &mut self,
        _: &mut Self,
        at: VertexId,
        turn: &mut Turn<'_>,
    ) -> Result<Next<VertexId>, Stop<()>> {
        self.executor.borrow_mut().transition(at, turn)
    }

    fn now(&mut self) -> Duration {
        Duration::from_nanos(self.executor.borrow().memory.now)
    }

    fn on_cancel(&mut self, robot: usize, call: OpenCall<'_, &'static str>) -> Reply<Cancel, ()> {
        self.executor.borrow_mut().on_cancel(robot, call.method)
    }

    fn on_halt(&mut self, _: usize, _: Option<OpenCall<'_, &'static str>>) -> Reply<(), ()> {
        Ok(())
    }

    /// A fatal error only ends the run, and no rule holds that against it.
    fn on_error(&mut self, _: usize, _: &str, (): &()) -> Severity {
        Severity::Recoverable
    }
}
