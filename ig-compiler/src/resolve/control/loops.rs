//! `while`, `while let` and `for`.

use crate::diagnostic::{Code, Report};
use crate::ir::{CallKind, DataOperator, IntType, Scalar, Type};
use crate::resolve::resolver::Resolver;
use crate::resolve::scope::LocalKind;
use crate::resolve::typed::{Arm, Block, Statement, StatementKind, TypedExpr, after};
use crate::source::Span;
use crate::syntax::view::{BlockView, ExprForm, ExprView, Name, TestView};

impl<'a> Resolver<'a> {
    pub fn loop_block(&mut self, block: BlockView<'a>) -> Block {
        self.scope.loops += 1;
        let block = self.block(block);
        self.scope.loops -= 1;
        block
    }

    pub fn while_loop(
        &mut self,
        head: Span,
        view: TestView<'a>,
        block: BlockView<'a>,
    ) -> StatementKind {
        let mut steps = Block::new();
        let test = match view {
            TestView::Expr(test) => self.expect(test, Type::Bool),
            TestView::Let(pattern, value) => self.let_test(head, pattern, value, &mut steps),
        };
        let (test, block) = (self.or_invalid(test), self.loop_block(block));
        if !steps.is_empty() {
            // The `call` has to run before each test.
            let leave = vec![Statement { kind: StatementKind::Break, head }];
            let kind =
                after(steps, StatementKind::If(vec![Arm { head, test, block }], leave), head);
            return StatementKind::Loop(vec![Statement { kind, head }]);
        }
        if test.has_call() && !self.acts(&test) && self.only_asks(&block) {
            let report = Report::new(
                Code::BusyWait,
                head,
                "this loop only asks the robot, so `run` spins in it",
            );
            let negation =
                if let TestView::Expr(test) = view { self.negation(test) } else { "…".into() };
            self.report(
                report.help(format!("`wait {negation};` returns to the host between questions")),
            );
        }
        StatementKind::While(test, block)
    }

    fn negation(&self, test: ExprView<'a>) -> String {
        let (text, form) = (self.sources.text(test.span), test.form());
        if let ExprForm::Not(operand) = form {
            self.sources.text(operand.span).into()
        } else if let ExprForm::Binary(..) = form {
            format!("!({text})")
        } else {
            format!("!{text}")
        }
    }

    /// Whether a test has a `do` as its subject.
    fn acts(&self, test: &TypedExpr) -> bool {
        matches!(test.parts(), [TypedExpr::Call(call)] if self.robot.callees[call.callee].kind == CallKind::Action)
    }

    /// Whether a block neither acts, assigns nor waits.
    fn only_asks(&self, block: &Block) -> bool {
        block.iter().all(|Statement { kind, .. }| {
            if let StatementKind::If(arms, otherwise) = kind {
                return arms.iter().all(|arm| !self.acts(&arm.test) && self.only_asks(&arm.block))
                    && self.only_asks(otherwise);
            }
            matches!(
                kind,
                StatementKind::Skip
                    | StatementKind::Assert(_)
                    | StatementKind::Continue
                    | StatementKind::Break
            )
        })
    }

    pub fn for_loop(
        &mut self,
        name: Name<'a>,
        bounds: [ExprView<'a>; 2],
        is_inclusive: bool,
        block: BlockView<'a>,
    ) -> StatementKind {
        let leader = self.leader(&bounds);
        let (first, ty) = self.any_integer(bounds[leader]).unzip();
        let other = match ty {
            Some(ty) => self.expect(bounds[1 - leader], ty),
            None => self.any_integer(bounds[1 - leader]).map(|it| it.0),
        };
        let mut typed = [first, other].map(|bound| self.or_invalid(bound));
        typed.rotate_left(leader);
        let index = self.declare(name, ty, LocalKind::Index);
        if name.text == "_" {
            self.locals[index].name = "pass".into();
            self.locals[index].is_hidden_counter = true;
        }
        StatementKind::For(index, typed, is_inclusive, self.loop_block(block))
    }

    /// It counts through the list as that was when the loop began.
    pub fn for_each(
        &mut self,
        head: Span,
        name: Name<'a>,
        view: ExprView<'a>,
        block: BlockView<'a>,
    ) -> StatementKind {
        let (list, ty) = self.expression(view).unzip();
        let item = ty.and_then(|ty| self.item_type(ty, view));
        let place = list.as_ref().and_then(TypedExpr::as_place);
        let root = place.as_ref().and_then(|it| it.1);
        let assignments = |this: &mut Self| {
            root.and_then(|root| Some(this.scope.find(&this.locals[root].name)?.assignments))
        };
        let (element, before) = (self.declare(name, item, LocalKind::Binding), assignments(self));
        let mut block = self.loop_block(block);
        let (Some(list), Some(ty), Some(_)) = (list, ty, item) else {
            self.scope.has_errors = true;
            return StatementKind::For(
                element,
                [TypedExpr::Invalid, TypedExpr::Invalid],
                false,
                block,
            );
        };
        let is_steady = match root {
            Some(root) => !self.locals[root].is_shared && assignments(self) == before,
            None => place.is_some() && !self.catalog.is_owning(ty),
        };
        let mut steps = Block::new();
        let list = if is_steady {
            list
        } else {
            let copy = self.new_local(&format!("{}_list", name.text), Some(ty), view.span);
            steps.push(Statement { kind: StatementKind::Hold(copy, list), head });
            TypedExpr::Local(copy)
        };
        let again = || list.as_place().map_or(TypedExpr::Invalid, |it| it.0);
        let index = self.new_local(&format!("{}_index", name.text), Some(Type::Int), head);
        self.locals[index].is_hidden_counter = true;
        let length = self.data(DataOperator::Length, ty, vec![again()], head).map(|it| it.0);
        if name.text != "_" {
            let item = TypedExpr::Data(
                DataOperator::Item(IntType::I64),
                ty,
                vec![again(), TypedExpr::Local(index)],
            );
            block.insert(0, Statement { kind: StatementKind::Declare(element, item), head });
        }
        let bounds = [TypedExpr::Literal(Scalar::Int(0)), self.or_invalid(length)];
        after(steps, StatementKind::For(index, bounds, false, block), head)
    }
}
