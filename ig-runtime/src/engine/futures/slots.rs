//! The slots that hold a robot's futures.

use core::any::Any;
use core::fmt;
use core::marker::PhantomData;
use core::pin::Pin;
use core::task::{Context, Poll, ready};
use pin_project_lite::pin_project;

/// A call of `on_cancel` or `on_halt`, with the name of the call that it is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hook {
    /// `on_cancel`.
    Cancel(&'static str),
    /// `on_halt`.
    Halt(Option<&'static str>),
}

/// What a slot is asked to poll.
pub enum SlotRequest<'a> {
    /// Its method. This holds an [`Exchange`].
    Call(&'a mut dyn Any),
    /// A hook. Any other future in the slot is dropped first.
    Stop(Hook),
}

pub struct Exchange<A, T> {
    pub arguments: Option<A>,
    pub answer: Option<T>,
    /// Whether the slot had no call open, and there were no arguments to start one with.
    pub lacks_arguments: bool,
}

/// Some slots, numbered from 0.
pub trait FutureSlots {
    /// The robot's error.
    type Error;

    /// How many there are.
    const COUNT: usize;

    /// Polls one, and starts its future first if there is none.
    fn poll(
        self: Pin<&mut Self>,
        index: usize,
        request: SlotRequest<'_>,
        context: &mut Context<'_>,
    ) -> Poll<Result<(), Self::Error>>;
}

pin_project! {
    #[project = RunningProjection]
    enum Running<Call, Stop> {
        Idle,
        Calling { #[pin] future: Call },
        Stopping { #[pin] future: Stop, hook: Hook },
    }
}

pin_project! {
    /// The slot of one method, whose arguments are the tuple `A`.
    pub struct MethodSlot<A, StartCall, Call, StartStop, Stop> {
        start_call: StartCall,
        start_stop: StartStop,
        #[pin]
        running: Running<Call, Stop>,
        arguments: PhantomData<fn(A)>,
    }
}

impl<A, StartCall, Call, StartStop, Stop> MethodSlot<A, StartCall, Call, StartStop, Stop>
where
    StartCall: Fn(A) -> Call,
    StartStop: Fn(Hook) -> Stop,
{
    /// An empty slot.
    pub const fn new(start_call: StartCall, start_stop: StartStop) -> Self {
        Self { start_call, start_stop, running: Running::Idle, arguments: PhantomData }
    }
}

impl<A, T, E, StartCall, Call, StartStop, Stop> FutureSlots
    for MethodSlot<A, StartCall, Call, StartStop, Stop>
where
    A: 'static,
    T: 'static,
    StartCall: Fn(A) -> Call,
    Call: Future<Output = Result<T, E>>,
    StartStop: Fn(Hook) -> Stop,
    Stop: Future<Output = Result<(), E>>,
{
    type Error = E;

    const COUNT: usize = 1;

    fn poll(
        self: Pin<&mut Self>,
        _: usize,
        request: SlotRequest<'_>,
        context: &mut Context<'_>,
    ) -> Poll<Result<(), E>> {
        let mut this = self.project();
        let mut exchange = None;
        match request {
            SlotRequest::Call(any) => {
                exchange = any.downcast_mut::<Exchange<A, T>>();
                let arguments = exchange.as_mut().and_then(|exchange| exchange.arguments.take());
                if let (Running::Idle, Some(arguments)) = (&*this.running, arguments) {
                    this.running.set(Running::Calling { future: (this.start_call)(arguments) });
                }
            }
            SlotRequest::Stop(hook) => {
                if !matches!(*this.running, Running::Stopping { hook: running, .. } if running == hook)
                {
                    // The call has to be gone before the robot hears of the hook.
                    this.running.set(Running::Idle);
                    this.running.set(Running::Stopping { future: (this.start_stop)(hook), hook });
                }
            }
        }
        let result = match this.running.as_mut().project() {
            RunningProjection::Idle => {
                exchange.into_iter().for_each(|exchange| exchange.lacks_arguments = true);
                return Poll::Pending;
            }
            RunningProjection::Stopping { future, .. } => ready!(future.poll(context)),
            RunningProjection::Calling { future } => ready!(future.poll(context)).map(|answer| {
                if let Some(exchange) = exchange {
                    exchange.answer = Some(answer);
                }
            }),
        };
        this.running.set(Running::Idle);
        Poll::Ready(result)
    }
}

impl<A, StartCall, Call, StartStop, Stop> fmt::Debug
    for MethodSlot<A, StartCall, Call, StartStop, Stop>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MethodSlot").finish_non_exhaustive()
    }
}

pin_project! {
    /// The slots of `L`, and then those of `R`.
    #[derive(Debug)]
    pub struct Both<L, R> {
        #[pin]
        left: L,
        #[pin]
        right: R,
    }
}

impl<L, R> Both<L, R> {
    /// Joins them.
    pub const fn new(left: L, right: R) -> Self {
        Self { left, right }
    }
}

impl<L: FutureSlots, R: FutureSlots<Error = L::Error>> FutureSlots for Both<L, R> {
    type Error = L::Error;

    const COUNT: usize = L::COUNT + R::COUNT;

    #[inline]
    fn poll(
        self: Pin<&mut Self>,
        index: usize,
        request: SlotRequest<'_>,
        context: &mut Context<'_>,
    ) -> Poll<Result<(), L::Error>> {
        match index.checked_sub(L::COUNT) {
            None => self.project().left.poll(index, request, context),
            Some(index) => self.project().right.poll(index, request, context),
        }
    }
}
