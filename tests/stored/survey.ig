// The snapshots and the recording beside this file were stored by release 0.1. Every later release
// has to open them, so neither they nor this file may change.
#![serde]
#![dynamic]

robot {
    action Visit(site: str, height: f64 = 1.5);
    condition Clear(metres: i64);
    sensor Wind() -> f64;
}

const CALM = 2 * 3;

subgraph sample(site: str) {
    retry 3 {
        do Visit(site) until Clear(CALM);
    }
}

graph survey(passes: i64, careful: bool) {
    var total = 0.1;
    for pass in 0..passes {
        total = total + Wind();
        if careful && !(-total < pass as f64) {
            continue;
        } else if total > 1e9 {
            return;
        }
        try {
            call sample("mast é");
        } else {
            skip;
            fail "unreachable site";
        }
    }
    while total > 100 {
        loop {
            wait Clear(1);
            break;
        }
    }
}

graph paper =
    P(V(7, do Visit("a") until Clear(1) then -2),
      V(-2, if Clear(2) then 3 else 4)
      :: V(3, goto 7)
      :: V(4, end)
      :: nil);
