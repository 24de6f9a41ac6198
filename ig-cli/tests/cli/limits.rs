//! At each limit everything works, and past it the source is refused.

use crate::{Folder, codes};

fn chain(vertices: usize) -> String {
    let rest: String =
        (2..vertices).map(|index| format!("V({index},do A()then {})::", index + 1)).collect();
    format!("P(V(1,goto 2),{rest}V({vertices},end)::nil)")
}

#[test]
fn nesting_stops_at_128() {
    let shapes: [fn(usize) -> String; 7] = [
        |depth| format!("graph g {{ do A({}1{}); }}", "(".repeat(depth), ")".repeat(depth)),
        |depth| {
            format!("graph g {{ {} do A(); {} }}", "if true {".repeat(depth), "}".repeat(depth))
        },
        |depth| format!("graph g {{ var b = true; do A({}b); }}", "!".repeat(depth)),
        |depth| format!("graph g {{ var n = 1; do A(n{}); }}", " + n".repeat(depth)),
        |depth| format!("graph g {{ do A({}true{}); }}", "C(".repeat(depth), ")".repeat(depth)),
        |depth| format!("{}{} graph g {{}}", "/*".repeat(depth), "*/ ".repeat(depth)),
        |depth| {
            (1..depth)
                .map(|level| {
                    format!("subgraph s{level} {{ if true {{ call s{}(); }} }}", level + 1)
                })
                .collect::<String>()
                + &format!("subgraph s{depth} {{}} graph g {{ call s1(); }}")
        },
    ];
    for shape in shapes {
        let folder = Folder::with(&[("a.ig", shape(128))]);
        folder.ig(&format!("run a.ig --answers={}", "t,".repeat(128))).is(0, "terminated");
        folder.ig("build a.ig").is(0, "pub struct G");
        assert_eq!(codes(shape(129)), "limit-exceeded");
        assert_eq!(codes(shape(5_000)), "limit-exceeded");
    }
}

#[test]
fn a_chain_of_use_stops_at_128() {
    let folder = Folder::with(&[("129.ig", "const END = 1;")]);
    (0..129).for_each(|index| {
        folder.write(&format!("{index}.ig"), format!("use \"{}.ig\";", index + 1))
    });
    folder.ig("check 1.ig").is(0, "0 errors");
    folder.ig("check 0.ig").is(1, "limit-exceeded");
}

#[test]
fn a_graph_has_at_most_100_000_vertices() {
    Folder::with(&[("a.ig", chain(100_000))]).ig("run a.ig").is(0, "terminated at vertex 100000");
    assert_eq!(codes(chain(100_001)), "limit-exceeded");
}

#[test]
fn flat_chains_are_not_nesting() {
    let arms = " else if n == 1 { do A(); }".repeat(5000);
    let constants: String =
        (0..5000).map(|index| format!("const C{index} = C{} + 1;", index + 1)).collect();
    let source = format!(
        "{constants} const C5000 = 0; graph g {{ var n = C0; if n == 0 {{}}{arms} else {{ do B(n); }} }}"
    );
    Folder::with(&[("a.ig", source)]).ig("run a.ig").is(0, "act B(5000)");
}

#[test]
fn subgraphs_that_double_are_refused_before_they_are_expanded() {
    let levels: String = (0..100)
        .map(|level| format!("subgraph s{} {{ call s{level}(); call s{level}(); }}", level + 1))
        .collect();
    assert_eq!(
        codes(format!("subgraph s0 {{}} {levels} graph g {{ call s100(); }}")),
        "limit-exceeded"
    );
}

#[test]
fn wide_expressions_count_each_time_they_are_expanded() {
    let levels: String = (0..13)
        .map(|level| format!("subgraph s{} {{ call s{level}(); call s{level}(); }}", level + 1))
        .collect();
    let source = |width| {
        let action = format!("do A({}1);", "1, ".repeat(width));
        format!("subgraph s0 {{ {action} }} {levels} graph g {{ call s13(); }}")
    };
    assert_eq!([1200, 1230].map(|width| codes(source(width))), ["", "limit-exceeded"]);
}

#[test]
fn a_file_has_at_most_16_mib_and_a_long_line_gets_a_short_excerpt() {
    let padded =
        |length: usize| format!("/*{}*/ graph g {{ do A(nope); }}", "é".repeat(length / 2));
    let done = Folder::with(&[("a.ig", padded(2 << 20))]).ig("check a.ig");
    done.is(1, "a.ig:1:1048597");
    assert!(done.err.len() < 1000);
    assert_eq!(codes(padded(16 << 20)), "limit-exceeded");
}

#[test]
fn a_call_has_at_most_10_000_arguments() {
    let call = |count| format!("graph g {{ do A({}); }}", "1,".repeat(count));
    assert_eq!([10_000, 10_001].map(|count| codes(call(count))), ["", "limit-exceeded"]);
    let set = format!("robot {{ action A(n: i64 in [{}]); }}", "1,".repeat(10_001));
    assert_eq!(codes(set), "");
}

#[test]
fn a_file_with_too_many_tokens_is_refused_before_it_is_parsed() {
    let statements = format!("subgraph s {{ {} }}", "n=n;".repeat(91_000)).repeat(11);
    let terms = format!("const C = {}1;", "1+".repeat(100)).repeat(50_000);
    for (source, message) in [(statements, "1,000,000 vertices"), (terms, "10,000,000 words")] {
        // The parser would stop at once, at the `=`.
        Folder::with(&[("a.ig", format!("= {source}"))]).ig("check a.ig").is(1, message);
    }
}
