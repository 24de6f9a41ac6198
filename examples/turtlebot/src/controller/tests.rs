//! The controller's promises about the wheels, which the program's output does not show.

use super::*;
use crate::simulation::Simulation;
use crate::task::{DynamicRobot, ROBOT_DECLARATIONS};
use ig_compiler::{Checker, Interpreter};
use ig_runtime::{Cause, Fault, Status};
use std::cell::Cell;
use std::ops::Range;

/// The simulation, with its latest command in view and with readings that can drop out.
struct Spy<'a> {
    simulation: Simulation,
    readings: Readings,
    command: &'a Cell<Velocity>,
    /// The seconds in which none arrive.
    no_odometry: Range<u64>,
    no_scans: Range<u64>,
}

impl<'a> Spy<'a> {
    fn new(world: &World, command: &'a Cell<Velocity>) -> Self {
        let simulation = Simulation::new(world.clone());
        let readings = simulation.readings().clone();
        Self { simulation, readings, command, no_odometry: 0..0, no_scans: 0..0 }
    }
}

impl Base for Spy<'_> {
    fn tick(&mut self) {
        self.simulation.tick();
        let mut new = self.simulation.readings().clone();
        if self.no_odometry.contains(&new.now.as_secs()) {
            (new.pose, new.pose_time) = (self.readings.pose, self.readings.pose_time);
        }
        if self.no_scans.contains(&new.now.as_secs()) {
            new.scan_time = self.readings.scan_time;
        }
        self.readings = new;
    }

    fn readings(&self) -> &Readings {
        &self.readings
    }

    fn drive(&mut self, velocity: Velocity) -> Result<(), String> {
        self.command.set(velocity);
        self.simulation.drive(velocity)
    }

    fn why_stuck(&self) -> String {
        self.simulation.why_stuck()
    }
}

type Rig<'a> = DynamicRobot<Controller<'a>>;

fn machine(body: &str) -> Interpreter {
    let plan =
        Checker::new(ROBOT_DECLARATIONS).check("test.ig", format!("graph test {{ {body} }}"));
    plan.unwrap().start(&[]).unwrap()
}

/// Runs until the end, or until the simulated clock shows `seconds`.
fn run(task: &mut Interpreter, robot: &mut Rig<'_>, seconds: f64) -> Result<Status, Fault<Error>> {
    loop {
        let status = task.run(robot)?;
        if status == Status::Terminated || robot.0.readings().now.as_secs_f64() >= seconds {
            return Ok(status);
        }
        robot.0.tick();
    }
}

#[test]
fn a_halt_stops_the_wheels_and_the_next_call_starts_afresh() {
    let (world, command) = (World::empty(), Cell::default());
    let mut base = Spy::new(&world, &command);
    let mut robot = DynamicRobot(Controller::new(&mut base, &world));
    let mut task = machine("do Forward(3, 0.5);");
    run(&mut task, &mut robot, 2.0).unwrap();
    assert_eq!(command.get().linear, 0.5);

    task.halt(&mut robot).unwrap();
    assert_eq!(command.get(), Velocity::ZERO);
    let halted_at = robot.0.readings().pose.position.x;
    assert_eq!(run(&mut task, &mut robot, 60.0), Ok(Status::Terminated));
    assert!((robot.0.readings().pose.position.x - halted_at - 3.0).abs() < 0.02);
    assert_eq!(command.get(), Velocity::ZERO);
}

#[test]
fn a_fault_stops_the_wheels_without_a_halt() {
    let world = World::parse("test", b"walls = [[[2, -1], [2, 1]]]").unwrap();
    let command = Cell::default();
    let mut base = Spy::new(&world, &command);
    let mut robot = DynamicRobot(Controller::new(&mut base, &world));
    let fault = run(&mut machine("do Forward(3, 1);"), &mut robot, 60.0).unwrap_err();
    assert!(matches!(fault.cause(), Cause::Robot(Error::Obstacle(gap)) if *gap > 0.1));
    assert_eq!(command.get(), Velocity::ZERO);
}

#[test]
fn a_gap_in_the_odometry_pauses_the_motion() {
    let (world, command) = (World::empty(), Cell::default());
    let mut base = Spy { no_odometry: 1..3, ..Spy::new(&world, &command) };
    let mut robot = DynamicRobot(Controller::new(&mut base, &world));
    let mut task = machine("do Forward(3, 0.5);");
    assert_eq!(run(&mut task, &mut robot, 1.5), Ok(Status::Waiting));
    assert_eq!(command.get(), Velocity::ZERO);
    assert_eq!(run(&mut task, &mut robot, 60.0), Ok(Status::Terminated));
    assert!((robot.0.readings().pose.position.x - 3.0).abs() < 0.02);
}

#[test]
fn no_try_catches_lost_readings() {
    for (no_odometry, no_scans, lost) in [(1..99, 0..0, "odometry"), (0..0, 1..99, "laser scans")] {
        let (world, command) = (World::empty(), Cell::default());
        let mut base = Spy { no_odometry, no_scans, ..Spy::new(&world, &command) };
        let mut robot = DynamicRobot(Controller::new(&mut base, &world));
        let mut task = machine(r#"try { do Forward(9); } else { do Say("caught"); }"#);
        let fault = run(&mut task, &mut robot, 60.0).unwrap_err();
        assert_eq!(fault.cause(), &Cause::Robot(Error::Stale(lost)));
        assert_eq!(command.get(), Velocity::ZERO);
    }
}

#[test]
fn the_wheels_keep_to_the_speeds_that_were_asked_for() {
    let (world, command) = (World::empty(), Cell::default());
    let mut base = Spy::new(&world, &command);
    let mut robot = DynamicRobot(Controller::new(&mut base, &world));
    let mut task = machine("do Move(1, 1, -7, 0.4, 0.6);");
    let mut fastest = Velocity::ZERO;
    while task.run(&mut robot).unwrap() != Status::Terminated {
        fastest.linear = fastest.linear.max(command.get().linear.abs());
        fastest.angular = fastest.angular.max(command.get().angular.abs());
        robot.0.tick();
    }
    assert!((0.39..=0.4).contains(&fastest.linear) && fastest.angular == 0.6, "{fastest:?}");
    // A turn of more than a whole circle is made in full.
    assert!(robot.0.readings().now.as_secs_f64() > 7.0 / 0.6);
}
