//! What the commands share: reading sources, writing files, and talking to the user.

pub mod console;
pub mod inputs;
pub mod outputs;
