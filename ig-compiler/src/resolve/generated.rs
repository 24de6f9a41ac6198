//! Makes sure that the names in the generated code do not collide.

use super::items::defined_twice;
use super::resolver::Resolver;
use super::typed::{Routine, SubgraphId};
use crate::diagnostic::{Code, Report};
use crate::ids::IdVec;
use crate::ir::{Options, PublicConstant, TypeForm};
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
        constants: &[PublicConstant],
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
        let machines = graphs.iter().map(name).collect();
        self.item_names(&taken, constants);
        machines
    }

    /// `taken` has the other generated types, each with its graph if it has one.
    fn item_names(&mut self, taken: &HashMap<String, Option<Span>>, constants: &[PublicConstant]) {
        let clash = |name: &str, span| {
            Report::new(Code::NameClash, span, format!("the generated name `{name}` is taken"))
        };
        for definition in
            self.catalog.types.iter().filter(|it| !matches!(it.form, TypeForm::Host(_)))
        {
            let (Some(item), Some(first)) = (&definition.item, taken.get(&definition.name)) else {
                continue;
            };
            let report = clash(&definition.name, item.span);
            self.reports.push(match *first {
                Some(graph) => report
                    .related(graph, "this graph gives that name too")
                    .help("rename the type or the graph"),
                None => report
                    .note("the robot's trait or its adapter has that name")
                    .help("rename the type, or name the robot"),
            });
        }
        let (mut first, declarations) = (HashMap::new(), names::declarations(&self.robot.name));
        for PublicConstant { name, span, .. } in constants {
            if *name == declarations {
                self.reports.push(
                    clash(name, *span)
                        .note("the robot's declarations have that name")
                        .help("rename the constant"),
                );
            }
            let earlier = *first.entry(name).or_insert(*span);
            self.reports
                .extend((earlier.file != span.file).then(|| defined_twice(name, *span, earlier)));
        }
    }

    /// The methods that `pub var` and `pub subgraph` give a machine.
    pub(super) fn getter_names(
        &mut self,
        graphs: &[Routine],
        subgraphs: &IdVec<SubgraphId, Routine>,
    ) {
        let mut of_subgraphs = HashMap::new();
        let mut claim = |taken: &mut HashMap<String, Span>, method: String, span: Span| {
            let report = Report::new(
                Code::NameClash,
                span,
                format!("this would be the method `{method}`, which is taken"),
            );
            if names::MACHINE_METHODS.contains(&method.as_str()) {
                self.reports
                    .push(report.note("a machine has a method of that name").help("rename it"));
            } else if let Some(first) = taken.insert(method, span) {
                self.reports.push(
                    report.related(first, "this gives that name too").help("rename one of them"),
                );
            }
        };
        for subgraph in subgraphs.iter().filter(|it| it.is_public) {
            claim(&mut of_subgraphs, names::is_in(&subgraph.name), subgraph.span);
        }
        let spans: HashMap<_, _> = self.public_names.iter().copied().collect();
        for graph in graphs.iter().filter(|it| !it.public_variables.is_empty()) {
            let mut taken = of_subgraphs.clone();
            taken.extend(graph.result.map(|_| ("result".into(), graph.span)));
            for (local, ..) in &graph.public_variables {
                claim(&mut taken, names::snake(&self.locals[*local].name), spans[local]);
            }
        }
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
