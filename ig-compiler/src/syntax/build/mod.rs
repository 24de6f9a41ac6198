//! The parser's pairs as a tree.

mod expressions;
mod items;
mod paper;
mod statements;

use super::parser::Rule;
use super::tree::Name;
use super::{Parsed, literal, words};
use crate::diagnostic::{Code, Report};
use crate::source::Span;
use pest::pratt_parser::PrattParser;
use std::collections::HashMap;

type Pair<'a> = pest::iterators::Pair<'a, Rule>;

pub struct Builder<'a> {
    text: &'a str,
    file: crate::source::FileId,
    docs: &'a HashMap<usize, Vec<String>>,
    pratt: PrattParser<Rule>,
}

/// The children of a pair, which the grammar fixes.
struct Parts<'a>(pest::iterators::Pairs<'a, Rule>);

impl<'a> Parts<'a> {
    fn of(pair: Pair<'a>) -> Self {
        Self(pair.into_inner())
    }

    /// The children after a leading keyword.
    fn after_keyword(pair: Pair<'a>) -> Self {
        let mut parts = Self::of(pair);
        parts.take();
        parts
    }

    fn take(&mut self) -> Pair<'a> {
        self.0.next().expect("the grammar gives this rule another child")
    }

    fn optional(&mut self, rule: Rule) -> Option<Pair<'a>> {
        self.0.peek().filter(|pair| pair.as_rule() == rule).map(|_| self.take())
    }

    /// The child after `keyword`, if that comes next.
    fn after(&mut self, keyword: Rule) -> Option<Pair<'a>> {
        self.optional(keyword).map(|_| self.take())
    }
}

impl<'a> Builder<'a> {
    pub fn new(
        text: &'a str,
        file: crate::source::FileId,
        docs: &'a HashMap<usize, Vec<String>>,
    ) -> Self {
        Self { text, file, docs, pratt: expressions::precedence() }
    }

    /// A pair that ends in something optional takes in the spaces after it, so they are cut off.
    fn span(&self, pair: &Pair<'_>) -> Span {
        let span = pair.as_span();
        let (text, mut end) = (span.get_input().as_bytes(), span.end());
        while end > span.start() && text[end - 1] == b' ' {
            end -= 1;
        }
        Span::new(self.file, span.start()..end)
    }

    fn docs(&self, pair: &Pair<'_>) -> Vec<String> {
        self.docs.get(&pair.as_span().start()).cloned().unwrap_or_default()
    }

    fn name(&self, pair: &Pair<'_>) -> Name {
        let span = self.span(pair);
        Name { text: self.text[span.range()].into(), span }
    }

    /// A name that is not kept for later versions.
    fn unreserved(&self, pair: &Pair<'_>) -> Parsed<Name> {
        let name = self.name(pair);
        if words::RESERVED.contains(&name.text.as_str()) {
            return Err(not_a_name(&name, "reserved for a later version"));
        }
        Ok(name)
    }

    /// The name of a variable or a constant, which has to be told from a keyword.
    fn value_name(&self, pair: &Pair<'_>) -> Parsed<Name> {
        let name = self.unreserved(pair)?;
        if words::STATEMENTS.contains(&name.text.as_str())
            || words::KEYWORDS.contains(&name.text.as_str())
        {
            return Err(not_a_name(&name, "a keyword"));
        }
        Ok(name)
    }

    fn string(&self, pair: &Pair<'_>) -> Parsed<Name> {
        let span = self.span(pair);
        let text = literal::string(&self.text[span.range()]).map_err(|escape| {
            let range = span.start as usize + escape.start..span.start as usize + escape.end;
            let message = format!("`{}` does not start a valid escape", &self.text[range.clone()]);
            Report::new(Code::Syntax, Span::new(self.file, range), message)
                .help(r#"write a backslash as `\\`; the other escapes are `\"`, `\n`, `\r`, `\t`, `\0`, `\x7f` and `\u{e9}`"#)
        })?;
        Ok(Name { text, span })
    }
}

fn not_a_name(name: &Name, reason: &str) -> Box<Report> {
    Report::new(Code::Syntax, name.span, format!("`{}` is {reason}", name.text))
        .help("choose another name")
        .into()
}
