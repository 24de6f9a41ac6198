//! The rules of syntax that get a better message on the tree than they would from the grammar.

use crate::diagnostic::{Code, Report};
use crate::source::{Route, Span};
use crate::syntax::tree::{Node, SyntaxKind};
use crate::syntax::{literal, words};

/// What is wrong with one node, whatever is below it.
#[expect(clippy::wildcard_enum_match_arm, reason = "the other kinds have no such rules")]
pub fn node(node: Node<'_>, route: Route) -> Option<Report> {
    match node.kind() {
        SyntaxKind::name => name(node),
        SyntaxKind::string => string(node, route),
        SyntaxKind::index => node.text().parse::<i64>().is_err().then(|| {
            Report::new(Code::OutOfRange, node.span(), "this index does not fit an `i64`")
                .help(format!("an index is between {} and {}", i64::MIN, i64::MAX))
        }),
        SyntaxKind::comparison => chained_comparison(node),
        SyntaxKind::parameter if is_of_routine(node) => {
            node.child(SyntaxKind::expression).map(|extra| {
                Report::new(Code::Syntax, extra.span(), "only a robot's parameters have defaults")
                    .help("remove it, and pass the value in each call")
            })
        }
        _ => None,
    }
}

/// Options come first in a source, and a bare graph last. `has_item` is whether any came before.
pub fn placement(item: Node<'_>, has_item: bool) -> Option<Report> {
    let first_token = |node: Node<'_>| Some(node.tokens().next()?.span());
    if item.kind() == SyntaxKind::option && has_item {
        let report =
            Report::new(Code::Syntax, first_token(item)?, "this option comes after an item");
        return Some(report.help("options stand at the top of a source: move it there"));
    }
    let is_item =
        |it: &Node<'_>| !matches!(it.kind(), SyntaxKind::broken_item | SyntaxKind::option);
    let next =
        item.next_sibling().filter(|_| item.kind() == SyntaxKind::program).filter(is_item)?;
    let help = if next.kind() == SyntaxKind::program {
        "only the last graph may be bare: name each, as in `graph name = P(…);`"
    } else {
        "a bare `P(…)` comes last in its source; or name it, as in `graph name = P(…);`"
    };
    let message =
        format!("expected the end of the source, found `{}`", next.tokens().next()?.text());
    Some(
        Report::new(Code::Syntax, first_token(next)?, message)
            .label("expected the end of the source")
            .help(help),
    )
}

fn is_of_routine(parameter: Node<'_>) -> bool {
    matches!(parameter.parent().parent().kind(), SyntaxKind::graph | SyntaxKind::subgraph)
}

fn name(node: Node<'_>) -> Option<Report> {
    use SyntaxKind::{
        constant, declaration, for_loop, graph, lock_item, parallel_for, parameter, subgraph,
    };
    let (parent, kind) = (node.parent(), node.parent().kind());
    // The name of a variable or a constant has to be told from a keyword.
    let names_value = matches!(kind, declaration | for_loop | parallel_for | constant | lock_item)
        || kind == parameter && is_of_routine(parent);
    if !names_value && !matches!(kind, graph | subgraph | SyntaxKind::reference) {
        return None;
    }
    let text = node.text();
    let reason = if words::RESERVED.contains(&text) {
        "reserved for a later version"
    } else if names_value && (words::STATEMENTS.contains(&text) || words::KEYWORDS.contains(&text))
    {
        "a keyword"
    } else {
        return None;
    };
    Some(
        Report::new(Code::Syntax, node.span(), format!("`{text}` is {reason}"))
            .help("choose another name"),
    )
}

fn string(node: Node<'_>, route: Route) -> Option<Report> {
    let (text, span) = (node.text(), node.span());
    if route == Route::Inline && text.starts_with('%') {
        return Some(percent_string_in_macro(span));
    }
    let escape = text.contains('\\').then(|| literal::string(text))?.err()?;
    let place =
        Span::new(span.file, span.start as usize + escape.start..span.start as usize + escape.end);
    let report = Report::new(
        Code::Syntax,
        place,
        format!("`{}` does not start a valid escape", &text[escape]),
    );
    Some(report.help(r#"write a backslash as `\\`; the other escapes are `\"`, `\n`, `\r`, `\t`, `\0`, `\x7f` and `\u{e9}`"#))
}

pub fn percent_string_in_macro(span: Span) -> Report {
    Report::new(Code::Syntax, span, "`%text%` is a string only in files")
        .help("write it in double quotes")
}

/// Blames the second operator of a chain, however long that is.
fn chained_comparison(node: Node<'_>) -> Option<Report> {
    let is_comparison = |it: &Node<'_>| it.kind() == SyntaxKind::comparison;
    let left = node.first_child().filter(is_comparison)?;
    left.first_child().filter(|it| !is_comparison(it))?;
    let operator = node.tree().code_in(Span { start: left.span().end, ..node.span() }).next()?;
    let report = Report::new(Code::Syntax, operator.span(), "comparisons cannot be chained");
    Some(report.help("join two comparisons with `&&`, as in `a < b && b < c`"))
}
