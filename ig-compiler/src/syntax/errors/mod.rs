//! One report for each mistake in a tree.
//!
//! - `walk` goes over the tree, and decides which error nodes are mistakes of their own, with the
//!   tests in `remains`.
//! - `failure` finds where in a broken node the grammar stopped, and what it expected there.
//! - `message`, `help` and `forms` put that into words, and `lexical` does so for a bad token.
//! - `rust` knows the parts of Rust that the language lacks.
//! - `validate` has the rules that are simpler to check on the tree than in the grammar, and
//!   `rust_types` those for host types.

mod branches;
mod failure;
mod forms;
mod help;
mod lexical;
mod message;
mod remains;
mod rust;
mod rust_types;
mod validate;
mod walk;

pub use message::decimal_comma;
pub use walk::explain;
