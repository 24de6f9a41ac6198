//! `var`, `=`, and `+=` and its kin.

use crate::diagnostic::{Code, Report};
use crate::ir::{Operator, Selector, Type};
use crate::resolve::resolver::Resolver;
use crate::resolve::scope::LocalKind;
use crate::resolve::typed::{Block, LocalId, StatementKind, TypedExpr, Update, after};
use crate::source::Span;
use crate::syntax::view::{CallView, ExprForm, ExprView, Name, ValueView, VariableView};

/// The left side of an assignment.
struct Assignee<'a> {
    name: Name<'a>,
    local: LocalId,
    path: Vec<Selector<TypedExpr>>,
    ty: Type,
    /// The struct, if the path ends in one of its fields.
    owner: Option<Type>,
}

impl<'a> Resolver<'a> {
    pub fn declare_variable(&mut self, head: Span, view: VariableView<'a>) -> StatementKind {
        let VariableView { name, value, is_shared, .. } = view;
        let (mut steps, named) = (Block::new(), view.ty.map(|ty| self.ty(ty)));
        let (typed, ty) = match named {
            Some(ty) => (self.expect_result(value, ty, head, &mut steps), ty),
            None => self.result(value, None, head, &mut steps).unzip(),
        };
        let local = self.declare(name, ty, LocalKind::Variable);
        if is_shared {
            self.locals[local].is_shared = true;
            self.note_concurrency(name.span);
        }
        if let Some(binding) = self.scope.find(name.text) {
            (binding.uses.is_exempt, binding.is_read) = (is_shared, view.is_public);
            let is_integer = matches!(value, ValueView::Expr(it) if matches!(it.simple_form(), Some(ExprForm::Integer(..))));
            binding.integer =
                (is_integer && named.is_none() && ty == Some(Type::Int)).then_some(value.span());
        }
        if view.is_public && self.scope.is_graph && self.scope.blocks == 1 {
            self.scope.public_variables.push((
                local,
                view.docs,
                typed.as_ref().and_then(TypedExpr::literal),
            ));
            self.public_names.push((local, name.span));
        } else if view.is_public && !self.scope.is_misnested {
            let report = Report::new(
                Code::Misplaced,
                head,
                "a `pub var` stands at the top level of a graph",
            );
            self.report(
                report.help(
                    "declare it there, and assign to it here; a subgraph can return the value",
                ),
            );
        }
        after(steps, StatementKind::Declare(local, self.or_invalid(typed)), head)
    }

    pub fn assign(
        &mut self,
        head: Span,
        place: ExprView<'a>,
        value: ValueView<'a>,
    ) -> Option<StatementKind> {
        let (mut steps, target) = (Block::new(), self.target(place));
        let first = target
            .as_ref()
            .and_then(|it| self.scope.find(it.name.text)?.integer.map(|first| (it.name, first)));
        let typed = match (first, value) {
            (Some((name, first)), ValueView::Expr(value)) => self.after_integer(name, first, value),
            _ => self.expect_result(value, target.as_ref().map(|it| it.ty), head, &mut steps),
        };
        let (Assignee { name, local, path, owner, .. }, typed) = (target?, typed?);
        if let (Some(owner), Some(&Selector::Field(position)), Some(known)) =
            (owner, path.last(), typed.literal())
        {
            self.fits_field(owner, position, known, value.span()).then_some(())?;
        }
        self.note_assignment(name);
        let kind = if path.is_empty() {
            StatementKind::Assign(local, typed)
        } else {
            StatementKind::Update(Update { local, path, value: typed, combined: None }.into())
        };
        Some(after(steps, kind, head))
    }

    pub fn compound_assign(
        &mut self,
        head: Span,
        place: ExprView<'a>,
        operator: Operator,
        value: ExprView<'a>,
    ) -> Option<StatementKind> {
        let target = self.target(place).filter(|it| self.allows(operator, place, it.ty, value));
        let Some(Assignee { name, local, path, ty, .. }) = target else {
            self.check_alone(value);
            return None;
        };
        self.scope.find(name.text).into_iter().for_each(|binding| binding.is_read = true);
        let (typed, found) = self.hinted(value, Some(ty).filter(|_| !operator.is_shift()))?;
        self.note_assignment(name);
        let (sides, kept) = match typed.literal() {
            _ if path.is_empty() => ([TypedExpr::Local(local), typed], None),
            Some(known) => ([TypedExpr::Placeholder(0), TypedExpr::Literal(known)], Some(typed)),
            None => ([TypedExpr::Placeholder(0), TypedExpr::Placeholder(1)], Some(typed)),
        };
        let [old, new] = sides;
        let (combined, result) =
            self.combine(operator, [(old, ty), (new, found)], [place, value], 1, head)?;
        if result != ty {
            return self.error(self.mismatch(value, ty, found));
        }
        Some(match kept {
            Some(value) => StatementKind::Update(
                Update { local, path, value, combined: Some(combined) }.into(),
            ),
            None => StatementKind::Assign(local, combined),
        })
    }

    /// `list.push(x);` and the like. No method changes its receiver, so this is always an error.
    pub fn method_statement(
        &mut self,
        head: Span,
        receiver: ExprView<'a>,
        call: &CallView<'a>,
    ) -> Option<StatementKind> {
        self.method(receiver, call, None, head)?;
        let report = Report::new(Code::Misplaced, head, "this value is not used");
        self.error(
            report.help(format!("`{}` changes nothing: assign its value with `=`", call.name.text)),
        )
    }

    fn note_assignment(&mut self, name: Name<'a>) {
        self.scope.find(name.text).into_iter().for_each(|binding| binding.assignments += 1);
        self.reports.extend(self.scope.note_use(name.text, name.span, true));
    }

    fn target(&mut self, place: ExprView<'a>) -> Option<Assignee<'a>> {
        let form = place.form();
        let (mut target, selector, ty) = if let ExprForm::Name(text) = form {
            let name = Name { text, span: place.span };
            let (local, ty) = self.assignable(name)?;
            return Some(Assignee { name, local, path: Vec::new(), ty, owner: None });
        } else if let ExprForm::Field(owner, name) = form {
            let target = self.target(owner)?;
            let (position, ty) = self.find_field(target.ty, name)?;
            (Assignee { owner: Some(target.ty), ..target }, Selector::Field(position), ty)
        } else if let ExprForm::Index { list, index } = form {
            let target = self.target(list);
            let (index_type, index, item) =
                self.index(target.as_ref().map(|it| it.ty), list, index)?;
            (Assignee { owner: None, ..target? }, Selector::Item(index_type, index), item)
        } else {
            self.expression(place)?;
            let report =
                Report::new(Code::ReadOnly, place.span, "cannot assign to the value of a method");
            return self.error(report.help("assign to a variable, to a field or to an item"));
        };
        target.path.push(selector);
        Some(Assignee { ty, ..target })
    }

    fn assignable(&mut self, name: Name<'a>) -> Option<(LocalId, Type)> {
        if let Some((local, ty)) = self.visible_state(name.text) {
            return Some((local, ty?));
        }
        let constant = self.constant_span(name.text).map(|span| ("constant", span));
        let report = match self.scope.find(name.text) {
            Some(binding) if binding.role == LocalKind::Variable => {
                return Some((binding.local, binding.ty?));
            }
            binding => match binding.map(|it| (it.role.as_str(), it.name.span)).or(constant) {
                Some((what, declared)) if self.scope.for_proofs.is_some() => {
                    read_only(name, what, declared).help("only a `state` can be assigned here")
                }
                Some((what, declared)) => read_only(name, what, declared),
                None => self.unknown_value(name.text, name.span)?,
            },
        };
        self.error(report)
    }

    /// Resolves a value that is assigned to a variable whose first value was the integer literal at
    /// `first`. In `var x = 0; x = 0.5;` the `0` is probably the mistake, so this reports it once,
    /// and later uses of `x` as an `f64` are accepted.
    fn after_integer(
        &mut self,
        name: Name<'a>,
        first: Span,
        value: ExprView<'a>,
    ) -> Option<TypedExpr> {
        let report = match self.hinted(value, Some(Type::Int))? {
            (typed, Type::Int) => return Some(typed),
            (_, Type::Float) => {
                self.scope.find(name.text)?.is_meant_as_float = true;
                let (name, literal) = (name.text, self.sources.text(first));
                self.mismatch(value, Type::Int, Type::Float)
                    .related(first, format!("this makes `{name}` an `i64`"))
                    .help(format!("start it with `var {name} = {literal}.0;`, or drop the fraction here with `as i64`"))
            }
            (_, found) => self.mismatch(value, Type::Int, found),
        };
        self.error(report)
    }
}

fn read_only(Name { text, span }: Name<'_>, what: &str, declared: Span) -> Report {
    let copy = format!("var my_{} = {text};", text.to_lowercase());
    Report::new(Code::ReadOnly, span, format!("cannot assign to the {what} `{text}`"))
        .related(declared, "declared here")
        .help(format!("copy it into a variable of another name: `{copy}`"))
}
