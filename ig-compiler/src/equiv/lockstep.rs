//! A proof that needs no values: both graphs go through matching vertices, step for step.
//!
//! A state of the proof is a vertex on each side, and classes of variables that are known to be
//! equal. Both vertices are run on formulas, for every outcome of their tests. They have to make the
//! same calls and risk the same faults. Variables that are set to the same formula form a new class.
//!
//! Take `n = n + 1;` on one side and `m = 1 + m;` on the other, with `n` and `m` in one class. Both
//! get the formula "that class plus 1", so they are in one class again. The state after the step is
//! the same however large `n` is, which is why this works for a counter with no bound, and for a
//! loop that was unrolled.

use super::symbolic::{Effects, Formula, FormulaId, Formulas, Symbolic};
use crate::explore::{Walker, budget};
use crate::ir::meaning::{self, Domain, Interruption};
use crate::ir::{FailForm, Place, Scalar, VariableId, VertexExit, VertexId};
use std::collections::{HashMap, HashSet};

/// The most combinations of outcomes that are tried for one pair of vertices.
const MOST_PATHS: usize = 4096;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Correspondence {
    at: [VertexId; 2],
    /// For each side: the variables that equal one of the other side, each with its class.
    classes: [Vec<(VariableId, usize)>; 2],
}

/// How one side's vertex ends.
#[derive(PartialEq, Eq)]
enum Departure {
    Moves,
    Waits,
    Ends,
    Fails,
}

/// One side after one run of its vertex.
struct SideRun<'a> {
    departure: Departure,
    effects: Effects<'a>,
    to: VertexId,
    /// The variables that are live there, each with its formula.
    values: Vec<(VariableId, FormulaId)>,
}

struct Proof<'a> {
    walkers: &'a [Walker<'a>; 2],
    seen: HashSet<Correspondence>,
    work: Vec<Correspondence>,
    spent: usize,
}

/// `order` has, for each parameter of the second graph, its position among those of the first.
pub fn proves(walkers: &[Walker<'_>; 2], order: &[usize]) -> bool {
    let mut proof = Proof { walkers, seen: HashSet::new(), work: Vec::new(), spent: 0 };
    let mut formulas = Formulas::default();
    let starts = [0, 1].map(|side| {
        let (Walker { program, graph, .. }, mut domain) =
            (&walkers[side], proof.domain(side, &mut formulas, &[]));
        for (position, &variable) in graph.variables.iter().enumerate() {
            let value = match order.get(position) {
                Some(&in_first) => domain.formulas.id(Formula::Class([position, in_first][side])),
                None => match Scalar::zero(program.variables[variable].ty) {
                    Some(zero) => domain.literal(zero),
                    None => domain.formulas.id(Formula::Unrelated(side, variable)),
                },
            };
            domain.store(Place::Variable(variable), value);
        }
        proof.arrive(side, graph.start, domain)
    });
    proof.add(starts);
    let limit = 8 * (budget(walkers[0].graph) + budget(walkers[1].graph));
    while let Some(state) = proof.work.pop() {
        if proof.spent > limit || !proof.holds_at(&state) {
            return false;
        }
    }
    true
}

impl<'a> Proof<'a> {
    fn domain<'f>(
        &self,
        side: usize,
        formulas: &'f mut Formulas<'a>,
        classes: &'f [(VariableId, usize)],
    ) -> Symbolic<'a, 'f> {
        let program = self.walkers[side].program;
        Symbolic {
            program,
            side,
            formulas,
            classes,
            stored: HashMap::new(),
            effects: Effects::default(),
        }
    }

    /// Whether the two vertices match. The states that follow are added to the work.
    fn holds_at(&mut self, state: &Correspondence) -> bool {
        // A vertex that fails has set nothing, so one try covers a failure of any of its calls.
        let can_fail =
            (0..2).any(|side| self.walkers[side].graph.vertices[state.at[side]].body.can_fail());
        self.every_path_matches(state, false) && (!can_fail || self.every_path_matches(state, true))
    }

    fn every_path_matches(&mut self, state: &Correspondence, fails: bool) -> bool {
        let mut formulas = Formulas::default();
        for _ in 0..MOST_PATHS {
            let [first, second] = [0, 1].map(|side| self.run(side, state, fails, &mut formulas));
            if (&first.departure, &first.effects) != (&second.departure, &second.effects) {
                return false;
            }
            if first.departure == Departure::Moves {
                self.add([first, second]);
            }
            if !formulas.advance() {
                return true;
            }
        }
        false
    }

    /// Runs one side's vertex, or if it `fails`, its handlers.
    fn run(
        &mut self,
        side: usize,
        state: &Correspondence,
        fails: bool,
        formulas: &mut Formulas<'a>,
    ) -> SideRun<'a> {
        let (graph, at) = (self.walkers[side].graph, state.at[side]);
        let mut domain = self.domain(side, formulas, &state.classes[side]);
        let exit = if fails {
            meaning::find_handler(graph, at, &mut domain)
                .map(VertexExit::Failure)
                .ok_or(Departure::Fails)
        } else {
            match meaning::run(&graph.vertices[at].body.code, &graph.scopes, &mut domain) {
                Ok(branch) => Ok(VertexExit::Branch(branch)),
                Err(Interruption::Wait) => Err(Departure::Waits),
                Err(Interruption::End) => {
                    domain.effects.outcome =
                        graph.result.map(|result| domain.load(Place::Variable(result)));
                    Err(Departure::Ends)
                }
                Err(Interruption::Fail(form, value)) => {
                    domain.effects.outcome =
                        (form != FailForm::Reason).then(|| domain.operand(value));
                    Err(Departure::Fails)
                }
                Err(Interruption::OutOfRange(..) | Interruption::Trap(_)) => Err(Departure::Fails),
            }
        };
        match exit {
            Ok(exit) => {
                let to = meaning::take(graph, at, exit, &mut domain);
                self.arrive(side, to, domain)
            }
            Err(departure) => {
                SideRun { departure, effects: domain.effects, to: at, values: Vec::new() }
            }
        }
    }

    /// Goes on from `to` past any vertices that only jump, and reads the variables there.
    fn arrive(
        &mut self,
        side: usize,
        mut to: VertexId,
        mut domain: Symbolic<'a, '_>,
    ) -> SideRun<'a> {
        let Walker { graph, followed, .. } = &self.walkers[side];
        for _ in 0..graph.vertices.len() {
            let Some(branch) = graph.vertices[to].body.only_jumps() else { break };
            to = meaning::take(graph, to, VertexExit::Branch(branch), &mut domain);
            self.spent += 1;
        }
        let values =
            followed[to].iter().map(|&it| (it, domain.load(Place::Variable(it)))).collect();
        SideRun { departure: Departure::Moves, effects: domain.effects, to, values }
    }

    /// Adds the state in which the variables with equal formulas form the classes.
    fn add(&mut self, runs: [SideRun<'_>; 2]) {
        let in_second: HashSet<_> = runs[1].values.iter().map(|&(_, formula)| formula).collect();
        let mut numbers = HashMap::new();
        for &(_, formula) in runs[0].values.iter().filter(|(_, it)| in_second.contains(it)) {
            let next = numbers.len();
            numbers.entry(formula).or_insert(next);
        }
        let classes = runs.each_ref().map(|run| {
            Vec::from_iter(
                run.values.iter().filter_map(|(it, formula)| Some((*it, *numbers.get(formula)?))),
            )
        });
        self.spent += 4 + classes[0].len() / 2;
        let state = Correspondence { at: runs.map(|run| run.to), classes };
        if self.seen.insert(state.clone()) {
            self.work.push(state);
        }
    }
}
