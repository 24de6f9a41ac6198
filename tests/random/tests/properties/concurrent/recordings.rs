//! Any run replays exactly.

use super::hosts::plan;
use super::world::{Temper, team};
use fastrand::Rng;
use ig_random_tests::concurrent;
use ig_runtime::Status;
use ig_runtime::testing::{Live, Outcome, Replay, Rig};
use std::time::Duration;

#[test]
fn a_run_with_slow_calls_halts_faults_and_a_cancel_replays_to_the_same_recording_and_state() {
    let mut kinds = String::new();
    for seed in 0..200 {
        let (body, rng) = (concurrent(seed / 2, true), &mut Rng::with_seed(seed));
        let (start, robots) = (plan(&body), team(seed, Temper::Wild));
        let (world, mut machine) = (robots[0].0.clone(), start.clone());
        let mut rig = Rig::new(Live::new(robots));
        let (mut robots, cancel_at, mut faults) = (rig.team::<2>(), rng.u32(..600), 0);
        let mut count = 0;
        let outcome = loop {
            count += 1;
            if count == cancel_at {
                rig.cancel(&mut machine);
            }
            if rng.u32(..80) == 0 && !machine.is_terminated() {
                let _ = rig.halt(&mut machine, &mut robots);
            }
            // The clock moves during turns too, and now and then backward.
            let now = world.borrow().now + Duration::from_micros(rng.u64(..700));
            world.borrow_mut().now =
                now.saturating_sub(Duration::from_millis((rng.u8(..50) == 0).into()));
            match rig.step(&mut machine, &mut robots) {
                Ok(Status::Terminated) if machine.was_cancelled() => break Ok(Outcome::Cancelled),
                Ok(Status::Terminated) => break Ok(Outcome::Terminated),
                Ok(_) => {}
                Err(fault) if !fault.can_resume() || faults == 3 => break Err(fault.to_string()),
                Err(_) => {
                    faults += 1;
                    rig.resume(&mut machine, &robots);
                }
            }
        };

        let recording = rig.to_json();
        let (mut replay, mut again) = (Rig::new(Replay::from_json(&recording).unwrap()), start);
        let replayed =
            replay.run(&mut again, &mut replay.team::<2>()).map_err(|fault| fault.to_string());
        assert_eq!((replayed, replay.reason()), (outcome, None), "seed {seed} of {body}");
        assert_eq!(replay.to_json(), recording, "seed {seed} of {body}");
        assert_eq!(replay.steps(), rig.steps());
        assert_eq!(
            serde_json::to_string(&again).unwrap(),
            serde_json::to_string(&machine).unwrap()
        );
        kinds += &recording;
    }
    for kind in ["too-late", "cancel-error", "cancel-graph", "halt-done", "resume", "tick"] {
        assert!(kinds.contains(&format!("\"event\":\"{kind}\"")), "no run had `{kind}`");
    }
}
