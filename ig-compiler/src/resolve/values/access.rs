//! The fields of structs, and the items of lists.

use crate::diagnostic::{Code, Report, list};
use crate::ir::{DataOperator, IntType, Scalar, Type, TypeForm};
use crate::resolve::resolver::Resolver;
use crate::resolve::typed::{MaybeTyped, TypedExpr};
use crate::source::Span;
use crate::syntax::view::{ExprView, Name};

impl<'a> Resolver<'a> {
    pub fn field(&mut self, owner: ExprView<'a>, name: Name<'a>, span: Span) -> MaybeTyped {
        let (typed, ty) = self.expression(owner)?;
        if let Some(report) = self.undeclared_sensor(owner) {
            return self.error(report);
        }
        let (position, _) = self.find_field(ty, name)?;
        self.data(DataOperator::Field(position), ty, vec![typed], span)
    }

    /// The position and the type of a field of `ty`.
    pub fn find_field(&mut self, ty: Type, Name { text, span }: Name<'a>) -> Option<(u32, Type)> {
        let fields = self.catalog.fields(ty);
        if let Some(position) = fields.iter().position(|field| field.name == text) {
            return Some((position as u32, fields[position].ty));
        }
        let names = || fields.iter().map(|field| field.name.as_str());
        let help = match self.catalog.form(ty) {
            Some(TypeForm::Struct(_)) if !fields.is_empty() => self.speller.did_you_mean(text, names())
                .unwrap_or_else(|| format!("it has {}", list(names().map(|name| format!("`{name}`")), "and"))),
            Some(TypeForm::Host(_)) => "a graph only stores a host's value and passes it on: declare a `sensor` that reads this from it".into(),
            _ if matches!(text, "len" | "is_some" | "is_none" | "is_empty" | "abs") => format!("it is a method: write `{text}()`"),
            Some(TypeForm::Option(_)) => "open the option first, with `if let Some(value) = …`".into(),
            Some(TypeForm::Array(..) | TypeForm::Vec(_)) => "pick an item first, as in `list[0]`; the length is `len()`".into(),
            _ => "only a `struct` has fields".into(),
        };
        self.error(
            Report::new(
                Code::UnknownName,
                span,
                format!("`{}` has no field `{text}`", self.catalog.name(ty)),
            )
            .help(help),
        )
    }

    pub fn item(&mut self, list: ExprView<'a>, index: ExprView<'a>, span: Span) -> MaybeTyped {
        let (typed, ty) = self.expression(list).unzip();
        let (index_type, index, _) = self.index(ty, list, index)?;
        self.data(DataOperator::Item(index_type), ty?, vec![typed?, index], span)
    }

    /// An index into `list`, which has the type `ty`: its own type, itself, and the type of the item.
    pub fn index(
        &mut self,
        ty: Option<Type>,
        list: ExprView<'a>,
        index: ExprView<'a>,
    ) -> Option<(IntType, TypedExpr, Type)> {
        let item = ty.and_then(|ty| self.item_type(ty, list));
        let (typed, index_type) = self.any_integer(index)?;
        let length = if let Some(&TypeForm::Array(_, length)) = self.catalog.form(ty?) {
            Some(length)
        } else {
            None
        };
        let known = typed.literal().and_then(Scalar::as_integer);
        if let Some(known) = known.filter(|&it| {
            item.is_some() && (it < 0 || length.is_some_and(|length| it >= length.into()))
        }) {
            let last = length.map_or("`len() - 1`".into(), |length| (length - 1).to_string());
            let report = Report::new(
                Code::OutOfRange,
                index.span,
                format!("this index is outside the `{}`", self.catalog.name(ty?)),
            );
            return self.error(
                report
                    .label(format!("this is {known}"))
                    .help(format!("the first item has the index 0, and the last {last}")),
            );
        }
        Some((index_type.as_integer()?, typed, item?))
    }

    /// The type of the items of `list`, which has the type `ty`.
    pub fn item_type(&mut self, ty: Type, list: ExprView<'a>) -> Option<Type> {
        self.catalog.item(ty).or_else(|| {
            let help = match self.catalog.form(ty) {
                _ if self.catalog.is_text(ty) => "a graph does not look into text: compare it whole, or use a `Vec<u8>`".into(),
                Some(TypeForm::Option(_)) => "open the option first, with `if let Some(value) = …`".into(),
                Some(TypeForm::Host(_)) => "a graph only stores a host's value and passes it on: use a `Vec` for a list that it reads".into(),
                _ if ty.is_integer() => format!("to count, write `for i in 0..{}`", self.quoted(list)),
                _ => "only an array or a `Vec` has items".to_owned(),
            };
            let report = Report::new(Code::TypeMismatch, list.span, format!("expected a list, found `{}`", self.catalog.name(ty)));
            self.error(self.undeclared_sensor(list).unwrap_or(report.help(help)))
        })
    }
}
