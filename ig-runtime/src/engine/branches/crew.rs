//! How the scheduler reaches the robots: directly, or through the futures of an async runner.

use super::blueprint::Blueprint;
use super::edges::Next;
use super::turn::Turn;
use crate::engine::stop::Stop;
use crate::{Cancel, Reply, Severity};
use core::time::Duration;

/// A call that a robot has begun.
#[derive(Debug)]
pub struct OpenCall<'a, Name> {
    /// Its index in [`Blueprint::methods`].
    pub method: usize,
    /// As the source spells it.
    pub name: &'a Name,
}

/// All the robots of the graph `G`. Each is named by its number.
pub trait Crew<G: Blueprint> {
    /// Their error.
    type Error;

    /// Carries out the vertex `at`, or goes on with it.
    fn transition(
        &mut self,
        graph: &mut G,
        at: G::State,
        turn: &mut Turn<'_>,
    ) -> Result<Next<G::State>, Stop<Self::Error>>;

    /// The clock of robot 0.
    fn now(&mut self) -> Duration;

    /// A robot's `on_cancel`.
    fn on_cancel(
        &mut self,
        robot: usize,
        call: OpenCall<'_, G::Name>,
    ) -> Reply<Cancel, Self::Error>;

    /// A robot's `on_halt`.
    fn on_halt(
        &mut self,
        robot: usize,
        call: Option<OpenCall<'_, G::Name>>,
    ) -> Reply<(), Self::Error>;

    /// A robot's `on_error`.
    fn on_error(&mut self, robot: usize, call: &str, error: &Self::Error) -> Severity;
}

/// How a graph moves one robot of the type `R`.
pub trait Polled<R: ?Sized>: Blueprint {
    /// The robot's error.
    type Error;

    /// Carries out the vertex `at`, or goes on with it.
    fn transition(
        &mut self,
        at: Self::State,
        robot: &mut R,
        turn: &mut Turn<'_>,
    ) -> Result<Next<Self::State>, Stop<Self::Error>>;

    /// The robot's clock. It is not asked if there is none.
    fn now(_robot: &mut R) -> Duration {
        Duration::ZERO
    }

    /// The robot's `on_cancel`.
    fn on_cancel(robot: &mut R, call: &str) -> Reply<Cancel, Self::Error>;

    /// The robot's `on_halt`.
    fn on_halt(robot: &mut R, call: Option<&str>) -> Reply<(), Self::Error>;

    /// The robot's `on_error`.
    fn on_error(robot: &mut R, call: &str, error: &Self::Error) -> Severity;
}

/// One robot, or several of one type.
pub trait Members {
    /// That type.
    type Robot: ?Sized;

    /// The robot with this number.
    fn member(&mut self, number: usize) -> Option<&mut Self::Robot>;
}

/// The only robot.
#[derive(Debug)]
pub struct Solo<'a, R: ?Sized>(pub &'a mut R);

impl<R: ?Sized> Members for Solo<'_, R> {
    type Robot = R;

    #[inline(always)]
    fn member(&mut self, _: usize) -> Option<&mut R> {
        Some(self.0)
    }
}

impl<R, const N: usize> Members for &mut [R; N] {
    type Robot = R;

    #[inline(always)]
    fn member(&mut self, number: usize) -> Option<&mut R> {
        self.get_mut(number)
    }
}

/// Robots whose methods are polled.
#[derive(Debug)]
pub struct Direct<M>(pub M);

impl<G: Polled<M::Robot>, M: Members> Crew<G> for Direct<M> {
    type Error = G::Error;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn transition(
        &mut self,
        graph: &mut G,
        at: G::State,
        turn: &mut Turn<'_>,
    ) -> Result<Next<G::State>, Stop<G::Error>> {
        graph.transition(at, self.0.member(turn.robot).ok_or(Stop::Unsupported(0))?, turn)
    }

    #[inline]
    fn now(&mut self) -> Duration {
        self.0.member(0).map_or(Duration::ZERO, G::now)
    }

    fn on_cancel(&mut self, robot: usize, call: OpenCall<'_, G::Name>) -> Reply<Cancel, G::Error> {
        self.0.member(robot).map_or(Ok(Cancel::Stopped), |robot| G::on_cancel(robot, call.name))
    }

    fn on_halt(
        &mut self,
        robot: usize,
        call: Option<OpenCall<'_, G::Name>>,
    ) -> Reply<(), G::Error> {
        let name = call.map(|call| &**call.name);
        self.0.member(robot).map_or(Ok(()), |robot| G::on_halt(robot, name))
    }

    fn on_error(&mut self, robot: usize, call: &str, error: &G::Error) -> Severity {
        self.0.member(robot).map_or(Severity::Fatal, |robot| G::on_error(robot, call, error))
    }
}
