//! Random programs with time, branches and cleanup.

mod equality;
mod hosts;
mod promises;
mod recordings;
mod snapshots;
mod world;

use fastrand::Rng;
use hosts::Host;
use ig_runtime::Status;
use std::time::Duration;
use world::Bot;

/// How a run under [`drive`] ended.
#[derive(Debug, PartialEq, Eq)]
enum End {
    Terminated,
    /// In a fault that came through cleanup.
    CleanedUp,
    /// In one that did not, and that came again each time.
    Stuck,
}

/// Runs a machine to its end, as a host that now and then halts it, and may cancel it once. It resumes
/// after a fault. `after` gets the machine, and what came of it, after each thing that the host does.
fn drive(
    host: &mut dyn Host,
    clock: &Bot,
    seed: u64,
    after: &mut dyn FnMut(&mut dyn Host, String),
) -> End {
    let rng = &mut Rng::with_seed(seed);
    let (cancel_at, mut faults) = (rng.u32(..400), 0);
    for count in 0..20_000 {
        if count == cancel_at {
            host.cancel();
        }
        if rng.u32(..60) == 0 {
            let has_halted = host.halt();
            clock.0.borrow_mut().now += Duration::from_millis(rng.u64(1..50));
            after(host, format!("halt: {has_halted}"));
        }
        let step = host.step();
        after(host, format!("{step:?}"));
        match step {
            Ok(Status::Stepped) => {}
            Ok(Status::Waiting) => clock.0.borrow_mut().now += Duration::from_millis(1),
            Ok(Status::Terminated) => return End::Terminated,
            Err((_, false)) => return End::CleanedUp,
            Err(_) if faults == 10 => return End::Stuck,
            Err(_) => {
                faults += 1;
                clock.0.borrow_mut().now += Duration::from_millis(1);
                host.resume();
            }
        }
    }
    panic!("the run does not end: {:#?}", clock.0.borrow().log.last_chunk::<10>());
}
