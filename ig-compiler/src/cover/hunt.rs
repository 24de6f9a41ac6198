//! Goes after single edges with unknown values: proves that no run takes one, or finds a script that does.

use super::edges::{EdgeId, Edges};
use crate::ids::IdVec;
use crate::ir::VertexId;
use crate::model::{
    Finding, Goal, Look, ModelRun, Pace, Question, Search, Slice, Survey, Temper, by_branch,
};
use crate::sorting::make_set;

/// No script is begun once the others have this many steps.
const MOST_STEPS: u64 = 2_000_000;

/// How many runs to one edge are tried on real values.
const MOST_REPLAYS: usize = 8;

/// How many whole budgets the searches for scripts may use between them, and so may the proofs.
const BUDGETS: usize = 8;

const OUT_OF_BUDGET: &str =
    "the search ran out of its budget first, which `#![prove(budget = N)]` raises";
const NO_VALUES: &str = "it depends on a computed value, and no inputs were found that give it";
const NO_SCRIPT: &str = "it needs an order of turns or a timing that no script brings about";

pub struct Hunt<'a> {
    survey: &'a Survey<'a>,
    edges: &'a Edges,
    pub is_taken: IdVec<EdgeId, bool>,
    pub is_possible: IdVec<EdgeId, bool>,
    /// Why each edge has no script, if it has none.
    pub reasons: IdVec<EdgeId, &'static str>,
    /// Each script, with the edges that it takes.
    found: Vec<(Vec<String>, Vec<EdgeId>)>,
    steps: u64,
}

impl<'a> Hunt<'a> {
    pub fn new(survey: &'a Survey<'a>, edges: &'a Edges) -> Self {
        let (is_taken, is_possible) = (edges.all.with_each(false), edges.all.with_each(true));
        Self {
            survey,
            edges,
            is_taken,
            is_possible,
            reasons: edges.all.with_each(OUT_OF_BUDGET),
            found: Vec::new(),
            steps: 0,
        }
    }

    fn is_open(&self, edge: EdgeId) -> bool {
        !self.is_taken[edge] && self.is_possible[edge]
    }

    pub fn may_leave(&self, at: VertexId) -> bool {
        self.edges.from(at).any(|edge| self.is_possible[edge])
    }

    /// One for each branch that has an edge which is still open.
    fn questions(&self) -> Vec<Question<'static>> {
        let mut open = Vec::from_iter(
            self.edges.all.entries().filter(|it| self.is_open(it.0)).map(|it| it.1.vertex()),
        );
        open.dedup();
        by_branch(self.survey.graph, open)
            .into_iter()
            .map(|focus| Question::new(Goal::Marks, focus))
            .collect()
    }

    fn open_in(&self, question: &Question<'_>) -> Vec<EdgeId> {
        question
            .focus
            .iter()
            .flat_map(|&at| self.edges.from(at))
            .filter(|&edge| self.is_open(edge))
            .collect()
    }

    fn budget(&self, share: usize, fuel: usize) -> usize {
        4 * self.survey.graph.vertices.len() + (self.survey.budget() / share).min(fuel)
    }

    /// A search that sees all of its states has seen every edge that a run can take.
    pub fn rule_out(&mut self) {
        let mut fuel = BUDGETS * self.survey.budget();
        for question in self.questions() {
            for look in Look::RUNGS.into_iter().filter(|look| look.widens) {
                let slice = Slice::new(self.survey, &question, look);
                let mut search =
                    Search::new(&slice, Pace::of_proof(self.survey.program), Temper::Eager);
                let is_complete =
                    matches!(search.next(self.budget(4, fuel), &|_| false), Finding::Nothing);
                fuel = fuel.saturating_sub(search.spent());
                if !is_complete {
                    break;
                }
                for edge in self.open_in(&question) {
                    self.is_possible[edge] = search.marks.contains(&self.edges.all[edge]);
                }
            }
        }
    }

    /// With `wants_one`, there is a script even if the graph has no edge.
    pub fn scripts(&mut self, wants_one: bool) -> Vec<Vec<String>> {
        let (is_scheduled, mut fuel) =
            (self.survey.program.is_scheduled, BUDGETS * self.survey.budget());
        let tempers: &[_] = if is_scheduled {
            &[Temper::Eager, Temper::Lazy, Temper::Brief]
        } else {
            &[Temper::Brief]
        };
        for share in [32, 1] {
            for &temper in tempers {
                for question in self.questions() {
                    fuel = fuel.saturating_sub(self.chase(
                        &question,
                        temper,
                        self.budget(share, fuel),
                    ));
                }
            }
        }
        let mut takers = self.edges.all.with_each(0_usize);
        self.found.iter().flat_map(|it| &it.1).for_each(|&edge| takers[edge] += 1);
        // The later scripts go further, and often take all the edges of an earlier one.
        self.found.retain(|(_, edges)| {
            let is_needed = edges.iter().any(|&edge| takers[edge] == 1);
            edges.iter().filter(|_| !is_needed).for_each(|&edge| takers[edge] -= 1);
            is_needed
        });
        let bare =
            (wants_one && self.found.is_empty()).then(|| ModelRun::default().script(self.survey));
        std::mem::take(&mut self.found).into_iter().map(|it| it.0).chain(bare).collect()
    }

    /// Returns how much of the budget it has used.
    fn chase(&mut self, question: &Question<'_>, temper: Temper, budget: usize) -> usize {
        let (slice, mut open) =
            (Slice::new(self.survey, question, Look::EXACT), self.open_in(question));
        let mut search = Search::new(&slice, Pace::of_script(self.survey.program), temper);
        let mut replays = self.edges.all.with_each(0);
        while self.steps < MOST_STEPS {
            let is_wanted = |edge: EdgeId| self.is_open(edge) && replays[edge] < MOST_REPLAYS;
            while open.pop_if(|&mut edge| !is_wanted(edge)).is_some() {}
            let finding = (!open.is_empty()).then(|| {
                search.next(budget, &|&mark| self.edges.find(mark).is_some_and(is_wanted))
            });
            let Some(Finding::Mark(leg, mark)) = finding else {
                if matches!(finding, Some(Finding::Nothing)) {
                    self.note_unreached(open.into_iter().filter(|&edge| replays[edge] == 0));
                }
                break;
            };
            // A run that comes to an end makes the better test.
            let whole = search.replay(leg, &|_| false).filter(|run| run.has_ended);
            let run = whole.or_else(|| {
                search.replay(leg, &|run| run.marks.iter().rev().take(256).any(|&it| it == mark))
            });
            self.edges.find(mark).into_iter().for_each(|edge| {
                replays[edge] += 1;
                self.reasons[edge] = NO_VALUES;
            });
            run.into_iter().for_each(|run| self.add(&run));
        }
        search.spent()
    }

    /// With no scheduler, the runs of scripts are all that there are.
    fn note_unreached(&mut self, edges: impl Iterator<Item = EdgeId>) {
        for edge in edges {
            self.reasons[edge] = NO_SCRIPT;
            self.is_possible[edge] &= self.is_taken[edge] || self.survey.program.is_scheduled;
        }
    }

    fn add(&mut self, run: &ModelRun) {
        self.steps += run.steps;
        let mut edges = Vec::from_iter(run.marks.iter().filter_map(|&mark| self.edges.find(mark)));
        make_set(&mut edges);
        if edges.iter().any(|&edge| !self.is_taken[edge]) {
            edges.iter().for_each(|&edge| self.is_taken[edge] = true);
            self.found.push((run.script(self.survey), edges));
        }
    }
}
