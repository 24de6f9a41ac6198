//! Names, types and values as tokens.

use super::Emitter;
use crate::graph::{Type, Value};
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
    code(if ty == Type::Str { "&'static str" } else { ty.as_str() })
}

/// The variant for a type in the runtime's `Value` and `Slot`.
pub fn variant(ty: Type) -> Ident {
    ident(["Bool", "Int", "Float", "Str"][ty as usize])
}

impl Emitter<'_> {
    /// A value as Rust. rustc warns of comparisons with some literals, so those are spelt otherwise.
    pub(super) fn literal_text(&self, value: Value) -> String {
        match value {
            Value::Int(i64::MIN) => "i64::MIN".into(),
            Value::Int(i64::MAX) => "i64::MAX".into(),
            Value::Float(f64::INFINITY) => "f64::INFINITY".into(),
            Value::Float(f64::NEG_INFINITY) => "f64::NEG_INFINITY".into(),
            Value::Float(value) if value.is_nan() => format!("{}::nan()", self.ig),
            _ => self.program.strings.show(value),
        }
    }

    pub(super) fn literal(&self, value: Value) -> TokenStream {
        code(&self.literal_text(value))
    }
}
