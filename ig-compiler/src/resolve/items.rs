//! Which constants, types, locks and subgraphs each file can see: its own, and those of the
//! files that it uses.

use super::typed::LocalId;
use super::typed::SubgraphId;
use crate::diagnostic::{Code, Report};
use crate::ids::{Id, IdVec, define_id};
use crate::ir::{LockId, Scalar, Type};
use crate::load::Unit;
use crate::source::{FileId, Span};
use crate::syntax::view::{ConstantView, LockView, Name, RoutineView, SourceView, TypeItemView};
use std::collections::HashMap;
use std::ops::Range;

define_id! {
    /// A constant of any file.
    ConstantId
}

define_id! {
    /// An `enum`, `struct` or `type` item of any file.
    TypeItemId
}

#[derive(Clone, Copy)]
pub struct Constant {
    pub value: Scalar,
    /// Whether it is a lone integer literal, which also fits where a float is wanted.
    pub is_lone_integer: bool,
    /// Whether its type comes only from literals.
    pub is_loose: bool,
}

pub struct Items<'a> {
    pub constants: ItemTable<'a, ConstantId, ConstantView<'a>>,
    pub locks: ItemTable<'a, LockId, LockView<'a>>,
    pub subgraphs: ItemTable<'a, SubgraphId, RoutineView<'a>>,
    /// For each constant, once it is evaluated without error.
    pub values: IdVec<ConstantId, Option<Constant>>,
    pub types: ItemTable<'a, TypeItemId, TypeItemView<'a>>,
    /// The same, for each type.
    pub declared: IdVec<TypeItemId, Option<Type>>,
    /// The first type of each name. All become Rust items in one module, so no two may differ.
    pub first_types: HashMap<&'a str, (Type, Span)>,
    pub signatures: IdVec<SubgraphId, Signature>,
}

#[derive(Clone)]
pub struct Signature {
    pub parameters: Vec<TypedLocal>,
    pub result: Option<TypedLocal>,
}

/// A variable and its type, which is `None` after an error in its declaration.
pub type TypedLocal = (LocalId, Option<Type>);

/// The items of one kind, from all files.
pub struct ItemTable<'a, I, T> {
    pub all: IdVec<I, &'a T>,
    names: IdVec<I, Name<'a>>,
    used: IdVec<I, bool>,
    /// For each file: its own part of `all`.
    own: IdVec<FileId, Range<usize>>,
    /// The names that the file in `visible_to` sees.
    visible: HashMap<&'a str, I>,
    visible_to: Option<FileId>,
    /// A type may be repeated in another file, and those of a supplied robot are seen everywhere.
    are_types: bool,
}

impl<'a> Items<'a> {
    pub fn new(files: &'a [SourceView<'a>]) -> Self {
        let constants =
            ItemTable::new(files.iter().map(|file| &file.constants), |constant| constant.name);
        let subgraphs =
            ItemTable::new(files.iter().map(|file| &file.subgraphs), |subgraph| subgraph.name);
        let types = ItemTable::new(files.iter().map(|file| &file.types), |item| item.name);
        Self {
            declared: types.all.with_each(None),
            first_types: HashMap::new(),
            types: ItemTable { are_types: true, ..types },
            values: constants.all.with_each(None),
            signatures: IdVec::default(),
            constants,
            locks: ItemTable::new(files.iter().map(|file| &file.locks), |lock| lock.name),
            subgraphs,
        }
    }
}

impl<'a, I: Id, T> ItemTable<'a, I, T> {
    fn new(files: impl Iterator<Item = &'a Vec<T>>, name: fn(&T) -> Name<'a>) -> Self {
        let (mut all, mut own) = (Vec::new(), Vec::new());
        for items in files {
            own.push(all.len()..all.len() + items.len());
            all.extend(items);
        }
        let names = all.iter().map(|item| name(item)).collect();
        Self {
            used: vec![false; all.len()].into(),
            all: all.into(),
            names,
            own: own.into(),
            visible: HashMap::new(),
            visible_to: None,
            are_types: false,
        }
    }

    pub fn enter(&mut self, unit: &Unit, units: &IdVec<FileId, Unit>, reports: &mut Vec<Report>) {
        if self.visible_to.replace(unit.file) == Some(unit.file) || self.all.is_empty() {
            return;
        }
        self.visible.clear();
        // A file's own items come last, so that a clash with a library is blamed on them.
        let mut others = unit.visible(units);
        if self.are_types {
            others.extend(units.iter().filter(|it| it.is_supplied).map(|it| it.file));
        }
        let others = others.into_iter().filter(|&file| file != unit.file);
        for index in others.chain([unit.file]).flat_map(|file| self.own[file].clone().map(I::new)) {
            let name = self.names[index];
            let first = *self.visible.entry(name.text).or_insert(index);
            if first != index && !(self.are_types && self.names[first].span.file != name.span.file)
            {
                reports.push(defined_twice(name.text, name.span, self.names[first].span));
            }
        }
    }

    pub fn peek(&self, name: &str) -> Option<I> {
        self.visible.get(name).copied()
    }

    /// Looks a name up, and notes that it is used.
    pub fn find(&mut self, name: &str) -> Option<I> {
        self.peek(name).inspect(|&index| self.used[index] = true)
    }

    pub fn note_use(&mut self, index: I) {
        self.used[index] = true;
    }

    /// Every name, in a fixed order, for suggestions.
    pub fn names(&self) -> impl Iterator<Item = &'a str> + '_ {
        self.names.iter().map(|name| name.text)
    }

    pub fn unused(&self, file: FileId) -> impl Iterator<Item = Name<'a>> + '_ {
        self.own[file]
            .clone()
            .map(I::new)
            .filter(|&index| !self.used[index])
            .map(|index| self.names[index])
    }
}

pub fn unused(what: &str, Name { text, span }: Name<'_>) -> Option<Report> {
    let report = Report::new(Code::Unused, span, format!("the {what} `{text}` is never used"));
    (!text.starts_with('_'))
        .then(|| report.help(format!("remove it, or name it `_{text}` if that is on purpose")))
}

pub fn defined_twice(name: &str, second: Span, first: Span) -> Report {
    Report::new(Code::NameClash, second, format!("`{name}` is defined twice"))
        .label("defined again here")
        .related(first, "first defined here")
        .help("rename one of them")
}
