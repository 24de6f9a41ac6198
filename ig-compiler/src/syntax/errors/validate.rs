//! The rules of syntax that get a better message on the tree than they would from the grammar.

use super::{rust, rust_types};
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
        SyntaxKind::type_name => {
            let name = node.text().strip_prefix('&').filter(|&name| name != "str")?;
            Some(rust::reference(name, node.span()))
        }
        SyntaxKind::struct_literal => struct_in_head(node),
        SyntaxKind::access => field_of_number(node),
        SyntaxKind::method_statement => unused_place(node),
        _ => rust_types::validate(node),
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
    if item.kind() == SyntaxKind::derive {
        return misplaced_derive(item);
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

fn misplaced_derive(node: Node<'_>) -> Option<Report> {
    use SyntaxKind::{broken_item, derive, enumeration, graph, structure};
    let fits = |next: Node<'_>| {
        [broken_item, derive, enumeration, graph, structure].contains(&next.kind())
    };
    let report = Report::new(Code::Syntax, node.span(), "a `derive` cannot stand here");
    (!node.next_sibling().is_some_and(fits))
        .then(|| report.help("it stands before an `enum`, a `struct` or a `graph`"))
}

fn struct_in_head(literal: Node<'_>) -> Option<Report> {
    use SyntaxKind::{
        arm, for_loop, guard, on_robot, parallel_for, retry, selection, while_loop, within,
    };
    let mut whole = literal;
    while whole.kind() != SyntaxKind::expression {
        whole = whole.parent();
    }
    [arm, for_loop, guard, on_robot, parallel_for, retry, selection, while_loop, within]
        .contains(&whole.parent().kind())
        .then(|| {
            Report::new(Code::Syntax, literal.span(), "a struct cannot stand bare before a block")
                .help("put it in parentheses, so that its `{` is not taken for the block's")
        })
}

/// As in `1.e3` and `2.s`.
fn field_of_number(access: Node<'_>) -> Option<Report> {
    let number = access.first_child().filter(|it| it.kind() == SyntaxKind::number)?.text();
    let help = if number.contains('.') {
        format!("a method has parentheses, as in `{number}.abs()`")
    } else {
        format!("a point needs digits on both sides: write `{number}.0`")
    };
    let report = Report::new(Code::Syntax, access.span(), "a number has no fields");
    access.child(SyntaxKind::arguments).is_none().then(|| report.help(help))
}

fn unused_place(statement: Node<'_>) -> Option<Report> {
    let place = statement.first_child()?.first_child()?;
    let report = Report::new(Code::Syntax, place.span(), "this value is not used");
    place
        .child(SyntaxKind::arguments)
        .is_none()
        .then(|| report.help("assign to it with `=`, or remove it"))
}

fn is_of_routine(parameter: Node<'_>) -> bool {
    matches!(parameter.parent().parent().kind(), SyntaxKind::graph | SyntaxKind::subgraph)
}

/// The name of a value or a type has to be told from a keyword.
fn name(node: Node<'_>) -> Option<Report> {
    use SyntaxKind::{
        catch, constant, declaration, enumeration, for_loop, host_type, lock_item, parallel_for,
        structure,
    };
    let (text, parent) = (node.text(), node.parent());
    let is_binding = parent.parent().kind() == SyntaxKind::choices && parent.span() == node.span();
    let is_declared = [
        catch,
        constant,
        declaration,
        enumeration,
        for_loop,
        host_type,
        lock_item,
        parallel_for,
        structure,
    ]
    .contains(&parent.kind())
        || parent.kind() == SyntaxKind::parameter && is_of_routine(parent)
        || is_binding && !matches!(text, "true" | "false");
    (is_declared && (words::STATEMENTS.contains(&text) || words::KEYWORDS.contains(&text))).then(
        || {
            Report::new(Code::Syntax, node.span(), format!("`{text}` is a keyword"))
                .help("choose another name")
        },
    )
}

fn string(node: Node<'_>, route: Route) -> Option<Report> {
    let (text, span) = (node.text(), node.span());
    if route == Route::Inline && text.starts_with('%') {
        return Some(super::lexical::percent_string_in_macro(span));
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

/// Blames the second operator of a chain, however long that is.
fn chained_comparison(node: Node<'_>) -> Option<Report> {
    let is_comparison = |it: &Node<'_>| it.kind() == SyntaxKind::comparison;
    let left = node.first_child().filter(is_comparison)?;
    left.first_child().filter(|it| !is_comparison(it))?;
    let operator = node.tree().code_in(Span { start: left.span().end, ..node.span() }).next()?;
    let report = Report::new(Code::Syntax, operator.span(), "comparisons cannot be chained");
    Some(report.help("join two comparisons with `&&`, as in `a < b && b < c`"))
}
