//! Calls to the robot, checked against its declarations.

use super::resolver::Resolver;
use super::typed::{MaybeTyped, TypedCall, TypedExpr};
use crate::diagnostic::{Code, Report, list, plural};
use crate::ir::{CallKind, CalleeId, RangeCheck, Scalar, Type};
use crate::source::{Route, Span};
use crate::syntax::view::{CallView, ExprView, Name};
use crate::syntax::{self};

impl<'a> Resolver<'a> {
    pub(super) fn action(&mut self, call: &CallView<'a>) -> Option<TypedCall> {
        self.call(call, CallKind::Action)
    }

    /// A call of a condition or a sensor.
    pub(super) fn question(&mut self, call: &CallView<'a>) -> MaybeTyped {
        if self.wants_constant {
            let report =
                Report::new(Code::TypeMismatch, call.span, "expected a constant, found a call");
            return self
                .error(report.help("the robot is not there yet when a constant is computed"));
        }
        if let Some(what) = self.scope.for_proofs {
            return self.error(self.call_in_proof(what, call.span));
        }
        if call.name.text == "now" && self.clock_span.is_some() {
            return self.now(call);
        }
        if call.name.text == "now" && self.inference.is_none() && !self.callees.contains_key("now")
        {
            self.lacks_clock(call.span, "`now()` needs a clock, and the robot has none");
            return None;
        }
        let call = self.call(call, CallKind::Condition)?;
        let ty = self.robot.callees[call.callee].result?;
        Some((TypedExpr::Call(call), ty))
    }

    /// The test of a vertex in the paper form.
    pub(super) fn condition(&mut self, call: &CallView<'a>) -> TypedExpr {
        let test = match self.question(call) {
            None => None,
            Some((test, Type::Bool)) => Some(test),
            Some((_, found)) => {
                let report = Report::new(
                    Code::TypeMismatch,
                    call.name.span,
                    format!(
                        "expected a condition, found a sensor of `{}`",
                        self.catalog.name(found)
                    ),
                );
                self.error(report.help("a structured graph can compare its reading"))
            }
        };
        self.or_invalid(test)
    }

    fn call(&mut self, call: &CallView<'a>, kind: CallKind) -> Option<TypedCall> {
        let (callee, arguments) = if self.inference.is_some() && !self.doubts.covers(call.name.text)
        {
            self.inferred_call(call, kind)
        } else {
            self.declared_call(call, kind)
        }?;
        if self.robot.callees[callee].is_once {
            self.note_concurrency(call.name.span);
        }
        Some(TypedCall { callee, arguments })
    }

    fn declared_call(
        &mut self,
        call: &CallView<'a>,
        kind: CallKind,
    ) -> Option<(CalleeId, Vec<TypedExpr>)> {
        let callee = self
            .callee(call.name, Some(kind))
            .filter(|&callee| self.has_arity(callee, call.arguments.len(), call.span, call.name));
        let Some(callee) = callee else {
            call.arguments.iter().for_each(|&argument| self.check_alone(argument));
            return None;
        };
        let (mut arguments, errors) =
            (Vec::with_capacity(call.arguments.len()), self.reports.len());
        for index in 0..self.robot.callees[callee].parameters.len() {
            let parameter = &self.robot.callees[callee].parameters[index];
            arguments.push(match call.arguments.get(index) {
                Some(&argument) => self
                    .argument(argument, parameter.ty)
                    .and_then(|typed| self.admit(callee, index, typed, argument.span)),
                None => parameter.default.map(TypedExpr::Literal),
            });
        }
        // `Forward(1,5)` has as many arguments as are allowed, and a speed of 5.
        if self.reports[errors..].last().is_some_and(|report| report.code == Code::OutOfRange) {
            let hint = self.decimal_comma(call.span);
            self.reports.last_mut()?.notes.extend(hint);
        }
        Some((callee, arguments.into_iter().collect::<Option<_>>()?))
    }

    /// The declaration of `name`. Where a condition is wanted, a sensor is accepted too.
    pub(super) fn callee(&mut self, name: Name<'a>, wanted: Option<CallKind>) -> Option<CalleeId> {
        let fits = |kind| {
            wanted.is_none_or(|wanted| (wanted == CallKind::Action) == (kind == CallKind::Action))
        };
        let Name { text, span } = name;
        let Some(&callee) = self.callees.get(text) else {
            if self.doubts.covers(text) {
                return None;
            }
            let what = wanted.map_or("action or condition", |kind| {
                if kind == CallKind::Action { "action" } else { "condition or sensor" }
            });
            let names = || {
                self.robot
                    .callees
                    .iter()
                    .filter(|callee| fits(callee.kind))
                    .map(|callee| callee.name.as_str())
            };
            let help =
                match (self.items.subgraphs.find(text), self.speller.did_you_mean(text, names())) {
                    (Some(_), _) => {
                        format!("`{text}` is a subgraph: run it with `call {text}(…);`")
                    }
                    _ if self.items.types.peek(text).is_some() => format!(
                        "`{text}` is a type: a struct is written `{text} {{ field: value }}`"
                    ),
                    _ if matches!(text, "Ok" | "Err") => {
                        "there is no `Result`: `return` the value itself, or `fail`".into()
                    }
                    _ if text == "Now" => "the clock is read with `now()`".into(),
                    (_, Some(nearest)) => nearest,
                    _ => self
                        .help_for_undeclared(list(names().map(|name| format!("`{name}`")), "or")),
                };
            let report =
                Report::new(Code::UnknownName, span, format!("the robot has no {what} `{text}`"));
            return self.error(report.label("not declared").help(help));
        };
        let declared = &self.robot.callees[callee?];
        if fits(declared.kind) {
            return callee;
        }
        let help = match declared.kind {
            CallKind::Action if declared.result.is_some() => {
                format!("an action is performed with `do`, as in `var value = do {text}(…);`")
            }
            CallKind::Action => format!("an action has no value: perform it with `do {text}(…)`"),
            CallKind::Sensor => {
                format!("a sensor is read without `do`, as in `var value = {text}(…);`")
            }
            CallKind::Condition => {
                "ask it in a test, after `if`, `until`, `while` or `wait`".into()
            }
        };
        let expected = if declared.kind == CallKind::Action && declared.result.is_some() {
            "a value"
        } else {
            wanted?.with_article()
        };
        let message = format!("expected {expected}, found the {} `{text}`", declared.kind.as_str());
        self.error(
            Report::new(Code::TypeMismatch, span, message)
                .related(declared.span, "declared here")
                .help(help),
        )
    }

    /// `others` lists the names that would do.
    fn help_for_undeclared(&self, others: String) -> String {
        let has_no_block = self.files.iter().all(|file| file.robots.is_empty());
        match self.units.iter().find(|unit| unit.is_supplied) {
            Some(unit) if has_no_block => {
                let name = &self.sources.files()[unit.file].name;
                format!("the robot is to come from `{name}`, which has no `robot` block")
            }
            _ if self.sealed && others.is_empty() => "a plan cannot add to its robot".into(),
            _ if self.sealed => format!("a plan cannot add to its robot: use {others}"),
            _ if others.is_empty() => "declare it in the `robot` block".into(),
            _ => format!("declare it in the `robot` block, or use {others}"),
        }
    }

    pub(super) fn has_arity(
        &mut self,
        callee: CalleeId,
        given: usize,
        call: Span,
        name: Name<'a>,
    ) -> bool {
        let callee = &self.robot.callees[callee];
        let most = callee.parameters.len();
        let least = callee
            .parameters
            .iter()
            .rposition(|parameter| parameter.default.is_none())
            .map_or(0, |last| last + 1);
        if (least..=most).contains(&given) {
            return true;
        }
        let from = if least == most { String::new() } else { format!("{least} to ") };
        let message = format!(
            "`{}` takes {from}{}, but this gives {given}",
            callee.name,
            plural(most, "argument")
        );
        let report = Report::new(Code::WrongArguments, name.span, message)
            .help(format!("it is declared as `{}`", callee.declaration(&self.catalog)));
        self.report(report.maybe_help(self.decimal_comma(call).filter(|_| given > most)));
        false
    }

    pub(super) fn decimal_comma(&self, call: Span) -> Option<String> {
        syntax::decimal_comma(&self.trees[call.file], call)
            .filter(|_| self.sources[call].route != Route::Inline)
    }

    /// Checks a constant argument against its parameter's range or set.
    pub(super) fn admit(
        &mut self,
        callee: CalleeId,
        index: usize,
        argument: TypedExpr,
        span: Span,
    ) -> Option<TypedExpr> {
        let callee = &self.robot.callees[callee];
        let is_in_doubt = |value: &Scalar| match &callee.parameters[index].bound {
            _ if value.ty().is_compound() => true,
            Some(bound) => !bound.contains(*value),
            None => value.as_float().is_some_and(|it| !it.is_finite()),
        };
        let Some(value) = argument.literal().filter(is_in_doubt) else { return Some(argument) };
        let (check, declared) = (
            RangeCheck::of_argument(callee, index, &self.catalog),
            callee.declaration(&self.catalog),
        );
        self.passes(&check, value, span, &declared).then_some(argument)
    }

    /// The robot gets both kinds of string as a `&str`, so either fits a parameter of the other.
    fn argument(&mut self, expr: ExprView<'a>, ty: Type) -> Option<TypedExpr> {
        if !self.catalog.is_text(ty) {
            return self.expect(expr, ty);
        }
        match self.hinted(expr, Some(Type::Str))? {
            (typed, found) if self.catalog.is_text(found) => Some(typed),
            typed => self.require(expr, typed, ty),
        }
    }

    pub(super) fn constant_argument(&mut self, expr: ExprView<'a>, ty: Type) -> Option<Scalar> {
        self.as_constant(|this| this.argument(expr, ty)?.literal())
    }
}
