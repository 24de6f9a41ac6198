//! `fail`, `retry`, and the arms of a `try`.

use crate::diagnostic::{Code, Report};
use crate::ir::{FailForm, FailureQuery, Type};
use crate::resolve::resolver::Resolver;
use crate::resolve::scope::LocalKind;
use crate::resolve::typed::{Rescue, StatementKind, TypedExpr};
use crate::source::Span;
use crate::syntax::view::{BlockView, CatchView, CaughtView, ExprView, Name, PatternForm};
use std::collections::HashSet;

impl<'a> Resolver<'a> {
    pub fn fail(&mut self, head: Span, reason: Option<ExprView<'a>>) -> StatementKind {
        let typed = match reason {
            None => self.caught_code(head).map(|code| (FailForm::Again, code)),
            Some(reason) => match self.hinted(reason, Some(Type::Str)) {
                Some((typed, Type::Str)) => Some((FailForm::Reason, typed)),
                Some((typed, Type::Enum(id))) => Some((FailForm::Variant(id), typed)),
                Some((_, found)) => self.error(self.mismatch(reason, Type::Str, found).help(if self.catalog.is_string(found) {
                    "a fault holds no text of its own: fail with a literal or an enum's value, and pass the `String` to an action first"
                } else {
                    "`fail` takes a string in double quotes, or an enum's value"
                })),
                None => None,
            },
        };
        let (form, typed) = typed.unzip();
        StatementKind::Fail(form.unwrap_or(FailForm::Reason), self.or_invalid(typed))
    }

    /// The local in which the innermost arm keeps its failure.
    fn caught_code(&mut self, head: Span) -> Option<TypedExpr> {
        let Some(known) = self.scope.rescues.pop() else {
            let report =
                Report::new(Code::Misplaced, head, "`fail;` is outside any `else` of a `try`")
                    .help("give a reason, as in `fail \"the door is shut\";`");
            self.reports.extend((!self.scope.is_misnested).then_some(report));
            return None;
        };
        let code = known.unwrap_or_else(|| self.new_local("caught", Some(Type::Int), head));
        self.scope.rescues.push(Some(code));
        Some(TypedExpr::Local(code))
    }

    pub fn rescues(&mut self, views: &[CatchView<'a>]) -> Vec<Rescue> {
        let (mut caught, mut catches_all) = (HashSet::new(), false);
        let each = |view: &CatchView<'a>| {
            let (rescue, is_whole) = self.scoped(|this| this.rescue(view));
            let is_caught = |test: &FailureQuery| {
                caught.contains(test)
                    || matches!(*test, FailureQuery::IsVariant(ty, _) if caught.contains(&FailureQuery::IsVariant(ty, None)))
            };
            if is_whole
                && (catches_all || !rescue.tests.is_empty() && rescue.tests.iter().all(is_caught))
            {
                let report = Report::new(Code::Unused, view.head, "this arm never runs")
                    .label("the arms before it catch all that it would");
                self.report(report.help("remove it, or move it before them"));
            }
            catches_all |= is_whole && rescue.tests.is_empty();
            caught.extend(rescue.tests.iter().copied());
            rescue
        };
        views.iter().map(each).collect()
    }

    /// With whether its head is free of errors.
    fn rescue(&mut self, CatchView { head, caught, block }: &CatchView<'a>) -> (Rescue, bool) {
        let (tests, binding) = match caught {
            CaughtView::Everything => (Some(Vec::new()), None),
            CaughtView::Listed(listed)
                if listed.iter().any(|it| matches!(it.0, PatternForm::Wildcard)) =>
            {
                (Some(Vec::new()), None)
            }
            CaughtView::Listed(listed) => (
                Vec::from_iter(listed.iter().map(|(form, span)| self.caught(form, *span)))
                    .into_iter()
                    .collect(),
                None,
            ),
            &CaughtView::Bound { name, ty } => {
                let id =
                    self.named_type(ty).and_then(|found| self.failure_type(found, ty.span)?.id());
                let local = self.declare(name, id.map(Type::Enum), LocalKind::Binding);
                (
                    id.map(|id| vec![FailureQuery::IsVariant(id, None)]),
                    id.filter(|_| name.text != "_").map(|id| (local, id)),
                )
            }
        };
        let is_whole = tests.is_some();
        self.scope.has_errors |= !is_whole;
        self.scope.rescues.push(None);
        let (block, code) = (self.block(*block), self.scope.rescues.pop().flatten());
        (Rescue { head: *head, tests: tests.unwrap_or_default(), binding, code, block }, is_whole)
    }

    fn failure_type(&mut self, ty: Type, span: Span) -> Option<Type> {
        if let Type::Enum(_) = ty {
            return Some(ty);
        }
        let report = Report::new(
            Code::TypeMismatch,
            span,
            format!("an arm cannot catch {}", self.catalog.with_article(ty)),
        );
        self.error(report.help("`fail` with an enum's value, and name that here; a plain `else { … }` catches everything"))
    }

    fn caught(&mut self, form: &PatternForm<'a>, span: Span) -> Option<FailureQuery> {
        let value = if let PatternForm::Path(path) = form {
            self.path_value(path)?
        } else if let &PatternForm::Name(name) = form {
            if let Some(id) = self.items.constants.find(name.text) {
                self.items.values[id]?.value
            } else {
                return self.caught_by_name(name);
            }
        } else {
            self.catalog.intern("")
        };
        let id = self.failure_type(value.ty(), span)?.id()?;
        Some(FailureQuery::IsVariant(id, Some(value.bits() as u32)))
    }

    /// A call, or an enum.
    fn caught_by_name(&mut self, name @ Name { text, span }: Name<'a>) -> Option<FailureQuery> {
        if self.callees.contains_key(text) {
            return self.callee(name, None).map(FailureQuery::IsFrom);
        }
        if self.items.types.peek(text).is_some() {
            let id = self.named_type(name).and_then(|ty| self.failure_type(ty, span))?.id()?;
            return Some(FailureQuery::IsVariant(id, None));
        }
        let help = match self.variant_named(text) {
            Some(variant) => format!("a variant comes after its enum: write `{variant}`"),
            None if self.items.subgraphs.peek(text).is_some() => {
                "name the robot's calls in it, or put the `call` in a `try` of its own".into()
            }
            None if text.starts_with(char::is_lowercase) => {
                format!("to get the value, name its enum too, as in `else {text}: Trouble`")
            }
            None => return self.callee(name, None).map(FailureQuery::IsFrom),
        };
        let report =
            Report::new(Code::UnknownName, span, format!("the robot has no call `{text}`"))
                .help(help);
        self.reports.extend((!self.doubts.covers(text)).then_some(report));
        self.scope.doubts.add_name(text);
        None
    }

    pub fn retry(&mut self, attempts: ExprView<'a>, block: BlockView<'a>) -> StatementKind {
        let count = match self.integer(attempts) {
            Some(count @ 1..) => Some(count),
            Some(_) => self.error(
                Report::new(Code::OutOfRange, attempts.span, "`retry` needs at least 1 attempt")
                    .help("the number counts the first attempt too"),
            ),
            None => None,
        };
        self.scope.has_errors |= count.is_none();
        StatementKind::Retry(count.unwrap_or(1), self.block(block))
    }
}
