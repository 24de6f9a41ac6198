//! Text to one syntax tree, which keeps every byte and exists for any text.
//!
//! pest reads the text with `ig.pest`, `build` makes the [`SyntaxTree`], and `errors` explains the
//! parts that could not be read. Everything else that needs to know what a source says reads that
//! tree, mostly through the typed views in [`view`].

mod build;
mod errors;
mod literal;
mod number;
mod operator;
#[rustfmt::skip]
#[allow(dead_code, clippy::all, clippy::wildcard_enum_match_arm)]
mod parser;
mod precedence;
mod size;
pub mod spacing;
#[cfg(test)]
mod tests;
mod tree;
pub mod view;
pub mod words;

pub use errors::decimal_comma;
pub use literal::string as unquote;
pub use operator::Operator;
pub use tree::{Node, SyntaxKind, SyntaxTree, Token, TokenKind};
pub use view::{CallKind, RuleForm};

use crate::diagnostic::Report;
use crate::source::{FileId, Route};
use std::sync::Arc;

/// The tree of a source, and its errors. A source that is past a limit gets only that error.
pub fn parse(text: Arc<str>, file: FileId, route: Route) -> (SyntaxTree, Vec<Report>) {
    if let Some(report) = size::before_parsing(&text, file) {
        return (SyntaxTree::unread(text, file), vec![report]);
    }
    let (mut tree, too_deep) = build::build(text, file);
    let reports = match too_deep.or_else(|| size::after_parsing(&tree)) {
        Some(report) => vec![report],
        None => errors::explain(&mut tree, route),
    };
    (tree, reports)
}
