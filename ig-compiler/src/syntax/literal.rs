//! The values of string literals, and the text of doc comments.

use std::ops::Range;

/// The string that `literal` spells, or the range of its first bad escape.
pub fn string(literal: &str) -> Result<String, Range<usize>> {
    if let Some(raw) = literal.strip_prefix('r').map(|raw| raw.trim_matches('#')) {
        return Ok(raw[1..raw.len() - 1].into());
    }
    let mut rest = &literal[1..literal.len() - 1];
    if literal.starts_with('%') {
        return Ok(rest.into());
    }
    let mut text = String::new();
    while let Some((plain, escaped)) = rest.split_once('\\') {
        text.push_str(plain);
        let at = literal.len() - escaped.len() - 2;
        let first = escaped.chars().next().map_or(0, char::len_utf8);
        let (character, after) = escape(escaped).ok_or(at..at + 1 + first)?;
        text.extend(character);
        rest = after;
    }
    Ok(text + rest)
}

/// The character that follows a backslash, if it stands for one, and the text after it.
fn escape(text: &str) -> Option<(Option<char>, &str)> {
    let hex =
        |digits: &str| u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'));
    let (first, rest) = text.split_at_checked(1)?;
    let (character, rest) = match first {
        "n" => ('\n', rest),
        "r" => ('\r', rest),
        "t" => ('\t', rest),
        "0" => ('\0', rest),
        "\\" | "\"" | "'" => (first.chars().next()?, rest),
        "x" => {
            let (digits, rest) = rest.split_at_checked(2)?;
            (char::from_u32(hex(digits)?).filter(char::is_ascii)?, rest)
        }
        "u" => {
            let (digits, rest) = rest.strip_prefix('{')?.split_once('}')?;
            let digits = Some(digits.replace('_', ""))
                .filter(|bare| bare.len() <= 6 && !digits.starts_with('_'))?;
            (char::from_u32(hex(&digits)?)?, rest)
        }
        "\n" => return Some((None, rest.trim_start_matches([' ', '\t', '\n']))),
        _ => return None,
    };
    Some((Some(character), rest))
}

/// The lines of a doc comment; none for a plain comment.
pub fn doc_lines(comment: &str) -> Vec<String> {
    let lines: Vec<&str> = match comment.as_bytes() {
        [_, b'/', b'/', rest @ ..] if !rest.starts_with(b"/") => {
            vec![&comment[3..]]
        }
        [_, b'*', b'*', next, ..] if !matches!(next, b'*' | b'/') => {
            let lines = comment[3..comment.len() - 2].trim().lines();
            lines.map(|line| line.trim_start().strip_prefix('*').unwrap_or(line)).collect()
        }
        _ => Vec::new(),
    };
    lines
        .into_iter()
        .map(|line| line.strip_prefix(' ').unwrap_or(line).trim_end().to_owned())
        .collect()
}
