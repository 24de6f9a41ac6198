//! Help for the mistakes that people make with time, branches and cleanup.

use super::failure::ParseFailure;
use super::lexical;
use crate::syntax::tree::{SyntaxKind, Token, TokenKind};

impl ParseFailure<'_> {
    /// `word` is the token that was found, and `before` the one before it.
    pub(super) fn help_with_branches(&self, word: &str, before: &str) -> Option<String> {
        let next = self.next.map_or("", Token::text);
        let is_after = |kind| self.previous.is_some_and(|it| it.kind() == kind);
        let is_after_digit = before.ends_with(|last: char| last.is_ascii_digit());
        let takes_time = matches!(self.lead, Some("wait" | "within"));
        let help = match (word, lexical::unit(word)) {
            (_, Some(unit)) if is_after(TokenKind::Number) && is_after_digit => {
                return Some(format!(
                    "a unit follows its number with no space: write `{before}{unit}`"
                ));
            }
            (_, Some(unit)) if is_after(TokenKind::Word) && takes_time => {
                return Some(format!("only a number takes a unit: write `{before} * 1{unit}`"));
            }
            ("within" | "timeout", _) if self.follows_on_its_line() => {
                "a timeout goes around a block: `within 2s { … }`"
            }
            _ if self.lead.is_none() && self.expected == [SyntaxKind::keyword_and] => {
                "a `parallel` has two branches or more, joined by `and`: `parallel { … } and { … }`"
            }
            _ if self.lead.is_none() && self.expected == [SyntaxKind::keyword_or] => {
                "a `race` has two branches or more, joined by `or`: `race { … } or { … }`"
            }
            ("for", _) if before == "race" => {
                "only `parallel` has a `for`: write out the branches, joined by `or`"
            }
            (";", _) if self.lead == Some("lock") && self.expects(SyntaxKind::open_brace) => {
                "a lock is declared outside any graph, and held for a block: `lock door { … }`"
            }
            ("{", _)
                if self.lead == Some("lock") && self.expects(SyntaxKind::missing_semicolon) =>
            {
                "a statement stands in a graph: `graph name { … }`"
            }
            ("lock", _) if self.expects(SyntaxKind::member) => {
                "a lock is declared outside the `robot` block"
            }
            _ if self.lead == Some("shared")
                && self.expects(SyntaxKind::keyword_var)
                && next == "=" =>
            {
                return Some(format!("write `shared var {word} = …;`"));
            }
            ("condition" | "sensor", _) if matches!(before, "shared" | "once") => {
                return Some(format!("only an action can be `{before}`: remove that word"));
            }
            _ if self.lead == Some("action") && matches!(before, "shared" | "once") => {
                return Some(format!("that word comes first: write `{before} action {word}(…);`"));
            }
            _ if self.expects(SyntaxKind::statement) && next != "=" => instead_of(word)?,
            _ => return None,
        };
        Some(help.into())
    }

    /// Whether the word that was found stands between a `do` or a `wait` and its `;`.
    pub(super) fn follows_on_its_line(&self) -> bool {
        let is_on_line = self.previous.zip(self.found).is_some_and(|(a, b)| a.is_on_line_of(b));
        is_on_line && self.expects(SyntaxKind::missing_semicolon)
    }
}

/// For a word that cannot start a statement here, but does something similar elsewhere.
fn instead_of(word: &str) -> Option<&'static str> {
    Some(match word {
        "and" | "or" => "`and` joins the blocks of a `parallel`, and `or` those of a `race`",
        "finally" => "a `finally` follows a `try`: put `try { … }` around what needs the cleanup",
        "sleep" | "delay" => "to let time pass, write `wait 2s;`",
        "timeout" | "deadline" => "to bound the time of a block, write `within 5s { … }`",
        "select" => "to run branches until the first ends, write `race { … } or { … }`",
        "join" | "fork" | "par" => {
            "to run branches until all have ended, write `parallel { … } and { … }`"
        }
        "defer" | "cleanup" => "to clean up on every way out, write `try { … } finally { … }`",
        "every" => "to repeat at an interval, write `loop { … wait 1s; }`",
        "unlock" => "a lock is released when the block of its `lock door { … }` is left",
        _ => return None,
    })
}
