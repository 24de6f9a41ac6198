#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "testing")]
extern crate std;

pub mod dynamic;
#[doc(hidden)]
pub mod engine;
mod fault;
mod machine;
mod runner;
#[cfg(feature = "testing")]
pub mod testing;
mod text;
#[cfg(feature = "serde")]
mod with_reason;

pub use fault::{Cause, Fault};
pub use machine::{Cancel, Cancellable, Machine, Reply, Severity, Status};
pub use nb;
pub use runner::Runner;
pub use text::Text;
#[cfg(feature = "serde")]
pub use with_reason::{Refusal, WithReason};
