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
    let earlier = reports[first..]
        .iter()
        .filter(|it| it.code == report::code(question.goal) && it.message.ends_with(&title));
    question.excused = earlier.map(|report| report.span).collect();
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
        reports.push(report);
        if !is_of_statements || failure.exhausted.is_some() || failure.run.is_none() {
            break;
        }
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
        let span = trigger[0].span.to(trigger[trigger.len() - 1].span);
        Report::new(Code::IdleRule, span, "this never occurs, so the rule checks nothing")
            .help("check the name and the arguments, or remove the rule")
    })
}
