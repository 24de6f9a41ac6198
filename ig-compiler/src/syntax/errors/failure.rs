//! Where the grammar stopped, and what it expected there.
//!
//! pest only tells that of a parse that fails, and the parse of a source never does. So a broken
//! node is parsed once more on its own, as what its place in the tree says it should have been.

use crate::sorting::sort;
use crate::source::Span;
use crate::syntax::parser::Grammar;
use crate::syntax::tree::{Node, SyntaxKind, Token, TokenKind};
use crate::syntax::view::BrokenView;
use crate::syntax::words;
use pest::Parser;
use pest::error::{ErrorVariant, InputLocation};

/// What the failure is directly in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Surroundings {
    Source,
    Block,
    /// The list of a `P(…)`.
    Program,
    Vertex,
}

pub struct ParseFailure<'a> {
    pub expected: Vec<SyntaxKind>,
    pub previous: Option<Token<'a>>,
    /// `None` at the end of the source.
    pub found: Option<Token<'a>>,
    pub next: Option<Token<'a>>,
    pub surroundings: Surroundings,
    /// The innermost bracket that is still open.
    pub open: Option<Token<'a>>,
    /// The first token of the unfinished item, statement or vertex's content, if one was begun.
    pub lead: Option<&'a str>,
    /// Whether it is in an `else` of a `try`.
    pub follows_try: bool,
}

impl<'a> ParseFailure<'a> {
    /// `None` if the node is right in itself, as the `else { … }` after a broken `if` is.
    pub fn in_broken(node: Node<'a>, before: Option<Node<'a>>) -> Option<Self> {
        let (rule, at_start) = what_belongs(node, before);
        let (span, text) = (node.span(), text_to_parse(node));
        let (offset, mut expected) = match Grammar::parse(rule, text) {
            Ok(_) if words::AFTER_BLOCK.contains(&BrokenView(node).lead()) => return None,
            Ok(_) => (text.len(), vec![SyntaxKind::missing_semicolon]),
            Err(error) => {
                let (InputLocation::Pos(offset) | InputLocation::Span((offset, _))) =
                    error.location;
                let ErrorVariant::ParsingError { positives, .. } = error.variant else {
                    return Some(Self::at(node, span.start, at_start));
                };
                (offset, positives)
            }
        };
        let is_at_start = node.code().next().is_some_and(|first| offset < first.text().len());
        if is_at_start {
            expected = at_start;
        }
        let follows_try = rule == SyntaxKind::catch;
        Some(Self { follows_try, ..Self::at(node, span.start + offset as u32, expected) })
    }

    /// `node` is one of the `missing_…` kinds.
    pub fn at_missing(node: Node<'a>, before: Option<Node<'a>>) -> Self {
        let expected = match (node.kind(), node.parent().kind()) {
            (SyntaxKind::missing_brace, SyntaxKind::members) => {
                vec![SyntaxKind::missing_brace, SyntaxKind::member]
            }
            (SyntaxKind::missing_brace, SyntaxKind::cases) => {
                vec![SyntaxKind::missing_brace, SyntaxKind::choices]
            }
            (SyntaxKind::missing_brace, _) => in_block(before),
            (SyntaxKind::missing_else, _) => {
                vec![SyntaxKind::keyword_else, SyntaxKind::keyword_finally]
            }
            (SyntaxKind::missing_branch, SyntaxKind::race) => vec![SyntaxKind::keyword_or],
            (SyntaxKind::missing_branch, _) => vec![SyntaxKind::keyword_and],
            (SyntaxKind::missing_list_end, _) => vec![SyntaxKind::keyword_nil, SyntaxKind::vertex],
            _ => vec![SyntaxKind::missing_semicolon],
        };
        Self::at(node, node.span().start, expected)
    }

    /// The failure at byte `offset`, which is in `node` or just after it.
    fn at(node: Node<'a>, offset: u32, mut expected: Vec<SyntaxKind>) -> Self {
        expected
            .iter_mut()
            .filter(|it| **it == SyntaxKind::head)
            .for_each(|it| *it = SyntaxKind::expression);
        sort(&mut expected);
        let list = node.parent();
        let mut open =
            Vec::from_iter(list.code().take(2).find(|it| matches!(it.text(), "{" | "(")).filter(
                |_| !matches!(list.kind(), SyntaxKind::source | SyntaxKind::loose_statements),
            ));
        let outside = open.len();
        let (mut tokens, mut read) = (node.code_onward().peekable(), Vec::new());
        let mut previous = node.tokens_before().find(|token| token.kind().is_code());
        while let Some(token) = tokens.next_if(|token| token.span().end <= offset) {
            match token.text() {
                "(" | "[" | "{" => open.push(token),
                ")" | "]" | "}" => _ = open.pop(),
                _ => {}
            }
            previous = Some(token);
            read.push(token.text());
        }
        let first = read.get(usize::from(read.len() > 1 && read[0] == "pub")).copied();
        let (surroundings, lead) = if list.kind() == SyntaxKind::source {
            (Surroundings::Source, first)
        } else if list.kind() == SyntaxKind::cases {
            (Surroundings::Block, first.map(|_| "match"))
        } else if list.kind() != SyntaxKind::program {
            (Surroundings::Block, first)
        } else if open.len() > outside {
            let content =
                read.iter().position(|&text| text == ",").map(|comma| read.get(comma + 1).copied());
            (Surroundings::Vertex, content.unwrap_or(Some("V")))
        } else {
            (Surroundings::Program, Some("P"))
        };
        let (found, next) = (tokens.next(), tokens.next());
        Self {
            expected,
            previous,
            found,
            next,
            surroundings,
            open: open.pop(),
            lead,
            follows_try: false,
        }
    }

    pub fn expects(&self, kind: SyntaxKind) -> bool {
        self.expected.contains(&kind)
    }

    /// Whether it is so close to an earlier failure that the grammar has not found its way again.
    pub fn is_right_after(&self, earlier: &Self) -> bool {
        let start = |token: Option<Token<'_>>| token.map(|token| token.span().start);
        if start(self.found) == start(earlier.found) {
            return true;
        }
        let (Some(first), Some(second)) = (earlier.found, self.found) else { return false };
        let starts_afresh = matches!(first.text(), ";" | "}")
            && earlier.next.is_some_and(|it| it.kind() == TokenKind::Word);
        [self.found, self.previous].map(start).contains(&start(earlier.next))
            && !starts_afresh
            && first.is_on_line_of(second)
    }

    /// Whether it is at a `}` after which its line goes on as if the `}` were not there.
    pub fn is_at_extra_close(&self) -> bool {
        let (Some(close), Some(next)) = (self.found.filter(|it| it.text() == "}"), self.next)
        else {
            return false;
        };
        if next.text() == "else" {
            return self.expects(SyntaxKind::keyword_else);
        }
        let starts_anew =
            [words::STATEMENTS, words::ITEMS, &["}", "P"]].concat().contains(&next.text());
        !starts_anew && close.is_on_line_of(next)
    }

    pub fn found_a_word(&self) -> bool {
        self.found.is_some_and(|token| token.kind() == TokenKind::Word)
    }
}

/// The part of a broken node in which to look for its mistake.
fn text_to_parse(node: Node<'_>) -> &str {
    let Span { start, mut end, .. } = node.span();
    if let Some(block) = BrokenView(node).braces() {
        // What is in its block has errors of its own.
        end = block.span().start + 1;
    } else if !node.text().ends_with(';') {
        // The word on the next line may have been meant to go on with it, as a misspelt `until` is.
        let next = node.code_onward().find(|token| token.span().start >= end);
        let is_plain_word = |token: &Token<'_>| {
            token.kind() == TokenKind::Word
                && ![words::STATEMENTS, words::ITEMS, words::MEMBERS]
                    .concat()
                    .contains(&token.text())
        };
        if let Some(word) =
            next.filter(is_plain_word).filter(|_| node.kind() != SyntaxKind::broken_vertex)
        {
            end = word.span().end;
        }
    }
    &node.tree().text[start as usize..end as usize]
}

/// The rule that should have matched a broken node, and what could have stood at its start.
fn what_belongs(node: Node<'_>, before: Option<Node<'_>>) -> (SyntaxKind, Vec<SyntaxKind>) {
    use SyntaxKind as K;
    let may_take_else = |it: Node<'_>| {
        is_open_if(it) || it.kind() == K::broken_statement && it.child(K::block).is_some()
    };
    let may_catch = |it: Node<'_>| it.kind() == K::attempt && it.child(K::finally).is_none();
    let may_go_on = |it: Node<'_>, word| match word {
        _ if it.kind() == K::broken_statement => it.child(K::block).is_some(),
        "and" => it.kind() == K::parallel,
        "or" => it.kind() == K::race,
        _ => it.kind() == K::attempt,
    };
    let rule = match (node.kind(), BrokenView(node).lead(), before.map(Node::kind)) {
        (K::broken_item, lead, Some(K::program))
            if !words::ITEMS.contains(&lead) && lead != "P" =>
        {
            return (K::item, vec![K::EOI]);
        }
        (K::broken_item, lead, _) => {
            return (
                if lead == "#" { K::OPTION_OR_DERIVE } else { K::ITEM_OR_PROGRAM },
                vec![K::EOI, K::item, K::program],
            );
        }
        (K::broken_member, ..) => return (K::member, vec![K::missing_brace, K::member]),
        (K::broken_case, ..) => return (K::case, vec![K::missing_brace, K::choices]),
        (K::broken_vertex, _, None) => return (K::FIRST_VERTEX, vec![K::vertex]),
        (K::broken_vertex, ..) => return (K::REST_OF_LIST, vec![K::keyword_nil, K::vertex]),
        (_, "else", _) if before.is_some_and(may_catch) => K::catch,
        (_, "else", _) if before.is_some_and(is_open_watch) => K::ELSE_BLOCK,
        (_, "else", _) if before.is_some_and(may_take_else) => K::ELSE_PART,
        (_, word @ ("and" | "or" | "finally"), _)
            if before.is_some_and(|it| may_go_on(it, word)) =>
        {
            K::FURTHER_PART
        }
        _ => K::statement,
    };
    (rule, in_block(before))
}

/// What may come in a block after the statement `before`.
fn in_block(before: Option<Node<'_>>) -> Vec<SyntaxKind> {
    let more = before
        .is_some_and(|it| is_open_if(it) || is_open_watch(it))
        .then_some(SyntaxKind::keyword_else);
    [SyntaxKind::missing_brace, SyntaxKind::statement].into_iter().chain(more).collect()
}

/// Whether it is an `if` that has no `else` yet.
fn is_open_if(statement: Node<'_>) -> bool {
    let has_block = statement.child(SyntaxKind::block).is_some();
    if statement.kind() == SyntaxKind::broken_statement {
        return has_block && matches!(BrokenView(statement).lead(), "if" | "elif");
    }
    statement.kind() == SyntaxKind::conditional && !has_block
}

/// Whether it is a `within` or a `guard` that has no `else` yet.
fn is_open_watch(statement: Node<'_>) -> bool {
    matches!(statement.kind(), SyntaxKind::within | SyntaxKind::guard)
        && statement.children().count() == 2
}
