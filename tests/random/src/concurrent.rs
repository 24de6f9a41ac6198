//! Random programs with time, branches and cleanup. Each can always end.
//!
//! They keep count of their own promises, in their first variables, and after each statement of the
//! outermost block they take every lock and call `Probe`.

use super::{compile, pick};
use fastrand::Rng;

/// The robot and the locks of these programs.
pub const TIMED_ROBOT: &str = r#"robot {
    clock every 1ms;
    shared action Emit(value: i64);
    action Drive(speed: f64 in -50.0..50.0, heading: str in ["N", "S"] = "N");
    action Grab();
    once action Dose(time: Duration in 0s..=1s);
    action Probe();
    condition Ready();
    condition Near(limit: i64);
    sensor Level() -> f64;
    sensor Lag() -> Duration;
}
lock door;
lock zone[2];
"#;

/// The first variables: how often a `try` with a `finally` was passed; how many branches hold `door`;
/// and for each of [`TALLIES`] such statements, how many of its `finally` blocks have yet to start.
pub const TALLIES: usize = 6;

struct Writer {
    rng: Rng,
    /// Whether it has guards and `once` actions, to which a restore makes a difference.
    is_fragile: bool,
    is_team: bool,
    /// The `i64`s in scope that no branch assigns.
    constants: Vec<String>,
    names: u32,
    tallies: usize,
    subgraphs: u32,
    is_in_graph: bool,
}

#[derive(Clone, Copy)]
struct Place {
    depth: u32,
    is_in_loop: bool,
    /// Nothing can cancel a `finally`, so it may not wait for what might never come.
    is_in_finally: bool,
    /// How many guards, at most, may still be nested here.
    guards: u32,
    /// 1 within `door`, and 2 within a zone. Locks are taken in that order, so that there is no deadlock.
    lock: u32,
}

/// A valid program, without [`TIMED_ROBOT`]. An odd seed gives a team of two.
pub fn concurrent(seed: u64, is_fragile: bool) -> String {
    let mut writer = Writer {
        rng: Rng::with_seed(seed),
        is_fragile,
        is_team: seed % 2 == 1,
        constants: Vec::new(),
        names: 0,
        tallies: 0,
        subgraphs: 0,
        is_in_graph: false,
    };
    loop {
        let source = writer.program();
        let diagnostics = compile(&format!("{TIMED_ROBOT}{source}")).diagnostics;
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
        let place =
            |depth| Place { depth, is_in_loop: false, is_in_finally: false, guards: 3, lock: 0 };
        let mut source = String::new();
        (self.subgraphs, self.tallies, self.is_in_graph) = (0, 0, false);
        self.constants = vec!["p".into()];
        for index in 0..2 {
            let block = self.block(place(1));
            source += &format!(
                "subgraph part{index}(p: i64) {{ shared var a = p; shared var why = \"part\"; {block} do Emit(a); }}\n"
            );
            self.subgraphs += 1;
        }
        (self.constants, self.is_in_graph) = (Vec::new(), true);
        source += "graph task { shared var passed = 0; shared var holders = 0;";
        source.extend((0..TALLIES).map(|index| format!(" shared var owed{index} = 0;")));
        source += " shared var a = 0; shared var why = \"first\";\n";
        for index in 0..3 {
            let block = self.block(place(3));
            // The last one's failure is left uncaught.
            let (block, catch) = match index {
                2 => (format!("{block} {}", self.risk()), "finally {}"),
                _ => (block, "else { do Emit(-1); }"),
            };
            source += &format!("try {{ within 150ms {{ {block} }} else {{}} }} {catch}\n");
            source += "lock door { lock zone[0] { lock zone[1] { do Probe(); } } }\n";
        }
        source + if self.is_team { "on 1 { do Emit(a); } }" } else { "}" }
    }

    /// A statement that often fails, so that each cause of a fault comes up.
    fn risk(&mut self) -> &'static str {
        let guard = if self.is_fragile { "guard Ready() { wait 3ms; }" } else { "" };
        pick(&mut self.rng, &["", guard, "do Drive(Level() * 30.0);", "within 1ms { do Grab(); }"])
    }

    fn block(&mut self, place: Place) -> String {
        let known = self.constants.len();
        let block =
            Vec::from_iter((0..self.rng.u32(1..=2)).map(|_| self.statement(place))).join(" ");
        self.constants.truncate(known);
        block
    }

    fn name(&mut self) -> String {
        self.names += 1;
        format!("x{}", self.names)
    }

    fn constant(&mut self) -> String {
        let options = [&self.constants[..], &["1".into(), "2".into()]].concat();
        pick(&mut self.rng, &options)
    }

    fn integer(&mut self) -> String {
        let constant = self.constant();
        pick(
            &mut self.rng,
            &["a".into(), format!("a + {constant}"), "Level() as i64 + a".into(), constant],
        )
    }

    fn test(&mut self) -> String {
        let integer = self.integer();
        let tests = [
            "Ready()".into(),
            format!("Near({integer})"),
            "Near(a) || Ready() && a < 3".into(),
            "Level() < Level() + 4.0".into(),
            "now() + Lag() > 4ms".into(),
        ];
        pick(&mut self.rng, &tests)
    }

    fn length(&mut self) -> String {
        let millis = self.rng.u32(..12);
        pick(
            &mut self.rng,
            &[
                format!("{millis}ms"),
                format!("{millis}ms"),
                "Lag() * 1.5".into(),
                "1ms * a - 2ms".into(),
            ],
        )
    }

    fn simple(&mut self, place: Place) -> String {
        let (integer, test) = (self.integer(), self.test());
        match self.rng.u32(..20) {
            0..3 => format!("do Emit({integer});"),
            4 | 5 => "do Grab(); a = a + 1;".into(),
            6 => format!("do Drive(({integer}) as f64 * 9.0);"),
            3 | 7 if self.is_fragile => format!("do Dose({});", self.length()),
            8 => "a = a + 1; why = \"later\";".into(),
            9..12 => format!("wait {};", self.length()),
            12 if !place.is_in_finally => format!("wait {test};"),
            13 if !place.is_in_finally => format!("wait a > {};", self.constant()),
            14 => format!("if !({test}) {{ fail {}; }}", pick(&mut self.rng, &["why", "\"no\""])),
            15 if place.is_in_loop => {
                format!("if {test} {{ {}; }}", pick(&mut self.rng, &["break", "continue"]))
            }
            16 if !place.is_in_finally && !self.is_in_graph => format!("if {test} {{ return; }}"),
            16..19 if !place.is_in_finally && place.lock < 2 && self.subgraphs > 0 => {
                format!("call part{}({integer});", self.rng.u32(..self.subgraphs))
            }
            19 if !place.is_in_finally => format!("do Grab() until {test};"),
            _ => "skip;".into(),
        }
    }

    fn statement(&mut self, place: Place) -> String {
        if place.depth == 0 || self.rng.u32(..5) == 0 {
            return self.simple(place);
        }
        let inner = Place { depth: place.depth - 1, ..place };
        let otherwise = |this: &mut Self| match this.rng.bool() {
            true => format!(" else {{ {} }}", this.simple(inner)),
            false => String::new(),
        };
        match self.rng.u32(..15) {
            0 | 1 => {
                format!("parallel {{ {} }} and {{ {} }}", self.block(inner), self.block(inner))
            }
            2 | 3 => format!("race {{ {} }} or {{ {} }}", self.block(inner), self.block(inner)),
            4 => format!("spawn {{ {} }}", self.block(inner)),
            5 => format!("within {} {{ {} }}{}", self.length(), self.block(inner), otherwise(self)),
            6 | 7 if self.is_fragile && place.guards > 0 && !place.is_in_finally => {
                let inner = Place { guards: place.guards - 1, ..inner };
                format!("guard {} {{ {} }}{}", self.test(), self.block(inner), otherwise(self))
            }
            8 if !place.is_in_finally && place.lock < 2 => self.lock(inner),
            9 => self.counted("for", Place { is_in_loop: true, ..inner }),
            10 => self.counted("parallel for", Place { depth: inner.depth.min(1), ..inner }),
            11 => format!("retry 2 {{ {} }}", self.block(inner)),
            12 if self.is_team => format!("on {} {{ {} }}", self.rng.u32(..2), self.block(inner)),
            _ => {
                let (block, otherwise) = (self.block(inner), otherwise(self));
                self.attempt(&format!("{{ {block} }}{otherwise}"), inner)
            }
        }
    }

    fn counted(&mut self, keyword: &str, place: Place) -> String {
        let index = self.name();
        self.constants.push(index.clone());
        let block = self.block(place);
        self.constants.pop();
        format!("{keyword} {index} in 0..2 {{ {block} }}")
    }

    fn lock(&mut self, place: Place) -> String {
        let is_door = self.rng.bool() && self.is_in_graph && place.lock == 0;
        let block = self.block(Place { lock: if is_door { 1 } else { 2 }, ..place });
        match is_door {
            true => {
                format!(
                    "lock door {{ holders = holders + 1; try {{ {block} }} finally {{ holders = holders - 1; }} }}"
                )
            }
            false => format!("lock zone[{} % 2] {{ {block} }}", self.constant()),
        }
    }

    fn attempt(&mut self, start: &str, place: Place) -> String {
        let cleanup = self.block(Place {
            depth: place.depth.min(1),
            is_in_loop: false,
            is_in_finally: true,
            ..place
        });
        if !self.is_in_graph {
            return format!("try {start} finally {{ {cleanup} }}");
        }
        self.tallies += 1;
        let owed = format!("owed{}", self.tallies % TALLIES);
        let pay = format!("{owed} = {owed} - 1;");
        format!(
            "passed = passed + 1; {owed} = {owed} + 2; try {start} finally {{ {pay} {cleanup} }} finally {{ {pay} }}"
        )
    }
}
