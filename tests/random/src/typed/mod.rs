//! Random programs with data, each written twice: as a graph, and as plain checked Rust.

mod expressions;
mod statements;

use fastrand::Rng;
use std::fmt::Write;

/// Each type, as a graph spells it and as a robot's method takes it. The Rust type is spelt alike.
pub const TYPES: [(&str, &str); 23] = [
    ("i8", "i8"),
    ("u8", "u8"),
    ("i16", "i16"),
    ("u16", "u16"),
    ("i32", "i32"),
    ("u32", "u32"),
    ("i64", "i64"),
    ("u64", "u64"),
    ("f32", "f32"),
    ("f64", "f64"),
    ("bool", "bool"),
    ("Grip", "Grip"),
    ("Pose", "Pose"),
    ("[i16; 3]", "[i16; 3]"),
    ("Option<Grip>", "Option<Grip>"),
    ("Option<Pose>", "Option<Pose>"),
    ("String", "&str"),
    ("Order", "&Order"),
    ("Vec<Order>", "&[Order]"),
    ("Option<String>", "Option<&str>"),
    ("Path", "&Path"),
    ("Option<Path>", "Option<&Path>"),
    ("Trip", "&Trip"),
];
const INTEGERS: [&str; 8] = ["i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64"];
const STRUCTS: [(&str, &[(&str, &str)]); 3] = [
    ("Pose", &[("x", "f32"), ("y", "f64"), ("level", "u8")]),
    (
        "Order",
        &[("item", "String"), ("at", "Pose"), ("tags", "[i16; 3]"), ("grip", "Option<Grip>")],
    ),
    ("Trip", &[("path", "Path"), ("legs", "u16")]),
];

/// The types, and a robot that can show, read and make a value of each. `extra` goes into its block.
pub fn typed_robot(extra: &str) -> String {
    let mut calls = String::new();
    for (index, (ty, _)) in TYPES.iter().enumerate() {
        writeln!(calls, "action Show{index}(value: {ty}); sensor Read{index}() -> {ty}; action Make{index}() -> {ty};").unwrap();
    }
    format!(
        "enum Grip {{ Held, Slipped = 5, Lost }}
enum Trouble {{ Dropped, Blocked }}
struct Pose {{ x: f32, y: f64, level: u8 in 0..=200 }}
struct Order {{ item: String, at: Pose, tags: [i16; 3], grip: Option<Grip> }}
struct Trip {{ path: Path, legs: u16 }}
type Path = ::std::vec::Vec<u32>;
robot {{ {extra}\n{calls}}}\n"
    )
}

/// Some code in both languages.
#[derive(Clone, Default)]
pub struct Twins {
    /// As a graph.
    pub ig: String,
    /// As Rust, with the helpers of the tests' `plain` module in scope.
    pub rust: String,
}

fn twins(ig: impl Into<String>, rust: impl Into<String>) -> Twins {
    Twins { ig: ig.into(), rust: rust.into() }
}

fn index_of(ty: &str) -> usize {
    TYPES.iter().position(|it| it.0 == ty).unwrap()
}

fn inside(ty: &'static str) -> Option<&'static str> {
    ty.strip_prefix("Option<")?.strip_suffix('>')
}

struct Local {
    name: String,
    ty: &'static str,
    is_assignable: bool,
}

struct Author {
    rng: Rng,
    locals: Vec<Local>,
    names: usize,
    /// The labels of the loops and of the `try` blocks around, and the names of what their arms caught.
    loops: Vec<String>,
    attempts: Vec<String>,
    caught: Vec<String>,
    /// The types of the routine's result, and of each subgraph's parameter and result.
    result: &'static str,
    subgraphs: Vec<[&'static str; 2]>,
    /// Whether it may use branches, which leaves the Rust of no use.
    is_concurrent: bool,
}

impl Author {
    fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.rng.usize(..options.len())].clone()
    }

    fn name(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    fn any_type(&mut self) -> &'static str {
        self.pick(&TYPES).0
    }

    fn declare(&mut self, ty: &'static str, is_assignable: bool) -> String {
        let name = self.name("v");
        self.locals.push(Local { name: name.clone(), ty, is_assignable });
        name
    }

    /// Rust that passes the failure `stop` to the innermost `try`.
    fn raise(&self, stop: &str) -> String {
        self.attempts
            .last()
            .map_or(format!("return Err({stop})"), |label| format!("break {label} Err({stop})"))
    }

    /// Rust for the value in `result`, or else for its failure or fault.
    fn unwrap(&self, result: &str) -> String {
        format!(
            "(match {result} {{ Ok(it) => it, Err(Fault) => return Err(Fault), Err(stop) => {} }})",
            self.raise("stop")
        )
    }

    fn routine(
        &mut self,
        keyword: &str,
        name: &str,
        parameters: &[&'static str],
        result: &'static str,
        size: usize,
    ) -> Twins {
        (self.locals, self.result) = (Vec::new(), result);
        let list = Vec::from_iter(
            parameters.iter().map(|ty| format!("{}: {ty}", self.declare(ty, false))),
        )
        .join(", ");
        let (body, value) = (self.statements(size, 3), self.expr(result, 2, true));
        twins(
            format!(
                "{keyword} {name}({list}) -> {result} {{\n{}return {};\n}}\n",
                body.ig, value.ig
            ),
            format!(
                "pub fn {name}(robot: &mut Bot, {list}) -> Result<{result}, Stop> {{\n{}Ok({})\n}}\n",
                body.rust, value.rust
            ),
        )
    }
}

/// Some subgraphs and the graph `task(u8, Vec<Order>)`. A constant in it may be out of range.
pub fn typed(seed: u64, is_concurrent: bool) -> Twins {
    let (locals, loops, attempts, caught, subgraphs) = Default::default();
    let mut author = Author {
        rng: Rng::with_seed(seed),
        locals,
        names: 0,
        loops,
        attempts,
        caught,
        result: "",
        subgraphs,
        is_concurrent,
    };
    let mut routines = Vec::new();
    for number in 0..2 {
        let [parameter, result] = [(); 2].map(|()| author.any_type());
        routines.push(author.routine(
            "subgraph",
            &format!("part{number}"),
            &[parameter],
            result,
            2,
        ));
        author.subgraphs.push([parameter, result]);
    }
    let result = author.any_type();
    routines.push(author.routine("graph", "task", &["u8", "Vec<Order>"], result, 10));
    routines.into_iter().collect()
}

impl FromIterator<Self> for Twins {
    fn from_iter<Parts: IntoIterator<Item = Self>>(parts: Parts) -> Self {
        parts
            .into_iter()
            .fold(Self::default(), |all, part| twins(all.ig + &part.ig, all.rust + &part.rust))
    }
}
