// A verdict rests on a proof or on a script.

//# an_edge_is_impossible_with_proof
robot { action A(); sensor S() -> f64; }
graph g { var x = S(); if x > 5 { if x < 3 { do A(); } } }
//$ cover
//> --sense=S=8.0
//> --sense=S=2.0
//> impossible: 3 to 4 `yes`: the test never holds here
//> impossible: 4 to 5: no run gets past this statement, if any comes to it

//# a_constant_is_worked_back
robot { action A(); sensor S() -> f64; }
graph g { if S() * 100 == 25 { do A(); } }
//$ cover
//> --sense=S=0.25
//> --sense=S=0.1

//# ordinary_readings_come_first
robot { action A(); sensor S() -> f64; }
graph g { if S() - S() > 5 { do A(); } }
//$ cover
//> --sense=S=8.0,2.0
//> --sense=S=2.0,2.0

//# without_proof_an_edge_is_only_not_reached
robot { action A(); sensor S() -> f64; }
graph g { var x = S(); if x * x * x - x == 1234321 { do A(); } }
//$ cover
//> --sense=S=600000.0
//> not reached: 2 to 3 `yes`: it depends on a computed value, and no inputs were found that give it
//> not reached: 3 to 4: it depends on a computed value, and no inputs were found that give it

//# a_while_equals_its_one_unrolling
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a(n: i64) { var i = 0; while i < n { var y = i * 2; for j in 0..y { retry 2 { do A(j); } } i = i + 1; } }
graph b(n: i64) {
    var i = 0;
    if i < n {
        var z = i * 2; for j in 0..z { retry 2 { do A(j); } } i = i + 1;
        while i < n { var y = i * 2; for j in 0..y { retry 2 { do A(j); } } i = i + 1; }
    }
}
//$ equiv a b
//> equivalent

//# until_is_a_loop
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a { do A(1) until C(); }
graph b { loop { var done = C(); do A(1); if done { break; } } }
//$ equiv a b
//> equivalent

//# a_short_for_is_unrolled
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a { for _ in 0..2 { do A(1); } }
graph b { do A(1); do A(1); }
//$ equiv a b
//> equivalent

//# nan_is_neither_less_nor_not_less
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a { if S() < 1 { do A(1); } }
graph b { if S() >= 1 {} else { do A(1); } }
//$ equiv a b
//> different: after --sense=S=NaN, one terminates and the other calls A(1)

//# attempts_differ
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a { retry 2 { do A(1); } }
graph b { retry 3 { do A(1); } }
//$ equiv a b
//> different: after --fail=A@1 --fail=A@2, one stops with a fault and the other calls A(1)

//# arithmetic_is_not_rewritten
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a(n: i64) { do A(n + n); }
graph b(n: i64) { do A(n * 2); }
//$ equiv a b
//> undecided: they agree on every value that was tried, but `n` goes into arithmetic, is compared with more than a few constants, or has too many parts, so those do not stand for all

//# counters_out_of_step
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a { var i = 0; loop { i = i + 1; do A(i); } }
graph b { var i = 1; loop { do A(i); i = i + 1; } }
//$ equiv a b
//> equivalent

//# operands_change_places
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a(n: i64) { if n * 2 < 7 { do A(n + 1); } }
graph b(n: i64) { if 7 > 2 * n { do A(1 + n); } }
//$ equiv a b
//> equivalent

//# sides_of_a_comparison_do_not
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a(n: i64) { if n * 2 < 7 { do A(1); } }
graph b(n: i64) { if 7 < n * 2 { do A(1); } }
//$ equiv a b
//> different: after --arg=n=0 --answers=, one calls A(1) and the other terminates

//# sides_of_a_difference_do_not
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a(n: i64) { do A(n - 1); }
graph b(n: i64) { do A(1 - n); }
//$ equiv a b
//> different: after --arg=n=0 --answers=, one calls A(-1) and the other calls A(1)

//# calls_do_not
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a { if C() == (S() < 1) { do A(1); } }
graph b { if (S() < 1) == C() { do A(1); } }
//$ equiv a b
//> different: after --answers=f --sense=S=0.0, one calls C() and the other calls S()

//# a_trap_whose_value_is_unused_still_counts
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a(n: i64) { var _x = 10 / n; do A(1); }
graph b(n: i64) { var _x = n; do A(1); }
//$ equiv a b
//> different: after --arg=n=0 --answers=, one stops with a fault and the other calls A(1)

//# a_trap_before_a_call_differs_from_one_after
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a(n: i64) { var x = 10 / n; do A(1); do A(x); }
graph b(n: i64) { var x = n; do A(1); do A(10 / x); }
//$ equiv a b
//> different: after --arg=n=0 --answers=, one stops with a fault and the other calls A(1)

//# a_negated_test_swaps_its_branches
robot { action A(x: i64); condition C(); sensor S() -> f64; }
graph a(n: i64) { var i = n; loop { if !C() { i = i + 1; } else { do A(i); } } }
graph b(n: i64) { var i = n; loop { if C() { do A(i); } else { i = i + 1; } } }
//$ equiv a b
//> equivalent

//# a_robot_can_tell_the_zeros_apart
robot { action A(x: f64); sensor S() -> f64; }
graph a { var x = S(); if x == 0 { do A(x); } }
graph b { var x = S(); if x == 0 { do A(0); } }
//$ equiv a b
//> different: after --sense=S=-0.0, one calls A(-0.0) and the other calls A(0.0)
