//! Rust's items, attributes and visibility.

use super::scene::Scene;
use crate::diagnostic::Report;
use crate::syntax::tree::{SyntaxKind, TokenKind};

pub fn explain(scene: &Scene<'_, '_>) -> Option<Report> {
    attribute(scene)
        .or_else(|| other_item(scene))
        .or_else(|| visibility(scene))
        .or_else(|| type_item(scene))
}

fn attribute(scene: &Scene<'_, '_>) -> Option<Report> {
    let hash = scene.find(|at| scene.text(at) == "#" && scene.text(at + 1) == "[")?;
    let help = match scene.text(hash + 2) {
        "derive" if hash < 0 => return None,
        "derive" => {
            let help = "it stands before an `enum`, a `struct` or a `graph`, outside any block";
            return scene.refuse(hash, "a `derive` cannot stand here", help);
        }
        "doc" => "write a doc comment, with `///`",
        "repr" => "give a variant its number with `=`, and convert it with `as`",
        "allow" | "async" | "dynamic" | "extern_robot" | "runtime" | "serde"
            if hash == scene.start() =>
        {
            "an option has a `!` and stands at the top of a source, as in `#![serde]`"
        }
        _ => "remove it, or declare the type in Rust and name it here with `type Name = path;`",
    };
    scene.refuse(hash, "the only attribute is `#[derive(…)]`", help)
}

fn other_item(scene: &Scene<'_, '_>) -> Option<Report> {
    let is_qualifier = |at| matches!(scene.text(at), "pub" | "async" | "const" | "unsafe");
    let at = (scene.start()..).find(|&at| !is_qualifier(at))?;
    let (word, next) = (scene.text(at), scene.text(at + 1));
    let help = match word {
        "macro_rules" if next == "!" => "define the macro in Rust, around `graph! { … }`",
        "impl" if next == "<" || scene.is(at + 1, TokenKind::Word) => {
            "write the `impl` in Rust, for the generated type"
        }
        _ if !scene.is(at + 1, TokenKind::Word) => return None,
        "fn" if scene.node.kind() == SyntaxKind::broken_member => {
            "declare an `action`, a `condition` or a `sensor`"
        }
        "fn" => {
            "write `subgraph name(x: i64) -> i64 { … }`, or declare an `action` for Rust to carry out"
        }
        "trait" => "the `robot { … }` block becomes the trait",
        "mod" => "put the items in another file, and write `use \"file.ig\";`",
        "static" => "write `const`, or `var` in a graph for what changes",
        "use" if scene.text(at + 2) == "::" => {
            let help = "name a Rust type with `type Name = path::to::Name;`, and write a variant as `Enum::Variant`";
            return scene.refuse(at + 1, "`use` takes a file, and no Rust path", help);
        }
        _ => return None,
    };
    scene.refuse(at, &format!("there are no `{word}` items"), help)
}

fn visibility(scene: &Scene<'_, '_>) -> Option<Report> {
    let at = scene.find(|at| at >= -1 && scene.text(at) == "pub")?;
    match (scene.text(at - 1), scene.text(at + 1)) {
        (_, "(") => scene.refuse(at + 1, "`pub` takes no restriction", "write just `pub`"),
        ("shared", "var") => scene.refuse(at, "`pub` comes first", "write `pub shared var`"),
        (_, word @ ("robot" | "lock" | "use" | "action" | "condition" | "sensor" | "rule")) => {
            scene.refuse(at, &format!("`{word}` takes no `pub`"), "remove the `pub`")
        }
        _ => None,
    }
}

fn type_item(scene: &Scene<'_, '_>) -> Option<Report> {
    let lead = scene.failure.lead?;
    let follows_name = scene.text(-2) == lead;
    let (message, help) = match (lead, scene.text(0)) {
        ("enum" | "struct" | "type" | "graph" | "subgraph", "<") if follows_name => {
            ("an item cannot be generic", "declare one for each type that it is needed with")
        }
        ("struct", "(") if follows_name => {
            ("there are no tuple structs", "name the fields, as in `struct Metres { value: f64 }`")
        }
        ("struct", ";") if follows_name => (
            "there are no unit structs",
            "give it fields, as in `struct Pose { x: f64 }`, or make it a variant of an `enum`",
        ),
        ("enum", "(" | "{") if scene.bracket() == "{" && scene.is(-1, TokenKind::Word) => (
            "a variant has no fields",
            "put the enum and the data side by side in a `struct`, or use an `Option`",
        ),
        _ => return None,
    };
    scene.refuse(0, message, help)
}
