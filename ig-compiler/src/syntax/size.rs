//! Rough counts of tokens, which refuse an oversized source before the parser spends stack and
//! memory on it. The exact limits are checked on the tree.

use super::Parsed;
use super::lexer::{Kind, Token};
use crate::diagnostic::{Code, Report};
use crate::limits::{self, ARGUMENTS, NESTING, TOTAL_TERMS, TOTAL_VERTICES, VERTICES};
use crate::source::Span;

#[derive(Default)]
pub struct Size {
    /// For each open parenthesis, the commas directly in it.
    parentheses: Vec<usize>,
    brackets: usize,
    braces: usize,
    /// Within one graph.
    vertices: usize,
    statements: usize,
    blocks: usize,
    /// Within one expression.
    operators: usize,
    /// Within the file.
    all_vertices: usize,
    all_terms: usize,
}

impl Size {
    pub fn count(&mut self, token: Token<'_>, span: Span) -> Parsed<()> {
        // A comma may be a trailing one, so it is what follows that passes the limit.
        if token.text != ")" && self.parentheses.last().is_some_and(|&commas| commas >= ARGUMENTS) {
            return Err(
                refuse(span, "this list has more than 10,000 arguments", "pass fewer").into()
            );
        }
        match token.kind {
            Kind::Punctuation => self.punctuation(token.text),
            _ => self.all_terms += 1,
        }
        self.excess(span).map_or(Ok(()), |report| Err(report.into()))
    }

    fn punctuation(&mut self, text: &str) {
        match text.as_bytes() {
            b"(" => self.parentheses.push(0),
            b")" => _ = self.parentheses.pop(),
            b"[" => self.brackets += 1,
            b"]" => self.brackets = self.brackets.saturating_sub(1),
            b"," => {
                self.operators = 0;
                if let (0, Some(commas)) = (self.brackets, self.parentheses.last_mut()) {
                    *commas += 1;
                }
            }
            b"{" => {
                (self.braces, self.blocks, self.operators) = (self.braces + 1, self.blocks + 1, 0)
            }
            b"}" => self.braces = self.braces.saturating_sub(1),
            b"::" => {
                (self.vertices, self.all_vertices) = (self.vertices + 1, self.all_vertices + 1)
            }
            b";" => {
                (self.statements, self.vertices, self.operators) = (self.statements + 1, 0, 0);
                self.all_vertices += usize::from(self.braces > 0);
            }
            _ => (self.operators, self.all_terms) = (self.operators + 1, self.all_terms + 1),
        }
        if self.braces == 0 {
            (self.statements, self.blocks) = (0, 0);
        }
    }

    fn excess(&self, span: Span) -> Option<Report> {
        let too_long = |message| refuse(span, message, "split it into several files");
        // A statement's own parentheses, and a graph's own braces, are not nesting.
        Some(if self.parentheses.len() > NESTING + 1 || self.operators > NESTING * NESTING {
            limits::too_deep(span, "expressions")
        } else if self.braces > NESTING + 1 {
            limits::too_deep(span, "blocks")
        } else if self.vertices >= VERTICES {
            limits::too_large(span, "vertices")
        } else if self.statements > VERTICES || self.blocks > 2 * VERTICES + 1 {
            limits::too_large(span, "statements")
        } else if self.all_vertices > TOTAL_VERTICES {
            too_long("the file has more than 1,000,000 vertices and statements")
        } else if self.all_terms > TOTAL_TERMS {
            too_long("the file has more than 10,000,000 words, literals and operators")
        } else {
            return None;
        })
    }
}

fn refuse(span: Span, message: &str, help: &str) -> Report {
    Report::new(Code::LimitExceeded, span, message).help(help)
}
