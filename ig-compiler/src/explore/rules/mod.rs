//! Proves a robot's rules of each graph, or finds a shortest run that breaks one.
//!
//! Most rules hold whatever the variables are, so that is tried first, and variables are followed
//! only for the rules that seem broken then.

mod monitor;
mod report;
mod search;

use super::samples::Samples;
use super::space::Space;
use crate::diagnostic::{Code, Report};
use crate::graph::{Graph, Program, Rule};
use monitor::{Match, matches};
use search::{Breach, search};

/// `context` is what `ig run` needs, besides a script, to see the same program.
pub fn check_rules(program: &Program, context: &[String]) -> Vec<Report> {
    let (rules, mut reports) = (&program.robot.rules, Vec::new());
    if rules.is_empty() || program.graphs.is_empty() {
        return reports;
    }
    let mut is_idle = vec![true; rules.len()];
    for graph in &program.graphs {
        let coarse = Space::coarse(program, graph);
        for (rule, is_idle) in rules.iter().zip(&mut is_idle) {
            let mut events = coarse.transitions.iter().flat_map(|transition| &transition.events);
            *is_idle =
                *is_idle && events.all(|event| matches(&rule.patterns[0], event) == Match::No);
        }
        // Even a run with no test on a variable may be cut short by a fault in its arithmetic.
        let doubt = |breach: Breach| Breach {
            is_guess: breach.is_guess || !graph.variables.is_empty(),
            ..breach
        };
        let suspects =
            rules.iter().filter_map(|rule| Some((rule, doubt(search(&coarse, rule)?)))).collect();
        reports.extend(
            confirm(program, graph, suspects)
                .into_iter()
                .map(|(rule, breach)| report::report(program, graph, rule, &breach, context)),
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

/// Drops the suspects that the values of variables clear, and finds real runs for the others.
fn confirm<'a>(
    program: &Program,
    graph: &Graph,
    mut suspects: Vec<(&'a Rule, Breach)>,
) -> Vec<(&'a Rule, Breach)> {
    let mut refinements = Space::refinements(program, graph);
    let mut is_exact = true;
    while suspects.iter().any(|(_, breach)| breach.is_guess)
        && let Some(space) = refinements.next()
    {
        is_exact &= space.is_complete;
        suspects.retain_mut(|(rule, breach)| match breach.is_guess.then(|| search(&space, rule)) {
            Some(None) => !space.is_complete,
            Some(Some(found)) if space.is_complete || !found.is_guess => {
                *breach = found;
                true
            }
            _ => true,
        });
    }
    let needs_values = |breach: &Breach| breach.is_guess || !breach.is_concrete(program);
    if suspects.iter().any(|(_, breach)| needs_values(breach)) {
        let sampled =
            Space::sampled(program, graph, &Samples::around_constants(&[(program, graph)]));
        for (rule, breach) in suspects.iter_mut().filter(|(_, breach)| needs_values(breach)) {
            match sampled.as_ref().and_then(|space| search(space, rule)) {
                Some(found) => *breach = Breach { was_guess: breach.is_guess, ..found },
                None => (breach.is_guess, breach.is_over_budget) = (true, !is_exact),
            }
        }
    }
    suspects
}
