//! Writes `parser.rs` from `ig.pest`: `cargo run -p ig-grammar`.
//!
//! The parser is committed because `pest_derive` would double the time of every user's first build.

mod hoist;
mod simplify;

use std::error::Error;
use std::fs;

const GRAMMAR: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../ig-compiler/src/syntax/ig.pest");
const PARSER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../ig-compiler/src/syntax/parser.rs");

fn generate() -> Result<String, Box<dyn Error>> {
    let grammar = fs::read_to_string(GRAMMAR)?;
    let input = quote::quote! {
        #[grammar_inline = #grammar]
        pub struct Grammar;
    };
    let mut file = syn::parse2(pest_generator::derive_parser(input, false))?;
    simplify::simplify(&mut file);
    hoist::hoist(&mut file);
    let code = prettyplease::unparse(&file);
    Ok(format!(
        "// @generated from ig.pest by `cargo run -p ig-grammar`. Do not edit.\n\npub struct Grammar;\n{code}"
    ))
}

fn main() -> Result<(), Box<dyn Error>> {
    Ok(fs::write(PARSER, generate()?)?)
}

#[test]
fn the_committed_parser_is_up_to_date() {
    assert!(
        fs::read_to_string(PARSER).unwrap() == generate().unwrap(),
        "run `cargo run -p ig-grammar`"
    );
}
