//! The statements of the structured form.

use super::expressions::{CallView, ExprForm, ExprView};
use super::parts::{Name, Parts, docs, has_word};
use super::patterns::{PatternForm, ValuePatternView};
use super::types::TypeView;
use crate::source::Span;
use crate::syntax::operator::Operator;
use crate::syntax::tree::{Node, SyntaxKind};

#[derive(Clone, Copy)]
pub struct BlockView<'a>(pub(super) Node<'a>);

pub enum StatementView<'a> {
    Do {
        action: CallView<'a>,
        until: Option<ExprView<'a>>,
    },
    Var(VariableView<'a>),
    /// The place is a name, with any fields, indexes and methods after it.
    Assign {
        place: ExprView<'a>,
        value: ValueView<'a>,
    },
    /// `place += value;` and its kin.
    Compound {
        place: ExprView<'a>,
        operator: Operator,
        value: ExprView<'a>,
    },
    /// `list.push(x);`: the receiver, and the call from the method's name on.
    Method(ExprView<'a>, CallView<'a>),
    Match(ValueView<'a>, Vec<CaseView<'a>>),
    If {
        arms: Vec<ArmView<'a>>,
        otherwise: Option<BlockView<'a>>,
    },
    While(TestView<'a>, BlockView<'a>),
    Loop(BlockView<'a>),
    For {
        index: Name<'a>,
        bounds: [ExprView<'a>; 2],
        block: BlockView<'a>,
        is_inclusive: bool,
        is_parallel: bool,
    },
    ForEach {
        element: Name<'a>,
        list: ExprView<'a>,
        block: BlockView<'a>,
    },
    Wait(ExprView<'a>),
    Call(CallView<'a>),
    /// It only lacks both `else` and `finally` after a syntax error.
    Try {
        block: BlockView<'a>,
        catches: Vec<CatchView<'a>>,
        finally: Vec<BlockView<'a>>,
    },
    /// Each has two blocks or more, unless there is a syntax error.
    Parallel(Vec<BlockView<'a>>),
    Race(Vec<BlockView<'a>>),
    Spawn(BlockView<'a>),
    /// With the `else`, if there is one.
    Within(ExprView<'a>, BlockView<'a>, Option<BlockView<'a>>),
    Guard(ExprView<'a>, BlockView<'a>, Option<BlockView<'a>>),
    /// With the index, if the lock is one of an array.
    Lock(Name<'a>, Option<ExprView<'a>>, BlockView<'a>),
    On(ExprView<'a>, BlockView<'a>),
    Retry(ExprView<'a>, BlockView<'a>),
    Fail(Option<ExprView<'a>>),
    Break,
    Continue,
    Return(Option<ValueView<'a>>),
    Assert(ExprView<'a>),
    Skip,
    Broken(Node<'a>),
}

pub struct VariableView<'a> {
    pub name: Name<'a>,
    pub ty: Option<TypeView<'a>>,
    pub value: ValueView<'a>,
    pub is_shared: bool,
    pub is_public: bool,
    /// Only those of a public one.
    pub docs: Vec<String>,
}

/// One `if test { … }` of a chain.
pub struct ArmView<'a> {
    pub head: Span,
    pub test: TestView<'a>,
    pub block: BlockView<'a>,
}

/// What follows `if` or `while`.
#[derive(Clone, Copy)]
pub enum TestView<'a> {
    Expr(ExprView<'a>),
    Let(ValuePatternView<'a>, ValueView<'a>),
}

/// What may stand where the result of an action or a subgraph can be taken.
#[derive(Clone, Copy)]
pub enum ValueView<'a> {
    Expr(ExprView<'a>),
    Do(CalledView<'a>),
    Call(CalledView<'a>),
}

/// A `do …` or a `call …` that is a value.
#[derive(Clone, Copy)]
pub struct CalledView<'a>(Node<'a>);

/// One `pattern => { … }` of a `match`.
pub struct CaseView<'a> {
    pub pattern: ValuePatternView<'a>,
    pub block: BlockView<'a>,
}

/// One `else` of a `try`.
pub struct CatchView<'a> {
    /// From the `else` up to the block.
    pub head: Span,
    pub caught: CaughtView<'a>,
    pub block: BlockView<'a>,
}

pub enum CaughtView<'a> {
    Everything,
    /// `name: Type`.
    Bound {
        name: Name<'a>,
        ty: Name<'a>,
    },
    /// Each is a name, a path, `_` or a string.
    Listed(Vec<(PatternForm<'a>, Span)>),
}

impl<'a> BlockView<'a> {
    /// Each statement with its head: the part before its first block or its `;`.
    pub fn statements(self) -> impl Iterator<Item = (Span, StatementView<'a>)> {
        let statements = self.0.children().filter(|it| it.kind() != SyntaxKind::missing_brace);
        statements.map(|node| (head(node), StatementView::of(node)))
    }

    /// How many bytes of source it has.
    pub fn size(self) -> usize {
        self.0.text().len()
    }

    pub fn is_empty(self) -> bool {
        self.0.first_child().is_none()
    }

    /// Whether two blocks differ only in white space and comments.
    pub fn has_same_code(self, other: Self) -> bool {
        self.0.code().map(|token| token.text()).eq(other.0.code().map(|token| token.text()))
    }
}

impl<'a> StatementView<'a> {
    #[expect(clippy::wildcard_enum_match_arm, reason = "the other kinds are no statements")]
    fn of(node: Node<'a>) -> Self {
        let mut parts = Parts::of(node);
        match node.kind() {
            SyntaxKind::perform => {
                Self::Do { action: CallView::of(parts.take()), until: parts.optional_expr() }
            }
            SyntaxKind::declaration => Self::Var(VariableView {
                name: parts.name(),
                ty: parts.optional_type(),
                value: parts.value(),
                is_shared: has_word(node, "shared"),
                is_public: has_word(node, "pub"),
                docs: if has_word(node, "pub") { docs(node) } else { Vec::new() },
            }),
            SyntaxKind::assignment => match (parts.expr(), parts.optional(SyntaxKind::compound)) {
                (place, None) => Self::Assign { place, value: parts.value() },
                (place, Some(symbol)) => {
                    let operator = Operator::of(symbol.text().trim_end_matches('='));
                    Self::Compound { place, operator, value: parts.expr() }
                }
            },
            SyntaxKind::method_statement => match parts.expr().form() {
                ExprForm::Method(receiver, call) => Self::Method(receiver, call),
                _ => Self::Broken(node),
            },
            SyntaxKind::selection => {
                let (subject, mut cases) = (parts.value(), Parts::of(parts.take()));
                Self::Match(subject, cases.all(SyntaxKind::case).map(CaseView::of).collect())
            }
            SyntaxKind::conditional => {
                let arms = parts.all(SyntaxKind::arm).map(ArmView::of).collect();
                Self::If { arms, otherwise: parts.optional_block() }
            }
            SyntaxKind::while_loop => Self::While(parts.test(), parts.block()),
            SyntaxKind::endless_loop => Self::Loop(parts.block()),
            SyntaxKind::for_loop
                if node.child(SyntaxKind::up_to).or(node.child(SyntaxKind::through)).is_none() =>
            {
                Self::ForEach { element: parts.name(), list: parts.expr(), block: parts.block() }
            }
            kind @ (SyntaxKind::for_loop | SyntaxKind::parallel_for) => {
                let (index, from, dots, to) =
                    (parts.name(), parts.expr(), parts.take(), parts.expr());
                let is_parallel = kind == SyntaxKind::parallel_for;
                let is_inclusive = dots.kind() == SyntaxKind::through;
                Self::For {
                    index,
                    bounds: [from, to],
                    is_inclusive,
                    block: parts.block(),
                    is_parallel,
                }
            }
            SyntaxKind::wait => Self::Wait(parts.expr()),
            SyntaxKind::subgraph_call => Self::Call(CallView::of(parts.take())),
            SyntaxKind::attempt => Self::Try {
                block: parts.block(),
                catches: parts.all(SyntaxKind::catch).map(CatchView::of).collect(),
                finally: parts.blocks(),
            },
            SyntaxKind::parallel => Self::Parallel(parts.blocks()),
            SyntaxKind::race => Self::Race(parts.blocks()),
            SyntaxKind::spawn => Self::Spawn(parts.block()),
            SyntaxKind::within => Self::Within(parts.expr(), parts.block(), parts.optional_block()),
            SyntaxKind::guard => Self::Guard(parts.expr(), parts.block(), parts.optional_block()),
            SyntaxKind::lock => Self::Lock(parts.name(), parts.subscript(), parts.block()),
            SyntaxKind::on_robot => Self::On(parts.expr(), parts.block()),
            SyntaxKind::retry => Self::Retry(parts.expr(), parts.block()),
            SyntaxKind::fail => Self::Fail(parts.optional_expr()),
            SyntaxKind::loop_break => Self::Break,
            SyntaxKind::loop_continue => Self::Continue,
            SyntaxKind::early_return => Self::Return(parts.optional_value()),
            SyntaxKind::assertion => Self::Assert(parts.expr()),
            SyntaxKind::skip => Self::Skip,
            SyntaxKind::broken_statement => Self::Broken(node),
            other => unreachable!("the statement `{other:?}` has no view"),
        }
    }
}

impl<'a> ArmView<'a> {
    fn of(node: Node<'a>) -> Self {
        let mut parts = Parts::of(node);
        Self { head: head(node), test: parts.test(), block: parts.block() }
    }
}

impl ValueView<'_> {
    /// With any `do` or `call`.
    pub fn span(self) -> Span {
        match self {
            Self::Expr(expr) => expr.span,
            Self::Do(called) | Self::Call(called) => called.0.span(),
        }
    }
}

impl<'a> CalledView<'a> {
    pub fn call(self) -> CallView<'a> {
        CallView::of(Parts::of(self.0).take())
    }
}

impl<'a> CaseView<'a> {
    fn of(node: Node<'a>) -> Self {
        let mut parts = Parts::of(node);
        Self { pattern: ValuePatternView::of(parts.take()), block: parts.block() }
    }
}

impl<'a> CatchView<'a> {
    fn of(node: Node<'a>) -> Self {
        let mut parts = Parts::of(node);
        let caught = if let Some(name) = parts.optional(SyntaxKind::name) {
            CaughtView::Bound { name: Name::of(name), ty: parts.name() }
        } else {
            let mut listed = Vec::new();
            while let Some(next) = parts.peek().filter(|it| it.kind() != SyntaxKind::block) {
                listed.push((PatternForm::of(parts.take()), next.span()));
            }
            if listed.is_empty() { CaughtView::Everything } else { CaughtView::Listed(listed) }
        };
        Self { head: head(node), caught, block: parts.block() }
    }
}

fn head(node: Node<'_>) -> Span {
    let node = if node.kind() == SyntaxKind::conditional { Parts::of(node).take() } else { node };
    let is_in_head = |it: &Node<'_>| {
        !matches!(it.kind(), SyntaxKind::block | SyntaxKind::cases | SyntaxKind::missing_semicolon)
    };
    let last = node.children().take_while(is_in_head).last().map(Node::span);
    node.span().to(last.or_else(|| Some(node.tokens().next()?.span())).unwrap_or_default())
}

impl<'a> Parts<'a> {
    pub fn block(&mut self) -> BlockView<'a> {
        BlockView(self.take())
    }

    fn value(&mut self) -> ValueView<'a> {
        match self.optional(SyntaxKind::called) {
            Some(node) if node.text().starts_with("do") => ValueView::Do(CalledView(node)),
            Some(node) => ValueView::Call(CalledView(node)),
            None => ValueView::Expr(self.expr()),
        }
    }

    fn optional_value(&mut self) -> Option<ValueView<'a>> {
        self.peek().filter(|it| it.kind() != SyntaxKind::missing_semicolon).map(|_| self.value())
    }

    fn test(&mut self) -> TestView<'a> {
        match self.optional(SyntaxKind::choices) {
            Some(pattern) => TestView::Let(ValuePatternView::of(pattern), self.value()),
            None => TestView::Expr(self.expr()),
        }
    }

    /// The blocks that come next, those of `finally` included.
    fn blocks(&mut self) -> Vec<BlockView<'a>> {
        let mut blocks = Vec::new();
        while let Some(block) = self
            .optional_block()
            .or_else(|| Some(Parts::of(self.optional(SyntaxKind::finally)?).block()))
        {
            blocks.push(block);
        }
        blocks
    }

    pub(super) fn optional_block(&mut self) -> Option<BlockView<'a>> {
        self.optional(SyntaxKind::block).map(BlockView)
    }
}
