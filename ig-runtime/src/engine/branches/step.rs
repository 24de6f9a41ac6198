//! A step: turns are offered until a branch makes a transition.

use super::blueprint::Blueprint;
use super::crew::{Crew, OpenCall};
use super::edges::{Link, Next, Way};
use super::leave::Onward;
use super::roles::{Form, Role};
use super::scheduler::Scheduler;
use super::state::{BlockEnd, CallStage, CallState, Cancelling, Phase, Storage, Strand, TurnStage};
use super::turn::Turn;
use crate::engine::failure::{FailureOrigin, Why};
use crate::engine::stop::Stop;
use crate::{Cancel, Cause, Fault, Severity, Status};

/// Whether a branch made a transition.
type Moved<E> = Result<bool, Fault<E>>;

/// What the turns of one step share.
struct Round {
    /// Whether a resting `wait` or `guard` asks again.
    asks: bool,
    has_read_clock: bool,
    /// Whether a `wait` or `guard` has been answered, and will want to ask again.
    has_asked: bool,
}

impl<G: Blueprint> Scheduler<G> {
    /// See [`Machine::step`](crate::Machine::step).
    pub fn step<C: Crew<G>>(&mut self, mut crew: C) -> Result<Status, Fault<C::Error>> {
        self.step_asking(&mut crew, true)
    }

    /// See [`Machine::run`](crate::Machine::run).
    pub fn run<C: Crew<G>>(&mut self, mut crew: C) -> Result<Status, Fault<C::Error>> {
        loop {
            match self.step_asking(&mut crew, true)? {
                Status::Stepped => {}
                status => return Ok(status),
            }
        }
    }

    /// A step. Without `asks`, a `wait` or `guard` that has had its answer does not ask again,
    /// unless something has happened since the last step.
    pub fn step_asking<C: Crew<G>>(
        &mut self,
        crew: &mut C,
        asks: bool,
    ) -> Result<Status, Fault<C::Error>> {
        let asks = !core::mem::take(&mut self.is_waiting) || asks;
        if (self.is_halting || self.is_faulted) && !self.may_go_on(crew)? {
            self.is_waiting = true;
            return Ok(Status::Waiting);
        }
        if self.is_terminated() {
            return Ok(Status::Terminated);
        }
        let mut round = Round { asks, has_read_clock: self.is_paused, has_asked: false };
        if self.is_paused {
            self.read_clock(crew);
        }
        let moved =
            if self.end_turn_if_over() { Ok(true) } else { self.offer_turns(crew, &mut round) };
        let moved = moved.and_then(|moved| self.fault_after_cleanup().map_or(Ok(moved), Err));
        if moved.inspect_err(|_| self.pause(crew))? {
            return Ok(Status::Stepped);
        }
        // `due` counts from the last reading.
        if round.has_asked && !round.has_read_clock {
            self.read_clock(crew);
        }
        (self.current, self.is_waiting) = (0, true);
        Ok(Status::Waiting)
    }

    /// Goes on with a halt, and says whether it is over.
    #[cold]
    fn may_go_on<C: Crew<G>>(&mut self, crew: &mut C) -> Moved<C::Error> {
        match if self.is_halting { self.poll_halt(crew) } else { Ok(()) } {
            Err(nb::Error::Other(error)) => Err(self.halt_failed(error)),
            _ if self.is_faulted => Err(self.earlier_fault()),
            halted => Ok(halted.is_ok()),
        }
    }

    /// Ends the turn if it has come to a slow statement that it may not start. Returns whether a
    /// cancel that was waiting for that has ended a branch.
    pub(super) fn end_turn_if_over(&mut self) -> bool {
        let slot = usize::from(self.current);
        if self.turn != TurnStage::Between && self.role(slot).form.is_slow() {
            if self.turn == TurnStage::Spent {
                self.pass_turn(slot);
            } else if self.owes_cancel {
                self.turn = TurnStage::Between;
            }
        }
        self.owes_cancel && self.turn == TurnStage::Between && self.cancel_after_turn()
    }

    pub(super) fn pass_turn(&mut self, from: usize) {
        (self.current, self.turn) = (from.wrapping_add(1) as u16, TurnStage::Between);
    }

    fn offer_turns<C: Crew<G>>(&mut self, crew: &mut C, round: &mut Round) -> Moved<C::Error> {
        let (count, mut slot) = (self.slots().end, usize::from(self.current));
        for _ in 0..count {
            slot = if slot < count { slot } else { 0 };
            if self[slot].takes_turns() {
                self.current = slot as u16;
                if self.offer(slot, crew, round)? {
                    return Ok(true);
                }
                self.turn = TurnStage::Between;
            }
            slot = slot.wrapping_add(1);
        }
        Ok(false)
    }

    pub(super) fn offer_once<C: Crew<G>>(&mut self, slot: usize, crew: &mut C) -> Moved<C::Error> {
        self.offer(slot, crew, &mut Round { asks: true, has_read_clock: true, has_asked: false })
    }

    fn offer<C: Crew<G>>(
        &mut self,
        slot: usize,
        crew: &mut C,
        round: &mut Round,
    ) -> Moved<C::Error> {
        let Strand { at, phase, cancel } = self[slot];
        if cancel == Cancelling::Yes {
            return match self[slot].open_call() {
                Some(call) => self.stop_call(slot, call, crew, round),
                // A halt has stopped its call.
                None => Ok(self.move_on(slot, Onward::End(BlockEnd::Cancelled))),
            };
        }
        match phase {
            Phase::Empty(way) => Ok(self.move_on(slot, Onward::End(BlockEnd::Way(way)))),
            Phase::Queued(lock) => Ok(self.take_lock(slot, lock)),
            Phase::Sleeping => {
                if !core::mem::replace(&mut round.has_read_clock, true) {
                    self.read_clock(crew);
                }
                Ok(self.wake(slot))
            }
            Phase::Interrupted => {
                let failure = FailureOrigin { at, why: Why::Interrupted, detail: 0 };
                self.raise(slot, BlockEnd::Failed(failure), None)
            }
            Phase::Resting if !round.asks => Ok(false),
            _ => self.evaluate(slot, crew, round),
        }
    }

    /// The turn of a cancelled branch whose call is open.
    #[cold]
    fn stop_call<C: Crew<G>>(
        &mut self,
        slot: usize,
        call: CallState,
        crew: &mut C,
        round: &mut Round,
    ) -> Moved<C::Error> {
        let (at, robot) = (self[slot].at, usize::from(self.role(slot).robot));
        let reply = match self.describe(call) {
            _ if call.stage == CallStage::TooLate => Ok(Cancel::TooLate),
            Some(open) => crew.on_cancel(robot, open),
            None => Ok(Cancel::Stopped),
        };
        let outcome = match reply {
            Err(nb::Error::WouldBlock) => {
                self[slot].phase = Phase::Calling(CallState { stage: CallStage::Stopping, ..call });
                return Ok(false);
            }
            Ok(Cancel::TooLate) => {
                self[slot].phase = Phase::Calling(CallState { stage: CallStage::TooLate, ..call });
                return self.evaluate(slot, crew, round);
            }
            Ok(Cancel::Stopped) => BlockEnd::Cancelled,
            Err(nb::Error::Other(error)) => {
                let failure = FailureOrigin { at, why: Why::CancelError, detail: 0 };
                // The call stays open, so that a halt names it.
                if crew.on_error(robot, "on_cancel", &error) == Severity::Fatal {
                    return Err(self.fault_at_once(failure, Some(Cause::Robot(error))));
                }
                BlockEnd::Doomed(failure)
            }
        };
        self.set_bit(self.method_bit(robot, call.method), false);
        if call.is_action {
            self.make_stale(slot);
        }
        Ok(self.move_on(slot, Onward::End(outcome)))
    }

    pub(super) fn describe(&self, call: CallState) -> Option<OpenCall<'_, G::Name>> {
        let method = usize::from(call.method);
        Some(OpenCall { method, name: self.graph.methods().get(method)? })
    }

    /// Runs the code of the slot's vertex.
    fn evaluate<C: Crew<G>>(
        &mut self,
        slot: usize,
        crew: &mut C,
        round: &mut Round,
    ) -> Moved<C::Error> {
        let (at, role) = (self[slot].at, self.role(slot));
        let is_watching = role.form == Form::Guard && self.stands_at_parent(slot);
        let lane = if is_watching { self.part(role, 0) } else { self.lane_of_vertex(slot) };
        let call = if let Phase::Calling(call) = self[slot].phase { Some(call) } else { None };
        if is_watching && call.is_none() {
            self.begin_test(role);
        }
        if role.has(Role::NOW) {
            self.read_clock(crew);
            round.has_read_clock = true;
        }
        let mut turn = Turn {
            first_method: self.method_bit(role.robot.into(), 0),
            is_stale: role.form == Form::Call && self.is_stale(lane),
            resumed: call.map(|call| call.number),
            call,
            has_acted: false,
            wanted: 0,
            time: self.time,
            robot: role.robot.into(),
            room: lane.room.into(),
            bits: self.store.edit().bits,
        };
        let result = crew.transition(&mut self.graph, at, &mut turn);
        let Turn { call, has_acted, wanted, .. } = turn;
        if let Some(call) = call {
            self[slot].phase = Phase::Calling(call);
            return Ok(false);
        }
        self[slot].phase = Phase::Ready;
        if has_acted {
            self.make_stale(slot);
        }
        let is_cancelled = self[slot].cancel == Cancelling::Yes;
        match result {
            Ok(Next::Start) if is_watching => {
                round.has_asked = true;
                if self.pass_test(role) {
                    self[slot].phase = Phase::Resting;
                }
                Ok(false)
            }
            Ok(Next::Start) => Ok(self.start(slot, role, wanted, crew)),
            Ok(Next::Trip) if is_watching => {
                Ok(self.move_on(slot, Onward::End(BlockEnd::Way(Way::Else))))
            }
            Ok(Next::Trip) => match self.with_else(slot, BlockEnd::Way(Way::Else)) {
                failed @ BlockEnd::Failed(_) => self.raise(slot, failed, None),
                tripped => Ok(self.move_on(slot, Onward::Join(tripped))),
            },
            Ok(next) => {
                if is_cancelled {
                    self.put_off_cancel(slot);
                }
                Ok(self.move_on(slot, Onward::Go(next)))
            }
            Err(Stop::Wait) if !is_cancelled => {
                (self[slot].phase, round.has_asked) = (Phase::Resting, true);
                Ok(false)
            }
            Err(stop) => self.stopped(slot, stop, has_acted, crew),
        }
    }

    /// Makes the transition that follows a statement, and counts that statement against the turn.
    pub(super) fn move_on(&mut self, slot: usize, first: Onward<G::State>) -> bool {
        self.count_statement(slot);
        self.travel(slot, first);
        true
    }

    fn count_statement(&mut self, slot: usize) {
        let is_spent = self.turn == TurnStage::Spent || self.role(slot).form.is_slow();
        self.turn = if is_spent { TurnStage::Spent } else { TurnStage::Begun };
    }

    /// Does what is left of a statement that has lanes, a timer or a lock. `wanted` is from its code.
    fn start<C: Crew<G>>(&mut self, slot: usize, role: Role, wanted: u64, crew: &mut C) -> bool {
        if matches!(role.form, Form::Sleep | Form::Within) {
            // An earlier call of this step may have taken a while, so the clock is read afresh.
            self.read_clock(crew);
        }
        match role.form {
            Form::Lock => return self.take_lock(slot, wanted as u16),
            Form::Sleep => {
                self[slot].phase = Phase::Sleeping;
                self.set_timer(slot, wanted);
                return self.wake(slot);
            }
            Form::Try => return self.enter_block(slot, 0),
            _ => {}
        }
        let at = self[slot].at;
        self[slot].phase = Phase::Parent { number: 0, outcome: None };
        for part in 0..usize::from(role.parts) {
            let lane = self.part(role, part);
            self[lane.slot.into()] = match (role.form, part) {
                (Form::Guard, 0) => Strand::new(at, Phase::Ready),
                (Form::Within, 1) => Strand::new(at, Phase::Sleeping),
                _ => match self.graph.follow(at, Link::Start(part)) {
                    Next::To(first) | Next::Back(first) => Strand::new(first, Phase::Ready),
                    Next::Exit(way) => Strand::new(at, Phase::Empty(way)),
                    Next::Start | Next::Trip => Strand::new(at, Phase::Empty(Way::Done)),
                },
            };
            self.inherit_freshness(slot, lane);
        }
        match role.form {
            _ if role.parts == 0 => {
                return self.move_on(slot, Onward::Join(BlockEnd::Way(Way::Done)));
            }
            Form::Within => self.set_timer(self.part(role, 1).slot.into(), wanted),
            _ => {}
        }
        // The test that let a guard start counts as the first turn of its test.
        self.pass_turn(if role.form == Form::Guard { slot.wrapping_add(1) } else { slot });
        true
    }

    fn take_lock(&mut self, slot: usize, lock: u16) -> bool {
        let is_taken = self.bit(lock.into());
        self.graph.note_lock(self[slot].at, lock, is_taken);
        if is_taken {
            self[slot].phase = Phase::Queued(lock);
            return false;
        }
        self.set_bit(lock.into(), true);
        self.enter_block(slot, lock)
    }

    /// Goes into the block of a `lock` or a `try`, in the same turn.
    fn enter_block(&mut self, slot: usize, number: u16) -> bool {
        self.count_statement(slot);
        let (at, lane) = (self[slot].at, self.part(self.role(slot), 0));
        self[slot].phase = Phase::Parent { number, outcome: None };
        self[lane.slot.into()] = Strand::new(at, Phase::Ready);
        self.inherit_freshness(slot, lane);
        let next = self.graph.follow(at, Link::Start(0));
        self.travel(lane.slot.into(), Onward::Go(next));
        true
    }

    /// Goes on from a timer, if it has run out.
    fn wake(&mut self, slot: usize) -> bool {
        let next = match self.role(slot).form {
            _ if self.deadline(slot) > self.time => return false,
            Form::Within => Onward::End(BlockEnd::Way(Way::Else)),
            _ => Onward::Join(BlockEnd::Way(Way::Done)),
        };
        self.move_on(slot, next)
    }
}
