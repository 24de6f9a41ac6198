//! Types: where a source names one, the items that declare them, and the ranges on them.

mod bounds;
mod declarations;
mod spellings;
