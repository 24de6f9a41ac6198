//! The types of expressions. Parts that are constant are folded here.
//!
//! An expression may come with a hint: the type that its place wants. Literals and constants take
//! that type if they fit it, and everything else ignores it. `expect` then compares the two.

mod access;
mod aggregates;
mod casts;
mod durations;
mod expressions;
mod literals;
mod methods;
mod mismatch;
mod operators;
