//! Expressions and calls as Rust, with no more parentheses and temporaries than they need.

use super::machine::Machine;
use super::robot::Flavour;
use super::table::Operand;
use super::tokens::{code, ident, number};
use crate::graph::{Bound, Call, Expr, Operator, Type, Value};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// Writes the expressions of one vertex.
pub struct Expressions<'a> {
    pub machine: &'a Machine<'a>,
    pub flavour: Flavour,
    /// What comes from a table, in the order of its names.
    pub operands: &'a [Operand<'a>],
    /// How many calls the vertex has.
    pub calls: usize,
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

fn precedence(expr: &Expr) -> Precedence {
    match expr {
        Expr::Not(_) | Expr::Negate(Type::Float, _) => Precedence::Unary,
        Expr::Binary(Operator::Or, ..) => Precedence::Or,
        Expr::Binary(Operator::And, ..) => Precedence::And,
        Expr::Binary(operator, ..) if operator.is_comparison() => Precedence::Comparison,
        Expr::Binary(Operator::Add | Operator::Subtract, Type::Float, _) => Precedence::Sum,
        Expr::Binary(_, Type::Float, _) => Precedence::Product,
        _ => Precedence::Atom,
    }
}

/// Whether evaluating `expr` may call the robot or stop the machine.
fn has_effect(expr: &Expr) -> bool {
    match expr {
        Expr::Call(_) | Expr::Negate(Type::Int, _) | Expr::Cast(Type::Int, _) => true,
        Expr::Binary(operator, Type::Int, _) if operator.is_arithmetic() => true,
        _ => expr.operands().iter().any(has_effect),
    }
}

impl Expressions<'_> {
    pub fn value(&self, expr: &Expr) -> TokenStream {
        let ig = &self.machine.emitter.ig;
        let function = |name: &str| {
            let (name, operands) =
                (ident(name), expr.operands().iter().map(|operand| self.value(operand)));
            let check = (name != "to_f64").then(|| quote!(?));
            quote!(#ig::#name(#(#operands),*) #check)
        };
        match expr {
            Expr::Literal(value) => match Operand::Literal(value).name_among(self.operands) {
                Some(name) => quote!(#name),
                None => self.machine.emitter.literal(*value),
            },
            Expr::Variable(variable) => {
                let field = self.machine.field(*variable, self.operands);
                quote!(self.#field)
            }
            Expr::Call(call) => match self.call(call) {
                (before, call) if before.is_empty() => call,
                (before, call) => quote!({ #before #call }),
            },
            Expr::Negate(Type::Int, _) => function("neg"),
            Expr::Cast(Type::Int, _) => function("to_i64"),
            Expr::Cast(..) => function("to_f64"),
            Expr::Binary(operator, Type::Int, _) if operator.is_arithmetic() => {
                function(["add", "sub", "mul", "div", "rem"][*operator as usize])
            }
            Expr::Not(operand) | Expr::Negate(_, operand) => {
                // rustc warns of `--x`.
                let operand = self.grouped(operand, precedence(operand) != Precedence::Atom);
                if matches!(expr, Expr::Not(_)) { quote!(!#operand) } else { quote!(-#operand) }
            }
            Expr::Binary(operator, _, operands) => {
                let ([left, right], own) = (&**operands, precedence(expr));
                let left = self.grouped(
                    left,
                    precedence(left) < own
                        || own == Precedence::Comparison && precedence(left) == own,
                );
                let (right, symbol) =
                    (self.grouped(right, precedence(right) <= own), code(operator.symbol()));
                quote!(#left #symbol #right)
            }
        }
    }

    fn grouped(&self, expr: &Expr, needs_parentheses: bool) -> TokenStream {
        let value = self.value(expr);
        if needs_parentheses { quote!((#value)) } else { value }
    }

    /// An action, as statements.
    pub fn perform(&self, action: &Call) -> TokenStream {
        let (before, call) = self.call(action);
        quote!(#before #call;)
    }

    /// The statements that come before a call, and the expression that makes it.
    fn call(&self, call: &Call) -> (TokenStream, TokenStream) {
        let emitter = self.machine.emitter;
        let (ig, method, index) =
            (&emitter.ig, &emitter.methods[call.callee], number(call.number as usize));
        let is_last = call.number as usize + 1 == self.calls;
        // `?` can stand among the arguments only if the call is made at once, and no other is.
        let is_direct = is_last && self.flavour == Flavour::Polled;
        let can_nest = is_direct
            && (call.arguments.len() == 1 && self.calls == 1
                || !call.arguments.iter().any(has_effect));
        let (mut values, mut checks, mut arguments) =
            (TokenStream::new(), TokenStream::new(), Vec::new());
        for (position, argument) in call.arguments.iter().enumerate() {
            let name = format_ident!("arg{}", position + 1);
            let mut value = self.value(argument);
            if has_effect(argument) && !can_nest {
                values.extend(quote!(let #name = #value;));
                value = quote!(#name);
            }
            match argument.literal().is_none().then(|| self.check(call, position, &value)).flatten()
            {
                Some(checked) if is_direct => value = checked,
                Some(checked) => {
                    checks.extend(quote!(let #name = #checked;));
                    value = quote!(#name);
                }
                None => {}
            }
            arguments.push(value);
        }
        let invoke = quote!(robot.#method(#(#arguments),*));
        match self.flavour {
            Flavour::Async => (
                quote!(#values #checks #ig::open(&mut self.progress, #index);),
                quote!(#ig::close(#invoke.await, &mut self.progress)?),
            ),
            Flavour::Polled if is_last => (values, quote!(#invoke?)),
            Flavour::Polled => (quote!(#values #checks), quote!(answers.once(#index, || #invoke)?)),
        }
    }

    /// `value`, passed through the check of its parameter if that has one.
    fn check(&self, call: &Call, position: usize, value: &TokenStream) -> Option<TokenStream> {
        let emitter = self.machine.emitter;
        let (ig, callee) = (&emitter.ig, &emitter.program.robot.callees[call.callee]);
        let (parameter, demand) =
            (&callee.parameters[position], callee.demand(position, &emitter.program.strings));
        let literal = |&value: &Value| emitter.literal(value);
        match &parameter.bound {
            Some(Bound::Set(members)) => {
                let members = members.iter().map(literal);
                Some(quote!(#ig::among(#value, &[#(#members),*], #demand)?))
            }
            Some(range) => range
                .ends()
                .map(|ends| ends.each_ref().map(literal))
                .map(|[low, high]| quote!(#ig::within(#value, #low, #high, #demand)?)),
            None => (parameter.ty == Type::Float).then(|| quote!(#ig::finite(#value, #demand)?)),
        }
    }
}
