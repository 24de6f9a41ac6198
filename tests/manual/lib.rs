//! The Rust examples of the README and the manual, as doctests.
#![cfg(doctest)]

#[doc = include_str!("../../README.md")]
mod readme {}
#[doc = include_str!("../../docs/tutorial.md")]
mod tutorial {}
#[doc = include_str!("../../docs/robots.md")]
mod robots {}
#[doc = include_str!("../../docs/data.md")]
mod data {}
#[doc = include_str!("../../docs/concurrency.md")]
mod concurrency {}
#[doc = include_str!("../../docs/testing.md")]
mod rules_and_testing {}
