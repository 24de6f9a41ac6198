//! The impl that tells the scheduler of the graph's vertices and lanes.

use crate::emit::machine::MachineWriter;
use crate::emit::shape::Shape;
use crate::emit::tokens::{code, number, words};
use crate::ids::Id;
use crate::ir::Schedule;
use ig_runtime::engine::{Extent, Lane, Role};
use proc_macro2::TokenStream;
use quote::quote;
use std::fmt::Write;

impl MachineWriter<'_> {
    pub(super) fn blueprint(&self, schedule: &Schedule) -> TokenStream {
        let (Self { owner, state_enum, .. }, ig) = (self, &self.emitter.ig);
        let Extent { robots, locks, guards, .. } = schedule.extent;
        let sizes = [
            schedule.slots() - 1,
            schedule.slots() * guards,
            schedule.timers,
            schedule.bit_bytes(),
        ]
        .map(number);
        let [robots, locks, guards] = [robots, locks, guards].map(number);
        let every = match self.emitter.program.robot.clock.map(|every| self.emitter.literal(every))
        {
            Some(every) => quote!(::core::option::Option::Some(#every)),
            None => quote!(::core::option::Option::None),
        };
        let methods =
            schedule.methods.iter().map(|&callee| &self.emitter.program.robot.callees[callee].name);
        let texts = &schedule.texts;
        let (statics, [role, lane, locks_of]) = if self.shape == Shape::Table {
            self.packed_blueprint(schedule)
        } else {
            self.listed_blueprint(schedule)
        };
        let locks_of = (self.emitter.program.options.serde && schedule.extent.locks > 0).then(
            || quote!(fn locks(&self, at: #state_enum) -> ::core::ops::Range<u16> { #locks_of }),
        );
        let (links, inner) = self.links();
        let refusal = self.keeps_refusal.then(|| quote! {
            fn last_refusal(&mut self) -> ::core::option::Option<&mut #ig::LastRefusal> { ::core::option::Option::Some(&mut self.refused) }
        });
        let (fields, zeros): (Vec<_>, Vec<_>) =
            self.graph.owned().into_iter().map(|it| (self.field(it, &[]), self.zero(it))).unzip();
        let release = (!fields.is_empty())
            .then(|| quote!(fn release_all(&mut self) { #(self.#fields = #zeros;)* }));
        quote! {
            impl #ig::Blueprint for #owner {
                type State = #state_enum;
                type Name = &'static str;
                type Store = #ig::Arrays<#state_enum, #(#sizes),*>;

                #[inline(always)]
                fn extent(&self) -> #ig::Extent {
                    #ig::Extent { robots: #robots, locks: #locks, guards: #guards, every: #every }
                }
                #[inline]
                fn role(&self, at: #state_enum) -> #ig::Role { #role }
                #[inline]
                fn lane(&self, index: usize) -> #ig::Lane { #lane }
                #[inline]
                fn site(&self, at: #state_enum) -> #ig::Site<'_> { site(at) }
                #[inline(always)]
                fn methods(&self) -> &[&'static str] { &[#(#methods),*] }
                fn texts(&self) -> &[&'static str] { &[#(#texts),*] }
                #locks_of
                #links
                #refusal
                #release
            }
            #inner
            #statics
        }
    }

    /// The statics, and the bodies of `role`, `lane` and `locks`.
    fn listed_blueprint(&self, schedule: &Schedule) -> (TokenStream, [TokenStream; 3]) {
        let (ig, program) = (&self.emitter.ig, self.emitter.program);
        let (mut roles, mut lanes, mut locks) = (String::new(), String::new(), String::new());
        for (id, &role) in schedule.roles.entries() {
            let Role { form, lane, first, parts, robot, .. } = role;
            let state = format!("{}::{}", self.state_enum, self.variants[id]);
            let _ = write!(roles, "{state} => {ig}::Role::new({ig}::Form::{form:?}, {lane})");
            if parts > 0 {
                let _ = write!(roles, ".starts({first}..{})", first + u32::from(parts));
            }
            add_setter(&mut roles, "on", robot.into());
            for (flag, name) in [(Role::ONCE, "ONCE"), (Role::ELSE, "ELSE"), (Role::NOW, "NOW")] {
                if role.has(flag) {
                    let _ = write!(roles, ".with({ig}::Role::{name})");
                }
            }
            roles.push(',');
            let range = schedule.locks_of(program, &self.graph.vertices[id].body);
            if !range.is_empty() {
                let _ = write!(locks, "if at == {state} {{ return {range:?}; }}");
            }
        }
        for &Lane { slot, end, parent, guards, shielded, timer, room } in &schedule.lanes {
            let _ = write!(lanes, "{ig}::Lane::new({slot}..{end}, {parent})");
            if guards > 0 {
                let _ = write!(lanes, ".under({shielded}..{guards})");
            }
            add_setter(&mut lanes, "timer", timer);
            add_setter(&mut lanes, "room", room);
            lanes.push(',');
        }
        let (count, last) = (schedule.lanes.len(), schedule.lanes.len() - 1);
        let bodies = [
            format!("match at {{ {roles} }}"),
            format!("LANES[::core::cmp::min(index, {last})]"),
            locks + "0..0",
        ];
        (
            code(&format!("static LANES: [{ig}::Lane; {count}] = [{lanes}];")),
            bodies.map(|it| code(&it)),
        )
    }

    /// The same for a table. A vertex's row has its role, its first link, its handler and its locks.
    fn packed_blueprint(&self, schedule: &Schedule) -> (TokenStream, [TokenStream; 3]) {
        let (ig, mut rows, mut link) = (&self.emitter.ig, Vec::new(), self.graph.handlers.len());
        for (vertex, role) in self.graph.vertices.iter().zip(&schedule.roles) {
            let locks = schedule.locks_of(self.emitter.program, &vertex.body);
            let handler = self.graph.scopes[vertex.scope].handler.map_or(0, |it| it.index() + 1);
            rows.extend(role.pack());
            rows.extend([link as u64, handler as u64, locks.start.into(), locks.end.into()]);
            link += vertex.fork.as_ref().map_or(0, |fork| fork.links().count());
        }
        let (rows, lanes) =
            (words(&rows), words(&Vec::from_iter(schedule.lanes.iter().flat_map(|it| it.pack()))));
        let row = self.role_row();
        let bodies = [
            quote!(#ig::Role::unpack(#row)),
            quote!(#ig::Lane::unpack(#ig::Row::new(LANES, 2, index))),
            quote!(#row.index(4) as u16..#row.index(5) as u16),
        ];
        (quote!(static ROLES: &[u8] = #rows; static LANES: &[u8] = #lanes;), bodies)
    }
}

fn add_setter(text: &mut String, setter: &str, value: u16) {
    if value > 0 {
        let _ = write!(text, ".{setter}({value})");
    }
}
