//! Operators as Rust, with no more parentheses than they need.

use super::tokens::{code, ident};
use crate::ir::{Operator, Type, UnaryOperator};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// A Rust expression, and how tightly it binds.
pub struct RustExpr {
    pub tokens: TokenStream,
    precedence: Precedence,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Unary,
    Atom,
}

impl RustExpr {
    /// A name, a literal, a call or a block.
    pub fn atom(tokens: TokenStream) -> Self {
        Self { tokens, precedence: Precedence::Atom }
    }

    fn grouped(self, needs_parentheses: bool) -> TokenStream {
        let tokens = self.tokens;
        if needs_parentheses { quote!((#tokens)) } else { tokens }
    }

    /// `ig` is the alias of the runtime's engine, which has the operators that can trap.
    pub fn unary(ig: &Ident, operator: UnaryOperator, ty: Type, operand: Self) -> Self {
        let value = &operand.tokens;
        let symbol = match (operator, ty) {
            (UnaryOperator::Increment, _) => return Self::atom(quote!(#value.wrapping_add(1))),
            (UnaryOperator::Cast, Type::Int) => return Self::atom(quote!(#ig::to_f64(#value))),
            (UnaryOperator::Cast, _) => return Self::atom(quote!(#ig::to_i64(#value)?)),
            (UnaryOperator::Nanoseconds, _) => return Self::atom(quote!(#ig::nanos(#value))),
            (UnaryOperator::ToDuration, Type::Int) => {
                return Self::atom(quote!(#ig::duration(#value)?));
            }
            (UnaryOperator::ToDuration, _) => {
                return Self::atom(quote!(#ig::rounded_duration(#value)?));
            }
            (UnaryOperator::Negate, Type::Int) => return Self::atom(quote!(#ig::neg(#value)?)),
            (UnaryOperator::Negate, _) => quote!(-),
            (UnaryOperator::Not, _) => quote!(!),
        };
        // rustc warns of `--x`.
        let is_compound = operand.precedence != Precedence::Atom;
        let operand = operand.grouped(is_compound);
        Self { tokens: quote!(#symbol #operand), precedence: Precedence::Unary }
    }

    pub fn binary(ig: &Ident, operator: Operator, ty: Type, left: Self, right: Self) -> Self {
        if operator.is_arithmetic() && ty == Type::Int {
            let function = ident(["add", "sub", "mul", "div", "rem"][operator as usize]);
            let (left, right) = (left.tokens, right.tokens);
            return Self::atom(quote!(#ig::#function(#left, #right)?));
        }
        if operator.is_arithmetic() && ty == Type::Duration {
            let (left, right) = (left.tokens, right.tokens);
            return Self::atom(if operator == Operator::Add {
                quote!(#ig::add_durations(#left, #right)?)
            } else {
                quote!(#ig::subtract_durations(#left, #right))
            });
        }
        let own = match operator {
            Operator::Or => Precedence::Or,
            Operator::And => Precedence::And,
            Operator::Equal
            | Operator::NotEqual
            | Operator::Less
            | Operator::LessOrEqual
            | Operator::Greater
            | Operator::GreaterOrEqual => Precedence::Comparison,
            Operator::Add | Operator::Subtract => Precedence::Sum,
            Operator::Multiply
            | Operator::Divide
            | Operator::Remainder
            | Operator::BitAnd
            | Operator::BitOr
            | Operator::BitXor
            | Operator::ShiftLeft
            | Operator::ShiftRight => Precedence::Product,
        };
        // Comparisons cannot be chained, and the others group from the left.
        let is_loose =
            left.precedence < own || left.precedence == own && own == Precedence::Comparison;
        let (left, symbol, is_loose) =
            (left.grouped(is_loose), code(operator.symbol()), right.precedence <= own);
        let right = right.grouped(is_loose);
        Self { tokens: quote!(#left #symbol #right), precedence: own }
    }
}
