//! A violation as a diagnostic.

use super::monitor;
use super::search::Violation;
use crate::diagnostic::{Code, Counterexample, Report, list};
use crate::explore::{CallEvent, Response};
use crate::explore::{script, selector};
use crate::ir::{CallKind, Graph, Pattern, Program, RuleForm, SafetyRule, VertexId};
use crate::source::Span;

/// How many events are shown at each end of a long run.
const SHOWN_AT_EACH_END: usize = 6;

pub fn report(
    program: &Program,
    graph: &Graph,
    rule: &SafetyRule,
    violation: &Violation,
    context: &[String],
) -> Report {
    let text = |patterns: &[Pattern]| {
        list(patterns.iter().map(|pattern| format!("`{}`", program.tidy(pattern.span))), "or")
    };
    let [a, b, c] = rule.patterns.each_ref().map(|patterns| text(patterns));
    let vertex = &graph.vertices[violation.vertex];
    let (label, help) = match rule.form {
        RuleForm::Requires if c.is_empty() => {
            (format!("this can come before {b}"), format!("make sure of {b} on every path to here"))
        }
        RuleForm::Requires => (
            format!("this can come with no {b} since the start or the last {c}"),
            format!("make sure of {b} on every path to here"),
        ),
        RuleForm::Never => (
            format!("this can come after {b}, with no {c} in between"),
            format!("put {c} on every path from {b} to here"),
        ),
        RuleForm::After => {
            let verb = if vertex.body.always_fails() { "fail here" } else { "end" };
            (
                format!("the graph can {verb} after {a}, with no {b}"),
                format!("put {b} on every path from {a} to the end"),
            )
        }
    };
    let message = format!(
        "`{}` {} `{}`",
        graph.name,
        if violation.is_guess { "may break" } else { "breaks" },
        program.tidy(rule.span)
    );
    let mut report = Report::new(Code::BrokenRule, vertex.span(), message)
        .label(label)
        .related(rule.span, "the rule")
        .help(help);
    if let Some((at, event)) = failed_remedy(program, rule, violation) {
        let name = &program.robot.callees[event.callee].name;
        report = report
            .related(graph.vertices[*at].span(), "this can fail, and then it does not count")
            .help(format!(
                "when `{name}` fails, repeat it until it works, or leave that uncaught so that the machine stops"
            ));
    }
    if violation.is_guess {
        let unknown = if violation.is_over_budget {
            "a variable takes too many values to follow"
        } else {
            "a value from a sensor or a parameter is not known"
        };
        report = report.note(format!("this rests on a guess: {unknown}, so the check took the worse case, and the run may be impossible"));
    } else if violation.was_guess {
        report = report.note("the check had to guess at values that it cannot know, but with those below the run is real");
    }
    let mut events = list_events(program, graph, rule, violation);
    events.extend(
        (rule.form == RuleForm::After).then(|| {
            (Some(vertex.span()), if vertex.body.is_end() { "end" } else { "fail" }.into())
        }),
    );
    let script = violation.is_concrete(program).then(|| {
        let calls =
            violation.events.iter().map(|(_, event)| (program, event.callee, event.response));
        // It stops at the call that breaks the rule.
        let steps = (rule.form != RuleForm::After || violation.steps > 1_000_000)
            .then(|| format!("--max-steps={}", violation.steps));
        context
            .iter()
            .cloned()
            .chain(selector(program, graph))
            .chain(script(program, graph, &violation.parameters, calls))
            .chain(steps)
            .chain(["--ignore-rules".into()])
            .collect()
    });
    Report { run: Some(Counterexample { events, graph: graph.span, script }.into()), ..report }
}

/// The last action that failed, where its success would have kept the rule.
fn failed_remedy<'b>(
    program: &Program,
    rule: &SafetyRule,
    violation: &'b Violation,
) -> Option<&'b (VertexId, CallEvent)> {
    let (mut danger, mut remedy) = (monitor::at_start(rule), None);
    for step @ (_, event) in violation.lead_up(rule) {
        let success = || CallEvent { response: Response::Answer(None), ..event.clone() };
        let is_action = program.robot.callees[event.callee].kind == CallKind::Action;
        if event.response == Response::Failed
            && is_action
            && !monitor::after(program, rule, danger, &success())
        {
            remedy = Some(step);
        }
        let is_renewed = monitor::after(program, rule, false, event);
        danger = monitor::after(program, rule, danger, event);
        remedy = remedy.filter(|_| danger && !is_renewed);
    }
    remedy
}

/// The events, cut down to both ends of the run and the event that last put the rule in danger.
fn list_events(
    program: &Program,
    graph: &Graph,
    rule: &SafetyRule,
    violation: &Violation,
) -> Vec<(Option<Span>, String)> {
    let count = violation.events.len();
    let (mut danger, mut cause) = (monitor::at_start(rule), None);
    for (index, (_, event)) in violation.lead_up(rule).iter().enumerate() {
        let before = danger;
        danger = monitor::after(program, rule, before, event);
        cause = if danger && !before { Some(index) } else { cause };
    }
    let (mut listed, mut skipped) = (Vec::new(), 0);
    for (index, (vertex, event)) in violation.events.iter().enumerate() {
        if count > 3 * SHOWN_AT_EACH_END
            && index >= SHOWN_AT_EACH_END
            && index + SHOWN_AT_EACH_END < count
            && Some(index) != cause
        {
            skipped += 1;
            continue;
        }
        listed.extend(
            (skipped > 0).then(|| (None, format!("… {} more …", std::mem::take(&mut skipped)))),
        );
        listed.push((Some(graph.vertices[*vertex].span()), describe(program, event)));
    }
    listed
}

fn describe(program: &Program, event: &CallEvent) -> String {
    let call = program.show_call(event.callee, &event.arguments);
    match event.response {
        Response::Failed => format!("{call} fails"),
        Response::Answer(None) => call,
        Response::Answer(Some(value)) => format!("{call} is {}", program.show(Some(value))),
    }
}
