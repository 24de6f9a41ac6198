//! Why a machine stopped, and where.

use crate::Text;
use crate::engine::Refused;
use core::fmt;

/// What stopped a machine: a cause, and the vertex at which it began.
// It has to stay small: from 128 bytes, clippy warns of each user's function that returns one.
#[derive(Clone, PartialEq, Eq)]
pub struct Fault<E> {
    pub(crate) vertex: i64,
    pub(crate) file: Text<'static>,
    pub(crate) line: u32,
    pub(crate) column: u32,
    pub(crate) call: Option<Text<'static>>,
    pub(crate) cause: Cause<E>,
    pub(crate) detail: Detail,
    pub(crate) can_resume: bool,
}

/// What a fault knows besides its cause.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Detail {
    None,
    /// The reason of the `fail` is the name of an enum's value.
    Variant,
    /// The value that was out of range.
    Value([u8; Refused::PACKED]),
}

/// The reason for a [`Fault`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause<E> {
    /// The robot returned this error, and no `try` or `retry` caught it.
    Robot(E),
    /// A `fail` with this reason was not caught. For an enum's value the reason is its name, as in
    /// `Trouble::Dropped`, and `Trouble::of(&fault)` gives the value.
    Fail(Text<'static>),
    /// The result of integer arithmetic, or of `as`, did not fit its type. A duration has to fit an
    /// `i64` of nanoseconds.
    Overflow,
    /// An integer was divided by zero.
    DivisionByZero,
    /// An argument, an answer, a graph's parameter or an index was outside its range or set, NaN or
    /// infinite. The text says which, and what it must be. The robot did not see the value, which
    /// the fault names when it is displayed.
    OutOfRange(Text<'static>),
    /// A [`ByName`](crate::dynamic::ByName) robot does not know the call, or answered it
    /// with the wrong type.
    Unsupported,
    /// The machine has had a fault before, and was not resumed.
    Earlier,
    /// The robot returned an error that went through cleanup, or that `fail;` passed on. A machine
    /// cannot keep an error from one step to the next, so only `on_error` has seen it.
    Reported,
    /// A plan that uses `on` was given fewer robots than it names.
    TooFewRobots,
    /// A duration was multiplied or divided by a negative number.
    NegativeDuration,
    /// A robot by name answered with a value that does not fit the declared type. The text says
    /// which part of it is wrong.
    WrongType(Text<'static>),
}

impl<E> Fault<E> {
    /// The number of the vertex, as the machine's `vertex` or `vertices` gives it.
    pub fn vertex(&self) -> i64 {
        self.vertex
    }

    /// The name of the file that holds the vertex, without folders.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The vertex's line, from 1.
    pub fn line(&self) -> u32 {
        self.line
    }

    /// The vertex's column in characters, from 1.
    pub fn column(&self) -> u32 {
        self.column
    }

    /// The call that the robot failed, as the source spells it, or `on_halt` or `on_cancel`.
    pub fn call(&self) -> Option<&str> {
        self.call.as_deref()
    }

    /// The reason.
    pub fn cause(&self) -> &Cause<E> {
        &self.cause
    }

    /// Whether `resume` can clear the fault. It cannot if the fault came through cleanup.
    pub fn can_resume(&self) -> bool {
        self.can_resume
    }

    /// The reason, with the robot's error by value.
    pub fn into_cause(self) -> Cause<E> {
        self.cause
    }
}

impl<E: fmt::Display> fmt::Display for Cause<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Robot(error) => error.fmt(f),
            Self::Fail(reason) => f.write_str(reason),
            Self::Overflow => f.write_str("overflow: the result does not fit its type"),
            Self::DivisionByZero => f.write_str("division by zero"),
            Self::OutOfRange(demand) => write!(f, "out of range: {demand}"),
            Self::Unsupported => f.write_str("the robot gave no answer of the declared type"),
            Self::Earlier => f.write_str("stopped by an earlier fault; `resume` clears it"),
            Self::Reported => f.write_str("its error went to `on_error`"),
            Self::TooFewRobots => f.write_str("the graph names more robots than it was given"),
            Self::NegativeDuration => f.write_str("a duration cannot be negative"),
            Self::WrongType(how) => write!(f, "its answer has the wrong type: {how}"),
        }
    }
}

impl<E: fmt::Display> fmt::Display for Fault<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}: vertex {}: ", self.file(), self.line, self.column, self.vertex)?;
        if let Some(call) = self.call() {
            write!(f, "`{call}` failed: ")?;
        }
        match (&self.cause, self.detail) {
            (cause, Detail::Value(value)) => {
                write!(f, "{cause}, but was {}", Refused::unpack(value))
            }
            (Cause::Earlier, _) if !self.can_resume => f.write_str(
                "stopped by an earlier fault, which came through cleanup; start a new machine",
            ),
            _ => self.cause.fmt(f),
        }
    }
}

impl<E: fmt::Debug> fmt::Debug for Fault<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Fault");
        fields.field("vertex", &self.vertex).field("file", &self.file());
        fields.field("line", &self.line).field("column", &self.column);
        fields.field("call", &self.call()).field("cause", &self.cause);
        if let Detail::Value(value) = self.detail {
            fields.field("value", &Refused::unpack(value));
        }
        if !self.can_resume {
            fields.field("can_resume", &false);
        }
        fields.finish()
    }
}

impl<E: fmt::Debug + fmt::Display> core::error::Error for Fault<E> {}

#[test]
fn a_fault_leaves_room_for_the_robots_error() {
    assert!(size_of::<Fault<[u64; 3]>>() < 128);
}
