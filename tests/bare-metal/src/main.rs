//! Steps machines with no `std` and no allocator. The panic handler calls a symbol that does not
//! exist, so this links only if the optimizer has removed every path to a panic.
#![no_std]
#![no_main]

mod data;
mod timed;

use core::hint::black_box;
use ig_runtime::{Reply, Status, nb};

ig_macro::include_graph!("task.ig");

/// A robot of which the optimizer knows nothing.
struct Opaque;

fn reply<T>(answer: T) -> Reply<T, u8> {
    match black_box(0) {
        0 => Ok(black_box(answer)),
        1 => Err(nb::Error::WouldBlock),
        error => Err(nb::Error::Other(error)),
    }
}

impl Robot for Opaque {
    type Error = u8;

    fn drive(&mut self, speed: f64, heading: &str) -> Reply<(), u8> {
        black_box((speed, heading));
        reply(())
    }

    fn clear(&mut self) -> Reply<bool, u8> {
        reply(true)
    }

    fn ticks(&mut self) -> Reply<i64, u8> {
        #[cfg(feature = "with-panic")]
        black_box([1, 2, 3][black_box(0)]);
        reply(7)
    }

    fn on_halt(&mut self, call: Option<&str>) -> Reply<(), u8> {
        black_box(call);
        reply(())
    }
}

async fn eventually<T>(mut call: impl FnMut() -> Reply<T, u8>) -> Result<T, u8> {
    embassy_futures::yield_now().await;
    nb::block!(call())
}

impl AsyncRobot for Opaque {
    type Error = u8;

    async fn drive(&mut self, speed: f64, heading: &str) -> Result<(), u8> {
        eventually(|| Robot::drive(self, speed, heading)).await
    }

    async fn clear(&mut self) -> Result<bool, u8> {
        eventually(|| Robot::clear(self)).await
    }

    async fn ticks(&mut self) -> Result<i64, u8> {
        eventually(|| Robot::ticks(self)).await
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    let (mut task, mut large) = (black_box(Task::new(3)), black_box(Large::new()));
    let stepped = task.step(&mut Opaque).is_ok()
        && task.halt(&mut Opaque).is_ok()
        && task.run_for(&mut Opaque, 2).is_ok();
    task.resume();
    let ended = [task.run(&mut Opaque), large.run(&mut Opaque)]
        .iter()
        .all(|result| matches!(result, Ok(Status::Terminated)));
    #[cfg(feature = "async")]
    let ended = ended
        && embassy_futures::block_on(Task::new(3).run_async(&mut Opaque)) == Ok(Status::Terminated);
    i32::from(!(stepped && ended && timed::run() && matches!(data::run(), Ok(Some(10)))))
}

#[link(name = "c")]
#[link(name = "m")]
unsafe extern "C" {
    safe fn a_path_to_a_panic_is_left() -> !;
    safe fn abort() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    // Every `async fn` panics if it is polled after its end, so that part only has to run.
    if cfg!(feature = "async") { abort() } else { a_path_to_a_panic_is_left() }
}

/// The prebuilt `core` names this, although nothing unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
