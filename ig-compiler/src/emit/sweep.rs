//! The body of a fused `run`: the graph as structured code.
//!
//! The vertices stand in the order of the flow, so most fall into the next. An edge that leads
//! forward is a `break` from a labelled block, and one that leads back a `continue`. Each tests the
//! state that was just stored, which the optimizer folds into the vertex's own branch. Rust cannot
//! jump into a loop, so there the sweep returns, and the engine steps on to the loop's head.
//!
//! `while Near() { do Back(); } do Go();` becomes, in outline:
//!
//! ```text
//! 'to_v3: {
//!     loop {
//!         attempt(V1)?;
//!         if self.state == V3 { break 'to_v3; }
//!         attempt(V2)?;
//!     }
//! }
//! attempt(V3)?;
//! ```

use super::machine::MachineWriter;
use super::shape::Shape;
use super::tokens::code;
use crate::ids::IdVec;
use crate::ir::VertexId;
use crate::sorting::sort_by_key;
use proc_macro2::TokenStream;
use quote::quote;
use std::ops::Range;

/// Positions are indices into `order`.
struct Sweep<'a> {
    machine: &'a MachineWriter<'a>,
    order: Vec<VertexId>,
    positions: IdVec<VertexId, usize>,
    /// For the head of a loop: the position after its last vertex. Loops nest.
    ends: Vec<Option<usize>>,
    /// For each position: the first one that jumps to it with `break`, and whether any does with
    /// `continue`.
    first_breaks: Vec<Option<usize>>,
    is_continued: Vec<bool>,
}

impl MachineWriter<'_> {
    pub fn sweep(&self) -> Option<TokenStream> {
        (self.shape == Shape::Fused).then(|| Sweep::new(self).body())
    }
}

impl<'a> Sweep<'a> {
    fn new(machine: &'a MachineWriter<'a>) -> Self {
        let order = machine.graph.flow_order();
        let count = order.len();
        let (mut positions, mut ends) = (machine.graph.vertices.with_each(0), vec![None; count]);
        order.iter().enumerate().for_each(|(position, &vertex)| positions[vertex] = position);
        for (from, &vertex) in order.iter().enumerate() {
            for head in
                machine.graph.successors(vertex).map(|to| positions[to]).filter(|&to| to <= from)
            {
                ends[head] = Some(from + 1);
            }
        }
        for head in (0..count).rev() {
            ends[head] = ends[head].and_then(|end| ends[head..end].iter().copied().max()?);
        }
        Self {
            machine,
            order,
            positions,
            ends,
            first_breaks: vec![None; count],
            is_continued: vec![false; count],
        }
    }

    /// The code of the sweep. A run can enter it at the graph's start, or at the head of an
    /// outermost loop.
    fn body(mut self) -> TokenStream {
        let start = self.positions[self.machine.graph.start];
        let heads = (0..self.order.len()).filter(|&position| self.ends[position].is_some());
        let entries: Vec<usize> =
            [start].into_iter().chain(heads).filter(|&entry| self.can_jump(None, entry)).collect();
        let mut others = TokenStream::new();
        for entry in entries.into_iter().filter(|&entry| entry != 0) {
            let (state, label) = (self.state(entry), self.label("to", entry));
            if self.first_breaks[entry].replace(0).is_none() {
                others.extend(quote!(if self.state == #state { break #label; }));
            }
        }
        let first = self.state(0);
        let entry =
            quote!(if self.state != #first { #others return ::core::result::Result::Ok(()); });
        self.section(0..self.order.len(), entry)
    }

    fn state(&self, position: usize) -> TokenStream {
        self.machine.state(self.order[position])
    }

    fn label(&self, prefix: &str, position: usize) -> TokenStream {
        code(&format!("'{prefix}_{}", self.machine.variants[self.order[position]].to_lowercase()))
    }

    /// Whether Rust can make this jump: it must not land in the middle of a loop that it starts
    /// outside of. `None` stands for the sweep's entry.
    fn can_jump(&self, from: Option<usize>, to: usize) -> bool {
        (0..to).all(|head| {
            self.ends[head]
                .is_none_or(|end| end <= to || from.is_some_and(|from| (head..end).contains(&from)))
        })
    }

    /// The code of the whole graph, or of a loop's body. `entry` comes first.
    fn section(&mut self, range: Range<usize>, entry: TokenStream) -> TokenStream {
        let head = entry.is_empty().then_some(range.start);
        // Pieces of code, each with the position after it.
        let mut pieces = vec![(range.start + 1, entry)];
        let (mut position, mut falls) = (range.start, true);
        while position < range.end {
            if let Some(source) = self.first_breaks[position].filter(|_| Some(position) != head) {
                let inside = pieces.split_off(pieces.partition_point(|&(end, _)| end <= source));
                let (label, inside) =
                    (self.label("to", position), inside.into_iter().map(|(_, piece)| piece));
                pieces.push((position, quote!(#label: { #(#inside)* })));
                falls = true;
            }
            let end = self.ends[position].filter(|_| Some(position) != head);
            let after = end.unwrap_or(position + 1);
            // rustc would warn of code that nothing here leads to.
            if falls && end.is_some() {
                let body = self.section(position..after, TokenStream::new());
                let label =
                    self.is_continued[position].then(|| self.label("again", position)).into_iter();
                pieces.push((after, quote!(#(#label:)* loop { #body })));
                falls = false;
            } else if falls {
                let piece;
                (piece, falls) =
                    self.vertex(position, if after < range.end { Some(after) } else { head });
                pieces.push((after, piece));
            }
            position = after;
        }
        pieces.into_iter().map(|(_, piece)| piece).collect()
    }

    /// The code of a vertex, and whether it can fall into `next`.
    fn vertex(&mut self, position: usize, next: Option<usize>) -> (TokenStream, bool) {
        let state = self.state(position);
        let mut targets: Vec<usize> = self
            .machine
            .graph
            .successors(self.order[position])
            .map(|to| self.positions[to])
            .collect();
        sort_by_key(&mut targets, |&target| (Some(target) == next, target));
        targets.dedup();
        let Some(last) = targets.pop() else {
            return (quote!(return self.attempt(#state, robot, progress);), false);
        };
        let mut piece = quote!(self.attempt(#state, robot, progress)?;);
        for target in targets {
            let (state, jump) = (self.state(target), self.jump(position, target));
            piece.extend(quote!(if self.state == #state { #jump }));
        }
        if Some(last) != next {
            piece.extend(self.jump(position, last));
        }
        (piece, Some(last) == next)
    }

    fn jump(&mut self, from: usize, to: usize) -> TokenStream {
        if to <= from {
            self.is_continued[to] = true;
            let label = self.label("again", to);
            quote!(continue #label;)
        } else if self.can_jump(Some(from), to) {
            self.first_breaks[to].get_or_insert(from);
            let label = self.label("to", to);
            quote!(break #label;)
        } else {
            quote!(return ::core::result::Result::Ok(());)
        }
    }
}
