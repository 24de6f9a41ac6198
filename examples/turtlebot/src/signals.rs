//! Ctrl-C and its kin, caught so that the robot is stopped before the program is.

use crate::session::exit;
use signal_hook::consts;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;
use std::{process, thread};

/// The least time that a run has to end by itself after a signal.
const GRACE: Duration = Duration::from_secs(2);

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
        let watched = Self(arrived.clone());
        thread::spawn(move || watched.enforce());
        Ok(Self(arrived))
    }

    /// Ends a program that cannot, because nobody reads its output. It prints only at rest.
    fn enforce(&self) {
        loop {
            let arrived = self.arrived();
            thread::sleep(GRACE);
            if let Some(signal) = arrived {
                process::exit((exit::SIGNAL + signal).into());
            }
        }
    }

    /// The number of a signal that has arrived.
    pub fn arrived(&self) -> Option<u8> {
        u8::try_from(self.0.load(Ordering::Relaxed)).ok().filter(|&signal| signal != 0)
    }
}
