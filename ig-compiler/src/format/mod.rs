//! The one layout.
//!
//! The formatter prints the tree's tokens, and changes little but the white space between them, so
//! it can lose neither a comment nor the meaning. `pieces` lists the tokens, `wrapping` picks the
//! lists that take several lines, `layout` says from its place in the tree where each token of code
//! belongs, and `printer` fits the comments in between.

mod encoding;
mod layout;
mod pieces;
mod printer;
mod wrapping;

use crate::diagnostic::{Code, Diagnostic, Report};
use crate::limits;
use crate::load::load;
use crate::source::{FileId, Input, Request, Span};
use crate::syntax::SyntaxTree;
use encoding::FileEncoding;
use std::io;

/// A source before and after. The lines of both texts end in `\n`.
#[derive(Debug)]
pub struct Formatted {
    pub before: String,
    pub after: String,
    /// `after`, with the encoding, byte-order mark and line ends that the source had.
    pub bytes: Vec<u8>,
}

impl Formatted {
    pub fn is_changed(&self) -> bool {
        self.before != self.after
    }
}

/// Lays out any source that parses, whatever else is wrong with it. Otherwise returns its syntax
/// errors.
pub fn format(input: Input) -> Result<Formatted, Vec<Diagnostic>> {
    let encoding = FileEncoding::of(&input.contents.bytes);
    // The layout does not depend on the files that the source uses, so none is opened.
    let reader = |_: &_| Err(io::ErrorKind::Unsupported.into());
    let (loaded, mut reports) =
        load(Request { roots: vec![input], robot: None, sealed: false, reader: &reader });
    reports.retain(|report| report.code != Code::Import);
    let (file, sources) = (FileId::default(), loaded.sources);
    if reports.is_empty() {
        match lay_out(&loaded.trees[file], &sources.files()[file].text, encoding) {
            Ok(formatted) => return Ok(formatted),
            Err(report) => reports.push(*report),
        }
    }
    reports.sort_by_key(|report| report.span);
    Err(reports.into_iter().map(|report| Diagnostic { report, sources: sources.clone() }).collect())
}

fn lay_out(
    tree: &SyntaxTree,
    text: &str,
    encoding: FileEncoding,
) -> Result<Formatted, Box<Report>> {
    let after = printer::print(&pieces::cut(tree));
    let bytes = encoding.encode(&after);
    if bytes.len() > limits::FILE_BYTES && after != text {
        let message = "once formatted, the file would be larger than 16 MiB";
        let report = Report::new(Code::LimitExceeded, Span::default(), message);
        return Err(report.help("split it into several files").into());
    }
    Ok(Formatted { before: text.into(), after, bytes })
}
