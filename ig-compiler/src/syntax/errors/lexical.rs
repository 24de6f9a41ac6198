//! The messages for tokens that are wrong in themselves.

use crate::diagnostic::{Code, Report};
use crate::limits::{self, NESTING};
use crate::source::Span;
use crate::syntax::tree::{Node, Token, TokenKind};

/// The first such token in a broken node, outside its blocks. It is the likeliest cause of the rest.
pub fn first_mistake(node: Node<'_>) -> Option<Report> {
    let (text, mut depth) = (&*node.tree().text, 0_usize);
    let mut before = "";
    node.code().filter(|token| token.parent().id == node.id).find_map(|token| {
        let follows_type =
            std::mem::replace(&mut before, token.text()).starts_with(char::is_uppercase);
        depth = match token.text() {
            "(" | "[" | "{" => depth + 1,
            "<" if follows_type => depth + 1,
            ")" | "]" | "}" | ">" => depth.saturating_sub(1),
            _ => depth,
        };
        if token.kind() == TokenKind::MalformedNumber {
            Some(malformed_number(token))
        } else if token.kind() == TokenKind::Stray {
            Some(of_rust(token).unwrap_or_else(|| stray(text, token.span())))
        } else if token.kind() == TokenKind::UnterminatedString {
            Some(curly_close(token).map_or_else(|| unterminated(token), |quote| stray(text, quote)))
        } else {
            // The grammar gives up on these. A statement's own parentheses are not nesting.
            let what = if token.text() == "<" { "types" } else { "expressions" };
            (depth > NESTING + 1).then(|| limits::too_deep(token.span(), what))
        }
    })
}

fn malformed_number(token: Token<'_>) -> Report {
    let bytes = token.text().as_bytes();
    let digits = |mut at: usize| {
        while at < bytes.len() && (bytes[at].is_ascii_digit() || bytes[at] == b'_') {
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
    let (number, rest) = token.text().split_at(end);
    let help = match rest.as_bytes() {
        [b'.', b'a'..=b'z' | b'A'..=b'Z', ..] if number.contains('.') => {
            "a number has no fields, and a method has parentheses, as in `1.5.abs()`".into()
        }
        [b'.', ..] if number.contains('.') => {
            "a number has one point at most: put `,` between two, or `..` for a range".into()
        }
        [b'.', ..] => format!("a point needs digits on both sides: write `{number}.0`"),
        [b'x' | b'o' | b'b' | b'X' | b'O' | b'B', ..] if number == "0" => {
            "write an integer as in `0x2f`, `0o57` or `0b10_1111`".into()
        }
        [b'i' | b'u' | b'f', b'0'..=b'9', ..] => {
            "an integer may end in a type such as `u8` or `i32`, and any number in `f32` or `f64`"
                .into()
        }
        _ => suffix(number, rest),
    };
    Report::new(Code::Syntax, token.span(), format!("`{}` is not a number", token.text()))
        .help(help)
}

/// Help for a number that has letters after it.
fn suffix(number: &str, letters: &str) -> String {
    const UNITS: &str = "the units are `us`, `ms`, `s`, `min` and `h`";
    let (first, rest) = letters.split_at(letters.find(char::is_numeric).unwrap_or(letters.len()));
    match (unit(first).or((first == "m").then_some("min")), first) {
        (Some(unit), _) if !rest.is_empty() => {
            format!("a duration has one unit: write `{number}{unit} + {rest}`")
        }
        (_, "m") => format!("write `{number}min` for minutes, or just `{number}` for a distance"),
        (Some(unit), _) if number.contains(['e', 'E']) => {
            format!("a duration has no exponent: write `{number} * 1{unit}`")
        }
        (Some(unit), _) => format!("for a duration, write `{number}{unit}`; {UNITS}"),
        (None, "ns" | "d" | "day" | "days") => format!("for a duration, {UNITS}"),
        (None, _) => format!("only a duration has a unit: write `{number}`"),
    }
}

/// The unit of time that a word probably stands for. `m` is left out, since it is more often metres.
pub fn unit(word: &str) -> Option<&'static str> {
    Some(match word.to_ascii_lowercase().as_str() {
        "us" | "usec" | "micros" | "microseconds" => "us",
        "ms" | "msec" | "millis" | "milliseconds" => "ms",
        "s" | "sec" | "secs" | "second" | "seconds" => "s",
        "min" | "mins" | "minute" | "minutes" => "min",
        "h" | "hr" | "hrs" | "hour" | "hours" => "h",
        _ => return None,
    })
}

/// The curly quote that was meant to close a string.
fn curly_close(string: Token<'_>) -> Option<Span> {
    let (at, quote) = string.text().match_indices(['“', '”']).next()?;
    let after = string.text()[at + quote.len()..].trim_start();
    let span = Span { start: string.span().start + at as u32, ..string.span() };
    (after.is_empty() || after.starts_with([')', ',', ';', ']'])).then_some(span)
}

/// For a string or a comment that does not end.
pub fn unterminated(token: Token<'_>) -> Report {
    let text = token.text();
    let (what, closing) = match text.as_bytes()[0] {
        b'/' => ("comment", "*/".into()),
        b'r' => {
            let hashes = text[1..].chars().take_while(|&next| next == '#').count();
            ("string", format!("\"{}", "#".repeat(hashes)))
        }
        _ => ("string", text[..1].into()),
    };
    // Where it was meant to end is not known, so the rest of its line is marked. The bound keeps
    // many such errors on one long line from taking quadratic time.
    let rest = token.parent().tree().text[token.span().start as usize..].chars().take(1000);
    let length: usize = rest.take_while(|&next| next != '\n').map(char::len_utf8).sum();
    let span = Span { end: token.span().start + length as u32, ..token.span() };
    Report::new(Code::Syntax, span, format!("this {what} does not end"))
        .help(format!("close it with `{closing}`"))
}

/// Whether a token is a loop's label or a lifetime.
pub fn is_label(token: Token<'_>) -> bool {
    let name = token.text().strip_prefix('\'').filter(|name| !name.is_empty());
    token.kind() == TokenKind::Stray
        && name.is_some_and(|name| {
            !name.ends_with(|last: char| !last.is_alphanumeric() && last != '_')
        })
}

/// For what Rust writes with a single quote.
fn of_rust(token: Token<'_>) -> Option<Report> {
    let quoted = token.text().strip_prefix('\'')?.strip_suffix('\'');
    let is_in_type =
        token.parent().tree().text[token.span().end as usize..].trim_start().starts_with('>');
    let (message, help) = match quoted {
        _ if is_label(token) && is_in_type => ("only a host type has lifetimes", "leave it out"),
        _ if is_label(token) => (
            "loops have no labels",
            "put the loops in a `subgraph` and leave it with `return`, or set a `var` that the outer loop tests",
        ),
        Some(one) if one.strip_prefix('\\').unwrap_or(one).chars().count() == 1 => (
            "there are no character or byte literals",
            "write a string in double quotes, or a byte as a number, as in `0x41`",
        ),
        _ => return None,
    };
    Some(Report::new(Code::Syntax, token.span(), message).help(help))
}

/// For the character at the start of `span`.
fn stray(text: &str, span: Span) -> Report {
    let character = text[span.range()].chars().next().unwrap_or_default();
    let span = Span { end: span.start + character.len_utf8() as u32, ..span };
    let (before, after) = (&text[..span.start as usize], &text[span.end as usize..]);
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
        '$' if after.starts_with("crate") => (
            "character",
            "a graph cannot name Rust's values: pass the value as a literal, or as a parameter of the graph",
        ),
        '#' => ("character", "a comment starts with `//`, and an option with `#![`"),
        '?' => (
            "character",
            "there is no `?` operator: a failure passes on by itself, and `if let` opens an `Option`",
        ),
        '\0' => (
            "character",
            "the file is not text, or is UTF-16 with no byte-order mark: save it as UTF-8",
        ),
        '~' => ("character", "to invert an integer's bits, write `!`"),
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

pub fn percent_string_in_macro(span: Span) -> Report {
    Report::new(Code::Syntax, span, "`%text%` is a string only in files")
        .help("write it in double quotes")
}
