//! Runs both graphs on the same unknown values, call by call.
//!
//! Both read the same symbols, and an operation that one has done is a fact that the other finds. So
//! equal arguments are the same term. If every pair of positions is at the same call, that is a proof.
//! A pair that is not may be impossible, so all that comes of it is values for `product` to try.

use crate::ids::{Id, IdVec};
use crate::ir::meaning::{Domain, Interruption};
use crate::ir::{
    CalleeId, Instruction, Place, RobotCall, Scalar, TemporaryId, Type, VariableId, VertexId,
};
use crate::model::{Executor, Pace, RunMemory, Setback, Slice};
use crate::unknowns::{
    Choices, Constraints, Provenance, Reasoner, Solution, Summary, Term, TermTable,
};
use std::collections::{HashMap, HashSet};
use std::mem;

/// The most vertices between two calls, and the most ways on from one pair of positions.
const MOST_QUIET_STEPS: usize = 10_000;
const MOST_PATHS: usize = 4096;

pub enum TwinVerdict {
    Equivalent,
    /// The parameters and the answers of a run on which they may differ, with the parts of those terms.
    MayDiffer(Vec<Term>, Vec<(CalleeId, Term)>, TermTable),
    Open,
}

/// Where one graph stands: at a call, unless it has not begun.
#[derive(Clone, Default)]
struct TwinPosition {
    vertex: VertexId,
    instruction: usize,
    memory: RunMemory,
    temporaries: IdVec<TemporaryId, Option<Term>>,
}

/// What one graph does next.
enum Sight<'a> {
    Call(&'a RobotCall),
    Terminates(Option<Term>),
    /// With the name of the enum's value, if it fails with one.
    Fails(Option<String>),
    TakesTooLong,
}

struct TwinPair {
    positions: [TwinPosition; 2],
    known: Constraints,
    /// The pair before, the constraints before they were collected, and the inputs on the way.
    before: Option<usize>,
    uncollected: Constraints,
    inputs: Vec<(Option<CalleeId>, Term)>,
}

pub struct Twins<'a> {
    executors: [Executor<'a>; 2],
    /// Each executor borrows it while it runs.
    reasoner: Reasoner,
    /// For each parameter of the second graph, its position among those of the first.
    order: &'a [usize],
    pairs: Vec<TwinPair>,
    seen: HashSet<Vec<u64>>,
    summaries: HashMap<Vec<u64>, Summary>,
    has_looped: bool,
}

impl<'a> Twins<'a> {
    pub fn new(slices: &'a [Slice<'a>; 2], order: &'a [usize]) -> Self {
        let demands = |slice: &Slice<'_>| {
            let (program, graph) = (slice.survey.program, slice.survey.graph);
            let checks = graph.vertices[graph.start].body.code.iter().filter_map(|it| {
                if let Instruction::Check { check, .. } = *it {
                    Some(&program.checks[check])
                } else {
                    None
                }
            });
            let demands = checks
                .filter(|it| it.argument_of.is_none() && it.answer_of.is_none())
                .flat_map(|it| &it.demands);
            HashSet::<String>::from_iter(demands.map(|it| it.text.clone()))
        };
        let mut executors = slices.each_ref().map(|slice| Executor::new(slice, Pace::Prompt));
        // Outside a range that both have, both fault at once.
        executors
            .iter_mut()
            .for_each(|it| it.doubts_parameters = demands(&slices[0]) != demands(&slices[1]));
        let mut reasoner = Reasoner::default();
        reasoner.tries_faults = true;
        let (pairs, seen, summaries) = Default::default();
        Self { executors, reasoner, order, pairs, seen, summaries, has_looped: false }
    }

    /// Only a search that does not widen can give values.
    pub fn compare(mut self, widens: bool, mut budget: usize) -> TwinVerdict {
        let mut before = None;
        while before.is_none_or(|it| it < self.pairs.len()) {
            self.reasoner.choices = Choices::default();
            for paths in 0.. {
                let (pair, sights) = self.step(before);
                budget = budget.saturating_sub(1 + mem::take(&mut self.reasoner.table.work) / 16);
                let is_possible = !pair.uncollected.is_impossible;
                if budget == 0
                    || paths == MOST_PATHS
                    || is_possible && sights.iter().any(|it| matches!(it, Sight::TakesTooLong))
                {
                    return TwinVerdict::Open;
                }
                let mut pair = pair;
                match is_possible.then(|| self.agree(&mut pair, &sights)) {
                    Some(false) if widens => return TwinVerdict::Open,
                    Some(false) => return self.values(pair).unwrap_or(TwinVerdict::Open),
                    Some(true) if matches!(sights[0], Sight::Call(_)) => self.add(pair, widens),
                    _ => {}
                }
                if !self.reasoner.choices.advance() {
                    break;
                }
            }
            before = Some(before.map_or(0, |it| it + 1));
        }
        TwinVerdict::Equivalent
    }

    /// Answers the call at which a pair stands, or else begins, and runs both graphs on.
    fn step(&mut self, before: Option<usize>) -> (TwinPair, [Sight<'a>; 2]) {
        let (mut positions, mut inputs) = (<[TwinPosition; 2]>::default(), Vec::new());
        (self.reasoner.known, self.has_looped) = (Constraints::default(), false);
        let mut failures = [None; 2];
        if let Some(pair) = before.map(|it| &self.pairs[it]) {
            (positions, self.reasoner.known) = (pair.positions.clone(), pair.known.clone());
            failures = self.answer(&mut positions, &mut inputs);
        } else {
            self.begin(&mut positions, &mut inputs);
        }
        let sights = [0, 1].map(|side| {
            self.with(side, &mut positions[side], |executor, at| run(executor, at, failures[side]))
        });
        let (known, uncollected) = (Constraints::default(), self.reasoner.known.clone());
        (TwinPair { positions, known, before, uncollected, inputs }, sights)
    }

    fn with<T>(
        &mut self,
        side: usize,
        position: &mut TwinPosition,
        work: impl FnOnce(&mut Executor<'a>, &mut TwinPosition) -> T,
    ) -> T {
        let executor = &mut self.executors[side];
        let mut swap = |executor: &mut Executor<'a>, position: &mut TwinPosition| {
            mem::swap(&mut executor.reasoner, &mut self.reasoner);
            mem::swap(&mut executor.memory, &mut position.memory);
            mem::swap(&mut executor.temporaries, &mut position.temporaries);
        };
        executor.body = &executor.slice.survey.graph.vertices[position.vertex].body;
        swap(executor, position);
        let result = work(executor, position);
        swap(executor, position);
        self.has_looped |= mem::take(&mut executor.tally).has_looped;
        result
    }

    fn begin(
        &mut self,
        positions: &mut [TwinPosition; 2],
        inputs: &mut Vec<(Option<CalleeId>, Term)>,
    ) {
        let (program, graph) = (self.executors[0].program, self.executors[0].slice.survey.graph);
        let unknown = |&it: &VariableId| {
            (
                None,
                self.reasoner.unknown(
                    program.variables[it].ty,
                    &program.catalog,
                    Provenance::Parameter(it),
                    None,
                ),
            )
        };
        inputs.extend(graph.parameters().iter().map(unknown));
        for (side, position) in positions.iter_mut().enumerate() {
            let (program, slice) = (self.executors[side].program, self.executors[side].slice);
            let graph = slice.survey.graph;
            (position.vertex, position.temporaries) =
                (graph.start, graph.vertices[graph.start].body.temporaries.with_each(None));
            for &variable in &slice.live[graph.start] {
                let zero = Scalar::zero(program.variables[variable].ty)
                    .map(|it| self.reasoner.table.constant(it, &program.catalog));
                zero.into_iter().for_each(|zero| position.memory.set((variable, 0), zero));
            }
            for (index, &variable) in graph.parameters().iter().enumerate() {
                position.memory.set((variable, 0), inputs[[index, self.order[index]][side]].1);
            }
        }
    }

    fn call_at(&self, side: usize, position: &TwinPosition) -> Option<&'a RobotCall> {
        let code = &self.executors[side].slice.survey.graph.vertices[position.vertex].body.code;
        if let Instruction::Call(call) = code.get(position.instruction)? {
            Some(call)
        } else {
            None
        }
    }

    /// Returns, for each side, the call if it has failed there.
    fn answer(
        &mut self,
        positions: &mut [TwinPosition; 2],
        inputs: &mut Vec<(Option<CalleeId>, Term)>,
    ) -> [Option<CalleeId>; 2] {
        let [Some(first), Some(second)] = [0, 1].map(|side| self.call_at(side, &positions[side]))
        else {
            return [None; 2];
        };
        let calls = [first, second];
        if self.reasoner.choices.choose(2) == 1 {
            return calls.map(|call| Some(call.callee));
        }
        positions.iter_mut().for_each(|position| position.instruction += 1);
        let programs = self.executors.each_ref().map(|it| it.program);
        let Some(ty) = programs[0].robot.callees[first.callee].result else { return [None; 2] };
        let value =
            self.reasoner.unknown(ty, &programs[0].catalog, Provenance::Answer(first.callee), None);
        inputs.push((Some(first.callee), value));
        let checks = [0, 1].map(|side| {
            Some(
                &programs[side].checks
                    [self.executors[side].slice.survey.answer_checks[calls[side].callee]?],
            )
        });
        let texts = checks.map(|check| {
            Vec::from_iter(check.iter().flat_map(|it| &it.demands).map(|it| &it.text))
        });
        [0, 1].map(|side| {
            let (callee, catalog) = (calls[side].callee, &programs[side].catalog);
            calls[side]
                .answer
                .into_iter()
                .for_each(|it| positions[side].temporaries[it] = Some(value));
            let (check, ty) = (checks[side]?, programs[side].robot.callees[callee].result?);
            // Outside a range that both have, the call fails for both, which is tried anyway.
            let judge = if texts[0] == texts[1] { Reasoner::rely_on } else { Reasoner::refusal };
            judge(&mut self.reasoner, check, value, ty, catalog).map(|_| callee)
        })
    }

    fn agree(&mut self, pair: &mut TwinPair, sights: &[Sight<'a>; 2]) -> bool {
        let agrees = match sights {
            [Sight::Fails(a), Sight::Fails(b)] => a == b,
            [Sight::Terminates(None), Sight::Terminates(None)] => true,
            [Sight::Terminates(Some(a)), Sight::Terminates(Some(b))] => {
                let types = self.executors.each_ref().map(|it| {
                    it.slice
                        .survey
                        .graph
                        .result
                        .map_or(Type::Bool, |result| it.program.variables[result].ty)
                });
                self.are_same([*a, *b], types)
            }
            [Sight::Call(a), Sight::Call(b)] => {
                let callees = [(0, a), (1, b)]
                    .map(|(side, call)| &self.executors[side].program.robot.callees[call.callee]);
                (&callees[0].name, callees[0].kind, a.arguments.len())
                    == (&callees[1].name, callees[1].kind, b.arguments.len())
                    && (0..a.arguments.len()).all(|index| {
                        let values = [(0, a), (1, b)].map(|(side, call)| {
                            self.with(side, &mut pair.positions[side], |it, _| {
                                it.operand(call.arguments[index])
                            })
                        });
                        self.are_same(values, callees.map(|it| it.parameters[index].ty))
                    })
            }
            _ => false,
        };
        pair.uncollected = self.reasoner.known.clone();
        agrees
    }

    fn are_same(&mut self, values: [Term; 2], types: [Type; 2]) -> bool {
        let catalogs = self.executors.each_ref().map(|it| it.catalog);
        catalogs[0].is_same_type(types[0], catalogs[1], types[1])
            && self.reasoner.are_identical(values, types[0], catalogs[0])
    }

    fn add(&mut self, mut pair: TwinPair, widens: bool) {
        let (mut control, mut owners) = (Vec::new(), Vec::new());
        for (position, executor) in pair.positions.iter_mut().zip(&self.executors) {
            let (slice, vertex) = (executor.slice, position.vertex);
            position.memory.variables.retain(|it| slice.live[vertex].contains(&it.0.0));
            control.extend([vertex.index() as u64, position.instruction as u64]);
            control.extend(position.temporaries.iter().map(|it| u64::from(it.is_some())));
            position.memory.write_control(&mut control);
            let variables = position.memory.variables.iter().map(|it| Some(it.0.0));
            let all = variables.chain(position.temporaries.iter().flatten().map(|_| None));
            owners.extend(all.map(|owner| (slice.survey.landmarks().of(owner), owner)));
        }
        let mut roots = Vec::new();
        for position in &mut pair.positions {
            roots.extend(
                position
                    .memory
                    .terms()
                    .into_iter()
                    .chain(position.temporaries.iter_mut().flatten()),
            );
        }
        self.reasoner.collect(&mut roots);
        if widens
            && self.has_looped
            && self
                .reasoner
                .widen_among(&mut self.summaries, control.clone(), &mut roots, &owners)
                .is_none()
        {
            return;
        }
        roots.iter().for_each(|root| root.write(&mut control));
        self.reasoner.known.write(&mut control);
        if self.seen.insert(control) {
            pair.known = self.reasoner.known.clone();
            self.pairs.push(pair);
        }
    }

    fn values(&mut self, last: TwinPair) -> Option<TwinVerdict> {
        let (mut solution, mut inputs) = (Solution::default(), Vec::new());
        for pair in std::iter::successors(Some(&last), |pair| Some(&self.pairs[pair.before?])) {
            let mut own = pair.inputs.clone();
            solution.go_back(
                &pair.uncollected,
                &mut Vec::from_iter(own.iter_mut().map(|it| &mut it.1)),
            )?;
            inputs.extend(own);
        }
        let (program, graph) = (self.executors[0].program, self.executors[0].slice.survey.graph);
        let (mut parameters, mut answers) = (Vec::new(), Vec::new());
        for (callee, input) in inputs {
            let ty = callee.map_or_else(
                || Some(program.variables[graph.parameters()[parameters.len()]].ty),
                |it| program.robot.callees[it].result,
            )?;
            let value = solution.value(input, ty, &mut self.reasoner, &program.catalog)?;
            match callee {
                Some(callee) => answers.push((callee, value)),
                None => parameters.push(value),
            }
        }
        Some(TwinVerdict::MayDiffer(parameters, answers, mem::take(&mut self.reasoner.table)))
    }
}

/// Runs one graph up to what can next be seen of it. `failed` is the call at which it stands, if that has failed.
fn run<'a>(
    executor: &mut Executor<'a>,
    at: &mut TwinPosition,
    mut failed: Option<CalleeId>,
) -> Sight<'a> {
    let graph = executor.slice.survey.graph;
    for _ in 0..MOST_QUIET_STEPS {
        let (vertex, body) = (at.vertex, &*graph.vertices[at.vertex].body);
        executor.reasoner.site = vertex;
        executor.reasoner.table.work += 1;
        let outcome = match failed.take() {
            Some(callee) => Err((Interruption::NoAnswer(Setback::Failed(callee)), 0)),
            None => executor.run_code(at.instruction, None),
        };
        let edge = match outcome {
            Ok(branch) => Some(graph.vertices[vertex].edge(branch)),
            Err((Interruption::Wait, _)) => None,
            Err((Interruption::NoAnswer(Setback::Waits), position)) => {
                at.instruction = position;
                return if let Instruction::Call(call) = &body.code[position] {
                    Sight::Call(call)
                } else {
                    Sight::TakesTooLong
                };
            }
            Err((Interruption::End, _)) => {
                return Sight::Terminates(
                    graph.result.map(|it| executor.load(Place::Variable(it))),
                );
            }
            Err((
                Interruption::Trap(_)
                | Interruption::OutOfRange(_)
                | Interruption::NoAnswer(Setback::Faults(_)),
                _,
            )) => return Sight::Fails(None),
            Err((interruption, _)) => {
                let (failure, variant) = executor.failure_of(&interruption);
                let Some(handler) = executor.catcher(vertex, failure.into()) else {
                    return Sight::Fails(variant.map(|it| executor.catalog.show(it)));
                };
                Some(&graph.handlers[handler].edge)
            }
        };
        executor.tally.has_looped |= edge.is_none();
        edge.into_iter().for_each(|edge| _ = executor.take(vertex, edge));
        (at.vertex, at.instruction) = (edge.map_or(vertex, |edge| edge.to), 0);
        executor.enter(&graph.vertices[at.vertex].body);
    }
    Sight::TakesTooLong
}
