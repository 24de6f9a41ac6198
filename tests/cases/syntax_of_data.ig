// Syntax errors in types, patterns and the expressions on data.

//# enums
enum A { B C }
//> 12..13 error[syntax]: expected `}` or `,`, found `C`
//>     help: write it as in `enum Grip { Held, Slipped = 4 }`
enum D { E = }
//> 14..15 error[syntax]: expected an expression, found `}`
//>     help: write it as in `enum Grip { Held, Slipped = 4 }`
enum { F }
//> 6..7 error[syntax]: expected a name, found `{`
//>     help: write it as in `enum Grip { Held, Slipped = 4 }`
enum if { G }
//> 6..8 error[syntax]: `if` is a keyword
//>     help: choose another name

//# structs
struct A { x f64 }
//> 14..17 error[syntax]: expected `:`, found `f64`
//>     help: write it as in `struct Pose { x: f64, yaw: f64 in -3.2..=3.2 }`
struct B { x: f64; y: f64 }
//> 18..19 error[syntax]: expected `}`, `,` or `in`, found `;`
//>     help: write it as in `struct Pose { x: f64, yaw: f64 in -3.2..=3.2 }`
struct C { x: }
//> 15..16 error[syntax]: expected a type, found `}`
//>     help: write it as in `struct Pose { x: f64, yaw: f64 in -3.2..=3.2 }`
struct D { x: f64 = 1.0 }
//> 19..20 error[syntax]: expected `}`, `,` or `in`, found `=`
//>     help: write it as in `struct Pose { x: f64, yaw: f64 in -3.2..=3.2 }`
struct E { x: f64
const F = ;
//> 1..6 error[syntax]: expected `}`, `,` or `in`, found `const`
//>     help: write it as in `struct Pose { x: f64, yaw: f64 in -3.2..=3.2 }`

//# types
const A: Vec<u8 = [];
//> 17..18 error[syntax]: expected `>`, found `=`
//>     help: write it as in `Option<Pose>` or `Vec<u8>`
const B: [u8; ] = [];
//> 15..16 error[syntax]: expected an expression, found `]`
//>     help: write it as in `const SPEED = 0.5;`
const C: Option<> = None;
//> 17..18 error[syntax]: expected a type, found `>`
//>     help: write it as in `const SPEED = 0.5;`
const D: = 1;
//> 10..11 error[syntax]: expected a type, found `=`
//>     help: write it as in `const SPEED = 0.5;`
robot { action E() -> ; condition F() -> bool; sensor G() -> u8 in; }
//> 23..24 error[syntax]: expected a type, found `;`
//>     help: write it as in `action Move(metres: f64, speed: f64 in 0.0..=1.0 = 0.5);`
//> 39..41 error[syntax]: expected `;`, found `->`
//>     help: a condition answers with a `bool`: leave this out, or declare a `sensor`
//> 67..68 error[syntax]: expected `[` or an expression, found `;`
//>     help: write it as in `sensor Battery() -> f64;`

//# types_in_a_block
graph g {
    struct A { x: u8 }
//> 5..11 error[syntax]: expected `}` or a statement, found `struct`
//>     help: an item stands outside any graph: move it out, or close the block above with `}`
    skip;
    #[derive(Hash)] enum B { C }
//> 5..6 error[syntax]: a `derive` cannot stand here
//>     help: it stands before an `enum`, a `struct` or a `graph`, outside any block
    skip;
}

//# host_types
type A = ;
//> 10..11 error[syntax]: expected a name, found `;`
//>     help: write it as in `type Path = crate::nav::Path;`
type B = u8; fn main() {}
//> 14..16 error[syntax]: there are no `fn` items
//>     help: write `subgraph name(x: i64) -> i64 { … }`, or declare an `action` for Rust to carry out
type C = Vec<u8;
//> 16..17 error[syntax]: expected `>` or `,`, found `;`
//>     help: write it as in `type Path = crate::nav::Path;`
type D = &'a str;
//> 11..13 error[syntax]: there is no lifetime `'a`
//>     help: a machine keeps its values, so write `'static`
type E = &'static dyn Read + Send;
//> 19..34 error[syntax]: Rust cannot tell what this `+` belongs to
//>     help: put the `dyn …` in parentheses
type F = a::match::B;
//> 13..18 error[syntax]: `match` cannot stand here in a Rust path
//>     help: write a keyword with `r#` before it
type G = r#crate::B;
//> 10..17 error[syntax]: `r#crate` cannot stand here in a Rust path
//>     help: write it without the `r#`
type H = Vec<_>;
//> 14..15 error[syntax]: `_` cannot stand here in a Rust path
//>     help: write the name in full
type I = [u8; 1.5];
//> 15..18 error[syntax]: the length of an array is a count
//>     help: write a whole number, with no sign
type J = Ring<0.5>;
//> 15..18 error[syntax]: a constant in a Rust type is an integer
//>     help: write a whole number
type K = [u8; { 1 }];
//> 15..16 error[syntax]: expected a name or a number, found `{`
//>     help: write it as in `type Path = crate::nav::Path;`
type L = dyn A<u8>(u8);
//> 19..23 error[syntax]: a trait takes `<…>` or `(…)`, but not both
//>     help: write it as in `dyn Fn(u8) -> bool`
type M = crate;
//> 10..15 error[syntax]: `crate` cannot stand here in a Rust path
//>     help: end the path with the name of an item
type N = "u8";
//> 10..14 error[syntax]: expected a name, found a string
//>     help: write it as in `type Path = crate::nav::Path;`

//# struct_literals
graph g {
    var a = Pose { x: 1.0 y: 2.0 };
//> 27..28 error[syntax]: expected `}` or `,`, found `y`
//>     help: write it as in `Pose { x: 1.0, y: 2.0 }` or `Pose { x: 1.0, ..other }`
    var b = Pose { x: , y: 2.0 };
//> 23..24 error[syntax]: expected an expression, found `,`
//>     help: write it as in `var n = 0;` or `var n: u8 = 0;`
    var c = Pose { 1.0, 2.0 };
//> 18..19 error[syntax]: these are not the fields of a struct
//>     help: name each, as in `Pose { x: 1.0, y: 2.0 }`
    var d = Pose { x = 1.0 };
//> 18..19 error[syntax]: these are not the fields of a struct
//>     help: name each, as in `Pose { x: 1.0, y: 2.0 }`
    do Go([Pose { x: 1.0, at: Point { y: 2 3 } }; 2]);
//> 44..45 error[syntax]: expected `}` or `,`, found `3`
//>     help: write it as in `Pose { x: 1.0, y: 2.0 }` or `Pose { x: 1.0, ..other }`
    var e = Pose { ..a, x: 1.0 };
//> 23..24 error[syntax]: expected `}`, found `,`
//>     help: write it as in `Pose { x: 1.0, y: 2.0 }` or `Pose { x: 1.0, ..other }`
}

//# arrays
graph g {
    var a = [1 2];
//> 16..17 error[syntax]: expected `]` or `,`, found `2`
//>     help: write it as in `var n = 0;` or `var n: u8 = 0;`
    var b = [1; ];
//> 17..18 error[syntax]: expected an expression, found `]`
//>     help: write it as in `var n = 0;` or `var n: u8 = 0;`
    var c = [1, 2;
//> 18..19 error[syntax]: expected `]` or `,`, found `;`
//>     help: write it as in `var n = 0;` or `var n: u8 = 0;`
    do Show(a[]);
//> 15..16 error[syntax]: expected an expression, found `]`
//>     help: write it as in `do Move(1, 0.5);` or `do Move(1, 0.5) until Near();`
}

//# assignments
graph g {
    a.b;
//> 5..8 error[syntax]: this value is not used
//>     help: assign to it with `=`, or remove it
    a. = 1;
//> 8..9 error[syntax]: expected a name, found `=`
//>     help: write it as in `n = n + 1;`
    a += ;
//> 10..11 error[syntax]: expected an expression, found `;`
//>     help: write it as in `n = n + 1;`
    a + 1;
//> 5..6 error[syntax]: expected `}` or a statement, found `a`
//>     help: to change it, write `a += …;`
    a: u8 = 1;
//> 5..6 error[syntax]: expected `}` or a statement, found `a`
//>     help: declare a variable with `var`, as in `var a = 0;`
    var b: u8;
//> 14..15 error[syntax]: expected `=`, found `;`
//>     help: write it as in `var n = 0;` or `var n: u8 = 0;`
    a.b 1;
//> 9..10 error[syntax]: expected `;` or `(`, found `1`
//>     help: write it as in `n = n + 1;`
}

//# numbers
graph g {
    do Show(0x);
//> 13..15 error[syntax]: `0x` is not a number
//>     help: write an integer as in `0x2f`, `0o57` or `0b10_1111`
    do Show(0b12);
//> 13..17 error[syntax]: `0b12` is not a number
//>     help: write an integer as in `0x2f`, `0o57` or `0b10_1111`
    do Show(0XFF);
//> 13..17 error[syntax]: `0XFF` is not a number
//>     help: write an integer as in `0x2f`, `0o57` or `0b10_1111`
    do Show(1.5u8);
//> 13..18 error[syntax]: `1.5u8` is not a number
//>     help: an integer may end in a type such as `u8` or `i32`, and any number in `f32` or `f64`
    do Show(1u7);
//> 13..16 error[syntax]: `1u7` is not a number
//>     help: an integer may end in a type such as `u8` or `i32`, and any number in `f32` or `f64`
    do Show(1.e3);
//> 13..17 error[syntax]: a number has no fields
//>     help: a point needs digits on both sides: write `1.0`
    do Show(1.5.x);
//> 13..18 error[syntax]: a number has no fields
//>     help: a method has parentheses, as in `1.5.abs()`
    do Show(1_000m);
//> 13..19 error[syntax]: `1_000m` is not a number
//>     help: write `1_000min` for minutes, or just `1_000` for a distance
    wait .5s;
//> 10..11 error[syntax]: unexpected point `.`
//>     help: a point needs digits on both sides, as in `0.5`
}

//# matches
graph g {
    match { _ => { skip; } }
//> 11..12 error[syntax]: expected an expression, found `{`
//>     help: write it as in `match grip { Grip::Held => { … } _ => { … } }`
    match 1 2 { _ => { do Beep() } }
//> 13..14 error[syntax]: expected `{`, found `2`
//>     help: write it as in `match grip { Grip::Held => { … } _ => { … } }`
//> 32..33 error[syntax]: expected `;`, found `}`
//>     help: end it with `;`
    match n { 1 | => {} Some() => {} Some(do) => {} 1..= => {} }
//> 19..21 error[syntax]: expected a name, a number or a string, found `=>`
//>     help: write it as in `match grip { Grip::Held => { … } _ => { … } }`
//> 30..31 error[syntax]: expected a pattern, found `)`
//>     help: write it as in `match grip { Grip::Held => { … } _ => { … } }`
//> 43..45 error[syntax]: `do` is a keyword
//>     help: choose another name
//> 58..60 error[syntax]: expected a name, a number or a string, found `=>`
//>     help: write it as in `match grip { Grip::Held => { … } _ => { … } }`
    if let Some(x) == y { skip; }
//> 20..22 error[syntax]: a `let` compares nothing
//>     help: write one `=`
    if let = y { skip; }
//> 12..13 error[syntax]: expected `{` or a pattern, found `=`
//>     help: write it as in `if let Some(x) = value { … }`
}

//# a_match_that_is_not_closed
graph g {
    match n {
        _ => { skip; }
    do Beep();
//> 5..7 error[syntax]: expected `}` or a pattern, found `do`
//>     help: write it as in `match grip { Grip::Held => { … } _ => { … } }`
}
graph h { do Beep() }
//> 19..20 error[syntax]: expected `;`, found `}`
//>     help: end it with `;`

//# catches
graph g {
    try { do A(); } else e: { skip; }
//> 29..30 error[syntax]: expected a type, found `{`
//>     help: write it as in `else { … }`, `else Trouble::Dropped { … }` or `else trouble: Trouble { … }`
    try { do A(); } else A | { skip; }
//> 30..31 error[syntax]: expected a name or a string, found `{`
//>     help: write it as in `else { … }`, `else Trouble::Dropped { … }` or `else trouble: Trouble { … }`
    try { do A(); } else A { skip; } else A, B { skip; }
//> 44..45 error[syntax]: expected `{`, found `,`
//>     help: write it as in `else { … }`, `else Trouble::Dropped { … }` or `else trouble: Trouble { … }`
}
