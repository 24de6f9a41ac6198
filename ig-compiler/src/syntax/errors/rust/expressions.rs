//! Rust's expressions, and `do` and `call` in the middle of one.

use super::scene::Scene;
use crate::diagnostic::Report;
use crate::syntax::errors::message::is_decimal_comma;
use crate::syntax::tree::{SyntaxKind, TokenKind};
use crate::syntax::words;

pub fn explain(scene: &Scene<'_, '_>) -> Option<Report> {
    macro_call(scene).or_else(|| nested_call(scene)).or_else(|| operand(scene))
}

fn macro_call(scene: &Scene<'_, '_>) -> Option<Report> {
    let is_macro = |&at: &isize| {
        scene.is(at, TokenKind::Word)
            && scene.text(at + 1) == "!"
            && matches!(scene.text(at + 2), "(" | "[" | "{")
    };
    let at = (-1..=0).find(is_macro)?;
    let help = match scene.text(at) {
        "vec" => "write `[a, b]`, which fits a `Vec` too",
        "panic" | "todo" | "unimplemented" | "unreachable" => "write `fail \"the reason\";`",
        "assert" | "assert_eq" | "assert_ne" => "write `if … { fail \"the reason\"; }`",
        "matches" => "write `==`, or `if let pattern = value { … }`",
        _ => "declare an `action` or a `sensor` for it, and use the macro in the robot's method",
    };
    scene.refuse(at, &format!("there are no macros such as `{}!`", scene.text(at)), help)
}

fn nested_call(scene: &Scene<'_, '_>) -> Option<Report> {
    let is_call = |at| matches!(scene.text(at), "do" | "call") && scene.is(at + 1, TokenKind::Word);
    let goes_on = scene.text(-1) == ")" && scene.bracket().is_empty();
    let at = match scene.text(0) {
        _ if is_call(-1) && scene.text(1) == "(" && !matches!(scene.text(-2), "" | "else") => -1,
        "until" if goes_on => {
            scene.find(|at| at > scene.start() && scene.text(at) == "do")?;
            let help = "an action that is cut short has no result: drop the `until`, or the result";
            return scene.refuse(0, "a `do` that gives a value takes no `until`", help);
        }
        "." | "[" | "as" | "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<" | ">" | "<="
        | ">=" | "==" | "!=" | "&&" | "||"
            if goes_on && scene.node.kind() == SyntaxKind::broken_statement =>
        {
            scene.find(is_call).filter(|&at| at > scene.start() || scene.text(0) == ".")?
        }
        _ => return None,
    };
    let (word, name) = (scene.text(at), scene.text(at + 1));
    let help = format!("take its result first, as in `var result = {word} {name}(…);`");
    scene.refuse(at, &format!("a `{word}` cannot be part of an expression"), &help)
}

fn operand(scene: &Scene<'_, '_>) -> Option<Report> {
    const TUPLES: (&str, &str) =
        ("there are no tuples", "declare a `struct` with named fields, or use an array");
    let wants_value = scene.expects(SyntaxKind::expression) || scene.expects(SyntaxKind::reference);
    let may_start = wants_value || scene.expects(SyntaxKind::statement);
    let is_in_group = scene.bracket() == "("
        && scene.expects(SyntaxKind::sum)
        && !scene.expects(SyntaxKind::comma);
    let (at, (message, help)) = match (scene.text(-1), scene.text(0)) {
        ("in", "&") if wants_value => {
            (0, ("there are no references", "write `for x in list`: each element is copied"))
        }
        // As in `a &&& b` and `a ** b`.
        ("&&", "&") | ("*", "*") => return None,
        (_, "&") if wants_value => {
            (0, ("there are no references", "write the value alone: it is copied"))
        }
        (_, "*") if may_start && scene.is(1, TokenKind::Word) => {
            (0, ("there are no references", "write the name without the `*`"))
        }
        ("(" | "," | "=", "|" | "||") if wants_value => {
            (0, ("there are no closures", "write a `for` loop, an `if let` or a `subgraph`"))
        }
        (_, ",") if is_in_group && !scene.failure.found.is_some_and(is_decimal_comma) => {
            (0, TUPLES)
        }
        ("(", ")") if wants_value => (-1, TUPLES),
        (".", _)
            if scene.is(0, TokenKind::Number) && !words::STATEMENTS.contains(&scene.text(-2)) =>
        {
            (
                0,
                (
                    "there are no tuples",
                    "a field has a name, as in `pose.x`, and an element an index, as in `list[0]`",
                ),
            )
        }
        (_, ".." | "..=")
            if scene.bracket() == "[" && scene.node.kind() == SyntaxKind::broken_statement =>
        {
            (
                0,
                (
                    "there are no slices",
                    "go over the indexes, as in `for i in 1..3 { … list[i] … }`",
                ),
            )
        }
        (_, ".." | "..=") if is_in_group => (
            0,
            (
                "a range is no value",
                "write `for i in a..b` and compute from `i`, or compare with `<=`",
            ),
        ),
        ("b" | "br", _) if scene.is(0, TokenKind::String) => (
            -1,
            ("there are no byte strings", "write a string, or an array such as `[0x4f, 0x4b]`"),
        ),
        ("::", "<") | (_, "::") if scene.text(0) == "<" || scene.text(1) == "<" => (
            0,
            (
                "a name takes no type arguments",
                "give the type to the variable, as in `var list: Vec<u8> = [];`",
            ),
        ),
        (_, "{") if scene.text(-2) == "::" && !scene.expects(SyntaxKind::open_brace) => {
            (0, ("a variant has no fields", "put the enum and the data side by side in a `struct`"))
        }
        (name, "{")
            if name.starts_with(char::is_uppercase)
                && matches!(scene.text(-2), "=" | "(" | "[" | "," | "return")
                && scene.expects(SyntaxKind::sum) =>
        {
            (
                0,
                (
                    "these are not the fields of a struct",
                    "name each, as in `Pose { x: 1.0, y: 2.0 }`",
                ),
            )
        }
        _ => return None,
    };
    scene.refuse(at, message, help)
}
