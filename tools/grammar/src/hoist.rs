//! Turns the closures in pest's rules into plain functions, and passes pointers to those.
//!
//! pest's methods are generic, so rustc compiles one again for each closure that it is given. With
//! pointers, which all have one type, it compiles each method once. Closures that are alike also
//! share one function. `state.repeat(|state| self::item(state))` becomes
//! `state.repeat(part_7 as Part)`.

use crate::simplify::body;
use quote::{format_ident, quote};
use std::collections::HashMap;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Ident, Item, ItemMod, parse_quote};

pub fn hoist(file: &mut syn::File) {
    RulesFinder.visit_file_mut(file);
}

struct RulesFinder;

impl VisitMut for RulesFinder {
    fn visit_item_mod_mut(&mut self, module: &mut ItemMod) {
        // That is pest's name for the module with a function for each rule.
        if module.ident != "visible" {
            return visit_mut::visit_item_mod_mut(self, module);
        }
        let Some((_, items)) = &mut module.content else { return };
        let mut parts = Parts::default();
        items.iter_mut().for_each(|item| parts.visit_item_mut(item));
        items.extend([
            parse_quote!(
                type State<'i> = ::alloc::boxed::Box<::pest::ParserState<'i, Rule>>;
            ),
            parse_quote!(
                type Parsed<'i> = ::pest::ParseResult<State<'i>>;
            ),
            parse_quote!(
                type Part = fn(State<'_>) -> Parsed<'_>;
            ),
        ]);
        items.extend(parts.functions);
    }
}

#[derive(Default)]
struct Parts {
    functions: Vec<Item>,
    /// The name of each function, by the text of its body.
    names: HashMap<String, Ident>,
}

impl VisitMut for Parts {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        visit_mut::visit_expr_mut(self, expr);
        let Expr::Closure(closure) = expr else { return };
        let body = body(closure);
        let name = self.names.entry(quote!(#body).to_string()).or_insert_with(|| {
            let name = format_ident!("part_{}", self.functions.len());
            self.functions.push(parse_quote!(fn #name(state: State<'_>) -> Parsed<'_> { #body }));
            name
        });
        *expr = parse_quote!(#name as Part);
    }
}
