//! What each vertex and each lane is to the scheduler.

use crate::engine::row::Row;
use core::ops::Range;

/// The kind of a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Form {
    /// It makes no call, and does not wait.
    Quiet,
    /// It calls the robot.
    Call,
    /// `wait test;`
    Wait,
    /// `wait 2s;`
    Sleep,
    /// Its one lane is its block.
    Lock,
    /// Its lanes run one after the other: the block with any `else`, and then each `finally`.
    Try,
    /// It has a lane for each branch.
    Parallel,
    /// It has a lane for each branch.
    Race,
    /// Its lanes are its block, and the rest of the block around it.
    Spawn,
    /// Its lanes are its block and its timer.
    Within,
    /// Its lanes are its test and its block.
    Guard,
    /// The end of the graph.
    End,
}

impl Form {
    const ALL: [Self; 12] = {
        use Form::*;
        [Quiet, Call, Wait, Sleep, Lock, Try, Parallel, Race, Spawn, Within, Guard, End]
    };

    /// Whether its lanes are part of the branch that it is in, and share its turn.
    #[inline]
    pub const fn is_sequential(self) -> bool {
        matches!(self, Self::Lock | Self::Try)
    }

    #[inline]
    pub(super) const fn is_slow(self) -> bool {
        !matches!(self, Self::Quiet | Self::Try | Self::End)
    }
}

/// What a vertex is to the scheduler.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Role {
    /// Its kind.
    pub form: Form,
    /// The lane that it is in.
    pub lane: u32,
    /// The first of the lanes that it starts. The others follow that one.
    pub first: u32,
    /// How many there are.
    pub parts: u16,
    /// The robot that gets its calls.
    pub robot: u8,
    /// See the constants.
    pub flags: u8,
}

impl Role {
    /// Its action is declared `once`.
    pub const ONCE: u8 = 1;
    /// It is a `within` or a `guard` with an `else`.
    pub const ELSE: u8 = 2;
    /// It calls `now()`.
    pub const NOW: u8 = 4;

    /// A vertex that starts no lanes, and calls robot 0.
    pub const fn new(form: Form, lane: u32) -> Self {
        Self { form, lane, first: 0, parts: 0, robot: 0, flags: 0 }
    }

    /// The same, starting these lanes.
    pub const fn starts(self, lanes: Range<u32>) -> Self {
        Self { first: lanes.start, parts: lanes.end.wrapping_sub(lanes.start) as u16, ..self }
    }

    /// The same, calling this robot.
    pub const fn on(self, robot: u8) -> Self {
        Self { robot, ..self }
    }

    /// The same, with one more flag.
    pub const fn with(self, flag: u8) -> Self {
        Self { flags: self.flags | flag, ..self }
    }

    /// Whether it has this flag.
    #[inline]
    pub const fn has(self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// The role as the words of a large graph's table.
    pub fn pack(self) -> [u64; 2] {
        let small = [self.form as u16, self.parts, self.robot.into(), self.flags.into()];
        [u64::from(self.lane) | u64::from(self.first) << 32, pack(small)]
    }

    /// The role in the first two words of a row.
    #[inline]
    pub fn unpack(row: Row) -> Self {
        let (lanes, [form, parts, robot, flags]) = (row.get::<i64>(0), unpack(row.get(1)));
        Self {
            form: Form::ALL.get(usize::from(form)).copied().unwrap_or(Form::End),
            lane: lanes as u32,
            first: (lanes >> 32) as u32,
            parts,
            robot: robot as u8,
            flags: flags as u8,
        }
    }
}

/// A part of the source that runs in a slot of its own, with subgraphs expanded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Lane {
    /// Its slot.
    pub slot: u16,
    /// The slot after the last that any lane inside it uses.
    pub end: u16,
    /// The slot of the lane around it.
    pub parent: u16,
    /// How many guards are around it.
    pub guards: u16,
    /// How many of those its actions do not wait for, because a `finally` lies in between.
    pub shielded: u16,
    /// The index of its timer, if it needs one.
    pub timer: u16,
    /// The index of the room in which a statement keeps what it has read, if it needs one.
    pub room: u16,
}

impl Lane {
    /// A lane in the first of `slots`, under no guard.
    pub const fn new(slots: Range<u16>, parent: u16) -> Self {
        let (slot, end) = (slots.start, slots.end);
        Self { slot, end, parent, guards: 0, shielded: 0, timer: 0, room: 0 }
    }

    /// The same, with its actions waiting for the guards at these levels.
    pub const fn under(self, guards: Range<u16>) -> Self {
        Self { shielded: guards.start, guards: guards.end, ..self }
    }

    /// The same, with this timer.
    pub const fn timer(self, timer: u16) -> Self {
        Self { timer, ..self }
    }

    /// The same, with this room.
    pub const fn room(self, room: u16) -> Self {
        Self { room, ..self }
    }

    /// The slots of the lanes inside it.
    #[inline]
    pub(super) fn inside(self) -> Range<usize> {
        usize::from(self.slot) + 1..self.end.into()
    }

    /// The lane as the words of a large graph's table.
    pub fn pack(self) -> [u64; 2] {
        let Self { slot, end, parent, guards, shielded, timer, room } = self;
        [pack([slot, end, parent, guards]), pack([shielded, timer, room, 0])]
    }

    /// The lane in the first two words of a row.
    #[inline]
    pub fn unpack(row: Row) -> Self {
        let [slot, end, parent, guards] = unpack(row.get(0));
        let [shielded, timer, room, _] = unpack(row.get(1));
        Self { slot, end, parent, guards, shielded, timer, room }
    }
}

fn pack([a, b, c, d]: [u16; 4]) -> u64 {
    u64::from(a) | u64::from(b) << 16 | u64::from(c) << 32 | u64::from(d) << 48
}

#[inline]
fn unpack(word: i64) -> [u16; 4] {
    [word as u16, (word >> 16) as u16, (word >> 32) as u16, (word >> 48) as u16]
}
