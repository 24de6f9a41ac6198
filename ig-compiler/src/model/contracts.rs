//! The robot's `state`: the assignments of calls, and the tests of `requires` and `keeps`.
//!
//! While an action is open, each of its assignments may happen at any moment. Only the start or end of
//! another call, or an `assert`, can tell. So that is when it is chosen which have happened by then.

use super::executor::Executor;
use super::memory::CallUnderWay;
use super::question::{BreachKind, Goal};
use super::run::{Bearing, CallEnd};
use crate::ir::meaning::Domain;
use crate::ir::{
    Body, Branch, CallKind, Contract, Instruction, Operand, RobotCall, VariableId, VertexId,
};
use crate::unknowns::{LossKind, Provenance, Term};
use std::mem;

fn target(effect: &Body) -> Option<VariableId> {
    effect.code.iter().find_map(Instruction::stored)
}

/// Whether an assignment can come before the call's answer, and before the others that are `pending`.
fn can_happen(contract: &Contract, position: usize, pending: u32) -> bool {
    let own = &contract.effects[position];
    let uses = |effect: &Body, variable: Option<VariableId>| {
        variable.is_some_and(|it| target(effect) == Some(it) || effect.reads().contains(&it))
    };
    let is_awaited = |(earlier, other): (usize, &std::sync::Arc<Body>)| {
        pending & 1 << earlier != 0 && (uses(own, target(other)) || uses(other, target(own)))
    };
    pending & 1 << position != 0
        && !uses(own, contract.result)
        && !contract.effects[..position].iter().enumerate().any(is_awaited)
}

impl<'a> Executor<'a> {
    pub fn begin_states(&mut self) {
        let relevance = &self.slice.relevance;
        for state in
            self.program.specification.states.iter().filter(|it| relevance.is_followed[it.variable])
        {
            for &robot in &relevance.robots {
                let (address, ty) =
                    ((state.variable, robot), self.program.variables[state.variable].ty);
                let given = self
                    .given
                    .iter()
                    .flat_map(|it| &it.states)
                    .find(|it| it.0 == address)
                    .map(|it| it.1);
                let value =
                    state.initial.map(|it| self.literal(it)).or(given).unwrap_or_else(|| {
                        let value = self.reasoner.unknown(
                            ty,
                            self.catalog,
                            Provenance::Variable(state.variable),
                            None,
                        );
                        let refusal = state.check.and_then(|it| {
                            self.reasoner.rely_on(&self.program.checks[it], value, ty, self.catalog)
                        });
                        self.reasoner.known.is_impossible |= refusal.is_some();
                        value
                    });
                self.run
                    .iter_mut()
                    .filter(|_| state.initial.is_none())
                    .for_each(|run| run.states.push((address, value)));
                self.memory.set(address, value);
            }
        }
    }

    /// Runs code that is not the graph's, in the middle of a vertex.
    fn run_aside(&mut self, body: &'a Body) -> Option<Branch> {
        let (outer, temporaries) = (self.body, mem::take(&mut self.temporaries));
        let tries_faults = mem::replace(&mut self.reasoner.tries_faults, true);
        self.enter(body);
        let outcome = self.run_code(0, None).ok();
        (self.body, self.temporaries, self.reasoner.tries_faults) =
            (outer, temporaries, tries_faults);
        outcome
    }

    /// A test that cannot be computed does not hold.
    pub fn holds(&mut self, test: &'a Body) -> bool {
        let outcome = self.run_aside(test);
        let holds = outcome == Some(Branch::Yes);
        if !holds && self.run.as_ref().is_some_and(|run| run.breach.is_none()) {
            let values = test
                .reads()
                .into_iter()
                .filter_map(|it| Some((it, self.peek(Operand::Variable(it))?)))
                .collect();
            self.run.iter_mut().for_each(|run| {
                (run.values, run.test_faults) = (Vec::clone(&values), outcome.is_none())
            });
        }
        holds
    }

    /// Lets a contract's code see the call's arguments and its robot's state.
    fn bind(&mut self, call: &CallUnderWay) -> &'a Contract {
        let contract = &self.program.specification.contracts[call.callee];
        self.robot = call.robot;
        contract
            .parameters
            .iter()
            .zip(&call.arguments)
            .for_each(|(&it, &value)| self.memory.set((it, 0), value));
        contract
    }

    fn is_watched(&self, call: &CallUnderWay) -> bool {
        matches!(self.slice.question.goal, Goal::Clause { callee, robot, .. } if (callee, robot) == (call.callee, call.robot))
            && self.slice.is_focus[call.vertex]
    }

    fn is_keeper(&self, call: &CallUnderWay) -> bool {
        matches!(self.slice.question.goal, Goal::Clause { clause, .. } if clause.is_kept)
            && self.is_watched(call)
    }

    fn check_clause(&mut self, call: &CallUnderWay, changer: Option<VertexId>) {
        let Goal::Clause { clause, .. } = self.slice.question.goal else { return };
        self.bind(call);
        if !self.holds(&clause.test) {
            self.breach(call.vertex, BreachKind::Clause(changer));
        }
    }

    pub fn start_for_contract(&mut self, call: &RobotCall, open: &mut CallUnderWay) {
        let relevance = &self.slice.relevance;
        if !relevance.robots.contains(&open.robot) {
            return;
        }
        open.pending = relevance.effects[call.callee];
        if open.pending != 0 || self.is_watched(open) {
            open.arguments = call.arguments.iter().map(|&it| self.operand(it)).collect();
        }
        if self.is_watched(open) {
            self.let_effects_happen(open.robot);
            self.check_clause(open, None);
        }
        if open.pending == 0 && !self.is_keeper(open) {
            open.arguments.clear();
        }
    }

    /// Carries out any of the assignments that the robot's open actions may have made by now.
    pub fn let_effects_happen(&mut self, robot: u8) {
        let mut last = None;
        loop {
            let mut options = Vec::new();
            for (position, call) in self
                .memory
                .calls
                .iter()
                .enumerate()
                .filter(|it| it.1.robot == robot && it.1.pending != 0)
            {
                let contract = &self.program.specification.contracts[call.callee];
                let is_action = self.program.robot.callees[call.callee].kind == CallKind::Action;
                // Two that can happen in either order do not affect each other, so one order will do.
                let first = last.filter(|&(it, _)| it == position).map_or(0, |(_, effect)| effect);
                let effects = (first..contract.effects.len())
                    .filter(|&it| is_action && can_happen(contract, it, call.pending));
                options.extend(effects.map(|effect| (position, effect)));
            }
            let Some(&(position, effect)) =
                options.get(self.reasoner.choices.choose(options.len() + 1).wrapping_sub(1))
            else {
                return;
            };
            self.memory.calls[position].pending &= !(1 << effect);
            self.apply(&self.memory.calls[position].clone(), effect);
            last = Some((position, effect));
        }
    }

    fn apply(&mut self, call: &CallUnderWay, effect: usize) {
        let effect = &self.bind(call).effects[effect];
        self.note_bearing(call.start, Bearing::Cause);
        self.reasoner.saturates = true;
        let has_run = self.run_aside(effect).is_some();
        self.reasoner.saturates = false;
        if let Some(state) = target(effect).filter(|_| !has_run) {
            let value = self.lost(
                self.program.variables[state].ty,
                Provenance::Variable(state),
                LossKind::Computed,
            );
            self.memory.set((state, call.robot), value);
        }
        for position in 0..self.memory.calls.len() {
            if self.is_keeper(&self.memory.calls[position])
                && self.memory.calls[position].robot == call.robot
            {
                self.check_clause(&self.memory.calls[position].clone(), Some(call.vertex));
            }
        }
    }

    pub fn before_end_for_contract(&mut self, position: usize, end: CallEnd) {
        let call = &self.memory.calls[position];
        if call.pending == 0 && !self.is_keeper(call) {
            return;
        }
        // A call that succeeds with nothing beside it has simply made all of its assignments.
        let is_alone = self
            .memory
            .calls
            .iter()
            .all(|it| !self.is_keeper(it) && (it.slot == call.slot || it.pending == 0));
        if !is_alone || !matches!(end, CallEnd::Answer(_)) {
            self.let_effects_happen(call.robot);
        }
    }

    pub fn end_for_contract(&mut self, call: &CallUnderWay, end: CallEnd) {
        let (CallEnd::Answer(answer), true) = (end, call.pending != 0) else { return };
        let result = self.program.specification.contracts[call.callee].result;
        result.into_iter().for_each(|it| self.memory.set((it, 0), answer.unwrap_or(Term::FALSE)));
        (0..u32::BITS as usize)
            .filter(|it| call.pending & 1 << it != 0)
            .for_each(|effect| self.apply(call, effect));
    }
}
