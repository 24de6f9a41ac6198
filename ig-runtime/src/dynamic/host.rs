//! The values of host types.

use alloc::sync::Arc;
use core::any::Any;
use core::fmt;
use core::panic::{RefUnwindSafe, UnwindSafe};

/// What a host's value is in JSON.
#[cfg(feature = "json")]
type Described = serde_json::Value;
#[cfg(not(feature = "json"))]
type Described = ();

/// A value of a host type. Its clones share it, and only they are equal to it.
#[derive(Clone)]
pub struct Host(Arc<dyn AnyHosted>);

struct Hosted<T> {
    value: T,
    describe: fn(&T) -> Option<Described>,
}

trait AnyHosted: Send + Sync {
    fn any(&self) -> &dyn Any;
    fn debug(&self) -> &dyn fmt::Debug;
    fn describe(&self) -> Option<Described>;
}

impl<T: fmt::Debug + Send + Sync + 'static> AnyHosted for Hosted<T> {
    fn any(&self) -> &dyn Any {
        &self.value
    }

    fn debug(&self) -> &dyn fmt::Debug {
        &self.value
    }

    fn describe(&self) -> Option<Described> {
        (self.describe)(&self.value)
    }
}

impl Host {
    pub(crate) fn new<T: fmt::Debug + Send + Sync + 'static>(
        value: T,
        describe: fn(&T) -> Option<Described>,
    ) -> Self {
        Self(Arc::new(Hosted { value, describe }))
    }

    /// The value, if it is a `T`.
    pub fn downcast_ref<T: 'static>(&self) -> Option<&T> {
        self.0.any().downcast_ref()
    }

    /// The value as serde would write it in JSON, if it comes from a source with `#![serde]`.
    #[cfg_attr(not(feature = "json"), expect(dead_code, reason = "only JSON needs it"))]
    pub(crate) fn describe(&self) -> Option<Described> {
        self.0.describe()
    }
}

impl PartialEq for Host {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Host {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.debug().fmt(f)
    }
}

// `Value` has these traits, and nothing here can change a host's value.
impl UnwindSafe for Host {}
impl RefUnwindSafe for Host {}
