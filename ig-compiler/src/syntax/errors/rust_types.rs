//! Keeps host types and `derive`s to what Rust can read, since their text goes into generated code.

use crate::diagnostic::{Code, Report};
use crate::syntax::number::IntegerLiteral;
use crate::syntax::tree::{Node, SyntaxKind, Token};
use crate::syntax::words;

/// What is wrong with one part of a host type or a `derive`, whatever is below it.
#[expect(clippy::wildcard_enum_match_arm, reason = "the grammar checks the other kinds in full")]
pub fn validate(node: Node<'_>) -> Option<Report> {
    let (text, parent) = (node.text(), node.parent());
    let (message, help) = match node.kind() {
        // The resolver checks the paths of options, with the options themselves.
        SyntaxKind::segment if parent.parent().kind() != SyntaxKind::option => {
            return segment(node);
        }
        SyntaxKind::lifetime if text != "'static" => (
            format!("there is no lifetime `{text}`"),
            "a machine keeps its values, so write `'static`",
        ),
        SyntaxKind::number if parent.kind() == SyntaxKind::generics && !is_integer(text) => {
            ("a constant in a Rust type is an integer".into(), "write a whole number")
        }
        SyntaxKind::number
            if parent.kind() == SyntaxKind::rust_type
                && (!is_integer(text) || text.starts_with('-')) =>
        {
            ("the length of an array is a count".into(), "write a whole number, with no sign")
        }
        SyntaxKind::rust_type if is_ambiguous(node) => {
            ("Rust cannot tell what this `+` belongs to".into(), "put the `dyn …` in parentheses")
        }
        SyntaxKind::signature if before(node) == ">" => (
            "a trait takes `<…>` or `(…)`, but not both".into(),
            "write it as in `dyn Fn(u8) -> bool`",
        ),
        _ => return None,
    };
    Some(Report::new(Code::Syntax, node.span(), message).help(help))
}

fn is_integer(number: &str) -> bool {
    IntegerLiteral::of(number).is_some_and(|it| it.value.is_some())
}

fn segment(node: Node<'_>) -> Option<Report> {
    let (text, path) = (node.text(), node.parent());
    let whole = path.parent();
    let is_argument = whole.span() == node.span()
        && whole.parent().kind() == SyntaxKind::generics
        && before(whole) != "=";
    let help = match text.strip_prefix("r#").unwrap_or(text) {
        "true" | "false" if is_argument => return None,
        "_" | "Self" => "write the name in full",
        word if words::RUST_PATH.contains(&word) && word != text => "write it without the `r#`",
        _ if words::RUST_PATH.contains(&text)
            && node.next_sibling().is_none_or(|it| it.kind() != SyntaxKind::segment) =>
        {
            "end the path with the name of an item"
        }
        _ if words::RUST.contains(&text) => "write a keyword with `r#` before it",
        _ => return None,
    };
    let message = format!("`{text}` cannot stand here in a Rust path");
    Some(Report::new(Code::Syntax, node.span(), message).help(help))
}

/// Whether it is a `dyn A + B` right after a `&`, a `*` or a `->`.
fn is_ambiguous(node: Node<'_>) -> bool {
    node.text().starts_with("dyn")
        && matches!(before(node), "&" | "mut" | "const" | "'static" | "->")
        && node.code().any(|token| token.text() == "+" && token.parent().id == node.id)
}

/// The token of code before a node.
fn before(node: Node<'_>) -> &str {
    node.tokens_before().find(|token| token.kind().is_code()).map_or("", Token::text)
}
