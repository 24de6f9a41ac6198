//! What stands behind the robots of a [`Rig`](super::Rig). Shared with the `ig` command, and not for users.

use super::{Failure, Outcome};
use crate::dynamic::{Call, Value};
use crate::engine::Outlook;
use crate::{Cancel, Reply};
use core::time::Duration;
use std::boxed::Box;
use std::string::String;

/// Something that the host does between two steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cue {
    /// It cancels the graph.
    Cancel,
    /// It clears a fault.
    Resume,
    /// It halts the machine, in place of a step.
    Halt,
    /// It makes no more steps.
    Stop,
}

/// What is known after a step in which every branch waited.
#[derive(Clone, Copy, Debug)]
pub struct Lull {
    /// The machine's `due`.
    pub due: Option<Duration>,
    /// How it stands now.
    pub outlook: Outlook,
    /// Whether it has made a transition since the last lull.
    pub has_moved: bool,
    /// Whether the step changed nothing, so that another at the same time would not either.
    pub is_idle: bool,
}

/// Why a run cannot go on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Standstill {
    /// Nothing can change any more.
    Stuck(String),
    /// The run is not the recorded one.
    Differs(String),
    /// The recorded run was stopped here, in this way and for this reason.
    Recorded(Outcome, Option<String>),
    /// The robots have gone wrong.
    Broken(String),
}

impl Standstill {
    /// For a run in which every branch waits for good.
    pub fn nothing_can_change() -> Self {
        Self::Stuck("every branch is waiting, and nothing can change any more".into())
    }
}

/// All the robots of a run, and its clock.
pub trait Stage {
    /// What the host is to do before step number `step`. It is asked until it gives `None`.
    fn cue(&mut self, _step: u64) -> Option<Cue> {
        None
    }

    /// Begins that step, and returns its time.
    fn begin_step(&mut self, step: u64) -> Duration;

    /// Polls a call of one robot. See [`answers`](super::answers) for what it gives.
    fn call(&mut self, robot: usize, call: Call<'_>) -> Reply<Value<'static>, Failure>;

    /// Polls its `on_cancel`.
    fn on_cancel(&mut self, robot: usize, call: &str) -> Reply<Cancel, Failure>;

    /// Polls its `on_halt`.
    fn on_halt(&mut self, robot: usize, call: Option<&str>) -> Reply<(), Failure>;

    /// Whether the step went as it had to. `is_last` says that the machine has terminated.
    fn end_step(&mut self, _is_last: bool) -> Result<(), Standstill> {
        Ok(())
    }

    /// Lets time pass until another step is worth making.
    fn pass_time(&mut self, lull: Lull) -> Result<(), Standstill>;

    /// Whether the host is going to clear the fault that the machine has just had.
    fn resumes(&self) -> bool {
        false
    }

    /// The most transitions that a run should make, if it says.
    fn max_steps(&self) -> Option<u64> {
        None
    }
}

impl<S: Stage + ?Sized> Stage for Box<S> {
    fn cue(&mut self, step: u64) -> Option<Cue> {
        S::cue(self, step)
    }

    fn begin_step(&mut self, step: u64) -> Duration {
        S::begin_step(self, step)
    }

    fn call(&mut self, robot: usize, call: Call<'_>) -> Reply<Value<'static>, Failure> {
        S::call(self, robot, call)
    }

    fn on_cancel(&mut self, robot: usize, call: &str) -> Reply<Cancel, Failure> {
        S::on_cancel(self, robot, call)
    }

    fn on_halt(&mut self, robot: usize, call: Option<&str>) -> Reply<(), Failure> {
        S::on_halt(self, robot, call)
    }

    fn end_step(&mut self, is_last: bool) -> Result<(), Standstill> {
        S::end_step(self, is_last)
    }

    fn pass_time(&mut self, lull: Lull) -> Result<(), Standstill> {
        S::pass_time(self, lull)
    }

    fn resumes(&self) -> bool {
        S::resumes(self)
    }

    fn max_steps(&self) -> Option<u64> {
        S::max_steps(self)
    }
}
