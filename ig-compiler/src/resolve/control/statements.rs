//! Blocks, and which file resolves which statement.

use super::branches::trailing_spawn;
use crate::diagnostic::{Code, Report};
use crate::ir::Type;
use crate::resolve::resolver::Resolver;
use crate::resolve::typed::{Action, Block, Statement, StatementKind, TypedExpr};
use crate::source::Span;
use crate::syntax::view::{BlockView, BrokenView, CallView, ExprView, StatementView};
use ig_runtime::engine::Form;

impl<'a> Resolver<'a> {
    pub fn block(&mut self, block: BlockView<'a>) -> Block {
        self.scoped(|this| {
            let (mut statements, depth) = (Vec::new(), this.scope.branches.depth());
            this.scope.blocks += 1;
            for (head, statement) in block.statements() {
                let earlier = this.scope.first_concurrency;
                let kind = this.statement(statement, head);
                if kind.as_ref().is_some_and(StatementKind::is_concurrent) {
                    this.scope.first_concurrency = earlier.or(Some(head));
                }
                this.scope.has_errors |= kind.is_none();
                statements.push(Statement { kind: kind.unwrap_or(StatementKind::Invalid), head });
            }
            if let Some(Statement { kind: StatementKind::Spawn(_), head }) = statements.last() {
                this.reports.push(trailing_spawn(*head));
            }
            this.scope.branches.close(depth);
            this.scope.blocks -= 1;
            statements
        })
    }

    fn statement(&mut self, statement: StatementView<'a>, head: Span) -> Option<StatementKind> {
        Some(match statement {
            StatementView::Do { action, until } => {
                let until = until.map(|test| self.value(test, Type::Bool));
                StatementKind::Do(self.perform(&action, until)?)
            }
            StatementView::Var(variable) => self.declare_variable(head, variable),
            StatementView::Assign { place, value } => self.assign(head, place, value)?,
            StatementView::Compound { place, operator, value } => {
                self.compound_assign(head, place, operator, value)?
            }
            StatementView::Method(receiver, call) => {
                self.method_statement(head, receiver, &call)?
            }
            StatementView::Match(subject, cases) => self.selection(head, subject, &cases),
            StatementView::Wait(test) => self.wait(head, test),
            StatementView::Fail(reason) => self.fail(head, reason),
            StatementView::If { arms, otherwise } => self.conditional(&arms, otherwise),
            StatementView::While(test, block) => {
                self.scoped(|this| this.while_loop(head, test, block))
            }
            StatementView::ForEach { element, list, block } => {
                self.scoped(|this| this.for_each(head, element, list, block))
            }
            StatementView::Loop(block) => StatementKind::Loop(self.loop_block(block)),
            StatementView::For { index, bounds, is_inclusive, block, is_parallel: true } => {
                self.parallel_for(index, bounds, is_inclusive, block)
            }
            StatementView::For { index, bounds, is_inclusive, block, .. } => {
                self.scoped(|this| this.for_loop(index, bounds, is_inclusive, block))
            }
            StatementView::Call(call) => self.subgraph_call(&call),
            StatementView::Try { block, catches, finally } => {
                self.attempt(head, block, &catches, &finally)
            }
            StatementView::Parallel(blocks) => self.branches(Form::Parallel, &blocks),
            StatementView::Race(blocks) => self.branches(Form::Race, &blocks),
            StatementView::Spawn(block) => self.spawn(block),
            StatementView::Within(length, block, otherwise) => {
                self.within(head, length, block, otherwise)
            }
            StatementView::Guard(test, block, otherwise) => self.guard(test, block, otherwise),
            StatementView::Lock(name, index, block) => self.lock(name, index, block),
            StatementView::On(number, block) => self.on_robot(number, block),
            StatementView::Retry(attempts, block) => self.retry(attempts, block),
            StatementView::Break | StatementView::Continue if self.scope.loops == 0 => self
                .misplaced_jump(
                    head,
                    self.scope.loops_outside_finally.is_some_and(|loops| loops > 0),
                ),
            StatementView::Return(_) if self.scope.loops_outside_finally.is_some() => {
                self.misplaced_jump(head, true)
            }
            StatementView::Break => StatementKind::Break,
            StatementView::Continue => StatementKind::Continue,
            StatementView::Return(value) => self.early_return(head, value),
            StatementView::Assert(test) => self.assertion(head, test),
            StatementView::Skip => StatementKind::Skip,
            StatementView::Broken(node) => self.broken(BrokenView(node)),
        })
    }

    /// An item or statement with a syntax error. The blocks in it are still checked.
    pub fn broken(&mut self, broken: BrokenView<'a>) -> StatementKind {
        self.scope.doubts.add(broken.declares_locally());
        self.unparsed(&mut broken.blocks())
    }

    pub fn unparsed(&mut self, blocks: &mut dyn Iterator<Item = BlockView<'a>>) -> StatementKind {
        // It may have been meant as a loop.
        blocks.for_each(|block| drop(self.loop_block(block)));
        self.scope.has_errors = true;
        StatementKind::Unparsed
    }

    /// A `do` of either form.
    pub fn perform(&mut self, action: &CallView<'a>, until: Option<TypedExpr>) -> Option<Action> {
        Some(Action { call: self.action(action)?, until })
    }

    /// Puts a placeholder where an expression had an error.
    pub fn or_invalid(&mut self, expr: Option<TypedExpr>) -> TypedExpr {
        self.scope.has_errors |= expr.is_none();
        expr.unwrap_or(TypedExpr::Invalid)
    }

    pub fn value(&mut self, expr: ExprView<'a>, ty: Type) -> TypedExpr {
        let typed = self.expect(expr, ty);
        self.or_invalid(typed)
    }

    fn misplaced_jump(&mut self, head: Span, leaves_finally: bool) -> StatementKind {
        let (problem, help) = if leaves_finally {
            (
                "would leave a `finally`",
                "a `finally` runs to its end: put the rest of it under an `if`, or move it into a `subgraph`",
            )
        } else {
            ("is outside any loop", "`return;` leaves a subgraph or ends the graph")
        };
        if !self.scope.is_misnested {
            let message = format!("`{}` {problem}", self.sources.text(head));
            self.report(Report::new(Code::Misplaced, head, message).help(help));
        }
        self.scope.has_errors = true;
        StatementKind::Skip
    }
}
