//! What users see of a machine: its state enum, its struct, its methods and its standard traits.

use super::context::{Emitter, Flavour, further};
use super::data::derive;
use super::docs::{code_span, docs};
use super::machine::{MachineWriter, RobotsParameter};
use super::shape::Shape;
use super::tokens::{code, number};
use crate::ir::{StandardTrait, VertexId};
use ig_runtime::engine::Next;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use std::fmt::Write;

impl MachineWriter<'_> {
    pub fn items(&self) -> [TokenStream; 3] {
        let options = &self.emitter.program.options;
        let asynchronous = options.asynchronous.then(|| self.async_methods());
        let snapshots = options.serde.then(|| self.snapshots());
        let parts = [
            self.methods(),
            self.engine_traits(),
            self.batch_methods(Flavour::Polled).unwrap_or_default(),
            self.sites(),
            self.tables(),
            self.standard_traits(),
            self.equality(),
            self.mentions(),
        ];
        let [methods, rest @ ..] = parts;
        [
            self.declare_enum(),
            self.declare_struct(),
            self.emitter
                .private(self.bound_names(), quote!(#methods #asynchronous #(#rest)* #snapshots)),
        ]
    }

    pub fn bound_names(&self) -> Vec<Ident> {
        let program = &self.emitter.program;
        let parameters = self.graph.parameters().iter().map(|it| self.variables.names[it].clone());
        let mut names = Vec::from_iter(parameters);
        // The block defines a function `site`, which already hides any item of that name.
        names.retain(|name| name != "site");
        let widths = program.robot.callees.iter().map(|it| it.parameters.len());
        let widest = widths.filter(|_| program.options.shared).max().unwrap_or(0);
        let lent = if program.catalog.types.is_empty() { 0 } else { widest };
        names.extend(
            further("arg", widest).chain(further("value", self.graph.most_temporaries() + lent)),
        );
        names
    }

    pub fn declare_enum(&self) -> TokenStream {
        let mut variants = String::new();
        for (id, vertex) in self.graph.vertices.entries() {
            let text = if vertex.body.is_end() && !self.graph.is_paper {
                "end".into()
            } else {
                self.emitter.program.tidy(vertex.span())
            };
            if id == self.graph.start && StandardTrait::Default.is_asked_by(&self.graph.derives) {
                variants.push_str("#[default]");
            }
            let _ = write!(
                variants,
                "#[doc = {:?}] {},",
                format!(" {}", code_span(&text)),
                self.variants[id]
            );
        }
        let (name, variants, allow) = (&self.state_enum, code(&variants), self.emitter.allow());
        let about = format!(" The vertices of `{}`.", self.name);
        let is_derived = |it: StandardTrait| match it {
            StandardTrait::Debug => self.shape != Shape::Table,
            StandardTrait::Clone
            | StandardTrait::Copy
            | StandardTrait::PartialEq
            | StandardTrait::Eq
            | StandardTrait::Hash => true,
            StandardTrait::Default | StandardTrait::PartialOrd | StandardTrait::Ord => {
                it.is_asked_by(&self.graph.derives)
            }
        };
        let derive = derive(&is_derived, &self.graph.derives);
        quote! {
            #[doc = #about]
            #derive
            #[non_exhaustive]
            #allow
            pub enum #name { #variants }
        }
    }

    pub fn machine_docs(&self) -> TokenStream {
        docs(
            &self.graph.docs,
            &format!("The machine for the graph {}.", code_span(&self.graph.name)),
        )
    }

    fn declare_struct(&self) -> TokenStream {
        let Self { name, state_enum, .. } = self;
        let (fields, docs, derive) = (self.declare_fields(), self.machine_docs(), self.derive());
        let (runtime, allow) = (&self.emitter.runtime, self.emitter.allow());
        let (progress, _) = self.progress_field(&quote!(#runtime::engine));
        quote! {
            #docs
            #derive
            #allow
            pub struct #name {
                state: #state_enum,
                progress: #progress,
                #fields
            }
        }
    }

    fn methods(&self) -> TokenStream {
        let (Self { name, state_enum, graph, .. }, Emitter { ig, generic, robot, .. }) =
            (self, self.emitter);
        let (parameters, new) = (self.typed_parameters(), self.construct(graph.parameters()));
        let (is_at_end, getters) = (self.is_at_end(), self.getters());
        let (bound, result) = (self.emitter.bound(robot), self.step_result());
        quote! {
            impl #name {
                #[doc = " A machine at the start vertex."]
                #[must_use]
                pub const fn new(#parameters) -> Self { #new }
                #[doc = " The vertex at which the machine stands."]
                #[must_use]
                pub const fn state(&self) -> #state_enum {
                    self.state
                }
                #[doc = " The number of that vertex."]
                #[must_use]
                pub const fn vertex(&self) -> i64 {
                    site(self.state).vertex
                }
                #[doc = " Whether that vertex is an `end`."]
                #[must_use]
                pub fn is_terminated(&self) -> bool {
                    #is_at_end
                }
                #[doc = " Makes at most one transition. After a fault, every step is a fault until `resume`."]
                #[inline(always)]
                pub fn step<#bound>(&mut self, robot: &mut #generic) -> #result {
                    #ig::step(self, robot)
                }
                #[doc = " Steps until the machine is waiting or terminated."]
                #[inline]
                pub fn run<#bound>(&mut self, robot: &mut #generic) -> #result {
                    #ig::run(self, robot)
                }
                #[doc = " Like `run`, but returns `Stepped` after `steps` transitions."]
                #[inline]
                pub fn run_for<#bound>(&mut self, robot: &mut #generic, steps: u64) -> #result {
                    #ig::Machine::run_for(self, robot, steps)
                }
                #[doc = " Stops the robot, and abandons any call in progress. This is a pause: the next step sets the robot going again, from the start of the vertex."]
                pub fn halt<#bound>(&mut self, robot: &mut #generic) -> #ig::Reply<(), #generic::Error> {
                    #ig::halt(self, robot)
                }
                #[doc = " Clears a fault, so that the next step starts the vertex afresh."]
                pub fn resume(&mut self) {
                    #ig::resume(self);
                }
                #getters
            }
        }
    }

    fn is_at_end(&self) -> TokenStream {
        // All the ends of a table are of one kind.
        if let Some(kind) = self.table.kinds.iter().position(|kind| kind.first.body.is_end()) {
            let (row, kind) = (self.row(&quote!(self.state)), number(kind));
            return quote!(#row.get::<i64>(0) == #kind);
        }
        let is_end = |&id: &VertexId| self.graph.vertices[id].body.is_end();
        let ends =
            Vec::from_iter(self.graph.vertices.ids().filter(is_end).map(|end| self.state(end)));
        if ends.is_empty() { quote!(false) } else { quote!(#(self.state == #ends)||*) }
    }

    pub fn standard_traits(&self) -> TokenStream {
        let (Self { name, state_enum, .. }, Emitter { ig, generic, .. }) = (self, self.emitter);
        let (RobotsParameter { bound, name: robot, ty }, result) =
            (self.robots_parameter(Flavour::Polled), self.step_result());
        let default = (self.graph.parameters == 0).then(|| {
            quote!(impl ::core::default::Default for #name { fn default() -> Self { Self::new() } })
        });
        let debug = (self.shape == Shape::Table).then(|| {
            quote! {
                impl ::core::fmt::Debug for #state_enum {
                    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                        #ig::write_state(f, site(*self).vertex)
                    }
                }
            }
        });
        quote! {
            impl<#bound> #ig::Machine<#ty> for #name {
                type Error = #generic::Error;
                #[inline(always)]
                fn step(&mut self, #robot: &mut #ty) -> #result { Self::step(self, #robot) }
                fn run(&mut self, #robot: &mut #ty) -> #result { Self::run(self, #robot) }
                fn halt(&mut self, #robot: &mut #ty) -> #ig::Reply<(), #generic::Error> { Self::halt(self, #robot) }
                fn resume(&mut self) { Self::resume(self); }
                fn vertex(&self) -> i64 { Self::vertex(self) }
                fn is_terminated(&self) -> bool { Self::is_terminated(self) }
            }
            #default
            #debug
        }
    }

    /// Names the states to which no edge leads, such as the `else` of a `try` that cannot fail.
    pub fn unnamed_states(&self) -> Vec<TokenStream> {
        if self.shape == Shape::Table {
            return vec![quote!(&STATES)];
        }
        let mut is_named = self.graph.vertices.with_each(false);
        is_named[self.graph.start] = true;
        for (from, vertex) in self.graph.vertices.entries() {
            let links =
                vertex.fork.iter().flat_map(|it| it.starts.iter().chain(&it.joins)).flatten();
            for edge in
                vertex.body.branches().iter().map(|&branch| vertex.edge(branch)).chain(links)
            {
                is_named[edge.to] |=
                    edge.to != from && matches!(edge.next, Next::To(()) | Next::Back(()));
            }
        }
        is_named.ids().filter(|&id| !is_named[id]).map(|id| self.state(id)).collect()
    }

    /// Keeps the items from being dead code in a binary that does not use them all.
    fn mentions(&self) -> TokenStream {
        let (name, generic) = (&self.name, &self.emitter.generic);
        let (unnamed, getters) = (self.unnamed_states(), self.getter_names());
        let polled = quote!(#name::new, #name::state, #name::run_for::<#generic> #(, #unnamed)* #(, #name::#getters)*);
        let mut mentions = self.emitter.mention(&self.emitter.robot, polled);
        if self.emitter.program.options.asynchronous {
            mentions.extend(self.emitter.mention(
                &self.emitter.async_robot,
                quote!(#name::new, #name::run_async::<#generic>),
            ));
        }
        mentions
    }
}
