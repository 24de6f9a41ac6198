//! Ctrl-C and its kin, caught so that the robot is stopped before the command is.

use crate::Trouble;
use signal_hook::consts;
use std::io;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

/// The number of the last signal, or 0.
static ARRIVED: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);
static CTRL_C_WAS_TYPED: AtomicBool = AtomicBool::new(false);
/// Whether the next SIGINT only cancels the graph, and whether one has come that is to do so.
static CANCELS_FIRST: AtomicBool = AtomicBool::new(false);
static CANCEL: AtomicBool = AtomicBool::new(false);

pub fn catch(has_driver: bool) -> Result<(), Trouble> {
    listen(has_driver).map_err(|error| Trouble(format!("cannot catch signals: {error}")))
}

/// The number of a signal that has been caught.
pub fn arrived() -> Option<u8> {
    u8::try_from(ARRIVED.load(Ordering::SeqCst)).ok().filter(|&signal| signal != 0)
}

/// From now on the first SIGINT is no signal to stop, but is kept for [`take_cancel`].
pub fn cancel_first() {
    CANCELS_FIRST.store(true, Ordering::SeqCst);
}

pub fn take_cancel() -> bool {
    CANCEL.swap(false, Ordering::SeqCst) || cfg!(not(unix)) && is_first_interrupt()
}

/// Whether a signal is waiting to be acted on.
pub fn is_pending() -> bool {
    arrived().is_some() || CANCEL.load(Ordering::SeqCst)
}

/// Without a thread to sort the signals, the first SIGINT is taken back out of [`ARRIVED`].
fn is_first_interrupt() -> bool {
    arrived() == Some(consts::SIGINT as u8)
        && CANCELS_FIRST.swap(false, Ordering::SeqCst)
        && ARRIVED.swap(0, Ordering::SeqCst) != 0
}

/// Dies of SIGINT if Ctrl-C was typed. A shell goes on with its script after a command that exits,
/// whatever the code, and gives up only after one that the signal killed.
pub fn pass_on_ctrl_c() {
    // The first process of a container cannot be killed this way.
    if CTRL_C_WAS_TYPED.load(Ordering::SeqCst) && std::process::id() != 1 {
        let _ = signal_hook::low_level::emulate_default_handler(consts::SIGINT);
    }
}

#[cfg(not(unix))]
fn listen(_has_driver: bool) -> io::Result<()> {
    for signal in [consts::SIGINT, consts::SIGTERM] {
        signal_hook::flag::register_usize(signal, ARRIVED.clone(), signal as usize)?;
    }
    Ok(())
}

#[cfg(unix)]
fn listen(has_driver: bool) -> io::Result<()> {
    use consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    use signal_hook::iterator::{SignalsInfo, exfiltrator::WithRawSiginfo};

    let ignored = ignored_at_start();
    let was_ignored = move |signal: i32| ignored & 1 << (signal - 1) != 0;
    let mut caught = vec![SIGINT, SIGTERM];
    caught.extend((!was_ignored(SIGHUP)).then_some(SIGHUP));
    if has_driver {
        // Ctrl-Z would leave the robot moving, with nobody to halt it.
        caught.extend([SIGTSTP, SIGQUIT]);
    }
    let mut signals = SignalsInfo::<WithRawSiginfo>::new(caught)?;
    std::thread::Builder::new().spawn(move || {
        for info in signals.forever() {
            let (signal, was_typed) = (info.si_signo, is_from_terminal(info.si_code));
            // A script starts its background jobs with the terminal's keys ignored. A `kill` is
            // meant for this process alone, so it stops the robot all the same.
            if was_typed && was_ignored(signal) {
                continue;
            }
            if signal == SIGINT && CANCELS_FIRST.swap(false, Ordering::SeqCst) {
                CANCEL.store(true, Ordering::SeqCst);
            } else {
                CTRL_C_WAS_TYPED.fetch_or(was_typed && signal == SIGINT, Ordering::SeqCst);
                ARRIVED.store(signal as usize, Ordering::SeqCst);
            }
        }
    })?;
    Ok(())
}

/// Only Linux says reliably who sent a signal. Elsewhere, having a terminal has to do.
#[cfg(unix)]
fn is_from_terminal(si_code: i32) -> bool {
    const SI_KERNEL: i32 = 0x80;
    if cfg!(any(target_os = "linux", target_os = "android")) {
        si_code == SI_KERNEL
    } else {
        std::fs::File::open("/dev/tty").is_ok()
    }
}

/// The signals that the parent left ignored, as `nohup` does. Bit 0 is signal 1, SIGHUP.
///
/// `sigaction` would need `unsafe`. Without `/proc`, a child, which inherits what is ignored, tests
/// whether it survives SIGHUP.
#[cfg(unix)]
fn ignored_at_start() -> u128 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    mask.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok()).unwrap_or_else(|| {
        let child = std::process::Command::new("sh").args(["-c", "kill -HUP $$"]).status();
        child.is_ok_and(|status| status.success()).into()
    })
}
