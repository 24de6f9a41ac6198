//! What to say of a value that has the wrong type.

use crate::diagnostic::{Code, Report};
use crate::ir::{Operator, Type, TypeForm};
use crate::resolve::resolver::Resolver;
use crate::syntax::view::{ExprForm, ExprView};

impl<'a> Resolver<'a> {
    /// An expression for use in help, in a form that an operator can follow.
    pub fn quoted(&self, expr: ExprView<'a>) -> String {
        let text = self.sources.text(expr.span);
        if text.len() > 40 {
            "(…)".into()
        } else if let ExprForm::Binary(..) = expr.form() {
            format!("({text})")
        } else {
            text.to_owned()
        }
    }

    pub fn mismatch(&self, expr: ExprView<'a>, wanted: Type, found: Type) -> Report {
        if let Some(report) = self.undeclared_sensor(expr).filter(|_| wanted != Type::Str) {
            return report;
        }
        let (help, name) = (self.way_to(expr, wanted, found), self.catalog.name(found));
        Report::new(
            Code::TypeMismatch,
            expr.span,
            format!("expected `{}`, found `{name}`", self.catalog.name(wanted)),
        )
        .label(format!("this is `{name}`"))
        .help(help)
    }

    fn way_to(&self, expr: ExprView<'a>, wanted: Type, found: Type) -> String {
        let (catalog, operand) = (&self.catalog, self.quoted(expr));
        let name = catalog.name(wanted);
        match (wanted, found, expr.form()) {
            (_, _, ExprForm::Float(value))
                if wanted.is_integer()
                    && value.value().fract() == 0.0
                    && value.value().abs() < 1e15 =>
            {
                format!("write `{}`", value.value())
            }
            (_, _, ExprForm::Float(value))
                if wanted.is_integer() && value.value().fract() != 0.0 =>
            {
                format!(
                    "{} has no fraction: write a whole number, or make what it meets an `f64`",
                    catalog.with_article(wanted)
                )
            }
            (_, Type::Int, ExprForm::Binary(Operator::Divide, _)) if wanted.is_float() => {
                format!(
                    "`/` on `i64` drops the fraction: make an operand an `{name}`, as in `1.0 / 2` or `n as {name} / 2`"
                )
            }
            _ if found == Type::Int && wanted.is_integer() && operand.ends_with(".len()") => {
                format!(
                    "a length is an `i64`: convert the other side with `as i64`, or write `{operand} as {name}`, which is a fault if it does not fit"
                )
            }
            _ if wanted.is_number() && found.is_number()
                || wanted.is_integer() && matches!(found, Type::Enum(_)) =>
            {
                format!("nothing converts silently: write `{operand} as {name}`")
            }
            (Type::Bool, _, ExprForm::Binary(Operator::BitAnd, _)) => {
                format!("compare it, as in `{operand} != 0`")
            }
            (Type::Bool, ..) if found.is_number() => format!("compare it, as in `{operand} > 0`"),
            (Type::Bool, Type::Enum(_), _) => {
                format!("compare it, as in `{operand} == {}`", catalog.variants(found)[0].full_name)
            }
            (Type::Bool, ..) if catalog.inside(found).is_some() => format!(
                "ask `{operand}.is_some()`, or open it with `if let Some(value) = {operand}`"
            ),
            (Type::Duration, _, ExprForm::Integer(..) | ExprForm::Float(_)) => {
                format!(
                    "give it a unit, as in `{operand}s` or `{operand}ms`; the others are `us`, `min` and `h`"
                )
            }
            (Type::Duration, ..) if found.is_number() => {
                format!("multiply it by a unit, as in `{operand} * 1s` or `{operand} * 1ms`")
            }
            (Type::Bool, Type::Duration, _) => {
                format!(
                    "compare it with another duration, or for a timeout write `within {operand} {{ … }}`"
                )
            }
            (_, Type::Duration, _) if wanted.is_number() => {
                "a duration is no number: make what it meets a `Duration` too".into()
            }
            _ if catalog.inside(wanted) == Some(found) => format!("write `Some({operand})`"),
            (.., ExprForm::Integer(..) | ExprForm::Float(_) | ExprForm::Str(_))
                if catalog.inside(wanted).is_some_and(|it| it.is_number() == found.is_number()) =>
            {
                format!("write `Some({operand})`")
            }
            _ if matches!(catalog.form(wanted), Some(TypeForm::Host(_))) => format!(
                "`type` names a host type, which a graph cannot make, and is no alias: get this value from the robot or a parameter, or write the type itself in place of `{name}`"
            ),
            _ if catalog.inside(found) == Some(wanted) => {
                format!("it may be `None`: open it with `if let Some(value) = {operand}`")
            }
            _ if catalog.item(found) == Some(wanted) => {
                format!("pick an item, as in `{operand}[0]`, or go over them with `for`")
            }
            (Type::Str, ..) if catalog.is_string(found) => {
                "a `str` is one of the program's literals: make what this meets a `String`".into()
            }
            (Type::Str, ..) => "a string is written in double quotes".into(),
            (Type::Enum(_), ..) => format!(
                "write one of its variants, such as `{}`",
                catalog.variants(wanted)[0].full_name
            ),
            (_, _, ExprForm::Array(_) | ExprForm::Repeat { .. })
                if catalog.item(wanted).is_some() =>
            {
                "give it as many items as the type says, or make that a `Vec`".into()
            }
            _ if catalog.item(wanted).is_some() && catalog.item(wanted) == catalog.item(found) => {
                format!("only a literal fits other kinds of list: declare this one as `{name}`")
            }
            _ => format!("put a value of type `{name}` here"),
        }
    }

    /// `what` is the operator or the method that cannot take `expr`.
    pub fn not_a_number(&self, expr: ExprView<'a>, what: &str, found: Type) -> Report {
        let (catalog, operand) = (&self.catalog, self.quoted(expr));
        let is_bitwise =
            Operator::ALL.iter().any(|it| it.is_bitwise() && what.trim_matches('`') == it.symbol());
        let help = match found {
            Type::Duration => {
                "durations add, subtract and compare, and multiply and divide by numbers".into()
            }
            Type::Enum(_) => {
                format!("compare it with `==`, or take its number with `{operand} as i64`")
            }
            _ if found.is_float() => format!("convert it first, as in `{operand} as i64`"),
            _ if catalog.is_text(found) && what == "`+`" => {
                "a graph does not join strings: pass the parts to the robot".into()
            }
            _ if catalog.inside(found).is_some() => {
                format!("open it with `if let Some(value) = {operand}`")
            }
            _ if catalog.traits(found).host.is_some() => {
                "a graph only stores a host's value and passes it on".into()
            }
            Type::Bool
            | Type::Str
            | Type::Int
            | Type::Float
            | Type::OtherInt(_)
            | Type::Float32
            | Type::Compound(_) => {
                format!("{} can be compared with `==` and `!=`", catalog.with_article(found))
            }
        };
        let (needed, name) =
            (if is_bitwise { "an integer" } else { "a number" }, catalog.name(found));
        self.undeclared_sensor(expr).unwrap_or_else(|| {
            Report::new(
                Code::TypeMismatch,
                expr.span,
                format!("{what} needs {needed}, found `{name}`"),
            )
            .label(format!("this is `{name}`"))
            .help(help)
        })
    }
}
