The errors and warnings about time, branches, cleanup, locks and teams.

//# unshared
graph task {
    var a = 0; var b = 0; var c = 0; var d = 0; var fine = 0;
    parallel { a = 1; } and { do Show(a); }
//> 39..40 error[unshared]: one branch assigns `a` while another uses it
//>     at 3:16: another branch assigns it
//>     at 2:9: declared here
//>     help: if that is meant, declare it with `shared var a`; if not, give each branch a variable of its own
    race { do Show2(b); } or { b = 1; }
//> 32..33 error[unshared]: one branch assigns `b` while another uses it
//>     at 4:21: another branch reads it
//>     at 2:20: declared here
//>     help: if that is meant, declare it with `shared var b`; if not, give each branch a variable of its own
    parallel for _ in 0..2 { c = c + 1; }
//> 34..35 error[unshared]: one branch assigns `c` while another uses it
//>     at 5:30: another branch assigns it
//>     at 2:31: declared here
//>     help: if that is meant, declare it with `shared var c`; if not, give each branch a variable of its own
    guard Near(d) { d = 1; } else { fine = 1; }
//> 21..22 error[unshared]: one branch assigns `d` while another uses it
//>     at 6:16: another branch reads it
//>     at 2:42: declared here
//>     help: if that is meant, declare it with `shared var d`; if not, give each branch a variable of its own
    within 1s * fine { fine = 2; }
    parallel { do Show(fine); } and { do Show2(fine); }
}

//# unshared_by_spawn
graph task {
    var n = 0;
    if Ready() { spawn { do Show(n); } }
    n = 1;
    spawn { do Show(n); }
    if Ready() { n = 2; }
//> 18..19 error[unshared]: one branch assigns `n` while another uses it
//>     at 5:21: another branch reads it
//>     at 2:9: declared here
//>     help: if that is meant, declare it with `shared var n`; if not, give each branch a variable of its own
}

//# no_jump_leaves_a_finally
subgraph tidy { return; }
graph task {
    loop {
        try { do Work(); } finally {
            while Dirty() { if Tired() { break; } do Wipe(); }
            call tidy();
            if Tired() { continue; }
//> 26..34 error[misplaced]: `continue` would leave a `finally`
//>     help: a `finally` runs to its end: put the rest of it under an `if`, or move it into a `subgraph`
            if Done() { return; }
//> 25..31 error[misplaced]: `return` would leave a `finally`
//>     help: a `finally` runs to its end: put the rest of it under an `if`, or move it into a `subgraph`
        }
    }
}

//# a_test_has_to_be_able_to_change
graph task {
    var n = 0;
    guard n < 3 { do Work(); }
//> 11..16 error[misplaced]: this `guard` never asks the robot
//>     help: test a condition, a sensor or a `shared var`, or use `if`
}

//# time_needs_a_clock
robot { action Nap(time: Duration); }
graph task {
    do Nap(2s);
    wait 2s;
//> 5..12 error[unknown-name]: this needs a clock, and the robot has none
//>     help: add `clock;` to the `robot` block
    within 1s { do Nap(now()); }
}

//# now_needs_a_declared_clock
graph task { if now() > 2s { do Work(); } }
//> 17..20 error[unknown-name]: `now()` needs a clock, and the robot has none
//>     help: declare the robot, with `clock;` in its block

//# a_robot_without_a_clock_may_have_a_sensor_named_now
robot { sensor now() -> i64; action on_cancel(); }
graph task { if now() > 2 { do on_cancel(); } }

//# the_names_of_the_hooks
#![async(shared)]
robot { clock; sensor Now() -> i64; action OnCancel(); action SleepUntil(); }
//> 23..26 error[name-clash]: `Now` would be the method `now`, which reads the clock
//>     help: rename `Now`
//> 44..52 error[name-clash]: `OnCancel` would be the method `on_cancel`, which a robot needs for time, branches and cleanup
//>     help: rename `OnCancel`
//> 63..73 error[name-clash]: `SleepUntil` would be the method `sleep_until`, which an async robot with a clock has
//>     help: rename `SleepUntil`

//# a_clock_that_never_sleeps
robot { clock every 0s; }
//> 21..23 error[out-of-range]: a machine that asks every `0s` never sleeps
//>     help: give it some time, as in `clock every 1ms;`

//# two_clocks
robot { clock; }
robot { clock every 20ms; }
//> 9..26 error[name-clash]: the robot has two clocks
//>     at 1:9: the first
//>     help: remove this one; the first asks every 10ms

//# async_has_to_be_shared
#![async(send)]
//> 4..9 error[misplaced]: time, branches and cleanup need `#![async(shared)]`
//>     at 2:14: because of this
//>     note: two futures cannot share `&mut self`, so the robot's methods will take `&self`
//>     help: write `#![async(shared, send)]`
graph task { wait 1s; }

//# a_robot_from_elsewhere_needs_a_clock
#![extern_robot(crate::Robot)]
robot { action A(); action B(); }
graph plain { do A(); }
graph task { parallel { do A(); } and { do B(); } }
//> 14..22 error[unknown-name]: a source with `extern_robot` can only use this if its robot has `clock;`
//>     help: add `clock;` to the `robot` block

//# durations_have_units
graph task(n: i64, limit: Duration) {
    wait 2;
//> 10..11 error[type-mismatch]: expected `Duration`, found `i64`
//>     help: give it a unit, as in `2s` or `2ms`; the others are `us`, `min` and `h`
    within n { do Work(); }
//> 12..13 error[type-mismatch]: expected `Duration`, found `i64`
//>     help: multiply it by a unit, as in `n * 1s` or `n * 1ms`
    if limit { skip; do Work(); }
//> 8..13 error[type-mismatch]: expected `bool`, found `Duration`
//>     help: compare it with another duration, or for a timeout write `within limit { … }`
    wait limit + 1;
//> 18..19 error[type-mismatch]: expected `Duration`, found `i64`
//>     help: give it a unit, as in `1s` or `1ms`; the others are `us`, `min` and `h`
    wait limit * limit;
//> 10..23 error[type-mismatch]: there is no `Duration * Duration`
//>     help: a duration is multiplied or divided by a number, as in `lap * 2` or `lap / 2.5`
    wait 2 / limit;
//> 10..19 error[type-mismatch]: there is no `i64 / Duration`
//>     help: a duration is multiplied or divided by a number, as in `lap * 2` or `lap / 2.5`
    wait -limit;
//> 11..16 error[type-mismatch]: `-` needs a number, found `Duration`
//>     help: durations add, subtract and compare, and multiply and divide by numbers
    wait n as Duration;
//> 15..23 error[type-mismatch]: nothing converts to `Duration`
//>     help: multiply the number by a unit, as in `seconds * 1s`
    do Show(limit as f64);
//> 13..18 error[type-mismatch]: `as` needs a number, found `Duration`
//>     help: durations add, subtract and compare, and multiply and divide by numbers
}

//# durations_have_bounds
graph task {
    wait -2s;
//> 10..13 error[out-of-range]: a duration cannot be negative
//>     help: remove the `-`
    wait 3000000h;
//> 10..18 error[out-of-range]: this is not a duration that a graph can hold
//>     help: a duration is a whole number of nanoseconds, up to 292 years
    wait 0.0001us;
//> 10..18 error[out-of-range]: this is not a duration that a graph can hold
//>     help: a duration is a whole number of nanoseconds, up to 292 years
    wait 1s * -1;
//> 10..17 error[out-of-range]: a duration cannot be negative
//>     help: use a number that is not
    wait 1s / 0;
//> 10..16 error[out-of-range]: this divides by zero
//>     help: change the divisor
    wait 1s / 0.0;
//> 10..18 error[out-of-range]: the result is no duration
//>     help: a duration is finite, and at most 292 years
}

//# durations_are_spelt_one_way
graph task {
    wait 2 s;
//> 12..13 error[syntax]: expected `;`, found `s`
//>     help: a unit follows its number with no space: write `2s`
    wait 2sec;
//> 10..14 error[syntax]: `2sec` is not a number
//>     help: for a duration, write `2s`; the units are `us`, `ms`, `s`, `min` and `h`
    wait 5m;
//> 10..12 error[syntax]: `5m` is not a number
//>     help: write `5min` for minutes, or just `5` for a distance
    wait 3 minutes;
//> 12..19 error[syntax]: expected `;`, found `minutes`
//>     help: a unit follows its number with no space: write `3min`
}

//# locks
lock door; lock zone[2]; lock none[0]; lock many[5000];
//> 36..37 error[out-of-range]: an array needs at least 1 lock
//>     help: write how many locks there are, as in `lock zone[8];`
//> 50..54 error[limit-exceeded]: an array has at most 4,096 locks
//>     help: let one lock stand for more
graph task {
    lock dor { do A(); }
//> 10..13 error[unknown-name]: there is no lock `dor`
//>     help: did you mean `door`?
    lock gate { do A(); }
//> 10..14 error[unknown-name]: there is no lock `gate`
//>     help: declare it outside any graph: `lock gate;`
    lock door[0] { do A(); }
//> 15..16 error[type-mismatch]: `door` is a single lock
//>     at 1:6: declared here
//>     help: remove the index, or declare an array: `lock door[8];`
    lock zone { do A(); }
//> 10..14 error[type-mismatch]: `zone` is an array of locks
//>     at 1:17: declared here
//>     help: say which one, as in `lock zone[0] { … }`
    lock zone[2] { do A(); }
//> 15..16 error[out-of-range]: the index of the lock `zone` must be in 0..2
//>     at 1:17: declared here
//>     help: to go round, write `(…) % 2`; or declare more locks
    lock zone[0.5] { do A(); }
//> 15..18 error[type-mismatch]: expected `i64`, found `f64`
//>     help: an `i64` has no fraction: write a whole number, or make what it meets an `f64`
}

//# an_unused_lock
lock door;
//> 6..10 warning[unused]: the lock `door` is never used
//>     help: remove it, or name it `_door` if that is on purpose
graph task { do A(); }

//# a_lock_in_the_wrong_place
robot { lock gate; action A(); }
//> 9..13 error[syntax]: expected `}` or a declaration such as `action`, found `lock`
//>     help: a lock is declared outside the `robot` block
graph task {
    lock door;
//> 14..15 error[syntax]: expected `{`, found `;`
//>     help: a lock is declared outside any graph, and held for a block: `lock door { … }`
    lock door { do A(); }
    lock gate { do A(); }
}

//# teams
graph task(n: i64) {
    on n { do A(); }
//> 8..9 error[type-mismatch]: expected a constant, found the variable `n`
//>     help: use a literal, a `const` or the index of a `parallel for`; a parameter is never a constant
    on -1 { do A(); }
//> 8..10 error[out-of-range]: robots are numbered from 0
//>     help: use a number from 0 to 255
    on 256 { do A(); }
//> 8..11 error[limit-exceeded]: a team has at most 256 robots
//>     help: use a number from 0 to 255
    parallel for i in 0..n { do A(); }
//> 26..27 error[type-mismatch]: expected a constant, found the variable `n`
//>     help: use a literal, a `const` or the index of a `parallel for`; a parameter is never a constant
}

//# one_error_for_all_the_copies_of_a_parallel_for
robot { action Go(to: i64 in 0..2); }
graph task { parallel for i in 0..9 { on i { do Go(i); } } }
//> 52..53 error[out-of-range]: `to` of `Go` must be in 0..2
//>     help: it is declared as `action Go(to: i64 in 0..2)`

//# too_many_branches
graph task { parallel for _ in 0..5000 { do A(); } }
//> 32..39 error[limit-exceeded]: more than 4,096 branches can be running at once
//>     note: the graph itself counts, and so does the block of a `lock`, or of a `try` with a `finally`
//>     help: let each branch do more, with a loop

//# too_many_branches_through_subgraphs
subgraph some { parallel for _ in 0..100 { wait 1s; } }
graph task { parallel for _ in 0..100 { call some(); } }
//> 7..11 error[limit-exceeded]: more than 4,096 branches can be running at once
//>     note: the graph itself counts, and so does the block of a `lock`, or of a `try` with a `finally`
//>     help: let each branch do more, with a loop

//# too_much_repeated_source
graph task { parallel for _ in 0..4000 { parallel for _ in 0..4000 { parallel for _ in 0..4000 {} } } }
//> 88..95 error[limit-exceeded]: `parallel for` repeats more than 16 MiB of source in all
//>     help: move the block into a `subgraph`, and call that

//# too_many_locks
lock left[4000]; lock right[4000];
graph task { lock left[0] { lock right[0] { do A(); } } }
//> 7..11 error[limit-exceeded]: the graph uses more than 4,096 locks
//>     help: use fewer, or split the task into several graphs

//# what_follows_a_branch_that_never_ends
graph first { parallel { loop { do A(); } } and { do B(); } do C(); }
//> 61..67 error[unreachable-vertex]: no path reaches this statement
//>     at 1:15: one of these branches never finishes
//>     help: to end when the other branches do, use `race` or `spawn`
graph second { within 1s { loop { do A(); } } do C(); }
//> 47..53 error[unreachable-vertex]: no path reaches this statement
//>     at 2:16: its block never finishes, and with no `else` it can only fail
//>     help: give it an `else { }`, or remove what follows it
graph fine { race { loop { do A(); } } or { do B(); } within 1s { loop { do A(); } } else {} do C(); }

//# contended_actions
robot { action A(); action B(); action C(); action D(); shared action Log(); condition Ready(); }
lock arm; lock zone[2];
graph task {
    lock arm { parallel { do A(); } and { try {} finally { do A(); } } }
//> 60..66 warning[contended-action]: two branches can need `A` at once, and one then waits for the other
//>     at 4:27: the other branch
//>     note: a robot has one open call for each method
//>     help: hold one `lock` around both, or if the order does not matter, declare it as `shared action A(…);`
    parallel { lock arm { do B(); } do Log(); wait Ready(); } and { lock arm { do B(); } do Log(); wait Ready(); }
    parallel for i in 0..2 { lock zone[i] { do C(); } on i { do D(); } }
//> 45..51 warning[contended-action]: two branches can need `C` at once, and one then waits for the other
//>     note: a robot has one open call for each method
//>     help: hold one `lock` around both, or if the order does not matter, declare it as `shared action C(…);`
    try { do D(); } finally { do D(); }
}

//# a_retry_could_repeat_a_once_action
robot { clock; once action Dose(); action Check(); }
subgraph dose { within 1s { do Dose(); } }
//> 29..38 warning[repeated-once]: `Dose` is a `once` action, and a `retry` could repeat it
//>     at 3:14: this starts its block again after a failure
//>     help: move it out of the `retry`, or use `try` and find out first how far it got
graph task { retry 2 { call dose(); do Check(); } retry 1 { do Dose(); } }

//# comparing_is_undecided
graph a { wait 1s; }
graph b { wait 1s; }
//$ equiv a b
//> undecided: `a` has time, branches or cleanup, which are not compared

//# the_wrong_word_between_branches
graph task {
    parallel { do A(); } or { do B(); }
//> 26..28 error[syntax]: expected `and`, found `or`
//>     help: a `parallel` has two branches or more, joined by `and`: `parallel { … } and { … }`
    race { do A(); } and { do B(); }
//> 22..25 error[syntax]: expected `or`, found `and`
//>     help: a `race` has two branches or more, joined by `or`: `race { … } or { … }`
    race { do A(); }
    do C();
//> 5..7 error[syntax]: expected `or`, found `do`
//>     help: a `race` has two branches or more, joined by `or`: `race { … } or { … }`
    parallel { do A(); } and { do B(); } or { do C(); }
//> 42..44 error[syntax]: expected `}` or a statement, found `or`
//>     help: `and` joins the blocks of a `parallel`, and `or` those of a `race`
}

//# a_finally_without_a_try
graph task {
    within 1s { do A(); } finally { do B(); }
//> 27..34 error[syntax]: expected `}`, `else` or a statement, found `finally`
//>     help: a `finally` follows a `try`: put `try { … }` around what needs the cleanup
    try { do A(); } finally { do B(); } else { do C(); }
//> 41..45 error[syntax]: expected `}` or a statement, found `else`
//>     help: the `else` of a `try` comes before its `finally`
}

//# parts_that_are_missing
graph task {
    within { do A(); }
//> 12..13 error[syntax]: expected an expression, found `{`
//>     help: write it as in `within 5s { … }` or `within 5s { … } else { … }`
    guard { do A(); }
//> 11..12 error[syntax]: expected an expression, found `{`
//>     help: write it as in `guard Clear() { … }` or `guard Clear() { … } else { … }`
    shared n = 0;
//> 12..13 error[syntax]: expected `var`, found `n`
//>     help: write `shared var n = …;`
    do Show(n);
    on { do A(); }
//> 8..9 error[syntax]: expected an expression, found `{`
//>     help: write it as in `on 1 { … }`
    spawn do A();
//> 11..13 error[syntax]: expected `{`, found `do`
//>     help: write it as in `spawn { … }`
}

//# a_missing_brace_in_a_branch
graph task {
    race { do A(); or { do B(); }
//> 20..22 error[syntax]: expected `}` or a statement, found `or`
//>     help: `and` joins the blocks of a `parallel`, and `or` those of a `race`
    do C();
}

//# a_missing_brace_after_and
graph task {
    parallel { do A(); } and do B(); }
//> 30..32 error[syntax]: expected `{`, found `do`
//>     help: write it as in `parallel { … } and { … }` or `parallel for i in 0..3 { … }`
    do C();
}

//# only_an_action_is_shared_or_once
robot { shared condition Ready(); once sensor Level() -> f64; clock 20ms; shared once action Dose(); }
//> 16..25 error[syntax]: expected `action`, found `condition`
//>     help: only an action can be `shared`: remove that word
//> 40..46 error[syntax]: expected `action`, found `sensor`
//>     help: only an action can be `once`: remove that word
//> 69..73 error[syntax]: expected `;` or `every`, found `20ms`
//>     help: write it as in `clock;` or `clock every 20ms;`
graph task { if Ready() && Level() > 0.0 { do Dose(); wait 1s; } }

//# the_new_keywords_name_no_variable
graph task { var lock = 1; var once = 2; }
//> 18..22 error[syntax]: `lock` is a keyword
//>     help: choose another name
//> 32..36 error[syntax]: `once` is a keyword
//>     help: choose another name

//# words_from_elsewhere
graph a { sleep 2s; }
//> 11..16 error[syntax]: expected `}` or a statement, found `sleep`
//>     help: to let time pass, write `wait 2s;`
graph b { sleep(2s); }
//> 11..16 error[syntax]: expected `}` or a statement, found `sleep`
//>     help: to let time pass, write `wait 2s;`
graph c { timeout(5s) { do A(); } }
//> 11..18 error[syntax]: expected `}` or a statement, found `timeout`
//>     help: to bound the time of a block, write `within 5s { … }`
graph d { select { do A(); } or { do B(); } }
//> 11..17 error[syntax]: expected `}` or a statement, found `select`
//>     help: to run branches until the first ends, write `race { … } or { … }`
graph e { join { do A(); } and { do B(); } }
//> 11..15 error[syntax]: expected `}` or a statement, found `join`
//>     help: to run branches until all have ended, write `parallel { … } and { … }`
graph f { defer { do A(); } }
//> 11..16 error[syntax]: expected `}` or a statement, found `defer`
//>     help: to clean up on every way out, write `try { … } finally { … }`
graph g { every 1s { do A(); } }
//> 11..16 error[syntax]: expected `}` or a statement, found `every`
//>     help: to repeat at an interval, write `loop { … wait 1s; }`
graph h { unlock door; }
//> 11..17 error[syntax]: expected `}` or a statement, found `unlock`
//>     help: a lock is released when the block of its `lock door { … }` is left
graph i { var delay = 1s; delay = 2s; wait delay; }

//# timeouts_in_the_wrong_place
graph a { wait C() within 2s; }
//> 20..26 error[syntax]: expected `;`, found `within`
//>     help: a timeout goes around a block: `within 2s { … }`
graph b { do A() within 5s; }
//> 18..24 error[syntax]: expected `;`, found `within`
//>     help: a timeout goes around a block: `within 2s { … }`
graph c { do A() timeout 5s; }
//> 18..25 error[syntax]: expected `;` or `until`, found `timeout`
//>     help: a timeout goes around a block: `within 2s { … }`
graph d { wait C() || 2s; }
//> 23..25 error[type-mismatch]: expected `bool`, found `Duration`
//>     help: compare it with another duration, or for a timeout write `within 2s { … }`
graph e { guard 5s {} }
//> 17..19 error[type-mismatch]: expected `bool`, found `Duration`
//>     help: compare it with another duration, or for a timeout write `within 5s { … }`

//# durations_with_odd_units
graph a { wait 1min30s; }
//> 16..23 error[syntax]: `1min30s` is not a number
//>     help: a duration has one unit: write `1min + 30s`
graph b { wait 1m30s; }
//> 16..21 error[syntax]: `1m30s` is not a number
//>     help: a duration has one unit: write `1min + 30s`
graph c { wait 5ns; }
//> 16..19 error[syntax]: `5ns` is not a number
//>     help: for a duration, the units are `us`, `ms`, `s`, `min` and `h`
graph d { wait 1e3ms; }
//> 16..21 error[syntax]: `1e3ms` is not a number
//>     help: a duration has no exponent: write `1e3 * 1ms`
graph e { wait 2m; }
//> 16..18 error[syntax]: `2m` is not a number
//>     help: write `2min` for minutes, or just `2` for a distance
graph f(n: i64) { wait n ms; }
//> 26..28 error[syntax]: expected `;`, found `ms`
//>     help: only a number takes a unit: write `n * 1ms`
graph g(n: i64) { wait n; }
//> 24..25 error[type-mismatch]: expected `Duration`, found `i64`
//>     help: multiply it by a unit, as in `n * 1s` or `n * 1ms`

//# near_misses
robot { clock; action once Dose(); action A(); }
//> 28..32 error[syntax]: expected `(`, found `Dose`
//>     help: that word comes first: write `once action Dose(…);`
graph a { for i in 0..2 { on i { do A(); } } }
//> 30..31 error[type-mismatch]: expected a constant, found the variable `i`
//>     help: use a literal, a `const` or the index of a `parallel for`; a parameter is never a constant
graph b { race for i in 0..2 { on i { do A(); } } }
//> 16..19 error[syntax]: expected `{`, found `for`
//>     help: only `parallel` has a `for`: write out the branches, joined by `or`
graph c { wait Now() > 1s; }
//> 16..19 error[unknown-name]: the robot has no condition or sensor `Now`
//>     help: the clock is read with `now()`

//# trailing_spawn
subgraph blink { spawn { loop { do Led(); wait 1s; } } }
//> 18..23 warning[trailing-spawn]: this `spawn` is cancelled after its first turn
//>     note: a branch never outlives the block or the subgraph that it was spawned in
//>     help: put the `spawn` before what it should run beside, as in `spawn { call blink(); } do Drive();`
graph g { spawn { call blink(); } do Drive(); }

//# constants_rule_out_a_part_of_one_copy
lock zone[2];
graph task {
    parallel for i in 0..3 {
        on i {
            if i > 0 && Clear() { lock zone[i - 1] { do A(6 / i); } }
            if i == 0 { skip; } else if 6 / i > 2 { do B(); }
            if i == 0 || Near(6 / i) { do C(); }
        }
    }
}
//$ run --answers=t,t,t,t
//> [0s] robot 1: check Clear() -> true
//> [0s] robot 2: check Clear() -> true
//> [0s] robot 0: act C()
//> [0s] robot 1: act A(6)
//> [0s] robot 2: act A(3)
//> [0s] robot 1: act B()
//> [0s] robot 2: act B()
//> [0s] robot 1: check Near(6) -> true
//> [0s] robot 2: check Near(3) -> true
//> [0s] robot 1: act C()
//> [0s] robot 2: act C()
//> terminated at 0s

//# contention_after_many_calls_under_a_lock
lock m;
subgraph four { do A(); do A(); do A(); do A(); }
subgraph twenty { call four(); call four(); call four(); call four(); call four(); }
graph task {
    parallel {
        lock m { call twenty(); call twenty(); call twenty(); call twenty(); }
        do A();
    } and {
        lock m { do A(); }
//> 18..24 warning[contended-action]: two branches can need `A` at once, and one then waits for the other
//>     at 7:9: the other branch
//>     note: a robot has one open call for each method
//>     help: hold one `lock` around both, or if the order does not matter, declare it as `shared action A(…);`
    }
}

//# empty_branches_count_as_statements
subgraph many { parallel for _ in 0..4000 {} }
subgraph more { call many(); call many(); call many(); call many(); call many(); call many(); }
graph task { call more(); call more(); call more(); call more(); call more(); }
//> 7..11 error[limit-exceeded]: the graph has more than 100,000 statements once its subgraphs are expanded
//>     help: split the task into several graphs, or repeat a part with a loop
