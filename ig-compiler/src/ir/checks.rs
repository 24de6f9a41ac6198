//! What a value has to be where it passes between the graph and its host.
//!
//! The ranges inside a type are listed flat. For `goal: Pose` there is a demand for `goal.x`, one for
//! `goal.y`, and so on. They are checked in that order, each on all the items of any list on its way.

use super::bound::Bound;
use super::catalog::Catalog;
use super::definition::TypeForm;
use super::robot::{Callee, CalleeId};
use super::types::Type;
use super::value::Scalar;
use crate::diagnostic::list;
use crate::ids::define_id;
use crate::syntax::CallKind;

define_id! {
    /// One of a program's checks.
    CheckId
}

/// All that is demanded of one parameter or result.
#[derive(Debug)]
pub struct RangeCheck {
    pub demands: Vec<Demand>,
    /// The call whose answer it is for. Such a check ends in a failure, and any other in a fault.
    pub answer_of: Option<CalleeId>,
    /// The call and the position of the argument that it is for.
    pub argument_of: Option<(CalleeId, usize)>,
}

#[derive(Debug)]
pub struct Demand {
    pub path: Vec<Descent>,
    /// The type at the end of the path.
    pub ty: Type,
    /// Without one, it is a float that has to be finite.
    pub bound: Option<Bound>,
    /// For the message when it is not met.
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Descent {
    Field(u32),
    /// Into each item of a list, or the value of an option.
    Each,
}

struct Collector<'a> {
    catalog: &'a Catalog,
    wants_finite: bool,
    /// Words the subject of a demand, from its path.
    subject: &'a dyn Fn(&str) -> String,
    path: Vec<Descent>,
    demands: Vec<Demand>,
}

impl RangeCheck {
    pub fn of_argument(callee: &Callee, index: usize, catalog: &Catalog) -> Self {
        let parameter = &callee.parameters[index];
        let subject = |path: &str| format!("`{}{path}` of `{}`", parameter.name, callee.name);
        Self::collect(parameter.ty, parameter.bound.as_ref(), true, &subject, catalog)
    }

    pub fn of_answer(id: CalleeId, callee: &Callee, catalog: &Catalog) -> Self {
        let subject = |path: &str| match path.trim_start_matches('.') {
            "" => format!("the answer of `{}`", callee.name),
            path => format!("`{path}` in the answer of `{}`", callee.name),
        };
        let ty = callee.result.unwrap_or(Type::Bool);
        // A sensor's plain reading may be anything, so that a graph can test for NaN itself.
        let wants_finite = callee.kind == CallKind::Action || ty.is_compound();
        let check =
            Self::collect(ty, callee.result_bound.as_ref(), wants_finite, &subject, catalog);
        Self { answer_of: Some(id), ..check }
    }

    /// Only the ranges of a graph's parameter, or of a constant.
    pub fn of_ranges(name: &str, ty: Type, bound: Option<&Bound>, catalog: &Catalog) -> Self {
        Self::collect(ty, bound, false, &|path| format!("`{name}{path}`"), catalog)
    }

    fn collect(
        ty: Type,
        bound: Option<&Bound>,
        wants_finite: bool,
        subject: &dyn Fn(&str) -> String,
        catalog: &Catalog,
    ) -> Self {
        let mut collector =
            Collector { catalog, wants_finite, subject, path: Vec::new(), demands: Vec::new() };
        collector.visit(ty, bound, "");
        Self { demands: collector.demands, answer_of: None, argument_of: None }
    }

    /// The first demand that a constant does not meet, and the part of it that is refused.
    pub fn refusal(&self, value: Scalar, catalog: &Catalog) -> Option<(&Demand, Scalar)> {
        self.demands
            .iter()
            .find_map(|demand| Some((demand, demand.refused(value, &demand.path, catalog)?)))
    }
}

impl Collector<'_> {
    fn visit(&mut self, ty: Type, bound: Option<&Bound>, shown: &str) {
        let (catalog, traits) = (self.catalog, self.catalog.traits(ty));
        if bound.is_none() && !traits.has_bounds && !(self.wants_finite && traits.has_float) {
            return;
        }
        let mut descend = |descent, ty, bound, step: &str| {
            self.path.push(descent);
            self.visit(ty, bound, &format!("{shown}{step}"));
            self.path.pop();
        };
        match catalog.form(ty) {
            Some(TypeForm::Struct(fields)) => {
                for (field, position) in fields.iter().zip(0..) {
                    descend(
                        Descent::Field(position),
                        field.ty,
                        field.bound.as_ref(),
                        &format!(".{}", field.name),
                    );
                }
            }
            Some(&TypeForm::Option(inner)) => descend(Descent::Each, inner, bound, ""),
            Some(&(TypeForm::Array(item, _) | TypeForm::Vec(item))) => {
                descend(Descent::Each, item, bound, "[_]")
            }
            Some(TypeForm::Enum(_) | TypeForm::Host(_) | TypeForm::String) | None => {
                let wanted = match bound {
                    Some(Bound::Set(values)) => {
                        list(values.iter().map(|&value| catalog.show(value)), "or")
                    }
                    Some(_) => catalog.show_bound(bound).trim_start().into(),
                    None => "finite".into(),
                };
                let text = format!("{} must be {wanted}", (self.subject)(shown));
                self.demands.push(Demand {
                    path: self.path.clone(),
                    ty,
                    bound: bound.cloned(),
                    text,
                });
            }
        }
    }
}

impl Demand {
    /// Whether the value at the end of its path may be this one.
    #[inline]
    pub fn admits(&self, value: Scalar) -> bool {
        match &self.bound {
            Some(bound) => bound.contains(value),
            None => value.as_float().is_none_or(f64::is_finite),
        }
    }

    fn refused(&self, value: Scalar, path: &[Descent], catalog: &Catalog) -> Option<Scalar> {
        let parts = catalog.parts(value);
        match *path {
            [] => Some(*parts.first().unwrap_or(&value)).filter(|&value| !self.admits(value)),
            [Descent::Field(field), ref rest @ ..] => {
                self.refused(parts[field as usize], rest, catalog)
            }
            [Descent::Each, ref rest @ ..] => {
                parts.iter().find_map(|&part| self.refused(part, rest, catalog))
            }
        }
    }
}
