// Every syntax error is reported once. The rest is still checked, and nothing only follows from one.

//# three_graphs_three_errors
graph a { do A() }
//> 16..17 error[syntax]: expected `;`, found `}`
//>     help: end it with `;`
graph b { do B(; }
//> 16..17 error[syntax]: expected `)` or an expression, found `;`
//>     help: write it as in `do Move(1, 0.5);` or `do Move(1, 0.5) until Near();`
graph c { do C(nope); }
//> 16..20 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string

//# the_same_on_one_line
graph a { do A() } graph b { do B(; } graph c { do C(nope); }
//> 16..17 error[syntax]: expected `;`, found `}`
//>     help: end it with `;`
//> 35..36 error[syntax]: expected `)` or an expression, found `;`
//>     help: write it as in `do Move(1, 0.5);` or `do Move(1, 0.5) until Near();`
//> 54..58 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string

//# statements_of_one_block
graph g {
    do A(1 2);
//> 12..13 error[syntax]: expected `)` or `,`, found `2`
//>     help: write it as in `do Move(1, 0.5);` or `do Move(1, 0.5) until Near();`
    var = 3;
//> 5..8 error[unknown-name]: there is no variable or constant `var`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string
    do B()
//> 10..11 error[syntax]: expected `;`, found `do`
//>     help: end it with `;`
    do C(1 + "x");
//> 14..17 error[type-mismatch]: `+` needs a number, found `str`
//>     help: a graph does not join strings: pass the parts to the robot
    wait;
//> 9..10 error[syntax]: expected an expression, found `;`
//>     help: write it as in `wait Near();` or `wait 2s;`
}

//# members
robot {
    action Move(x f64);
//> 19..22 error[syntax]: expected `:`, found `f64`
//>     help: write it as in `action Move(metres: f64, speed: f64 in 0.0..=1.0 = 0.5);`
    sensor Level() -> f64
//> 23..26 error[syntax]: expected `;`, found `condition`
//>     help: end it with `;`
    condition Near(;
//> 20..21 error[syntax]: expected `)` or a name, found `;`
//>     help: write it as in `condition Visible(landmark: str);`
    rule Move requires;
//> 23..24 error[syntax]: expected the name of an action or condition, found `;`
//>     help: write it as in `rule A requires B since C;`, `rule never A between B and C;`, `rule after A always B;` or `rule after A finally B;`
    action Beep();
}
graph g { do Move(1); if Near() && Level() > 1 { do Beep(1); } }
//> 53..57 error[wrong-arguments]: `Beep` takes 0 arguments, but this gives 1
//>     help: it is declared as `action Beep()`

//# vertices
P(V(1, do A( then 2),
//> 19..20 error[syntax]: expected `)` or `,`, found `2`
//>     help: write it as in `do Move(1) then 2` or `do Move(1) until Near() then 2`
  V(2, goto)
//> 12..13 error[syntax]: expected a vertex's index, which is an integer, found `)`
//>     help: write it as in `goto 2`
  :: V(3, do B(nope) then 9)
//> 16..20 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string
//> 27..28 error[undefined-vertex]: there is no vertex 9
//>     help: name a vertex that is defined, or add one such as `V(9, end)`
  :: V(4, end)
  :: nil)

//# a_vertex_whose_number_is_lost_may_be_any
P(V(1, goto 2), V(, goto 3) :: V(3, end) :: V(3, end) :: nil)
//> 19..20 error[syntax]: expected a vertex's index, which is an integer, found `,`
//>     help: write it as in `V(1, do Say("Hello") then 2)`
//> 47..48 error[duplicate-vertex]: vertex 3 is defined twice
//>     at 1:34: first defined here
//>     help: give one of them an index of its own

//# items
const A = ;
//> 11..12 error[syntax]: expected an expression, found `;`
//>     help: write it as in `const SPEED = 0.5;`
subgraph s(x f64) { do Go(x); }
//> 14..17 error[syntax]: expected `:`, found `f64`
//>     help: write it as in `subgraph part { … }` or `subgraph part(metres: f64) { … }`
graph g { call s(A); do Go(nope); }
//> 28..32 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string
graph { do Go(other); }
//> 7..8 error[syntax]: expected a name, found `{`
//>     help: write it as in `graph task { … }`, `graph task(laps: i64) { … }` or `graph task = P(…);`
//> 15..20 error[unknown-name]: there is no variable or constant `other`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string

//# a_broken_variable_is_still_declared
graph g { var x = 1 +; x = 2; do A(x); }
//> 22..23 error[syntax]: expected an expression, found `;`
//>     help: write it as in `var n = 0;` or `var n: u8 = 0;`
graph h { do A(x); }
//> 16..17 error[unknown-name]: there is no variable or constant `x`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string

//# a_variable_of_another_language
graph g { let mut x = 1; x++; do A(x); }
//> 11..14 error[syntax]: expected `}` or a statement, found `let`
//>     help: declare a variable with `var`
//> 27..28 error[syntax]: there is no `++`
//>     help: write `+= 1`, as a statement of its own

//# the_block_of_a_broken_statement_is_checked
graph g {
    for i 0..3 {
//> 11..12 error[syntax]: expected `in`, found `0`
//>     help: write it as in `for i in 0..10 { … }` or `for x in list { … }`
        do A(i);
        if C() { break; }
        do B(nope);
//> 14..18 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string
        do D(;
//> 14..15 error[syntax]: expected `)` or an expression, found `;`
//>     help: write it as in `do Move(1, 0.5);` or `do Move(1, 0.5) until Near();`
    }
}

//# the_else_of_a_broken_if
graph g { if a b { do A(); } else if C() { do B(); } else { do D(nope); } }
//> 16..17 error[syntax]: expected `{`, found `b`
//>     help: write it as in `if Near() { … }`
//> 66..70 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string

//# a_broken_else_if
graph g { if C() { do A(); } else if D( { do B(); } else { do E(); } }
//> 41..42 error[syntax]: expected `)` or an expression, found `{`
//>     help: write it as in `else { … }`, or after an `if`, `else if Near() { … }`

//# a_broken_break_may_leave_the_loop
graph g { loop { do A(); brake; } do B(); }
//> 26..31 error[syntax]: expected `}` or a statement, found `brake`
//>     help: write it as in `do Grab();`, `var n = 0;` or `if Near() { … }`

//# what_is_unreachable_is_still_found
graph g { do A(; loop { do B(); } do C(); }
//> 16..17 error[syntax]: expected `)` or an expression, found `;`
//>     help: write it as in `do Move(1, 0.5);` or `do Move(1, 0.5) until Near();`
//> 35..41 error[unreachable-vertex]: no path reaches this statement
//>     at 1:18: this loop has no `break`
//>     help: give the loop a `break`, or remove what follows it

//# a_missing_open_brace
graph g {
    loop {
        var x = 1;
        if C() break; }
//> 16..21 error[syntax]: expected `{`, found `break`
//>     help: write it as in `if Near() { … }`
        do A(x);
    }
    do B();
}
graph h { do A(nope); }
//> 16..20 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string

//# a_missing_close_brace
graph g {
    if C() {
        var x = 1;
        return;
    var x = 2;
    do A(x);
}
const N = 1;
//> 1..6 error[syntax]: expected `}`, `else` or a statement, found `const`
//>     help: an item stands outside any graph: move it out, or close the block above with `}`
graph h { do A(N); do B(nope); }
//> 25..29 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string

//# a_missing_brace_before_else
graph g { if C() { do A(); else { do B(); } }
//> 28..32 error[syntax]: expected `}` or a statement, found `else`
//>     help: an `else` follows the block of an `if`, a `try`, a `within` or a `guard`

//# an_extra_brace
graph g { do A(); } do B(); do C(); }
//> 21..23 error[syntax]: expected `P(…)` or an item such as `graph` or `robot`, found `do`
//>     help: a statement stands in a graph: `graph name { … }`

//# a_subgraph_in_a_graph
graph g {
    subgraph s { do A(); }
//> 5..13 error[syntax]: expected `}` or a statement, found `subgraph`
//>     help: an item stands outside any graph: move it out, or close the block above with `}`
    call s();
}

//# a_loop_from_c
graph g { for (i = 0; i < 3; i++) { do A(i); } }
//> 15..16 error[syntax]: expected a name, found `(`
//>     help: write it as in `for i in 0..10 { … }` or `for x in list { … }`

//# if_as_an_expression
graph g { var x = if C() { 1 } else { 2 }; do A(x); }
//> 19..21 error[syntax]: `if` is a statement, and has no value
//>     help: declare a `var` first, and assign to it in the blocks of the `if`

//# try_and_catch
graph g { try { do A(); } catch { do B(); } }
//> 27..32 error[syntax]: expected `else` or `finally`, found `catch`
//>     help: a `try` needs an `else { }` or a `finally { }`

//# an_item_of_another_language
struct Pose { x: f64, y: f64 }
graph g { do A(nope); }
//> 16..20 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string

//# a_misspelt_robot_still_declares
robto { sensor Level() -> f64; }
//> 1..6 error[syntax]: expected `P(…)` or an item such as `graph` or `robot`, found `robto`
//>     help: did you mean `robot`?
graph g { wait Level() > 1.0; }

//# a_broken_use_may_bring_anything
use lib;
//> 5..8 error[syntax]: expected a string, found `lib`
//>     help: write it as in `use "common.ig";`
graph g { call s(N); do A(1 + true); }
//> 31..35 error[type-mismatch]: `+` needs a number, found `bool`
//>     help: a `bool` can be compared with `==` and `!=`

//# a_library_with_an_error
use "lib.ig";
graph g { call s(); call t(); do A(nope); }
//> 36..40 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string
//@ lib.ig
subgraph s { do B( }
//> 20..21 error[syntax]: expected `)` or an expression, found `}`
//>     help: write it as in `do Move(1, 0.5);` or `do Move(1, 0.5) until Near();`
subgraph t( { do B(); }
//> 13..14 error[syntax]: expected `)` or a name, found `{`
//>     help: write it as in `subgraph part { … }` or `subgraph part(metres: f64) { … }`

//# a_string_that_does_not_end
graph g {
    do Say("a);
//> 12..16 error[syntax]: this string does not end
//>     help: close it with `"`
    do Say("b");
    do Say(nope);
//> 12..16 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string
}

//# rules_are_proved_of_the_graphs_that_are_whole
robot { action On(); action Off(); rule after On always Off; }
graph a { do On(); do Off(; }
//> 27..28 error[syntax]: expected `)` or an expression, found `;`
//>     help: write it as in `do Move(1, 0.5);` or `do Move(1, 0.5) until Near();`
graph b { do On(); }
//> 7..8 error[broken-rule]: `b` breaks `rule after On always Off`
//>     at 1:36: the rule
//>     run: --graph=b --answers= --ignore-rules
//>     help: put `Off` on every path from `On` to the end

//# a_rule_on_a_broken_declaration_is_left_out
robot { action On(); action Off(; rule after On always Off; }
//> 33..34 error[syntax]: expected `)` or a name, found `;`
//>     help: write it as in `action Move(metres: f64, speed: f64 in 0.0..=1.0 = 0.5);`
graph g { do On(); }

//# a_missing_semicolon_and_then_a_foreign_word
robot { action Grab(); action Go(x: i64); condition Near(); }
graph g {
    do Grab()
//> 13..14 error[syntax]: expected `;`, found `let`
//>     help: end it with `;`
    let a = 1 // one
//> 5..8 error[syntax]: expected `}` or a statement, found `let`
//>     help: declare a variable with `var`
    let b = 2
//> 5..8 error[syntax]: expected `}` or a statement, found `let`
//>     help: declare a variable with `var`
    whlie Near() { do Go(a + b); }
//> 5..10 error[syntax]: expected `}` or a statement, found `whlie`
//>     help: did you mean `while`?
    Grab()
//> 5..9 error[syntax]: expected `}` or a statement, found `Grab`
//>     help: write `do Grab(…);` for an action, or `call Grab(…);` for a subgraph
    Go(1)
//> 5..7 error[syntax]: expected `}` or a statement, found `Go`
//>     help: write `do Go(…);` for an action, or `call Go(…);` for a subgraph
    do Go(nope);
//> 11..15 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string
}

//# members_without_semicolons
robot {
    acton Grab()
//> 5..10 error[syntax]: expected `}` or a declaration such as `action`, found `acton`
//>     help: did you mean `action`?
    acton Drop()
//> 5..10 error[syntax]: expected `}` or a declaration such as `action`, found `acton`
//>     help: did you mean `action`?
    action Beep(),
//> 18..19 error[syntax]: expected `;`, found `,`
//>     help: write it as in `action Move(metres: f64, speed: f64 in 0.0..=1.0 = 0.5);`
    Near() -> bool;
//> 5..9 error[syntax]: expected `}` or a declaration such as `action`, found `Near`
//>     help: write it as in `action Grab();`, `condition Near();` or `sensor Battery() -> f64;`
    action Stop()
//> 17..18 error[syntax]: expected `;`, found `conditon`
//>     help: end it with `;`
    conditon Far();
//> 5..13 error[syntax]: expected `}` or a declaration such as `action`, found `conditon`
//>     help: did you mean `condition`?
}
graph g { if Near() || Far() { do Grab(); do Drop(); do Beep(); do Stop(); do Nope(); } }
//> 79..83 error[unknown-name]: the robot has no action `Nope`
//>     help: declare it in the `robot` block

//# constants_of_other_languages
const A = 1.0
//> 11..14 error[syntax]: expected `;`, found `let`
//>     help: end it with `;`
let B = 2.0;
//> 1..4 error[syntax]: expected `P(…)` or an item such as `graph` or `robot`, found `let`
//>     help: write it as in `graph task { … }`, `subgraph part { … }` or `robot { … }`
const C = 1, D = 2;
//> 12..13 error[syntax]: expected `;`, found `,`
//>     help: write it as in `const SPEED = 0.5;`
var E = 3;
//> 1..4 error[syntax]: expected `P(…)` or an item such as `graph` or `robot`, found `var`
//>     help: a statement stands in a graph: `graph name { … }`
var F = 4;
graph g { var a = A, b = B; do Go(a + b + C + D + E + F); }
//> 20..21 error[syntax]: expected `;`, found `,`
//>     help: write it as in `var n = 0;` or `var n: u8 = 0;`

//# one_mistake_over_two_lines
robot {
    action Grab(); condition Near();
    rule Grab(1 2)
//> 17..18 error[syntax]: expected `)` or `,`, found `2`
//>     help: write it as in `rule A requires B since C;`, `rule never A between B and C;`, `rule after A always B;` or `rule after A finally B;`
        requires Near;
}
graph g {
    do Grab()
        untl Near();
//> 9..13 error[syntax]: expected `;` or `until`, found `untl`
//>     help: did you mean `until`?
    do Grab(1 2)
//> 15..16 error[syntax]: expected `)` or `,`, found `2`
//>     help: write it as in `do Move(1, 0.5);` or `do Move(1, 0.5) until Near();`
        until Near();
    if Near()
        Near() { do Grab(); }
//> 9..13 error[syntax]: expected `{`, found `Near`
//>     help: write it as in `if Near() { … }`
}

//# the_rest_of_a_graph_after_a_missing_open_brace
graph g(n: i64) {
    var x = 1;
    for i in 0..3 {
        if Near()
            do Grab();
//> 13..15 error[syntax]: expected `{`, found `do`
//>     help: write it as in `if Near() { … }`
        }
        do Go(i);
    }
    do Go(1;
//> 12..13 error[syntax]: expected `)` or `,`, found `;`
//>     help: write it as in `do Move(1, 0.5);` or `do Move(1, 0.5) until Near();`
    x = x + n;
    Grab();
//> 5..9 error[syntax]: expected `}` or a statement, found `Grab`
//>     help: write `do Grab(…);` for an action, or `call Grab(…);` for a subgraph
    do Go(nope);
//> 11..15 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string
}

//# the_rest_of_a_graph_after_an_extra_close_brace
graph g {
    loop {
        if Near() { do Grab(); } } }
        var y = 1 + true;
//> 9..12 error[syntax]: expected `P(…)` or an item such as `graph` or `robot`, found `var`
//>     help: a statement stands in a graph: `graph name { … }`
//> 21..25 error[type-mismatch]: `+` needs a number, found `bool`
//>     help: a `bool` can be compared with `==` and `!=`
        break;
    }
    do Go(y, 1 2);
//> 16..17 error[syntax]: expected `)` or `,`, found `2`
//>     help: write it as in `do Move(1, 0.5);` or `do Move(1, 0.5) until Near();`
}

//# a_graph_without_its_open_brace
graph g(n: i64)
    do Go(n);
//> 5..7 error[syntax]: expected `{`, found `do`
//>     help: write it as in `graph task { … }`, `graph task(laps: i64) { … }` or `graph task = P(…);`
    do Go(nope);
//> 11..15 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string
}

//# a_condition_after_a_statement
graph a { do Grab() while Near(); }
//> 19..20 error[syntax]: expected `;`, found `while`
//>     help: end it with `;`
graph b { do { do Grab(); } while Near(); do Grab(); }
//> 14..15 error[syntax]: expected a name, found `{`
//>     help: write it as in `do Move(1, 0.5);` or `do Move(1, 0.5) until Near();`
graph c { loop { break if Near(); do Grab(); } }
//> 18..23 error[syntax]: expected `;`, found `if`
//>     help: end it with `;`
graph d { loop { continue do Grab(); } }
//> 18..26 error[syntax]: expected `;`, found `do`
//>     help: end it with `;`

//# a_semicolon_before_else
graph g {
    if Near() { do Grab(); };
//> 29..30 error[syntax]: expected `}`, `else` or a statement, found `;`
//>     help: remove this `;`
    else { do Go(nope); }
//> 18..22 error[unknown-name]: there is no variable or constant `nope`
//>     help: declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string
}

//# an_extra_brace_before_the_else_of_a_try
graph g { try { do A(); } } else { do B(); } do C(); }
//> 27..28 error[syntax]: expected `else` or `finally`, found `}`
//>     help: a `try` needs an `else { }` or a `finally { }`

//# a_misspelt_subgraph_in_an_open_one
subgraph a { do Grab();
subgrahp b { do Go(1); }
//> 1..9 error[syntax]: expected `}` or a statement, found `subgrahp`
//>     help: write it as in `do Grab();`, `var n = 0;` or `if Near() { … }`
graph g { call a(); call b(); }

//# elif_after_a_broken_if
graph g { if A() = true { do B(); } elif C() { do D(); } else { do E(); } }
//> 18..19 error[syntax]: expected `{`, found `=`
//>     help: compare with `==`
//> 37..41 error[syntax]: expected `}`, `else` or a statement, found `elif`
//>     help: write `else if`

//# a_vertex_is_checked_though_its_separator_is_missing
robot { action Go(x: f64); }
P(V(1, do Go(1) then 2),
  V(2, do Goo("x") then 9)
//> 11..14 error[unknown-name]: the robot has no action `Goo`
//>     help: did you mean `Go`?
  V(99999999999999999999, end)
//> 3..4 error[syntax]: expected `::`, found `V`
//>     help: put `::` before this
//> 5..25 error[out-of-range]: this index does not fit an `i64`
//>     help: an index is between -9223372036854775808 and 9223372036854775807
  V(3, end) :: nil)
//> 3..4 error[syntax]: expected `::`, found `V`
//>     help: put `::` before this

//# an_extra_brace_in_a_try
graph g { loop { try { do A(); } do B(); } else { do C(); } } do D(); }
//> 34..36 error[syntax]: expected `else` or `finally`, found `do`
//>     help: a `try` needs an `else { }` or a `finally { }`

//# the_older_notation_on_many_lines
Program(
//> 1..8 error[syntax]: expected `P(…)` or an item such as `graph` or `robot`, found `Program`
//>     help: `Program(Cons(Vertex(…)))` is an older notation; write `P(V(1, do Say("Hello") then 2), V(2, end) :: nil)`
    Cons(Vertex(1, Goto(2)),
    Cons(Vertex(2, Goto(3)),
    Cons(Vertex(3, End)
    Cons(Vertex(4, End)
