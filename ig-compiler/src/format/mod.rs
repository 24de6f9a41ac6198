//! The one layout.
//!
//! The formatter works on tokens, and changes little but the white space between them, so it can
//! lose neither a comment nor the meaning. `pieces` cuts the text up, `layout` says where each token
//! of code belongs, and `printer` fits the comments in between.

mod encoding;
mod layout;
mod pieces;
mod printer;

use crate::diagnostic::{Code, Diagnostic, Report};
use crate::limits;
use crate::load::{LoadedFiles, load};
use crate::source::{FileId, Input, Request, Span};
use encoding::Encoding;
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

/// Lays out any source that parses, whatever else is wrong with it.
pub fn format(input: Input) -> Result<Formatted, Box<Diagnostic>> {
    let encoding = Encoding::of(&input.contents.bytes);
    // The layout does not depend on the files that the source uses, so none is opened.
    let reader = |_: &_| Err(io::ErrorKind::Unsupported.into());
    let LoadedFiles { sources, reports, .. } =
        load(Request { roots: vec![input], robot: None, sealed: false, reader: &reader });
    let result = match reports.into_iter().find(|report| report.code != Code::Import) {
        Some(report) => Err(report.into()),
        None => lay_out(&sources.files()[FileId::default()].text, encoding),
    };
    result.map_err(|report| Diagnostic { report: *report, sources: sources.into() }.into())
}

fn lay_out(text: &str, encoding: Encoding) -> Result<Formatted, Box<Report>> {
    let after = printer::print(&pieces::cut(text));
    let bytes = encoding.encode(&after);
    if bytes.len() > limits::FILE_BYTES && after != text {
        let message = "once formatted, the file would be larger than 16 MiB";
        let report = Report::new(Code::LimitExceeded, Span::default(), message);
        return Err(report.help("split it into several files").into());
    }
    Ok(Formatted { before: text.into(), after, bytes })
}
