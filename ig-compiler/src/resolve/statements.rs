//! The statements of the structured form.

use super::branches::trailing_spawn;
use super::resolver::Resolver;
use super::scope::{Binding, LocalKind};
use super::typed::{Action, Arm, Block, LocalId, Statement, StatementKind, TypedExpr};
use crate::diagnostic::{Code, Report};
use crate::ir::{Scalar, Type};
use crate::source::Span;
use crate::syntax::view::{
    ArmView, BlockView, BrokenView, CallView, ExprForm, ExprView, Name, StatementView, TestView,
    ValueView,
};
use ig_runtime::engine::Form;

impl<'a> Resolver<'a> {
    pub(super) fn block(&mut self, block: BlockView<'a>) -> Block {
        self.scoped(|this| {
            let (mut statements, depth) = (Vec::new(), this.scope.branches.depth());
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
            statements
        })
    }

    fn statement(&mut self, statement: StatementView<'a>, head: Span) -> Option<StatementKind> {
        Some(match statement {
            StatementView::Do { action, until } => {
                let until = until.map(|test| self.test(test));
                StatementKind::Do(self.perform(&action, until)?)
            }
            StatementView::Var { name, value: ValueView::Expr(value), is_shared, .. } => {
                self.declare_variable(name, value, is_shared)
            }
            StatementView::Assign { place, value: ValueView::Expr(value) } => {
                let ExprForm::Name(text) = place.form() else { return self.unsupported(head) };
                let name = Name { text, span: place.span };
                let (local, value) = self.assignment(name, value)?;
                self.reports.extend(self.scope.note_use(name.text, name.span, true));
                StatementKind::Assign(local, value)
            }
            StatementView::Wait(test) => self.wait(head, test),
            StatementView::Fail(Some(reason)) => StatementKind::Fail(self.value(reason, Type::Str)),
            StatementView::If { arms, otherwise } => self.conditional(&arms, otherwise),
            StatementView::While(TestView::Expr(test), block) => self.while_loop(head, test, block),
            StatementView::Loop(block) => StatementKind::Loop(self.loop_block(block)),
            StatementView::For { index, bounds, block, is_parallel: true } => {
                self.parallel_for(index, bounds, block)
            }
            StatementView::For { index, bounds, block, .. } => {
                self.scoped(|this| this.for_loop(index, bounds, block))
            }
            StatementView::Call(call) => self.subgraph_call(&call),
            StatementView::Try { block, catches, finally } => {
                let otherwise = catches.first().map(|it| it.block);
                self.attempt(head, block, otherwise, &finally)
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
            StatementView::Return(None) => StatementKind::Return,
            StatementView::Var { .. }
            | StatementView::Assign { .. }
            | StatementView::Compound { .. }
            | StatementView::Method(..)
            | StatementView::Match(..)
            | StatementView::While(..)
            | StatementView::ForEach { .. }
            | StatementView::Fail(None)
            | StatementView::Return(Some(_)) => return self.unsupported(head),
            StatementView::Skip => StatementKind::Skip,
            StatementView::Broken(node) => self.broken(BrokenView(node)),
        })
    }

    /// An item or statement with a syntax error. The blocks in it are still checked.
    pub(super) fn broken(&mut self, broken: BrokenView<'a>) -> StatementKind {
        self.scope.doubts.add(broken.declares_locally());
        self.unparsed(&mut broken.blocks())
    }

    pub(super) fn unparsed(
        &mut self,
        blocks: &mut dyn Iterator<Item = BlockView<'a>>,
    ) -> StatementKind {
        // It may have been meant as a loop.
        blocks.for_each(|block| drop(self.loop_block(block)));
        self.scope.has_errors = true;
        StatementKind::Unparsed
    }

    /// A `do` of either form.
    pub(super) fn perform(
        &mut self,
        action: &CallView<'a>,
        until: Option<TypedExpr>,
    ) -> Option<Action> {
        Some(Action { call: self.action(action)?, until })
    }

    /// Puts a placeholder where an expression had an error.
    pub(super) fn or_invalid(&mut self, expr: Option<TypedExpr>) -> TypedExpr {
        self.scope.has_errors |= expr.is_none();
        expr.unwrap_or(TypedExpr::Invalid)
    }

    pub(super) fn value(&mut self, expr: ExprView<'a>, ty: Type) -> TypedExpr {
        let typed = self.expect(expr, ty);
        self.or_invalid(typed)
    }

    fn test(&mut self, test: ExprView<'a>) -> TypedExpr {
        self.value(test, Type::Bool)
    }

    fn declare_variable(
        &mut self,
        name: Name<'a>,
        value: ExprView<'a>,
        is_shared: bool,
    ) -> StatementKind {
        let (typed, ty) = self.expression(value).unzip();
        let local = self.declare(name, ty, LocalKind::Variable);
        if is_shared {
            self.locals[local].is_shared = true;
            self.note_concurrency(name.span);
        }
        if let Some(binding) = self.scope.find(name.text) {
            binding.uses.is_exempt = is_shared;
            binding.integer =
                matches!(value.simple_form(), Some(ExprForm::Integer(..))).then_some(value.span);
        }
        StatementKind::Declare(local, self.or_invalid(typed))
    }

    fn assignment(&mut self, name: Name<'a>, value: ExprView<'a>) -> Option<(LocalId, TypedExpr)> {
        let constant = self.items.constants.peek(name.text);
        let constant = constant.map(|id| ("constant", self.items.constants.all[id].name.span));
        let report = match self.scope.find(name.text) {
            Some(binding) if binding.role == LocalKind::Variable => match *binding {
                Binding { ty: None, .. } => None,
                Binding { local, integer: Some(first), .. } => {
                    return Some((local, self.after_integer(name, first, value)?));
                }
                Binding { local, ty: Some(ty), .. } => {
                    return Some((local, self.expect(value, ty)?));
                }
            },
            binding => match binding.map(|it| (it.role.as_str(), it.name.span)).or(constant) {
                Some((what, declared)) => Some(read_only(name, what, declared)),
                None => self.unknown_value(name.text, name.span),
            },
        };
        self.reports.extend(report);
        self.check_alone(value);
        None
    }

    /// Resolves a value that is assigned to a variable whose first value was the integer literal at
    /// `first`. In `var x = 0; x = 0.5;` the `0` is probably the mistake, so this reports it once,
    /// and later uses of `x` as an `f64` are accepted.
    fn after_integer(
        &mut self,
        name: Name<'a>,
        first: Span,
        value: ExprView<'a>,
    ) -> Option<TypedExpr> {
        let report = match self.expression(value)? {
            (typed, Type::Int) => return Some(typed),
            (_, Type::Float) => {
                self.scope.find(name.text)?.is_meant_as_float = true;
                let (name, literal) = (name.text, self.sources.text(first));
                self.mismatch(value, Type::Int, Type::Float)
                    .related(first, format!("this makes `{name}` an `i64`"))
                    .help(format!("start it with `var {name} = {literal}.0;`, or drop the fraction here with `as i64`"))
            }
            (_, found) => self.mismatch(value, Type::Int, found),
        };
        self.error(report)
    }

    fn conditional(
        &mut self,
        arms: &[ArmView<'a>],
        otherwise: Option<BlockView<'a>>,
    ) -> StatementKind {
        let is_pointless = |last: &&ArmView<'a>| {
            otherwise.map_or(last.block.is_empty(), |other| other.has_same_code(last.block))
        };
        if let Some(last) = arms.last().filter(is_pointless) {
            let report = Report::new(
                Code::SameBranches,
                last.head,
                "both branches of this `if` are the same",
            );
            self.report(report.help("change one of them, or remove the test"));
        }
        let mut typed = Vec::with_capacity(arms.len());
        // Whether a test so far is a constant, and true.
        let mut is_decided = false;
        for &ArmView { head, test, block } in arms {
            let test = match test {
                TestView::Expr(test) => self.operand(test, is_decided),
                TestView::Let(..) => self.unsupported(head),
            };
            let test = self.or_invalid(test);
            let block = self.arm(block, is_decided || test.known_answer() == Some(false));
            is_decided |= test.known_answer() == Some(true);
            typed.push(Arm { head, test, block });
        }
        StatementKind::If(
            typed,
            otherwise.map(|block| self.arm(block, is_decided)).unwrap_or_default(),
        )
    }

    fn arm(&mut self, block: BlockView<'a>, is_never_run: bool) -> Block {
        self.maybe_run(is_never_run, |this| this.block(block)).unwrap_or_default()
    }

    fn loop_block(&mut self, block: BlockView<'a>) -> Block {
        self.scope.loops += 1;
        let block = self.block(block);
        self.scope.loops -= 1;
        block
    }

    fn while_loop(
        &mut self,
        head: Span,
        test: ExprView<'a>,
        block: BlockView<'a>,
    ) -> StatementKind {
        let (typed, block) = (self.test(test), self.loop_block(block));
        if typed.has_call() && only_asks(&block) {
            let (text, form) = (self.sources.text(test.span), test.form());
            let negation = if let ExprForm::Not(operand) = form {
                self.sources.text(operand.span).into()
            } else if let ExprForm::Binary(..) = form {
                format!("!({text})")
            } else {
                format!("!{text}")
            };
            let report = Report::new(
                Code::BusyWait,
                head,
                "this loop only asks the robot, so `run` spins in it",
            );
            self.report(
                report.help(format!("`wait {negation};` returns to the host between questions")),
            );
        }
        StatementKind::While(typed, block)
    }

    fn for_loop(
        &mut self,
        name: Name<'a>,
        bounds: [ExprView<'a>; 2],
        block: BlockView<'a>,
    ) -> StatementKind {
        let bounds = bounds.map(|bound| self.value(bound, Type::Int));
        let index = self.declare(name, Some(Type::Int), LocalKind::Index);
        if name.text == "_" {
            self.locals[index].name = "pass".into();
        }
        StatementKind::For(index, bounds, self.loop_block(block))
    }

    fn retry(&mut self, attempts: ExprView<'a>, block: BlockView<'a>) -> StatementKind {
        let count = match self.constant(attempts, Type::Int) {
            Some(Scalar::Int(count @ 1..)) => Some(count),
            Some(_) => self.error(
                Report::new(Code::OutOfRange, attempts.span, "`retry` needs at least 1 attempt")
                    .help("the number counts the first attempt too"),
            ),
            None => None,
        };
        self.scope.has_errors |= count.is_none();
        StatementKind::Retry(count.unwrap_or(1), self.block(block))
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

fn read_only(Name { text, span }: Name<'_>, what: &str, declared: Span) -> Report {
    let copy = format!("var my_{} = {text};", text.to_lowercase());
    Report::new(Code::ReadOnly, span, format!("cannot assign to the {what} `{text}`"))
        .related(declared, "declared here")
        .help(format!("copy it into a variable of another name: `{copy}`"))
}

/// Whether a block neither acts, assigns nor waits.
fn only_asks(block: &Block) -> bool {
    use StatementKind as Kind;
    block.iter().all(|Statement { kind, .. }| match kind {
        Kind::If(arms, otherwise) => {
            arms.iter().all(|arm| only_asks(&arm.block)) && only_asks(otherwise)
        }
        Kind::Skip | Kind::Continue | Kind::Break => true,
        Kind::Do(_)
        | Kind::Declare(..)
        | Kind::Assign(..)
        | Kind::Wait(_)
        | Kind::Fail(_)
        | Kind::While(..)
        | Kind::Loop(_)
        | Kind::For(..)
        | Kind::Call(..)
        | Kind::Try(..)
        | Kind::Retry(..)
        | Kind::Sleep(_)
        | Kind::Branches(..)
        | Kind::Spawn(_)
        | Kind::Watch(..)
        | Kind::Lock(..)
        | Kind::On(..)
        | Kind::Return
        | Kind::Invalid
        | Kind::Unparsed => false,
    })
}
