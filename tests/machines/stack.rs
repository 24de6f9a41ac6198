//! The deepest plans, on a host with a small stack. An overflow would abort these tests.

use ig_compiler::Checker;
use ig_runtime::Status;
use ig_runtime::testing::Script;
use std::thread;

/// What the manual says that a host needs.
const HOST_STACK: usize = 512 << 10;
const ROBOT: &str = "robot {
    action Use(x: i64); action Mark(); condition Is(b: bool); sensor Next(x: i64) -> i64;
    rule never Use(-1) between Mark and Use;
}";

/// The ways to nest an `i64` expression, with the levels that each takes.
const NESTINGS: [(&str, &str, usize); 7] = [
    ("Next(", ")", 1),
    ("(", ")", 1),
    ("- ", "", 1),
    ("", " + n", 1),
    ("n + (", ")", 2),
    ("Next(n + n * -", ")", 4),
    ("(", " as f64 as i64)", 3),
];
const BLOCKS: [(&str, &str); 5] = [
    ("if Is(true) {", "}"),
    ("retry 2 {", "}"),
    ("for _ in 0..1 {", "}"),
    ("try {", "} else {}"),
    ("if n > 9 {} else {", "}"),
];

fn nest((open, close): (&str, &str), depth: usize, inside: &str) -> String {
    format!("{}{inside}{}", open.repeat(depth), close.repeat(depth))
}

/// Checks, starts, runs, prints and drops a plan. Returns the code of its first error.
fn host(source: String) -> Option<&'static str> {
    let work = move || match Checker::new(ROBOT).check("plan.ig", &source) {
        Ok(plan) => {
            let mut machine = plan.start(&[("n", 0.into())]).unwrap().clone();
            let mut robot = Script::new().answers([true; 500]).sense("Next", [0; 500]);
            assert_eq!(machine.run(&mut robot), Ok(Status::Terminated));
            assert!(format!("{plan:?} {machine:?}").len() > 1);
            None
        }
        Err(errors) => Some(errors[0].code()).filter(|_| errors.to_string().contains("plan.ig")),
    };
    thread::Builder::new().stack_size(HOST_STACK).spawn(work).unwrap().join().unwrap()
}

#[test]
fn every_kind_of_nesting_at_its_limit_runs() {
    for ((open, close, levels), block) in NESTINGS.into_iter().zip(BLOCKS.into_iter().cycle()) {
        let source = |depth| {
            let statement = format!("do Use({});", nest((open, close), depth, "n"));
            format!("graph g(n: i64) {{ {} }}", nest(block, 128, &statement))
        };
        assert_eq!(host(source(128 / levels)), None, "{open}");
        assert_eq!(host(source(128 / levels + 1)), Some("limit-exceeded"), "{open}");
    }
}

#[test]
fn every_kind_of_test_at_its_limit_runs() {
    for nesting in [("", " && Is(true)"), ("", " || Is(true)"), ("!!", ""), ("Is(", ")")] {
        let test = nest(nesting, if nesting.0 == "!!" { 63 } else { 127 }, "Is(true)");
        assert_eq!(host(format!("graph g(n: i64) {{ wait {test}; }}")), None, "{nesting:?}");
    }
}

#[test]
fn the_deepest_calls_of_the_deepest_subgraphs_run() {
    let subgraph = |level: usize| {
        let call = format!("call s{}(n);", level + 1);
        format!("subgraph s{level}(n: i64) {{ {} }}", nest(("if n == 0 {", "}"), 128, &call))
    };
    let subgraphs: String = (1..128).map(subgraph).collect();
    let last = format!("subgraph s128(n: i64) {{ do Use({}); }}", nest(("Next(", ")"), 128, "n"));
    assert_eq!(host(format!("{subgraphs} {last} graph g(n: i64) {{ call s1(n); }}")), None);
}

#[test]
fn what_only_the_parser_can_refuse_is_an_error() {
    let climb = nest(("Is(true || true && n == n + n * -", ")"), 128, "n");
    let cases = [
        (format!("wait {climb};"), "limit-exceeded"),
        (format!("wait {};", nest(("Is(", ")"), 1000, "true")), "limit-exceeded"),
        (format!("wait {climb} @;"), "syntax"),
    ];
    for (statement, code) in cases {
        for block in BLOCKS {
            assert_eq!(
                host(format!("graph g(n: i64) {{ {} }}", nest(block, 128, &statement))),
                Some(code)
            );
        }
    }
}

#[test]
fn files_are_read_on_the_callers_thread() {
    let caller = thread::current().id();
    let checker = Checker::new(ROBOT).allow_use(move |_| {
        assert_eq!(thread::current().id(), caller);
        Ok("const N = 1;".into())
    });
    checker.check("plan.ig", "use \"n.ig\"; graph g { do Use(N); }").unwrap();
}

#[test]
#[should_panic = "the reader's own"]
fn a_panic_in_the_reader_reaches_the_caller() {
    let checker = Checker::new(ROBOT).allow_use(|_| panic!("the reader's own"));
    let _ = checker.check("plan.ig", "use \"n.ig\";");
}
