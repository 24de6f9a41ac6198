//! Runs the code of a vertex, of an edge and of a handler, for the scheduler.

use super::executor::{Executor, PLAIN_FAILURE, Pace, UNKNOWN_FAILURE};
use super::question::{BreachKind, FaultCause, Goal, Mark};
use super::relevance::Following;
use super::run::Happening;
use crate::ids::Id;
use crate::ir::meaning::{self, Domain, Flow, Interruption, World};
use crate::ir::{
    Body, Branch, CalleeId, CheckId, Edge, Expr, FailForm, HandlerId, Instruction, LockId, Operand,
    Place, RobotCall, Scalar, TemporaryId, Type, UnaryOperator, VertexExit, VertexId, VertexKind,
};
use crate::unknowns::{Interval, Loss, LossKind, Provenance, Term};
use ig_runtime::engine::{Closure, Form, Next, Stop, Trap, Turn, Way, failure_code};
use std::time::Duration;

/// Why a call gave no answer, or a `lock` did not start.
pub enum Setback {
    Waits,
    Failed(CalleeId),
    Faults(FaultCause),
}

/// An executor in the turn of one vertex. A contract's code has no turn.
pub struct InTurn<'e, 'a, 't> {
    pub executor: &'e mut Executor<'a>,
    pub turn: Option<&'e mut Turn<'t>>,
    /// The demand that the last check refused.
    refused: usize,
}

impl<'a> Executor<'a> {
    pub fn enter(&mut self, body: &'a Body) {
        (self.body, self.temporaries) = (body, body.temporaries.with_each(None));
        self.seen.clear();
    }

    pub fn transition(
        &mut self,
        at: VertexId,
        turn: &mut Turn<'_>,
    ) -> Result<Next<VertexId>, Stop<()>> {
        let (graph, slot) = (self.slice.survey.graph, turn.room);
        let body = &*graph.vertices[at].body;
        self.enter(body);
        (self.reasoner.site, self.reasoner.culprit, self.robot) = (at, None, turn.robot as u8);
        let start = turn.resumed_at().and_then(|number| {
            body.code.iter().position(
                |it| matches!(it, Instruction::Call(call) if call.number == u32::from(number)),
            )
        });
        let temporaries = &mut self.temporaries;
        self.memory.rooms.retain(|&(owner, temporary, value)| {
            if owner == slot && start.is_some() {
                temporaries[temporary] = Some(value);
            }
            owner != slot
        });
        let outcome = match body.kind {
            VertexKind::Assert => Ok(self.check_assert(at)),
            _ if start.is_none() && body.code.is_empty() => Ok(Branch::Yes),
            VertexKind::Action
            | VertexKind::Test
            | VertexKind::Count
            | VertexKind::Wait
            | VertexKind::Assign
            | VertexKind::Jump
            | VertexKind::Fork
            | VertexKind::Fail
            | VertexKind::End => self.run_code(start.unwrap_or(0), Some(turn)),
        };
        match outcome {
            Ok(branch) => {
                // A guard's test runs at its vertex too, but in a slot of its own.
                if usize::from(self.slice.lane_of(at).slot) == slot {
                    self.mark(Mark::Exit(at, VertexExit::Branch(branch)));
                }
                Ok(self.take(at, graph.vertices[at].edge(branch)))
            }
            Err((interruption, position)) => Err(self.stop(at, slot, interruption, position)),
        }
    }

    /// Runs the current body from `next` on. An interruption comes with the position of its instruction.
    pub fn run_code(
        &mut self,
        mut next: usize,
        turn: Option<&mut Turn<'_>>,
    ) -> Result<Branch, (Interruption<Setback>, usize)> {
        let (code, scopes) = (&*self.body.code, &self.slice.survey.graph.scopes);
        let mut world = InTurn { executor: self, turn, refused: 0 };
        while let Some(instruction) = code.get(next) {
            let flow = match world.executor.shortcut(instruction) {
                Some(flow) => flow,
                None => meaning::execute(instruction, scopes, &mut world),
            };
            match flow {
                Ok(Flow::Next) => next += 1,
                Ok(Flow::Skip(count)) => next += 1 + count as usize,
                Ok(Flow::Take(branch)) => return Ok(branch),
                Err(Interruption::OutOfRange(check)) => {
                    return Err((
                        Interruption::NoAnswer(Setback::Faults(FaultCause::Argument(
                            check,
                            world.refused,
                        ))),
                        next,
                    ));
                }
                Err(interruption) => return Err((interruption, next)),
            }
        }
        Ok(Branch::Yes)
    }

    /// Carries out an instruction without its expression, if that is of no use or too much work.
    fn shortcut(
        &mut self,
        instruction: &Instruction,
    ) -> Option<Result<Flow, Interruption<Setback>>> {
        let (expr, stored) = (instruction.expr()?, instruction.stored());
        let is_ignored = stored.is_some_and(|it| !self.slice.relevance.is_followed[it]);
        let is_plain = match expr {
            Expr::Unary(UnaryOperator::Not, _, operand) => operand.as_operand().is_some(),
            Expr::Operand(_)
            | Expr::Unary(..)
            | Expr::Binary(..)
            | Expr::Data(_)
            | Expr::Failure(_) => expr.as_operand().is_some(),
        };
        let minds_traps = self.reasoner.tries_faults
            || is_ignored && self.slice.look.following == Following::Everything;
        let can_trap = (is_ignored || self.is_blunt) && minds_traps && instruction.can_trap();
        let is_skipped = is_ignored && !can_trap || self.is_blunt && !is_plain;
        if !is_skipped {
            return None;
        }
        if !is_ignored {
            self.reasoner
                .loss
                .get_or_insert(Loss { vertex: self.reasoner.site, kind: LossKind::Computed });
        }
        if can_trap && self.reasoner.choices.guess(2) == 1 {
            return Some(Err(Interruption::Trap(Trap::Overflow)));
        }
        if let Some(variable) = stored {
            self.break_promise(variable, false);
            let address = self.address(variable);
            self.memory.variables.retain(|it| it.0 != address);
            return Some(Ok(Flow::Next));
        }
        let place = if let Instruction::Store(store) = instruction {
            Some(store.place)
        } else {
            instruction.assignment().map(|it| it.0)
        };
        if let Some(Place::Temporary(temporary)) = place {
            self.temporaries[temporary] = None;
            return Some(Ok(Flow::Next));
        }
        let holds = self.reasoner.choices.guess(2) == 0;
        Some(if let Instruction::If { length, .. } = *instruction {
            Ok(if holds { Flow::Next } else { Flow::Skip(length) })
        } else if let Instruction::Wait(_) = instruction {
            if holds { Ok(Flow::Next) } else { Err(Interruption::Wait) }
        } else {
            Ok(Flow::Take(Branch::of(holds)))
        })
    }

    fn check_assert(&mut self, at: VertexId) -> Branch {
        self.tally.has_passed_assert = true;
        if matches!(self.slice.question.goal, Goal::Asserts) && self.slice.is_focus[at] {
            let body = self.body;
            self.let_effects_happen(self.robot);
            if !self.holds(body) {
                self.breach(at, BreachKind::Assert);
            }
        }
        Branch::Yes
    }

    fn stop(
        &mut self,
        at: VertexId,
        slot: usize,
        interruption: Interruption<Setback>,
        position: usize,
    ) -> Stop<()> {
        match interruption {
            Interruption::Wait => self.mark(Mark::Exit(at, VertexExit::Branch(Branch::No))),
            Interruption::NoAnswer(Setback::Waits) => self.keep_temporaries(slot, position),
            Interruption::End | Interruption::OutOfRange(_) => return Stop::End,
            Interruption::NoAnswer(Setback::Faults(cause)) => return self.fault(at, cause),
            Interruption::Trap(trap) => return self.fault(at, FaultCause::Trap(trap)),
            Interruption::NoAnswer(Setback::Failed(_)) => {
                return Stop::FailAgain(failure_code(false, self.failure_of(&interruption).0));
            }
            Interruption::Fail(..) => {
                self.record(at, Happening::Fails);
                return Stop::FailAgain(failure_code(true, self.failure_of(&interruption).0));
            }
        }
        Stop::Wait
    }

    /// The index by which a failure is carried, and its enum's value if it has one.
    pub fn failure_of(&mut self, interruption: &Interruption<Setback>) -> (u16, Option<Scalar>) {
        match *interruption {
            Interruption::NoAnswer(Setback::Failed(callee)) => {
                (self.number_failure(Some(callee), None), None)
            }
            Interruption::Fail(FailForm::Variant(ty), value) => {
                let value = self.operand(value);
                let variant = Some(Scalar::Enum(ty, self.reasoner.split(value) as u32));
                (self.number_failure(None, variant), variant)
            }
            Interruption::Fail(FailForm::Again, code) => {
                let code =
                    self.operand(code).as_word(Type::Int).and_then(|it| it.bits().try_into().ok());
                let known = code
                    .and_then(|it: u16| Some((it, self.failures.get(usize::from(it))?.variant)));
                known.unwrap_or((UNKNOWN_FAILURE, None))
            }
            Interruption::Fail(FailForm::Reason, _)
            | Interruption::NoAnswer(_)
            | Interruption::End
            | Interruption::Wait
            | Interruption::OutOfRange(_)
            | Interruption::Trap(_) => (PLAIN_FAILURE, None),
        }
    }

    fn fault(&mut self, at: VertexId, cause: FaultCause) -> Stop<()> {
        let known = &self.reasoner.known;
        let culprit = self.reasoner.culprit.map(|it| (known.interval(it), known.provenance(it)));
        let is_of_parameter = matches!(cause, FaultCause::Argument(check, _) if self.program.checks[check].argument_of.is_none());
        let counts = match self.slice.question.goal {
            Goal::Faults => !is_of_parameter,
            // A replay knows every value, so there the search has made sure that it does not depend on any.
            Goal::CertainFaults => {
                !is_of_parameter
                    && matches!(cause, FaultCause::Argument(..))
                    && culprit.is_some_and(|it| it.1.is_none())
            }
            Goal::Rule { .. }
            | Goal::Clause { .. }
            | Goal::Asserts
            | Goal::Ring
            | Goal::Standstill
            | Goal::Guarded
            | Goal::LockOrder
            | Goal::Marks => false,
        };
        self.record(at, Happening::Faults);
        if counts && self.slice.is_focus[at] {
            self.breach(at, BreachKind::Fault(cause, culprit));
        }
        Stop::Trap(Trap::Overflow)
    }

    /// Keeps the temporaries that the body reads once it goes on at the call at `position`.
    fn keep_temporaries(&mut self, slot: usize, position: usize) {
        let is_open = self.memory.calls.iter().any(|call| call.slot == slot);
        let mut kept = Vec::<TemporaryId>::new();
        for instruction in &self.body.code[position + usize::from(is_open)..] {
            instruction.visit_operands(&mut |operand| {
                if let Operand::Temporary(temporary) = *operand {
                    kept.push(temporary);
                }
            });
        }
        for (temporary, value) in self.temporaries.entries().filter(|it| kept.contains(&it.0)) {
            let at = self.memory.rooms.partition_point(|it| it.0 <= slot);
            value.iter().for_each(|&value| self.memory.rooms.insert(at, (slot, temporary, value)));
        }
    }

    pub fn mark(&mut self, mark: Mark) {
        if matches!(self.slice.question.goal, Goal::Marks) {
            self.tally.marks.push(match mark {
                Mark::Decision(at, part, Closure::Way(_))
                    if self.slice.roles[at].form == Form::Race =>
                {
                    Mark::Decision(at, part, Closure::Way(Way::Done))
                }
                Mark::Decision(..) | Mark::Exit(..) => mark,
            });
        }
    }

    pub fn take(&mut self, at: VertexId, edge: &Edge) -> Next<VertexId> {
        if !edge.code.is_empty() {
            meaning::run_quiet(&edge.code, &self.slice.survey.graph.scopes, self);
        }
        self.tally.has_looped |=
            edge.to <= at && matches!(edge.next, Next::To(()) | Next::Back(()));
        edge.next.map(|()| edge.to)
    }

    /// `code` is the scheduler's for the failure.
    pub fn catcher(&mut self, at: VertexId, code: i64) -> Option<HandlerId> {
        let graph = self.slice.survey.graph;
        (self.failure, self.reasoner.site) = (code as u16, at);
        (at.index() < graph.vertices.len()).then(|| meaning::find_handler(graph, at, self))?
    }
}

impl<'a> World for InTurn<'_, 'a, '_> {
    type Domain = Executor<'a>;
    type NoAnswer = Setback;

    fn domain(&mut self) -> &mut Executor<'a> {
        self.executor
    }

    fn admits(&mut self, check: CheckId, ty: Type, value: Operand) -> bool {
        let executor = &mut *self.executor;
        let (check, catalog) = (&executor.program.checks[check], executor.catalog);
        // An answer is made up within its range. One outside it is a failure, which is tried anyway.
        if check.answer_of.is_some() {
            return true;
        }
        let value = executor.operand(value);
        let refusal = match check.argument_of {
            Some(_) if executor.is_blunt => (executor.reasoner.tries_faults
                && executor.reasoner.choices.guess(2) == 1)
                .then_some(0),
            Some(_) => executor.reasoner.refusal(check, value, ty, catalog),
            None if executor.doubts_parameters => {
                executor.reasoner.refusal(check, value, ty, catalog)
            }
            None => executor.reasoner.rely_on(check, value, ty, catalog),
        };
        self.refused = refusal.unwrap_or(0);
        refusal.is_none()
    }

    fn call(&mut self, call: &RobotCall) -> Result<(), Setback> {
        self.executor.poll(call, self.turn.as_deref_mut().ok_or(Setback::Waits)?)
    }

    fn read_clock(&mut self) -> Term {
        let executor = &mut *self.executor;
        if executor.pace == Pace::Scripted {
            return Term::Int(executor.memory.now.into());
        }
        executor.reasoner.unknown(Type::Duration, executor.catalog, Provenance::Other, None)
    }

    fn set_timer(&mut self, length: Operand) {
        // In any order, a timer runs out whenever it is given a turn, but not in the one that sets it.
        let nanos = match self.executor.pace {
            Pace::Scripted => {
                let length = self.executor.operand(length);
                self.executor.reasoner.some_duration(length)
            }
            Pace::Prompt | Pace::AnyOrder => 1,
        };
        self.turn.iter_mut().for_each(|turn| turn.timer(Duration::from_nanos(nanos)));
    }

    fn pick_lock(&mut self, lock: LockId, index: Operand) -> Result<(), Setback> {
        let executor = &mut *self.executor;
        let (slice, mut value) = (executor.slice, executor.operand(index));
        let is_ignored = index.literal().is_none() && slice.ignores_indexes();
        if is_ignored || slice.is_contested(executor.reasoner.site) {
            // A branch that is left out may hold the lock, and that would end the turn here.
            if executor.reasoner.choices.choose(2) == 1 {
                return Err(Setback::Waits);
            }
            // A branch that really waits keeps the index that it has computed.
            if executor.body.reads().iter().any(|&it| executor.program.variables[it].is_shared) {
                value = executor.lost(Type::Int, Provenance::Other, LossKind::OtherBranch);
            }
        }
        let mut locks = slice.survey.schedule.locks(executor.program, lock);
        if !executor.reasoner.requires_index(value, Interval::new(0, locks.len() as i128 - 1)) {
            return Err(Setback::Faults(FaultCause::LockIndex(lock)));
        }
        if is_ignored {
            let own = slice.survey.schedule.extent.locks as u16
                + slice.lane_of(executor.reasoner.site).slot;
            (locks, value) = (own..own + 1, Term::Int(0));
            executor.reasoner.loss.get_or_insert(Loss {
                vertex: executor.reasoner.site,
                kind: LossKind::OtherBranch,
            });
        }
        let index = executor.reasoner.split(value) as i64;
        self.turn.iter_mut().for_each(|turn| _ = turn.lock(locks.clone(), index, ""));
        Ok(())
    }
}
