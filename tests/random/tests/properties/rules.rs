//! The rule check against brute force, with the manual's table as the monitor.

use crate::robots::{Trace, every_run, play};
use fastrand::Rng;
use ig_random_tests::{Style, TAME, checked, compile, paper, pick, robot, structured};
use ig_runtime::dynamic::Answer;
use ig_runtime::testing::Event;

struct Rule(u8, [Vec<&'static str>; 3]);

impl Rule {
    fn random(rng: &mut Rng) -> Self {
        let all = [
            "Grab", "Grab", "Release", "Emit", "Emit(1)", "Emit(_)", "Ready", "!Ready", "Near(1)",
            "!Near",
        ];
        Self(rng.u8(..3), [(); 3].map(|()| (0..rng.u8(1..3)).map(|_| pick(rng, &all)).collect()))
    }

    fn text(&self) -> String {
        let [a, b, c] = self.1.each_ref().map(|patterns| patterns.join(" | "));
        [
            format!("rule {a} requires {b} since {c};"),
            format!("rule never {a} between {b} and {c};"),
            format!("rule after {a} always {b};"),
        ][usize::from(self.0)]
        .clone()
    }

    /// How many events it takes the run to break the rule.
    fn broken_after(&self, trace: &Trace) -> Option<usize> {
        let (mut flag, safe) = (false, self.0 == 0);
        for (index, event) in trace.events.iter().enumerate() {
            let [a, b, c] = self
                .1
                .each_ref()
                .map(|patterns| patterns.iter().any(|pattern| matches(pattern, event)));
            if a && self.0 < 2 && flag != safe {
                return Some(index + 1);
            }
            let (sets, clears) = if self.0 == 2 { (a, b) } else { (b, c) };
            let next = sets || flag && !clears;
            if event.result.is_ok() || next != safe {
                flag = next;
            }
        }
        (self.0 == 2 && flag && ["terminated", "fail"].contains(&trace.end))
            .then_some(trace.events.len())
    }
}

fn matches(pattern: &str, event: &Event) -> bool {
    let (name, argument) = pattern
        .trim_start_matches('!')
        .split_once('(')
        .unwrap_or((pattern.trim_start_matches('!'), "_)"));
    let is_condition = ["Ready", "Near"].contains(&name);
    event.name == name
        && (argument == "_)" || format!("{})", event.args[0]) == argument)
        && (!is_condition || event.result == Ok(Answer::Bool(!pattern.starts_with('!'))))
}

#[test]
fn no_run_breaks_a_rule_that_passed_and_every_counterexample_is_a_shortest_one() {
    const CALLS: usize = 6;
    let (mut passed, mut replayed) = (0, 0);
    for seed in 0..450 {
        let has_inputs = seed % 3 == 2;
        let body = if seed % 3 == 0 {
            paper(seed, 8).0
        } else {
            structured(seed, Style { has_inputs, ..TAME })
        };
        let (rule, program) =
            (Rule::random(&mut Rng::with_seed(seed)), checked(&(robot("") + &body)));
        let mut shortest = None;
        every_run(&program, CALLS, &mut |trace| {
            shortest = shortest.into_iter().chain(rule.broken_after(trace)).min()
        });
        let source = robot(&rule.text()) + &body;
        let Some(error) =
            compile(&source).diagnostics.into_iter().find(|diagnostic| diagnostic.is_error())
        else {
            assert_eq!(shortest, None, "{source}");
            passed += 1;
            continue;
        };
        assert_eq!(error.code(), "broken-rule");
        if error.message().contains("could not prove") {
            assert_eq!(shortest, None, "a guess was reported where a real run exists: {source}");
            continue;
        }
        let script = error.report().run.as_ref().unwrap().script.as_ref().expect(&source);
        let length = rule
            .broken_after(&play(&program, script))
            .unwrap_or_else(|| panic!("{error}\n{source}"));
        assert!(
            has_inputs || shortest == Some(length).filter(|&length| length <= CALLS),
            "{shortest:?}: {error}\n{source}"
        );
        replayed += 1;
    }
    assert!(passed > 80 && replayed > 80, "{passed} passed and {replayed} were replayed");
}
