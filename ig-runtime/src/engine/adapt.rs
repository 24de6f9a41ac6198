//! What the adapters of `#![dynamic]` have in common.

use crate::dynamic::{Answer, ByName, Call, Timed, Typed, TypedError, Value};
use crate::{Cancel, Reply, Severity};
use core::time::Duration;

/// What a typed robot's method can return.
pub trait Typeable: Sized {
    /// The value as an answer.
    fn erase(self) -> Answer;
    /// The value in an answer of this type.
    fn extract(answer: Answer) -> Option<Self>;
}

impl Typeable for () {
    #[inline(always)]
    fn erase(self) -> Answer {
        Answer::Done
    }

    #[inline]
    fn extract(answer: Answer) -> Option<Self> {
        (answer == Answer::Done).then_some(())
    }
}

macro_rules! typeable {
    ($($variant:ident($primitive:ty)),*) => {$(
        impl Typeable for $primitive {
            #[inline(always)]
            fn erase(self) -> Answer {
                Answer::$variant(self)
            }

            #[inline]
            fn extract(answer: Answer) -> Option<Self> {
                if let Answer::$variant(value) = answer { Some(value) } else { None }
            }
        }
    )*};
}
typeable!(Bool(bool), Int(i64), Float(f64), Duration(Duration));

/// A typed robot's reply, for a caller by name.
#[inline(always)]
pub fn erase<T: Typeable, E>(reply: Reply<T, E>) -> Reply<Answer, E> {
    reply.map(T::erase)
}

/// Makes a call by name, for a typed caller.
pub fn call_typed<T: Typeable, R: ByName>(
    robot: &mut Typed<R>,
    call: Call<'_>,
) -> Reply<T, TypedError<R::Error>> {
    let answer = robot.0.call(call).map_err(|error| error.map(TypedError::Robot))?;
    answer.fit(call.kind).and_then(T::extract).ok_or(nb::Error::Other(TypedError::Unsupported))
}

/// The `on_halt` of a [`Typed`] robot.
pub fn halt_typed<R: ByName>(
    robot: &mut Typed<R>,
    call: Option<&str>,
) -> Reply<(), TypedError<R::Error>> {
    robot.0.on_halt(call).map_err(|error| error.map(TypedError::Robot))
}

/// The `on_cancel` of a [`Typed`] robot.
pub fn cancel_typed<R: Timed>(
    robot: &mut Typed<R>,
    call: &str,
) -> Reply<Cancel, TypedError<R::Error>> {
    robot.0.on_cancel(call).map_err(|error| error.map(TypedError::Robot))
}

/// The `on_error` of a [`Typed`] robot.
pub fn judge_typed<R: ByName>(
    robot: &mut Typed<R>,
    call: &str,
    error: &TypedError<R::Error>,
) -> Severity {
    match error {
        TypedError::Robot(error) => robot.0.on_error(call, error),
        TypedError::Unsupported | TypedError::WrongType(_) => Severity::Fatal,
    }
}

/// An argument or a variable as a [`Value`].
#[inline]
pub fn value<'a>(value: impl Into<Value<'a>>) -> Value<'a> {
    value.into()
}
