//! Decides one question, with as little work as will do.
//!
//! 1. Look ever more closely, each time with a small budget: without variables, then with those that are
//!    tested, then with the branches that set them, and so on. The first search with no breach is a proof.
//! 2. Look for a real run that breaks it, and replay that.
//! 3. Do both again with the whole budget, where the small one ran out.
//! 4. For a graph with no scheduler, give up on the variables that take the most values, a few times.

use crate::ir::VariableId;
use crate::model::{
    Breach, Detail, Finding, Pace, Question, Relevance, Run, Search, Slice, Survey, Temper,
};
use crate::sorting::sort;
use crate::unknowns::Term;
use std::collections::HashSet;

const SMALL_BUDGET: usize = 2_000;

/// How many whole budgets one graph may use, however many questions it has.
const BUDGETS: usize = 16;

/// How many runs of one search are replayed.
const MOST_REPLAYS: usize = 32;

/// Why a question has no proof.
#[derive(Default)]
pub struct Refutation {
    /// It has a breach.
    pub run: Option<Run>,
    /// Whether that run has been replayed on real values.
    pub is_real: bool,
    pub is_shortest: bool,
    /// The breach as the search saw it, before there were real values.
    pub symbolic: Option<Breach>,
    /// The budget, if a closer look ran out of it.
    pub exhausted: Option<usize>,
}

pub struct Prover<'a> {
    pub survey: &'a Survey<'a>,
    pub pace: Pace,
    budget: usize,
    /// What is left of all the budgets.
    fuel: usize,
}

/// `None` is a proof.
type Decision = Option<Refutation>;

impl<'a> Prover<'a> {
    pub fn new(survey: &'a Survey<'a>) -> Self {
        let budget = survey.budget();
        let pace = Pace::of_proof(survey.program);
        Self { survey, pace, budget, fuel: BUDGETS * budget }
    }

    /// Even the small budget lets a search pass each vertex a few times.
    pub fn budget(&self, is_whole: bool) -> usize {
        let small = SMALL_BUDGET.min(self.budget);
        4 * self.survey.graph.vertices.len()
            + if is_whole { self.budget.min(self.fuel).max(small) } else { small }
    }

    pub fn spend(&mut self, search: &Search<'_>) {
        self.fuel = self.fuel.saturating_sub(search.spent().saturating_sub(self.budget(false)));
    }

    pub fn decide(&mut self, question: &Question<'_>) -> Decision {
        let (mut doubt, mut unfinished, mut last) = (Refutation::default(), Vec::new(), None);
        let mut has_looked_for_run = false;
        for detail in Detail::RUNGS {
            let relevance = Relevance::new(self.survey, question, &detail);
            let widens = detail.widens && relevance.is_followed.contains(&true);
            let essence = (relevance.is_kept.clone(), relevance.is_followed.clone(), widens);
            // With no scheduler, the search for a real run is the exact one.
            let is_exact = self.pace == Pace::Prompt && !detail.widens;
            if last.replace(essence.clone()) == Some(essence) || is_exact {
                continue;
            }
            let slice = Slice::of(self.survey, question, relevance, detail);
            // With neither branches nor variables, there are only a few states for each vertex.
            let budget =
                if self.pace == Pace::Prompt && !widens { usize::MAX } else { self.budget(false) };
            match if unfinished.is_empty() {
                self.prove(&slice, budget, &mut doubt)?
            } else {
                false
            } {
                false => unfinished.push(slice.detail),
                true if doubt.run.as_ref().is_some_and(|it| it.loss.is_none())
                    && !has_looked_for_run =>
                {
                    has_looked_for_run = true;
                    if let Some(decision) = self.refute(question, false, &mut doubt) {
                        return decision;
                    }
                }
                true => {}
            }
        }
        if !has_looked_for_run && let Some(decision) = self.refute(question, false, &mut doubt) {
            return decision;
        }
        self.decide_at_length(question, unfinished, doubt)
    }

    fn decide_at_length(
        &mut self,
        question: &Question<'_>,
        unfinished: Vec<Detail>,
        mut doubt: Refutation,
    ) -> Decision {
        let mut is_exhausted = false;
        for detail in unfinished {
            // What is too large with widening is larger still without.
            if !is_exhausted || detail.widens {
                is_exhausted = !self.prove(
                    &Slice::new(self.survey, question, detail),
                    self.budget(true),
                    &mut doubt,
                )?;
            }
        }
        doubt.exhausted = is_exhausted.then_some(self.budget);
        if let Some(decision) = self.refute(question, true, &mut doubt) {
            return decision;
        }
        if self.pace == Pace::Prompt && doubt.exhausted.is_some() {
            self.prove_coarsely(question)?;
        }
        Some(doubt)
    }

    /// `None` is a proof. Otherwise it says whether there was a breach, whose run then goes into `doubt`.
    fn prove(&mut self, slice: &Slice<'_>, budget: usize, doubt: &mut Refutation) -> Option<bool> {
        let mut search = Search::new(slice, self.pace, Temper::Brief);
        let finding = search.next(budget, &|_| false);
        self.spend(&search);
        match finding {
            Finding::Nothing => return None,
            Finding::OutOfBudget | Finding::Mark(..) => return Some(false),
            Finding::Breach(leg, breach) => {
                (doubt.run, doubt.symbolic) = (Some(search.tell(leg)), Some(breach))
            }
        }
        Some(true)
    }

    /// A real run with a breach, if the small budget is enough to find one.
    pub fn find_quickly(&mut self, question: &Question<'_>) -> Option<Refutation> {
        let (slice, mut doubt) =
            (Slice::new(self.survey, question, Detail::RUNGS[3].clone()), Refutation::default());
        self.prove(&slice, self.budget(false), &mut doubt)?;
        self.refute(question, false, &mut doubt)?
    }

    /// Looks for a real run with a breach. `None` if that settles nothing.
    fn refute(
        &mut self,
        question: &Question<'_>,
        is_whole: bool,
        doubt: &mut Refutation,
    ) -> Option<Decision> {
        let slice = Slice::new(self.survey, question, Detail::EXACT);
        let (pace, tempers): (_, &[_]) = match self.pace {
            Pace::Prompt => (Pace::Prompt, &[Temper::Brief]),
            _ if slice.relevance.is_near.contains(&false) => {
                (Pace::Scripted, &[Temper::Brief, Temper::Lazy, Temper::Eager])
            }
            Pace::AnyOrder | Pace::Scripted => (Pace::Scripted, &[Temper::Brief, Temper::Eager]),
        };
        let budget = if is_whole && pace == Pace::Scripted { self.budget(true) / 8 } else { 0 };
        let budget = if is_whole && pace == Pace::Prompt {
            self.budget(true)
        } else {
            budget.max(self.budget(false))
        };
        for &temper in tempers {
            let mut search = Search::new(&slice, pace, temper);
            for replays in 0..MOST_REPLAYS {
                let (leg, symbolic) = match search.next(budget, &|_| false) {
                    Finding::Breach(leg, breach) => (leg, Some(breach)),
                    Finding::Nothing if replays == 0 && pace == Pace::Prompt => return Some(None),
                    Finding::Nothing if pace == Pace::Scripted => return None,
                    Finding::OutOfBudget if replays == 0 && is_whole && pace == Pace::Prompt => {
                        doubt.exhausted = Some(self.budget);
                        break;
                    }
                    Finding::Nothing | Finding::OutOfBudget | Finding::Mark(..) => break,
                };
                if let Some(run) = search.replay(leg, &|_| false).filter(|run| run.breach.is_some())
                {
                    let is_shortest = temper == Temper::Brief && replays == 0;
                    return Some(Some(Refutation {
                        run: Some(run),
                        is_real: true,
                        is_shortest,
                        symbolic,
                        exhausted: None,
                    }));
                }
                if replays == 0 && pace == Pace::Prompt {
                    *doubt = Refutation {
                        run: Some(search.tell(leg)),
                        symbolic,
                        ..Refutation::default()
                    };
                }
            }
            self.spend(&search);
        }
        None
    }

    /// Forgets what tests have told of unknown numbers, and then the variables with the most values.
    /// `None` is a proof.
    fn prove_coarsely(&mut self, question: &Question<'_>) -> Option<()> {
        const ATTEMPTS: usize = 4;
        let mut detail = Detail { narrows: false, ..Detail::EXACT };
        for _ in 0..ATTEMPTS {
            let slice = Slice::new(self.survey, question, detail.clone());
            let mut search = Search::new(&slice, self.pace, Temper::Eager);
            search.values = Some(HashSet::new());
            // A state can come once with the rule's flag up, and once with it down.
            let finding = search.next(2 * self.budget(true), &|_| false);
            self.spend(&search);
            match finding {
                Finding::Nothing => return None,
                Finding::Breach(..) | Finding::Mark(..) => break,
                Finding::OutOfBudget => {
                    detail.dropped.extend(widest(search.values.take().unwrap_or_default()))
                }
            }
        }
        Some(())
    }
}

/// The variables that have had more than half as many values as any.
fn widest(values: HashSet<(VariableId, Term)>) -> Vec<VariableId> {
    let mut variables = Vec::from_iter(values.into_iter().map(|it| it.0));
    sort(&mut variables);
    let most = variables.chunk_by(PartialEq::eq).map(<[_]>::len).max().unwrap_or(0);
    variables.chunk_by(PartialEq::eq).filter(|it| it.len() * 2 > most).map(|it| it[0]).collect()
}
