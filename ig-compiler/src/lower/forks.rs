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
use super::outliner::{JumpTargets, Outliner};
use crate::ir::VertexKind;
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
}

impl Outliner<'_, '_> {
    pub fn open_fork(
        &mut self,
        form: Form,
        head: Span,
        fill: &mut dyn FnMut(&mut BodyBuilder<'_>),
    ) -> OpenFork {
        let kind = if form == Form::Sleep { VertexKind::Wait } else { VertexKind::Fork };
        self.vertex(kind, head, None, fill);
        let (position, done) = (self.outline.entries.len() - 1, self.label());
        let (jumps, slots) = (self.jumps, self.outline.size.slots);
        OpenFork { position, form, done, otherwise: None, lanes: Vec::new(), jumps, slots }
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
        let OpenFork { position, form, done, otherwise, lanes, jumps, slots } = fork;
        // A lane takes room even if it has no statement, so each after the first counts as one.
        let statements = &mut self.outline.size.statements;
        *statements = statements.saturating_add(lanes.len().saturating_sub(1));
        let sizes = lanes.iter().map(|lane| lane.slots);
        let inside =
            sizes.fold(0, if form.is_sequential() { usize::max } else { usize::saturating_add });
        (self.jumps, self.outline.size.slots) = (jumps, slots.max(inside));
        let JumpTargets { on_break, on_continue, on_return } = jumps;
        let joins = [Some(done), otherwise, Some(on_break), Some(on_continue), Some(on_return)];
        if let Entry::Vertex { body, .. } = &self.outline.entries[position] {
            let body = body.clone();
            self.outline.entries[position] =
                Entry::Fork(ForkOutline { body, form, lanes, joins }.into());
        }
        done
    }
}
