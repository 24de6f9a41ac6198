//! A robot over embedded-hal's traits: a gripper with a motor and a limit switch.
//!
//! `Gripper` is what goes on a microcontroller. The simulated pins below it let it run here.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use ig_runtime::{Fault, Reply, Status, nb};
use std::cell::Cell;
use std::convert::Infallible;

ig_macro::graph! {
    robot { action Close(); action Open(); }
    graph squeeze { do Close(); do Open(); }
}

struct Gripper<Motor, Switch> {
    motor: Motor,
    closed: Switch,
}

impl<Motor: OutputPin, Switch: InputPin<Error = Motor::Error>> Robot for Gripper<Motor, Switch> {
    type Error = Motor::Error;

    fn close(&mut self) -> Reply<(), Self::Error> {
        self.motor.set_high()?;
        if self.closed.is_high()? { Ok(()) } else { Err(nb::Error::WouldBlock) }
    }

    fn open(&mut self) -> Reply<(), Self::Error> {
        self.motor.set_low()?;
        if self.closed.is_low()? { Ok(()) } else { Err(nb::Error::WouldBlock) }
    }

    fn on_halt(&mut self, _: Option<&str>) -> Reply<(), Self::Error> {
        Ok(self.motor.set_low()?)
    }
}

struct Pin<'a>(&'a Cell<bool>);

impl ErrorType for Pin<'_> {
    type Error = Infallible;
}

impl OutputPin for Pin<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.set(true);
        Ok(())
    }
}

impl InputPin for Pin<'_> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.0.get())
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(!self.0.get())
    }
}

/// Returns the jaw's position after each tick of the control loop.
fn simulate() -> Result<Vec<i32>, Fault<Infallible>> {
    let (motor, closed) = (Cell::new(false), Cell::new(false));
    let (mut task, mut gripper) =
        (Squeeze::new(), Gripper { motor: Pin(&motor), closed: Pin(&closed) });
    let (mut jaw, mut positions) = (0, Vec::new());
    while task.run(&mut gripper)? == Status::Waiting {
        jaw += if motor.get() { 1 } else { -1 };
        closed.set(jaw >= 3);
        positions.push(jaw);
    }
    Ok(positions)
}

fn main() -> Result<(), Fault<Infallible>> {
    println!("the jaw went through {:?}", simulate()?);
    Ok(())
}

#[test]
fn closes_until_the_switch_trips_and_opens_until_it_clears() {
    assert_eq!(simulate(), Ok(vec![1, 2, 3, 2]));
}
