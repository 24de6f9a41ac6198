//! No bytes make the compiler panic or hang. What passes the checks emits Rust that parses, and
//! runs; what parses is formatted to the same graphs. Seed it with `examples/graphs`.
#![no_main]

use ig_compiler::Interpreter;
use ig_compiler::internal::{
    Compilation, Input, Opened, Request, Route, Selection, Shape, assert_invariants, compile,
    format, likely_names, module,
};
use ig_runtime::testing::Script;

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
            let _ = Interpreter::blank(&program, graph)
                .run_for(&mut Script::new().answers([true, false, true]), 100);
        }
    }
});
