//! The statements of the structured form.

use super::Resolver;
use super::scope::{Binding, Role};
use super::typed::{Action, Arm, Block, Statement, StatementKind as Kind, SubgraphId};
use super::typed::{LocalId, TypedExpr};
use crate::diagnostic::{Code, Report, plural};
use crate::ir::{Scalar, Type};
use crate::source::Span;
use crate::syntax::lexer;
use crate::syntax::tree::{self, Name, StatementKind as Tree};

/// Stands where an expression had an error.
const BROKEN: TypedExpr = TypedExpr::Invalid;

impl<'a> Resolver<'a> {
    pub(super) fn block(&mut self, block: &'a tree::Block) -> Block {
        self.scoped(|this| {
            let mut statements = Vec::with_capacity(block.statements.len());
            for tree::Statement { kind, head } in &block.statements {
                statements.push(Statement { kind: this.statement(kind, *head), head: *head });
            }
            statements
        })
    }

    fn statement(&mut self, statement: &'a Tree, head: Span) -> Kind {
        match statement {
            Tree::Do { action, until } => self
                .perform(action, until.as_ref(), |this, test| this.expect(test, Type::Bool))
                .map_or(Kind::Invalid, Kind::Do),
            Tree::Var(name, value) => self.declaration_of(name, value),
            Tree::Assign(name, value) => self
                .assignment(name, value)
                .map_or(Kind::Invalid, |(local, value)| Kind::Assign(local, value)),
            Tree::Wait(test) => Kind::Wait(self.wait(test).unwrap_or(BROKEN)),
            Tree::Fail(reason) => Kind::Fail(self.expect(reason, Type::Str).unwrap_or(BROKEN)),
            Tree::If { arms, otherwise } => self.conditional(arms, otherwise.as_ref()),
            Tree::While(test, body) => self.while_loop(head, test, body),
            Tree::Loop(body) => Kind::Loop(self.loop_body(body)),
            Tree::For { index, from, to, body } => {
                self.scoped(|this| this.for_loop(index, [from, to], body))
            }
            Tree::Call(call) => self.subgraph_call(call).unwrap_or(Kind::Skip),
            Tree::Try(body, otherwise) => Kind::Try(self.block(body), self.block(otherwise)),
            Tree::Retry(times, body) => self.retry(times, body),
            Tree::Break | Tree::Continue if self.scope.loops == 0 => self.outside_a_loop(head),
            Tree::Break => Kind::Break,
            Tree::Continue => Kind::Continue,
            Tree::Return => Kind::Return,
            Tree::Skip => Kind::Skip,
        }
    }

    /// A `do` of either form.
    pub(super) fn perform<T>(
        &mut self,
        action: &'a tree::Call,
        until: Option<&'a T>,
        test: fn(&mut Self, &'a T) -> Option<TypedExpr>,
    ) -> Option<Action> {
        let until = until.map(|until| test(self, until).unwrap_or(BROKEN));
        Some(Action { call: self.action(action)?, until })
    }

    fn test(&mut self, test: &'a tree::Expr) -> TypedExpr {
        self.expect(test, Type::Bool).unwrap_or(BROKEN)
    }

    fn declaration_of(&mut self, name: &'a Name, value: &'a tree::Expr) -> Kind {
        let (typed, ty) = self.expression(value).unzip();
        let variable = self.declare(name, ty, Role::Variable);
        if let Some(binding) = self.scope.find(&name.text) {
            binding.integer =
                matches!(value.kind, tree::ExprKind::Integer(..)).then_some(value.span);
        }
        Kind::Declare(variable, typed.unwrap_or(BROKEN))
    }

    /// A value for a variable that began as the integer literal at `first`. If it is an `f64`, the
    /// literal is the likelier mistake, so the variable's later uses as an `f64` pass.
    fn after_integer(
        &mut self,
        name: &Name,
        first: Span,
        value: &'a tree::Expr,
    ) -> Option<TypedExpr> {
        let report = match self.expression(value)? {
            (typed, Type::Int) => return Some(typed),
            (_, Type::Float) => {
                self.scope.find(&name.text)?.is_meant_as_float = true;
                let (name, literal) = (&name.text, self.sources.text(first));
                self.mismatch(value, Type::Int, Type::Float)
                    .related(first, format!("this makes `{name}` an `i64`"))
                    .help(format!("start it with `var {name} = {literal}.0;`, or drop the fraction here with `as i64`"))
            }
            (_, found) => self.mismatch(value, Type::Int, found),
        };
        self.error(report)
    }

    fn assignment(&mut self, name: &Name, value: &'a tree::Expr) -> Option<(LocalId, TypedExpr)> {
        let Name { text, span } = name;
        let constant = self
            .items
            .constants
            .peek(text)
            .map(|index| ("constant", self.items.constants.all[index].name.span));
        let report = match self.scope.find(text) {
            Some(binding) if binding.role == Role::Variable => match *binding {
                Binding { ty: None, .. } => None,
                Binding { variable, integer: Some(first), .. } => {
                    return Some((variable, self.after_integer(name, first, value)?));
                }
                Binding { variable, ty: Some(ty), .. } => {
                    return Some((variable, self.expect(value, ty)?));
                }
            },
            binding => Some(
                match binding.map(|binding| (binding.role.as_str(), binding.name.span)).or(constant)
                {
                    Some((what, declared)) => Report::new(
                        Code::ReadOnly,
                        *span,
                        format!("cannot assign to the {what} `{text}`"),
                    )
                    .related(declared, "declared here")
                    .help(format!(
                        "copy it into a variable of another name: `var my_{} = {text};`",
                        text.to_lowercase()
                    )),
                    None => self.unknown_value(text, *span),
                },
            ),
        };
        self.reports.extend(report);
        self.check_alone(value);
        None
    }

    fn wait(&mut self, test: &'a tree::Expr) -> Option<TypedExpr> {
        let typed = match self.expression(test)? {
            (typed, Type::Bool) => typed,
            (typed, found) => {
                let is_duration = found != Type::Str && !typed.has_call();
                let help = "a `wait` is for a condition: to let time pass, give the robot an action such as `Sleep(seconds: f64)`";
                let report = self.mismatch(test, Type::Bool, found);
                return self.error(report.maybe_help(is_duration.then(|| help.into())));
            }
        };
        if !typed.has_call() {
            let report =
                Report::new(Code::Misplaced, test.span, "this `wait` never asks the robot");
            return self.error(
                report
                    .label("nothing can change this while the machine waits")
                    .help("wait for a condition or a sensor, or use `if`"),
            );
        }
        Some(typed)
    }

    fn conditional(&mut self, arms: &'a [tree::Arm], otherwise: Option<&'a tree::Block>) -> Kind {
        let tokens = |block: &tree::Block| {
            lexer::code(self.sources.text(block.span)).map(|token| token.text)
        };
        if let Some(last) = arms.last().filter(|last| {
            otherwise.map_or(last.body.statements.is_empty(), |other| {
                tokens(&last.body).eq(tokens(other))
            })
        }) {
            let report = Report::new(
                Code::SameBranches,
                last.head,
                "both branches of this `if` are the same",
            );
            self.report(report.help("change one of them, or remove the test"));
        }
        let mut typed = Vec::with_capacity(arms.len());
        for arm in arms {
            typed.push(Arm {
                head: arm.head,
                test: self.test(&arm.test),
                block: self.block(&arm.body),
            });
        }
        Kind::If(typed, otherwise.map(|block| self.block(block)).unwrap_or_default())
    }

    fn loop_body(&mut self, body: &'a tree::Block) -> Block {
        self.scope.loops += 1;
        let body = self.block(body);
        self.scope.loops -= 1;
        body
    }

    fn while_loop(&mut self, head: Span, test: &'a tree::Expr, body: &'a tree::Block) -> Kind {
        let (node, body) = (self.test(test), self.loop_body(body));
        if node.has_call() && only_asks(&body) {
            let text = self.sources.text(test.span);
            let negation = match &test.kind {
                tree::ExprKind::Not(operand) => self.sources.text(operand.span).into(),
                tree::ExprKind::Binary(..) => format!("!({text})"),
                _ => format!("!{text}"),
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
        Kind::While(node, body)
    }

    fn for_loop(
        &mut self,
        name: &'a Name,
        bounds: [&'a tree::Expr; 2],
        body: &'a tree::Block,
    ) -> Kind {
        let bounds = bounds.map(|bound| self.expect(bound, Type::Int).unwrap_or(BROKEN));
        let index = self.declare(name, Some(Type::Int), Role::Index);
        if name.text == "_" {
            self.locals[index].name = "pass".into();
        }
        Kind::For(index, bounds, self.loop_body(body))
    }

    fn retry(&mut self, times: &'a tree::Expr, body: &'a tree::Block) -> Kind {
        let attempts = match self.constant(times, Type::Int) {
            Some(Scalar::Int(attempts @ 1..)) => Some(attempts),
            Some(_) => self.error(
                Report::new(Code::OutOfRange, times.span, "`retry` needs at least 1 attempt")
                    .help("the number counts the first attempt too"),
            ),
            None => None,
        };
        Kind::Retry(attempts.unwrap_or(1), self.block(body))
    }

    fn outside_a_loop(&mut self, head: Span) -> Kind {
        let report = Report::new(
            Code::Misplaced,
            head,
            format!("`{}` is outside any loop", self.sources.text(head)),
        );
        self.report(report.help("`return;` leaves a subgraph or ends the graph"));
        Kind::Skip
    }

    fn subgraph_call(&mut self, call: &'a tree::Call) -> Option<Kind> {
        let index = self.subgraph(call);
        self.scope.calls.extend(index.map(|index| (index, call.name.span)));
        let slots = index
            .map(|index| self.items.signatures[index].clone())
            .filter(|slots| slots.len() == call.arguments.len());
        let node = {
            let bind =
                |(position, argument)| match slots.as_ref().map(|slots: &Vec<_>| slots[position]) {
                    Some((variable, Some(ty))) => Some((variable, self.expect(argument, ty)?)),
                    _ => {
                        self.check_alone(argument);
                        None
                    }
                };
            call.arguments.iter().enumerate().filter_map(bind).collect()
        };
        Some(Kind::Call(index?, (!call.arguments.is_empty()).then_some(node)))
    }

    fn subgraph(&mut self, call: &tree::Call) -> Option<SubgraphId> {
        let Name { text, span } = &call.name;
        let Some(index) = self.items.subgraphs.find(text) else {
            let is_graph = self.units[span.file]
                .tree
                .graphs
                .iter()
                .take(1000)
                .any(|graph| graph.name.text == *text);
            let help = match self
                .speller
                .did_you_mean(text, self.items.subgraphs.names().filter(|name| name != text))
            {
                _ if self.callees.contains_key(text.as_str()) => {
                    format!("`{text}` is the robot's: an action is performed with `do`")
                }
                _ if is_graph => {
                    format!("`{text}` is a `graph`, and only a `subgraph` can be called")
                }
                nearest => nearest.unwrap_or_else(|| {
                    "define it with `subgraph`, or `use` the file that does".into()
                }),
            };
            return self.error(
                Report::new(Code::UnknownName, *span, format!("there is no subgraph `{text}`"))
                    .help(help),
            );
        };
        let subgraph = self.items.subgraphs.all[index];
        let (wanted, given) = (subgraph.parameters.len(), call.arguments.len());
        if wanted != given {
            let parameters: Vec<_> = subgraph
                .parameters
                .iter()
                .map(|parameter| format!("{}: {}", parameter.name.text, parameter.type_name.text))
                .collect();
            let report = Report::new(
                Code::WrongArguments,
                *span,
                format!("`{text}` takes {}, but this gives {given}", plural(wanted, "argument")),
            );
            let report = report
                .help(format!("it is declared as `subgraph {text}({})`", parameters.join(", ")));
            self.report(
                report.maybe_help(self.decimal_comma(call.span).filter(|_| given > wanted)),
            );
        }
        Some(index)
    }
}

/// Whether a block neither acts, assigns nor waits.
fn only_asks(block: &Block) -> bool {
    block.iter().all(|statement| match &statement.kind {
        Kind::Skip | Kind::Continue | Kind::Break => true,
        Kind::If(arms, otherwise) => {
            arms.iter().all(|arm| only_asks(&arm.block)) && only_asks(otherwise)
        }
        _ => false,
    })
}
