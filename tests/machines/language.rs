//! What the statements and expressions mean.

use crate::scripted;
use ig_runtime::Status;

ig_macro::graph! {
    #![dynamic]
    robot {
        action Emit(value: i64);
        action Drive(speed: f64 in 0.0..=CRUISE * 2.0 = CRUISE);
        condition Ready();
    }
    const CRUISE = 0.5;
    const ONE = 1;

    graph imp {
        var foo = 3;
        while foo < 4 { foo = foo + 5; }
        do Emit(foo);
    }

    graph arithmetic(n: i64) {
        do Emit(1 + 2 * n - -4 % 3);
        do Emit(-n / 2);
        do Emit((n as f64 / 2) as i64 + 1 / 2);
        do Drive(ONE);
        do Drive();
    }

    graph bounds_once {
        var n = 2;
        for i in 0..n { n = n + 1; do Emit(i); }
    }

    subgraph flaky(tag: i64) { retry 2 { do Emit(tag); } }

    graph nested {
        for i in 0..3 {
            try { retry 2 { call flaky(i); if i == 1 { continue; } } } else { break; }
            do Emit(10 + i);
        }
    }

    graph numbered {
        skip;
        var a = 0;
        loop { retry 2 { call flaky(a); } if Ready() { break; } a = 1; }
    }

    graph paper = P(V(-3, do Emit(007) until Ready() then 9223372036854775807), V(9223372036854775807, end) :: nil);
}

macro_rules! emitted {
    ($machine:expr $(, $flag:literal)*) => {{
        let mut robot = scripted(&[$($flag),*]);
        assert_eq!($machine.run(&mut robot), Ok(Status::Terminated));
        let values = robot.0.events().iter().filter(|event| !event.args.is_empty());
        values.map(|event| format!("{}{}", event.args[0], if event.result.is_ok() { "" } else { "!" })).collect::<Vec<_>>().join(" ")
    }};
}

#[test]
fn the_example_of_imp_gives_eight() {
    assert_eq!(emitted!(Imp::new()), "8");
}

#[test]
fn arithmetic_is_rusts() {
    assert_eq!(emitted!(Arithmetic::new(7)), "16 -3 3 1.0 0.5");
}

#[test]
fn the_bounds_of_a_for_are_evaluated_once() {
    assert_eq!(emitted!(BoundsOnce::new()), "0 1");
}

#[test]
fn an_inner_retry_starts_afresh_in_each_outer_attempt() {
    assert_eq!(emitted!(Nested::new(), "--fail=Emit:3"), "0! 0! 0! 0 10 1 2 12");
    assert_eq!(emitted!(Nested::new(), "--fail=Emit:4"), "0! 0! 0! 0!");
}

#[test]
fn only_statements_that_act_assign_or_test_are_vertices() {
    let (mut machine, mut robot, mut visited) =
        (Numbered::new(), scripted(&["--answers=f,t"]), vec![1]);
    while machine.step(&mut robot) == Ok(Status::Stepped) {
        visited.push(machine.vertex());
    }
    assert_eq!(visited, [1, 2, 3, 4, 5, 2, 3, 4, 6]);
}

#[test]
fn until_acts_once_more_after_its_condition_holds() {
    assert_eq!(emitted!(Paper::new(), "--answers=f,t"), "7 7");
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
