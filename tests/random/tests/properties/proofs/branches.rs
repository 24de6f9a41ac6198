//! Rules, contracts, assertions, faults and deadlocks, in programs with branches and data.

use super::brute::{is_broken, machine, search};
use super::seeds;
use super::watcher::{Watched, Watcher};
use ig_compiler::internal::{Checked, GraphId, cover};
use ig_random_tests::{Claim, compile, risky, risky_robot};
use ig_runtime::Status;
use ig_runtime::testing::{Rig, Script};
use std::cell::RefCell;

/// The program with no regard to its proofs. A failed `assert` sets `broken`.
fn runnable(source: &str) -> Option<Checked> {
    let visible = |line: &str| match line.strip_prefix("assert ") {
        Some(test) => format!("if !({}) {{ broken = true; }}", test.trim_end_matches(';')),
        None => line.replace("shared var count", "pub shared var broken = false; shared var count"),
    };
    let mut compilation = compile(&Vec::from_iter(source.lines().map(visible)).join("\n"));
    compilation.ignore_rules();
    compilation.checked()
}

/// Whether a script, run as `ig run` would, breaks the claim. The program has more steps than its source.
fn breaks(program: &Checked, claim: Claim, args: &[String]) -> bool {
    let script = Script::from_args(args).unwrap();
    let (mut machine, mut rig) =
        (machine(program, script.parameters()[0].1.clone()), Rig::new(script.clone()));
    let watchers = [(); 2].map(|()| RefCell::new(Watcher::new(claim)));
    let mut robots = [0, 1].map(|number| Watched(rig.member(number), &watchers[number]));
    let most = script
        .max_steps()
        .map_or(10_000, |steps| 1 + if claim == Claim::Assert { 2 * steps + 4 } else { steps });
    while rig.steps() < most {
        let status = rig.step(&mut machine, &mut robots);
        let has_ended = !matches!(status, Ok(Status::Stepped | Status::Waiting));
        watchers
            .iter()
            .filter(|_| has_ended)
            .for_each(|it| it.borrow_mut().conclude(status.as_ref().err()));
        let is_waiting = status == Ok(Status::Waiting);
        // A ring counts even if a timer would end it. It takes two that wait, or one that waits for itself.
        if is_broken(claim, &machine, &watchers, is_waiting)
            || claim == Claim::NoDeadlock && !machine.lock_waits().is_empty()
        {
            return true;
        }
        if has_ended || is_waiting && !rig.pass_time(&machine) {
            break;
        }
    }
    false
}

#[test]
fn nothing_that_passed_breaks_and_every_command_breaks_what_it_says() {
    let (mut passed, mut exhausted, mut replayed, mut confirmed, mut false_alarms) =
        (0, 0, 0, 0, 0);
    for seed in seeds(150) {
        let claim = Claim::ALL[seed as usize % Claim::ALL.len()];
        let source = risky_robot(claim) + &risky(seed, claim);
        let Some(program) = runnable(&source) else { continue };
        let diagnostics = compile(&source).diagnostics;
        let is_about_claim = |code| (code == "deadlock") == (claim == Claim::NoDeadlock);
        let errors = Vec::from_iter(
            diagnostics.iter().filter(|it| it.is_error() && is_about_claim(it.code())),
        );
        let scripts = Vec::from_iter(
            errors.iter().filter_map(|it| Some((it, it.report().run.as_ref()?.script.as_ref()?))),
        );
        for (error, script) in &scripts {
            assert!(breaks(&program, claim, script), "seed {seed}: {error}\n{source}");
        }
        if !scripts.is_empty() {
            replayed += 1;
            continue;
        }
        let (is_broken, is_complete) =
            search(&program, claim, if errors.is_empty() { 1000 } else { 4000 });
        assert!(
            !is_broken || !errors.is_empty(),
            "seed {seed} passed, and can be broken:\n{source}"
        );
        exhausted += usize::from(errors.is_empty() && is_complete);
        *match errors.first() {
            None => &mut passed,
            Some(_) if is_broken => &mut confirmed,
            Some(error) => {
                println!("seed {seed} may be a false alarm: {error}\n{source}");
                &mut false_alarms
            }
        } += 1;
    }
    let tally = format!(
        "{passed} passed, {exhausted} of them with every run tried; {replayed} were refused with a command and {confirmed} rightly without; {false_alarms} were false alarms"
    );
    println!("{tally}");
    assert!(
        passed > 80 && replayed > 30 && false_alarms * 100 <= 9 * (passed + false_alarms),
        "{tally}"
    );
}

#[test]
fn the_scripts_of_cover_run_to_their_ends_and_leave_few_edges() {
    let (mut edges, mut left) = (0, 0);
    for seed in seeds(20) {
        let source = risky_robot(Claim::NoDeadlock) + &risky(seed, Claim::Finally);
        let Some(program) = compile(&source).checked() else { continue };
        let graph = &program.graphs[GraphId::default()];
        let (coverage, mut taken) = (cover(&program, graph), Vec::new());
        for args in &coverage.scripts {
            let script = Script::from_args(args).unwrap();
            let (mut machine, mut rig) =
                (machine(&program, script.parameters()[0].1.clone()), Rig::new(script.clone()));
            let mut robots = rig.team::<2>();
            machine.take_trail();
            let outcome = rig.run(&mut machine, &mut robots).map(|it| it.as_str());
            assert!(
                script.max_steps().is_some() || outcome != Ok("waiting"),
                "seed {seed}: {args:?}\n{source}"
            );
            taken.extend(machine.take_trail().into_iter().map(|edge| edge.0));
        }
        for at in graph.vertices.ids().filter(|&at| !graph.vertices[at].body.branches().is_empty())
        {
            let is_claimed = coverage.missed.iter().all(|it| it.from != at);
            assert!(
                !is_claimed || taken.contains(&at),
                "seed {seed}: vertex {}\n{source}",
                graph.vertices[at].number
            );
        }
        (edges, left) = (
            edges + coverage.edges,
            left + coverage.missed.iter().filter(|it| !it.is_impossible).count(),
        );
    }
    println!("{left} of {edges} edges were not reached");
    assert!(edges > 500 && left * 100 < edges * 6, "{left} of {edges} edges were not reached");
}
