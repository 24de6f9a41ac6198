//! Stepping, running, halting and resuming, around a graph's own `match`.

use super::progress::{FAULTED, HALTING, OPEN};
use super::site::name;
use super::{Progress, Site, Stop, Storage, Trap};
use crate::{Cause, Fault, Reply, Severity, Status, Text};
use core::ops::Deref;

/// A machine, apart from any robot. Its vertices remember at most `N` answers.
pub trait Graph<const N: usize>: Sized {
    /// Names a vertex.
    type State: Copy;
    /// A string of the source.
    type Name: Clone + Deref<Target = str> + Into<Text<'static>>;
    /// Holds the progress.
    type Storage: Storage<N>;

    /// The vertex at which the machine stands.
    fn at(&self) -> Self::State;
    /// That vertex's source.
    fn site(&self) -> Site<'_, Self::Name>;
    /// The names of its calls.
    #[inline(always)]
    fn calls(&self) -> &[Self::Name] {
        self.site().calls
    }
    /// The progress within it.
    fn progress(&mut self) -> &mut Self::Storage;

    /// After a failure at `at`, where the machine stands, goes to the `try` or `retry` that catches
    /// it, if there is one.
    #[inline(always)]
    fn recover(&mut self, _at: Self::State) -> bool {
        false
    }
}

/// A machine's dealings with the robot `R`.
pub trait Drive<R: ?Sized, const N: usize>: Graph<N> {
    /// The robot's error.
    type Error;

    /// Carries out the vertex `at`, where the machine stands, and goes to its successor. `at` is a
    /// parameter so that the `match` folds away wherever it is a constant.
    fn transition(
        &mut self,
        at: Self::State,
        robot: &mut R,
        answers: &mut Progress<N>,
    ) -> Result<(), Stop<Self::Error>>;

    /// Makes transitions as fast as it can, until one stops or it comes where it cannot go on.
    #[inline(always)]
    fn sweep(&mut self, robot: &mut R, answers: &mut Progress<N>) -> Result<(), Stop<Self::Error>> {
        loop {
            attempt(self, self.at(), robot, answers)?;
        }
    }

    /// Whether the machine stands where a sweep does best to start.
    #[inline(always)]
    fn is_at_start(&self) -> bool {
        true
    }

    /// The robot's `on_halt`.
    fn on_halt(robot: &mut R, call: Option<&str>) -> Reply<(), Self::Error>;
    /// The robot's `on_error`.
    fn on_error(robot: &mut R, call: &str, error: &Self::Error) -> Severity;
}

/// See [`Machine::step`](crate::Machine::step).
#[inline(always)]
pub fn step<G: Drive<R, N>, R: ?Sized, const N: usize>(
    graph: &mut G,
    robot: &mut R,
) -> Result<Status, Fault<G::Error>> {
    if graph.progress().is_fresh() {
        return advance(graph, robot, Progress::FRESH).map_err(|trouble| fault(graph, trouble));
    }
    aside(graph, robot, step_anywhere)
}

/// See [`Machine::run`](crate::Machine::run).
#[inline(always)]
pub fn run<G: Drive<R, N>, R: ?Sized, const N: usize>(
    graph: &mut G,
    robot: &mut R,
) -> Result<Status, Fault<G::Error>> {
    let mut answers = Progress::FRESH;
    if graph.is_at_start() & graph.progress().is_fresh()
        && let Err(stop) = graph.sweep(robot, &mut answers)
    {
        return settle(graph, stop, answers).map_err(|trouble| fault(graph, trouble));
    }
    aside(graph, robot, run_anywhere)
}

/// Calls `work` out of line, so that the usual path pays for it with one comparison. Its result
/// comes back through the last argument: returned, it would shift the others out of their registers.
#[inline(always)]
fn aside<G: Drive<R, N>, R: ?Sized, const N: usize>(
    graph: &mut G,
    robot: &mut R,
    work: impl FnOnce(&mut G, &mut R) -> Result<Status, Trouble<G::Error>>,
) -> Result<Status, Fault<G::Error>> {
    #[cold]
    #[inline(never)]
    fn call<G, R: ?Sized, T>(
        graph: &mut G,
        robot: &mut R,
        work: impl FnOnce(&mut G, &mut R) -> T,
        result: &mut T,
    ) {
        *result = work(graph, robot);
    }
    let mut result = Ok(Status::Stepped);
    call(graph, robot, work, &mut result);
    result.map_err(|trouble| fault(graph, trouble))
}

/// A run that may start within a vertex, or within a loop, where no sweep can.
#[inline(always)]
fn run_anywhere<G: Drive<R, N>, R: ?Sized, const N: usize>(
    graph: &mut G,
    robot: &mut R,
) -> Result<Status, Trouble<G::Error>> {
    loop {
        match step_anywhere(graph, robot)? {
            Status::Stepped => {}
            stopped => return Ok(stopped),
        }
        let mut answers = Progress::FRESH;
        if let Err(stop) = graph.sweep(robot, &mut answers) {
            return settle(graph, stop, answers);
        }
    }
}

/// See [`Machine::halt`](crate::Machine::halt).
#[inline(always)]
pub fn halt<G: Drive<R, N>, R: ?Sized, const N: usize>(
    graph: &mut G,
    robot: &mut R,
) -> Reply<(), G::Error> {
    let call = begin_halt(graph);
    G::on_halt(robot, call.as_deref())?;
    end_halt(graph);
    Ok(())
}

/// See [`Machine::resume`](crate::Machine::resume).
pub fn resume<G: Graph<N>, const N: usize>(graph: &mut G) {
    let mut progress = graph.progress().load();
    progress.flags &= !FAULTED;
    graph.progress().store(progress);
}

#[inline(always)]
fn advance<G: Drive<R, N>, R: ?Sized, const N: usize>(
    graph: &mut G,
    robot: &mut R,
    mut answers: Progress<N>,
) -> Result<Status, Trouble<G::Error>> {
    match attempt(graph, graph.at(), robot, &mut answers) {
        Ok(()) => Ok(Status::Stepped),
        Err(stop) => settle(graph, stop, answers),
    }
}

/// A transition that goes to the vertex's `try` or `retry` if it fails.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn attempt<G: Drive<R, N>, R: ?Sized, const N: usize>(
    graph: &mut G,
    at: G::State,
    robot: &mut R,
    answers: &mut Progress<N>,
) -> Result<(), Stop<G::Error>> {
    match graph.transition(at, robot, answers) {
        Ok(()) => Ok(()),
        Err(stop) => catch(graph, at, stop, |call, error| G::on_error(robot, call, error)),
    }
}

/// Shows an error to the robot, and lets a handler catch it or a `fail`.
#[inline(always)]
pub(super) fn catch<G: Graph<N>, E, const N: usize>(
    graph: &mut G,
    at: G::State,
    stop: Stop<E>,
    on_error: impl FnOnce(&str, &E) -> Severity,
) -> Result<(), Stop<E>> {
    let is_failure = match &stop {
        Stop::Error(call, error) => {
            on_error(name(graph.calls(), *call).map_or("", |name| name), error)
                == Severity::Recoverable
        }
        stop => matches!(stop, Stop::Fail(_)),
    };
    if is_failure && graph.recover(at) { Ok(()) } else { Err(stop) }
}

/// A step that may start in the middle of a vertex, a halt or a fault.
#[inline(always)]
fn step_anywhere<G: Drive<R, N>, R: ?Sized, const N: usize>(
    graph: &mut G,
    robot: &mut R,
) -> Result<Status, Trouble<G::Error>> {
    let before = graph.progress().load();
    match if before.has(HALTING) { halt(graph, robot) } else { Ok(()) } {
        Err(nb::Error::Other(error)) => return Err((Blame::Halt, Cause::Robot(error))),
        _ if before.has(FAULTED) => return Err((Blame::Vertex, Cause::Earlier)),
        Err(nb::Error::WouldBlock) => return Ok(Status::Waiting),
        Ok(()) => {}
    }
    let answers = graph.progress().load();
    graph.progress().store(Progress::FRESH);
    advance(graph, robot, answers)
}

/// Turns a stop that was not caught into the result of the step, and records what the next step has to know.
#[inline(always)]
pub(super) fn settle<G: Graph<N>, E, const N: usize>(
    graph: &mut G,
    stop: Stop<E>,
    mut answers: Progress<N>,
) -> Result<Status, Trouble<E>> {
    let trouble = match stop {
        Stop::End => return Ok(Status::Terminated),
        Stop::Wait => return Ok(Status::Waiting),
        Stop::Blocked(call) => {
            (answers.flags, answers.call) = (OPEN, call);
            graph.progress().store(answers);
            return Ok(Status::Waiting);
        }
        Stop::Error(call, error) => (Blame::Call(call), Cause::Robot(error)),
        Stop::Fail(reason) => (Blame::Vertex, Cause::Fail(reason)),
        Stop::Unsupported(call) => (Blame::Call(call), Cause::Unsupported),
        Stop::OutOfRange(demand) => (Blame::Vertex, Cause::OutOfRange(demand)),
        Stop::Trap(Trap::Overflow) => (Blame::Vertex, Cause::Overflow),
        Stop::Trap(Trap::DivisionByZero) => (Blame::Vertex, Cause::DivisionByZero),
    };
    graph.progress().store(Progress::new(FAULTED, 0));
    Err(trouble)
}

/// Marks the machine as halting, and returns the name of the call that this abandons.
#[inline(always)]
pub fn begin_halt<G: Graph<N>, const N: usize>(graph: &mut G) -> Option<G::Name> {
    let progress = graph.progress().load();
    graph.progress().store(Progress::new(progress.flags | HALTING, progress.call));
    name(graph.calls(), progress.call).filter(|_| progress.has(OPEN)).cloned()
}

/// Records that the robot has stopped. A fault outlasts the halt.
#[inline(always)]
pub fn end_halt<G: Graph<N>, const N: usize>(graph: &mut G) {
    let flags = graph.progress().load().flags;
    graph.progress().store(Progress::new(flags & FAULTED, 0));
}

/// The fault of a step in which `on_halt` failed.
pub fn halt_failed<G: Graph<N>, E, const N: usize>(graph: &G, error: E) -> Fault<E> {
    fault(graph, (Blame::Halt, Cause::Robot(error)))
}

/// Refuses to go on past a fault.
pub fn unfaulted<G: Graph<N>, E, const N: usize>(graph: &mut G) -> Result<(), Fault<E>> {
    if graph.progress().load().has(FAULTED) {
        Err(fault(graph, (Blame::Vertex, Cause::Earlier)))
    } else {
        Ok(())
    }
}

/// A fault without its place. That is added last, where the optimizer can see if nobody reads it.
type Trouble<E> = (Blame, Cause<E>);

pub(super) enum Blame {
    Vertex,
    Call(u32),
    Halt,
}

#[inline(always)]
pub(super) fn fault<G: Graph<N>, E, const N: usize>(
    graph: &G,
    (blame, cause): Trouble<E>,
) -> Fault<E> {
    let call = match blame {
        Blame::Vertex => None,
        Blame::Call(call) => name(graph.calls(), call).cloned().map(Into::into),
        Blame::Halt => Some("on_halt".into()),
    };
    let Site { vertex, file, line, column, .. } = graph.site();
    Fault { vertex, file: file.into(), line, column, call, cause }
}
