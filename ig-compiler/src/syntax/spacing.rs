//! The one way to space tokens, for the formatter and for source text in docs and pictures.

use super::lexer::{self, Kind, Token};
use super::words;

/// Decides, token by token, where a space goes.
#[derive(Clone, Default)]
pub struct Spacer<'a> {
    previous: Option<Token<'a>>,
    /// Whether the previous token clings to the next, as `(` and a sign do.
    clings: bool,
    /// Whether the previous token was a keyword, and not a call that is named like one.
    was_keyword: bool,
    in_option: bool,
}

impl<'a> Spacer<'a> {
    /// Whether a space goes before `token`.
    pub fn space_before(&mut self, token: Token<'a>) -> bool {
        let previous = self.previous.map_or("", |previous| previous.text);
        let after_word = self.previous.is_some_and(|previous| previous.kind == Kind::Word);
        // `-1` is a literal and `- 1` is a negation, which need not have the same type or range.
        let negates = token.kind == Kind::Number
            && self.previous.is_some_and(|sign| sign.text == "-" && sign.end() < token.start);
        let space = (!self.clings || negates)
            && match token.text {
                _ if previous.is_empty() => false,
                "," | ";" | ")" | "]" | ":" | ".." | "..=" => false,
                "(" => !after_word || self.was_keyword,
                "::" | "#" => !self.in_option,
                _ => true,
            };
        self.in_option = token.text == "#" || self.in_option && token.text != "]";
        self.clings = match token.text {
            "(" | "[" | "!" | "#" | "&" | ".." | "..=" => true,
            "::" => self.in_option,
            "-" => {
                lexer::wants_operand(self.previous) || matches!(previous, "then" | "else" | "goto")
            }
            _ => false,
        };
        let is_name = after_word
            && (self.was_keyword
                || matches!(previous, "do" | "call" | "subgraph" | "graph")
                || words::MEMBERS.contains(&previous));
        self.was_keyword =
            token.kind == Kind::Word && !is_name && words::BEFORE_OPERAND.contains(&token.text);
        self.previous = Some(token);
        space
    }
}

/// `text` on one line, without comments, and spaced the one way.
pub fn tidy(text: &str) -> String {
    let (mut spacer, mut line) = (Spacer::default(), String::with_capacity(text.len()));
    for token in lexer::code(text) {
        if spacer.space_before(token) {
            line.push(' ');
        }
        line.push_str(token.text);
    }
    line
}
