//! What a robot can do, and the rules that bind its graphs.

use super::bound::Bound;
use super::catalog::Catalog;
use super::types::Type;
use super::value::Scalar;
use crate::ids::{IdVec, define_id};
use crate::source::Span;
use crate::syntax::{CallKind, RuleForm};
use ig_runtime::dynamic::Kind;

define_id! {
    /// An action, condition or sensor of the robot.
    CalleeId
}

#[derive(Debug, Default)]
pub struct Robot {
    /// The trait's name.
    pub name: String,
    pub docs: Vec<String>,
    pub callees: IdVec<CalleeId, Callee>,
    pub rules: Vec<SafetyRule>,
    /// The declaration of each `state`, without the `;`.
    pub states: Vec<String>,
    /// The items that the [portable](ContractText::portable) contracts need.
    pub contract_constants: Vec<String>,
    /// If it has a clock: how often a `wait` or a `guard` asks.
    pub clock: Option<Scalar>,
}

/// An action, a condition or a sensor.
#[derive(Debug)]
pub struct Callee {
    pub name: String,
    pub kind: CallKind,
    pub parameters: Vec<Parameter>,
    /// `None` for an action that gives nothing.
    pub result: Option<Type>,
    pub result_bound: Option<Bound>,
    pub is_shared: bool,
    pub is_once: bool,
    pub docs: Vec<String>,
    /// Its declaration, or else its first call.
    pub span: Span,
    pub contract: Option<ContractText>,
}

/// A call's `requires`, `keeps` and assignments, on one line.
#[derive(Debug)]
pub struct ContractText {
    pub shown: String,
    /// With constants that mean the same in any file.
    pub portable: String,
}

#[derive(Debug)]
pub struct Parameter {
    pub name: String,
    pub ty: Type,
    pub bound: Option<Bound>,
    pub default: Option<Scalar>,
}

#[derive(Debug)]
pub struct SafetyRule {
    pub form: RuleForm,
    pub span: Span,
    /// The rule's `A`, `B` and `C`. One that it lacks is empty.
    pub patterns: [Vec<Pattern>; 3],
}

impl SafetyRule {
    /// Where its `A` or its `B` is written, with every alternative.
    pub fn span_of(&self, part: usize) -> Span {
        let patterns = &self.patterns[part];
        patterns[0].span.to(patterns[patterns.len() - 1].span)
    }
}

#[derive(Debug)]
pub struct Pattern {
    pub callee: CalleeId,
    pub is_action: bool,
    /// Whether it is a condition that was false.
    pub negated: bool,
    /// `None` matches anything, and so does an empty list.
    pub arguments: Vec<Option<Scalar>>,
    /// How many of those the source gives. The rest are defaults.
    pub given: usize,
    pub span: Span,
}

impl Robot {
    pub fn find(&self, name: &str) -> Option<&Callee> {
        self.callees.iter().find(|callee| callee.name == name)
    }
}

impl Callee {
    /// Its kind in a call by name.
    pub fn dynamic_kind(&self) -> Kind {
        match (self.kind, self.result) {
            (CallKind::Action, None) => Kind::Action,
            (CallKind::Action, Some(_)) => Kind::ActionWithResult,
            (CallKind::Condition, _) => Kind::Condition,
            (CallKind::Sensor, Some(Type::Int)) => Kind::IntSensor,
            (CallKind::Sensor, Some(Type::Float)) => Kind::FloatSensor,
            (CallKind::Sensor, Some(Type::Duration)) => Kind::DurationSensor,
            (CallKind::Sensor, Some(Type::Bool)) => Kind::BoolSensor,
            (CallKind::Sensor, _) => Kind::DataSensor,
        }
    }

    /// As a `robot` block would declare it, without the `;`.
    pub fn declaration(&self, catalog: &Catalog) -> String {
        let parameters = self.parameters.iter().map(|Parameter { name, ty, bound, default }| {
            let (ty, bound) = (catalog.name(*ty), catalog.show_bound(bound.as_ref()));
            let default =
                default.map(|value| format!(" = {}", catalog.show(value))).unwrap_or_default();
            format!("{name}: {ty}{bound}{default}")
        });
        let result = self.result.filter(|_| self.kind != CallKind::Condition).map(|ty| {
            format!(" -> {}{}", catalog.name(ty), catalog.show_bound(self.result_bound.as_ref()))
        });
        let parameters = parameters.collect::<Vec<_>>().join(", ");
        let (shared, once) =
            (if self.is_shared { "shared " } else { "" }, if self.is_once { "once " } else { "" });
        format!(
            "{shared}{once}{} {}({parameters}){}",
            self.kind.as_str(),
            self.name,
            result.unwrap_or_default()
        )
    }

    /// The types of its parameters and of its result.
    pub fn types(&self) -> impl Iterator<Item = Type> {
        self.parameters.iter().map(|parameter| parameter.ty).chain(self.result)
    }
}
