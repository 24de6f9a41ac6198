//! What a simulation sees of a machine.

use core::time::Duration;

/// What a simulation needs to tell that nothing changes any more.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Outlook {
    /// A hash of how far each branch has come. It leaves out variables and time.
    pub progress: u64,
    /// When its first timer runs out.
    pub timer: Option<Duration>,
    /// Whether a `wait` or a `guard` tests `now()`.
    pub reads_clock: bool,
    /// Whether an action is waiting for a guard to ask again.
    pub awaits_guard: bool,
}
