//! Compiled, async and interpreted machines do the same.

use super::drive;
use super::hosts::{Host, cases, interpreted, plan};
use super::world::{Bot, Temper, team};
use crate::robots::Chaos;
use fastrand::Rng;
use ig_compiler::internal::GraphId;
use ig_compiler::{Interpreter, TimedInterpreter};
use ig_random_tests::{WILD, checked, paper, robot, structured};
use ig_runtime::dynamic::{Timed, Value};
use ig_runtime::testing::Failure;
use ig_runtime::{Cancel, Machine, Reply};
use std::time::Duration;

/// All that can be seen of a run: each result with a snapshot, and then what the robots were asked.
fn history(host: &mut dyn Host, clock: &Bot, seed: u64) -> Vec<String> {
    let mut history = Vec::new();
    let end = drive(host, clock, seed, &mut |host, result| {
        history.append(&mut clock.0.borrow_mut().log);
        history.push(format!("{result} {:?} {}", host.vertices(), host.json()));
    });
    history.push(format!("{end:?}"));
    history
}

fn assert_same(expected: &[String], actual: &[String], seed: u64, body: &str) {
    let line = expected.iter().zip(actual).position(|(a, b)| a != b).unwrap_or(expected.len() - 1);
    let around = |history: &[String]| {
        history[line.saturating_sub(4)..history.len().min(line + 2)].join("\n")
    };
    assert!(
        expected == actual,
        "seed {seed}:\n{}\n\nagainst\n{}\n\n{body}",
        around(expected),
        around(actual)
    );
}

#[test]
fn compiled_async_and_interpreted_machines_are_equal_under_slow_calls_errors_halts_and_cancels() {
    let mut seen = String::new();
    for case in cases() {
        let plan = plan(case.body);
        for (seed, temper) in (0..16).zip([Temper::Wild, Temper::Stoppable].into_iter().cycle()) {
            let robots = team(seed, temper);
            let expected =
                history(&mut interpreted(plan.clone(), robots.clone()), &robots[0], seed);
            let robots = team(seed, temper);
            let actual = history(&mut *(case.compiled)(robots.clone()), &robots[0], seed);
            assert_same(&expected, &actual, seed, case.body);
            // A future that has been dropped cannot finish, so there a cancel is never too late.
            if temper == Temper::Stoppable {
                let robots = team(seed, temper);
                (case.with_runner)(&robots, &mut |host| {
                    assert_same(&expected, &history(host, &robots[0], seed), seed, case.body);
                });
            }
            seen.extend(expected);
        }
    }
    for sign in [
        "too late",
        "cancel Grab",
        "halt Emit",
        "on_error on_cancel",
        "halt Dose",
        "tripped",
        "CleanedUp",
        "out of range",
    ] {
        assert!(seen.contains(sign), "no run had `{sign}`");
    }
}

impl Timed for Chaos {
    fn now(&mut self) -> Duration {
        unreachable!("this robot has no clock")
    }

    fn on_cancel(&mut self, _: &str) -> Reply<Cancel, Failure> {
        unreachable!("nothing is cancelled")
    }
}

#[test]
fn the_scheduler_runs_a_graph_without_branches_as_the_plain_engine_does() {
    for seed in 0..150 {
        let body = if seed % 4 == 0 { paper(seed, 12).0 } else { structured(seed, WILD) };
        let program = checked(&(robot("") + &body));
        let parameters = &[("n", Value::Int(2))][..program.graphs[GraphId::default()].parameters];
        let mut plain = Interpreter::new(&program, GraphId::default(), parameters).unwrap();
        let mut timed = TimedInterpreter::new(plain.clone()).unwrap();
        let (mut first, mut second, mut host) =
            (Chaos::new(seed, true), Chaos::new(seed, true), Rng::with_seed(seed));
        for _ in 0..80 {
            let json = serde_json::to_string(&plain).unwrap();
            assert_eq!(json, serde_json::to_string(&timed).unwrap(), "{body}");
            match host.u8(..20) {
                0 => assert_eq!(plain.halt(&mut first), timed.halt(&mut second), "{body}"),
                1 | 2 => (plain.resume(), timed.resume()).0,
                3 => {
                    plain.restore(&mut serde_json::Deserializer::from_str(&json)).unwrap();
                    timed.restore(&mut serde_json::Deserializer::from_str(&json)).unwrap();
                }
                _ => assert_eq!(
                    plain.step(&mut first),
                    Machine::step(&mut timed, &mut second),
                    "{body}"
                ),
            }
            assert_eq!(first.log, second.log, "{body}");
        }
    }
}
