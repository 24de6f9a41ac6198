//! Random programs, each a function of its seed. They all have one graph, `task`.

#[path = "concurrent.rs"]
mod concurrent;
#[path = "probed.rs"]
mod probed;
#[path = "risky.rs"]
mod risky;
#[path = "structured.rs"]
mod structured;
#[path = "typed/mod.rs"]
mod typed;

pub use concurrent::{TALLIES, TIMED_ROBOT, concurrent};
pub use probed::{PROBED_INPUTS, probed};
pub use risky::{Claim, risky, risky_robot};
pub use structured::{Style, TAME, WILD, structured};
pub use typed::{TYPES, Twins, typed_robot};

use fastrand::Rng;
use ig_compiler::internal::{Checked, Compilation, Input, Opened, Request, Route};

/// The robot, with these rules.
pub fn robot(rules: &str) -> String {
    format!(
        r#"robot {{
    action Emit(value: i64);
    action Drive(speed: f64 in -50.0..50.0, heading: str in ["N", "S"] = "N");
    action Grab();
    action Release();
    condition Ready();
    condition Near(limit: i64);
    sensor Level() -> f64;
    sensor Count() -> i64;
    sensor Flag(armed: bool, gain: f64) -> bool;
    {rules}
}}
"#
    )
}

/// Compiles a source that uses no file.
pub fn compile(source: &str) -> Compilation {
    let root =
        Input { path: "task.ig".into(), route: Route::File, contents: Opened::new("", source) };
    let compilation = ig_compiler::internal::compile(Request {
        roots: vec![root],
        robot: None,
        sealed: false,
        reader: &|_| Err(std::io::ErrorKind::NotFound.into()),
    });
    ig_compiler::internal::assert_invariants(&compilation);
    compilation
}

/// Compiles a source that has to be valid.
pub fn checked(source: &str) -> Checked {
    let compilation = compile(source);
    compilation.checked().unwrap_or_else(|| panic!("{:?}\n{source}", compilation.diagnostics))
}

/// A valid program with data for [`typed_robot`], and unless it `is_concurrent`, the same in Rust.
pub fn typed(seed: u64, is_concurrent: bool) -> Twins {
    let robot = typed_robot("clock;");
    let is_valid = |program: &Twins| {
        let compilation = compile(&format!("{robot}{}", program.ig));
        let mut errors = compilation.diagnostics.iter().filter(|it| it.is_error()).peekable();
        let is_valid = errors.peek().is_none();
        errors
            .for_each(|error| assert_eq!(error.code(), "out-of-range", "{error}\n{}", program.ig));
        is_valid
    };
    (seed * 1000..).map(|seed| typed::typed(seed, is_concurrent)).find(is_valid).unwrap()
}

/// One of `options`.
pub fn pick<T: Clone>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())].clone()
}

/// A valid graph of stages that are alike but for their variables and three sums. In a table, the
/// variables are operands and the sums make many kinds.
pub fn staged(stages: usize) -> String {
    let stage = |number: usize| {
        let sum = " + j".repeat(number);
        format!(
            r#"try {{ retry 2 {{ for j in 0..{number} % 2 + 1 {{ retry 3 {{
                var i = j + n{sum}; var f = Level(); var s = "S"; var b = i % 2 == 0;
                i = i; total = total{sum}; b = !b;
                if b {{ do Drive(f / 2.0, s); }} else {{ do Emit(total{sum}); }}
                if Near(j) {{ fail "near"; }}
            }} }} }} }} else {{ do Release(); }}"#
        )
    };
    format!("graph task(n: i64) {{ var total = 0; {} }}", String::from_iter((0..stages).map(stage)))
}

/// A vertex of the paper form, with its targets as indices.
#[derive(Clone, Debug)]
pub enum Content {
    /// `do a then n`
    Do(&'static str, i64),
    /// `do a until c then n`
    Until(&'static str, &'static str, i64),
    /// `if c then n else m`
    If(&'static str, i64, i64),
    /// `goto n`
    Goto(i64),
    /// `end`
    End,
}

/// A valid graph in the paper form with at most `size` vertices, and those vertices.
pub fn paper(seed: u64, size: usize) -> (String, Vec<(i64, Content)>) {
    let rng = &mut Rng::with_seed(seed);
    let mut indices: Vec<i64> = [i64::MIN, i64::MAX].into_iter().chain(-3..size as i64).collect();
    rng.shuffle(&mut indices);
    indices.truncate(rng.usize(1..=size));
    // Only targets get a vertex, so every one is reachable.
    let (mut wanted, mut vertices) = (vec![indices[0]], Vec::new());
    while let Some(&index) = wanted.get(vertices.len()) {
        let action =
            pick(rng, &["Grab()", "Release()", "Emit(1)", "Emit(2)", r#"Drive(0.5, "S")"#]);
        let (condition, kind) = (pick(rng, &["Ready()", "Near(1)"]), rng.u8(..10));
        let mut target = || {
            let target = pick(rng, &indices);
            wanted.extend((!wanted.contains(&target)).then_some(target));
            target
        };
        let content = match kind {
            0..3 => Content::Do(action, target()),
            3..5 => Content::Until(action, condition, target()),
            5..8 => Content::If(condition, target(), target()),
            8 => Content::Goto(target()),
            _ => Content::End,
        };
        vertices.push((index, content));
    }
    let texts = vertices.iter().map(|(index, content)| match content {
        Content::Do(action, next) => format!("V({index}, do {action} then {next})"),
        Content::Until(action, test, next) => {
            format!("V({index}, do {action} until {test} then {next})")
        }
        Content::If(test, yes, no) => format!("V({index}, if {test} then {yes} else {no})"),
        Content::Goto(next) => format!("V({index}, goto {next})"),
        Content::End => format!("V({index}, end)"),
    });
    let texts: Vec<String> = texts.chain(["nil".into()]).collect();
    (format!("graph task = P({},\n{});", texts[0], texts[1..].join(" ::\n")), vertices)
}
