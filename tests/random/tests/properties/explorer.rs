//! `cover` and `equiv` against brute force.

use crate::robots::{Trace, every_run, play};
use fastrand::Rng;
use ig_compiler::internal::{
    Checked, Coverage, Graph, GraphId, Missed, Verdict, VertexExit, VertexId, cover, equiv,
};
use ig_random_tests::{Style, TAME, checked, compile, paper, robot, structured};
use std::collections::BTreeSet;

fn source(seed: u64) -> String {
    if seed.is_multiple_of(3) {
        paper(seed, 8).0
    } else {
        structured(seed, Style { has_inputs: seed % 3 == 2, ..TAME })
    }
}

pub fn find_missed<'a>(
    coverage: &'a Coverage,
    graph: &Graph,
    from: VertexId,
    exit: VertexExit,
) -> Option<&'a Missed> {
    let edge = (from, Some(graph.edge(from, exit).to), graph.label(from, exit));
    coverage.missed.iter().find(|it| (it.from, it.to, it.label.as_deref()) == edge)
}

#[test]
fn scripts_take_the_edges_that_they_claim_and_no_run_takes_an_impossible_one() {
    let mut impossible = 0;
    for seed in 0..180 {
        let (source, mut possible) = (source(seed), BTreeSet::new());
        let program = checked(&(robot("") + &source));
        let graph = &program.graphs[GraphId::default()];
        let coverage = cover(&program, graph);
        // As pairs of vertices, which is all that a run shows. A `wait` that stays takes no step.
        let pairs = |keep: &dyn Fn(VertexId, VertexExit) -> bool| -> BTreeSet<_> {
            let exits = graph
                .vertices
                .ids()
                .flat_map(|from| graph.exits(from).map(move |exit| (from, exit)));
            exits
                .filter(|&(from, exit)| keep(from, exit))
                .map(|(from, exit)| (from, graph.edge(from, exit).to))
                .collect()
        };
        let missed = |from, exit| find_missed(&coverage, graph, from, exit);
        let taken: BTreeSet<_> =
            coverage.scripts.iter().flat_map(|script| play(&program, script).edges).collect();
        assert_eq!(taken, pairs(&|from, exit| missed(from, exit).is_none()), "{source}");
        every_run(&program, 5, &mut |trace| possible.extend(&trace.edges));
        assert!(
            possible.is_subset(&pairs(
                &|from, exit| missed(from, exit).is_none_or(|edge| !edge.is_impossible)
            )),
            "{source}"
        );
        impossible += coverage
            .missed
            .iter()
            .filter(|edge| edge.is_impossible && !graph.vertices[edge.from].body.can_wait())
            .count();
    }
    assert!(impossible > 30, "only {impossible} edges were impossible");
}

fn observed(trace: &Trace) -> String {
    let events: Vec<String> = trace.events.iter().map(ToString::to_string).collect();
    format!("{events:?} {}", if trace.end == "fail" { "fault" } else { trace.end })
}

fn behaviour(program: &Checked) -> Vec<String> {
    let mut runs = Vec::new();
    every_run(program, 5, &mut |trace| runs.push(observed(trace).replace("-0.0", "0.0")));
    runs
}

/// The source with one small change, which may or may not matter.
fn mutate(source: &str, rng: &mut Rng) -> String {
    let swaps = [
        ("Grab()", "Release()"),
        ("1", "2"),
        ("true", "false"),
        ("&&", "||"),
        ("skip;", "do Grab();"),
        ("retry 2", "retry 3"),
        ("<", "<="),
        ("Ready()", "!!Ready()"),
        ("break;", "continue;"),
        ("\n}", "\nvar _late = 0; }"),
    ];
    let places = swaps
        .iter()
        .flat_map(|(old, new)| source.match_indices(old).map(move |(at, _)| (at, old, new)));
    rng.choice(places.collect::<Vec<_>>()).map_or(source.into(), |(at, old, new)| {
        [&source[..at], new, &source[at + old.len()..]].concat()
    })
}

#[test]
fn equivalent_graphs_behave_alike_and_every_witness_tells_them_apart() {
    let mut verdicts = [0; 2];
    for seed in 0..240 {
        let original = source(seed);
        let changed = mutate(&original, &mut Rng::with_seed(seed));
        let (first, Some(second)) =
            (checked(&(robot("") + &original)), compile(&(robot("") + &changed)).checked())
        else {
            continue;
        };
        assert_eq!(
            equiv([(&first, &first.graphs[GraphId::default()]); 2]),
            Verdict::Equivalent,
            "{original}"
        );
        match equiv([
            (&first, &first.graphs[GraphId::default()]),
            (&second, &second.graphs[GraphId::default()]),
        ]) {
            Verdict::Equivalent => {
                assert!(behaviour(&first) == behaviour(&second), "{original}\n{changed}");
                verdicts[0] += 1;
            }
            Verdict::Different { script, .. } => {
                assert_ne!(
                    observed(&play(&first, &script)),
                    observed(&play(&second, &script)),
                    "{original}\n{changed}"
                );
                verdicts[1] += 1;
            }
            Verdict::Undecided { .. } => assert!(seed % 3 != 0, "{original}\n{changed}"),
        }
    }
    assert!(verdicts.iter().all(|&count| count > 40), "{verdicts:?}");
}
