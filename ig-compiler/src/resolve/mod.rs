//! Resolves names and checks types. It reports every error, and goes on past each.

mod calls;
mod clock;
mod constants;
mod contracts;
mod control;
mod definitions;
mod doubts;
mod generated;
mod inference;
mod items;
mod knowledge;
mod locks;
mod options;
mod resolver;
mod robot;
mod routines;
mod rules;
mod scope;
mod sharing;
pub mod typed;
mod types;
mod values;

pub use options::allowed;

use crate::diagnostic::Report;
use crate::load::LoadedFiles;
use knowledge::Inference;
use resolver::Resolver;
use typed::Resolved;

/// `sealed` means that only the supplied files may add to the robot.
pub fn resolve(loaded: &LoadedFiles, sealed: bool, reports: &mut Vec<Report>) -> Resolved {
    let files = loaded.trees.iter().map(|tree| tree.items()).collect();
    let is_declared =
        loaded.units.iter().any(|unit| unit.is_supplied || loaded.trees[unit.file].has_robot());
    let mut inference = (!is_declared).then(Inference::default);
    loop {
        let mut resolver = Resolver::new(loaded, &files, sealed, inference);
        let options = resolver.options();
        resolver.definitions();
        resolver.robot();
        resolver.locks();
        let (mut subgraphs, mut graphs) = (resolver.subgraphs(), resolver.graphs());
        inference = resolver.inference.take().and_then(Inference::second_pass);
        if inference.is_none() {
            let call_order = resolver.call_order(&subgraphs);
            let is_scheduled =
                resolver.concurrency(&options, &mut subgraphs, &call_order, &mut graphs);
            resolver.mark_extern_types(&options);
            let public_constants = resolver.public_constants(&options);
            resolver.unused_items();
            let machines =
                resolver.generated_names(&options, is_scheduled, &graphs, &public_constants);
            resolver.getter_names(&graphs, &subgraphs);
            let graphs = graphs.into_iter().zip(machines).collect();
            reports.append(&mut resolver.reports);
            let Resolver { robot, specification, catalog, locals, locks, has_asserts, .. } =
                resolver;
            return Resolved {
                options,
                robot,
                specification,
                has_asserts,
                catalog,
                public_constants,
                locals,
                locks,
                is_scheduled,
                subgraphs,
                call_order,
                graphs,
            };
        }
    }
}
