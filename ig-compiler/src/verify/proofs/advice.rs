//! What a program that passes could do better. Only `ig check` asks for this, so no build pays for it.

use super::faults;
use super::ladder::{Prover, Refutation};
use super::questions::questions_of_rule;
use super::report::counterexample;
use super::wording::place;
use crate::diagnostic::{Code, Report};
use crate::ir::{Graph, Instruction, Operand, Pattern, Program, RuleForm, SafetyRule, VertexId};
use crate::model::{BreachKind, Goal, Question, Survey, by_branch};
use crate::source::Span;

/// `context` is what `ig run` needs, besides a script, to see the same program.
pub fn advice(program: &Program, context: &[String]) -> Vec<Report> {
    let patterns = program.robot.rules.iter().flat_map(|rule| rule.patterns.iter().flatten());
    let mut reports =
        Vec::from_iter(patterns.filter_map(|pattern| omitted_argument(program, pattern)));
    for graph in program.graphs.iter().map(Graph::for_proofs) {
        let always = program.robot.rules.iter().filter(|rule| rule.form == RuleForm::After);
        let mut questions = Vec::from_iter(
            always.flat_map(|rule| questions_of_rule(graph, rule, RuleForm::Finally)),
        );
        let checks =
            graph.vertices.ids().filter(|&at| checks_variable(program, graph, at)).collect();
        questions.extend(
            by_branch(graph, checks).into_iter().map(|it| Question::new(Goal::CertainFaults, it)),
        );
        if questions.is_empty() {
            continue;
        }
        let survey = Survey::new(program, graph);
        let mut prover = Prover::new(&survey);
        for question in &questions {
            let Some(found) = prover.find_quickly(question) else { continue };
            reports.extend(advise(&survey, question.goal, &found, context));
        }
    }
    reports
}

/// Whether the vertex checks an argument that does not come straight from the robot.
fn checks_variable(program: &Program, graph: &Graph, at: VertexId) -> bool {
    let body = &graph.vertices[at].body;
    let is_checked = |it: &Instruction| {
        let Instruction::Check { check, value, .. } = *it else { return false };
        program.checks[check].argument_of.is_some() && !matches!(value, Operand::Literal(_))
    };
    body.code.iter().any(is_checked) && !body.reads().is_empty()
}

fn advise(
    survey: &Survey<'_>,
    goal: Goal<'_>,
    found: &Refutation,
    context: &[String],
) -> Option<Report> {
    let run = found.run.as_ref()?;
    let breach = &run.breach.as_ref()?.0;
    let span = survey.graph.vertices[place(run, breach)].span();
    let mut report = match (goal, &breach.kind) {
        (Goal::Rule { rule, .. }, _) => skipped_cleanup(survey.program, rule, span),
        (_, &BreachKind::Fault(cause, culprit)) => {
            let report = Report::new(
                Code::CertainFault,
                span,
                format!("`{}` faults if it comes here", survey.graph.name),
            );
            faults::explain(report, survey, breach.vertex, cause, culprit, None)
                .help("change the value, or widen the range")
        }
        _ => return None,
    };
    report.run = Some(counterexample(survey, run, found, context, report.code).into());
    Some(report)
}

fn skipped_cleanup(program: &Program, rule: &SafetyRule, span: Span) -> Report {
    let [a, b] = [0, 1].map(|part| program.tidy(rule.span_of(part)));
    Report::new(Code::SkippedCleanup, span, format!("an error that nothing catches can skip `{b}` after `{a}`"))
        .label("an error here ends the run")
        .related(rule.span, "the rule")
        .note("`always` does not count a run that ends in such an error")
        .help(format!("write `rule after {a} finally {b};`, and put `{b}` in a `finally`: `try {{ … }} finally {{ … }}`"))
}

fn omitted_argument(program: &Program, pattern: &Pattern) -> Option<Report> {
    let callee = &program.robot.callees[pattern.callee];
    let omitted = callee.parameters.get(pattern.given).filter(|_| pattern.given > 0)?;
    let (text, default) =
        (program.tidy(pattern.span), program.catalog.show_or_blank(omitted.default));
    let blanks = ", _".repeat(callee.parameters.len() - pattern.given);
    let whole = format!("{}{blanks})", text.strip_suffix(')')?.trim_end_matches(','));
    let message = format!("this matches only calls in which `{}` is {default}", omitted.name);
    Some(
        Report::new(Code::OmittedArgument, pattern.span, message)
            .label("an argument that is left out stands for its default")
            .help(format!("to match any value, write `{whole}`")),
    )
}
