//! Users' text as documentation. It stays text: rustdoc finds no test, link or HTML in it.

use crate::diagnostic::printable;
use proc_macro2::TokenStream;
use quote::quote;

/// `text` as one span of inline code.
pub fn code_span(text: &str) -> String {
    let text = printable(text);
    if !text.contains('`') {
        return format!("`{text}`");
    }
    let fence = "`".repeat(longest_backticks(&text) + 1);
    format!("{fence} {text} {fence}")
}

fn longest_backticks(text: &str) -> usize {
    text.split(|character| character != '`').map(str::len).max().unwrap_or(0)
}

/// The user's doc comment, if any, and then some lines of ours.
pub fn docs(user: &[String], ours: &str) -> TokenStream {
    let mut lines = markdown(user);
    lines.extend((!lines.is_empty()).then(String::new));
    lines.extend(ours.split('\n').map(String::from));
    let lines =
        lines.iter().map(|line| if line.is_empty() { String::new() } else { format!(" {line}") });
    quote!(#(#[doc = #lines])*)
}

fn markdown(lines: &[String]) -> Vec<String> {
    let lines: Vec<String> =
        lines.iter().map(|line| printable(&line.replace('\t', "    "))).collect();
    let fence =
        "`".repeat(lines.iter().map(|line| longest_backticks(line) + 1).fold(3, usize::max));
    let (mut safe, mut in_code) = (Vec::new(), false);
    for line in lines {
        if ["```", "~~~"].iter().any(|mark| line.trim_start().starts_with(mark)) {
            in_code = !in_code;
            safe.push(format!("{fence}{}", if in_code { "text" } else { "" }));
        } else {
            safe.push(if in_code { line } else { prose(&line) });
        }
    }
    safe.extend(in_code.then_some(fence));
    safe
}

/// Keeps emphasis, lists and inline code. Indentation goes, because it can make a code block.
fn prose(line: &str) -> String {
    let line = line.split_whitespace().collect::<Vec<_>>().join(" ");
    let has_spans = longest_backticks(&line) == 1 && line.matches('`').count().is_multiple_of(2);
    let (mut safe, mut in_span) = (String::new(), false);
    for (at, character) in line.char_indices() {
        let starts_url = character == ':' && line[at..].starts_with("://");
        if character == '`' && has_spans {
            in_span = !in_span;
        } else if !in_span && (starts_url || "`[]<>~\\|".contains(character)) {
            safe.push('\\');
        }
        safe.push(character);
    }
    safe
}
