//! Instructions as Rust. Apart from `ir::meaning`, this is the only place that says what they do,
//! and the property tests hold the two equal.
//!
//! A temporary becomes a `let`, or is written into the next statement if that is its only use.
//!
//! Rust cannot jump into an arm. So after a slow call the arm runs from its top, and skips the calls
//! that were answered, whose answers are in `progress`. What else comes before the open call has no
//! effect and gives the same values again, since a body sets no variable before its last call:
//!
//! ```text
//! if !progress.is_answered(0) {
//!     progress.answers.bools[0] = ig::answer(0, robot.near())?;
//! }
//! robot.drive(1.0)?;
//! if progress.answers.bools[0] { self.state = State::V2; }
//! ```

use super::answers;
use super::context::Flavour;
use super::expression::RustExpr;
use super::machine::MachineWriter;
use super::table::{RowOperand, RowSource};
use super::tokens::{array_of, code, number, stored};
use crate::ids::IdVec;
use crate::ir::{
    Body, Bound, CalleeId, Edge, Expr, Instruction, Operand, Operator, Place, RobotCall,
    TemporaryId, Type,
};
use ig_runtime::engine::Next;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// Writes the code of one vertex or handler.
pub struct ArmWriter<'a> {
    machine: &'a MachineWriter<'a>,
    flavour: Flavour,
    body: &'a Body,
    /// The operands that come from a table's row, in the order of the locals that hold them.
    operands: &'a [RowOperand<'a>],
    slots: IdVec<TemporaryId, Option<usize>>,
    reads: IdVec<TemporaryId, usize>,
    /// The Rust for each temporary that has been stored somewhere.
    places: IdVec<TemporaryId, TokenStream>,
    /// The latest temporary, while it may still be written into the next statement.
    pending: Option<(TemporaryId, RustExpr)>,
    locals: usize,
    /// How many calls have been written.
    calls: usize,
    statements: TokenStream,
}

impl<'a> ArmWriter<'a> {
    pub fn new(
        machine: &'a MachineWriter<'a>,
        flavour: Flavour,
        body: &'a Body,
        operands: &'a [RowOperand<'a>],
    ) -> Self {
        let mut reads = body.temporaries.with_each(0);
        for instruction in &*body.code {
            instruction.visit_operands(&mut |operand| {
                if let Operand::Temporary(temporary) = operand {
                    reads[*temporary] += 1;
                }
            });
        }
        let (slots, places) = (
            answers::slots(machine.emitter.program, body),
            body.temporaries.with_each(TokenStream::new()),
        );
        Self {
            machine,
            flavour,
            body,
            operands,
            slots,
            reads,
            places,
            pending: None,
            locals: 0,
            calls: 0,
            statements: TokenStream::new(),
        }
    }

    /// The code of a vertex. `targets` has the state for each edge.
    pub fn vertex(mut self, source: RowSource<'a>, targets: &[TokenStream]) -> TokenStream {
        let test = self.body_up_to_branch();
        let is_plain = self.machine.schedule.is_none()
            && source.edges.iter().all(|edge| !self.machine.graph.sets_variables(edge));
        let edges =
            Vec::from_iter(source.edges.iter().zip(targets).map(|(edge, to)| self.edge(edge, to)));
        let ending = match (test, &edges[..], targets) {
            (Some(test), [_, _], [yes, no]) if is_plain => {
                quote!(self.state = if #test { #yes } else { #no };)
            }
            (Some(test), [yes, no], _) => quote!(if #test { #yes } else { #no }),
            (Some(test), ..) => quote!(if #test { #(#edges)* }),
            (None, ..) => quote!(#(#edges)*),
        };
        self.statements.into_iter().chain(ending).collect()
    }

    /// A handler's test, if it has one, and the code that catches a failure.
    pub fn handler(
        mut self,
        edge: &'a Edge,
        target: &TokenStream,
    ) -> (Option<TokenStream>, TokenStream) {
        (self.test(), self.edge(edge, target))
    }

    pub fn test(&mut self) -> Option<TokenStream> {
        let (test, before) = (self.body_up_to_branch(), std::mem::take(&mut self.statements));
        test.map(|test| if before.is_empty() { test } else { quote!({ #before #test }) })
    }

    /// Writes the body, and returns the test of its `Branch`, if it ends in one.
    fn body_up_to_branch(&mut self) -> Option<TokenStream> {
        let [before @ .., Instruction::Branch(test)] = &*self.body.code else {
            self.instructions(&self.body.code);
            return None;
        };
        self.instructions(before);
        Some(self.value(test).tokens)
    }

    /// On the scheduler this ends in a value, which says where the edge leads.
    pub fn edge(&mut self, edge: &'a Edge, target: &TokenStream) -> TokenStream {
        let (ig, before) = (&self.machine.emitter.ig, self.block(&edge.code));
        let next = match edge.next {
            _ if self.machine.schedule.is_none() => return quote!(#before self.state = #target;),
            Next::To(()) => quote!(To(#target)),
            Next::Back(()) => quote!(Back(#target)),
            Next::Exit(way) => code(&format!("Exit({ig}::Way::{way:?})")),
            Next::Start => quote!(Start),
            Next::Trip => quote!(Trip),
        };
        quote!(#before #ig::Next::#next)
    }

    /// The statements for some instructions, apart from those written so far.
    fn block(&mut self, code: &'a [Instruction]) -> TokenStream {
        let outer = std::mem::take(&mut self.statements);
        self.instructions(code);
        std::mem::replace(&mut self.statements, outer)
    }

    fn instructions(&mut self, mut code: &'a [Instruction]) {
        let (ig, schedule) = (&self.machine.emitter.ig, &self.machine.schedule);
        while let [instruction, rest @ ..] = code {
            code = rest;
            let statement = match instruction {
                Instruction::Set(Place::Temporary(copy), value) if self.slots[*copy].is_some() => {
                    let value = self.value(value);
                    self.keep(*copy, &value.tokens)
                }
                Instruction::Now(now) if self.slots[*now].is_some() => {
                    self.keep(*now, &quote!(turn.now()))
                }
                Instruction::Now(now) => {
                    self.store_pending();
                    self.pending = Some((*now, RustExpr::atom(quote!(turn.now()))));
                    continue;
                }
                Instruction::Timer(length) => {
                    let length = self.stored_operand(length);
                    quote!(turn.timer(#length);)
                }
                Instruction::Lock(lock, index) => {
                    let (program, index) =
                        (self.machine.emitter.program, self.stored_operand(index));
                    let all = schedule.as_ref().map_or(0..0, |it| it.locks(program, *lock));
                    let (start, end) = (number(all.start.into()), number(all.end.into()));
                    let requirement = program.locks[*lock].requirement();
                    quote!(turn.lock(#start..#end, #index, #requirement)?;)
                }
                Instruction::Set(Place::Temporary(temporary), value) => {
                    let value = self.value(value);
                    let value = self.with_short_circuit(*temporary, value, &mut code);
                    self.pending = Some((*temporary, value));
                    continue;
                }
                // rustc warns of `self.x = self.x`.
                Instruction::Set(Place::Variable(to), Expr::Operand(Operand::Variable(from)))
                    if to == from && !self.machine.has_pools() =>
                {
                    continue;
                }
                Instruction::Set(Place::Variable(variable), value) => {
                    let (field, value) =
                        (self.machine.field(*variable, self.operands), self.value(value).tokens);
                    quote!(self.#field = #value;)
                }
                Instruction::Check { value, callee, parameter } => {
                    self.check(value, *callee, *parameter as usize)
                }
                Instruction::Call(call) => self.call(call),
                Instruction::If { test, length } => self.conditional(test, *length, &mut code),
                Instruction::Else { .. } | Instruction::Branch(_) => {
                    unreachable!("these are written with the code before them")
                }
                Instruction::Wait(test) => {
                    let test = self.value(test).tokens;
                    quote!(#ig::wait(#test)?;)
                }
                Instruction::Fail(reason) => {
                    let reason = self.stored_operand(reason);
                    if schedule.is_some() {
                        quote!(#ig::failed(#reason)?)
                    } else {
                        quote!(#ig::fail(#reason)?;)
                    }
                }
                Instruction::End if schedule.is_some() => quote!(#ig::ended()?),
                Instruction::End => quote!(#ig::end()?;),
                // Variables keep their last values, and nothing reads those.
                Instruction::Leave { .. } => continue,
                Instruction::Enter { from, to } => {
                    let initial =
                        self.machine.graph.scopes.between(*to, *from).flat_map(|it| &it.initial);
                    let set = |&(variable, value): &_| {
                        let (field, value) = (
                            self.machine.field(variable, self.operands),
                            self.machine.emitter.literal(value),
                        );
                        quote!(self.#field = #value;)
                    };
                    initial.flat_map(set).collect()
                }
            };
            self.statements.extend(statement);
        }
    }

    /// Takes the instructions of an `If`, and of its `Else`, from the front of `code`.
    fn conditional(
        &mut self,
        test: &'a Expr,
        length: u32,
        code: &mut &'a [Instruction],
    ) -> TokenStream {
        let (test, then) = (self.value(test).tokens, take(code, length));
        let [then @ .., Instruction::Else { length }] = then else {
            let then = self.block(then);
            return quote!(if #test { #then });
        };
        let (then, otherwise) = (self.block(then), self.block(take(code, *length)));
        quote!(if #test { #then } else { #otherwise })
    }

    /// If `code` starts with the rest of a lowered `left && right` or `left || right`, which sets
    /// `result` again, takes that and returns the whole expression.
    fn with_short_circuit(
        &mut self,
        result: TemporaryId,
        left: RustExpr,
        code: &mut &'a [Instruction],
    ) -> RustExpr {
        let [Instruction::If { test, length }, rest @ ..] = *code else { return left };
        let (inside, after) = rest.split_at(*length as usize);
        let [before @ .., Instruction::Set(place, right)] = inside else { return left };
        if *place != Place::Temporary(result) {
            return left;
        }
        (*code, self.reads[result]) = (after, self.reads[result] - 1);
        let outer = std::mem::take(&mut self.statements);
        self.instructions(before);
        let right = self.value(right);
        let right = match std::mem::replace(&mut self.statements, outer) {
            before if before.is_empty() => right,
            before => {
                let right = right.tokens;
                RustExpr::atom(quote!({ #before #right }))
            }
        };
        let operator = if let Expr::Operand(_) = test { Operator::And } else { Operator::Or };
        RustExpr::binary(&self.machine.emitter.ig, operator, Type::Bool, left, right)
    }

    fn call(&mut self, call: &'a RobotCall) -> TokenStream {
        self.store_pending();
        self.calls += 1;
        if self.machine.schedule.is_some() {
            return self.scheduled_call(call);
        }
        let emitter = self.machine.emitter;
        let (ig, method, index) =
            (&emitter.ig, &emitter.methods[call.callee], number(call.number as usize));
        let arguments = call.arguments.iter().map(|argument| self.operand(argument).tokens);
        let invoke = quote!(robot.#method(#(#arguments),*));
        let slot = call.answer.and_then(|answer| Some((answer, self.slots[answer]?)));
        let (before, value) = match (self.flavour, slot) {
            // A future keeps its own locals while it waits.
            (Flavour::Async, _) => (
                quote!(#ig::open(&mut self.progress, #index);),
                quote!(#ig::close(#invoke.await, &mut self.progress)?),
            ),
            (Flavour::Polled, None) => (TokenStream::new(), quote!(#invoke?)),
            (Flavour::Polled, Some((answer, slot))) => {
                let (array, slot) = (array_of(self.body.temporaries[answer]), number(slot));
                self.places[answer] = quote!(progress.answers.#array[#slot]);
                let place = &self.places[answer];
                return quote!(if !progress.is_answered(#index) { #place = #ig::answer(#index, #invoke)?; });
            }
        };
        let Some(answer) = call.answer else { return quote!(#before #value;) };
        self.pending = Some((answer, RustExpr::atom(value)));
        before
    }

    /// The scheduler has a word before the call, and another after it.
    fn scheduled_call(&mut self, call: &'a RobotCall) -> TokenStream {
        let (emitter, index) = (self.machine.emitter, number(call.number as usize));
        let (ig, callee) = (&emitter.ig, &emitter.program.robot.callees[call.callee]);
        let method = number(
            self.machine
                .schedule
                .as_ref()
                .and_then(|it| it.method_indices[call.callee])
                .unwrap_or(0),
        );
        let open = if call.answer.is_some() {
            quote!(turn.ask(#index, #method)?;)
        } else {
            quote!(turn.act(#index, #method)?;)
        };
        let arguments = call.arguments.iter().map(|argument| self.operand(argument).tokens);
        let mut value = if self.flavour == Flavour::Polled {
            let method = &emitter.methods[call.callee];
            quote!(turn.reply(robot.#method(#(#arguments),*))?)
        } else {
            let (types, result) = (
                callee.parameters.iter().map(|it| stored(it.ty)),
                callee.result.map_or(quote!(()), stored),
            );
            quote!(calls.call::<(#(#types,)*), #result>(turn, (#(#arguments,)*))?)
        };
        if callee.result == Some(Type::Duration) {
            value = quote!(#ig::held(#value));
        }
        let Some(answer) = call.answer else { return quote!(#open #value;) };
        if let Some(place) = self.kept_place(answer) {
            return quote!(if !turn.is_answered(#index) { #open #place = #value; });
        }
        self.pending = Some((answer, RustExpr::atom(value)));
        open
    }

    /// Stores a value that could be another by the time the next call is answered.
    fn keep(&mut self, temporary: TemporaryId, value: &TokenStream) -> TokenStream {
        self.store_pending();
        let (place, next_call) = (self.kept_place(temporary), number(self.calls));
        quote!(if !turn.has_reached(#next_call) { #place = #value; })
    }

    fn kept_place(&mut self, temporary: TemporaryId) -> Option<TokenStream> {
        let (array, slot) =
            (array_of(self.body.temporaries[temporary]), number(self.slots[temporary]?));
        self.places[temporary] = quote!(kept.#array[#slot]);
        Some(self.places[temporary].clone())
    }

    fn check(&mut self, value: &'a Operand, callee: CalleeId, parameter: usize) -> TokenStream {
        let (emitter, value) = (self.machine.emitter, self.stored_operand(value));
        let (ig, callee) = (&emitter.ig, &emitter.program.robot.callees[callee]);
        let requirement = callee.requirement(parameter, &emitter.program.strings);
        match &callee.parameters[parameter].bound {
            Some(Bound::Set(members)) => {
                let members = members.iter().map(|&member| emitter.literal(member));
                quote!(#ig::among(#value, &[#(#members),*], #requirement)?;)
            }
            Some(range) => {
                let ends = range.ends().into_iter().flatten().map(|end| emitter.literal(end));
                quote!(#ig::within(#value, #(#ends,)* #requirement)?;)
            }
            None => quote!(#ig::finite(#value, #requirement)?;),
        }
    }

    /// An expression for the next statement. The pending temporary goes into it if that changes
    /// neither how often nor in what order anything happens.
    fn value(&mut self, expr: &'a Expr) -> RustExpr {
        let fits = |(temporary, _): &(TemporaryId, _)| {
            self.reads[*temporary] == 1 && is_needed_first(*temporary, expr)
        };
        if !self.pending.as_ref().is_some_and(fits) {
            self.store_pending();
        }
        self.expr(expr)
    }

    fn expr(&mut self, expr: &'a Expr) -> RustExpr {
        let ig = &self.machine.emitter.ig;
        match expr {
            Expr::Operand(operand) => {
                let pending = self
                    .pending
                    .take_if(|(it, _)| matches!(operand, Operand::Temporary(read) if read == it));
                pending.map_or_else(|| self.operand(operand), |(_, value)| value)
            }
            Expr::Unary(operator, ty, operand) => {
                RustExpr::unary(ig, *operator, *ty, self.expr(operand))
            }
            Expr::Binary(operator, ty, sides) => {
                RustExpr::binary(ig, *operator, *ty, self.expr(&sides[0]), self.expr(&sides[1]))
            }
        }
    }

    fn stored_operand(&mut self, operand: &'a Operand) -> TokenStream {
        self.store_pending();
        self.operand(operand).tokens
    }

    fn operand(&self, operand: &'a Operand) -> RustExpr {
        RustExpr::atom(match operand {
            Operand::Literal(value) => match RowOperand::Literal(value).name_among(self.operands) {
                Some(name) => quote!(#name),
                None => self.machine.emitter.literal(*value),
            },
            Operand::Variable(variable) => {
                let field = self.machine.field(*variable, self.operands);
                quote!(self.#field)
            }
            Operand::Temporary(temporary) => self.places[*temporary].clone(),
        })
    }

    fn store_pending(&mut self) {
        let Some((temporary, RustExpr { tokens, .. })) = self.pending.take() else { return };
        self.locals += 1;
        let name = format_ident!("value{}", self.locals);
        self.statements.extend(quote!(let #name = #tokens;));
        self.places[temporary] = quote!(#name);
    }
}

fn take<'a>(code: &mut &'a [Instruction], length: u32) -> &'a [Instruction] {
    let (front, rest) = code.split_at(length as usize);
    *code = rest;
    front
}

/// Whether computing `expr` always reads `temporary`, and does so before anything that can trap.
fn is_needed_first(temporary: TemporaryId, expr: &Expr) -> bool {
    match expr {
        Expr::Operand(operand) => matches!(operand, Operand::Temporary(read) if *read == temporary),
        Expr::Unary(_, _, operand) => is_needed_first(temporary, operand),
        Expr::Binary(operator, _, sides) => {
            is_needed_first(temporary, &sides[0])
                || !operator.is_logical()
                    && !sides[0].can_trap()
                    && is_needed_first(temporary, &sides[1])
        }
    }
}
