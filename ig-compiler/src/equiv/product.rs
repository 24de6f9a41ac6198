//! Runs both graphs on the same responses, call by call, breadth first.
//!
//! At each call, every sample is tried as its answer, and so is an error. A pair of positions that
//! was seen before is not followed again, so the search ends if the variables take few values. The
//! first difference that it finds is on a shortest run.

use super::verdict::Verdict;
use crate::explore::{
    GraphState, Oracle, PartialValue, Response, RunEnd, Samples, Successor, Walker, budget, script,
};
use crate::ir::{CallKind, Callee, CalleeId, Program, Scalar};
use std::collections::HashSet;

/// A machine in the middle of a vertex, with the responses that it has had there.
#[derive(Clone, PartialEq, Eq, Hash)]
struct PartialStep {
    state: GraphState,
    responses: Vec<Response>,
}

/// The next thing that can be seen of a machine.
enum Observed {
    Call(PartialStep, CalleeId, Vec<PartialValue>),
    /// With its result, if it has one.
    Terminates(Option<String>),
    /// With the enum's value, if it fails with one.
    Fails(Option<String>),
    /// It goes on for ever without a call.
    Spins,
}

/// Gives the responses so far, and notes the call after them.
struct Responses<'a> {
    responses: std::slice::Iter<'a, Response>,
    pending: Option<(CalleeId, Vec<PartialValue>)>,
    /// Whether a value was too large to keep, and so is not known.
    has_guessed: bool,
}

impl Oracle for Responses<'_> {
    fn response(&mut self, callee: CalleeId, arguments: &[PartialValue]) -> Option<Response> {
        let response = self.responses.next().copied();
        self.pending = response.is_none().then(|| (callee, arguments.to_vec()));
        response
    }

    fn guess(&mut self, _: usize) -> usize {
        self.has_guessed = true;
        0
    }
}

/// Both machines at the same call.
struct CallPair {
    positions: [PartialStep; 2],
    callees: [CalleeId; 2],
    predecessor: Predecessor,
}

#[derive(Clone, Copy)]
enum Predecessor {
    /// With the index of the parameters.
    Start(usize),
    /// With the index of the pair before, and the response to its call.
    Response(usize, Response),
}

struct Product<'a> {
    walkers: [Walker<'a>; 2],
    starts: Vec<Vec<PartialValue>>,
    pairs: Vec<CallPair>,
    seen: HashSet<[PartialStep; 2]>,
    /// The steps that are left. A wide state counts as several.
    fuel: usize,
}

pub fn compare(walkers: [Walker<'_>; 2], order: &[usize], samples: Samples) -> Verdict {
    let (starts, has_every_start) = samples.starts();
    let fuel = 8 * walkers.iter().map(|walker| budget(walker.graph)).sum::<usize>();
    let mut product = Product { walkers, starts, pairs: Vec::new(), seen: HashSet::new(), fuel };
    match (product.explore(&samples, order), samples.inexact) {
        (Err(verdict), _) => verdict,
        (Ok(()), None) if has_every_start => Verdict::Equivalent,
        (Ok(()), inexact) => {
            let cause = inexact.map_or("the parameters have too many combinations".into(), |name| format!("`{name}` goes into arithmetic, is compared with more than a few constants, or has too many parts"));
            Verdict::Undecided {
                reason: format!(
                    "they agree on every value that was tried, but {cause}, so those do not stand for all"
                ),
            }
        }
    }
}

impl Product<'_> {
    fn explore(&mut self, samples: &Samples, order: &[usize]) -> Result<(), Verdict> {
        for index in 0..self.starts.len() {
            let first = self.starts[index].clone();
            let second: Vec<PartialValue> = order
                .iter()
                .zip(self.walkers[1].graph.parameters())
                .map(|(&position, &id)| {
                    self.walkers[1].program.translate(
                        first[position],
                        self.walkers[0].program,
                        self.walkers[1].program.variables[id].ty,
                    )
                })
                .collect();
            let states = [self.walkers[0].start(&first), self.walkers[1].start(&second)];
            self.visit(
                states.map(|state| PartialStep { state, responses: Vec::new() }),
                Predecessor::Start(index),
            )?;
        }
        let mut next = 0;
        while let Some(&CallPair { ref positions, callees, .. }) = self.pairs.get(next) {
            let positions = positions.clone();
            for response in samples.answers[callees[0]]
                .iter()
                .copied()
                .map(Response::Answer)
                .chain([Response::Failed])
            {
                let mut positions = positions.clone();
                positions[0].responses.push(response);
                positions[1].responses.push(match (response, self.callee(1, callees[1]).result) {
                    (Response::Answer(value), Some(ty)) => Response::Answer(
                        self.walkers[1].program.translate(value, self.walkers[0].program, ty),
                    ),
                    _ => response,
                });
                self.visit(positions, Predecessor::Response(next, response))?;
            }
            next += 1;
        }
        Ok(())
    }

    fn visit(
        &mut self,
        [first, second]: [PartialStep; 2],
        predecessor: Predecessor,
    ) -> Result<(), Verdict> {
        match [self.observe(0, first)?, self.observe(1, second)?] {
            [Observed::Terminates(a), Observed::Terminates(b)]
            | [Observed::Fails(a), Observed::Fails(b)]
                if a == b => {}
            [Observed::Spins, Observed::Spins] => {}
            [Observed::Call(first, a, a_arguments), Observed::Call(second, b, b_arguments)]
                if self.is_same_call((a, &a_arguments), (b, &b_arguments)) =>
            {
                let positions = [first, second];
                if self.seen.insert(positions.clone()) {
                    self.pairs.push(CallPair { positions, callees: [a, b], predecessor });
                }
            }
            observed => return Err(self.difference(&observed, predecessor)),
        }
        Ok(())
    }

    fn observe(&mut self, side: usize, mut position: PartialStep) -> Result<Observed, Verdict> {
        // Brent's way to find a cycle: compare with a checkpoint that moves at each power of 2.
        let (mut checkpoint, mut steps) = (None, 0usize);
        loop {
            let spent = 1 + (position.state.values.len() + position.responses.len()) / 4;
            let reason = || {
                "no difference was found within the budget of states: a variable takes too many values".into()
            };
            self.fuel = self
                .fuel
                .checked_sub(spent)
                .ok_or_else(|| Verdict::Undecided { reason: reason() })?;
            let mut responses = Responses {
                responses: position.responses.iter(),
                pending: None,
                has_guessed: false,
            };
            let (next, walker) =
                (self.walkers[side].step(&position.state, &mut responses), &self.walkers[side]);
            let result = walker
                .result(&position.state)
                .filter(|_| matches!(next, Successor::Ends(RunEnd::Terminated)));
            let mut seen = responses.pending.iter().flat_map(|it| &it.1).chain(&result);
            if responses.has_guessed || !seen.all(|&value| walker.program.is_whole(value)) {
                return Err(Verdict::Undecided { reason: reason() });
            }
            let state = match (next, responses.pending) {
                (_, Some((callee, arguments))) => {
                    return Ok(Observed::Call(position, callee, arguments));
                }
                (Successor::To(state, _) | Successor::Waits(state), _) => state,
                (Successor::Ends(RunEnd::Terminated), _) => {
                    return Ok(Observed::Terminates(result.map(|it| walker.program.show(it))));
                }
                _ => {
                    return Ok(Observed::Fails(
                        walker.failed_with().map(|it| walker.program.catalog.show(it)),
                    ));
                }
            };
            if checkpoint.as_ref() == Some(&state) {
                return Ok(Observed::Spins);
            }
            steps += 1;
            if steps.is_power_of_two() {
                checkpoint = Some(state.clone());
            }
            position = PartialStep { state, responses: Vec::new() };
        }
    }

    fn callee(&self, side: usize, callee: CalleeId) -> &Callee {
        &self.walkers[side].program.robot.callees[callee]
    }

    fn is_same_call(
        &self,
        (a, a_arguments): (CalleeId, &[PartialValue]),
        (b, b_arguments): (CalleeId, &[PartialValue]),
    ) -> bool {
        let same = |(&a, &b): (&PartialValue, &PartialValue)| match (a, b) {
            // An inferred robot takes an `f64` where a declared one may take an `i64`.
            (Some(Scalar::Int(int)), Some(Scalar::Float(float)))
            | (Some(Scalar::Float(float)), Some(Scalar::Int(int))) => {
                Scalar::Float(int as f64) == Scalar::Float(float) && float as i128 == int.into()
            }
            (
                Some(Scalar::Int(_) | Scalar::Float(_) | Scalar::Bool(_)),
                Some(Scalar::Int(_) | Scalar::Float(_) | Scalar::Bool(_)),
            ) => a == b,
            // The ids of strings and types differ between programs.
            _ => self.walkers[0].program.show(a) == self.walkers[1].program.show(b),
        };
        let (a, b) = (self.callee(0, a), self.callee(1, b));
        (&a.name, a.kind, a_arguments.len()) == (&b.name, b.kind, b_arguments.len())
            && a_arguments.iter().zip(b_arguments).all(same)
    }

    fn difference(&self, observed: &[Observed; 2], mut predecessor: Predecessor) -> Verdict {
        let mut calls = Vec::new();
        let start = loop {
            match predecessor {
                Predecessor::Start(index) => break index,
                Predecessor::Response(index, response) => {
                    calls.push((self.walkers[0].program, self.pairs[index].callees[0], response));
                    predecessor = self.pairs[index].predecessor;
                }
            }
        };
        calls.reverse();
        // `ig run` prints a call only when it is answered, so the script has to answer the calls
        // that differ. If they are of one kind, one answer does for both graphs.
        let mut last = Vec::from_iter((0..2).filter_map(|side| {
            if let Observed::Call(_, callee, _) = observed[side] {
                Some((side, callee))
            } else {
                None
            }
        }));
        last.dedup_by(|a, b| {
            let (a, b) = (self.callee(a.0, a.1), self.callee(b.0, b.1));
            a.kind == b.kind && (a.name == b.name || a.kind == CallKind::Condition)
        });
        calls.extend(last.into_iter().map(|(side, callee)| {
            let program = self.walkers[side].program;
            (
                program,
                callee,
                Response::Answer(
                    self.callee(side, callee).result.and_then(|ty| program.any_value(ty)),
                ),
            )
        }));
        let Walker { program, graph, .. } = self.walkers[0];
        let describe_both = |with_kind| {
            [0, 1].map(|side| describe(self.walkers[side].program, &observed[side], with_kind))
        };
        let [first, second] = describe_both(false);
        Verdict::Different {
            script: script(program, graph, &self.starts[start], calls),
            then: describe_both(first == second),
        }
    }
}

fn describe(program: &Program, observed: &Observed, with_kind: bool) -> String {
    match observed {
        Observed::Call(_, callee, arguments) => {
            let call = program.show_call(*callee, arguments);
            let kind = program.robot.callees[*callee].kind.as_str();
            if with_kind { format!("calls the {kind} {call}") } else { format!("calls {call}") }
        }
        Observed::Terminates(None) => "terminates".into(),
        Observed::Terminates(Some(result)) => format!("returns {result}"),
        Observed::Fails(None) => "stops with a fault".into(),
        Observed::Fails(Some(variant)) => format!("fails with {variant}"),
        Observed::Spins => "goes on for ever without a call".into(),
    }
}
