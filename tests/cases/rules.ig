// What the proof of rules accepts, and the runs with which it refuses.

//# variables_are_followed
#![allow(idle_rule)]
robot {
    action Grab(); action Release(); action Face(side: i64); condition Near(); sensor Range() -> f64;
    rule Release requires Grab since Release; rule never Face(7) between Grab and Release;
}
graph beside_an_unbounded_one {
    var held = false;
    var count = 0;
    loop {
        count = count + 1;
        if Near() { do Grab(); held = true; }
        if held { do Release(); held = false; }
    }
}
graph into_a_fault { var zero = 0; var _x = 1 / zero; do Release(); }
graph through_a_for { do Grab(); for i in 0..7 { do Face(i); } }
graph from_a_comparison { var low = Range() < 1; if low { do Grab(); } if low { do Release(); } }

//# an_unknown_value_may_match_a_pattern
#![allow(idle_rule)]
robot {
    action Grab(); action Release(); action Face(side: i64); condition Near(); sensor Range() -> f64;
    rule Release requires Grab since Release; rule never Face(7) between Grab and Release;
}
graph real(n: i64) { do Grab(); do Face(n + 2); }
//> 33..47 error[broken-rule]: `real` breaks `rule never Face(7) between Grab and Release`
//>     at 4:47: the rule
//>     run: --graph=real --arg=n=5 --answers= --max-steps=2 --ignore-rules
//>     help: put `Release` on every path from `Grab` to here
graph impossible(n: i64) { if n > 5 && n < 3 { do Release(); } }

//# a_failed_action_moves_a_flag_only_toward_danger
#![allow(idle_rule)]
robot {
    action Grab(); action Release(); action Face(side: i64); condition Near(); sensor Range() -> f64;
    rule Release requires Grab since Release; rule never Face(7) between Grab and Release;
}
graph a { try { do Grab(); } else {} do Release(); }
//> 38..50 error[broken-rule]: `a` breaks `rule Release requires Grab since Release`
//>     at 4:5: the rule
//>     at 6:17: this can fail, and then it does not count
//>     run: --graph=a --fail=Grab@1 --max-steps=2 --ignore-rules
//>     help: when `Grab` fails, repeat it until it works, or leave that uncaught so that the machine stops
graph b { try { do Grab(); } else { do Face(7); } }
//> 37..47 error[broken-rule]: `b` breaks `rule never Face(7) between Grab and Release`
//>     at 4:47: the rule
//>     run: --graph=b --fail=Grab@1 --max-steps=2 --ignore-rules
//>     help: put `Release` on every path from `Grab` to here
graph c { do Grab(); try { do Release(); } else { do Face(7); } }
//> 51..61 error[broken-rule]: `c` breaks `rule never Face(7) between Grab and Release`
//>     at 4:47: the rule
//>     at 8:28: this can fail, and then it does not count
//>     run: --graph=c --fail=Release@1 --max-steps=3 --ignore-rules
//>     help: when `Release` fails, repeat it until it works, or leave that uncaught so that the machine stops

//# an_unknown_left_side_of_and_is_decided_once
robot { action Go(); condition Clear(); rule Go requires Clear; }
graph g(a: bool, b: bool, c: bool, d: bool, e: bool, f: bool, seventh: bool) {
    if a == b && c == d && e == f { return; }
    if seventh && Clear() { do Go(); }
}

//# empty_parentheses_match_any_arguments_and_a_short_list_the_defaults
robot {
    action Out(); action In(); action Drive(x: f64 = 1, speed: f64 = 0.3);
    rule never Drive between Out and In;
    rule never Drive() between Out and In;
    rule never Drive(1, _) between Out and In;
    rule never Drive(1) between Out and In;
}
graph g { do Drive(); do Out(); do Drive(1, 0.5); }
//> 33..49 error[broken-rule]: `g` breaks `rule never Drive between Out and In`
//>     at 3:5: the rule
//>     run: --answers= --max-steps=3 --ignore-rules
//>     help: put `In` on every path from `Out` to here
//> 33..49 error[broken-rule]: `g` breaks `rule never Drive() between Out and In`
//>     at 4:5: the rule
//>     run: --answers= --max-steps=3 --ignore-rules
//>     help: put `In` on every path from `Out` to here
//> 33..49 error[broken-rule]: `g` breaks `rule never Drive(1, _) between Out and In`
//>     at 5:5: the rule
//>     run: --answers= --max-steps=3 --ignore-rules
//>     help: put `In` on every path from `Out` to here

//# only_an_end_or_a_fail_breaks_after
robot { action On(); action Off(); rule after On always Off; }
graph kept { do On(); do Off(); }
graph endless { do On(); loop { do On(); } }
graph fails { do On(); fail "no"; }
//> 24..33 error[broken-rule]: `fails` breaks `rule after On always Off`
//>     at 1:36: the rule
//>     run: --graph=fails --answers= --ignore-rules
//>     help: put `Off` on every path from `On` to the end
graph ends { do On(); }
//> 7..11 error[broken-rule]: `ends` breaks `rule after On always Off`
//>     at 1:36: the rule
//>     run: --graph=ends --answers= --ignore-rules
//>     help: put `Off` on every path from `On` to the end
