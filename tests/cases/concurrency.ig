What time, branches, cleanup, locks and teams do. Each run has the script's clock.

//# a_timeout_a_stop_button_and_cleanup
graph shot {
    try {
        do Open();
        guard !Stop() {
            within 300ms { do Pump(); } else { fail "choked"; }
        }
    } finally {
        do Close();
    }
}
//$ run --holds=Stop=f --takes=Pump=100ms
//> [0s] act Open()
//> [0s] check Stop() -> false
//> [0s] check Stop() -> false
//> [100ms] check Stop() -> false
//> [100ms] act Pump()
//> [100ms] act Close()
//> terminated at 100ms
//$ run --holds=Stop=f --takes=Pump=1h
//> [0s] act Open()
//> [0s] check Stop() -> false
//> [0s] check Stop() -> false
//> [100ms] check Stop() -> false
//> [200ms] check Stop() -> false
//> [300ms] check Stop() -> false
//> [300ms] check Stop() -> false
//> [300ms] cancel Pump
//> [300ms] act Close()
//> final fault at vertex 6: choked
//$ run --holds=Stop=f,t@200ms --takes=Pump=1h --takes=on_cancel=300ms
//> [0s] act Open()
//> [0s] check Stop() -> false
//> [0s] check Stop() -> false
//> [100ms] check Stop() -> false
//> [200ms] check Stop() -> true
//> [500ms] cancel Pump
//> [500ms] act Close()
//> final fault at vertex 3: the guard tripped
//$ run --holds=Stop=t
//> [0s] act Open()
//> [0s] check Stop() -> true
//> [0s] act Close()
//> final fault at vertex 3: the guard tripped
//$ run --holds=Stop=f --takes=Pump=1h --cancel-at=100ms
//> [0s] act Open()
//> [0s] check Stop() -> false
//> [0s] check Stop() -> false
//> [100ms] cancel-graph
//> [100ms] cancel Pump
//> [100ms] act Close()
//> cancelled at 100ms
//$ run --cancel-at=0s
//> [0s] cancel-graph
//> cancelled at 0s

//# turns_go_round_in_source_order
graph task {
    parallel {
        do A(1); do A(2);
    } and {
        for i in 0..2 { do B(i); }
    } and {}
    do C();
}
//$ run
//> [0s] act A(1.0)
//> [0s] act B(0)
//> [0s] act A(2.0)
//> [0s] act B(1)
//> [0s] act C()
//> terminated at 0s

//# a_loop_cannot_starve_another_branch
graph task {
    shared var n = 0;
    race { loop { n = n + 1; } } or { wait n >= 3; }
//> 19..28 warning[silent-loop]: this loop never calls the robot, and never waits
//>     help: give it a call, a `wait` or an exit
    do Show(n);
}
//$ run
//> [0s] act Show(3)
//> terminated at 0s

//# a_timer_starts_in_its_first_turn
graph task {
    parallel { wait 0s; do A(); } and { do B(); }
    within 0s { do C(); do D(); } else { do Late(); }
    wait 8h;
}
//$ run
//> [0s] act B()
//> [0s] act A()
//> [0s] act C()
//> [0s] act Late()
//> terminated at 8h

//# spawn_ends_with_its_block
graph task {
    if Ready() {
        spawn { loop { do Blink(); wait 200ms; } }
        spawn { do Hum(); }
        wait 300ms;
    }
    wait 1s;
}
//$ run --holds=Ready=t --takes=Hum=1h
//> [0s] check Ready() -> true
//> [0s] act Blink()
//> [200ms] act Blink()
//> [300ms] cancel Hum
//> terminated at 1.3s

//# a_call_that_cannot_be_stopped_still_counts
lock hand;
graph task {
    shared var given = 0;
    race {
        lock hand { do Dose(); }
        given = given + 1;
        do Never();
    } or {
        wait 100ms;
    }
    do Show(given);
}
//$ run --takes=Dose=500ms --finishes=Dose
//> [100ms] too-late Dose
//> [500ms] act Dose()
//> [500ms] act Show(1)
//> terminated at 500ms
//$ run --takes=Dose=500ms --finishes=Dose --fail=Dose:1
//> [100ms] too-late Dose
//> [500ms] error Dose(): the script fails attempt 1
//> [500ms] act Show(0)
//> terminated at 500ms
//$ run --takes=Dose=500ms
//> [100ms] cancel Dose
//> [100ms] act Show(0)
//> terminated at 100ms

//# an_open_call_keeps_its_arguments
robot { clock; shared action Drive(to: i64, at: Duration); }
graph task {
    shared var goal = 1;
    parallel { do Drive(goal, now()); } and { do Drive(goal, now()); } and { wait 100ms; goal = 2; }
    do Drive(goal, now());
}
//$ run --takes=Drive=300ms
//> [300ms] act Drive(1, 0s)
//> [600ms] act Drive(1, 0s)
//> [900ms] act Drive(2, 600ms)
//> terminated at 900ms

//# each_concurrent_call_of_a_subgraph_has_its_own_variables
robot { shared action Show(n: i64); }
subgraph count(from: i64) {
    var n = from;
    for _ in 0..2 { do Show(n); n = n + 1; }
}
graph task {
    parallel for i in 0..2 { call count(10 * i); }
}
//$ run
//> [0s] act Show(0)
//> [0s] act Show(10)
//> [0s] act Show(1)
//> [0s] act Show(11)
//> terminated at 0s

//# a_jump_decides_its_statement_after_its_own_cleanup
graph task {
    for lap in 0..3 {
        parallel {
            try { if lap == 0 { continue; } break; } finally { do Tidy(lap); }
        } and {
            do Slow(lap);
        }
    }
    do Done();
}
//$ run --takes=Tidy=200ms --takes=Slow=1s
//> [200ms] act Tidy(0)
//> [200ms] cancel Slow
//> [400ms] act Tidy(1)
//> [400ms] cancel Slow
//> [400ms] act Done()
//> terminated at 400ms

//# every_finally_runs_even_if_the_one_before_fails
graph task {
    try {
        try { do Work(); } else { do Caught(); } finally { do First(); } finally { do Second(); }
    } else {
        do Never();
    } finally {
        do Third();
    }
}
//$ run --fail=Work:1
//> [0s] error Work(): the script fails attempt 1
//> [0s] act Caught()
//> [0s] act First()
//> [0s] act Second()
//> [0s] act Third()
//> terminated at 0s
//$ run --fail=First:1 --fail=Second:1
//> [0s] act Work()
//> [0s] error First(): the script fails attempt 1
//> [0s] error Second(): the script fails attempt 1
//> [0s] act Third()
//> final fault at vertex 5 in First: its error went to `on_error`

//# a_cancel_waits_for_a_finally_and_replaces_a_failure
graph task {
    try { fail "lost"; } finally { within 1s { do Park(); } else { do Beep(); } }
}
//$ run --takes=Park=500ms --cancel-at=200ms
//> [200ms] cancel-graph
//> [500ms] act Park()
//> cancelled at 500ms
//$ run --takes=Park=5s
//> [1s] cancel Park
//> [1s] act Beep()
//> final fault at vertex 2: lost

//# a_fault_keeps_its_error_only_if_nothing_is_cleaned_up
graph task {
    within 1s { parallel { do Slow(); } and { wait 200ms; do Grab(); } }
}
//$ run --fail=Grab:1
//> [0s] act Slow()
//> [200ms] error Grab(): the script fails attempt 1
//> fault at vertex 5 in Grab: the script fails attempt 1
//$ run --fail=Grab:1 --takes=Slow=500ms
//> [200ms] error Grab(): the script fails attempt 1
//> [200ms] cancel Slow
//> final fault at vertex 5 in Grab: its error went to `on_error`

//# arithmetic_and_on_cancel_doom_the_run
graph task(n: i64) {
    try {
        try { race { do Slow(); } or { do Show(10 / n); } } else { do Never(); }
    } finally {
        do Tidy();
    }
}
//$ run --arg=n=0 --takes=Slow=1s
//> [0s] cancel Slow
//> [0s] act Tidy()
//> final fault at vertex 4: division by zero
//$ run --arg=n=1 --takes=Slow=1s --fail=on_cancel:1
//> [0s] act Show(10)
//> [0s] cancel-error Slow: the script fails attempt 1
//> [0s] act Tidy()
//> final fault at vertex 3 in on_cancel: its error went to `on_error`

//# no_action_starts_on_a_stale_guard
graph task {
    guard Outer() {
        guard Inner() {
            parallel { do A(); } and {}
            try { do B(); } finally { do C(); }
            do D();
        }
    }
}
//$ run --holds=Outer=t --holds=Inner=t --takes=Outer=0s,0s,0s,0s,300ms --takes=A=100ms
//> [0s] check Outer() -> true
//> [0s] check Inner() -> true
//> [0s] check Outer() -> true
//> [0s] check Inner() -> true
//> [100ms] check Outer() -> true
//> [100ms] check Inner() -> true
//> [100ms] act A()
//> [100ms] check Outer() -> true
//> [100ms] check Inner() -> true
//> [100ms] act B()
//> [100ms] check Inner() -> true
//> [100ms] act C()
//> [100ms] check Inner() -> true
//> [200ms] check Inner() -> true
//> [300ms] check Inner() -> true
//> [400ms] check Outer() -> true
//> [400ms] check Inner() -> true
//> [500ms] check Inner() -> true
//> [600ms] check Inner() -> true
//> [700ms] check Inner() -> true
//> [800ms] check Outer() -> true
//> [800ms] check Inner() -> true
//> [800ms] act D()
//> terminated at 800ms

//# a_guard_on_a_variable_trips
graph task {
    shared var is_clear = true;
    spawn { wait 250ms; is_clear = false; }
    guard is_clear { loop { do Step(); } } else { do Stop(); }
}
//$ run --takes=Step=200ms
//> [200ms] act Step()
//> [300ms] cancel Step
//> [300ms] act Stop()
//> terminated at 300ms

//# locks_of_an_array
lock zone[2];
subgraph pass(number: i64, through: i64) {
    lock zone[through] { do Cross(number); }
}
graph task(last: i64) {
    parallel { call pass(0, 0); } and { on 1 { call pass(1, 1); } } and { on 2 { call pass(2, last); } }
}
//$ run --arg=last=0 --takes=Cross=200ms
//> [200ms] robot 0: act Cross(0)
//> [200ms] robot 1: act Cross(1)
//> [400ms] robot 2: act Cross(2)
//> terminated at 400ms
//$ run --arg=last=2 --takes=Cross=200ms
//> fault at vertex 9: out of range: the index of the lock `zone` must be in 0..2, but was 2

//# a_timeout_ends_the_wait_for_a_lock
lock door;
graph task {
    spawn { lock door { wait 5s; } }
    within 1s { lock door { do Never(); } } else { do GaveUp(); }
}
//$ run
//> [1s] act GaveUp()
//> terminated at 1s

//# the_index_of_a_parallel_for_is_a_constant
lock zone[2];
graph task {
    parallel for i in 0..3 {
        on i {
            if i > 0 { lock zone[i - 1] { do Cross(6 / i); } }
        }
    }
    parallel for i in 0..0 { do Cross(1 / i); }
}
//$ run
//> [0s] robot 1: act Cross(6)
//> [0s] robot 2: act Cross(3)
//> terminated at 0s

//# arithmetic_on_durations
robot { clock; action Show(time: Duration in 0s..=1h); sensor Lag() -> Duration; }
const LAP = 1.5s * 2;
graph task(limit: Duration, factor: f64) {
    do Show(LAP + limit);
    do Show(LAP - limit);
    do Show(2 * limit / 3);
    var start = now();
    wait Lag();
    if now() - start >= 250ms { do Show(limit * factor); }
}
//$ run --arg=limit=1min --arg=factor=0.25 --holds=Lag=250ms
//> [0s] act Show(63s)
//> [0s] act Show(0s)
//> [0s] act Show(40s)
//> [0s] sense Lag() -> 250ms
//> [300ms] act Show(15s)
//> terminated at 300ms
//$ run --arg=limit=1s --arg=factor=-1 --holds=Lag=250ms
//> [0s] act Show(4s)
//> [0s] act Show(2s)
//> [0s] act Show(666.666666ms)
//> [0s] sense Lag() -> 250ms
//> fault at vertex 7: a duration cannot be negative
//$ run --arg=limit=1s --arg=factor=1e300 --holds=Lag=250ms
//> [0s] act Show(4s)
//> [0s] act Show(2s)
//> [0s] act Show(666.666666ms)
//> [0s] sense Lag() -> 250ms
//> fault at vertex 7: overflow: the result does not fit its type
//$ run --arg=limit=2h --arg=factor=1
//> fault at vertex 1: out of range: `time` of `Show` must be in 0s..=1h, but was 7203s

//# a_run_in_which_nothing_can_change_ends
graph task {
    guard Clear() { wait Ready(); }
}
//$ run --holds=Clear=t --holds=Ready=f --takes=Clear=200ms --poll=200
//> [200ms] check Clear() -> true
//> [200ms] check Ready() -> false
//> [400ms] check Clear() -> true
//> [400ms] check Ready() -> false
//> [600ms] check Ready() -> false
//> [800ms] check Clear() -> true
//> [800ms] check Ready() -> false
//> waiting at 800ms
//$ run --holds=Clear=t
//> [0s] check Clear() -> true
//> [0s] check Clear() -> true
//> [100ms] check Clear() -> true
//> [200ms] check Clear() -> true
//> waiting at 200ms

//# a_graph_without_branches_can_be_cancelled_if_its_robot_has_a_clock
robot { clock; action Drive(); }
graph task = P(V(7, do Drive() then 7), nil);
//$ run --takes=Drive=200ms --cancel-at=300ms
//> [200ms] act Drive()
//> [300ms] cancel-graph
//> [300ms] cancel Drive
//> cancelled at 300ms

//# the_new_words_that_were_legal_names_still_are
graph task {
    var on = 1; var and = 2; var or = 3; var clock = 4; var every = 5;
    parallel {} and {}
    and = and + on;
    race {} or {}
    or = or + clock;
    on = on + every;
    on 0 { do Show(on + and + or); }
}
//$ run
//> [0s] robot 0: act Show(16)
//> terminated at 0s
