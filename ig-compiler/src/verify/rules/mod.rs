//! Proves a robot's rules of each graph, or finds a shortest run that breaks one.
//!
//! There are up to three rounds, and each is only run for the rules that still seem broken:
//!
//! 1. Ignore the variables, and let every test go both ways. Most rules hold even so.
//! 2. Follow the variables, with sensors and parameters unknown. This clears a rule that holds
//!    because of a flag or a count, as in `if opened { do Close(); }`.
//! 3. Try real values for the unknowns, to find a run that `ig run` can repeat.

mod monitor;
mod report;
mod search;

use crate::diagnostic::{Code, Report};
use crate::explore::{Samples, StateSpace};
use crate::ir::{Graph, Program, SafetyRule};
use crate::source::Span;
use monitor::{PatternMatch, matches};
use search::{Violation, search};

/// `context` is what `ig run` needs, besides a script, to see the same program.
pub fn prove_rules(program: &Program, context: &[String]) -> Vec<Report> {
    let (rules, mut reports) = (&program.robot.rules, Vec::new());
    if rules.is_empty() || program.graphs.is_empty() {
        return reports;
    }
    let mut is_idle = vec![true; rules.len()];
    for graph in program.graphs.iter().filter(|graph| !graph.has_errors) {
        if let Some(span) = graph.first_concurrency {
            for (rule, is_idle) in rules.iter().zip(&mut is_idle) {
                let report = unproved(graph, span, rule);
                *is_idle &= report.is_none();
                reports.extend(report);
            }
            continue;
        }
        let coarse = StateSpace::coarse(program, graph);
        for (rule, is_idle) in rules.iter().zip(&mut is_idle) {
            let mut events = coarse.transitions.iter().flat_map(|transition| &transition.events);
            *is_idle = *is_idle
                && events
                    .all(|event| matches(program, &rule.patterns[0], event) == PatternMatch::No);
        }
        // Even a run with no test on a variable may be cut short by a fault in its arithmetic.
        let doubt = |violation: Violation| Violation {
            is_guess: violation.is_guess || !graph.variables.is_empty(),
            ..violation
        };
        let suspects = rules
            .iter()
            .filter_map(|rule| Some((rule, doubt(search(program, &coarse, rule)?))))
            .collect();
        reports.extend(
            confirm(program, graph, suspects)
                .into_iter()
                .map(|(rule, violation)| report::report(program, graph, rule, &violation, context)),
        );
    }
    for (rule, _) in rules.iter().zip(is_idle).filter(|&(_, is_idle)| is_idle) {
        let trigger = &rule.patterns[0];
        let span = trigger[0].span.to(trigger[trigger.len() - 1].span);
        let report =
            Report::new(Code::IdleRule, span, "this never occurs, so the rule checks nothing");
        reports.push(report.help("check the name and the arguments, or remove the rule"));
    }
    reports
}

/// The search does not follow branches or timers. So a graph that has any only keeps a rule whose first
/// pattern names nothing that it calls.
fn unproved(graph: &Graph, first_concurrency: Span, rule: &SafetyRule) -> Option<Report> {
    let is_named = |callee: &_| rule.patterns[0].iter().any(|pattern| pattern.callee == *callee);
    let vertex = graph.vertices.iter().find(|vertex| vertex.body.calls.iter().any(is_named))?;
    let message = format!("cannot prove that `{}` keeps this rule", graph.name);
    let report = Report::new(Code::BrokenRule, vertex.span(), message)
        .label("the rule is about this call")
        .related(rule.span, "the rule")
        .related(
            first_concurrency,
            "rules are not proved of a graph with time, branches or cleanup",
        );
    Some(report.help("remove the rule, or do without those here; `ig run --ignore-rules` runs the graph all the same"))
}

/// Drops the suspects that the values of variables clear, and finds real runs for the others.
fn confirm<'a>(
    program: &Program,
    graph: &Graph,
    mut suspects: Vec<(&'a SafetyRule, Violation)>,
) -> Vec<(&'a SafetyRule, Violation)> {
    let mut refinements = StateSpace::refinements(program, graph);
    let mut is_exact = true;
    while suspects.iter().any(|(_, violation)| violation.is_guess)
        && let Some(space) = refinements.next()
    {
        is_exact &= space.is_complete;
        suspects.retain_mut(|(rule, violation)| {
            match violation.is_guess.then(|| search(program, &space, rule)) {
                Some(None) => !space.is_complete,
                Some(Some(found)) if space.is_complete || !found.is_guess => {
                    *violation = found;
                    true
                }
                _ => true,
            }
        });
    }
    let needs_values =
        |violation: &Violation| violation.is_guess || !violation.is_concrete(program);
    if suspects.iter().any(|(_, violation)| needs_values(violation)) {
        let sampled =
            StateSpace::sampled(program, graph, &Samples::around_constants(&[(program, graph)]));
        for (rule, violation) in
            suspects.iter_mut().filter(|(_, violation)| needs_values(violation))
        {
            match sampled.as_ref().and_then(|space| search(program, space, rule)) {
                Some(found) => *violation = Violation { was_guess: violation.is_guess, ..found },
                None => (violation.is_guess, violation.is_over_budget) = (true, !is_exact),
            }
        }
    }
    suspects
}
