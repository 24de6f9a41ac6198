//! The `match` that makes one transition: over the vertices, or over the kinds of a table's rows.

use super::context::{Emitter, Flavour};
use super::instructions::ArmWriter;
use super::machine::MachineWriter;
use super::shape::Shape;
use super::table::{RowKind, RowOperand, RowSource};
use super::tokens::{code, number, words};
use crate::ir::Scalar;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::ops::Range;

/// The most arms in one function. rustc's time and memory grow with the square of their number.
const MOST_ARMS: usize = 32;

impl<'a> MachineWriter<'a> {
    /// The body of a function that carries out the vertex `at`.
    pub fn transition(&self, flavour: Flavour) -> TokenStream {
        if self.shape != Shape::Table {
            return self.conclude(&self.match_vertices(flavour), true);
        }
        let row = self.row(&quote!(at));
        let body = self.conclude(&self.match_rows(flavour), self.table.kinds.len() <= MOST_ARMS);
        quote!(let row = #row; #body)
    }

    /// A function's body, from its `match`. On the scheduler, the arms give its value.
    fn conclude(&self, dispatch: &TokenStream, has_arms: bool) -> TokenStream {
        if self.schedule.is_none() {
            return quote!(#dispatch ::core::result::Result::Ok(()));
        }
        let kept = (has_arms && self.rooms() > 0)
            .then(|| quote!(let kept = turn.room_in(&mut self.kept);));
        // Not every batch of a table's arms keeps anything.
        let used =
            (kept.is_some() && self.table.kinds.len() > MOST_ARMS).then(|| quote!(let _ = &kept;));
        quote!(#kept #used ::core::result::Result::Ok(#dispatch))
    }

    fn match_vertices(&self, flavour: Flavour) -> TokenStream {
        let arms = self.graph.vertices.ids().map(|id| {
            let (state, source) =
                (self.state(id), RowSource::of_vertex(self.emitter.program, self.graph, id));
            let targets = Vec::from_iter(source.edges.iter().map(|edge| self.state(edge.to)));
            let code = ArmWriter::new(self, flavour, source.body, &[]).vertex(source, &targets);
            quote!(#state => { #code })
        });
        quote!(match at { #(#arms)* })
    }

    /// The statics that the arms of a table read.
    pub fn tables(&self) -> TokenStream {
        if self.shape != Shape::Table {
            return TokenStream::new();
        }
        let (rows, states) = (words(&self.table.words), self.states());
        let mut statics = quote!(static ROWS: &[u8] = #rows; #states);
        if self.table.has_strings() {
            let strings = self.emitter.program.catalog.strings();
            statics
                .extend(code(&format!("static STRINGS: [&str; {}] = {strings:?};", strings.len())));
        }
        statics
    }

    /// The row of the vertex that `state` names.
    pub fn row(&self, state: &TokenStream) -> TokenStream {
        let (ig, width) = (&self.emitter.ig, number(self.table.width));
        quote!(#ig::Row::new(ROWS, #width, #state as usize))
    }

    fn match_rows(&self, flavour: Flavour) -> TokenStream {
        let count = self.table.kinds.len();
        if count <= MOST_ARMS {
            return self.match_vertex_kinds(0..count, flavour);
        }
        let names = self.arm_parameters(flavour).into_iter().map(|(name, _)| name);
        let wait = (flavour == Flavour::Async && self.schedule.is_none()).then(|| quote!(.await));
        let arguments = quote!((row #(, #names)*) #wait);
        let arms = self.batches(flavour).map(|(name, kinds)| {
            let (first, last) = (number(kinds.start), number(kinds.end - 1));
            let pattern = if kinds.end == count { quote!(_) } else { quote!(#first..=#last) };
            quote!(#pattern => self.#name #arguments?,)
        });
        quote!(match row.get::<i64>(0) { #(#arms)* })
    }

    /// The methods among which too many arms are shared out.
    pub fn batch_methods(&self, flavour: Flavour) -> Option<TokenStream> {
        if self.table.kinds.len() <= MOST_ARMS {
            return None;
        }
        let (Self { owner, state_enum, .. }, Emitter { ig, generic, .. }) = (self, self.emitter);
        let mut bound = self.emitter.bound(self.emitter.robot_trait(flavour));
        let (mut prefix, mut value, mut error) =
            (quote!(#[inline(never)]), quote!(()), quote!(#generic::Error));
        if self.schedule.is_some() {
            value = quote!(#ig::Next<#state_enum>);
            if flavour == Flavour::Async {
                (bound, error) = (quote!(#generic), quote!(#generic));
            }
        } else if flavour == Flavour::Async {
            prefix = quote!(async);
        }
        let names = Vec::from_iter(self.arm_parameters(flavour).into_iter().map(|(name, _)| name));
        let signature = self.signature(flavour);
        let methods = self.batches(flavour).map(|(name, kinds)| {
            let body = self.conclude(&self.match_vertex_kinds(kinds, flavour), true);
            quote! {
                #prefix fn #name<#bound>(&mut self, row: #ig::Row, #signature) -> ::core::result::Result<#value, #ig::Stop<#error>> {
                    let _ = (#(&#names,)*);
                    #body
                }
            }
        });
        Some(quote!(impl #owner { #(#methods)* }))
    }

    /// The name and the kinds of each such method.
    fn batches(&self, flavour: Flavour) -> impl Iterator<Item = (Ident, Range<usize>)> {
        let count = self.table.kinds.len();
        let suffix = if flavour == Flavour::Async { "_async" } else { "" };
        (0..count).step_by(MOST_ARMS).map(move |first| {
            (format_ident!("kinds_from_{first}{suffix}"), first..count.min(first + MOST_ARMS))
        })
    }

    fn match_vertex_kinds(&self, kinds: Range<usize>, flavour: Flavour) -> TokenStream {
        self.match_kinds(&self.table.kinds[kinds.clone()], kinds.start, &|kind, targets| {
            ArmWriter::new(self, flavour, kind.first.body, &kind.operands)
                .vertex(kind.first, targets)
        })
    }

    /// A `match` over `kinds`, which are numbered from `first`. Each arm reads its operands from
    /// `row`, and then has the code that `write` makes from the kind and its targets.
    pub fn match_kinds(
        &self,
        kinds: &[RowKind<'a>],
        first: usize,
        write: &dyn Fn(&RowKind<'a>, &[TokenStream]) -> TokenStream,
    ) -> TokenStream {
        let arms = kinds.iter().enumerate().map(|(position, kind)| {
            let first_operand = 1 + kind.first.edges.len();
            let targets =
                (1..first_operand).map(number).map(|column| quote!(row.pick(#column, &STATES)));
            let reads = (first_operand..)
                .zip(&kind.operands)
                .map(|(column, &operand)| self.read(operand, column, &kind.operands));
            let is_last = position + 1 == kinds.len();
            let pattern = code(&if is_last { "_".into() } else { (first + position).to_string() });
            let code = write(kind, &Vec::from_iter(targets));
            quote!(#pattern => { #(#reads)* #code })
        });
        quote!(match row.get::<i64>(0) { #(#arms)* })
    }

    fn read(
        &self,
        operand: RowOperand<'_>,
        column: usize,
        among: &[RowOperand<'_>],
    ) -> TokenStream {
        let (name, column) = (operand.name_among(among), number(column));
        match operand {
            RowOperand::Variable(variable) => {
                let size = number(self.variables.sizes[self.type_of(variable).pool().unwrap_or(0)]);
                quote!(let #name = row.index_below::<#size>(#column);)
            }
            RowOperand::Literal(Scalar::Str(_)) => quote!(let #name = row.pick(#column, &STRINGS);),
            RowOperand::Literal(value @ Scalar::Enum(..)) => {
                let table = self.emitter.variant_table(value.ty());
                quote!(let #name = row.pick(#column, &#table).1;)
            }
            RowOperand::Literal(value) => {
                let ty = self.emitter.stored(value.ty());
                quote!(let #name: #ty = row.get(#column);)
            }
        }
    }
}
