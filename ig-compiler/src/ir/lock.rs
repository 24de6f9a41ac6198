//! The locks that a program declares.

use crate::ids::define_id;

define_id! {
    /// A lock, or an array of locks, of any file.
    LockId
}

#[derive(Debug)]
pub struct Lock {
    pub name: String,
    /// How many locks it stands for.
    pub length: u16,
}

impl Lock {
    /// What an index has to be, for the message when it is not.
    pub fn requirement(&self) -> String {
        format!("the index of the lock `{}` must be in 0..{}", self.name, self.length)
    }
}
