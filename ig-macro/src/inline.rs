//! A macro's tokens as text for the one grammar, with the way back from text to token.

use ig_compiler::internal::unquote;
use proc_macro::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use std::ops::Range;

#[derive(Default)]
pub struct Inline {
    pub text: String,
    /// Each token, with its offset in the text.
    tokens: Vec<(usize, Span)>,
    /// Whether the next token follows without a space.
    joins: bool,
}

impl Inline {
    pub fn new(input: TokenStream) -> Self {
        let mut inline = Self::default();
        inline.stream(input, 0);
        inline
    }

    /// The first and the last token of a range of the text.
    pub fn spans(&self, range: Range<usize>) -> Option<[Span; 2]> {
        let at = |offset| {
            Some(
                self.tokens
                    [self.tokens.partition_point(|&(start, _)| start <= offset).checked_sub(1)?]
                .1,
            )
        };
        Some([at(range.start)?, at(range.end.saturating_sub(1).max(range.start))?])
    }

    fn push(&mut self, text: &str, span: Span, joins: bool) {
        if !std::mem::replace(&mut self.joins, joins) && !matches!(text, "(" | ")" | "," | ";") {
            self.text.push(' ');
        }
        self.tokens.push((self.text.len(), span));
        self.text.push_str(text);
    }

    fn stream(&mut self, stream: TokenStream, depth: usize) {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let mut rest = &tokens[..];
        while let [token, after @ ..] = rest {
            rest = after;
            match token {
                TokenTree::Group(group) => self.group(group, depth),
                TokenTree::Ident(ident) => self.push(&ident.to_string(), ident.span(), false),
                TokenTree::Literal(literal) => {
                    self.push(&literal.to_string(), literal.span(), false)
                }
                TokenTree::Punct(punct) => match (punct.as_char(), after) {
                    ('#', [TokenTree::Group(attribute), after @ ..])
                        if self.doc(attribute, "///") =>
                    {
                        rest = after
                    }
                    ('#', [TokenTree::Punct(_), TokenTree::Group(attribute), after @ ..])
                        if self.doc(attribute, "//") =>
                    {
                        rest = after
                    }
                    ('-', [next @ (TokenTree::Literal(_) | TokenTree::Group(_)), ..]) => {
                        self.push("-", punct.span(), literal(next).is_some())
                    }
                    (character, _) => self.push(
                        character.encode_utf8(&mut [0; 4]),
                        punct.span(),
                        punct.spacing() == Spacing::Joint,
                    ),
                },
            }
        }
    }

    fn group(&mut self, group: &Group, depth: usize) {
        // Far past the language's limit, which the compiler then reports.
        const DEEPEST: usize = 512;
        let [open, close] = match group.delimiter() {
            Delimiter::Brace => ["{", "}"],
            Delimiter::Bracket => ["[", "]"],
            Delimiter::None if !has_operator(group) => {
                return self.stream(group.stream(), depth + 1);
            }
            Delimiter::Parenthesis | Delimiter::None => ["(", ")"],
        };
        self.push(open, group.span_open(), open == "(");
        if depth < DEEPEST {
            self.stream(group.stream(), depth + 1);
        }
        self.push(close, group.span_close(), false);
    }

    /// Turns `[doc = "text"]` back into a comment. Returns whether the attribute was one.
    fn doc(&mut self, attribute: &Group, marker: &str) -> bool {
        let tokens: Vec<TokenTree> = attribute.stream().into_iter().collect();
        let [TokenTree::Ident(name), TokenTree::Punct(_), text] = &tokens[..] else { return false };
        let Some(text) = string(text).filter(|_| name.to_string() == "doc") else { return false };
        let is_block = text.contains('\n');
        for line in if is_block { text.trim() } else { &text }
            .split(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'])
        {
            let line = line.trim_start().strip_prefix('*').filter(|_| is_block).unwrap_or(line);
            self.push(
                &format!(" {marker} {}\n", line.strip_prefix(' ').unwrap_or(line)),
                attribute.span(),
                false,
            );
        }
        true
    }
}

/// Whether a fragment from `macro_rules!` is an expression that has to keep its precedence.
fn has_operator(group: &Group) -> bool {
    let mut after_first = group.stream().into_iter().skip(1);
    after_first.any(
        |token| matches!(token, TokenTree::Punct(punct) if "+-*/%<>=&|".contains(punct.as_char())),
    )
}

/// The text of a literal, which may have come through `macro_rules!`.
fn literal(token: &TokenTree) -> Option<String> {
    match token {
        TokenTree::Literal(literal) => Some(literal.to_string()),
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            match &Vec::from_iter(group.stream())[..] {
                [inner] => literal(inner),
                _ => None,
            }
        }
        _ => None,
    }
}

/// The value of a string literal, raw or not.
pub fn string(token: &TokenTree) -> Option<String> {
    let literal = literal(token)?;
    match literal.strip_prefix('r') {
        Some(raw) => Some(raw.trim_matches('#').strip_prefix('"')?.strip_suffix('"')?.into()),
        None if literal.starts_with('"') && literal.ends_with('"') => unquote(&literal).ok(),
        None => None,
    }
}
