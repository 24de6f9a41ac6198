//! Random programs in the structured form. Every pass of an unbounded loop calls the robot.

use super::{compile, pick, robot};
use fastrand::Rng;

/// What a program may contain.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    /// How deep its blocks and expressions go.
    pub depth: u32,
    /// Whether it has sensors, floats and a parameter `n`.
    pub has_inputs: bool,
    /// Whether it has extreme numbers.
    pub is_extreme: bool,
}

/// Everything that the language has.
pub const WILD: Style = Style { depth: 3, has_inputs: true, is_extreme: true };
/// Small enough for all its short runs to be tried.
pub const TAME: Style = Style { depth: 2, has_inputs: false, is_extreme: false };

struct Writer {
    rng: Rng,
    style: Style,
    /// Each variable in scope: its name, its type, and whether it can be assigned.
    scope: Vec<(String, &'static str, bool)>,
    names: u32,
    subgraphs: u32,
}

/// A valid program, without its robot.
pub fn structured(seed: u64, style: Style) -> String {
    let mut writer =
        Writer { rng: Rng::with_seed(seed), style, scope: Vec::new(), names: 0, subgraphs: 0 };
    loop {
        let source = writer.program();
        let diagnostics = compile(&(robot("") + &source)).diagnostics;
        // These two are easier to find than to avoid.
        match diagnostics.iter().find(|diagnostic| diagnostic.is_error()) {
            None => return source,
            Some(error) => {
                assert!(["out-of-range", "unreachable-vertex"].contains(&error.code()), "{error}")
            }
        }
    }
}

impl Writer {
    fn program(&mut self) -> String {
        let mut source = String::new();
        self.subgraphs = 0;
        for index in 0..self.rng.u32(..self.style.depth) {
            self.scope = vec![("p".into(), "i64", false), ("side".into(), "str", false)];
            source += &format!(
                "subgraph part{index}(p: i64, side: str) {}\n",
                self.block(self.style.depth - 1, false, "")
            );
            self.subgraphs += 1;
        }
        self.scope = vec![("a".into(), "i64", true), ("held".into(), "bool", true)];
        self.scope.extend(self.style.has_inputs.then(|| ("n".into(), "i64", false)));
        let (first, second) =
            (self.block(self.style.depth, false, ""), self.block(self.style.depth, false, ""));
        let parameters = if self.style.has_inputs { "(n: i64)" } else { "" };
        format!(
            "{source}graph task{parameters} {{ var a = 1; var held = false; retry 1 {first} retry 1 {second} }}"
        )
    }

    fn block(&mut self, depth: u32, in_loop: bool, first: &str) -> String {
        let outer = self.scope.len();
        let statements: Vec<String> = (0..self.rng.u32(..=self.style.depth))
            .map(|_| self.statement(depth, in_loop))
            .collect();
        self.scope.truncate(outer);
        format!("{{ {first}\n{}\n}}", statements.join("\n"))
    }

    fn fresh(&mut self, ty: &'static str, is_mutable: bool) -> String {
        self.names += 1;
        self.scope.push((format!("x{}", self.names), ty, is_mutable));
        format!("x{}", self.names)
    }

    fn statement(&mut self, depth: u32, in_loop: bool) -> String {
        let (inner, test) = (depth.saturating_sub(1), self.expression("bool", self.style.depth));
        match self.rng.u8(..if depth == 0 { 9 } else { 18 }) {
            0..3 => format!("do {};", self.action()),
            3 => format!("do {} until {test};", self.action()),
            4 => {
                let ty = pick(
                    &mut self.rng,
                    &["i64", "bool", "str", if self.style.has_inputs { "f64" } else { "i64" }],
                );
                let value = self.expression(ty, self.style.depth);
                format!("var {} = {value};", self.fresh(ty, true))
            }
            5 => match self.rng.choice(
                self.scope.iter().filter(|variable| variable.2).cloned().collect::<Vec<_>>(),
            ) {
                Some((name, ty, _)) => {
                    format!("{name} = {};", self.expression(ty, self.style.depth - 1))
                }
                None => "skip;".into(),
            },
            6 => format!("wait Ready() {} {test};", pick(&mut self.rng, &["||", "&&"])),
            7 if self.subgraphs > 0 => format!(
                "call part{}({}, {});",
                self.rng.u32(..self.subgraphs),
                self.expression("i64", 1),
                self.expression("str", 0)
            ),
            7 | 8 => {
                let jumps =
                    ["return;", "fail \"gave up\";", "fail \"again\";", "break;", "continue;"];
                format!(
                    "if {test} {{ {} }}",
                    pick(&mut self.rng, &jumps[..if in_loop { 5 } else { 3 }])
                )
            }
            9 | 10 => format!(
                "if {test} {} else {}",
                self.block(inner, in_loop, ""),
                self.block(inner, in_loop, "")
            ),
            11 => format!(
                "if {test} {} else if Ready() {}",
                self.block(inner, in_loop, ""),
                self.block(inner, in_loop, "")
            ),
            12 => format!("while Ready() && ({test}) {}", self.block(inner, true, "")),
            13 => format!("loop {}", self.block(inner, true, "if Near(0) { break; }")),
            14 => {
                let (from, to) = (self.rng.i64(-1..2), self.expression("i64", 1));
                let text = format!(
                    "for {} in {from}..({to}) % 4 {}",
                    self.fresh("i64", false),
                    self.block(inner, true, "")
                );
                self.scope.pop();
                text
            }
            15 | 16 => {
                format!("retry {} {}", self.rng.u8(1..4), self.block(inner, in_loop, "do Grab();"))
            }
            _ => format!(
                "try {} else {}",
                self.block(inner, in_loop, ""),
                self.block(inner, in_loop, "")
            ),
        }
    }

    fn action(&mut self) -> String {
        match self.rng.u8(..if self.style.has_inputs { 5 } else { 3 }) {
            0 => "Grab()".into(),
            1 => "Release()".into(),
            2 | 3 => format!("Emit({})", self.expression("i64", self.style.depth - 1)),
            _ => format!("Drive({}, {})", self.expression("f64", 2), self.expression("str", 0)),
        }
    }

    fn expression(&mut self, ty: &'static str, depth: u32) -> String {
        let variables: Vec<String> = self
            .scope
            .iter()
            .filter(|variable| variable.1 == ty)
            .map(|variable| variable.0.clone())
            .collect();
        if depth == 0 || ty == "str" || self.rng.u8(..4) == 0 {
            let literals: &[&str] = match (ty, self.style.is_extreme && self.rng.u8(..8) == 0) {
                ("i64", false) => &["0", "1", "2", "3", "-1"],
                ("i64", true) => &["9223372036854775807", "-9223372036854775808", "4000000007"],
                ("f64", false) => &["0.0", "0.5", "-1.5", "3.14", "1e-3"],
                ("f64", true) => &["1e300", "(0.0 / 0.0)", "(1.0 / 0.0)", "-0.0"],
                ("str", false) => &["\"N\"", "\"S\""],
                ("str", true) => &["\"\\\"*/ é\\n\""],
                _ => &["true", "false", "Ready()", "Ready()"],
            };
            return if variables.is_empty() || self.rng.u8(..3) == 0 {
                pick(&mut self.rng, literals).into()
            } else {
                pick(&mut self.rng, &variables)
            };
        }
        let forms: &[&str] = match (ty, self.style.has_inputs) {
            ("i64", false) => &["(I + I)", "(I - I)", "(I * I % 5)"],
            ("i64", true) => &[
                "(I + I)",
                "(I - I)",
                "I * I",
                "(I / I)",
                "(I % I)",
                "-I",
                "((F) as i64)",
                "Count()",
            ],
            ("f64", _) => &[
                "(F + F)",
                "(F - F)",
                "F * F",
                "(F / F)",
                "(F % F)",
                "-F",
                "((I) as f64)",
                "Level()",
                "Level()",
            ],
            (_, false) => {
                &["!B", "(B && B)", "(B || B)", "(I < I)", "(I == I)", "Near(I)", "Ready()"]
            }
            _ => &[
                "!B",
                "(B && B)",
                "(B || B)",
                "(I <= I)",
                "(I != I)",
                "(F > F)",
                "(F >= F)",
                "(B == B)",
                "(S == S)",
                "Near(I)",
                "Flag(B, F)",
            ],
        };
        let mut text = String::new();
        let mut letters = pick(&mut self.rng, forms).chars().peekable();
        while let Some(letter) = letters.next() {
            let hole = [('I', "i64"), ('F', "f64"), ('B', "bool"), ('S', "str")]
                .into_iter()
                .find(|hole| hole.0 == letter);
            match hole.filter(|_| !letters.peek().is_some_and(char::is_ascii_lowercase)) {
                Some((_, ty)) => text += &self.expression(ty, depth - 1),
                None => text.push(letter),
            }
        }
        text
    }
}
