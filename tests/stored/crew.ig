// The snapshots and the recording beside this file have format version 2. Every later release has to
// open them, so neither they nor this file may change.
#![serde]
#![dynamic]

robot Crew {
    clock;
    shared action Drive(to: i64);
    once action Dose(time: Duration);
    action Park();
    condition Clear();
}

lock door;
lock zone[2];

subgraph pass(through: i64) {
    lock zone[through] {
        guard Clear() {
            do Drive(through);
        } else {
            fail "blocked";
        }
    }
}

graph shift(limit: Duration) {
    shared var passed = 0;
    spawn {
        wait limit * 2.5 + now();
    }
    try {
        within limit {
            parallel for i in 0..2 {
                on i {
                    call pass(i);
                    passed = passed + 1;
                }
            }
        } else {
            skip;
        }
        race {
            wait passed > 2;
        } or {
            lock door {
                do Dose(limit / 4);
            }
        }
    } finally {
        do Park();
    }
}
