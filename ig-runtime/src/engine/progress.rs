//! How far a machine has come within its vertex.
//!
//! The calls of a vertex are numbered in the order of their evaluation. Variables do not change
//! within a vertex, so a machine goes on after a slow call by evaluating the vertex again, with the
//! remembered answers in place of the calls before the open one.

use super::Stop;
use crate::Reply;
use core::fmt;

pub(super) const FAULTED: u8 = 1;
pub(super) const HALTING: u8 = 2;
pub(super) const OPEN: u8 = 4;

/// Stands for a vertex's last call, whose answer never needs remembering.
pub const LAST: u32 = u32::MAX;

/// The state within a vertex, with room for `N` answers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Progress<const N: usize> {
    pub(super) flags: u8,
    /// The number of the open call, or 0.
    pub(super) call: u32,
    answers: [u64; N],
}

impl<const N: usize> Progress<N> {
    /// At the start of a vertex.
    pub const FRESH: Self = Self { flags: 0, call: 0, answers: [0; N] };

    /// No answers, and these flags.
    #[inline]
    pub(super) const fn new(flags: u8, call: u32) -> Self {
        Self { flags, call, answers: [0; N] }
    }

    #[inline]
    pub(super) const fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// Whether call number `call` was answered in an earlier step.
    #[inline(always)]
    pub const fn is_answered(&self, call: u32) -> bool {
        call < self.call
    }

    /// The answer to call number `call`: the remembered one, or else a new one from `ask`.
    #[inline(always)]
    pub fn once<T: Bits, E>(
        &mut self,
        call: u32,
        ask: impl FnOnce() -> Reply<T, E>,
    ) -> Result<T, Stop<E>> {
        if self.is_answered(call) {
            return Ok(T::unpack(self.answers.get(call as usize).copied().unwrap_or(0)));
        }
        let answer = ask().map_err(|error| Stop::at(call, error))?;
        if let Some(slot) = self.answers.get_mut(call as usize) {
            *slot = answer.pack();
        }
        Ok(answer)
    }
}

impl<const N: usize> fmt::Debug for Progress<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match (self.has(FAULTED), self.has(HALTING), self.has(OPEN)) {
            (true, true, _) => "FaultedAndHalting",
            (true, false, _) => "Faulted",
            (false, true, _) => "Halting",
            (false, false, true) => "Waiting",
            (false, false, false) => "Ready",
        })
    }
}

/// How a machine keeps its [`Progress`].
pub trait Storage<const N: usize> {
    /// Whether the machine is at the start of its vertex, with no fault and no halt to finish.
    fn is_fresh(&self) -> bool;
    /// The progress that was stored.
    fn load(&self) -> Progress<N>;
    /// Replaces it.
    fn store(&mut self, progress: Progress<N>);
}

impl<const N: usize> Storage<N> for Progress<N> {
    #[inline(always)]
    fn is_fresh(&self) -> bool {
        self.flags == 0
    }

    #[inline]
    fn load(&self) -> Self {
        *self
    }

    #[inline]
    fn store(&mut self, progress: Self) {
        *self = progress;
    }
}

/// Progress in one byte, for graphs in which at most a `bool` comes before a vertex's last call.
#[derive(Clone, PartialEq, Eq)]
pub struct Brief(u8);

impl Brief {
    /// At the start of a vertex.
    pub const FRESH: Self = Self(0);
    const SECOND_CALL: u8 = 8;
    const FIRST_WAS_TRUE: u8 = 16;
}

impl Storage<1> for Brief {
    #[inline(always)]
    fn is_fresh(&self) -> bool {
        self.0 == 0
    }

    #[inline]
    fn load(&self) -> Progress<1> {
        Progress {
            flags: self.0 & (FAULTED | HALTING | OPEN),
            call: if self.0 & Self::SECOND_CALL == 0 { 0 } else { LAST },
            answers: [u64::from(self.0 & Self::FIRST_WAS_TRUE != 0)],
        }
    }

    #[inline]
    fn store(&mut self, Progress { flags, call, answers: [first] }: Progress<1>) {
        self.0 = flags
            | if call == 0 { 0 } else { Self::SECOND_CALL }
            | if first == 0 { 0 } else { Self::FIRST_WAS_TRUE };
    }
}

impl fmt::Debug for Brief {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.load().fmt(f)
    }
}

/// An answer that fits a word.
pub trait Bits: Copy {
    /// The word.
    fn pack(self) -> u64;
    /// The answer again.
    fn unpack(word: u64) -> Self;
}

impl Bits for bool {
    #[inline(always)]
    fn pack(self) -> u64 {
        self.into()
    }

    #[inline(always)]
    fn unpack(word: u64) -> Self {
        word != 0
    }
}

impl Bits for i64 {
    #[inline(always)]
    fn pack(self) -> u64 {
        self.cast_unsigned()
    }

    #[inline(always)]
    fn unpack(word: u64) -> Self {
        word.cast_signed()
    }
}

impl Bits for f64 {
    #[inline(always)]
    fn pack(self) -> u64 {
        self.to_bits()
    }

    #[inline(always)]
    fn unpack(word: u64) -> Self {
        Self::from_bits(word)
    }
}
