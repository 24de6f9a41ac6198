//! The patterns of rules.

use super::Resolver;
use super::typed::TypedExpr;
use crate::diagnostic::{Code, Report};
use crate::ir::{CallKind, Pattern, SafetyRule};
use crate::syntax::tree::{self, ExprKind};

impl<'a> Resolver<'a> {
    pub(super) fn rule(&mut self, rule: &'a tree::Rule) {
        let errors = self.reports.len();
        let patterns = rule
            .patterns
            .each_ref()
            .map(|patterns| patterns.iter().filter_map(|pattern| self.pattern(pattern)).collect());
        if self.reports.len() == errors {
            self.robot.rules.push(SafetyRule { form: rule.kind, span: rule.span, patterns });
        }
    }

    fn pattern(&mut self, pattern: &'a tree::Pattern) -> Option<Pattern> {
        let tree::Pattern { negated, ref name, span, .. } = *pattern;
        let callee = self.callee(name, None)?;
        let problem = match self.robot.callees[callee].kind {
            CallKind::Sensor => Some((
                "a sensor's reading is not an event",
                "declare a `condition` for what the rule needs to know",
            )),
            CallKind::Action if negated => {
                Some(("an action has no answer to negate", "remove the `!`"))
            }
            _ => None,
        };
        if let Some((message, help)) = problem {
            return self.error(Report::new(Code::TypeMismatch, span, message).help(help));
        }
        let is_action = self.robot.callees[callee].kind == CallKind::Action;
        if let Some(given) = &pattern.arguments {
            self.has_arity(callee, given.len(), span, name).then_some(())?;
        }
        // `Drive()` is `Drive`: read as its defaults, it would quietly let `Drive(0.5)` pass.
        let Some(given) = pattern.arguments.as_ref().filter(|given| !given.is_empty()) else {
            return Some(Pattern { callee, is_action, negated, arguments: Vec::new(), span });
        };
        let arguments = (0..self.robot.callees[callee].parameters.len()).map(|index| {
            let parameter = &self.robot.callees[callee].parameters[index];
            match given.get(index) {
                Some(tree::Expr { kind: ExprKind::Name(name), .. }) if name == "_" => Some(None),
                Some(argument) => {
                    let value = self.constant(argument, parameter.ty)?;
                    self.admit(callee, index, TypedExpr::Literal(value), argument.span)?
                        .literal()
                        .map(Some)
                }
                None => parameter.default.map(Some),
            }
        });
        let arguments = arguments.collect::<Vec<_>>().into_iter().collect::<Option<_>>()?;
        Some(Pattern { callee, is_action, negated, arguments, span })
    }
}
