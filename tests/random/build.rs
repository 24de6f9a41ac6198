//! Compiles random programs in each shape, for the tests to hold against the interpreter.

#[path = "src/lib.rs"]
#[allow(dead_code, unused_imports)]
mod programs;

use ig_compiler::internal::{Selection, Shape, module};
use std::fmt::Write;

const PROGRAMS: u64 = 36;
const CONCURRENT_PROGRAMS: u64 = 12;
const TYPED_PROGRAMS: u64 = 16;

fn main() {
    println!("cargo::rerun-if-changed=src");
    sequential();
    concurrent();
    typed(false);
    typed(true);
}

fn emit(source: &str, shape: Option<Shape>) -> String {
    module(&programs::checked(source), Selection { graph: None, shape })
}

fn write(name: &str, text: &str) {
    let folder = std::path::PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
    std::fs::write(folder.join(name), text).unwrap();
}

/// Programs with data. On the scheduler, every other one has branches, and so has no twin in Rust.
fn typed(is_timed: bool) {
    let (name, option, robot) = if is_timed {
        ("typed_timed", "#![async(shared)] #![serde]", programs::typed_robot("clock;"))
    } else {
        ("typed", "#![async] #![serde]", programs::typed_robot(""))
    };
    let (mut code, mut twins, mut cases) =
        (emit(&format!("{option} #![dynamic] {robot}"), None), String::new(), String::new());
    // To search further, set this to any other number.
    println!("cargo::rerun-if-env-changed=IG_FIRST_SEED");
    let first = std::env::var("IG_FIRST_SEED").map_or(0, |it| it.parse().unwrap())
        + u64::from(is_timed) * 100;
    for seed in first..first + TYPED_PROGRAMS / (1 + u64::from(is_timed)) {
        let is_concurrent = is_timed && seed % 2 == 1;
        let programs::Twins { ig, rust } = programs::typed(seed, is_concurrent);
        let source = format!("{option} #![extern_robot(super::Robot)] {robot}{ig}");
        let shape = [Shape::Fused, Shape::Table, Shape::Arms][seed as usize % 3];
        writeln!(
            code,
            "/// A random program.\npub mod program{seed} {{ {} }}",
            emit(&source, Some(shape))
        )
        .unwrap();
        let twin = if is_concurrent {
            "None".into()
        } else {
            format!("Some(|robot, n, orders| shown(twin{seed}::task(robot, n, orders)))")
        };
        if !is_concurrent {
            writeln!(twins, "mod twin{seed} {{ use super::*; {rust} }}").unwrap();
        }
        writeln!(cases, "case!(crate::{name}::program{seed}::Task, {twin}, {source:?}),").unwrap();
    }
    let methods = programs::TYPES.iter().enumerate().map(|(index, (ty, taken))| {
        format!("show{index}(value: {taken}) -> (); read{index}() -> {ty}; make{index}() -> {ty};")
    });
    write(&format!("{name}.rs"), &code);
    let methods = String::from_iter(methods);
    write(
        &format!("{name}_twins.rs"),
        &format!(
            "{twins} async_robot! {{ {methods} }} pub fn cases() -> Vec<Case> {{ vec![{cases}] }}"
        ),
    );
}

fn concurrent() {
    let robot = programs::TIMED_ROBOT;
    let (mut code, mut cases) =
        (emit(&format!("#![async(shared)] #![dynamic] {robot}"), None), String::new());
    for seed in 0..CONCURRENT_PROGRAMS {
        let (is_fragile, shape) =
            (seed % 3 > 0, if seed % 4 < 2 { Shape::Arms } else { Shape::Table });
        let body = programs::concurrent(seed, is_fragile);
        let source =
            format!("#![async(shared)] #![serde] #![extern_robot(super::Robot)] {robot}{body}");
        writeln!(
            code,
            "/// A random program.
pub mod program{seed} {{ {} }}",
            emit(&source, Some(shape))
        )
        .unwrap();
        let robots = if seed % 2 == 1 { "team" } else { "solo" };
        writeln!(
            cases,
            "case!(crate::timed::program{seed}::Task, {robots}, {is_fragile}, {body:?}),"
        )
        .unwrap();
    }
    assert!(code.contains("kinds_from_"), "no table has so many kinds that they are shared out");
    write("timed.rs", &code);
    write("timed_cases.rs", &format!("[{cases}]"));
}

fn sequential() {
    let mut code = emit(&format!("#![async] #![dynamic] {}", programs::robot("")), None);
    let mut cases = String::new();
    for seed in 0..PROGRAMS {
        let body = if seed == 1 {
            programs::staged(8)
        } else if seed % 4 == 0 {
            programs::paper(seed, 12).0
        } else {
            programs::structured(seed, programs::WILD)
        };
        let source = format!(
            "#![async] #![serde] #![extern_robot(super::Robot)] {}{body}",
            programs::robot("")
        );
        let arguments = if seed % 4 == 0 { "" } else { "2" };
        // Plain arms are the fused ones less their `run`, so a third of the programs will do.
        let arms = (seed % 3 == 0).then_some(("arms", Shape::Arms));
        for (name, shape) in
            [("fused", Shape::Fused), ("table", Shape::Table)].into_iter().chain(arms)
        {
            writeln!(
                code,
                "/// A random program.\npub mod {name}{seed} {{ {} }}",
                emit(&source, Some(shape))
            )
            .unwrap();
            writeln!(cases, "case!(generated::{name}{seed}::Task::new({arguments}), {source:?}),")
                .unwrap();
        }
    }
    assert!(code.contains("kinds_from_"), "no table has so many kinds that they are shared out");
    write("generated.rs", &code);
    write("cases.rs", &format!("[{cases}]"));
}
