//! The table of each vertex's number, place and calls, which faults and halts report.

use super::machine::MachineWriter;
use super::shape::Shape;
use super::tokens::{code, number};
use crate::ir::{CalleeId, Scalar};
use ig_runtime::engine::Site;
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use std::collections::HashMap;
use std::fmt::Write;

impl MachineWriter<'_> {
    pub fn sites(&self) -> TokenStream {
        let (ig, state_enum) = (&self.emitter.ig, &self.state_enum);
        let body =
            if self.shape == Shape::Table { self.packed_sites() } else { self.listed_sites() };
        quote! {
            #[inline]
            const fn site(state: #state_enum) -> #ig::Site<'static> { #body }
        }
    }

    fn call_names(&self, calls: &[CalleeId]) -> String {
        format!(
            "&{:?}",
            Vec::from_iter(
                calls.iter().map(|&callee| &self.emitter.program.robot.callees[callee].name)
            )
        )
    }

    fn listed_sites(&self) -> TokenStream {
        let (ig, mut rows) = (&self.emitter.ig, String::new());
        for vertex in &self.graph.vertices {
            let (file, line, column) = self.emitter.locate.locate(vertex.span());
            let (number, calls) = (
                self.emitter.literal_text(Scalar::Int(vertex.number)),
                self.call_names(&vertex.body.calls),
            );
            let _ = write!(rows, "{ig}::Site::new({number}, {file:?}, {line}, {column}, {calls}),");
        }
        let (count, rows) = (number(self.graph.vertices.len()), code(&rows));
        // `site_of` takes its state from a table, so the optimizer cannot tell that the index fits.
        let index = if self.graph.inspects_failures() {
            quote!(if (state as usize) < #count { state as usize } else { 0 })
        } else {
            quote!(state as usize)
        };
        quote! {
            static SITES: [#ig::Site<'static>; #count] = [#rows];
            SITES[#index]
        }
    }

    fn packed_sites(&self) -> TokenStream {
        let (mut packed, mut origins, mut known) = (Vec::new(), String::new(), HashMap::new());
        for vertex in &self.graph.vertices {
            let ((file, line, column), calls) =
                (self.emitter.locate.locate(vertex.span()), &vertex.body.calls);
            let next = known.len() as u32;
            let origin = *known.entry((file, calls)).or_insert_with(|| {
                let _ = write!(origins, "({file:?}, {}),", self.call_names(calls));
                next
            });
            packed.extend_from_slice(&Site::pack(vertex.number, line, column, origin));
        }
        let (ig, packed, origins) =
            (&self.emitter.ig, Literal::byte_string(&packed), code(&origins));
        quote! {
            static PACKED: &[u8] = #packed;
            static ORIGINS: &[(&str, &[&str])] = &[#origins];
            #ig::Site::unpack(PACKED, ORIGINS, state as usize)
        }
    }
}
