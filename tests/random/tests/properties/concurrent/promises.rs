//! Each `finally` that was entered runs exactly once, and nothing outlives its statement.

use super::hosts::{interpreted, plan};
use super::world::{Temper, team};
use super::{End, drive};
use ig_random_tests::{TALLIES, concurrent};

/// The counters that the program keeps. See [`TALLIES`].
fn counters(json: &str) -> Vec<i64> {
    let snapshot: serde_json::Value = serde_json::from_str(json).unwrap();
    snapshot["variables"].as_array().unwrap()[..2 + TALLIES]
        .iter()
        .map(|it| it.as_i64().unwrap())
        .collect()
}

#[test]
fn every_finally_runs_once_and_no_call_branch_or_lock_outlives_its_statement() {
    let (mut finallies, mut probes, mut cleanups) = (0, 0, 0);
    for program in 0..120 {
        let body = concurrent(program, true);
        let plan = plan(&body);
        for seed in program..program + 4 {
            let robots = team(seed, Temper::Wild);
            let (world, mut last, mut probed) = (&robots[0].0, Vec::new(), 0);
            // The robots check that no call is open when `Probe` starts. If a lock were left held, the
            // run would never get there, and never end.
            let end = drive(
                &mut interpreted(plan.clone(), robots.clone()),
                &robots[0],
                seed,
                &mut |host, _| {
                    last = counters(&host.json());
                    assert!(
                        (0..=1).contains(&last[1]),
                        "two branches hold one lock: seed {seed} of {body}"
                    );
                    assert!(
                        last[2..].iter().all(|&owed| owed >= 0),
                        "a `finally` ran twice: seed {seed} of {body}"
                    );
                    if std::mem::replace(&mut probed, world.borrow().probes) < probed {
                        assert_eq!(
                            host.vertices().len(),
                            1,
                            "a branch is left: seed {seed} of {body}"
                        );
                        assert!(last[1..].iter().all(|&owed| owed == 0), "seed {seed} of {body}");
                    }
                },
            );
            if end != End::Stuck {
                assert!(
                    last[1..].iter().all(|&owed| owed == 0),
                    "a `finally` did not run: seed {seed} of {body}"
                );
                assert_eq!(world.borrow().open_calls(), 0, "seed {seed} of {body}");
            }
            (finallies, probes, cleanups) =
                (finallies + last[0], probes + probed, cleanups + u32::from(end == End::CleanedUp));
        }
    }
    assert!(finallies > 1000 && probes > 500 && cleanups > 50, "{finallies} {probes} {cleanups}");
}
