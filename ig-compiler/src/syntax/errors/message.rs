//! A failure of the grammar as a report that names the cause.

use super::failure::ParseFailure;
use super::lexical;
use crate::diagnostic::{Code, Report, list};
use crate::sorting::sort_by_key;
use crate::source::{Route, Span};
use crate::syntax::tree::{SyntaxKind, SyntaxTree, Token, TokenKind};
use crate::syntax::words;

const DECIMAL_COMMA: &str = "if that is a decimal comma, write a point, as in `0.5`";

impl ParseFailure<'_> {
    pub fn report(&self, route: Route) -> Report {
        let (word, before) =
            (self.found.map_or("", Token::text), self.previous.map_or("", Token::text));
        let wants_value = self.expects(SyntaxKind::string) || self.expects(SyntaxKind::expression);
        if let Some(percent) = self.found.filter(|_| word == "%" && wants_value) {
            return if route == Route::Inline {
                lexical::percent_string_in_macro(percent.span())
            } else {
                lexical::unterminated(percent)
            };
        }
        let span = |token: Option<Token<'_>>| token.map(Token::span).unwrap_or_default();
        let found = match self.found {
            Some(token) if token.kind() == TokenKind::String => "a string".into(),
            Some(_) => format!("`{word}`"),
            None => "the end of the source".into(),
        };
        let wanted = self.wanted();
        let report = Report::new(
            Code::Syntax,
            span(self.found.or(self.previous)),
            format!("expected {wanted}, found {found}"),
        );
        if route != Route::Inline && self.found.is_some_and(is_decimal_comma) {
            return report.help(DECIMAL_COMMA);
        }
        let help = self.help(word, before);
        if self.lacks_semicolon(word, help.is_some()) {
            let report = Report::new(
                Code::Syntax,
                span(self.previous),
                format!("expected `;`, found {found}"),
            );
            return report.label("a `;` is missing after this").help("end it with `;`");
        }
        let after = if self.found.is_none() { " after this" } else { "" };
        let mut report = report.label(format!("expected {wanted}{after}"));
        if let (None, Some(bracket)) = (self.found, self.open) {
            report =
                report.related(bracket.span(), format!("this `{}` is not closed", bracket.text()));
        }
        report.maybe_help(help.or_else(|| self.form()))
    }

    /// Whether a `;` would do, and what follows looks like the start of something new.
    fn lacks_semicolon(&self, word: &str, has_other_help: bool) -> bool {
        if word == "within" && self.follows_on_its_line() {
            return false;
        }
        let starts_anew = matches!(word, "" | "}")
            || [words::STATEMENTS, words::ITEMS, words::MEMBERS].concat().contains(&word);
        let is_on_new_line = self
            .previous
            .zip(self.found)
            .is_some_and(|(previous, found)| !previous.is_on_line_of(found));
        let is_assignment = self.next.is_some_and(|next| next.text() == "=");
        let is_only_option = self.expected.len() == 1 && self.lead.is_none();
        self.expects(SyntaxKind::missing_semicolon)
            && (starts_anew
                || is_only_option
                || !has_other_help && (is_on_new_line || is_assignment))
    }

    /// Whether it is reported as a `;` that is missing at the end of a line. What starts the next
    /// line can then be a mistake of its own.
    pub fn lacks_semicolon_at_line_end(&self) -> bool {
        self.previous.zip(self.found).is_some_and(|(previous, found)| {
            let has_other_help = self.help(found.text(), previous.text()).is_some();
            !previous.is_on_line_of(found) && self.lacks_semicolon(found.text(), has_other_help)
        })
    }

    fn wanted(&self) -> String {
        let mut names: Vec<String> =
            self.expected.iter().filter_map(|&rule| describe(rule)).collect();
        // After a name, or an operand, more of an expression could always follow.
        if names.len() > 1 && self.expects(SyntaxKind::sum) {
            names.retain(|name| name != "an operator" && name != "`(`" && name != "`as`");
        }
        if names.iter().any(|name| name == "an expression") {
            names.retain(|name| !matches!(name.as_str(), "a name" | "a number" | "a string"));
        }
        names.retain(|name| name != "`shared`" && name != "`once`");
        sort_by_key(&mut names, |name| !name.starts_with('`'));
        names.dedup();
        match names[..] {
            [] if self.expects(SyntaxKind::EOI) => "the end of the source".into(),
            [] => "an operator".into(),
            _ => list(names, "or"),
        }
    }
}

pub fn is_decimal_comma(token: Token<'_>) -> bool {
    let (text, span) = (&token.parent().tree().text, token.span());
    let digit = |character: char| character.is_ascii_digit();
    token.text() == ","
        && text[..span.start as usize].ends_with(digit)
        && text[span.end as usize..].starts_with(digit)
}

/// Help for a call with too many arguments, in which a comma stands between two digits.
pub fn decimal_comma(tree: &SyntaxTree, call: Span) -> Option<String> {
    tree.code_in(call).any(is_decimal_comma).then(|| DECIMAL_COMMA.into())
}

#[expect(clippy::wildcard_enum_match_arm, reason = "the other kinds add nothing to a message")]
fn describe(rule: SyntaxKind) -> Option<String> {
    let description = match rule {
        SyntaxKind::open
        | SyntaxKind::parameters
        | SyntaxKind::arguments
        | SyntaxKind::pattern_arguments => "`(`",
        SyntaxKind::close => "`)`",
        SyntaxKind::open_brace
        | SyntaxKind::block
        | SyntaxKind::members
        | SyntaxKind::cases
        | SyntaxKind::fields
        | SyntaxKind::variants => "`{`",
        SyntaxKind::missing_brace | SyntaxKind::close_brace => "`}`",
        SyntaxKind::close_angle => "`>`",
        SyntaxKind::fat_arrow => "`=>`",
        SyntaxKind::choices => "a pattern",
        SyntaxKind::close_bracket => "`]`",
        SyntaxKind::comma => "`,`",
        SyntaxKind::missing_semicolon | SyntaxKind::semicolon => "`;`",
        SyntaxKind::cons => "`::`",
        SyntaxKind::colon => "`:`",
        SyntaxKind::equals => "`=`",
        SyntaxKind::arrow | SyntaxKind::result => "`->`",
        SyntaxKind::through => "`..=`",
        SyntaxKind::up_to => "`..`",
        SyntaxKind::set => "`[`",
        SyntaxKind::program => "`P(…)`",
        SyntaxKind::vertex => "`V(…)`",
        SyntaxKind::item => "an item such as `graph` or `robot`",
        SyntaxKind::member => "a declaration such as `action`",
        SyntaxKind::statement => "a statement",
        SyntaxKind::index => "a vertex's index, which is an integer",
        SyntaxKind::name
        | SyntaxKind::segment
        | SyntaxKind::path
        | SyntaxKind::parameter
        | SyntaxKind::named
        | SyntaxKind::field
        | SyntaxKind::variant
        | SyntaxKind::initializer
        | SyntaxKind::call
        | SyntaxKind::paper_call => "a name",
        SyntaxKind::type_name | SyntaxKind::data_type => "a type",
        SyntaxKind::rust_type | SyntaxKind::rust_path => "a Rust type",
        SyntaxKind::string => "a string",
        SyntaxKind::number => "a number",
        SyntaxKind::pattern | SyntaxKind::patterns | SyntaxKind::requires => {
            "the name of an action or condition"
        }
        SyntaxKind::expression | SyntaxKind::range | SyntaxKind::reference | SyntaxKind::group => {
            "an expression"
        }
        SyntaxKind::sum
        | SyntaxKind::product
        | SyntaxKind::comparison
        | SyntaxKind::and
        | SyntaxKind::or => "an operator",
        _ => return rule.keyword().map(|keyword| format!("`{keyword}`")),
    };
    Some(description.into())
}
