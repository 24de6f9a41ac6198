#![async(shared)]

robot Crew {
    clock every 5ms;
    shared action Drive(speed: f64 in -1.0..=1.0, heading: str in ["N", "S"]);
    shared once action Dose(time: Duration in 0s..=1h);
    condition Clear();
    sensor Lag() -> Duration;
}

lock door;
lock zone[2];

subgraph pass(through: i64) {
    retry 2 {
        lock zone[through] {
            guard Clear() && now() - Lag() < 8h {
                do Drive(0.5, "N");
            } else {
                fail "blocked";
            }
        }
    }
}

subgraph everything(limit: Duration) {
    shared var passed = 0;
    shared var why = "late";
    spawn {
        loop {
            wait 1ms * passed + limit / 2.5;
        }
    }
    try {
        within limit * 2 {
            parallel for i in 0..2 {
                on i {
                    call pass(i);
                    passed = passed + 1;
                }
            }
        } else {
            fail why;
        }
        for _ in 0..2 {
            race {
                wait passed > 1;
                continue;
            } or {
                lock door {
                    do Drive(passed as f64 / 4.0, "S");
                }
            }
        }
    } else {
        why = "failed";
    } finally {
        do Dose(limit);
    }
}

graph shift(limit: Duration) {
    call everything(limit);
}

subgraph four {
    parallel {
        call everything(1s);
        call everything(2s);
    } and {
        call everything(3s);
        call everything(4s);
    }
}

/// Large enough to be compiled to a table.
graph week {
    call four();
    call four();
    call four();
}
