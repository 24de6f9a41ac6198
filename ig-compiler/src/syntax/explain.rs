//! The parser's "expected these rules" as a message that names the cause.

use super::lexer::{self, Kind, Token};
use super::parser::Rule;
use super::words;
use crate::diagnostic::{Code, Report, Speller, list};
use crate::source::{Route, Span};
use pest::error::{Error, ErrorVariant, InputLocation};

/// The place at which the parser gave up.
struct Impasse<'a> {
    expected: &'a [Rule],
    previous: Option<Token<'a>>,
    /// `None` at the end of the source.
    found: Option<Token<'a>>,
    next: Option<Token<'a>>,
    /// The brackets that are still open, each with the token before it.
    open: Vec<(Token<'a>, &'a str)>,
}

pub fn explain(error: &Error<Rule>, text: &str, file: u32, route: Route) -> Report {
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
    let help = impasse.help(word, before);
    let starts_anew = matches!(word, "" | "}")
        || [words::STATEMENTS, words::ITEMS, words::MEMBERS].concat().contains(&word);
    let on_new_line = impasse
        .previous
        .is_some_and(|token| text.get(token.end()..at).is_some_and(|gap| gap.contains('\n')));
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
    .maybe_help(help)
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

impl<'a> Impasse<'a> {
    fn find(text: &'a str, at: usize, expected: &'a [Rule]) -> Self {
        let mut tokens = lexer::code(text).peekable();
        let (mut previous, mut open) = (None::<Token<'a>>, Vec::new());
        while let Some(token) = tokens.next_if(|token| token.end() <= at) {
            match token.text {
                "(" | "{" | "[" => {
                    open.push((token, previous.map_or("", |previous| previous.text)))
                }
                ")" | "}" | "]" => _ = open.pop(),
                _ => {}
            }
            previous = Some(token);
        }
        Self { expected, previous, found: tokens.next(), next: tokens.next(), open }
    }

    fn expects(&self, rule: Rule) -> bool {
        self.expected.contains(&rule)
    }

    fn wanted(&self) -> String {
        let mut names: Vec<String> =
            self.expected.iter().filter_map(|&rule| describe(rule)).collect();
        // After a name, or an operand, more of an expression could always follow.
        if names.len() > 1 && self.expects(Rule::sum) {
            names.retain(|name| name != "an operator" && name != "`(`" && name != "`as`");
        }
        names.sort_by_key(|name| !name.starts_with('`'));
        names.dedup();
        match names[..] {
            [] if self.expects(Rule::EOI) => "the end of the source".into(),
            [] => "an operator".into(),
            _ => list(names, "or"),
        }
    }

    /// The words that could have stood here.
    fn keywords(&self) -> Vec<String> {
        let of = |rule: Rule| match rule {
            Rule::statement => words::STATEMENTS.iter().map(ToString::to_string).collect(),
            Rule::item | Rule::source => {
                words::ITEMS.iter().chain(&["P"]).map(ToString::to_string).collect()
            }
            Rule::member => words::MEMBERS.iter().map(ToString::to_string).collect(),
            Rule::vertex => vec!["V".into()],
            Rule::program => vec!["P".into()],
            _ => Vec::from_iter(keyword(rule)),
        };
        self.expected.iter().flat_map(|&rule| of(rule)).collect()
    }

    fn help(&self, word: &str, before: &str) -> Option<String> {
        let next = self.next.map_or("", |token| token.text);
        let in_program = self.open.last().is_some_and(|&(_, before)| before == "P");
        let in_vertex = self.open.iter().any(|&(_, before)| before == "V");
        let is_word = self.found.is_some_and(|token| token.kind == Kind::Word);
        let keywords = self.keywords();
        let help = match word {
            "Program" if next == "(" => {
                "`Program(Cons(Vertex(…)))` is an older notation; write `P(V(1, do Say(\"Hello\") then 2), V(2, end) :: nil)`"
            }
            "::" if in_program && self.expects(Rule::comma) => {
                "a comma follows the start vertex, and `::` each of the others: replace this `::` with `,`"
            }
            "," if in_program && self.expects(Rule::cons) => {
                "a comma follows only the start vertex: replace this `,` with `::`"
            }
            ")" if in_program && self.expects(Rule::cons) => {
                "end the list of vertices with `:: nil`"
            }
            ")" if in_program && self.expects(Rule::comma) => {
                "the list of the other vertices is missing: add `, nil`"
            }
            ")" if in_program && self.expects(Rule::keyword_nil) => {
                "end the list of vertices with `nil`"
            }
            "V" | "nil" if in_program && self.expects(Rule::cons) => "put `::` before this",
            "V" | "nil" if in_program && self.expects(Rule::comma) => "put `,` before this",
            "::" if self.expects(Rule::close) && in_vertex => "close the vertex with `)`",
            _ if keywords
                .iter()
                .any(|keyword| keyword != word && keyword.eq_ignore_ascii_case(word)) =>
            {
                let keyword = keywords.iter().find(|keyword| keyword.eq_ignore_ascii_case(word))?;
                return Some(format!("letter case matters: write `{keyword}`"));
            }
            "end" if self.expects(Rule::index) => {
                "a target is an index: add a vertex such as `V(9, end)`, and name its index here"
            }
            "-" if in_vertex => "a minus goes directly before its number",
            "+" | "*" | "/" | "%" | "(" if in_vertex && self.expects(Rule::comma) => {
                "an argument is a literal or a constant: give the expression a name with `const`"
            }
            "=" if self.expects(Rule::sum) => "compare with `==`",
            "&" | "and" if self.expects(Rule::sum) => "write `&&`",
            "|" | "or" if self.expects(Rule::sum) => "write `||`",
            "..=" if !self.expects(Rule::through) => {
                "a `for` stops before its upper bound: write `a..b + 1`"
            }
            ":" if self.expects(Rule::equals) => {
                "a variable or a constant has the type of its value: leave the type out"
            }
            "let" if self.expects(Rule::statement) => "declare a variable with `var`",
            "#" => {
                "options stand at the top of a source, as in `#![async]`; a comment starts with `//`"
            }
            ";" if matches!(before, "}" | ";" | ")")
                && !self.expects(Rule::comma)
                && !self.expects(Rule::close)
                && !in_vertex =>
            {
                "remove this `;`"
            }
            "P" if self.open.is_empty() => {
                "only the last graph may be bare: name each, as in `graph name = P(…);`"
            }
            _ if self.expects(Rule::EOI) && !self.expects(Rule::item) && is_word => {
                "a bare `P(…)` comes last in its source; or name it, as in `graph name = P(…);`"
            }
            _ if self.expects(Rule::open)
                && !self.expects(Rule::sum)
                && before != "P"
                && before != "V" =>
            {
                return Some(format!(
                    "a call has parentheses, even with no arguments: `{before}()`"
                ));
            }
            _ if self.expects(Rule::keyword_else)
                && before == "}"
                && !self.expects(Rule::statement) =>
            {
                "a `try` needs its `else { }`"
            }
            _ if words::RESERVED.contains(&word) => {
                return Some(format!("`{word}` is reserved for a later version"));
            }
            _ if self.expects(Rule::statement) && is_word && next == "(" => {
                return Some(format!(
                    "write `do {word}(…);` for an action, or `call {word}(…);` for a subgraph"
                ));
            }
            _ if self.expects(Rule::statement)
                && is_word
                && matches!(next, "+" | "-" | "*" | "/" | ":") =>
            {
                return Some(format!(
                    "an assignment is written in full, as in `{word} = {word} + 1;`"
                ));
            }
            _ if is_word => {
                return Speller::default().did_you_mean(word, keywords.iter().map(String::as_str));
            }
            _ => return None,
        };
        Some(help.into())
    }
}

fn keyword(rule: Rule) -> Option<String> {
    format!("{rule:?}").strip_prefix("keyword_").map(String::from)
}

fn describe(rule: Rule) -> Option<String> {
    let description = match rule {
        Rule::open | Rule::parameters | Rule::arguments | Rule::pattern_arguments => "`(`",
        Rule::close => "`)`",
        Rule::open_brace | Rule::block => "`{`",
        Rule::close_brace => "`}`",
        Rule::close_bracket => "`]`",
        Rule::comma => "`,`",
        Rule::semicolon => "`;`",
        Rule::cons => "`::`",
        Rule::colon => "`:`",
        Rule::equals => "`=`",
        Rule::arrow => "`->`",
        Rule::through => "`..=`",
        Rule::up_to => "`..`",
        Rule::set => "`[`",
        Rule::program => "`P(…)`",
        Rule::vertex => "`V(…)`",
        Rule::source | Rule::item => "an item such as `graph` or `robot`",
        Rule::member => "a declaration such as `action`",
        Rule::statement => "a statement",
        Rule::index => "a vertex's index, which is an integer",
        Rule::name
        | Rule::segment
        | Rule::path
        | Rule::parameter
        | Rule::call
        | Rule::paper_call => "a name",
        Rule::type_name => "a type",
        Rule::string => "a string",
        Rule::number => "a number",
        Rule::pattern | Rule::patterns | Rule::requires => "the name of an action or condition",
        Rule::expression | Rule::range | Rule::reference | Rule::group => "an expression",
        Rule::sum | Rule::product | Rule::comparison | Rule::and | Rule::or => "an operator",
        _ => return keyword(rule).map(|keyword| format!("`{keyword}`")),
    };
    Some(description.into())
}
