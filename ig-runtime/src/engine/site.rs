//! What a machine knows of the source of each vertex.

use crate::fault::Detail;
use crate::{Cause, Fault, Text};
use core::fmt;

/// A vertex's number, its place, and the names of its calls in the order of their evaluation.
#[derive(Clone, Copy, Debug)]
pub struct Site<'a, Name = &'static str> {
    /// The number.
    pub vertex: i64,
    pub(super) file: Name,
    pub(super) line: u32,
    pub(super) column: u32,
    pub(super) calls: &'a [Name],
}

impl<'a, Name> Site<'a, Name> {
    /// A site from its parts.
    #[inline]
    pub const fn new(vertex: i64, file: Name, line: u32, column: u32, calls: &'a [Name]) -> Self {
        Self { vertex, file, line, column, calls }
    }

    /// A fault at this vertex.
    #[inline(always)]
    pub(super) fn fault<E>(self, call: Option<Text<'static>>, cause: Cause<E>) -> Fault<E>
    where
        Name: Into<Text<'static>>,
    {
        let (Self { vertex, file, line, column, .. }, detail) = (self, Detail::None);
        Fault { vertex, file: file.into(), line, column, call, cause, detail, can_resume: true }
    }
}

/// The name of call number `call`; any number past the end means the last.
#[inline(always)]
pub(super) fn name<Name>(calls: &[Name], call: u32) -> Option<&Name> {
    calls.get(call as usize).or(calls.last())
}

impl Site<'static> {
    /// The size of a packed site.
    pub const PACKED: usize = 20;

    /// Packs a site. A large graph's sites are one byte string, which costs rustc almost nothing.
    /// `origin` is an index into a table of files and lists of calls.
    pub fn pack(vertex: i64, line: u32, column: u32, origin: u32) -> [u8; Self::PACKED] {
        let [v0, v1, v2, v3, v4, v5, v6, v7] = vertex.to_le_bytes();
        let [[l0, l1, l2, l3], [c0, c1, c2, c3], [o0, o1, o2, o3]] =
            [line, column, origin].map(u32::to_le_bytes);
        [v0, v1, v2, v3, v4, v5, v6, v7, l0, l1, l2, l3, c0, c1, c2, c3, o0, o1, o2, o3]
    }

    /// Site number `index` of those in `packed`.
    #[inline]
    pub const fn unpack(
        packed: &[u8],
        origins: &[(&'static str, &'static [&'static str])],
        index: usize,
    ) -> Self {
        let (sites, _) = packed.as_chunks::<{ Self::PACKED }>();
        if index < sites.len() {
            let [vertex @ .., l0, l1, l2, l3, c0, c1, c2, c3, o0, o1, o2, o3] = sites[index];
            let origin = u32::from_le_bytes([o0, o1, o2, o3]) as usize;
            if origin < origins.len() {
                let (file, calls) = origins[origin];
                let line = u32::from_le_bytes([l0, l1, l2, l3]);
                let column = u32::from_le_bytes([c0, c1, c2, c3]);
                return Self::new(i64::from_le_bytes(vertex), file, line, column, calls);
            }
        }
        // Generated tables never lead here; this only spares the binary a path to a panic.
        Self::new(0, "", 0, 0, &[])
    }
}

/// Writes the name of a vertex's variant. Deriving `Debug` for a large enum takes gigabytes.
pub fn write_state(f: &mut fmt::Formatter<'_>, vertex: i64) -> fmt::Result {
    write!(f, "V{}{}", if vertex < 0 { "Neg" } else { "" }, vertex.unsigned_abs())
}
