//! Refuses a source that is too large.

use super::parser::Grammar;
use super::tree::{Node, SyntaxKind, SyntaxTree};
use crate::diagnostic::{Code, Report};
use crate::limits::{self, ARGUMENTS, TOTAL_TERMS, TOTAL_VERTICES, VERTICES};
use crate::source::{FileId, Span};
use pest::Parser;

/// Parsing takes some hundred bytes of memory for each token, so a huge source is refused by
/// counting alone. The counts are rough: the marks of `[0; 8]` and `Pose { x }` pass for statements.
pub fn before_parsing(text: &str, file: FileId) -> Option<Report> {
    // The shortest statement or vertex has more than one byte, and one of these marks.
    let marks = || text.bytes().filter(|byte| matches!(byte, b';' | b':' | b'{')).count();
    if text.len() <= 2 * TOTAL_VERTICES || text.len() <= TOTAL_TERMS && marks() <= TOTAL_VERTICES {
        return None;
    }
    let (mut ends, mut constants, mut blocks, mut terms) = (0, 0, 0, 0);
    let starts_vertex = |rest: &&str| {
        rest.trim_start().strip_prefix('V').is_some_and(|it| it.trim_start().starts_with('('))
    };
    for pair in Grammar::parse(SyntaxKind::CODE_AND_THE_REST, text).ok()? {
        let code = if pair.as_rule() == SyntaxKind::plain_code { pair.as_str() } else { continue };
        ends += code.matches(';').count() + code.split("::").skip(1).filter(starts_vertex).count();
        constants += code.matches("const").count();
        blocks += code.matches('{').count();
        let is_term = |byte: &u8| byte.is_ascii_graphic() && !b"()[]{},;:".contains(byte);
        let is_wordy = |byte: &u8| byte.is_ascii_alphanumeric() || b"_.".contains(byte);
        let runs =
            code.as_bytes().chunk_by(|a, b| (is_term(a), is_wordy(a)) == (is_term(b), is_wordy(b)));
        terms += runs.filter(|run| is_term(&run[0])).count();
    }
    // Two blocks count as a statement at least, and the `;` of a constant ends none.
    let message = if ends.saturating_sub(constants).max(blocks / 2) > TOTAL_VERTICES {
        "the file has more than 1,000,000 vertices and statements"
    } else if terms > TOTAL_TERMS {
        "the file has more than 10,000,000 words, literals and operators"
    } else {
        return None;
    };
    Some(
        Report::new(Code::LimitExceeded, Span::new(file, 0..0), message)
            .help("split it into several files"),
    )
}

/// The limits on lists. Lowering checks the size of a structured graph, with its subgraphs.
pub fn after_parsing(tree: &SyntaxTree) -> Option<Report> {
    // Most nodes are too short for any list in them to be too long.
    let long =
        tree.nodes.ids().map(|id| tree.node(id)).filter(|it| it.span().range().len() > ARGUMENTS);
    long.into_iter().find_map(too_long)
}

fn too_long(node: Node<'_>) -> Option<Report> {
    use SyntaxKind::{
        arguments, array, cases, choices, fields, paper_call, parameters, pattern_arguments,
        program, struct_literal, variants,
    };
    if node.kind() == program {
        return Some(limits::too_large(node.children().nth(VERTICES)?.span(), "vertices"));
    }
    let (what, help) =
        if [arguments, paper_call, parameters, pattern_arguments].contains(&node.kind()) {
            ("arguments", "pass fewer")
        } else if [array, cases, choices, fields, struct_literal, variants].contains(&node.kind()) {
            ("entries", "split it, or let the robot hold the data")
        } else {
            return None;
        };
    let extra = node
        .children()
        .nth(ARGUMENTS + usize::from([paper_call, struct_literal].contains(&node.kind())))?;
    let message = format!("this list has more than 10,000 {what}");
    Some(Report::new(Code::LimitExceeded, extra.span(), message).help(help))
}
