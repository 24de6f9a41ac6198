//! Values with parts, of which any may be unknown: making them, taking them apart, and showing them.
//!
//! Such a value is a [`Scalar::Compound`]. Its id is that of a constant, or else counts on from the
//! last of those into the program's table of partial values.

use crate::ids::Id;
use crate::ir::{self, AggregateId, CalleeId, Contents, Operator, Program, Scalar, Type, TypeForm};
use crate::unknowns::{Term, TermTable, part_types};
use std::sync::Arc;

/// `None` stands for any value at all.
pub type PartialValue = Option<Scalar>;

impl Program {
    pub(crate) fn holding(&self, ty: Type, contents: Contents) -> PartialValue {
        Some(Scalar::Compound(
            ty.id()?,
            AggregateId::new(self.catalog.aggregates.len() + self.partials.intern(contents)),
        ))
    }

    /// The value with these parts. It is unknown once too many have been made.
    pub(crate) fn assemble(
        &self,
        ty: Type,
        parts: impl ExactSizeIterator<Item = PartialValue>,
    ) -> PartialValue {
        self.partials.affords(parts.len()).then_some(())?;
        self.holding(ty, Contents::Parts(parts.collect()))
    }

    /// A value that fits a word has no parts, unless it is a `str`, which is its text.
    pub(crate) fn contents(&self, value: Scalar) -> Contents {
        let derived = (value.bits() as usize)
            .checked_sub(self.catalog.aggregates.len())
            .filter(|_| value.ty().is_compound());
        if let Some(index) = derived {
            return self.partials.get(index);
        }
        let parts =
            || Contents::Parts(self.catalog.parts(value).iter().copied().map(Some).collect());
        self.catalog.text(value).map_or_else(parts, |text| Contents::Text(text.into()))
    }

    /// `None` if they are not known.
    pub(crate) fn parts(&self, value: PartialValue) -> Option<Arc<[PartialValue]>> {
        let Contents::Parts(parts) = self.contents(value?) else { return None };
        self.partials.affords(parts.len() / 16).then_some(parts)
    }

    /// Whether every part of it is known.
    pub(crate) fn is_whole(&self, value: PartialValue) -> bool {
        value.is_some_and(|value| {
            !value.ty().is_compound() || !matches!(self.contents(value), Contents::Parts(parts) if !parts.iter().all(|&part| self.is_whole(part)))
        })
    }

    /// `==`, if that is known. A `String` may be compared with a `str`.
    pub(crate) fn are_equal(&self, left: PartialValue, right: PartialValue) -> Option<bool> {
        let (left, right) = (left?, right?);
        if !left.ty().is_compound() && !right.ty().is_compound() {
            return Some(ir::compare(Operator::Equal, left, right));
        }
        match (self.contents(left), self.contents(right)) {
            (Contents::Parts(left), Contents::Parts(right)) if left.len() == right.len() => {
                self.partials.affords(left.len()).then_some(())?;
                let answers =
                    Vec::from_iter(left.iter().zip(&*right).map(|(&a, &b)| self.are_equal(a, b)));
                if answers.contains(&Some(false)) {
                    Some(false)
                } else {
                    (!answers.contains(&None)).then_some(true)
                }
            }
            (left, right) => Some(left == right),
        }
    }

    /// Some value of the type, with every part known.
    pub(crate) fn any_value(&self, ty: Type) -> PartialValue {
        let parts = match self.catalog.form(ty) {
            Some(TypeForm::Enum(_)) | None => return Scalar::zero(ty),
            Some(TypeForm::String) => return self.holding(ty, Contents::Text("".into())),
            Some(TypeForm::Host(_)) => return self.holding(ty, Contents::Opaque(0)),
            Some(TypeForm::Option(_) | TypeForm::Vec(_)) => Vec::new(),
            Some(&TypeForm::Array(item, length)) => vec![self.any_value(item); length as usize],
            Some(TypeForm::Struct(fields)) => {
                fields.iter().map(|field| self.any_value(field.ty)).collect()
            }
        };
        self.holding(ty, Contents::Parts(parts.into()))
    }

    /// A value of the program `from` as one of this program's type `ty`, which is the same type.
    pub(crate) fn translate(&self, value: PartialValue, from: &Self, ty: Type) -> PartialValue {
        let Some(form) = self.catalog.form(ty).filter(|_| ty.is_compound()) else {
            return Some(Scalar::from_bits(ty, value?.bits()));
        };
        let contents = match from.contents(value?) {
            Contents::Parts(parts) => {
                let types = form.parts().chain(form.inner().into_iter().cycle());
                Contents::Parts(
                    parts
                        .iter()
                        .zip(types)
                        .map(|(&part, ty)| self.translate(part, from, ty))
                        .collect(),
                )
            }
            leaf @ (Contents::Text(_) | Contents::Opaque(_)) => leaf,
        };
        self.holding(ty, contents)
    }

    /// A term of the type `ty` that has no symbol in it.
    pub(crate) fn value_of(&self, term: Term, ty: Type, table: &TermTable) -> PartialValue {
        let contents = match (term, table.parts(term), table.text(term)) {
            _ if !ty.is_compound() => return term.as_word(ty),
            (_, Some(parts), _) => {
                let parts = parts.iter().zip(part_types(ty, &self.catalog));
                Contents::Parts(parts.map(|(&part, ty)| self.value_of(part, ty, table)).collect())
            }
            (_, _, Some(text)) => Contents::Text(text.into()),
            (Term::Case(number), ..) => Contents::Opaque(number),
            _ => return None,
        };
        self.holding(ty, contents)
    }

    /// A value as a source would spell it, with `_` for what is not known.
    pub(crate) fn show(&self, value: PartialValue) -> String {
        let Some(value) = value.filter(|it| it.ty().is_compound()) else {
            return self.catalog.show_or_blank(value);
        };
        match self.contents(value) {
            Contents::Parts(parts) => self
                .catalog
                .show_parts(value.ty(), parts.iter().map(|&part| self.show(part)).collect()),
            Contents::Text(text) => format!("{text:?}"),
            Contents::Opaque(number) => format!("{}#{number}", self.catalog.name(value.ty())),
        }
    }

    pub(crate) fn show_call(&self, callee: CalleeId, arguments: &[PartialValue]) -> String {
        let arguments = Vec::from_iter(arguments.iter().map(|&it| self.show(it)));
        format!("{}({})", self.robot.callees[callee].name, arguments.join(", "))
    }
}
