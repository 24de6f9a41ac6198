//! Help for the mistakes that people are known to make.

use super::failure::{ParseFailure, Surroundings};
use crate::diagnostic::Speller;
use crate::syntax::tree::{SyntaxKind, Token, TokenKind};
use crate::syntax::words;

impl ParseFailure<'_> {
    /// `word` is the token that was found, and `before` the one before it.
    pub fn help(&self, word: &str, before: &str) -> Option<String> {
        if let Some(help) = self.help_with_branches(word, before) {
            return Some(help);
        }
        let next = self.next.map_or("", Token::text);
        let in_program = self.surroundings == Surroundings::Program;
        let in_vertex = self.surroundings == Surroundings::Vertex;
        let is_word = self.found_a_word();
        let keywords = self.keywords();
        let help = match word {
            "Program" if next == "(" => {
                "`Program(Cons(Vertex(…)))` is an older notation; write `P(V(1, do Say(\"Hello\") then 2), V(2, end) :: nil)`"
            }
            "::" if in_program && self.expects(SyntaxKind::comma) => {
                "a comma follows the start vertex, and `::` each of the others: replace this `::` with `,`"
            }
            "," if in_program && self.expects(SyntaxKind::cons) => {
                "a comma follows only the start vertex: replace this `,` with `::`"
            }
            ")" if in_program && self.expects(SyntaxKind::cons) => {
                "end the list of vertices with `:: nil`"
            }
            ")" if in_program && self.expects(SyntaxKind::comma) => {
                "the list of the other vertices is missing: add `, nil`"
            }
            ")" if in_program && self.expects(SyntaxKind::keyword_nil) => {
                "end the list of vertices with `nil`"
            }
            "V" | "nil" if in_program && self.expects(SyntaxKind::cons) => "put `::` before this",
            "V" | "nil" if in_program && self.expects(SyntaxKind::comma) => "put `,` before this",
            "::" if self.expects(SyntaxKind::close) && in_vertex => "close the vertex with `)`",
            _ if keywords
                .iter()
                .any(|keyword| keyword != word && keyword.eq_ignore_ascii_case(word)) =>
            {
                let keyword = keywords.iter().find(|keyword| keyword.eq_ignore_ascii_case(word))?;
                return Some(format!("letter case matters: write `{keyword}`"));
            }
            "go" if next == "to" && in_vertex => "write `goto`, as one word",
            "end" if self.expects(SyntaxKind::index) => {
                "a target is an index: add a vertex such as `V(9, end)`, and name its index here"
            }
            "-" if in_vertex => "a minus goes directly before its number",
            "+" | "*" | "/" | "%" | "(" if in_vertex && self.expects(SyntaxKind::comma) => {
                "an argument is a literal or a constant: give the expression a name with `const`"
            }
            "=" | ":" if self.is_after_argument_name() => {
                "arguments have no names: give their values, in the order of the declaration"
            }
            "<" | "<=" | ">" | ">=" | "==" | "!=" if self.lead == Some("rule") => {
                "a rule compares nothing: declare a `condition` for what it needs to know"
            }
            "=" if self.expects(SyntaxKind::sum) && !self.expects(SyntaxKind::choices) => {
                "compare with `==`"
            }
            "and" if self.expects(SyntaxKind::sum) => "write `&&`",
            "or" if self.expects(SyntaxKind::sum) => "write `||`",
            "->" if self.lead == Some("condition") => {
                "a condition answers with a `bool`: leave this out, or declare a `sensor`"
            }
            "let" if self.expects(SyntaxKind::statement) => "declare a variable with `var`",
            "#" => {
                "options stand at the top of a source, as in `#![async]`; a comment starts with `//`"
            }
            ";" if self.lead.is_none() && !in_vertex || self.expects(SyntaxKind::EOI) => {
                "remove this `;`"
            }
            "}" | ")" | "]" if self.open.is_none() && self.expects(SyntaxKind::EOI) => {
                "this closes nothing: remove it, or open it above"
            }
            "!" if in_vertex => "a vertex cannot negate its condition: swap the targets of an `if`",
            _ if before == "not" => "write `!` for `not`",
            _ if before == "until" && self.lead == Some("wait") => "remove the `until`",
            "elif" | "elsif" | "elseif" if self.expects(SyntaxKind::keyword_else) => {
                "write `else if`"
            }
            "else"
                if self
                    .previous
                    .is_some_and(|it| it.parent().parent().kind() == SyntaxKind::finally) =>
            {
                "the `else` of a `try` comes before its `finally`"
            }
            "else" if self.expects(SyntaxKind::statement) => {
                "an `else` follows the block of an `if`, a `try`, a `within` or a `guard`"
            }
            "goto" | "end" if self.expects(SyntaxKind::statement) => {
                "only the paper form has that: use a loop, `break` or `return`"
            }
            _ if (self.expects(SyntaxKind::statement) || self.expects(SyntaxKind::keyword_var))
                && words::ITEMS.contains(&word) =>
            {
                "an item stands outside any graph: move it out, or close the block above with `}`"
            }
            _ if self.expects(SyntaxKind::member) && words::ITEMS.contains(&word) => {
                "move it out of the `robot` block, or close that with `}`"
            }
            _ if self.lead.is_none()
                && !self.expects(SyntaxKind::member)
                && !in_vertex
                && words::MEMBERS.contains(&word) =>
            {
                "a declaration stands in a `robot { … }` block"
            }
            _ if self.lead.is_none()
                && !self.expects(SyntaxKind::statement)
                && !self.expects(SyntaxKind::keyword_else)
                && !self.expects(SyntaxKind::choices)
                && !in_vertex
                && words::STATEMENTS.contains(&word) =>
            {
                "a statement stands in a graph: `graph name { … }`"
            }
            _ if self.expects(SyntaxKind::open)
                && !self.expects(SyntaxKind::sum)
                && !self.expects(SyntaxKind::missing_semicolon)
                && !matches!(before, "P" | "V")
                && !matches!(self.lead, Some("rule" | "graph" | "subgraph" | "#")) =>
            {
                return Some(format!(
                    "a call has parentheses, even with no arguments: `{before}()`"
                ));
            }
            _ if self.expects(SyntaxKind::keyword_else)
                && before == "}"
                && !self.expects(SyntaxKind::statement) =>
            {
                "a `try` needs an `else { }` or a `finally { }`"
            }
            _ if self.expects(SyntaxKind::statement) && is_word && next == "(" => {
                return Some(format!(
                    "write `do {word}(…);` for an action, or `call {word}(…);` for a subgraph"
                ));
            }
            _ if self.expects(SyntaxKind::statement) && is_word && next == ":" => {
                return Some(format!("declare a variable with `var`, as in `var {word} = 0;`"));
            }
            _ if self.expects(SyntaxKind::statement)
                && is_word
                && matches!(next, "+" | "-" | "*" | "/") =>
            {
                return Some(format!("to change it, write `{word} {next}= …;`"));
            }
            _ if is_word => {
                return Speller::default().did_you_mean(word, keywords.iter().map(String::as_str));
            }
            _ => return None,
        };
        Some(help.into())
    }

    /// The words that could have stood here.
    #[expect(clippy::wildcard_enum_match_arm, reason = "the other kinds have one word or none")]
    fn keywords(&self) -> Vec<String> {
        let of = |rule: SyntaxKind| match rule {
            SyntaxKind::statement => words::STATEMENTS
                .iter()
                .chain(&["match", "assert"])
                .map(ToString::to_string)
                .collect(),
            SyntaxKind::item => {
                words::ITEMS.iter().chain(&["P"]).map(ToString::to_string).collect()
            }
            SyntaxKind::member => words::MEMBERS.iter().map(ToString::to_string).collect(),
            SyntaxKind::vertex => vec!["V".into()],
            SyntaxKind::program => vec!["P".into()],
            _ => Vec::from_iter(rule.keyword()),
        };
        self.expected.iter().flat_map(|&rule| of(rule)).collect()
    }

    /// Whether a lone name has just been read as the argument of a call.
    fn is_after_argument_name(&self) -> bool {
        let is_declaration = self
            .lead
            .is_some_and(|lead| words::MEMBERS.contains(&lead) || words::ITEMS.contains(&lead));
        // Only a list can go on with a comma.
        self.expects(SyntaxKind::comma)
            && self.open.is_some_and(|bracket| bracket.text() == "(")
            && !is_declaration
            && self.previous.is_some_and(|token| token.kind() == TokenKind::Word)
    }
}
