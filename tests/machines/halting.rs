//! Slow calls, and halting them.

use crate::puppet;
use ig_runtime::{Cause, Status, nb};

ig_macro::graph! {
    #![dynamic]
    graph approach { do Move() until Near(); }
    graph wide { if A() && B() || C() { do Move(); } }
}

#[test]
fn an_answered_call_is_not_repeated_while_a_later_one_waits() {
    let (mut machine, mut robot) = (Wide::new(), puppet("t.f..td"));
    while machine.run(&mut robot) == Ok(Status::Waiting) {}
    assert_eq!(robot.0.log, ["A", "B", "B", "C", "C", "C", "Move"]);
}

#[test]
fn a_halted_until_asks_its_condition_again() {
    let (mut machine, mut robot) = (Approach::new(), puppet("t.dfd"));
    assert_eq!(machine.step(&mut robot), Ok(Status::Waiting));
    assert_eq!(machine.halt(&mut robot), Ok(()));
    assert_eq!(machine, Approach::new());
    assert_eq!((machine.step(&mut robot), machine.vertex()), (Ok(Status::Stepped), 1));
    assert_eq!(robot.0.log, ["Near", "Move", "halt Move", "Near", "Move"]);
}

#[test]
fn a_halt_that_blocks_or_fails_is_polled_before_any_other_call() {
    let (mut machine, mut robot) = (Approach::new(), puppet("...eedtd"));
    machine.step(&mut robot).unwrap();
    assert_eq!(machine.halt(&mut robot), Err(nb::Error::WouldBlock));
    assert_eq!(machine.step(&mut robot), Ok(Status::Waiting));
    assert!(matches!(machine.halt(&mut robot), Err(nb::Error::Other(_))));
    assert_eq!(machine.step(&mut robot).unwrap_err().call(), Some("on_halt"));
    assert_eq!(machine.step(&mut robot), Ok(Status::Stepped));
    assert_eq!(
        robot.0.log.join(", "),
        "Near, halt Near, halt Near, halt Near, halt Near, halt Near, Near, Move"
    );
}

#[test]
fn a_halt_with_nothing_in_progress_still_stops_the_robot_and_keeps_a_fault() {
    let (mut machine, mut robot) = (Approach::new(), puppet("ded"));
    machine.halt(&mut robot).unwrap();
    machine.step(&mut robot).unwrap_err();
    machine.halt(&mut robot).unwrap();
    assert_eq!(machine.step(&mut robot).unwrap_err().into_cause(), Cause::Earlier);
    assert_eq!(robot.0.log, ["halt nothing", "Near", "error in Near", "halt nothing"]);
}

#[test]
fn resume_leaves_an_open_call_alone() {
    let (mut machine, mut robot) = (Approach::new(), puppet("t.d"));
    machine.step(&mut robot).unwrap();
    machine.resume();
    machine.step(&mut robot).unwrap();
    assert_eq!(robot.0.log, ["Near", "Move", "Move"]);
}
