//! Plays the robot. Each call may succeed with any answer, fail, take a while, or be cancelled too late.

use super::executor::{Executor, Pace};
use super::memory::CallUnderWay;
use super::question::Goal;
use super::run::{CallEnd, Happening};
use super::vertices::Setback;
use crate::ir::meaning::Domain;
use crate::ir::{CallKind, CalleeId, Place, RobotCall, Type};
use crate::unknowns::{Provenance, Solution, Term};
use ig_runtime::engine::{Stop, Turn};
use ig_runtime::{Cancel, Reply, nb};

/// A vertex with more calls waits at each, so that the ways through it are not multiplied.
const MOST_PROMPT_CALLS: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum CallProgress {
    Succeeds,
    Waits,
    Fails,
}

impl Executor<'_> {
    pub fn poll(&mut self, call: &RobotCall, turn: &mut Turn<'_>) -> Result<(), Setback> {
        let (slot, is_action) =
            (turn.room, self.program.robot.callees[call.callee].kind == CallKind::Action);
        let (number, shared) = (
            call.number as u16,
            self.slice.survey.schedule.method_indices[call.callee].unwrap_or(0),
        );
        // A call that may have started early must not keep another branch from its method.
        let is_early = self.pace == Pace::AnyOrder
            && call.number == 0
            && self.slice.is_silent[self.reasoner.site];
        let method =
            if is_early { self.slice.survey.schedule.methods.len() + slot } else { shared } as u16;
        if is_action { turn.act(number, method) } else { turn.ask(number, method) }
            .map_err(|_| Setback::Waits)?;
        let position = self.memory.calls.partition_point(|it| it.slot < slot);
        let is_new = self.memory.calls.get(position).is_none_or(|it| it.slot != slot);
        if is_new {
            self.start(call, slot, position);
        }
        let end = match self.progress(position, is_new, is_action) {
            CallProgress::Waits => return Err(Setback::Waits),
            CallProgress::Fails => CallEnd::Failed,
            CallProgress::Succeeds => CallEnd::Answer(self.answer(call.callee)),
        };
        self.end(position, end);
        if let (Some(temporary), CallEnd::Answer(Some(value))) = (call.answer, end) {
            self.store(Place::Temporary(temporary), value);
        }
        match turn.reply(if end == CallEnd::Failed { Err(nb::Error::Other(())) } else { Ok(()) }) {
            Ok(()) => Ok(()),
            Err(Stop::Error(..)) => Err(Setback::Failed(call.callee)),
            Err(_) => Err(Setback::Waits),
        }
    }

    fn start(&mut self, call: &RobotCall, slot: usize, position: usize) {
        let (vertex, callee, robot) = (self.reasoner.site, call.callee, self.robot);
        self.tally.calls += usize::from(self.tally.breach.is_none());
        let start = self.run.as_ref().map_or(0, |run| run.events.len());
        let mut open = CallUnderWay {
            slot,
            vertex,
            number: call.number,
            callee,
            robot,
            matches: [[false; 2]; 3],
            overlapped: None,
            arguments: Vec::new(),
            pending: 0,
            is_polled: false,
            start,
        };
        if self.run.is_some() {
            // Loading an unknown makes a symbol, which would change the run that is being told.
            let unknown = Term::Symbol(Default::default(), 0);
            let arguments =
                call.arguments.iter().map(|&it| self.peek(it).unwrap_or(unknown)).collect();
            self.record(vertex, Happening::Starts(callee, arguments));
        }
        self.start_for_rule(call, &mut open);
        self.start_for_contract(call, &mut open);
        self.memory.calls.insert(position, open);
    }

    fn progress(&mut self, position: usize, is_new: bool, is_action: bool) -> CallProgress {
        let (slice, at) = (self.slice, self.reasoner.site);
        let options: &[CallProgress] = match self.pace {
            Pace::Prompt if is_new && !is_action && self.body.calls.len() > MOST_PROMPT_CALLS => {
                &[CallProgress::Waits]
            }
            // An error that nothing catches only ends the run.
            Pace::Prompt
                if !slice.minds_faults() && slice.survey.graph.handlers_of(at).next().is_none() =>
            {
                &[CallProgress::Succeeds]
            }
            // A prompt call is a slow one whose branch has the next turn too.
            Pace::AnyOrder if is_new => &[CallProgress::Waits],
            Pace::Prompt | Pace::AnyOrder => &[CallProgress::Succeeds, CallProgress::Fails],
            Pace::Scripted if self.memory.calls[position].is_polled => return CallProgress::Waits,
            Pace::Scripted => &[CallProgress::Succeeds, CallProgress::Waits, CallProgress::Fails],
        };
        let progress = options[self.reasoner.choices.choose(options.len())];
        let is_far = self.is_lazy && !slice.relevance.is_near[slice.survey.graph.lane_of(at)];
        let expected = if is_far { CallProgress::Waits } else { options[0] };
        self.tally.surprises += usize::from(progress != expected);
        self.memory.calls[position].is_polled = self.pace == Pace::Scripted;
        progress
    }

    fn answer(&mut self, callee: CalleeId) -> Option<Term> {
        let ty = self.program.robot.callees[callee].result?;
        if let Some(answer) =
            self.given.as_mut().and_then(|given| given.answers[callee].pop_front())
        {
            return Some(answer);
        }
        if ty == Type::Bool && self.given.is_none() {
            return Some(Term::of_bool(self.reasoner.choices.guess(2) == 0));
        }
        let mut value = self.reasoner.unknown(ty, self.catalog, Provenance::Answer(callee), None);
        // A replay that goes on past its breach needs more answers, and any will do.
        let choices = self.given.is_some().then(|| std::mem::take(&mut self.reasoner.choices));
        if let Some(check) = self.slice.survey.answer_checks[callee] {
            let refusal =
                self.reasoner.rely_on(&self.program.checks[check], value, ty, self.catalog);
            self.reasoner.known.is_impossible |= refusal.is_some();
        }
        if let Some(choices) = choices {
            self.reasoner.choices = choices;
            let mut solution = Solution::default();
            solution.go_back(&self.reasoner.known, &mut [&mut value]);
            value = solution.value(value, ty, &mut self.reasoner, self.catalog).unwrap_or(value);
        }
        Some(value)
    }

    fn end(&mut self, position: usize, end: CallEnd) {
        let CallUnderWay { vertex, start, .. } = self.memory.calls[position];
        self.before_end_for_contract(position, end);
        self.record(vertex, Happening::Ends(start, end));
        let call = self.memory.calls.remove(position);
        self.end_for_rule(&call, end);
        self.end_for_contract(&call, end);
    }

    pub fn on_cancel(&mut self, robot: usize, method: usize) -> Reply<Cancel, ()> {
        let methods = &self.slice.survey.schedule.methods;
        let is_early = |it: &CallUnderWay| {
            self.pace == Pace::AnyOrder && self.slice.is_silent[it.vertex] && it.number == 0
        };
        let is_named = |it: &CallUnderWay| match methods.get(method) {
            Some(&callee) => it.callee == callee && usize::from(it.robot) == robot && !is_early(it),
            None => it.slot == method - methods.len(),
        };
        let Some(position) = self.memory.calls.iter().position(is_named) else {
            return Ok(Cancel::Stopped);
        };
        let call = &self.memory.calls[position];
        let callee = call.callee;
        // An answer that nobody sees is the same as none.
        let is_seen = self.program.robot.callees[callee].kind == CallKind::Action
            || call.matches != [[false; 2]; 3]
            || call.pending != 0
            || matches!(self.slice.question.goal, Goal::Marks);
        // A script says once for each name whether it is too late.
        let decided = self.memory.finishes.iter().find(|it| it.0 == callee).map(|it| it.1);
        let is_too_late =
            decided.unwrap_or_else(|| is_seen && self.reasoner.choices.choose(2) == 1);
        if self.pace == Pace::Scripted && decided.is_none() {
            self.memory.finishes.push((callee, is_too_late));
        }
        if is_too_late {
            self.tally.surprises += 1;
            self.record(
                self.memory.calls[position].vertex,
                Happening::TooLate(self.memory.calls[position].start),
            );
            return Ok(Cancel::TooLate);
        }
        let fails = self.reasoner.choices.choose(2) == 1;
        self.tally.surprises += 2 * usize::from(fails);
        self.end(position, if fails { CallEnd::NotStopped } else { CallEnd::Stopped });
        if fails { Err(nb::Error::Other(())) } else { Ok(Cancel::Stopped) }
    }
}
