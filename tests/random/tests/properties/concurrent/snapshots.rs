//! Snapshots of machines with branches.

use super::drive;
use super::hosts::{Host, cases, interpreted, plan};
use super::world::{Temper, team};
use fastrand::Rng;
use ig_random_tests::concurrent;
use ig_runtime::Status;
use ig_runtime::engine::Fnv;
use serde_json::Value;
use std::time::Duration;

#[test]
fn a_run_that_changes_hands_after_every_step_makes_the_calls_of_the_unbroken_run() {
    let mut calls = 0;
    for case in cases().iter().filter(|case| !case.is_fragile) {
        let plan = plan(case.body);
        for seed in 0..6 {
            let [unbroken, broken] = [false, true].map(|is_broken| {
                let robots = team(seed, Temper::Prompt);
                let mut hosts = [
                    (case.compiled)(robots.clone()),
                    Box::new(interpreted(plan.clone(), robots.clone())),
                ];
                for count in 0.. {
                    if count == 30 * seed + 60 {
                        hosts[0].cancel();
                    }
                    match hosts[0].step() {
                        Ok(Status::Stepped) if is_broken => {
                            let json = hosts[0].json();
                            hosts.swap(0, 1);
                            hosts[0].restore(&json).unwrap();
                        }
                        Ok(Status::Stepped) => {}
                        Ok(Status::Waiting) => {
                            robots[0].0.borrow_mut().now += Duration::from_millis(1)
                        }
                        Ok(Status::Terminated) | Err(_) => break,
                    }
                }
                robots[0].0.borrow().log.clone()
            });
            assert_eq!(unbroken, broken, "seed {seed} of {}", case.body);
            calls += unbroken.len();
        }
    }
    assert!(calls > 1000, "{calls}");
}

#[test]
fn with_calls_open_and_guards_running_both_kinds_of_machine_go_on_from_a_snapshot_alike() {
    for case in cases() {
        let plan = plan(case.body);
        for seed in 0..4 {
            let [first, second] = [0, 1].map(|route| {
                let (robots, mut rng) = (team(seed, Temper::Wild), Rng::with_seed(seed));
                let mut host = match route {
                    0 => (case.compiled)(robots.clone()),
                    _ => Box::new(interpreted(plan.clone(), robots.clone())),
                };
                let mut snapshots = Vec::new();
                drive(&mut *host, &robots[0], seed, &mut |host, _| {
                    if rng.u32(..8) == 0 {
                        snapshots.push(host.json());
                        host.restore(&host.json()).unwrap();
                        assert_eq!(Some(&host.json()), snapshots.last(), "{}", case.body);
                    }
                });
                (snapshots, robots[0].0.borrow().log.clone())
            });
            assert_eq!(first, second, "seed {seed} of {}", case.body);
        }
    }
}

/// Gives a snapshot the checksum that `docs/formats.md` defines.
fn sign(snapshot: &mut Value) {
    let word = |value: &Value| {
        value
            .as_i64()
            .map(i64::cast_unsigned)
            .or(value.as_u64())
            .unwrap_or(u64::from(*value == true))
    };
    let (mut hash, mut branches) = (Fnv::default(), Fnv::default());
    hash.word(2);
    hash.word(u64::from_str_radix(snapshot["graph"].as_str().unwrap(), 16).unwrap());
    ["vertex", "fault", "halting"].iter().for_each(|field| hash.word(word(&snapshot[field])));
    hash.text("");
    for variable in snapshot["variables"].as_array().unwrap() {
        match variable.as_str() {
            Some(text) => hash.text(text),
            None => hash.word(word(variable)),
        }
    }
    let rows = snapshot["branches"].as_array().unwrap();
    rows.iter()
        .flat_map(|row| row.as_array().unwrap())
        .for_each(|number| branches.word(word(number)));
    [&snapshot["turn"][0], &snapshot["turn"][1], &snapshot["cancelled"]]
        .into_iter()
        .for_each(|it| hash.word(word(it)));
    hash.word(branches.0);
    snapshot["checksum"] = format!("{:016x}", hash.0).into();
}

/// The snapshot of a machine that has run until it waits, and what comes of restoring a forged one.
fn forge(body: &str, edit: impl FnOnce(&mut Vec<Value>)) -> Result<(), String> {
    let mut host = interpreted(plan(body), team(1, Temper::Prompt));
    while host.step() == Ok(Status::Stepped) {}
    let mut snapshot: Value = serde_json::from_str(&host.json()).unwrap();
    edit(snapshot["branches"].as_array_mut().unwrap());
    sign(&mut snapshot);
    host.restore(&snapshot.to_string())
}

#[test]
fn a_forged_snapshot_gives_no_lock_two_holders_and_no_branch_no_parent() {
    let refusal = |body, edit: &dyn Fn(&mut Vec<Value>)| forge(body, edit).unwrap_err();
    // The slots are the `parallel`, the first `lock`, its `wait`, the second `lock` and its `wait`.
    let apart =
        "graph task { parallel { lock door { wait 1s; } } and { lock zone[1] { wait 1s; } } }";
    assert_eq!(forge(apart, |_| {}), Ok(()));
    assert!(
        refusal(apart, &|rows| rows[3][3] = rows[1][3].clone())
            .contains("two of its branches hold one lock")
    );
    assert!(refusal(apart, &|rows| rows[3][3] = 1.into()).contains("its vertex cannot have"));
    assert!(refusal(apart, &|rows| drop(rows.remove(3))).contains("no parent"));
    assert!(refusal(apart, &|rows| drop(rows.remove(0))).contains("no parent"));
    assert!(refusal(apart, &|rows| drop(rows.remove(4))).contains("lacks a branch"));
    assert!(refusal(apart, &|rows| rows[4][1] = rows[2][1].clone()).contains("damaged"));

    let rivals =
        "graph task { parallel { lock door { wait 1s; } } and { lock door { wait 1s; } } }";
    let let_in = |rows: &mut Vec<Value>| {
        rows[3][2] = 4.into();
        rows.push(serde_json::json!([4, 5, 2, 1, 0, 0, 0, 0, 0]));
    };
    assert!(refusal(rivals, &let_in).contains("two of its branches hold one lock"));
}

#[test]
fn whatever_is_forged_a_machine_that_accepts_it_steps_on_without_a_panic() {
    let (mut accepted, mut refused) = (0, 0);
    for program in 0..30 {
        let (plan, rng) = (plan(&concurrent(program, true)), &mut Rng::with_seed(program));
        let (robots, mut snapshots) = (team(program, Temper::Prompt), Vec::new());
        drive(
            &mut interpreted(plan.clone(), robots.clone()),
            &robots[0],
            program,
            &mut |host, _| snapshots.push(host.json()),
        );
        for _ in 0..150 {
            let mut snapshot: Value =
                serde_json::from_str(&snapshots[rng.usize(..snapshots.len())]).unwrap();
            let rows = snapshot["branches"].as_array_mut().unwrap();
            let (row, column) = (rng.usize(..rows.len()), rng.usize(..9));
            match rng.u8(..10) {
                0 => drop(rows.remove(row)),
                1 => snapshot["turn"][column % 2] = rng.u8(..6).into(),
                2..6 => rows[row][column] = rows[rng.usize(..rows.len())][column].clone(),
                _ => rows[row][column] = rng.u8(..if column == 1 { 80 } else { 9 }).into(),
            }
            sign(&mut snapshot);
            let mut machine = plan.clone();
            if machine.restore(&snapshot).is_err() {
                refused += 1;
                continue;
            }
            accepted += 1;
            let mut rig = ig_runtime::testing::Rig::new(
                ig_runtime::testing::Script::from_args([
                    "--holds=Ready=t",
                    "--holds=Near=t",
                    "--holds=Level=1",
                    "--holds=Lag=1ms",
                    "--poll=20",
                    "--max-steps=300",
                ])
                .unwrap(),
            );
            let mut robots = rig.team::<2>();
            let _ = rig.run(&mut machine, &mut robots);
        }
    }
    assert!(accepted > 1000 && refused > 1000, "{accepted} {refused}");
}
