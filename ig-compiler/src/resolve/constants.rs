//! Constants.

use super::items::{Constant, ConstantId};
use super::resolver::Resolver;
use crate::diagnostic::{Code, Report};
use crate::ir::{Options, PublicConstant, Scalar, Type};
use crate::syntax::view::{ConstantView, ExprView, Name};
use heck::ToShoutySnakeCase;

impl<'a> Resolver<'a> {
    pub(super) fn define_constant(&mut self, id: ConstantId) {
        let &ConstantView { ty, value, .. } = self.items.constants.all[id];
        let is_lone_integer = self.is_lone_integer(value);
        let typed = match ty.map(|ty| self.ty(ty)) {
            Some(Some(ty)) => self.expect(value, ty),
            Some(None) => return self.check_alone(value),
            None => self.expression(value).map(|(typed, _)| typed),
        };
        let is_loose = ty.is_none() && self.firmness(value).is_loose();
        self.items.values[id] = typed.and_then(|it| it.literal()).map(|value| Constant {
            value,
            is_lone_integer,
            is_loose,
        });
    }

    /// Each `pub const` that is not generated beside an `extern_robot` already.
    pub(super) fn public_constants(&mut self, options: &Options) -> Vec<PublicConstant> {
        let elsewhere =
            if options.extern_robot.is_some() { self.files_of_robot() } else { Vec::new() };
        let mut constants = Vec::new();
        for (id, view) in self.items.constants.all.clone().entries().filter(|it| it.1.is_public) {
            let (Name { text, span }, Some(Constant { value, .. })) =
                (view.name, self.items.values[id])
            else {
                continue;
            };
            self.items.constants.note_use(id);
            // In Rust it would turn each binding of that name into a pattern.
            if text.contains(char::is_lowercase) || !text.contains(char::is_uppercase) {
                let report =
                    Report::new(Code::NameClash, span, "a `pub const` is named in capitals");
                let name = Some(text.to_shouty_snake_case())
                    .filter(|it| it.starts_with(char::is_uppercase));
                self.report(
                    report.help(format!("name it `{}`", name.as_deref().unwrap_or("LIMIT"))),
                );
            } else if self.catalog.is_owning(value.ty()) {
                let message =
                    format!("{} cannot be a Rust constant", self.catalog.with_article(value.ty()));
                self.report(
                    Report::new(Code::TypeMismatch, span, message)
                        .help("remove the `pub`, or use `str` and arrays"),
                );
            } else if !elsewhere.contains(&span.file) {
                constants.push(PublicConstant {
                    name: text.into(),
                    span,
                    docs: view.docs.clone(),
                    value,
                });
            }
        }
        constants
    }

    /// The value of an expression that may hold only literals and constants.
    pub(super) fn constant(&mut self, expr: ExprView<'a>, ty: Type) -> Option<Scalar> {
        self.as_constant(|this| this.expect(expr, ty)?.literal())
    }

    pub(super) fn as_constant<T>(&mut self, resolve: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.wants_constant, true);
        let value = resolve(self);
        self.wants_constant = before;
        value
    }

    /// The same, for an `i64`.
    pub(super) fn integer(&mut self, expr: ExprView<'a>) -> Option<i64> {
        let value = self.as_constant(|this| {
            this.any_integer(expr).and_then(|it| this.widened(it, expr.span))?.literal()
        });
        value.map(|value| value.bits().cast_signed())
    }
}
