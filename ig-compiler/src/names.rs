//! What a source's names become in Rust.

use crate::syntax::words;
use heck::{ToSnakeCase, ToUpperCamelCase};
use std::path::Path;

pub const DEFAULT_TRAIT: &str = "Robot";
pub const DEFAULT_MACHINE: &str = "Graph";

/// What a machine may have of its own or from its traits, and so no `pub var` can be called.
pub const MACHINE_METHODS: &[&str] = &[
    "new",
    "state",
    "vertex",
    "vertices",
    "is_terminated",
    "step",
    "run",
    "run_for",
    "halt",
    "resume",
    "cancel",
    "was_cancelled",
    "due",
    "runner",
    "step_async",
    "run_async",
    "halt_async",
    "transition_async",
    "clone",
    "default",
];

/// The method that says whether a machine is in a subgraph.
pub fn is_in(subgraph: &str) -> String {
    format!("in_{}", subgraph.to_snake_case())
}

/// A method, parameter or field. One of Rust's keywords still needs its `r#`.
pub fn snake(name: &str) -> String {
    let snake = name.to_snake_case();
    match snake.chars().next() {
        None => "unnamed".into(),
        Some('0'..='9') => format!("n{snake}"),
        _ if words::RUST_PATH.contains(&snake.as_str()) => snake + "_",
        _ => snake,
    }
}

/// A type. `fallback` goes before a name that could not stand alone.
fn camel(name: &str, fallback: &str) -> String {
    let camel = name.to_upper_camel_case();
    if camel.starts_with(char::is_uppercase) && camel != "Self" {
        camel
    } else {
        format!("{fallback}{camel}")
    }
}

pub fn machine(graph: &str) -> String {
    camel(graph, DEFAULT_MACHINE)
}

/// The machine's name for a bare graph in the file at `path`. `None` if rustc would refuse that
/// name, or warn of it.
pub fn machine_of_file(path: &str) -> Option<String> {
    let stem = Path::new(path).file_stem()?.to_str()?;
    let is_plain = |letter: char| {
        letter.is_ascii() || ('\u{c0}'..='\u{17e}').contains(&letter) && !"ĲĳĿŀŉ".contains(letter)
    };
    Some(machine(stem)).filter(|name| name.chars().all(is_plain) && name != "GraphSelf")
}

/// The trait of `robot name`. Capitals are kept, as in `UR5`.
pub fn robot(name: &str) -> String {
    let is_camel = name.starts_with(char::is_uppercase) && !name.contains('_') && name != "Self";
    if is_camel { name.into() } else { camel(name, DEFAULT_TRAIT) }
}

pub fn state_enum(machine: &str) -> String {
    format!("{machine}State")
}

/// The private struct in which a machine on the scheduler has its variables.
pub fn variables(machine: &str) -> String {
    format!("{machine}Variables")
}

pub fn variant(vertex: i64) -> String {
    format!("V{}{}", if vertex < 0 { "Neg" } else { "" }, vertex.unsigned_abs())
}

pub fn async_trait(robot: &str) -> String {
    format!("Async{robot}")
}

pub fn adapter(robot: &str) -> String {
    format!("Dynamic{robot}")
}

/// The hidden alias by which a source with `extern_robot` names a host type.
pub fn host_alias(robot: &str, host: &str) -> String {
    format!("{robot}Host{host}")
}

/// The constant that holds the robot's declarations.
pub fn declarations(robot: &str) -> String {
    format!("{}_DECLARATIONS", robot.to_snake_case().to_uppercase())
}
