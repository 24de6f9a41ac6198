//! The method that, after a failure, finds the handler that catches it and follows its edge.

use super::context::Flavour;
use super::expression::RustExpr;
use super::instructions::ArmWriter;
use super::machine::MachineWriter;
use super::shape::Shape;
use super::table::{RowSource, Table};
use super::tokens::{number, words};
use crate::ids::Id;
use crate::ir::{Handler, failure_texts};
use proc_macro2::TokenStream;
use quote::quote;

impl MachineWriter<'_> {
    pub fn recover(&self) -> Option<TokenStream> {
        // Backward, so that an inner handler is tried before the one around it.
        let handlers = || self.graph.handlers.iter().rev().filter(|it| !it.covers.is_empty());
        handlers().next()?;
        let body = if self.shape == Shape::Table {
            self.look_up_handler()
        } else {
            let cases = handlers().map(|handler| self.catch(handler));
            quote!(let vertex = at as u32 + 1; #(#cases)* false)
        };
        let (state_enum, ig) = (&self.state_enum, &self.emitter.ig);
        if !self.graph.inspects_failures() {
            return Some(quote! {
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn recover(&mut self, at: #state_enum) -> bool { #body }
            });
        }
        let (texts, states) =
            (failure_texts(self.emitter.program, self.graph), self.local_states());
        Some(quote! {
            fn recover_from(&mut self, at: #state_enum, failure: &#ig::Caught) -> bool {
                let _ = failure;
                #body
            }
            #[inline(always)]
            fn texts(&self) -> ::core::option::Option<&[&'static str]> {
                ::core::option::Option::Some(&[#(#texts),*])
            }
            fn site_of(&self, vertex: i64) -> #ig::Site<'_> {
                #states
                site(#ig::numbered(&STATES, vertex).unwrap_or(self.state))
            }
        })
    }

    fn catch(&self, Handler { covers, test, edge, .. }: &Handler) -> TokenStream {
        // Only structured graphs have handlers, and their vertices are numbered in order from 1.
        let (first, last) = (covers.start.index() + 1, covers.end.index());
        let (is_single, first, last) = (first == last, number(first), number(last));
        let within = if is_single {
            quote!(vertex == #first)
        } else {
            quote!((#first..=#last).contains(&vertex))
        };
        let (test, go) =
            ArmWriter::new(self, Flavour::Polled, test, &[]).handler(edge, &self.state(edge.to));
        let test = RustExpr::atom(within).and(test);
        quote!(if #test { #go return true; })
    }

    fn look_up_handler(&self) -> TokenStream {
        let sources = Vec::from_iter(self.graph.handlers.iter().map(RowSource::of_handler));
        let table = Table::new(self.emitter.program, self.graph, &self.variables, &sources);
        let arms = self.match_kinds(&table.kinds, 0, &|kind, targets| {
            let writer = ArmWriter::new(self, Flavour::Polled, kind.first.body, &kind.operands);
            match writer.handler(&kind.first.edges[0], &targets[0]) {
                (Some(RustExpr { tokens: test, .. }), go) => {
                    quote!(if #test { #go true } else { false })
                }
                (None, go) => quote!(#go true),
            }
        });
        let (ig, rows, width) = (&self.emitter.ig, words(&table.words), number(table.width));
        let (row, last) = (self.row(&quote!(at)), number(self.table.width - 1));
        quote! {
            static HANDLERS: &[u8] = #rows;
            #ig::find_handler(HANDLERS, #width, #row.index(#last), |row| #arms)
        }
    }
}
