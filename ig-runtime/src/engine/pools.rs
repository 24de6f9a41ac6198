//! The variables of a large graph. They lie in one array for each type, so that vertices which differ
//! only in their variables can share their code.

/// A variable's place is four times its index in its array, plus the position of that array here.
#[derive(Clone, Debug, PartialEq)]
pub struct Pools<const B: usize, const I: usize, const F: usize, const S: usize> {
    /// The `bool`s.
    pub bools: [bool; B],
    /// The `i64`s.
    pub ints: [i64; I],
    /// The `f64`s.
    pub floats: [f64; F],
    /// The `str`s.
    pub strs: [&'static str; S],
}

impl<const B: usize, const I: usize, const F: usize, const S: usize> Pools<B, I, F, S> {
    /// As before the first step.
    pub const ZERO: Self =
        Self { bools: [false; B], ints: [0; I], floats: [0.0; F], strs: [""; S] };
}
