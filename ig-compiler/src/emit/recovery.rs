//! The method that, after a failure, goes to a `try`'s `else` or round a `retry`.

use super::Shape;
use super::machine::Machine;
use super::tokens::{number, words};
use crate::graph::{Graph, Handler, Value};
use proc_macro2::TokenStream;
use quote::quote;

/// The words of a handler before its resets. `Pools::recover` gives their meaning.
const HEADER: usize = 5;

/// Where each handler's words start, in a table.
pub fn handler_offsets(graph: &Graph) -> Vec<u64> {
    let next = |offset: &mut usize, handler: &Handler| {
        Some(std::mem::replace(offset, *offset + HEADER + handler.edge.resets.len()) as u64)
    };
    graph.handlers.iter().scan(1, next).collect()
}

impl Machine<'_> {
    pub fn recover(&self) -> Option<TokenStream> {
        let handlers =
            || self.graph.handlers.iter().rev().filter(|handler| !handler.covers.is_empty());
        handlers().next()?;
        let body = if self.shape == Shape::Table {
            self.look_up_handler()
        } else {
            let cases = handlers().map(|handler| self.catch(handler));
            quote!(let vertex = at as u32 + 1; #(#cases)* false)
        };
        let state_enum = &self.state_enum;
        Some(quote! {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn recover(&mut self, at: #state_enum) -> bool { #body }
        })
    }

    fn catch(&self, Handler { covers, retry, edge, .. }: &Handler) -> TokenStream {
        // Only structured graphs have handlers, and their vertices are numbered in order from 1.
        let (first, last) = (number(covers.start + 1), number(covers.end));
        let go = self.go(edge, &self.state(edge.to), &[]);
        let within = if covers.len() == 1 {
            quote!(vertex == #first)
        } else {
            quote!((#first..=#last).contains(&vertex))
        };
        let Some((counter, repeats)) = *retry else {
            return quote!(if #within { #go return true; });
        };
        let (counter, repeats) =
            (self.field(counter, &[]), self.emitter.literal(Value::Int(repeats)));
        quote!(if #within && self.#counter < #repeats { self.#counter += 1; #go return true; })
    }

    fn look_up_handler(&self) -> TokenStream {
        let (offsets, mut table) = (handler_offsets(self.graph), vec![0]);
        for Handler { retry, edge, outer, .. } in &self.graph.handlers {
            let (counter, repeats) = retry.map_or((u64::MAX, 0), |(counter, repeats)| {
                (self.variables.indices[&counter] as u64, repeats.cast_unsigned())
            });
            let next = outer.map_or(0, |outer| offsets[outer]);
            let header: [u64; HEADER] =
                [next, edge.to as u64, counter, repeats, edge.resets.len() as u64];
            table.extend(header);
            table.extend(edge.resets.iter().map(|&counter| self.place(counter)));
        }
        let (ig, table, first) = (&self.emitter.ig, words(&table), self.handler_in_row());
        quote! {
            static HANDLERS: &[u8] = #table;
            let target = self.pools.recover(HANDLERS, #first);
            target.map(|target| self.state = #ig::pick(target, &STATES)).is_some()
        }
    }
}
