//! Random statements.

use super::expressions::checked;
use super::{Author, INTEGERS, STRUCTS, TYPES, Twins, index_of, inside, twins};

impl Author {
    pub(super) fn statements(&mut self, count: usize, depth: usize) -> Twins {
        (0..count)
            .map(|_| self.statement(depth))
            .map(|it| twins(it.ig + "\n", it.rust + "\n"))
            .collect()
    }

    /// With its braces. The locals from `kept` on end with it.
    fn block(&mut self, kept: usize, depth: usize) -> Twins {
        let count = self.rng.usize(1..3);
        let Twins { ig, rust } = self.statements(count, depth - 1);
        self.locals.truncate(kept);
        twins(format!("{{\n{ig}}}"), format!("{{\n{rust}}}"))
    }

    fn statement(&mut self, depth: usize) -> Twins {
        match self.rng.u8(..if depth == 0 { 11 } else { 20 }) {
            0..3 => {
                let ty = self.any_type();
                let (Twins { ig, rust }, name) = (self.value(ty, true), self.declare(ty, true));
                let shared = if self.is_concurrent { "shared " } else { "" };
                twins(
                    format!("{shared}var {name}: {ty} = {ig};"),
                    format!("let mut {name}: {ty} = {rust};"),
                )
            }
            3..6 => self.assignment().unwrap_or_else(|| self.show()),
            6..10 => self.show(),
            10 => self.jump(),
            11 | 12 => self.selection(depth),
            13 => self.opening(depth),
            14 | 15 => self.repetition(depth),
            16 | 17 if self.is_concurrent => self.branches(depth),
            _ => self.attempt(depth),
        }
    }

    fn show(&mut self) -> Twins {
        let of_local = self.rng.choice(&self.locals).map(|it| it.ty);
        let ty = of_local.filter(|_| self.rng.bool()).unwrap_or_else(|| self.any_type());
        let (index, Twins { ig, rust }) = (index_of(ty), self.expr(ty, 3, true));
        let lent = match TYPES[index].1 {
            "Option<&str>" => "value.as_deref()",
            "Option<&Path>" => "value.as_ref()",
            taken => ["value", "&value"][usize::from(taken.starts_with('&'))],
        };
        let call = self.unwrap(&format!("reply(\"Show{index}\", robot.show{index}({lent}))"));
        twins(
            format!("do Show{index}({ig});"),
            format!(
                "{{ let value: {ty} = {rust}; value.is_valid().then_some(()).ok_or(Fault)?; {call}; }}"
            ),
        )
    }

    /// An expression, a `do` or a `call`.
    fn value(&mut self, ty: &'static str, is_hinted: bool) -> Twins {
        match (self.subgraphs.iter().position(|it| it[1] == ty), self.rng.u8(..4)) {
            (Some(number), _) => {
                let Twins { ig, rust } = self.expr(self.subgraphs[number][0], 1, true);
                twins(
                    format!("call part{number}({ig})"),
                    self.unwrap(&format!("{{ let value = {rust}; part{number}(robot, value) }}")),
                )
            }
            (_, 0) => {
                let Twins { ig, rust } = self.ask("Make", ty);
                twins(format!("do {ig}"), rust)
            }
            _ => self.expr(ty, 3, is_hinted),
        }
    }

    fn assignment(&mut self) -> Option<Twins> {
        let local =
            self.rng.choice(Vec::from_iter(self.locals.iter().filter(|it| it.is_assignable)))?;
        let (mut place, mut ty, mut indexes) =
            (twins(&local.name, &local.name), local.ty, String::new());
        while self.rng.u8(..4) > 0 {
            if let Some((_, fields)) = STRUCTS.iter().find(|it| it.0 == ty) {
                let field;
                (field, ty) = self.pick(fields);
                place = twins(format!("{}.{field}", place.ig), format!("{}.{field}", place.rust));
            } else if ty.starts_with(['[', 'V']) {
                // An index that is outside its list is only found out once all of them are known.
                let (Twins { ig, rust }, name) = (self.index(1), self.name("index"));
                indexes += &format!("let {name} = {rust};");
                place = twins(
                    format!("{}[{ig}]", place.ig),
                    format!("(*{}.get_mut({name}).ok_or(Fault)?)", place.rust),
                );
                ty = if ty == "Vec<Order>" { "Order" } else { "i16" };
            }
        }
        let is_compound = index_of(ty) <= index_of("bool") && self.rng.bool();
        let value = if is_compound || !indexes.is_empty() {
            self.expr(ty, 2, true)
        } else {
            self.value(ty, true)
        };
        let operator = if is_compound { self.operator(ty) } else { "" };
        let new =
            if is_compound { checked(operator, ty, "*place", "value") } else { "value".into() };
        Some(twins(
            format!("{} {operator}= {};", place.ig, value.ig),
            format!(
                "{{ let value: {ty} = {}; {indexes} let place = &mut {}; *place = {new}; }}",
                value.rust, place.rust
            ),
        ))
    }

    /// A way out, under a test.
    fn jump(&mut self) -> Twins {
        let test = self.expr("bool", 2, true);
        let Twins { ig, rust } =
            match (self.rng.u8(..8), self.loops.last().cloned(), self.caught.last().cloned()) {
                (0..4, _, Some(caught)) => twins("fail", self.raise(&caught)),
                (0..4, Some(label), _) => {
                    let word = self.pick(&["break", "continue"]);
                    twins(word, format!("{word} {label}"))
                }
                (4, ..) if !self.result.is_empty() => {
                    let Twins { ig, rust } = self.value(self.result, true);
                    twins(format!("return {ig}"), format!("return Ok({rust})"))
                }
                (5, ..) => twins("fail \"no\"", self.raise("Reason")),
                _ => {
                    let value = self.pick(&["Trouble::Dropped", "Trouble::Blocked"]);
                    twins(format!("fail {value}"), self.raise(&format!("Failed({value})")))
                }
            };
        twins(format!("if {} {{ {ig}; }}", test.ig), format!("if {} {{ {rust}; }}", test.rust))
    }

    fn selection(&mut self, depth: usize) -> Twins {
        let integer = self.pick(&INTEGERS);
        let (ty, patterns): (_, &[&str]) = self.pick(&[
            (integer, &["0 | 2", "1..=7", "100..", "_"][..]),
            ("u8", &["..=9", "10..200", "200..=255"]),
            ("Grip", &["Grip::Lost", "Grip::Held | Grip::Slipped"]),
            ("Grip", &["_"]),
            ("bool", &["false", "true"]),
            ("Option<Grip>", &["Some(Grip::Held)", "None", "Some(*)"]),
            ("Option<Pose>", &["Some(*)", "None"]),
            ("Option<Path>", &["None", "Some(*)"]),
            ("String", &["\"bolt\" | \"\"", "_"]),
        ]);
        let subject = self.value(ty, false);
        let arms = patterns.iter().map(|pattern| {
            let kept = self.locals.len();
            let name = inside(ty)
                .filter(|_| pattern.contains('*'))
                .map(|inner| self.declare(inner, false))
                .unwrap_or_default();
            let (pattern, Twins { ig, rust }) =
                (pattern.replace('*', &name), self.block(kept, depth));
            twins(format!("{pattern} => {ig}\n"), format!("{pattern} => {rust}\n"))
        });
        let (Twins { ig, rust }, view) =
            (arms.collect(), if ty == "String" { ".as_str()" } else { "" });
        twins(
            format!("match {} {{\n{ig}}}", subject.ig),
            format!("match {}{view} {{\n{rust}}}", subject.rust),
        )
    }

    /// `if`, with `if let` in its chain.
    fn opening(&mut self, depth: usize) -> Twins {
        let arms = (0..self.rng.usize(1..3)).map(|_| {
            let (kept, ty) = (
                self.locals.len(),
                self.pick(&["bool", "Option<Pose>", "Option<Path>", "Option<String>"]),
            );
            let test = if ty == "bool" { self.expr(ty, 2, true) } else { self.value(ty, false) };
            let pattern = inside(ty)
                .map(|inner| format!("let Some({}) = ", self.declare(inner, false)))
                .unwrap_or_default();
            let Twins { ig, rust } = self.block(kept, depth);
            twins(
                format!("if {pattern}{} {ig} else ", test.ig),
                format!("if {pattern}{} {rust} else ", test.rust),
            )
        });
        [arms.collect(), self.block(self.locals.len(), depth)].into_iter().collect()
    }

    fn repetition(&mut self, depth: usize) -> Twins {
        let (kept, integer) = (self.locals.len(), self.pick(&INTEGERS));
        let head = match self.pick(&[
            ("Vec<Order>", "Order"),
            ("[i16; 3]", "i16"),
            ("", integer),
            ("Option<Grip>", "Grip"),
        ]) {
            ("", ty) => {
                let (Twins { ig, rust }, name) = (self.expr(ty, 1, false), self.declare(ty, false));
                twins(
                    format!("for {name} in 0..({ig}).min(3)"),
                    format!("for {name} in 0..{ty}::min({rust}, 3)"),
                )
            }
            (ty @ "Option<Grip>", inner) => {
                let (Twins { ig, rust }, name) = (self.ask("Make", ty), self.declare(inner, false));
                twins(
                    format!("while let Some({name}) = do {ig}"),
                    format!("while let Some({name}) = {rust}"),
                )
            }
            (ty, item) => {
                let (Twins { ig, rust }, name) =
                    (self.expr(ty, 1, false), self.declare(item, false));
                twins(format!("for {name} in {ig}"), format!("for {name} in {rust}"))
            }
        };
        let label = self.name("'repeat");
        self.loops.push(label.clone());
        let Twins { ig, rust } = self.block(kept, depth);
        self.loops.pop();
        twins(format!("{} {ig}", head.ig), format!("{label}: {} {rust}", head.rust))
    }

    fn attempt(&mut self, depth: usize) -> Twins {
        let (kept, label, caught) = (self.locals.len(), self.name("'attempt"), self.name("caught"));
        self.attempts.push(label.clone());
        let block = self.block(kept, depth);
        self.attempts.pop();
        let called = Vec::from_iter(
            block
                .rust
                .split('"')
                .filter(|it| ["Show", "Read", "Make"].iter().any(|verb| it.starts_with(verb))),
        );
        let call = self.rng.choice(called).unwrap_or("Show0");
        let mut heads = vec![
            twins(call, format!("Error({call:?})")),
            twins("Trouble::Blocked", "Failed(Trouble::Blocked)"),
            twins("*: Trouble", "Failed(*)"),
        ];
        heads.retain(|_| self.rng.bool());
        heads.extend((heads.is_empty() || self.rng.u8(..3) > 0).then(|| twins("", "_")));
        self.caught.push(caught.clone());
        let arms = heads.into_iter().map(|head| {
            let (name, Twins { ig, rust }) = (self.name("trouble"), self.block(kept, depth));
            let show = if head.ig.contains('*') {
                format!("else {name}: Trouble {{ do Show1({name} as u8); {}", &ig[1..])
            } else {
                format!("else {} {ig}", head.ig)
            };
            let first = if head.ig.contains('*') {
                self.unwrap(&format!("reply(\"Show1\", robot.show1({name} as u8))"))
            } else {
                String::new()
            };
            twins(
                show,
                format!(
                    "Err({caught} @ {}) => {{ {first}; {rust} }}\n",
                    head.rust.replace('*', &name)
                ),
            )
        });
        let Twins { ig, rust } = arms.collect();
        self.caught.pop();
        twins(
            format!("try {} {ig}", block.ig),
            format!(
                "{{ let outcome: Result<(), Stop> = {label}: {{ {}; Ok(()) }}; match outcome {{ Ok(()) => {{}} {rust} Err(stop) => {} }} }}",
                block.rust,
                self.raise("stop")
            ),
        )
    }

    fn branches(&mut self, depth: usize) -> Twins {
        let (kept, (first, second)) = (
            self.locals.len(),
            self.pick(&[("parallel", "and"), ("race", "or"), ("try", "finally")]),
        );
        let block = self.block(kept, depth);
        // Nothing jumps out of a `finally`.
        let outer = (self.loops.clone(), self.result);
        if first == "try" {
            (self.loops, self.result) = (Vec::new(), "");
        }
        let other = self.block(kept, depth);
        (self.loops, self.result) = outer;
        twins(format!("{first} {} {second} {}", block.ig, other.ig), "")
    }
}
