//! Turns what a search has found into a run, and that into one on real values.

use super::executor::Given;
use super::machine::ModelState;
use super::memory::RunMemory;
use super::question::{Breach, BreachKind};
use super::run::{CallEnd, Happening, ModelRun};
use super::search::{LegId, Search};
use crate::unknowns::{Choices, Constraints, LossKind, Solution, Term};
use std::collections::VecDeque;
use std::mem;

/// How many more transitions a replay may make, past its choices or past its breach.
const MOST_AFTERWARD: usize = 200;

/// The constraints at the end of a transition, and the number of events by then.
type RunStage = (Constraints, usize);

impl<'a> Search<'a> {
    fn path(&self, last: LegId) -> Vec<LegId> {
        let mut path =
            Vec::from_iter(std::iter::successors(Some(last), |&leg| self.legs[leg].before));
        path.pop();
        path.reverse();
        path
    }

    /// The run that ends in this leg, with unknown values.
    pub fn tell(&mut self, last: LegId) -> ModelRun {
        let mut run = self.retrace(last).0;
        run.table = self.model.executor().reasoner.table.clone();
        run
    }

    fn retrace(&mut self, last: LegId) -> (ModelRun, Vec<RunStage>) {
        let (mut state, mut stages, mut loss) = (self.model.start(), Vec::new(), None);
        self.model.executor().run = Some(ModelRun::default());
        for id in self.path(last) {
            let leg = &self.legs[id];
            let mut executor = self.model.executor();
            (executor.reasoner.choices, executor.is_blunt) =
                (Choices::following(self.picks[leg.picks.clone()].to_vec()), leg.is_blunt);
            drop(executor);
            self.model.advance(&mut state);
            let executor = self.model.executor();
            // Computing loses the least, so any other loss is the likelier cause.
            loss = [loss, executor.reasoner.loss]
                .into_iter()
                .flatten()
                .min_by_key(|it| it.kind == LossKind::Computed);
            stages.push((
                state.known.clone(),
                executor.run.as_ref().map_or(0, |run| run.events.len()),
            ));
            drop(executor);
            self.model.tidy(&mut state);
            if let Some(widened) = leg.state.as_deref().filter(|_| leg.is_widened) {
                let starts = Vec::from_iter(state.memory.calls.iter().map(|call| call.start));
                state = widened.clone();
                state
                    .memory
                    .calls
                    .iter_mut()
                    .zip(starts)
                    .for_each(|(call, start)| call.start = start);
            }
        }
        (ModelRun { loss, ..self.model.executor().run.take().unwrap_or_default() }, stages)
    }

    /// Picks real values for that run, and runs the graph on them, with the same choices of the robot and
    /// the host. What comes of it is a real run, but it need not have the breach. It stops at a breach, at
    /// its end, when it `is_enough`, or a while after the choices have run out.
    pub fn replay(
        &mut self,
        last: LegId,
        is_enough: &dyn Fn(&ModelRun) -> bool,
    ) -> Option<ModelRun> {
        let (told, stages) = self.retrace(last);
        let (steps, given) = (told.steps, self.solve(told, &stages)?);
        let picks =
            self.path(last).into_iter().flat_map(|leg| &self.picks[self.legs[leg].picks.clone()]);
        let picks = Vec::from_iter(picks.copied().filter(|pick| !pick.is_of_values));
        let mut executor = self.model.executor();
        (executor.reasoner.choices, executor.is_blunt) = (Choices::following(picks), false);
        (executor.run, executor.given) = (Some(ModelRun::default()), Some(given));
        drop(executor);
        let mut state = self.model.start();
        let is_real =
            self.play(&mut state, stages.len() + steps as usize + MOST_AFTERWARD, is_enough);
        let mut executor = self.model.executor();
        executor.given = None;
        let finishes = state.memory.finishes.iter().filter(|it| it.1).map(|it| it.0).collect();
        let run = ModelRun {
            finishes,
            time: state.memory.now,
            table: executor.reasoner.table.clone(),
            ..executor.run.take()?
        };
        (is_real && !executor.reasoner.choices.made().iter().any(|pick| pick.is_of_values))
            .then_some(run)
    }

    /// Returns false if the run cannot be had.
    fn play(
        &mut self,
        state: &mut ModelState<'a>,
        mut transitions: usize,
        is_enough: &dyn Fn(&ModelRun) -> bool,
    ) -> bool {
        let mut has_breach = false;
        while transitions > 0 {
            let goes_on = self.model.advance(state);
            let mut executor = self.model.executor();
            let marks = mem::take(&mut executor.tally.marks);
            let Some(run) = executor.run.as_mut().filter(|_| !state.known.is_impossible) else {
                return false;
            };
            run.marks.extend(marks);
            run.has_ended = !goes_on;
            let is_over = run
                .breach
                .as_ref()
                .map(|(breach, events)| is_shown(breach, *events, &state.memory));
            if !goes_on || is_over == Some(true) || is_enough(run) {
                break;
            }
            transitions = if is_over.is_some() && !mem::replace(&mut has_breach, true) {
                MOST_AFTERWARD
            } else {
                transitions - 1
            };
            drop(executor);
            self.model.tidy(state);
        }
        true
    }

    fn solve(&mut self, mut run: ModelRun, stages: &[RunStage]) -> Option<Given> {
        let mut solution = Solution::default();
        for (position, (known, end)) in stages.iter().enumerate().rev() {
            let start = position.checked_sub(1).map_or(0, |before| stages[before].1);
            let mut inputs = Vec::<&mut Term>::new();
            for event in &mut run.events[start..*end] {
                if let Happening::Ends(_, CallEnd::Answer(Some(answer))) = &mut event.what {
                    inputs.push(answer);
                }
            }
            if position == 0 {
                inputs.extend(
                    run.parameters.iter_mut().chain(run.states.iter_mut().map(|it| &mut it.1)),
                );
            }
            solution.go_back(known, &mut inputs)?;
        }
        let (program, graph) = (self.model.slice.survey.program, self.model.slice.survey.graph);
        let reasoner = &mut self.model.executor().reasoner;
        let mut value = |input, ty| solution.value(input, ty, reasoner, &program.catalog);
        let mut given = Given {
            parameters: Vec::new(),
            states: Vec::new(),
            answers: program.robot.callees.with_each(VecDeque::new()),
        };
        for (&input, &variable) in run.parameters.iter().zip(graph.parameters()) {
            given.parameters.push(value(input, program.variables[variable].ty)?);
        }
        for &(address, input) in &run.states {
            given.states.push((address, value(input, program.variables[address.0].ty)?));
        }
        for event in &run.events {
            if let Happening::Ends(start, CallEnd::Answer(Some(input))) = event.what {
                let callee = run.call(start)?.0;
                given.answers[callee]
                    .push_back(value(input, program.robot.callees[callee].result?)?);
            }
        }
        Some(given)
    }
}

/// Whether `ig run` has shown a breach that came after so many events. It shows a call once that has ended,
/// and a fault once the graph has cleaned up.
fn is_shown(breach: &Breach, events: usize, memory: &RunMemory) -> bool {
    let other = match breach.kind {
        BreachKind::Fault(..) => return false,
        BreachKind::Overlap(other) | BreachKind::Clause(Some(other)) => other,
        BreachKind::Pattern | BreachKind::Clause(None) => breach.vertex,
        BreachKind::Ending(_)
        | BreachKind::Assert
        | BreachKind::Ring(_)
        | BreachKind::Standstill(_)
        | BreachKind::Promise(..) => return true,
    };
    !memory
        .calls
        .iter()
        .any(|call| call.start < events && [breach.vertex, other].contains(&call.vertex))
}
