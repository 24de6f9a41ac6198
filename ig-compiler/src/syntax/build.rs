//! Makes the tree from pest's output, in one pass that does not recurse.
//!
//! pest reports where each rule starts and ends. Names, literals, operators and comments are rules,
//! and become tokens as they are. What lies between them is only white space, words and symbols,
//! which the grammar matched without a rule. That is cut into tokens here.

use super::parser::Grammar;
use super::precedence;
use super::tree::{NodeData, NodeId, SyntaxKind, SyntaxTree, TokenData, TokenId, TokenKind};
use crate::diagnostic::{Code, Report};
use crate::ids::{Id, IdVec};
use crate::limits::{self, NESTING};
use crate::source::{FileId, Span};
use pest::Parser;
use std::sync::Arc;

struct TreeBuilder {
    tree: SyntaxTree,
    /// The nodes that have started and not ended, each with where its children start in `children`.
    open: Vec<(NodeId, usize)>,
    children: Vec<NodeId>,
    /// For each node: how deep the expressions, types or patterns in it are.
    depths: IdVec<NodeId, usize>,
    /// How much of the text has become tokens.
    done: usize,
    /// How many blocks, and how many block comments, are open.
    blocks: usize,
    comments: usize,
    comment_kind: TokenKind,
    too_deep: Option<Report>,
}

/// The tree, and the report if something in it is nested past the limit.
pub fn build(text: Arc<str>, file: FileId) -> (SyntaxTree, Option<Report>) {
    let pairs = match Grammar::parse(SyntaxKind::source, &text) {
        Ok(pairs) => pairs,
        // The grammar accepts any text. Only a host that set pest's own global limits gets here.
        Err(error) => {
            let report =
                Report::new(Code::LimitExceeded, Span::new(file, 0..0), error.variant.message());
            return (SyntaxTree::unread(text, file), Some(report));
        }
    };
    let mut builder = TreeBuilder {
        tree: SyntaxTree::new(text.clone(), file),
        open: vec![(NodeId::default(), 0)],
        children: Vec::new(),
        depths: vec![0].into(),
        done: 0,
        blocks: 0,
        comments: 0,
        comment_kind: TokenKind::BlockComment,
        too_deep: None,
    };
    for event in pairs.tokens() {
        match event {
            pest::Token::Start { rule, pos } => builder.start(rule, pos.pos()),
            pest::Token::End { rule, pos } => builder.end(rule, pos.pos()),
        }
    }
    builder.cut_up_to(text.len());
    builder.close();
    (builder.tree, builder.too_deep)
}

/// What a rule of the grammar becomes in the tree.
enum Treatment {
    Node,
    /// A node with one token.
    Leaf(TokenKind),
    Token(TokenKind),
    /// Nothing: the rule is only there so that errors can say that it was expected.
    Nothing,
}

#[expect(clippy::wildcard_enum_match_arm, reason = "a new rule of the grammar makes a node")]
fn treatment(rule: SyntaxKind) -> Treatment {
    use SyntaxKind::*;
    match rule {
        name | segment | type_name | lifetime => Treatment::Leaf(TokenKind::Word),
        number | index | duration => Treatment::Leaf(TokenKind::Number),
        string => Treatment::Leaf(TokenKind::String),
        not | minus | sum | product | shift | comparison | and | or | bit_and | bit_or
        | bit_xor | compound | through | up_to => Treatment::Leaf(TokenKind::Symbol),
        line_comment => Treatment::Token(TokenKind::LineComment),
        likely_string => Treatment::Token(TokenKind::String),
        unterminated_string => Treatment::Token(TokenKind::UnterminatedString),
        malformed_number => Treatment::Token(TokenKind::MalformedNumber),
        stray | hash_comment => Treatment::Token(TokenKind::Stray),
        unread => Treatment::Token(TokenKind::Unread),
        item | member | statement | EOI => Treatment::Nothing,
        _ if rule.is_keyword() => Treatment::Nothing,
        _ => Treatment::Node,
    }
}

impl TreeBuilder {
    fn start(&mut self, rule: SyntaxKind, at: usize) {
        if rule == SyntaxKind::block_comment {
            if self.comments == 0 {
                self.cut_up_to(at);
                self.comment_kind = TokenKind::BlockComment;
            }
            self.comments += 1;
            return self.check_depth(self.comments, "comments", at..at + "/*".len());
        }
        if self.comments > 0 {
            if rule == SyntaxKind::missing_comment_end {
                self.comment_kind = TokenKind::UnterminatedComment;
            }
            return;
        }
        match treatment(rule) {
            Treatment::Node | Treatment::Leaf(_) => {
                self.cut_up_to(at);
                // These differ only in what the grammar lets them hold.
                let is_expression = matches!(rule, SyntaxKind::head | SyntaxKind::place);
                let kind = if is_expression { SyntaxKind::expression } else { rule };
                let node = self.tree.nodes.push(NodeData::new(kind, self.tree.tokens.next_id()));
                self.depths.push(0);
                self.open.push((node, self.children.len()));
            }
            Treatment::Token(_) => self.cut_up_to(at),
            Treatment::Nothing => {}
        }
        if rule == SyntaxKind::block {
            // A graph's own braces are not nesting.
            self.check_depth(self.blocks, "blocks", at..at + "{".len());
            self.blocks += 1;
        }
    }

    fn end(&mut self, rule: SyntaxKind, at: usize) {
        if self.comments > 0 {
            self.comments -= usize::from(rule == SyntaxKind::block_comment);
            if self.comments == 0 {
                self.add_token(self.comment_kind, at);
            }
            return;
        }
        self.blocks -= usize::from(rule == SyntaxKind::block);
        match treatment(rule) {
            Treatment::Node => {
                self.cut_up_to(at);
                self.close();
            }
            Treatment::Leaf(kind) => {
                self.add_token(kind, at);
                self.close();
            }
            Treatment::Token(kind) => self.add_token(kind, at),
            Treatment::Nothing => {}
        }
    }

    fn check_depth(&mut self, depth: usize, what: &str, place: std::ops::Range<usize>) {
        if depth > NESTING && self.too_deep.is_none() {
            self.too_deep = Some(limits::too_deep(Span::new(self.tree.file, place), what));
        }
    }

    /// Ends the innermost open node.
    fn close(&mut self) {
        let Some((node, first_child)) = self.open.pop() else { return };
        let tree = &mut self.tree;
        let (start, mut end) = (tree.nodes[node].tokens.start.index(), tree.tokens.len());
        // The white space and comments at its end go to the node around it.
        let outer = self.open.last().map_or(node, |&(outer, _)| outer);
        while end > start && !tree.tokens[TokenId::new(end - 1)].kind.is_code() {
            end -= 1;
            tree.tokens[TokenId::new(end)].parent = outer;
        }
        tree.nodes[node].tokens.end = TokenId::new(end);

        let kind = tree.nodes[node].kind;
        if kind == SyntaxKind::expression && self.children.len() > first_child + 1 {
            let parts = self.children.split_off(first_child);
            let (root, too_deep) = precedence::nest(tree, &parts, &mut self.depths);
            self.children.push(root);
            too_deep
                .into_iter()
                .for_each(|span| self.check_depth(NESTING + 1, "expressions", span.range()));
        }
        let children = &self.children[first_child..];
        if !children.is_empty() {
            self.tree.adopt(node, children);
            let last = self.tree.nodes[children[children.len() - 1]].kind;
            let level = level_of(kind, last);
            let mut depth = 0;
            for &child in children {
                depth = depth.max(self.depths[child]);
            }
            self.depths[node] = depth + usize::from(level.is_some());
            if let Some(what) = level {
                self.check_depth(self.depths[node], what, self.tree.node(node).span().range());
            }
        }
        self.children.truncate(first_child);
        self.children.push(node);
    }

    fn add_token(&mut self, kind: TokenKind, end: usize) {
        if end > self.done {
            let parent = self.open[self.open.len() - 1].0;
            self.tree.tokens.push(TokenData { kind, end: end as u32, parent });
            self.done = end;
        }
    }

    /// Makes tokens of the white space, words and symbols before `end`.
    fn cut_up_to(&mut self, end: usize) {
        while self.done < end {
            let rest = &self.tree.text.as_bytes()[self.done..end];
            let (kind, length) = match rest {
                [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => (TokenKind::Word, run(rest, is_letter)),
                [b'.', b'.', b'=', ..] => (TokenKind::Symbol, 3),
                [b':', b':', ..]
                | [b'.', b'.', ..]
                | [b'-' | b'=', b'>', ..]
                | [b'&', b'&', ..]
                | [b'|', b'|', ..]
                | [b'=' | b'!' | b'<' | b'>', b'=', ..] => (TokenKind::Symbol, 2),
                [b'!'..=b'~', ..] => (TokenKind::Symbol, 1),
                _ => (TokenKind::Space, run(rest, |byte| !matches!(byte, b'!'..=b'~'))),
            };
            self.add_token(kind, self.done + length);
        }
    }
}

/// What a node is a level of nesting of, if it is one. `last` is its last child.
fn level_of(kind: SyntaxKind, last: SyntaxKind) -> Option<&'static str> {
    use SyntaxKind::*;
    match (kind, last) {
        (group | array | struct_literal, _) | (reference, arguments) => Some("expressions"),
        (data_type, data_type | array_type) | (rust_type, _) => Some("types"),
        (wrapped, _) => Some("patterns"),
        _ => None,
    }
}

fn is_letter(byte: u8) -> bool {
    matches!(byte, b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_')
}

/// How many bytes at the start pass `test`.
fn run(bytes: &[u8], test: fn(u8) -> bool) -> usize {
    let mut length = 0;
    while length < bytes.len() && test(bytes[length]) {
        length += 1;
    }
    length
}
