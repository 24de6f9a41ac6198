//! What a transition works on, and the values of its instructions.

use super::memory::{Address, RunMemory};
use super::question::{Breach, BreachKind, Mark, Want};
use super::run::{Bearing, Happening, ModelRun, RunEvent};
use super::slice::Slice;
use crate::ids::IdVec;
use crate::ir::meaning::Domain;
use crate::ir::{
    Body, CalleeId, Catalog, CaughtFailure, DataOperator, Expr, FailureQuery, Operand, Operator,
    Place, Program, Scalar, Store, TemporaryId, Type, UnaryOperator, VariableId, VertexId,
};
use crate::unknowns::{Loss, LossKind, Provenance, Reasoner, Term};
use ig_runtime::engine::Trap;
use std::collections::VecDeque;

/// Which runs there are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    /// For a program with no scheduler, where it makes no difference how long a call takes.
    Prompt,
    /// Any branch may have the next turn, and any call or timer may end then. These hold every real run.
    AnyOrder,
    /// Only the runs that a script of `ig run` can bring about, with its clock.
    Scripted,
}

impl Pace {
    /// The one whose runs hold every real run of the program.
    pub fn of_proof(program: &Program) -> Self {
        if program.is_scheduled { Self::AnyOrder } else { Self::Prompt }
    }

    /// The one whose runs can all be given to `ig run`.
    pub fn of_script(program: &Program) -> Self {
        if program.is_scheduled { Self::Scripted } else { Self::Prompt }
    }
}

/// The failures that every [`Executor::failures`] starts with.
pub const PLAIN_FAILURE: u16 = 0;
pub const UNKNOWN_FAILURE: u16 = 1;

pub struct Executor<'a> {
    pub slice: &'a Slice<'a>,
    pub program: &'a Program,
    pub catalog: &'a Catalog,
    pub pace: Pace,
    pub reasoner: Reasoner,
    pub memory: RunMemory,
    /// The code that is running, its temporaries, and the robot whose `state` it sees.
    pub body: &'a Body,
    pub temporaries: IdVec<TemporaryId, Option<Term>>,
    pub robot: u8,
    /// What that code has seen of each guarded variable.
    pub seen: Vec<(VariableId, Term)>,
    /// The failures that a handler can tell apart, and the one that the handlers are being offered.
    pub failures: Vec<CaughtFailure>,
    pub failure: u16,
    /// Whether tests are guessed without a look at their operands, as there are too many ways through them.
    pub is_blunt: bool,
    /// Whether a call in a branch that the question is not about is expected never to finish.
    pub is_lazy: bool,
    /// Whether a parameter of the graph may be outside its range.
    pub doubts_parameters: bool,
    pub tally: MoveTally,
    /// Only while a run is told or replayed.
    pub run: Option<ModelRun>,
    pub given: Option<Given>,
}

/// What has come of the transition under way.
#[derive(Default)]
pub struct MoveTally {
    pub breach: Option<Breach>,
    pub calls: usize,
    /// How often the robot or the host did something other than the expected.
    pub surprises: usize,
    /// Whether an edge has led backward, as one in each loop does.
    pub has_looped: bool,
    pub has_started_stubs: bool,
    pub has_passed_assert: bool,
    /// The last `lock` that was tried, with its lock and whether that was taken.
    pub lock: Option<(VertexId, u16, bool)>,
    pub has_queued: bool,
    pub marks: Vec<Mark>,
    pub wants: Vec<Want>,
}

/// The real values of a replay.
pub struct Given {
    pub parameters: Vec<Term>,
    pub states: Vec<(Address, Term)>,
    pub answers: IdVec<CalleeId, VecDeque<Term>>,
}

impl<'a> Executor<'a> {
    pub fn new(slice: &'a Slice<'a>, pace: Pace) -> Self {
        let (program, graph) = (slice.survey.program, slice.survey.graph);
        let mut reasoner = Reasoner::default();
        reasoner.tries_faults = slice.minds_faults();
        Self {
            slice,
            program,
            catalog: &program.catalog,
            pace,
            reasoner,
            memory: RunMemory::default(),
            body: &graph.vertices[graph.start].body,
            temporaries: IdVec::default(),
            robot: 0,
            seen: Vec::new(),
            failures: vec![CaughtFailure::default(); 2],
            failure: PLAIN_FAILURE,
            is_blunt: false,
            is_lazy: false,
            doubts_parameters: false,
            tally: MoveTally::default(),
            run: None,
            given: None,
        }
    }

    /// Adds an event, if a run is being recorded.
    pub fn record(&mut self, vertex: VertexId, what: Happening) {
        if let Some(run) = &mut self.run {
            run.events.push(RunEvent {
                vertex,
                time: self.memory.now,
                what,
                bearing: Bearing::None,
            });
        }
    }

    pub fn note_bearing(&mut self, event: usize, bearing: Bearing) {
        self.run
            .iter_mut()
            .filter_map(|run| run.events.get_mut(event))
            .for_each(|it| it.bearing = bearing);
    }

    /// Only the first breach of a run counts.
    pub fn breach(&mut self, vertex: VertexId, kind: BreachKind) {
        let breach = Breach { vertex, kind };
        if let Some(run) = &mut self.run {
            run.breach.get_or_insert((breach.clone(), run.events.len()));
        }
        self.tally.breach.get_or_insert(breach);
    }

    /// A value of which the check has lost track.
    pub fn lost(&mut self, ty: Type, from: Provenance, kind: LossKind) -> Term {
        let loss = Loss { vertex: self.reasoner.site, kind };
        self.reasoner.unknown(ty, self.catalog, from, Some(loss))
    }

    /// An operand's value, unless that would have to be made up.
    pub fn peek(&mut self, operand: Operand) -> Option<Term> {
        let value = match operand {
            Operand::Literal(value) => self.literal(value),
            Operand::Variable(variable) => self.memory.get(self.address(variable))?,
            Operand::Temporary(temporary) => self.temporaries[temporary]?,
        };
        Some(self.reasoner.known.resolve(value))
    }

    pub fn address(&self, variable: VariableId) -> Address {
        (variable, if self.program.variables[variable].is_state { self.robot } else { 0 })
    }

    /// The index by which the scheduler carries a failure.
    pub fn number_failure(&mut self, callee: Option<CalleeId>, variant: Option<Scalar>) -> u16 {
        if !self.slice.survey.inspects_failures {
            return PLAIN_FAILURE;
        }
        let known =
            self.failures.iter().position(|it| (it.callee, it.variant) == (callee, variant));
        let index = known.unwrap_or_else(|| {
            self.failures.push(CaughtFailure { callee, variant, code: self.failures.len() as i64 });
            self.failures.len() - 1
        });
        index.try_into().unwrap_or(UNKNOWN_FAILURE)
    }
}

impl Domain for Executor<'_> {
    type Value = Term;

    fn literal(&mut self, value: Scalar) -> Term {
        self.reasoner.table.constant(value, self.catalog)
    }

    fn load(&mut self, place: Place) -> Term {
        let known = match place {
            Place::Variable(variable) => {
                self.memory.get(self.address(variable)).map(|it| self.seen_value(variable, it))
            }
            Place::Temporary(temporary) => self.temporaries[temporary],
        };
        known.unwrap_or_else(|| {
            let value = match place {
                Place::Variable(it) => self.lost(
                    self.program.variables[it].ty,
                    Provenance::Variable(it),
                    LossKind::Ignored(it),
                ),
                Place::Temporary(it) => {
                    self.lost(self.body.temporaries[it], Provenance::Other, LossKind::Computed)
                }
            };
            self.store(place, value);
            value
        })
    }

    fn store(&mut self, place: Place, value: Term) {
        match place {
            Place::Variable(variable) => {
                let value = self.kept_value(variable, value);
                self.memory.set(self.address(variable), value);
            }
            Place::Temporary(temporary) => self.temporaries[temporary] = Some(value),
        }
    }

    fn update(
        &mut self,
        Store { place, ty, path, .. }: &Store,
        mut value: Term,
    ) -> Result<(), Trap> {
        if !path.is_empty() {
            let (whole, path) = (
                self.load(*place),
                Vec::from_iter(path.iter().map(|it| it.map(|_, index| self.operand(index)))),
            );
            value = self.reasoner.replaced(whole, *ty, &path, value, self.catalog)?;
        }
        self.store(*place, value);
        Ok(())
    }

    /// It is no longer live, and so is dropped when the transition ends.
    fn release(&mut self, _: VariableId) {}

    fn operate(
        &mut self,
        operator: DataOperator,
        ty: Type,
        operands: &[Term],
    ) -> Result<Term, Trap> {
        self.reasoner.operate(operator, ty, operands, self.catalog)
    }

    fn ask(&mut self, query: FailureQuery) -> Term {
        let answer = query.answer(self.failures[usize::from(self.failure)]);
        match query {
            FailureQuery::Code => Term::Int(self.failure.into()),
            _ if self.failure == UNKNOWN_FAILURE => {
                self.lost(answer.ty(), Provenance::Other, LossKind::OtherBranch)
            }
            FailureQuery::IsFrom(_) | FailureQuery::IsVariant(..) | FailureQuery::Variant(_) => {
                Term::of_word(answer)
            }
        }
    }

    fn unary(&mut self, operator: UnaryOperator, ty: Type, value: Term) -> Result<Term, Trap> {
        self.reasoner.unary(operator, ty, value)
    }

    fn arithmetic(
        &mut self,
        operator: Operator,
        ty: Type,
        operands: [Term; 2],
    ) -> Result<Term, Trap> {
        self.reasoner.arithmetic(operator, ty, operands)
    }

    fn compare(&mut self, _: &Expr, operator: Operator, ty: Type, operands: [Term; 2]) -> bool {
        if ty == Type::Str {
            return self.reasoner.are_equal(ty, operands, self.catalog)
                == (operator == Operator::Equal);
        }
        self.reasoner.compare(operator, ty, operands)
    }

    fn is_true(&mut self, operand: Operand) -> bool {
        let value = self.operand(operand);
        self.reasoner.is_true(value)
    }
}
