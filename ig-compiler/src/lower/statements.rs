//! What each statement of the structured form is made of: vertices, jumps and scopes.

use super::body::BodyBuilder;
use super::checks::CheckTable;
use super::forks::OpenFork;
use super::outline::{EdgeOutline, Entry, HandlerOutline, LabelId, Outline, ScopeOutline};
use super::outliner::{JumpTargets, Outliner, ResultPlace};
use super::variables::VariableTable;
use crate::ids::IdVec;
use crate::ir::{
    Body, Expr, Instruction, Operator, Place, Scalar, Type, UnaryOperator, VariableId, VertexKind,
};
use crate::resolve::typed::{
    Arm, Block, LocalId, Routine, RoutineBody, Statement, StatementKind, SubgraphId, TypedExpr,
};
use crate::source::Span;
use ig_runtime::engine::Form;
use std::mem;

/// `subgraphs` has the outlines of all that the routine calls. Each outline gets new variables.
pub fn outline<'v>(
    routine: &Routine,
    subgraphs: &IdVec<SubgraphId, Outline>,
    checks: &mut CheckTable<'v>,
    variables: &mut VariableTable<'v>,
    with_asserts: bool,
) -> Outline {
    let mut outline = Outline { name: routine.name.clone(), ..Outline::default() };
    let end = outline.labels.push(None);
    let jumps = JumpTargets { on_break: end, on_continue: end, on_return: end };
    let (result, of_block, of_statement) = Default::default();
    let mut this = Outliner {
        checks,
        subgraphs,
        variables,
        outline,
        jumps,
        result,
        of_block,
        of_statement,
        with_asserts,
    };
    let interface = routine.parameters.iter().chain(&routine.result);
    this.outline.interface = interface.map(|&local| this.declare(local)).collect();
    this.result =
        routine.result.map(|it| ResultPlace { value: this.variables.of(it), is_taken: None });
    if let RoutineBody::Structured(block) = &routine.body {
        this.owning(|this| {
            let mut owned = this.statements(block);
            // The host can still read these when the graph has ended.
            let public =
                Vec::from_iter(routine.public_variables.iter().map(|it| this.variables.of(it.0)));
            owned.retain(|variable| !public.contains(variable));
            owned
        });
    }
    this.place(end);
    let is_silent = this.outline.has_silent_path(0, this.outline.entries.len(), subgraphs);
    Outline { is_silent, ..this.outline }
}

impl Outliner<'_, '_> {
    pub(super) fn block(&mut self, block: &Block) {
        self.block_after(None, block);
    }

    /// The block that runs if `test` holds. It owns what a pattern in that test has bound.
    fn block_after(&mut self, test: Option<&TypedExpr>, block: &Block) {
        let binding = test.and_then(TypedExpr::binding).map(|local| self.variables.of(local));
        self.owning(|this| this.statements(block).into_iter().chain(binding).collect());
    }

    /// Returns the variables that they declare.
    fn statements(&mut self, block: &Block) -> Vec<VariableId> {
        let (outer, mut spawns) =
            ((mem::take(&mut self.of_block), mem::take(&mut self.of_statement)), Vec::new());
        for (position, statement) in block.iter().enumerate() {
            self.count(statement);
            if let StatementKind::Spawn(spawned) = &statement.kind {
                let has_return = self.result.is_some()
                    && block[position..].iter().any(|it| it.kind.has_return());
                // It stays open, since the rest of this block is its second lane.
                let mut fork = self.open_branches(Form::Spawn, statement.head, has_return);
                self.lane(&mut fork, spawned);
                self.open_lane(&mut fork);
                spawns.push(fork);
            } else {
                self.owning(|this| {
                    this.statement(statement);
                    mem::take(&mut this.of_statement)
                });
            }
        }
        while let Some(mut spawn) = spawns.pop() {
            self.close_lane(&mut spawn);
            self.end_fork(spawn, None);
        }
        self.of_statement = outer.1;
        mem::replace(&mut self.of_block, outer.0)
    }

    fn statement(&mut self, Statement { kind, head }: &Statement) {
        let head = *head;
        match kind {
            StatementKind::Do(action) => {
                let again = action.until.as_ref().map(|_| EdgeOutline::to(self.label_here()));
                self.vertex(VertexKind::Action, head, again, |body| body.perform(action));
            }
            StatementKind::Declare(local, value) => {
                let variable = self.declare(*local);
                self.of_block.push(variable);
                self.assign(head, &[(variable, value)]);
            }
            StatementKind::Hold(local, value) => {
                let variable = self.declare(*local);
                self.hold(variable);
                self.assign(head, &[(variable, value)]);
            }
            StatementKind::Update(update) => {
                self.vertex(VertexKind::Assign, head, None, |body| body.update(update))
            }
            StatementKind::Sequence(steps) => steps.iter().for_each(|step| {
                self.count(step);
                self.statement(step);
            }),
            StatementKind::Require(parameters) => {
                self.vertex(VertexKind::Assign, head, None, |body| {
                    parameters
                        .iter()
                        .for_each(|(local, bound)| body.require(*local, bound.as_ref()));
                })
            }
            StatementKind::Assign(local, value) => {
                self.assign(head, &[(self.variables.of(*local), value)])
            }
            StatementKind::Wait(test) => self.vertex(VertexKind::Wait, head, None, |body| {
                let test = body.expr(test);
                body.push(Instruction::Wait(test));
            }),
            StatementKind::Fail(form, reason) => {
                self.vertex(VertexKind::Fail, head, None, |body| {
                    let reason = body.operand(reason);
                    body.push(Instruction::Fail(*form, reason));
                })
            }
            StatementKind::If(arms, otherwise) => self.conditional(arms, otherwise),
            StatementKind::While(test, block) => {
                self.repeat(Some(test), block, |this, done| this.test(head, test, done))
            }
            StatementKind::Loop(block) => self.endless_loop(head, block),
            StatementKind::For(index, bounds, is_inclusive, block) => {
                self.for_loop(head, *index, bounds, *is_inclusive, block)
            }
            StatementKind::Call(subgraph, arguments) => {
                if let Some(arguments) = arguments {
                    let assignments =
                        arguments.iter().map(|(local, value)| (self.variables.of(*local), value));
                    self.assign(head, &Vec::from_iter(assignments));
                }
                self.outline.size.add_call(self.subgraphs[*subgraph].size);
                self.push(Entry::Expand(*subgraph));
                self.of_statement.extend(&self.subgraphs[*subgraph].interface);
            }
            StatementKind::Try(block, rescues) => self.try_else(head, block, rescues),
            StatementKind::Retry(attempts, block) => self.retry(head, *attempts, block),
            StatementKind::Sleep(length) => {
                let fork = self.open_fork(Form::Sleep, head, &mut |body| body.timer(length));
                self.end_fork(fork, None);
            }
            StatementKind::Branches(form, blocks) => {
                let has_return = self.result.is_some() && *form != Form::Try && kind.has_return();
                let mut fork = self.open_branches(*form, head, has_return);
                blocks.iter().for_each(|block| self.lane(&mut fork, block));
                self.end_fork(fork, None);
            }
            StatementKind::Spawn(_) => unreachable!("a `spawn` is outlined with its block"),
            StatementKind::Watch(Form::Guard, test, block, otherwise) => {
                let mut fork = self.open_fork(Form::Guard, head, &mut |body| body.branch(test));
                self.add_helper(&mut fork);
                self.lane(&mut fork, block);
                self.end_fork(fork, otherwise.as_ref());
            }
            StatementKind::Watch(form, length, block, otherwise) => {
                let mut fork = self.open_fork(*form, head, &mut |body| body.timer(length));
                self.lane(&mut fork, block);
                self.add_helper(&mut fork);
                self.end_fork(fork, otherwise.as_ref());
            }
            StatementKind::Lock(lock, index, block) => {
                let mut fork = self.open_fork(Form::Lock, head, &mut |body| {
                    let index = body.operand(index);
                    body.push(Instruction::Lock(*lock, index));
                });
                self.lane(&mut fork, block);
                self.end_fork(fork, None);
            }
            StatementKind::On(robot, block) => {
                self.push(Entry::Open(
                    ScopeOutline { robot: Some(*robot), ..Default::default() }.into(),
                ));
                self.block(block);
                self.push(Entry::Close);
            }
            StatementKind::Break => self.push(Entry::Jump(self.jumps.on_break)),
            StatementKind::Continue => self.push(Entry::Jump(self.jumps.on_continue)),
            StatementKind::Return(None) => self.push(Entry::Jump(self.jumps.on_return)),
            StatementKind::Return(Some(value)) => self.return_value(head, &|body| body.expr(value)),
            StatementKind::Assert(test) if self.with_asserts => {
                let after = self.label();
                self.vertex(VertexKind::Assert, head, Some(EdgeOutline::to(after)), |body| {
                    body.branch(test)
                });
                self.place(after);
            }
            StatementKind::Assert(_) | StatementKind::Skip => {}
            StatementKind::Invalid | StatementKind::Unparsed => self.assign(head, &[]),
        }
    }

    pub(super) fn return_value(
        &mut self,
        head: Span,
        value: &dyn Fn(&mut BodyBuilder<'_, '_>) -> Expr,
    ) {
        let result = self.result;
        self.vertex(VertexKind::Assign, head, None, |body| match (value(body), result) {
            (value, Some(ResultPlace { value: result, is_taken: Some(is_taken) })) => {
                let value = body.compute_if_it_can_trap(value);
                body.only_if(not(is_taken), |body| body.set(result, value));
                body.push(set_flag(is_taken, true));
            }
            (value, Some(result)) => body.set(result.value, value),
            // The routine's result has an error.
            (_, None) => {}
        });
        self.push(Entry::Jump(self.jumps.on_return));
    }

    /// A vertex that goes to `on_no` unless `test` holds.
    fn test(&mut self, head: Span, test: &TypedExpr, on_no: LabelId) {
        let kept = if let TypedExpr::Matches(test) = test { test.kept } else { None };
        for local in kept.into_iter().chain(test.binding()) {
            let variable = self.declare(local);
            self.hold(variable);
        }
        self.vertex(VertexKind::Test, head, Some(EdgeOutline::to(on_no)), |body| body.branch(test));
    }

    fn lane(&mut self, fork: &mut OpenFork, block: &Block) {
        self.open_lane(fork);
        self.block(block);
        self.close_lane(fork);
    }

    fn end_fork(&mut self, mut fork: OpenFork, otherwise: Option<&Block>) {
        fork.otherwise = otherwise.map(|_| self.label_here());
        let done = self.close_fork(fork);
        otherwise.into_iter().for_each(|block| self.block(block));
        self.place(done);
    }

    fn assign(&mut self, head: Span, assignments: &[(VariableId, &TypedExpr)]) {
        self.vertex(VertexKind::Assign, head, None, |body| body.assign(assignments));
    }

    fn conditional(&mut self, arms: &[Arm], otherwise: &Block) {
        let done = self.label();
        for Arm { head, test, block } in arms {
            let next_arm = self.label();
            self.test(*head, test, next_arm);
            self.block_after(Some(test), block);
            self.push(Entry::Jump(done));
            self.place(next_arm);
        }
        self.block(otherwise);
        self.place(done);
    }

    /// A loop. `add_head` gets the label after the loop.
    fn repeat(
        &mut self,
        test: Option<&TypedExpr>,
        block: &Block,
        add_head: impl FnOnce(&mut Self, LabelId),
    ) {
        let (head, again, done, outer) =
            (self.label_here(), self.label(), self.label(), self.jumps);
        add_head(self, done);
        self.jumps = JumpTargets { on_break: done, on_continue: again, ..outer };
        self.block_after(test, block);
        self.jumps = outer;
        self.place(again);
        self.push(Entry::Repeat(head));
        self.place(done);
    }

    /// It has no vertex of its own, unless it could otherwise go round for ever within one step.
    fn endless_loop(&mut self, head: Span, block: &Block) {
        let start = self.outline.entries.len();
        self.repeat(None, block, |this, _| this.push(Entry::Pass));
        if self.outline.has_silent_path(start + 1, start, self.subgraphs) {
            self.outline.entries[start] =
                Entry::Vertex { body: Body::bare(VertexKind::Jump, head), on_no: None };
            self.outline.size.vertices = self.outline.size.vertices.saturating_add(1);
        }
    }

    /// One vertex both starts the loop and goes round. `running` tells it which to do, and entering
    /// the loop's scope clears that. The bounds are computed only once.
    fn for_loop(
        &mut self,
        head: Span,
        index: LocalId,
        [from, to]: &[TypedExpr; 2],
        is_inclusive: bool,
        block: &Block,
    ) {
        let index = self.declare(index);
        let (name, ty) = (self.variables.all[index].name.clone(), self.variables.all[index].ty);
        let end = self.add_counter(format!("{name}_end"), ty);
        let running = self.add_counter(format!("{name}_running"), Type::Bool);
        let (variables, initial) =
            (vec![index, end, running], vec![(running, Scalar::Bool(false))]);
        self.push(Entry::Open(ScopeOutline { variables, initial, ..Default::default() }.into()));
        self.repeat(None, block, |this, done| {
            let on_no = EdgeOutline { target: done, code: vec![set_flag(running, false)] };
            this.vertex(VertexKind::Count, head, Some(on_no), |body| {
                let start = |body: &mut BodyBuilder<'_, '_>| {
                    body.assign(&[(index, from), (end, to)]);
                    body.push(set_flag(running, true));
                };
                let is_below = || less(index, ty, Expr::of_variable(end));
                let advance = |body: &mut BodyBuilder<'_, '_>| body.push(increment(index, ty));
                if !is_inclusive {
                    body.if_else(not(running), start, advance);
                    return body.push(Instruction::Branch(is_below()));
                }
                // The end may be the greatest value of its type, so the index never goes past it.
                body.if_else(not(running), start, |body| {
                    body.if_else(is_below(), advance, |body| body.push(set_flag(running, false)));
                });
                let is_within = Expr::Binary(
                    Operator::LessOrEqual,
                    ty,
                    [index, end].map(Expr::of_variable).into(),
                );
                let goes_on = [Expr::of_variable(running), is_within];
                body.push(Instruction::Branch(Expr::Binary(
                    Operator::And,
                    Type::Bool,
                    goes_on.into(),
                )));
            });
        });
        self.push(Entry::Close);
    }

    /// A scope whose handler goes back to the block's start, as long as attempts are left.
    fn retry(&mut self, head: Span, attempts: i64, block: &Block) {
        // Snapshots list the counter even if there is nothing to count.
        let retries = self.add_counter("retries".into(), Type::Int);
        if attempts == 1 {
            return self.block(block);
        }
        let test = self.body(VertexKind::Test, head, |body| {
            body.push(Instruction::Branch(less(
                retries,
                Type::Int,
                Expr::of_literal(Scalar::Int(attempts - 1)),
            )));
        });
        let again = self.label();
        let edge = EdgeOutline { target: again, code: vec![increment(retries, Type::Int)] };
        let handler = Some(HandlerOutline { test, edge });
        let (variables, initial) = (vec![retries], vec![(retries, Scalar::Int(0))]);
        self.push(Entry::Open(
            ScopeOutline { variables, initial, handler, ..Default::default() }.into(),
        ));
        self.place(again);
        self.block(block);
        self.push(Entry::Close);
    }

    /// Adds a statement to the outline's size, without those in its blocks.
    fn count(&mut self, Statement { kind, .. }: &Statement) {
        let size = &mut self.outline.size;
        let statements = if let StatementKind::If(arms, _) = kind { arms.len() } else { 1 };
        size.statements = size.statements.saturating_add(statements);
        size.terms = size.terms.saturating_add(kind.terms());
    }
}

fn less(counter: VariableId, ty: Type, limit: Expr) -> Expr {
    Expr::Binary(Operator::Less, ty, [Expr::of_variable(counter), limit].into())
}

fn increment(counter: VariableId, ty: Type) -> Instruction {
    let next = Expr::Unary(UnaryOperator::Increment, ty, Expr::of_variable(counter).into());
    Instruction::Set(Place::Variable(counter), next)
}

fn not(flag: VariableId) -> Expr {
    Expr::Unary(UnaryOperator::Not, Type::Bool, Expr::of_variable(flag).into())
}

fn set_flag(flag: VariableId, value: bool) -> Instruction {
    Instruction::Set(Place::Variable(flag), Expr::of_literal(Scalar::Bool(value)))
}
