#![async]

robot {
    action Drive(speed: f64 in -1.0..=1.0, heading: str in ["N", "S"]);
    condition Clear();
    sensor Ticks() -> i64;
}

subgraph leg(heading: str, n: i64) {
    retry 3 {
        wait Clear() && Ticks() / n < Ticks() * n + n % 5;
        do Drive((-n as f64 / 10.0) as i64 as f64, heading) until Clear();
    }
}

graph task(laps: i64) {
    for lap in 1..laps {
        try {
            call leg("N", lap);
        } else {
            fail "stuck";
        }
    }
}

subgraph four {
    call leg("N", 1);
    call leg("S", 2);
    call leg("N", 3);
    call leg("S", 4);
}

subgraph sixteen {
    call four();
    call four();
    call four();
    call four();
}

/// Large enough to be compiled to a table.
graph large {
    var first = Ticks();
    var second = Ticks();
    for _ in first..second {
        first = second;
    }
    call sixteen();
    call sixteen();
    call sixteen();
    call sixteen();
    call sixteen();
    call sixteen();
}
