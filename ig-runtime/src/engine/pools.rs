//! The variables of a large graph. They lie in one array for each type, so that vertices which differ
//! only in their variables can share their code.

use super::Row;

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

    /// Finds the handler that catches a failure, follows its edge, and returns the target's index.
    ///
    /// A handler's words are the offset of the next to try, its target, the index of its counter
    /// (for a `try`, none that exists), its repeats, the number of its edge's resets, and their
    /// places. The offset 0 means no handler.
    pub fn recover(&mut self, handlers: &'static [u8], mut offset: usize) -> Option<usize> {
        while offset != 0 {
            let handler = Row::new(handlers, 1, offset);
            match self.ints.get_mut(handler.index(2)) {
                Some(count) if *count >= handler.get(3) => {
                    offset = handler.index(0);
                    continue;
                }
                Some(count) => *count = count.wrapping_add(1),
                None => {}
            }
            (0..handler.index(4)).for_each(|nth| self.reset(handler.index(nth.wrapping_add(5))));
            return Some(handler.index(1));
        }
        None
    }

    fn reset(&mut self, place: usize) {
        match place % 4 {
            0 => self.bools.get_mut(place / 4).map(|running| *running = false),
            _ => self.ints.get_mut(place / 4).map(|count| *count = 0),
        };
    }
}
