//! A string that compiled graphs borrow and loaded plans share.

use core::{fmt, hash, ops::Deref};

/// A string that is cheap to clone, unless it is owned on a target without atomics. It dereferences to `str`.
#[derive(Clone)]
pub struct Text<'a>(TextStorage<'a>);

#[derive(Clone)]
enum TextStorage<'a> {
    Borrowed(&'a str),
    #[cfg(feature = "alloc")]
    Owned(Owned),
}

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
type Owned = alloc::sync::Arc<str>;
/// A Cortex-M0 has no `Arc`, and with `Rc` a fault would not be `Send`. There a clone is a copy.
#[cfg(all(feature = "alloc", not(target_has_atomic = "ptr")))]
type Owned = alloc::boxed::Box<str>;

impl Text<'_> {
    /// The string itself.
    #[inline]
    pub fn as_str(&self) -> &str {
        match &self.0 {
            TextStorage::Borrowed(text) => text,
            #[cfg(feature = "alloc")]
            TextStorage::Owned(text) => text,
        }
    }

    /// The same string, copied if it was borrowed.
    #[cfg(feature = "alloc")]
    pub fn into_owned(self) -> Text<'static> {
        Text(TextStorage::Owned(match self.0 {
            TextStorage::Borrowed(text) => text.into(),
            TextStorage::Owned(text) => text,
        }))
    }
}

impl<'a> From<&'a str> for Text<'a> {
    #[inline]
    fn from(text: &'a str) -> Self {
        Self(TextStorage::Borrowed(text))
    }
}

impl Deref for Text<'_> {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<str> for Text<'_> {
    fn as_ref(&self) -> &str {
        self
    }
}

impl PartialEq for Text<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.as_str() == other.as_str()
    }
}

impl Eq for Text<'_> {}

impl PartialEq<str> for Text<'_> {
    fn eq(&self, other: &str) -> bool {
        self.as_str() == other
    }
}

impl PartialEq<&str> for Text<'_> {
    fn eq(&self, other: &&str) -> bool {
        self.as_str() == *other
    }
}

impl hash::Hash for Text<'_> {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self.as_str(), f)
    }
}
