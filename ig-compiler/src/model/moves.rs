//! One transition of a model. The executor's choices decide which of the possible ones it is.

use super::executor::{Executor, MoveTally, Pace, UNKNOWN_FAILURE};
use super::machine::{Model, ModelMachine, ModelState};
use super::question::{BreachKind, Finale, Goal};
use super::run::Happening;
use super::slice::Stub;
use crate::ids::Id;
use crate::ir::Scalar;
use crate::ir::meaning::Domain;
use crate::unknowns::{Loss, LossKind, Provenance};
use ig_runtime::engine::{Closure, Form, Standing, Way, failure_code};
use ig_runtime::{Cause, Fault, Status};
use std::cell::RefMut;
use std::mem;

/// A turn is cut into several transitions after this many statements or choices.
const MOST_STATEMENTS: usize = 64;
const MOST_CHOICES: usize = 4;

type MoveOutcome = Result<(), Fault<()>>;

/// How a stub ends: in some way, or in a failure with whether that dooms the run.
type StubEnd = Result<Way, bool>;

impl<'a> Model<'a> {
    pub fn executor(&self) -> RefMut<'_, Executor<'a>> {
        self.executor.borrow_mut()
    }

    /// Returns whether the run goes on. The executor's tally has what else came of it. The state's
    /// constraints are not collected yet.
    pub fn advance(&mut self, state: &mut ModelState<'a>) -> bool {
        let mut executor = self.executor();
        (executor.tally, executor.reasoner.loss) = (MoveTally::default(), None);
        mem::swap(&mut executor.memory, &mut state.memory);
        mem::swap(&mut executor.reasoner.known, &mut state.known);
        if !mem::replace(&mut executor.memory.has_begun, true) {
            executor.begin();
        }
        let (pace, machine) = (executor.pace, &mut state.machine);
        drop(executor);
        let outcome = match pace {
            _ if machine.is_terminated() => Ok(()),
            Pace::Prompt => self.move_in_any_order(machine),
            Pace::AnyOrder => {
                self.move_in_any_order(machine).and_then(|()| self.start_silent_statements(machine))
            }
            Pace::Scripted => self.move_by_script(machine),
        };
        let finale = match outcome {
            Err(fault) if matches!(fault.cause(), Cause::Fail(_)) => Some(Finale::Fail),
            Err(_) => Some(Finale::Fault),
            Ok(()) if !machine.is_terminated() => None,
            Ok(()) if machine.standing(0).1 == Standing::Free => Some(Finale::Cancelled),
            Ok(()) => Some(Finale::Terminated),
        };
        let mut executor = self.executor();
        if finale == Some(Finale::Terminated) {
            executor.reasoner.site = machine.standing(0).0;
        }
        finale.into_iter().for_each(|it| executor.conclude(it));
        mem::swap(&mut executor.memory, &mut state.memory);
        mem::swap(&mut executor.reasoner.known, &mut state.known);
        finale.is_none()
    }

    fn choose(&self, options: usize) -> usize {
        self.executor().reasoner.choices.choose(options)
    }

    fn may_cancel(&self, machine: &ModelMachine<'a>) -> bool {
        self.slice.survey.program.is_scheduled && !machine.was_cancelled()
    }

    fn cancel(&self, machine: &mut ModelMachine<'a>) {
        let mut executor = self.executor();
        executor.tally.surprises += 1;
        if executor.run.is_some() {
            let slots = (0..self.slice.slots()).map(|slot| machine.standing(slot));
            let running = slots.filter(|it| {
                !matches!(it.1, Standing::Free | Standing::Parent(_))
                    && self.slice.stub(it.0).is_none()
            });
            let graph = self.slice.survey.graph;
            let at = running
                .min_by_key(|it| !self.slice.relevance.is_near[graph.lane_of(it.0)])
                .unwrap_or(machine.standing(0))
                .0;
            executor.record(at, Happening::HostCancels);
        }
        machine.cancel();
    }

    fn cancel_now(&self, machine: &mut ModelMachine<'a>) -> MoveOutcome {
        self.cancel(machine);
        machine.settle().map(|()| self.note_releases(machine))
    }

    fn is_cut_short(&self, statements: usize) -> bool {
        let executor = self.executor();
        statements == MOST_STATEMENTS
            || executor.tally.breach.is_some()
            || executor.tally.has_looped
            || executor.reasoner.known.is_impossible
            || executor.reasoner.choices.made().len() >= MOST_CHOICES
    }

    fn move_in_any_order(&mut self, machine: &mut ModelMachine<'a>) -> MoveOutcome {
        let mut statements = 0;
        if machine.turn_under_way().is_none() {
            let slots = self.ready_slots(machine);
            let stalled = self.stalled(machine);
            let others = usize::from(self.may_cancel(machine)) + usize::from(stalled.is_some());
            let choice = self.choose(slots.len() + others);
            match (slots.get(choice), stalled) {
                (Some(&slot), _) => self.give_turn(machine, slot)?,
                (None, Some(stalled)) if choice == slots.len() => {
                    return self.try_standstill(machine, &stalled);
                }
                (None, _) if others == 0 => return Ok(()),
                (None, _) => {
                    return self.cancel_now(machine);
                }
            }
            statements += 1;
        }
        while let Some((slot, is_slow_next)) =
            machine.turn_under_way().filter(|_| !machine.is_terminated())
        {
            if statements > 0 && self.is_cut_short(statements) {
                break;
            }
            // The host may cancel between two steps of a turn, and then its slow statement does not start.
            if is_slow_next
                && self.may_cancel(machine)
                && !self.slice.is_silent[machine.standing(slot).0]
                && self.choose(2) == 1
            {
                return self.cancel_now(machine);
            }
            self.give_turn(machine, slot)?;
            statements += 1;
        }
        Ok(())
    }

    /// Nobody can tell when these start, so it may as well be at once. That saves a state for each.
    fn start_silent_statements(&mut self, machine: &mut ModelMachine<'a>) -> MoveOutcome {
        let may_start =
            machine.turn_under_way().is_none() && self.executor().tally.breach.is_none();
        // The lanes that a statement starts have later slots.
        for slot in 0..if may_start { self.slice.slots() } else { 0 } {
            let (at, standing) = machine.standing(slot);
            let is_waiting = matches!(standing, Standing::Ready | Standing::Resting)
                && self.slice.is_silent.get(at.index()) == Some(&true);
            if is_waiting && usize::from(self.slice.lane_of(at).slot) == slot {
                self.give_turn(machine, slot)?;
            }
        }
        // A block that was cancelled before its first turn is gone.
        self.executor()
            .memory
            .new_blocks
            .retain(|&slot| machine.standing(slot).1 == Standing::Ready);
        Ok(())
    }

    fn ready_slots(&self, machine: &ModelMachine<'a>) -> Vec<usize> {
        let mut slots = Vec::new();
        for slot in 0..self.slice.slots() {
            let (at, standing) = machine.standing(slot);
            let is_ready = match standing {
                Standing::Free | Standing::Parent(_) => false,
                Standing::Queued(lock) => !machine.is_locked(lock),
                Standing::Sleeping(_) if self.slice.roles[at].form == Form::Within => {
                    let block = self.slice.lanes[self.slice.roles[at].first as usize].slot;
                    !self.executor().memory.new_blocks.contains(&block.into())
                }
                Standing::Resting | Standing::Sleeping(_) | Standing::Calling | Standing::Ready => {
                    self.slice
                        .stub(at)
                        .is_none_or(|stub| !self.stub_ends(machine, slot, stub).is_empty())
                }
            };
            if is_ready {
                slots.push(slot);
            }
        }
        slots
    }

    fn give_turn(&mut self, machine: &mut ModelMachine<'a>, slot: usize) -> MoveOutcome {
        if let Some(stub) = self.slice.stub(machine.standing(slot).0) {
            return self.end_stub(machine, slot, stub);
        }
        let want = matches!(self.slice.question.goal, Goal::LockOrder)
            .then(|| self.want(machine, slot))
            .flatten();
        self.executor().memory.new_blocks.retain(|&it| it != slot);
        let has_moved = machine.give_turn(slot, self);
        let mut executor = self.executor();
        if let (Some(mut want), Some((_, lock, _))) = (want, executor.tally.lock.take()) {
            want.lock = lock;
            executor.tally.wants.push(want);
        }
        executor.count_step(matches!(has_moved, Ok(true)));
        let has_started_stubs = mem::take(&mut executor.tally.has_started_stubs);
        drop(executor);
        has_moved?;
        self.note_releases(machine);
        self.look_for_ring(machine);
        for slot in (0..self.slice.slots()).filter(|_| has_started_stubs) {
            match (machine.standing(slot).1, self.slice.stub(machine.standing(slot).0)) {
                (Standing::Ready, Some(stub)) if stub.is_idle => {
                    machine.vacate(slot, Ok(Way::Done), false, false)
                }
                (Standing::Ready, Some(_)) => machine.occupy(slot),
                _ => {}
            }
        }
        Ok(())
    }

    /// An ending that decides nothing can as well come after those of the other lanes, so only that is tried.
    fn stub_ends(
        &self,
        machine: &ModelMachine<'a>,
        slot: usize,
        Stub { escapes, ends_quietly, .. }: &Stub,
    ) -> Vec<StubEnd> {
        let is_last = self.is_last_lane(machine, slot);
        if machine.is_cancelling(slot) {
            let count =
                if is_last { 1 + usize::from(escapes.can_doom || escapes.has_calls) } else { 0 };
            return [Ok(Way::Done), Err(true)][..count].to_vec();
        }
        let ways = Way::ALL.into_iter().filter(|&way| {
            escapes.ways[way as usize] && (way != Way::Done || is_last || !ends_quietly)
        });
        ways.map(Ok)
            .chain(escapes.can_fail.then_some(Err(false)))
            .chain(escapes.can_doom.then_some(Err(true)))
            .collect()
    }

    fn end_stub(
        &mut self,
        machine: &mut ModelMachine<'a>,
        slot: usize,
        stub: &Stub,
    ) -> MoveOutcome {
        let ends = self.stub_ends(machine, slot, stub);
        let end = ends[self.choose(ends.len())];
        let is_guarded = self.slice.lane_of(stub.fork).guards > 0;
        let has_acted = is_guarded && stub.escapes.has_calls && self.choose(2) == 1;
        let mut executor = self.executor();
        executor.reasoner.site = stub.fork;
        if end.is_err() || !machine.is_cancelling(slot) {
            executor
                .reasoner
                .loss
                .get_or_insert(Loss { vertex: stub.fork, kind: LossKind::OtherBranch });
            executor.record(
                stub.fork,
                Happening::OtherBranchEnds(end.map_or(Closure::Failed, Closure::Way)),
            );
        }
        drop(executor);
        let code = failure_code(
            true,
            if self.slice.survey.inspects_failures { UNKNOWN_FAILURE } else { 0 },
        );
        machine.vacate(slot, end.map_err(|_| code), end == Err(true), has_acted);
        machine.settle().map(|()| self.note_releases(machine))
    }

    fn look_for_ring(&self, machine: &ModelMachine<'a>) {
        let has_queued = mem::take(&mut self.executor().tally.has_queued);
        if has_queued
            && matches!(self.slice.question.goal, Goal::Ring)
            && let Some(ring) = self.ring(machine)
        {
            self.executor().breach(ring[0].0, BreachKind::Ring(ring));
        }
    }

    /// It is a breach if none of the slots can go on. Otherwise this is no transition at all.
    fn try_standstill(&mut self, machine: &mut ModelMachine<'a>, stalled: &[usize]) -> MoveOutcome {
        let is_stuck = stalled.iter().all(|&slot| {
            let at = machine.standing(slot).0;
            let is_test =
                self.slice.stub(at).is_none() && self.slice.survey.graph.waits_on_variables(at);
            !is_test || matches!(machine.give_turn(slot, self), Ok(false))
        });
        if is_stuck {
            self.note_standstill(machine, stalled);
        } else {
            self.executor().reasoner.known.is_impossible = true;
        }
        Ok(())
    }

    fn note_standstill(&self, machine: &ModelMachine<'a>, stalled: &[usize]) {
        let mut executor = self.executor();
        let mut vertices = Vec::from_iter(stalled.iter().map(|&slot| machine.standing(slot).0));
        if let Some(stub) = vertices.iter().find_map(|&at| self.slice.stub(at)) {
            executor
                .reasoner
                .loss
                .get_or_insert(Loss { vertex: stub.fork, kind: LossKind::OtherBranch });
        }
        vertices.retain(|&at| self.slice.stub(at).is_none());
        if let Some(&at) = vertices.iter().find(|&&at| self.slice.is_focus[at]) {
            executor.breach(at, BreachKind::Standstill(vertices));
        }
    }

    /// Steps as `ig run` does on a script, up to the first choice.
    fn move_by_script(&mut self, machine: &mut ModelMachine<'a>) -> MoveOutcome {
        if mem::take(&mut self.executor().memory.is_lull) {
            self.pass_time(machine);
        }
        for statements in 1.. {
            let status = machine.step_asking(self, true);
            self.executor().count_step(matches!(status, Ok(Status::Stepped)));
            self.look_for_ring(machine);
            if status? == Status::Waiting {
                self.executor().memory.is_lull = true;
                let stalled = self.stalled(machine);
                stalled.into_iter().for_each(|stalled| self.note_standstill(machine, &stalled));
                break;
            }
            let has_chosen = !self.executor().reasoner.choices.made().is_empty();
            if has_chosen || machine.is_terminated() || self.is_cut_short(statements) {
                break;
            }
        }
        Ok(())
    }

    /// Moves the clock by one tick, or up to the next timer if nothing would happen in between.
    fn pass_time(&self, machine: &mut ModelMachine<'a>) {
        let (survey, wish) = (self.slice.survey, machine.wish());
        let asks = |slot| matches!(machine.standing(slot), (at, Standing::Resting) if !survey.graph.waits_on_variables(at));
        let is_idle = !wish.now && !wish.ask && !(0..self.slice.slots()).any(asks);
        let now = self.executor().memory.now;
        let ticks = wish
            .timer
            .filter(|_| is_idle)
            .map_or(1, |it| (it.as_nanos() as u64).saturating_sub(now).div_ceil(survey.tick));
        let ticks = if ticks > 1 && self.choose(2) == 1 { ticks } else { 1 };
        let mut executor = self.executor();
        executor.memory.now = now.saturating_add(ticks.saturating_mul(survey.tick));
        executor.reasoner.known.is_impossible |= executor.memory.now > i64::MAX as u64;
        executor.memory.calls.iter_mut().for_each(|call| call.is_polled = false);
        drop(executor);
        if self.may_cancel(machine) && self.choose(2) == 1 {
            self.cancel(machine);
        }
    }
}

impl Executor<'_> {
    fn begin(&mut self) {
        let (slice, graph) = (self.slice, self.slice.survey.graph);
        self.reasoner.site = graph.start;
        for &variable in &slice.live[graph.start] {
            let zero = Scalar::zero(self.program.variables[variable].ty).map(|it| self.literal(it));
            zero.into_iter().for_each(|zero| self.memory.set((variable, 0), zero));
        }
        for (position, &variable) in graph.parameters().iter().enumerate() {
            let (ty, from) = (self.program.variables[variable].ty, Provenance::Parameter(variable));
            let given = self.given.as_ref().map(|given| given.parameters[position]);
            let value =
                given.unwrap_or_else(|| self.reasoner.unknown(ty, self.catalog, from, None));
            self.run.iter_mut().for_each(|run| run.parameters.push(value));
            self.memory.set((variable, 0), value);
        }
        self.begin_rule();
        self.begin_states();
    }

    /// Counts the steps that `ig run` makes, which has none for an `assert`.
    fn count_step(&mut self, has_moved: bool) {
        let is_assert = mem::take(&mut self.tally.has_passed_assert);
        if let Some(run) = self.run.as_mut().filter(|_| !is_assert) {
            (run.steps, run.is_within_step) = (run.steps + u64::from(has_moved), !has_moved);
        }
    }
}
