//! The driver protocol: a request a line, and an answer to each.

mod answers;
mod messages;
mod process;
mod single;
mod timed;

pub use single::Driver;
pub use timed::TimedDriver;
