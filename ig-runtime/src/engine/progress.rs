//! How far a machine has come within its vertex.
//!
//! The calls of a vertex are numbered in order. When one of them is slow, the machine stores its
//! number, and the answers to the calls before it. The next step goes on at that call, so no call
//! is made twice. In `do Move() until Near();`, `Near` is call 0 and `Move` is call 1: while `Move`
//! is running, the progress holds the number 1 and what `Near` said.

use core::fmt;
use core::time::Duration;

pub(super) const FAULTED: u8 = 1;
pub(super) const HALTING: u8 = 2;
pub(super) const OPEN: u8 = 4;

/// Stands for the number of a vertex's last call.
pub const LAST: u32 = u32::MAX;

/// The state within a vertex. `A` holds the answers to its earlier calls.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct VertexProgress<A> {
    pub(super) flags: u8,
    /// The number of the open call, or 0.
    pub(super) call: u32,
    /// The answers to the calls before that one.
    pub answers: A,
}

/// Room for the answers that a vertex has to keep while a later call is open.
pub trait AnswerStore: Copy {
    /// Before the first call.
    const EMPTY: Self;
}

/// For a machine that keeps its answers elsewhere, as the interpreter does.
impl AnswerStore for () {
    const EMPTY: Self = ();
}

/// The answers of a generated machine, by type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Answers<const B: usize, const I: usize, const F: usize, const D: usize = 0> {
    /// The `bool`s.
    pub bools: [bool; B],
    /// The `i64`s.
    pub ints: [i64; I],
    /// The `f64`s.
    pub floats: [f64; F],
    /// The durations.
    pub durations: [Duration; D],
}

impl<const B: usize, const I: usize, const F: usize, const D: usize> AnswerStore
    for Answers<B, I, F, D>
{
    const EMPTY: Self =
        Self { bools: [false; B], ints: [0; I], floats: [0.0; F], durations: [Duration::ZERO; D] };
}

impl<A: AnswerStore> VertexProgress<A> {
    /// At the start of a vertex.
    pub const FRESH: Self = Self::new(0, 0);

    /// No answers, and these flags.
    #[inline]
    pub(super) const fn new(flags: u8, call: u32) -> Self {
        Self { flags, call, answers: A::EMPTY }
    }
}

impl<A> VertexProgress<A> {
    #[inline]
    pub(super) const fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// Whether call number `call` was answered in an earlier step.
    #[inline(always)]
    pub const fn is_answered(&self, call: u32) -> bool {
        call < self.call
    }

    /// Whether an earlier step has done all that comes before call number `call`.
    #[inline(always)]
    pub const fn has_reached(&self, call: u32) -> bool {
        self.has(OPEN) && call <= self.call
    }

    /// The number of the call that an earlier step left unfinished.
    #[inline(always)]
    pub const fn open_call(&self) -> Option<u32> {
        if self.has(OPEN) { Some(self.call) } else { None }
    }
}

impl<A> fmt::Debug for VertexProgress<A> {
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

/// How a machine keeps its [`VertexProgress`] between steps.
pub trait ProgressStore {
    /// What holds the answers.
    type Answers: AnswerStore;

    /// Whether the machine is at the start of its vertex, with no fault and no halt to finish.
    fn is_fresh(&self) -> bool;
    /// The progress that was stored.
    fn load(&self) -> VertexProgress<Self::Answers>;
    /// Replaces it.
    fn store(&mut self, progress: VertexProgress<Self::Answers>);
}

impl<A: AnswerStore> ProgressStore for VertexProgress<A> {
    type Answers = A;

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

/// Progress in one byte. It suits a graph whose vertices make at most two calls, of which the
/// first gives a `bool`.
#[derive(Clone, PartialEq, Eq)]
pub struct ProgressByte(u8);

impl ProgressByte {
    /// At the start of a vertex.
    pub const FRESH: Self = Self(0);
    const SECOND_CALL: u8 = 8;
    const FIRST_WAS_TRUE: u8 = 16;
}

impl ProgressStore for ProgressByte {
    type Answers = Answers<1, 0, 0>;

    #[inline(always)]
    fn is_fresh(&self) -> bool {
        self.0 == 0
    }

    #[inline]
    fn load(&self) -> VertexProgress<Self::Answers> {
        VertexProgress {
            flags: self.0 & (FAULTED | HALTING | OPEN),
            call: if self.0 & Self::SECOND_CALL == 0 { 0 } else { LAST },
            answers: Answers {
                bools: [self.0 & Self::FIRST_WAS_TRUE != 0],
                ints: [],
                floats: [],
                durations: [],
            },
        }
    }

    #[inline]
    fn store(&mut self, VertexProgress { flags, call, answers }: VertexProgress<Self::Answers>) {
        let [first] = answers.bools;
        self.0 = flags
            | if call == 0 { 0 } else { Self::SECOND_CALL }
            | if first { Self::FIRST_WAS_TRUE } else { 0 };
    }
}

impl fmt::Debug for ProgressByte {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.load().fmt(f)
    }
}
