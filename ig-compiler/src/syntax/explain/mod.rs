//! The parser's "expected these rules" as a message that names the cause.

mod forms;
mod help;
mod impasse;

use super::lexer::{self, Kind, Token};
use super::parser::Rule;
use super::words;
use crate::diagnostic::{Code, Report};
use crate::source::{Route, Span};
use impasse::Impasse;
use pest::error::{Error, ErrorVariant, InputLocation};

pub fn explain(
    error: &Error<Rule>,
    text: &str,
    file: crate::source::FileId,
    route: Route,
) -> Report {
    let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
    let expected = match &error.variant {
        ErrorVariant::ParsingError { positives, .. } => positives,
        // Only a host that set pest's own global limits gets here.
        ErrorVariant::CustomError { message } => {
            return Report::new(Code::LimitExceeded, Span::new(file, at..at), message);
        }
    };
    let impasse = Impasse::find(text, at, expected);
    let span =
        |token: Option<Token<'_>>| Span::new(file, token.map_or(0..0, |token| token.range()));
    let found = impasse.found.map_or("the end of the source".into(), |token| match token.kind {
        Kind::String => "a string".into(),
        _ => format!("`{}`", token.text),
    });
    let wanted = impasse.wanted();
    let report = Report::new(
        Code::Syntax,
        span(impasse.found.or(impasse.previous)),
        format!("expected {wanted}, found {found}"),
    );
    let (word, before) = (
        impasse.found.map_or("", |token| token.text),
        impasse.previous.map_or("", |token| token.text),
    );
    if route != Route::Inline && word == "," && is_decimal_comma(text, at) {
        return report.help(DECIMAL_COMMA);
    }
    let starts_anew = matches!(word, "" | "}")
        || [words::STATEMENTS, words::ITEMS, words::MEMBERS].concat().contains(&word);
    let on_new_line = impasse
        .previous
        .is_some_and(|token| text.get(token.end()..at).is_some_and(|gap| gap.contains('\n')));
    let help = impasse.help(word, before);
    if impasse.expects(Rule::semicolon)
        && (starts_anew
            || help.is_none() && (on_new_line || impasse.next.is_some_and(|next| next.text == "=")))
    {
        let report = Report::new(
            Code::Syntax,
            span(impasse.previous),
            format!("expected `;`, found {found}"),
        );
        return report.label("a `;` is missing after this").help("end it with `;`");
    }
    let report = report.label(format!(
        "expected {wanted}{}",
        if impasse.found.is_none() { " after this" } else { "" }
    ));
    match impasse.open.last() {
        Some(&(bracket, _)) if impasse.found.is_none() => {
            report.related(span(Some(bracket)), format!("this `{}` is not closed", bracket.text))
        }
        _ => report,
    }
    .maybe_help(help.or_else(|| impasse.form()))
}

const DECIMAL_COMMA: &str = "if that is a decimal comma, write a point, as in `0.5`";

fn is_decimal_comma(text: &str, comma: usize) -> bool {
    let digit = |character: char| character.is_ascii_digit();
    text[..comma].ends_with(digit) && text[comma + 1..].starts_with(digit)
}

/// Help for a call with too many arguments, in which a comma stands between two digits.
pub fn decimal_comma(call: &str) -> Option<String> {
    let mut commas = lexer::code(call).filter(|token| token.text == ",");
    commas.any(|comma| is_decimal_comma(call, comma.start)).then(|| DECIMAL_COMMA.into())
}
