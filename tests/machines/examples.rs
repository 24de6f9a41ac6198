//! The example graphs do what the manual says.

use crate::scripted;
use ig_runtime::Status;

mod coffee {
    ig_macro::include_graph!("examples/graphs/get-coffee.ig");
}
mod patrol {
    ig_macro::include_graph!("examples/graphs/patrol.ig");
}
mod arm {
    ig_macro::include_graph!("examples/graphs/pick-and-place.ig");
}

#[test]
fn the_get_coffee_machine_takes_two_bytes() {
    assert_eq!(size_of::<coffee::GetCoffee>(), 2);
}

#[test]
fn the_patrol_docks_when_its_battery_is_low() {
    let (mut machine, mut robot) =
        (patrol::Patrol::new(1), scripted(&["--sense=Battery=0.5,0.1,0.6,0.95,0.9,0.8"]));
    assert_eq!(
        [(); 2].map(|()| machine.run(&mut robot).unwrap()),
        [Status::Waiting, Status::Terminated]
    );
    let actions: Vec<_> = robot
        .0
        .lines()
        .into_iter()
        .filter_map(|line| Some(line.strip_prefix("act ")?.to_owned()))
        .collect();
    assert_eq!(
        actions,
        ["GoTo(0, 0.5)", "Dock()", "Undock()", "GoTo(1, 0.5)", "GoTo(2, 0.5)", "GoTo(3, 0.5)"]
    );
}

#[test]
fn the_arm_gives_up_after_three_attempts_and_goes_home() {
    let mut robot = scripted(&["--answers=t,f,t,t,f", "--fail=Grab@2"]);
    assert_eq!(arm::PickAndPlace::new(5).run(&mut robot), Ok(Status::Terminated));
    assert_eq!(robot.0.events().iter().filter(|event| event.name == "Grab").count(), 3);
    assert!(
        robot
            .0
            .lines()
            .ends_with(&["act Alert(\"check the feeder\")".into(), "act MoveTo(\"home\")".into()])
    );
}
