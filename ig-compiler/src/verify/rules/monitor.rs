//! Each rule as a machine with one flag, which events raise and lower.
//!
//! For `rule never Drive between Extend and Retract`, `Extend` raises the flag, `Retract` lowers
//! it, and a `Drive` while it is up breaks the rule. For `rule Drive requires Clear since Turn`, the
//! flag starts up, `Clear` lowers it and `Turn` raises it. A flag that is up is called danger.

use crate::explore::{CallEvent, Response};
use crate::ir::{Pattern, Program, RuleForm, SafetyRule, Scalar};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PatternMatch {
    No,
    /// It depends on an argument that is not known.
    Maybe,
    Yes,
}

pub fn matches(program: &Program, patterns: &[Pattern], event: &CallEvent) -> PatternMatch {
    let mut best = PatternMatch::No;
    for pattern in patterns.iter().filter(|pattern| pattern.callee == event.callee) {
        let is_event = match event.response {
            Response::Answer(Some(Scalar::Bool(answer))) if !pattern.is_action => {
                answer != pattern.negated
            }
            Response::Answer(_) => true,
            // An action that fails may have half happened. A condition that fails is no event.
            Response::Failed => pattern.is_action,
        };
        let arguments = pattern.arguments.iter().zip(&event.arguments).map(|(&wanted, &given)| {
            match wanted.map_or(Some(true), |_| program.are_equal(wanted, given)) {
                Some(true) => PatternMatch::Yes,
                Some(false) => PatternMatch::No,
                None => PatternMatch::Maybe,
            }
        });
        best =
            best.max(arguments.fold(
                if is_event { PatternMatch::Yes } else { PatternMatch::No },
                PatternMatch::min,
            ));
    }
    best
}

/// Whether the flag is up.
pub type Danger = bool;

pub fn at_start(rule: &SafetyRule) -> Danger {
    rule.form == RuleForm::Requires
}

pub fn breaks(program: &Program, rule: &SafetyRule, danger: Danger, event: &CallEvent) -> bool {
    danger
        && rule.form != RuleForm::After
        && matches(program, &rule.patterns[0], event) != PatternMatch::No
}

/// The danger after an event. If it is unknown whether a pattern matched, assume danger: whatever
/// follows is then judged at least as strictly.
pub fn after(program: &Program, rule: &SafetyRule, danger: Danger, event: &CallEvent) -> Danger {
    let first = if rule.form == RuleForm::After { 0 } else { 1 };
    let (sets, clears) = (
        matches(program, &rule.patterns[first], event),
        matches(program, &rule.patterns[first + 1], event),
    );
    let next = if rule.form == RuleForm::Requires {
        sets != PatternMatch::Yes && (danger || clears != PatternMatch::No)
    } else {
        sets != PatternMatch::No || danger && clears != PatternMatch::Yes
    };
    next || danger && event.response == Response::Failed
}
