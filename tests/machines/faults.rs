//! Errors, and the faults that nothing catches.

use crate::{puppet, scripted};
use ig_runtime::{Cause, Status};

ig_macro::graph! {
    #![dynamic]
    robot { action Grab(); action Drive(speed: f64 in 0.0..=0.7); action Emit(value: i64); }
    graph guarded { try { do Grab(); } else { fail "gave up"; } }
    graph sum(a: i64, b: i64) { try { do Emit(a / b + 1); } else { do Grab(); } }
    graph speed(x: f64) { do Drive(x); }
}

#[test]
fn a_fault_names_its_place_and_reason() {
    let fault = Guarded::new().run(&mut puppet("e")).unwrap_err();
    assert_eq!((fault.cause(), fault.vertex()), (&Cause::Fail("gave up".into()), 2));
    let line = include_str!("faults.rs").lines().nth(fault.line() as usize - 1).unwrap();
    assert!(line[fault.column() as usize - 1..].starts_with("fail"));
    let error: Box<dyn std::error::Error + Send + Sync> = fault.clone().into();
    assert_eq!(
        error.to_string(),
        format!("faults.rs:{}:{}: vertex 2: gave up", fault.line(), fault.column())
    );
}

#[test]
fn a_fatal_error_is_not_caught_and_nothing_is_called_until_resume() {
    let (mut machine, mut robot) = (Guarded::new(), puppet("Ed"));
    assert_eq!(machine.step(&mut robot).unwrap_err().call(), Some("Grab"));
    assert_eq!(machine.run(&mut robot).unwrap_err().into_cause(), Cause::Earlier);
    assert_eq!(robot.0.log, ["Grab", "error in Grab"]);
    machine.resume();
    assert_eq!(machine.run(&mut robot), Ok(Status::Terminated));
}

#[test]
fn a_value_that_is_refused_has_its_own_cause() {
    let mut robot = scripted(&[]);
    let causes = [(1, 0), (i64::MAX, 1)]
        .map(|(a, b)| Sum::new(a, b).run(&mut robot).unwrap_err().into_cause());
    assert_eq!(causes, [Cause::DivisionByZero, Cause::Overflow]);
    assert_eq!(
        Speed::new(-0.1).run(&mut robot).unwrap_err().into_cause(),
        Cause::OutOfRange("`speed` of `Drive` must be in 0.0..=0.7".into())
    );
}

#[test]
fn an_answer_of_the_wrong_type_is_fatal() {
    assert_eq!(Guarded::new().run(&mut puppet("t")).unwrap_err().vertex(), 1);
}
