//! The pass over the tokens that comes before the parser.

use super::lexer::{self, Kind, Token};
use super::size::Size;
use super::{Parsed, literal};
use crate::diagnostic::{Code, Report};
use crate::limits::{self, NESTING};
use crate::source::{Route, Span};
use std::collections::HashMap;

pub struct Scanned {
    /// The text with spaces for its comments and its white space, byte for byte.
    pub blanked: String,
    /// The lines of doc comments, by the offset of the token that follows them.
    pub docs: HashMap<usize, Vec<String>>,
}

pub fn scan(text: &str, file: crate::source::FileId, route: Route) -> Parsed<Scanned> {
    let mut blanked = String::with_capacity(text.len());
    let (mut docs, mut pending) = (HashMap::new(), Vec::new());
    let (mut size, mut is_empty) = (Size::default(), true);
    let mut runaway_string = None;
    for token in lexer::tokens(text) {
        is_empty = false;
        let span = Span::new(file, token.range());
        match token.kind {
            Kind::BlockComment(depth) if depth > NESTING => {
                return Err(limits::too_deep(span, "comments").into());
            }
            Kind::LineComment | Kind::BlockComment(_) => {
                pending.extend(literal::doc_lines(token));
                continue;
            }
            Kind::Word => {}
            Kind::Number => number(token, span)?,
            Kind::String | Kind::Unterminated
                if route == Route::Inline && token.text.starts_with('%') =>
            {
                let report = Report::new(Code::Syntax, span, "`%text%` is a string only in files");
                return Err(report.help("write it in double quotes").into());
            }
            Kind::String if token.text.contains('\n') => _ = runaway_string.get_or_insert(span),
            Kind::String | Kind::Punctuation => {}
            Kind::Unterminated | Kind::Stray => {
                let report = match (curly_close(text, token), token.kind) {
                    (Some(curly), _) => stray(curly, text, Span::new(file, curly.range())),
                    (_, Kind::Stray) => stray(token, text, span),
                    _ => unterminated(
                        token.text,
                        runaway_string.filter(|_| token.text == "\"").unwrap_or(span),
                    ),
                };
                return Err(report.into());
            }
        }
        size.count(token, span)?;
        if !pending.is_empty() {
            docs.insert(token.start, std::mem::take(&mut pending));
        }
        while blanked.len() < token.start {
            blanked.push(' ');
        }
        if token.kind == Kind::String && token.text.starts_with('r') {
            // The grammar knows no raw strings, and its tree is read from the real text.
            blanked.extend(["\"", &"_".repeat(token.text.len() - 2), "\""]);
        } else {
            blanked.push_str(token.text);
        }
    }
    if is_empty {
        let report = Report::new(Code::Syntax, Span::new(file, 0..0), "the source is empty");
        return Err(report.help("the smallest graph is `P(V(1, end), nil)`").into());
    }
    Ok(Scanned { blanked, docs })
}

fn number(token: Token<'_>, span: Span) -> Parsed<()> {
    let bytes = token.text.as_bytes();
    let digits = |mut at: usize| {
        while at < bytes.len() && bytes[at].is_ascii_digit() {
            at += 1;
        }
        at
    };
    let mut end = digits(0);
    if let [b'.', b'0'..=b'9', ..] = bytes[end..] {
        end = digits(end + 1);
    }
    if let [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] =
        bytes[end..]
    {
        end = digits(end + 2);
    }
    let (number, rest) = token.text.split_at(end);
    let help = match rest.as_bytes() {
        [] | [b'e', b'l', b's', b'e', ..] => return Ok(()),
        [b'.', ..] => format!("a point needs digits on both sides: write `{number}.0`"),
        [b'_', b'0'..=b'9', ..] => format!("write `{}`", token.text.replace('_', "")),
        [b'x' | b'o' | b'b', ..] if number == "0" => "numbers are decimal".into(),
        _ => format!("a number takes no suffix or unit: write `{number}`"),
    };
    Err(Report::new(Code::Syntax, span, format!("`{}` is not a number", token.text))
        .help(help)
        .into())
}

/// A curly quote that was meant to close a string, and so put the quotes out of step before `bad`.
fn curly_close<'a>(text: &'a str, bad: Token<'a>) -> Option<Token<'a>> {
    let ends_well = |token: &Token<'_>| {
        text[token.end()..].trim_start().starts_with(|next| "),;]=!&|{".contains(next))
    };
    let earlier = lexer::tokens(text)
        .take_while(|token| token.start < bad.start)
        .filter(|token| token.text.starts_with('"') && !ends_well(token));
    let line = text[bad.start..].lines().next().filter(|line| line.starts_with('"'));
    earlier.chain(line.map(|text| Token { text, ..bad })).find_map(|string| {
        let (at, quote) = string.text.match_indices(['“', '”']).next()?;
        let is_last =
            string.text[at + quote.len()..].trim_start().starts_with([')', ',', ';', ']']);
        is_last.then_some(Token { kind: Kind::Stray, text: quote, start: string.start + at })
    })
}

fn unterminated(text: &str, span: Span) -> Report {
    let (what, close) = match text.as_bytes()[0] {
        b'/' => ("comment", "*/".into()),
        b'r' => ("string", lexer::raw_closing(text)),
        _ => ("string", text.into()),
    };
    Report::new(Code::Syntax, span, format!("this {what} does not end"))
        .help(format!("close it with `{close}`"))
}

fn stray(token: Token<'_>, text: &str, span: Span) -> Report {
    let character = token.text.chars().next().unwrap_or_default();
    let (before, after) = (&text[..token.start], &text[token.end()..]);
    let digit = |character: char| character.is_ascii_digit();
    let (what, help) = match character {
        '“' | '”' | '„' | '‟' | '‘' | '’' | '‚' | '«' | '»' | '″' => {
            ("curly quote", "write a straight quote, `\"`")
        }
        '−' | '–' | '—' | '‐' | '‑' | '‒' | '－' => {
            ("Unicode minus or dash", "write the ASCII minus, `-`")
        }
        '`' if after.starts_with("``") => ("Markdown fence", "remove the fences around the source"),
        '\'' | '`' => ("quote", "write a string in double quotes"),
        '.' if after.starts_with(digit) && !before.ends_with(digit) => {
            ("point", "a point needs digits on both sides, as in `0.5`")
        }
        '.' if after.starts_with(|next: char| next.is_ascii_alphabetic()) => {
            ("point", "values have no methods or fields: use operators, and `if`")
        }
        '$' if after.starts_with("crate") => (
            "character",
            "a graph cannot name Rust's items: pass the value as a literal, or as a parameter of the graph",
        ),
        '?' => ("character", "there is no `?` operator: use `if`, or `try` for a failure"),
        '\0' => (
            "character",
            "the file is not text, or is UTF-16 with no byte-order mark: save it as UTF-8",
        ),
        '\u{ff01}'..='\u{ff5e}' => ("full-width character", "write its ASCII form"),
        _ if character.is_alphanumeric() => (
            "character",
            "a name has only ASCII letters, digits and `_`; other text goes in a string",
        ),
        _ => ("character", "remove it, or put it in a string or a comment"),
    };
    let code_point = if character.is_ascii_graphic() {
        String::new()
    } else {
        format!(" (U+{:04X})", u32::from(character))
    };
    let shown = if character.is_ascii_graphic() {
        character.to_string()
    } else {
        character.escape_debug().to_string()
    };
    Report::new(Code::Syntax, span, format!("unexpected {what} `{shown}`{code_point}")).help(help)
}
