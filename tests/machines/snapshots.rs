//! The snapshot and recording formats, pinned by stored files.

use crate::{puppet, scripted};
use ig_compiler::Checker;
use ig_runtime::dynamic::Typed;
use ig_runtime::testing::{Recorder, Replay};
use ig_runtime::{Cause, Status};
use serde_json::{Value, json};

ig_macro::include_graph!("tests/stored/survey.ig");

const SOURCE: &str = include_str!("../stored/survey.ig");
const JSON: &str = include_str!("../stored/survey.json");
const POSTCARD: &[u8] = include_bytes!("../stored/survey.postcard");

/// In the second pass, after one failed attempt.
fn midway() -> Survey {
    let mut machine = Survey::new(3, true);
    let mut robot = scripted(&["--sense=Wind=0.2,0.4", "--answers=t,f", "--fail=Visit@2"]);
    assert_eq!(machine.run(&mut robot), Ok(Status::Waiting));
    machine.halt(&mut robot).unwrap();
    machine
}

#[test]
fn stored_snapshots_open_and_are_what_is_written_today() {
    assert_eq!(serde_json::from_str::<Survey>(JSON).unwrap(), midway());
    assert_eq!(postcard::from_bytes::<Survey>(POSTCARD).unwrap(), midway());
    assert_eq!(serde_json::to_string(&midway()).unwrap(), JSON.trim());
    assert_eq!(
        serde_json::from_str::<Paper>(include_str!("../stored/paper.json")).unwrap().vertex(),
        -2
    );
}

#[test]
fn the_stored_recording_replays() {
    let recording = include_str!("../stored/survey.jsonl");
    let mut robot = Typed(Recorder::new(Replay::from_json(recording).unwrap()));
    assert_eq!(Survey::new(2, true).run(&mut robot), Ok(Status::Terminated));
    assert_eq!(
        robot.0.to_json().lines().collect::<Vec<_>>(),
        recording.lines().filter(|line| !line.contains("steps")).collect::<Vec<_>>()
    );
}

mod version_2 {
    use ig_runtime::dynamic::Typed;
    use ig_runtime::testing::{Outcome, Replay, Rig, Script};
    use std::time::Duration;

    ig_macro::include_graph!("tests/stored/crew.ig");

    const SECOND: Duration = Duration::from_secs(1);

    /// With two calls open, two locks held, two timers running and a `finally` owed.
    fn midway() -> Shift {
        let flags = ["--takes=Drive=5s", "--holds=Clear=t"];
        let (mut shift, mut rig) =
            (Shift::new(SECOND), Rig::new(Script::from_args(flags).unwrap()));
        let mut robots = rig.team::<2>().map(Typed);
        while rig.now() < SECOND / 2 {
            if rig.step(&mut shift, &mut robots).unwrap() == ig_runtime::Status::Waiting {
                rig.pass_time(&shift);
            }
        }
        shift
    }

    #[test]
    fn stored_snapshots_open_and_are_what_is_written_today() {
        let (json, postcard) =
            (include_str!("../stored/crew.json"), include_bytes!("../stored/crew.postcard"));
        assert_eq!(serde_json::to_string(&midway()).unwrap(), json.trim());
        let mut shift: Shift = postcard::from_bytes(postcard).unwrap();
        assert_eq!(serde_json::from_str::<Shift>(json).unwrap(), shift);

        let script = Script::from_args(["--takes=Drive=5s", "--holds=Clear=t"]).unwrap();
        let mut rig = Rig::new(script);
        assert_eq!(rig.run(&mut shift, &mut rig.team::<2>().map(Typed)), Ok(Outcome::Terminated));
        assert_eq!(rig.lines().last().unwrap(), "[500ms] robot 0: act Park()");
    }

    #[test]
    fn the_stored_recording_replays() {
        let recording = include_str!("../stored/crew.jsonl");
        let mut rig = Rig::new(Replay::from_json(recording).unwrap());
        let outcome = rig.run(&mut Shift::new(SECOND), &mut rig.team::<2>().map(Typed));
        assert_eq!(outcome, Ok(Outcome::Cancelled));
        assert!(recording.starts_with(&rig.to_json()) && rig.lines().len() > 10);
    }
}

#[test]
fn comments_layout_and_names_do_not_change_the_fingerprint() {
    let restores = |source: &str| {
        let plan = Checker::new(ROBOT_DECLARATIONS).check("elsewhere/other.ig", source).unwrap();
        let mut machine =
            plan.start_graph("survey", &[("passes", 0.into()), ("careful", false.into())]).unwrap();
        machine
            .restore(&mut serde_json::Deserializer::from_str(JSON))
            .map_err(|error| error.to_string())
    };
    assert_eq!(
        restores(
            &SOURCE
                .replace(";\n", " /* note */ ;\r\n")
                .replace("total", "sum")
                .replace("2 * 3", "6")
        ),
        Ok(())
    );
    assert!(
        restores(&SOURCE.replace("retry 3", "retry 4")).unwrap_err().contains("of another graph")
    );
}

#[test]
fn an_edited_snapshot_is_refused_with_the_reason() {
    let edits = [
        ("version", json!(2), "format version 2"),
        ("graph", json!("0123456789abcdef"), "of another graph"),
        ("vertex", json!(99), "checksum"),
        ("fault", json!(true), "checksum"),
        ("call", json!("Explode"), "a string of this graph"),
        ("variables", json!([3, true]), "too few variables"),
        ("extra", json!(1), "a field of a snapshot"),
    ];
    for (field, value, reason) in edits {
        let mut snapshot: Value = serde_json::from_str(JSON).unwrap();
        assert_eq!(serde_json::from_value::<Survey>(snapshot.clone()).unwrap(), midway());
        snapshot[field] = value;
        let error = serde_json::from_value::<Survey>(snapshot).unwrap_err().to_string();
        assert!(error.contains(reason), "{error}");
    }
}

#[test]
fn no_torn_or_corrupted_snapshot_is_taken_for_another_state() {
    for length in 0..POSTCARD.len() {
        assert!(postcard::from_bytes::<Survey>(&POSTCARD[..length]).is_err());
        for bit in 0..8 {
            let mut bytes = POSTCARD.to_vec();
            bytes[length] ^= 1 << bit;
            assert!(
                postcard::from_bytes::<Survey>(&bytes)
                    .ok()
                    .is_none_or(|machine| machine == midway())
            );
        }
    }
    assert!(
        (0..JSON.trim().len())
            .all(|length| serde_json::from_slice::<Survey>(&JSON.as_bytes()[..length]).is_err())
    );
}

fn restored(machine: &Paper) -> Paper {
    serde_json::from_str(&serde_json::to_string(machine).unwrap()).unwrap()
}

#[test]
fn an_open_call_is_halted_after_restoring_and_a_fault_stays() {
    let (mut machine, mut robot) = (Paper::new(), puppet("t.de"));
    machine.step(&mut robot).unwrap();
    machine = restored(&machine);
    machine.step(&mut robot).unwrap_err();
    assert_eq!(robot.0.log, ["Clear", "Visit", "halt Visit", "Clear", "error in Clear"]);
    assert_eq!(restored(&machine).step(&mut robot).unwrap_err().into_cause(), Cause::Earlier);
}

#[test]
fn floats_that_json_cannot_hold_come_back() {
    for reading in ["--sense=Wind=NaN", "--sense=Wind=-inf", "--sense=Wind=0.20000000000000004"] {
        let mut machine = Survey::new(1, false);
        machine.run_for(&mut scripted(&[reading]), 3).unwrap();
        let again: Survey =
            serde_json::from_str(&serde_json::to_string(&machine).unwrap()).unwrap();
        assert_eq!(format!("{again:?}"), format!("{machine:?}"));
    }
}
