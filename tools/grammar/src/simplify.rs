//! Takes needless steps out of pest's parser. It does the same, but is quicker to compile and,
//! without optimization, to run. Every user of the macro pays for both.

use syn::visit_mut::{self, VisitMut};
use syn::{Expr, ExprClosure, Stmt, parse_quote};

pub fn simplify(file: &mut syn::File) {
    let rules =
        [without_skip, without_restore, with_safe_pop, as_plain_repeat, without_sequence, as_match];
    for rule in rules {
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
    match (calls(first, "skip"), calls(second, "skip")) {
        (true, _) => Some(second.clone()),
        (_, true) => Some(first.clone()),
        _ => None,
    }
}

/// pest saves its stack around each choice, to put it back after a failure. A sequence does that
/// by itself, and of the rest only `POP` changes the stack when it fails.
fn without_restore(expr: &Expr) -> Option<Expr> {
    Some(call_with_closure(expr, "restore_on_err")?.1.clone())
}

fn with_safe_pop(expr: &Expr) -> Option<Expr> {
    let Expr::MethodCall(call) = expr else { return None };
    let pops = call.method == "stack_pop" || call.method == "stack_match_pop";
    pops.then(|| parse_quote!(state.restore_on_err(|state| #call)))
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

/// A sequence goes back to its start if a later part fails. In `name ~ GAP`, none can.
fn without_sequence(expr: &Expr) -> Option<Expr> {
    let (_, parts) = call_with_closure(expr, "sequence")?;
    let mut earlier = parts;
    while let Some((rest, last)) = call_with_closure(earlier, "and_then") {
        earlier = always_matches(last).then_some(rest)?;
    }
    Some(parts.clone())
}

fn always_matches(expr: &Expr) -> bool {
    calls(expr, "r#GAP")
        || call_with_closure(expr, "repeat").is_some()
        || call_with_closure(expr, "optional").is_some()
        || call_with_closure(expr, "or_else").is_some_and(|(_, last)| always_matches(last))
}

fn as_match(expr: &Expr) -> Option<Expr> {
    if let Some((first, second)) = call_with_closure(expr, "and_then") {
        return Some(parse_quote!(match #first { Ok(state) => #second, Err(state) => Err(state) }));
    }
    let (first, second) = call_with_closure(expr, "or_else")?;
    Some(parse_quote!(match #first { Err(state) => #second, Ok(state) => Ok(state) }))
}

fn calls(expr: &Expr, function: &str) -> bool {
    let Expr::Call(call) = expr else { return false };
    let Expr::Path(path) = &*call.func else { return false };
    path.path.segments.last().is_some_and(|last| last.ident == function)
}

/// The `receiver` and the `body` of `receiver.method(|state| body)`.
fn call_with_closure<'a>(expr: &'a Expr, method: &str) -> Option<(&'a Expr, &'a Expr)> {
    let Expr::MethodCall(call) = expr else { return None };
    let Some(Expr::Closure(closure)) = call.args.first().filter(|_| call.method == method) else {
        return None;
    };
    Some((&call.receiver, body(closure)))
}

/// A closure's expression, without the braces around it.
pub fn body(closure: &ExprClosure) -> &Expr {
    let mut body = &*closure.body;
    while let Expr::Block(block) = body
        && let [Stmt::Expr(inner, None)] = &block.block.stmts[..]
    {
        body = inner;
    }
    body
}
