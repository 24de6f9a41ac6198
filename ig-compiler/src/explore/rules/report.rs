//! A breach as a diagnostic.

use super::monitor;
use super::search::Breach;
use crate::diagnostic::{Code, Report, Run, list};
use crate::explore::script::{script, selector};
use crate::explore::walker::{Event, Reply};
use crate::graph::{CallKind, Graph, Op, Pattern, Program, Rule, RuleKind, Value, VertexId};
use crate::syntax::spacing::tidy;

/// How many events are told at each end of a long run.
const TOLD: usize = 6;

pub fn report(
    program: &Program,
    graph: &Graph,
    rule: &Rule,
    breach: &Breach,
    context: &[String],
) -> Report {
    let text = |patterns: &[Pattern]| {
        list(
            patterns
                .iter()
                .map(|pattern| format!("`{}`", tidy(program.sources.text(pattern.span)))),
            "or",
        )
    };
    let [a, b, c] = rule.patterns.each_ref().map(|patterns| text(patterns));
    let vertex = &graph.vertices[breach.vertex];
    let (label, help) = match rule.kind {
        RuleKind::Requires if c.is_empty() => {
            (format!("this can come before {b}"), format!("make sure of {b} on every path to here"))
        }
        RuleKind::Requires => (
            format!("this can come with no {b} since the start or the last {c}"),
            format!("make sure of {b} on every path to here"),
        ),
        RuleKind::Never => (
            format!("this can come after {b}, with no {c} in between"),
            format!("put {c} on every path from {b} to here"),
        ),
        RuleKind::After => {
            let verb = if matches!(vertex.op(), Op::Fail(_)) { "fail here" } else { "end" };
            (
                format!("the graph can {verb} after {a}, with no {b}"),
                format!("put {b} on every path from {a} to the end"),
            )
        }
    };
    let message = format!(
        "`{}` {} `{}`",
        graph.name,
        if breach.is_guess { "may break" } else { "breaks" },
        tidy(program.sources.text(rule.span))
    );
    let mut report = Report::new(Code::BrokenRule, vertex.span(), message)
        .label(label)
        .related(rule.span, "the rule")
        .help(help);
    if let Some((at, event)) = failed_remedy(program, rule, breach) {
        let name = &program.robot.callees[event.callee].name;
        report = report
            .related(graph.vertices[*at].span(), "this can fail, and then it does not count")
            .help(format!(
                "when `{name}` fails, repeat it until it works, or leave that uncaught so that the machine stops"
            ));
    }
    if breach.is_guess {
        let unknown = if breach.is_over_budget {
            "a variable takes too many values to follow"
        } else {
            "a value from a sensor or a parameter is not known"
        };
        report = report.note(format!("this rests on a guess: {unknown}, so the check took the worse case, and the run may be impossible"));
    } else if breach.was_guess {
        report = report.note("the check had to guess at values that it cannot know, but with those below the run is real");
    }
    let mut events = tell(program, graph, rule, breach);
    events.extend((rule.kind == RuleKind::After).then(|| {
        (Some(vertex.span()), if matches!(vertex.op(), Op::End) { "end" } else { "fail" }.into())
    }));
    let script = breach.is_concrete(program).then(|| {
        let calls = breach
            .events
            .iter()
            .map(|(_, event)| (&program.robot.callees[event.callee], event.reply));
        // It stops at the call that breaks the rule.
        let steps = (rule.kind != RuleKind::After || breach.steps > 1_000_000)
            .then(|| format!("--max-steps={}", breach.steps));
        context
            .iter()
            .cloned()
            .chain(selector(program, graph))
            .chain(script(program, graph, &breach.parameters, calls))
            .chain(steps)
            .chain(["--ignore-rules".into()])
            .collect()
    });
    Report { run: Some(Run { events, graph: graph.span, script }.into()), ..report }
}

/// The last action that failed, where its success would have kept the rule.
fn failed_remedy<'b>(
    program: &Program,
    rule: &Rule,
    breach: &'b Breach,
) -> Option<&'b (VertexId, Event)> {
    let (mut danger, mut remedy) = (monitor::at_start(rule), None);
    for step @ (_, event) in breach.lead_up(rule) {
        let success = || Event { reply: Reply::Answer(Value::Unknown), ..event.clone() };
        let is_action = program.robot.callees[event.callee].kind == CallKind::Action;
        if event.reply == Reply::Failed && is_action && !monitor::after(rule, danger, &success()) {
            remedy = Some(step);
        }
        let is_renewed = monitor::after(rule, false, event);
        danger = monitor::after(rule, danger, event);
        remedy = remedy.filter(|_| danger && !is_renewed);
    }
    remedy
}

/// The events, abridged to both ends of the run and the event that last put the rule in danger.
fn tell(
    program: &Program,
    graph: &Graph,
    rule: &Rule,
    breach: &Breach,
) -> Vec<(Option<crate::source::Span>, String)> {
    let count = breach.events.len();
    let (mut danger, mut cause) = (monitor::at_start(rule), None);
    for (index, (_, event)) in breach.lead_up(rule).iter().enumerate() {
        let before = danger;
        danger = monitor::after(rule, before, event);
        cause = if danger && !before { Some(index) } else { cause };
    }
    let (mut told, mut skipped) = (Vec::new(), 0);
    for (index, (vertex, event)) in breach.events.iter().enumerate() {
        if count > 3 * TOLD && index >= TOLD && index + TOLD < count && Some(index) != cause {
            skipped += 1;
            continue;
        }
        told.extend(
            (skipped > 0).then(|| (None, format!("… {} more …", std::mem::take(&mut skipped)))),
        );
        told.push((Some(graph.vertices[*vertex].span()), describe(program, event)));
    }
    told
}

fn describe(program: &Program, event: &Event) -> String {
    let call = program.show_call(event.callee, &event.arguments);
    match event.reply {
        Reply::Failed => format!("{call} fails"),
        Reply::Answer(Value::Unknown) => call,
        Reply::Answer(value) => format!("{call} is {}", program.strings.show(value)),
    }
}
