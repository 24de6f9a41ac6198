//! `try` with its `else` arms. Each arm is the handler of a scope, and the first is the innermost.

use super::outline::{EdgeOutline, Entry, HandlerOutline, LabelId, ScopeOutline};
use super::outliner::Outliner;
use crate::ir::{Body, Expr, FailureQuery, Instruction, Operator, Place, Type, VertexKind};
use crate::resolve::typed::{Block, Rescue};
use crate::source::Span;

impl Outliner<'_, '_> {
    pub(super) fn try_else(&mut self, head: Span, block: &Block, rescues: &[Rescue]) {
        let (labels, done) = (Vec::from_iter(rescues.iter().map(|_| self.label())), self.label());
        let handlers =
            Vec::from_iter(rescues.iter().zip(&labels).map(|(it, &at)| self.handler(head, it, at)));
        for handler in handlers.into_iter().rev() {
            self.push(Entry::Open(
                ScopeOutline { handler: Some(handler), ..Default::default() }.into(),
            ));
        }
        self.block(block);
        rescues.iter().for_each(|_| self.push(Entry::Close));
        for (rescue, label) in rescues.iter().zip(labels) {
            self.push(Entry::Jump(done));
            self.place(label);
            self.block(&rescue.block);
        }
        self.place(done);
    }

    fn handler(&mut self, head: Span, rescue: &Rescue, target: LabelId) -> HandlerOutline {
        let test = match any_of(&rescue.tests) {
            Some(test) => self
                .body(VertexKind::Test, rescue.head, |body| body.push(Instruction::Branch(test))),
            None => Body::bare(VertexKind::Jump, head),
        };
        let binding = rescue.binding.map(|(local, ty)| (local, FailureQuery::Variant(ty)));
        let kept = binding.into_iter().chain(rescue.code.map(|local| (local, FailureQuery::Code)));
        let set = |(local, query)| {
            Instruction::Set(Place::Variable(self.declare(local)), Expr::Failure(query))
        };
        HandlerOutline { test, edge: EdgeOutline { target, code: kept.map(set).collect() } }
    }
}

/// A balanced tree, so that a long list does not make a deep expression.
fn any_of(tests: &[FailureQuery]) -> Option<Expr> {
    match tests.split_at(tests.len() / 2) {
        ([], rest) => rest.first().copied().map(Expr::Failure),
        (left, right) => {
            Some(Expr::Binary(Operator::Or, Type::Bool, [any_of(left)?, any_of(right)?].into()))
        }
    }
}
