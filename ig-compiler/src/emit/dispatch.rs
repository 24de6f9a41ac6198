//! The `match` that makes one transition: over the vertices, or over the kinds of a table's rows.

use super::context::{Emitter, Flavour};
use super::instructions::ArmWriter;
use super::machine::MachineWriter;
use super::shape::Shape;
use super::table::{RowKind, RowOperand, RowSource};
use super::tokens::{code, number, stored, words};
use crate::ir::Scalar;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::ops::Range;

/// The most arms in one function. rustc's time and memory grow with the square of their number.
const MOST_ARMS: usize = 32;

impl<'a> MachineWriter<'a> {
    /// The body of a function that carries out the vertex `at`.
    pub fn transition(&self, flavour: Flavour) -> TokenStream {
        let dispatch = match self.shape {
            Shape::Table => self.match_rows(flavour),
            Shape::Fused | Shape::Arms => self.match_vertices(flavour),
        };
        quote!(#dispatch ::core::result::Result::Ok(()))
    }

    fn match_vertices(&self, flavour: Flavour) -> TokenStream {
        let arms = self.graph.vertices.ids().map(|id| {
            let (state, source) = (self.state(id), RowSource::of_vertex(self.graph, id));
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
            let strings = self.emitter.program.strings.all();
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
        let (row, count) = (self.row(&quote!(at)), self.table.kinds.len());
        if count <= MOST_ARMS {
            let arms = self.match_vertex_kinds(0..count, flavour);
            return quote!(let row = #row; #arms);
        }
        let (robot, progress) = (self.parameter("robot", 1), self.parameter("progress", 2));
        let arguments = match flavour {
            Flavour::Polled => quote!((row, #robot, #progress)),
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
        let (bound, answers) = (
            self.emitter.bound(self.emitter.robot_trait(flavour)),
            self.answers_type(&quote!(#ig)),
        );
        let (prefix, progress) = match flavour {
            Flavour::Polled => {
                (quote!(#[inline(never)]), quote!(progress: &mut #ig::VertexProgress<#answers>))
            }
            Flavour::Async => (quote!(async), quote!()),
        };
        let used = if progress.is_empty() { quote!(&robot) } else { quote!((&robot, &progress)) };
        let methods = self.batches(flavour).map(|(name, kinds)| {
            let arms = self.match_vertex_kinds(kinds, flavour);
            quote! {
                #prefix fn #name<#bound>(&mut self, row: #ig::Row, robot: &mut #generic, #progress) -> ::core::result::Result<(), #ig::Stop<#generic::Error>> {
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
                let size = number(self.variables.sizes[self.type_of(variable) as usize]);
                quote!(let #name = row.index_below::<#size>(#column);)
            }
            RowOperand::Literal(Scalar::Str(_)) => quote!(let #name = row.pick(#column, &STRINGS);),
            RowOperand::Literal(value) => {
                let ty = stored(value.ty());
                quote!(let #name: #ty = row.get(#column);)
            }
        }
    }
}
