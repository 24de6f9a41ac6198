//! Generates the machines for every case that has a `run`.

#[allow(dead_code)]
mod case;

use case::Line;
use ig_compiler::Interpreter;
use ig_compiler::internal::{Selection, Shape, module};
use ig_runtime::dynamic::Value;
use std::fmt::Write;

fn main() {
    println!("cargo::rerun-if-changed=.");
    let (mut modules, mut machines) = (String::new(), String::new());
    let files = case::read_all();
    for (number, case) in files.iter().flat_map(|file| &file.cases).enumerate() {
        let runs = Vec::from_iter(case.lines().into_iter().filter_map(|(_, line)| match line {
            Line::Command(command) => Some((command, case::parse_run(command)?)),
            _ => None,
        }));
        // A case with errors fails as a test, which says more than a failed build would.
        let program = (!runs.is_empty()).then(|| case.compile("#![dynamic] ").checked());
        let Some(program) = program.flatten() else { continue };
        for (name, shape) in [("usual", None), ("table", Some(Shape::Table))] {
            let code = module(&program, Selection { graph: None, shape });
            writeln!(modules, "mod {name}{number} {{ {code} }}").unwrap();
            for (command, (graph, script)) in &runs {
                let Ok(graph) = program.pick(*graph) else { continue };
                let given = Vec::from_iter(
                    script.parameters().iter().map(|(name, value)| (name.as_str(), value.clone())),
                );
                let Ok(machine) = Interpreter::new(&program, graph, &given) else { continue };
                // They go through text, since not every value has a literal.
                let arguments = machine.parameters().into_iter().map(|(_, value)| match value {
                    Value::Duration(time) => {
                        format!("std::time::Duration::from_nanos({}),", time.as_nanos())
                    }
                    value => format!("{:?}.parse().unwrap(),", value.to_string()),
                });
                let new = format!(
                    "{name}{number}::{}::new({})",
                    program.graphs[graph].machine,
                    String::from_iter(arguments)
                );
                let play = match program.graphs[graph].robots {
                    _ if !program.is_scheduled => format!("play({new}, script)"),
                    0 => format!("play_timed({new}, script, |rig| Typed(rig.robot()))"),
                    count => {
                        format!("play_timed({new}, script, |rig| rig.team::<{count}>().map(Typed))")
                    }
                };
                writeln!(machines, "({:?}, {command:?}, |script| {play}),", case.name).unwrap();
            }
        }
    }
    let code = format!("{modules}\nconst MACHINES: &[(&str, &str, Play)] = &[{machines}];");
    let folder = std::path::PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
    std::fs::write(folder.join("machines.rs"), code).unwrap();
}
