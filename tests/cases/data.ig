// What structs, enums, options, lists, results and typed failures do.

//# a_literal_or_a_constant_fits_any_number_type_that_holds_it
const ADDRESS = 0x21;
const MASK = 1 << 3 | 0b11;
const GAIN = 0.1;
const LIMIT: u8 = 200;
robot { action Write(register: u8, value: u16); action Scale(by: f32); sensor Flags() -> u8; }
graph g {
    do Write(ADDRESS, 30_000);
    do Write(Flags() & !MASK, LIMIT);
    do Write(1 << 7, u16::MAX - 1);
    do Scale(GAIN);
    do Scale(2 * GAIN + 1);
    do Scale(3);
}
//$ run --sense=Flags=255
//> act Write(33, 30000)
//> sense Flags() -> 255
//> act Write(244, 200)
//> act Write(128, 65534)
//> act Scale(0.1)
//> act Scale(1.2)
//> act Scale(3.0)
//> vertices 1 2 3 4 5 6 7; terminated

//# integers_are_checked_in_their_own_type
robot { action Emit(value: i64); }
graph add(n: u8) { var m = n; m += 200; do Emit(m as i64); }
graph shift(n: u8) { do Emit((0x81u8 << n) as i64); }
graph narrow(n: i64) { do Emit(n as i8 as i64); }
graph truncate(x: f32) { do Emit(x as u8 as i64); }
graph magnitude(n: i8) { do Emit(n.abs() as i64); }
graph limits(n: i64) { do Emit(n.clamp(0, 9) + n.min(3) * 10 + max(n, 20) * 100); do Emit(5.clamp(n, 9)); }
//$ run --graph=add --arg=n=55
//> act Emit(255)
//> vertices 1 2 3 4; terminated
//$ run --graph=add --arg=n=56
//> vertices 1 2; fault: overflow: the result does not fit its type
//$ run --graph=shift --arg=n=1
//> act Emit(2)
//> vertices 1 2; terminated
//$ run --graph=shift --arg=n=8
//> vertices 1; fault: overflow: the result does not fit its type
//$ run --graph=narrow --arg=n=-128
//> act Emit(-128)
//> vertices 1 2; terminated
//$ run --graph=narrow --arg=n=128
//> vertices 1; fault: overflow: the result does not fit its type
//$ run --graph=truncate --arg=x=255.9
//> act Emit(255)
//> vertices 1 2; terminated
//$ run --graph=truncate --arg=x=-1
//> vertices 1; fault: overflow: the result does not fit its type
//$ run --graph=magnitude --arg=n=-128
//> vertices 1; fault: overflow: the result does not fit its type
//$ run --graph=limits --arg=n=12
//> act Emit(2039)
//> vertices 1 2; fault: out of range: the bounds of `clamp` must be in order

//# an_enum_or_a_bool_is_a_number_with_as
enum Mode { Off, Slow = 10, Fast }
robot { action Emit(value: u8); sensor Now() -> Mode; condition Armed(); }
graph g { do Emit(Now() as u8 + Armed() as u8); do Emit(Mode::Off as u8); }
//$ run --sense=Now=Fast --answers=t
//> sense Now() -> "Fast"
//> check Armed() -> true
//> act Emit(12)
//> act Emit(0)
//> vertices 1 2 3; terminated

//# values_are_copied_on_assignment
struct Pose { x: f64, y: f64 }
struct Route { name: String, stops: [Pose; 2] }
robot { action Show(route: Route); }
graph g(i: i64) {
    var first = Route { name: "a", stops: [Pose { x: 0, y: 1 }; 2] };
    var second = first;
    second.stops[i].x += 2.5;
    second = Route { name: "b", ..second };
    do Show(first);
    do Show(second);
}
//$ run --arg=i=1
//> act Show(Route { name: "a", stops: [Pose { x: 0.0, y: 1.0 }, Pose { x: 0.0, y: 1.0 }] })
//> act Show(Route { name: "b", stops: [Pose { x: 0.0, y: 1.0 }, Pose { x: 2.5, y: 1.0 }] })
//> vertices 1 2 3 4 5 6 7; terminated
//$ run --arg=i=2
//> vertices 1 2 3; fault: out of range: an index must be within its list, but was 2
//$ run --arg=i=-1
//> vertices 1 2 3; fault: out of range: an index must be within its list, but was -1

//# a_loop_goes_over_the_list_as_it_was
robot { action Emit(value: i64); }
graph g { var list = [1, 2, 3]; for item in list { list[2] = 9; do Emit(item); } do Emit(list[2] + list.len()); }
//$ run
//> act Emit(1)
//> act Emit(2)
//> act Emit(3)
//> act Emit(12)
//> vertices 1 2 3 4 5 6 3 4 5 6 3 4 5 6 3 7 8; terminated

//# a_match_asks_once_and_takes_the_first_arm_that_fits
robot { action Say(text: str); sensor Level() -> u8; sensor Word() -> String; sensor Seen() -> Option<bool>; }
graph g {
    loop {
        match Level() { 0 => { break; } 1 | 3 => { do Say("odd"); } ..10 => { do Say("low"); } _ => { do Say("high"); } }
    }
    var word = Word();
    match word { "stop" | "halt" => { do Say("stopping"); } _ => { do Say(word); } }
    match Seen() { Some(true) => { do Say("yes"); } Some(false) | None => { do Say("no"); } }
}
//$ run --sense=Level=3,9,10,0 --sense=Word=go --sense=Seen=null
//> sense Level() -> 3
//> act Say("odd")
//> sense Level() -> 9
//> act Say("low")
//> sense Level() -> 10
//> act Say("high")
//> sense Level() -> 0
//> sense Word() -> "go"
//> act Say("go")
//> sense Seen() -> None
//> act Say("no")
//> vertices 1 2 3 1 2 4 5 1 2 4 6 1 7 8 10 11 13 14; terminated

//# results_of_actions_and_subgraphs
robot { action Next() -> Option<i64>; action Emit(value: i64); }
subgraph double(n: i64) -> i64 { if n > 9 { return n; } return n * 2; }
subgraph below(n: i64) -> Option<i64> { if n > 0 { return Some(n - 1); } return None; }
graph g {
    while let Some(n) = do Next() { var m = call double(n); do Emit(m); }
    var left = 2;
    while let Some(n) = call below(left) { left = n; do Emit(n); }
    if left > 0 { do Emit(-1); } else if let Some(n) = call below(8) { do Emit(n); }
}
//$ run --returns=Next=4,10,null
//> act Next() -> 4
//> act Emit(8)
//> act Next() -> 10
//> act Emit(10)
//> act Next() -> None
//> act Emit(1)
//> act Emit(0)
//> act Emit(7)
//> vertices 1 2 3 5 6 7 1 2 3 4 6 7 1 8 9 10 11 13 14 15 9 10 11 13 14 15 9 10 12 13 16 18 19 20 22 23 24; terminated

//# a_parameter_outside_its_range_is_a_fault_before_any_call
robot { action Go(speed: f64); }
graph g(speed: f64 in 0.0..=2.0, laps: u8 in 1..10) { for _ in 0..laps { try { do Go(speed); } else { skip; } } }
//$ run --arg=speed=2 --arg=laps=1
//> act Go(2.0)
//> vertices 1 2 3 2 4; terminated
//$ run --arg=speed=2.5 --arg=laps=1
//> vertices 1; fault: out of range: `speed` must be in 0.0..=2.0, but was 2.5
//$ run --arg=speed=1 --arg=laps=10
//> vertices 1; fault: out of range: `laps` must be in 1..10, but was 10

//# an_answer_outside_its_range_is_a_failure_of_its_call
struct Pose { x: f32, level: u8 in 0..=9 }
robot { sensor Battery() -> f64 in 0.0..=1.0; action Scan() -> Vec<Pose>; action Weigh() -> f64; sensor Raw() -> f32; action Say(text: str); }
graph caught {
    try { if Battery() > 0.5 { do Say("full"); } } else Battery { do Say("broken"); }
    try { do Weigh(); } else Weigh { do Say("no weight"); }
    if Raw() != Raw() { do Say("a plain reading may be NaN"); }
}
graph uncaught { do Scan(); }
//$ run --graph=caught --sense=Battery=1.5 --returns=Weigh=inf --sense=Raw=NaN,NaN
//> sense Battery() -> 1.5
//> act Say("broken")
//> act Weigh() -> inf
//> act Say("no weight")
//> sense Raw() -> NaN
//> sense Raw() -> NaN
//> act Say("a plain reading may be NaN")
//> vertices 1 3 4 5 6 7 8; terminated
//$ run --graph=uncaught --returns=Scan=[{"x":1,"level":2},{"x":1,"level":10}]
//> act Scan() -> [{ level: 2, x: 1 }, { level: 10, x: 1 }]
//> vertices 1; fault: out of range: `[_].level` in the answer of `Scan` must be in 0..=9, but was 10
//$ run --graph=uncaught --returns=Scan=[{"x":"NaN","level":2}]
//> act Scan() -> [{ level: 2, x: "NaN" }]
//> vertices 1; fault: out of range: `[_].x` in the answer of `Scan` must be finite, but was NaN

//# the_robot_never_sees_a_nan_however_deep
struct Leg { to: Option<[f32; 2]> }
enum Door { Open, Shut, Jammed }
robot { action Walk(legs: Vec<Leg>); action Set(door: Door in [Door::Open, Door::Shut], name: String in ["front"]); sensor Which() -> Door; sensor Name() -> String; }
graph walk(x: f32) { try { do Walk([Leg { to: None }, Leg { to: Some([1, 1 / x]) }]); } else { skip; } }
graph set { do Set(Which(), Name()); }
//$ run --graph=walk --arg=x=4
//> act Walk([Leg { to: None }, Leg { to: Some([1.0, 0.25]) }])
//> vertices 1 2; terminated
//$ run --graph=walk --arg=x=0
//> vertices 1; fault: out of range: `legs[_].to[_]` of `Walk` must be finite, but was inf
//$ run --graph=set --sense=Which=Jammed --sense=Name=front
//> sense Which() -> "Jammed"
//> sense Name() -> "front"
//> vertices 1; fault: out of range: `door` of `Set` must be Door::Open or Door::Shut, but was Door::Jammed
//$ run --graph=set --sense=Which=Open --sense=Name=back
//> sense Which() -> "Open"
//> sense Name() -> "back"
//> vertices 1; fault: out of range: `name` of `Set` must be "front", but was "back"

//# the_first_arm_that_fits_catches_and_the_rest_passes_on
enum Trouble { NotFound, Dropped, Late }
enum Other { Dropped }
robot { action Grasp(); action Follow(); action Report(trouble: Trouble); action Say(text: str); }
graph g(n: i64) {
    try {
        do Grasp();
        do Follow();
        match n { 0 => { fail Trouble::Dropped; } 1 => { fail Trouble::Late; } 2 => { fail Other::Dropped; } _ => { fail "Trouble::Late"; } }
    } else Trouble::Dropped | Trouble::NotFound {
        do Say("listed");
    } else trouble: Trouble {
        do Report(trouble);
    } else Grasp {
        do Say("grasp");
    }
}
//$ run --arg=n=0
//> act Grasp()
//> act Follow()
//> act Say("listed")
//> vertices 1 2 3 4 10 13; terminated
//$ run --arg=n=1
//> act Grasp()
//> act Follow()
//> act Report(Trouble::Late)
//> vertices 1 2 3 5 6 11 13; terminated
//$ run --arg=n=2
//> act Grasp()
//> act Follow()
//> vertices 1 2 3 5 7 8; fault: Other::Dropped
//$ run --arg=n=3
//> act Grasp()
//> act Follow()
//> vertices 1 2 3 5 7 9; fault: Trouble::Late
//$ run --arg=n=0 --fail=Grasp:1
//> error Grasp(): the script fails attempt 1
//> act Say("grasp")
//> vertices 1 12 13; terminated
//$ run --arg=n=0 --fail=Follow:1
//> act Grasp()
//> error Follow(): the script fails attempt 1
//> vertices 1 2; fault: the script fails attempt 1

//# a_bare_fail_passes_on_what_its_own_arm_caught
enum Trouble { Dropped }
robot { clock; action Grasp(); action Stow(); action Say(text: str); }
subgraph pick {
    try { do Grasp(); fail Trouble::Dropped; } else {
        try { do Stow(); } else { do Say("not stowed"); }
        fail;
    }
}
graph caught { try { call pick(); } else Grasp { do Say("grasp"); } else Trouble::Dropped { do Say("dropped"); } }
graph uncaught { try { parallel { call pick(); } and { wait 1s; } } finally { do Say("clean"); } }
//$ run --graph=caught --fail=Stow:1
//> [0s] act Grasp()
//> [0s] error Stow(): the script fails attempt 1
//> [0s] act Say("not stowed")
//> [0s] act Say("dropped")
//> terminated at 0s
//$ run --graph=caught --fail=Stow:1 --fail=Grasp:1
//> [0s] error Grasp(): the script fails attempt 1
//> [0s] error Stow(): the script fails attempt 1
//> [0s] act Say("not stowed")
//> [0s] act Say("grasp")
//> terminated at 0s
//$ run --graph=uncaught --fail=Grasp:1
//> [0s] error Grasp(): the script fails attempt 1
//> [0s] act Stow()
//> [0s] act Say("clean")
//> final fault at vertex 3 in Grasp: its error went to `on_error`
//$ run --graph=uncaught
//> [0s] act Grasp()
//> [0s] act Stow()
//> [0s] act Say("clean")
//> final fault at vertex 4: Trouble::Dropped

//# each_branch_has_its_own_values
struct Job { id: u8, name: String }
robot { clock; shared action Fetch(id: u8) -> Job; shared action Run(job: Job); shared action Log(name: str, total: u8); }
subgraph work(id: u8) -> Job { var job = do Fetch(id); do Run(job); return job; }
graph g {
    shared var total: u8 = 0;
    parallel for i in 1..3 { var job = call work(i); total += job.id; do Log(job.name, total); }
}
//$ run --returns=Fetch={"id":1,"name":"a"},{"id":2,"name":"b"} --takes=Fetch=1s --takes=Run=3s
//> [1s] act Fetch(1) -> { id: 1, name: "a" }
//> [2s] act Fetch(2) -> { id: 2, name: "b" }
//> [4s] act Run(Job { id: 1, name: "a" })
//> [4s] act Log("a", 1)
//> [7s] act Run(Job { id: 2, name: "b" })
//> [7s] act Log("b", 3)
//> terminated at 7s

//# a_fault_names_its_value_after_cleanup
robot { clock; action Go(speed: u8 in 0..=9); action Stop(); }
graph g(n: u8) { try { do Go(n); } finally { do Stop(); } }
//$ run --arg=n=12
//> [0s] act Stop()
//> final fault at vertex 2: out of range: `speed` of `Go` must be in 0..=9, but was 12

//# names_that_rust_or_the_generated_code_has
struct Result { type: u8, Value: bool }
enum R { Ok, Error, of }
enum ig { lower_case = 5_000_000_000 }
struct Empty {}
robot { action Show(result: Result, r: R, value: ig, item: Empty) -> Option<Empty>; }
graph g { var failure = Result { type: 0, Value: true }; if failure.type >= 0 { do Show(failure, R::of, ig::lower_case, Empty {}); } }
//$ run --returns=Show={}
//> act Show(Result { type: 0, Value: true }, R::of, ig::lower_case, Empty { }) -> { }
//> vertices 1 2 3 4; terminated

//# types_come_from_libraries_and_may_be_repeated
use "lib.ig";
struct Pose { x: f64 }
graph g { do Go(Pose { x: HOME.x + 1 }); do Go(); }
//$ run
//> act Go(Pose { x: 3.0 })
//> act Go(Pose { x: 2.0 })
//> vertices 1 2 3; terminated
//@ lib.ig
const HOME = Pose { x: SIZE };
const SIZE = 2;
struct Pose { x: f64 }
robot { action Go(to: Pose = HOME); }

//# an_inferred_robot_takes_any_type
enum Side { Left }
graph g(n: u8, x: f32) { do Turn(Side::Left, 1, 0.5); do Turn(Side::Left, n, x); }
//$ run --arg=n=3 --arg=x=1.5
//> act Turn(Side::Left, 1, 0.5)
//> act Turn(Side::Left, 3, 1.5)
//> vertices 1 2 3; terminated

//# rules_follow_enums_and_options_case_by_case
enum Grip { Held, Slipped }
struct Order { is_heavy: bool, grip: Option<Grip> }
robot { action Open(); action Close(); action Grasp() -> Grip; sensor Orders() -> Vec<Order>; rule after Open always Close; }
graph by_result { var grip = do Grasp(); if grip == Grip::Held { do Open(); } match grip { Grip::Held => { do Close(); } Grip::Slipped => {} } }
graph by_item {
    for order in Orders() {
        if order.is_heavy && order.grip.is_some() { do Open(); }
        if let Some(_) = order.grip { if order.is_heavy { do Close(); } }
    }
}
graph by_failure { do Open(); try { var grip = do Grasp(); fail grip; } else Grip::Held { do Close(); } else Grip::Slipped { do Close(); } }

//# a_broken_rule_has_a_run_with_data
enum Grip { Held, Slipped }
struct Pose { x: f32 }
robot { action Open(); action Close(); action Grasp() -> Grip; action Find() -> Option<Pose>; action Set(to: Grip); rule after Open | Set(Grip::Slipped) always Close; }
graph by_result { do Open(); match do Grasp() { Grip::Held => { do Close(); } Grip::Slipped => {} } }
//> 7..16 error[broken-rule]: `by_result` breaks `rule after Open | Set(Grip::Slipped) always Close`
//>     at 3:117: the rule
//>     run: --graph=by_result --returns=Grasp=Slipped --ignore-rules
//>     help: put `Close` on every path from `Open` or `Set(Grip::Slipped)` to the end
graph by_field { do Open(); if let Some(at) = do Find() { if at.x > 2.5 { return; } } do Close(); }
//> 7..15 error[broken-rule]: `by_field` breaks `rule after Open | Set(Grip::Slipped) always Close`
//>     at 3:117: the rule
//>     run: --graph=by_field --returns=Find={"x":3.0} --ignore-rules
//>     help: put `Close` on every path from `Open` or `Set(Grip::Slipped)` to the end
graph by_argument { var grip = do Grasp(); do Set(grip); }
//> 7..18 error[broken-rule]: `by_argument` breaks `rule after Open | Set(Grip::Slipped) always Close`
//>     at 3:117: the rule
//>     run: --graph=by_argument --returns=Grasp=Slipped --ignore-rules
//>     help: put `Close` on every path from `Open` or `Set(Grip::Slipped)` to the end
graph passed_on { do Open(); try { fail Grip::Held; } else { fail; } }
//> 62..66 error[broken-rule]: `passed_on` breaks `rule after Open | Set(Grip::Slipped) always Close`
//>     at 3:117: the rule
//>     run: --graph=passed_on --answers= --ignore-rules
//>     help: put `Close` on every path from `Open` or `Set(Grip::Slipped)` to the end

//# a_bad_answer_can_break_a_rule
robot { action Open(); action Close(); sensor Level() -> u8 in 0..=9; rule after Open always Close; }
graph g { try { do Open(); var _n = Level(); do Close(); } else Level { skip; } }
//> 7..8 error[broken-rule]: `g` breaks `rule after Open always Close`
//>     at 1:71: the rule
//>     run: --fail=Level@1 --ignore-rules
//>     help: put `Close` on every path from `Open` to the end

//# cover_takes_every_case
enum Grip { Held, Slipped }
struct Pose { x: f32, name: String }
robot { action Grasp() -> Grip; action Find() -> Option<Pose>; action Say(text: str); }
graph g(counts: Vec<u8>) {
    for count in counts { if count == 7 { do Say("seven"); } }
    while let Some(at) = do Find() {
        if at.x > 2.5 && at.name == "dock" { do Say("far dock"); }
        try { var grip = do Grasp(); fail grip; } else Grip::Held { do Say("held"); } else Grasp { do Say("error"); }
    }
}
//$ cover
//> --arg=counts=[0] --returns=Find={"x":5.0,"name":"dock"},{"x":1.0,"name":"dock"},null --returns=Grasp=Held --fail=Grasp@2
//> --arg=counts=[7] --returns=Find=null

//# equiv_sees_data_results_and_failures
enum Grip { Held, Slipped }
struct Pose { x: f64, y: f64 }
robot { action Grasp() -> Grip; sensor At() -> Pose; action Go(to: Pose); action Say(text: str); }
graph matched { match do Grasp() { Grip::Slipped => { do Say("b"); } Grip::Held => { do Say("a"); } } }
graph compared { var grip = do Grasp(); if grip == Grip::Held { do Say("a"); } else { do Say("b"); } }
graph whole { var at = At(); do Go(at); }
graph rebuilt { var at = At(); do Go(Pose { y: at.y, x: at.x }); }
graph swapped { var at = At(); do Go(Pose { x: at.y, y: at.x }); }
graph one -> u8 { return 1; }
graph two -> u8 { return 2; }
graph held { fail Grip::Held; }
graph slipped { fail Grip::Slipped; }
graph any_call { try { do Say("a"); do Grasp(); } else { do Say("b"); } }
graph one_call { try { do Say("a"); do Grasp(); } else Grasp { do Say("b"); } }
graph computed(list: Vec<Pose>) { for at in list { do Go(Pose { x: at.x * 2, ..at }); } }
graph renamed(list: Vec<Pose>) { for stop in list { do Go(Pose { x: 2 * stop.x, y: stop.y }); } }
//$ equiv matched compared
//> equivalent
//$ equiv whole rebuilt
//> equivalent
//$ equiv whole swapped
//> different: after --sense=At={"x":1.0,"y":0.0}, one calls Go(Pose { x: 1.0, y: 0.0 }) and the other calls Go(Pose { x: 0.0, y: 1.0 })
//$ equiv one two
//> different: after --answers=, one returns 1 and the other returns 2
//$ equiv held slipped
//> different: after --answers=, one fails with Grip::Held and the other fails with Grip::Slipped
//$ equiv any_call one_call
//> different: after --fail=Say@1, one calls Say("b") and the other stops with a fault
//$ equiv computed renamed
//> equivalent

//# an_arm_that_never_runs
enum Trouble { Dropped, Blocked }
robot { action Grasp(); action Stow(); sensor Count() -> u8; }
graph g {
    match Count() { 0..=9 => {} 3 => { do Stow(); } _ => {} }
//> 33..34 warning[unused]: this arm never runs
//>     help: remove it, or move it before the arm that takes them
    try { do Grasp(); } else Grasp {} else Grasp { do Stow(); }
//> 39..49 warning[unused]: this arm never runs
//>     help: remove it, or move it before them
}

//# cover_has_no_edges_to_arms_for_other_failures
enum Trouble { Dropped }
robot { action Grasp(); action Stow(); condition Holds(); }
graph g {
    try { do Grasp(); do Stow(); if !Holds() { fail Trouble::Dropped; } } else Trouble::Dropped {} else Stow {}
}
//$ cover
//> --answers=f
//> --fail=Stow@1
//> --answers=t

//# a_duration_is_data_and_needs_no_clock
robot { action Arm(); action Blink(on: Duration); sensor Lag() -> Duration; action Measure() -> Duration; rule Blink requires Arm; }
graph g(least: Duration) -> Duration {
    do Arm();
    var lag = Lag() + Lag() * 2;
    if lag > 250ms { do Blink(lag.max(least) - 50ms); }
    return do Measure();
}
//$ run --arg=least=1s --sense=Lag=100ms,0.1 --returns=Measure=2s
//> act Arm()
//> sense Lag() -> 100ms
//> sense Lag() -> 100ms
//> act Blink(950ms)
//> act Measure() -> 2s
//> vertices 1 2 3 4 5 6; terminated
//$ run --arg=least=0s --sense=Lag=0s,0s --returns=Measure=1e12
//> act Arm()
//> sense Lag() -> 0s
//> sense Lag() -> 0s
//> act Measure() -> 1000000000000.0
//> vertices 1 2 3 5 6; terminated
//$ cover
//> --arg=least=0s --returns=Measure=0s --sense=Lag=0s,1s
//> --arg=least=0s --returns=Measure=0s --sense=Lag=0s,0s

//# an_inclusive_range_reaches_the_greatest_value_of_its_type
robot { shared action Emit(n: u8); }
graph g(from: u8, to: u8) { for _ in 0..2 { for i in from..=to { do Emit(i); } } }
graph branches { parallel for i in 1..=2 { if i == 2 { do Emit(i as u8); } } }
//$ run --graph=g --arg=from=0xfe --arg=to=255
//> [0s] act Emit(254)
//> [0s] act Emit(255)
//> [0s] act Emit(254)
//> [0s] act Emit(255)
//> terminated at 0s
//$ run --graph=g --arg=from=0b11 --arg=to=3
//> [0s] act Emit(3)
//> [0s] act Emit(3)
//> terminated at 0s
//$ run --graph=g --arg=from=1 --arg=to=0
//> terminated at 0s
//$ run --graph=branches
//> [0s] act Emit(2)
//> terminated at 0s

//# an_option_in_an_option_survives_json
robot { action Maybe() -> Option<Option<u8>>; action Emit(n: Option<Option<u8>>); }
graph g { loop { match do Maybe() { Some(None) => { do Emit(Some(None)); } Some(Some(n)) => { do Emit(Some(Some(n))); } None => { break; } } } }
//$ run --returns=Maybe={"Some":null},3,null
//> act Maybe() -> { Some: None }
//> act Emit(Some(None))
//> act Maybe() -> 3
//> act Emit(Some(Some(3)))
//> act Maybe() -> None
//> vertices 1 2 1 3 4 1 3 5; terminated
//$ cover
//> --returns=Maybe=1,{"Some":null},null

//# cover_tries_every_byte_and_the_lengths_of_strings
robot { action Read() -> u8; sensor Name() -> String; action A(); }
graph g { var status = do Read(); if status >> 4 == 5 && Name().len() == 3 { do A(); } }
//$ cover
//> --returns=Read=80 --sense=Name="bbb"
//> --returns=Read=0

//# passing_on_an_error_is_a_fail_to_a_rule
robot { action Open(); action Dose(); action Close(); rule after Open always Close; }
graph g { do Open(); try { do Dose(); } else { fail; } do Close(); }
//> 48..52 error[broken-rule]: `g` breaks `rule after Open always Close`
//>     at 1:55: the rule
//>     run: --fail=Dose@1 --ignore-rules
//>     help: put `Close` on every path from `Open` to the end
