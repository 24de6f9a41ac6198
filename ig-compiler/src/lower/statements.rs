//! What each statement of the structured form is made of: vertices, jumps and scopes.

use super::body::BodyBuilder;
use super::forks::OpenFork;
use super::outline::{EdgeOutline, Entry, HandlerOutline, LabelId, Outline, ScopeOutline};
use super::outliner::{JumpTargets, Outliner};
use super::variables::VariableTable;
use crate::ids::IdVec;
use crate::ir::{
    Body, Expr, Instruction, Operator, Place, Robot, Scalar, Type, UnaryOperator, VariableId,
    VertexKind,
};
use crate::resolve::typed::{
    Arm, Block, LocalId, Routine, RoutineBody, Statement, StatementKind, SubgraphId, TypedExpr,
};
use crate::source::Span;
use ig_runtime::engine::Form;

/// `subgraphs` has the outlines of all that the routine calls. Each outline gets new variables.
pub fn outline(
    routine: &Routine,
    robot: &Robot,
    subgraphs: &IdVec<SubgraphId, Outline>,
    variables: &mut VariableTable<'_>,
) -> Outline {
    let mut outline = Outline { name: routine.name.clone(), ..Outline::default() };
    let end = outline.labels.push(None);
    let jumps = JumpTargets { on_break: end, on_continue: end, on_return: end };
    let mut this = Outliner { robot, subgraphs, variables, outline, jumps };
    routine.parameters.iter().for_each(|&parameter| _ = this.declare(parameter));
    if let RoutineBody::Structured(block) = &routine.body {
        this.block(block);
    }
    this.place(end);
    let is_silent = this.outline.has_silent_path(0, this.outline.entries.len(), subgraphs);
    Outline { is_silent, ..this.outline }
}

impl Outliner<'_, '_> {
    fn block(&mut self, block: &Block) {
        let mut spawns = Vec::new();
        for statement in block {
            self.count(statement);
            spawns.extend(self.statement(statement));
        }
        while let Some(mut spawn) = spawns.pop() {
            self.close_lane(&mut spawn);
            self.end_fork(spawn, None);
        }
    }

    /// A `spawn` is returned open, since the rest of its block is its second lane.
    fn statement(&mut self, Statement { kind, head }: &Statement) -> Option<OpenFork> {
        let head = *head;
        match kind {
            StatementKind::Do(action) => {
                let again = action.until.as_ref().map(|_| EdgeOutline::to(self.label_here()));
                self.vertex(VertexKind::Action, head, again, |body| body.perform(action));
            }
            StatementKind::Declare(local, value) => {
                self.declare(*local);
                self.assign(head, &[(self.variables.of(*local), value)]);
            }
            StatementKind::Assign(local, value) => {
                self.assign(head, &[(self.variables.of(*local), value)])
            }
            StatementKind::Wait(test) => self.vertex(VertexKind::Wait, head, None, |body| {
                let test = body.expr(test);
                body.push(Instruction::Wait(test));
            }),
            StatementKind::Fail(reason) => self.vertex(VertexKind::Fail, head, None, |body| {
                let reason = body.operand(reason, Type::Str);
                body.push(Instruction::Fail(reason));
            }),
            StatementKind::If(arms, otherwise) => self.conditional(arms, otherwise),
            StatementKind::While(test, block) => self.repeat(block, |this, done| {
                this.vertex(VertexKind::Test, head, Some(EdgeOutline::to(done)), |body| {
                    body.branch(test)
                });
            }),
            StatementKind::Loop(block) => self.endless_loop(head, block),
            StatementKind::For(index, bounds, block) => self.for_loop(head, *index, bounds, block),
            StatementKind::Call(subgraph, arguments) => {
                if let Some(arguments) = arguments {
                    let assignments =
                        arguments.iter().map(|(local, value)| (self.variables.of(*local), value));
                    self.assign(head, &Vec::from_iter(assignments));
                }
                self.outline.size.add_call(self.subgraphs[*subgraph].size);
                self.push(Entry::Expand(*subgraph));
            }
            StatementKind::Try(block, otherwise) => self.try_else(head, block, otherwise),
            StatementKind::Retry(attempts, block) => self.retry(head, *attempts, block),
            StatementKind::Sleep(length) => {
                let fork = self.open_fork(Form::Sleep, head, &mut |body| body.timer(length));
                self.end_fork(fork, None);
            }
            StatementKind::Branches(form, blocks) => {
                let mut fork = self.open_fork(*form, head, &mut |_| {});
                blocks.iter().for_each(|block| self.lane(&mut fork, block));
                self.end_fork(fork, None);
            }
            StatementKind::Spawn(block) => {
                let mut fork = self.open_fork(Form::Spawn, head, &mut |_| {});
                self.lane(&mut fork, block);
                self.open_lane(&mut fork);
                return Some(fork);
            }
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
                    let index = body.operand(index, Type::Int);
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
            StatementKind::Return => self.push(Entry::Jump(self.jumps.on_return)),
            StatementKind::Skip => {}
            StatementKind::Invalid | StatementKind::Unparsed => self.assign(head, &[]),
        }
        None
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
            self.vertex(VertexKind::Test, *head, Some(EdgeOutline::to(next_arm)), |body| {
                body.branch(test)
            });
            self.block(block);
            self.push(Entry::Jump(done));
            self.place(next_arm);
        }
        self.block(otherwise);
        self.place(done);
    }

    /// A loop. `add_head` gets the label after the loop.
    fn repeat(&mut self, block: &Block, add_head: impl FnOnce(&mut Self, LabelId)) {
        let (head, again, done, outer) =
            (self.label_here(), self.label(), self.label(), self.jumps);
        add_head(self, done);
        self.jumps = JumpTargets { on_break: done, on_continue: again, ..outer };
        self.block(block);
        self.jumps = outer;
        self.place(again);
        self.push(Entry::Repeat(head));
        self.place(done);
    }

    /// It has no vertex of its own, unless it could otherwise go round for ever within one step.
    fn endless_loop(&mut self, head: Span, block: &Block) {
        let start = self.outline.entries.len();
        self.repeat(block, |this, _| this.push(Entry::Pass));
        if self.outline.has_silent_path(start + 1, start, self.subgraphs) {
            self.outline.entries[start] =
                Entry::Vertex { body: Body::bare(VertexKind::Jump, head), on_no: None };
            self.outline.size.vertices = self.outline.size.vertices.saturating_add(1);
        }
    }

    /// One vertex both starts the loop and goes round. `running` tells it which to do, and entering
    /// the loop's scope clears that. The bounds are computed only once.
    fn for_loop(&mut self, head: Span, index: LocalId, [from, to]: &[TypedExpr; 2], block: &Block) {
        let index = self.declare(index);
        let name = self.variables.all[index].name.clone();
        let end = self.add_counter(format!("{name}_end"), Type::Int);
        let running = self.add_counter(format!("{name}_running"), Type::Bool);
        let (variables, initial) =
            (vec![index, end, running], vec![(running, Scalar::Bool(false))]);
        self.push(Entry::Open(ScopeOutline { variables, initial, ..Default::default() }.into()));
        self.repeat(block, |this, done| {
            let on_no = EdgeOutline { target: done, code: vec![set_flag(running, false)] };
            this.vertex(VertexKind::Count, head, Some(on_no), |body| {
                let is_new =
                    Expr::Unary(UnaryOperator::Not, Type::Bool, Expr::of_variable(running).into());
                let start = |body: &mut BodyBuilder<'_>| {
                    body.assign(&[(index, from), (end, to)]);
                    body.push(set_flag(running, true));
                };
                body.if_else(is_new, start, |body| body.push(increment(index)));
                body.push(Instruction::Branch(less(index, Expr::of_variable(end))));
            });
        });
        self.push(Entry::Close);
    }

    fn try_else(&mut self, head: Span, block: &Block, otherwise: &Block) {
        let (rescue, done) = (self.label(), self.label());
        let handler = HandlerOutline {
            test: Body::bare(VertexKind::Jump, head),
            edge: EdgeOutline::to(rescue),
        };
        self.push(Entry::Open(
            ScopeOutline { handler: Some(handler), ..Default::default() }.into(),
        ));
        self.block(block);
        self.push(Entry::Close);
        self.push(Entry::Jump(done));
        self.place(rescue);
        self.block(otherwise);
        self.place(done);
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
                Expr::of_literal(Scalar::Int(attempts - 1)),
            )));
        });
        let again = self.label();
        let edge = EdgeOutline { target: again, code: vec![increment(retries)] };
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

fn less(counter: VariableId, limit: Expr) -> Expr {
    Expr::Binary(Operator::Less, Type::Int, [Expr::of_variable(counter), limit].into())
}

fn increment(counter: VariableId) -> Instruction {
    let next = Expr::Unary(UnaryOperator::Increment, Type::Int, Expr::of_variable(counter).into());
    Instruction::Set(Place::Variable(counter), next)
}

fn set_flag(flag: VariableId, value: bool) -> Instruction {
    Instruction::Set(Place::Variable(flag), Expr::of_literal(Scalar::Bool(value)))
}
