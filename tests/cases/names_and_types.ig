// What the resolver refuses, and what it lets pass.

//# too_many_arguments_after_a_decimal_comma
robot { action Move(x: f64); }
graph g { do Move(0,5); }
//> 14..18 error[wrong-arguments]: `Move` takes 1 argument, but this gives 2
//>     help: if that is a decimal comma, write a point, as in `0.5`

//# out_of_range_after_a_decimal_comma
robot { action Go(x: f64, speed: f64 in 0..=1 = 1); }
graph g { do Go(1,5); }
//> 19..20 error[out-of-range]: `speed` of `Go` must be in 0.0..=1.0
//>     note: if that is a decimal comma, write a point, as in `0.5`
//>     help: it is declared as `action Go(x: f64, speed: f64 in 0.0..=1.0 = 1.0)`

//# variable_after_its_block
graph g { if A() { var x = 1; } do B(x); }
//> 38..39 error[unknown-name]: there is no variable or constant `x`
//>     at 1:24: this one lives only to the end of its block
//>     help: declare it before that block

//# wait_and_retry_on_a_variable
graph g { var x = 1; wait x > 0; retry x {} }
//> 27..32 error[misplaced]: this `wait` never asks the robot
//>     help: test a condition, a sensor or a `shared var`, or use `if`
//> 40..41 error[type-mismatch]: expected a constant, found the variable `x`
//>     help: use a literal, a `const` or the index of a `parallel for`; a parameter is never a constant

//# no_attempts
graph g { retry 0 { do A(); } }
//> 17..18 error[out-of-range]: `retry` needs at least 1 attempt
//>     help: the number counts the first attempt too

//# misspelt_options_and_wrong_types
#![asnyc]
//> 4..9 error[unknown-name]: there is no option `asnyc`
//>     help: did you mean `async`?
#![allow(unusd)]
//> 10..15 error[unknown-name]: there is no warning `unusd`
//>     help: did you mean `unused`?
graph g(name: str, x: f32) {}
//> 15..18 error[type-mismatch]: a graph cannot take a `str`, though a subgraph can
//>     note: a `str` is always one of the program's literals
//>     help: use `String`, or an `enum` if the values are known

//# integer_that_was_meant_as_a_float
robot { action Go(x: f64); sensor T() -> f64; }
graph g { var x = 0; x = T(); do Go(x); }
//> 26..29 error[type-mismatch]: expected `i64`, found `f64`
//>     at 2:19: this makes `x` an `i64`
//>     help: start it with `var x = 0.0;`, or drop the fraction here with `as i64`

//# wait_for_a_time
graph g(name: &str) { wait 5; }
//> 15..19 error[type-mismatch]: a graph cannot take a `str`, though a subgraph can
//>     note: a `str` is always one of the program's literals
//>     help: use `String`, or an `enum` if the values are known
//> 28..29 error[type-mismatch]: expected `Duration`, found `i64`
//>     help: give it a unit, as in `5s` or `5ms`; the others are `us`, `min` and `h`

//# use_without_extension
use "lib";
//> 5..10 error[import]: cannot read `lib`: entity not found
//>     help: name the file in full: `use "lib.ig";`

//# generated_names_clash
graph robot {} graph a {} graph a_state {}
//> 7..12 error[name-clash]: the generated name `Robot` is taken
//>     note: the robot's trait or its adapter has that name
//>     help: rename the graph
//> 33..40 error[name-clash]: the generated name `AState` is taken
//>     at 1:22: this graph gives that name too
//>     help: rename the graph

//# hook_as_action_and_unreachable_statements
graph g { do OnHalt(); loop { do A(); } do B(); do C(); }
//> 14..20 error[name-clash]: `OnHalt` would be the method `on_halt`, which every robot has
//>     help: rename `OnHalt`
//> 41..47 error[unreachable-vertex]: no path reaches this statement, nor the one after it
//>     at 1:24: this loop has no `break`
//>     help: give the loop a `break`, or remove what follows it

//# declarations_and_patterns
robot { action A(x: i64 = 1, y: i64 in 5..=1); sensor S() -> f64; rule A requires S | !A; }
//> 27..28 error[misplaced]: only trailing parameters may have defaults
//>     help: give `y` a default too, or move it forward
//> 40..45 error[out-of-range]: this range is empty
//>     help: write the lower bound first
//> 83..84 error[type-mismatch]: a sensor's reading is not an event
//>     help: declare a `condition` for what the rule needs to know

//# parameters_that_are_one_in_rust
robot { action A(aB: f64, a_b: f64); }
//> 27..30 error[name-clash]: `aB` and `a_b` are both `a_b` in Rust
//>     at 1:18: first defined here
//>     help: rename one of them

//# an_error_in_a_subgraph_comes_once
subgraph s { do A(nope); } graph g { call s(); call s(); }
//> 19..23 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string

//# a_variable_with_an_error_has_no_type
graph g { var x = nope; x = x + 1; do A(x); do A("s"); }
//> 19..23 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string

//# a_float_for_an_integer_comes_once
graph g { var x = 1; x = 0.5; if 0.2 < x {} if x {} }
//> 26..29 error[type-mismatch]: expected `i64`, found `f64`
//>     at 1:19: this makes `x` an `i64`
//>     help: start it with `var x = 1.0;`, or drop the fraction here with `as i64`
//> 48..49 error[type-mismatch]: expected `bool`, found `i64`
//>     help: compare it, as in `x > 0`

//# the_first_call_is_the_odd_one
graph g { do A(1, 2); do A(1); do A(3); }
//> 26..27 error[wrong-arguments]: `A` has 1 argument here, but 2 in its first call
//>     at 1:14: the first call
//>     help: make the calls agree, or declare it with defaults in a `robot` block

//# calls_of_a_wrong_declaration_pass
robot { action A(x: float); } graph g { do A(1); }
//> 21..26 error[unknown-name]: there is no type `float`
//>     help: write `f64`

//# an_inferred_number_is_f64_unless_a_call_passes_an_i64
graph g { do A(1, 1); var n = 2; do A(n, 100000000000000000000); }
//$ run
//> act A(1, 1.0)
//> act A(2, 1e20)
//> vertices 1 2 3 4; terminated

//# inferred_types_disagree
graph g { do A(1.5); var n = 2; do A(n); }
//> 38..39 error[type-mismatch]: argument 1 of `A` is `i64` here, but `f64` in its first call
//>     at 1:14: the first call
//>     help: make the calls agree; a `robot` block would say which one is right

//# constants_trap_as_runs_do
const A = 1 / 0; const B = 9223372036854775807 + 1; const C = 1e19 as i64;
//> 11..16 error[out-of-range]: this divides by zero
//>     help: change the divisor
//> 28..51 error[out-of-range]: the result does not fit an `i64`
//>     help: compute it as an `f64`, or with smaller numbers
//> 63..74 error[out-of-range]: the result does not fit an `i64`
//>     help: compute it as an `f64`, or with smaller numbers

//# paper_vertex_twice
P(V(1, goto 2), V(2, goto 3) :: V(2, end) :: nil)
//> 27..28 error[undefined-vertex]: there is no vertex 3
//>     at 1:35: defined twice
//>     help: did you mean to number that vertex 3?
//> 35..36 error[duplicate-vertex]: vertex 2 is defined twice
//>     at 1:19: first defined here
//>     help: give one of them an index of its own

//# paper_undefined_target_hides_what_is_unreachable
P(V(1, goto 20), V(2, goto 3) :: V(3, goto 4) :: V(4, end) :: nil)
//> 13..15 error[undefined-vertex]: there is no vertex 20
//>     at 1:20: no other vertex leads here
//>     help: did you mean 2?

//# paper_unreachable_groups
P(V(1, end), V(2, goto 4) :: V(3, goto 4) :: V(4, end) :: V(5, end) :: nil)
//> 16..17 error[unreachable-vertex]: no path from the start reaches vertex 2
//>     note: 2 vertices are cut off with it: 3 and 4
//>     help: make 2 the target of another vertex, or remove it
//> 61..62 error[unreachable-vertex]: no path from the start reaches vertex 5
//>     help: make 5 the target of another vertex, or remove it
