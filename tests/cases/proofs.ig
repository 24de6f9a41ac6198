What the proofs accept and refuse, with branches, unknown values and a robot's state.

//# interruptions
robot {
    action Extend(); action Retract(); action Drive(); action Grab(); condition Low(); clock;
    rule never Drive between Extend and Retract;
}
graph timeout { within 5s { do Extend(); do Retract(); } else { do Drive(); } }
//> 65..75 error[broken-rule]: `timeout` breaks `rule never Drive between Extend and Retract`
//>     at 3:5: the rule
//>     at 5:29: the danger begins here
//>     at 5:17: this can interrupt, and the rest of the block is then skipped
//>     run: --graph=timeout --answers= --takes=Extend=1h --poll=1ms --max-steps=4 --ignore-rules
//>     help: undo it in a `finally`, which runs on an interruption too: `try { … } finally { … }`
graph loser { race { do Extend(); do Retract(); } or { do Grab(); } do Drive(); }
//> 69..79 error[broken-rule]: `loser` breaks `rule never Drive between Extend and Retract`
//>     at 3:5: the rule
//>     at 6:22: the danger begins here
//>     at 6:15: this can interrupt, and the rest of the block is then skipped
//>     run: --graph=loser --answers= --max-steps=4 --ignore-rules
//>     help: undo it in a `finally`, which runs on an interruption too: `try { … } finally { … }`
graph beside { parallel { do Extend(); do Retract(); } and { do Drive(); } }
//> 62..72 error[broken-rule]: `beside` breaks `rule never Drive between Extend and Retract`
//>     at 3:5: the rule
//>     at 7:27: the danger begins here
//>     run: --graph=beside --answers= --max-steps=3 --ignore-rules
//>     help: these run in different branches: hold one `lock` around both, or put them in sequence
graph spawned { spawn { do Drive(); } do Grab(); do Extend(); do Retract(); }
//> 25..35 error[broken-rule]: `spawned` breaks `rule never Drive between Extend and Retract`
//>     at 3:5: the rule
//>     at 8:50: the other call
//>     run: --graph=spawned --answers= --takes=Drive=1h --max-steps=5 --ignore-rules
//>     help: hold one `lock` around both, or put them in sequence
graph cleaned {
    guard !Low() { try { do Extend(); do Grab(); } finally { do Retract(); } } else { do Drive(); }
}
lock body;
graph locked {
    parallel {
        lock body { try { do Extend(); } finally { do Retract(); } }
    } and {
        within 1s { do Grab(); } else { }
    }
    do Drive();
}

//# guards_are_fresh
robot { clock; action Drive(); action Log(); condition Clear(); rule Drive requires Clear since Drive; }
graph twice { guard Clear() { do Drive(); do Drive(); } else { do Log(); } }
graph asked_once { if Clear() { within 1s { do Drive(); do Drive(); } else { } } }
//> 57..67 error[broken-rule]: `asked_once` breaks `rule Drive requires Clear since Drive`
//>     at 1:65: the rule
//>     at 3:45: the danger begins here
//>     run: --graph=asked_once --answers=t --max-steps=4 --ignore-rules
//>     help: make sure of `Clear` on every path to here

//# always_and_finally
robot {
    clock;
    action Open(); action Dose(); action Close();
    rule after Open finally Close;
}
graph bare { do Open(); do Dose(); do Close(); }
//> 14..23 error[broken-rule]: `bare` breaks `rule after Open finally Close`
//>     at 4:5: the rule
//>     run: --graph=bare --fail=Open@1 --ignore-rules
//>     help: put `Close` in a `finally` around `Open`: `try { … } finally { … }`
graph too_late { do Open(); try { do Dose(); } finally { do Close(); } }
//> 18..27 error[broken-rule]: `too_late` breaks `rule after Open finally Close`
//>     at 4:5: the rule
//>     run: --graph=too_late --fail=Open@1 --ignore-rules
//>     help: put `Close` in a `finally` around `Open`: `try { … } finally { … }`
graph right { try { do Open(); within 2s { do Dose(); } } finally { do Close(); } }

graph not_first { try { do Open(); } finally { do Dose(); do Close(); } }
//> 48..57 error[broken-rule]: `not_first` breaks `rule after Open finally Close`
//>     at 4:5: the rule
//>     at 10:25: the danger begins here
//>     run: --graph=not_first --fail=Dose@1 --ignore-rules
//>     help: this is in a `finally`, and its failure skips the rest of that: put `Close` first, with no timeout, or in a `finally` of its own

//# one_report_for_one_mistake
robot { state doses = 0; shared action Dose() requires doses < 1 { doses += 1; } action Cross(); }
lock corridor;
graph both { parallel { do Dose(); } and { do Dose(); } }
//> 44..53 error[broken-rule]: `both` breaks `Dose requires doses < 1`
//>     at 1:47: the rule
//>     at 3:25: this is the last call to change the state
//>     run: --graph=both --answers= --max-steps=3 --ignore-rules
//>     help: these run in different branches: hold one `lock` around both, or put them in sequence
graph second_robot {
    shared var inside = 0;
    parallel for i in 0..3 {
        on i { try { lock corridor { inside += 1; do Cross(); assert inside == 1; inside -= 1; } } else { } }
//> 63..81 error[broken-assert]: `second_robot` breaks `assert inside == 1`
//>     run: --graph=second_robot --fail=Cross@1 --max-steps=8 --ignore-rules
//>     help: another branch can change a shared variable: hold one `lock` from setting it to here, and undo it in a `finally`
    }
}

//# each_robot_has_its_own_flags
robot { action Extend(); action Retract(); action Drive(); rule never Drive between Extend and Retract; }
graph apart { parallel { on 0 { do Extend(); do Retract(); } } and { on 1 { do Drive(); } } }
graph wrong_robot { on 0 { do Extend(); } on 1 { do Retract(); } on 0 { do Drive(); } }
//> 73..83 error[broken-rule]: `wrong_robot` breaks `rule never Drive between Extend and Retract`
//>     at 1:60: the rule
//>     at 3:28: the danger begins here
//>     run: --graph=wrong_robot --answers= --max-steps=3 --ignore-rules
//>     help: put `Retract` on every path from `Extend` to here

//# a_reading_tested_twice
robot {
    action Dock(); action Undock(); action Drive(); action Log(); sensor Battery() -> f64;
    rule never Drive between Dock and Undock;
}
graph same { var b = Battery(); if b < 0.2 { do Dock(); } do Log(); if b < 0.2 { do Undock(); } do Drive(); }
graph wider { var b = Battery(); if b < 0.2 { do Dock(); } if b <= 0.3 { do Undock(); } do Drive(); }
graph boundary { var b = Battery(); if b <= 0.2 { do Dock(); } if b < 0.2 { do Undock(); } do Drive(); }
//> 92..102 error[broken-rule]: `boundary` breaks `rule never Drive between Dock and Undock`
//>     at 3:5: the rule
//>     run: --graph=boundary --sense=Battery=0.2 --max-steps=5 --ignore-rules
//>     help: put `Undock` on every path from `Dock` to here
graph not_a_number { var b = Battery(); if !(b >= 0.2) { do Dock(); } if b < 0.2 { do Undock(); } do Drive(); }
//> 99..109 error[broken-rule]: `not_a_number` breaks `rule never Drive between Dock and Undock`
//>     at 3:5: the rule
//>     run: --graph=not_a_number --sense=Battery=NaN --max-steps=5 --ignore-rules
//>     help: put `Undock` on every path from `Dock` to here

//# counters
robot {
    action Grab(); action Unload(); condition Part();
    rule after Grab always Unload;
}
graph off_by_one { var held = 0; while Part() { do Grab(); held += 1; } if held > 1 { do Unload(); } }
//> 7..17 error[broken-rule]: `off_by_one` breaks `rule after Grab always Unload`
//>     at 3:5: the rule
//>     run: --graph=off_by_one --answers=t,f --ignore-rules
//>     help: put `Unload` on every path from `Grab` to the end
graph counts_down { var held = 0; while Part() { do Grab(); held += 1; } while held > 0 { do Unload(); held -= 1; } }
graph misses_the_last(n: i64) { for i in 0..n { if i == 0 { do Grab(); } if i == n { do Unload(); } } }
//> 7..22 error[broken-rule]: `misses_the_last` breaks `rule after Grab always Unload`
//>     at 3:5: the rule
//>     run: --graph=misses_the_last --arg=n=1 --answers= --ignore-rules
//>     help: put `Unload` on every path from `Grab` to the end

//# state
robot {
    state arm_out: bool;
    state charge = 0.0;
    state unlocked = -1;
    action Extend() { arm_out = true; }
    action Retract() { arm_out = false; }
    action Unlock(door: i64) { unlocked = door; }
    sensor Battery() -> f64 in 0.0..=1.0 { charge = result; }
    action Enter(door: i64) requires unlocked == door;
    action Drive(speed: f64) requires charge > 0.2 keeps speed <= 0.1 || !arm_out;
}
graph unknown_at_the_start { if Battery() > 0.2 { do Drive(0.5); } }
//> 51..64 error[broken-rule]: `unknown_at_the_start` breaks `Drive keeps speed <= 0.1 || !arm_out`
//>     at 10:52: the rule
//>     note: at the start of this run, `arm_out` is true
//>     run: --graph=unknown_at_the_start --sense=Battery=1.0 --max-steps=2 --ignore-rules
//>     help: before this, make the calls that set the state, and test what they answer
graph at_the_limit { if Battery() >= 0.2 { do Drive(0.1); } }
//> 44..57 error[broken-rule]: `at_the_limit` breaks `Drive requires charge > 0.2`
//>     at 10:30: the rule
//>     at 13:22: this is the last call to change the state
//>     run: --graph=at_the_limit --sense=Battery=0.2 --max-steps=2 --ignore-rules
//>     help: before this, make the calls that set the state, and test what they answer
graph another_door(a: i64, b: i64) { do Unlock(a); do Enter(b); }
//> 52..63 error[broken-rule]: `another_door` breaks `Enter requires unlocked == door`
//>     at 9:29: the rule
//>     at 14:38: this is the last call to change the state
//>     run: --graph=another_door --arg=a=0 --arg=b=1 --answers= --max-steps=2 --ignore-rules
//>     help: before this, make the calls that set the state, and test what they answer
graph failed_unlock(a: i64 in 0..9) { try { do Unlock(a); } else { } do Enter(a); }
//> 70..81 error[broken-rule]: `failed_unlock` breaks `Enter requires unlocked == door`
//>     at 9:29: the rule
//>     run: --graph=failed_unlock --arg=a=0 --fail=Unlock@1 --max-steps=3 --ignore-rules
//>     help: before this, make the calls that set the state, and test what they answer
graph while_driving { do Retract(); if Battery() > 0.5 { parallel { do Drive(0.5); } and { do Extend(); } } }
//> 69..82 error[broken-rule]: `while_driving` breaks `Drive keeps speed <= 0.1 || !arm_out`
//>     at 10:52: the rule
//>     at 16:92: this changes the state
//>     note: at the start of this run, `arm_out` is false
//>     run: --graph=while_driving --sense=Battery=1.0 --takes=Drive=1ms --poll=1ms --max-steps=5 --ignore-rules
//>     help: hold one `lock` around both calls, or put them in sequence
graph slowly { if Battery() > 0.5 { parallel { do Drive(0.1); } and { do Extend(); } } }
graph equal_doors(a: i64, b: i64) { do Unlock(a); if a == b { do Enter(b); assert unlocked == a; } }

//# assertions
robot { action Cross(); sensor Count() -> i64 in 0..=9; }
lock corridor;
graph ranged { var n = Count(); assert n >= 0 && n < 10; assert n != 9; do Cross(); }
//> 58..71 error[broken-assert]: `ranged` breaks `assert n != 9`
//>     run: --graph=ranged --sense=Count=9 --max-steps=1 --ignore-rules
//>     help: test it with an `if` first, or give a range to the parameter or the result that it comes from
graph overflowing(n: i64) { assert n + 1 > n; do Cross(); }
//> 29..45 error[broken-assert]: `overflowing` breaks `assert n + 1 > n`
//>     run: --graph=overflowing --arg=n=9223372036854775807 --answers= --max-steps=0 --ignore-rules
//>     help: test it with an `if` first, or give a range to the parameter or the result that it comes from
graph unlocked {
    shared var inside = 0;
    parallel for i in 0..2 { on i { inside += 1; do Cross(); assert inside == 1; inside -= 1; } }
//> 62..80 error[broken-assert]: `unlocked` breaks `assert inside == 1`
//>     run: --graph=unlocked --answers= --takes=Cross=1ms,1h --poll=1ms --max-steps=5 --ignore-rules
//>     help: another branch can change a shared variable: hold one `lock` from setting it to here, and undo it in a `finally`
}

//# deadlocks
lock fork[3];
lock table;
graph philosophers {
    parallel for i in 0..3 { on i { lock fork[i] { do Think(); lock fork[(i + 1) % 3] { do Eat(); } } } }
//> 64..86 error[deadlock]: `philosophers` can deadlock
//>     note: each holds a lock that another waits for; a timer that would end that does not count
//>     run: --graph=philosophers --answers= --max-steps=8 --ignore-rules
//>     help: take the locks in the same order in every branch, or hold one more `lock` around all of these
}
graph ordered {
    parallel for i in 0..3 {
        var next = (i + 1) % 3;
        on i { lock fork[i.min(next)] { do Think(); lock fork[i.max(next)] { do Eat(); } } }
    }
}
graph with_a_waiter {
    parallel for i in 0..3 { on i { lock table { lock fork[i] { lock fork[(i + 1) % 3] { do Eat(); } } } } }
}
graph parent_and_child { lock table { parallel { lock table { do Eat(); } } and { do Think(); } } }
//> 50..60 error[deadlock]: `parent_and_child` can deadlock
//>     note: each holds a lock that another waits for; a timer that would end that does not count
//>     run: --graph=parent_and_child --answers= --max-steps=3 --ignore-rules
//>     help: a branch cannot take a lock that is held around it: take it only once
graph never_told {
    shared var go = false;
    parallel { if Ready() { go = true; } } and { wait go; do Eat(); }
//> 50..57 error[deadlock]: `never_told` can deadlock
//>     note: every branch is waiting, so none is left to change a variable
//>     run: --graph=never_told --answers=f --max-steps=4 --ignore-rules
//>     help: set the variable on every path, in a `finally` if need be, or put a `within` around the `wait`
}

//# no_faults
#![prove(no_faults)]
robot { action Turn(steps: i64 in 0..=100); sensor Count() -> i64 in 0..=9; condition More(); }
graph divides(n: i64 in 0..=5) { do Turn(100 / n); }
//> 34..50 error[may-fault]: `divides` can fault: a division by zero
//>     run: --graph=divides --arg=n=0 --answers= --ignore-rules
//>     help: it comes from the parameter `n`: give that a range which rules this out, as in `n: i64 in 1..=100`, or test it first, as in `if n != 0 { … }`
graph indexes { var stops = [1, 2, 3]; do Turn(stops[Count()]); }
//> 40..63 error[may-fault]: `indexes` can fault: an index is outside its list
//>     run: --graph=indexes --sense=Count=3 --ignore-rules
//>     help: it comes from the reading of `Count`: give that a range which rules this out, as in `sensor Count() -> i64 in 0..…`, or test it first, as in `if x >= 0 && x < ….len() { … }`
graph counts { var n = 0; while More() { if n < 100 { n += 1; } } do Turn(n); }
graph out_of_range(n: i64) { do Turn(n); }
//> 30..40 error[may-fault]: `out_of_range` can fault: `steps` of `Turn` must be in 0..=100
//>     run: --graph=out_of_range --arg=n=101 --answers= --ignore-rules
//>     help: it comes from the parameter `n`: give that a range which rules this out, as in `n: i64 in 0..=100`, or test it first, as in `if n >= 0 && n <= 100 { … }`
graph tested(n: i64) { if n > 0 && n <= 100 { do Turn(100 / n); do Turn(n); } do Turn(Count() * 11); }

//# bad_declarations
robot {
    state doses = 0;
    condition Ready();
    action Dose() requires Ready() { doses = true; }
//> 28..35 error[misplaced]: a `robot` block cannot make a call
//>     note: it is checked when the graph is built, and never runs
//>     help: keep the answer in a `state`, as in `sensor Battery() -> f64 { charge = result; }`
//> 46..50 error[type-mismatch]: expected `i64`, found `bool`
//>     help: put a value of type `i64` here
    action Fill(ml: i64) keeps ml { level = 1; }
//> 32..34 error[type-mismatch]: expected `bool`, found `i64`
//>     help: compare it, as in `ml > 0`
//> 37..42 error[unknown-name]: there is no variable or constant `level`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string
    action Stir() { doses = result; }
//> 29..35 error[unknown-name]: there is no variable or constant `result`
//>     help: only the assignments of a call that has an answer can use `result`
}
graph task { doses = 1; do Fill(doses); assert Ready(); assert 1; }
//> 14..19 error[unknown-name]: there is no variable or constant `doses`
//>     at 2:11: this `state` exists only in proofs
//>     help: test it in an `assert`; for the run itself, keep a variable or ask the robot
//> 33..38 error[unknown-name]: there is no variable or constant `doses`
//>     at 2:11: this `state` exists only in proofs
//>     help: test it in an `assert`; for the run itself, keep a variable or ask the robot
//> 48..55 error[misplaced]: an `assert` cannot make a call
//>     note: it is checked when the graph is built, and never runs
//>     help: keep the answer in a variable first
//> 64..65 error[type-mismatch]: expected `bool`, found `i64`
//>     help: compare it, as in `1 > 0`

//# released_names_stay_free
robot { action Go(state: i64, keeps: i64); }
graph task {
    var assert = 1; var state = 2; var keeps = 3;
    assert = assert + 1;
    do Go(state + assert, keeps);
}
//$ run
//> act Go(4, 3)
//> vertices 1 2 3 4 5 6; terminated

//# proofs_add_no_steps
robot { state n = 0; action Go() requires n < 2 { n += 1; } }
graph task { assert n == 0; do Go(); assert n == 1; do Go(); }
//$ run --max-steps=3
//> act Go()
//> act Go()
//> vertices 1 2 3; terminated

//# advice
robot {
    action Open(); action Close(); action Move(metres: f64, speed: f64 in 0.0..=1.0 = 0.5); condition Clear();
    rule after Open always Close;
    rule Move(1.0) requires Clear;
}
subgraph hurry(speed: f64) { do Move(2.0, speed); }
graph task { do Open(); if Clear() { do Move(1.0); } do Close(); call hurry(3.0); }
//$ advice
//> 10..19 advice[omitted-argument]: this matches only calls in which `speed` is 0.5
//>     help: to match any value, write `Move(1.0, _)`
//> 30..49 advice[certain-fault]: `task` faults if it comes here: `speed` of `Move` must be in 0.0..=1.0
//>     run: --answers=f
//>     help: change the value, or widen the range
//> 14..23 advice[skipped-cleanup]: an error that nothing catches can skip `Close` after `Open`
//>     at 3:5: the rule
//>     note: `always` does not count a run that ends in such an error
//>     run: --fail=Open@1
//>     help: write `rule after Open finally Close;`, and put `Close` in a `finally`: `try { … } finally { … }`

//# cover_of_branches
robot { clock; action Go(); action Tidy(); action Beep(); condition Safe(); }
graph task {
    try {
        within 1s { guard Safe() { race { do Go(); } or { do Beep(); } } else { } } else { }
    } finally { do Tidy(); }
}
//$ cover
//> --answers=t
//> --answers=f
//> --fail=Safe@1
//> --answers=t,f --takes=Go=1h
//> --answers= --takes=Safe=1h --poll=1ms
//> --answers= --takes=Safe=1h --cancel-at=1ms --poll=1ms

//# cover_says_why_not
robot { shared action Go(); sensor Level() -> i64 in 0..=9; }
graph task { var n = Level(); parallel { if n > 9 { do Go(); } } and { if n == 7 { do Go(); } } }
//$ cover
//> --sense=Level=0
//> --sense=Level=7
//> impossible: 3 to 4 `yes`: the test never holds here
//> impossible: 4: no run gets past this statement, if any comes to it
