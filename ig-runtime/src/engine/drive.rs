//! Stepping, running, halting and resuming, around a graph's own `match`.

use super::failure::FailureOrigin;
use super::progress::{AnswerStore, FAULTED, HALTING, OPEN, ProgressStore, VertexProgress};
use super::refused::Refused;
use super::site::name;
use super::stop::{Stop, Trap};
use super::traits::{Transitions, Vertices};
use crate::fault::Detail;
use crate::{Cause, Fault, Reply, Status};

/// See [`Machine::step`](crate::Machine::step).
#[inline(always)]
pub fn step<G: Transitions<R, A>, R: ?Sized, A: AnswerStore>(
    graph: &mut G,
    robot: &mut R,
) -> Result<Status, Fault<G::Error>> {
    if graph.progress().is_fresh() {
        return advance(graph, robot, VertexProgress::FRESH)
            .map_err(|pending| fault(graph, pending));
    }
    out_of_line(graph, robot, step_anywhere)
}

/// See [`Machine::run`](crate::Machine::run).
#[inline(always)]
pub fn run<G: Transitions<R, A>, R: ?Sized, A: AnswerStore>(
    graph: &mut G,
    robot: &mut R,
) -> Result<Status, Fault<G::Error>> {
    let mut progress = VertexProgress::FRESH;
    if graph.is_at_start() & graph.progress().is_fresh()
        && let Err(stop) = graph.sweep(robot, &mut progress)
    {
        return settle(graph, stop, progress).map_err(|pending| fault(graph, pending));
    }
    out_of_line(graph, robot, run_anywhere)
}

/// Calls `work` without inlining it, so that the usual path only pays for one comparison. The
/// result comes back through the last argument, because returning it would shift the other
/// arguments to different registers.
#[inline(always)]
fn out_of_line<G: Transitions<R, A>, R: ?Sized, A: AnswerStore>(
    graph: &mut G,
    robot: &mut R,
    work: impl FnOnce(&mut G, &mut R) -> Result<Status, PendingFault<G::Error>>,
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
    result.map_err(|pending| fault(graph, pending))
}

/// `run` for a machine that is in the middle of a vertex or a loop. A sweep cannot start there, so
/// this steps until one can.
#[inline(always)]
fn run_anywhere<G: Transitions<R, A>, R: ?Sized, A: AnswerStore>(
    graph: &mut G,
    robot: &mut R,
) -> Result<Status, PendingFault<G::Error>> {
    loop {
        match step_anywhere(graph, robot)? {
            Status::Stepped => {}
            stopped => return Ok(stopped),
        }
        let mut progress = VertexProgress::FRESH;
        if let Err(stop) = graph.sweep(robot, &mut progress) {
            return settle(graph, stop, progress);
        }
    }
}

/// See [`Machine::halt`](crate::Machine::halt).
#[inline(always)]
pub fn halt<G: Transitions<R, A>, R: ?Sized, A: AnswerStore>(
    graph: &mut G,
    robot: &mut R,
) -> Reply<(), G::Error> {
    let call = begin_halt(graph);
    G::on_halt(robot, call.as_deref())?;
    end_halt(graph);
    Ok(())
}

/// See [`Machine::resume`](crate::Machine::resume).
pub fn resume<G: Vertices<A>, A: AnswerStore>(graph: &mut G) {
    let mut progress = graph.progress().load();
    progress.flags &= !FAULTED;
    graph.progress().store(progress);
}

#[inline(always)]
fn advance<G: Transitions<R, A>, R: ?Sized, A: AnswerStore>(
    graph: &mut G,
    robot: &mut R,
    mut progress: VertexProgress<A>,
) -> Result<Status, PendingFault<G::Error>> {
    match graph.attempt(graph.at(), robot, &mut progress) {
        Ok(()) => Ok(Status::Stepped),
        Err(stop) => settle(graph, stop, progress),
    }
}

/// A step that may start in the middle of a vertex, a halt or a fault.
#[inline(always)]
fn step_anywhere<G: Transitions<R, A>, R: ?Sized, A: AnswerStore>(
    graph: &mut G,
    robot: &mut R,
) -> Result<Status, PendingFault<G::Error>> {
    let before = graph.progress().load();
    match if before.has(HALTING) { halt(graph, robot) } else { Ok(()) } {
        Err(nb::Error::Other(error)) => return Err((Blame::Halt, Cause::Robot(error))),
        _ if before.has(FAULTED) => return Err((Blame::Vertex, Cause::Earlier)),
        Err(nb::Error::WouldBlock) => return Ok(Status::Waiting),
        Ok(()) => {}
    }
    let progress = graph.progress().load();
    graph.progress().store(VertexProgress::FRESH);
    advance(graph, robot, progress)
}

/// Turns a stop that was not caught into the result of the step, and stores the progress.
#[inline(always)]
pub(super) fn settle<G: Vertices<A>, E, A: AnswerStore>(
    graph: &mut G,
    stop: Stop<E>,
    mut progress: VertexProgress<A>,
) -> Result<Status, PendingFault<E>> {
    let pending = match stop {
        Stop::End => return Ok(Status::Terminated),
        Stop::Wait => return Ok(Status::Waiting),
        Stop::Blocked(call) => {
            (progress.flags, progress.call) = (OPEN, call);
            graph.progress().store(progress);
            return Ok(Status::Waiting);
        }
        Stop::Error(call, error) => (Blame::Call(call), Cause::Robot(error)),
        Stop::Fail(reason) => (Blame::Vertex, Cause::Fail(reason)),
        Stop::Unsupported(call) => (Blame::Call(call), Cause::Unsupported),
        Stop::FailWith(variant) => (Blame::Variant, Cause::Fail(variant)),
        Stop::FailAgain(code) => (Blame::Earlier(code), Cause::Reported),
        Stop::OutOfRange(demand, value) => (Blame::Value(value), Cause::OutOfRange(demand)),
        Stop::BadAnswer(call, demand, value) => {
            (Blame::Answer(call, value), Cause::OutOfRange(demand))
        }
        Stop::WrongType(call, how) => (Blame::Call(call), Cause::WrongType(how)),
        Stop::Index(index) => (Blame::Value(index), Trap::Index.cause()),
        Stop::Trap(trap) => (Blame::Vertex, trap.cause()),
    };
    graph.progress().store(VertexProgress::new(FAULTED, 0));
    Err(pending)
}

/// Marks the machine as halting, and returns the name of the call that this abandons.
#[inline(always)]
pub fn begin_halt<G: Vertices<A>, A: AnswerStore>(graph: &mut G) -> Option<G::Name> {
    let progress = graph.progress().load();
    graph.progress().store(VertexProgress::new(progress.flags | HALTING, progress.call));
    name(graph.calls(), progress.call).filter(|_| progress.has(OPEN)).cloned()
}

/// Records that the robot has stopped. A fault outlasts the halt.
#[inline(always)]
pub fn end_halt<G: Vertices<A>, A: AnswerStore>(graph: &mut G) {
    let flags = graph.progress().load().flags;
    graph.progress().store(VertexProgress::new(flags & FAULTED, 0));
}

/// The fault of a step in which `on_halt` failed.
pub fn halt_failed<G: Vertices<A>, E, A: AnswerStore>(graph: &G, error: E) -> Fault<E> {
    fault(graph, (Blame::Halt, Cause::Robot(error)))
}

/// Refuses to go on past a fault.
pub fn unfaulted<G: Vertices<A>, E, A: AnswerStore>(graph: &mut G) -> Result<(), Fault<E>> {
    if graph.progress().load().has(FAULTED) {
        Err(fault(graph, (Blame::Vertex, Cause::Earlier)))
    } else {
        Ok(())
    }
}

/// A fault without its place. The place is added last, so the optimizer can drop it if it is unused.
type PendingFault<E> = (Blame, Cause<E>);

pub(super) enum Blame {
    Vertex,
    Call(u32),
    Halt,
    Variant,
    Value(Refused),
    Answer(u32, Refused),
    /// The failure with this code, which `fail;` has passed on.
    Earlier(i64),
}

#[inline(always)]
pub(super) fn fault<G: Vertices<A>, E, A: AnswerStore>(
    graph: &G,
    (blame, cause): PendingFault<E>,
) -> Fault<E> {
    let called = |call| name(graph.calls(), call).cloned().map(Into::into);
    let (call, detail) = match blame {
        Blame::Vertex => (None, Detail::None),
        Blame::Call(call) => (called(call), Detail::None),
        Blame::Halt => (Some("on_halt".into()), Detail::None),
        Blame::Variant => (None, Detail::Variant),
        Blame::Value(value) => (None, Detail::Value(value.pack())),
        Blame::Answer(call, value) => (called(call), Detail::Value(value.pack())),
        // Most graphs have no texts, and so none of this code.
        Blame::Earlier(code) => match (graph.texts(), FailureOrigin::decode(code)) {
            (Some(texts), origin) => return origin.fault(graph.site_of(origin.at), texts),
            (None, _) => (None, Detail::None),
        },
    };
    Fault { detail, ..graph.site().fault(call, cause) }
}
