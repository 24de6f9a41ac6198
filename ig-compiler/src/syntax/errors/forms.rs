//! Help for any other mistake: an example of what was being written.

use super::failure::{ParseFailure, Surroundings};
use crate::syntax::tree::SyntaxKind;

const VERTEX: &str = "`V(1, do Say(\"Hello\") then 2)`";

impl ParseFailure<'_> {
    pub fn form(&self) -> Option<String> {
        if let (None, Some(bracket)) = (self.found, self.open) {
            return Some(format!("finish what the `{}` holds, and close it", bracket.text()));
        }
        let example = match self.lead {
            Some(lead) if self.surroundings == Surroundings::Vertex => of_vertex(lead),
            _ if [SyntaxKind::data_type, SyntaxKind::semicolon]
                .iter()
                .any(|&it| self.expects(it)) =>
            {
                "`f64`, `Pose`, `Option<Pose>` or `[u8; 4]`"
            }
            Some(lead) if self.expects(SyntaxKind::close_angle) && lead != "type" => {
                "`Option<Pose>` or `Vec<u8>`"
            }
            Some(lead)
                if self.expects(SyntaxKind::close_brace) && !matches!(lead, "enum" | "struct") =>
            {
                "`Pose { x: 1.0, y: 2.0 }` or `Pose { x: 1.0, ..other }`"
            }
            None if self.expects(SyntaxKind::choices) => of_statement_or_item("match"),
            Some("else") if self.follows_try => {
                "`else { … }`, `else Trouble::Dropped { … }` or `else trouble: Trouble { … }`"
            }
            Some("if" | "while")
                if self.expects(SyntaxKind::choices) || self.expects(SyntaxKind::equals) =>
            {
                "`if let Some(x) = value { … }`"
            }
            Some(lead) => of_statement_or_item(lead),
            None if self.surroundings == Surroundings::Vertex => VERTEX,
            None if self.expects(SyntaxKind::member) => {
                "`action Grab();`, `condition Near();` or `sensor Battery() -> f64;`"
            }
            None if self.expects(SyntaxKind::statement) => {
                "`do Grab();`, `var n = 0;` or `if Near() { … }`"
            }
            None => "`graph task { … }`, `subgraph part { … }` or `robot { … }`",
        };
        Some(format!("write it as in {example}"))
    }
}

fn of_vertex(lead: &str) -> &'static str {
    match lead {
        "do" => "`do Move(1) then 2` or `do Move(1) until Near() then 2`",
        "if" => "`if Near() then 2 else 3`",
        "goto" => "`goto 2`",
        "end" => "`V(3, end)`",
        _ => VERTEX,
    }
}

fn of_statement_or_item(lead: &str) -> &'static str {
    match lead {
        "#" => "`#![async]`, `#![allow(unused)]` or `#[derive(Hash)]`",
        "use" => "`use \"common.ig\";`",
        "const" => "`const SPEED = 0.5;`",
        "enum" => "`enum Grip { Held, Slipped = 4 }`",
        "struct" => "`struct Pose { x: f64, yaw: f64 in -3.2..=3.2 }`",
        "type" => "`type Path = crate::nav::Path;`",
        "pub" => "`pub const`, `pub subgraph` or `pub struct`, or in a graph `pub var`",
        "match" => "`match grip { Grip::Held => { … } _ => { … } }`",
        "robot" => "`robot { … }` or `robot Arm { … }`",
        "graph" => "`graph task { … }`, `graph task(laps: i64) { … }` or `graph task = P(…);`",
        "subgraph" => "`subgraph part { … }` or `subgraph part(metres: f64) { … }`",
        "P" => "`P(V(1, goto 2), V(2, end) :: nil)`",
        "action" => "`action Move(metres: f64, speed: f64 in 0.0..=1.0 = 0.5);`",
        "condition" => "`condition Visible(landmark: str);`",
        "sensor" => "`sensor Battery() -> f64;`",
        "rule" => {
            "`rule A requires B since C;`, `rule never A between B and C;`, `rule after A always B;` or `rule after A finally B;`"
        }
        "state" => "`state doses = 0;`, or `state arm_out: bool;` if it is unknown at the start",
        "assert" => "`assert n > 0;`",
        "do" => "`do Move(1, 0.5);` or `do Move(1, 0.5) until Near();`",
        "var" => "`var n = 0;` or `var n: u8 = 0;`",
        "if" => "`if Near() { … }`",
        "else" => "`else { … }`, or after an `if`, `else if Near() { … }`",
        "while" => "`while !Near() { … }`",
        "loop" => "`loop { … }`",
        "for" => "`for i in 0..10 { … }` or `for x in list { … }`",
        "wait" => "`wait Near();` or `wait 2s;`",
        "parallel" | "and" => "`parallel { … } and { … }` or `parallel for i in 0..3 { … }`",
        "race" | "or" => "`race { … } or { … }`",
        "spawn" => "`spawn { … }`",
        "within" => "`within 5s { … }` or `within 5s { … } else { … }`",
        "guard" => "`guard Clear() { … }` or `guard Clear() { … } else { … }`",
        "lock" => "`lock door { … }` in a graph, with `lock door;` or `lock zone[8];` outside it",
        "on" => "`on 1 { … }`",
        "shared" => "`shared var n = 0;`, or in a `robot` block `shared action Log();`",
        "once" => "`once action Dose(ml: f64);`",
        "clock" => "`clock;` or `clock every 20ms;`",
        "call" => "`call part(2.0);`",
        "try" | "finally" => "`try { … } else { … }` or `try { … } finally { … }`",
        "retry" => "`retry 3 { … }`",
        "fail" => "`fail \"the reason\";`",
        "break" => "`break;`",
        "continue" => "`continue;`",
        "return" => "`return;` or `return n + 1;`",
        "skip" => "`skip;`",
        _ => "`n = n + 1;`",
    }
}
