//! The state of a routine's outline while it is written, and the ways to add to it.

use super::body::BodyBuilder;
use super::outline::{EdgeOutline, Entry, LabelId, Outline};
use super::variables::VariableTable;
use crate::ids::IdVec;
use crate::ir::{Body, Robot, Type, VariableId, VertexKind};
use crate::resolve::typed::{LocalId, SubgraphId};
use crate::source::Span;
use std::sync::Arc;

pub struct Outliner<'a, 'v> {
    pub robot: &'a Robot,
    pub subgraphs: &'a IdVec<SubgraphId, Outline>,
    pub variables: &'a mut VariableTable<'v>,
    pub outline: Outline,
    pub jumps: JumpTargets,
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

    pub fn add_counter(&mut self, name: String, ty: Type) -> VariableId {
        let counter = self.variables.add_counter(name, ty);
        self.outline.variables.push(counter);
        counter
    }

    pub fn body(
        &self,
        kind: VertexKind,
        span: Span,
        fill: impl FnOnce(&mut BodyBuilder<'_>),
    ) -> Arc<Body> {
        let mut builder = BodyBuilder::new(self.robot, self.variables);
        fill(&mut builder);
        builder.finish(kind, span)
    }

    pub fn vertex(
        &mut self,
        kind: VertexKind,
        span: Span,
        on_no: Option<EdgeOutline>,
        fill: impl FnOnce(&mut BodyBuilder<'_>),
    ) {
        self.push(Entry::Vertex { body: self.body(kind, span, fill), on_no });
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
