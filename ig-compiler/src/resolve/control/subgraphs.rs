//! `call` and `return`, and the results that `call` and `do` give.

use crate::diagnostic::{Code, Report, plural};
use crate::ir::Type;
use crate::resolve::resolver::Resolver;
use crate::resolve::typed::{
    Block, MaybeTyped, Statement, StatementKind, SubgraphId, TypedExpr, after,
};
use crate::source::Span;
use crate::syntax::view::{CallView, Name, ValueView};

impl<'a> Resolver<'a> {
    pub fn subgraph_call(&mut self, call: &CallView<'a>) -> StatementKind {
        let subgraph = self.find_subgraph(call.name);
        self.scope.calls.extend(subgraph.map(|id| (id, call.name.span)));
        let matching = subgraph.filter(|&id| self.takes_arguments(id, call));
        let mut assignments = Vec::with_capacity(call.arguments.len());
        for (position, &argument) in call.arguments.iter().enumerate() {
            match matching.map(|id| self.items.signatures[id].parameters[position]) {
                Some((local, Some(ty))) => {
                    assignments.extend(self.expect(argument, ty).map(|value| (local, value)))
                }
                _ => self.check_alone(argument),
            }
        }
        self.scope.has_errors |= matching.is_none() || assignments.len() < call.arguments.len();
        let assignments = (!call.arguments.is_empty()).then_some(assignments);
        subgraph.map_or(StatementKind::Skip, |id| StatementKind::Call(id, assignments))
    }

    /// An expression, a `do` or a `call`. For a `call`, `steps` gets the statement that has to come first.
    pub fn result(
        &mut self,
        value: ValueView<'a>,
        hint: Option<Type>,
        head: Span,
        steps: &mut Block,
    ) -> MaybeTyped {
        let (name, declared, help) = match value {
            ValueView::Expr(expr) => return self.hinted(expr, hint),
            ValueView::Do(called) => {
                let (view, wanted) =
                    (called.call(), hint.map_or("i64", |ty| self.catalog.name(ty)).to_owned());
                let call = self.action(&view)?;
                let callee = &self.robot.callees[call.callee];
                if let Some(ty) = callee.result {
                    return Some((TypedExpr::Call(call), ty));
                }
                let (place, declared) = if self.inference.is_some() {
                    ("the robot, with", None)
                } else {
                    ("it as", Some(callee.span))
                };
                (
                    view.name,
                    declared,
                    format!("declare {place} `action {}(…) -> {wanted};`", view.name.text),
                )
            }
            ValueView::Call(called) => {
                let view = called.call();
                let kind = self.subgraph_call(&view);
                let StatementKind::Call(id, _) = kind else { return None };
                steps.push(Statement { kind, head });
                if let Some((local, ty)) = self.items.signatures[id].result {
                    return Some((TypedExpr::Local(local), ty?));
                }
                let help = format!(
                    "declare it as `subgraph {}(…) -> {}`, and `return` the value",
                    view.name.text,
                    hint.map_or("i64", |ty| self.catalog.name(ty))
                );
                (view.name, Some(self.items.subgraphs.all[id].name.span), help)
            }
        };
        let mut report =
            Report::new(Code::TypeMismatch, name.span, format!("`{}` has no result", name.text));
        report.related.extend(declared.map(|span| (span, "declared here".into())));
        self.error(report.help(help))
    }

    /// The same, where it has to be of the type `wanted`, which is `None` after an error.
    pub fn expect_result(
        &mut self,
        value: ValueView<'a>,
        wanted: Option<Type>,
        head: Span,
        steps: &mut Block,
    ) -> Option<TypedExpr> {
        if let ValueView::Expr(expr) = value {
            if wanted.is_none() {
                self.check_alone(expr);
            }
            return self.expect(expr, wanted?);
        }
        let ((typed, found), wanted) = (self.result(value, wanted, head, steps)?, wanted?);
        if found == wanted {
            return Some(typed);
        }
        if found == Type::Str && self.catalog.is_string(wanted) {
            return Some(self.build(wanted, vec![typed], head)?.0);
        }
        let (name, own) = (self.catalog.name(wanted), self.catalog.name(found));
        let help = if wanted.is_number() && found.is_number() {
            format!("keep it in a `var` first, and convert that with `as {name}`")
        } else if self.catalog.inside(found) == Some(wanted) {
            "it may be `None`: open it with `if let Some(value) = …`".into()
        } else if self.catalog.inside(wanted) == Some(found) {
            "keep it in a `var` first, and put that in `Some(…)`".into()
        } else {
            format!("keep it in a `var` of the type `{own}`")
        };
        let report = Report::new(
            Code::TypeMismatch,
            value.span(),
            format!("expected `{name}`, found `{own}`"),
        );
        self.error(report.label(format!("this gives `{own}`")).help(help))
    }

    pub fn early_return(&mut self, head: Span, value: Option<ValueView<'a>>) -> StatementKind {
        let mut steps = Block::new();
        let report = match (value, self.scope.result) {
            (None, None) => return StatementKind::Return(None),
            (Some(value), Some(wanted)) => {
                let typed = self.expect_result(value, wanted, head, &mut steps);
                return after(steps, StatementKind::Return(Some(self.or_invalid(typed))), head);
            }
            (None, Some(wanted)) => wanted.map(|ty| {
                Report::new(Code::TypeMismatch, head, "this `return` gives no value")
                    .help(format!("return {}, or `fail`", self.catalog.with_article(ty)))
            }),
            (Some(value), None) => self.result(value, None, head, &mut steps).map(|(_, ty)| {
                let what = if self.scope.is_graph { "graph" } else { "subgraph" };
                Report::new(Code::TypeMismatch, value.span(), format!("this {what} has no result"))
                    .help(format!(
                        "write `-> {}` before its block, or just `return;`",
                        self.catalog.name(ty)
                    ))
            }),
        };
        self.reports.extend(report.filter(|_| !self.scope.is_misnested));
        self.scope.has_errors = true;
        StatementKind::Return(None)
    }

    fn find_subgraph(&mut self, Name { text, span }: Name<'a>) -> Option<SubgraphId> {
        let found = self.items.subgraphs.find(text);
        if found.is_some() || self.doubts.covers(text) {
            return found;
        }
        let help = if self.callees.contains_key(text) {
            format!("`{text}` is the robot's: an action is performed with `do`")
        } else if self.files[span.file].graphs.iter().take(1000).any(|it| it.name.text == text) {
            format!("`{text}` is a `graph`, and only a `subgraph` can be called")
        } else {
            let others = self.items.subgraphs.names().filter(|&name| name != text);
            let nearest = self.speller.did_you_mean(text, others);
            nearest.unwrap_or("define it with `subgraph`, or `use` the file that does".into())
        };
        self.error(
            Report::new(Code::UnknownName, span, format!("there is no subgraph `{text}`"))
                .help(help),
        )
    }

    /// Reports if the call has the wrong number of arguments.
    fn takes_arguments(&mut self, subgraph: SubgraphId, call: &CallView<'a>) -> bool {
        let (parameters, name) = (&self.items.subgraphs.all[subgraph].parameters, call.name.text);
        let (wanted, given) = (parameters.len(), call.arguments.len());
        if wanted != given {
            let declared =
                parameters.iter().map(|it| format!("{}: {}", it.name.text, it.ty.text()));
            let message =
                format!("`{name}` takes {}, but this gives {given}", plural(wanted, "argument"));
            let report = Report::new(Code::WrongArguments, call.name.span, message).help(format!(
                "it is declared as `subgraph {name}({})`",
                Vec::from_iter(declared).join(", ")
            ));
            self.report(
                report.maybe_help(self.decimal_comma(call.span).filter(|_| given > wanted)),
            );
        }
        wanted == given
    }
}
