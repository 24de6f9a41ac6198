//! The `match` over the kinds of a table, and the statics that it reads.

use super::machine::Machine;
use super::robot::Flavour;
use super::table::{Operand, targets};
use super::tokens::{code, number, stored, words};
use super::{Emitter, Shape};
use crate::graph::{Value, VertexId};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::ops::Range;

/// The most arms in one function. rustc's time and memory grow with the square of their number.
const MOST_ARMS: usize = 32;

impl Machine<'_> {
    pub fn tables(&self) -> TokenStream {
        if self.shape != Shape::Table {
            return TokenStream::new();
        }
        let (rows, states) = (words(&self.table.words), self.states());
        let mut statics = quote!(static ROWS: &[u8] = #rows; #states);
        if self.table.has_strings {
            let strings = self.emitter.program.strings.all();
            statics
                .extend(code(&format!("static STRINGS: [&str; {}] = {strings:?};", strings.len())));
        }
        statics
    }

    fn row(&self, state: &TokenStream) -> TokenStream {
        let (ig, width) = (&self.emitter.ig, number(self.table.width));
        quote!(#ig::Row::new(ROWS, #width, #state as usize))
    }

    /// Tests whether the machine's vertex is of the kind of which `first` is the first.
    pub fn has_kind_of(&self, first: VertexId) -> TokenStream {
        let kind = number(self.table.kinds.partition_point(|kind| kind.first < first));
        let row = self.row(&quote!(self.state));
        quote!(#row.get::<i64>(0) == #kind)
    }

    /// The offset of the innermost handler around the vertex `at`.
    pub fn handler_in_row(&self) -> TokenStream {
        let (row, last) = (self.row(&quote!(at)), number(self.table.width - 1));
        quote!(#row.index(#last))
    }

    pub fn dispatch_rows(&self, flavour: Flavour) -> TokenStream {
        let (row, count) = (self.row(&quote!(at)), self.table.kinds.len());
        if count <= MOST_ARMS {
            let arms = self.match_kinds(0..count, flavour);
            return quote!(let row = #row; #arms);
        }
        let (robot, answers) = (self.parameter("robot", 1), self.parameter("answers", 2));
        let arguments = match flavour {
            Flavour::Polled => quote!((row, #robot, #answers)),
            Flavour::Async => quote!((row, #robot).await),
        };
        let arms = self.batches(flavour).map(|(name, kinds)| {
            let (first, last) = (number(kinds.start), number(kinds.end - 1));
            let pattern = if kinds.end == count { quote!(_) } else { quote!(#first..=#last) };
            quote!(#pattern => self.#name #arguments?,)
        });
        quote!(let row = #row; match row.get::<i64>(0) { #(#arms)* })
    }

    /// The methods among which too many arms are shared out.
    pub fn batch_methods(&self, flavour: Flavour) -> Option<TokenStream> {
        let (name, Emitter { ig, generic, .. }) = (&self.name, self.emitter);
        let (bound, memory) =
            (self.emitter.bound(self.emitter.robot_trait(flavour)), number(self.memory));
        let (prefix, answers) = match flavour {
            Flavour::Polled => {
                (quote!(#[inline(never)]), quote!(answers: &mut #ig::Progress<#memory>))
            }
            Flavour::Async => (quote!(async), quote!()),
        };
        let used = if answers.is_empty() { quote!(&robot) } else { quote!((&robot, &answers)) };
        let methods = self.batches(flavour).map(|(name, kinds)| {
            let arms = self.match_kinds(kinds, flavour);
            quote! {
                #prefix fn #name<#bound>(&mut self, row: #ig::Row, robot: &mut #generic, #answers) -> ::core::result::Result<(), #ig::Stop<#generic::Error>> {
                    let _ = #used;
                    #arms
                    ::core::result::Result::Ok(())
                }
            }
        });
        (self.table.kinds.len() > MOST_ARMS).then(|| quote!(impl #name { #(#methods)* }))
    }

    /// The name and the kinds of each such method.
    fn batches(&self, flavour: Flavour) -> impl Iterator<Item = (Ident, Range<usize>)> {
        let count = self.table.kinds.len();
        let suffix = if flavour == Flavour::Async { "_async" } else { "" };
        (0..count).step_by(MOST_ARMS).map(move |first| {
            (format_ident!("kinds_from_{first}{suffix}"), first..count.min(first + MOST_ARMS))
        })
    }

    fn match_kinds(&self, kinds: Range<usize>, flavour: Flavour) -> TokenStream {
        let arms = kinds.clone().map(|position| {
            let kind = &self.table.kinds[position];
            let vertex = &self.graph.vertices[kind.first];
            let operands = kind.row_operands(self.emitter.program, vertex);
            let reads = (1 + targets(vertex)..)
                .zip(&operands)
                .map(|(column, &operand)| self.read(operand, column, &operands));
            let is_last = position + 1 == kinds.end;
            let pattern = code(&if is_last { "_".into() } else { position.to_string() });
            let targets = [quote!(row.pick(1, &STATES)), quote!(row.pick(2, &STATES))];
            let body = self.arm(kind.first, flavour, &operands, targets);
            quote!(#pattern => { #(#reads)* #body })
        });
        quote!(match row.get::<i64>(0) { #(#arms)* })
    }

    fn read(&self, operand: Operand<'_>, column: usize, among: &[Operand<'_>]) -> TokenStream {
        let (name, column) = (operand.name_among(among), number(column));
        match operand {
            Operand::Variable(variable) => {
                let size = number(self.variables.sizes[self.type_of(variable) as usize]);
                quote!(let #name = row.index_below::<#size>(#column);)
            }
            Operand::Literal(Value::Str(_)) => quote!(let #name = row.pick(#column, &STRINGS);),
            Operand::Literal(value) => {
                let ty = value.ty().map(stored);
                quote!(let #name: #ty = row.get(#column);)
            }
        }
    }
}
