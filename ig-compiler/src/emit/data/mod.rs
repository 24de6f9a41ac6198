//! What concerns structs, enums, options, lists and host types.

mod checks;
mod conversions;
mod items;
mod saving;
mod variants;

pub use items::derive;
