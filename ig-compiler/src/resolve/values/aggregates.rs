//! Literals of structs, options and lists.

use crate::diagnostic::{Code, Report, list};
use crate::ir::{DataOperator, Scalar, Type, TypeForm};
use crate::resolve::items::defined_twice;
use crate::resolve::resolver::Resolver;
use crate::resolve::typed::{MaybeTyped, TypedExpr, literal};
use crate::source::Span;
use crate::syntax::view::{ExprView, StructLiteralView};
use std::sync::Arc;

impl<'a> Resolver<'a> {
    /// A value of a compound type from all its parts.
    pub fn build(&mut self, ty: Type, parts: Vec<TypedExpr>, span: Span) -> MaybeTyped {
        match parts.iter().map(TypedExpr::literal).collect() {
            Some(values) => self.built_constant(ty, values, span),
            None => Some((TypedExpr::Data(DataOperator::Build, ty, parts), ty)),
        }
    }

    fn built_constant(&mut self, ty: Type, parts: Arc<[Scalar]>, span: Span) -> MaybeTyped {
        // A `Vec` counts as having one item in its type, so its real size has to be counted here.
        let size = parts.iter().map(|&part| self.catalog.size(part)).sum();
        self.spend_parts(size, span).then_some(())?;
        literal(self.catalog.aggregate(ty.id()?, parts))
    }

    pub fn none(&mut self, hint: Option<Type>, span: Span) -> MaybeTyped {
        match hint {
            Some(ty) if self.catalog.inside(ty).is_some() => self.build(ty, Vec::new(), span),
            _ => self.lacks_type("`None`", "var seen: Option<i64> = None;", hint, span),
        }
    }

    /// For a literal that cannot have a type without the hint.
    fn lacks_type(
        &mut self,
        what: &str,
        example: &str,
        hint: Option<Type>,
        span: Span,
    ) -> MaybeTyped {
        self.error(match hint {
            Some(ty) => Report::new(
                Code::TypeMismatch,
                span,
                format!("expected `{}`, found {what}", self.catalog.name(ty)),
            )
            .help(format!("put a value of type `{}` here", self.catalog.name(ty))),
            None if self.lacks_hint => return None,
            None => Report::new(
                Code::TypeMismatch,
                span,
                format!("the type of this {what} is not known"),
            )
            .help(format!("name it, as in `{example}`")),
        })
    }

    pub fn some(&mut self, value: ExprView<'a>, hint: Option<Type>, span: Span) -> MaybeTyped {
        let (parts, inner) =
            self.items_of(&[value], hint.and_then(|ty| self.catalog.inside(ty)))?;
        let ty = self.compound(TypeForm::Option(inner), span)?;
        self.build(ty, parts, span)
    }

    /// Values of the type `wanted`, if that is known.
    fn items_of(
        &mut self,
        items: &[ExprView<'a>],
        wanted: Option<Type>,
    ) -> Option<(Vec<TypedExpr>, Type)> {
        let Some(ty) = wanted else { return self.alike(items, None) };
        let typed = Vec::from_iter(items.iter().map(|&item| self.expect(item, ty)));
        Some((typed.into_iter().collect::<Option<_>>()?, ty))
    }

    fn wanted_vec(&self, hint: Option<Type>) -> Option<Type> {
        hint.filter(|&ty| matches!(self.catalog.form(ty), Some(TypeForm::Vec(_))))
    }

    pub fn array(&mut self, items: &[ExprView<'a>], hint: Option<Type>, span: Span) -> MaybeTyped {
        let vec = self.wanted_vec(hint);
        if items.is_empty() && vec.is_none() {
            return self.lacks_type("`[]`", "var stops: Vec<i64> = [];", hint, span);
        }
        let (parts, item) = self.items_of(items, hint.and_then(|ty| self.catalog.item(ty)))?;
        let ty = vec.or_else(|| {
            let length = self.allowed_length(parts.len() as i64, span)?;
            self.compound(TypeForm::Array(item, length), span)
        })?;
        self.build(ty, parts, span)
    }

    /// `[value; length]`.
    pub fn repeat(
        &mut self,
        value: ExprView<'a>,
        length: ExprView<'a>,
        hint: Option<Type>,
        span: Span,
    ) -> MaybeTyped {
        let typed = self.items_of(&[value], hint.and_then(|ty| self.catalog.item(ty)));
        let (length, (parts, item)) = (self.array_length(length)?, typed?);
        let (array, vec) =
            (self.compound(TypeForm::Array(item, length), span)?, self.wanted_vec(hint));
        match parts[0].literal() {
            Some(value) => {
                self.built_constant(vec.unwrap_or(array), vec![value; length as usize].into(), span)
            }
            None if vec.is_none() => {
                Some((TypedExpr::Data(DataOperator::Repeat, array, parts), array))
            }
            None => self.error(
                Report::new(Code::TypeMismatch, value.span, "a `Vec` can only repeat a constant")
                    .help(format!(
                        "list its items, or use the type `{}`",
                        self.catalog.name(array)
                    )),
            ),
        }
    }

    pub fn struct_literal(&mut self, literal: &StructLiteralView<'a>, span: Span) -> MaybeTyped {
        let StructLiteralView { name, fields, base } = literal;
        let Some(ty) = self.named_type(*name).filter(|&ty| self.is_struct(ty, name.span)) else {
            fields.iter().map(|it| it.1).chain(*base).for_each(|value| self.check_alone(value));
            return None;
        };
        let mut given = vec![None; self.catalog.fields(ty).len()];
        let (mut positions, mut values) = (Vec::new(), Vec::new());
        for &(name, value) in fields {
            let Some((position, wanted)) = self.find_field(ty, name) else {
                self.check_alone(value);
                values.push(None);
                continue;
            };
            let typed = self.expect(value, wanted).filter(|it| {
                it.literal().is_none_or(|it| self.fits_field(ty, position, it, value.span))
            });
            positions.push(position);
            values.push(match given[position as usize].replace(name.span) {
                Some(first) => self
                    .error(defined_twice(name.text, name.span, first).help("remove one of them")),
                None => typed,
            });
        }
        let declared = self.catalog.fields(ty).iter().zip(&given);
        let missing =
            list(declared.filter(|it| it.1.is_none()).map(|it| format!("`{}`", it.0.name)), "and");
        match base {
            Some(base) => values.push(self.expect(*base, ty)),
            // A field that is not known may be the missing one, misspelt.
            None if missing.is_empty() || positions.len() < fields.len() => {}
            None => {
                let report = Report::new(
                    Code::WrongArguments,
                    name.span,
                    format!("this `{}` lacks {missing}", name.text),
                );
                return self.error(report.help(
                    "give every field a value, or take the rest from another with `..other`",
                ));
            }
        }
        let values: Vec<_> = values.into_iter().collect::<Option<_>>()?;
        let Some(known) = values.iter().map(TypedExpr::literal).collect::<Option<Vec<_>>>() else {
            return Some((TypedExpr::Struct(ty, positions.into(), values), ty));
        };
        let mut parts = known
            .get(positions.len())
            .map_or(&known[..], |&base| self.catalog.parts(base))
            .to_vec();
        positions
            .iter()
            .zip(&known)
            .for_each(|(&position, &value)| parts[position as usize] = value);
        self.built_constant(ty, parts.into(), span)
    }

    fn is_struct(&mut self, ty: Type, span: Span) -> bool {
        let help = match self.catalog.form(ty) {
            Some(TypeForm::Struct(_)) => return true,
            Some(TypeForm::Host(_)) => {
                "a graph cannot make a host's value: get it from the robot, or as a parameter"
            }
            _ => "only a `struct` has fields",
        };
        self.report(
            Report::new(
                Code::TypeMismatch,
                span,
                format!("`{}` is not a struct", self.catalog.name(ty)),
            )
            .help(help),
        );
        false
    }
}
