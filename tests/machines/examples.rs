//! The example graphs do what the manual says.

use crate::scripted;
use ig_runtime::{Reply, Status};

mod coffee {
    ig_macro::include_graph!("examples/graphs/get-coffee.ig");
}
mod patrol {
    ig_macro::include_graph!("examples/graphs/patrol.ig");
}
mod arm {
    ig_macro::include_graph!("examples/graphs/pick-and-place.ig");
}
mod warehouse {
    ig_macro::include_graph!("examples/graphs/warehouse.ig");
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

/// Finds everything but the "ghost", and cannot hold the "soap".
#[derive(Default)]
struct Shelves {
    seen: String,
    reports: Vec<(u32, Option<warehouse::Trouble>)>,
}

macro_rules! idle {
    ($($method:ident($($ty:ty)?))*) => {$(
        fn $method(&mut self, $(_: $ty)?) -> Reply<(), ()> {
            Ok(())
        }
    )*};
}

impl warehouse::Picker for Shelves {
    type Error = ();

    idle!(go_to(warehouse::Station) clear_costmap() charge() unstow() stow() place_in_tote());

    fn drive_to(&mut self, goal: warehouse::Pose) -> Reply<warehouse::Arrival, ()> {
        Ok(if goal.x < 0.0 { warehouse::Arrival::NoPath } else { warehouse::Arrival::Arrived })
    }

    fn detect(&mut self, item: &str) -> Reply<Option<warehouse::Point>, ()> {
        self.seen = item.into();
        Ok((item != "ghost").then(warehouse::Point::default))
    }

    fn grasp(&mut self, _: warehouse::Point) -> Reply<warehouse::Grip, ()> {
        Ok(if self.seen == "soap" { warehouse::Grip::Slipped } else { warehouse::Grip::Held })
    }

    fn report(&mut self, order: u32, trouble: Option<warehouse::Trouble>) -> Reply<(), ()> {
        self.reports.push((order, trouble));
        Ok(())
    }

    fn battery(&mut self) -> Reply<f32, ()> {
        Ok(0.5)
    }
}

#[test]
fn the_picker_tells_a_dropped_item_from_one_that_it_did_not_find() {
    use warehouse::{Order, Pose, Shift, Trouble};
    let orders = [(1, "soap", 1.0), (2, "ghost", 1.0), (3, "nut", -1.0), (4, "nut", 1.0)]
        .map(|(id, item, x)| Order { id, item: item.into(), shelf: Pose { x, ..Pose::default() } });
    let (mut machine, mut robot) = (Shift::new(orders.into()), Shelves::default());
    assert_eq!(machine.run(&mut robot), Ok(Status::Terminated));
    let troubles =
        [Some(Trouble::Dropped), Some(Trouble::NotFound), Some(Trouble::Unreachable), None];
    assert_eq!(robot.reports, Vec::from_iter((1..).zip(troubles)));
    assert_eq!(machine.result(), Some(&1));
}
