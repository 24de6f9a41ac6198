//! What `macro_rules!` leaves in a macro's input: fragments in invisible groups, and `$crate`.

use ig_compiler::internal::unquote;
use proc_macro::{Delimiter, Group, Spacing, TokenStream, TokenTree};

/// Stands for the nth `$crate` in a path. Text cannot carry the crate that the token means.
pub const DOLLAR_CRATE: &str = "__ig_dollar_crate_";

/// The tokens of `stream`, with those of each fragment in its place.
pub fn flatten(stream: TokenStream) -> Vec<TokenTree> {
    let open = |token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => flatten(group.stream()),
        token => vec![token],
    };
    stream.into_iter().flat_map(open).collect()
}

/// Whether a fragment is an expression with an operator, which has to keep its precedence. A range,
/// a statement or a type may hold operators too, and cannot stand in parentheses. A sign counts only
/// if `has_postfix`, that is, if a field, a method or an index follows the fragment.
pub fn needs_parentheses(fragment: &Group, has_postfix: bool) -> bool {
    const NO_OPERANDS: [&str; 11] =
        ["dyn", "enum", "for", "if", "loop", "match", "pub", "return", "struct", "try", "while"];
    let (mut has_operator, mut symbol) = (false, String::new());
    let tokens = Vec::from_iter(fragment.stream());
    match &tokens[..] {
        [TokenTree::Ident(first), ..] if NO_OPERANDS.contains(&first.to_string().as_str()) => {
            return false;
        }
        [.., TokenTree::Punct(last)] if *last == '>' => return false,
        _ => {}
    }
    for (index, token) in tokens.iter().enumerate() {
        match token {
            // After a name it is a struct, which may not stand bare before a block.
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                has_operator |= index > 0
            }
            TokenTree::Ident(word) => has_operator |= word.to_string() == "as",
            TokenTree::Punct(punct) => {
                symbol.push(punct.as_char());
                let next_is_symbol = matches!(tokens.get(index + 1), Some(TokenTree::Punct(_)));
                if next_is_symbol && punct.spacing() == Spacing::Joint {
                    continue;
                }
                // In `a..-b` and `a*!b`, a sign is joined to the symbol before it.
                let is_prefix = index + 1 == symbol.len();
                match std::mem::take(&mut symbol).trim_end_matches(['-', '!']) {
                    "" | "+" | "*" | "/" | "%" | "<" | ">" | "<=" | ">=" | "==" | "!=" | "&&"
                    | "||" | "&" | "|" | "^" | "<<" | ">>" => {
                        has_operator |= !is_prefix || has_postfix
                    }
                    "." | "::" => {}
                    _ => return false,
                }
            }
            _ => {}
        }
    }
    has_operator
}

/// Whether these tokens start with a field, a method or an index.
pub fn starts_with_postfix(tokens: &[TokenTree]) -> bool {
    match tokens {
        [TokenTree::Punct(point), TokenTree::Ident(_) | TokenTree::Group(_), ..] => *point == '.',
        [TokenTree::Group(group), ..] => group.delimiter() == Delimiter::Bracket,
        _ => false,
    }
}

/// Whether a token is a fragment that ends in a block, as `if a { … }` does.
pub fn ends_in_block(token: &TokenTree) -> bool {
    let TokenTree::Group(fragment) = token else { return false };
    let is_block = |last: &TokenTree| matches!(last, TokenTree::Group(block) if block.delimiter() == Delimiter::Brace);
    fragment.delimiter() == Delimiter::None
        && flatten(fragment.stream()).last().is_some_and(is_block)
}

/// The text of a literal, which may be in a fragment.
pub fn literal(token: &TokenTree) -> Option<String> {
    match &flatten(token.clone().into())[..] {
        [TokenTree::Literal(literal)] => Some(literal.to_string()),
        _ => None,
    }
}

/// The value of a string literal, raw or not.
pub fn string(token: &TokenTree) -> Option<String> {
    let is_string = |text: &String| text.starts_with(['"', 'r']) && text.ends_with(['"', '#']);
    unquote(&literal(token).filter(is_string)?).ok()
}

/// The value of a `doc` attribute: a literal, or `concat!` and `stringify!` of such. A macro gets
/// these unexpanded.
pub fn doc_text(tokens: &[TokenTree]) -> Option<String> {
    match tokens {
        [token] => string(token).or_else(|| literal(token)),
        [.., TokenTree::Ident(name), TokenTree::Punct(bang), TokenTree::Group(arguments)]
            if *bang == '!' =>
        {
            match name.to_string().as_str() {
                "stringify" => Some(arguments.stream().to_string()),
                "concat" => flatten(arguments.stream())
                    .split(|token| matches!(token, TokenTree::Punct(comma) if *comma == ','))
                    .filter(|part| !part.is_empty())
                    .map(doc_text)
                    .collect(),
                _ => None,
            }
        }
        _ => None,
    }
}

/// Puts each of `originals` back where the generated code has its stand-in.
pub fn restore_dollar_crates(code: TokenStream, originals: &[TokenTree]) -> TokenStream {
    if originals.is_empty() {
        return code;
    }
    let restore = |token| match &token {
        TokenTree::Group(group) => {
            let inside = restore_dollar_crates(group.stream(), originals);
            let mut restored = Group::new(group.delimiter(), inside);
            restored.set_span(group.span());
            restored.into()
        }
        TokenTree::Ident(name) => {
            let index = name.to_string().strip_prefix(DOLLAR_CRATE).and_then(|it| it.parse().ok());
            index.and_then(|index: usize| originals.get(index).cloned()).unwrap_or(token)
        }
        _ => token,
    };
    code.into_iter().map(restore).collect()
}
