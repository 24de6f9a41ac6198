//! What can still be told of an item, member or statement that could not be read.

use super::paper::ProgramView;
use super::statements::BlockView;
use crate::diagnostic::Speller;
use crate::syntax::tree::{Node, SyntaxKind, Token, TokenKind};
use crate::syntax::words;

#[derive(Clone, Copy)]
pub struct BrokenView<'a>(pub Node<'a>);

/// The names that a broken part may have been meant to declare. To say that one of them is unknown
/// would only repeat the syntax error.
pub enum Declared<'a> {
    Names(Vec<&'a str>),
    Anything,
}

impl<'a> BrokenView<'a> {
    /// Its first token, after any `pub`.
    pub fn lead(self) -> &'a str {
        self.code().next().map_or("", Token::text)
    }

    /// Its tokens from the lead up to any `{`.
    pub fn head(self) -> impl Iterator<Item = Token<'a>> {
        self.code().take_while(|token| token.text() != "{")
    }

    fn code(self) -> impl Iterator<Item = Token<'a>> {
        let is_public = self.0.code().next().is_some_and(|first| first.text() == "pub")
            && self.0.code().nth(1).is_some_and(|second| second.kind() == TokenKind::Word);
        self.0.code().skip(usize::from(is_public))
    }

    /// The statements, members or cases that it ends with.
    pub fn braces(self) -> Option<Node<'a>> {
        use SyntaxKind::{block, cases, members};
        self.0.children().find(|child| [block, cases, members].contains(&child.kind()))
    }

    /// The name after a leading keyword such as `graph`.
    pub fn name(self) -> Option<&'a str> {
        self.head().nth(1).filter(|token| token.kind() == TokenKind::Word).map(Token::text)
    }

    /// The blocks in it that hold statements, and so are still worth checking.
    pub fn blocks(self) -> impl Iterator<Item = BlockView<'a>> {
        use SyntaxKind::{arm, block, broken_case, case, catch, finally};
        let cases = self.0.child(SyntaxKind::cases).into_iter().flat_map(Node::children);
        let block_of = |part: Node<'a>| {
            let holds_one = [arm, broken_case, case, catch, finally].contains(&part.kind());
            if holds_one { part.child(block) } else { (part.kind() == block).then_some(part) }
        };
        self.0.children().chain(cases).filter_map(block_of).map(BlockView)
    }

    /// The statements that it holds, if it seems to be the rest of a graph that was closed early.
    pub fn loose_statements(self) -> Option<BlockView<'a>> {
        self.0.child(SyntaxKind::loose_statements).map(BlockView)
    }

    /// Whether its first token starts an item, or is a misspelling of a word that does.
    pub fn looks_like_item(self) -> bool {
        // The `Cons(` of the paper's older notation is no misspelt `const`.
        let is_call = self.head().nth(1).is_some_and(|token| token.text() == "(");
        matches!(self.lead(), "#" | "P")
            || words::ITEMS.contains(&self.lead())
            || words::RUST_ITEMS.contains(&self.lead())
            || !is_call
                && Speller::default().nearest(self.lead(), words::ITEMS.iter().copied()).is_some()
    }

    /// Whether a brace seems to be missing or extra, so that its blocks may not be the ones meant.
    pub fn is_misnested(self) -> bool {
        self.0.is_misnested()
    }

    pub fn program(self) -> Option<ProgramView<'a>> {
        self.0.child(SyntaxKind::program).map(ProgramView)
    }

    /// What it may declare for the statements in and after it.
    pub fn declares_locally(self) -> Declared<'a> {
        match self.lead() {
            "var" | "for" | "shared" => self.names_after_keyword(),
            "parallel" | "race" if self.head().count() > 1 => self.names_after_keyword(),
            "if" | "while" | "else" | "try" | "match" | "let" => {
                Declared::Names(self.bound_names())
            }
            lead if words::STATEMENTS.contains(&lead) || lead == "finally" => {
                Declared::Names(Vec::new())
            }
            _ if self.has_garbled_parameter() => Declared::Anything,
            _ if self.0.kind() == SyntaxKind::broken_item => Declared::Names(words_in(self.head())),
            _ => self.with_assigned(words_in(self.before_value())),
        }
    }

    /// What it may declare for the whole program: constants, subgraphs and the robot's calls.
    pub fn declares_globally(self) -> Declared<'a> {
        let names_a_source = || self.head().any(|token| token.text().ends_with(".ig\""));
        // A `{` too many has taken in the members after it.
        let holds_members =
            self.0.kind() == SyntaxKind::broken_member && self.0.text().contains('{');
        match self.lead() {
            _ if holds_members => Declared::Names(words_in(self.0.code())),
            "use" => Declared::Anything,
            "const" | "subgraph" | "action" | "condition" | "sensor" | "state"
                if self.0.child(SyntaxKind::constant).is_none() =>
            {
                self.names_after_keyword()
            }
            "shared" | "once" if self.0.kind() == SyntaxKind::broken_member => {
                self.names_after_keyword()
            }
            // It may be a lock's declaration, in the wrong place.
            "lock" if self.0.child(SyntaxKind::block).is_none() => self.names_after_keyword(),
            "const" | "robot" | "enum" | "struct" | "type" => {
                Declared::Names(words_in(self.0.code()))
            }
            "#" if self.0.child(SyntaxKind::derive).is_some() => {
                Declared::Names(words_in(self.0.code()))
            }
            "graph" | "rule" | "#" => Declared::Names(Vec::new()),
            // Outside any graph, it may have been meant as `const`.
            "var" if self.0.kind() == SyntaxKind::broken_item => {
                Declared::Names(assigned_in(self.0.code()).collect())
            }
            lead if words::STATEMENTS.contains(&lead)
                || self.0.kind() == SyntaxKind::broken_statement && !self.looks_like_item() =>
            {
                Declared::Names(Vec::new())
            }
            _ if names_a_source() => Declared::Anything,
            _ if self.0.child(SyntaxKind::members).is_some() => {
                Declared::Names(words_in(self.0.code()))
            }
            _ => self.with_assigned(words_in(self.before_value())),
        }
    }

    /// The words before each `=`, `=>` and `:` outside its blocks, which may be those of patterns.
    fn bound_names(self) -> Vec<&'a str> {
        let (mut names, mut certain) = (Vec::new(), 0);
        let mut blocks = self.blocks().map(|block| block.0.span()).peekable();
        for token in self.0.code() {
            while blocks.next_if(|block| block.end <= token.span().start).is_some() {}
            match token.text() {
                _ if blocks.peek().is_some_and(|block| block.start <= token.span().start) => {
                    names.truncate(certain)
                }
                "=" | "=>" | ":" => certain = names.len(),
                word if token.kind() == TokenKind::Word => names.push(word),
                _ => {}
            }
        }
        names.truncate(certain);
        names
    }

    /// Whether a parameter's name is missing, or may have run into the name before it.
    fn has_garbled_parameter(self) -> bool {
        let mut pairs = self.head().zip(self.head().skip(1));
        pairs.any(|(before, token)| token.text() == ":" && matches!(before.text(), "(" | ","))
            || self.lacks_parenthesis()
    }

    fn lacks_parenthesis(self) -> bool {
        let is_declaration =
            ["graph", "subgraph"].iter().chain(words::MEMBERS).any(|&it| it == self.lead());
        is_declaration && self.before_value().any(|token| token.text() == ":")
    }

    fn before_value(self) -> impl Iterator<Item = Token<'a>> {
        self.head().take_while(|token| !matches!(token.text(), "=" | "in" | "("))
    }

    /// A declaration whose name cannot be found may have had any.
    fn names_after_keyword(self) -> Declared<'a> {
        let is_garbled = self.lacks_parenthesis()
            || self.before_value().any(|token| token.kind() == TokenKind::MalformedNumber);
        match words_in(self.before_value().skip(1)) {
            names if names.is_empty() || is_garbled => Declared::Anything,
            names => self.with_assigned(names),
        }
    }

    /// Adds the further names of a list such as `var a = 1, b = 2;`.
    fn with_assigned(self, mut names: Vec<&'a str>) -> Declared<'a> {
        names.extend(assigned_in(self.head()));
        Declared::Names(names)
    }
}

fn words_in<'a>(tokens: impl Iterator<Item = Token<'a>>) -> Vec<&'a str> {
    tokens.filter(|token| token.kind() == TokenKind::Word).map(Token::text).collect()
}

/// The words that stand before a `=`.
fn assigned_in<'a>(tokens: impl Iterator<Item = Token<'a>>) -> impl Iterator<Item = &'a str> {
    let mut before = "";
    tokens.filter_map(move |token| {
        Some(std::mem::replace(&mut before, token.text())).filter(|_| token.text() == "=")
    })
}
