//! The body of a fused `run`.
//!
//! It tests for each vertex in the order of the flow, with a `while` at each loop's head, and
//! carries out the vertex that it finds. Each test follows a store of a constant, so the optimizer
//! threads them into direct jumps, and what is left is the task as straight-line code. And since a
//! vertex runs only where the machine stands at it, no order or nesting here can change what it does.

use super::Shape;
use super::machine::Machine;
use proc_macro2::TokenStream;
use quote::quote;
use std::ops::Range;

impl Machine<'_> {
    pub fn sweep(&self) -> Option<TokenStream> {
        if self.shape != Shape::Arms {
            return None;
        }
        let order = self.graph.flow_order();
        let mut position = vec![0; order.len()];
        order.iter().enumerate().for_each(|(index, &vertex)| position[vertex] = index);
        // For the head of a loop: the position after its last vertex.
        let mut ends = vec![0; order.len()];
        for (from, &vertex) in order.iter().enumerate() {
            for head in
                self.graph.successors(vertex).map(|to| position[to]).filter(|&to| to <= from)
            {
                ends[head] = from + 1;
            }
        }
        for head in (0..order.len()).rev() {
            ends[head] = ends[head..ends[head].max(head)].iter().copied().max().unwrap_or(0);
        }
        let body = self.stretch(0..order.len(), &order, &ends);
        Some(quote!(#body ::core::result::Result::Ok(())))
    }

    fn stretch(&self, mut positions: Range<usize>, order: &[usize], ends: &[usize]) -> TokenStream {
        let (mut code, ig) = (TokenStream::new(), &self.emitter.ig);
        while let Some(position) = positions.next() {
            let state = self.state(order[position]);
            let transition = quote!(#ig::attempt(self, #state, robot, answers)?;);
            if ends[position] == 0 {
                code.extend(quote!(if self.state == #state { #transition }));
            } else {
                let rest = self.stretch(position + 1..ends[position], order, ends);
                code.extend(quote!(while self.state == #state { #transition #rest }));
                positions.start = ends[position];
            }
        }
        code
    }
}
