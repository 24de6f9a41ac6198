//! Rust's patterns, and the rest of what its `match` allows.

use super::scene::Scene;
use crate::diagnostic::Report;
use crate::syntax::tree::{SyntaxKind, TokenKind};

pub fn explain(scene: &Scene<'_, '_>) -> Option<Report> {
    let has_more = scene.node.code().any(|token| matches!(token.text(), "=>" | "="));
    let (at, message, help) = match (scene.text(-1), scene.text(0)) {
        ("=>", _) => {
            (0, "the arm of a `match` is a block", "put it in braces, as in `=> { do Stop(); }`")
        }
        (_, "if") if scene.expects(SyntaxKind::fat_arrow) => {
            (0, "the arm of a `match` has no guard", "put the `if` inside the arm's block")
        }
        (_, "==") if scene.node.kind() != SyntaxKind::broken_case => {
            (0, "a `let` compares nothing", "write one `=`")
        }
        (_, "@") => {
            (0, "there are no `@` patterns", "keep the value in a `var`, and match on that")
        }
        ("mut" | "ref", _) if scene.is(0, TokenKind::Word) => {
            (-1, "a pattern has no `mut` or `ref`", "write the name alone: it gets a copy")
        }
        (_, "&") => (0, "there are no references", "write the pattern without the `&`"),
        (_, "(") if scene.text(-3) == "Option" => {
            (-3, "`Some` is written alone", "remove the `Option::`")
        }
        (_, "(" | "{") if scene.text(-2) == "::" && has_more => {
            (0, "a variant has no fields", "write just its name, as in `Grip::Held`")
        }
        (_, "{") if scene.is(-1, TokenKind::Word) && has_more => (
            0,
            "there are no struct patterns",
            "bind the whole value, or match on one field, as in `match pose.x`",
        ),
        (_, ",") if scene.bracket() == "(" => {
            (0, "there are no tuple patterns", "match on one value, and on the next inside the arm")
        }
        (_, "[") => {
            (0, "there are no slice patterns", "test `list.len()`, and read the elements by index")
        }
        ("..", ".") => (-1, "a range has two points", "write `..=` to include its end"),
        _ => return None,
    };
    scene.refuse(at, message, help)
}
