//! A rule as a machine with one flag, which calls raise and lower.
//!
//! For `rule never Drive between Extend and Retract`, `Extend` raises the flag, `Retract` lowers it, and
//! a `Drive` while it is up breaks the rule. For `rule Drive requires Clear since Turn`, the flag starts up,
//! `Clear` lowers it and `Turn` raises it. An action raises it when it starts and however it ends, and
//! lowers it only when it succeeds. A condition does either when it answers.

use super::executor::Executor;
use super::memory::{CallUnderWay, Flag};
use super::question::{BreachKind, Finale, Goal};
use super::run::{Bearing, CallEnd};
use crate::ir::meaning::Domain;
use crate::ir::{CallKind, Pattern, RobotCall, RuleForm};
use crate::unknowns::Term;

/// Whether a call that matches these patterns raises the flag, and whether it lowers it.
fn moves(form: RuleForm, [a, b, c]: [bool; 3]) -> (bool, bool) {
    match form {
        RuleForm::Requires => (c && !b, b),
        RuleForm::Never => (b, c && !b),
        RuleForm::After | RuleForm::Finally => (a, b && !a),
    }
}

impl CallUnderWay {
    fn matched(&self, answer: bool) -> [bool; 3] {
        self.matches.map(|it| it[usize::from(answer)])
    }
}

impl Executor<'_> {
    pub fn begin_rule(&mut self) {
        if let Goal::Rule { form: RuleForm::Requires, .. } = self.slice.question.goal {
            self.memory.flag = Flag::Danger;
        }
    }

    fn fits(&mut self, pattern: &Pattern, call: &RobotCall) -> bool {
        let parameters = &self.program.robot.callees[call.callee].parameters;
        pattern.arguments.iter().zip(&call.arguments).zip(parameters).all(
            |((wanted, &given), parameter)| {
                wanted.is_none_or(|wanted| {
                    let terms = [self.operand(given), self.literal(wanted)];
                    self.reasoner.are_equal(parameter.ty, terms, self.catalog)
                })
            },
        )
    }

    pub fn start_for_rule(&mut self, call: &RobotCall, open: &mut CallUnderWay) {
        let Goal::Rule { rule, form, robot } = self.slice.question.goal else { return };
        for (patterns, matches) in rule.patterns.iter().zip(&mut open.matches) {
            for pattern in
                patterns.iter().filter(|it| it.callee == call.callee && open.robot == robot)
            {
                if self.fits(pattern, call) {
                    matches[0] |= pattern.is_action || pattern.negated;
                    matches[1] |= !pattern.negated;
                }
            }
        }
        if open.matches == [[false; 2]; 3] {
            return;
        }
        let is_action = self.is_action(open);
        if is_action {
            self.test(form, open, true);
        }
        if form == RuleForm::Never {
            self.look_for_overlap(open);
        }
        if is_action && moves(form, open.matched(true)).0 {
            self.raise(open.start);
        } else if form == RuleForm::Finally
            && open.matches[1] != [false; 2]
            && self.memory.flag == Flag::Danger
        {
            self.memory.flag = Flag::Tried;
        }
    }

    fn is_action(&self, call: &CallUnderWay) -> bool {
        self.program.robot.callees[call.callee].kind == CallKind::Action
    }

    /// A condition only breaks the rule once it has given the answer that its pattern names.
    fn look_for_overlap(&mut self, new: &mut CallUnderWay) {
        for position in 0..self.memory.calls.len() {
            let other = self.memory.calls[position].clone();
            if new.matches[0] != [false; 2] && other.matches[1][1] && self.is_action(&other) {
                new.overlapped = Some(other.vertex);
                if self.is_action(new) {
                    self.breach(new.vertex, BreachKind::Overlap(other.vertex));
                }
            }
            if other.matches[0] != [false; 2] && new.matches[1][1] && self.is_action(new) {
                self.memory.calls[position].overlapped = Some(new.vertex);
                if self.is_action(&other) {
                    self.breach(other.vertex, BreachKind::Overlap(new.vertex));
                }
            }
        }
    }

    fn test(&mut self, form: RuleForm, call: &CallUnderWay, answer: bool) {
        if !form.is_about_endings() && call.matched(answer)[0] {
            let kind = call.overlapped.map(BreachKind::Overlap);
            let kind =
                if self.memory.flag == Flag::Safe { kind } else { Some(BreachKind::Pattern) };
            kind.into_iter().for_each(|kind| self.breach(call.vertex, kind));
        }
    }

    fn raise(&mut self, event: usize) {
        self.memory.flag = Flag::Danger;
        self.note_bearing(event, Bearing::Cause);
    }

    pub fn end_for_rule(&mut self, call: &CallUnderWay, end: CallEnd) {
        let Goal::Rule { form, .. } = self.slice.question.goal else { return };
        if call.matches == [[false; 2]; 3] {
            return;
        }
        let (is_action, has_succeeded) = (self.is_action(call), matches!(end, CallEnd::Answer(_)));
        let answer = is_action || end == CallEnd::Answer(Some(Term::TRUE));
        if !is_action && has_succeeded {
            self.test(form, call, answer);
        }
        match moves(form, call.matched(answer)) {
            (true, _) if is_action || has_succeeded => self.raise(call.start),
            (_, true) if has_succeeded => self.memory.flag = Flag::Safe,
            (_, true) if is_action && self.memory.flag != Flag::Safe => {
                self.note_bearing(call.start, Bearing::FailedRemedy)
            }
            _ => {}
        }
    }

    pub fn conclude(&mut self, finale: Finale) {
        let Goal::Rule { form, .. } = self.slice.question.goal else { return };
        let is_broken = match (form, finale, self.memory.flag) {
            (RuleForm::Requires | RuleForm::Never, ..) | (.., Flag::Safe) => false,
            (RuleForm::After, Finale::Fault, _) => false,
            (RuleForm::Finally, Finale::Fail | Finale::Fault, Flag::Tried) => false,
            (RuleForm::After | RuleForm::Finally, ..) => true,
        };
        if is_broken {
            self.breach(self.reasoner.site, BreachKind::Ending(finale));
        }
    }
}
