//! Programs with data: the compiled machine, the interpreter and plain checked Rust all agree.

mod analyses;
mod giver;

/// The programs in Rust are written for the machine to read, and may have anything in them.
macro_rules! twins {
    ($file:literal) => {
        #[allow(warnings, clippy::all)]
        mod twins {
            use super::*;
            include!(concat!(env!("OUT_DIR"), $file));
        }
        use twins::cases;
    };
}

mod sequential {
    use crate::typed::{AsyncRobot, Grip, Order, Pose, Robot, Trip, Trouble};
    use ig_compiler::{Interpreter as Interpreted, StartError};

    include!("plain.rs");

    /// The kinds of ending that the runs have to reach.
    const ENDINGS: usize = 4;

    fn interpreted(machine: Interpreter) -> Result<Interpreted, StartError> {
        Ok(machine)
    }

    macro_rules! async_robot {
        ($($method:ident($($value:ident: $ty:ty)?) -> $answer:ty;)*) => {
            impl AsyncRobot for Awaiting {
                type Error = BotError;
                $(async fn $method(&mut self, $($value: $ty)?) -> Result<$answer, BotError> {
                    self.finish(|robot| robot.$method($($value)?)).await
                })*
            }
        };
    }

    twins!("/typed_twins.rs");
}

mod scheduled {
    use crate::typed_timed::{AsyncRobot, Grip, Order, Pose, Robot, Trip, Trouble};
    use ig_compiler::{StartError, TimedInterpreter as Interpreted};
    use std::time::Duration;

    include!("plain.rs");

    /// Only four of these programs have a twin, so it can be that no run ends in a `fail`.
    const ENDINGS: usize = 3;

    fn interpreted(machine: Interpreter) -> Result<Interpreted, StartError> {
        Interpreted::new(machine)
    }

    macro_rules! async_robot {
        ($($method:ident($($value:ident: $ty:ty)?) -> $answer:ty;)*) => {
            impl AsyncRobot for Awaiting {
                type Error = BotError;
                $(async fn $method(&self, $($value: $ty)?) -> Result<$answer, BotError> {
                    self.finish(|robot| robot.$method($($value)?)).await
                })*
                fn now(&self) -> Duration {
                    Duration::ZERO
                }
                async fn sleep_until(&self, _: Duration) {}
                async fn on_cancel(&self, _: &str) -> Result<(), BotError> {
                    Ok(())
                }
                async fn on_halt(&self, _: Option<&str>) -> Result<(), BotError> {
                    Ok(())
                }
            }
        };
    }

    twins!("/typed_timed_twins.rs");
}
