//! Who waits for whom.

use super::machine::{Model, ModelMachine};
use super::question::{Goal, Want};
use crate::ids::Id;
use crate::ir::VertexId;
use ig_runtime::engine::{Form, Standing};

impl<'a> Model<'a> {
    /// The locks that are held around a slot, outermost first.
    fn held_around(&self, machine: &ModelMachine<'a>, mut slot: usize) -> Vec<(VertexId, u16)> {
        let mut held = Vec::new();
        while slot != 0 {
            slot = self.slice.lane_of(machine.standing(slot).0).parent.into();
            if let (at, Standing::Parent(lock)) = machine.standing(slot)
                && self.slice.roles[at].form == Form::Lock
            {
                held.insert(0, (at, lock));
            }
        }
        held
    }

    /// What a slot at a `lock` wants, but for the lock, which is only known once its code has run.
    pub fn want(&self, machine: &ModelMachine<'a>, slot: usize) -> Option<Want> {
        let vertex = machine.standing(slot).0;
        let is_at_lock = self.slice.roles[vertex].form == Form::Lock
            && usize::from(self.slice.lane_of(vertex).slot) == slot;
        is_at_lock.then(|| Want { vertex, lock: 0, held: self.held_around(machine, slot) })
    }

    /// Branches of which each waits for a lock that is held around the next.
    pub fn ring(&self, machine: &ModelMachine<'a>) -> Option<Vec<(VertexId, u16)>> {
        let mut waiting = Vec::new();
        for slot in 0..self.slice.slots() {
            if let (vertex, Standing::Queued(lock)) = machine.standing(slot) {
                waiting.push(Want { vertex, lock, held: self.held_around(machine, slot) });
            }
        }
        let next = |all: &[Want], want: &Want| {
            all.iter().position(|it| it.held.iter().any(|it| it.1 == want.lock))
        };
        // Whoever waits for no other waiting branch is in no ring.
        while let Some(free) = waiting.iter().position(|want| next(&waiting, want).is_none()) {
            waiting.remove(free);
        }
        let mut path = vec![0];
        loop {
            let following = next(&waiting, waiting.get(path[path.len() - 1])?)?;
            if let Some(first) = path.iter().position(|&it| it == following) {
                return Some(
                    path[first..]
                        .iter()
                        .map(|&it| (waiting[it].vertex, waiting[it].lock))
                        .collect(),
                );
            }
            path.push(following);
        }
    }

    /// The slots that take turns, if each may be waiting for a lock or on variables alone, and that is the question.
    pub fn stalled(&self, machine: &ModelMachine<'a>) -> Option<Vec<usize>> {
        matches!(self.slice.question.goal, Goal::Standstill).then_some(())?;
        let mut stalled = Vec::new();
        for slot in 0..self.slice.slots() {
            let (at, standing) = machine.standing(slot);
            match (standing, self.slice.stub(at)) {
                (Standing::Free | Standing::Parent(_), _) => {}
                (_, Some(stub)) if stub.escapes.may_stall => stalled.push(slot),
                // A branch that is left out may have ended long ago.
                (_, Some(stub)) => {
                    let can_vanish =
                        machine.is_cancelling(slot) || stub.ends_quietly && stub.escapes.ways[0];
                    (can_vanish && !self.is_last_lane(machine, slot)).then_some(())?;
                }
                (Standing::Queued(lock), _) if machine.is_locked(lock) => stalled.push(slot),
                // Such a branch may hold its lock.
                (Standing::Ready | Standing::Resting, _) if self.slice.is_contested(at) => {
                    stalled.push(slot)
                }
                (Standing::Ready | Standing::Resting, _)
                    if self.slice.survey.graph.waits_on_variables(at) =>
                {
                    stalled.push(slot)
                }
                (
                    Standing::Queued(_)
                    | Standing::Ready
                    | Standing::Resting
                    | Standing::Sleeping(_)
                    | Standing::Calling,
                    _,
                ) => return None,
            }
        }
        stalled
            .iter()
            .any(|&slot| self.slice.is_focus.get(machine.standing(slot).0.index()) == Some(&true))
            .then_some(stalled)
    }

    /// Whether no other lane of its statement is running.
    pub fn is_last_lane(&self, machine: &ModelMachine<'a>, slot: usize) -> bool {
        let parent = self.slice.lane_of(machine.standing(slot).0).parent;
        let role = self.slice.roles[machine.standing(parent.into()).0];
        let mut slots = self.slice.lanes[role.first as usize..][..role.parts.into()]
            .iter()
            .map(|it| usize::from(it.slot));
        slots.all(|other| other == slot || machine.standing(other).1 == Standing::Free)
    }
}
