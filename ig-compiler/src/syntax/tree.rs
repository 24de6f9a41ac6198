//! The syntax tree. Its tokens, one after the other, are the text: white space, comments and
//! mistakes included.
//!
//! A node has the kind of the grammar's rule that made it, and covers a range of the tokens. That
//! range starts and ends with code, never with white space or a comment.

use crate::ids::{Id, IdVec, define_id};
use crate::source::{FileId, Span};
use std::ops::Range;
use std::sync::Arc;

pub use super::parser::Rule as SyntaxKind;

define_id! {
    /// A node of one tree. The default is the root.
    NodeId
}

define_id! {
    /// A token of one tree.
    TokenId
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Space,
    LineComment,
    BlockComment,
    /// A keyword or a name.
    Word,
    Number,
    String,
    Symbol,
    // The rest only occur in sources with errors.
    UnterminatedComment,
    UnterminatedString,
    MalformedNumber,
    /// Characters that are no part of the language.
    Stray,
    /// The rest of a source that is past a limit.
    Unread,
}

#[derive(Debug)]
pub struct SyntaxTree {
    pub(super) text: Arc<str>,
    pub(super) file: FileId,
    pub(super) tokens: IdVec<TokenId, TokenData>,
    pub(super) nodes: IdVec<NodeId, NodeData>,
    /// The nodes that are, or that were found to be, broken.
    pub(super) broken: Vec<NodeId>,
    /// The items in which a brace seems to be missing or extra, sorted.
    pub(super) misnested: Vec<NodeId>,
}

#[derive(Debug)]
pub(super) struct TokenData {
    pub kind: TokenKind,
    pub end: u32,
    pub parent: NodeId,
}

/// The root is nobody's child or sibling, so a link to it stands for "none".
#[derive(Debug)]
pub(super) struct NodeData {
    pub kind: SyntaxKind,
    pub tokens: Range<TokenId>,
    pub parent: NodeId,
    pub first_child: NodeId,
    pub next_sibling: NodeId,
}

#[derive(Clone, Copy)]
pub struct Node<'a> {
    tree: &'a SyntaxTree,
    pub(super) id: NodeId,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    tree: &'a SyntaxTree,
    pub(super) id: TokenId,
}

impl SyntaxKind {
    /// Whether it is one of the `keyword_…` rules, which come last in the grammar.
    pub(super) fn is_keyword(self) -> bool {
        self as usize >= Self::keyword_action as usize
    }

    /// The word that such a rule matches.
    pub(super) fn keyword(self) -> Option<String> {
        format!("{self:?}").strip_prefix("keyword_").map(String::from)
    }
}

impl TokenKind {
    pub fn is_comment(self) -> bool {
        matches!(self, Self::LineComment | Self::BlockComment | Self::UnterminatedComment)
    }

    /// Whether it is neither white space nor a comment.
    pub fn is_code(self) -> bool {
        self != Self::Space && !self.is_comment()
    }
}

impl NodeData {
    pub fn new(kind: SyntaxKind, start: TokenId) -> Self {
        let none = NodeId::default();
        Self { kind, tokens: start..start, parent: none, first_child: none, next_sibling: none }
    }
}

impl SyntaxTree {
    /// A tree with only its root, and no tokens yet.
    pub(super) fn new(text: Arc<str>, file: FileId) -> Self {
        let nodes = vec![NodeData::new(SyntaxKind::source, TokenId::default())].into();
        Self {
            text,
            file,
            tokens: IdVec::default(),
            nodes,
            broken: Vec::new(),
            misnested: Vec::new(),
        }
    }

    /// The tree of a text that is not fit to be parsed.
    pub fn unread(text: Arc<str>, file: FileId) -> Self {
        let token = TokenData {
            kind: TokenKind::Unread,
            end: text.len() as u32,
            parent: NodeId::default(),
        };
        Self { tokens: vec![token].into(), ..Self::new(text, file) }
    }

    /// Makes `children` the children of `parent`.
    pub(super) fn adopt(&mut self, parent: NodeId, children: &[NodeId]) {
        let mut next = NodeId::default();
        for &child in children.iter().rev() {
            (self.nodes[child].parent, self.nodes[child].next_sibling) = (parent, next);
            next = child;
        }
        self.nodes[parent].first_child = next;
    }

    pub fn root(&self) -> Node<'_> {
        self.node(NodeId::default())
    }

    pub(super) fn node(&self, id: NodeId) -> Node<'_> {
        Node { tree: self, id }
    }

    pub fn tokens(&self) -> impl DoubleEndedIterator<Item = Token<'_>> {
        self.tokens_in(0..self.tokens.len())
    }

    pub(super) fn tokens_in(
        &self,
        range: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = Token<'_>> + Clone {
        range.map(|index| Token { tree: self, id: TokenId::new(index) })
    }

    /// The tokens of code within a span.
    pub fn code_in(&self, span: Span) -> impl Iterator<Item = Token<'_>> {
        let first = self.tokens.partition_point(|token| token.end <= span.start);
        let tokens = self.tokens_in(first..self.tokens.len());
        tokens.take_while(move |it| it.span().start < span.end).filter(|it| it.kind().is_code())
    }

    /// Where a token starts; for one past the last, the end of the text.
    fn start_of(&self, token: TokenId) -> u32 {
        match token.index() {
            0 => 0,
            index => self.tokens[TokenId::new(index - 1)].end,
        }
    }
}

impl<'a> Node<'a> {
    fn data(self) -> &'a NodeData {
        &self.tree.nodes[self.id]
    }

    fn link(self, id: NodeId) -> Option<Self> {
        if id.index() == 0 { None } else { Some(Self { id, ..self }) }
    }

    pub fn tree(self) -> &'a SyntaxTree {
        self.tree
    }

    pub fn kind(self) -> SyntaxKind {
        self.data().kind
    }

    pub fn span(self) -> Span {
        let (tree, tokens) = (self.tree, &self.data().tokens);
        Span { file: tree.file, start: tree.start_of(tokens.start), end: tree.start_of(tokens.end) }
    }

    pub fn text(self) -> &'a str {
        &self.tree.text[self.span().range()]
    }

    /// Whether it is an item in which a brace seems to be missing or extra.
    pub(super) fn is_misnested(self) -> bool {
        self.tree.misnested.binary_search(&self.id).is_ok()
    }

    /// The root is its own parent.
    pub fn parent(self) -> Self {
        Self { id: self.data().parent, ..self }
    }

    pub fn first_child(self) -> Option<Self> {
        self.link(self.data().first_child)
    }

    pub fn next_sibling(self) -> Option<Self> {
        self.link(self.data().next_sibling)
    }

    pub fn children(self) -> Children<'a> {
        Children(self.first_child())
    }

    pub fn child(self, kind: SyntaxKind) -> Option<Self> {
        self.children().find(|child| child.kind() == kind)
    }

    /// All its tokens, those of its children included.
    pub fn tokens(self) -> impl DoubleEndedIterator<Item = Token<'a>> + Clone {
        let tokens = &self.data().tokens;
        self.tree.tokens_in(tokens.start.index()..tokens.end.index())
    }

    /// The same, without white space and comments.
    pub fn code(self) -> impl DoubleEndedIterator<Item = Token<'a>> + Clone {
        self.tokens().filter(|token| token.kind().is_code())
    }

    /// The tokens before it, nearest first.
    pub fn tokens_before(self) -> impl Iterator<Item = Token<'a>> {
        self.tree.tokens_in(0..self.data().tokens.start.index()).rev()
    }

    /// The tokens of code from its start to the end of the source.
    pub fn code_onward(self) -> impl Iterator<Item = Token<'a>> {
        let tokens = self.tree.tokens_in(self.data().tokens.start.index()..self.tree.tokens.len());
        tokens.filter(|token| token.kind().is_code())
    }
}

#[derive(Clone)]
pub struct Children<'a>(Option<Node<'a>>);

impl<'a> Iterator for Children<'a> {
    type Item = Node<'a>;

    fn next(&mut self) -> Option<Node<'a>> {
        let child = self.0?;
        self.0 = child.next_sibling();
        Some(child)
    }
}

impl<'a> Token<'a> {
    pub fn kind(self) -> TokenKind {
        self.tree.tokens[self.id].kind
    }

    pub fn span(self) -> Span {
        let tree = self.tree;
        Span { file: tree.file, start: tree.start_of(self.id), end: tree.tokens[self.id].end }
    }

    pub fn text(self) -> &'a str {
        &self.tree.text[self.span().range()]
    }

    /// The innermost node that has it.
    pub fn parent(self) -> Node<'a> {
        self.tree.node(self.tree.tokens[self.id].parent)
    }

    /// Whether no line ends between it and a `later` token.
    pub fn is_on_line_of(self, later: Self) -> bool {
        let between = self.span().end as usize..later.span().start as usize;
        !self.tree.text.get(between).is_some_and(|text| text.contains('\n'))
    }

    /// Whether it is the first token of `node`.
    pub fn starts(self, node: Node<'_>) -> bool {
        node.data().tokens.start == self.id
    }
}
