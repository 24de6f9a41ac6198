//! A macro's tokens as text for the one grammar, with the way back from text to token.

use crate::fragments::{self, DOLLAR_CRATE, literal};
use proc_macro::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use std::ops::Range;

#[derive(Default)]
pub struct Inline {
    pub text: String,
    /// Each token, with its offset in the text.
    tokens: Vec<(usize, Span)>,
    /// The `$crate` tokens in Rust paths.
    pub dollar_crates: Vec<TokenTree>,
    /// Whether the tokens are Rust's own: in an option, a `derive` or the right side of a `type`.
    is_in_rust: bool,
    is_in_rule: bool,
    /// How many brackets of any kind are open.
    brackets: usize,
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

    /// The text of the last token so far, or of the one `back` tokens before that.
    fn earlier(&self, back: usize) -> &str {
        let Some(index) = self.tokens.len().checked_sub(back + 1) else { return "" };
        let end = self.tokens.get(index + 1).map_or(self.text.len(), |&(start, _)| start);
        self.text[self.tokens[index].0..end].trim_end()
    }

    /// Whether the next word starts a member of a `robot`, and is no variable. `after` follows it.
    fn starts_member(&self, after: &[TokenTree]) -> bool {
        let before = self.earlier(0).trim_start();
        let is_place = fragments::starts_with_postfix(after)
            || matches!(after, [TokenTree::Punct(next), ..] if *next != '!');
        (matches!(before, "{" | ";") || before.starts_with("//")) && !is_place
    }

    /// In a rule, and in what a `try` catches, a `|` is no operator.
    fn is_in_list_of_names(&self) -> bool {
        self.is_in_rule || self.earlier(0) == "else"
    }

    fn stream(&mut self, stream: TokenStream, depth: usize) {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let mut rest = &tokens[..];
        while let [token, after @ ..] = rest {
            rest = after;
            match token {
                TokenTree::Group(group) => {
                    self.group(group, depth, fragments::starts_with_postfix(after));
                    // `$($statement;)*` puts a `;` after a block too, which Rust allows.
                    if let [TokenTree::Punct(next), after @ ..] = after
                        && *next == ';'
                        && fragments::ends_in_block(token)
                    {
                        rest = after;
                    }
                }
                TokenTree::Ident(ident) if self.is_in_rust && ident.to_string() == "$crate" => {
                    let stand_in = format!("{DOLLAR_CRATE}{}", self.dollar_crates.len());
                    self.push(&stand_in, ident.span(), false);
                    self.dollar_crates.push(token.clone());
                }
                TokenTree::Ident(ident) => {
                    // Only a Rust path needs the `r#` of a name that is one of Rust's keywords.
                    let name = ident.to_string();
                    self.is_in_rule |= name == "rule" && self.starts_member(after);
                    let plain = name.strip_prefix("r#").filter(|_| !self.is_in_rust);
                    self.push(plain.unwrap_or(&name), ident.span(), false);
                }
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
                    ('&', [TokenTree::Ident(ty), ..]) if ty.to_string() == "str" => {
                        self.push("&", punct.span(), true)
                    }
                    (character, _) => {
                        self.is_in_rule &= character != ';';
                        if self.brackets == 0 && matches!(character, '=' | ';') {
                            self.is_in_rust =
                                character == '=' && (self.is_in_rust || self.earlier(1) == "type");
                        }
                        let joins = punct.spacing() == Spacing::Joint;
                        self.push(character.encode_utf8(&mut [0; 4]), punct.span(), joins)
                    }
                },
            }
        }
    }

    fn group(&mut self, group: &Group, depth: usize, has_postfix: bool) {
        // Stop recursing. This is far past the language's nesting limit, so the compiler reports
        // that.
        const DEEPEST: usize = 512;
        let [open, close] = match group.delimiter() {
            Delimiter::Brace => ["{", "}"],
            Delimiter::Bracket => ["[", "]"],
            Delimiter::None
                if self.is_in_list_of_names()
                    || !fragments::needs_parentheses(group, has_postfix) =>
            {
                return self.stream(group.stream(), depth + 1);
            }
            Delimiter::Parenthesis | Delimiter::None => ["(", ")"],
        };
        let starts_attribute =
            open == "[" && matches!([self.earlier(1), self.earlier(0)], [_, "#"] | ["#", "!"]);
        self.push(open, group.span_open(), open == "(");
        let was_in_rust = self.is_in_rust;
        self.is_in_rust |= starts_attribute;
        self.brackets += 1;
        if depth < DEEPEST {
            self.stream(group.stream(), depth + 1);
        }
        self.brackets -= 1;
        self.is_in_rust = was_in_rust;
        self.push(close, group.span_close(), false);
    }

    /// Turns `[doc = "text"]` back into a comment. Returns whether the attribute was one.
    fn doc(&mut self, attribute: &Group, marker: &str) -> bool {
        let tokens = fragments::flatten(attribute.stream());
        let [TokenTree::Ident(name), TokenTree::Punct(_), text @ ..] = &tokens[..] else {
            return false;
        };
        let Some(text) = fragments::doc_text(text).filter(|_| name.to_string() == "doc") else {
            return false;
        };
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
