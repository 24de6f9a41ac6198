//! Decides one question, with as little work as will do.
//!
//! 1. Look ever more closely, each time with a small budget: without variables, then with those that are
//!    tested, then with the branches that set them, and so on. The first search with no breach is a proof.
//! 2. Look for a real run that breaks it, and replay that.
//! 3. Do both again with the whole budget, where the small one ran out.
//! 4. For a graph with no scheduler, give up on the variables that take the most values, a few times.

use crate::ir::VariableId;
use crate::model::{
    Breach, BreachKind, Finding, Following, Goal, Guarded, Look, ModelRun, Pace, Question,
    Relevance, Search, Slice, Survey, Temper, by_branch,
};
use crate::sorting::{make_set, sort};
use crate::unknowns::{LossKind, Term};
use std::collections::HashSet;

const SMALL_BUDGET: usize = 2_000;

/// How many whole budgets one graph may use, however many questions it has.
const BUDGETS: usize = 8;

/// How many variables that locks keep are made use of.
const MOST_GUARDED: usize = 16;

/// How many runs of one search are replayed.
const MOST_REPLAYS: usize = 32;

/// Why a question has no proof.
#[derive(Default)]
pub struct Refutation {
    /// It has a breach.
    pub run: Option<ModelRun>,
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
    /// The variables that locks are proved to keep, once that has been looked into.
    guarded: Option<Vec<Guarded>>,
}

/// `None` is a proof.
type Decision = Option<Refutation>;

impl<'a> Prover<'a> {
    pub fn new(survey: &'a Survey<'a>) -> Self {
        let budget = survey.budget();
        let pace = Pace::of_proof(survey.program);
        Self { survey, pace, budget, fuel: BUDGETS * budget, guarded: None }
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
        for look in Look::RUNGS {
            let relevance = Relevance::new(self.survey, question, &look);
            let needs_others =
                last.as_ref().is_some_and(|last: &(_, _, _)| last.0 != relevance.is_kept);
            if needs_others && look == Look::RUNGS[2] {
                self.prove_with_locks(question)?;
            }
            let widens = look.widens
                && (relevance.is_followed.contains(&true) || self.pace == Pace::AnyOrder);
            let essence = (relevance.is_kept.clone(), relevance.is_followed.clone(), widens);
            // With no scheduler, the search for a real run is the exact one.
            let is_exact = self.pace == Pace::Prompt && !look.widens;
            if last.replace(essence.clone()) == Some(essence) || is_exact {
                continue;
            }
            let slice = Slice::of(self.survey, question, relevance, look);
            // With neither branches nor variables, there are only a few states for each vertex.
            let budget = if self.pace == Pace::Prompt && !widens {
                usize::MAX
            } else {
                self.budget(true).min(4 * self.budget(false))
            };
            match if unfinished.is_empty() {
                self.prove(&slice, budget, &mut doubt)?
            } else {
                false
            } {
                false => unfinished.push(slice.look),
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
        unfinished: Vec<Look>,
        mut doubt: Refutation,
    ) -> Decision {
        // Each closer look tends to have more states, so after two that were too large it is given up.
        let mut exhausted = 0;
        for look in unfinished {
            if exhausted == 0 || exhausted == 1 && look.widens {
                let slice = Slice::new(self.survey, question, look);
                exhausted = if self.prove(&slice, self.budget(true), &mut doubt)? {
                    0
                } else {
                    exhausted + 1
                };
            }
        }
        doubt.exhausted = (exhausted > 0).then_some(self.budget);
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
                let told = search.tell(leg);
                // If real values give the same breach, it was not the computing that made it up.
                let is_computed = told.loss.is_some_and(|it| it.kind == LossKind::Computed)
                    && slice.look.following == Following::Everything;
                let real =
                    is_computed.then(|| search.replay(leg, &|run| run.breach.is_some())).flatten();
                (doubt.run, doubt.symbolic) =
                    (Some(real.filter(|run| run.breach.is_some()).unwrap_or(told)), Some(breach));
            }
        }
        Some(true)
    }

    /// Leaves out the branches that set a variable, where a lock keeps that. `None` is a proof.
    fn prove_with_locks(&mut self, question: &Question<'_>) -> Option<()> {
        let guarded = self.guarded.take().unwrap_or_else(|| self.find_guarded());
        self.guarded = Some(guarded.clone());
        if !guarded.is_empty() {
            let slice =
                Slice::new(self.survey, question, Look { guarded, ..Look::RUNGS[1].clone() });
            self.prove(&slice, self.budget(true) / 4, &mut Refutation::default())?;
        }
        Some(())
    }

    /// Starts with all that seem to be kept, and asks less until every branch keeps its promise.
    fn find_guarded(&mut self) -> Vec<Guarded> {
        let survey = self.survey;
        let mut guarded = Vec::from_iter(
            survey
                .graph
                .variables
                .iter()
                .filter_map(|&it| Guarded::guess(survey, it))
                .take(MOST_GUARDED),
        );
        loop {
            let mut writers =
                Vec::from_iter(guarded.iter().flat_map(|it| survey.writers(it.variable).skip(1)));
            make_set(&mut writers);
            let broken = by_branch(survey.graph, writers).into_iter().find_map(|focus| {
                let (question, mut doubt) =
                    (Question::new(Goal::Guarded, focus), Refutation::default());
                let slice = Slice::new(
                    survey,
                    &question,
                    Look { guarded: guarded.clone(), ..Look::RUNGS[1].clone() },
                );
                self.prove(&slice, self.budget(true) / 4, &mut doubt).map(|_| doubt.symbolic)
            });
            match broken.map(|breach| breach.map(|it| it.kind)) {
                None => return guarded,
                Some(Some(BreachKind::Promise(variable, true))) => {
                    guarded
                        .iter_mut()
                        .filter(|it| it.variable == variable)
                        .for_each(|it| it.is_restored = false);
                }
                Some(Some(BreachKind::Promise(variable, false))) => {
                    guarded.retain(|it| it.variable != variable)
                }
                Some(_) => return Vec::new(),
            }
        }
    }

    /// A real run with a breach, if the small budget is enough to find one.
    pub fn find_quickly(&mut self, question: &Question<'_>) -> Option<Refutation> {
        let (slice, mut doubt) =
            (Slice::new(self.survey, question, Look::RUNGS[3].clone()), Refutation::default());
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
        let slice = Slice::new(self.survey, question, Look::EXACT);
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
        let mut look = Look { narrows: false, ..Look::EXACT };
        for _ in 0..ATTEMPTS {
            let slice = Slice::new(self.survey, question, look.clone());
            let mut search = Search::new(&slice, self.pace, Temper::Eager);
            search.values = Some(HashSet::new());
            // A state can come once with the rule's flag up, and once with it down.
            let finding = search.next(2 * self.budget(true), &|_| false);
            self.spend(&search);
            match finding {
                Finding::Nothing => return None,
                Finding::Breach(..) | Finding::Mark(..) => break,
                Finding::OutOfBudget => {
                    look.dropped.extend(widest(search.values.take().unwrap_or_default()))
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
