//! The ranges and sets that follow `in`.

use super::operators::compare;
use super::value::Scalar;
use crate::syntax::Operator;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Bound {
    /// `low..high`, or `low..=high` if `inclusive`.
    Range { low: Scalar, high: Scalar, inclusive: bool },
    /// Those for a `String` are `str`s.
    Set(Vec<Scalar>),
}

impl Bound {
    /// The least and the greatest value of a range; `None` for a set or an empty range.
    #[inline]
    pub fn ends(&self) -> Option<[Scalar; 2]> {
        let Self::Range { low, high, inclusive } = *self else { return None };
        let high = match high {
            _ if inclusive => high,
            Scalar::Float(high) => Scalar::Float(high.next_down()),
            Scalar::Float32(high) => Scalar::Float32(high.next_down()),
            Scalar::Duration(high) => Scalar::Duration(high - 1),
            Scalar::Int(_) | Scalar::OtherInt(..) => {
                Scalar::of_integer(high.ty().as_integer()?, high.as_integer()? - 1)?
            }
            Scalar::Bool(_) | Scalar::Str(_) | Scalar::Enum(..) | Scalar::Compound(..) => {
                return None;
            }
        };
        compare(Operator::LessOrEqual, low, high).then_some([low, high])
    }

    #[inline]
    pub fn contains(&self, value: Scalar) -> bool {
        match *self {
            Self::Set(ref members) => {
                members.iter().any(|&member| compare(Operator::Equal, member, value))
            }
            Self::Range { low, high, inclusive } => {
                let below = if inclusive { Operator::LessOrEqual } else { Operator::Less };
                compare(Operator::LessOrEqual, low, value) && compare(below, value, high)
            }
        }
    }
}
