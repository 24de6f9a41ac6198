// Mistakes with data. Each gets one error, at its token, with help that says what to type.

//# types_that_do_not_exist
struct Pose { x: f64 }
robot {
    action A(a: Psoe);
//> 17..21 error[unknown-name]: there is no type `Psoe`
//>     help: did you mean `Pose`?
    action B(b: usize);
//> 17..22 error[unknown-name]: there is no type `usize`
//>     help: write `i64`, which is what `len()` gives; any integer type can be an index
    action C(c: Option);
//> 17..23 error[wrong-arguments]: `Option` needs the type of what it holds
//>     help: write it as in `Option<i64>`
    action D(d: Result<u8, u8>);
//> 17..23 error[unknown-name]: there is no type `Result<…>`
//>     help: write the type of the value alone: an action fails by itself, and a subgraph with `fail`
    action E(e: HashMap<u8, u8>);
//> 17..24 error[unknown-name]: there is no type `HashMap<…>`
//>     help: only `Option` and `Vec` take a type; name any other outside the graph, as in `type Held = HashMap<…>;`
    action F(f: Vec<u8, u8>);
//> 17..28 error[wrong-arguments]: `Vec` takes one type
//>     help: write it as in `Vec<i64>`
    action G(g: Twist);
//> 17..22 error[unknown-name]: there is no type `Twist`
//>     help: declare it with `struct` or `enum`, or name a Rust type with `type Twist = crate::Twist;`
}

//# bad_declarations
struct Node { next: Option<Node> }
//> 28..32 error[recursion]: `Node` contains itself
//>     help: keep the values in a `Vec` and refer to them by index, or use a host type
struct A { b: B }
struct B { list: [u8; N] }
//> 23..24 error[recursion]: `N` is defined in terms of itself
//>     note: the cycle is `N` -> `A` -> `B` -> `N`
//>     help: give one of these constants a value of its own
const N = A { b: B { list: [0] } }.b.list.len();
struct Twice { x: u8, x: u8 }
//> 23..24 error[name-clash]: `x` is defined twice
//>     at 5:16: first defined here
//>     help: rename one of them
struct Own { self: u8 }
//> 14..18 error[syntax]: `self` cannot be a name in Rust
//>     help: choose another name
enum Empty {}
//> 6..11 error[type-mismatch]: an enum needs at least one variant
//>     help: list them, as in `enum Empty { On, Off }`
enum Same { A = 1, B = 0, C }
//> 27..28 error[name-clash]: two variants have the number 1
//>     at 8:17: the other one
//>     help: give each a number of its own
struct Option { x: u8 }
//> 8..14 error[name-clash]: the name `Option` is built in
//>     help: choose another name
struct Twice { y: u8 }
//> 8..13 error[name-clash]: `Twice` is defined twice
//>     at 5:8: first defined here
//>     help: rename one of them
#[derive(Eq, Copy, Clone, Hash)] struct Mixed { x: f32, name: String }
//> 10..12 error[type-mismatch]: `Eq` cannot be derived, since an `f32` is not `Eq`
//>     help: remove it: a type derives what it can by itself
//> 14..18 error[type-mismatch]: `Copy` cannot be derived, since a `String` is not `Copy`
//>     help: remove it: a type derives what it can by itself
//> 27..31 error[type-mismatch]: `Hash` cannot be derived, since an `f32` is not `Hash`
//>     help: remove it: a type derives what it can by itself
struct Zero { list: [u8; 0] }
//> 26..27 error[out-of-range]: an array needs at least 1 item
//>     help: use a `Vec` for a list that may be empty

//# two_files_cannot_differ_on_a_type
use "lib.ig";
struct Pose { x: f32 }
//@ lib.ig
struct Pose { x: f64 }
//> 8..12 error[name-clash]: `Pose` is defined twice
//>     at 2:8: first defined here
//>     help: rename this one, or repeat the first exactly: `struct Pose { x: f32 }`

//# the_limits_on_types
struct Huge { cells: [[u8; 1000000]; 1000000] }
//> 28..35 error[limit-exceeded]: an array has at most 65,536 items
//>     help: use a `Vec`, or keep the data in a host type
//> 38..45 error[limit-exceeded]: an array has at most 65,536 items
//>     help: use a `Vec`, or keep the data in a host type
struct Large { cells: [[u8; 1000]; 1000] }
//> 23..41 error[limit-exceeded]: this type holds more than 262,144 values
//>     help: keep the data in a host type, as in `type Map = crate::Map;`
struct Deep { it: Vec<Vec<Vec<Vec<Vec<Vec<Vec<Vec<Vec<Vec<Vec<Vec<Vec<Vec<Vec<Vec<Vec<u8>>>>>>>>>>>>>>>>> }
//> 19..106 error[limit-exceeded]: types are nested more than 16 deep
//>     help: keep the data in a host type, as in `type Map = crate::Map;`
graph g { var _a = [[0; 65536]; 65536]; }
//> 20..39 error[limit-exceeded]: this type holds more than 262,144 values
//>     help: keep the data in a host type, as in `type Map = crate::Map;`

//# numbers_that_do_not_fit
const BIG = 300;
robot { action Byte(value: u8); action Short(value: f32); }
graph g(n: u8, m: i32, x: f64) {
    do Byte(256);
//> 13..16 error[out-of-range]: this number does not fit a `u8`
//>     help: a `u8` is in 0..=255
    do Byte(-1);
//> 13..15 error[out-of-range]: this number does not fit a `u8`
//>     help: a `u8` is in 0..=255
    do Byte(BIG);
//> 13..16 error[out-of-range]: this number does not fit a `u8`
//>     help: a `u8` is in 0..=255
    do Byte(200 + 100);
//> 13..22 error[out-of-range]: the result does not fit a `u8`
//>     help: compute it in a wider type, or with smaller numbers
    do Byte(n + m);
//> 17..18 error[type-mismatch]: expected `u8`, found `i32`
//>     help: nothing converts silently: write `m as u8`
    do Byte(1.5);
//> 13..16 error[type-mismatch]: expected `u8`, found `f64`
//>     help: a `u8` has no fraction: write a whole number, or make what it meets an `f64`
    do Short(x);
//> 14..15 error[type-mismatch]: expected `f32`, found `f64`
//>     help: nothing converts silently: write `x as f32`
    do Short(1e39);
//> 14..18 error[out-of-range]: this number does not fit an `f32`
//>     help: the largest is about 3.4e38
    do Byte(n << 8);
//> 18..19 error[out-of-range]: a `u8` cannot be shifted by 8
//>     help: shift it by 0 to 7, or use a wider type
    do Byte(-n);
//> 14..15 error[type-mismatch]: `-` needs a signed number, found `u8`
//>     help: convert it first, as in `n as i64`
    do Byte(n.abs());
//> 13..14 error[type-mismatch]: `abs` needs a signed number, found `u8`
//>     help: convert it first, as in `n as i64`
    do Byte(n.clamp(9, 1));
//> 21..25 error[out-of-range]: the bounds of this `clamp` are not in order
//>     help: write the lower bound first
    do Short(1.5 & 1);
//> 14..17 error[type-mismatch]: `&` needs an integer, found `f32`
//>     help: convert it first, as in `1.5 as i64`
    if n & 4 { do Byte(u8::LARGEST); }
//> 8..13 error[type-mismatch]: expected `bool`, found `u8`
//>     help: compare it, as in `(n & 4) != 0`
//> 28..35 error[unknown-name]: `u8` has no constant `LARGEST`
//>     help: it has `MIN` and `MAX`
    do Byte(1usize);
//> 13..19 error[unknown-name]: there is no type `usize`
//>     help: write `i64`, which is what `len()` gives; any integer type can be an index
}

//# casts_that_do_not_exist
enum Mode { Off }
graph g(n: i64, name: String, mode: Mode) {
    var _a = name as i64;
//> 14..18 error[type-mismatch]: `as` cannot convert a `String` to `i64`
//>     help: a graph does not parse text: `match` on it, or let the robot return an `i64`
    var _b = "1" as String;
//> 14..17 error[type-mismatch]: `as` cannot convert a `str` to `String`
//>     help: leave the `as` out: a `str` fits a `String`, and a `String` fits a robot's `str`
    var _c = n as Mode;
//> 19..23 error[type-mismatch]: nothing converts to `Mode`
//>     help: `match` on the number, and assign a variant in each arm
    var _d = n as bool;
//> 19..23 error[type-mismatch]: nothing converts to `bool`
//>     help: compare it, as in `n != 0`
    var _e = mode as f64;
//> 14..18 error[type-mismatch]: `as` cannot convert a `Mode` to `f64`
//>     help: go by an integer: `mode as i64 as f64`
    var _f = Some(n) as i64;
//> 14..21 error[type-mismatch]: `as` needs a number, found `Option<i64>`
//>     help: open it with `if let Some(value) = Some(n)`
}

//# structs
struct Pose { x: f64, y: f64, level: u8 in 0..=9 }
type Path = crate::Path;
graph g(at: Pose, maybe: Option<Pose>, path: Path) {
    var _a = Pose { x: 1 };
//> 14..18 error[wrong-arguments]: this `Pose` lacks `y` and `level`
//>     help: give every field a value, or take the rest from another with `..other`
    var _b = Pose { x: 1, why: 2, level: 0 };
//> 27..30 error[unknown-name]: `Pose` has no field `why`
//>     help: it has `x`, `y` and `level`
    var _c = Pose { x: 1, x: 2, ..at };
//> 27..28 error[name-clash]: `x` is defined twice
//>     at 6:21: first defined here
//>     help: remove one of them
    var _d = Pose { level: 10, ..at };
//> 28..30 error[out-of-range]: `Pose.level` must be in 0..=9
//>     help: it is declared as `level: u8 in 0..=9`
    var _e = at.z + maybe.x + path.length;
//> 17..18 error[unknown-name]: `Pose` has no field `z`
//>     help: it has `x`, `y` and `level`
//> 27..28 error[unknown-name]: `Option<Pose>` has no field `x`
//>     help: open the option first, with `if let Some(value) = …`
//> 36..42 error[unknown-name]: `Path` has no field `length`
//>     help: a graph only stores a host's value and passes it on: declare a `sensor` that reads this from it
    var _f = path == path;
//> 14..18 error[type-mismatch]: `==` cannot compare the host type `Path`
//>     help: a graph only stores such a value and passes it on: declare a `condition` that compares it
    var _g = Path { length: 1 };
//> 14..18 error[type-mismatch]: `Path` is not a struct
//>     help: a graph cannot make a host's value: get it from the robot, or as a parameter
    var _h = at < at;
//> 14..16 error[type-mismatch]: `<` needs a number, found `Pose`
//>     help: a `Pose` can be compared with `==` and `!=`
    at.x = 1;
//> 5..7 error[read-only]: cannot assign to the parameter `at`
//>     at 3:9: declared here
//>     help: copy it into a variable of another name: `var my_at = at;`
    var copy = at;
    copy.level = 12;
//> 18..20 error[out-of-range]: `Pose.level` must be in 0..=9
//>     help: it is declared as `level: u8 in 0..=9`
    copy.x += true;
//> 15..19 error[type-mismatch]: expected `f64`, found `bool`
//>     help: put a value of type `f64` here
    do Go(copy);
}

//# options_and_lists
robot { action Go(to: i64); action Maybe(to: Option<i64>); action Three(list: [u8; 3]); }
graph g(maybe: Option<i64>, list: Vec<i64>, name: String) {
    var _a = None;
//> 14..18 error[type-mismatch]: the type of this `None` is not known
//>     help: name it, as in `var seen: Option<i64> = None;`
    var _b = [];
//> 14..16 error[type-mismatch]: the type of this `[]` is not known
//>     help: name it, as in `var stops: Vec<i64> = [];`
    do Go(maybe);
//> 11..16 error[type-mismatch]: expected `i64`, found `Option<i64>`
//>     help: it may be `None`: open it with `if let Some(value) = maybe`
    do Maybe(1);
//> 14..15 error[type-mismatch]: expected `Option<i64>`, found `i64`
//>     help: write `Some(1)`
    do Go(None);
//> 11..15 error[type-mismatch]: expected `i64`, found `None`
//>     help: put a value of type `i64` here
    do Three([1, 2]);
//> 14..20 error[type-mismatch]: expected `[u8; 3]`, found `[u8; 2]`
//>     help: give it as many items as the type says, or make that a `Vec`
    do Go([1, 2][2]);
//> 18..19 error[out-of-range]: this index is outside the `[i64; 2]`
//>     help: the first item has the index 0, and the last 1
    do Go(list[0.5] + name[0] + list.len);
//> 16..19 error[type-mismatch]: expected `i64`, found `f64`
//>     help: an `i64` has no fraction: write a whole number, or make what it meets an `f64`
//> 23..27 error[type-mismatch]: expected a list, found `String`
//>     help: a graph does not look into text: compare it whole, or use a `Vec<u8>`
//> 38..41 error[unknown-name]: `Vec<i64>` has no field `len`
//>     help: it is a method: write `len()`
    if maybe { do Go(list); }
//> 8..13 error[type-mismatch]: expected `bool`, found `Option<i64>`
//>     help: ask `maybe.is_some()`, or open it with `if let Some(value) = maybe`
//> 22..26 error[type-mismatch]: expected `i64`, found `Vec<i64>`
//>     help: pick an item, as in `list[0]`, or go over them with `for`
    for _ in 3 { skip; }
//> 14..15 error[type-mismatch]: expected a list, found `i64`
//>     help: to count, write `for i in 0..3`
    var _c = [1, true];
//> 18..22 error[type-mismatch]: expected `i64`, found `bool`
//>     help: put a value of type `i64` here
    var _d: Vec<i64> = [list[0]; 2];
//> 25..32 error[type-mismatch]: a `Vec` can only repeat a constant
//>     help: list its items, or use the type `[i64; 2]`
}

//# methods_that_rust_has
robot { action Go(to: i64); }
graph g(maybe: Option<i64>, list: Vec<i64>, x: f64) {
    var own = list;
    own.push(1);
//> 9..13 error[unknown-name]: `Vec<i64>` has no method `push`
//>     help: a graph reads a list or a string, and does not grow or shrink it: assign to the items of an array, or let an action return the new value
    do Go(maybe.unwrap());
//> 17..23 error[unknown-name]: `Option<i64>` has no method `unwrap`
//>     help: open it with `if let Some(value) = maybe { … }`; it has `is_some()` and `is_none()`
    do Go(maybe.unwrap_or(0));
//> 17..26 error[unknown-name]: `Option<i64>` has no method `unwrap_or`
//>     help: open it with `if let Some(value) = maybe { … }`; it has `is_some()` and `is_none()`
    for n in list.iter() { do Go(n); }
//> 19..23 error[unknown-name]: `Vec<i64>` has no method `iter`
//>     help: write `for x in list`, or `for i in 0..list.len()` and `list[i]`
    var _a = own.clone();
//> 18..23 error[unknown-name]: `Vec<i64>` has no method `clone`
//>     help: write `own` alone: values are copied on assignment, and a literal fits a `String` or a `Vec`
    var _b = "a".to_string();
//> 18..27 error[unknown-name]: `str` has no method `to_string`
//>     help: write `"a"` alone: values are copied on assignment, and a literal fits a `String` or a `Vec`
    var _c = x.sqrt();
//> 16..20 error[unknown-name]: `f64` has no method `sqrt`
//>     help: numbers have `abs`, `min`, `max` and `clamp`; for more, declare a `sensor` that computes it
    do Go(list.lenn());
//> 16..20 error[unknown-name]: `Vec<i64>` has no method `lenn`
//>     help: did you mean `len`?
    do Go(list[0].saturating_add(1));
//> 19..33 error[unknown-name]: `i64` has no method `saturating_add`
//>     help: the operators are checked, and an overflow is a fault: compute in a wider type, and then use `clamp` or `%`
    var _d = String::from("a");
//> 14..26 error[unknown-name]: a graph cannot call a Rust function
//>     help: write the text in double quotes: a literal fits a `String`
    var _e = Duration::from_secs(1);
//> 14..33 error[unknown-name]: a graph cannot call a Rust function
//>     help: write a number with a unit, as in `250ms`, or multiply by one, as in `n * 1ms`
    var _f = i64::from(1);
//> 14..23 error[unknown-name]: a graph cannot call a Rust function
//>     help: write `… as i64`, which is a fault if the value does not fit
    var _g = std::f64::consts::PI;
//> 14..34 error[unknown-name]: a graph cannot reach into Rust by a path
//>     help: declare the value with `const`, or pass it to the graph as a parameter
    x.abs();
//> 5..12 error[misplaced]: this value is not used
//>     help: `abs` changes nothing: assign its value with `=`
    do Go(list.len(1));
//> 16..19 error[wrong-arguments]: `len` takes 0 arguments, but this gives 1
//>     help: write it as in `x.len()`
}

//# strings
struct Named { name: str }
robot { action Get() -> Named; action Say(text: str); }
//> 25..30 error[type-mismatch]: an action cannot return `str`
//>     note: a `str` is always one of the program's literals
//>     help: use `String`, or an `enum` if the values are known
subgraph say(text: str) { do Say(text); }
graph g(name: String) { call say(name); do Say(name + "!"); fail name; }
//> 34..38 error[type-mismatch]: expected `str`, found `String`
//>     help: a `str` is one of the program's literals: make what this meets a `String`
//> 48..52 error[type-mismatch]: `+` needs a number, found `String`
//>     help: a graph does not join strings: pass the parts to the robot
//> 66..70 error[type-mismatch]: expected `str`, found `String`
//>     help: a fault holds no text of its own: fail with a literal or an enum's value, and pass the `String` to an action first

//# results
robot { action Go(); action Count() -> u8; }
subgraph plain { do Go(); return 1; }
//> 34..35 error[type-mismatch]: this subgraph has no result
//>     help: write `-> i64` before its block, or just `return;`
subgraph partial(n: i64) -> u8 { if n > 0 { return 1; } }
//> 10..17 error[type-mismatch]: `partial` can reach its end without returning a value
//>     at 3:34: a path goes on after this
//>     help: end every path with `return …;` or `fail …;`
subgraph empty -> u8 { return; }
//> 24..30 error[type-mismatch]: this `return` gives no value
//>     help: return a `u8`, or `fail`
subgraph ranged(n: u8 in 0..3) -> u8 in 0..3 { return n; }
//> 26..30 error[misplaced]: only what comes from outside a graph, or goes to the robot, has a range
//>     help: remove it, and test the value with `if`
//> 41..45 error[misplaced]: only what comes from outside a graph, or goes to the robot, has a range
//>     help: remove it, and test the value with `if`
graph g {
    var _a = do Go();
//> 17..19 error[type-mismatch]: `Go` has no result
//>     at 1:16: declared here
//>     help: declare it as `action Go(…) -> i64;`
    var _b = call plain();
//> 19..24 error[type-mismatch]: `plain` has no result
//>     at 2:10: declared here
//>     help: declare it as `subgraph plain(…) -> i64`, and `return` the value
    var _c: i64 = do Count();
//> 19..29 error[type-mismatch]: expected `i64`, found `u8`
//>     help: keep it in a `var` first, and convert that with `as i64`
    var _d = Count();
//> 14..19 error[type-mismatch]: expected a value, found the action `Count`
//>     at 1:29: declared here
//>     help: an action is performed with `do`, as in `var value = do Count(…);`
    call partial(1);
    call empty();
    call ranged(1);
}

//# a_result_needs_a_declaration
graph g { var _grip: u8 = do Grasp(); }
//> 30..35 error[type-mismatch]: `Grasp` has no result
//>     help: declare the robot, with `action Grasp(…) -> u8;`

//# a_missing_case_is_listed
enum Grip { Held, Slipped, Lost }
graph g(grip: Grip, maybe: Option<Grip>, n: u8, m: i64, name: String, flag: bool) {
    match grip { Grip::Held => {} }
//> 11..15 error[non-exhaustive]: this `match` does not cover `Grip::Slipped` or `Grip::Lost`
//>     help: add arms for `Grip::Slipped` and `Grip::Lost`, or end with `_ => { }`
    match maybe { Some(Grip::Held | Grip::Lost) => {} }
//> 11..16 error[non-exhaustive]: this `match` does not cover `Some(Grip::Slipped)` or `None`
//>     help: add arms for `Some(Grip::Slipped)` and `None`, or end with `_ => { }`
    match maybe { None => {} }
//> 11..16 error[non-exhaustive]: this `match` does not cover `Some(_)`
//>     help: add an arm for `Some(_)`, or end with `_ => { }`
    match n { 0 => {} 2..=9 => {} 20..255 => {} }
//> 11..12 error[non-exhaustive]: this `match` does not cover `1`, `10..=19` or `255`
//>     help: add arms for `1`, `10..=19` and `255`, or end with `_ => { }`
    match m { 0..=9 => {} }
//> 11..12 error[non-exhaustive]: this `match` does not cover `..=-1` or `10..`
//>     help: add arms for `..=-1` and `10..`, or end with `_ => { }`
    match name { "a" => {} }
//> 11..15 error[non-exhaustive]: this `match` does not cover every `String`
//>     help: add the arm `_ => { }`
    match flag { true => {} }
//> 11..15 error[non-exhaustive]: this `match` does not cover `false`
//>     help: add an arm for `false`, or end with `_ => { }`
    match n { ..10 => {} 10.. => {} }
}

//# bad_patterns
enum Grip { Held, Slipped }
struct Pose { x: f64 }
graph g(grip: Grip, maybe: Option<u8>, x: f64, at: Pose) {
    match grip { Held => {} Grip::Slipt => {} }
//> 18..22 error[unknown-name]: there is no variable or constant `Held`
//>     help: a variant comes after its enum: write `Grip::Held`
//> 35..40 error[unknown-name]: `Grip` has no variant `Slipt`
//>     help: it has `Held` and `Slipped`
    match grip { 1 => {} Some(_) => {} }
//> 18..19 error[type-mismatch]: expected `Grip`, found `i64`
//>     help: write one of its variants, such as `Grip::Held`
//> 26..33 error[type-mismatch]: expected `Grip`, found an option
//>     help: remove the `Some(…)`: this value is always there
    match maybe { Some(300) => {} 1 => {} Ok(_) => {} Some(9..2) => {} }
//> 24..27 error[out-of-range]: this number does not fit a `u8`
//>     help: a `u8` is in 0..=255
//> 35..36 error[type-mismatch]: expected `Option<u8>`, found `i64`
//>     help: write `Some(1)`
//> 43..45 error[unknown-name]: there is no pattern `Ok(…)`
//>     help: there is no `Result`: a call fails by itself, and `try { … } else { … }` catches that
//> 60..64 error[out-of-range]: this range is empty
//>     help: write the lower bound first
    match maybe { Some(n) | None => { do Go(n); } }
//> 24..25 error[misplaced]: a pattern with `|` cannot bind a name
//>     help: write `_` here, or give this case an arm of its own
    match x { 1.0 => {} _ => {} }
//> 11..12 error[type-mismatch]: an `f64` cannot be matched
//>     note: patterns take enums, options, integers, `bool`s and strings
//>     help: compare it in an `if`
    match at { _ => {} }
//> 11..13 error[type-mismatch]: a `Pose` cannot be matched
//>     note: patterns take enums, options, integers, `bool`s and strings
//>     help: match on one of its fields
    match grip { _ => {} Grip::Held => {} }
    if let Some(n) = maybe { n = 1; }
//> 30..31 error[read-only]: cannot assign to the binding `n`
//>     at 11:17: declared here
//>     help: copy it into a variable of another name: `var my_n = n;`
    if let Some(maybe) = maybe { do Go(maybe); }
//> 17..22 error[name-clash]: `maybe` is defined twice
//>     at 3:21: first defined here
//>     note: there is no shadowing
//>     help: rename one of them
}

//# bad_arms
enum Trouble { Dropped }
robot { action Grasp(); }
subgraph pick { do Grasp(); }
graph g {
    try { call pick(); } else Dropped { skip; } else Grsp { skip; } else pick { skip; } else "jammed" { skip; } else _n: u8 { skip; }
//> 31..38 error[unknown-name]: the robot has no call `Dropped`
//>     help: a variant comes after its enum: write `Trouble::Dropped`
//> 54..58 error[unknown-name]: the robot has no action or condition `Grsp`
//>     help: did you mean `Grasp`?
//> 74..78 error[unknown-name]: the robot has no call `pick`
//>     help: name the robot's calls in it, or put the `call` in a `try` of its own
//> 94..102 error[type-mismatch]: an arm cannot catch a `str`
//>     help: `fail` with an enum's value, and name that here; a plain `else { … }` catches everything
//> 122..124 error[type-mismatch]: an arm cannot catch a `u8`
//>     help: `fail` with an enum's value, and name that here; a plain `else { … }` catches everything
    try { call pick(); } else error { skip; }
//> 31..36 error[unknown-name]: the robot has no call `error`
//>     help: to get the value, name its enum too, as in `else error: Trouble`
    try { call pick(); } else _: Trouble { skip; } else Trouble::Dropped { skip; } else { skip; } else Grasp { skip; }
    if true { fail 3; }
//> 20..21 error[type-mismatch]: expected `str`, found `i64`
//>     help: `fail` takes a string in double quotes, or an enum's value
    fail;
//> 5..9 error[misplaced]: `fail;` is outside any `else` of a `try`
//>     help: give a reason, as in `fail "the door is shut";`
}

//# public_items
pub const speed = 1;
//> 11..16 error[name-clash]: a `pub const` is named in capitals
//>     help: name it `SPEED`
pub const NAMES: Vec<str> = ["a"];
//> 11..16 error[type-mismatch]: a `Vec<str>` cannot be a Rust constant
//>     help: remove the `pub`, or use `str` and arrays
struct TaskState { x: u8 }
//> 8..17 error[name-clash]: the generated name `TaskState` is taken
//>     at 6:7: this graph gives that name too
//>     help: rename the type or the graph
enum Robot { A }
//> 6..11 error[name-clash]: the generated name `Robot` is taken
//>     note: the robot's trait or its adapter has that name
//>     help: rename the type, or name the robot
pub subgraph pick { pub var inner = 1; do Go(inner); }
//> 21..38 error[misplaced]: a `pub var` stands at the top level of a graph
//>     help: declare it there, and assign to it here; a subgraph can return the value
graph task -> u8 {
    pub var step = 1;
//> 13..17 error[name-clash]: this would be the method `step`, which is taken
//>     note: a machine has a method of that name
//>     help: rename it
    pub var in_pick = 1;
//> 13..20 error[name-clash]: this would be the method `in_pick`, which is taken
//>     at 5:14: this gives that name too
//>     help: rename one of them
    pub var result = 1;
//> 13..19 error[name-clash]: this would be the method `result`, which is taken
//>     at 6:7: this gives that name too
//>     help: rename one of them
    if Near() { pub var nested = 1; }
//> 17..35 error[misplaced]: a `pub var` stands at the top level of a graph
//>     help: declare it there, and assign to it here; a subgraph can return the value
    call pick();
    return 1;
}

//# habits_from_rust_and_c
type Address = u8;
struct Pair { x: u8, y: u8 }
robot { sensor Level() -> u8; action Read(at: Address) -> u8; }
graph a(n: u8) { var _x = ~n; }
//> 27..28 error[syntax]: unexpected character `~`
//>     help: to invert an integer's bits, write `!`
graph b(seen: Option<u8>) { if let Some(x) = seen && x > 1 { skip; } }
//> 46..59 error[syntax]: a `let` cannot be joined to another test
//>     help: put a second `if` in the block of the first
graph c(seen: Option<u8>, n: u8, list: Vec<u8>, at: Address) {
    var _x: Option<u8> = 1;
//> 26..27 error[type-mismatch]: expected `Option<u8>`, found `i64`
//>     help: write `Some(1)`
    var _y = do Level();
//> 17..22 error[type-mismatch]: expected an action, found the sensor `Level`
//>     at 3:16: declared here
//>     help: a sensor is read without `do`, as in `var value = Level(…);`
    _ = do Read(at);
//> 5..6 error[unknown-name]: there is no variable or constant `_`
//>     help: a result may be ignored: leave out `_ =`
    do Read(0x76);
//> 13..17 error[type-mismatch]: expected `Address`, found `i64`
//>     help: `type` names a host type, which a graph cannot make, and is no alias: get this value from the robot or a parameter, or write the type itself in place of `Address`
    var _p = Pair { x: 1, ..Default::default() };
//> 29..45 error[unknown-name]: a graph cannot call a Rust function
//>     help: write the value itself, or for a struct each of its fields
    var _q = n < list.len();
//> 18..28 error[type-mismatch]: expected `u8`, found `i64`
//>     help: a length is an `i64`: convert the other side with `as i64`, or write `list.len() as u8`, which is a fault if it does not fit
    var _r = 1s.as_millis();
//> 17..26 error[unknown-name]: `Duration` has no method `as_millis`
//>     help: a duration is no number: compare it with another, such as `250ms`, or pass it to the robot as it is
}
graph d(seen: Option<u8>) { var Some(x) = seen else { return; }; }
//> 29..32 error[syntax]: there is no `var … else`
//>     help: write `if let Some(x) = value { … } else { … }`
graph e { pub var runner = 1; }
//> 19..25 error[name-clash]: this would be the method `runner`, which is taken
//>     note: a machine has a method of that name
//>     help: rename it
