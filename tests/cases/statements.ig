// What the statements and expressions do.

//# the_example_of_imp
graph g { var foo = 3; while foo < 4 { foo = foo + 5; } do Emit(foo); }
//$ run
//> act Emit(8)
//> vertices 1 2 3 2 4 5; terminated

//# arithmetic_is_rusts
robot { action Emit(value: i64); action Drive(speed: f64 in 0.0..=CRUISE * 2.0 = CRUISE); }
const CRUISE = 0.5;
const ONE = 1;
graph g(n: i64) {
    do Emit(1 + 2 * n - -4 % 3);
    do Emit(-n / 2);
    do Emit((n as f64 / 2) as i64 + 1 / 2);
    do Drive(ONE);
    do Drive();
}
//$ run --arg=n=7
//> act Emit(16)
//> act Emit(-3)
//> act Emit(3)
//> act Drive(1.0)
//> act Drive(0.5)
//> vertices 1 2 3 4 5 6; terminated

//# the_bounds_of_a_for_are_computed_once
graph g { var n = 2; for i in 0..n { n = n + 1; do Emit(i); } }
//$ run
//> act Emit(0)
//> act Emit(1)
//> vertices 1 2 3 4 2 3 4 2 5; terminated

//# a_for_starts_again_after_break_and_after_a_failure
graph g {
    for _ in 0..2 { for i in 0..3 { do Emit(i); break; } }
    retry 2 { for i in 0..2 { do Grab(i); } }
}
//$ run --fail=Grab@2
//> act Emit(0)
//> act Emit(0)
//> act Grab(0)
//> error Grab(1): the script fails attempt 2
//> act Grab(0)
//> act Grab(1)
//> vertices 1 2 3 1 2 3 1 4 5 4 5 4 5 4 5 4 6; terminated

//# a_for_in_a_loop_follows_itself
graph g { loop { for i in 0..1 { do Emit(i); } } }
//$ run --max-steps=6
//> act Emit(0)
//> act Emit(0)
//> vertices 1 2 1 1 2 1 1; out of steps

//# an_inner_retry_starts_afresh_in_each_outer_attempt
subgraph flaky(tag: i64) { retry 2 { do Emit(tag); } }
graph g {
    for i in 0..3 {
        try { retry 2 { call flaky(i); if i == 1 { continue; } } } else { break; }
        do Emit(10 + i);
    }
}
//$ run --fail=Emit:3
//> error Emit(0): the script fails attempt 1
//> error Emit(0): the script fails attempt 2
//> error Emit(0): the script fails attempt 3
//> act Emit(0)
//> act Emit(10)
//> act Emit(1)
//> act Emit(2)
//> act Emit(12)
//> vertices 1 2 3 3 2 3 3 4 5 1 2 3 4 1 2 3 4 5 1 6; terminated
//$ run --fail=Emit:4
//> error Emit(0): the script fails attempt 1
//> error Emit(0): the script fails attempt 2
//> error Emit(0): the script fails attempt 3
//> error Emit(0): the script fails attempt 4
//> vertices 1 2 3 3 2 3 3 6; terminated

//# only_statements_that_act_assign_or_test_are_vertices
subgraph flaky(tag: i64) { retry 2 { do Emit(tag); } }
graph g {
    skip;
    var a = 0;
    loop { retry 2 { call flaky(a); } if Ready() { break; } a = 1; }
}
//$ run --answers=f,t
//> act Emit(0)
//> check Ready() -> false
//> act Emit(1)
//> check Ready() -> true
//> vertices 1 2 3 4 5 2 3 4 6; terminated

//# a_loop_that_passes_no_vertex_gets_one
#![allow(silent_loop)]
subgraph nothing { try {} else { do A(); } }
graph g { loop { call nothing(); } }
//$ run --max-steps=2
//> vertices 1 1 1; out of steps

//# until_acts_once_more_after_its_condition_holds
P(V(-3, do Emit(007) until Ready() then 9223372036854775807), V(9223372036854775807, end) :: nil)
//$ run --answers=f,t
//> check Ready() -> false
//> act Emit(7.0)
//> check Ready() -> true
//> act Emit(7.0)
//> vertices -3 -3 9223372036854775807; terminated

//# wait_asks_until_it_holds
graph g { wait Ready(); do Go(); }
//$ run --answers=f,t
//> check Ready() -> false
//> check Ready() -> true
//> act Go()
//> vertices 1 2 3; terminated
//$ run --answers=f
//> check Ready() -> false
//> vertices 1; waiting

//# and_and_or_skip_their_right_side
graph g { if A() && B() || !C() { do Yes(); } else { do No(); } }
//$ run --answers=t,t
//> check A() -> true
//> check B() -> true
//> act Yes()
//> vertices 1 2 4; terminated
//$ run --answers=f,t
//> check A() -> false
//> check C() -> true
//> act No()
//> vertices 1 3 4; terminated
//$ run --answers=t,f,f
//> check A() -> true
//> check B() -> false
//> check C() -> false
//> act Yes()
//> vertices 1 2 4; terminated

//# a_trap_comes_in_its_turn_among_the_calls
robot { action Emit(a: i64, b: i64); sensor Level() -> i64; condition Near(x: i64); }
graph before(n: i64) { do Emit(10 / n + Level(), 0); }
graph after(n: i64) { do Emit(Level(), 10 / n); }
graph skipped(n: i64) { if n != 0 && Near(10 / n) { do Emit(1, 1); } }
//$ run --graph=before --arg=n=0 --sense=Level=1
//> vertices 1; fault: division by zero
//$ run --graph=after --arg=n=0 --sense=Level=1
//> sense Level() -> 1
//> vertices 1; fault: division by zero
//$ run --graph=skipped --arg=n=0
//> vertices 1 3; terminated

//# arguments_are_all_computed_before_any_is_checked
robot { action Set(a: i64 in 0..=1, b: i64); sensor Level() -> i64; }
graph g(n: i64) { do Set(n, Level()); }
//$ run --arg=n=2 --sense=Level=1
//> sense Level() -> 1
//> vertices 1; fault: out of range: `a` of `Set` must be in 0..=1, but was 2

//# a_fail_is_caught_and_otherwise_a_fault
subgraph give_up(reason: str) { fail reason; }
graph g { try { call give_up("first"); } else { call give_up("second"); } }
//$ run
//> vertices 1 2 3 4; fault: second

//# arithmetic_faults_pass_a_try
graph g(a: i64, b: i64) { try { do Emit(a / b + 1); } else { do Grab(); } }
//$ run --arg=a=1 --arg=b=0
//> vertices 1; fault: division by zero
//$ run --arg=a=-9223372036854775808 --arg=b=-1
//> vertices 1; fault: overflow: the result does not fit its type
//$ run --arg=a=9223372036854775807 --arg=b=1
//> vertices 1; fault: overflow: the result does not fit its type

//# a_float_has_to_fit_an_integer
graph g(x: f64) { do Emit(x as i64); }
//$ run --arg=x=1e19
//> vertices 1; fault: overflow: the result does not fit its type

//# arguments_are_checked_before_the_call
robot { action Drive(speed: f64 in 0.0..=0.7); action Log(value: f64); }
graph speed(x: f64) { do Drive(x); }
graph reading(x: f64) { do Log(x); }
//$ run --graph=speed --arg=x=0.7
//> act Drive(0.7)
//> vertices 1 2; terminated
//$ run --graph=speed --arg=x=0.7000000000000001
//> vertices 1; fault: out of range: `speed` of `Drive` must be in 0.0..=0.7, but was 0.7000000000000001
//$ run --graph=speed --arg=x=-0.1
//> vertices 1; fault: out of range: `speed` of `Drive` must be in 0.0..=0.7, but was -0.1
//$ run --graph=speed --arg=x=NaN
//> vertices 1; fault: out of range: `speed` of `Drive` must be in 0.0..=0.7, but was NaN
//$ run --graph=reading --arg=x=inf
//> vertices 1; fault: out of range: `value` of `Log` must be finite, but was inf
