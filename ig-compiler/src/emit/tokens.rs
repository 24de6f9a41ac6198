//! Names, types and values as tokens.

use crate::ir::Type;
use crate::syntax::words::RUST;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

pub fn ident(name: &str) -> Ident {
    if RUST.contains(&name) {
        Ident::new_raw(name, Span::call_site())
    } else {
        Ident::new(name, Span::call_site())
    }
}

/// Tokens from text that the emitter wrote. In a macro that was built without optimization, one
/// long string is far cheaper than as many tokens made one by one.
pub fn code(text: &str) -> TokenStream {
    text.parse().expect("the emitter writes whole tokens")
}

pub fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// A byte string of little-endian words, as the engine's `Row` reads them.
pub fn words(words: &[u64]) -> Literal {
    Literal::byte_string(&Vec::from_iter(words.iter().flat_map(|word| word.to_le_bytes())))
}

/// The type of a method's parameter.
pub fn borrowed(ty: Type) -> TokenStream {
    if ty == Type::Str { quote!(&str) } else { stored(ty) }
}

/// The type of a field.
pub fn stored(ty: Type) -> TokenStream {
    code(["bool", "i64", "f64", "&'static str", "::core::time::Duration"][ty as usize])
}

/// The variant for a type in the runtime's `Value` and `Slot`.
pub fn variant(ty: Type) -> Ident {
    ident(["Bool", "Int", "Float", "Str", "Duration"][ty as usize])
}

/// The array for a type in the engine's `Pools` and `Answers`.
pub fn array_of(ty: Type) -> Ident {
    ident(["bools", "ints", "floats", "strs", "durations"][ty as usize])
}
