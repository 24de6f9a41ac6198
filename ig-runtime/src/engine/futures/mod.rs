//! What lets the scheduler drive a robot with `async` methods.
//!
//! To the scheduler, a future is a slow call: polling one is the same as calling a polled method
//! again. So each method of each robot gets a *slot*, which keeps its future between steps. The
//! slots' types all differ, and an array of pinned futures would need `unsafe`, so generated code
//! joins them into a tree with [`Both`]. Arguments and answers pass through that tree as `dyn Any`.

mod calls;
mod pool;
mod slots;

pub use calls::{AsyncTeam, Calls};
pub use pool::{Awaited, Controls, Pool, Runnable};
pub use slots::{Both, FutureSlots, Hook, MethodSlot};
