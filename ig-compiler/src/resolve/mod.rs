//! Resolves names and checks types. It reports every error, and goes on past each.

mod calls;
mod constants;
mod expressions;
mod generated;
mod inference;
mod items;
mod options;
mod robot;
mod routines;
mod rules;
mod scope;
mod statements;
pub mod typed;

pub use options::allowed;

use crate::diagnostic::{Code, Report, Speller};
use crate::ids::IdVec;
use crate::ir::{CalleeId, Robot, Strings, Variable};
use crate::load::Unit;
use crate::source::{FileId, Sources, Span};
use std::collections::HashMap;

struct Resolver<'a> {
    sources: &'a Sources,
    units: &'a IdVec<FileId, Unit>,
    /// Whether only the supplied files may add to the robot.
    sealed: bool,
    reports: Vec<Report>,
    speller: Speller,
    strings: Strings,
    locals: IdVec<typed::LocalId, Variable>,
    items: items::Items<'a>,
    robot: Robot,
    /// `None` for a declaration with an error, whose calls are not checked.
    callees: HashMap<&'a str, Option<CalleeId>>,
    /// Present when there is no `robot` block.
    inference: Option<inference::Inference>,
    scope: scope::Scope<'a>,
    /// Whether the expression that is being resolved has to be a constant.
    wants_constant: bool,
}

pub fn resolve(
    sources: &Sources,
    units: &IdVec<FileId, Unit>,
    sealed: bool,
) -> (typed::Resolved, Vec<Report>) {
    let is_declared = units.iter().any(|unit| unit.is_supplied || !unit.tree.robots.is_empty());
    let mut inference = (!is_declared).then(inference::Inference::default);
    loop {
        let mut resolver = Resolver {
            sources,
            units,
            sealed,
            reports: Vec::new(),
            speller: Speller::default(),
            strings: Strings::default(),
            locals: IdVec::default(),
            items: items::Items::new(units),
            robot: Robot::default(),
            callees: HashMap::new(),
            inference,
            scope: scope::Scope::default(),
            wants_constant: true,
        };
        let options = resolver.options();
        resolver.constants();
        resolver.robot();
        let (subgraphs, call_order, graphs) = resolver.routines();
        inference = resolver.inference.take().and_then(inference::Inference::second_pass);
        if inference.is_none() {
            resolver.unused_items();
            let machines = resolver.generated_names(&options, &graphs);
            let Resolver { robot, strings, locals, reports, .. } = resolver;
            let graphs = graphs.into_iter().zip(machines).collect();
            return (
                typed::Resolved { options, robot, strings, locals, subgraphs, call_order, graphs },
                reports,
            );
        }
    }
}

impl Resolver<'_> {
    fn report(&mut self, report: Report) {
        self.reports.push(report);
    }

    /// Reports, and gives the `None` that stands for an error.
    fn error<T>(&mut self, report: Report) -> Option<T> {
        self.report(report);
        None
    }
}

fn defined_twice(name: &str, second: Span, first: Span) -> Report {
    Report::new(Code::NameClash, second, format!("`{name}` is defined twice"))
        .label("defined again here")
        .related(first, "first defined here")
        .help("rename one of them")
}

/// The report for a cycle of constants or subgraphs, closed at `span`.
fn recursion<'n>(span: Span, verb: &str, cycle: impl ExactSizeIterator<Item = &'n str>) -> Report {
    let is_long = cycle.len() > 8;
    let mut names: Vec<String> = cycle.take(8).map(|name| format!("`{name}`")).collect();
    let report = Report::new(Code::Recursion, span, format!("{} {verb} itself", names[0]));
    if names.len() == 1 {
        return report;
    }
    names.extend(is_long.then(|| "…".into()));
    report.note(format!("the cycle is {} -> {}", names.join(" -> "), names[0]))
}
