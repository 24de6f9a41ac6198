//! The operands of a large graph. They are one byte string, because rustc takes longer over a
//! table of typed literals than over all the rest of a machine.

use super::Bits;

/// The row of one vertex: its kind, its targets and its operands, each a little-endian word.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    words: &'static [[u8; 8]],
    start: usize,
}

impl Row {
    /// Row number `index` of a `table` whose rows have `width` words.
    #[inline(always)]
    pub const fn new(table: &'static [u8], width: usize, index: usize) -> Self {
        Self { words: table.as_chunks().0, start: index.wrapping_mul(width) }
    }

    /// A word of the row. The optimizer sees that it is there, and drops the other case.
    #[inline(always)]
    pub fn get<T: Bits>(self, column: usize) -> T {
        T::unpack(
            self.words
                .get(self.start.wrapping_add(column))
                .map_or(0, |word| u64::from_le_bytes(*word)),
        )
    }

    /// A word of the row that is an index, an offset or a count.
    #[inline(always)]
    pub fn index(self, column: usize) -> usize {
        self.get::<i64>(column) as usize
    }

    /// An index into an array of `N` items. The optimizer sees that it needs no check.
    #[inline(always)]
    pub fn index_below<const N: usize>(self, column: usize) -> usize {
        self.index(column).min(const { N - 1 })
    }

    /// The state or string whose index among `items` is a word of the row.
    #[inline(always)]
    pub fn pick<T: Copy, const N: usize>(self, column: usize, items: &[T; N]) -> T {
        pick(self.index(column), items)
    }
}

/// `items[index]`, with no path to a panic.
#[inline(always)]
pub fn pick<T: Copy, const N: usize>(index: usize, items: &[T; N]) -> T {
    items[index.min(const { N - 1 })]
}
