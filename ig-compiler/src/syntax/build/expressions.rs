//! Expressions, with Rust's precedence.

use super::{Builder, Pair, Parsed, Parts, Rule};
use crate::diagnostic::{Code, Report};
use crate::limits::{self, NESTING};
use crate::source::Span;
use crate::syntax::tree::{Call, Expr, ExprKind as Kind, Operator};
use pest::pratt_parser::{Assoc, Op, PrattParser};

pub fn precedence() -> PrattParser<Rule> {
    [Rule::or, Rule::and, Rule::comparison, Rule::sum, Rule::product]
        .into_iter()
        .fold(PrattParser::new(), |pratt, rule| pratt.op(Op::infix(rule, Assoc::Left)))
        .op(Op::postfix(Rule::cast))
        .op(Op::prefix(Rule::not) | Op::prefix(Rule::minus))
}

/// An expression whose depth is within the limit, so that later passes may recurse over it.
struct Nested {
    expr: Expr,
    depth: usize,
    is_bare_comparison: bool,
}

fn nest(kind: Kind, span: Span, depth: usize, blame: Span) -> Parsed<Nested> {
    if depth > NESTING {
        return Err(limits::too_deep(blame, "expressions").into());
    }
    Ok(Nested { expr: Expr { kind, span }, depth, is_bare_comparison: false })
}

impl Builder<'_> {
    pub(super) fn expression(&self, pair: Pair<'_>) -> Parsed<Expr> {
        Ok(self.nested(pair, 0)?.expr)
    }

    pub(super) fn call(&self, pair: Pair<'_>) -> Parsed<Call> {
        Ok(self.nested_call(pair, 0)?.0)
    }

    /// `outer` counts the levels around the expression that are known already.
    fn nested(&self, pair: Pair<'_>, outer: usize) -> Parsed<Nested> {
        // The Pratt parser recurses for each prefix, before any depth is known.
        let mut run = 0;
        for part in pair.clone().into_inner() {
            run = if matches!(part.as_rule(), Rule::not | Rule::minus) { run + 1 } else { 0 };
            if outer + run > NESTING {
                return Err(limits::too_deep(self.span(&part), "expressions").into());
            }
        }
        let prefixes = std::cell::Cell::new(0);
        let parts = pair.into_inner().inspect(|part| match part.as_rule() {
            Rule::not | Rule::minus => prefixes.set(prefixes.get() + 1),
            _ => {}
        });
        self.pratt
            .map_primary(|pair| self.primary(pair, outer + prefixes.take()))
            .map_prefix(|operator, operand| {
                let (Nested { expr, depth, .. }, start) = (operand?, self.span(&operator));
                let span = start.to(expr.span);
                let wrap = if operator.as_rule() == Rule::not { Kind::Not } else { Kind::Negate };
                nest(wrap(expr.into()), span, depth + 1, start)
            })
            .map_postfix(|operand, cast| {
                let (Nested { expr, depth, .. }, name) =
                    (operand?, self.name(&Parts::after_keyword(cast).take()));
                let (span, blame) = (expr.span.to(name.span), name.span);
                nest(Kind::Cast((expr, name).into()), span, depth + 1, blame)
            })
            .map_infix(|left, operator, right| self.binary(left?, &operator, right?))
            .parse(parts)
    }

    fn binary(&self, left: Nested, symbol: &Pair<'_>, right: Nested) -> Parsed<Nested> {
        let operator =
            Operator::ALL.into_iter().find(|operator| operator.symbol() == symbol.as_str());
        let (operator, blame) =
            (operator.expect("the grammar has no other operators"), self.span(symbol));
        if operator.is_comparison() && left.is_bare_comparison {
            let report = Report::new(Code::Syntax, blame, "comparisons cannot be chained");
            return Err(report
                .help("join two comparisons with `&&`, as in `a < b && b < c`")
                .into());
        }
        let (span, depth) = (left.expr.span.to(right.expr.span), left.depth.max(right.depth) + 1);
        let nested =
            nest(Kind::Binary(operator, [left.expr, right.expr].into()), span, depth, blame)?;
        Ok(Nested { is_bare_comparison: operator.is_comparison(), ..nested })
    }

    fn primary(&self, pair: Pair<'_>, outer: usize) -> Parsed<Nested> {
        let span = self.span(&pair);
        let (kind, depth) = match pair.as_rule() {
            Rule::group => {
                let inner = self.nested(Parts::of(pair).take(), outer + 1)?;
                (inner.expr.kind, inner.depth + 1)
            }
            Rule::reference => {
                let mut parts = Parts::of(pair.clone());
                let name = parts.take();
                self.unreserved(&name)?;
                if parts.0.is_empty() {
                    (self.atom(&name)?.kind, 0)
                } else {
                    let (call, depth) = self.nested_call(pair, outer + 1)?;
                    (Kind::Call(call.into()), depth + 1)
                }
            }
            _ => (self.atom(&pair)?.kind, 0),
        };
        nest(kind, span, depth, span)
    }

    /// A call, and the depth of its deepest argument.
    fn nested_call(&self, pair: Pair<'_>, outer: usize) -> Parsed<(Call, usize)> {
        let span = self.span(&pair);
        let mut parts = Parts::of(pair);
        let name = self.name(&parts.take());
        let (mut arguments, mut depth) = (Vec::new(), 0);
        for argument in parts.take().into_inner() {
            let argument = self.nested(argument, outer)?;
            depth = depth.max(argument.depth);
            arguments.push(argument.expr);
        }
        Ok((Call { name, arguments, span }, depth))
    }

    /// A literal or a name.
    pub(super) fn atom(&self, pair: &Pair<'_>) -> Parsed<Expr> {
        let span = self.span(pair);
        let text = &self.text[span.range()];
        let kind = match pair.as_rule() {
            Rule::string => Kind::Str(self.string(pair)?.text),
            Rule::number => match text.parse::<i64>() {
                Ok(integer) => Kind::Integer(Some(integer), integer as f64),
                Err(_) => {
                    let float = text.parse().expect("the grammar's numbers are Rust's too");
                    if text.contains(['.', 'e', 'E']) {
                        Kind::Float(float)
                    } else {
                        Kind::Integer(None, float)
                    }
                }
            },
            _ if text == "true" || text == "false" => Kind::Bool(text == "true"),
            _ => Kind::Name(text.into()),
        };
        Ok(Expr { kind, span })
    }
}
