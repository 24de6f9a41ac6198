//! Plans, worlds and flags, good and bad.

use crate::{Folder, simulate};

#[test]
fn a_plan_over_the_speed_limit_is_refused_before_anything_moves() {
    let run = simulate("", "do Forward(1); do MoveAbsH(3, 4, 200, 0);");
    run.assert_error(1, r#""code":"out-of-range""#);
    assert_eq!(run.stdout, "");
}

#[test]
fn a_plan_cannot_raise_the_speed_limit() {
    let plan = "robot { action Forward(distance: f64, speed: f64); } graph g { do Forward(1, 9); }";
    let run = Folder::new().with("plan.ig", plan).run(&["plan.ig"]);
    assert_eq!((run.code, &*run.stdout), (1, ""));
}

#[test]
fn a_plan_may_use_files_beside_it_and_take_parameters() {
    let plan =
        r#"use "legs.ig"; graph out(metres: f64) { call leg(metres); } graph stay { skip; }"#;
    let legs = "subgraph leg(metres: f64) { do Forward(metres); }";
    let folder = Folder::new();
    std::fs::create_dir(folder.path("plans")).unwrap();
    let folder = folder.with("plans/plan.ig", plan).with("plans/legs.ig", legs);
    folder.run(&["plans/plan.ig"]).assert_error(2, "`--graph NAME`");
    let run = folder.run(&["plans/plan.ig", "--graph=out", "--arg=metres=2", "--format=json"]);
    run.assert_ends_at([2.0, 0.0, 0.0]);
    assert_eq!(run.last()["parameters"]["metres"], 2.0);
}

#[test]
fn a_bad_world_is_named_with_its_place_and_its_fix() {
    for (world, place, fix) in [
        ("\nwals = []", "world.toml:2:1: ", "`walls`"),
        ("start = [1, 2]", "world.toml:1:9: ", "[x, y, heading]"),
        ("start = [nan, 0, 0]", "world.toml:1:9: ", "from -10000 to 10000"),
        ("battery = 80", "world.toml:1:11: ", "from 0 to 1"),
        ("walls = [[[1, 1]]]", "world.toml:1:", "two points or more"),
        ("[landmarks]\ndoor = [1, 2, 3]", "world.toml:2:8: ", "[x, y]"),
        ("walls = [[2, -1], [2, 1]]", "world.toml:1:", "walls are `[[[x, y]"),
        ("walls = [", "world.toml:1:", "`]`"),
        ("walls = [[[-1, 0], [1, 0]]]", "world.toml: ", "put `start`"),
    ] {
        let run = simulate(world, "do Forward(1);");
        run.assert_error(2, place);
        run.assert_error(2, fix);
        assert_eq!(run.stdout, "");
    }
}

#[test]
fn trouble_with_a_file_shows_before_anything_moves() {
    let folder = Folder::new().with_plan("do Forward(1);").with("latin.toml", b"# caf\xe9");
    for (args, message) in [
        (&["absent.ig"][..], "cannot read `absent.ig`"),
        (&["--world=absent.toml"], "cannot read `absent.toml`"),
        (&["--world=latin.toml"], "UTF-8"),
        (&["--svg=absent/run.svg"], "cannot write `absent/run.svg`: its folder"),
        (&["--svg=."], "not a plain file"),
        (&["plan.ig", "--svg=./plan.ig"], "one of the inputs"),
    ] {
        let run = folder.run(args);
        run.assert_error(2, message);
        assert_eq!(run.stdout, "");
    }
}

#[cfg(not(feature = "ros2"))]
#[test]
fn a_build_without_ros2_says_how_to_get_it() {
    let folder = Folder::new().with_plan("do Forward(1);");
    folder.run(&["plan.ig", "--ros2"]).assert_error(2, "`--features ros2`");
}

#[cfg(feature = "ros2")]
#[test]
fn bad_flags_for_ros2_are_refused() {
    let folder = Folder::new().with_plan("do Forward(1);");
    folder.run(&["plan.ig", "--stamped"]).assert_error(2, "--ros2");
    folder.run(&["plan.ig", "--domain=233"]).assert_error(2, "from 0 to 232");
    folder.run(&["plan.ig", "--odom=/a b"]).assert_error(2, "`/robot1/odom`");
}
