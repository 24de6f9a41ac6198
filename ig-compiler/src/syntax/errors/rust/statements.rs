//! Rust's statements, and its blocks that have values.

use super::scene::Scene;
use crate::diagnostic::{Code, Report};
use crate::syntax::parser::Grammar;
use crate::syntax::tree::{Node, SyntaxKind, Token, TokenKind};
use crate::syntax::words;
use pest::Parser;

pub fn explain(scene: &Scene<'_, '_>) -> Option<Report> {
    binding(scene)
        .or_else(|| block_as_value(scene))
        .or_else(|| step(scene))
        .or_else(|| tail(scene.node))
}

fn binding(scene: &Scene<'_, '_>) -> Option<Report> {
    let is_own_else = |it: Token<'_>| it.text() == "else" && it.parent().id == scene.node.id;
    let has_else = || scene.node.code().any(is_own_else);
    match (scene.text(-1), scene.text(0)) {
        ("", "let") if has_else() => {
            let help = "write `if let Some(x) = value { … } else { … }`";
            scene.refuse(scene.start(), "there is no `let … else`", help)
        }
        (_, "(") if scene.text(-2) == "var" && has_else() => {
            let help = "write `if let Some(x) = value { … } else { … }`";
            scene.refuse(scene.start(), "there is no `var … else`", help)
        }
        ("let", _) if matches!(scene.text(-2), "&&" | "||") => {
            let help = "put a second `if` in the block of the first";
            scene.refuse(-1, "a `let` cannot be joined to another test", help)
        }
        ("mut", _) if scene.is(0, TokenKind::Word) && scene.text(-2) != "&" => {
            let help =
                "remove it: a `var` can be assigned to, and anything else can be copied into one";
            scene.refuse(-1, "there is no `mut`", help)
        }
        ("for", "(" | "&" | "[") if scene.text(0) == "&" || scene.text(2) == "," => {
            let help = "write `for x in list`, or `for i in 0..list.len()` and then `list[i]`";
            scene.refuse(0, "a `for` takes one name, and no pattern", help)
        }
        ("var", "(" | "[") => {
            scene.refuse(0, "a `var` takes one name, and no pattern", "write a `var` for each part")
        }
        _ => None,
    }
}

/// An `if`, a `match` or a `loop` where an operand belongs.
fn block_as_value(scene: &Scene<'_, '_>) -> Option<Report> {
    let has_braces = scene.node.code().any(|token| token.text() == "{");
    let is_operand = |at| {
        scene.text(at - 1) == "return"
            || scene.is(at - 1, TokenKind::Symbol) && !matches!(scene.text(at - 1), "." | ")" | "]")
    };
    // `match` may be a variable, with a mistake somewhere after it.
    let is_keyword = |at| match scene.text(at) {
        "if" | "loop" => true,
        "match" => at >= -1 && !scene.is(at + 1, TokenKind::Symbol) || scene.text(0) == "{",
        _ => false,
    };
    let at = scene.find(|at| has_braces && is_keyword(at) && is_operand(at))?;
    let word = scene.text(at);
    let help = match (scene.text(at - 1), word) {
        ("return", _) => {
            format!("write the `{word}` as a statement, with a `return` in its blocks")
        }
        _ => format!("declare a `var` first, and assign to it in the blocks of the `{word}`"),
    };
    scene.refuse(at, &format!("`{word}` is a statement, and has no value"), &help)
}

/// `x++` and `x--`.
fn step(scene: &Scene<'_, '_>) -> Option<Report> {
    let is_step = |&at: &isize| match [at, at + 1].map(|at| scene.text(at)) {
        ["+", "+"] => true,
        ["-", "-"] => at == scene.start() || scene.text(at + 2) == ";",
        _ => false,
    };
    let at = (-2..=1).find(is_step)?;
    let sign = scene.text(at);
    scene.refuse(
        at,
        &format!("there is no `{sign}{sign}`"),
        &format!("write `{sign}= 1`, as a statement of its own"),
    )
}

/// An expression at the end of a block, in a graph or a subgraph that has a result.
fn tail(node: Node<'_>) -> Option<Report> {
    let is_last = node.kind() == SyntaxKind::broken_statement && node.next_sibling().is_none();
    node.code().next().filter(|first| is_last && !words::STATEMENTS.contains(&first.text()))?;
    let mut item = node;
    while item.parent().kind() != SyntaxKind::source {
        item = item.parent();
    }
    item.child(SyntaxKind::result)?;
    let text = node.text();
    Grammar::parse(SyntaxKind::expression, text).ok().filter(|read| read.as_str() == text)?;
    let shown = if text.len() > 40 || text.contains('\n') { "…" } else { text };
    let report = Report::new(Code::Syntax, node.span(), "a block has no value");
    Some(report.help(format!("write `return {shown};`")))
}
