//! What is written for proofs alone: `state`, the contracts of calls, and `assert`.

use super::items::{TypedLocal, defined_twice};
use super::resolver::Resolver;
use super::scope::{LexicalScope, LocalKind};
use super::typed::{LocalId, Statement, StatementKind, TypedContract};
use crate::diagnostic::{Code, Report};
use crate::ir::{Bound, CallKind, CalleeId, ContractText, RangeCheck, Scalar, Type};
use crate::source::Span;
use crate::syntax::spacing::has_space;
use crate::syntax::view::{DeclarationView, ExprView, Name, StateView, StatementView, ValueView};
use crate::syntax::{SyntaxKind, Token};
use std::mem;

/// The most assignments of one call. A proof tries every part of them that may have happened.
const MOST_EFFECTS: usize = 32;

const IN_ASSERT: &str = "an `assert`";

impl<'a> Resolver<'a> {
    /// Adds a `state`. Another file may repeat one, if it says the same.
    pub(super) fn state(&mut self, view: &StateView<'a>, is_from_sealed_plan: bool) {
        let (name, errors, typed) = (view.name, self.reports.len(), self.state_value(view));
        let text = typed.as_ref().map_or(String::new(), |(ty, initial, bound)| {
            let initial = initial.map(|it| format!(" = {}", self.catalog.show(it)));
            let (ty, bound) = (self.catalog.name(*ty), self.catalog.show_bound(bound.as_ref()));
            format!("state {}: {ty}{bound}{}", name.text, initial.unwrap_or_default())
        });
        if let Some((first, _, earlier)) = self.states.get(name.text) {
            let is_repeat = first.span.file != name.span.file && *earlier == text;
            self.reports
                .extend((!is_repeat).then(|| defined_twice(name.text, name.span, first.span)));
        } else if let Some(first) = self.constant_span(name.text) {
            self.report(defined_twice(name.text, name.span, first));
        } else if is_from_sealed_plan {
            let message = format!("the robot has no state `{}`", name.text);
            let report = Report::new(Code::UnknownName, name.span, message);
            self.report(report.help("a plan cannot add to its robot: remove this declaration"));
        } else {
            let ty = typed.as_ref().map(|it| it.0);
            let local = self.new_local(name.text, ty, name.span);
            self.locals[local].is_state = true;
            self.robot.states.push(text.clone());
            self.states.insert(name.text, (name, (local, ty), text));
            self.specification.has_errors |= typed.is_none();
            self.specification.states.extend(typed.map(|(_, value, bound)| (local, value, bound)));
        }
        self.specification.has_errors |= self.reports.len() > errors;
    }

    fn state_value(
        &mut self,
        view: &StateView<'a>,
    ) -> Option<(Type, Option<Scalar>, Option<Bound>)> {
        let Some(ty) = view.ty else {
            let value = self.as_constant(|this| this.expression(view.value?))?.0.literal()?;
            return Some((value.ty(), Some(value), None));
        };
        let ty = self.ty(ty)?;
        let bound = self.bound(view.bound.as_ref(), ty)?;
        let Some(first) = view.value else { return Some((ty, None, bound)) };
        let value = self.constant(first, ty)?;
        let check = RangeCheck::of_ranges(view.name.text, ty, bound.as_ref(), &self.catalog);
        let declared =
            format!("state {}{}", view.name.text, self.catalog.show_bound(bound.as_ref()));
        self.passes(&check, value, first.span, &declared).then_some((ty, Some(value), bound))
    }

    pub(super) fn visible_state(&self, name: &str) -> Option<TypedLocal> {
        self.scope.for_proofs.filter(|_| !self.wants_constant)?;
        Some(self.states.get(name)?.1)
    }

    /// A graph may use a `state`'s name for something else, since it cannot see that. An `assert` sees both.
    pub(super) fn refuse_hidden_state(&mut self, name: &str, span: Span) {
        let other = self.scope.find(name).map(|it| it.name.span).or(self.constant_span(name));
        if let (Some(other), Some(IN_ASSERT), Some((state, ..))) =
            (other, self.scope.for_proofs, self.states.get(name))
        {
            let report = Report::new(Code::NameClash, span, format!("`{name}` names two things"))
                .related(state.span, "this `state`")
                .related(other, "and this")
                .help("rename the one that is not the robot's");
            self.report(report);
            self.scope.has_errors = true;
        }
    }

    pub(super) fn contract(&mut self, view: &DeclarationView<'a>) {
        let Some(span) = view.contract() else { return };
        let Some(&Some(callee)) = self.callees.get(view.name.text) else {
            return self.specification.has_errors = true;
        };
        let errors = self.reports.len();
        let scope = mem::replace(&mut self.scope, LexicalScope::new(false));
        let wants_constant = mem::replace(&mut self.wants_constant, false);
        self.scope.for_proofs = Some("a `robot` block");
        let contract = self.typed_contract(callee, view);
        self.wants_constant = wants_constant;
        let has_errors = mem::replace(&mut self.scope, scope).has_errors;
        let text = self.contract_text(span);
        let declared = &mut self.robot.callees[callee];
        if declared.span == view.name.span {
            declared.contract = Some(text);
            self.specification.contracts.push(contract);
        } else if declared.contract.as_ref().is_none_or(|first| first.portable != text.portable) {
            let report = defined_twice(view.name.text, view.name.span, declared.span);
            self.report(report.help("remove this one, or repeat the first exactly"));
        }
        self.specification.has_errors |= has_errors || self.reports.len() > errors;
    }

    fn typed_contract(&mut self, callee: CalleeId, view: &DeclarationView<'a>) -> TypedContract {
        let mut parameters = Vec::new();
        for (position, parameter) in view.parameters.iter().enumerate() {
            let ty = self.robot.callees[callee].parameters.get(position).map(|it| it.ty);
            parameters.push(self.name_in_contract(parameter.name, ty));
        }
        let mut clauses = Vec::new();
        for clause in &view.clauses {
            if view.kind != CallKind::Action {
                let message = format!("{} may be asked at any time", view.kind.with_article());
                let report = Report::new(Code::Misplaced, clause.span, message);
                self.report(report.help("only an action has `requires` and `keeps`: remove this"));
            }
            clauses.push((clause.span, clause.is_kept, self.value(clause.test, Type::Bool)));
        }
        let answer = self.robot.callees[callee].result.filter(|_| view.effects.is_some());
        let result =
            answer.map(|ty| self.name_in_contract(Name { text: "result", ..view.name }, Some(ty)));
        let mut effects = Vec::new();
        for (head, statement) in view.effects.into_iter().flat_map(|block| block.statements()) {
            let kind = self.effect(head, statement, effects.len());
            self.scope.has_errors |= kind.is_none();
            effects.extend(kind.map(|kind| Statement { kind, head }));
        }
        TypedContract { callee, parameters, result, clauses, effects }
    }

    fn name_in_contract(&mut self, name: Name<'a>, ty: Option<Type>) -> LocalId {
        if let Some((state, ..)) = self.states.get(name.text) {
            let report = defined_twice(name.text, name.span, state.span);
            self.report(report.help("a parameter and a `state` cannot share a name: rename one"));
        }
        self.declare(name, ty, LocalKind::Parameter)
    }

    #[expect(clippy::wildcard_enum_match_arm, reason = "no other statement is allowed")]
    fn effect(
        &mut self,
        head: Span,
        view: StatementView<'a>,
        earlier: usize,
    ) -> Option<StatementKind> {
        match view {
            _ if earlier == MOST_EFFECTS => {
                let message = format!("a call has more than {MOST_EFFECTS} assignments");
                let report = Report::new(Code::LimitExceeded, head, message);
                self.error(report.help("keep what changes together in one struct or array"))
            }
            StatementView::Assign { place, value: value @ ValueView::Expr(_) } => {
                self.assign(head, place, value)
            }
            StatementView::Compound { place, operator, value } => {
                self.compound_assign(head, place, operator, value)
            }
            StatementView::Broken(_) => None,
            _ => {
                let message = "the block of a declaration only assigns to the robot's `state`";
                self.error(Report::new(Code::Misplaced, head, message).help(
                    "write assignments such as `doses += 1;`, and in place of an `if`, `seen = seen || result;`",
                ))
            }
        }
    }

    fn contract_text(&mut self, span: Span) -> ContractText {
        let (trees, mut portable, mut previous) = (self.trees, String::new(), None);
        for token in trees[span.file].code_in(span) {
            if previous.replace(token).is_some_and(|previous| has_space(previous, token)) {
                portable.push(' ');
            }
            portable += self.portable_constant(token).as_deref().unwrap_or(token.text());
        }
        ContractText { shown: trees[span.file].tidy(span), portable }
    }

    /// If the token names a constant: a name for its value, which no plan's own constant clashes with.
    fn portable_constant(&mut self, token: Token<'_>) -> Option<String> {
        let around = token.parent().parent();
        let is_value = around.kind() == SyntaxKind::reference && around.span() == token.span();
        let is_shorthand =
            around.kind() == SyntaxKind::initializer && around.span() == token.span();
        let id = self.items.constants.peek(token.text()).filter(|_| is_value || is_shorthand)?;
        let constant = self.items.values[id]?;
        let (ty, value) =
            (self.catalog.name(constant.value.ty()), self.catalog.show(constant.value));
        let item =
            if constant.is_loose { format!(" = {value};") } else { format!(": {ty} = {value};") };
        let known = &mut self.robot.contract_constants;
        let same = known.iter().position(|it| {
            it.trim_start_matches(|it| it != ':' && it != '=').trim_start() == item.trim_start()
        });
        let name = format!("_CONSTANT_{}", same.unwrap_or(known.len()));
        known.extend(same.is_none().then(|| format!("const {name}{item}")));
        Some(if is_shorthand { format!("{}: {name}", token.text()) } else { name })
    }

    pub(super) fn assertion(&mut self, head: Span, test: ExprView<'a>) -> StatementKind {
        if self.sources.text(head).starts_with("assert!(") {
            let report = Report::new(Code::Syntax, head, "`assert` is a statement, not a macro");
            self.report(
                report.help(
                    "remove the `!`, or for a test that has to be false, write `assert !(…)`",
                ),
            );
            self.scope.has_errors = true;
        }
        (self.scope.for_proofs, self.has_asserts) = (Some(IN_ASSERT), true);
        let test = self.value(test, Type::Bool);
        self.scope.for_proofs = None;
        StatementKind::Assert(test)
    }

    pub(super) fn call_in_proof(&self, what: &str, span: Span) -> Report {
        let report = Report::new(Code::Misplaced, span, format!("{what} cannot make a call"));
        report.note("it is checked when the graph is built, and never runs").help(
            if self.scope.blocks == 0 {
                "keep the answer in a `state`, as in `sensor Battery() -> f64 { charge = result; }`"
            } else {
                "keep the answer in a variable first"
            },
        )
    }
}
