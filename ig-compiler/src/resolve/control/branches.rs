//! The statements that start branches, wait or clean up.

use crate::diagnostic::{Code, Report};
use crate::ir::{Scalar, Type};
use crate::limits::{self, BRANCHES, REPEATED_BYTES, ROBOTS};
use crate::resolve::resolver::Resolver;
use crate::resolve::scope::LocalKind;
use crate::resolve::typed::{Block, Statement, StatementKind, TypedExpr};
use crate::source::Span;
use crate::syntax::view::{BlockView, CatchView, ExprView, Name};
use ig_runtime::engine::Form;

/// The bytes that a copy of even an empty block counts for, since it takes time all the same.
const LEAST_COPY: usize = 64;

impl<'a> Resolver<'a> {
    /// `parallel` or `race`.
    pub fn branches(&mut self, form: Form, blocks: &[BlockView<'a>]) -> StatementKind {
        if blocks.len() < 2 {
            return self.unparsed(&mut blocks.iter().copied());
        }
        let depth = self.scope.branches.depth();
        self.scope.branches.open();
        let typed = blocks.iter().map(|&block| self.branch(block)).collect();
        self.scope.branches.close(depth);
        StatementKind::Branches(form, typed)
    }

    fn branch(&mut self, block: BlockView<'a>) -> Block {
        let block = self.block(block);
        self.scope.branches.next_branch();
        block
    }

    /// The statement stays open until the block around it ends.
    pub fn spawn(&mut self, block: BlockView<'a>) -> StatementKind {
        self.scope.branches.open();
        StatementKind::Spawn(self.branch(block))
    }

    /// The block is resolved once for each index, which is a constant in it.
    pub fn parallel_for(
        &mut self,
        name: Name<'a>,
        bounds: [ExprView<'a>; 2],
        is_inclusive: bool,
        block: BlockView<'a>,
    ) -> StatementKind {
        let (span, known) = (bounds[0].span.to(bounds[1].span), bounds.map(|it| self.integer(it)));
        let [from, to] = known.map(|bound| bound.unwrap_or(0));
        let to = to.saturating_add(is_inclusive.into());
        let count = usize::try_from(to.saturating_sub(from)).unwrap_or(0);
        let repeated = count.saturating_sub(1).saturating_mul(block.size().max(LEAST_COPY));
        let was_within_limit = self.repeated_bytes <= REPEATED_BYTES;
        self.repeated_bytes = self.repeated_bytes.saturating_add(repeated);
        if count >= BRANCHES {
            self.report(limits::too_many_branches(span));
        } else if was_within_limit && self.repeated_bytes > REPEATED_BYTES {
            let message = "`parallel for` repeats more than 16 MiB of source in all";
            self.report(
                Report::new(Code::LimitExceeded, span, message)
                    .help("move the block into a `subgraph`, and call that"),
            );
        }
        let is_valid =
            !known.contains(&None) && count < BRANCHES && self.repeated_bytes <= REPEATED_BYTES;
        let copy = |this: &mut Self, index| {
            this.scoped(|this| {
                this.declare(name, Some(Type::Int), LocalKind::Index);
                this.scope
                    .find(name.text)
                    .into_iter()
                    .for_each(|binding| binding.constant = Some(index));
                this.branch(block)
            })
        };
        let (depth, mut blocks) = (self.scope.branches.depth(), Vec::new());
        self.scope.copies += 1;
        if !is_valid || count == 0 {
            self.never_run(|this| copy(this, from));
            self.scope.has_errors |= !is_valid;
        }
        self.scope.branches.open();
        for index in (from..to).take(if is_valid { count } else { 0 }) {
            let reported = self.reports.len();
            blocks.push(copy(self, index));
            // The other copies would only repeat the error, with other numbers.
            if self.reports[reported..].iter().any(|report| report.code.is_error()) {
                self.scope.has_errors = true;
                break;
            }
        }
        self.scope.copies -= 1;
        self.scope.branches.close(depth);
        StatementKind::Branches(Form::Parallel, blocks)
    }

    /// A test, or a side of `&&` or `||`, that may be ruled out by a constant before it.
    pub fn operand(&mut self, test: ExprView<'a>, is_never_run: bool) -> Option<TypedExpr> {
        self.maybe_run(is_never_run, |this| this.expect(test, Type::Bool))
            .unwrap_or(Some(TypedExpr::Literal(Scalar::Bool(false))))
    }

    /// Resolves a part that a constant may rule out. Only inside a `parallel for` can it be left out.
    pub fn maybe_run<T>(
        &mut self,
        is_never_run: bool,
        resolve: impl FnOnce(&mut Self) -> T,
    ) -> Option<T> {
        if is_never_run && self.scope.copies > 0 {
            self.never_run(resolve)
        } else {
            Some(resolve(self))
        }
    }

    /// Resolves a part that one copy of a `parallel for` cannot reach, as in `if i > 0 { … }`. There an
    /// index such as `i - 1` is no mistake. If a value is out of range, the part is left out.
    fn never_run<T>(&mut self, resolve: impl FnOnce(&mut Self) -> T) -> Option<T> {
        let (reported, had_errors) = (self.reports.len(), self.scope.has_errors);
        let (part, mut own) = (resolve(self), self.reports.split_off(reported));
        let count = own.len();
        own.retain(|report| report.code != Code::OutOfRange);
        let is_left_out = own.len() < count && !own.iter().any(|report| report.code.is_error());
        self.reports.append(&mut own);
        if is_left_out {
            self.scope.has_errors = had_errors;
            return None;
        }
        Some(part)
    }

    pub fn within(
        &mut self,
        head: Span,
        length: ExprView<'a>,
        block: BlockView<'a>,
        otherwise: Option<BlockView<'a>>,
    ) -> StatementKind {
        self.needs_clock(head);
        let (length, block) = (self.value(length, Type::Duration), self.block(block));
        StatementKind::Watch(Form::Within, length, block, otherwise.map(|it| self.block(it)))
    }

    pub fn guard(
        &mut self,
        test: ExprView<'a>,
        block: BlockView<'a>,
        otherwise: Option<BlockView<'a>>,
    ) -> StatementKind {
        let depth = self.scope.branches.depth();
        self.scope.branches.open();
        let typed =
            self.expect(test, Type::Bool).and_then(|it| self.changing(it, test.span, "guard"));
        self.scope.branches.next_branch();
        let (typed, block) = (self.or_invalid(typed), self.block(block));
        self.scope.branches.close(depth);
        StatementKind::Watch(Form::Guard, typed, block, otherwise.map(|it| self.block(it)))
    }

    pub fn wait(&mut self, head: Span, test: ExprView<'a>) -> StatementKind {
        let typed = match self.expression(test) {
            Some((length, Type::Duration)) => {
                self.needs_clock(head);
                return StatementKind::Sleep(length);
            }
            Some((typed, Type::Bool)) => self.changing(typed, test.span, "wait"),
            Some((typed, found)) => {
                let is_length = found.is_number() && !typed.has_call();
                self.error(self.mismatch(
                    test,
                    if is_length { Type::Duration } else { Type::Bool },
                    found,
                ))
            }
            None => None,
        };
        StatementKind::Wait(self.or_invalid(typed))
    }

    /// Passes the test of a `wait` or a `guard` if its answer can change.
    fn changing(&mut self, test: TypedExpr, span: Span, statement: &str) -> Option<TypedExpr> {
        if self.can_change(&test) {
            return Some(test);
        }
        let report =
            Report::new(Code::Misplaced, span, format!("this `{statement}` never asks the robot"))
                .label("nothing can change this while the machine waits");
        self.error(report.help("test a condition, a sensor or a `shared var`, or use `if`"))
    }

    fn can_change(&self, expr: &TypedExpr) -> bool {
        matches!(expr, TypedExpr::Call(_) | TypedExpr::Now)
            || matches!(expr, TypedExpr::Local(local) if self.locals[*local].is_shared)
            || expr.parts().iter().any(|part| self.can_change(part))
    }

    pub fn attempt(
        &mut self,
        head: Span,
        block: BlockView<'a>,
        catches: &[CatchView<'a>],
        finally: &[BlockView<'a>],
    ) -> StatementKind {
        let body = match catches {
            [] if finally.is_empty() => return self.unparsed(&mut std::iter::once(block)),
            [] => self.block(block),
            _ => {
                let kind = StatementKind::Try(self.block(block), self.rescues(catches));
                if finally.is_empty() {
                    return kind;
                }
                vec![Statement { kind, head }]
            }
        };
        let outer = (self.scope.loops, self.scope.loops_outside_finally);
        self.scope.loops_outside_finally = Some(outer.0 + outer.1.unwrap_or(0));
        self.scope.loops = 0;
        let parts = [body].into_iter().chain(finally.iter().map(|&it| self.block(it))).collect();
        (self.scope.loops, self.scope.loops_outside_finally) = outer;
        StatementKind::Branches(Form::Try, parts)
    }

    pub fn on_robot(&mut self, number: ExprView<'a>, block: BlockView<'a>) -> StatementKind {
        let robot = self.integer(number).and_then(|robot| {
            let report = match u8::try_from(robot) {
                Ok(robot) => return Some(robot),
                Err(_) if robot < 0 => {
                    Report::new(Code::OutOfRange, number.span, "robots are numbered from 0")
                }
                Err(_) => {
                    Report::new(Code::LimitExceeded, number.span, "a team has at most 256 robots")
                }
            };
            self.error(
                report
                    .label(format!("this is {robot}"))
                    .help(format!("use a number from 0 to {}", ROBOTS - 1)),
            )
        });
        self.scope.has_errors |= robot.is_none();
        StatementKind::On(robot.unwrap_or(0), self.block(block))
    }
}

/// For a `spawn` that is the last statement of its block.
pub fn trailing_spawn(head: Span) -> Report {
    Report::new(Code::TrailingSpawn, head, "this `spawn` is cancelled after its first turn")
        .label("nothing follows it in its block")
        .note("a branch never outlives the block or the subgraph that it was spawned in")
        .help("put the `spawn` before what it should run beside, as in `spawn { call blink(); } do Drive();`")
}
