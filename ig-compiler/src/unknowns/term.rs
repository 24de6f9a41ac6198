//! A value that may be unknown, or have unknown parts. It means the same in any program.

use crate::ids::{Id, IdVec, define_id};
use crate::ir::{Catalog, Scalar, Type, TypeForm};
use std::collections::HashMap;
use std::rc::Rc;

define_id! {
    /// An unknown value of one [`Constraints`](super::Constraints).
    SymbolId
}

define_id! {
    /// A list of parts in a [`TermTable`].
    PartsId
}

define_id! {
    /// A text in a [`TermTable`].
    TextId
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    /// An integer of any type, or a duration in nanoseconds.
    Int(i128),
    /// A `bool` or an enum's value. Or a host's value, of which only sameness can be known.
    Case(u32),
    /// With its bits.
    Float(u64),
    Float32(u32),
    /// A `str` or a `String`.
    Text(TextId),
    /// A struct, a list, or an option with none or one.
    Parts(PartsId),
    /// With a number that is added to it, if it is an integer.
    Symbol(SymbolId, i128),
}

/// The types whose unknown values are treated alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Int,
    Case,
    Float,
    Float32,
    /// It has no order, and is known only through facts about it.
    Whole,
}

impl Sort {
    pub fn of(ty: Type) -> Self {
        match ty {
            Type::Int | Type::OtherInt(_) | Type::Duration => Self::Int,
            Type::Bool | Type::Enum(_) => Self::Case,
            Type::Float => Self::Float,
            Type::Float32 => Self::Float32,
            Type::Str | Type::Compound(_) => Self::Whole,
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::Float | Self::Float32)
    }
}

impl Term {
    pub const TRUE: Self = Self::Case(1);
    pub const FALSE: Self = Self::Case(0);

    pub fn of_bool(value: bool) -> Self {
        Self::Case(value.into())
    }

    /// For a value that has no text and no parts.
    pub fn of_word(value: Scalar) -> Self {
        match value {
            Scalar::Int(number) | Scalar::Duration(number) => Self::Int(number.into()),
            Scalar::OtherInt(..) => Self::Int(value.as_integer().unwrap_or(0)),
            // All NaNs act alike, so they are one value.
            Scalar::Float(it) => Self::Float(if it.is_nan() { f64::NAN } else { it }.to_bits()),
            Scalar::Float32(it) => Self::Float32(if it.is_nan() { f32::NAN } else { it }.to_bits()),
            Scalar::Bool(_) | Scalar::Enum(..) | Scalar::Str(_) | Scalar::Compound(..) => {
                Self::Case(value.bits() as u32)
            }
        }
    }

    /// The reverse, for a term of the type `ty` that is known.
    pub fn as_word(self, ty: Type) -> Option<Scalar> {
        let bits = match self {
            Self::Int(number) => number as u64,
            Self::Float(bits) => bits,
            Self::Case(bits) | Self::Float32(bits) => bits.into(),
            Self::Text(_) | Self::Parts(_) | Self::Symbol(..) => return None,
        };
        Some(Scalar::from_bits(ty, bits))
    }

    pub fn symbol(self) -> Option<SymbolId> {
        if let Self::Symbol(id, _) = self { Some(id) } else { None }
    }

    /// Adds words that differ for any two terms.
    pub fn write(self, key: &mut Vec<u64>) {
        let (tag, id, number): (u64, usize, i128) = match self {
            Self::Int(number) => (0, 0, number),
            Self::Case(case) => return key.push(1 | u64::from(case) << 32),
            Self::Float(bits) => (2, 0, bits.into()),
            Self::Float32(bits) => return key.push(3 | u64::from(bits) << 32),
            Self::Text(id) => return key.push(4 | (id.index() as u64) << 32),
            Self::Parts(id) => return key.push(5 | (id.index() as u64) << 32),
            Self::Symbol(id, offset) => (6, id.index(), offset),
        };
        key.push(tag | u64::from((number >> 64) as u16) << 8 | (id as u64) << 32);
        key.push(number as u64);
    }
}

/// Keeps each text and each list of parts once, so that a term is small and equal terms are `==`.
#[derive(Clone, Default)]
pub struct TermTable {
    /// Each with whether a symbol is in it, at any depth.
    parts: IdVec<PartsId, (Rc<[Term]>, bool)>,
    parts_ids: HashMap<Rc<[Term]>, PartsId>,
    texts: IdVec<TextId, Rc<str>>,
    text_ids: HashMap<Rc<str>, TextId>,
    /// How many parts have been handled. Budgets count this too.
    pub work: usize,
}

impl TermTable {
    pub fn assemble(&mut self, parts: Vec<Term>) -> Term {
        self.work += parts.len();
        if let Some(&id) = self.parts_ids.get(&parts[..]) {
            return Term::Parts(id);
        }
        let (is_open, parts) = (parts.iter().any(|&it| !self.is_known(it)), Rc::<[_]>::from(parts));
        let id = self.parts.push((parts.clone(), is_open));
        self.parts_ids.insert(parts, id);
        Term::Parts(id)
    }

    pub fn spell(&mut self, text: &str) -> Term {
        if let Some(&id) = self.text_ids.get(text) {
            return Term::Text(id);
        }
        let id = self.texts.push(text.into());
        self.text_ids.insert(self.texts[id].clone(), id);
        Term::Text(id)
    }

    pub fn parts(&self, term: Term) -> Option<Rc<[Term]>> {
        if let Term::Parts(id) = term { Some(self.parts[id].0.clone()) } else { None }
    }

    pub fn text(&self, term: Term) -> Option<&str> {
        if let Term::Text(id) = term { Some(&self.texts[id]) } else { None }
    }

    /// Whether it has no symbol, at any depth.
    pub fn is_known(&self, term: Term) -> bool {
        if let Term::Parts(id) = term { !self.parts[id].1 } else { term.symbol().is_none() }
    }

    pub fn constant(&mut self, value: Scalar, catalog: &Catalog) -> Term {
        if !matches!(value, Scalar::Str(_) | Scalar::Compound(..)) {
            return Term::of_word(value);
        }
        if let Some(text) = catalog.text(value) {
            return self.spell(text);
        }
        let parts = catalog.parts(value).iter().map(|&part| self.constant(part, catalog)).collect();
        self.assemble(parts)
    }

    /// A value as a source would spell it, with `_` for what is not known.
    pub fn show(&self, term: Term, ty: Type, catalog: &Catalog) -> String {
        match term {
            Term::Symbol(..) => "_".into(),
            Term::Text(id) => format!("{:?}", self.texts[id]),
            Term::Case(number) if ty.is_compound() => format!("{}#{number}", catalog.name(ty)),
            Term::Parts(id) => {
                let parts = self.parts[id].0.iter().zip(part_types(ty, catalog));
                catalog.show_parts(ty, parts.map(|(&it, ty)| self.show(it, ty, catalog)).collect())
            }
            Term::Int(_) | Term::Case(_) | Term::Float(_) | Term::Float32(_) => {
                catalog.show_or_blank(term.as_word(ty))
            }
        }
    }
}

/// The type of each part of a value. For a list it has no end.
pub fn part_types(ty: Type, catalog: &Catalog) -> impl Iterator<Item = Type> {
    let inner = catalog.form(ty).and_then(TypeForm::inner);
    catalog.fields(ty).iter().map(|field| field.ty).chain(inner.into_iter().cycle())
}
