//! Any expression, and names.

use crate::diagnostic::{Code, Report};
use crate::ir::{Scalar, Type, TypeForm};
use crate::resolve::resolver::Resolver;
use crate::resolve::typed::{MaybeTyped, TypedExpr, literal};
use crate::source::Span;
use crate::syntax::view::{ExprForm, ExprView};

impl<'a> Resolver<'a> {
    pub fn expression(&mut self, expr: ExprView<'a>) -> MaybeTyped {
        self.hinted(expr, None)
    }

    pub fn hinted(&mut self, expr: ExprView<'a>, hint: Option<Type>) -> MaybeTyped {
        let span = expr.span;
        match expr.form() {
            ExprForm::Integer(number) => self.integer_literal(number, hint, span),
            ExprForm::Float(number) => self.float_literal(&number, hint, span),
            ExprForm::Duration(value) => self.duration(value, span),
            ExprForm::Bool(value) => literal(Scalar::Bool(value)),
            ExprForm::Str(text) => {
                let text = self.catalog.intern(&text);
                literal(hint.and_then(|ty| self.refit(text, ty)).unwrap_or(text))
            }
            ExprForm::Name(name) => self.name(name, hint, span),
            ExprForm::Path(path) => literal(self.path_value(&path)?),
            ExprForm::PathCall(path, arguments) => self.path_call(&path, &arguments, span),
            ExprForm::Call(call) if self.is_built_in(call.name.text, hint) => {
                self.built_in_call(&call, hint)
            }
            ExprForm::Call(call) => self.question(&call),
            ExprForm::Struct(fields) => self.struct_literal(&fields, span),
            ExprForm::Array(items) => self.array(&items, hint, span),
            ExprForm::Repeat { value, length } => self.repeat(value, length, hint, span),
            ExprForm::Field(owner, name) => self.field(owner, name, span),
            ExprForm::Index { list, index } => self.item(list, index, span),
            ExprForm::Method(receiver, call) => self.method(receiver, &call, hint, span),
            ExprForm::Not(operand) => self.not(operand, hint, span),
            ExprForm::Negate(operand) => self.negate(operand, hint, span),
            ExprForm::Cast(operand, target) => self.cast(operand, target, span),
            ExprForm::Binary(operator, operands) => self.binary(operator, operands, hint, span),
        }
    }

    /// An expression that has to be of type `wanted`.
    pub fn expect(&mut self, expr: ExprView<'a>, wanted: Type) -> Option<TypedExpr> {
        let typed = self.hinted(expr, Some(wanted))?;
        self.require(expr, typed, wanted)
    }

    pub fn require(
        &mut self,
        expr: ExprView<'a>,
        typed: (TypedExpr, Type),
        wanted: Type,
    ) -> Option<TypedExpr> {
        match typed {
            (typed, found) if found == wanted => Some(typed),
            (typed, Type::Str) if self.catalog.is_string(wanted) => {
                Some(self.build(wanted, vec![typed], expr.span)?.0)
            }
            _ if wanted == Type::Float && self.scope.is_meant_as_float(expr) => None,
            (_, found) => self.error(self.mismatch(expr, wanted, found)),
        }
    }

    /// An expression of any integer type.
    pub fn any_integer(&mut self, expr: ExprView<'a>) -> MaybeTyped {
        match self.hinted(expr, Some(Type::Int))? {
            typed if typed.1.is_integer() => Some(typed),
            (_, found) => self.error(self.mismatch(expr, Type::Int, found)),
        }
    }

    /// Looks for errors in an expression whose wanted type is not known.
    pub fn check_alone(&mut self, expr: ExprView<'a>) {
        let was_blind = std::mem::replace(&mut self.lacks_hint, true);
        if !self.is_lone_integer(expr) {
            self.expression(expr);
        }
        self.lacks_hint = was_blind;
    }

    pub fn name(&mut self, name: &str, hint: Option<Type>, span: Span) -> MaybeTyped {
        if let Some((local, ty)) = self.visible_state(name) {
            self.refuse_hidden_state(name, span);
            return Some((TypedExpr::Local(local), ty?));
        }
        if let Some(binding) = self.scope.find(name) {
            binding.is_read = true;
            let (local, ty) = (binding.local, binding.ty?);
            if let Some(index) = binding.constant {
                return self.fitted(Scalar::Int(index), false, hint, span);
            }
            if self.wants_constant {
                let report = Report::new(
                    Code::TypeMismatch,
                    span,
                    format!("expected a constant, found the variable `{name}`"),
                );
                return self.error(
                    report.help("use a literal, a `const` or the index of a `parallel for`; a parameter is never a constant"),
                );
            }
            self.reports.extend(self.scope.note_use(name, span, false));
            return Some((TypedExpr::Local(local), ty));
        }
        if let Some(index) = self.items.constants.find(name) {
            let constant = self.items.values[index]?;
            return self.fitted(constant.value, constant.is_lone_integer, hint, span);
        }
        if name == "None" {
            return self.none(hint, span);
        }
        let report = self.unknown_value(name, span)?;
        self.error(report)
    }

    /// The full name of a variant that is called `name`, in any enum.
    pub fn variant_named(&self, name: &str) -> Option<&str> {
        let lists = self.catalog.types.iter().filter_map(|it| {
            if let TypeForm::Enum(variants) = &it.form { Some(variants) } else { None }
        });
        lists.flatten().take(10_000).find(|it| it.name == name).map(|it| it.full_name.as_str())
    }

    /// The report for a name that is not in scope, unless a syntax error may be the cause.
    pub fn unknown_value(&mut self, name: &str, span: Span) -> Option<Report> {
        let is_misplaced = self.scope.is_misnested && self.scope.ended.contains_key(name);
        let is_in_doubt =
            is_misplaced || self.scope.doubts.covers(name) || self.doubts.covers(name);
        (!is_in_doubt).then(|| self.explain_unknown_value(name, span))
    }

    fn explain_unknown_value(&mut self, name: &str, span: Span) -> Report {
        let report = Report::new(
            Code::UnknownName,
            span,
            format!("there is no variable or constant `{name}`"),
        );
        if let Some(&declared) = self.scope.ended.get(name) {
            return report
                .related(declared, "this one lives only to the end of its block")
                .help("declare it before that block");
        }
        if let Some((state, ..)) = self.states.get(name) {
            return report.related(state.span, "this `state` exists only in proofs").help(
                "test it in an `assert`; for the run itself, keep a variable or ask the robot",
            );
        }
        if name == "result" && self.scope.for_proofs.is_some() {
            return report
                .help("only the assignments of a call that has an answer can use `result`");
        }
        if name == "_" {
            return report.help("a result may be ignored: leave out `_ =`");
        }
        if self.callees.contains_key(name) {
            return report.help(format!("to ask the robot, call it: `{name}()`"));
        }
        if let Some(variant) = self.variant_named(name) {
            return report.help(format!("a variant comes after its enum: write `{variant}`"));
        }
        if let Some(id) = self.items.types.peek(name) {
            let is_enum = matches!(self.items.declared[id], Some(Type::Enum(_)));
            return report.help(format!(
                "`{name}` is a type: a value of it is written `{name}{}`",
                if is_enum { "::…" } else { " { … }" }
            ));
        }
        let names = self.scope.names().chain(self.items.constants.names()).chain(["true", "false"]);
        let states = self.specification.states.iter().filter(|_| self.scope.for_proofs.is_some());
        let names =
            names.map(|it| it as &str).chain(states.map(|it| self.locals[it.0].name.as_str()));
        let help = self.speller.did_you_mean(name, names.filter(|other| *other != name));
        report.help(help.unwrap_or_else(|| {
            "declare it with `const` (or in a block, `var`), or put it in double quotes if it is a string".into()
        }))
    }
}
