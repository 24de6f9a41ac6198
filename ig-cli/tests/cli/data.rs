//! Data from outside: in flags, a driver's answers, recordings and snapshots.

use crate::{Folder, example};
use serde_json::json;

const SOURCE: &str = "enum Grip { Held, Slipped }
struct Pose { x: f32, level: u8 in 0..=200 }
struct Order { item: String, shelf: Pose, patience: Duration }
type Path = crate::Path;
robot { action Plan(goal: Pose) -> Path; action Follow(path: Path) -> Option<Pose>; action Grasp() -> Grip; }
graph g(orders: Vec<Order>) -> Option<Pose> {
    var seen: Option<Pose> = None;
    for order in orders {
        var path = do Plan(order.shelf);
        seen = do Follow(path);
        match do Grasp() { Grip::Held => {} Grip::Slipped => { fail Grip::Slipped; } }
    }
    return seen;
}";

const ORDERS: &str = r#"--arg=orders=[{"item":"nut","shelf":{"x":0.1,"level":3},"patience":1.5}]"#;
const ANSWERS: &str = r#"--returns=Plan={"via":[1,2]} --returns=Follow={"x":2,"level":0}"#;

fn folder() -> Folder {
    Folder::with(&[("g.ig", SOURCE)])
}

#[test]
fn events_hold_values_as_serde_writes_them() {
    let done =
        folder().ig(&format!("run g.ig {ORDERS} {ANSWERS} --returns=Grasp=Held --format json"));
    let events = done.json();
    assert_eq!(events[0]["args"], json!([{"x": 0.1, "level": 3}]));
    assert_eq!(
        (&events[0]["value"], &events[1]["args"][0]),
        (&json!({"via": [1, 2]}), &json!({"via": [1, 2]}))
    );
    assert_eq!(events[2]["value"], "Held");
    assert_eq!((done.code, &events[3]["result"]), (0, &json!({"x": 2.0, "level": 0})));
}

#[test]
fn a_flag_of_the_wrong_type_is_refused_with_the_path_to_its_field() {
    for (flags, message) in [
        (ORDERS.replace("3}", "300}"), "orders[0].shelf.level"),
        (ORDERS.replace("\"nut\"", "7"), "orders[0].item"),
        (ORDERS.replace("\"x\"", "\"y\""), "orders[0].shelf.y"),
        (ORDERS.replace("1.5", "-1"), "orders[0].patience"),
        (ORDERS.replace("}]", "}"), "orders"),
        (format!("{ORDERS} --returns=Grasp=Helt"), "Held, Slipped"),
        (format!(r#"{ORDERS} --returns=Follow={{"x":"far","level":0}}"#), "`x`"),
    ] {
        let done = folder().ig(&format!("run g.ig {flags} --answers="));
        done.is(2, message);
        assert_eq!(done.out, "");
    }
}

#[test]
fn a_drivers_answer_is_checked_against_its_type_and_its_range() {
    let run = |pose: &str| {
        let script = format!(
            r#"while read -r line; do
    id=${{line#*:}}; id=${{id%%,*}}
    case $line in *Plan*) ok='"north"';; *Follow*north*) ok='{pose}';; *Grasp*) ok='"Held"';; *) ok=null;; esac
    echo "{{\"id\":$id,\"ok\":$ok}}"
done"#
        );
        let folder = folder();
        folder.write("driver.sh", script);
        folder.ig(&format!("run g.ig {ORDERS} -- sh driver.sh"))
    };
    run(r#"{"x":1,"level":2}"#).is(0, "Some(Pose { x: 1.0, level: 2 })");
    run("null").is(0, "None");
    run(r#"{"x":1,"level":-2}"#).is(2, "`level`");
    run(r#"{"x":1,"level":201}"#)
        .is(1, "`level` in the answer of `Follow` must be in 0..=200, but was 201");
    run(r#"{"x":"NaN","level":2}"#).is(1, "must be finite");
}

#[test]
fn a_recording_replays_and_a_damaged_one_names_the_field() {
    let folder = folder();
    let recorded =
        folder.ig(&format!("run g.ig {ORDERS} {ANSWERS} --returns=Grasp=Slipped --format json"));
    recorded.is(1, "Grip::Slipped");
    folder.write("run.jsonl", &recorded.out);
    assert_eq!(
        folder.ig(&format!("run g.ig {ORDERS} --replay run.jsonl --format json")).out,
        recorded.out
    );
    folder.write("run.jsonl", recorded.out.replace(r#""level":0"#, r#""level":true"#));
    folder.ig(&format!("run g.ig {ORDERS} --replay run.jsonl")).is(1, "`level`");
}

#[test]
fn a_snapshot_carries_values_to_the_next_run_and_a_damaged_one_names_the_field() {
    let folder = folder();
    folder.ig(&format!("run g.ig {ORDERS} {ANSWERS} --state state")).is(3, "waiting");
    let saved = folder.read("state");
    folder.write("damaged", saved.replacen("0.1", "true", 1));
    folder.ig("run g.ig --state damaged --answers=").is(2, "orders[0].shelf.x");
    folder
        .ig("run g.ig --state state --returns=Grasp=Held")
        .is(0, "Some(Pose { x: 2.0, level: 0 })");
}

#[test]
fn a_supplied_robot_brings_its_types() {
    let folder = Folder::with(&[
        ("robot.ig", "enum Grip { Held } robot { action Grasp() -> Grip; }"),
        ("g.ig", "graph g -> Grip { return do Grasp(); }"),
    ]);
    folder.ig("run g.ig --robot robot.ig --returns=Grasp=Held").is(0, "Grip::Held");
}

#[test]
fn the_scripts_of_cover_take_every_edge_of_the_warehouse_task() {
    let folder = Folder::with(&[("g.ig", example("warehouse.ig"))]);
    let cover = folder.ig("cover g.ig");
    cover.is(0, "45 of 45 edges");
    let runs = folder.shell(&cover.out);
    assert!(
        runs.out.contains("Report(0, None)") && runs.out.contains("Some(Trouble::Dropped)"),
        "{}",
        runs.out
    );
    assert!(!runs.err.contains("no answer"), "{}", runs.err);
}
