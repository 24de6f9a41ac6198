//! The operations on structs, options, lists, enums and failures.

use super::catalog::Catalog;
use super::operators::{arithmetic, compare, limit};
use super::robot::CalleeId;
use super::types::{IntType, Type, TypeId};
use super::value::Scalar;
use crate::syntax::Operator;
use ig_runtime::engine::Trap;

/// An operation has the type of its first operand, unless its variant says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DataOperator {
    /// Makes a value of the operation's type from all its parts. A `String` has a `str` as its part.
    Build,
    /// Makes an array of the operation's type from one item.
    Repeat,
    Field(u32),
    /// With the type of the index.
    Item(IntType),
    /// The value in an option that has one.
    Inside,
    IsSome,
    /// Of a list, or in bytes of a string.
    Length,
    /// `==` on a compound type.
    Equal,
    /// `==` on a `String` and then a `str`.
    EqualsStr,
    /// An enum's number, as an `i64`.
    Number,
    /// `&`, `|` or `^` on `bool`s.
    Logic(Operator),
    Min,
    Max,
    Clamp,
}

/// What a handler asks of the failure that has come to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FailureQuery {
    IsFrom(CalleeId),
    /// Whether it is a `fail` with a value of this enum, and if one is given, with that variant.
    IsVariant(TypeId, Option<u32>),
    /// That value, once it is known to be of this enum.
    Variant(TypeId),
    /// An `i64` from which `fail;` can raise it again.
    Code,
}

/// The failure that the handlers are being offered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct CaughtFailure {
    pub callee: Option<CalleeId>,
    pub variant: Option<Scalar>,
    pub code: i64,
}

impl FailureQuery {
    pub fn answer(self, CaughtFailure { callee, variant, code }: CaughtFailure) -> Scalar {
        match self {
            Self::IsFrom(wanted) => Scalar::Bool(callee == Some(wanted)),
            Self::IsVariant(ty, None) => {
                Scalar::Bool(variant.map(Scalar::ty) == Some(Type::Enum(ty)))
            }
            Self::IsVariant(ty, Some(position)) => {
                Scalar::Bool(variant == Some(Scalar::Enum(ty, position)))
            }
            Self::Variant(ty) => variant.unwrap_or(Scalar::Enum(ty, 0)),
            Self::Code => Scalar::Int(code),
        }
    }
}

impl DataOperator {
    pub fn can_trap(self) -> bool {
        matches!(self, Self::Item(_) | Self::Clamp)
    }

    /// Whether it only picks a part of its first operand.
    pub fn is_projection(self) -> bool {
        matches!(self, Self::Field(_) | Self::Item(_) | Self::Inside)
    }

    /// The type of its value, for an operation of the type `ty`.
    pub fn result_type(self, ty: Type, catalog: &Catalog) -> Type {
        match self {
            Self::Build | Self::Repeat | Self::Min | Self::Max | Self::Clamp => ty,
            Self::Field(position) => catalog.fields(ty)[position as usize].ty,
            Self::Item(_) | Self::Inside => {
                catalog.form(ty).and_then(|form| form.inner()).unwrap_or(ty)
            }
            Self::IsSome | Self::Equal | Self::EqualsStr | Self::Logic(_) => Type::Bool,
            Self::Length | Self::Number => Type::Int,
        }
    }

    /// The type of the operand at `position`, for an operation of the type `ty`.
    pub fn operand_type(self, position: usize, ty: Type, catalog: &Catalog) -> Type {
        match (self, position) {
            (Self::Build | Self::Repeat, _) => {
                let field = catalog.fields(ty).get(position).map(|field| field.ty);
                field.or_else(|| catalog.form(ty)?.inner()).unwrap_or(Type::Str)
            }
            (Self::Item(index), 1) => Type::integer(index),
            (Self::EqualsStr, 1) => Type::Str,
            _ => ty,
        }
    }

    /// Its value on operands that are all known. `None` if that would be a new constant, as the
    /// values of `Build` and `Repeat` are.
    pub fn apply(self, operands: &[Scalar], catalog: &Catalog) -> Option<Result<Scalar, Trap>> {
        let first = *operands.first()?;
        let parts = catalog.parts(first);
        Some(Ok(match self {
            Self::Build | Self::Repeat => return None,
            Self::Field(position) => parts[position as usize],
            Self::Item(_) => {
                let position = usize::try_from(operands[1].as_integer()?).ok();
                return Some(position.and_then(|it| parts.get(it)).copied().ok_or(Trap::Index));
            }
            Self::Inside => return Some(parts.first().copied().ok_or(Trap::Missing)),
            Self::IsSome => Scalar::Bool(!parts.is_empty()),
            Self::Length => Scalar::Int(catalog.text(first).map_or(parts.len(), str::len) as i64),
            Self::Equal => Scalar::Bool(are_equal(first, operands[1], catalog)),
            Self::EqualsStr => Scalar::Bool(parts == &operands[1..]),
            Self::Number => Scalar::Int(catalog.variants(first.ty())[first.bits() as usize].number),
            Self::Logic(operator) => {
                let [a, b] = [first, operands[1]].map(|it| Scalar::Int(it.bits().cast_signed()));
                return Some(arithmetic(operator, a, b).map(|it| Scalar::Bool(it.bits() != 0)));
            }
            Self::Min => limit(first, None, Some(operands[1])),
            Self::Max => limit(first, Some(operands[1]), None),
            Self::Clamp if compare(Operator::LessOrEqual, operands[1], operands[2]) => {
                let is_number = compare(Operator::Equal, first, first);
                if is_number { limit(first, Some(operands[1]), Some(operands[2])) } else { first }
            }
            Self::Clamp => return Some(Err(Trap::Clamp)),
        }))
    }
}

/// `==` on two constants of one type.
pub fn are_equal(left: Scalar, right: Scalar, catalog: &Catalog) -> bool {
    if !left.ty().is_compound() {
        return compare(Operator::Equal, left, right);
    }
    let (left, right) = (catalog.parts(left), catalog.parts(right));
    left.len() == right.len() && left.iter().zip(right).all(|(&a, &b)| are_equal(a, b, catalog))
}
