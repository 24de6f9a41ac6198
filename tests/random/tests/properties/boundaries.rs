//! `equiv` and `cover` against brute force, where few numbers lie between or beyond the constants.

use crate::robots::play;
use ig_compiler::internal::{Checked, GraphId, Verdict, cover, equiv};
use ig_random_tests::checked;

const FLOATS: [f64; 14] = [
    f64::MIN,
    -1.7976931348623155e308,
    -1.0000000000000002,
    -0.9999999999999999,
    -5e-324,
    0.0,
    5e-324,
    1e-323,
    0.5,
    0.9999999999999998,
    0.9999999999999999,
    1.0000000000000002,
    1.7976931348623153e308,
    f64::MAX,
];
const INTEGERS: [i64; 8] = [i64::MIN + 1, i64::MIN + 3, -1, 0, 1, 2, i64::MAX - 2, i64::MAX];

/// The finite values on and within two steps of `constants`, and some round ones.
fn floats_near(constants: &[f64]) -> Vec<String> {
    let near = |&it: &f64| {
        [it.next_down().next_down(), it.next_down(), it, it.next_up(), it.next_up().next_up()]
    };
    let values = constants.iter().flat_map(near).chain([-1.0, -0.0, 0.0, 1.0]);
    values.filter(|value| value.is_finite()).map(|value| format!("{value:?}")).collect()
}

fn integers_near(constants: &[i64]) -> Vec<String> {
    let near = |&it: &i64| (-2..=2).filter_map(move |offset| it.checked_add(offset));
    constants.iter().flat_map(near).map(|value| value.to_string()).collect()
}

fn calls(program: &Checked, script: &[String]) -> String {
    let trace = play(program, script);
    format!("{:?} {}", Vec::from_iter(trace.events.iter().map(ToString::to_string)), trace.end)
}

/// Compares `if test { do Use(x); }` with the same for each of `values` in the place of `x`.
/// Returns how many of those are equivalent.
fn compare(ty: &str, test: &str, values: &[String]) -> usize {
    // `Log` faults on an infinity, so that no infinity can stand in for a finite value.
    let program = |argument: &str| {
        checked(&format!(
            "robot {{ action Log(x: {ty}); action Use(x: {ty}); sensor S() -> {ty}; }}
             graph g {{ var x = S(); do Log(x); if {test} {{ do Use({argument}); }} }}"
        ))
    };
    let behaviour = |program: &Checked| -> Vec<String> {
        values.iter().map(|value| calls(program, &[format!("--sense=S={value}")])).collect()
    };
    let original = program("x");
    let expected = behaviour(&original);
    let is_reachable = expected.iter().any(|run| run.contains("Use"));
    let missed = cover(&original, &original.graphs[GraphId::default()]).missed;
    assert_eq!(missed.is_empty(), is_reachable, "{test}");

    let is_equivalent = |value: &&String| {
        let changed = program(value);
        match equiv([
            (&original, &original.graphs[GraphId::default()]),
            (&changed, &changed.graphs[GraphId::default()]),
        ]) {
            Verdict::Equivalent => assert_eq!(behaviour(&changed), expected, "{test}, {value}"),
            Verdict::Different { script, .. } => {
                assert_ne!(calls(&original, &script), calls(&changed, &script), "{test}, {value}");
                return false;
            }
            Verdict::Undecided { reason } => panic!("{test}, {value}: {reason}"),
        }
        true
    };
    values.iter().filter(is_equivalent).count()
}

fn compare_all<T: std::fmt::Debug + Copy>(
    ty: &str,
    constants: &[T],
    near: fn(&[T]) -> Vec<String>,
) {
    let mut equivalent = 0;
    for (index, &low) in constants.iter().enumerate() {
        for operator in ["<", ">", "=="] {
            equivalent += compare(ty, &format!("x {operator} {low:?}"), &near(&[low]));
        }
        for &high in constants.iter().skip(index + 1).take(3) {
            equivalent += compare(ty, &format!("x > {low:?} && x < {high:?}"), &near(&[low, high]));
        }
    }
    assert!(equivalent > constants.len(), "only {equivalent} pairs were equivalent");
}

#[test]
fn verdicts_hold_for_floats_next_to_each_constant() {
    compare_all("f64", &FLOATS, floats_near);
}

#[test]
fn verdicts_hold_for_integers_next_to_each_constant() {
    compare_all("i64", &INTEGERS, integers_near);
}
