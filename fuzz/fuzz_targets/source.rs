//! No bytes make the compiler panic or hang. What passes the checks emits Rust that parses, and
//! runs; what parses is formatted to the same graphs. Seed it with `examples/graphs`.
#![no_main]

use ig_compiler::internal::{
    Compilation, Input, Opened, Request, Route, Selection, Shape, assert_invariants, compile,
    format, likely_names, module,
};
use ig_compiler::{Interpreter, TimedInterpreter};
use ig_runtime::Status;
use ig_runtime::testing::{Rig, Script};
use std::time::Duration;

fn input(bytes: &[u8]) -> Input {
    Input { path: "task.ig".into(), route: Route::File, contents: Opened::new("task", bytes) }
}

fn check(bytes: &[u8]) -> Compilation {
    let reader = |_: &_| Err(std::io::ErrorKind::NotFound.into());
    compile(Request { roots: vec![input(bytes)], robot: None, sealed: false, reader: &reader })
}

fn fingerprints(compilation: &Compilation) -> Option<Vec<u64>> {
    compilation
        .checked()
        .map(|program| program.graphs.iter().map(|graph| graph.fingerprint).collect())
}

/// Lets the machine come some way, and then cancels it.
fn run_with_a_clock(start: Interpreter, script: Script) {
    let mut machine = TimedInterpreter::new(start).unwrap();
    let mut rig = Rig::new(script.cancel_at(Duration::from_secs(1)));
    let mut robots = Vec::from_iter((0..machine.robots()).map(|number| rig.member(number)));
    for _ in 0..100 {
        if rig.step(&mut machine, &mut robots[..]) == Ok(Status::Waiting) {
            rig.pass_time(&machine);
        }
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let compilation = check(bytes);
    assert_invariants(&compilation);
    for diagnostic in compilation.diagnostics.iter().take(5) {
        assert!(
            !diagnostic
                .to_string()
                .chars()
                .any(|character| character.is_control() && character != '\n')
        );
    }
    likely_names(&compilation);
    if let Ok(formatted) = format(input(bytes)) {
        assert_eq!(fingerprints(&check(&formatted.bytes)), fingerprints(&compilation));
        assert!(!format(input(&formatted.bytes)).unwrap().is_changed());
    }
    if let Some(program) = compilation.checked() {
        // It panics unless syn parses what it wrote.
        module(
            &program,
            Selection { graph: None, shape: bytes.len().is_multiple_of(2).then_some(Shape::Table) },
        );
        for graph in program.graphs.ids() {
            let mut start = Interpreter::blank(&program, graph);
            let mut script = Script::new().answers([true, false, true]);
            match program.graphs[graph].first_concurrency {
                Some(_) => run_with_a_clock(start, script),
                None => drop(start.run_for(&mut script, 100)),
            }
        }
    }
});
