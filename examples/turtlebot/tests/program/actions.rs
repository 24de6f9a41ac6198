//! What each action, condition and sensor does.

use crate::{Folder, simulate};
use serde_json::json;
use std::f64::consts::{FRAC_PI_2, PI};

const WALL_AHEAD: &str = "walls = [[[2, -1], [2, 1]]]";

#[test]
fn get_coffee_reaches_the_barista_and_orders_whether_compiled_or_loaded() {
    let compiled = Folder::new().run(&["--format=json"]);
    assert_eq!(compiled.each("answer"), [false, true, true, true]);
    assert_eq!(compiled.each("args").pop(), Some(json!(["Can I get a coffee please?"])));
    assert_eq!((compiled.code, &compiled.last()["event"]), (0, &json!("terminated")));

    let plan = concat!(env!("CARGO_MANIFEST_DIR"), "/graphs/get-coffee.ig");
    let world = concat!(env!("CARGO_MANIFEST_DIR"), "/worlds/cafe.toml");
    assert_eq!(Folder::new().run(&[plan, "--world", world, "--format=json"]), compiled);
}

#[test]
fn each_motion_ends_where_it_should() {
    for (body, pose) in [
        ("do Move(2, 0);", [1.0, 4.0, FRAC_PI_2]),
        ("do Move(2, 1, 0.5);", [0.0, 4.0, FRAC_PI_2 + 0.5]),
        ("do Move(-1, -1, 0, 1, 1);", [2.0, 1.0, FRAC_PI_2]),
        ("do Move(0, 0, 0, 0, 0);", [1.0, 2.0, FRAC_PI_2]),
        ("do Move(1, 0, 0, 0.5, 0);", [1.0, 3.0, FRAC_PI_2]),
        ("do Forward(-1.5);", [1.0, 0.5, FRAC_PI_2]),
        ("do Forward(0.1, 0.001);", [1.0, 2.1, FRAC_PI_2]),
        ("for _ in 0..200 { do Forward(0.005); }", [1.0, 3.0, FRAC_PI_2]),
        ("for _ in 0..20 { do Forward(0.1); }", [1.0, 4.0, FRAC_PI_2]),
        ("for _ in 0..100 { do Move(0, 0, 0.005); }", [1.0, 2.0, FRAC_PI_2 + 0.5]),
        ("do MoveAbs(-60, 2, 1);", [-60.0, 2.0, PI]),
        ("do MoveAbsH(41, -70, 0.35, -3.13);", [41.0, -70.0, -3.13]),
        ("do MoveAbsH(1, 2, 0.5, 7);", [1.0, 2.0, 7.0]),
        (r#"do TurnAbs("EAST");"#, [1.0, 2.0, 0.0]),
        (r#"do TurnAbs("WEST");"#, [1.0, 2.0, PI]),
        (r#"do TurnAbs("SOUTH", 1);"#, [1.0, 2.0, -FRAC_PI_2]),
        ("do Move(0, 0, 2); do TurnAbs(%NORTH%);", [1.0, 2.0, FRAC_PI_2]),
    ] {
        simulate(&format!("start = [1, 2, {FRAC_PI_2}]"), body).assert_ends_at(pose);
    }
}

#[test]
fn a_graph_can_catch_an_obstacle_and_go_round() {
    let body = "try { do MoveAbs(4, 0, 1); } else {
        do MoveAbs(1.5, 2); do MoveAbs(3, 2); do MoveAbsH(4, 0, 1, 0);
    }";
    let run = simulate(WALL_AHEAD, body);
    run.assert_ends_at([4.0, 0.0, 0.0]);
    assert_eq!(run.lines()[0]["event"], "error");
}

#[test]
fn obstacles_are_seen_ahead_behind_and_edge_on() {
    let edge_on = "walls = [[[2, 0], [3, 0]]]";
    let turned = format!("start = [0, 0, {PI}]\n{WALL_AHEAD}");
    for (world, distance) in [(WALL_AHEAD, 5), (edge_on, 5), (&turned, -5)] {
        let run = simulate(world, &format!("do Forward({distance}, 1);"));
        run.assert_error(1, "plan.ig:1:14: vertex 1: `Forward` failed: an obstacle is in the way");
        assert!(run.last()["pose"][0].as_f64().unwrap() < 1.75);
    }
}

#[test]
fn a_wall_beyond_the_goal_is_no_obstacle() {
    simulate(WALL_AHEAD, "do Forward(1.75, 1);").assert_ends_at([1.75, 0.0, 0.0]);
}

#[test]
fn a_motion_that_could_never_end_fails() {
    simulate("", "do Forward(1, 0);").assert_error(1, "give it a speed");
    simulate("battery = 0.001", "do Forward(5);").assert_error(1, "its battery is empty");
    simulate("", r#"do Forward(1) until Stop(1, "door");"#).assert_error(1, "no landmark \"door\"");
}

#[test]
fn a_landmark_is_visible_only_near_ahead_and_in_the_open() {
    let world = "walls = [[[2, -1], [2, 0.5]]]
        landmarks = { open = [3, 2], on_wall = [2, 0], hidden = [3, 0], back = [-1, 0], far = [6, 4] }";
    let names = ["open", "on_wall", "hidden", "back", "far", "absent"];
    let body = names.map(|name| format!("if Visible({name:?}) {{ skip; }}")).concat();
    assert_eq!(simulate(world, &body).each("answer"), [true, true, false, false, false, false]);
}

#[test]
fn the_sensors_follow_the_robot() {
    let look = "if RangeAhead() + Battery() < 0.0 { return; }";
    let body = format!("{look} do Forward(1); {look} do Move(0, 0, 3); do Charge(60); {look}");
    let values = simulate(&format!("battery = 0.5\n{WALL_AHEAD}"), &body).each("value");
    let expected =
        [(2.0, 0.01), (0.5, 1e-9), (1.0, 0.02), (0.4995, 1e-4), (8.0, 1e-9), (0.6, 1e-3)];
    assert_eq!(values.len(), expected.len());
    for (value, (expected, within)) in values.iter().zip(expected) {
        assert!((value.as_f64().unwrap() - expected).abs() < within, "{values:?}");
    }
}
