//! Real robots behind a rig.

use super::Failure;
use super::answers::of_answer;
use super::stage::{Lull, Stage, Standstill};
use crate::dynamic::{ByName, Call, Team, Timed, Value};
use crate::{Cancel, Reply};
use core::fmt::Debug;
use core::time::Duration;
use std::format;

/// Real robots for a [`Rig`](super::Rig) to record: one, or an array of them.
///
/// Each error goes to its robot's `on_error`, and the machine then gets it as a [`Failure`] that holds
/// its `Debug` form.
#[derive(Clone, Debug)]
pub struct Live<T> {
    robots: T,
    /// The last reading of the robots' clock, and the time that has passed by it in all.
    clock: Option<(Duration, Duration)>,
}

impl<T: Team<Robot: ByName<Error: Debug>>> Live<T> {
    /// Wraps the robots.
    pub const fn new(robots: T) -> Self {
        Self { robots, clock: None }
    }

    /// The robots.
    pub const fn robots(&mut self) -> &mut T {
        &mut self.robots
    }

    fn poll<A>(
        &mut self,
        robot: usize,
        name: &str,
        poll: impl FnOnce(&mut T::Robot) -> Reply<A, <T::Robot as ByName>::Error>,
    ) -> Reply<A, Failure> {
        let missing = || Failure::new(format!("there is no robot {robot}"), crate::Severity::Fatal);
        let robot = self.robots.robot(robot).ok_or_else(missing)?;
        poll(robot).map_err(|error| {
            error.map(|error| {
                // As without a rig, `on_error` does not see the errors of `on_halt`.
                let severity = if name == "on_halt" {
                    Default::default()
                } else {
                    robot.on_error(name, &error)
                };
                Failure::new(format!("{error:?}"), severity)
            })
        })
    }
}

impl<T: Team<Robot: ByName<Error: Debug>>> Stage for Live<T> {
    /// A recording leaves out idle steps, so it could not show where a clock went backward. This one
    /// stands still instead, which is the same to a timer.
    fn begin_step(&mut self, _: u64) -> Duration {
        let now = self.robots.robot(0).map_or(Duration::ZERO, Timed::now);
        let time =
            self.clock.map_or(now, |(last, time)| time.saturating_add(now.saturating_sub(last)));
        self.clock = Some((now, time));
        time
    }

    fn call(&mut self, robot: usize, call: Call<'_>) -> Reply<Value<'static>, Failure> {
        if !call.kind.is_fetched() {
            return self.poll(robot, call.name, |robot| robot.call(call)).map(of_answer);
        }
        let unsupported =
            || Failure::new(format!("the robot does not support `{call}`"), crate::Severity::Fatal);
        Ok(self.poll(robot, call.name, |robot| robot.fetch(call))?.ok_or_else(unsupported)?)
    }

    fn on_cancel(&mut self, robot: usize, call: &str) -> Reply<Cancel, Failure> {
        self.poll(robot, "on_cancel", |robot| robot.on_cancel(call))
    }

    fn on_halt(&mut self, robot: usize, call: Option<&str>) -> Reply<(), Failure> {
        self.poll(robot, "on_halt", |robot| robot.on_halt(call))
    }

    fn pass_time(&mut self, _: Lull) -> Result<(), Standstill> {
        Err(Standstill::Stuck("real robots take their own time: run again later".into()))
    }
}
