//! The calls of an arm.

use super::context::Flavour;
use super::expression::{Access, RustExpr};
use super::instructions::ArmWriter;
use super::tokens::{code, number};
use crate::ir::{CallKind, RobotCall, Type};
use proc_macro2::TokenStream;
use quote::quote;

impl<'a> ArmWriter<'a> {
    pub(super) fn call(&mut self, call: &'a RobotCall) -> TokenStream {
        self.store_pending();
        self.calls += 1;
        let (ig, index) = (&self.machine.emitter.ig, number(call.number as usize));
        let is_kept = call.answer.is_some_and(|answer| self.temporaries.keeping[answer].is_some());
        let (before, value) = if self.machine.schedule.is_some() {
            self.scheduled_call(call)
        } else {
            match (self.invoke(call), self.flavour) {
                (invoke, Flavour::Async) => (
                    quote!(#ig::open(&mut self.progress, #index);),
                    quote!(#ig::close(#invoke.await, &mut self.progress)?),
                ),
                (invoke, Flavour::Polled) if is_kept => {
                    (TokenStream::new(), quote!(#ig::answer(#index, #invoke)?))
                }
                (invoke, Flavour::Polled) => (TokenStream::new(), quote!(#invoke?)),
            }
        };
        let Some(answer) = call.answer else { return quote!(#before #value;) };
        let is_duration = self.body.temporaries[answer] == Type::Duration;
        let value = if is_duration { quote!(#ig::held(#value)) } else { value };
        if is_kept {
            let (progress, keep) = (self.progress(), self.keep(answer, RustExpr::atom(value)));
            return quote!(if !#progress.is_answered(#index) { #before #keep });
        }
        if self.temporaries.reads[answer] == 0 {
            return quote!(#before let _ = #value;);
        }
        self.temporaries.pending = Some((answer, RustExpr::atom(value)));
        before
    }

    fn invoke(&mut self, call: &'a RobotCall) -> TokenStream {
        let (emitter, body) = (self.machine.emitter, self.body);
        let arguments = call
            .arguments
            .iter()
            .map(|it| emitter.lent(emitter.program.type_of(*it, body), self.operand(it)));
        let method = &emitter.methods[call.callee];
        quote!(robot.#method(#(#arguments),*))
    }

    /// The scheduler has a word before the call, and another after it. Returns the first, and the call.
    fn scheduled_call(&mut self, call: &'a RobotCall) -> (TokenStream, TokenStream) {
        let (emitter, index) = (self.machine.emitter, number(call.number as usize));
        let callee = &emitter.program.robot.callees[call.callee];
        let method = number(
            self.machine
                .schedule
                .as_ref()
                .and_then(|it| it.method_indices[call.callee])
                .unwrap_or(0),
        );
        let open = if callee.kind == CallKind::Action {
            quote!(turn.act(#index, #method)?;)
        } else {
            quote!(turn.ask(#index, #method)?;)
        };
        let value = if self.flavour == Flavour::Polled {
            let invoke = self.invoke(call);
            quote!(turn.reply(#invoke)?)
        } else {
            self.poll_future(call)
        };
        (open, value)
    }

    /// The future outlasts the step, so it owns its arguments. They are cloned only when it starts.
    fn poll_future(&mut self, call: &'a RobotCall) -> TokenStream {
        let (emitter, types) = (self.machine.emitter, self.machine.owned_arguments(call.callee));
        let is_owning = types.iter().any(|&ty| emitter.program.catalog.is_owning(ty));
        let arguments = Vec::from_iter(call.arguments.iter().zip(&types).map(|(argument, &ty)| {
            let mut value = self.operand(argument);
            // Getting at it may need a `?`, which cannot be in the closure.
            if value.access == Access::Reference {
                value = RustExpr::reference(self.new_local(&value.tokens));
            }
            if emitter.program.type_of(*argument, self.body) == ty {
                return emitter.owned(ty, value);
            }
            let (from, text) = (code(&emitter.conversion_to(ty)), value.tokens);
            quote!(#from(#text))
        }));
        let result = emitter.program.robot.callees[call.callee]
            .result
            .map_or(quote!(()), |ty| emitter.stored(ty));
        let (types, (method, lazily)) = (
            types.iter().map(|&ty| emitter.stored(ty)),
            if is_owning { (quote!(call_with), quote!(||)) } else { (quote!(call), quote!()) },
        );
        quote!(calls.#method::<(#(#types,)*), #result>(turn, #lazily (#(#arguments,)*))?)
    }
}
