//! The scheduler for graphs with time, branches or cleanup. Generated code and the interpreter both
//! run on it, so turns and cancelling are written only here. `docs/concurrency.md` has the rules.
//!
//! No branch outlives its statement, so the compiler can give each a fixed *slot*. The slots of a
//! branch's children follow its own, which makes their order the order of turns. Statements that
//! cannot run together use the same slots.
//!
//! The block of a `lock`, and the parts of a `try` with a `finally`, get slots too, though they are
//! no branches to the user and share their parent's turn. So whatever has to happen on the way out
//! of a block happens when a slot is given up, and a slot's own vertices need only plain edges:
//!
//! ```text
//! try {                              slot 0 stands at the `try`
//!     race { do Pump(); }            slot 1 stands at the `race`, slot 2 at `Pump`,
//!     or { wait Full(); }            and slot 3 at the `wait`
//! } finally { do Close(); }          slot 1 again, once the first part has ended
//! ```
//!
//! When `Full` holds, slot 3 ends and decides the race. Slot 2 is cancelled, and ends when the pump
//! has stopped. Then slot 1 goes on, and ends. Slot 0 keeps that outcome while the `finally` runs.
//!
//! | File | Its job |
//! |---|---|
//! | `blueprint`, `roles`, `edges` | what the compiler says of a graph |
//! | `state`, `scheduler` | what changes as it runs |
//! | `step`, `turn` | whose turn it is, and what happens in one |
//! | `leave` | ending, deciding and cancelling |
//! | `guards`, `clock`, `halt`, `faults` | as their names say |
//! | `crew` | the way to the robots |
//! | `probe` | what proofs need of all this |
//! | `rows`, `restore` | the branches in a snapshot, and the check of those that come from one |

mod bits;
mod blueprint;
mod clock;
mod crew;
mod edges;
mod faults;
mod guards;
mod halt;
mod leave;
mod outlook;
mod probe;
#[cfg(feature = "serde")]
mod restore;
mod roles;
#[cfg(feature = "serde")]
mod rows;
mod scheduler;
mod state;
mod step;
mod turn;

pub use blueprint::{Blueprint, Extent, LastRefusal};
pub use clock::Wish;
pub use crew::{Crew, Direct, Members, OpenCall, Polled, Solo};
pub use edges::{Closure, Link, Next, Way};
pub use outlook::Outlook;
pub use probe::{Standing, failure_code};
pub use roles::{Form, Lane, Role};
#[cfg(feature = "serde")]
pub(crate) use rows::{BranchRow, Flags};
pub use scheduler::Scheduler;
pub use state::{Arrays, Freshness, SlotStore, Strand};
pub use turn::Turn;
