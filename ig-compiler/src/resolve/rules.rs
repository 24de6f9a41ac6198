//! The patterns of rules.

use super::resolver::Resolver;
use super::typed::TypedExpr;
use crate::diagnostic::{Code, Report};
use crate::ir::{CallKind, Pattern, SafetyRule};
use crate::syntax::view::{ExprForm, PatternView, RuleView};

impl<'a> Resolver<'a> {
    pub(super) fn rule(&mut self, rule: &RuleView<'a>) {
        let mut is_whole = true;
        let patterns = rule.patterns.each_ref().map(|views| {
            let patterns = Vec::from_iter(views.iter().filter_map(|view| self.pattern(view)));
            is_whole &= patterns.len() == views.len();
            patterns
        });
        if is_whole {
            self.robot.rules.push(SafetyRule { form: rule.form, span: rule.span, patterns });
        }
    }

    fn pattern(&mut self, pattern: &PatternView<'a>) -> Option<Pattern> {
        let PatternView { negated, name, span, .. } = *pattern;
        let callee = self.callee(name, None)?;
        let problem = match self.robot.callees[callee].kind {
            CallKind::Sensor => Some((
                "a sensor's reading is not an event",
                "declare a `condition` for what the rule needs to know",
            )),
            CallKind::Action if negated => {
                Some(("an action has no answer to negate", "remove the `!`"))
            }
            CallKind::Action | CallKind::Condition => None,
        };
        if let Some((message, help)) = problem {
            return self.error(Report::new(Code::TypeMismatch, span, message).help(help));
        }
        let is_action = self.robot.callees[callee].kind == CallKind::Action;
        if let Some(given) = &pattern.arguments {
            self.has_arity(callee, given.len(), span, name).then_some(())?;
        }
        // `Drive()` means `Drive`. If it stood for the defaults, `Drive(0.5)` would escape the rule.
        let Some(given) = pattern.arguments.as_ref().filter(|given| !given.is_empty()) else {
            return Some(Pattern {
                callee,
                is_action,
                negated,
                arguments: Vec::new(),
                given: 0,
                span,
            });
        };
        let arguments = (0..self.robot.callees[callee].parameters.len()).map(|index| {
            let parameter = &self.robot.callees[callee].parameters[index];
            match given.get(index) {
                Some(given) if matches!(given.simple_form(), Some(ExprForm::Name("_"))) => {
                    Some(None)
                }
                Some(&argument) => {
                    let value = self.constant_argument(argument, parameter.ty)?;
                    self.admit(callee, index, TypedExpr::Literal(value), argument.span)?
                        .literal()
                        .map(Some)
                }
                None => parameter.default.map(Some),
            }
        });
        let arguments = arguments.collect::<Vec<_>>().into_iter().collect::<Option<_>>()?;
        Some(Pattern { callee, is_action, negated, arguments, given: given.len(), span })
    }
}
