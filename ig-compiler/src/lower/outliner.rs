//! The state of a routine's outline while it is written, and the ways to add to it.

use super::body::BodyBuilder;
use super::checks::CheckTable;
use super::outline::{EdgeOutline, Entry, LabelId, Outline, ScopeOutline};
use super::variables::VariableTable;
use crate::ids::IdVec;
use crate::ir::{Body, Type, VariableId, VertexKind};
use crate::resolve::typed::{LocalId, SubgraphId};
use crate::source::Span;
use std::sync::Arc;

pub struct Outliner<'a, 'v> {
    pub checks: &'a mut CheckTable<'v>,
    pub subgraphs: &'a IdVec<SubgraphId, Outline>,
    pub variables: &'a mut VariableTable<'v>,
    pub outline: Outline,
    pub jumps: JumpTargets,
    /// Where `return` puts its value.
    pub result: Option<ResultPlace>,
    /// The variables to drop at the end of the innermost block, and at that of the statement.
    pub of_block: Vec<VariableId>,
    pub of_statement: Vec<VariableId>,
    /// Whether an `assert` gets a vertex.
    pub with_asserts: bool,
}

#[derive(Clone, Copy)]
pub struct ResultPlace {
    pub value: VariableId,
    /// Among branches: whether one has returned already. A cancelled one may still get to its `return`.
    pub is_taken: Option<VariableId>,
}

#[derive(Clone, Copy)]
pub struct JumpTargets {
    pub on_break: LabelId,
    pub on_continue: LabelId,
    pub on_return: LabelId,
}

impl Outliner<'_, '_> {
    pub fn declare(&mut self, local: LocalId) -> VariableId {
        self.outline.variables.push(self.variables.declare(local));
        self.variables.of(local)
    }

    /// Has a variable dropped at the end of the statement.
    pub fn hold(&mut self, variable: VariableId) {
        self.of_statement.push(variable);
    }

    /// Runs `inside`, and puts a scope around what it adds if any of the variables that it returns
    /// needs dropping.
    pub fn owning(&mut self, inside: impl FnOnce(&mut Self) -> Vec<VariableId>) {
        let catalog = self.checks.catalog;
        if catalog.types.is_empty() {
            return drop(inside(self));
        }
        let start = self.outline.entries.len();
        self.push(Entry::Pass);
        let mut owned = inside(self);
        owned.retain(|&variable| catalog.is_owning(self.variables.all[variable].ty));
        if !owned.is_empty() {
            self.outline.entries[start] =
                Entry::Open(ScopeOutline { owned, ..Default::default() }.into());
            self.push(Entry::Close);
        }
    }

    pub fn add_counter(&mut self, name: String, ty: Type) -> VariableId {
        let counter = self.variables.add_counter(name, ty);
        self.outline.variables.push(counter);
        counter
    }

    pub fn body(
        &mut self,
        kind: VertexKind,
        span: Span,
        fill: impl FnOnce(&mut BodyBuilder<'_, '_>),
    ) -> Arc<Body> {
        let mut builder = BodyBuilder::new(self.checks, self.variables);
        fill(&mut builder);
        let body = builder.finish(kind, span);
        for &(_, home) in &body.homes {
            self.outline.variables.push(home);
            self.hold(home);
        }
        body
    }

    pub fn vertex(
        &mut self,
        kind: VertexKind,
        span: Span,
        on_no: Option<EdgeOutline>,
        fill: impl FnOnce(&mut BodyBuilder<'_, '_>),
    ) {
        let body = self.body(kind, span, fill);
        self.push(Entry::Vertex { body, on_no });
        self.outline.size.vertices = self.outline.size.vertices.saturating_add(1);
    }

    pub fn push(&mut self, entry: Entry) {
        self.outline.entries.push(entry);
    }

    pub fn label(&mut self) -> LabelId {
        self.outline.labels.push(None)
    }

    pub fn label_here(&mut self) -> LabelId {
        self.outline.labels.push(Some(self.outline.entries.len()))
    }

    pub fn place(&mut self, label: LabelId) {
        self.outline.labels[label] = Some(self.outline.entries.len());
    }
}
