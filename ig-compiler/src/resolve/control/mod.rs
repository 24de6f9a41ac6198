//! The statements of the structured form.

mod assignments;
mod branches;
mod conditionals;
mod coverage;
mod failures;
mod loops;
mod patterns;
mod statements;
mod subgraphs;
