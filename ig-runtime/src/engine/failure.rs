//! A failure as the `else` arms of a `try` see it, and as a variable keeps it for `fail;`.

use super::site::{Site, name};
use super::stop::Trap;
use crate::fault::Detail;
use crate::{Cause, Fault, Text};
use core::ops::Deref;

/// Where and why a failure began.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct FailureOrigin<S> {
    pub at: S,
    pub why: Why,
    /// The number of the call, or the index of the text.
    pub detail: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Why {
    Error,
    Fail,
    /// A `fail` with an enum's value. The text is its name.
    Variant,
    OutOfRange,
    /// An answer was out of range. The text after its own is the name of the call.
    Answer,
    Trap(Trap),
    /// A `within` ran out.
    Timeout,
    /// A `guard` tripped.
    Tripped,
    Interrupted,
    CancelError,
}

/// Snapshots hold positions in this list.
const CAUSES: [Why; 15] = [
    Why::Error,
    Why::Fail,
    Why::OutOfRange,
    Why::Trap(Trap::Overflow),
    Why::Trap(Trap::DivisionByZero),
    Why::Trap(Trap::NegativeDuration),
    Why::Timeout,
    Why::Interrupted,
    Why::CancelError,
    Why::Tripped,
    Why::Variant,
    Why::Answer,
    Why::Trap(Trap::Index),
    Why::Trap(Trap::Clamp),
    Why::Trap(Trap::Missing),
];

impl Why {
    pub fn number(self) -> u8 {
        CAUSES.iter().position(|&cause| cause == self).unwrap_or(0) as u8
    }

    pub fn numbered(number: u8) -> Option<Self> {
        CAUSES.get(usize::from(number)).copied()
    }
}

/// What the arms of a `try` can ask of a failure.
#[derive(Clone, Debug)]
pub struct Caught<Name = &'static str> {
    /// The call that failed.
    pub call: Option<Name>,
    /// The enum's value, as in `Trouble::Dropped`.
    pub variant: Option<Name>,
    /// The whole failure in one word: its vertex, its cause and its detail.
    pub code: i64,
}

impl<Name> Caught<Name> {
    /// For a graph whose arms ask nothing.
    pub const NOTHING: Self = Self { call: None, variant: None, code: 0 };
}

impl Caught {
    /// Whether a call of this name failed.
    #[inline]
    pub fn is_from(&self, call: &str) -> bool {
        self.call == Some(call)
    }

    /// Whether it is a `fail` with the enum's value of this name.
    #[inline]
    pub fn is(&self, variant: &str) -> bool {
        self.variant == Some(variant)
    }

    /// Whether it is a `fail` with any value of an enum. `prefix` is its name and `::`.
    #[inline]
    pub fn is_of(&self, prefix: &str) -> bool {
        self.variant.is_some_and(|variant| variant.starts_with(prefix))
    }

    /// The value of the enum, where a handler's test has found that there is one.
    #[inline]
    pub fn value<T: Copy, const N: usize>(&self, variants: &[(&str, T); N]) -> T {
        let position = variants.iter().position(|(name, _)| self.is(name));
        variants[position.unwrap_or(0).min(const { N - 1 })].1
    }
}

impl FailureOrigin<i64> {
    /// The failure whose [`Caught::code`] this is.
    pub fn decode(code: i64) -> Self {
        let why = Why::numbered((code >> 16) as u8).unwrap_or(Why::Fail);
        Self { at: code >> 24, why, detail: code as u16 }
    }
}

impl<S> FailureOrigin<S> {
    /// A failure that carries one of `texts`.
    pub fn with_text(at: S, why: Why, text: &str, texts: &[impl Deref<Target = str>]) -> Self {
        Self { at, why, detail: texts.iter().position(|it| **it == *text).unwrap_or(0) as u16 }
    }

    /// `site` is that of the vertex at which it began.
    pub fn describe<Name: Clone>(&self, site: &Site<'_, Name>, texts: &[Name]) -> Caught<Name> {
        let detail = usize::from(self.detail);
        let call = match self.why {
            Why::Error => name(site.calls, self.detail.into()),
            Why::Interrupted => site.calls.last(),
            Why::Answer => texts.get(detail.wrapping_add(1)),
            _ => None,
        };
        Caught {
            call: call.cloned(),
            variant: texts.get(detail).filter(|_| self.why == Why::Variant).cloned(),
            code: site.vertex << 24 | i64::from(self.why.number()) << 16 | i64::from(self.detail),
        }
    }

    /// The fault in which it ends. A robot's error is no longer at hand.
    pub fn fault<Name: Clone + Into<Text<'static>>, E>(
        &self,
        site: Site<'_, Name>,
        texts: &[Name],
    ) -> Fault<E> {
        let text = || texts.get(usize::from(self.detail)).cloned().map_or("".into(), Into::into);
        let cause = match self.why {
            Why::Error | Why::CancelError => Cause::Reported,
            Why::Fail | Why::Variant => Cause::Fail(text()),
            Why::OutOfRange | Why::Answer => Cause::OutOfRange(text()),
            Why::Trap(trap) => trap.cause(),
            Why::Timeout => Cause::Fail("the time ran out".into()),
            Why::Tripped => Cause::Fail("the guard tripped".into()),
            Why::Interrupted => {
                Cause::Fail("it may have begun already, and a `once` action is not repeated".into())
            }
        };
        let call = match self.why {
            Why::CancelError => Some("on_cancel".into()),
            _ => self.describe(&site, texts).call.map(Into::into),
        };
        let detail = if self.why == Why::Variant { Detail::Variant } else { Detail::None };
        Fault { detail, ..site.fault(call, cause) }
    }
}

/// The one among an enum's `variants` with which the graph failed, for the generated `of`.
pub fn variant_of<T: Copy, E>(fault: &Fault<E>, variants: &[(&str, T)]) -> Option<T> {
    let (Cause::Fail(name), Detail::Variant) = (&fault.cause, &fault.detail) else { return None };
    variants.iter().find(|variant| *name == variant.0).map(|variant| variant.1)
}

/// The state with this vertex number, in a structured graph.
#[inline]
pub fn numbered<S: Copy>(states: &[S], vertex: i64) -> Option<S> {
    states.get(usize::try_from(vertex).ok()?.checked_sub(1)?).copied()
}
