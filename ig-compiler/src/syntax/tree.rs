//! What a source says, before any name is resolved.

use crate::source::Span;

/// A name or a string, and where it stands.
#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Debug, Default)]
pub struct Source {
    pub settings: Vec<Setting>,
    pub imports: Vec<Name>,
    pub robots: Vec<Robot>,
    pub constants: Vec<Constant>,
    pub subgraphs: Vec<Routine>,
    pub graphs: Vec<Routine>,
}

/// An option: `#![name(arguments)]`.
#[derive(Debug)]
pub struct Setting {
    pub name: Name,
    pub arguments: Vec<Name>,
}

#[derive(Debug)]
pub struct Robot {
    pub name: Option<Name>,
    pub docs: Vec<String>,
    pub declarations: Vec<Declaration>,
    pub rules: Vec<Rule>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallKind {
    Action,
    Condition,
    Sensor,
}

#[derive(Debug)]
pub struct Declaration {
    pub kind: CallKind,
    pub name: Name,
    pub docs: Vec<String>,
    pub parameters: Vec<Parameter>,
    /// A sensor's type.
    pub result: Option<Name>,
}

#[derive(Debug)]
pub struct Parameter {
    pub name: Name,
    pub type_name: Name,
    pub bound: Option<(Bound, Span)>,
    pub default: Option<Expr>,
}

#[derive(Debug)]
pub enum Bound {
    Range { low: Expr, high: Expr, inclusive: bool },
    Set(Vec<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleForm {
    Requires,
    Never,
    After,
}

#[derive(Debug)]
pub struct Rule {
    pub kind: RuleForm,
    pub span: Span,
    /// The rule's `A`, `B` and `C`. One that it lacks is empty.
    pub patterns: [Vec<Pattern>; 3],
}

#[derive(Debug)]
pub struct Pattern {
    pub negated: bool,
    pub name: Name,
    pub arguments: Option<Vec<Expr>>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Constant {
    pub name: Name,
    pub value: Expr,
}

/// A graph or a subgraph.
#[derive(Debug)]
pub struct Routine {
    /// Empty for a bare `P(…)`, whose span is then the `P`.
    pub name: Name,
    pub docs: Vec<String>,
    pub parameters: Vec<Parameter>,
    pub body: Body,
}

#[derive(Debug)]
pub enum Body {
    Paper(Vec<Vertex>),
    Structured(Block),
}

#[derive(Debug)]
pub struct Vertex {
    pub index: Target,
    pub span: Span,
    pub content: Content,
    /// What follows `then` or `goto`, and what follows `else`.
    pub targets: [Option<Target>; 2],
}

#[derive(Clone, Copy, Debug)]
pub struct Target {
    pub index: i64,
    pub span: Span,
}

#[derive(Debug)]
pub enum Content {
    Do { action: Call, until: Option<Call> },
    If(Call),
    Goto,
    End,
}

#[derive(Debug)]
pub struct Block {
    pub statements: Vec<Statement>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Statement {
    pub kind: StatementKind,
    /// The statement without its blocks or its `;`.
    pub head: Span,
}

#[derive(Debug)]
pub enum StatementKind {
    Do { action: Call, until: Option<Expr> },
    Var(Name, Expr),
    Assign(Name, Expr),
    If { arms: Vec<Arm>, otherwise: Option<Block> },
    While(Expr, Block),
    Loop(Block),
    For { index: Name, from: Expr, to: Expr, body: Block },
    Wait(Expr),
    Call(Call),
    Try(Block, Block),
    Retry(Expr, Block),
    Fail(Expr),
    Break,
    Continue,
    Return,
    Skip,
}

/// One `if test { body }` of a chain.
#[derive(Debug)]
pub struct Arm {
    pub head: Span,
    pub test: Expr,
    pub body: Block,
}

#[derive(Debug)]
pub struct Call {
    pub name: Name,
    pub arguments: Vec<Expr>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum ExprKind {
    /// An integer as an `i64`, if it fits, and as an `f64`.
    Integer(Option<i64>, f64),
    Float(f64),
    Bool(bool),
    Str(String),
    Name(String),
    Call(Box<Call>),
    Not(Box<Expr>),
    Negate(Box<Expr>),
    Binary(Operator, Box<[Expr; 2]>),
    Cast(Box<(Expr, Name)>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    And,
    Or,
}

impl Operator {
    pub const ALL: [Self; 13] = [
        Self::Add,
        Self::Subtract,
        Self::Multiply,
        Self::Divide,
        Self::Remainder,
        Self::Equal,
        Self::NotEqual,
        Self::Less,
        Self::LessOrEqual,
        Self::Greater,
        Self::GreaterOrEqual,
        Self::And,
        Self::Or,
    ];

    pub fn symbol(self) -> &'static str {
        ["+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">=", "&&", "||"][self as usize]
    }

    #[inline(always)]
    pub fn is_arithmetic(self) -> bool {
        matches!(self, Self::Add | Self::Subtract | Self::Multiply | Self::Divide | Self::Remainder)
    }

    pub fn is_logical(self) -> bool {
        matches!(self, Self::And | Self::Or)
    }

    pub fn is_comparison(self) -> bool {
        !self.is_arithmetic() && !self.is_logical()
    }
}

impl CallKind {
    pub fn as_str(self) -> &'static str {
        ["action", "condition", "sensor"][self as usize]
    }

    pub(crate) fn with_article(self) -> &'static str {
        ["an action", "a condition", "a sensor"][self as usize]
    }
}
