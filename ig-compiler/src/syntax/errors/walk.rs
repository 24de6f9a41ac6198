//! Finds the mistakes in a tree, and keeps quiet about what only follows from them.
//!
//! One mistake can leave several error nodes. In `graph g { if Near() do Stop(); } do Go(); }` a `{`
//! is missing. That leaves the broken statement `if Near()`. It also makes the first `}` end the
//! graph, so that `do Go();` and the last `}` are broken items. Only the first is reported, though
//! `do Go();` is still searched for mistakes of its own.

use super::failure::ParseFailure;
use super::remains::{Braces, continues_mistake, is_trailing_condition};
use super::{lexical, rust, validate};
use crate::diagnostic::{Code, Report};
use crate::limits::SYNTAX_ERRORS;
use crate::source::{Route, Span};
use crate::syntax::tree::{Node, NodeId, SyntaxKind, SyntaxTree, Token, TokenKind};
use crate::syntax::view::BrokenView;
use crate::syntax::words;
use std::collections::HashSet;

struct ErrorWalk<'a> {
    route: Route,
    reports: Vec<Report>,
    /// The last failure that was found.
    last_failure: Option<ParseFailure<'a>>,
    /// The loop labels so far. Each is one mistake, however often it is used.
    labels: HashSet<&'a str>,
    braces: Braces,
    /// Whether any block so far was ended by an item. Its `}` may still come.
    has_unclosed: bool,
    broken: Vec<NodeId>,
    invalid_cases: HashSet<NodeId>,
    misnested: Vec<NodeId>,
    /// The nodes that get another kind: invalid ones become broken, and foreign blocks unread.
    changes: Vec<(NodeId, SyntaxKind)>,
}

/// Returns the reports, and marks in the tree what later stages have to leave alone.
pub fn explain(tree: &mut SyntaxTree, route: Route) -> Vec<Report> {
    if tree.tokens().all(|token| token.kind() == TokenKind::Space) {
        let report = Report::new(Code::Syntax, Span::new(tree.file, 0..0), "the source is empty");
        return vec![report.help("the smallest graph is `P(V(1, end), nil)`")];
    }
    let (reports, last_failure, labels, braces, has_unclosed, broken, misnested, changes) =
        Default::default();
    let mut walk = ErrorWalk {
        route,
        reports,
        last_failure,
        labels,
        braces,
        has_unclosed,
        broken,
        invalid_cases: HashSet::new(),
        misnested,
        changes,
    };
    walk.items(tree.root());
    let last = tree.tokens().next_back();
    walk.reports.extend(
        last.filter(|it| it.kind() == TokenKind::UnterminatedComment).map(lexical::unterminated),
    );
    let ErrorWalk { mut reports, broken, misnested, changes, .. } = walk;
    (tree.broken, tree.misnested) = (broken, misnested);
    changes.into_iter().for_each(|(node, kind)| tree.nodes[node].kind = kind);
    if let Some(next) = reports.get(SYNTAX_ERRORS) {
        let report = Report::new(
            Code::LimitExceeded,
            next.span,
            "the file has more than 100,000 syntax errors",
        );
        reports.splice(
            SYNTAX_ERRORS..,
            [report.help("check that it is a source, and correct those above")],
        );
    }
    reports
}

impl<'a> ErrorWalk<'a> {
    fn items(&mut self, root: Node<'a>) {
        let (mut previous, mut has_item) = (None::<Node<'a>>, false);
        // Whether broken items that look like no item are the remains of an earlier mistake.
        let mut expects_remains = false;
        // Whether the last item that was not stray is a graph or subgraph with statements.
        let mut follows_routine = false;
        for item in root.children() {
            self.braces = Braces::default();
            if item.kind() == SyntaxKind::broken_item {
                let lead = BrokenView(item).lead();
                let is_statement =
                    matches!(lead, "}" | "else" | "finally" | "and" | "or" | "match")
                        || words::STATEMENTS.contains(&lead)
                            && (lead != "lock" || item.text().contains('{'))
                        || item.code().nth(1).is_some_and(|it| it.text() == "=");
                let is_stray = is_statement || !BrokenView(item).looks_like_item();
                if is_statement {
                    self.mark_misnested(previous);
                }
                let is_quiet = is_stray && (expects_remains || self.has_unclosed && is_statement);
                self.broken_node(item, previous, is_quiet);
                if let Some(loose) = item.child(SyntaxKind::loose_statements) {
                    self.loose_statements(loose, follows_routine);
                }
                if !is_stray {
                    follows_routine = matches!(lead, "graph" | "subgraph")
                        && BrokenView(item).head().all(|it| !matches!(it.text(), "=" | "P" | "V"));
                }
                expects_remains = is_stray || self.braces.lacks_open;
            } else {
                self.reports.extend(validate::placement(item, has_item));
                has_item |= item.kind() != SyntaxKind::option;
                self.valid_node(item, SyntaxKind::broken_item);
                expects_remains = self.braces.lacks_open;
                follows_routine = item.child(SyntaxKind::block).is_some();
            }
            if self.braces.are_off() {
                self.mark_misnested(Some(item));
            }
            previous = Some(item);
        }
    }

    /// Statements outside any graph are checked if they seem to be the rest of one.
    fn loose_statements(&mut self, list: Node<'a>, follows_routine: bool) {
        if follows_routine {
            self.braces = Braces { lacks_open: true, lacks_close: true, awaits_else: false };
            self.list(list, SyntaxKind::broken_statement);
        } else {
            self.changes.push((list.id, SyntaxKind::unread));
        }
    }

    fn mark_misnested(&mut self, item: Option<Node<'_>>) {
        self.misnested
            .extend(item.map(|item| item.id).filter(|id| self.misnested.last() != Some(id)));
    }

    /// An item, member, statement or vertex that the grammar could read.
    fn valid_node(&mut self, node: Node<'a>, kind_if_invalid: SyntaxKind) {
        if !self.inside(node) {
            self.changes.push((node.id, kind_if_invalid));
            if kind_if_invalid == SyntaxKind::broken_case {
                self.invalid_cases.insert(node.id);
            } else if kind_if_invalid != SyntaxKind::broken_vertex {
                self.broken.push(node.id);
            }
        }
    }

    /// Checks a node and all below it. Returns false if it is invalid, apart from its lists.
    #[expect(clippy::wildcard_enum_match_arm, reason = "the other kinds need nothing of their own")]
    fn inside(&mut self, node: Node<'a>) -> bool {
        match node.kind() {
            SyntaxKind::block => self.list(node, SyntaxKind::broken_statement),
            SyntaxKind::members => self.list(node, SyntaxKind::broken_member),
            SyntaxKind::program => self.list(node, SyntaxKind::broken_vertex),
            SyntaxKind::cases => {
                self.list(node, SyntaxKind::broken_case);
                // With a case unknown, nothing can be said of what the `match` covers.
                return node.children().all(|case| {
                    case.kind() == SyntaxKind::case && !self.invalid_cases.contains(&case.id)
                });
            }
            SyntaxKind::missing_else | SyntaxKind::missing_branch => self.missing(node, None),
            SyntaxKind::missing_semicolon => {
                self.missing(node, None);
                // After `break if Near();` or `return do A();`, what follows is not unreachable.
                use SyntaxKind::{early_return, fail, loop_break, loop_continue};
                return ![early_return, fail, loop_break, loop_continue]
                    .contains(&node.parent().kind());
            }
            _ => {
                let report = validate::node(node, self.route);
                let mut is_valid = report.is_none();
                self.reports.extend(report);
                for child in node.children() {
                    is_valid &= self.inside(child);
                }
                return is_valid;
            }
        }
        true
    }

    /// The statements of a block, the members of a robot, or the vertices of a program.
    fn list(&mut self, list: Node<'a>, broken_kind: SyntaxKind) {
        let mut previous = None::<Node<'a>>;
        for child in list.children() {
            if child.kind() == broken_kind {
                let follows_try =
                    previous.is_some_and(|it| it.child(SyntaxKind::missing_else).is_some());
                if matches!(BrokenView(child).lead(), "else" | "finally")
                    && std::mem::take(&mut self.braces.awaits_else)
                {
                    self.braces.lacks_open |= !follows_try;
                }
                let is_quiet = continues_mistake(child, previous, self.braces);
                self.broken_node(child, previous, is_quiet);
            } else if matches!(
                child.kind(),
                SyntaxKind::missing_brace | SyntaxKind::missing_list_end
            ) {
                self.missing(child, previous);
            } else {
                self.valid_node(child, broken_kind);
            }
            previous = Some(child);
        }
    }

    fn broken_node(&mut self, node: Node<'a>, previous: Option<Node<'a>>, is_quiet: bool) {
        if self.reports.len() > SYNTAX_ERRORS {
            return;
        }
        let is_loose = node.child(SyntaxKind::loose_statements).is_some();
        let is_rust = !is_quiet && self.report_broken(node, previous);
        self.braces.lacks_close |= node
            .tokens()
            .any(|it| it.kind() == TokenKind::UnterminatedString && it.parent().id == node.id);
        if node.kind() == SyntaxKind::broken_case {
            node.child(SyntaxKind::block).into_iter().for_each(|block| _ = self.inside(block));
            return;
        }
        if node.kind() == SyntaxKind::broken_vertex {
            node.child(SyntaxKind::vertex)
                .into_iter()
                .for_each(|it| self.valid_node(it, node.kind()));
            return;
        }
        self.broken.push(node.id);
        if is_loose || is_trailing_condition(node, previous) {
            return;
        }
        let view = BrokenView(node);
        let block = view.braces();
        let wants_block = words::BEFORE_BLOCK.contains(&view.lead());
        self.braces.lacks_open |= wants_block && block.is_none() && view.program().is_none();
        // A `{` with no keyword before it may be one too many.
        self.braces.lacks_close |= block.is_some() && !wants_block && !is_rust;

        let follows_unread = previous
            .and_then(|it| it.child(SyntaxKind::block))
            .is_some_and(|it| self.changes.last() == Some(&(it.id, SyntaxKind::unread)));
        match block {
            // What is in another language's braces is not ours to check.
            Some(block)
                if follows_unread && view.lead() == "else"
                    || !wants_block && (is_rust || block.first_child().is_some_and(is_broken)) =>
            {
                self.changes.push((block.id, SyntaxKind::unread));
            }
            Some(block) => _ = self.inside(block),
            None => {}
        }
        node.child(SyntaxKind::program).into_iter().for_each(|program| _ = self.inside(program));
    }

    /// Returns whether the mistake is a part of Rust that the language lacks.
    fn report_broken(&mut self, node: Node<'a>, previous: Option<Node<'a>>) -> bool {
        let failure = ParseFailure::in_broken(node, previous);
        if let Some(report) = failure.as_ref().and_then(|it| rust::explain(node, it)) {
            self.reports.push(report);
            return true;
        }
        let label = node.code().take(2).find(|&token| lexical::is_label(token));
        match lexical::first_mistake(node) {
            Some(_) if label.is_some_and(|label| !self.labels.insert(label.text())) => {}
            Some(report) => self.reports.push(report),
            None => failure.into_iter().for_each(|it| self.report(it)),
        }
        false
    }

    fn missing(&mut self, node: Node<'a>, previous: Option<Node<'a>>) {
        let failure = ParseFailure::at_missing(node, previous);
        let mut is_quiet = failure.found.is_none() && node.tree().is_cut_short();
        if node.kind() == SyntaxKind::missing_brace {
            is_quiet |= std::mem::replace(&mut self.braces.lacks_close, true);
            self.has_unclosed = true;
        } else if node.kind() == SyntaxKind::missing_else {
            self.braces.awaits_else = true;
            // The `else` is there, and what is wrong with it is reported for itself.
            is_quiet |= self.braces.are_off()
                || failure.found.is_some_and(|it| matches!(it.text(), "else" | "finally"));
        } else if node.kind() == SyntaxKind::missing_branch {
            let wanted = if node.parent().kind() == SyntaxKind::race { "or" } else { "and" };
            is_quiet |=
                self.braces.are_off() || failure.found.is_some_and(|it| it.text() == wanted);
        } else if node.kind() == SyntaxKind::missing_list_end {
            is_quiet |= previous.is_some_and(is_broken);
        } else {
            // The broken vertex may have taken in the `;` after its program.
            let program = node.parent().child(SyntaxKind::program);
            is_quiet |= program.is_some_and(|it| it.child(SyntaxKind::missing_list_end).is_some());
        }
        if !is_quiet {
            self.report(failure);
        }
    }

    fn report(&mut self, failure: ParseFailure<'a>) {
        let is_cut_short = failure.found.is_none()
            && failure.previous.is_some_and(|it| it.parent().tree().is_cut_short());
        let is_same_mistake = self.last_failure.as_ref().is_some_and(|last| {
            failure.is_right_after(last)
                && !(failure.found_a_word() && last.lacks_semicolon_at_line_end())
        });
        if !is_cut_short && !is_same_mistake {
            self.reports.push(failure.report(self.route));
        }
        self.braces.lacks_open |= failure.is_at_extra_close();
        // An `else` that fits no `if` means that a `}` is missing before it. A `{` just before a
        // second failure is probably one too many.
        self.braces.lacks_close |= failure.lead.is_none()
            && failure.found.is_some_and(|it| it.text() == "else" || continues_outer(it))
            || is_same_mistake && failure.previous.is_some_and(|it| it.text() == "{");
        self.last_failure = Some(failure);
    }
}

fn is_broken(node: Node<'_>) -> bool {
    use SyntaxKind::{broken_case, broken_member, broken_statement, broken_vertex};
    [broken_case, broken_member, broken_statement, broken_vertex].contains(&node.kind())
}

/// Whether a stray `and`, `or` or `finally` would fit the statement around its block.
fn continues_outer(word: Token<'_>) -> bool {
    let mut block = word.parent();
    while !matches!(block.kind(), SyntaxKind::block | SyntaxKind::source) {
        block = block.parent();
    }
    matches!(
        (word.text(), block.parent().kind()),
        ("and", SyntaxKind::parallel)
            | ("or", SyntaxKind::race)
            | ("finally", SyntaxKind::attempt | SyntaxKind::finally)
    )
}
