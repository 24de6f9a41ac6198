//! Computing with values that are not known, such as a sensor's reading.
//!
//! Such a value is a *symbol*. What is known of the symbols is kept in [`Constraints`]:
//!
//! - an interval for each, and whether it may be NaN;
//! - bounds on the difference of two, such as `i - n <= -1`. This is Miné's domain of difference-bound
//!   matrices, kept as a sparse list;
//! - *facts*, which remember that a symbol is the result of an operation, such as `b * 2.0` or `pose.x`.
//!
//! A test that these do not settle goes both ways, one after the other, and each way adds what it has
//! learnt. After `var b = Battery(); if b < 0.2`, one run goes on with `b` below 0.2, one with `b` from
//! 0.2 up, and one with `b` as NaN. A second `b < 0.2` is settled in all three. Nothing is ever added that
//! a real run could contradict, so each real run is among these.
//!
//! | File | Its job |
//! |---|---|
//! | `term`, `interval`, `constraints`, `assurances` | the values, and what is known of them |
//! | `choices`, `reasoner` | tests, and going both ways |
//! | `numbers`, `images`, `aggregates`, `ranges` | the operations of the language |
//! | `collect` | dropping what no longer matters, so that equal states are seen to be equal |
//! | `widen` | giving up on the exact value of a counter, so that a loop has an end |
//! | `solve` | real values for the symbols of one run |

mod aggregates;
mod assurances;
mod choices;
mod collect;
mod constraints;
mod images;
mod interval;
mod numbers;
mod ranges;
mod reasoner;
mod solve;
mod term;
mod widen;

pub use choices::{Choices, Pick};
pub use constraints::{Constraints, Loss, LossKind, Provenance};
pub use interval::Interval;
pub use reasoner::Reasoner;
pub use solve::Solution;
pub use term::{Sort, Term, TermTable, part_types};
pub use widen::{Landmarks, Summary};
