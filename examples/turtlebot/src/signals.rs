//! Ctrl-C and its kin, caught so that the robot is stopped before the program is.

use signal_hook::consts;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

const CAUGHT: &[i32] = &[
    consts::SIGINT,
    consts::SIGTERM,
    #[cfg(unix)]
    consts::SIGHUP,
    #[cfg(unix)]
    consts::SIGQUIT,
    // Ctrl-Z would otherwise freeze the program with the wheels turning.
    #[cfg(unix)]
    consts::SIGTSTP,
];

pub struct Signals(Arc<AtomicUsize>);

impl Signals {
    pub fn catch() -> Result<Self, String> {
        let arrived = Arc::new(AtomicUsize::new(0));
        for &signal in CAUGHT {
            signal_hook::flag::register_usize(signal, arrived.clone(), signal as usize)
                .map_err(|error| format!("cannot catch signal {signal}: {error}"))?;
        }
        Ok(Self(arrived))
    }

    /// The number of a signal that has arrived.
    pub fn arrived(&self) -> Option<u8> {
        u8::try_from(self.0.load(Ordering::Relaxed)).ok().filter(|&signal| signal != 0)
    }
}
