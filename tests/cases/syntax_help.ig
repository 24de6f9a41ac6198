// One mistake each, and the help that it gets.

//# python_not
graph g { if not C() {} }
//> 18..19 error[syntax]: expected `{`, found `C`
//>     help: write `!` for `not`

//# python_elif
graph g { if C() {} elif D() {} }
//> 21..25 error[syntax]: expected `}`, `else` or a statement, found `elif`
//>     help: write `else if`

//# while_without_block
graph g { while C() do A(); }
//> 21..23 error[syntax]: expected `{`, found `do`
//>     help: write it as in `while !Near() { … }`

//# goto_in_a_block
graph g { goto 3; }
//> 11..15 error[syntax]: expected `}` or a statement, found `goto`
//>     help: only the paper form has that: use a loop, `break` or `return`

//# wait_until
graph g { wait until C(); }
//> 22..23 error[syntax]: expected `;`, found `C`
//>     help: remove the `until`

//# constant_in_a_graph
graph g { const X = 1; do A(X); }
//> 11..16 error[syntax]: expected `}` or a statement, found `const`
//>     help: an item stands outside any graph: move it out, or close the block above with `}`

//# two_semicolons
graph g { do A();; }
//> 18..19 error[syntax]: expected `}` or a statement, found `;`
//>     help: remove this `;`

//# extra_brace
graph g { do A(); }}
//> 20..21 error[syntax]: expected `P(…)` or an item such as `graph` or `robot`, found `}`
//>     help: this closes nothing: remove it, or open it above

//# source_ends_in_a_block
graph g { do A();
//> 17..18 error[syntax]: expected `}` or a statement, found the end of the source
//>     at 1:9: this `{` is not closed
//>     help: finish what the `{` holds, and close it

//# statement_outside_a_graph
#![async] do A();
//> 11..13 error[syntax]: expected `P(…)` or an item such as `graph` or `robot`, found `do`
//>     help: a statement stands in a graph: `graph name { … }`

//# declaration_outside_a_robot
action A();
//> 1..7 error[syntax]: expected `P(…)` or an item such as `graph` or `robot`, found `action`
//>     help: a declaration stands in a `robot { … }` block

//# robot_not_closed
robot { action A(); graph g {}
//> 21..26 error[syntax]: expected `}` or a declaration such as `action`, found `graph`
//>     help: move it out of the `robot` block, or close that with `}`

//# sensor_without_type
robot { sensor S(); }
//> 19..20 error[syntax]: expected `->`, found `;`
//>     help: write it as in `sensor Battery() -> f64;`

//# unknown_word_in_a_rule
robot { rule A needs B; }
//> 16..21 error[syntax]: expected `(` or `requires`, found `needs`
//>     help: write it as in `rule A requires B since C;`, `rule never A between B and C;`, `rule after A always B;` or `rule after A finally B;`

//# comparison_in_a_rule
robot { rule Go requires T() > 0.2; }
//> 30..31 error[syntax]: expected `;` or `since`, found `>`
//>     help: a rule compares nothing: declare a `condition` for what it needs to know

//# named_argument
graph g { do Go(speed = 0.5); }
//> 23..24 error[syntax]: expected `)` or `,`, found `=`
//>     help: arguments have no names: give their values, in the order of the declaration

//# named_argument_with_colon
graph g { if Near(1, metres: 2) {} }
//> 28..29 error[syntax]: expected `)` or `,`, found `:`
//>     help: arguments have no names: give their values, in the order of the declaration

//# assignment_as_test
graph g { if (n = 1) {} }
//> 17..18 error[syntax]: expected `)`, found `=`
//>     help: compare with `==`

//# keyword_in_capitals
graph g { DO Beep(); }
//> 11..13 error[syntax]: expected `}` or a statement, found `DO`
//>     help: letter case matters: write `do`

//# call_without_do
graph g { Beep(); }
//> 11..15 error[syntax]: expected `}` or a statement, found `Beep`
//>     help: write `do Beep(…);` for an action, or `call Beep(…);` for a subgraph

//# reserved_word
graph g { var lock = 1; var enum = 2; }
//> 15..19 error[syntax]: `lock` is a keyword
//>     help: choose another name
//> 29..33 error[syntax]: `enum` is a keyword
//>     help: choose another name

//# keyword_as_variable
graph g { var wait = 1; }
//> 15..19 error[syntax]: `wait` is a keyword
//>     help: choose another name

//# chained_comparison
graph g { if 1 < 2 < 3 < 4 {} }
//> 20..21 error[syntax]: comparisons cannot be chained
//>     help: join two comparisons with `&&`, as in `a < b && b < c`

//# decimal_comma
const X = 0,5;
//> 12..13 error[syntax]: expected `;`, found `,`
//>     help: if that is a decimal comma, write a point, as in `0.5`

//# attribute
#[serde] graph g {}
//> 1..2 error[syntax]: the only attribute is `#[derive(…)]`
//>     help: an option has a `!` and stands at the top of a source, as in `#![serde]`

//# attribute_after_an_item
robot {} #[serde] graph g {}
//> 10..11 error[syntax]: the only attribute is `#[derive(…)]`
//>     help: an option has a `!` and stands at the top of a source, as in `#![serde]`

//# option_after_an_item
graph g {}
#![serde]
//> 1..2 error[syntax]: this option comes after an item
//>     help: options stand at the top of a source: move it there

//# default_for_a_graphs_parameter
graph g(n: i64 = 1) { do A(n); }
//> 18..19 error[syntax]: only a robot's parameters have defaults
//>     help: remove it, and pass the value in each call

//# try_without_else
graph g { try { do A(); } do B(); }
//> 27..29 error[syntax]: expected `else` or `finally`, found `do`
//>     help: a `try` needs an `else { }` or a `finally { }`

//# empty_source
//> 1..1 error[syntax]: the source is empty
//>     help: the smallest graph is `P(V(1, end), nil)`

//# paper_if_without_else
graph g = P(V(1, if C() then 1), nil);
//> 31..32 error[syntax]: expected `else`, found `)`
//>     help: write it as in `if Near() then 2 else 3`

//# paper_negation
P(V(1, if !C() then 1 else 1), nil)
//> 11..12 error[syntax]: expected a name, found `!`
//>     help: a vertex cannot negate its condition: swap the targets of an `if`

//# paper_name_as_index
P(V(1, end), V(a, end) :: nil)
//> 16..17 error[syntax]: expected a vertex's index, which is an integer, found `a`
//>     help: write it as in `V(1, do Say("Hello") then 2)`

//# paper_named_argument
P(V(1, do Go(speed = 0.5) then 1), nil)
//> 20..21 error[syntax]: expected `)` or `,`, found `=`
//>     help: arguments have no names: give their values, in the order of the declaration

//# paper_go_to
P(V(1, go to 1), nil)
//> 8..10 error[syntax]: expected `do`, `end`, `goto` or `if`, found `go`
//>     help: write `goto`, as one word

//# paper_number_as_vertex
P(V(1, end), 2 :: nil)
//> 14..15 error[syntax]: expected `V(…)` or `nil`, found `2`
//>     help: write it as in `P(V(1, goto 2), V(2, end) :: nil)`

//# paper_cons_after_start
P(V(1, do Say("a") then 2) ::
//> 28..30 error[syntax]: expected `,`, found `::`
//>     help: a comma follows the start vertex, and `::` each of the others: replace this `::` with `,`
  V(2, end) :: nil)

//# paper_older_notation
Program(Singleton(Vertex(1, End)), Start(1))
//> 1..8 error[syntax]: expected `P(…)` or an item such as `graph` or `robot`, found `Program`
//>     help: `Program(Cons(Vertex(…)))` is an older notation; write `P(V(1, do Say("Hello") then 2), V(2, end) :: nil)`

//# paper_keyword_in_capitals
P(V(1, do Say("a") Then 2), V(2, end) :: nil)
//> 20..24 error[syntax]: expected `then` or `until`, found `Then`
//>     help: letter case matters: write `then`

//# paper_without_nil
P(V(1, goto 2), V(2, end))
//> 26..27 error[syntax]: expected `::`, found `)`
//>     help: end the list of vertices with `:: nil`

//# paper_index_too_large
P(V(99999999999999999999, end), nil)
//> 5..25 error[out-of-range]: this index does not fit an `i64`
//>     help: an index is between -9223372036854775808 and 9223372036854775807

//# paper_semicolon_after_bare_graph
P(V(1, end), nil);
//> 18..19 error[syntax]: expected the end of the source, found `;`
//>     help: remove this `;`

//# paper_two_bare_graphs
P(V(1, end), nil)
P(V(1, end), nil)
//> 1..2 error[syntax]: expected the end of the source, found `P`
//>     help: only the last graph may be bare: name each, as in `graph name = P(…);`

//# paper_item_after_bare_graph
P(V(1, end), nil)
const N = 1;
//> 1..6 error[syntax]: expected the end of the source, found `const`
//>     help: a bare `P(…)` comes last in its source; or name it, as in `graph name = P(…);`
