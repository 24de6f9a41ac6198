//! Rewrites pest's parser to have fewer closures. It does the same, but is quicker to compile and,
//! without optimization, to run. Every user of the macro pays for both.

use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Stmt, parse_quote};

pub fn simplify(file: &mut syn::File) {
    for rule in [without_skip, as_plain_repeat, as_match] {
        Rewriter(rule).visit_file_mut(file);
    }
}

/// Applies one rule to every expression, from the inside out.
struct Rewriter(fn(&Expr) -> Option<Expr>);

impl VisitMut for Rewriter {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        visit_mut::visit_expr_mut(self, expr);
        if let Some(simpler) = self.0(expr) {
            *expr = simpler;
        }
    }
}

/// The grammar has no `WHITESPACE` rule, so the `skip` between the parts of a rule does nothing.
fn without_skip(expr: &Expr) -> Option<Expr> {
    let (first, second) = call_with_closure(expr, "and_then")?;
    let is_skip = |expr: &Expr| {
        let Expr::Call(call) = expr else { return false };
        matches!(&*call.func, Expr::Path(path) if path.path.segments.last().is_some_and(|last| last.ident == "skip"))
    };
    match (is_skip(first), is_skip(second)) {
        (true, _) => Some(second.clone()),
        (_, true) => Some(first.clone()),
        _ => None,
    }
}

/// pest writes `a*` as `(a ~ (skip ~ a)*)?`. Without the `skip`, that is `a*` again.
fn as_plain_repeat(expr: &Expr) -> Option<Expr> {
    let (_, optional) = call_with_closure(expr, "sequence")?;
    let (_, first_and_more) = call_with_closure(optional, "optional")?;
    let (first, more) = call_with_closure(first_and_more, "and_then")?;
    let (_, each) = call_with_closure(call_with_closure(more, "repeat")?.1, "sequence")?;
    let text = |expr: &Expr| quote::quote!(#expr).to_string();
    (text(first) == text(each)).then(|| parse_quote!(state.repeat(|state| #each)))
}

fn as_match(expr: &Expr) -> Option<Expr> {
    if let Some((first, second)) = call_with_closure(expr, "and_then") {
        return Some(parse_quote!(match #first { Ok(state) => #second, failed => failed }));
    }
    let (first, second) = call_with_closure(expr, "or_else")?;
    Some(parse_quote!(match #first { Err(state) => #second, matched => matched }))
}

/// The `receiver` and the `body` of `receiver.method(|state| body)`.
fn call_with_closure<'a>(expr: &'a Expr, method: &str) -> Option<(&'a Expr, &'a Expr)> {
    let Expr::MethodCall(call) = expr else { return None };
    let Some(Expr::Closure(closure)) = call.args.first().filter(|_| call.method == method) else {
        return None;
    };
    let mut body = &*closure.body;
    while let Expr::Block(block) = body
        && let [Stmt::Expr(inner, None)] = &block.block.stmts[..]
    {
        body = inner;
    }
    Some((&call.receiver, body))
}
