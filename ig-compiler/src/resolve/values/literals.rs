//! Numbers and other constants, and the types that they fit.

use crate::diagnostic::{Code, Report, list};
use crate::ir::{IntType, Operator, Scalar, Type, TypeForm};
use crate::resolve::resolver::Resolver;
use crate::resolve::typed::{MaybeTyped, literal};
use crate::source::Span;
use crate::syntax::view::{ExprForm, ExprView, FloatLiteral, IntegerLiteral, Name, PathView};

/// How firmly an expression has its type. Of several that need one type, the firmest sets it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Firmness {
    /// `None` or `[]`.
    Untyped,
    /// It takes its type from integer literals alone.
    Integer,
    /// The same, with a float among them.
    Float,
    /// A constant with a type, which still fits others.
    Constant,
    Fixed,
}

impl Firmness {
    pub fn is_loose(self) -> bool {
        self <= Self::Float
    }
}

impl<'a> Resolver<'a> {
    pub fn firmness(&mut self, expr: ExprView<'a>) -> Firmness {
        match expr.form() {
            ExprForm::Integer(IntegerLiteral { suffix: None, .. }) => Firmness::Integer,
            ExprForm::Float(FloatLiteral { suffix: None, .. }) => Firmness::Float,
            ExprForm::Str(_) => Firmness::Constant,
            ExprForm::Name(name) => {
                match (self.scope.find(name), self.items.constants.peek(name)) {
                    (Some(binding), _) if binding.constant.is_some() => Firmness::Integer,
                    (None, Some(id)) => match self.items.values[id] {
                        Some(it) if it.is_loose && it.value.ty().is_float() => Firmness::Float,
                        Some(it) if it.is_loose => Firmness::Integer,
                        _ => Firmness::Constant,
                    },
                    (None, None) if name == "None" => Firmness::Untyped,
                    _ => Firmness::Fixed,
                }
            }
            ExprForm::Not(operand)
            | ExprForm::Negate(operand)
            | ExprForm::Repeat { value: operand, .. }
            | ExprForm::Binary(Operator::ShiftLeft | Operator::ShiftRight, [operand, _]) => {
                self.firmness(operand)
            }
            // Chains nest to the left, so the right side is the cheap one to rule out.
            ExprForm::Binary(operator, [left, right]) if operator.is_arithmetic() => {
                self.firmest([right, left])
            }
            ExprForm::Array(items) => self.firmest(items),
            ExprForm::Call(call) if self.is_built_in(call.name.text, None) => {
                self.firmest(call.arguments)
            }
            ExprForm::Method(receiver, call)
                if matches!(call.name.text, "abs" | "min" | "max" | "clamp") =>
            {
                self.firmest(call.arguments.into_iter().chain([receiver]))
            }
            ExprForm::Integer(_)
            | ExprForm::Float(_)
            | ExprForm::Duration(_)
            | ExprForm::Bool(_)
            | ExprForm::Call(_)
            | ExprForm::Binary(..)
            | ExprForm::Cast(..)
            | ExprForm::Path(_)
            | ExprForm::PathCall(..)
            | ExprForm::Struct(_)
            | ExprForm::Field(..)
            | ExprForm::Index { .. }
            | ExprForm::Method(..) => Firmness::Fixed,
        }
    }

    fn firmest(&mut self, exprs: impl IntoIterator<Item = ExprView<'a>>) -> Firmness {
        let firmer = |most: Firmness, expr| {
            if most == Firmness::Fixed { most } else { most.max(self.firmness(expr)) }
        };
        exprs.into_iter().fold(Firmness::Untyped, firmer)
    }

    /// Whether it is a number that takes its type from its surroundings.
    pub fn is_loose_number(&mut self, expr: ExprView<'a>) -> bool {
        matches!(self.firmness(expr), Firmness::Integer | Firmness::Float)
    }

    /// The position of the first expression that is as firm as any.
    pub fn leader(&mut self, exprs: &[ExprView<'a>]) -> usize {
        let mut best = (Firmness::Untyped, 0);
        for (position, &expr) in exprs.iter().enumerate() {
            let firmness = self.firmness(expr);
            if firmness == Firmness::Fixed {
                return position;
            }
            best = if firmness > best.0 { (firmness, position) } else { best };
        }
        best.1
    }

    /// The hint to pass on to the operand that sets the type of an operation. `1 / 2` stays a division
    /// of integers even where a float is wanted, and a constant with a type keeps it.
    pub fn hint_for_operand(&mut self, operand: ExprView<'a>, hint: Option<Type>) -> Option<Type> {
        let ty = hint.filter(|&ty| ty.is_number() && ty != Type::Int && ty != Type::Float)?;
        (self.firmness(operand) == if ty.is_float() { Firmness::Float } else { Firmness::Integer })
            .then_some(ty)
    }

    /// Whether `expr` is an integer literal, or a constant that is defined as one. Those fit floats.
    pub fn is_lone_integer(&mut self, expr: ExprView<'a>) -> bool {
        let form = expr.simple_form();
        let Some(ExprForm::Name(name)) = form else {
            return matches!(form, Some(ExprForm::Integer(IntegerLiteral { suffix: None, .. })));
        };
        let id = (!self.scope.has(name)).then(|| self.items.constants.find(name)).flatten();
        id.and_then(|id| self.items.values[id]).is_some_and(|constant| constant.is_lone_integer)
    }

    pub fn integer_literal(
        &mut self,
        number: IntegerLiteral<'a>,
        hint: Option<Type>,
        span: Span,
    ) -> MaybeTyped {
        let ty = match number.suffix {
            Some(text) => self.named_type(Name { text, span })?,
            None => hint.filter(|ty| ty.is_number()).unwrap_or(Type::Int),
        };
        let value = match (ty.as_integer(), number.value) {
            (Some(ty), value) => value.and_then(|value| Scalar::of_integer(ty, value)),
            (None, Some(value)) if ty == Type::Float32 => Some(Scalar::Float32(value as f32)),
            (None, _) => finite(ty, number.float),
        };
        self.or_too_large(value, ty, span)
    }

    pub fn float_literal(
        &mut self,
        number: &FloatLiteral<'a>,
        hint: Option<Type>,
        span: Span,
    ) -> MaybeTyped {
        if number.suffix.map_or(hint == Some(Type::Float32), |suffix| suffix == "f32") {
            // Rounded once, from the digits, as Rust does.
            let value = number.digits.parse().ok().filter(|it: &f32| it.is_finite());
            return self.or_too_large(value.map(Scalar::Float32), Type::Float32, span);
        }
        self.or_too_large(finite(Type::Float, number.value()), Type::Float, span)
    }

    fn or_too_large(&mut self, value: Option<Scalar>, ty: Type, span: Span) -> MaybeTyped {
        if let Some(value) = value {
            return literal(value);
        }
        let help = match ty.as_integer() {
            Some(IntType::I64) => {
                "for an `f64`, write it with `.0`; for a `u64`, name that type".into()
            }
            Some(int) => format!(
                "{} is in {}..={}",
                self.catalog.with_article(ty),
                int.least(),
                int.greatest()
            ),
            None => format!(
                "the largest is about {}",
                if ty == Type::Float { "1.8e308" } else { "3.4e38" }
            ),
        };
        let message = format!("this number does not fit {}", self.catalog.with_article(ty));
        self.error(Report::new(Code::OutOfRange, span, message).help(help))
    }

    /// A constant that stands alone, in the type of the hint if it is of that kind.
    pub fn fitted(
        &mut self,
        value: Scalar,
        fits_floats: bool,
        hint: Option<Type>,
        span: Span,
    ) -> MaybeTyped {
        let from = value.ty();
        // Generated code spells a constant out wherever it is used.
        (!from.is_compound() || self.spend_parts(self.catalog.size(value), span)).then_some(())?;
        match hint.filter(|&to| to != from) {
            Some(to) if from.is_integer() && to.is_float() && !fits_floats => literal(value),
            Some(to)
                if from.is_integer() && to.is_integer() || from.is_float() && to.is_float() =>
            {
                let fitted = self.refit(value, to);
                self.or_too_large(fitted, to, span)
            }
            Some(to) => literal(self.refit(value, to).unwrap_or(value)),
            None => literal(value),
        }
    }

    /// The same constant in another type, if that holds it.
    pub fn refit(&mut self, value: Scalar, to: Type) -> Option<Scalar> {
        if value.ty() == to {
            return Some(value);
        }
        if let Some(number) = value.as_integer() {
            return to
                .as_integer()
                .map_or_else(|| finite(to, number as f64), |ty| Scalar::of_integer(ty, number));
        }
        if let Some(number) = value.as_float() {
            return if number.is_finite() { finite(to, number) } else { float(to, number) };
        }
        let (id, parts) = (to.id(), self.catalog.parts(value).to_vec());
        let inner = match (self.catalog.form(value.ty()), self.catalog.form(to)) {
            (Some(TypeForm::String), None) if to == Type::Str => return Some(parts[0]),
            (None, Some(TypeForm::String)) if value.ty() == Type::Str => {
                return Some(self.catalog.aggregate(id?, [value].into()));
            }
            (Some(TypeForm::Option(_)), Some(&TypeForm::Option(inner)))
            | (Some(TypeForm::Array(..) | TypeForm::Vec(_)), Some(&TypeForm::Vec(inner))) => inner,
            (Some(TypeForm::Array(..)), Some(&TypeForm::Array(inner, length)))
                if length as usize == parts.len() =>
            {
                inner
            }
            _ => return None,
        };
        let parts = parts.into_iter().map(|part| self.refit(part, inner)).collect::<Option<_>>()?;
        Some(self.catalog.aggregate(id?, parts))
    }

    /// `Grip::Held`, or one of a number type's own constants, such as `u8::MAX`.
    pub fn path_value(&mut self, path: &PathView<'a>) -> Option<Scalar> {
        let &[owner, name] = &path.segments[..] else {
            let report = Report::new(
                Code::UnknownName,
                path.span,
                "a graph cannot reach into Rust by a path",
            );
            return self
                .error(report.help(
                    "declare the value with `const`, or pass it to the graph as a parameter",
                ));
        };
        let ty = self.named_type(owner)?;
        let (variants, own) = (self.catalog.variants(ty), own_constants(ty));
        let position = variants.iter().position(|it| it.name == name.text);
        let found = position.map(|position| Scalar::from_bits(ty, position as u64));
        if let Some(value) = found.or(own.iter().find(|it| it.0 == name.text).map(|it| it.1)) {
            return Some(value);
        }
        let names = || variants.iter().map(|it| it.name.as_str()).chain(own.iter().map(|it| it.0));
        let help = self.speller.did_you_mean(name.text, names()).unwrap_or_else(|| {
            match list(names().map(|it| format!("`{it}`")), "and") {
                all if all.is_empty() => "declare the value with `const`".into(),
                all => format!("it has {all}"),
            }
        });
        let what = if variants.is_empty() { "constant" } else { "variant" };
        self.error(
            Report::new(
                Code::UnknownName,
                name.span,
                format!("`{}` has no {what} `{}`", owner.text, name.text),
            )
            .help(help),
        )
    }
}

/// `None` unless `ty` is a float.
fn float(ty: Type, value: f64) -> Option<Scalar> {
    ty.is_float().then_some(if ty == Type::Float {
        Scalar::Float(value)
    } else {
        Scalar::Float32(value as f32)
    })
}

fn finite(ty: Type, value: f64) -> Option<Scalar> {
    float(ty, value).filter(|it| it.as_float().is_some_and(f64::is_finite))
}

fn own_constants(ty: Type) -> Vec<(&'static str, Scalar)> {
    if let Some(int) = ty.as_integer() {
        let ends = [("MIN", int.least()), ("MAX", int.greatest())];
        return ends
            .into_iter()
            .filter_map(|(name, value)| Some((name, Scalar::of_integer(int, value)?)))
            .collect();
    }
    if ty == Type::Duration {
        return vec![("ZERO", Scalar::Duration(0))];
    }
    let (most, epsilon) = if ty == Type::Float {
        (f64::MAX, f64::EPSILON)
    } else {
        (f32::MAX.into(), f32::EPSILON.into())
    };
    let all = [
        ("MIN", -most),
        ("MAX", most),
        ("EPSILON", epsilon),
        ("INFINITY", f64::INFINITY),
        ("NEG_INFINITY", f64::NEG_INFINITY),
        ("NAN", f64::NAN),
    ];
    all.into_iter().filter_map(|(name, value)| Some((name, float(ty, value)?))).collect()
}
