//! Proves a program's rules, contracts and assertions, and that it has no deadlock and perhaps no fault.
//!
//! `questions` cuts that into small questions, `ladder` decides each, and `report` words the answer.

#[cfg(feature = "tools")]
mod advice;
mod faults;
mod ladder;
mod questions;
mod report;
mod rings;
mod story;
mod wording;

#[cfg(feature = "tools")]
pub use advice::advice;

use crate::diagnostic::{Code, Report};
use crate::ir::{Graph, Instruction, Pattern, Program, RobotCall, SafetyRule, are_equal};
use crate::model::{Goal, Question, Survey, by_branch};
use ladder::Prover;
use questions::{lock_vertices, questions, variable_waits};

/// How many statements are reported for one question. Each takes a search of its own.
const MOST_REPORTS: usize = 16;

/// `context` is what `ig run` needs, besides a script, to see the same program.
pub fn prove(program: &Program, context: &[String]) -> Vec<Report> {
    let mut reports = Vec::new();
    let graphs = program
        .graphs
        .iter()
        .filter(|graph| !graph.has_errors && !program.specification.has_errors);
    for graph in graphs.map(Graph::for_proofs) {
        let mut questions = questions(program, graph);
        let (locks, waits) = (lock_vertices(graph), variable_waits(program, graph));
        if questions.is_empty() && locks.len() < 2 && waits.is_empty() {
            continue;
        }
        let survey = Survey::new(program, graph);
        let mut prover = Prover::new(&survey);
        if rings::may_have_ring(&mut prover, &locks) {
            questions.push(Question::new(Goal::Ring, locks));
        }
        questions.extend(
            by_branch(graph, waits).into_iter().map(|it| Question::new(Goal::Standstill, it)),
        );
        let first = reports.len();
        for question in questions {
            let is_deadlock = matches!(question.goal, Goal::Ring | Goal::Standstill);
            if !is_deadlock || reports[first..].iter().all(|it: &Report| it.code != Code::Deadlock)
            {
                answer(&mut prover, question, context, first, &mut reports);
            }
        }
    }
    reports.extend(program.robot.rules.iter().filter_map(|rule| idle(program, rule)));
    reports
}

/// The reports of this graph start at `first`.
fn answer(
    prover: &mut Prover<'_>,
    mut question: Question<'_>,
    context: &[String],
    first: usize,
    reports: &mut Vec<Report>,
) {
    // The robots of a team often run the same code, and then one report will do.
    let title = report::subject(prover.survey.program, question.goal);
    let goal = question.goal;
    let is_alike = |it: &Report| it.code == report::code(goal) && it.message.ends_with(&title);
    question.excused =
        reports[first..].iter().filter(|it| is_alike(it)).map(|it| it.span).collect();
    if let Some(doubt) = reports[first..].iter_mut().find(|it| is_alike(it) && !is_replayed(it)) {
        confirm(prover, &mut question, context, doubt);
    }
    if matches!(question.goal, Goal::Rule { .. }) && !question.excused.is_empty() {
        return;
    }
    let is_of_statements =
        matches!(question.goal, Goal::Clause { .. } | Goal::Asserts | Goal::Faults);
    while question.excused.len() < MOST_REPORTS
        && let Some(failure) = prover.decide(&question)
    {
        let report = report::report(prover.survey, &question, &failure, context);
        question.excused.push(report.span);
        // One mistake often shows at two calls, and then the run that can be repeated says it best.
        let other = reports[first..]
            .iter_mut()
            .find(|it| is_alike(it) && is_replayed(it) != failure.is_real);
        match other.filter(|_| matches!(goal, Goal::Clause { .. })) {
            Some(doubt) if failure.is_real => *doubt = report,
            Some(_) => {}
            None => reports.push(report),
        }
        if !is_of_statements || failure.exhausted.is_some() || failure.run.is_none() {
            break;
        }
    }
}

fn is_replayed(report: &Report) -> bool {
    report.run.as_ref().is_some_and(|run| run.script.is_some())
}

/// A script has one order of turns, so it may show for a later branch what it could not for an earlier one.
fn confirm(
    prover: &mut Prover<'_>,
    question: &mut Question<'_>,
    context: &[String],
    doubt: &mut Report,
) {
    question.excused.retain(|&span| span != doubt.span);
    let found = prover.find_quickly(question);
    question.excused.push(doubt.span);
    let report = found.map(|failure| report::report(prover.survey, question, &failure, context));
    if let Some(report) = report.filter(|it| it.span == doubt.span) {
        *doubt = report;
    }
}

fn idle(program: &Program, rule: &SafetyRule) -> Option<Report> {
    let trigger = &rule.patterns[0];
    let may_match = |call: &RobotCall, pattern: &Pattern| {
        let mut arguments = pattern.arguments.iter().zip(&call.arguments);
        pattern.callee == call.callee
            && arguments.all(|(wanted, given)| {
                wanted.zip(given.literal()).is_none_or(|(a, b)| are_equal(a, b, &program.catalog))
            })
    };
    let mut code = program
        .graphs
        .iter()
        .flat_map(|graph| &graph.vertices)
        .flat_map(|vertex| &*vertex.body.code);
    let occurs = code.any(|it| matches!(it, Instruction::Call(call) if trigger.iter().any(|pattern| may_match(call, pattern))));
    (!occurs && !program.graphs.is_empty()).then(|| {
        Report::new(
            Code::IdleRule,
            rule.span_of(0),
            "this never occurs, so the rule checks nothing",
        )
        .help("check the name and the arguments, or remove the rule")
    })
}
