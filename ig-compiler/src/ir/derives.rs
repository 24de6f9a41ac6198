//! The traits that Rust can derive, and which of them a type can have.

use super::definition::{Field, Traits, TypeForm};
use super::types::Type;
use super::value::Scalar;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StandardTrait {
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
}

/// The longest array that has a `Default`.
const LONGEST_DEFAULT: u32 = 32;

impl StandardTrait {
    pub const ALL: [Self; 9] = [
        Self::Clone,
        Self::Copy,
        Self::Debug,
        Self::Default,
        Self::PartialEq,
        Self::Eq,
        Self::PartialOrd,
        Self::Ord,
        Self::Hash,
    ];

    /// From `core` on.
    pub fn path(self) -> &'static str {
        [
            "clone::Clone",
            "marker::Copy",
            "fmt::Debug",
            "default::Default",
            "cmp::PartialEq",
            "cmp::Eq",
            "cmp::PartialOrd",
            "cmp::Ord",
            "hash::Hash",
        ][self as usize]
    }

    pub fn name(self) -> &'static str {
        self.path().split_once("::").map_or("", |(_, name)| name)
    }

    /// The trait that a path in a `derive` stands for, if it is one of these.
    pub fn named(path: &str) -> Option<Self> {
        let rest = path.trim_start_matches("::");
        let rest = rest.strip_prefix("core::").or(rest.strip_prefix("std::"));
        Self::ALL.into_iter().find(|it| it.name() == path || rest == Some(it.path()))
    }

    /// Whether a `derive` with these paths names it, or a trait that needs it.
    pub fn is_asked_by(self, derives: &[String]) -> bool {
        derives
            .iter()
            .filter_map(|path| Self::named(path))
            .any(|it| it == self || it.supertraits().contains(&self))
    }

    fn supertraits(self) -> &'static [Self] {
        match self {
            Self::Eq | Self::PartialOrd => &[Self::PartialEq],
            Self::Ord => &[Self::PartialEq, Self::Eq, Self::PartialOrd],
            Self::Clone
            | Self::Copy
            | Self::Debug
            | Self::Default
            | Self::PartialEq
            | Self::Hash => &[],
        }
    }
}

impl Traits {
    /// Whether the type has a trait, or will if its host types do.
    pub fn may_have(self, wanted: StandardTrait) -> bool {
        match wanted {
            StandardTrait::Clone
            | StandardTrait::Debug
            | StandardTrait::PartialEq
            | StandardTrait::PartialOrd => true,
            StandardTrait::Copy => !self.is_owning,
            StandardTrait::Eq | StandardTrait::Ord | StandardTrait::Hash => !self.has_float,
            StandardTrait::Default => !self.lacks_default,
        }
    }
}

/// Whether a type has no `Default`, given whether a type in it has none.
pub(super) fn lacks_default(form: &TypeForm, derives: &[String], part_lacks_it: bool) -> bool {
    let is_asked = StandardTrait::Default.is_asked_by(derives);
    match form {
        TypeForm::Enum(_) => !is_asked,
        TypeForm::Struct(fields) => {
            let refuses_zero = |field: &Field| {
                let zero = Scalar::zero(field.ty).filter(|_| field.ty != Type::Str);
                field.bound.as_ref().is_some_and(|bound| !zero.is_some_and(|it| bound.contains(it)))
            };
            part_lacks_it || !is_asked && fields.iter().any(refuses_zero)
        }
        TypeForm::Array(_, length) => part_lacks_it || *length > LONGEST_DEFAULT,
        TypeForm::Host(_) | TypeForm::Option(_) | TypeForm::Vec(_) | TypeForm::String => false,
    }
}
