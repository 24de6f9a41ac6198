//! Works out the robot of a source that has no `robot` block, from its calls. The first call of a
//! name declares it, and the others have to agree.
//!
//! An integer literal fits every number type, and is taken for an `f64`. In `do A(1); do A(n);`, the
//! second call then shows that the parameter is an `i64`. The source is resolved once more, knowing
//! that from the start.

use super::knowledge::{ArgumentPlace, Knowledge};
use super::resolver::Resolver;
use super::typed::TypedExpr;
use crate::diagnostic::{Code, Report, plural};
use crate::ir::{CallKind, Callee, CalleeId, Parameter, Type};
use crate::syntax::view::{CallView, ExprForm, ExprView, Name};

impl<'a> Resolver<'a> {
    pub(super) fn inferred_call(
        &mut self,
        call: &CallView<'a>,
        kind: CallKind,
    ) -> Option<(CalleeId, Vec<TypedExpr>)> {
        let Name { text: name, span } = call.name;
        let next = self.robot.callees.next_id();
        let callee = (*self.callees.entry(name).or_insert(Some(next)))?;
        if callee == next {
            self.inference.as_mut()?.knowledge.push(vec![Knowledge::Nothing; call.arguments.len()]);
            let result = (kind == CallKind::Condition).then_some(Type::Bool);
            let parameter = |index| Parameter {
                name: format!("arg{index}"),
                ty: Type::Float,
                bound: None,
                default: None,
            };
            let parameters = (1..=call.arguments.len()).map(parameter).collect();
            self.robot.callees.push(Callee {
                name: name.into(),
                kind,
                parameters,
                result,
                result_bound: None,
                is_shared: false,
                is_once: false,
                docs: Vec::new(),
                span,
                contract: None,
            });
        } else if let Some(report) = self.disagreement(callee, call, kind) {
            call.arguments.iter().for_each(|&argument| self.check_alone(argument));
            return self.disagree(report);
        }
        let mut arguments = Vec::with_capacity(call.arguments.len());
        for (index, &argument) in call.arguments.iter().enumerate() {
            let typed = self.inferred_argument((callee, index), argument);
            arguments
                .extend(typed.and_then(|typed| self.admit(callee, index, typed, argument.span)));
        }
        (arguments.len() == call.arguments.len()).then_some((callee, arguments))
    }

    fn disagreement(
        &self,
        callee: CalleeId,
        call: &CallView<'a>,
        kind: CallKind,
    ) -> Option<Report> {
        let (first, name) = (&self.robot.callees[callee], call.name);
        if first.kind != kind {
            let report = Report::new(
                Code::NameClash,
                name.span,
                format!("`{}` is both an action and a condition", name.text),
            );
            let report = report
                .label(format!("{} here", kind.with_article()))
                .related(first.span, format!("{} here", first.kind.with_article()));
            return Some(report.help("give each a name of its own"));
        }
        let (given, wanted) = (call.arguments.len(), first.parameters.len());
        (given != wanted).then(|| {
            let message = format!(
                "`{}` has {} here, but {wanted} in its first call",
                name.text,
                plural(given, "argument")
            );
            Report::new(Code::WrongArguments, name.span, message)
                .related(first.span, "the first call")
                .help("make the calls agree, or declare it with defaults in a `robot` block")
                .maybe_help(self.decimal_comma(call.span).filter(|_| given > wanted))
        })
    }

    fn inferred_argument(
        &mut self,
        place: ArgumentPlace,
        argument: ExprView<'a>,
    ) -> Option<TypedExpr> {
        let is_float =
            matches!(argument.simple_form(), Some(ExprForm::Float(it)) if it.suffix.is_none());
        let is_lone = is_float || self.is_lone_integer(argument);
        let (inference, (callee, index)) = (self.inference.as_ref()?, place);
        let number = (!inference.numbers.is_empty())
            .then(|| inference.numbers.get(&place).copied())
            .flatten();
        let known = (inference.knowledge[callee][index] == Knowledge::Known)
            .then(|| self.robot.callees[callee].parameters[index].ty);
        let is_assumed = is_lone && number.is_none();
        let (typed, found) =
            self.hinted(argument, if is_assumed { Some(Type::Float) } else { known.or(number) })?;
        let is_other_number = found.is_number() && found != Type::Float;
        let (inference, first) = (self.inference.as_mut()?, &mut self.robot.callees[place.0]);
        let (parameter, knowledge) =
            (&mut first.parameters[place.1], &mut inference.knowledge[place.0][place.1]);
        let is_open = *knowledge == Knowledge::Assumed
            || *knowledge == Knowledge::Float && found == Type::Float32;
        if *knowledge == Knowledge::Nothing || is_open && is_other_number {
            parameter.ty = found;
            let is_news = is_other_number && inference.numbers.insert(place, found).is_none();
            inference.assumed_wrongly |= is_news && is_open;
        }
        let learned = if is_float { Knowledge::Float } else { Knowledge::Assumed };
        *knowledge = if is_assumed { learned.max(*knowledge) } else { Knowledge::Known };
        let wanted = parameter.ty;
        if found == wanted || self.catalog.is_text(found) && self.catalog.is_text(wanted) {
            return Some(typed);
        }
        let message = format!(
            "argument {} of `{}` is `{}` here, but `{}` in its first call",
            place.1 + 1,
            first.name,
            self.catalog.name(found),
            self.catalog.name(wanted)
        );
        let report = Report::new(Code::TypeMismatch, argument.span, message)
            .related(first.span, "the first call");
        self.disagree(
            report.help("make the calls agree; a `robot` block would say which one is right"),
        )
    }

    fn disagree<T>(&mut self, report: Report) -> Option<T> {
        if self.inference.as_mut()?.reported.insert(report.message.clone()) {
            self.error(report)
        } else {
            None
        }
    }

    /// The report for an inferred condition that is used as a number.
    pub(super) fn undeclared_sensor(&self, expr: ExprView<'a>) -> Option<Report> {
        let (ExprForm::Call(call), Some(_)) = (expr.form(), &self.inference) else { return None };
        let Name { text: name, span } = call.name;
        if name == "now" {
            let report = Report::new(
                Code::UnknownName,
                span,
                "`now()` needs a clock, and the robot has none",
            );
            return Some(report.help("declare the robot, with `clock;` in its block"));
        }
        if !self.callees.contains_key(name) {
            return None;
        }
        let help = match name {
            "abs" | "min" | "max" | "clamp" => format!("write it as a method: `x.{name}(…)`"),
            _ => format!("declare the robot, with `sensor {name}(…) -> f64;`"),
        };
        let report =
            Report::new(Code::UnknownName, span, format!("the sensor `{name}` is not declared"));
        Some(
            report.note("with no `robot` block, a call in an expression is a condition").help(help),
        )
    }
}
