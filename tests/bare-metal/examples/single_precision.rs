//! Runs the machine with `f32` and shows its fault, so that its code can be searched for 64-bit floats.
#![no_std]

#[path = "../src/data.rs"]
mod data;

use core::fmt::Write;
use core::hint::black_box;

struct Sink;

impl Write for Sink {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        black_box(text);
        Ok(())
    }
}

#[unsafe(no_mangle)]
extern "C" fn run() -> bool {
    #[cfg(feature = "with-f64")]
    black_box(black_box(1.0_f64) * black_box(3.0));
    data::run().map_err(|fault| write!(Sink, "{fault}")).is_ok()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
