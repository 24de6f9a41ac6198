//! The expressions of an arm, and where its temporaries go.
//!
//! A temporary becomes a `let`, or is written into the next statement if that is its only use. One that
//! is only a part of a value that is not `Copy` borrows that part, so that a poll clones nothing.

use super::expression::{Access, RustExpr};
use super::instructions::ArmWriter;
use super::table::RowOperand;
use super::temporaries::Keeping;
use super::tokens::{array_of, code, number};
use crate::ir::{Expr, FailureQuery, Operand, Operator, TemporaryId, Type, TypeForm};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

impl<'a> ArmWriter<'a> {
    /// Gives a temporary its value. Returns the statement for that, unless it can wait.
    pub(super) fn define(&mut self, temporary: TemporaryId, value: RustExpr) -> TokenStream {
        if self.temporaries.keeping[temporary].is_none() {
            self.temporaries.pending = Some((temporary, value));
            return TokenStream::new();
        }
        let statement = self.keep(temporary, value);
        self.once(&statement)
    }

    /// A statement that a later poll of the next call leaves out.
    pub(super) fn once(&self, statement: &TokenStream) -> TokenStream {
        let (progress, next_call) = (self.progress(), number(self.calls));
        quote!(if !#progress.has_reached(#next_call) { #statement })
    }

    /// What knows how far an earlier step came.
    pub(super) fn progress(&self) -> TokenStream {
        let progress = self.machine.parameter("progress", 2);
        if self.machine.schedule.is_some() { quote!(turn) } else { quote!(#progress) }
    }

    /// The statement that stores a temporary which has to outlast the step.
    pub(super) fn keep(&mut self, temporary: TemporaryId, value: RustExpr) -> TokenStream {
        let (place, statement) = match self.temporaries.keeping[temporary] {
            Some(Keeping::Home(home)) => {
                (self.machine.variable(home, &[]), self.machine.assign(home, value))
            }
            Some(Keeping::Slot(slot)) => {
                let (array, slot, value) =
                    (array_of(self.body.temporaries[temporary]), number(slot), value.read().tokens);
                let place = if self.machine.schedule.is_some() {
                    quote!(kept.#array[#slot])
                } else {
                    quote!(progress.answers.#array[#slot])
                };
                (RustExpr::place(place.clone()), quote!(#place = #value;))
            }
            None => unreachable!("only a temporary with a slot or a home is kept"),
        };
        self.temporaries.places[temporary] = Some(place);
        statement
    }

    /// An expression for the next statement. The pending temporary goes into it if that changes
    /// neither how often nor in what order anything happens.
    pub(super) fn value(&mut self, expr: &'a Expr) -> RustExpr {
        let fits = |&(temporary, _): &(TemporaryId, _)| {
            // A part that is borrowed needs a whole that outlasts the statement.
            let may_be_borrowed =
                self.machine.emitter.program.catalog.is_owning(self.body.temporaries[temporary])
                    && expr.as_operand().is_none();
            self.temporaries.reads[temporary] == 1
                && !may_be_borrowed
                && is_needed_first(temporary, expr)
        };
        if !self.temporaries.pending.as_ref().is_some_and(fits) {
            self.store_pending();
        }
        self.expr(expr)
    }

    fn expr(&mut self, expr: &'a Expr) -> RustExpr {
        let emitter = self.machine.emitter;
        match expr {
            Expr::Operand(operand) => {
                let pending = self
                    .temporaries
                    .pending
                    .take_if(|(it, _)| matches!(operand, Operand::Temporary(read) if read == it));
                pending.map_or_else(|| self.operand(operand), |(_, value)| value)
            }
            Expr::Unary(operator, ty, operand) => emitter.unary(*operator, *ty, self.expr(operand)),
            Expr::Binary(operator, ty, sides) => {
                let [left, right] = sides.each_ref().map(|side| {
                    self.type_limit(*operator, side).unwrap_or_else(|| self.expr(side))
                });
                emitter.binary(*operator, *ty, left, right)
            }
            Expr::Data(data) => emitter.operate(
                data.operator,
                data.ty,
                data.operands.iter().map(|it| self.expr(it)).collect(),
            ),
            Expr::Failure(query) => RustExpr::atom(self.ask_failure(*query)),
        }
    }

    /// rustc warns of `x >= 0_u8`, and not of `x >= u8::MIN`.
    fn type_limit(&self, operator: Operator, side: &'a Expr) -> Option<RustExpr> {
        let Expr::Operand(Operand::Literal(value)) = side else { return None };
        let is_order =
            operator.is_comparison() && !matches!(operator, Operator::Equal | Operator::NotEqual);
        let ty = value.ty().as_integer().filter(|_| {
            is_order && RowOperand::Literal(value).name_among(self.operands).is_none()
        })?;
        let (name, _) = [("MIN", ty.least()), ("MAX", ty.greatest())]
            .into_iter()
            .find(|it| Some(it.1) == value.as_integer())?;
        Some(RustExpr::atom(code(&format!("{}::{name}", ty.as_str()))))
    }

    fn ask_failure(&self, query: FailureQuery) -> TokenStream {
        let (emitter, catalog) = (self.machine.emitter, &self.machine.emitter.program.catalog);
        match query {
            FailureQuery::IsFrom(callee) => {
                let name = &emitter.program.robot.callees[callee].name;
                quote!(failure.is_from(#name))
            }
            FailureQuery::IsVariant(id, Some(position)) => {
                let name = &catalog.variants(Type::Enum(id))[position as usize].full_name;
                quote!(failure.is(#name))
            }
            FailureQuery::IsVariant(id, None) => {
                let prefix = format!("{}::", catalog.types[id].name);
                quote!(failure.is_of(#prefix))
            }
            FailureQuery::Variant(id) => {
                let table = emitter.variant_table(Type::Enum(id));
                quote!(failure.value(&#table))
            }
            FailureQuery::Code => quote!(failure.code),
        }
    }

    /// An operand that fits a word.
    pub(super) fn stored_operand(&mut self, operand: &'a Operand) -> TokenStream {
        self.store_pending();
        self.operand(operand).tokens
    }

    pub(super) fn operand(&mut self, operand: &'a Operand) -> RustExpr {
        let emitter = self.machine.emitter;
        match *operand {
            Operand::Literal(ref value) => {
                match RowOperand::Literal(value).name_among(self.operands) {
                    Some(name) => RustExpr::atom(quote!(#name)),
                    None if matches!(
                        emitter.program.catalog.form(value.ty()),
                        Some(TypeForm::Struct(_))
                    ) =>
                    {
                        RustExpr::loose(emitter.literal(*value))
                    }
                    None => RustExpr::atom(emitter.literal(*value)),
                }
            }
            Operand::Variable(variable) => self.machine.variable(variable, self.operands),
            Operand::Temporary(temporary) => {
                self.temporaries.skip_read(temporary);
                let place = self.temporaries.places[temporary]
                    .clone()
                    .expect("a temporary is set before it is read");
                // The last read of a local may move it.
                let is_needed_later =
                    place.access == Access::Value && self.temporaries.reads[temporary] > 0;
                if is_needed_later { RustExpr::place(place.tokens) } else { place }
            }
        }
    }

    pub(super) fn store_pending(&mut self) {
        let Some((temporary, value)) = self.temporaries.pending.take() else { return };
        let is_owning =
            self.machine.emitter.program.catalog.is_owning(self.body.temporaries[temporary]);
        if self.temporaries.reads[temporary] == 0 {
            let value = value.tokens;
            return self.statements.extend(quote!(let _ = #value;));
        }
        self.temporaries.places[temporary] = Some(if is_owning && value.access != Access::Value {
            RustExpr::reference(self.new_local(&value.borrowed()))
        } else {
            RustExpr::atom(self.new_local(&value.read().tokens))
        });
    }

    pub(super) fn new_local(&mut self, value: &TokenStream) -> TokenStream {
        self.temporaries.locals += 1;
        let name = format_ident!("value{}", self.temporaries.locals);
        self.statements.extend(quote!(let #name = #value;));
        quote!(#name)
    }
}

/// Whether computing `expr` always reads `temporary`, and does so before anything that can trap.
fn is_needed_first(temporary: TemporaryId, expr: &Expr) -> bool {
    if let Expr::Operand(operand) = expr {
        return matches!(operand, Operand::Temporary(read) if *read == temporary);
    }
    let is_lazy = matches!(expr, Expr::Binary(operator, ..) if operator.is_logical());
    let parts = expr.parts();
    let safe = if is_lazy {
        0
    } else {
        parts.iter().take(parts.len().saturating_sub(1)).take_while(|part| !part.can_trap()).count()
    };
    parts.iter().take(safe + 1).any(|part| is_needed_first(temporary, part))
}
