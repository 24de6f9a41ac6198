//! Keeps the user's items from capturing the parameters and locals of generated code.
//!
//! Where a `static robot` or a `const speed` is in scope, Rust reads a parameter of that name as a
//! pattern, and refuses it. A function of the same name is no obstacle. So each block of generated
//! code imports one under every name that it binds, which hides the user's item.

/// The function that is imported under each name. It is never called.
pub fn placeholder() {}

macro_rules! fixed {
    ($($name:ident)*) => {
        /// The names that generated code binds whatever the graph.
        pub mod fixed {
            $(pub use super::placeholder as $name;)*
        }
    };
}

fixed! {
    _answers _calls _progress _robot _turn answers asks at call calls done error f failure fault from
    handler hook index input item kept name other value
    link loaded machine outcome robots slots stop time turn variables
    output pools progress robot row state steps target vertex
    arg1 arg2 arg3 arg4 arg5 arg6 arg7 arg8 value1 value2 value3 value4 value5 value6 value7 value8
    operand1 operand2 operand3 operand4 operand5 operand6 operand7 operand8 operand9 operand10
    operand11 operand12 operand13 operand14 operand15 operand16
}

/// Hides the fixed names and these. It is a macro because rustc does not call its imports unused.
#[doc(hidden)]
#[macro_export]
macro_rules! __free_names {
    ($($name:ident),*) => {
        use $crate::engine::bindings::fixed::*;
        $(use $crate::engine::bindings::placeholder as $name;)*
    };
}
