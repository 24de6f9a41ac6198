//! The type that the back ends take.

use crate::ir::Program;
use std::sync::Arc;

/// A program that passed every check. Only `compile` makes one.
#[derive(Clone, Debug)]
pub struct Checked(pub(crate) Arc<Program>);

impl std::ops::Deref for Checked {
    type Target = Program;

    #[inline]
    fn deref(&self) -> &Program {
        &self.0
    }
}
