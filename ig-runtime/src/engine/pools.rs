//! The variables of a large graph. They lie in one array for each type, so that vertices which differ
//! only in their variables can share their code.

use core::time::Duration;

/// A variable's place is four times its index in its array, plus the position of that array here.
/// For a duration it is the index plus [`FIRST_DURATION`].
#[derive(Clone, Debug, PartialEq)]
pub struct Pools<const B: usize, const I: usize, const F: usize, const S: usize, const D: usize = 0>
{
    /// The `bool`s.
    pub bools: [bool; B],
    /// The `i64`s.
    pub ints: [i64; I],
    /// The `f64`s.
    pub floats: [f64; F],
    /// The `str`s.
    pub strs: [&'static str; S],
    /// The `Duration`s.
    pub durations: [Duration; D],
}

/// The place of the first duration in [`Pools`].
pub const FIRST_DURATION: usize = 1 << 30;

impl<const B: usize, const I: usize, const F: usize, const S: usize, const D: usize>
    Pools<B, I, F, S, D>
{
    /// As before the first step.
    pub const ZERO: Self = Self {
        bools: [false; B],
        ints: [0; I],
        floats: [0.0; F],
        strs: [""; S],
        durations: [Duration::ZERO; D],
    };
}
