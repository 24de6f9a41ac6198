//! The ranges and sets after `in`, and the constants that have to be inside them.

use crate::diagnostic::{Code, Report};
use crate::ir::{Bound, Descent, RangeCheck, Scalar, Type, TypeForm};
use crate::resolve::resolver::Resolver;
use crate::source::Span;
use crate::syntax::view::{BoundView, ExprView};

impl<'a> Resolver<'a> {
    /// The outer `None` stands for an error. The bound on an option or a list is for what that holds.
    pub fn bound(
        &mut self,
        view: Option<&(BoundView<'a>, Span)>,
        mut ty: Type,
    ) -> Option<Option<Bound>> {
        let Some(&(ref view, span)) = view else { return Some(None) };
        while let Some(inner) = self.catalog.form(ty).and_then(TypeForm::inner) {
            ty = inner;
        }
        let ty = if self.catalog.is_string(ty) { Type::Str } else { ty };
        let no_range = || {
            Report::new(
                Code::TypeMismatch,
                span,
                format!("{} has no range", self.catalog.with_article(ty)),
            )
        };
        let (low, high, inclusive) = match view {
            _ if ty.is_compound() => {
                return self
                    .error(no_range().help("remove it; the fields of a struct can have ranges"));
            }
            BoundView::Set(members) => {
                let members = Vec::from_iter(members.iter().map(|&member| self.finite(member, ty)));
                return members.into_iter().collect::<Option<_>>().map(Bound::Set).map(Some);
            }
            BoundView::Range { low, high, inclusive } if ty.is_number() || ty == Type::Duration => {
                (self.finite(*low, ty), self.finite(*high, ty), *inclusive)
            }
            BoundView::Range { .. } => {
                let example = self
                    .catalog
                    .variants(ty)
                    .first()
                    .map_or(r#""NORTH", "SOUTH""#.into(), |it| format!("{}, …", it.full_name));
                return self
                    .error(no_range().help(format!("list the values, as in `in [{example}]`")));
            }
        };
        let range = Bound::Range { low: low?, high: high?, inclusive };
        if range.ends().is_none() {
            return self.error(
                Report::new(Code::OutOfRange, span, "this range is empty")
                    .help("write the lower bound first"),
            );
        }
        Some(Some(range))
    }

    fn finite(&mut self, expr: ExprView<'a>, ty: Type) -> Option<Scalar> {
        let value = self.constant(expr, ty)?;
        let Some(number) = value.as_float().filter(|it| !it.is_finite()) else {
            return Some(value);
        };
        let example = if ty == Type::Float { "1e308" } else { "1e38" };
        self.error(
            Report::new(
                Code::OutOfRange,
                expr.span,
                format!("a bound has to be finite, and this is {number}"),
            )
            .help(format!("use a large number, such as `{example}`")),
        )
    }

    /// Reports if a constant does not pass a check. `declared` is the help, unless it is only misspelt.
    pub fn passes(
        &mut self,
        check: &RangeCheck,
        value: Scalar,
        span: Span,
        declared: &str,
    ) -> bool {
        let catalog = &self.catalog;
        let Some((demand, refused)) = check.refusal(value, catalog) else { return true };
        let nearest = match (catalog.text(refused), &demand.bound) {
            (Some(text), Some(Bound::Set(members))) => self
                .speller
                .nearest(text, members.iter().filter_map(|&member| catalog.text(member))),
            _ => None,
        };
        let verb = if demand.path.is_empty() { "is" } else { "holds" };
        let is_of_field = demand.path.iter().any(|it| matches!(it, Descent::Field(_)));
        let help = match (nearest, &demand.bound) {
            (Some(member), _) => format!("did you mean {member:?}?"),
            (None, None) => "the robot never gets a NaN or an infinity: use a finite number".into(),
            (None, Some(_)) if is_of_field => "give that field a value in its range".into(),
            (None, Some(_)) => format!("it is declared as `{declared}`"),
        };
        let report = Report::new(Code::OutOfRange, span, demand.text.clone());
        self.report(report.label(format!("this {verb} {}", catalog.show(refused))).help(help));
        false
    }

    /// The same, for a constant that is put into the field at `position` of the struct `ty`.
    pub fn fits_field(&mut self, ty: Type, position: u32, value: Scalar, span: Span) -> bool {
        let field = &self.catalog.fields(ty)[position as usize];
        if field.bound.is_none() {
            return true;
        }
        let (name, bound) = (&field.name, field.bound.as_ref());
        let check = RangeCheck::of_ranges(
            &format!("{}.{name}", self.catalog.name(ty)),
            field.ty,
            bound,
            &self.catalog,
        );
        let declared =
            format!("{name}: {}{}", self.catalog.name(field.ty), self.catalog.show_bound(bound));
        self.passes(&check, value, span, &declared)
    }
}
