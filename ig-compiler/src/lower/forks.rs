//! The statements that have lanes or a timer. The scheduler does the rest of what they mean.
//!
//! `within 5s { do Grab(); } else { do Beep(); }` is:
//!
//! ```text
//!            Fork    a timer of 5s; lanes at block and for the timer; "done" and "else" lead below
//! block:     Open    a lane
//!            Vertex  do Grab()
//!            Exit    done
//!            Exit    break, continue and return, each with a label for the jumps in the lane
//!            Close
//! otherwise: Vertex  do Beep()
//! done:
//! ```

use super::body::BodyBuilder;
use super::outline::{Entry, ForkOutline, LabelId, LaneOutline, ScopeOutline};
use super::outliner::{JumpTargets, Outliner, ResultPlace};
use crate::ir::{Expr, Scalar, Type, VertexKind};
use crate::source::Span;
use ig_runtime::engine::{Form, Way};

/// A statement whose lanes are being added.
pub struct OpenFork {
    position: usize,
    form: Form,
    done: LabelId,
    pub otherwise: Option<LabelId>,
    lanes: Vec<LaneOutline>,
    /// Those of the lane around it.
    jumps: JumpTargets,
    slots: usize,
    /// If its branches return values: its head, and where the routine around it wants them.
    returns: Option<(Span, ResultPlace)>,
}

impl Outliner<'_, '_> {
    pub fn open_fork(
        &mut self,
        form: Form,
        head: Span,
        fill: &mut dyn FnMut(&mut BodyBuilder<'_, '_>),
    ) -> OpenFork {
        let kind = if form == Form::Sleep { VertexKind::Wait } else { VertexKind::Fork };
        self.vertex(kind, head, None, fill);
        let (position, done) = (self.outline.entries.len() - 1, self.label());
        let (jumps, slots) = (self.jumps, self.outline.size.slots);
        OpenFork {
            position,
            form,
            done,
            otherwise: None,
            lanes: Vec::new(),
            jumps,
            slots,
            returns: None,
        }
    }

    /// A `parallel`, `race` or `spawn`. The value of the first `return` in its branches waits in a
    /// variable of its own until they have all ended.
    pub fn open_branches(&mut self, form: Form, head: Span, has_return: bool) -> OpenFork {
        let Some(outer) = self.result.filter(|_| has_return) else {
            return self.open_fork(form, head, &mut |_| {});
        };
        let value = self.add_counter("returned".into(), self.variables.all[outer.value].ty);
        let is_taken = self.add_counter("has_returned".into(), Type::Bool);
        self.of_block.push(value);
        self.result = Some(ResultPlace { value, is_taken: Some(is_taken) });
        let fork = self.open_fork(form, head, &mut |body| {
            body.set(is_taken, Expr::of_literal(Scalar::Bool(false)))
        });
        OpenFork { returns: Some((head, outer)), ..fork }
    }

    /// The lane of a timer, or of a guard's test.
    pub fn add_helper(&mut self, fork: &mut OpenFork) {
        fork.lanes.push(LaneOutline { start: None, slots: 1 });
    }

    pub fn open_lane(&mut self, fork: &mut OpenFork) {
        fork.lanes.push(LaneOutline { start: Some(self.label_here()), slots: 1 });
        self.push(Entry::Open(ScopeOutline { is_lane: true, ..Default::default() }.into()));
        let (on_break, on_continue, on_return) = (self.label(), self.label(), self.label());
        (self.jumps, self.outline.size.slots) =
            (JumpTargets { on_break, on_continue, on_return }, 0);
    }

    pub fn close_lane(&mut self, fork: &mut OpenFork) {
        let JumpTargets { on_break, on_continue, on_return } = self.jumps;
        self.push(Entry::Exit(Way::Done));
        for (label, way) in
            [(on_break, Way::Break), (on_continue, Way::Continue), (on_return, Way::Return)]
        {
            self.place(label);
            self.push(Entry::Exit(way));
        }
        self.push(Entry::Close);
        if let Some(lane) = fork.lanes.last_mut() {
            lane.slots = self.outline.size.slots.saturating_add(1);
        }
    }

    /// Returns the label that the statement leads to when it is done, which is still to be placed.
    pub fn close_fork(&mut self, fork: OpenFork) -> LabelId {
        let OpenFork { position, form, done, otherwise, lanes, jumps, slots, returns } = fork;
        // A lane takes room even if it has no statement, so each after the first counts as one.
        let statements = &mut self.outline.size.statements;
        *statements = statements.saturating_add(lanes.len().saturating_sub(1));
        let sizes = lanes.iter().map(|lane| lane.slots);
        let inside =
            sizes.fold(0, if form.is_sequential() { usize::max } else { usize::saturating_add });
        (self.jumps, self.outline.size.slots) = (jumps, slots.max(inside));
        let JumpTargets { on_break, on_continue, mut on_return } = jumps;
        if let Some((head, outer)) = returns {
            let returned = self.result.replace(outer).unwrap_or(outer).value;
            on_return = self.label_here();
            self.return_value(head, &|_| Expr::of_variable(returned));
        }
        let joins = [Some(done), otherwise, Some(on_break), Some(on_continue), Some(on_return)];
        if let Entry::Vertex { body, .. } = &self.outline.entries[position] {
            let body = body.clone();
            self.outline.entries[position] =
                Entry::Fork(ForkOutline { body, form, lanes, joins }.into());
        }
        done
    }
}
