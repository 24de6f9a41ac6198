//! Names, types and values as tokens.

use crate::ir::Type;
use crate::syntax::words::RUST;
use proc_macro2::{Group, Ident, Literal, Span, TokenStream, TokenTree};

pub fn ident(name: &str) -> Ident {
    if RUST.contains(&name) {
        Ident::new_raw(name, Span::call_site())
    } else {
        Ident::new(name, Span::call_site())
    }
}

/// The same, as text.
pub fn escaped(name: &str) -> String {
    format!("{}{name}", if RUST.contains(&name) { "r#" } else { "" })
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

/// The variant for one of [`Type::POOLED`] in the runtime's `Value` and `Slot`.
pub fn variant(ty: Type) -> Ident {
    ident(["Bool", "Int", "Float", "Str", "Duration"][ty.pool().unwrap_or(0)])
}

/// The array for such a type in the engine's `Pools` and `Answers`.
pub fn array_of(ty: Type) -> Ident {
    ident(["bools", "ints", "floats", "strs", "durations"][ty.pool().unwrap_or(0)])
}

/// The same tokens, which rustc's errors now place at `span`.
pub fn located(tokens: TokenStream, span: Span) -> TokenStream {
    let locate = |mut token: TokenTree| {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), located(group.stream(), span)).into();
        }
        token.set_span(span);
        token
    };
    tokens.into_iter().map(locate).collect()
}

pub fn mentions(tokens: TokenStream, name: &Ident) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(ident) => ident == *name,
        TokenTree::Group(group) => mentions(group.stream(), name),
        TokenTree::Punct(_) | TokenTree::Literal(_) => false,
    })
}
