//! Instructions as Rust. Apart from `ir::meaning`, this is the only place that says what they do,
//! and the property tests hold the two equal. `calls` and `operands` have the rest of it.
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

use super::context::Flavour;
use super::expression::RustExpr;
use super::machine::MachineWriter;
use super::table::{RowOperand, RowSource};
use super::temporaries::Temporaries;
use super::tokens::{code, number};
use crate::ir::{
    Body, CheckId, Edge, Expr, FailForm, Instruction, Operand, Operator, Place, Selector, Store,
    TemporaryId, Type,
};
use ig_runtime::engine::Next;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// Writes the code of one vertex or handler.
pub struct ArmWriter<'a> {
    pub(super) machine: &'a MachineWriter<'a>,
    pub(super) flavour: Flavour,
    pub(super) body: &'a Body,
    /// The operands that come from a table's row, in the order of the locals that hold them.
    pub(super) operands: &'a [RowOperand<'a>],
    pub(super) temporaries: Temporaries,
    /// How many calls have been written.
    pub(super) calls: usize,
    pub(super) statements: TokenStream,
}

impl<'a> ArmWriter<'a> {
    pub fn new(
        machine: &'a MachineWriter<'a>,
        flavour: Flavour,
        body: &'a Body,
        operands: &'a [RowOperand<'a>],
    ) -> Self {
        // A future that is awaited in place keeps its own locals while it waits.
        let runs_again = flavour == Flavour::Polled || machine.schedule.is_some();
        let temporaries = Temporaries::new(machine.emitter.program, body, runs_again);
        Self {
            machine,
            flavour,
            body,
            operands,
            temporaries,
            calls: 0,
            statements: TokenStream::new(),
        }
    }

    /// The code of a vertex. `targets` has the state for each edge.
    pub fn vertex(mut self, source: RowSource<'a>, targets: &[TokenStream]) -> TokenStream {
        let test = self.body_up_to_branch().map(|test| test.tokens);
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
    ) -> (Option<RustExpr>, TokenStream) {
        (self.test(), self.edge(edge, target))
    }

    /// A handler's test has no instruction before its `Branch`.
    pub fn test(&mut self) -> Option<RustExpr> {
        self.body_up_to_branch()
    }

    /// Writes the body, and returns the test of its `Branch`, if it ends in one.
    fn body_up_to_branch(&mut self) -> Option<RustExpr> {
        let [before @ .., Instruction::Branch(test)] = &*self.body.code else {
            self.instructions(&self.body.code);
            return None;
        };
        self.instructions(before);
        Some(self.value(test).read())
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
                Instruction::Now(now) => {
                    self.store_pending();
                    self.define(*now, RustExpr::atom(quote!(turn.now())))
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
                    self.define(*temporary, value)
                }
                Instruction::Store(store) => self.store(store),
                Instruction::Release(variable) => {
                    let (field, zero) =
                        (self.machine.field(*variable, &[]), self.machine.zero(*variable));
                    quote!(self.#field = #zero;)
                }
                Instruction::Set(Place::Variable(variable), value) => {
                    let (field, value) = (
                        self.machine.field(*variable, self.operands),
                        self.value(value).read().tokens,
                    );
                    assignment(&quote!(self.#field), &value)
                }
                Instruction::Check { check, ty, value } => self.check(*check, *ty, value),
                Instruction::Call(call) => self.call(call),
                Instruction::If { test, length } => self.conditional(test, *length, &mut code),
                Instruction::Else { .. } | Instruction::Branch(_) => {
                    unreachable!("these are written with the code before them")
                }
                Instruction::Wait(test) => {
                    let test = self.value(test).read().tokens;
                    quote!(#ig::wait(#test)?;)
                }
                Instruction::Fail(form, reason) => self.fail(*form, reason),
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
        let (test, then) = (self.value(test).read().tokens, take(code, length));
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
        *code = after;
        self.temporaries.skip_read(result);
        let outer = std::mem::take(&mut self.statements);
        self.instructions(before);
        let right = self.value(right);
        let right = match std::mem::replace(&mut self.statements, outer) {
            before if before.is_empty() => right,
            before => {
                let right = right.read().tokens;
                RustExpr::atom(quote!({ #before #right }))
            }
        };
        let operator = if let Expr::Operand(_) = test { Operator::And } else { Operator::Or };
        RustExpr::infix(operator, left, right)
    }

    fn store(&mut self, Store { place, ty, path, value }: &'a Store) -> TokenStream {
        let (emitter, expr) = (self.machine.emitter, self.value(value));
        let (ig, catalog) = (&emitter.ig, &emitter.program.catalog);
        let variable = match *place {
            Place::Variable(variable) => variable,
            // A part of something that is built here does not outlast this statement.
            Place::Temporary(temporary) if value.builds_owned(catalog) => {
                return self.define(temporary, RustExpr::loose(emitter.owned(*ty, expr)));
            }
            Place::Temporary(temporary) => return self.define(temporary, expr),
        };
        if path.is_empty() {
            let is_idle =
                matches!(value, Expr::Operand(Operand::Variable(from)) if *from == variable);
            return if is_idle { TokenStream::new() } else { self.machine.assign(variable, expr) };
        }
        let (field, mut ty) = (self.machine.field(variable, &[]), *ty);
        let mut target = if catalog.traits(ty).lacks_zero {
            RustExpr::reference(quote!(#ig::inside_mut(&mut self.#field)?))
        } else {
            RustExpr::place(quote!(self.#field))
        };
        for selector in path {
            target = match selector {
                Selector::Field(position) => {
                    target.field(&catalog.fields(ty)[*position as usize].name)
                }
                Selector::Item(of_index, index) => {
                    let (list, index, of_index) =
                        (target.read().tokens, self.operand(index).tokens, code(of_index.as_str()));
                    RustExpr::reference(quote!(#ig::item_mut::<_, #of_index>(&mut #list, #index)?))
                }
            };
            ty = selector.operator().result_type(ty, catalog);
        }
        let (target, value) = (target.read().tokens, emitter.owned(ty, expr));
        assignment(&target, &value)
    }

    fn check(&mut self, check: CheckId, ty: Type, value: &'a Operand) -> TokenStream {
        self.store_pending();
        let (emitter, value) = (self.machine.emitter, self.operand(value));
        let (ig, mut checked) = (&emitter.ig, emitter.check(check, ty, value));
        if emitter.program.checks[check].answer_of.is_some() {
            let call = number(self.calls - 1);
            checked = quote!(#ig::of_answer(#call, #checked));
        }
        // A poll should not go through a long list again.
        let is_polled =
            ty.is_compound() && self.temporaries.runs_again && self.calls < self.body.calls.len();
        if is_polled { self.once(&quote!(#checked?;)) } else { quote!(#checked?;) }
    }

    fn fail(&mut self, form: FailForm, reason: &'a Operand) -> TokenStream {
        let (emitter, reason) = (self.machine.emitter, self.stored_operand(reason));
        let (ig, is_scheduled) = (&emitter.ig, self.machine.schedule.is_some());
        let (function, reason) = match form {
            FailForm::Reason if is_scheduled => return quote!(#ig::failed(#reason)?),
            FailForm::Reason => return quote!(#ig::fail(#reason)?;),
            FailForm::Variant(id) => {
                (quote!(fail_with), emitter.variant_name(Type::Enum(id), &reason))
            }
            FailForm::Again => (quote!(fail_again), reason),
        };
        if is_scheduled {
            quote!(#ig::#function(#reason)?)
        } else {
            quote!(#ig::#function::<()>(#reason)?;)
        }
    }
}

fn take<'a>(code: &mut &'a [Instruction], length: u32) -> &'a [Instruction] {
    let (front, rest) = code.split_at(length as usize);
    *code = rest;
    front
}

/// Nothing for `self.x = self.x`, of which rustc warns. An item of a pool stays, to use its index.
fn assignment(target: &TokenStream, value: &TokenStream) -> TokenStream {
    let is_idle = !target.clone().into_iter().any(|it| matches!(it, TokenTree::Group(_)))
        && value.clone().into_iter().count() == target.clone().into_iter().count()
        && target.to_string() == value.to_string();
    if is_idle { TokenStream::new() } else { quote!(#target = #value;) }
}
