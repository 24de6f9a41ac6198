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
    pub(super) fn generated_names(
        &mut self,
        options: &Options,
        is_scheduled: bool,
        graphs: &[Routine],
    ) -> Vec<String> {
        self.method_names(options, is_scheduled);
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
                .chain(is_scheduled.then(|| names::variables(&machine)))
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

    fn method_names(&mut self, options: &Options, is_scheduled: bool) {
        let has_clock = self.robot.clock.is_some();
        let owner = |method: &str| match method {
            "on_halt" | "on_error" => Some("every robot has"),
            "on_cancel" if is_scheduled => Some("a robot needs for time, branches and cleanup"),
            "now" if has_clock => Some("reads the clock"),
            "sleep_until" if has_clock && options.asynchronous => {
                Some("an async robot with a clock has")
            }
            _ => None,
        };
        let mut taken = HashMap::new();
        for callee in &self.robot.callees {
            let method = names::snake(&callee.name);
            let clash = |message| {
                Report::new(Code::NameClash, callee.span, message)
                    .help(format!("rename `{}`", callee.name))
            };
            if let Some(owner) = owner(&method) {
                self.reports.push(clash(format!(
                    "`{}` would be the method `{method}`, which {owner}",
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
