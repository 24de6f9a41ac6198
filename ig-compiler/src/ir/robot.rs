//! What a robot can do, and the rules that bind its graphs.

use super::value::{Scalar, Strings, Type};
use crate::diagnostic::list;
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
    /// If it has a clock: how often a `wait` or a `guard` asks.
    pub clock: Option<Scalar>,
}

/// An action, a condition or a sensor.
#[derive(Debug)]
pub struct Callee {
    pub name: String,
    pub kind: CallKind,
    pub parameters: Vec<Parameter>,
    /// `None` for an action.
    pub result: Option<Type>,
    pub is_shared: bool,
    pub is_once: bool,
    pub docs: Vec<String>,
    /// Its declaration, or else its first call.
    pub span: Span,
}

#[derive(Debug)]
pub struct Parameter {
    pub name: String,
    pub ty: Type,
    pub bound: Option<Bound>,
    pub default: Option<Scalar>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Bound {
    /// `low..high`, or `low..=high` if `inclusive`.
    Range {
        low: Scalar,
        high: Scalar,
        inclusive: bool,
    },
    Set(Vec<Scalar>),
}

#[derive(Debug)]
pub struct SafetyRule {
    pub form: RuleForm,
    pub span: Span,
    /// The rule's `A`, `B` and `C`. One that it lacks is empty.
    pub patterns: [Vec<Pattern>; 3],
}

#[derive(Debug)]
pub struct Pattern {
    pub callee: CalleeId,
    pub is_action: bool,
    /// Whether it is a condition that was false.
    pub negated: bool,
    /// `None` matches anything, and so does an empty list.
    pub arguments: Vec<Option<Scalar>>,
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
            (CallKind::Action, _) => Kind::Action,
            (CallKind::Condition, _) => Kind::Condition,
            (CallKind::Sensor, Some(Type::Int)) => Kind::IntSensor,
            (CallKind::Sensor, Some(Type::Float)) => Kind::FloatSensor,
            (CallKind::Sensor, Some(Type::Duration)) => Kind::DurationSensor,
            (CallKind::Sensor, _) => Kind::BoolSensor,
        }
    }

    /// As a `robot` block would declare it, without the `;`.
    pub fn declaration(&self, strings: &Strings) -> String {
        let parameters = self.parameters.iter().map(|Parameter { name, ty, bound, default }| {
            let bound = bound
                .as_ref()
                .map(|bound| format!(" in {}", bound.show(strings)))
                .unwrap_or_default();
            let default =
                default.map(|value| format!(" = {}", strings.show(value))).unwrap_or_default();
            format!("{name}: {ty}{bound}{default}")
        });
        let result =
            self.result.filter(|_| self.kind == CallKind::Sensor).map(|ty| format!(" -> {ty}"));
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

    pub fn has_durations(&self) -> bool {
        self.result == Some(Type::Duration)
            || self.parameters.iter().any(|it| it.ty == Type::Duration)
    }

    /// What an argument has to be, for the message when it is not.
    pub fn requirement(&self, parameter: usize, strings: &Strings) -> String {
        let Parameter { name, bound, .. } = &self.parameters[parameter];
        let requirement = match bound {
            Some(Bound::Set(values)) => list(values.iter().map(|&value| strings.show(value)), "or"),
            Some(range) => format!("in {}", range.show(strings)),
            None => "finite".into(),
        };
        format!("`{name}` of `{}` must be {requirement}", self.name)
    }
}

impl Parameter {
    /// Whether there is any value of its type that a robot may not be given.
    pub fn needs_check(&self) -> bool {
        self.bound.is_some() || self.ty == Type::Float
    }

    /// Whether a robot may be given `value`.
    #[inline]
    pub fn admits(&self, value: Scalar) -> bool {
        match (value, &self.bound) {
            (_, Some(bound)) => bound.contains(value),
            (Scalar::Float(value), None) => value.is_finite(),
            _ => true,
        }
    }
}

impl Bound {
    /// The least and the greatest value of a range; `None` for a set or an empty range.
    pub fn ends(&self) -> Option<[Scalar; 2]> {
        match *self {
            Self::Range {
                low: first @ (Scalar::Int(low) | Scalar::Duration(low)),
                high: Scalar::Int(high) | Scalar::Duration(high),
                inclusive,
            } => {
                let high = high.checked_sub((!inclusive).into())?;
                (low <= high)
                    .then_some([first, Scalar::from_bits(first.ty(), high.cast_unsigned())])
            }
            Self::Range { low: Scalar::Float(low), high: Scalar::Float(high), inclusive } => {
                let high = if inclusive { high } else { high.next_down() };
                (low <= high).then_some([low, high].map(Scalar::Float))
            }
            Self::Range { .. } | Self::Set(_) => None,
        }
    }

    fn contains(&self, value: Scalar) -> bool {
        match (self, self.ends(), value) {
            (Self::Set(values), _, Scalar::Float(value)) => values
                .iter()
                .any(|member| matches!(*member, Scalar::Float(member) if member == value)),
            (Self::Set(values), ..) => values.contains(&value),
            (_, Some([Scalar::Int(low), Scalar::Int(high)]), Scalar::Int(value))
            | (_, Some([Scalar::Duration(low), Scalar::Duration(high)]), Scalar::Duration(value)) => {
                (low..=high).contains(&value)
            }
            (_, Some([Scalar::Float(low), Scalar::Float(high)]), Scalar::Float(value)) => {
                (low..=high).contains(&value)
            }
            _ => false,
        }
    }

    pub fn show(&self, strings: &Strings) -> String {
        match *self {
            Self::Range { low, high, inclusive } => {
                format!(
                    "{}{}{}",
                    strings.show(low),
                    if inclusive { "..=" } else { ".." },
                    strings.show(high)
                )
            }
            Self::Set(ref values) => format!(
                "[{}]",
                values.iter().map(|&value| strings.show(value)).collect::<Vec<_>>().join(", ")
            ),
        }
    }
}
