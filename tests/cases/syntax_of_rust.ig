// The parts of Rust that the language lacks. Each gets one error, which says what to write instead.

//# if_as_a_value
graph g {
    var a = if Near() { 1 } else if Far() { 2 } else { 3 };
//> 13..15 error[syntax]: `if` is a statement, and has no value
//>     help: declare a `var` first, and assign to it in the blocks of the `if`
    do Show(if Near() { 1 } else { 2 });
//> 13..15 error[syntax]: `if` is a statement, and has no value
//>     help: declare a `var` first, and assign to it in the blocks of the `if`
    var b = 1 + if Near() { do Beep(); 1 } else { 2 };
//> 17..19 error[syntax]: `if` is a statement, and has no value
//>     help: declare a `var` first, and assign to it in the blocks of the `if`
    return if Near() { 1 } else { 2 };
//> 12..14 error[syntax]: `if` is a statement, and has no value
//>     help: write the `if` as a statement, with a `return` in its blocks
}

//# match_as_a_value
graph g {
    var a = match n { 0 => 1, _ => 2 };
//> 13..18 error[syntax]: `match` is a statement, and has no value
//>     help: declare a `var` first, and assign to it in the blocks of the `match`
    var b = match do Grasp() { Grip::Held => { 1 } _ => { 2 } };
//> 13..18 error[syntax]: `match` is a statement, and has no value
//>     help: declare a `var` first, and assign to it in the blocks of the `match`
    return match n { 0 => 1, _ => 2 };
//> 12..17 error[syntax]: `match` is a statement, and has no value
//>     help: write the `match` as a statement, with a `return` in its blocks
    return match call count() { 0 => 1, _ => 2 };
//> 12..17 error[syntax]: `match` is a statement, and has no value
//>     help: write the `match` as a statement, with a `return` in its blocks
}

//# labels
graph g {
    'outer: loop {
//> 5..11 error[syntax]: loops have no labels
//>     help: put the loops in a `subgraph` and leave it with `return`, or set a `var` that the outer loop tests
        loop { do Beep(); if Near() { break 'outer; } continue 'outer; }
    }
}

//# variants_with_fields
enum A { Near(f64), Far(f64) }
//> 14..15 error[syntax]: a variant has no fields
//>     help: put the enum and the data side by side in a `struct`, or use an `Option`
enum B { At { x: f64 }, Lost }
//> 13..14 error[syntax]: a variant has no fields
//>     help: put the enum and the data side by side in a `struct`, or use an `Option`
graph g {
    var b = B::At { x: 1.0 };
//> 19..20 error[syntax]: a variant has no fields
//>     help: put the enum and the data side by side in a `struct`
}

//# other_structs
struct Metres(f64);
//> 14..15 error[syntax]: there are no tuple structs
//>     help: name the fields, as in `struct Metres { value: f64 }`
struct Marker;
//> 14..15 error[syntax]: there are no unit structs
//>     help: give it fields, as in `struct Pose { x: f64 }`, or make it a variant of an `enum`
struct Pair<T> { a: T, b: T }
//> 12..13 error[syntax]: an item cannot be generic
//>     help: declare one for each type that it is needed with
struct Label<'a> { text: &'a str }
//> 13..14 error[syntax]: an item cannot be generic
//>     help: declare one for each type that it is needed with
pub enum Either<A, B> { Left, Right }
//> 16..17 error[syntax]: an item cannot be generic
//>     help: declare one for each type that it is needed with
type List<T> = Vec<T>;
//> 10..11 error[syntax]: an item cannot be generic
//>     help: declare one for each type that it is needed with

//# tuples
subgraph a(at: (f64, f64)) {}
//> 16..17 error[syntax]: there are no tuple types
//>     help: declare a `struct` with named fields
subgraph b() -> () {}
//> 17..18 error[syntax]: there is no type `()`
//>     help: leave out the `-> ()`
graph g {
    var p = (1, 2);
//> 15..16 error[syntax]: there are no tuples
//>     help: declare a `struct` with named fields, or use an array
    var u = ();
//> 13..14 error[syntax]: there are no tuples
//>     help: declare a `struct` with named fields, or use an array
    do Show(p.0);
//> 15..16 error[syntax]: there are no tuples
//>     help: a field has a name, as in `pose.x`, and an element an index, as in `list[0]`
    var (x, y) = p;
//> 9..10 error[syntax]: a `var` takes one name, and no pattern
//>     help: write a `var` for each part
}

//# references
graph g {
    do Show(&x);
//> 13..14 error[syntax]: there are no references
//>     help: write the value alone: it is copied
    do Show(&mut x);
//> 13..14 error[syntax]: there are no references
//>     help: write the value alone: it is copied
    var y = *x;
//> 13..14 error[syntax]: there are no references
//>     help: write the name without the `*`
    *x = 1;
//> 5..6 error[syntax]: there are no references
//>     help: write the name without the `*`
    for x in &list { do Show(x); }
//> 14..15 error[syntax]: there are no references
//>     help: write `for x in list`: each element is copied
}

//# reference_types
robot {
    action A(at: &Pose);
//> 18..23 error[syntax]: there are no reference types
//>     help: write `Pose` without the `&`: the robot's method gets a reference where that saves a copy
    action B(at: &mut Pose);
//> 18..19 error[syntax]: there are no reference types
//>     help: pass the value, and give the new one back as a result, with `->`
    action C(all: &[Pose]);
//> 19..20 error[syntax]: there are no reference types
//>     help: write `Vec<T>` or `[T; N]`: the robot's method gets a reference where that saves a copy
    action D(all: [Pose]);
//> 24..25 error[syntax]: there are no slices
//>     help: write `[T; N]` with a length, or `Vec<T>`
    action E(name: &'static str);
//> 20..21 error[syntax]: there are no reference types
//>     help: write the type alone: the robot's method gets a reference where that saves a copy
    action F(path: crate::Path);
//> 25..27 error[syntax]: a type is a name, and no Rust path
//>     help: give it a name outside any graph, as in `type Path = crate::nav::Path;`
    action G(task: Box<dyn Task>);
//> 24..27 error[syntax]: only a host type can be this
//>     help: give it a name outside any graph, as in `type Path = crate::nav::Path;`
}
struct S { at: Option<&Pose> }
//> 23..28 error[syntax]: there are no reference types
//>     help: write `Pose` without the `&`: the robot's method gets a reference where that saves a copy

//# macros
graph g {
    var a = vec![1, 2];
//> 13..16 error[syntax]: there are no macros such as `vec!`
//>     help: write `[a, b]`, which fits a `Vec` too
    var b = vec![0; 8];
//> 13..16 error[syntax]: there are no macros such as `vec!`
//>     help: write `[a, b]`, which fits a `Vec` too
    println!("{}", a);
//> 5..12 error[syntax]: there are no macros such as `println!`
//>     help: declare an `action` or a `sensor` for it, and use the macro in the robot's method
    panic!("no");
//> 5..10 error[syntax]: there are no macros such as `panic!`
//>     help: write `fail "the reason";`
    if matches!(a, Some(_)) { skip; }
//> 8..15 error[syntax]: there are no macros such as `matches!`
//>     help: write `==`, or `if let pattern = value { … }`
}

//# closures
graph g {
    var f = |x| x + 1;
//> 13..14 error[syntax]: there are no closures
//>     help: write a `for` loop, an `if let` or a `subgraph`
    var a = list.iter().any(|x| { x > 1 });
//> 29..30 error[syntax]: there are no closures
//>     help: write a `for` loop, an `if let` or a `subgraph`
    var b = found.unwrap_or_else(|| 0);
//> 34..36 error[syntax]: there are no closures
//>     help: write a `for` loop, an `if let` or a `subgraph`
}

//# question_mark
graph g {
    var at = do Detect()?;
//> 25..26 error[syntax]: unexpected character `?`
//>     help: there is no `?` operator: a failure passes on by itself, and `if let` opens an `Option`
    do Grasp(at)?;
//> 17..18 error[syntax]: unexpected character `?`
//>     help: there is no `?` operator: a failure passes on by itself, and `if let` opens an `Option`
}

//# let_and_mut
graph g {
    let a = 1;
//> 5..8 error[syntax]: expected `}` or a statement, found `let`
//>     help: declare a variable with `var`
    let mut b: u8 = 1;
//> 5..8 error[syntax]: expected `}` or a statement, found `let`
//>     help: declare a variable with `var`
    var mut c = 1;
//> 9..12 error[syntax]: there is no `mut`
//>     help: remove it: a `var` can be assigned to, and anything else can be copied into one
    let Some(d) = do Detect() else { return; };
//> 5..8 error[syntax]: there is no `let … else`
//>     help: write `if let Some(x) = value { … } else { … }`
    do Show(a, b, c, d);
    if Near() && let Some(e) = d { skip; }
//> 18..21 error[syntax]: a `let` cannot be joined to another test
//>     help: put a second `if` in the block of the first
}

//# arms
graph g {
    match n {
        0 if Near() => { skip; }
//> 11..13 error[syntax]: the arm of a `match` has no guard
//>     help: put the `if` inside the arm's block
        1 => do Beep(),
//> 14..16 error[syntax]: the arm of a `match` is a block
//>     help: put it in braces, as in `=> { do Stop(); }`
        2 => return,
//> 14..20 error[syntax]: the arm of a `match` is a block
//>     help: put it in braces, as in `=> { do Stop(); }`
        3 => if Near() { skip; } else { do Beep(); }
//> 14..16 error[syntax]: the arm of a `match` is a block
//>     help: put it in braces, as in `=> { do Stop(); }`
        4 => { skip; };
//> 23..24 error[syntax]: expected `}` or a pattern, found `;`
//>     help: remove this `;`
        5 { skip; }
//> 11..12 error[syntax]: expected `=>`, found `{`
//>     help: write it as in `match grip { Grip::Held => { … } _ => { … } }`
        _ => { do Beep() }
//> 24..25 error[syntax]: expected `;`, found `}`
//>     help: end it with `;`
    }
}

//# patterns
graph g {
    match n {
        Pose { x, y } => { do Show(x); }
//> 14..15 error[syntax]: there are no struct patterns
//>     help: bind the whole value, or match on one field, as in `match pose.x`
        (a, b) => {}
//> 11..12 error[syntax]: there are no tuple patterns
//>     help: match on one value, and on the next inside the arm
        [first, ..] => {}
//> 9..10 error[syntax]: there are no slice patterns
//>     help: test `list.len()`, and read the elements by index
        all @ 1..=5 => {}
//> 13..14 error[syntax]: there are no `@` patterns
//>     help: keep the value in a `var`, and match on that
        Shape::Circle(r) => {}
//> 22..23 error[syntax]: a variant has no fields
//>     help: write just its name, as in `Grip::Held`
        Option::Some(v) => {}
//> 9..15 error[syntax]: `Some` is written alone
//>     help: remove the `Option::`
        Some(ref v) => {}
//> 14..17 error[syntax]: a pattern has no `mut` or `ref`
//>     help: write the name alone: it gets a copy
        Some(&v) => {}
//> 14..15 error[syntax]: there are no references
//>     help: write the pattern without the `&`
        1...5 => {}
//> 10..12 error[syntax]: a range has two points
//>     help: write `..=` to include its end
        'a' => {}
//> 9..12 error[syntax]: there are no character or byte literals
//>     help: write a string in double quotes, or a byte as a number, as in `0x41`
    }
    if let Pose { x } = p { do Show(x); }
//> 17..18 error[syntax]: there are no struct patterns
//>     help: bind the whole value, or match on one field, as in `match pose.x`
    while let Some((a, b)) = do Next() { do Show(a); }
//> 22..23 error[syntax]: there are no tuple patterns
//>     help: match on one value, and on the next inside the arm
}

//# characters_and_bytes
graph g {
    do Send('a');
//> 13..16 error[syntax]: there are no character or byte literals
//>     help: write a string in double quotes, or a byte as a number, as in `0x41`
    do Send(b'\n');
//> 14..18 error[syntax]: there are no character or byte literals
//>     help: write a string in double quotes, or a byte as a number, as in `0x41`
    do Send(b"ok");
//> 13..14 error[syntax]: there are no byte strings
//>     help: write a string, or an array such as `[0x4f, 0x4b]`
}

//# items
fn double(x: i64) -> i64 { let y = x; y * 2 }
//> 1..3 error[syntax]: there are no `fn` items
//>     help: write `subgraph name(x: i64) -> i64 { … }`, or declare an `action` for Rust to carry out
impl Display for Pose { fn fmt(&self, f: &mut Formatter<'_>) -> Result { if a { b } else { c } } }
//> 1..5 error[syntax]: there are no `impl` items
//>     help: write the `impl` in Rust, for the generated type
pub trait Arm { fn grab(&mut self); }
//> 5..10 error[syntax]: there are no `trait` items
//>     help: the `robot { … }` block becomes the trait
mod parts { const A = 1; }
//> 1..4 error[syntax]: there are no `mod` items
//>     help: put the items in another file, and write `use "file.ig";`
static LIMIT: u8 = 1;
//> 1..7 error[syntax]: there are no `static` items
//>     help: write `const`, or `var` in a graph for what changes
pub async fn run() {}
//> 11..13 error[syntax]: there are no `fn` items
//>     help: write `subgraph name(x: i64) -> i64 { … }`, or declare an `action` for Rust to carry out
use std::time::Duration;
//> 5..8 error[syntax]: `use` takes a file, and no Rust path
//>     help: name a Rust type with `type Name = path::to::Name;`, and write a variant as `Enum::Variant`
robot { fn grab(&mut self); }
//> 9..11 error[syntax]: there are no `fn` items
//>     help: declare an `action`, a `condition` or a `sensor`

//# steps
graph g {
    var n = 0;
    n++;
//> 6..7 error[syntax]: there is no `++`
//>     help: write `+= 1`, as a statement of its own
    n--;
//> 6..7 error[syntax]: there is no `--`
//>     help: write `-= 1`, as a statement of its own
    ++n;
//> 5..6 error[syntax]: there is no `++`
//>     help: write `+= 1`, as a statement of its own
    list[0]++;
//> 12..13 error[syntax]: there is no `++`
//>     help: write `+= 1`, as a statement of its own
}

//# loops
graph g {
    for (i, x) in list.iter().enumerate() { do Show(i, x); }
//> 9..10 error[syntax]: a `for` takes one name, and no pattern
//>     help: write `for x in list`, or `for i in 0..list.len()` and then `list[i]`
    for i in (0..3).rev() { skip; }
//> 16..18 error[syntax]: a range is no value
//>     help: write `for i in a..b` and compute from `i`, or compare with `<=`
}

//# slices
graph g {
    do Show(list[1..2]);
//> 19..21 error[syntax]: there are no slices
//>     help: go over the indexes, as in `for i in 1..3 { … list[i] … }`
    do Show(list[..2]);
//> 18..20 error[syntax]: there are no slices
//>     help: go over the indexes, as in `for i in 1..3 { … list[i] … }`
}

//# calls_in_expressions
graph g {
    var a = 1 + do Count();
//> 17..19 error[syntax]: a `do` cannot be part of an expression
//>     help: take its result first, as in `var result = do Count(…);`
    var b = do Count() + 1;
//> 13..15 error[syntax]: a `do` cannot be part of an expression
//>     help: take its result first, as in `var result = do Count(…);`
    var c = do Locate().x;
//> 13..15 error[syntax]: a `do` cannot be part of an expression
//>     help: take its result first, as in `var result = do Locate(…);`
    a += call count();
//> 10..14 error[syntax]: a `call` cannot be part of an expression
//>     help: take its result first, as in `var result = call count(…);`
    do Show(do Count());
//> 13..15 error[syntax]: a `do` cannot be part of an expression
//>     help: take its result first, as in `var result = do Count(…);`
    if do Grasp() == Grip::Held { skip; }
//> 8..10 error[syntax]: a `do` cannot be part of an expression
//>     help: take its result first, as in `var result = do Grasp(…);`
    var d = do Drive() until Near();
//> 24..29 error[syntax]: a `do` that gives a value takes no `until`
//>     help: an action that is cut short has no result: drop the `until`, or the result
}

//# tail_expressions
struct Pose { x: f64, y: f64 }
subgraph a(n: i64) -> i64 { n + 1 }
//> 29..34 error[syntax]: a block has no value
//>     help: write `return n + 1;`
subgraph b(n: i64) -> i64 {
    n.abs()
//> 5..12 error[syntax]: a block has no value
//>     help: write `return n.abs();`
}
subgraph c() -> Pose { Pose { x: 1.0, y: 2.0 } }
//> 24..47 error[syntax]: a block has no value
//>     help: write `return Pose { x: 1.0, y: 2.0 };`
subgraph d(n: i64) -> Option<i64> { Some(n) }
//> 37..44 error[syntax]: a block has no value
//>     help: write `return Some(n);`

//# struct_before_a_block
graph g {
    if p == Pose { x: 1.0, y: 2.0 } { skip; }
//> 13..36 error[syntax]: a struct cannot stand bare before a block
//>     help: put it in parentheses, so that its `{` is not taken for the block's
    while p != Pose { x } { do Beep(); }
//> 16..26 error[syntax]: a struct cannot stand bare before a block
//>     help: put it in parentheses, so that its `{` is not taken for the block's
}

//# turbofish
graph g {
    var a = Vec::<u8>::new();
//> 18..19 error[syntax]: a name takes no type arguments
//>     help: give the type to the variable, as in `var list: Vec<u8> = [];`
    var b = list.iter().sum::<u8>();
//> 28..30 error[syntax]: a name takes no type arguments
//>     help: give the type to the variable, as in `var list: Vec<u8> = [];`
}

//# attributes
#[repr(u8)]
//> 1..2 error[syntax]: the only attribute is `#[derive(…)]`
//>     help: give a variant its number with `=`, and convert it with `as`
enum A { B }
#[derive(Default)]
enum C { #[default] D }
//> 10..11 error[syntax]: the only attribute is `#[derive(…)]`
//>     help: remove it, or declare the type in Rust and name it here with `type Name = path;`
#[derive(Hash)]
//> 1..16 error[syntax]: a `derive` cannot stand here
//>     help: it stands before an `enum`, a `struct` or a `graph`
subgraph s {}
#[derive(Hash)]
//> 1..16 error[syntax]: a `derive` cannot stand here
//>     help: it stands before an `enum`, a `struct` or a `graph`
type T = u8;
#[derive Hash]
//> 10..14 error[syntax]: expected `(`, found `Hash`
//>     help: write it as in `#![async]`, `#![allow(unused)]` or `#[derive(Hash)]`
struct E { x: u8 }
#[derive(fn)]
//> 10..12 error[syntax]: `fn` cannot stand here in a Rust path
//>     help: write a keyword with `r#` before it
struct F { x: u8 }
robot { #[derive(Hash)] action G(); }
//> 9..10 error[syntax]: a `derive` cannot stand here
//>     help: it stands before an `enum`, a `struct` or a `graph`, outside any block
#[derive(Hash)]
//> 1..16 error[syntax]: a `derive` cannot stand here
//>     help: it stands before an `enum`, a `struct` or a `graph`

//# visibility
pub(crate) struct A { x: u8 }
//> 4..5 error[syntax]: `pub` takes no restriction
//>     help: write just `pub`
struct B { pub(crate) x: u8 }
//> 15..16 error[syntax]: `pub` takes no restriction
//>     help: write just `pub`
pub lock door;
//> 1..4 error[syntax]: `lock` takes no `pub`
//>     help: remove the `pub`
robot { pub action C(); }
//> 9..12 error[syntax]: `action` takes no `pub`
//>     help: remove the `pub`
graph g {
    shared pub var n = 0;
//> 12..15 error[syntax]: `pub` comes first
//>     help: write `pub shared var`
    pub const M = 1;
//> 9..14 error[syntax]: expected `var`, found `const`
//>     help: an item stands outside any graph: move it out, or close the block above with `}`
    pub n = 1;
//> 9..10 error[syntax]: expected `var`, found `n`
//>     help: write it as in `pub const`, `pub subgraph` or `pub struct`, or in a graph `pub var`
}
