//! Makes sure that the names in the generated code do not collide.

use super::resolver::Resolver;
use super::typed::Routine;
use crate::diagnostic::{Code, Report};
use crate::ir::Options;
use crate::names;
use crate::source::{Route, Span};
use std::collections::{HashMap, HashSet};

impl Resolver<'_> {
    /// Returns the name of each graph's machine.
    pub(super) fn generated_names(&mut self, options: &Options, graphs: &[Routine]) -> Vec<String> {
        self.method_names();
        let robot = options.extern_robot.clone().unwrap_or_else(|| self.robot.name.clone());
        let extras = [
            options.asynchronous.then(|| names::async_trait(&robot)),
            options.dynamic.then(|| names::adapter(&robot)),
        ];
        let traits: Vec<String> = extras.into_iter().flatten().chain([robot]).collect();
        let mut taken: HashMap<String, Option<Span>> =
            traits.iter().map(|name| (name.clone(), None)).collect();
        let mut files_with_bare_graph = HashSet::new();
        let name = |graph: &Routine| {
            let file = &self.sources[graph.span];
            let of_file = names::machine_of_file(&file.name)
                .filter(|name| file.route == Route::File && !traits.contains(name));
            let machine = if graph.name.is_empty() {
                of_file.unwrap_or(names::DEFAULT_MACHINE.into())
            } else {
                names::machine(&graph.name)
            };
            let clash = [machine.clone(), names::state_enum(&machine)]
                .into_iter()
                .find_map(|name| Some((taken.insert(name.clone(), Some(graph.span))?, name)));
            // A second bare graph in a file is a syntax error already.
            let is_reported =
                graph.name.is_empty() && !files_with_bare_graph.insert(graph.span.file);
            if let Some((first, name)) = clash.filter(|_| !is_reported) {
                let report = Report::new(
                    Code::NameClash,
                    graph.span,
                    format!("the generated name `{name}` is taken"),
                );
                let report = match first {
                    Some(first) => report.related(first, "this graph gives that name too"),
                    None => report.note("the robot's trait or its adapter has that name"),
                };
                self.reports.push(report.help(if graph.name.is_empty() {
                    "name the graph, as in `graph name = P(…);`"
                } else {
                    "rename the graph"
                }));
            }
            machine
        };
        graphs.iter().map(name).collect()
    }

    fn method_names(&mut self) {
        let mut taken = HashMap::new();
        for callee in &self.robot.callees {
            let method = names::snake(&callee.name);
            let clash = |message| {
                Report::new(Code::NameClash, callee.span, message)
                    .help(format!("rename `{}`", callee.name))
            };
            if names::HOOKS.contains(&method.as_str()) {
                self.reports.push(clash(format!(
                    "`{}` would be the method `{method}`, which every robot has",
                    callee.name
                )));
            } else if let Some(first) = taken.insert(method.clone(), callee) {
                let message = format!(
                    "`{}` and `{}` would both be the method `{method}`",
                    first.name, callee.name
                );
                self.reports.push(clash(message).related(first.span, "the other one"));
            }
        }
    }
}
