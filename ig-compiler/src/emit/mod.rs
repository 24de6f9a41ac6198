//! A checked program to Rust.
//!
//! The public items come first, where the user's own names may shadow anything, so they use full
//! paths. The impls follow in a `const _` block, where the runtime's engine has a short alias.
//!
//! Start at `program`. `instructions` writes the code of a vertex, and the other files what is
//! around it. `data` has what concerns the source's own types, and `scheduled` has what differs for a source with time, branches or cleanup.

mod answers;
mod asynchronous;
mod calls;
mod context;
mod data;
mod dispatch;
mod docs;
mod dynamic;
mod expression;
mod fields;
#[cfg(feature = "tools")]
mod file;
mod getters;
mod handlers;
mod helpers;
mod instructions;
mod interface;
mod literals;
mod machine;
mod operands;
mod program;
mod robot;
mod scheduled;
mod shape;
mod sites;
mod snapshot;
mod stubs;
mod sweep;
mod table;
mod temporaries;
mod tokens;
mod transitions;
mod types;
mod variables;

pub use context::Locate;
#[cfg(feature = "tools")]
pub use file::{GENERATED, module};
pub use program::{Selection, items};
pub use shape::Shape;
pub use stubs::likely_names;
