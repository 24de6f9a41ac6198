//! Calls by name, for plans loaded at run time and for robots that stand in for a real one.
//!
//! A source with `#![dynamic]` gets adapters in both directions. The generated `DynamicRobot`
//! (`DynamicArm` for `robot Arm`) makes a typed robot a [`ByName`] one, and [`Typed`] makes any
//! [`ByName`] robot a typed one.

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod compound;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod host;
#[cfg(feature = "json")]
pub(crate) mod json;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod mismatch;
mod value;

#[cfg(feature = "json")]
pub use json::HostJson;
pub use value::Value;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub use {host::Host, mismatch::Mismatch, value::Struct};

use crate::{Cancel, Reply, Severity, Text};
use core::fmt;
use core::time::Duration;

/// A robot that takes its calls by name.
pub trait ByName {
    /// What a failed call returns.
    type Error;

    /// Performs an action, or answers a condition or sensor.
    ///
    /// # Errors
    ///
    /// As the methods of a typed robot: see [`Reply`].
    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Self::Error>;

    /// Takes the place of [`call`](Self::call) where an [`Answer`] is not enough: for the kinds
    /// [`Kind::ActionWithResult`] and [`Kind::DataSensor`]. `None` is [`Answer::Unsupported`].
    ///
    /// By default it asks `call`, which can give numbers, durations and `bool`s.
    ///
    /// # Errors
    ///
    /// As for `call`.
    fn fetch(&mut self, call: Call<'_>) -> Reply<Option<Value<'static>>, Self::Error> {
        self.call(call).map(Answer::value)
    }

    /// Makes the robot safe. `call` names the abandoned call, if one was in progress.
    ///
    /// # Errors
    ///
    /// If this blocks or fails, the machine polls it again before any other call.
    fn on_halt(&mut self, call: Option<&str>) -> Reply<(), Self::Error> {
        let _ = call;
        Ok(())
    }

    /// Sees each error first, and says whether `try` and `retry` may catch it.
    fn on_error(&mut self, call: &str, error: &Self::Error) -> Severity {
        let _ = (call, error);
        Severity::Recoverable
    }
}

impl<R: ByName + ?Sized> ByName for &mut R {
    type Error = R::Error;

    #[inline]
    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Self::Error> {
        R::call(self, call)
    }

    fn fetch(&mut self, call: Call<'_>) -> Reply<Option<Value<'static>>, Self::Error> {
        R::fetch(self, call)
    }

    fn on_halt(&mut self, call: Option<&str>) -> Reply<(), Self::Error> {
        R::on_halt(self, call)
    }

    fn on_error(&mut self, call: &str, error: &Self::Error) -> Severity {
        R::on_error(self, call, error)
    }
}

/// What a robot by name needs besides [`ByName`] for time, branches and cleanup.
///
/// Such a robot should also replace the default of [`ByName::on_halt`].
pub trait Timed: ByName {
    /// The time by any monotonic clock.
    fn now(&mut self) -> Duration;

    /// Stops the open call of this name, and no other.
    ///
    /// # Errors
    ///
    /// It is polled like any call. An error ends the run in a fault, after its cleanup.
    fn on_cancel(&mut self, call: &str) -> Reply<Cancel, Self::Error>;
}

impl<R: Timed + ?Sized> Timed for &mut R {
    fn now(&mut self) -> Duration {
        R::now(self)
    }

    fn on_cancel(&mut self, call: &str) -> Reply<Cancel, Self::Error> {
        R::on_cancel(self, call)
    }
}

/// One [`Timed`] robot, or an array or a slice of them for a graph that uses `on`.
pub trait Team {
    /// The type of each.
    type Robot: Timed + ?Sized;

    /// The robot with this number, if there are that many.
    fn robot(&mut self, number: usize) -> Option<&mut Self::Robot>;
}

impl<R: Timed + ?Sized> Team for R {
    type Robot = R;

    fn robot(&mut self, number: usize) -> Option<&mut R> {
        (number == 0).then_some(self)
    }
}

impl<R: Timed> Team for [R] {
    type Robot = R;

    fn robot(&mut self, number: usize) -> Option<&mut R> {
        self.get_mut(number)
    }
}

impl<R: Timed, const N: usize> Team for [R; N] {
    type Robot = R;

    fn robot(&mut self, number: usize) -> Option<&mut R> {
        self.get_mut(number)
    }
}

/// One call to a robot. It displays as a source would spell it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Call<'a> {
    /// What kind of answer it needs.
    pub kind: Kind,
    /// The name, as the source spells it.
    pub name: &'a str,
    /// Every argument, defaults included.
    pub args: &'a [Value<'a>],
}

impl<'a> Call<'a> {
    /// A call of `name` with `args`.
    #[inline]
    pub const fn new(kind: Kind, name: &'a str, args: &'a [Value<'a>]) -> Self {
        Self { kind, name, args }
    }
}

impl fmt::Display for Call<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}(", self.name)?;
        for (index, arg) in self.args.iter().enumerate() {
            write!(f, "{}{arg}", if index == 0 { "" } else { ", " })?;
        }
        f.write_str(")")
    }
}

/// The kind of a [`Call`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// Needs [`Answer::Done`].
    Action,
    /// Needs [`Answer::Bool`].
    Condition,
    /// Needs [`Answer::Bool`].
    BoolSensor,
    /// Needs [`Answer::Int`].
    IntSensor,
    /// Needs [`Answer::Float`], or takes [`Answer::Int`].
    FloatSensor,
    /// Needs [`Answer::Duration`], or takes a number of seconds.
    DurationSensor,
    /// An action with a result of any type. It goes to [`ByName::fetch`].
    ActionWithResult,
    /// A sensor of any other type. It goes to [`ByName::fetch`].
    DataSensor,
}

impl Kind {
    /// Whether such a call makes the robot act.
    #[inline]
    pub const fn is_action(self) -> bool {
        matches!(self, Self::Action | Self::ActionWithResult)
    }

    /// Whether it goes to [`ByName::fetch`].
    #[inline]
    pub const fn is_fetched(self) -> bool {
        matches!(self, Self::ActionWithResult | Self::DataSensor)
    }
}

/// A robot's answer to a [`Call`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Answer {
    /// The action has finished.
    Done,
    /// A `bool`.
    Bool(bool),
    /// An `i64`.
    Int(i64),
    /// An `f64`.
    Float(f64),
    /// The robot has no call with this name and these arguments. The machine stops with a fault.
    Unsupported,
    /// A `Duration`.
    Duration(Duration),
}

macro_rules! from_primitive {
    ($($variant:ident($primitive:ty)),*) => {$(
        impl From<$primitive> for Value<'_> {
            #[inline]
            fn from(value: $primitive) -> Self {
                Self::$variant(value)
            }
        }

        impl From<$primitive> for Answer {
            #[inline]
            fn from(value: $primitive) -> Self {
                Self::$variant(value)
            }
        }
    )*};
}
from_primitive!(Bool(bool), Int(i64), Float(f64), Duration(Duration));

impl Answer {
    /// The value in it, if it has one.
    pub const fn value(self) -> Option<Value<'static>> {
        match self {
            Self::Bool(value) => Some(Value::Bool(value)),
            Self::Int(value) => Some(Value::Int(value)),
            Self::Float(value) => Some(Value::Float(value)),
            Self::Duration(value) => Some(Value::Duration(value)),
            Self::Done | Self::Unsupported => None,
        }
    }

    /// This answer as the type that a call of `kind` needs, or `None` if it has another type.
    #[inline]
    pub fn fit(self, kind: Kind) -> Option<Self> {
        match (kind, self) {
            (Kind::Action, Self::Done)
            | (Kind::Condition | Kind::BoolSensor, Self::Bool(_))
            | (Kind::IntSensor, Self::Int(_))
            | (Kind::FloatSensor, Self::Float(_)) => Some(self),
            (Kind::FloatSensor, Self::Int(value)) => Some(Self::Float(value as f64)),
            (Kind::DurationSensor, Self::Duration(_)) => Some(self),
            (Kind::DurationSensor, Self::Int(seconds)) => {
                Some(Self::Duration(Duration::from_secs(seconds.try_into().ok()?)))
            }
            (Kind::DurationSensor, Self::Float(seconds)) => {
                Duration::try_from_secs_f64(seconds).ok().map(Self::Duration)
            }
            _ => None,
        }
    }
}

/// Makes a [`ByName`] robot serve the compiled graphs of any source with `#![dynamic]`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Typed<R>(pub R);

/// The error of a [`Typed`] robot.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TypedError<E> {
    /// The inner robot's own error.
    Robot(E),
    /// The inner robot does not know the call, or answered it with the wrong type. This is fatal.
    Unsupported,
    /// The value that it gave does not fit the declared type, as the text says. This is fatal.
    WrongType(Text<'static>),
}

impl<E: fmt::Display> fmt::Display for TypedError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Robot(error) => error.fmt(f),
            Self::Unsupported => crate::Cause::<E>::Unsupported.fmt(f),
            Self::WrongType(how) => crate::Cause::<E>::WrongType(how.clone()).fmt(f),
        }
    }
}

impl<E: fmt::Debug + fmt::Display> core::error::Error for TypedError<E> {}
