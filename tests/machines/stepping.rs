//! What `step` and `run_for` return. What the statements do is tested in `tests/cases`.

use crate::scripted;
use ig_runtime::Status;

ig_macro::graph! {
    #![dynamic]
    robot { action Emit(value: i64); condition Ready(); }
    graph paper = P(V(-3, do Emit(007) until Ready() then 9223372036854775807), V(9223372036854775807, end) :: nil);
}

#[test]
fn reaching_the_end_is_a_step_and_every_step_there_is_terminated() {
    const START: Paper = Paper::new();
    let (mut machine, mut robot) = (START, scripted(&["--answers=t"]));
    assert_eq!((machine.state(), machine.vertex()), (PaperState::VNeg3, -3));
    assert_eq!(machine.run_for(&mut robot, 0), Ok(Status::Stepped));
    let statuses = [(); 3].map(|()| machine.step(&mut robot).unwrap());
    assert_eq!(
        (statuses, machine.vertex()),
        ([Status::Stepped, Status::Terminated, Status::Terminated], i64::MAX)
    );
}
