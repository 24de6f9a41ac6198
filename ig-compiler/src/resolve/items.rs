//! Which constants and subgraphs each file can see: its own, and those of the files that it uses.

use super::typed::LocalId;
use super::typed::SubgraphId;
use super::{Resolver, constants::Constant, defined_twice};
use crate::diagnostic::{Code, Report};
use crate::ids::{Id, IdVec, define_id};
use crate::ir::Type;
use crate::load::Unit;
use crate::source::FileId;
use crate::syntax::tree::{self, Name};
use std::collections::HashMap;
use std::ops::Range;

define_id! {
    /// A constant of any file.
    ConstantId
}

pub struct Items<'a> {
    pub constants: Table<'a, ConstantId, tree::Constant>,
    pub subgraphs: Table<'a, SubgraphId, tree::Routine>,
    /// For each constant, once it is evaluated without error.
    pub values: IdVec<ConstantId, Option<Constant>>,
    /// For each subgraph, its parameters.
    pub signatures: IdVec<SubgraphId, Vec<Slot>>,
}

/// A variable and its type, which is `None` after an error in its declaration.
pub type Slot = (LocalId, Option<Type>);

/// The items of one kind, from all files.
pub struct Table<'a, I, T> {
    pub all: IdVec<I, &'a T>,
    names: IdVec<I, &'a Name>,
    used: IdVec<I, bool>,
    /// For each file: its own part of `all`.
    own: IdVec<FileId, Range<usize>>,
    /// The names that the file in `visible_to` sees.
    visible: HashMap<&'a str, I>,
    visible_to: Option<FileId>,
}

impl<'a> Items<'a> {
    pub fn new(units: &'a IdVec<FileId, Unit>) -> Self {
        let constants =
            Table::new(units.iter().map(|unit| &unit.tree.constants), |constant| &constant.name);
        let subgraphs =
            Table::new(units.iter().map(|unit| &unit.tree.subgraphs), |subgraph| &subgraph.name);
        Self {
            values: constants.all.with_each(None),
            signatures: IdVec::default(),
            constants,
            subgraphs,
        }
    }
}

impl<'a, I: Id, T> Table<'a, I, T> {
    fn new(files: impl Iterator<Item = &'a Vec<T>>, name: fn(&T) -> &Name) -> Self {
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
        }
    }

    fn enter(&mut self, unit: &Unit, units: &IdVec<FileId, Unit>, reports: &mut Vec<Report>) {
        if self.visible_to.replace(unit.file) == Some(unit.file) || self.all.is_empty() {
            return;
        }
        self.visible.clear();
        // A file's own items come last, so that a clash with a library is blamed on them.
        let others = unit.visible(units).into_iter().filter(|&file| file != unit.file);
        for index in others.chain([unit.file]).flat_map(|file| self.own[file].clone().map(I::new)) {
            let name = self.names[index];
            let first = *self.visible.entry(&name.text).or_insert(index);
            if first != index {
                reports.push(defined_twice(&name.text, name.span, self.names[first].span));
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

    /// Every name, in a fixed order, for suggestions.
    pub fn names(&self) -> impl Iterator<Item = &'a str> + '_ {
        self.names.iter().map(|name| name.text.as_str())
    }

    fn unused(&self, file: FileId) -> impl Iterator<Item = &'a Name> + '_ {
        self.own[file]
            .clone()
            .map(I::new)
            .filter(|&index| !self.used[index])
            .map(|index| self.names[index])
    }
}

impl Resolver<'_> {
    /// Makes the items that `file` sees the ones in scope.
    pub(super) fn enter_file(&mut self, file: FileId) {
        let unit = &self.units[file];
        self.items.constants.enter(unit, self.units, &mut self.reports);
        self.items.subgraphs.enter(unit, self.units, &mut self.reports);
    }

    pub(super) fn unused_items(&mut self) {
        for unit in self.units.iter().filter(|unit| !unit.tree.graphs.is_empty()) {
            let constants =
                self.items.constants.unused(unit.file).map(|name| unused("constant", name));
            let subgraphs =
                self.items.subgraphs.unused(unit.file).map(|name| unused("subgraph", name));
            self.reports.extend(constants.chain(subgraphs).flatten());
        }
    }
}

pub fn unused(what: &str, Name { text, span }: &Name) -> Option<Report> {
    let report = Report::new(Code::Unused, *span, format!("the {what} `{text}` is never used"));
    (!text.starts_with('_'))
        .then(|| report.help(format!("remove it, or name it `_{text}` if that is on purpose")))
}
