//! Random expressions of a given type.

use super::{Author, INTEGERS, STRUCTS, TYPES, Twins, index_of, inside, twins};

/// Each with the method that checks it, if it can overflow.
const OPERATORS: [(&str, &str); 8] = [
    ("+", "add"),
    ("-", "sub"),
    ("*", "mul"),
    ("/", "div"),
    ("%", "rem"),
    ("&", ""),
    ("|", ""),
    ("^", ""),
];

/// Rust for `left operator right`.
pub(super) fn checked(operator: &str, ty: &str, left: &str, right: &str) -> String {
    match OPERATORS.iter().find(|it| it.0 == operator && !it.1.is_empty() && INTEGERS.contains(&ty))
    {
        Some((_, method)) => format!("{ty}::checked_{method}({left}, {right}).ok_or(Fault)?"),
        None => format!("({left} {operator} {right})"),
    }
}

impl Author {
    /// `is_hinted` says that its place tells a bare literal its type.
    pub(super) fn expr(&mut self, ty: &'static str, depth: usize, is_hinted: bool) -> Twins {
        let made = match self.rng.u8(..10) {
            0..3 => self.variable(ty),
            3 => Some(self.ask("Read", ty)),
            4 | 5 if depth > 0 => self.part(ty, depth - 1),
            6..9 if depth > 0 => self.operation(ty, depth - 1),
            _ => None,
        };
        made.or_else(|| self.literal(ty, depth.saturating_sub(1), is_hinted))
            .or_else(|| self.variable(ty))
            .unwrap_or_else(|| self.ask("Read", ty))
    }

    fn variable(&mut self, ty: &str) -> Option<Twins> {
        let name =
            &self.rng.choice(Vec::from_iter(self.locals.iter().filter(|it| it.ty == ty)))?.name;
        Some(twins(name, format!("{name}.clone()")))
    }

    /// A call of the sensor or the action that gives this type.
    pub(super) fn ask(&self, verb: &str, ty: &str) -> Twins {
        let name = format!("{verb}{}", index_of(ty));
        // Only a sensor's plain reading may be NaN.
        let check = if verb == "Read" && ty.starts_with('f') { "reply" } else { "answer" };
        twins(
            format!("{name}()"),
            self.unwrap(&format!("{check}({name:?}, robot.{}())", name.to_lowercase())),
        )
    }

    fn literal(&mut self, ty: &'static str, depth: usize, is_hinted: bool) -> Option<Twins> {
        let number = |text: &str| {
            twins(
                if is_hinted { text.into() } else { format!("{text}_{ty}") },
                format!("({text}_{ty})"),
            )
        };
        Some(match ty {
            _ if INTEGERS.contains(&ty) && self.rng.u8(..12) == 0 => {
                let text = format!("{ty}::{}", self.pick(&["MIN", "MAX"]));
                twins(&text, &text)
            }
            _ if ty.starts_with('u') => {
                number(self.pick(&["0", "1", "2", "3", "0x21", "0b101", "1_0"]))
            }
            _ if ty.starts_with('i') => {
                number(self.pick(&["0", "1", "2", "3", "-1", "-7", "0x21"]))
            }
            "f32" | "f64" => number(self.pick(&["0.0", "0.1", "1.5", "-2.25", "300.0", "1e10"])),
            "bool" | "Grip" => {
                let text = if ty == "bool" {
                    self.pick(&["true", "false"])
                } else {
                    self.pick(&["Grip::Held", "Grip::Slipped", "Grip::Lost"])
                };
                twins(text, text)
            }
            "String" if is_hinted => {
                let text = self.pick(&["\"\"", "\"bolt\"", "\"nut é\""]);
                twins(text, format!("String::from({text})"))
            }
            "[i16; 3]" if self.rng.bool() => {
                let Twins { ig, rust } = self.expr("i16", depth, is_hinted);
                twins(format!("[{ig}; 3]"), format!("[{rust}; 3]"))
            }
            "[i16; 3]" => self.list("i16", 3, "", depth, is_hinted),
            "Vec<Order>" if is_hinted => {
                let length = self.rng.usize(..3);
                self.list("Order", length, "vec!", depth, true)
            }
            _ if inside(ty).is_some() && is_hinted && self.rng.u8(..3) == 0 => {
                twins("None", format!("<{ty}>::None"))
            }
            _ if inside(ty).is_some() => {
                let Twins { ig, rust } = self.expr(inside(ty)?, depth, is_hinted);
                twins(format!("Some({ig})"), format!("Some({rust})"))
            }
            _ => self.structure(ty, depth)?,
        })
    }

    fn list(
        &mut self,
        item: &'static str,
        length: usize,
        prefix: &str,
        depth: usize,
        is_hinted: bool,
    ) -> Twins {
        let (ig, rust): (Vec<_>, Vec<_>) = (0..length)
            .map(|_| self.expr(item, depth, is_hinted))
            .map(|it| (it.ig, it.rust))
            .unzip();
        twins(
            format!("[{}]", ig.join(", ")),
            format!("{prefix}[{}]", rust.join(", ")).replace("vec![]", "Vec::<Order>::new()"),
        )
    }

    /// Its fields come in any order, and some may come from another.
    fn structure(&mut self, ty: &'static str, depth: usize) -> Option<Twins> {
        let mut fields = STRUCTS.iter().find(|it| it.0 == ty)?.1.to_vec();
        self.rng.shuffle(&mut fields);
        let base = self
            .variable(ty)
            .filter(|_| self.rng.bool())
            .map(|it| twins(format!("..{}", it.ig), format!("..{}", it.rust)));
        fields.truncate(fields.len() - usize::from(base.is_some()));
        let each = fields.iter().map(|&(name, ty)| {
            let Twins { ig, rust } = self.expr(ty, depth, true);
            twins(format!("{name}: {ig}, "), format!("{name}: {rust}, "))
        });
        let Twins { ig, rust } = each.chain(base).collect();
        Some(twins(format!("({ty} {{ {ig} }})"), format!("({ty} {{ {rust} }})")))
    }

    /// A field or an item.
    fn part(&mut self, ty: &'static str, depth: usize) -> Option<Twins> {
        if let Some(list) =
            [("i16", "[i16; 3]"), ("Order", "Vec<Order>")].into_iter().find(|it| it.0 == ty)
        {
            let (list, index) = (self.expr(list.1, depth, false), self.index(depth));
            return Some(twins(
                format!("{}[{}]", list.ig, index.ig),
                format!("{}.get({}).ok_or(Fault)?.clone()", list.rust, index.rust),
            ));
        }
        let fields = STRUCTS.iter().flat_map(|(owner, fields)| {
            fields.iter().filter(|it| it.1 == ty).map(move |it| (*owner, it.0))
        });
        let (owner, field) = self.rng.choice(Vec::from_iter(fields))?;
        let Twins { ig, rust } = self.expr(owner, depth, false);
        Some(twins(format!("{ig}.{field}"), format!("{rust}.{field}")))
    }

    pub(super) fn index(&mut self, depth: usize) -> Twins {
        let ty = self.pick(&INTEGERS);
        let Twins { ig, rust } =
            if self.rng.bool() { twins("0", "0") } else { self.expr(ty, depth, false) };
        twins(format!("({ig}) % 4"), format!("usize::try_from({rust} % 4).unwrap_or(usize::MAX)"))
    }

    /// Two operands. One of them tells the other its type, if it needs telling.
    fn pair(&mut self, ty: &'static str, depth: usize) -> [Twins; 2] {
        let is_left_bare = (INTEGERS.contains(&ty) || ty.starts_with('f')) && self.rng.bool();
        [is_left_bare, !is_left_bare].map(|is_hinted| self.expr(ty, depth, is_hinted))
    }

    pub(super) fn operator(&mut self, ty: &str) -> &'static str {
        self.pick(if ty == "bool" {
            &OPERATORS[5..]
        } else {
            &OPERATORS[..if ty.starts_with('f') { 5 } else { 8 }]
        })
        .0
    }

    fn operation(&mut self, ty: &'static str, depth: usize) -> Option<Twins> {
        let (is_integer, is_float) = (INTEGERS.contains(&ty), ty.starts_with('f'));
        if ty == "bool" {
            return Some(self.test(depth));
        }
        (is_integer || is_float).then_some(())?;
        let [left, right] = self.pair(ty, depth);
        let Twins { ig, rust } = self.expr(ty, depth, false);
        Some(match (self.rng.u8(..14), is_integer) {
            (0, _) => {
                let method = self.pick(&["min", "max"]);
                twins(
                    format!("({}).{method}({})", left.ig, right.ig),
                    format!("{ty}::{method}({}, {})", left.rust, right.rust),
                )
            }
            (1, _) => twins(
                format!("({ig}).clamp({}, {})", left.ig, right.ig),
                format!("clamp({rust}, {}, {})?", left.rust, right.rust),
            ),
            (2, true) if ty.starts_with('i') => {
                twins(format!("({ig}).abs()"), format!("{ty}::checked_abs({rust}).ok_or(Fault)?"))
            }
            (2, false) => twins(format!("({ig}).abs()"), format!("{ty}::abs({rust})")),
            (3, true) if ty.starts_with('i') => {
                twins(format!("(-({ig}))"), format!("{ty}::checked_neg({rust}).ok_or(Fault)?"))
            }
            (3, false) => twins(format!("(-({ig}))"), format!("(-{rust})")),
            (2 | 3, true) => twins(format!("(!{ig})"), format!("(!{rust})")),
            (4, true) => {
                let ((symbol, method), of_distance) =
                    (self.pick(&[("<<", "shl"), (">>", "shr")]), self.pick(&INTEGERS));
                let by = self.expr(of_distance, depth, false);
                twins(
                    format!("({ig} {symbol} {})", by.ig),
                    format!(
                        "{ty}::checked_{method}({rust}, u32::try_from({}).or(Err(Fault))?).ok_or(Fault)?",
                        by.rust
                    ),
                )
            }
            (5, true) if ty == "i64" => {
                let list = self.pick(&["String", "Vec<Order>", "[i16; 3]"]);
                let Twins { ig, rust } = self.expr(list, depth, false);
                twins(format!("{ig}.len()"), format!("({rust}.len() as i64)"))
            }
            (5..8, _) => self.cast(ty, depth),
            _ => {
                let operator = self.operator(ty);
                twins(
                    format!("({} {operator} {})", left.ig, right.ig),
                    checked(operator, ty, &left.rust, &right.rust),
                )
            }
        })
    }

    fn cast(&mut self, to: &'static str, depth: usize) -> Twins {
        let from = self.pick(&TYPES[..if to.starts_with('f') { 10 } else { 12 }]).0;
        let Twins { ig, rust } = self.expr(from, depth, false);
        let rust = match from {
            _ if to.starts_with('f') => format!("({rust} as {to})"),
            "f32" | "f64" => format!("{to}::try_from(whole({rust} as f64)?).or(Err(Fault))?"),
            _ => format!("{to}::try_from({rust} as i128).or(Err(Fault))?"),
        };
        twins(format!("({ig} as {to})"), rust)
    }

    fn test(&mut self, depth: usize) -> Twins {
        let (ty, operator) = match self.rng.u8(..8) {
            0 => {
                let (ty, method) = (
                    self.pick(&["Option<Pose>", "Option<Path>", "Option<String>"]),
                    self.pick(&["is_some", "is_none"]),
                );
                let Twins { ig, rust } = self.expr(ty, depth, false);
                return twins(format!("{ig}.{method}()"), format!("{rust}.{method}()"));
            }
            1 | 2 => ("bool", self.pick(&["&&", "||", "&", "|", "^"])),
            3..6 => (self.pick(&TYPES[..10]).0, self.pick(&["<", "<=", ">", ">=", "=="])),
            _ => (self.pick(&TYPES[10..20]).0, self.pick(&["==", "!="])),
        };
        let [left, right] = self.pair(ty, depth);
        let sign = self.pick(&["", "", "!"]);
        twins(
            format!("({sign}({} {operator} {}))", left.ig, right.ig),
            format!("({sign}({} {operator} {}))", left.rust, right.rust),
        )
    }
}
