//! The operands of a large graph. They are one byte string, because rustc takes longer over a
//! table of typed literals than over all the rest of a machine.

use core::time::Duration;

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
    pub fn get<T: TableWord>(self, column: usize) -> T {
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
        items[self.index_below::<N>(column)]
    }
}

/// Tries the rows of a table of handlers from the inside out, until `catches` returns true.
///
/// Handlers are numbered from 1, and 0 means none. The last word of a row is the next to try.
#[inline(always)]
pub fn find_handler(
    table: &'static [u8],
    width: usize,
    mut handler: usize,
    mut catches: impl FnMut(Row) -> bool,
) -> bool {
    while let Some(index) = handler.checked_sub(1) {
        let row = Row::new(table, width, index);
        if catches(row) {
            return true;
        }
        handler = row.index(width.wrapping_sub(1));
    }
    false
}

/// The same, for the index of the handler that catches, counting from 0.
#[inline]
pub fn find_catcher(
    table: &'static [u8],
    width: usize,
    mut handler: usize,
    mut catches: impl FnMut(Row) -> bool,
) -> Option<usize> {
    loop {
        let index = handler.checked_sub(1)?;
        let row = Row::new(table, width, index);
        if catches(row) {
            return Some(index);
        }
        handler = row.index(width.wrapping_sub(1));
    }
}

/// A value that fits a word of a table.
pub trait TableWord: Copy {
    /// The word.
    fn pack(self) -> u64;
    /// The value again.
    fn unpack(word: u64) -> Self;
}

impl TableWord for bool {
    #[inline(always)]
    fn pack(self) -> u64 {
        self.into()
    }

    #[inline(always)]
    fn unpack(word: u64) -> Self {
        word != 0
    }
}

impl TableWord for f64 {
    #[inline(always)]
    fn pack(self) -> u64 {
        self.to_bits()
    }

    #[inline(always)]
    fn unpack(word: u64) -> Self {
        Self::from_bits(word)
    }
}

impl TableWord for Duration {
    #[inline(always)]
    fn pack(self) -> u64 {
        super::time::nanos(self).cast_unsigned()
    }

    #[inline(always)]
    fn unpack(word: u64) -> Self {
        Self::from_nanos(word)
    }
}

impl TableWord for f32 {
    #[inline(always)]
    fn pack(self) -> u64 {
        self.to_bits().into()
    }

    #[inline(always)]
    fn unpack(word: u64) -> Self {
        Self::from_bits(word as u32)
    }
}

macro_rules! integer_words {
    ($($ty:ty)*) => {$(
        impl TableWord for $ty {
            #[inline(always)]
            fn pack(self) -> u64 {
                self as u64
            }

            #[inline(always)]
            fn unpack(word: u64) -> Self {
                word as Self
            }
        }
    )*};
}
integer_words!(i8 i16 i32 i64 u8 u16 u32 u64);
