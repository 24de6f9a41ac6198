//! Text to tree.
//!
//! `scan` goes over the tokens first: it explains lexical mistakes, refuses what is too large or
//! too deep for the parser, and blanks out comments. Then pest parses, and `build` makes the tree.

mod build;
mod explain;
pub mod lexer;
mod literal;
#[rustfmt::skip]
#[allow(dead_code, clippy::all)]
mod parser;
mod scan;
mod size;
pub mod spacing;
pub mod tree;
pub mod words;

pub use explain::decimal_comma;
pub use literal::string as unquote;
pub use tree::{CallKind, Operator, RuleForm};

use crate::diagnostic::Report;
use crate::source::Route;
use parser::{Grammar, Rule};
use pest::Parser;

/// A syntax error ends the parsing of its file, since what follows would be guesswork.
type Parsed<T> = Result<T, Box<Report>>;

pub fn parse(text: &str, file: crate::source::FileId, route: Route) -> Parsed<tree::Source> {
    let scanned = scan::scan(text, file, route)?;
    let pairs = Grammar::parse(Rule::source, &scanned.blanked)
        .map_err(|error| explain::explain(&error, text, file, route))?;
    build::Builder::new(text, file, &scanned.docs).source(pairs)
}
