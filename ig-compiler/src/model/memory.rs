//! The part of a state that the scheduler does not keep.

use crate::ids::Id;
use crate::ir::{CalleeId, TemporaryId, VariableId, VertexId};
use crate::unknowns::Term;

#[derive(Clone, Default)]
pub struct RunMemory {
    pub has_begun: bool,
    /// Sorted. A variable that is not here is unknown.
    pub variables: Vec<(Address, Term)>,
    /// The temporaries of the statements that are waiting for a call, sorted by slot.
    pub rooms: Vec<(usize, TemporaryId, Term)>,
    /// Sorted by slot.
    pub calls: Vec<CallUnderWay>,
    pub flag: Flag,
    /// The blocks of the `within`s that have not had a turn yet, by their slots.
    pub new_blocks: Vec<usize>,
    /// Each lock that keeps a [variable](super::guarded) and is held, with its `lock`.
    pub held: Vec<(u16, VertexId)>,
    /// For a script: its clock, whether the last step made no transition, and for each call that has been
    /// cancelled whether that is too late.
    pub now: u64,
    pub is_lull: bool,
    pub finishes: Vec<(CalleeId, bool)>,
}

/// A variable, and for a `state` its robot.
pub type Address = (VariableId, u8);

/// A rule's flag, as far as it matters to the rule.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Flag {
    #[default]
    Safe,
    Danger,
    /// Danger, but the action that would end it has been started since.
    Tried,
}

#[derive(Clone)]
pub struct CallUnderWay {
    pub slot: usize,
    pub vertex: VertexId,
    /// Its position among the calls of its vertex.
    pub number: u32,
    pub callee: CalleeId,
    pub robot: u8,
    /// For each of the rule's patterns: whether it matches if the answer is false, and if it is true.
    pub matches: [[bool; 2]; 3],
    /// The call of the rule's second pattern that has been open together with this one.
    pub overlapped: Option<VertexId>,
    /// Empty unless a contract needs them.
    pub arguments: Vec<Term>,
    /// A bit for each assignment that has not happened yet.
    pub pending: u32,
    /// For a script: whether it has been found unfinished at this time.
    pub is_polled: bool,
    /// The position of its start among the events, if those are recorded.
    pub start: usize,
}

impl RunMemory {
    pub fn get(&self, address: Address) -> Option<Term> {
        self.variables.binary_search_by(|it| it.0.cmp(&address)).ok().map(|at| self.variables[at].1)
    }

    pub fn set(&mut self, address: Address, value: Term) {
        match self.variables.binary_search_by(|it| it.0.cmp(&address)) {
            Ok(at) => self.variables[at].1 = value,
            Err(at) => self.variables.insert(at, (address, value)),
        }
    }

    /// Every term in it, those of the variables first.
    pub fn terms(&mut self) -> Vec<&mut Term> {
        let mut terms = Vec::with_capacity(self.variables.len() + self.rooms.len());
        self.variables.iter_mut().for_each(|it| terms.push(&mut it.1));
        self.rooms.iter_mut().for_each(|it| terms.push(&mut it.2));
        self.calls.iter_mut().for_each(|it| terms.extend(&mut it.arguments));
        terms
    }

    /// Adds words for all but the terms and the clock. The scheduler knows which calls are open.
    pub fn write_control(&self, key: &mut Vec<u64>) {
        let sizes = (self.variables.len() as u64) << 40 | (self.rooms.len() as u64) << 20;
        key.push(
            sizes
                | (self.new_blocks.len() as u64) << 4
                | (self.flag as u64) << 2
                | u64::from(self.is_lull) << 1
                | u64::from(self.has_begun),
        );
        key.extend(self.new_blocks.iter().map(|&slot| slot as u64));
        for &((variable, robot), _) in &self.variables {
            key.push((variable.index() as u64) << 8 | u64::from(robot));
        }
        for &(slot, temporary, _) in &self.rooms {
            key.push((temporary.index() as u64) << 16 | slot as u64);
        }
        for call in &self.calls {
            let bits = call
                .matches
                .as_flattened()
                .iter()
                .fold(call.pending.into(), |all: u64, &it| all << 1 | u64::from(it));
            key.push(
                bits << 2 | u64::from(call.overlapped.is_some()) << 1 | u64::from(call.is_polled),
            );
        }
        key.extend(
            self.finishes.iter().map(|&(callee, it)| (callee.index() as u64) << 1 | u64::from(it)),
        );
    }
}
