//! The statements of the structured form.

use super::expressions::{CallView, ExprView};
use super::parts::{Name, Parts};
use crate::source::Span;
use crate::syntax::tree::{Node, SyntaxKind};

#[derive(Clone, Copy)]
pub struct BlockView<'a>(pub(super) Node<'a>);

pub enum StatementView<'a> {
    Do {
        action: CallView<'a>,
        until: Option<ExprView<'a>>,
    },
    Var {
        name: Name<'a>,
        value: ExprView<'a>,
        is_shared: bool,
    },
    Assign(Name<'a>, ExprView<'a>),
    If {
        arms: Vec<ArmView<'a>>,
        otherwise: Option<BlockView<'a>>,
    },
    While(ExprView<'a>, BlockView<'a>),
    Loop(BlockView<'a>),
    For {
        index: Name<'a>,
        bounds: [ExprView<'a>; 2],
        block: BlockView<'a>,
        is_parallel: bool,
    },
    Wait(ExprView<'a>),
    Call(CallView<'a>),
    /// It only lacks both `else` and `finally` after a syntax error.
    Try {
        block: BlockView<'a>,
        otherwise: Option<BlockView<'a>>,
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
    Fail(ExprView<'a>),
    Break,
    Continue,
    Return,
    Skip,
    Broken(Node<'a>),
}

/// One `if test { … }` of a chain.
pub struct ArmView<'a> {
    pub head: Span,
    pub test: ExprView<'a>,
    pub block: BlockView<'a>,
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
            SyntaxKind::declaration => Self::Var {
                name: parts.name(),
                value: parts.expr(),
                is_shared: node.text().starts_with("shared"),
            },
            SyntaxKind::assignment => Self::Assign(parts.name(), parts.expr()),
            SyntaxKind::conditional => {
                let arms = std::iter::from_fn(|| parts.optional(SyntaxKind::arm))
                    .map(ArmView::of)
                    .collect();
                Self::If { arms, otherwise: parts.optional_block() }
            }
            SyntaxKind::while_loop => Self::While(parts.expr(), parts.block()),
            SyntaxKind::endless_loop => Self::Loop(parts.block()),
            kind @ (SyntaxKind::for_loop | SyntaxKind::parallel_for) => {
                let (index, from, _, to) = (parts.name(), parts.expr(), parts.take(), parts.expr());
                let is_parallel = kind == SyntaxKind::parallel_for;
                Self::For { index, bounds: [from, to], block: parts.block(), is_parallel }
            }
            SyntaxKind::wait => Self::Wait(parts.expr()),
            SyntaxKind::subgraph_call => Self::Call(CallView::of(parts.take())),
            SyntaxKind::attempt => Self::Try {
                block: parts.block(),
                otherwise: parts.optional_block(),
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
            SyntaxKind::fail => Self::Fail(parts.expr()),
            SyntaxKind::loop_break => Self::Break,
            SyntaxKind::loop_continue => Self::Continue,
            SyntaxKind::early_return => Self::Return,
            SyntaxKind::skip => Self::Skip,
            SyntaxKind::broken_statement => Self::Broken(node),
            other => unreachable!("the statement `{other:?}` has no view"),
        }
    }
}

impl<'a> ArmView<'a> {
    fn of(node: Node<'a>) -> Self {
        let mut parts = Parts::of(node);
        Self { head: head(node), test: parts.expr(), block: parts.block() }
    }
}

fn head(node: Node<'_>) -> Span {
    let node = if node.kind() == SyntaxKind::conditional { Parts::of(node).take() } else { node };
    let is_in_head =
        |it: &Node<'_>| !matches!(it.kind(), SyntaxKind::block | SyntaxKind::missing_semicolon);
    let last = node.children().take_while(is_in_head).last().map(Node::span);
    node.span().to(last.or_else(|| Some(node.tokens().next()?.span())).unwrap_or_default())
}

impl<'a> Parts<'a> {
    pub fn block(&mut self) -> BlockView<'a> {
        BlockView(self.take())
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

    fn optional_block(&mut self) -> Option<BlockView<'a>> {
        self.optional(SyntaxKind::block).map(BlockView)
    }
}
