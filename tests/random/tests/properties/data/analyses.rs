//! Rules, `cover` and `equiv` on programs with data, against random runs.

use super::giver::{Giver, sample};
use crate::explorer::find_missed;
use crate::robots::play;
use fastrand::Rng;
use ig_compiler::Interpreter;
use ig_compiler::internal::{Checked, GraphId, Verdict, VertexId, cover, equiv};
use ig_random_tests::{compile, pick, typed, typed_robot};
use ig_runtime::Status;
use ig_runtime::dynamic::Value;

/// The programs that are valid, of `count`. To search further, set `IG_FIRST_SEED` to any other number.
fn programs(count: u64) -> impl Iterator<Item = (String, Checked)> {
    let first = option_env!("IG_FIRST_SEED").map_or(0, |it| it.parse().unwrap());
    (first..first + count).map(|seed| typed(seed, false).ig).filter_map(|body| {
        let program = compile(&(typed_robot("") + &body)).checked()?;
        Some((body, program))
    })
}

/// A run's calls followed by its ending, and its steps.
fn random_run(program: &Checked, seed: u64) -> (Vec<String>, Vec<(VertexId, VertexId)>) {
    let (rng, graph) = (&mut Rng::with_seed(seed), &program.graphs[GraphId::default()]);
    let names = graph.parameters().iter().map(|&id| program.variables[id].name.as_str());
    let values = ["u8", "Vec<Order>"].map(|ty| Value::from_json(&sample(ty, rng)));
    let parameters = Vec::from_iter(names.zip(values));
    let mut machine = Interpreter::new(program, GraphId::default(), &parameters).unwrap();
    let (mut robot, mut steps) = (Giver::new(seed, false), Vec::new());
    let ending = loop {
        let from = machine.position();
        match machine.step(&mut robot) {
            Ok(Status::Terminated) => {
                break format!("{:?}", machine.result()).replace("-0.0", "0.0");
            }
            Ok(_) => steps.push((from, machine.position())),
            Err(_) => break "fault".into(),
        }
    };
    robot.log.push(ending);
    (robot.log, steps)
}

#[test]
fn scripts_take_the_edges_that_they_claim_and_no_run_takes_an_impossible_one() {
    let mut impossible = 0;
    for (body, program) in programs(5) {
        let graph = &program.graphs[GraphId::default()];
        let coverage = cover(&program, graph);
        let edges =
            graph.vertices.ids().flat_map(|at| graph.drawn_exits(at).map(move |exit| (at, exit)));
        let taken = Vec::from_iter(coverage.scripts.iter().flat_map(|it| play(&program, it).edges));
        let mut possible = Vec::new();
        for (from, exit) in edges {
            let missed = find_missed(&coverage, graph, from, exit);
            let step = (from, graph.edge(from, exit).to);
            assert!(missed.is_some() || taken.contains(&step), "{step:?} of {body}");
            if missed.is_some_and(|it| it.is_impossible) {
                impossible += 1;
            } else {
                possible.push(step);
            }
        }
        for seed in 0..300 {
            let stray = random_run(&program, seed).1.into_iter().find(|it| !possible.contains(it));
            assert_eq!(stray, None, "seed {seed} of {body}");
        }
    }
    assert!(impossible > 5, "only {impossible} edges were impossible");
}

#[test]
fn no_run_breaks_a_rule_that_passed() {
    let mut verdicts = [0; 2];
    for (body, program) in programs(10) {
        let runs = Vec::from_iter((0..300).map(|seed| random_run(&program, seed).0));
        let names = runs.iter().flatten().filter_map(|call| Some(call.split_once('[')?.0));
        let actions =
            Vec::from_iter(names.filter(|it| it.starts_with("Show") || it.starts_with("Make")));
        for seed in (0..2).filter(|_| !actions.is_empty()) {
            let rng = &mut Rng::with_seed(seed);
            let [later, earlier] = [(); 2].map(|()| pick(rng, &actions));
            let rule = format!("rule {later} requires {earlier};");
            let is_refused = compile(&(typed_robot(&rule) + &body)).checked().is_none();
            let is_broken = runs.iter().any(|calls| {
                let first = |name| calls.iter().position(|it| it.starts_with(&format!("{name}[")));
                first(later).is_some_and(|at| first(earlier).is_none_or(|other| at <= other))
            });
            assert!(is_refused || !is_broken, "{rule} {body}");
            verdicts[usize::from(is_refused)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 2), "{verdicts:?}");
}

#[test]
fn equivalent_graphs_behave_alike_and_every_witness_tells_them_apart() {
    let swaps = [
        ("Grip::Held", "Grip::Lost"),
        (" < ", " <= "),
        (" + ", " - "),
        ("\"bolt\"", "\"\""),
        ("level: 1,", "level: 2,"),
        ("[3", "[4"),
    ];
    let mut decided = 0;
    for (body, first) in programs(8) {
        let places = swaps
            .iter()
            .flat_map(|&(old, new)| body.match_indices(old).map(move |it| (it.0, old, new)));
        let (at, old, new) = pick(&mut Rng::with_seed(0), &Vec::from_iter(places));
        let changed = [&body[..at], new, &body[at + old.len()..]].concat();
        let Some(second) = compile(&(typed_robot("") + &changed)).checked() else { continue };
        match equiv([&first, &second].map(|it| (it, &it.graphs[GraphId::default()]))) {
            Verdict::Equivalent => {
                let differs =
                    |&seed: &u64| random_run(&first, seed).0 != random_run(&second, seed).0;
                assert_eq!((0..300).find(differs), None, "{body}\n{changed}");
            }
            Verdict::Different { script, .. } => {
                let [one, other] = [&first, &second].map(|it| play(it, &script));
                assert_ne!(
                    (one.events, one.end, one.result),
                    (other.events, other.end, other.result),
                    "{body}\n{changed}"
                );
            }
            Verdict::Undecided { .. } => continue,
        }
        decided += 1;
    }
    assert!(decided > 2, "only {decided} were decided");
}
