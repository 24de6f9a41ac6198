//! Small programs with branches and data that have one thing to prove. About half of them are right.
//!
//! They are made of the ways in which people keep such a rule, each of which is sometimes got wrong.

use super::pick;
use fastrand::Rng;

/// What a program has to keep.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Claim {
    Fresh,
    Never,
    Always,
    Finally,
    Slow,
    Charged,
    Doses,
    Assert,
    NoFaults,
    NoDeadlock,
}

impl Claim {
    /// All of them.
    pub const ALL: [Self; 10] = {
        use Claim::*;
        [Fresh, Never, Always, Finally, Slow, Charged, Doses, Assert, NoFaults, NoDeadlock]
    };
}

/// The robot, the types and the locks, with whatever states the claim.
pub fn risky_robot(claim: Claim) -> String {
    let only = |wanted, text| if claim == wanted { text } else { "" };
    let rule = match claim {
        Claim::Fresh => "rule Drive requires Clear since Drive | !Clear;",
        Claim::Never => "rule never Drive between Open and Close;",
        Claim::Always => "rule after Open always Close;",
        Claim::Finally => "rule after Open finally Close;",
        _ => "",
    };
    format!(
        "#![prove(budget = 4000{})]
struct Pose {{ x: f32, held: bool }}
robot {{
    clock;
    state open = false; state charge = 0.0; state doses = 0;
    action Open() {{ open = true; }}
    action Close() {{ open = false; }}
    action Drive(speed: f64 in 0.0..=1.0) {}{};
    action Dose() {} {{ doses += 1; }}
    action Beep();
    condition Clear();
    sensor Level() -> f64 {{ charge = result; }}
    sensor Find() -> Option<Pose>;
    {rule}
}}
lock door; lock zone[2];
",
        only(Claim::NoFaults, ", no_faults"),
        only(Claim::Slow, "keeps speed <= 0.5 || !open"),
        only(Claim::Charged, "requires charge > 0.5"),
        only(Claim::Doses, "requires doses < 2"),
    )
}

struct Author {
    rng: Rng,
    claim: Claim,
    is_team: bool,
    names: u32,
    /// The tests on the values that are in scope.
    tests: Vec<String>,
}

/// A graph for [`risky_robot`]. It may have unreachable statements. Each `assert` is on a line of its own.
pub fn risky(seed: u64, claim: Claim) -> String {
    // An `assert` that overflows is broken, but a run cannot show that.
    let sum = if claim == Claim::Assert { "n as i64 - 1 < 1" } else { "n - 1 < 1" };
    let tests = ["n > 0", "n != 1", sum, "n % 2 == 0"].map(String::from).into();
    let mut author = Author {
        rng: Rng::with_seed(seed),
        claim,
        is_team: seed.is_multiple_of(7),
        names: 0,
        tests,
    };
    // Brute force gets nowhere near the end of a longer one.
    let body =
        std::iter::repeat_with(|| author.block(3, false)).find(|body| body.len() < 700).unwrap();
    format!("graph task(n: i8) {{ shared var count = 0; shared var go = false;\n{body}\n}}")
}

impl Author {
    fn name(&mut self) -> String {
        self.names += 1;
        format!("v{}", self.names)
    }

    /// Mostly the first.
    fn mostly(&mut self, options: &[&str]) -> String {
        if self.rng.u32(..5) > 0 { options[0] } else { pick(&mut self.rng, options) }.into()
    }

    fn block(&mut self, depth: u32, is_in_loop: bool) -> String {
        let known = self.tests.len();
        let block =
            Vec::from_iter((0..self.rng.u32(1..=2)).map(|_| self.statement(depth, is_in_loop)))
                .join(" ");
        self.tests.truncate(known);
        block
    }

    fn filler(&mut self, is_in_loop: bool) -> String {
        let name = self.name();
        match self.rng.u32(..12) {
            0 | 1 => "do Beep();".into(),
            2 => "try { do Beep(); } else { skip; }".into(),
            3 | 4 => format!("wait {}s;", self.rng.u32(1..3)),
            5 => "wait Clear();".into(),
            6 if is_in_loop => {
                format!("if Clear() {{ {}; }}", pick(&mut self.rng, &["break", "continue"]))
            }
            7 => format!("if {} {{ fail \"no\"; }}", pick(&mut self.rng, &self.tests)),
            8 | 9 => {
                self.tests.extend(
                    ["< 0.5", ">= 0.5", "* 2.0 < 1.0", "!= 1.0"]
                        .map(|test| format!("{name} {test}")),
                );
                format!("var {name} = Level();")
            }
            10 => {
                self.tests.extend([".x > 0.5", ".held"].map(|test| format!("{name}{test}")));
                format!(
                    "var {name} = Pose {{ x: 0.0, held: false }}; if let Some({name}s) = Find() {{ {name} = {name}s; }}"
                )
            }
            _ => "skip;".into(),
        }
    }

    /// Something that the claim is about.
    fn risk(&mut self, is_in_loop: bool) -> String {
        let known = self.tests.len();
        let (inner, name) = (self.filler(is_in_loop), self.name());
        self.tests.truncate(known);
        let test = pick(&mut self.rng, &self.tests);
        let again =
            if self.rng.u32(..5) == 0 { pick(&mut self.rng, &self.tests) } else { test.clone() };
        let lock = self.mostly(&["lock door", "lock zone[0]", "if n != 5"]);
        let text = match (self.claim, self.rng.u32(..4)) {
            (Claim::Fresh, 0) => {
                "guard Clear() { do Drive(0.5); INNER do Drive(0.5); } else { skip; }".into()
            }
            (Claim::Fresh, 1) => format!("{lock} {{ if Clear() {{ INNER do Drive(0.5); }} }}"),
            (Claim::Fresh, _) => "if TEST { wait Clear(); } if AGAIN { do Drive(0.5); }".into(),
            (Claim::Never | Claim::Slow, 0) => {
                format!("{lock} {{ do Drive({}); }}", pick(&mut self.rng, &["0.5", "0.75"]))
            }
            (Claim::Never | Claim::Slow, 1) => {
                "lock door { if TEST { do Open(); } INNER if AGAIN { do Close(); } do Drive(1.0); }"
                    .into()
            }
            (Claim::Never | Claim::Slow, _) => {
                format!("{lock} {{ try {{ do Open(); INNER }} finally {{ do Close(); }} }}")
            }
            (Claim::Always | Claim::Finally, 0) => {
                "try { if TEST { do Open(); } INNER } finally { if AGAIN { do Close(); } }".into()
            }
            (Claim::Always | Claim::Finally, _) => {
                let close = self.mostly(&[
                    "do Close();",
                    "do Beep(); do Close();",
                    "retry 2 { do Close(); }",
                    "within 1s { do Close(); }",
                ]);
                self.mostly(&[
                    &format!("try {{ do Open(); INNER }} finally {{ {close} }}"),
                    "do Open(); INNER do Close();",
                ])
            }
            (Claim::Charged, _) => {
                let test = self.mostly(&[
                    "NAME > 0.5",
                    "NAME >= 0.5",
                    "!(NAME <= 0.5)",
                    "NAME - 0.5 > 0.0",
                ]);
                format!("{lock} {{ var NAME = Level(); if {test} {{ do Drive(0.5); }} }}")
            }
            (Claim::Doses, _) => self.mostly(&[
                "if count < 2 { count += 1; do Dose(); }",
                "if count < 2 { do Dose(); count += 1; }",
                "do Dose();",
            ]),
            (Claim::Assert, 0) => "if TEST { INNER\nassert AGAIN;\n}".into(),
            (Claim::Assert, _) => {
                let inside = self.mostly(&[
                    "try { INNER\nassert count == 1;\n} finally { count -= 1; }",
                    "INNER\nassert count == 1;\ncount -= 1;",
                ]);
                format!("{lock} {{ count += 1; {inside} }}")
            }
            (Claim::NoFaults, 0) => self.mostly(&[
                "if n > 0 { var NAME = 100 / n - 1; }",
                "if n != 0 { var NAME = n + 1; }",
            ]),
            (Claim::NoFaults, 1) => self.mostly(&[
                "if n >= 0 { lock zone[n as i64 % 2] { INNER } }",
                "lock zone[n as i64 % 2] { INNER }",
            ]),
            (Claim::NoFaults, _) => {
                let test = self.mostly(&[
                    "NAME >= 0.0 && NAME <= 0.5",
                    "!(NAME < 0.0 || NAME > 0.5)",
                    "NAME.abs() < 0.5",
                ]);
                format!("var NAME = Level(); if {test} {{ INNER do Drive(NAME * 2.0); }}")
            }
            (Claim::NoDeadlock, 0) => self.mostly(&[
                "parallel { wait go; } and { INNER go = true; }",
                "wait go;",
                "parallel { wait go; } and { if TEST { go = true; } }",
            ]),
            (Claim::NoDeadlock, _) => {
                let locks = self.mostly(&[
                    "lock door { lock zone[0]",
                    "lock zone[0] { lock door",
                    "lock zone[0] { lock zone[1]",
                ]);
                format!("{locks} {{ INNER }} }}")
            }
        };
        text.replace("INNER", &inner)
            .replace("TEST", &test)
            .replace("AGAIN", &again)
            .replace("NAME", &name)
    }

    fn statement(&mut self, depth: u32, is_in_loop: bool) -> String {
        let inner = |this: &mut Self| this.block(depth - 1, is_in_loop);
        let otherwise = |this: &mut Self| {
            if this.rng.bool() {
                format!(" else {{ {} }}", this.block(0, is_in_loop))
            } else {
                String::new()
            }
        };
        match if depth == 0 { self.rng.u32(..5) } else { self.rng.u32(..17) } {
            0..3 => self.risk(is_in_loop),
            3 | 4 => self.filler(is_in_loop),
            5..8 => format!("parallel {{ {} }} and {{ {} }}", inner(self), inner(self)),
            8 => format!("race {{ {} }} or {{ {} }}", inner(self), inner(self)),
            9 => format!("spawn {{ {} }} {}", inner(self), self.statement(0, is_in_loop)),
            10 => format!("within 1s {{ {} }}{}", inner(self), otherwise(self)),
            11 => format!(
                "guard {} {{ {} }}{}",
                self.mostly(&["Clear()", "!go"]),
                inner(self),
                otherwise(self)
            ),
            12 => format!("try {{ {} }} else {{ {} }}", inner(self), self.block(0, is_in_loop)),
            13 => format!(
                "{} {{ {} }}",
                pick(&mut self.rng, &["for _ in 0..2", "while Clear()"]),
                self.block(depth - 1, true)
            ),
            14 => format!("retry 2 {{ {} }}", inner(self)),
            15 if self.is_team => format!("on 1 {{ {} }}", inner(self)),
            _ => format!("if {} {{ {} }}", pick(&mut self.rng, &self.tests), inner(self)),
        }
    }
}
