//! The state of name resolution. The other files each add the methods for one part of the language.

use super::doubts::Doubts;
use super::items::{Items, TypedLocal, defined_twice, unused};
use super::knowledge::Inference;
use super::scope::{LexicalScope, LocalKind};
use super::typed::{LocalId, TypedSpecification};
use crate::diagnostic::{Code, Report, Speller};
use crate::ids::IdVec;
use crate::ir::{CalleeId, Catalog, Lock, LockId, Robot, Type, Variable};
use crate::load::{LoadedFiles, Unit};
use crate::sorting::make_set;
use crate::source::{FileId, Sources, Span};
use crate::syntax::SyntaxTree;
use crate::syntax::view::{Name, SourceView};
use std::collections::HashMap;

pub struct Resolver<'a> {
    pub sources: &'a Sources,
    pub units: &'a IdVec<FileId, Unit>,
    pub trees: &'a IdVec<FileId, SyntaxTree>,
    pub files: &'a IdVec<FileId, SourceView<'a>>,
    /// Whether only the supplied files may add to the robot.
    pub sealed: bool,
    pub reports: Vec<Report>,
    pub speller: Speller,
    pub doubts: Doubts<'a>,
    pub catalog: Catalog,
    pub locals: IdVec<LocalId, Variable>,
    pub locks: IdVec<LockId, Lock>,
    pub items: Items<'a>,
    pub robot: Robot,
    pub specification: TypedSpecification,
    /// Each `state`, with its declaration.
    pub states: HashMap<&'a str, (Name<'a>, TypedLocal, String)>,
    pub has_asserts: bool,
    /// `None` for a declaration with an error, whose calls are not checked.
    pub callees: HashMap<&'a str, Option<CalleeId>>,
    /// Present when there is no `robot` block.
    pub inference: Option<Inference>,
    pub scope: LexicalScope<'a>,
    /// Whether the expression that is being resolved has to be a constant.
    pub wants_constant: bool,
    /// Whether an error has hidden the type that its place wants.
    pub lacks_hint: bool,
    /// How many values the variables and constants of compound types hold so far.
    pub total_parts: usize,
    /// Where each `pub var` is named.
    pub public_names: Vec<(LocalId, Span)>,
    /// Where the robot's `clock` and the option `async` are.
    pub clock_span: Option<Span>,
    pub async_span: Option<Span>,
    pub has_missed_clock: bool,
    /// How much source `parallel for` has repeated.
    pub repeated_bytes: usize,
}

impl<'a> Resolver<'a> {
    pub fn new(
        loaded: &'a LoadedFiles,
        files: &'a IdVec<FileId, SourceView<'a>>,
        sealed: bool,
        inference: Option<Inference>,
    ) -> Self {
        Self {
            sources: &loaded.sources,
            units: &loaded.units,
            trees: &loaded.trees,
            files,
            sealed,
            reports: Vec::new(),
            speller: Speller::default(),
            doubts: Doubts::of_program(&loaded.trees),
            catalog: Catalog::default(),
            locals: IdVec::default(),
            locks: IdVec::default(),
            items: Items::new(files),
            robot: Robot::default(),
            specification: TypedSpecification::default(),
            states: HashMap::new(),
            has_asserts: false,
            callees: HashMap::new(),
            inference,
            scope: LexicalScope::new(false),
            wants_constant: true,
            lacks_hint: false,
            total_parts: 0,
            public_names: Vec::new(),
            clock_span: None,
            async_span: None,
            has_missed_clock: false,
            repeated_bytes: 0,
        }
    }

    pub fn report(&mut self, report: Report) {
        self.reports.push(report);
    }

    /// Reports, and gives the `None` that stands for an error.
    pub fn error<T>(&mut self, report: Report) -> Option<T> {
        self.report(report);
        None
    }

    /// Makes the items that `file` sees the ones in scope.
    pub fn enter_file(&mut self, file: FileId) {
        let unit = &self.units[file];
        self.items.constants.enter(unit, self.units, &mut self.reports);
        self.items.types.enter(unit, self.units, &mut self.reports);
        self.items.locks.enter(unit, self.units, &mut self.reports);
        self.items.subgraphs.enter(unit, self.units, &mut self.reports);
    }

    /// A library's items are for others to use, so only a file with graphs is warned about.
    pub fn unused_items(&mut self) {
        for (file, _) in self.files.entries().filter(|(_, source)| !source.graphs.is_empty()) {
            let constants = self.items.constants.unused(file).map(|name| unused("constant", name));
            let subgraphs = self.items.subgraphs.unused(file).map(|name| unused("subgraph", name));
            let locks = self.items.locks.unused(file).map(|name| unused("lock", name));
            self.reports.extend(constants.chain(subgraphs).chain(locks).flatten());
        }
    }

    /// Notes that the routine uses something that only the scheduler can run.
    pub fn note_concurrency(&mut self, span: Span) {
        self.scope.first_concurrency.get_or_insert(span);
    }

    pub fn new_local(&mut self, name: &str, ty: Option<Type>, span: Span) -> LocalId {
        if let Some(ty) = ty.filter(|ty| ty.is_compound()) {
            self.spend_parts(self.catalog.traits(ty).parts, span);
        }
        self.locals.push(Variable::new(name, ty.unwrap_or(Type::Int)))
    }

    /// The libraries that have a `robot` block, and those that they use.
    pub fn files_of_robot(&self) -> Vec<FileId> {
        let libraries = self
            .units
            .iter()
            .filter(|unit| !unit.is_root && !self.files[unit.file].robots.is_empty());
        let mut files = Vec::from_iter(libraries.flat_map(|unit| unit.visible(self.units)));
        make_set(&mut files);
        files
    }

    /// Where the constant with this name is declared, if there is one.
    pub fn constant_span(&self, name: &str) -> Option<Span> {
        Some(self.items.constants.all[self.items.constants.peek(name)?].name.span)
    }

    pub fn declare(&mut self, name: Name<'a>, ty: Option<Type>, role: LocalKind) -> LocalId {
        let local = self.new_local(name.text, ty, name.span);
        self.bind(name, (local, ty), role);
        local
    }

    pub fn bind(&mut self, name: Name<'a>, (local, ty): TypedLocal, role: LocalKind) {
        if name.text == "_" {
            return;
        }
        let shadowed = self.scope.bind(name, local, ty, role).filter(|_| !self.scope.is_misnested);
        if let Some(first) = shadowed.or(self.constant_span(name.text)) {
            let report = defined_twice(name.text, name.span, first).note("there is no shadowing");
            let can_assign = role == LocalKind::Variable && shadowed.is_some();
            let help =
                can_assign.then(|| format!("rename it, or assign with `{} = …;`", name.text));
            self.report(report.maybe_help(help));
        }
    }

    /// Runs `inside`, and then ends the variables that it declared.
    pub fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.len();
        let result = inside(self);
        self.end_bindings(outer);
        result
    }

    fn end_bindings(&mut self, kept: usize) {
        while let Some(binding) = self.scope.end_one_after(kept) {
            if !binding.is_read && !self.files[binding.name.span.file].graphs.is_empty() {
                self.reports.extend(unused(binding.role.as_str(), binding.name));
            }
        }
    }
}

/// The report for a cycle of constants, types or subgraphs, closed at `span`.
pub fn recursion<'n>(
    span: Span,
    verb: &str,
    cycle: impl ExactSizeIterator<Item = &'n str>,
) -> Report {
    let is_long = cycle.len() > 8;
    let mut names: Vec<String> = cycle.take(8).map(|name| format!("`{name}`")).collect();
    let report = Report::new(Code::Recursion, span, format!("{} {verb} itself", names[0]));
    if names.len() == 1 {
        return report;
    }
    names.extend(is_long.then(|| "…".into()));
    report.note(format!("the cycle is {} -> {}", names.join(" -> "), names[0]))
}
