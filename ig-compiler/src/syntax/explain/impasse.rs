//! The place at which the parser gave up, and what it expected there.

use crate::diagnostic::list;
use crate::syntax::lexer::{self, Token};
use crate::syntax::parser::Rule;
use crate::syntax::words;

pub struct Impasse<'a> {
    expected: &'a [Rule],
    pub previous: Option<Token<'a>>,
    /// `None` at the end of the source.
    pub found: Option<Token<'a>>,
    pub next: Option<Token<'a>>,
    /// The brackets that are still open, each with the token before it.
    pub open: Vec<(Token<'a>, &'a str)>,
    /// The first token of the unfinished item, statement or vertex, if one was begun.
    pub lead: Option<&'a str>,
}

impl<'a> Impasse<'a> {
    pub fn find(text: &'a str, at: usize, expected: &'a [Rule]) -> Self {
        let mut tokens = lexer::code(text).peekable();
        let (mut previous, mut open) = (None::<Token<'a>>, Vec::new());
        let mut lead = None;
        while let Some(token) = tokens.next_if(|token| token.end() <= at) {
            let in_vertex = open.last().is_some_and(|&(_, before)| before == "V");
            lead = match token.text {
                ";" | "{" | "}" => None,
                "]" if lead == Some("#") => None,
                "," if in_vertex => None,
                ")" if in_vertex => Some("P"),
                "P" | "V"
                    if tokens.peek().is_some_and(|next| next.text == "(")
                        && matches!(lead, Some("graph" | "P")) =>
                {
                    Some(token.text)
                }
                text => lead.or(Some(text)),
            };
            match token.text {
                "(" | "{" | "[" => {
                    open.push((token, previous.map_or("", |previous| previous.text)))
                }
                ")" | "}" | "]" => _ = open.pop(),
                _ => {}
            }
            previous = Some(token);
        }
        Self { expected, previous, found: tokens.next(), next: tokens.next(), open, lead }
    }

    pub fn expects(&self, rule: Rule) -> bool {
        self.expected.contains(&rule)
    }

    pub fn wanted(&self) -> String {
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
    pub fn keywords(&self) -> Vec<String> {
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

    /// Whether a lone name has just been read as the argument of a call.
    pub fn is_after_argument_name(&self) -> bool {
        let is_in_call = self.open.last().is_some_and(|&(bracket, before)| {
            bracket.text == "("
                && before.starts_with(|first: char| first.is_ascii_alphabetic())
                && !words::BEFORE_OPERAND.contains(&before)
        });
        is_in_call
            && self.expects(Rule::comma)
            && !self
                .lead
                .is_some_and(|lead| words::MEMBERS.contains(&lead) || words::ITEMS.contains(&lead))
            && self.previous.is_some_and(|token| token.kind == lexer::Kind::Word)
    }

    pub fn is_in_vertex(&self) -> bool {
        self.open.iter().any(|&(_, before)| before == "V")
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
