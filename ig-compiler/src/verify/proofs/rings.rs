//! Rules out a ring of locks without trying the branches together, after Havelund's Goodlock.
//!
//! Each branch is searched alone, for the locks that it can want while it holds others. A ring needs such
//! wants that follow each other round, in branches that can run at once, and with no lock held by two
//! of them. If philosophers take the lower fork first, or all ask a waiter's lock first, there are none.

use super::ladder::Prover;
use crate::ir::{Graph, VertexId};
use crate::model::{
    Finding, Following, Goal, Look, Question, Reach, Search, Slice, Survey, Temper, Want, by_branch,
};
use crate::sorting::sort_by_key;
use ig_runtime::engine::Form;

/// How many pairs of wants are compared. After that a ring is taken to be possible.
const MOST_COMPARISONS: usize = 2_000_000;

pub fn may_have_ring(prover: &mut Prover<'_>, locks: &[VertexId]) -> bool {
    let graph = prover.survey.graph;
    let is_nested =
        |&at: &VertexId| graph.forks_around(at).any(|it| graph.form_of(it.0) == Some(Form::Lock));
    let mut wants = Vec::new();
    for focus in by_branch(graph, locks.iter().copied().filter(is_nested).collect()) {
        if let Some(plain) =
            focus.iter().map(|&at| plain_want(prover.survey, at)).collect::<Option<Vec<_>>>()
        {
            wants.extend(plain);
            continue;
        }
        let question = Question::new(Goal::LockOrder, focus);
        let Some(found) = wants_in(prover, &question) else { return true };
        wants.extend(found.into_iter().filter(|want| question.focus.contains(&want.vertex)));
    }
    sort_by_key(&mut wants, |want| (want.vertex, want.lock, want.held.clone()));
    let mut finder = RingFinder { graph, wants, comparisons: 0 };
    finder.drop_loose_ends(prover.survey.schedule.extent.locks);
    (0..finder.wants.len()).any(|first| finder.closes(first))
}

/// The want at a `lock`, if its index and those of the locks around it are constants.
fn plain_want(survey: &Survey<'_>, vertex: VertexId) -> Option<Want> {
    let graph = survey.graph;
    let lock = |at: VertexId| {
        Some(survey.schedule.locks_of(survey.program, &graph.vertices[at].body))
            .filter(|it| it.len() == 1)
    };
    let around = graph
        .forks_around(vertex)
        .map(|it| it.0)
        .filter(|&it| graph.form_of(it) == Some(Form::Lock));
    let held = around.map(|at| Some((at, lock(at)?.start))).collect::<Option<_>>()?;
    Some(Want { vertex, lock: lock(vertex)?.start, held })
}

/// `None` if there are too many states.
fn wants_in(prover: &mut Prover<'_>, question: &Question<'_>) -> Option<Vec<Want>> {
    let looks = [
        (Following::Tested, false, false),
        (Following::Tested, true, true),
        (Following::Nothing, true, true),
    ];
    looks.into_iter().find_map(|(following, widens, is_whole)| {
        let slice = Slice::new(prover.survey, question, Look::new(following, Reach::Focus, widens));
        let mut search = Search::new(&slice, prover.pace, Temper::Eager);
        let finding = search.next(prover.budget(is_whole), &|_| false);
        prover.spend(&search);
        matches!(finding, Finding::Nothing).then(|| search.wants.into_iter().collect())
    })
}

struct RingFinder<'a> {
    graph: &'a Graph,
    wants: Vec<Want>,
    comparisons: usize,
}

fn holds(want: &Want, lock: u16) -> bool {
    want.held.iter().any(|it| it.1 == lock)
}

impl RingFinder<'_> {
    /// Drops each want for a lock that is held around no other, until there is none.
    fn drop_loose_ends(&mut self, locks: usize) {
        let mut holders = vec![0_usize; locks];
        self.wants.iter().flat_map(|it| &it.held).for_each(|it| holders[usize::from(it.1)] += 1);
        let mut count = usize::MAX;
        while std::mem::replace(&mut count, self.wants.len()) != self.wants.len() {
            self.wants.retain(|want| {
                let is_loose = holders[usize::from(want.lock)] == 0;
                want.held
                    .iter()
                    .filter(|_| is_loose)
                    .for_each(|it| holders[usize::from(it.1)] -= 1);
                !is_loose
            });
        }
    }

    /// Whether there is a ring of which this is the first want.
    fn closes(&mut self, first: usize) -> bool {
        // Each want of the path so far, with the next that is to be tried after it.
        let mut path = vec![(first, first + 1)];
        while let Some(&(last, next)) = path.last() {
            let lock = self.wants[last].lock;
            if holds(&self.wants[first], lock) || self.comparisons > MOST_COMPARISONS {
                return true;
            }
            let fits = |&it: &usize| {
                holds(&self.wants[it], lock)
                    && path
                        .iter()
                        .all(|earlier| self.can_coexist(&self.wants[earlier.0], &self.wants[it]))
            };
            let found = (next..self.wants.len()).find(fits);
            self.comparisons += (found.unwrap_or(self.wants.len()) - next + 1) * path.len();
            path.pop();
            path.extend(
                found.into_iter().flat_map(|found| [(last, found + 1), (found, first + 1)]),
            );
        }
        false
    }

    /// Only a `lock` around both branches can hold its lock for both.
    fn can_coexist(&self, a: &Want, b: &Want) -> bool {
        self.graph.parting(a.vertex, b.vertex).is_some()
            && a.held
                .iter()
                .all(|own| b.held.iter().all(|other| (own.0 == other.0) == (own.1 == other.1)))
    }
}
