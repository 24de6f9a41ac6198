//! The stack of the threads that compile.

/// Enough for a source at the nesting limit in an unoptimized build, on every platform.
pub const STACK_BYTES: usize = 32 << 20;
