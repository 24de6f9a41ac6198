//! What an event does to a rule's flag.

use crate::evaluate::binary;
use crate::explore::walker::{Event, Reply};
use crate::graph::{Operator, Pattern, Rule, RuleKind, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Match {
    No,
    /// It depends on an argument that is not known.
    Maybe,
    Yes,
}

pub fn matches(patterns: &[Pattern], event: &Event) -> Match {
    let mut best = Match::No;
    for pattern in patterns.iter().filter(|pattern| pattern.callee == event.callee) {
        let is_event = match event.reply {
            Reply::Answer(Value::Bool(answer)) => answer != pattern.negated,
            Reply::Answer(_) => true,
            // An action that fails may have half happened. A condition that fails is no event.
            Reply::Failed => pattern.is_action,
        };
        let arguments = pattern.arguments.iter().zip(&event.arguments).map(|(&wanted, &given)| {
            match binary(Operator::Equal, wanted, given) {
                _ if wanted == Value::Unknown => Match::Yes,
                Ok(Value::Bool(true)) => Match::Yes,
                Ok(Value::Bool(false)) => Match::No,
                _ => Match::Maybe,
            }
        });
        best = best.max(arguments.fold(if is_event { Match::Yes } else { Match::No }, Match::min));
    }
    best
}

/// Whether the flag has the value at which a rule can break: false for `requires`, else true.
pub type Danger = bool;

pub fn at_start(rule: &Rule) -> Danger {
    rule.kind == RuleKind::Requires
}

pub fn breaks(rule: &Rule, danger: Danger, event: &Event) -> bool {
    danger && rule.kind != RuleKind::After && matches(&rule.patterns[0], event) != Match::No
}

/// The danger after an event. Where that is open it is the worse, since no later event is the
/// safer for it.
pub fn after(rule: &Rule, danger: Danger, event: &Event) -> Danger {
    let first = if rule.kind == RuleKind::After { 0 } else { 1 };
    let (sets, clears) =
        (matches(&rule.patterns[first], event), matches(&rule.patterns[first + 1], event));
    let next = if rule.kind == RuleKind::Requires {
        sets != Match::Yes && (danger || clears != Match::No)
    } else {
        sets != Match::No || danger && clears != Match::Yes
    };
    next || danger && event.reply == Reply::Failed
}
