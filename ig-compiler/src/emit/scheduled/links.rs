//! The edges that the scheduler picks: into a lane, on from a statement that has ended, and to a handler.

use crate::emit::context::Flavour;
use crate::emit::expression::RustExpr;
use crate::emit::instructions::ArmWriter;
use crate::emit::machine::MachineWriter;
use crate::emit::shape::Shape;
use crate::emit::table::{RowSource, Table};
use crate::emit::tokens::{code, number, words};
use crate::ids::Id;
use crate::ir::{Body, Edge, VertexId, VertexKind};
use ig_runtime::engine::{Link, Next, Way};
use proc_macro2::TokenStream;
use quote::quote;
use std::slice;

/// An edge, if the vertex has that one. A handler's edge belongs to no vertex.
type LinkEntry<'g> = (Option<VertexId>, Link, Option<&'g Edge>);

impl MachineWriter<'_> {
    /// The row of the vertex `at` in a table's `ROLES`.
    pub(super) fn role_row(&self) -> TokenStream {
        let ig = &self.emitter.ig;
        quote!(#ig::Row::new(ROLES, 6, at as usize))
    }

    /// The methods for handlers and links, if the graph needs them, and any impl that those call.
    pub(super) fn links(&self) -> (TokenStream, TokenStream) {
        let (ig, state_enum, is_table) =
            (&self.emitter.ig, &self.state_enum, self.shape == Shape::Table);
        let mut links: Vec<LinkEntry<'_>> = Vec::new();
        for (id, handler) in self.graph.handlers.entries() {
            links.push((None, Link::Catch(id.index()), Some(&handler.edge)));
        }
        for (id, vertex) in self.graph.vertices.entries() {
            if let Some(fork) = &vertex.fork {
                links.extend(fork.links().map(|link| (Some(id), link, fork.link(link))));
            }
        }
        if links.is_empty() {
            return Default::default();
        }
        let nothing = Body::bare(VertexKind::Jump, self.graph.span);
        let follow = if is_table {
            self.look_up_link(&links, &nothing)
        } else {
            self.match_links(&links, &nothing)
        };
        let catcher = if is_table { self.look_up_catcher() } else { self.test_catchers() };
        let (catcher, owner, next) =
            (catcher.into_iter(), &self.owner, quote!(#ig::Next<#state_enum>));
        if !self.graph.inspects_failures() {
            let methods = quote! {
                #(fn catcher(&mut self, at: #state_enum, _: &#ig::Caught) -> ::core::option::Option<usize> { #catcher })*
                fn follow(&mut self, at: #state_enum, link: #ig::Link) -> #next { #follow }
            };
            return (methods, TokenStream::new());
        }
        let states = self.local_states();
        let methods = quote! {
            fn inspects_failures(&self) -> bool { true }
            fn numbered(&self, vertex: i64) -> ::core::option::Option<#state_enum> {
                #states
                #ig::numbered(&STATES, vertex)
            }
            #(fn catcher(&mut self, at: #state_enum, failure: &#ig::Caught) -> ::core::option::Option<usize> {
                let _ = failure;
                #catcher
            })*
            fn catch(&mut self, at: #state_enum, handler: usize, failure: &#ig::Caught) -> #next {
                self.follow_after(at, #ig::Link::Catch(handler), failure)
            }
            fn follow(&mut self, at: #state_enum, link: #ig::Link) -> #next {
                self.follow_after(at, link, &#ig::Caught::NOTHING)
            }
        };
        let inner = quote! {
            impl #owner {
                fn follow_after(&mut self, at: #state_enum, link: #ig::Link, failure: &#ig::Caught) -> #next {
                    let _ = failure;
                    #follow
                }
            }
        };
        (methods, inner)
    }

    fn match_links(&self, links: &[LinkEntry<'_>], nothing: &Body) -> TokenStream {
        let (ig, mut arms) = (&self.emitter.ig, TokenStream::new());
        for &(vertex, link, edge) in links {
            let Some(edge) = edge else { continue };
            let link = if let Link::Join(way) = link {
                format!("Join({ig}::Way::{way:?})")
            } else {
                format!("{link:?}")
            };
            let (at, link) = (vertex.map_or(quote!(_), |vertex| self.state(vertex)), code(&link));
            let go = ArmWriter::new(self, Flavour::Polled, nothing, &[])
                .edge(edge, &self.state(edge.to));
            arms.extend(quote!((#at, #ig::Link::#link) => { #go }));
        }
        quote!(match (at, link) { #arms _ => #ig::Next::Exit(#ig::Way::Done) })
    }

    fn look_up_link(&self, links: &[LinkEntry<'_>], nothing: &Body) -> TokenStream {
        let missing = Edge { next: Next::Exit(Way::Done), ..Edge::to(self.graph.start) };
        let sources = Vec::from_iter(links.iter().map(|&(.., edge)| RowSource {
            body: nothing,
            edges: slice::from_ref(edge.unwrap_or(&missing)),
            handler: None,
        }));
        let table = Table::new(self.emitter.program, self.graph, &self.variables, &sources);
        let arms = self.match_kinds(&table.kinds, 0, &|kind, targets| {
            ArmWriter::new(self, Flavour::Polled, nothing, &kind.operands)
                .edge(&kind.first.edges[0], &targets[0])
        });
        let (ig, rows, width, role) =
            (&self.emitter.ig, words(&table.words), number(table.width), self.role_row());
        quote! {
            static LINKS: &[u8] = #rows;
            let row = #ig::Row::new(LINKS, #width, link.row(#role.index(2)));
            #arms
        }
    }

    fn test_catchers(&self) -> Option<TokenStream> {
        let mut caught = self.graph.handlers.with_each(Vec::new());
        for id in self.graph.vertices.ids() {
            self.graph.handlers_of(id).for_each(|handler| caught[handler].push(self.state(id)));
        }
        let mut cases = TokenStream::new();
        // Backward, so that an inner handler is tried before the one around it.
        for (id, states) in caught.entries().rev().filter(|(_, states)| !states.is_empty()) {
            let test =
                ArmWriter::new(self, Flavour::Polled, &self.graph.handlers[id].test, &[]).test();
            let (test, index) = (
                RustExpr::atom(quote!([#(#states),*].contains(&at))).and(test),
                number(id.index()),
            );
            cases.extend(quote!(if #test { return ::core::option::Option::Some(#index); }));
        }
        (!cases.is_empty()).then(|| quote!(#cases ::core::option::Option::None))
    }

    fn look_up_catcher(&self) -> Option<TokenStream> {
        self.graph.handlers.first()?;
        let tests = self
            .graph
            .handlers
            .iter()
            .map(|it| RowSource { edges: &[], ..RowSource::of_handler(it) });
        let table =
            Table::new(self.emitter.program, self.graph, &self.variables, &Vec::from_iter(tests));
        let arms = self.match_kinds(&table.kinds, 0, &|kind, _| {
            ArmWriter::new(self, Flavour::Polled, kind.first.body, &kind.operands)
                .test()
                .map_or(quote!(true), |test| test.tokens)
        });
        let (ig, rows, width, role) =
            (&self.emitter.ig, words(&table.words), number(table.width), self.role_row());
        Some(quote! {
            static HANDLERS: &[u8] = #rows;
            #ig::find_catcher(HANDLERS, #width, #role.index(3), |row| #arms)
        })
    }
}
