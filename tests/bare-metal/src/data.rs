//! A machine with structs, enums, arrays, a host type and `f32`.

use core::hint::black_box;
use ig_runtime::{Fault, Reply, nb};

ig_macro::include_graph!("data.ig");

#[derive(Clone, Debug)]
pub struct Handle;

/// A robot of which the optimizer knows nothing.
struct Opaque;

fn reply<T>(answer: T) -> Reply<T, u8> {
    black_box(Ok::<_, nb::Error<u8>>(answer))
}

impl Pump for Opaque {
    type Error = u8;

    fn open(&mut self) -> Reply<Handle, u8> {
        reply(Handle)
    }

    fn write(&mut self, handle: &Handle, bytes: [u8; 4]) -> Reply<(), u8> {
        black_box((handle, bytes));
        reply(())
    }

    fn set(&mut self, mode: Mode, speed: f32) -> Reply<Option<Reading>, u8> {
        reply(Some(Reading { level: speed, flags: 1, mode: Some(mode) }))
    }

    fn raw(&mut self) -> Reply<i16, u8> {
        reply(-50)
    }
}

/// Gives 10 when all is well.
pub fn run() -> Result<Option<u32>, Fault<u8>> {
    let mut dose = black_box(Dose::new(2, 11.0));
    dose.step(&mut Opaque)?;
    black_box((dose.in_settle(), dose.total()));
    dose.run(&mut Opaque).inspect_err(|fault| _ = black_box(Trouble::of(fault)))?;
    Ok(dose.result().copied())
}
