// Tokens as people and other programs write them.

//# every_spelling_in_the_field
/* a /* nested */ comment */ P (V(007, do Set (%50 // x%, 1e-3, -0.5) then2), /// no doc
V(2, if C() then-1else-1) :: V(-1, end) :: nil)
//> 1..26 warning[same-branches]: both branches go to vertex -1
//>     help: change one target, or write `goto -1`
//$ run --answers=t
//> act Set("50 // x", 0.001, -0.5)
//> check C() -> true
//> vertices 7 2 -1; terminated

//# raw_strings
graph g { do Say(r"C:\new\", r##"é "# /* %"##); }
//$ run
//> act Say("C:\\new\\", "é \"# /* %")
//> vertices 1 2; terminated

//# keywords_as_names_of_calls
graph g { do wait(); if if() { do do(); } }
//$ run --answers=t
//> act wait()
//> check if() -> true
//> act do()
//> vertices 1 2 3 4; terminated

//# markdown_fence
```ig
//> 1..2 error[syntax]: unexpected Markdown fence ```
//>     help: remove the fences around the source
graph g {}
```
//> 1..2 error[syntax]: unexpected Markdown fence ```
//>     help: remove the fences around the source

//# curly_quotes
P(V(1, do Say(“please wait”) then 1), nil)
//> 15..16 error[syntax]: unexpected curly quote `“` (U+201C)
//>     help: write a straight quote, `"`

//# curly_quote_closes_a_string
graph g { do Say("Hi”); do Say("Bye"); }
//> 21..22 error[syntax]: unexpected curly quote `”` (U+201D)
//>     help: write a straight quote, `"`

//# curly_quotes_in_a_string_are_text
graph g { do Say("“hi”, he said"); do Say("a); }
//> 43..49 error[syntax]: this string does not end
//>     help: close it with `"`

//# question_mark
graph g { do Say("5”, please"); do A(?); }
//> 38..39 error[syntax]: unexpected character `?`
//>     help: there is no `?` operator: a failure passes on by itself, and `if let` opens an `Option`

//# single_quotes
graph g { do Say('wait for me'); }
//> 18..19 error[syntax]: unexpected quote `'`
//>     help: write a string in double quotes

//# unicode_minus
P(V(1, do Move(−1) then 1), nil)
//> 16..17 error[syntax]: unexpected Unicode minus or dash `−` (U+2212)
//>     help: write the ASCII minus, `-`

//# point_without_digits
P(V(1, do Move(1.) then 1), nil)
//> 16..18 error[syntax]: `1.` is not a number
//>     help: a point needs digits on both sides: write `1.0`

//# number_with_unit
P(V(1, do Move(5m) then 1), nil)
//> 16..18 error[syntax]: `5m` is not a number
//>     help: write `5min` for minutes, or just `5` for a distance

//# bad_escape
P(V(1, do Say("C:\data") then 1), nil)
//> 18..20 error[syntax]: `\d` does not start a valid escape
//>     help: write a backslash as `\\`; the other escapes are `\"`, `\n`, `\r`, `\t`, `\0`, `\x7f` and `\u{e9}`

//# string_does_not_end
P(V(1, do Say("a) then 2),
//> 15..27 error[syntax]: this string does not end
//>     help: close it with `"`
  V(2, do Say("b") then 1) :: nil)

//# raw_string_does_not_end
graph g { do Say(r##"a"#); }
//> 18..29 error[syntax]: this string does not end
//>     help: close it with `"##`

//# percent_string_does_not_end
P(V(1, do Say(%a) then 1), nil)
//> 15..32 error[syntax]: this string does not end
//>     help: close it with `%`

//# comment_does_not_end
graph g { call later(); /* to do
//> 25..33 error[syntax]: this comment does not end
//>     help: close it with `*/`
}
subgraph later {}

//# comment_with_a_hash
graph g {
    # wait for the door
//> 5..6 error[syntax]: unexpected character `#`
//>     help: a comment starts with `//`, and an option with `#![`
    do A();
}

//# rust_path
graph g { do A($crate::MAX); }
//> 16..17 error[syntax]: unexpected character `$`
//>     help: a graph cannot name Rust's values: pass the value as a literal, or as a parameter of the graph

//# two_points
graph g { do A(1.2.3); }
//> 16..21 error[syntax]: `1.2.3` is not a number
//>     help: a number has one point at most: put `,` between two, or `..` for a range
