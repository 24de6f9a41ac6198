//! Rust's types.

use super::scene::Scene;
use crate::diagnostic::{Code, Report};
use crate::source::Span;
use crate::syntax::tree::SyntaxKind;

const HOST_TYPE: &str = "give it a name outside any graph, as in `type Path = crate::nav::Path;`";

pub fn explain(scene: &Scene<'_, '_>) -> Option<Report> {
    let wants_type = scene.expects(SyntaxKind::data_type) || scene.expects(SyntaxKind::type_name);
    let is_after_type = matches!(scene.text(-2), ":" | "->" | "<" | "[")
        && !scene.expects(SyntaxKind::sum)
        && scene.failure.lead != Some("type");
    let no_references =
        |at| scene.refuse(at, NO_REFERENCES, &without_reference(scene.text(at + 1)));
    match (scene.text(-1), scene.text(0)) {
        (_, "&") if wants_type => no_references(0),
        ("mut", _) if scene.text(-2) == "&" && matches!(scene.text(-3), ":" | "->" | "<") => {
            no_references(-2)
        }
        ("->", "(") if wants_type && scene.text(1) == ")" => {
            scene.refuse(0, "there is no type `()`", "leave out the `-> ()`")
        }
        (_, "(") if wants_type => {
            scene.refuse(0, "there are no tuple types", "declare a `struct` with named fields")
        }
        (_, "]") if scene.expects(SyntaxKind::semicolon) => {
            scene.refuse(0, "there are no slices", "write `[T; N]` with a length, or `Vec<T>`")
        }
        ("dyn" | "impl" | "fn", _) if is_after_type => {
            scene.refuse(-1, "only a host type can be this", HOST_TYPE)
        }
        (_, "::") if is_after_type => {
            scene.refuse(0, "a type is a name, and no Rust path", HOST_TYPE)
        }
        _ => None,
    }
}

const NO_REFERENCES: &str = "there are no reference types";

/// For `&Name`, which the grammar reads for the sake of `&str`.
pub fn reference(name: &str, span: Span) -> Report {
    Report::new(Code::Syntax, span, NO_REFERENCES).help(without_reference(name))
}

/// `next` is what follows the `&`.
fn without_reference(next: &str) -> String {
    let instead = match next {
        "mut" => return "pass the value, and give the new one back as a result, with `->`".into(),
        "[" => "`Vec<T>` or `[T; N]`".into(),
        name if name.starts_with(char::is_alphabetic) => format!("`{name}` without the `&`"),
        _ => "the type alone".into(),
    };
    format!("write {instead}: the robot's method gets a reference where that saves a copy")
}
